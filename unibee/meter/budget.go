package meter

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

const (
	budgetEntry = "budget"
	// maxSkew is how far apart the clocks of the processes may be.
	maxSkew = 5 * time.Second
	// maxRaces is how often a process tries to store a reservation. After that it makes its request unrecorded,
	// because a process that is far from the store can lose to nearer ones for ever.
	maxRaces = 6
)

// portion is a part of the budget that callers can take ahead of the sender.
type portion struct {
	fraction float64 // of the budget
	burst    int     // how many requests can go at once after a quiet time
}

// The sender has what these leave. The first two use one line of slots, and so do not add up.
var (
	sparePortion  = portion{fraction: 0.25, burst: 2} // to renew a snapshot that could serve on
	neededPortion = portion{fraction: 0.7, burst: 8}  // for a customer without one
	urgentPortion = portion{fraction: 0.2, burst: 3}  // for a customer who is known to have changed
)

// slots has the times of the next free requests. As JSON it is a stored format.
type slots struct {
	Any      time.Time `json:"any"`             // the sender waits for this, and callers move it too
	Borrowed time.Time `json:"borrowed"`        // of the spare and the needed portion
	Urgent   time.Time `json:"urgent,omitzero"` // of the urgent portion
	At       time.Time `json:"at,omitzero"`     // when they were written
}

// claim takes a slot by changing next, and returns the slot's time.
type claim func(next *slots, now time.Time) (at time.Time, granted bool)

// budget spaces the requests of all the meters that share a table. A request reserves the next free slot and
// waits for it, so requests go in the order in which they came, wherever they came from.
type budget struct {
	table   Table
	gap     time.Duration
	maxWait time.Duration
	sending gate // held by the one job of this process that waits for a slot

	reserving gate // guards the rest
	last      slots
	behind    time.Duration // how far this clock is behind the fastest, by which all processes go
}

func newBudget(table Table, perSecond float64, maxWait time.Duration) *budget {
	return &budget{table: table, gap: time.Duration(float64(time.Second) / perSecond), maxWait: maxWait, sending: newGate(), reserving: newGate()}
}

// waitToSend returns when the sender may make a request.
func (b *budget) waitToSend(ctx context.Context) error {
	if err := b.sending.enter(ctx); err != nil {
		return err
	}
	defer b.sending.leave()
	// It lets the reserved slots pass before it reserves its own. Meters of the first release take only a slot
	// that is free now, and would otherwise never find one.
	free, err := b.nextFree(ctx)
	if err != nil {
		return err
	}
	if !wait.Sleep(ctx, time.Until(free)) {
		return ctx.Err()
	}
	return b.take(ctx, func(next *slots, now time.Time) (time.Time, bool) {
		at := later(next.Any, now)
		gap := b.gap
		if callersQueue := b.slotOf(neededPortion, next.Borrowed, at).Sub(at) > b.gapOf(neededPortion); callersQueue {
			gap = b.gapOf(portion{fraction: 1 - neededPortion.fraction})
		}
		next.Any = at.Add(gap)
		return at, true
	})
}

// waitToLookUp returns when a caller may make a request, or at once with [ErrBusy] if that is too far off.
func (b *budget) waitToLookUp(ctx context.Context, urgent bool) error {
	return b.take(ctx, func(next *slots, now time.Time) (time.Time, bool) {
		line, part := &next.Borrowed, neededPortion
		if urgent && b.slotOf(urgentPortion, next.Urgent, now).Before(b.slotOf(part, *line, now)) {
			line, part = &next.Urgent, urgentPortion
		}
		at := b.borrow(next, line, part, now)
		return at, at.Sub(now) <= b.maxWait
	})
}

// takeSpare reports whether a caller may make a request now that they could do without.
func (b *budget) takeSpare(ctx context.Context) bool {
	return b.take(ctx, func(next *slots, now time.Time) (time.Time, bool) {
		at := b.borrow(next, &next.Borrowed, sparePortion, now)
		return at, !at.After(now)
	}) == nil
}

// borrow takes the next slot of a portion's line, at the sender's cost.
func (b *budget) borrow(next *slots, line *time.Time, part portion, now time.Time) time.Time {
	at := b.slotOf(part, *line, now)
	*line = later(*line, now).Add(b.gapOf(part))
	// The sender makes room for callers who queue when their time comes, and not now.
	if queued := part == neededPortion && at.Sub(now) > b.gapOf(part); !queued {
		next.Any = later(next.Any, now).Add(b.gap)
	}
	return at
}

func (b *budget) gapOf(part portion) time.Duration {
	return time.Duration(float64(b.gap) / part.fraction)
}

func (b *budget) slotOf(part portion, line, now time.Time) time.Time {
	return later(line.Add(-time.Duration(part.burst-1)*b.gapOf(part)), now)
}

// take reserves a slot and waits for it.
func (b *budget) take(ctx context.Context, claim claim) error {
	at, err := b.reserve(ctx, claim)
	if err == nil && !wait.Sleep(ctx, time.Until(at)) {
		return ctx.Err()
	}
	return err
}

// reserve stores a claim, and returns its time by this process's clock.
func (b *budget) reserve(ctx context.Context, claim claim) (time.Time, error) {
	if err := b.reserving.enter(ctx); err != nil {
		return time.Time{}, err
	}
	defer b.reserving.leave()
	// Slots only move on, so a flood of callers is turned away without a call to the store.
	if _, granted := claim(new(b.last), time.Now().Add(b.behind)); !granted {
		return time.Time{}, ErrBusy
	}
	for races := 1; ; races++ {
		now := time.Now()
		version, err := b.load(ctx)
		if err != nil {
			return time.Time{}, err
		}
		next := b.last
		next.At = now.Add(b.behind)
		at, granted := claim(&next, next.At)
		if !granted {
			return time.Time{}, ErrBusy
		}
		saved, err := b.save(ctx, version, next)
		if err != nil || saved || races == maxRaces {
			return at.Add(-b.behind), err
		}
		if !wait.Sleep(ctx, rand.N(time.Millisecond<<races)) {
			return time.Time{}, ctx.Err()
		}
	}
}

// nextFree returns the time of the first slot that nobody has reserved, by this process's clock.
func (b *budget) nextFree(ctx context.Context) (time.Time, error) {
	if err := b.reserving.enter(ctx); err != nil {
		return time.Time{}, err
	}
	defer b.reserving.leave()
	_, err := b.load(ctx)
	return b.last.Any.Add(-b.behind), err
}

// load reads the slots into b.last.
func (b *budget) load(ctx context.Context) (version string, err error) {
	entry, err := b.table.Load(ctx, budgetEntry)
	if err != nil {
		return "", storeFailed(err)
	}
	var stored slots
	unreadable := json.Unmarshal(entry.Data, &stored) != nil
	written := cmp.Or(stored.At, stored.Any.Add(-4*b.gap))
	if wrongClock := time.Until(written) > 2*maxSkew; unreadable || wrongClock {
		stored = slots{}
	}
	b.last, b.behind = stored, max(b.behind, time.Until(stored.At))
	return entry.Version, nil
}

func (b *budget) save(ctx context.Context, version string, next slots) (bool, error) {
	data, err := json.Marshal(next)
	if err != nil {
		return false, fmt.Errorf("meter: %w", err)
	}
	saved, err := b.table.Save(ctx, Change{Name: budgetEntry, Old: version, New: newID(), Data: data, Keep: time.Hour})
	if err != nil {
		return false, storeFailed(err)
	}
	return saved, nil
}
