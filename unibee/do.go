package unibee

import (
	"context"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Do calls an endpoint that is newer than this package, with the client's key, retries and errors.
// The path starts at the base URL, as "/merchant/plan/list" does.
//
// Params is the query of a GET and otherwise the body; a url.Values is always a query. The "data" of
// the reply is stored in result. Both follow the rules of encoding/json, and either may be nil.
//
// Anything but a GET is a write: it is never sent twice, and can fail with [ErrOutcomeUnknown].
// For a new GET that changes something, pass WithMaxRetries(0).
func (c *Client) Do(ctx context.Context, method, path string, params, result any, opts ...Option) error {
	endpoint, _, _ := strings.Cut(path, "?")
	call := transport.Call{Method: method, Path: path, Request: params, Write: slices.Contains(getsThatWrite, endpoint)}
	return c.transport.DoUntyped(ctx, call, result, opts)
}
