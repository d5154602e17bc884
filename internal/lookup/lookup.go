// Package lookup makes the reads that a method needs on the way to the request that its caller asked for.
//
// It holds the one rule for a read that fails. A user's test double may not know the endpoint and answer HTTP 404, and
// the method then goes on without what it would have learnt. But a proxy in trouble answers 404 too. So a 404 is a
// failure like any other if this client has seen the endpoint answer, or if the options include [transport.Required].
package lookup

import (
	"context"
	"errors"
	"iter"

	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Method is a method of the generated client or of a service.
type Method[Req, Res any] = func(context.Context, Req, ...transport.Option) (Res, error)

// Read calls a method as a lookup. The result is zero, with no error, if the package's rule excuses the failure.
func Read[Req, Res any](ctx context.Context, method Method[Req, Res], req Req, opts []transport.Option) (Res, error) {
	res, err := method(ctx, req, transport.Lookup(opts)...)
	return res, unlessExcused(err)
}

// Find is Read for an object that need not exist. If it does not, the result is zero, and the caller's own request is
// left to report that.
func Find[Req, Res any](ctx context.Context, method Method[Req, Res], req Req, opts []transport.Option) (Res, error) {
	res, err := method(ctx, req, transport.Lookup(opts)...)
	return res, unlessAbsent(err)
}

// All is Read for every item of a list.
func All[Req, Item any](ctx context.Context, all func(context.Context, Req, ...transport.Option) iter.Seq2[Item, error], req Req, opts []transport.Option) ([]Item, error) {
	var items []Item
	for item, err := range all(ctx, req, transport.Lookup(opts)...) {
		if err != nil {
			return nil, unlessExcused(err)
		}
		items = append(items, item)
	}
	return items, nil
}

func unlessAbsent(err error) error {
	if errors.Is(err, refusal.ErrNotFound) {
		return nil
	}
	return unlessExcused(err)
}

func unlessExcused(err error) error {
	if errors.Is(err, refusal.ErrNotServed) && !errors.Is(err, transport.ErrExpected) {
		return nil
	}
	return err
}
