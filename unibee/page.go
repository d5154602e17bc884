package unibee

import (
	"context"
	"iter"
	"net/http"
	"reflect"

	"github.com/unibeego/unibee-go/internal/transport"
)

// NoTotal is the Total of a page whose endpoint does not count its items.
const NoTotal = -1

// Page is one page of a list.
type Page[T any] struct {
	// Items is empty past the end of the list.
	Items []T
	// Total is how many items match on all pages together, or NoTotal.
	Total int64
}

// Pager walks a list that is paged by number and size. It is the engine behind every All method,
// and serves the paged endpoints of Client.API as well.
//
// UniBee sorts by the second with no tie-breaker, and pages by offset, so rows can repeat or go
// missing between pages. A Pager yields each key once. If the count of distinct keys falls short
// of the server's total, or the total drops, it reads the list again in larger pages and yields
// what it missed, out of order. If that does not help either, it ends with [ErrIncomplete].
//
// Items that are added during a walk can come too. So a loop that adds to the list that it reads,
// as by copying each plan, must collect the items first.
type Pager[T any, K comparable] struct {
	// Fetch gets one page, counted from 0. With Prefetch it is called from several goroutines.
	Fetch func(ctx context.Context, page, count int64) (*Page[T], error)
	// Key identifies an item.
	Key func(T) K
	// Page is the page to start at.
	Page int64
	// Count is the size of a page. With 0 it is 100, or the server's usual 20 if Page is set.
	Count int64
	// Prefetch is how many pages may be requested ahead of the loop that reads them.
	Prefetch int
}

// All returns an iterator over the items. Nothing is fetched before the loop starts, and each loop
// starts afresh. An error comes last, with a zero item. No goroutine outlives the loop.
func (p Pager[T, K]) All(ctx context.Context) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		if err := p.walk(ctx, func(item T) bool { return yield(item, nil) }); err != nil {
			var zero T
			yield(zero, err)
		}
	}
}

// all builds an All method from a List method. The params must have the fields Page and Count.
func all[P, T any, K comparable](
	ctx context.Context, s *service, list lister[P, T], params P, opts []Option, key func(T) K,
) iter.Seq2[T, error] {
	config, err := s.transport.Config(opts)
	page, count := paging(&params)
	// Walking pointers lets all lists share one compiled Pager, which keeps the build quick.
	pager := Pager[*T, K]{
		Page: *page, Count: *count, Prefetch: deref(config).Prefetch, Key: func(item *T) K { return key(*item) },
		Fetch: func(ctx context.Context, n, size int64) (*Page[*T], error) {
			own := params
			page, count := paging(&own)
			*page, *count = n, size
			return pointers(list(ctx, own, opts...))
		},
	}
	return func(yield func(T, error) bool) {
		err := err
		if err == nil {
			err = pager.walk(ctx, func(item *T) bool { return yield(*item, nil) })
		}
		if err != nil {
			var zero T
			yield(zero, err)
		}
	}
}

func pointers[T any](page *Page[T], err error) (*Page[*T], error) {
	if err != nil {
		return nil, err
	}
	items := make([]*T, len(page.Items))
	for i := range items {
		items[i] = &page.Items[i]
	}
	return &Page[*T]{Items: items, Total: page.Total}, nil
}

// wholeList is a page size that takes a short list in one request.
const wholeList = 100_000

// maxQueryIDs keeps a query far from the length at which the server answers HTTP 431.
const maxQueryIDs = 100

// read is the call for a list that the server also gives by POST, which can carry any number of ids.
func read(path string, params any, ids int) transport.Call {
	if ids > maxQueryIDs {
		return transport.Call{Method: http.MethodPost, Path: path, Request: params}
	}
	return transport.Call{Method: http.MethodGet, Path: path, Request: params}
}

func collect[T any](seq iter.Seq2[T, error]) (items []T, err error) {
	for item, err := range seq {
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}

func paging(params any) (page, count *int64) {
	fields := reflect.ValueOf(params).Elem()
	return fields.FieldByName("Page").Addr().Interface().(*int64), fields.FieldByName("Count").Addr().Interface().(*int64)
}

// deref gives a key function something to read when the server has sent a null for a row's object.
func deref[T any](object *T) *T {
	if object == nil {
		return new(T)
	}
	return object
}
