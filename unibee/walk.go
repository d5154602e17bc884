package unibee

import (
	"context"
	"errors"
	"fmt"
	"math"
)

const (
	walkCount   = 100  // the page size of a walk
	serverCount = 20   // the page size that the server assumes
	repairCount = 1000 // the page size of a repeated pass: a list that fits is read in one query

	// These make every walk end.
	maxPasses          = 16
	maxFruitlessPasses = 3
	maxUncountedPages  = 100_000 // of a list with no total
	growthAllowance    = 10_000  // a pass reads at most twice the first total, plus this
)

// walk reads the list in passes until one of them accounts for every item.
// It returns nil if that happened or if yield asked to stop.
func (p Pager[T, K]) walk(ctx context.Context, yield func(T) bool) error {
	if p.Fetch == nil || p.Key == nil {
		return errors.New("unibee: a Pager needs both Fetch and Key")
	}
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
			p.Count = max(p.Count, repairCount) + int64(t.pass) - 1 // and each size moves the page breaks
		}
	}
}

// pass reads the list from its first page to its last.
func (p Pager[T, K]) pass(ctx context.Context, t *tally, visit func(T) bool) error {
	ahead := newPrefetcher(ctx, p.Prefetch, func(ctx context.Context, page int64) (*Page[T], error) {
		return p.Fetch(ctx, page, p.Count)
	})
	defer ahead.stop()

	lastPage := p.Page // as far as is known
	var stale int64    // pages in a row with nothing new to this pass
	for n := p.Page; ; n++ {
		page, err := ahead.get(n, lastPage)
		if err != nil {
			return err
		}
		if page == nil {
			return errors.New("unibee: a Pager's Fetch returned neither a page nor an error")
		}
		total := page.Total
		if total >= 0 {
			total = max(total-p.Page*p.Count, 0)
			lastPage = (page.Total - 1) / p.Count
		}
		t.see(total, n == p.Page)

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
		case total >= 0 && t.pass > 1 && !t.changed && t.complete():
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

// tally is the evidence on whether a walk has seen everything.
type tally struct {
	pass      uint8
	fruitless int   // passes in a row that found nothing new
	yielded   int64 // in all passes
	highest   int64 // total, in all passes
	changed   bool  // the total has not always been the same

	// Of the present pass:
	first, last    int64 // total
	dropped        bool
	rows, distinct int64
}

func (t *tally) begin() {
	t.pass++
	t.fruitless++
	t.dropped, t.rows, t.distinct = false, 0, 0
}

func (t *tally) see(total int64, firstPage bool) {
	t.changed = t.changed || total != t.last && (!firstPage || t.pass > 1)
	if firstPage {
		t.first = total
	} else if total < t.last {
		t.dropped = true
	}
	t.last, t.highest = total, max(t.highest, total)
}

// count records a row whose key last came in the given pass, and reports whether it is new to the walk.
func (t *tally) count(lastPass uint8) bool {
	t.rows++
	if lastPass != t.pass {
		t.distinct++
	}
	if lastPass == 0 {
		t.yielded++
		t.fruitless = 0
	}
	return lastPass == 0
}

func (t *tally) complete() bool {
	switch {
	case t.last < 0:
		return t.distinct == t.rows // with no total, a repeat is the only sign that rows have moved
	case !t.changed:
		return t.yielded >= t.last
	case t.dropped:
		return false // a removal moves later rows onto pages that were already read
	case t.last == 0:
		return t.yielded >= t.highest // some lists report a database error as an empty success
	case t.pass == 1:
		return t.distinct >= t.last
	}
	return t.distinct >= t.first // rows added during a repair are not owed, or a busy list would never end
}

func (t *tally) hopeless() bool { return t.fruitless >= maxFruitlessPasses || t.pass >= maxPasses }

func (t *tally) shortfall() error {
	if t.last < 0 {
		return fmt.Errorf("unibee: %w: its rows kept moving between pages for %d passes", ErrIncomplete, t.pass)
	}
	return fmt.Errorf("unibee: %w: %d passes gave %d items, and the server has counted up to %d", ErrIncomplete, t.pass, t.yielded, t.highest)
}
