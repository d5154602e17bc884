// Package meter checks and counts a customer's usage on every request of your application, without calling UniBee each
// time.
//
// A [Meter] caches each customer's subscription, limits and usage from UniBee. It checks and counts a use against that
// cache in one atomic step, and sends the totals to UniBee in the background. Its own requests to UniBee are limited to
// a number per second, which is called the budget; see [WithBudget].
//
// By default it keeps its state in memory. That needs no setup and suits a single process, but a crash loses the usage
// that has not been sent. For several processes, or to keep usage through a crash, use package redisstore.
package meter

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/singleflight"

	"github.com/unibeego/unibee-go/unibee"
)

// Test for these with errors.Is.
var (
	// ErrClosed means that [Meter.Close] has been called.
	ErrClosed = errors.New("meter: closed")
	// ErrRefused, from Flush or Close, means that UniBee has permanently refused some usage. See [Refusal].
	ErrRefused = errors.New("meter: usage was refused")
	// ErrBusy means that the call needed an answer from UniBee, and [WithBudget] would not allow that request within
	// [WithMaxWait]. Nothing was counted, and a later call can succeed. It wraps [unibee.ErrRateLimited].
	ErrBusy = fmt.Errorf("too many customers are waiting to be looked up: %w", unibee.ErrRateLimited)
)

var errChurn = errors.New("meter: the store keeps losing UniBee's answer; it may be too small")

const (
	// maxID is well beyond the longest external id that UniBee can hold.
	maxID = 2000
	// maxRounds ends a call whose customer is evicted each time that it has been loaded.
	maxRounds = 8
)

// Meter checks and counts the usage of one product. It is safe for concurrent use, and must be closed. Its methods
// identify a customer by their ExternalUserID.
type Meter struct {
	settings
	client     *unibee.Client
	opened     atomic.Pointer[ledger]
	metrics    metricList
	chargeLead *chargeLead
	flights    singleflight.Group
	failureLog failureLog
	events     eventSearch

	closed   atomic.Bool
	counting sync.RWMutex           // read-locked while a Use counts, so that Close misses none
	closing  gate                   // held by Close and Stop
	drained  bool                   // a Close has succeeded
	sender   atomic.Pointer[sender] // nil once Close has returned
	wake     chan struct{}          // a customer's job has moved
	counted  chan struct{}          // Use may have queued a customer
}

// New returns a meter for the client's account, and starts its background work. It does not wait for UniBee.
func New(client *unibee.Client, opts ...Option) (*Meter, error) {
	if client == nil {
		return nil, errors.New("meter: the client is nil")
	}
	m := &Meter{
		settings: defaults(), client: client, metrics: metricList{misses: newMissLimiter()}, chargeLead: newChargeLead(),
		events:  eventSearch{client: client, lock: newGate(), byMetric: map[int64]*listed{}},
		closing: newGate(), wake: make(chan struct{}, 1), counted: make(chan struct{}, 1),
	}
	for _, opt := range opts {
		if opt == nil {
			return nil, errors.New("meter: an option is nil")
		}
		if err := opt(&m.settings); err != nil {
			return nil, fmt.Errorf("meter: %w", err)
		}
	}
	m.failureLog.logger = m.logger
	if m.store == nil {
		m.opened.Store(m.newLedger(memoryStore(m.cacheSize), ""))
	}
	m.startSender()
	return m, nil
}

// Use checks that a customer may use an amount of a metric whose aggregation is [unibee.AggregateSum], and counts it.
// If it returns nil, the amount will be sent to UniBee. However many callers there are, it allows no more than the
// customer's limit.
//
// [unibee.ErrUsageLimit] means that the amount would exceed the limit. [unibee.ErrNoSubscription] means that the
// customer is not Active, or that the metric is charged for and their plan has no price for it. Any other error, such
// as [ErrBusy], means that the check failed, not that the customer is denied. After an error nothing has been counted,
// unless the error wraps [unibee.ErrOutcomeUnknown]: then the store failed during the call, and may have counted the
// amount.
func (m *Meter) Use(ctx context.Context, customer, metricCode string, amount int64) error {
	if amount < 1 {
		return fmt.Errorf("meter: the amount must be at least 1, not %d", amount)
	}
	l, err := m.begin(ctx, customer)
	if err != nil {
		return err
	}
	use := Use{Name: customer, Metric: metricKey(metricCode), Amount: min(amount, MaxUnsent+1)}
	asked := 0
	for range maxRounds {
		now := time.Now()
		use.At, use.FreshAt, use.Due = now, freshAt(now, asked), now.Add(m.interval)
		switch verdict, err := m.count(ctx, l, use); {
		case err != nil:
			return err
		case verdict == Allowed:
			return nil
		case verdict == OverLimit:
			return fmt.Errorf("meter: %d of %q for %q: %w", amount, metricCode, customer, unibee.ErrUsageLimit)
		case verdict == NoSubscription:
			return fmt.Errorf("meter: %q for %q: %w", metricCode, customer, unibee.ErrNoSubscription)
		case verdict == Overflow:
			return fmt.Errorf("meter: %d of %q for %q would leave more than %d unsent", amount, metricCode, customer, MaxUnsent)
		}

		r, err := l.load(ctx, use.Name)
		if err != nil {
			return err
		}
		if r.SameAs != "" {
			use.Name, asked = r.SameAs, 0
			continue
		}
		if _, covered := r.remaining()[use.Metric]; !covered {
			metric, err := m.sumMetric(ctx, metricCode)
			if err != nil {
				return err
			}
			if key := metricKey(metric.Code); key != use.Metric { // the caller spells it with other accents
				use.Metric = key
				continue
			}
		}
		if err := m.refresh(ctx, l, use.Name, use.Metric); err != nil {
			return err
		}
		asked++
	}
	return errChurn
}

func (m *Meter) count(ctx context.Context, l *ledger, use Use) (Verdict, error) {
	m.counting.RLock()
	defer m.counting.RUnlock()
	if m.closed.Load() {
		return Ask, ErrClosed
	}
	verdict, err := l.customers.Add(ctx, use)
	if err != nil {
		return Ask, fmt.Errorf("%w; %w", storeFailed(err), unibee.ErrOutcomeUnknown)
	}
	if verdict == Allowed {
		signal(m.counted)
	}
	return verdict, nil
}

// begin makes the checks with which every call for a customer starts.
func (m *Meter) begin(ctx context.Context, customer string) (*ledger, error) {
	switch {
	case m.closed.Load():
		return nil, ErrClosed
	case customer == "" || len(customer) > maxID:
		return nil, fmt.Errorf("meter: a customer's external id must have 1 to %d bytes, not %d", maxID, len(customer))
	case ctx.Err() != nil:
		return nil, fmt.Errorf("meter: %w", ctx.Err())
	}
	return m.open(ctx)
}

// freshAt is the time at which a call needs the snapshot to be fresh. The second load that a call waits for
// began after the call did, so then any snapshot will do, whatever events have come since.
func freshAt(now time.Time, asked int) time.Time {
	if asked >= 2 {
		return longAgo.Add(-time.Second)
	}
	return now
}
