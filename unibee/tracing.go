package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/transport"
)

// IsLookup reports whether ctx is the context of a request that your code did not ask for: one that a method makes
// before or after your own request, such as the check of who holds an email address. Call it with the request's context
// in a [net/http.RoundTripper] or a tracing filter, to leave those requests out.
//
// A lookup that finds nothing gets an HTTP error status although the method succeeds, and its URL can hold
// a customer's email address or external id.
func IsLookup(ctx context.Context) bool { return transport.IsLookup(ctx) }
