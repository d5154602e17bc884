package meter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

const (
	// flushAttempts is how many failed jobs in a row make Flush give up on a customer. They take 15 seconds or more.
	flushAttempts = 5
	flushPoll     = 20 * time.Millisecond
)

// Flush sends all usage so far, including that of other processes on the same store, and returns nil only when UniBee
// has counted it. It needs a request for each customer and metric, and stays within the rate of [WithBudget], so a
// large backlog takes time. It gives up when ctx ends or UniBee keeps failing, and the unsent usage then stays queued.
//
// It returns [ErrRefused] if UniBee refuses usage while Flush waits, or has refused any that this meter sent since the
// last Flush.
func (m *Meter) Flush(ctx context.Context) error {
	reported := m.failureLog.reportedRefusals()
	err := m.flush(ctx)
	if err != nil && !errors.Is(err, ErrRefused) {
		err = m.failureLog.explain(err)
	}
	return errors.Join(m.failureLog.reportRefusals(reported), err)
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
	targets, errs := make([]flushTarget, len(queue)), make([]error, len(queue))
	for i, queued := range queue {
		if targets[i], errs[i] = startFlush(ctx, l, queued.Name); errors.Is(errs[i], errStore) {
			return errs[i]
		}
	}
	for i, queued := range queue {
		if errs[i] = cmp.Or(errs[i], m.awaitFlush(ctx, l, queued.Name, targets[i])); errors.Is(errs[i], errStore) {
			break
		}
	}
	if errs = slices.DeleteFunc(errs, func(err error) bool { return err == nil }); len(errs) > 0 {
		return fmt.Errorf("meter: the usage of %d or more of %d customers is not known to be counted: %w", len(errs), len(queue), errs[0])
	}
	return nil
}

// flushTarget has, by metric, what a Flush waits for: that the counter's sums grow from these by the unsent amount.
type flushTarget map[string]sums

type sums struct{ counted, refused, unsent int64 }

// startFlush makes a customer's usage due now.
func startFlush(ctx context.Context, l *ledger, customer string) (flushTarget, error) {
	r, err := l.update(ctx, customer, (*record).hurry)
	if err != nil {
		return nil, err
	}
	target := flushTarget{}
	for key, unsent := range r.unsent {
		target[key] = sums{r.Counters[key].Counted, r.Counters[key].Refused, unsent}
	}
	return target, nil
}

// awaitFlush waits until a customer's target is settled, and says what was refused.
func (m *Meter) awaitFlush(ctx context.Context, l *ledger, customer string, target flushTarget) (refused error) {
	for len(target) > 0 {
		r, err := l.load(ctx, customer)
		if err != nil {
			return err
		}
		for key, was := range target {
			c := cmp.Or(r.Counters[key], &counter{}) // the store may have dropped the record
			settled := c.Counted - was.counted + c.Refused - was.refused
			if r.unsent[key] > 0 && settled < was.unsent {
				continue
			}
			delete(target, key)
			if c.Refused > was.refused {
				refused = fmt.Errorf("%w: %d of %q for %q", ErrRefused, c.Refused-was.refused, c.Code, customer)
			}
		}
		switch {
		case len(target) == 0:
			return refused
		case m.sender.Load() == nil:
			return ErrClosed
		case r.Failures >= flushAttempts:
			return fmt.Errorf("sending for %q has failed %d times", customer, r.Failures)
		case r.Failures == 0 && !r.Flushing && r.Holder == "": // a job has ended without sending all of it
			if _, err := startFlush(ctx, l, customer); err != nil {
				return err
			}
		}
		if !wait.Sleep(ctx, flushPoll) {
			return ctx.Err()
		}
	}
	return nil
}
