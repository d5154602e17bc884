package unibeetest

import (
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// Fault is something that goes wrong with one request. See [Server.Inject].
type Fault int

// The faults. With DropReply and the faults listed after it, the server handles the request, whatever the caller is
// told.
const (
	// NoFault lets a request through, so that a later one can fail.
	NoFault Fault = iota
	// RateLimit gives UniBee's rate-limit refusal.
	RateLimit
	// DropRequest resets the connection before the request is handled.
	DropRequest
	// BadGateway gives a proxy's 502 page instead of handling the request.
	BadGateway
	// DropReply resets the connection after the request is handled.
	DropReply
	// CutReply closes the connection halfway through the reply.
	CutReply
	// Stall never answers, so the client must time out.
	Stall
	// GatewayTimeout gives a proxy's 504 page after the request is handled.
	GatewayTimeout
	// ErrorAfterCharge gives the error that a real server usually gives after it has charged a saved card: code 51,
	// "invoice not paid", from /merchant/subscription/create_submit, and code 68 from /merchant/subscription/renew. The
	// card is charged and the period paid, but a new subscription's subscription.activated is never sent. A request
	// that charges no card goes through.
	ErrorAfterCharge
	// RefundRefused has the card gateway refuse a refund. The caller gets code 51 and no money moves, but the server
	// keeps the refund permanently: it stays open, has no gateway id, and counts in its payment's RefundAmount.
	RefundRefused
	// RefundFails has the card gateway accept a refund, and fail it a minute later.
	RefundFails
)

// Inject queues faults for the next requests to path, one fault for each request. The empty path matches any request
// whose own path has no fault queued. Inject panics if path is not an endpoint of the API spec.
func (s *Server) Inject(path string, faults ...Fault) {
	if path != "" {
		mustKnow(path)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults[path] = append(s.faults[path], faults...)
}

func (s *Server) nextFault(path string) Fault {
	for _, key := range []string{path, ""} {
		if queue := s.faults[key]; len(queue) > 0 {
			s.faults[key] = queue[1:]
			return queue[0]
		}
	}
	return NoFault
}

// strikesBefore reports whether the fault has ended the request before it could be handled.
func (f Fault) strikesBefore(w http.ResponseWriter) bool {
	if f == DropRequest {
		reset(w)
	}
	if f == BadGateway {
		proxyPage(w, http.StatusBadGateway)
	}
	return f == DropRequest || f == BadGateway
}

func (s *Server) send(w http.ResponseWriter, r *http.Request, fault Fault, reply reply) {
	switch fault {
	case DropReply:
		reset(w)
	case GatewayTimeout:
		proxyPage(w, http.StatusGatewayTimeout)
	case Stall:
		select {
		case <-r.Context().Done():
		case <-s.closing:
		}
		reset(w)
	default:
		w.Header().Set("Content-Type", reply.contentType)
		w.Header().Set("Content-Length", strconv.Itoa(len(reply.body)))
		w.WriteHeader(reply.status)
		if fault == CutReply {
			reply.body = reply.body[:len(reply.body)/2] // net/http then closes the connection
		}
		_, _ = w.Write(reply.body) // the client may have gone
	}
}

func reset(w http.ResponseWriter) {
	conn, _, err := http.NewResponseController(w).Hijack()
	if err != nil {
		panic(http.ErrAbortHandler)
	}
	if tcp, ok := conn.(*net.TCPConn); ok {
		_ = tcp.SetLinger(0) // a reset if possible, else an orderly close
	}
	_ = conn.Close()
}

func proxyPage(w http.ResponseWriter, status int) {
	w.Header().Set("Content-Type", "text/html")
	w.WriteHeader(status)
	_, _ = w.Write([]byte("<html>\n<body><h1>" + http.StatusText(status) + "</h1></body>\n</html>\n"))
}

// limiter is the server's rate limit: a window that opens with a request and lasts a second.
// Refused requests count too.
type limiter struct {
	perSecond int
	opened    time.Time
	count     int
}

func (l *limiter) take() (count int, ok bool) {
	if now := time.Now(); now.Sub(l.opened) >= time.Second {
		l.opened, l.count = now, 0
	}
	l.count++
	return l.count, l.perSecond <= 0 || l.count <= l.perSecond
}

// mishaps are the faults that strike inside the account.
var mishaps = map[Fault]account.Mishap{
	ErrorAfterCharge: account.ErrorAfterCharge, RefundRefused: account.RefundRefused, RefundFails: account.RefundFails,
}
