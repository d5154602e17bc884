package meter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
)

const (
	// flushTurns is how many failed turns in a row make Flush give up on a customer. They take 15 seconds or more.
	flushTurns = 5
	flushPoll  = 20 * time.Millisecond
)

// Flush sends all usage so far, that of other processes on the same store too, and returns nil only when
// UniBee has counted it. It keeps to the budget, so it takes a request's share of that for each customer and
// metric. It gives up when ctx ends or UniBee keeps failing, and then the usage goes on waiting.
//
// It returns [ErrRefused] if usage is refused while it waits, or if this meter has had some refused since the last Flush.
func (m *Meter) Flush(ctx context.Context) error {
	told := m.trouble.toldRefusals()
	err := m.flush(ctx)
	if err != nil && !errors.Is(err, ErrRefused) {
		err = m.trouble.explain(err)
	}
	return errors.Join(m.trouble.tellRefusals(told), err)
}

// Close makes later calls fail with [ErrClosed], flushes, and stops the background work. If it fails, the usage
// that is left waits in the store. A store in memory ends with the process, so call Close again to try once more.
func (m *Meter) Close(ctx context.Context) error {
	m.counting.Lock()
	m.closed.Store(true)
	m.counting.Unlock()

	m.closing <- struct{}{}
	defer func() { <-m.closing }()
	if m.drained {
		return nil
	}
	if m.sender.Load() == nil {
		m.startSender()
	}
	err := m.Flush(ctx)
	m.drained = err == nil
	m.sender.Load().close(ctx)
	m.sender.Store(nil)
	return err
}

func (m *Meter) flush(ctx context.Context) error {
	if m.sender.Load() == nil {
		return ErrClosed
	}
	l, err := m.open(ctx)
	if errors.Is(err, errNoUsers) {
		return nil
	}
	if err != nil {
		return err
	}
	queue, err := l.customers.Queue(ctx, 0)
	if err != nil {
		return storeFailed(err)
	}

	// One customer's failure does not end the wait for the others.
	debts, errs := make([]debt, len(queue)), make([]error, len(queue))
	for i, queued := range queue {
		if debts[i], errs[i] = hurry(ctx, l, queued.Name); errors.Is(errs[i], errStore) {
			return errs[i]
		}
	}
	for i, queued := range queue {
		if errs[i] = cmp.Or(errs[i], m.collect(ctx, l, queued.Name, debts[i])); errors.Is(errs[i], errStore) {
			break
		}
	}
	if errs = slices.DeleteFunc(errs, func(err error) bool { return err == nil }); len(errs) > 0 {
		return fmt.Errorf("meter: the usage of %d or more of %d customers is not known to be counted: %w", len(errs), len(queue), errs[0])
	}
	return nil
}

// debt has, by metric, what a Flush waits for: that the tally's sums grow from these by the unsent amount.
type debt map[string]sums

type sums struct{ counted, refused, unsent int64 }

// hurry makes a customer's usage due now.
func hurry(ctx context.Context, l *ledger, customer string) (debt, error) {
	r, err := l.update(ctx, customer, func(r *record) error {
		if len(r.unsent) == 0 {
			return errUnchanged
		}
		r.Hurry, r.Failures = true, 0
		return nil
	})
	if err != nil {
		return nil, err
	}
	owed := debt{}
	for code, unsent := range r.unsent {
		owed[code] = sums{r.Tallies[code].Counted, r.Tallies[code].Refused, unsent}
	}
	return owed, nil
}

// collect waits until a customer's debt is settled, and says what was refused.
func (m *Meter) collect(ctx context.Context, l *ledger, customer string, owed debt) (refused error) {
	for len(owed) > 0 {
		r, err := l.load(ctx, customer)
		if err != nil {
			return err
		}
		for code, was := range owed {
			t := r.Tallies[code]
			if r.unsent[code] > 0 && t.Counted-was.counted+t.Refused-was.refused < was.unsent {
				continue
			}
			delete(owed, code)
			if t != nil && t.Refused > was.refused {
				refused = fmt.Errorf("%w: %d of %q for %q", ErrRefused, t.Refused-was.refused, t.Code, customer)
			}
		}
		switch {
		case len(owed) == 0:
			return refused
		case m.sender.Load() == nil:
			return ErrClosed
		case r.Failures >= flushTurns:
			return fmt.Errorf("sending for %q has failed %d times", customer, r.Failures)
		case r.Failures == 0 && !r.Hurry && r.Holder == "": // an older batch took the turn
			if _, err := hurry(ctx, l, customer); err != nil {
				return err
			}
		}
		if err := sleep(ctx, flushPoll); err != nil {
			return err
		}
	}
	return nil
}
