package meter

import (
	"context"
	"encoding/json"
	"fmt"
	"time"
)

const (
	budgetEntry = "budget"
	// borrowAhead is how far ahead of their share callers may borrow.
	borrowAhead = 500 * time.Millisecond
)

// budget spaces the requests of all the meters that share a table. The sender waits for its requests.
// Callers cannot wait, so they borrow theirs from it, up to half of the whole.
type budget struct {
	table Table
	gap   time.Duration
	lock  chan struct{} // so that only one of this process's jobs polls the table
}

// slots has the times of the next free request. As JSON it is a stored format.
type slots struct {
	Any      time.Time `json:"any"`
	Borrowed time.Time `json:"borrowed"`
}

func newBudget(table Table, perSecond float64) *budget {
	return &budget{table: table, gap: time.Duration(float64(time.Second) / perSecond), lock: make(chan struct{}, 1)}
}

// wait returns when the sender may make a request.
func (b *budget) wait(ctx context.Context) error {
	select {
	case b.lock <- struct{}{}:
		defer func() { <-b.lock }()
	case <-ctx.Done():
		return ctx.Err()
	}
	for {
		wait, err := b.take(ctx, false)
		if wait <= 0 || err != nil {
			return err
		}
		if err := sleep(ctx, wait); err != nil {
			return err
		}
	}
}

// borrow reports whether a caller may make a request now.
func (b *budget) borrow(ctx context.Context) bool {
	wait, err := b.take(ctx, true)
	return wait <= 0 && err == nil
}

// take takes a request from the budget, or says how long it is until one is free.
func (b *budget) take(ctx context.Context, borrowing bool) (time.Duration, error) {
	for ctx.Err() == nil {
		entry, err := b.table.Load(ctx, budgetEntry)
		if err != nil {
			return 0, storeFailed(err)
		}
		var next slots
		now := time.Now()
		// Slots that are further off than borrowing can explain were left by a wrong clock.
		if json.Unmarshal(entry.Data, &next) != nil || next.Any.Sub(now) > 4*b.gap+recheckDelay {
			next = slots{}
		}
		untilAny, untilBorrowed := max(next.Any.Sub(now), 0), max(next.Borrowed.Sub(now), 0)
		switch {
		case borrowing && untilBorrowed > borrowAhead:
			return untilBorrowed, nil
		case borrowing:
			next.Borrowed = now.Add(untilBorrowed + 2*b.gap)
		case untilAny > 0:
			return untilAny, nil
		}
		next.Any = now.Add(untilAny + b.gap)
		data, err := json.Marshal(next)
		if err != nil {
			return 0, fmt.Errorf("meter: %w", err)
		}
		saved, err := b.table.Save(ctx, Change{Name: budgetEntry, Old: entry.Version, New: newID(), Data: data, Keep: time.Hour})
		if err != nil {
			return 0, storeFailed(err)
		}
		if saved {
			return 0, nil
		}
	}
	return 0, ctx.Err()
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
