// Package whop reads plans from Whop, with the same habits as package unibee.
//
// It follows Whop's documented contract at [APIVersion], and has not been run against a live account.
package whop

import (
	"fmt"
	"log/slog"
	"net/http"
	"time"

	gen "github.com/unibeego/unibee-go/gen/whop"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Whop's servers, for [WithBaseURL].
const (
	ProductionURL = "https://api.whop.com/api/v1"
	SandboxURL    = "https://sandbox-api.whop.com/api/v1"
)

// APIVersion is the version that the types describe. It is sent with every request,
// because without it Whop answers in the shapes of 2025-01-01.
const APIVersion = "2026-06-09"

// Client calls Whop. It is safe for concurrent use.
type Client struct {
	// Plans lists plans.
	Plans *PlanService
}

// NewClient returns a client that sends the given API key or token, from which surrounding
// white space is trimmed. It talks to [ProductionURL] unless given [WithBaseURL].
func NewClient(apiKey string, opts ...Option) (*Client, error) {
	service := transport.Service{Name: "whop", BaseURL: ProductionURL, Decode: decodeReply}
	t, err := transport.New(service, apiKey, append([]Option{WithAPIVersion(APIVersion), WithHeader("Accept", "application/json")}, opts...))
	if err != nil {
		return nil, err
	}
	return &Client{Plans: &PlanService{api: gen.NewClient(t)}}, nil
}

// Option configures a client when passed to [NewClient], or one call when passed to that call.
type Option = transport.Option

// WithAPIVersion replaces [APIVersion] with another date. Fields that it renames come back empty.
func WithAPIVersion(date string) Option {
	if _, err := time.Parse(time.DateOnly, date); err != nil {
		return func(*transport.Config) error {
			return fmt.Errorf("WithAPIVersion: %q is not a date such as %s", date, APIVersion)
		}
	}
	return transport.Header("Api-Version-Date", date)
}

// WithBaseURL chooses the server, such as [SandboxURL].
func WithBaseURL(url string) Option { return transport.BaseURL(url) }

// WithHTTPClient sends calls through client, which is not changed. Redirects stay within one origin.
func WithHTTPClient(client *http.Client) Option { return transport.HTTPClient(client) }

// WithMaxRetries sets how often a call is repeated after a network fault, 408, 429 or 5xx, 2 by default.
func WithMaxRetries(n int) Option { return transport.MaxRetries(n) }

// WithTimeout limits each attempt, to 60 seconds by default. Zero means no limit.
func WithTimeout(d time.Duration) Option { return transport.Timeout(d) }

// WithHeader sets a request header, other than Authorization and those that frame the body.
func WithHeader(name, value string) Option { return transport.Header(name, value) }

// WithLogger logs each attempt, without keys, queries or bodies.
func WithLogger(logger *slog.Logger) Option { return transport.Logger(logger) }

// WithRateLimit spaces requests evenly. Whop allows 10 a second, averaged over a minute.
func WithRateLimit(perSecond float64) Option { return transport.RateLimit(perSecond) }

// WithMaxResponseBytes limits the size of a reply after decompression, to 64 MiB by default.
func WithMaxResponseBytes(n int64) Option { return transport.MaxReplyBytes(n) }

// Response is what Whop answered: its StatusCode, Header and whole Body. See [WithResponse].
type Response transport.Response

// WithResponse stores the last reply to a call in resp, to read fields that are newer than [Plan].
func WithResponse(resp *Response) Option { return transport.Capture((*transport.Response)(resp)) }
