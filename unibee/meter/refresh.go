package meter

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	// refreshTimeout is how long a caller waits for a newer snapshot when the last one would do.
	refreshTimeout = 2 * time.Second
	// recheckDelay is how long an old snapshot serves before a caller tries again, and how soon an unsure one is checked.
	recheckDelay = 5 * time.Second
)

// refresh sees to it that a customer has a fresh snapshot, which covers the metric if one is given. It asks UniBee,
// or else lets the last snapshot serve a little longer.
func (m *Meter) refresh(ctx context.Context, l *ledger, customer, code string) error {
	return m.share(ctx, "customer "+customer, func(ctx context.Context) error {
		r, err := l.load(ctx, customer)
		if err != nil {
			return err
		}
		now := time.Now()
		_, covered := r.remaining()[code]
		usable := r.Access != nil && (covered || code == "")
		switch {
		case usable && now.Before(r.Fresh): // the table may want it saved in a new epoch
			_, err := l.update(ctx, customer, func(*record) error { return nil })
			return err
		case !usable || !now.Before(r.Expires):
			return m.lookUp(ctx, l, customer, r)
		case r.Active:
			return m.refreshActive(ctx, l, customer, r)
		default:
			return m.refreshInactive(ctx, l, customer, r)
		}
	})
}

// lookUp makes a read that the caller cannot do without.
func (m *Meter) lookUp(ctx context.Context, l *ledger, customer string, r *record) error {
	if err := l.budget.waitToLookUp(ctx, r.invalidated()); err != nil {
		return fmt.Errorf("meter: asking about %q: %w", customer, err)
	}
	return m.read(ctx, l, customer)
}

// refreshActive tries a quick read, and otherwise leaves it to the sender.
func (m *Meter) refreshActive(ctx context.Context, l *ledger, customer string, r *record) error {
	var mayRead bool
	if r.invalidated() {
		mayRead = l.budget.waitToLookUp(ctx, true) == nil
	} else {
		now := time.Now()
		awaitsSender := r.isDue(now) || r.leased(now) // and more requests would not help
		mayRead = !r.Down && !awaitsSender && l.budget.takeSpare(ctx)
	}
	if mayRead {
		brief, cancel := context.WithTimeout(ctx, refreshTimeout)
		defer cancel()
		err := m.read(brief, l, customer, unibee.WithMaxRetries(0))
		if err == nil {
			return nil
		}
		m.failureLog.warn(ctx, err)
	}
	return l.extend(ctx, customer, r, time.Now().Add(recheckDelay))
}

// refreshInactive renews a "no". If the budget has no request for it, it stands unless the customer has just paid.
func (m *Meter) refreshInactive(ctx context.Context, l *ledger, customer string, r *record) error {
	if r.invalidated() || r.Down {
		return m.lookUp(ctx, l, customer, r)
	}
	if l.budget.takeSpare(ctx) {
		return m.read(ctx, l, customer)
	}
	until, err := m.watchSignups(ctx, l)
	if err != nil {
		return err
	}
	return l.extend(ctx, customer, r, until)
}

func (l *ledger) extend(ctx context.Context, customer string, before *record, until time.Time) error {
	_, err := l.update(ctx, customer, func(r *record) error { return r.extend(before, until) })
	return err
}
