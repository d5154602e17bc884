// Package transport is the HTTP layer beneath the generated UniBee and Whop clients.
// It adds the key, paces and retries calls, bounds replies, and tracks whether a failed
// write may have been applied. What a reply means is left to a Service.
package transport

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"sync/atomic"
	"time"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// ErrOutcomeUnknown marks a failed write that the server may have applied.
var ErrOutcomeUnknown = errors.New("outcome unknown: the request may have been applied")

// ErrUnanswered is the [ErrOutcomeUnknown] of a write that the server did not answer, and that may still be on its way.
var ErrUnanswered = fmt.Errorf("%w", ErrOutcomeUnknown)

// Service is what differs between the APIs that share this transport.
type Service struct {
	// Name starts every error.
	Name string
	// BaseURL is the default server.
	BaseURL string
	// Decode reads a complete reply into out, or says how it failed.
	Decode func(reply *Reply, out any) Outcome
	// Secrets are, by path, the keys of the request fields whose values must not appear in an error or a log.
	Secrets map[string][]string
}

// Call is one use of an endpoint.
type Call struct {
	Method, Path string
	// Write is set when repeating the call could repeat its effect.
	Write bool
	// OrPost is set on a GET that the server also takes as a POST. That form is used only
	// for a request that a query cannot carry.
	OrPost bool
	// Request points to a struct: the query of a GET, else the JSON body. It may be nil.
	Request any
}

// Outcome is the result of one attempt.
type Outcome struct {
	// Err is nil on success.
	Err error
	// RequestID is the server's name for the attempt, if it gave one.
	RequestID string
	// Code is the service's own error code, if the reply had one.
	Code int64
	// Throttled: the server refused for its rate limit, before doing anything.
	Throttled bool
	// Transient: another attempt might succeed.
	Transient bool
	// Unclear: nothing tells whether the server acted on the request.
	Unclear bool
	// Wait is how long the server asked to be left alone.
	Wait time.Duration

	unsent bool // the server provably did nothing
	status int
}

// Client sends calls to one service with one key. It is safe for concurrent use.
type Client struct {
	service Service
	key     secret
	config  Config
	http1   atomic.Bool // see sendOnce
	served  endpoints
}

// New checks the key and the options.
func New(service Service, key string, opts []Option) (*Client, error) {
	c := &Client{service: service, config: Config{
		baseURL:       service.BaseURL,
		header:        http.Header{"User-Agent": {userAgent()}},
		timeout:       defaultTimeout,
		maxRetries:    defaultMaxRetries,
		maxReplyBytes: defaultMaxReplyBytes,
	}}
	var err error
	if c.key, err = newSecret(key); err == nil {
		err = c.config.apply(opts)
	}
	if err == nil && c.config.capture != nil {
		err = errors.New("WithResponse: pass it to a call, not to NewClient")
	}
	if err == nil && c.config.fields != nil {
		err = errors.New("WithField: pass it to a call, not to NewClient")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", service.Name, err)
	}
	return c, nil
}

// Config returns the client's settings with a call's options applied. The result is read-only.
func (c *Client) Config(opts []Option) (*Config, error) {
	if len(opts) == 0 {
		return &c.config, nil
	}
	config := c.config
	if err := config.apply(opts); err != nil {
		return nil, fmt.Errorf("%s: %w", c.service.Name, err)
	}
	return &config, nil
}

// Do makes the call, repeating it where that is safe, and decodes the result into out.
func (c *Client) Do(ctx context.Context, call Call, out any, opts []Option) error {
	return c.run(ctx, call, (*exchange).encode, out, opts)
}

// run is Do with the step that gives the exchange its URL and body.
func (c *Client) run(ctx context.Context, call Call, encode func(*exchange) error, out any, opts []Option) error {
	config, err := c.Config(opts)
	if err != nil {
		return err
	}
	if c.served.has(config.baseURL, config.replacedBy) {
		return ErrReplaced
	}
	if config.lookup {
		ctx = context.WithValue(ctx, lookupKey{}, true)
	}
	call.Write = call.Write && !config.harmless
	x := &exchange{client: c, config: config, call: call, header: config.header, decode: c.service.Decode}
	if err := encode(x); err != nil {
		return x.fail(fmt.Errorf("encoding the request: %w", err))
	}

	retry := retrier{maxRetries: config.maxRetries, repeatable: !call.Write || config.isDuplicate != nil}
	uncertain := false
	for attempt := 1; ; attempt++ {
		start := time.Now()
		outcome := x.attemptOrLinger(ctx, out)
		x.noteEndpoint(&outcome)
		pause, again := retry.next(&outcome)
		again = again && ctx.Err() == nil
		if again {
			if why := cannotWait(ctx, pause); why != nil {
				again, outcome.Err = false, fmt.Errorf("%w; not retried: %w", outcome.Err, why)
			}
		}
		x.log(ctx, attemptLog{outcome: &outcome, number: attempt, took: time.Since(start), again: again, uncertain: uncertain})

		err := outcome.Err
		if err == nil {
			return nil
		}
		if earlierAttemptArrived := uncertain && config.isDuplicate != nil && config.isDuplicate(err); earlierAttemptArrived {
			return nil
		}
		if call.Write && outcome.Unclear {
			uncertain = true
		}
		if again {
			if wait.Sleep(ctx, pause) {
				reflect.ValueOf(out).Elem().SetZero() // a cut reply may have filled part of it
				continue
			}
			err = fmt.Errorf("%w; not retried: %w", err, ctx.Err())
		}
		if uncertain && !errors.Is(err, ErrOutcomeUnknown) {
			err = fmt.Errorf("%w; %w", err, ErrUnanswered)
		}
		return err
	}
}
