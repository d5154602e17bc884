package paging

import (
	"context"
	"sync"
)

// prefetcher gets consecutive pages, requesting up to depth of them ahead of the one asked for.
type prefetcher[P any] struct {
	ctx     context.Context
	cancel  context.CancelFunc
	depth   int
	fetch   func(ctx context.Context, page int64) (P, error)
	pending []chan fetched[P] // for the page asked for next, and those after it
	running sync.WaitGroup
}

type fetched[P any] struct {
	page P
	err  error
}

func newPrefetcher[P any](ctx context.Context, depth int, fetch func(context.Context, int64) (P, error)) *prefetcher[P] {
	ctx, cancel := context.WithCancel(ctx)
	return &prefetcher[P]{ctx: ctx, cancel: cancel, depth: depth, fetch: fetch}
}

// get returns page n, which must follow the previous one. It requests nothing ahead beyond lastPage.
func (f *prefetcher[P]) get(n, lastPage int64) (P, error) {
	if f.depth <= 0 {
		return f.fetch(f.ctx, n)
	}
	for next := n + int64(len(f.pending)); next == n || (next <= lastPage && len(f.pending) <= f.depth); next++ {
		result := make(chan fetched[P], 1)
		f.pending = append(f.pending, result)
		f.running.Go(func() {
			page, err := f.fetch(f.ctx, next)
			result <- fetched[P]{page, err}
		})
	}
	result := <-f.pending[0]
	f.pending = f.pending[1:]
	return result.page, result.err
}

// stop abandons the requests in flight and waits for them to return.
func (f *prefetcher[P]) stop() {
	f.cancel()
	f.running.Wait()
}
