package paging

import "fmt"

// tally is the evidence on whether a walk has seen everything.
type tally struct {
	pass      uint8
	fruitless int   // passes in a row that found nothing new
	yielded   int64 // in all passes
	highest   int64 // total, in all passes
	shrunk    bool  // the total has dropped at some time, so some of what was yielded may be gone

	// Of the present pass:
	first, last, peak int64   // total
	floor             int64   // the highest total that is known to be older than the next
	recent            []int64 // the totals of prefetched pages, which the server may have answered in any order
	dropped           bool
	rows, distinct    int64
	doubtful          int64 // rows that are new to the walk, and may have been added since the pass began
}

func (t *tally) begin() {
	t.pass++
	t.fruitless++
	t.dropped, t.rows, t.distinct, t.doubtful = false, 0, 0, 0
}

// see records the total that came with a page, ahead of that page's rows.
func (t *tally) see(total int64, firstPage bool, prefetch int) {
	if firstPage {
		t.shrunk = t.shrunk || total < t.peak
		t.first, t.peak, t.floor, t.recent = total, total, total, nil
	}
	if len(t.recent) > max(prefetch, 0) {
		t.floor, t.recent = max(t.floor, t.recent[0]), t.recent[1:]
	}
	if total < t.floor {
		t.shrunk, t.dropped = true, true
	}
	t.recent = append(t.recent, total)
	t.last, t.peak, t.highest = total, max(t.peak, total), max(t.highest, total)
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
		if t.doubtful < t.peak-t.first { // no more can have been added than the total has grown by
			t.doubtful++
		}
	}
	return lastPass == 0
}

// complete reports whether every row that was there when this pass began has been yielded.
// Rows added since are not owed, or a busy list would never end, and cannot stand in for missed ones.
func (t *tally) complete() bool {
	switch {
	case t.last < 0:
		return t.distinct == t.rows // with no total, a repeat is the only sign that rows have moved
	case !t.shrunk:
		return t.yielded-t.doubtful >= t.first
	case t.dropped:
		return false // a removal moves later rows onto pages that were already read
	case t.last == 0:
		return t.yielded >= t.highest // some lists report a database error as an empty success
	}
	return t.distinct-t.doubtful >= t.first
}

func (t *tally) hopeless() bool { return t.fruitless >= maxFruitlessPasses || t.pass >= maxPasses }

func (t *tally) shortfall() error {
	if t.last < 0 {
		return fmt.Errorf("unibee: %w: its rows kept moving between pages for %d passes", ErrIncomplete, t.pass)
	}
	return fmt.Errorf("unibee: %w: %d passes gave %d items, and the server has counted up to %d", ErrIncomplete, t.pass, t.yielded, t.highest)
}
