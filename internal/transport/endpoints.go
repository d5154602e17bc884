package transport

import (
	"errors"
	"fmt"
	"net/http"
	"sync"
)

var (
	// ErrExpected marks the HTTP 404 of a lookup that cannot be put down to a server or a test double that lacks the endpoint.
	ErrExpected = errors.New("the call cannot do without this reply")
	// ErrReplaced is the result of a request that was not sent, because of [ReplacedBy].
	ErrReplaced = errors.New("the server has this endpoint under another name")
)

// Required marks a lookup whose HTTP 404 is [ErrExpected], even from an endpoint that the client has never seen answer.
func Required(c *Config) error {
	c.required = true
	return nil
}

// ReplacedBy saves a request to an endpoint's older name once the client has seen the server answer at the newer path.
func ReplacedBy(path string) Option {
	return func(c *Config) error {
		c.replacedBy = path
		return nil
	}
}

// endpoints is the set of those that a client has seen answer.
type endpoints struct {
	mu   sync.RWMutex
	seen map[endpoint]bool
}

type endpoint struct{ baseURL, path string }

func (e *endpoints) has(baseURL, path string) bool {
	e.mu.RLock()
	defer e.mu.RUnlock()
	return e.seen[endpoint{baseURL, path}]
}

func (e *endpoints) add(baseURL, path string) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.seen == nil {
		e.seen = map[endpoint]bool{}
	}
	e.seen[endpoint{baseURL, path}] = true
}

// noteEndpoint records that the endpoint has answered, with a result or a refusal, or marks a 404 as [ErrExpected].
func (x *exchange) noteEndpoint(outcome *Outcome) {
	if x.isLink {
		return
	}
	served := &x.client.served
	known := served.has(x.config.baseURL, x.call.Path)
	switch {
	case outcome.status == http.StatusNotFound && x.config.lookup && (known || x.config.required):
		outcome.Err = fmt.Errorf("%w; %w", outcome.Err, ErrExpected)
	case !known && (outcome.Err == nil || outcome.status == http.StatusBadRequest):
		served.add(x.config.baseURL, x.call.Path)
	}
}
