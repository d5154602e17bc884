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

// WithHTTPClient sends calls through client, for tracing, proxies or TLS settings. That client is never modified, and
// its fields are read again for each request. Whatever its redirect policy, a redirect is followed only within one
// origin and with the same method. Set HTTP2.SendPingTimeout on its transport, or a dead connection stays in use.
//
// Without this option calls use a shared connection pool. If http.DefaultTransport has been replaced, for example by a
// mock, they use that instead.
func WithHTTPClient(client *http.Client) Option { return transport.HTTPClient(client) }

// WithMaxRetries sets how many times a call is retried after a temporary failure, 2 by default. Retries that wait for
// the server's rate limit do not count. With 0 nothing is retried, and the rate limit gives [ErrRateLimited] at once.
func WithMaxRetries(n int) Option { return transport.MaxRetries(n) }

// WithTimeout limits each attempt, to 60 seconds by default. Zero means no limit.
// To limit a call with all its retries, give its context a deadline.
func WithTimeout(d time.Duration) Option { return transport.Timeout(d) }

// WithHeader sets a request header. It cannot set Accept-Encoding, Authorization, Content-Length, Content-Type or Host.
// Do not set "lang": the server would translate its error messages, and the client tells errors apart by their text.
func WithHeader(name, value string) Option { return transport.Header(name, value) }

// WithField sends a request field that is newer than this package, or replaces the field of that name. The field goes
// in the query of a GET, and otherwise at the top level of the body. The value is encoded as encoding/json would encode
// it. Pass the option to a call, not to [NewClient]. It is not applied to the extra requests that a method makes for
// its own checks.
func WithField(name string, value any) Option { return transport.Field(name, value) }

// WithLogger logs each attempt at debug level. It logs a warning, with the cause, for an attempt that is to be retried
// and for a write whose outcome is unknown. API keys, queries and bodies are never logged.
func WithLogger(logger *slog.Logger) Option { return transport.Logger(logger) }

// WithRateLimit spaces requests evenly, retries and prefetches included. Clients and calls that are given the same
// Option value share one limit. If both a call and its client have a limit, the call obeys both.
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
	// RequestID identifies the request in UniBee's logs and to its support.
	RequestID string
	// Body is the whole JSON reply, with any fields that are newer than this package.
	Body []byte
}

// WithResponse stores the last reply to a call in resp, whether or not the call succeeds. If no complete reply came,
// resp is left alone. Pass the option to a call, not to [NewClient]. If All prefetches, read resp only after the loop.
func WithResponse(resp *Response) Option {
	return transport.Capture(resp, func(r transport.Response) Response { return Response(r) })
}
