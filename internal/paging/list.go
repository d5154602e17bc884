package paging

import (
	"cmp"
	"context"
	"errors"
	"iter"

	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// Fetch gets one page as the server gives it. The page and the count replace those of the params.
type Fetch[P, T any] func(ctx context.Context, params P, page, count int64, opts []transport.Option) (items []T, total int64, err error)

// List is one call of a list whose params are P, items T and keys K.
type List[P, T any, K comparable] struct {
	// Params, Page and Count are the caller's.
	Params      P
	Page, Count int64

	Fetch Fetch[P, T]
	// Key identifies an item.
	Key func(T) K
	// Filters are those that not every server applies.
	Filters Filters[P, T]
	// Invalid, if set, is what is wrong with the params. Nothing is fetched then.
	Invalid error
}

func (l List[P, T, K]) check() error { return cmp.Or(l.Invalid, validate.DateFilters(l.Params)) }

// OnePage returns one page, or an error if the server has not applied a filter that would have changed it.
func (l List[P, T, K]) OnePage(ctx context.Context, opts []transport.Option) (items []T, total int64, err error) {
	if err := l.check(); err != nil {
		return nil, 0, err
	}
	items, total, err = l.Fetch(ctx, l.Params, l.Page, l.Count, opts)
	if err != nil {
		return nil, 0, err
	}
	if err := l.checkNewer(ctx, opts); err != nil {
		return nil, 0, err
	}
	for _, f := range l.Filters {
		if !f.Set || f.MatchNothing == nil || f.changesNothing(items, total) {
			continue
		}
		if err := l.probe(ctx, f, opts); err != nil {
			return nil, 0, err
		}
	}
	return items, total, nil
}

// All is Walk as an iterator.
func (l List[P, T, K]) All(ctx context.Context, client *transport.Client, opts []transport.Option) iter.Seq2[T, error] {
	return Sequence(func(yield func(T) bool) error { return l.Walk(ctx, client, opts, yield) })
}

// Walk is for an All method that has to prepare its list anew for each loop.
// It yields every item, and applies the filters itself. It fails if one is beyond both it and the server.
// It fetches one page before it prefetches any.
func (l List[P, T, K]) Walk(ctx context.Context, client *transport.Client, opts []transport.Option, yield func(T) bool) error {
	if err := l.check(); err != nil {
		return err
	}
	config, err := client.Config(opts)
	if err != nil {
		return err
	}
	for _, f := range l.Filters {
		if !f.Set || f.Keep != nil {
			continue
		}
		if err := l.probe(ctx, f, opts); err != nil {
			return err
		}
	}
	if err := l.checkNewer(ctx, opts); err != nil {
		return err
	}
	walk := Walk[T, K]{Page: l.Page, Count: l.Count, Prefetch: config.Prefetch, Key: l.Key}
	walk.Fetch = func(ctx context.Context, page, count int64) (*Page[T], error) {
		items, total, err := l.Fetch(ctx, l.Params, page, count, opts)
		return &Page[T]{Items: items, Total: total}, err
	}
	return walk.Run(ctx, func(item T) bool { return l.Filters.Reject(item) || yield(item) })
}

// probe asks for a value that nothing matches, since a server has no other way of telling what build it is.
func (l List[P, T, K]) probe(ctx context.Context, f Filter[P, T], opts []transport.Option) error {
	params := l.Params
	f.MatchNothing(&params)
	items, _, err := l.Fetch(ctx, params, 0, 1, transport.Lookup(opts))
	if errors.Is(err, refusal.ErrRejected) {
		return nil // a server that rejects the value has read the field
	}
	if err != nil || len(items) == 0 {
		return err
	}
	return IgnoredError(f.Name, f.Keep != nil)
}
