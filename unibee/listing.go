package unibee

import (
	"context"
	"iter"
	"net/http"
	"reflect"

	"github.com/unibeego/unibee-go/internal/transport"
)

// listing describes one call of a paged list. Its List method is page, and its All method is all.
type listing[P, T any, K comparable] struct {
	transport *transport.Client
	// params are the caller's. They have the fields Page and Count.
	params P
	// fetch gets one page, as the server gives it.
	fetch func(context.Context, P, ...Option) (*Page[T], error)
	// key identifies an item.
	key func(T) K
	// filters are those that not every server applies.
	filters filters[P, T]
	// prepare, if set, rewrites the params before the first request.
	prepare func(context.Context, *P, []Option) error
	// first, if set, gets the first page in place of fetch, and may rewrite the params for the rest.
	first func(context.Context, *P, []Option) (*Page[T], error)
}

// page returns one page, or an error if the server has not applied a filter that would have changed it.
func (l listing[P, T, K]) page(ctx context.Context, opts []Option) (*Page[T], error) {
	if err := l.begin(ctx, opts); err != nil {
		return nil, err
	}
	for f := range l.filters.inUse() {
		if f.forPage != nil {
			if err := f.forPage(ctx, &l.params, opts); err != nil {
				return nil, err
			}
		}
	}
	page, err := l.firstPage(ctx, opts)
	if err != nil {
		return nil, err
	}
	for f := range l.filters.inUse() {
		if f.none != nil && !f.changesNothing(page) {
			if err := l.obeys(ctx, f, opts); err != nil {
				return nil, err
			}
		}
	}
	return page, nil
}

// all walks the list and applies the filters itself. It fails if one is beyond both it and the server.
func (l listing[P, T, K]) all(ctx context.Context, opts []Option) iter.Seq2[T, error] {
	return sequence(func(yield func(T) bool) error { return l.walk(ctx, opts, yield) })
}

func (l listing[P, T, K]) walk(ctx context.Context, opts []Option, yield func(T) bool) error {
	config, err := l.transport.Config(opts)
	if err != nil {
		return err
	}
	for f := range l.filters.inUse() {
		if f.omit != nil {
			f.omit(&l.params)
		}
	}
	if err := l.begin(ctx, opts); err != nil {
		return err
	}
	for f := range l.filters.inUse() {
		if f.keep == nil {
			if err := l.obeys(ctx, f, opts); err != nil {
				return err
			}
		}
	}
	number, count := pageFields(&l.params)
	pager := Pager[T, K]{Page: *number, Count: *count, Prefetch: config.Prefetch, Key: l.key}
	pager.Fetch = func(ctx context.Context, number, count int64) (*Page[T], error) {
		if l.first != nil { // no page is prefetched until this one has come
			l.params = atPage(l.params, number, count)
			return l.firstPage(ctx, opts)
		}
		return l.fetch(ctx, atPage(l.params, number, count), opts...)
	}
	return pager.walk(ctx, func(item T) bool { return l.filters.reject(item) || yield(item) })
}

func (l *listing[P, T, K]) begin(ctx context.Context, opts []Option) error {
	if l.prepare == nil {
		return nil
	}
	return l.prepare(ctx, &l.params, opts)
}

func (l *listing[P, T, K]) firstPage(ctx context.Context, opts []Option) (*Page[T], error) {
	if first := l.first; first != nil {
		l.first = nil
		return first(ctx, &l.params, opts)
	}
	return l.fetch(ctx, l.params, opts...)
}

// obeys asks for a value that nothing matches, since a server has no other way of telling what build it is.
func (l listing[P, T, K]) obeys(ctx context.Context, f filter[P, T], opts []Option) error {
	f.none(&l.params)
	page, err := l.fetch(ctx, atPage(l.params, 0, 1), aside(opts)...)
	return ignored(f.name, f.keep != nil, len(deref(page).Items), err)
}

func atPage[P any](params P, number, count int64) P {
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

// read is the call for a list that the server also gives by POST, which can carry any number of ids.
func read(path string, params any, ids int) transport.Call {
	if ids > maxQueryIDs {
		return transport.Call{Method: http.MethodPost, Path: path, Request: params}
	}
	return transport.Call{Method: http.MethodGet, Path: path, Request: params}
}
