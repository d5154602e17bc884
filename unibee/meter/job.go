package meter

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync/atomic"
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
	customer string
	id       string
	found    *record // as the job began
	flushing bool

	working, alive context.Context // the sender's
	closed         *atomic.Bool    // the meter's
	settings       *settings
	ledger         *ledger
	client         *unibee.Client
	reader         reader
	events         *eventSearch
	failures       *failureLog
}

// reader is the part of a Meter by which a job renews what is known.
type reader interface {
	read(ctx context.Context, l *ledger, customer string, opts ...unibee.Option) error
	renewAccount(ctx context.Context, prepare func() error) error
}

// beginJob takes a customer's lease if their record is ready. It returns nil if another job has it.
func (s *sender) beginJob(l *ledger, customer string, ready func(*record, time.Time) bool) (*job, error) {
	m := s.meter
	j := &job{
		customer: customer, id: newID(), working: s.working, alive: s.alive, closed: &m.closed, settings: &m.settings,
		ledger: l, client: m.client, reader: m, events: &m.events, failures: &m.failureLog,
	}
	var err error
	j.found, err = l.update(s.working, customer, func(r *record) error {
		now := time.Now()
		switch {
		case !ready(r, now):
			return errUnchanged
		case r.leased(now):
			return nil // saving it puts it back in its place in the queue
		}
		j.flushing = r.takeLease(j.id, now)
		return nil
	})
	if err != nil || j.found.Holder != j.id {
		return nil, err
	}
	return j, nil
}

func (j *job) run() {
	var failure error
	for _, key := range slices.Sorted(maps.Keys(j.found.unsent)) {
		failure = errors.Join(failure, j.sendAll(key))
	}
	sent := failure == nil
	failure = errors.Join(failure, j.renew())
	if j.working.Err() != nil || errors.Is(failure, errLeaseLost) {
		failure = nil
	}
	j.failures.warn(j.alive, failure)
	j.failures.warn(j.alive, j.change(func(r *record) error {
		return r.endLease(j.found, outcome{sent: sent, failed: failure != nil, closing: j.closed.Load()})
	}))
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
	if err := j.reader.renewAccount(j.alive, func() error { return j.prepare(nil) }); err != nil {
		return err
	}
	if err := j.prepare(nil); err != nil {
		return err
	}
	return j.reader.read(j.alive, j.ledger, j.customer, unibee.WithMaxRetries(0))
}

// prepare comes before each request. It waits for the budget, renews the lease, and makes a change if one is given.
func (j *job) prepare(change func(*record)) error {
	if err := j.keepingLease(j.ledger.budget.waitToSend); err != nil {
		return err
	}
	return j.renewLease(change)
}

// keepingLease runs work that may take longer than a lease.
func (j *job) keepingLease(work func(context.Context) error) error {
	ctx, cancel := context.WithCancel(j.working)
	defer cancel()
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()
	for {
		select {
		case err := <-done:
			return err
		case <-time.After(lease / 2):
		}
		if err := j.renewLease(nil); err != nil {
			cancel()
			<-done //nolint:errcheck // this waits for the work; the lost lease is the cause
			return err
		}
	}
}

func (j *job) renewLease(change func(*record)) error {
	_, err := j.ledger.update(j.working, j.customer, func(r *record) error {
		err := r.renewLease(j.id)
		if err == nil && change != nil {
			change(r)
		}
		return err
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
