package whop

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Test for these with errors.Is.
var (
	// ErrUnauthorized means that Whop does not accept the key.
	ErrUnauthorized = errors.New("unauthorized")
	// ErrRateLimited means that the rate limit still refused the call after the last retry.
	ErrRateLimited = errors.New("rate limited")
	// ErrOutcomeUnknown means that a write made with [Client.Do] may or may not have been applied.
	ErrOutcomeUnknown = transport.ErrOutcomeUnknown
	// ErrIncomplete means that All could not follow Whop's cursors to the end.
	ErrIncomplete = errors.New("the list could not be read completely")
)

// APIError is a reply with a status other than 2xx.
type APIError struct {
	// StatusCode is the HTTP status.
	StatusCode int
	// Type is the kind of failure, such as rate_limit_exceeded, and Code narrows it down. Either can be empty.
	Type, Code string
	// Message is Whop's explanation, or an excerpt of a body that is not Whop's.
	Message string
}

// Error returns one line, with control characters in the server's text escaped.
func (e *APIError) Error() string {
	kind := cmp.Or(e.Type, e.Code, http.StatusText(e.StatusCode))
	return transport.OneLine(fmt.Sprintf("whop: %s (HTTP %d, %s)", cmp.Or(e.Message, "the request failed"), e.StatusCode, kind))
}

// Is matches [ErrUnauthorized] for status 401, and [ErrRateLimited] for 429.
func (e *APIError) Is(target error) bool {
	switch target {
	case ErrUnauthorized:
		return e.StatusCode == http.StatusUnauthorized
	case ErrRateLimited:
		return e.StatusCode == http.StatusTooManyRequests
	}
	return false
}
