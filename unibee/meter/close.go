package meter

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
)

// closeGrace is how long Close and Stop go on after their context has ended, to give up their leases.
const closeGrace = time.Second

// Close makes later calls fail with [ErrClosed], flushes, and stops the background work. If it fails, the unsent usage
// stays in the store. The default in-memory store is lost when the process ends, so with that store the error wraps an
// [*UnsentError], and you can call Close again to retry.
//
// With a shared store, Close waits until the usage of all processes has been sent. If other processes keep running, use
// [Meter.Stop] instead.
func (m *Meter) Close(ctx context.Context) error {
	return m.shutDown(ctx, func() error {
		if m.sender.Load() == nil {
			m.startSender()
		}
		err := m.Flush(ctx)
		m.drained = err == nil
		return err
	})
}

// Stop is [Meter.Close] without the flush: it waits only for the requests in flight. The usage that is not sent stays
// in the store, for the other processes or the next one. No other process can send from the in-memory store, so if
// usage is left there, Stop returns an [*UnsentError].
func (m *Meter) Stop(ctx context.Context) error {
	return m.shutDown(ctx, func() error { return nil })
}

// shutDown ends the counting, runs last, and stops the sender.
func (m *Meter) shutDown(ctx context.Context, last func() error) error {
	m.closed.Store(true)
	longer, cancel := outlast(ctx, closeGrace)
	defer cancel()
	if err := m.closing.enter(longer); err != nil {
		return fmt.Errorf("meter: waiting for another Close: %w", ctx.Err())
	}
	defer m.closing.leave()
	if m.drained {
		return nil
	}

	var err error
	if m.awaitCounting(longer) {
		err = last()
	} else {
		err = fmt.Errorf("meter: waiting for a Use that the store has not answered: %w", ctx.Err())
	}
	if s := m.sender.Load(); s != nil {
		s.close(ctx, longer)
		m.sender.Store(nil)
	}
	if m.store == nil {
		err = errors.Join(err, m.opened.Load().unsentError(longer))
	}
	return err
}

// awaitCounting reports whether every Use that was counting has finished before ctx ended.
func (m *Meter) awaitCounting(ctx context.Context) bool {
	done := make(chan struct{})
	go func() {
		m.counting.Lock()
		defer m.counting.Unlock()
		close(done)
	}()
	select {
	case <-done:
		return true
	case <-ctx.Done():
		return false
	}
}

// Unsent is usage that Use allowed, and that UniBee is not known to have counted.
type Unsent struct {
	// Customer is the external id.
	Customer string
	// UserID is UniBee's id of the customer.
	UserID int64
	// MetricCode names the metric.
	MetricCode string
	// Amount is the unsent amount, in the metric's own units.
	Amount int64
	// EventID is the ExternalEventID under which the usage may already have been sent. If you record the usage yourself
	// under this id, it cannot be counted twice.
	EventID string
}

// UnsentError lists the usage that the in-memory store still holds after Close or Stop. That usage is lost when the
// process ends.
type UnsentError struct {
	// Usage lists all the unsent usage. The error's text has only the first hundred entries.
	Usage []Unsent
}

// Error names the customers, metrics and amounts.
func (e *UnsentError) Error() string {
	const shown = 100
	var items []string
	for _, u := range e.Usage[:min(len(e.Usage), shown)] {
		items = append(items, fmt.Sprintf("%d of %q for %q (event %s)", u.Amount, u.MetricCode, u.Customer, u.EventID))
	}
	if more := len(e.Usage) - shown; more > 0 {
		items = append(items, fmt.Sprintf("and %d more", more))
	}
	return "meter: usage was not sent: " + strings.Join(items, ", ")
}

// unsentError returns an [*UnsentError] if any usage waits.
func (l *ledger) unsentError(ctx context.Context) error {
	var usage []Unsent
	err := l.eachWaiting(ctx, func(customer string, r *record) {
		for _, key := range slices.Sorted(maps.Keys(r.unsent)) {
			r.cut(key, time.Now()) // in this copy only; a later job cuts the same
			for _, b := range r.Counters[key].batches() {
				usage = append(usage, Unsent{Customer: customer, UserID: b.UserID, MetricCode: r.Counters[key].Code, Amount: b.Amount, EventID: b.ID})
			}
		}
	})
	if err != nil || len(usage) == 0 {
		return err
	}
	return &UnsentError{Usage: usage}
}
