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
	// lease is how long a job stays one process's without a sign of life. It outlasts a request. Should a
	// request outlive it all the same, the next holder sends the same batch, which UniBee counts once.
	lease = 2 * requestTimeout
)

var errLeaseLost = errors.New("meter: another process has taken over")

// job is one visit to a customer: it sends their usage, and renews their snapshot if that is due.
// A customer has one job at a time, in all processes together.
type job struct {
	*sender
	ledger   *ledger
	customer string
	id       string
	found    *record // as the job began
	flushing bool
}

// begin takes the lease, unless another process has just had the job.
func (j *job) begin() (bool, error) {
	var err error
	j.found, err = j.ledger.update(j.working, j.customer, func(r *record) error {
		now := time.Now()
		if r.due.IsZero() || r.due.After(now) {
			return errUnchanged
		}
		if !r.leased(now) {
			j.flushing = r.Flushing
			r.Holder, r.HeldUntil, r.Flushing = j.id, now.Add(lease), false
		}
		return nil
	})
	return err == nil && j.found.Holder == j.id, err
}

func (j *job) run() {
	var failure error
	for _, code := range slices.Sorted(maps.Keys(j.found.unsent)) {
		failure = errors.Join(failure, j.send(code))
	}
	failure = errors.Join(failure, j.renew())
	if j.working.Err() != nil || errors.Is(failure, errLeaseLost) {
		failure = nil
	}
	j.warn(j.alive, failure)
	j.warn(j.alive, j.change(func(r *record) error { return j.end(r, failure != nil) }))
}

// renew reads the customer's snapshot again if it is due. A Flush need not wait for a routine read.
func (j *job) renew() error {
	r, err := j.ledger.load(j.working, j.customer)
	if err != nil {
		return err
	}
	onlyFlushing := j.flushing && !r.Recheck
	finished := j.closed.Load() && len(r.unsent) == 0
	if time.Now().Before(r.ReadAfter) || onlyFlushing || finished {
		return nil
	}
	if j.metrics.claimRenewal(j.maxAge) {
		if err := j.prepare(nil); err != nil {
			return err
		}
		j.warn(j.alive, j.loadMetrics(j.alive, func() bool { return true }, unibee.WithMaxRetries(0))) // the old list will do
	}
	if err := j.prepare(nil); err != nil {
		return err
	}
	return j.read(j.alive, j.ledger, j.customer, unibee.WithMaxRetries(0))
}

// prepare comes before each request. It waits for the budget, and keeps the lease alive meanwhile.
// Then it renews the lease and makes a change, if one is given.
func (j *job) prepare(change func(*record)) error {
	for {
		ctx, cancel := context.WithTimeout(j.working, lease/2)
		err := j.ledger.budget.wait(ctx)
		late := ctx.Err() != nil && j.working.Err() == nil
		cancel()
		switch {
		case err == nil:
			return j.renewLease(change)
		case !late:
			return err
		}
		if err := j.renewLease(nil); err != nil {
			return err
		}
	}
}

func (j *job) renewLease(change func(*record)) error {
	_, err := j.ledger.update(j.working, j.customer, func(r *record) error {
		if r.Holder != j.id {
			return errLeaseLost
		}
		if r.HeldUntil = time.Now().Add(lease); change != nil {
			change(r)
		}
		return nil
	})
	return err
}

// change stores what the job has learnt, even if the meter is closing.
func (j *job) change(change func(*record) error) error {
	ctx, cancel := detach(j.alive)
	defer cancel()
	_, err := j.ledger.update(ctx, j.customer, change)
	return err
}

// end gives up the lease. The ledger queues the customer again if work is left.
func (j *job) end(r *record, failed bool) error {
	if r.Holder != j.id {
		return errUnchanged
	}
	now := time.Now()
	r.Holder, r.HeldUntil, r.due = "", time.Time{}, time.Time{}
	if len(r.unsent) == 0 && (j.closed.Load() || !r.Active || now.After(r.Expires)) {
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
