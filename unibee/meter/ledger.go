package meter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
)

// spellingLife is how long a store keeps the fact that two ids are one, which never changes.
const spellingLife = 30 * 24 * time.Hour

var (
	// errUnchanged, from the function given to update, says that it has changed nothing, and is no failure.
	errUnchanged  = errors.New("unchanged")
	errUnreadable = errors.New("is unreadable")
	errStore      = errors.New("meter: the store failed")
)

func storeFailed(err error) error { return fmt.Errorf("%w: %w", errStore, err) }

// ledger is the part of a store that belongs to one account and product.
type ledger struct {
	customers Table
	notes     Table // what the product's meters tell each other
	renewals  renewals
	budget    *budget
	views     *lru.Cache[string, *view]
	interval  time.Duration
	keep      time.Duration
	wake      chan<- struct{}
}

func (m *Meter) newLedger(store Store, account string) *ledger {
	product := fmt.Sprintf("%s.%d", account, m.product)
	views, _ := lru.New[string, *view](m.cacheSize) // which fails only for a size under 1
	return &ledger{
		customers: store.Table(product),
		notes:     store.Table(product + ".notes"),
		renewals:  renewals{store.Table(product + ".renewals")},
		budget:    newBudget(store.Table(account), m.perSecond, m.maxWait),
		views:     views, interval: m.interval, keep: m.maxAge + m.grace, wake: m.wake,
	}
}

func (l *ledger) load(ctx context.Context, customer string) (*record, error) {
	entry, err := l.customers.Load(ctx, customer)
	if err != nil {
		return nil, storeFailed(err)
	}
	return decode(customer, entry)
}

func decode(customer string, entry Entry) (*record, error) {
	r := &record{Counters: map[string]*counter{}, unsent: entry.Unsent, due: entry.Due}
	if entry.Version == "" {
		r.Epoch = entry.Epoch
	} else if err := json.Unmarshal(entry.Data, r); err != nil {
		return nil, fmt.Errorf("meter: the stored record of %q %w: %w", customer, errUnreadable, err)
	}
	return r, nil
}

// update changes a record in one atomic step, and returns the result. It calls change again whenever someone
// else got there first, and after a lost reply perhaps on its own result, which must do no harm.
func (l *ledger) update(ctx context.Context, customer string, change func(*record) error) (*record, error) {
	for {
		entry, err := l.customers.Load(ctx, customer)
		if err != nil {
			return nil, storeFailed(err)
		}
		r, err := decode(customer, entry)
		if err != nil {
			return nil, err
		}
		newEpoch := r.Epoch != entry.Epoch
		if newEpoch {
			r.enterEpoch(entry.Epoch)
		}
		err = change(r)
		unchanged := errors.Is(err, errUnchanged)
		if unchanged && !newEpoch {
			return r, nil
		}
		if err != nil && !unchanged {
			return nil, err
		}
		saved, err := l.save(ctx, customer, entry.Version, r)
		if err != nil {
			return nil, err
		}
		if saved {
			return r, nil
		}
		if err := ctx.Err(); err != nil {
			return nil, fmt.Errorf("meter: %w", err)
		}
	}
}

func (l *ledger) save(ctx context.Context, customer, version string, r *record) (bool, error) {
	data, err := json.Marshal(r)
	if err != nil {
		return false, fmt.Errorf("meter: %w", err)
	}
	keep := l.keep
	if r.SameAs != "" {
		keep = spellingLife
	}
	due := l.nextDue(r, time.Now())
	saved, err := l.customers.Save(ctx, Change{
		Name: customer, Old: version, New: newID(), Epoch: r.Epoch, Data: data,
		Rooms: r.remaining(), Fresh: r.Fresh, Settled: r.settled, SentUpTo: r.sentUpTo, Due: due, Keep: keep,
	})
	if err != nil {
		return false, storeFailed(err)
	}
	if saved && !due.IsZero() {
		signal(l.wake)
	}
	return saved, nil
}

// nextDue is a record's place in the queue, or zero if it needs no work.
func (l *ledger) nextDue(r *record, now time.Time) time.Time {
	if r.leased(now) {
		return r.HeldUntil // in case the holder dies
	}
	var wanted []time.Time
	if !r.due.IsZero() {
		wanted = append(wanted, r.due)
	} else if len(r.unsent) > 0 {
		wanted = append(wanted, now.Add(l.interval))
	}
	if r.Flushing {
		wanted = append(wanted, now)
	}
	if r.Recheck && r.Failures == 0 {
		wanted = append(wanted, r.ReadAfter)
	}
	if len(wanted) == 0 {
		return time.Time{}
	}
	return slices.MinFunc(wanted, time.Time.Compare)
}

// setAside moves a record that cannot be read down the queue, and keeps it for a person to look at.
func (l *ledger) setAside(ctx context.Context, customer string) error {
	entry, err := l.customers.Load(ctx, customer)
	if err == nil {
		_, err = l.customers.Save(ctx, Change{Name: customer, Old: entry.Version, New: newID(), Data: entry.Data, Due: time.Now().Add(maxBackoff)})
	}
	return err
}
