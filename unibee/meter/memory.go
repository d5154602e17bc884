package meter

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"time"
	"unique"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

// memoryStore is the default store. Its value is how many entries a table keeps outside its queue.
// It serves one meter, which opens each table once.
type memoryStore int

func (size memoryStore) Table(string) Table {
	idle, _ := simplelru.NewLRU[string, *memoryEntry](int(size), nil) // which fails only for a size under 1
	return &memoryTable{idle: idle, queued: map[string]*memoryEntry{}}
}

// memoryTable has each entry either in idle, from which it can be evicted, or in both queued and queue.
type memoryTable struct {
	mu     sync.Mutex
	idle   *simplelru.LRU[string, *memoryEntry]
	queued map[string]*memoryEntry
	queue  []*memoryEntry // in order
}

// memoryEntry has first what Add reads. With many customers, Add's time goes to fetching memory.
type memoryEntry struct {
	counts     []count // a slice, since a map for each customer takes several more fetches
	fresh, due time.Time
	near       [2]count // holds the counts, unless there are more

	since         time.Time // of the oldest unsent usage
	name, version string
	data          []byte
}

type count struct {
	metric            unique.Handle[string]
	known             bool
	remaining, unsent int64
}

func (t *memoryTable) Add(_ context.Context, use Use) (Verdict, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.find(use.Name)
	i := slices.IndexFunc(e.counts, func(c count) bool { return c.known && c.metric.Value() == use.Metric })
	if i < 0 || !use.FreshAt.Before(e.fresh) {
		return Ask, nil
	}
	c := &e.counts[i]
	switch fits := c.unsent+use.Amount <= c.remaining; {
	case c.remaining == NoRoom:
		return NoSubscription, nil
	case !fits && c.remaining < MaxUnsent:
		return OverLimit, nil
	case !fits:
		return Overflow, nil
	}
	if c.unsent == 0 && e.since.IsZero() {
		e.since = use.At
	}
	c.unsent += use.Amount
	if e.due.IsZero() {
		t.place(e, use.Due)
	}
	return Allowed, nil
}

func (t *memoryTable) Load(_ context.Context, name string) (Entry, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.find(name)
	return Entry{Version: e.version, Data: e.data, Unsent: e.unsent(nil), Due: e.due}, nil
}

func (t *memoryTable) Save(_ context.Context, change Change) (bool, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.find(change.Name)
	unsent := e.unsent(change.Settled)
	strandsUsage := change.Due.IsZero() && len(unsent) > 0
	if e.version != change.Old || strandsUsage {
		return false, nil
	}
	e.since = later(e.since, change.SentUpTo)
	if len(unsent) == 0 {
		e.since = time.Time{}
	}
	e.version, e.data, e.fresh, e.counts = change.New, change.Data, change.Fresh, e.near[:0]
	for metric, remaining := range change.Rooms {
		e.counts = append(e.counts, count{unique.Make(metric), true, remaining, unsent[metric]})
		delete(unsent, metric)
	}
	for metric, amount := range unsent {
		e.counts = append(e.counts, count{unique.Make(metric), false, 0, amount})
	}
	t.place(e, change.Due)
	return true, nil
}

// unsent returns what is left after settling some amounts.
func (e *memoryEntry) unsent(settled map[string]int64) map[string]int64 {
	unsent := map[string]int64{}
	for _, c := range e.counts {
		if left := c.unsent - settled[c.metric.Value()]; left > 0 {
			unsent[c.metric.Value()] = left
		}
	}
	return unsent
}

func (t *memoryTable) Queue(_ context.Context, limit int) ([]Queued, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	var first []Queued
	for _, e := range t.queue[:min(cmp.Or(limit, len(t.queue)), len(t.queue))] {
		first = append(first, Queued{e.name, e.due})
	}
	return first, nil
}

func (t *memoryTable) Backlog(context.Context) (waiting int, since time.Time, err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, e := range t.queue {
		if e.since.IsZero() {
			continue
		}
		if waiting++; waiting == 1 || e.since.Before(since) {
			since = e.since
		}
	}
	return waiting, since, nil
}

// find returns a new entry, which is not in the table yet, if there is none.
func (t *memoryTable) find(name string) *memoryEntry {
	if e, found := t.queued[name]; found {
		return e
	}
	if e, found := t.idle.Get(name); found {
		return e
	}
	return &memoryEntry{name: strings.Clone(name)} // the name may be a piece of a large request
}

// place moves an entry within the queue, into it or out of it.
func (t *memoryTable) place(e *memoryEntry, due time.Time) {
	if !e.due.IsZero() {
		at := t.position(e)
		t.queue = slices.Delete(t.queue, at, at+1)
		delete(t.queued, e.name)
	}
	e.due = due.Round(0) // times with and without a monotonic reading have no common order
	if due.IsZero() {
		t.idle.Add(e.name, e)
		return
	}
	t.idle.Remove(e.name)
	t.queued[e.name] = e
	t.queue = slices.Insert(t.queue, t.position(e), e)
}

func (t *memoryTable) position(e *memoryEntry) int {
	at, _ := slices.BinarySearchFunc(t.queue, e, func(a, b *memoryEntry) int {
		return cmp.Or(a.due.Compare(b.due), strings.Compare(a.name, b.name))
	})
	return at
}
