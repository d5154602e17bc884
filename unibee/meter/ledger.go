package meter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"
)

// spellingLife is how long a store keeps the fact that two ids are one, which never changes.
const spellingLife = 30 * 24 * time.Hour

var (
	// errUnchanged, from the function given to update, ends it with no write and no error.
	errUnchanged  = errors.New("unchanged")
	errUnreadable = errors.New("is unreadable")
	errStore      = errors.New("meter: the store failed")
)

func storeFailed(err error) error { return fmt.Errorf("%w: %w", errStore, err) }

// ledger is the part of a store that belongs to one account and product.
type ledger struct {
	customers Table
	budget    *budget
	interval  time.Duration
	keep      time.Duration
	wake      chan<- struct{}
}

func (m *Meter) newLedger(store Store, account string) *ledger {
	return &ledger{
		customers: store.Table(fmt.Sprintf("%s.%d", account, m.product)),
		budget:    newBudget(store.Table(account), m.perSecond),
		interval:  m.interval, keep: m.maxAge + m.grace, wake: m.wake,
	}
}

func (l *ledger) load(ctx context.Context, customer string) (*record, error) {
	r, _, err := l.loadVersion(ctx, customer)
	return r, err
}

func (l *ledger) loadVersion(ctx context.Context, customer string) (*record, string, error) {
	entry, err := l.customers.Load(ctx, customer)
	if err != nil {
		return nil, "", storeFailed(err)
	}
	r := &record{Counters: map[string]*counter{}, unsent: entry.Unsent, due: entry.Due}
	if entry.Version != "" {
		if err := json.Unmarshal(entry.Data, r); err != nil {
			return nil, "", fmt.Errorf("meter: the stored record of %q %w: %w", customer, errUnreadable, err)
		}
	}
	return r, entry.Version, nil
}

// update changes a record in one atomic step, and returns the result. It calls change again whenever someone
// else got there first, and after a lost reply perhaps on its own result, which must do no harm.
func (l *ledger) update(ctx context.Context, customer string, change func(*record) error) (*record, error) {
	for {
		r, version, err := l.loadVersion(ctx, customer)
		if err != nil {
			return nil, err
		}
		if err := change(r); errors.Is(err, errUnchanged) {
			return r, nil
		} else if err != nil {
			return nil, err
		}
		data, err := json.Marshal(r)
		if err != nil {
			return nil, fmt.Errorf("meter: %w", err)
		}
		keep := l.keep
		if r.SameAs != "" {
			keep = spellingLife
		}
		due := l.nextDue(r, time.Now())
		saved, err := l.customers.Save(ctx, Change{
			Name: customer, Old: version, New: newID(), Data: data,
			Rooms: r.remaining(), Fresh: r.Fresh, Settled: r.settled, Due: due, Keep: keep,
		})
		if err != nil {
			return nil, storeFailed(err)
		}
		if saved {
			if !due.IsZero() {
				signal(l.wake)
			}
			return r, nil
		}
		if err := ctx.Err(); err != nil {
			return nil, fmt.Errorf("meter: %w", err)
		}
	}
}

// nextDue is a record's place in the queue, or zero if it needs no work.
func (l *ledger) nextDue(r *record, now time.Time) time.Time {
	if r.leased(now) {
		return r.HeldUntil // in case the holder dies
	}
	due := r.due
	by := func(wanted bool, at time.Time) {
		if wanted && (due.IsZero() || at.Before(due)) {
			due = at
		}
	}
	by(due.IsZero() && len(r.unsent) > 0, now.Add(l.interval))
	by(r.Flushing, now)
	by(r.Recheck && r.Failures == 0, r.ReadAfter)
	return due
}

// setAside moves a record that cannot be read down the queue, and keeps it for a person to look at.
func (l *ledger) setAside(ctx context.Context, customer string) error {
	entry, err := l.customers.Load(ctx, customer)
	if err == nil {
		_, err = l.customers.Save(ctx, Change{Name: customer, Old: entry.Version, New: newID(), Data: entry.Data, Due: time.Now().Add(maxBackoff)})
	}
	return err
}
