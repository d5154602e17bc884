package meter

import (
	"context"
	"time"
)

// Store is where meters keep their state. You need it and the types that it uses only to write a store of your own. The
// only decision that a store makes is the [Verdict] of [Table.Add]; the meter makes all others.
type Store interface {
	// Table returns the table with the given name. The name has only characters that [unibee.SafeID] can return.
	Table(name string) Table
}

// Table holds entries by name, and a queue of the entries that the meter has to work on, ordered by when each is due.
// Each method is atomic, and takes effect at most once even if it fails. An entry's name can hold any bytes, and times
// must be stored to the millisecond.
type Table interface {
	// Add decides the [Verdict] for a use. If that is Allowed, it adds the amount to the entry's unsent usage, and
	// queues the entry unless it is queued already. It leaves the entry's version as it is.
	Add(ctx context.Context, use Use) (Verdict, error)
	// Load returns an entry, or the zero Entry if there is none.
	Load(ctx context.Context, name string) (Entry, error)
	// Save applies a change, and reports whether it did. It applies nothing if the entry's version is not change.Old,
	// or if the change would take an entry that still has unsent usage out of the queue.
	Save(ctx context.Context, change Change) (bool, error)
	// Queue returns the first entries of the queue, the earliest first. A limit of 0 gives all.
	Queue(ctx context.Context, limit int) ([]Queued, error)
}

// BacklogTable is a [Table] that can tell [Meter.Stats] what it needs in one call.
type BacklogTable interface {
	Table
	// Backlog returns how many entries have unsent usage, and since when the oldest of it has waited.
	Backlog(ctx context.Context) (waiting int, since time.Time, err error)
}

const (
	// MaxUnsent is the largest amount of one metric that can wait to be sent for a customer. It is also the value in
	// [Change].Rooms for a metric with no limit. It keeps every sum exact in a float64.
	MaxUnsent int64 = 1e15
	// NoRoom is the value in [Change].Rooms for a metric for which the customer has no subscription.
	NoRoom int64 = -1
)

// Use asks a [Table] to count an amount.
type Use struct {
	// Name is the name of the entry, and Metric is the metric to count in it.
	Name, Metric string
	// Amount is from 1 to MaxUnsent+1.
	Amount int64
	// FreshAt is compared with the Fresh of the entry's last [Change]. Unless FreshAt is earlier, the verdict is Ask.
	FreshAt time.Time
	// Due is when the entry is due, if this use queues it.
	Due time.Time
	// At is the time of the use, for a [BacklogTable].
	At time.Time
}

// Verdict is a [Table]'s answer to a [Use]: the first of these constants that applies. A metric's room is its value in
// the Rooms of the entry's last [Change].
type Verdict int

// The verdicts. Their numbers are fixed.
const (
	Ask            Verdict = iota // Rooms lacks the metric, or FreshAt is not before Fresh
	NoSubscription                // the room is NoRoom
	Allowed                       // the unsent usage and the amount fit in the room
	OverLimit                     // they do not fit, and the room is under MaxUnsent
	Overflow                      // they do not fit, and the room is MaxUnsent
)

// Entry is what a [Table] holds under a name.
type Entry struct {
	// Version and Data are those of the last Save.
	Version string
	// Data is opaque to the table. Neither the table nor the meter modifies its bytes.
	Data []byte
	// Unsent holds, by metric, the amounts that Add has counted and that no [Change] has settled yet. It has no zero
	// values, and is the caller's own copy.
	Unsent map[string]int64
	// Due is zero unless the entry is queued.
	Due time.Time
	// Epoch is for a table that can lose its latest writes, as in a failover. It gets a new value whenever that may
	// have happened. Add then gives Ask for each entry until it has been saved again, which lets the meter keep new
	// usage apart from what it may have sent already. If a table leaves Epoch empty, nothing is billed twice after such
	// a loss, but some new usage can be lost.
	Epoch string
}

// Change is the argument of [Table.Save]. It replaces everything in an entry except its unsent usage.
type Change struct {
	// Name names the entry.
	Name string
	// Old is the version that Load returned. New is the version to store, which has never been used before.
	Old, New string
	// Data is stored as it is, for Load to return.
	Data []byte
	// Rooms holds each metric's room, which is the largest unsent amount that Add may allow.
	Rooms map[string]int64
	// Fresh is when Rooms expires.
	Fresh time.Time
	// Settled holds, by metric, the amounts to subtract from the unsent usage.
	Settled map[string]int64
	// Due is the time for which the entry is queued. If it is zero, the entry is taken out of the queue.
	Due time.Time
	// Keep is how long the entry is worth keeping, or 0 for ever. A table may drop an entry at any time, unless it is
	// queued.
	Keep time.Duration
	// Epoch, unless it is empty, is the epoch that Load returned. If the table's epoch has changed since, Save applies
	// nothing.
	Epoch string
	// SentUpTo, unless it is zero, tells a [BacklogTable] that no unsent usage is older.
	SentUpTo time.Time
}

// Queued is a place in a [Table]'s queue.
type Queued struct {
	// Name names the entry.
	Name string
	// Due is when it is to be worked on.
	Due time.Time
}
