package transport

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// Defaults that the public packages document.
const (
	defaultTimeout       = 60 * time.Second
	defaultMaxRetries    = 2
	defaultMaxReplyBytes = 64 << 20
	maxPrefetch          = 64
)

// Config is the outcome of a client's options and then a call's.
// A call works on a copy, so options replace maps and slices instead of changing them.
type Config struct {
	// Prefetch is how many pages a walk may request ahead of its consumer.
	Prefetch int
	// LooseIDs lets an external id match whatever the server takes it for.
	LooseIDs bool
	// IdempotencyKey, Lock and ExactTotal are for the calls that can charge. The transport does nothing with them.
	IdempotencyKey string
	Lock           LockFunc
	ExactTotal     bool
	// Unclaimed is set by an option that only some methods can honour. They clear it, and all others fail with it.
	Unclaimed error

	baseURL       string
	http          *http.Client // the caller's, or nil
	header        http.Header
	timeout       time.Duration
	maxRetries    int
	maxReplyBytes int64
	logger        *slog.Logger
	limiters      []*rate.Limiter
	capture       func(Response)
	isDuplicate   func(error) bool
	fields        []field
	linger        func(*Lingering)
	longQuery     bool
	harmless      bool
	lookup        bool
	required      bool
	replacedBy    string
}

// Option changes a Config, or says why it cannot.
type Option func(*Config) error

func (c *Config) apply(opts []Option) error {
	for _, opt := range opts {
		if opt == nil {
			continue
		}
		if err := opt(c); err != nil {
			return err
		}
	}
	return c.Unclaimed
}

// LockFunc blocks until it holds the name, or the context ends.
type LockFunc = func(ctx context.Context, name string) (release func(), err error)

// BaseURL sets where calls go. Its errors never repeat the URL, which may hold a password.
func BaseURL(raw string) Option {
	return func(c *Config) error {
		u, err := url.Parse(strings.TrimSpace(raw))
		switch {
		case err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "":
			return errors.New("WithBaseURL: want an absolute http or https URL, such as https://billing.example.com")
		case u.User != nil || u.RawQuery != "" || u.ForceQuery || u.Fragment != "":
			return errors.New("WithBaseURL: the URL must not have credentials, a query or a fragment")
		}
		c.baseURL = strings.TrimRight(u.String(), "/")
		return nil
	}
}

// HTTPClient sends calls through client, as it is at the time of each call. It is not changed.
func HTTPClient(client *http.Client) Option {
	return func(c *Config) error {
		if client == nil {
			return errors.New("WithHTTPClient: the client is nil")
		}
		c.http = client
		return nil
	}
}

// Header sets a request header.
func Header(name, value string) Option {
	return func(c *Config) error {
		reserved := []string{"Accept-Encoding", "Authorization", "Content-Length", "Content-Type", "Host"}
		switch {
		case name == "" || strings.ContainsFunc(name, notToken):
			return fmt.Errorf("WithHeader: %q is not a header name", name)
		case slices.Contains(reserved, http.CanonicalHeaderKey(name)):
			return fmt.Errorf("WithHeader: the client sets %s itself", http.CanonicalHeaderKey(name))
		case strings.ContainsFunc(value, isControl):
			return fmt.Errorf("WithHeader: the value of %s has a line break or another control character", name)
		}
		c.header = c.header.Clone()
		c.header.Set(name, value)
		return nil
	}
}

func isControl(r rune) bool { return (r < ' ' && r != '\t') || r == 0x7f }

func notToken(r rune) bool {
	return notVisibleASCII(r) || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r)
}

// Timeout limits each attempt. Zero means no limit.
func Timeout(d time.Duration) Option {
	return func(c *Config) error {
		if d < 0 {
			return fmt.Errorf("WithTimeout: %v is negative", d)
		}
		c.timeout = d
		return nil
	}
}

// MaxRetries limits how often a call is repeated after a passing fault.
func MaxRetries(n int) Option {
	return func(c *Config) error {
		if n < 0 {
			return fmt.Errorf("WithMaxRetries: %d is negative", n)
		}
		c.maxRetries = n
		return nil
	}
}

// MaxReplyBytes limits the size of a decompressed reply.
func MaxReplyBytes(n int64) Option {
	return func(c *Config) error {
		if n <= 0 {
			return fmt.Errorf("WithMaxResponseBytes: %d is not positive", n)
		}
		c.maxReplyBytes = min(n, math.MaxInt64-1) // reading asks for one byte more
		return nil
	}
}

// Logger logs each attempt. Nil turns logging off.
func Logger(logger *slog.Logger) Option {
	return func(c *Config) error {
		c.logger = logger
		return nil
	}
}

// RateLimit spaces attempts evenly. Everything that is given the same Option shares one budget.
func RateLimit(perSecond float64) Option {
	limiter := rate.NewLimiter(rate.Limit(perSecond), 1)
	return func(c *Config) error {
		if math.IsNaN(perSecond) || math.IsInf(perSecond, 0) || perSecond <= 0 {
			return fmt.Errorf("WithRateLimit: %v is not a positive number", perSecond)
		}
		if !slices.Contains(c.limiters, limiter) {
			c.limiters = append(slices.Clip(c.limiters), limiter)
		}
		return nil
	}
}

// Prefetch sets Config.Prefetch.
func Prefetch(pages int) Option {
	return func(c *Config) error {
		if pages < 0 || pages > maxPrefetch {
			return fmt.Errorf("WithPrefetch: %d is not between 0 and %d", pages, maxPrefetch)
		}
		c.Prefetch = pages
		return nil
	}
}

// Response is a copy of a complete reply.
type Response struct {
	StatusCode int
	Header     http.Header
	// RequestID is the name by which the server's logs know the request, if it gave one.
	RequestID string
	// Body is the whole reply, as it was sent.
	Body []byte
}

// Capture stores each complete reply of a call in resp, as the public type that convert makes of it.
func Capture[R any](resp *R, convert func(Response) R) Option {
	var mu sync.Mutex // prefetched pages arrive together
	return func(c *Config) error {
		if resp == nil {
			return errors.New("WithResponse: the pointer is nil")
		}
		c.capture = func(reply Response) {
			mu.Lock()
			defer mu.Unlock()
			*resp = convert(reply)
		}
		return nil
	}
}

// Deduplicated marks a write that the server refuses to apply twice, so that it may be resent.
// isDuplicate recognises that refusal, which after a lost reply means success.
func Deduplicated(isDuplicate func(error) bool) Option {
	return func(c *Config) error {
		c.isDuplicate = isDuplicate
		return nil
	}
}

// Harmless marks a request to a writing endpoint that is known to change nothing, so that it counts as a read.
func Harmless(c *Config) error {
	c.harmless = true
	return nil
}
