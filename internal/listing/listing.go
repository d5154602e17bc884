// Package listing derives the List and All methods of a paged list from one description of it.
package listing

import (
	"context"
	"iter"
	"net/http"
	"reflect"
	"slices"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Of describes one call of a list whose params are P, items T and keys K.
type Of[P, T any, K comparable] struct {
	Transport *transport.Client
	// Params are the caller's. They have the fields Page and Count.
	Params P
	// Fetch gets one page, as the server gives it.
	Fetch func(context.Context, P, ...transport.Option) (items []T, total int64, err error)
	// Key identifies an item.
	Key func(T) K
	// Filters are those that not every server applies.
	Filters Filters[P, T]
	// Prepare, if set, rewrites the params before the first request.
	Prepare func(context.Context, *P, []transport.Option) error
	// First, if set, gets the first page in place of Fetch, and may rewrite the params for the rest.
	First func(context.Context, *P, []transport.Option) (items []T, total int64, err error)
}

// Page returns one page, or an error if the server has not applied a filter that would have changed it.
func (l Of[P, T, K]) Page(ctx context.Context, opts []transport.Option) (*paging.Page[T], error) {
	if err := l.begin(ctx, opts); err != nil {
		return nil, err
	}
	for f := range l.Filters.inUse() {
		if f.ForPage != nil {
			if err := f.ForPage(ctx, &l.Params, opts); err != nil {
				return nil, err
			}
		}
	}
	page, err := l.firstPage(ctx, opts)
	if err != nil {
		return nil, err
	}
	for f := range l.Filters.inUse() {
		if f.None != nil && !f.changesNothing(page) {
			if err := l.obeys(ctx, f, opts); err != nil {
				return nil, err
			}
		}
	}
	return page, nil
}

// All walks the list and applies the filters itself. It fails if one is beyond both it and the server.
func (l Of[P, T, K]) All(ctx context.Context, opts []transport.Option) iter.Seq2[T, error] {
	return paging.Sequence(func(yield func(T) bool) error { return l.walk(ctx, opts, yield) })
}

func (l Of[P, T, K]) walk(ctx context.Context, opts []transport.Option, yield func(T) bool) error {
	config, err := l.Transport.Config(opts)
	if err != nil {
		return err
	}
	for f := range l.Filters.inUse() {
		if f.Omit != nil {
			f.Omit(&l.Params)
		}
	}
	if err := l.begin(ctx, opts); err != nil {
		return err
	}
	for f := range l.Filters.inUse() {
		if f.Keep == nil {
			if err := l.obeys(ctx, f, opts); err != nil {
				return err
			}
		}
	}
	number, count := pageFields(&l.Params)
	pager := paging.Walk[T, K]{Page: *number, Count: *count, Prefetch: config.Prefetch, Key: l.Key}
	pager.Fetch = func(ctx context.Context, number, count int64) (*paging.Page[T], error) {
		if l.First != nil { // no page is prefetched until this one has come
			l.Params = AtPage(l.Params, number, count)
			return l.firstPage(ctx, opts)
		}
		return pageOf(l.Fetch(ctx, AtPage(l.Params, number, count), opts...))
	}
	return pager.Run(ctx, func(item T) bool { return l.Filters.Reject(item) || yield(item) })
}

func (l *Of[P, T, K]) begin(ctx context.Context, opts []transport.Option) error {
	if l.Prepare == nil {
		return nil
	}
	return l.Prepare(ctx, &l.Params, opts)
}

func (l *Of[P, T, K]) firstPage(ctx context.Context, opts []transport.Option) (*paging.Page[T], error) {
	if first := l.First; first != nil {
		l.First = nil
		return pageOf(first(ctx, &l.Params, opts))
	}
	return pageOf(l.Fetch(ctx, l.Params, opts...))
}

// obeys asks for a value that nothing matches, since a server has no other way of telling what build it is.
func (l Of[P, T, K]) obeys(ctx context.Context, f Filter[P, T], opts []transport.Option) error {
	f.None(&l.Params)
	items, _, err := l.Fetch(ctx, AtPage(l.Params, 0, 1), append(slices.Clip(opts), transport.Aside)...)
	return Ignored(f.Name, f.Keep != nil, len(items) > 0, err)
}

// AtPage returns the params for another page.
func AtPage[P any](params P, number, count int64) P {
	n, c := pageFields(&params)
	*n, *c = number, count
	return params
}

func pageFields(params any) (number, count *int64) {
	fields := reflect.ValueOf(params).Elem()
	return fields.FieldByName("Page").Addr().Interface().(*int64), fields.FieldByName("Count").Addr().Interface().(*int64)
}

// maxQueryIDs keeps a query far from the length at which the server answers HTTP 431.
const maxQueryIDs = 100

// Read is the call for a list that the server also gives by POST, which can carry any number of ids.
func Read(path string, params any, ids int) transport.Call {
	if ids > maxQueryIDs {
		return transport.Call{Method: http.MethodPost, Path: path, Request: params}
	}
	return transport.Call{Method: http.MethodGet, Path: path, Request: params}
}

func pageOf[T any](items []T, total int64, err error) (*paging.Page[T], error) {
	return &paging.Page[T]{Items: items, Total: total}, err
}
