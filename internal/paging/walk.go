// Package paging walks a list that is paged by number and size, and whose rows can move between pages.
// It knows nothing of what is listed. docs/pagination.md says what it promises.
package paging

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
)

// ErrIncomplete ends a walk that cannot account for every item.
var ErrIncomplete = errors.New("the list could not be read completely")

// NoTotal is the total of a list that does not count its items.
const NoTotal = -1

// Page is one page, with the total of all pages.
type Page[T any] struct {
	Items []T
	Total int64
}

// Walk has the fields of unibee.Pager, which describes them.
type Walk[T any, K comparable] struct {
	Fetch       func(ctx context.Context, page, count int64) (*Page[T], error)
	Key         func(T) K
	Page, Count int64
	Prefetch    int
}

const (
	walkCount   = 100  // the page size of a walk
	serverCount = 20   // the page size that the server assumes
	repairCount = 1000 // the least page size of a repeated pass: a list that fits is read in one query
	repairShift = 37   // added to that for each pass, so that rows tied across a page break fall within a page

	// These make every walk end.
	maxPasses          = 16
	maxFruitlessPasses = 3
	maxUncountedPages  = 100_000 // of a list with no total
	growthAllowance    = 10_000  // a pass reads at most twice the first total, plus this
)

// Run reads the list in passes until one of them accounts for every item.
// It returns nil if that happened or if yield asked to stop.
func (p Walk[T, K]) Run(ctx context.Context, yield func(T) bool) error {
	p.Page = max(p.Page, 0)
	if p.Count <= 0 {
		p.Count = walkCount
		if p.Page > 0 {
			p.Count = serverCount // so that Page means what it means to List
		}
	}
	if p.Page > math.MaxInt64/p.Count {
		return fmt.Errorf("unibee: page %d of size %d is out of range", p.Page, p.Count)
	}

	seen := map[K]uint8{} // the last pass in which each key came
	repairSize := max(p.Count, repairCount)
	var t tally
	for t.begin(); ; t.begin() {
		stopped := false
		err := p.pass(ctx, &t, func(item T) bool {
			key := p.Key(item)
			last := seen[key]
			seen[key] = t.pass
			if !t.count(last) {
				return true
			}
			stopped = !yield(item)
			return !stopped
		})
		if stopped || err != nil || t.complete() {
			return err
		}
		if t.hopeless() {
			return t.shortfall()
		}
		if p.Page == 0 { // otherwise another size would move the start
			p.Count = max(repairSize+repairShift*int64(t.pass), repairSize) // unless that overflows
		}
	}
}

// pass reads the list from its first page to its last.
func (p Walk[T, K]) pass(ctx context.Context, t *tally, visit func(T) bool) error {
	ahead := newPrefetcher(ctx, p.Prefetch, func(ctx context.Context, page int64) (*Page[T], error) {
		return p.Fetch(ctx, page, p.Count)
	})
	defer ahead.stop()

	lastPage := p.Page // as far as is known
	var stale int64    // pages in a row with nothing new to this pass
	uncounted := false
	for n := p.Page; ; n++ {
		page, err := ahead.get(n, lastPage)
		if err != nil {
			return err
		}
		if page == nil {
			return errors.New("unibee: a Pager's Fetch returned neither a page nor an error")
		}
		totalLeftOut := page.Total == 0 && len(page.Items) > 0
		uncounted = uncounted || page.Total < 0 || totalLeftOut
		total := int64(NoTotal)
		if !uncounted {
			total = max(page.Total-p.Page*p.Count, 0)
			lastPage = (page.Total - 1) / p.Count
		}
		t.see(total, n == p.Page, p.Prefetch)

		before := t.distinct
		for _, item := range page.Items {
			if !visit(item) {
				return nil
			}
		}
		if stale++; t.distinct > before {
			stale = 0
		}

		// A short page is not the end: the server may cap the size, or filter after paging.
		switch {
		case len(page.Items) == 0, total >= 0 && t.rows >= total:
			return nil
		case total >= 0 && t.pass > 1 && t.complete():
			return nil // the repair has found what was missing
		case stale > t.distinct/p.Count+2:
			return nil // more repeats than moved rows can explain: the page number is ignored
		case total < 0 && n-p.Page >= maxUncountedPages:
			return fmt.Errorf("unibee: %w: its pages never end", ErrIncomplete)
		case total >= 0 && t.rows/2-growthAllowance/2 > t.first:
			return fmt.Errorf("unibee: %w: it grows as fast as it is read", ErrIncomplete)
		}
	}
}

// Sequence turns a walk into an iterator whose error comes last.
func Sequence[T any](walk func(yield func(T) bool) error) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		if err := walk(func(item T) bool { return yield(item, nil) }); err != nil {
			var zero T
			yield(zero, err)
		}
	}
}
