package meter

import (
	"context"
	"time"
)

// Store is where meters keep their state. It decides nothing but what [Table.Add] describes.
type Store interface {
	// Table returns the table of a name, which has only the characters of [unibee.SafeID].
	Table(name string) Table
}

// Table holds entries by name, and a queue of those that have work due. Each method is atomic, and takes
// effect at most once even if it fails. Names are any bytes, and times need to be kept to the millisecond.
type Table interface {
	// Add counts a use if the verdict is Allowed. It then queues the entry, unless it is queued already.
	// It leaves the entry's version as it is.
	Add(ctx context.Context, use Use) (Verdict, error)
	// Load returns an entry, or the zero Entry if there is none.
	Load(ctx context.Context, name string) (Entry, error)
	// Save makes a change, and reports whether it did. It does not if the entry's version is not change.Old,
	// or if the change would leave unsent usage out of the queue.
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
	// MaxUnsent is the most of one metric that can wait to be sent for a customer, and the room of a metric
	// with no limit. It keeps every sum exact in a float64.
	MaxUnsent int64 = 1e15
	// NoRoom is the room of a metric for which the customer has no subscription.
	NoRoom int64 = -1
)

// Use asks a [Table] to count an amount.
type Use struct {
	// Name and Metric say which count it is.
	Name, Metric string
	// Amount is from 1 to MaxUnsent+1.
	Amount int64
	// FreshAt is the time at which the entry must be fresh.
	FreshAt time.Time
	// Due is when the entry is due, if this use queues it.
	Due time.Time
	// At is the time of the use, for a [BacklogTable].
	At time.Time
}

// Verdict is a [Table]'s answer to a [Use]: the first of these that applies.
type Verdict int

// The verdicts. Their numbers are fixed.
const (
	Ask            Verdict = iota // the entry has no room for the metric, or FreshAt is not before its Fresh
	NoSubscription                // the room is NoRoom
	Allowed                       // the unsent usage and the amount fit in the room
	OverLimit                     // the room is under MaxUnsent
	Overflow                      // the room is MaxUnsent
)

// Entry is what a [Table] holds under a name.
type Entry struct {
	// Version and Data are those of the last Save.
	Version string
	// Data is the meter's own. Neither side changes its bytes.
	Data []byte
	// Unsent has, by metric, what has been added and not settled. It has no zeros, and is the caller's own copy.
	Unsent map[string]int64
	// Due is zero unless the entry is queued.
	Due time.Time
	// Epoch is for a table that can lose its latest writes, as in a failover. It gets a new value whenever that
	// may have happened. Add then gives Ask for each entry until it has been saved again, which lets the meter
	// keep new usage apart from what it may have sent already. A table that leaves it empty bills nothing
	// twice after such a loss, but can lose some new usage.
	Epoch string
}

// Change replaces all of an entry but its unsent usage.
type Change struct {
	// Name names the entry.
	Name string
	// Old is the version that was loaded. New has never been used.
	Old, New string
	// Data comes back from Load.
	Data []byte
	// Rooms has, by metric, the most that may be unsent.
	Rooms map[string]int64
	// Fresh is when the rooms stop being good.
	Fresh time.Time
	// Settled is taken off the unsent usage.
	Settled map[string]int64
	// Due queues the entry, or if it is zero takes it out of the queue.
	Due time.Time
	// Keep is how long the entry is of use, or 0 for ever. A table may drop an entry at any time, unless it is queued.
	Keep time.Duration
	// Epoch, unless it is empty, is the one that was loaded. The change is not made in another.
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
