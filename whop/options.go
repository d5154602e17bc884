package whop

import (
	"fmt"
	"log/slog"
	"net/http"
	"regexp"
	"time"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Option configures a client when passed to [NewClient], or one call when passed to that call.
type Option struct{ apply transport.Option } // not an alias, so that package unibee's options do not fit

func unwrap(opts []Option) []transport.Option {
	var all []transport.Option
	for _, opt := range opts {
		all = append(all, opt.apply)
	}
	return all
}

// versionSuffix tells apart the versions that Whop released on one day.
var versionSuffix = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)-\d+$`)

// WithAPIVersion replaces [APIVersion] with another version: a date, which can have a suffix, as in 2026-10-29-8. If
// the chosen version renames a field, that field is left empty in the result.
func WithAPIVersion(date string) Option {
	if _, err := time.Parse(time.DateOnly, versionSuffix.ReplaceAllString(date, "$1")); err != nil {
		return Option{func(*transport.Config) error {
			return fmt.Errorf("WithAPIVersion: %q is not a version such as %s or 2026-10-29-8", date, APIVersion)
		}}
	}
	return Option{transport.Header("Api-Version-Date", date)}
}

// WithBaseURL chooses the server, such as [SandboxURL].
func WithBaseURL(url string) Option { return Option{transport.BaseURL(url)} }

// WithHTTPClient sends calls through client, which is not changed. Redirects stay within one origin.
func WithHTTPClient(client *http.Client) Option { return Option{transport.HTTPClient(client)} }

// WithMaxRetries sets how many times a call is retried after a network failure or HTTP status 408, 429 or 5xx. The
// default is 2.
func WithMaxRetries(n int) Option { return Option{transport.MaxRetries(n)} }

// WithTimeout limits each attempt, to 60 seconds by default. Zero means no limit.
func WithTimeout(d time.Duration) Option { return Option{transport.Timeout(d)} }

// WithHeader sets a request header. It cannot set Accept-Encoding, Authorization, Content-Length, Content-Type or Host.
func WithHeader(name, value string) Option { return Option{transport.Header(name, value)} }

// WithField sends a parameter that is newer than this package, or replaces the one of that name. The value is encoded
// as encoding/json would encode it. Pass the option to a call, not to [NewClient].
func WithField(name string, value any) Option { return Option{transport.Field(name, value)} }

// WithLogger logs each attempt, without API keys, queries or bodies.
func WithLogger(logger *slog.Logger) Option { return Option{transport.Logger(logger)} }

// WithRateLimit spaces requests evenly. Whop allows 10 a second, averaged over a minute.
func WithRateLimit(perSecond float64) Option { return Option{transport.RateLimit(perSecond)} }

// WithMaxResponseBytes limits the size of a reply after decompression, to 64 MiB by default.
func WithMaxResponseBytes(n int64) Option { return Option{transport.MaxReplyBytes(n)} }

// Response is what Whop answered. See [WithResponse].
type Response struct {
	// StatusCode is the HTTP status.
	StatusCode int
	// Header has the reply's headers.
	Header http.Header
	// Body is the whole reply.
	Body []byte
}

// WithResponse stores the last reply to a call in resp, to read fields that are newer than [Plan].
func WithResponse(resp *Response) Option {
	return Option{transport.Capture(resp, func(r transport.Response) Response { return Response{r.StatusCode, r.Header, r.Body} })}
}
