package unibee

import (
	"context"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Do calls an endpoint that is newer than this package, with the client's key, retries and errors. The path is relative
// to the base URL, such as "/merchant/plan/list".
//
// Do sends params as the query of a GET, and as the body of any other request; a url.Values is always sent as the
// query. It decodes the "data" member of the reply into result. Both follow the rules of encoding/json, and either may
// be nil.
//
// Any method other than GET counts as a write: it is never sent twice, and can fail with [ErrOutcomeUnknown]. A GET is
// retried, so if a new GET endpoint changes something, pass WithMaxRetries(0).
func (c *Client) Do(ctx context.Context, method, path string, params, result any, opts ...Option) error {
	endpoint, _, _ := strings.Cut(path, "?")
	call := transport.Call{Method: method, Path: path, Request: params, Write: slices.Contains(getsThatWrite, endpoint)}
	return c.transport.DoUntyped(ctx, call, result, opts)
}
