package unibee

import (
	"fmt"
	"net/http"
)

// HTTPError is a reply that is not UniBee's: a proxy's error page, a redirect, or the 404 for an
// endpoint that the server lacks. That 404 is not [ErrNotFound], which is about objects.
type HTTPError struct {
	// Method and Path name the endpoint.
	Method, Path string
	// StatusCode is the HTTP status.
	StatusCode int
	// Excerpt is up to 200 characters of the body.
	Excerpt string
}

// Error returns one line with the status and the excerpt.
func (e *HTTPError) Error() string {
	return fmt.Sprintf("unibee: %s %s: HTTP %d is not a UniBee reply: %q", e.Method, e.Path, e.StatusCode, e.Excerpt)
}

// Is matches [ErrUnauthorized] for status 401, and [ErrRateLimited] for 429.
func (e *HTTPError) Is(target error) bool {
	return target == ErrUnauthorized && e.StatusCode == http.StatusUnauthorized ||
		target == ErrRateLimited && e.StatusCode == http.StatusTooManyRequests
}
