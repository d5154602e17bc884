package unibeetest

import (
	"net/http"

	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// WithWebhookHandler passes every event to handler, with no network in between.
//
// Events also go to the endpoints made with Client.WebhookEndpoints, but only to those on loopback:
// code under test that registers your real URL sends nothing to it.
func WithWebhookHandler(handler http.Handler) Option {
	return func(s *Server) { s.outbox.Handler = handler }
}

// WithSignedWebhooks adds X-Signature to deliveries, as servers newer than v1.8.0 do.
func WithSignedWebhooks() Option { return func(s *Server) { s.outbox.Signed = true } }

// WithWebhookRetryPauses spaces the 8 attempts at an event as the real server does: 1, 2, ... 7 minutes apart by the
// server's clock, so that the last comes 28 minutes after the first. Call [Server.Advance] to reach the later attempts.
func WithWebhookRetryPauses() Option {
	return func(s *Server) {
		s.outbox.Later = func(at int64, retry func()) { s.update(func(a *account.Account) { a.At(at, retry) }) }
	}
}

// WaitForWebhooks returns once all events so far have been delivered, with an error for each that
// was not acknowledged. Events go out in the background, in order. As on the real server each has
// 8 attempts, but with no pause between them. With [WithWebhookRetryPauses] it waits only for the
// attempts that are due. Do not call it from a webhook handler.
func (s *Server) WaitForWebhooks() error {
	s.outbox.Wait()
	return s.outbox.TakeFailures()
}
