package unibee

import (
	"context"
	"errors"
	"iter"

	"github.com/unibeego/unibee-go/internal/paging"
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

// Pager iterates over a list that is paged by page number and page size. Use it for the paged endpoints that only
// Client.API has. The services' All methods need no Pager, but they behave as described here.
//
// UniBee sorts by timestamps in whole seconds with no tie-breaker, and pages by offset, so items can repeat or go
// missing between pages. A Pager yields each key once. If it has seen fewer distinct keys than the server's total, or
// the total drops, it reads the list again in larger pages and yields the items that it missed, out of order. If items
// are still missing, it ends with [ErrIncomplete].
//
// Items that are created during the loop may be yielded too. So a loop that adds to the list that it reads, for example
// by copying each plan, must collect the items first.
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

// All returns an iterator over the items. Nothing is fetched before the loop starts, and each loop starts afresh. An
// error is yielded with a zero item, and ends the loop. No goroutine outlives the loop.
func (p Pager[T, K]) All(ctx context.Context) iter.Seq2[T, error] {
	return paging.Sequence(func(yield func(T) bool) error { return p.walk(ctx, yield) })
}

func (p Pager[T, K]) walk(ctx context.Context, yield func(T) bool) error {
	if p.Fetch == nil || p.Key == nil {
		return errors.New("unibee: a Pager needs both Fetch and Key")
	}
	fetch := func(ctx context.Context, number, count int64) (*paging.Page[T], error) {
		page, err := p.Fetch(ctx, number, count)
		return (*paging.Page[T])(page), err
	}
	return paging.Walk[T, K]{Fetch: fetch, Key: p.Key, Page: p.Page, Count: p.Count, Prefetch: p.Prefetch}.Run(ctx, yield)
}

func newPage[T any](items []T, total int64, err error) (*Page[T], error) {
	if err != nil {
		return nil, err
	}
	return &Page[T]{Items: items, Total: total}, nil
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
