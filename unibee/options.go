package unibee

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Option configures a client when passed to [NewClient], or one call when passed to that call.
// An option with a bad value makes the function that it is passed to fail.
type Option = transport.Option

// WithBaseURL chooses the server: [SandboxURL], or a self-hosted one.
// The URL may have a path prefix and a final slash. Leave out /merchant.
func WithBaseURL(url string) Option { return transport.BaseURL(url) }

// WithHTTPClient sends calls through client, for tracing, proxies or TLS settings. The client is not
// changed, and is read anew for each request. Whatever its policy, a redirect is followed only within one
// origin and with the same method. Give its transport an HTTP2.SendPingTimeout, or a dead connection stays in use.
//
// Without this option calls use a shared pool, or http.DefaultTransport while that is replaced, as by a mock.
func WithHTTPClient(client *http.Client) Option { return transport.HTTPClient(client) }

// WithMaxRetries sets how often a call is repeated after a passing fault, 2 by default.
// Waiting out the server's rate limit does not count against it. With 0 nothing is repeated,
// and that limit gives [ErrRateLimited] at once.
func WithMaxRetries(n int) Option { return transport.MaxRetries(n) }

// WithTimeout limits each attempt, to 60 seconds by default. Zero means no limit.
// To limit a call with all its retries, give its context a deadline.
func WithTimeout(d time.Duration) Option { return transport.Timeout(d) }

// WithHeader sets a request header, other than Authorization and those that frame the body.
// Do not set "lang": it translates the messages by which errors are told apart.
func WithHeader(name, value string) Option { return transport.Header(name, value) }

// WithField sends a field that is newer than this package, or replaces the one of that Name: in the
// query of a GET, else at the top of the body. The value is encoded as encoding/json would encode it.
// It is for calls, not for [NewClient], and is left off the lookups that a method makes on its way.
func WithField(name string, value any) Option { return transport.Field(name, value) }

// WithLogger logs each attempt at debug level. It logs a warning, with the cause, for an attempt that is to be
// retried and for a write whose outcome is unknown. Keys, queries and bodies are never logged.
func WithLogger(logger *slog.Logger) Option { return transport.Logger(logger) }

// WithRateLimit spaces requests evenly, retries and prefetches included. Clients and calls that
// are given the same Option value share its budget. A call's limit applies on top of its client's.
func WithRateLimit(perSecond float64) Option { return transport.RateLimit(perSecond) }

// WithPrefetch lets All request up to this many pages ahead of the loop that reads them, at most 64.
// Items still arrive in order. The default is 0.
func WithPrefetch(pages int) Option { return transport.Prefetch(pages) }

// WithMaxResponseBytes limits the size of a reply after decompression, to 64 MiB by default.
func WithMaxResponseBytes(n int64) Option { return transport.MaxReplyBytes(n) }

// Response is what the server answered. See [WithResponse].
type Response struct {
	// StatusCode is the HTTP status.
	StatusCode int
	// Header has the reply's headers.
	Header http.Header
	// RequestID is the name by which UniBee's logs and support know the request.
	RequestID string
	// Body is the whole envelope, with any fields that are newer than this package.
	Body []byte
}

// WithResponse stores the last reply to a call in resp, whether or not the call succeeds.
// If no complete reply came, resp is left alone. It is for calls, not for [NewClient].
// If All prefetches, read resp only after the loop.
func WithResponse(resp *Response) Option {
	return transport.Capture(resp, func(r transport.Response) Response { return Response(r) })
}
