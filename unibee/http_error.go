package unibee

import (
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// HTTPError is a reply that is not in the format of UniBee's API: a proxy's error page, a redirect, or the 404 for an
// endpoint that the server lacks. Such a 404 matches [errors.ErrUnsupported]. It does not match [ErrNotFound], which
// means that an object is missing.
type HTTPError struct {
	// Method and Path name the endpoint.
	Method, Path string
	// StatusCode is the HTTP status.
	StatusCode int
	// Excerpt is up to 200 characters of the body.
	Excerpt string
	// BasePath is the path of the base URL, if it has one. The request went to BasePath + Path.
	BasePath string
}

// Error returns one line with the path that was requested, the status, the excerpt and,
// for a 404, its likely cause.
func (e *HTTPError) Error() string {
	cause := ""
	switch {
	case e.StatusCode == http.StatusNotFound && e.baseHasMerchant():
		cause = "; leave /merchant and what follows it out of the base URL"
	case e.noSuchEndpoint() && e.BasePath != "":
		cause = "; this server has no such endpoint, or the base URL's path is wrong"
	case e.noSuchEndpoint():
		cause = "; this server has no such endpoint"
	}
	return fmt.Sprintf("unibee: %s %s: HTTP %d is not a UniBee reply: %q%s", e.Method, e.BasePath+e.Path, e.StatusCode, e.Excerpt, cause)
}

// Is matches [ErrUnauthorized] for status 401, [ErrRateLimited] for 429, and [errors.ErrUnsupported] for the server's
// own 404. A proxy's 404 page does not match ErrUnsupported, nor does a 404 under a base URL that already has
// /merchant, because neither shows that the server lacks the endpoint.
func (e *HTTPError) Is(target error) bool {
	switch target {
	case ErrUnauthorized:
		return e.StatusCode == http.StatusUnauthorized
	case ErrRateLimited:
		return e.StatusCode == http.StatusTooManyRequests
	case errors.ErrUnsupported:
		return e.noSuchEndpoint()
	case refusal.ErrNotServed:
		return e.StatusCode == http.StatusNotFound
	}
	return false
}

func (e *HTTPError) noSuchEndpoint() bool {
	return e.StatusCode == http.StatusNotFound && e.Excerpt == "Not Found" && !e.baseHasMerchant()
}

// baseHasMerchant recognises a base URL that was cut from an endpoint's URL too late.
func (e *HTTPError) baseHasMerchant() bool {
	wholeEndpoint := strings.Contains(e.BasePath, "/merchant/") && strings.HasSuffix(e.BasePath, e.Path)
	return strings.HasSuffix(e.BasePath, "/merchant") || wholeEndpoint
}
