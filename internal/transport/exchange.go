package transport

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptrace"
	"net/url"
	"strings"
	"sync/atomic"

	"github.com/go-json-experiment/json"
)

// exchange is one call, encoded once and attempted one or more times.
type exchange struct {
	client *Client
	config *Config
	call   Call
	url    string
	body   []byte
}

func (x *exchange) encode() error {
	var query string
	var err error
	switch {
	case x.call.Method == http.MethodGet:
		query, err = encodeQuery(x.call.Request)
	case x.call.Request == nil:
		x.body = []byte("{}")
	default:
		x.body, err = json.Marshal(x.call.Request, json.Deterministic(true))
	}
	if err != nil {
		return fmt.Errorf("encoding the request: %w", err)
	}
	x.url = strings.TrimSuffix(x.config.baseURL+x.call.Path+"?"+query, "?")
	return nil
}

func (x *exchange) attempt(ctx context.Context, out any) Outcome {
	if err := x.pace(ctx); err != nil {
		return Outcome{Err: x.fail(err)}
	}
	if x.config.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, x.config.timeout)
		defer cancel()
	}
	var progress *connProgress
	if x.call.Write {
		progress = new(connProgress)
		ctx = progress.watch(ctx)
	}
	req, err := x.newRequest(ctx)
	if err != nil {
		return Outcome{Err: x.fail(err)}
	}

	resp, err := x.config.http.Do(req)
	if err != nil {
		_, badCertificate := errors.AsType[*tls.CertificateVerificationError](err)
		unsent := progress != nil && progress.neverConnected(err)
		return Outcome{Err: x.fail(err), Transient: !badCertificate, Unclear: !unsent, unsent: unsent}
	}
	outcome := x.receive(resp, out)
	outcome.status = resp.StatusCode
	if outcome.Err != nil {
		outcome.Wait = max(outcome.Wait, retryAfter(resp.Header))
	}
	return outcome
}

func (x *exchange) pace(ctx context.Context) error {
	for _, limiter := range x.config.limiters {
		if limiter.Wait(ctx) != nil && ctx.Err() == nil {
			return fmt.Errorf("waiting for WithRateLimit would outlast the context: %w", context.DeadlineExceeded)
		}
	}
	return ctx.Err()
}

func (x *exchange) newRequest(ctx context.Context) (*http.Request, error) {
	var body io.Reader
	if x.body != nil {
		body = bytes.NewReader(x.body)
	}
	req, err := http.NewRequestWithContext(ctx, x.call.Method, x.url, body)
	if err != nil {
		return nil, err
	}
	maps.Copy(req.Header, x.config.header)
	req.Header["Authorization"] = []string{x.client.key.bearer()}
	if x.body != nil {
		req.Header["Content-Type"] = []string{"application/json"}
	}
	if x.call.Write || x.config.maxRetries == 0 {
		forbidReplay(req)
	}
	return req, nil
}

// forbidReplay stops net/http from resending a request by itself. After a broken connection it
// does that for a GET, or a request with an idempotency header, unless it cannot rewind the body.
func forbidReplay(req *http.Request) {
	if req.Method == http.MethodGet {
		req.Body = io.NopCloser(strings.NewReader(""))
	}
	if req.Header["Idempotency-Key"] != nil || req.Header["X-Idempotency-Key"] != nil {
		req.GetBody = nil
	}
}

// fail names the call in front of an error that no reply explains.
func (x *exchange) fail(err error) error {
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		err = urlErr.Err // its text repeats the query, which can hold customer data
	}
	text := fmt.Sprintf("%s: %s %s: %s", x.client.service.Name, x.call.Method, x.call.Path, OneLine(x.client.key.redact(err.Error())))
	return &callError{text: text, cause: err}
}

type callError struct {
	text  string
	cause error
}

func (e *callError) Error() string { return e.text }
func (e *callError) Unwrap() error { return e.cause }

// connProgress records how far net/http got with a request.
type connProgress struct{ asked, connected atomic.Bool }

func (p *connProgress) watch(ctx context.Context) context.Context {
	return httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GetConn: func(string) { p.asked.Store(true) },
		GotConn: func(httptrace.GotConnInfo) { p.connected.Store(true) },
	})
}

// neverConnected needs proof, because a custom RoundTripper may not report progress at all.
func (p *connProgress) neverConnected(err error) bool {
	if p.connected.Load() {
		return false
	}
	opErr, ok := errors.AsType[*net.OpError](err)
	return p.asked.Load() || ok && opErr.Op == "dial"
}
