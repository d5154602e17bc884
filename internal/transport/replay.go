package transport

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptrace"
	"net/textproto"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// net/http resends a request by itself in these cases (shouldRetryRequest in transport.go, and
// http2shouldRetryRequest in h2_bundle.go):
//
//	HTTP/1  no byte was written to a reused connection                         not processed
//	HTTP/1  a reused connection broke under a GET or an Idempotency-Key        unknown
//	HTTP/2  the connection was full or closing before the stream began         not processed
//	HTTP/2  REFUSED_STREAM, or a GOAWAY that names an earlier stream as last   not processed
//	HTTP/2  the stream was reset with PROTOCOL_ERROR                           unknown
//
// It has no switch for any of them. So a body is made impossible to rewind, which brings the cause
// back as an error, and a request without a body is stopped when it is given a second connection.

var errReplay = errors.New("the connection broke or the stream was reset after the request was sent")

// unprocessedCauses are net/http's words, for which it exports no values, for a request that the
// server cannot have acted on. If they change, such a write is only reported as unknown.
var unprocessedCauses = []string{
	"; REFUSED_STREAM",
	"cannot retry err [http2: Transport received Server's graceful shutdown GOAWAY]",
	"http: server closed idle connection",
	"http2: client conn could not be established",
}

// maxResends bounds how often an unprocessed request is sent again at once, as net/http would have.
const maxResends = 3

// sendOnce is the RoundTripper of one attempt that must not be processed twice.
type sendOnce struct {
	next   http.RoundTripper
	cancel context.CancelFunc // of the attempt
	http1  *atomic.Bool       // the client's last such reply came over HTTP/1

	unprocessed bool // the attempt failed, and provably did nothing
}

func (s *sendOnce) RoundTrip(req *http.Request) (*http.Response, error) {
	body := req.Body
	for resends := 0; ; resends++ {
		t := &tracker{cancel: s.cancel}
		try := req.WithContext(t.watch(req.Context()))
		try.Body, try.GetBody = body, nil
		if req.GetBody != nil && s.http1.Load() && !hasIdempotencyKey(req.Header) {
			// HTTP/1 does not say in its error that nothing was written, so there net/http may rewind.
			try.GetBody = func() (io.ReadCloser, error) { return t.rewind(req) }
		}
		resp, err := s.next.RoundTrip(try)
		if err == nil {
			s.http1.Store(resp != nil && resp.ProtoMajor == 1)
			return resp, nil
		}

		got := t.delivery(req.Context(), err)
		if got == stopped {
			return nil, errReplay
		}
		if got == unknown {
			return nil, err
		}
		if got == rejected && resends < maxResends && req.Context().Err() == nil {
			if req.GetBody != nil {
				body, _ = req.GetBody() // it is in memory
			}
			continue
		}
		s.unprocessed = req.Response == nil // before a redirect, something did arrive
		return nil, err
	}
}

func hasIdempotencyKey(header http.Header) bool {
	return header["Idempotency-Key"] != nil || header["X-Idempotency-Key"] != nil
}

// delivery is how far a request that failed had got.
type delivery int

const (
	unknown        delivery = iota // it may have been processed
	stopped                        // likewise, and net/http was about to resend it
	rejected                       // a connection did not take it
	neverConnected                 // there was no connection
)

// tracker follows one request through net/http.
type tracker struct {
	cancel context.CancelFunc

	mu               sync.Mutex
	asked, connected bool
	inFlight         bool // its headers are written, and no reply has begun
	answered         bool // a reply has begun, to it or to a request of a RoundTripper's own
	http2            bool
	idempotencyKey   bool // a RoundTripper has added one
	stopped          bool
}

func (t *tracker) set(change func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	change()
}

func (t *tracker) watch(ctx context.Context) context.Context {
	return httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GetConn: func(string) { t.set(func() { t.asked = true }) },
		GotConn: func(info httptrace.GotConnInfo) { t.set(func() { t.gotConn(info.Conn) }) },
		WroteHeaderField: func(name string, _ []string) {
			switch name {
			case ":method":
				t.set(func() { t.http2 = true })
			case "Idempotency-Key", "X-Idempotency-Key":
				t.set(func() { t.idempotencyKey = true })
			}
		},
		WroteHeaders: func() { t.set(func() { t.inFlight = true }) },
		// After a reply a RoundTripper may go on to another request, as when it has fetched a token.
		GotFirstResponseByte: func() { t.set(func() { t.answered, t.inFlight = true, false }) },
		Got1xxResponse: func(int, textproto.MIMEHeader) error {
			t.set(func() { t.inFlight = true }) // that was not yet the reply
			return nil
		},
	})
}

func (t *tracker) gotConn(conn net.Conn) {
	t.connected = true
	if !t.inFlight {
		return
	}
	t.stopped = true
	t.cancel() // HTTP/2 looks at the context before it writes
	shared := t.http2
	if secure, ok := conn.(*tls.Conn); ok {
		shared = secure.ConnectionState().NegotiatedProtocol == "h2"
	}
	if !shared && conn != nil {
		_ = conn.Close() // HTTP/1 does not
	}
}

// rewind gives the body again if net/http can only be asking because it wrote nothing.
func (t *tracker) rewind(req *http.Request) (io.ReadCloser, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.inFlight && (t.http2 || t.idempotencyKey) {
		t.stopped = true
		return nil, errReplay
	}
	t.inFlight = false
	return req.GetBody()
}

// delivery needs proof, because a custom RoundTripper may not report progress at all.
func (t *tracker) delivery(ctx context.Context, err error) delivery {
	t.mu.Lock()
	defer t.mu.Unlock()
	opErr, isOp := errors.AsType[*net.OpError](err)
	dialFailed := isOp && opErr.Op == "dial"
	says := func(words string) bool { return strings.Contains(err.Error(), words) }
	switch {
	case t.stopped:
		return stopped
	case !t.connected && (t.asked || dialFailed):
		return neverConnected
	case !t.connected || t.answered || ctx.Err() != nil:
		return unknown
	case slices.ContainsFunc(unprocessedCauses, says), !t.inFlight && says("cannot rewind body"):
		return rejected
	}
	return unknown
}
