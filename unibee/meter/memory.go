package meter

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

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

type memoryEntry struct {
	Entry
	name  string
	rooms map[string]int64
	fresh time.Time
}

func (t *memoryTable) Add(_ context.Context, use Use) (Verdict, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.find(use.Name)
	room, found := e.rooms[use.Metric]
	switch fits := e.Unsent[use.Metric]+use.Amount <= room; {
	case !found || !use.FreshAt.Before(e.fresh):
		return Ask, nil
	case room == NoRoom:
		return NoSubscription, nil
	case !fits && room < MaxUnsent:
		return OverLimit, nil
	case !fits:
		return Overflow, nil
	}
	e.Unsent[use.Metric] += use.Amount
	if e.Due.IsZero() {
		t.place(e, use.Due)
	}
	return Allowed, nil
}

func (t *memoryTable) Load(_ context.Context, name string) (Entry, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	entry := t.find(name).Entry
	entry.Unsent = maps.Clone(entry.Unsent)
	return entry, nil
}

func (t *memoryTable) Save(_ context.Context, change Change) (bool, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.find(change.Name)
	unsent := map[string]int64{}
	for metric, amount := range e.Unsent {
		if left := amount - change.Settled[metric]; left > 0 {
			unsent[metric] = left
		}
	}
	if e.Version != change.Old || change.Due.IsZero() && len(unsent) > 0 {
		return false, nil
	}
	e.Version, e.Data, e.Unsent, e.rooms, e.fresh = change.New, change.Data, unsent, change.Rooms, change.Fresh
	t.place(e, change.Due)
	return true, nil
}

func (t *memoryTable) Queue(_ context.Context, limit int) ([]Queued, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	var first []Queued
	for _, e := range t.queue[:min(cmp.Or(limit, len(t.queue)), len(t.queue))] {
		first = append(first, Queued{e.name, e.Due})
	}
	return first, nil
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
	if !e.Due.IsZero() {
		at := t.position(e)
		t.queue = slices.Delete(t.queue, at, at+1)
		delete(t.queued, e.name)
	}
	e.Due = due.Round(0) // times with and without a monotonic reading have no common order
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
		return cmp.Or(a.Due.Compare(b.Due), strings.Compare(a.name, b.name))
	})
	return at
}
