package meter

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	requestTimeout = 10 * time.Second
	// lease is how long a turn stays one process's without a sign of life. It outlasts a request. Should a
	// request outlive it all the same, the next holder sends the same batch, which UniBee counts once.
	lease = 2 * requestTimeout
)

var errTurnLost = errors.New("meter: another process has taken over")

// turn is one visit to a customer: it sends their usage, and renews their answer if that is due.
// A customer has one turn at a time, in all processes together.
type turn struct {
	*sender
	ledger   *ledger
	customer string
	id       string
	found    *record // as the turn began
	hurried  bool
}

// begin takes the lease, unless another process has just had the turn.
func (t *turn) begin() (bool, error) {
	var err error
	t.found, err = t.ledger.update(t.working, t.customer, func(r *record) error {
		now := time.Now()
		if r.due.IsZero() || r.due.After(now) {
			return errUnchanged
		}
		if !r.held(now) {
			t.hurried = r.Hurry
			r.Holder, r.HeldUntil, r.Hurry = t.id, now.Add(lease), false
		}
		return nil
	})
	return err == nil && t.found.Holder == t.id, err
}

func (t *turn) run() {
	var failure error
	for _, code := range slices.Sorted(maps.Keys(t.found.unsent)) {
		failure = errors.Join(failure, t.send(code))
	}
	failure = errors.Join(failure, t.renew())
	if t.working.Err() != nil || errors.Is(failure, errTurnLost) {
		failure = nil
	}
	t.warn(t.alive, failure)
	t.warn(t.alive, t.change(func(r *record) error { return t.end(r, failure != nil) }))
}

// renew reads the customer's answer again if it is due. A Flush need not wait for a routine read.
func (t *turn) renew() error {
	r, err := t.ledger.load(t.working, t.customer)
	if err != nil || time.Now().Before(r.ReadAfter) || t.hurried && !r.Recheck || t.closed.Load() && len(r.unsent) == 0 {
		return err
	}
	if t.metrics.claimRenewal(t.maxAge) {
		if err := t.prepare(nil); err != nil {
			return err
		}
		t.warn(t.alive, t.loadMetrics(t.alive, func() bool { return true }, unibee.WithMaxRetries(0))) // the old list will do
	}
	if err := t.prepare(nil); err != nil {
		return err
	}
	return t.read(t.alive, t.ledger, t.customer, unibee.WithMaxRetries(0))
}

// prepare comes before each request. It waits for the budget, and keeps the lease alive meanwhile.
// Then it renews the lease and makes a change, if one is given.
func (t *turn) prepare(change func(*record)) error {
	for {
		ctx, cancel := context.WithTimeout(t.working, lease/2)
		err := t.ledger.budget.wait(ctx)
		late := ctx.Err() != nil && t.working.Err() == nil
		cancel()
		switch {
		case err == nil:
			return t.hold(change)
		case !late:
			return err
		}
		if err := t.hold(nil); err != nil {
			return err
		}
	}
}

func (t *turn) hold(change func(*record)) error {
	_, err := t.ledger.update(t.working, t.customer, func(r *record) error {
		if r.Holder != t.id {
			return errTurnLost
		}
		if r.HeldUntil = time.Now().Add(lease); change != nil {
			change(r)
		}
		return nil
	})
	return err
}

// change stores what the turn has learnt, even if the meter is closing.
func (t *turn) change(change func(*record) error) error {
	ctx, cancel := afterwards(t.alive)
	defer cancel()
	_, err := t.ledger.update(ctx, t.customer, change)
	return err
}

// end gives up the lease. The ledger queues the customer again if work is left.
func (t *turn) end(r *record, failed bool) error {
	if r.Holder != t.id {
		return errUnchanged
	}
	now := time.Now()
	r.Holder, r.HeldUntil, r.due = "", time.Time{}, time.Time{}
	if len(r.unsent) == 0 && (t.closed.Load() || !r.Active || now.After(r.Expires)) {
		failed, r.Recheck = false, false // the next caller will ask
	}
	if !failed {
		r.Failures = 0
		return nil
	}
	r.Failures++
	r.due = now.Add(backoff(r.Failures))
	return nil
}
