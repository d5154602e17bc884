package meter

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

// Refusal is a batch of usage that Use allowed and UniBee will not count, as when the subscription has ended.
type Refusal struct {
	// Customer is the external id.
	Customer string
	// UserID is UniBee's id of the customer.
	UserID int64
	// MetricCode names the metric.
	MetricCode string
	// Amount is how much was refused.
	Amount int64
	// EventID names the batch. Recording it yourself under this id cannot count it twice.
	EventID string
	// Err is UniBee's reason, such as [unibee.ErrNoSubscription].
	Err error
}

const (
	// codeRefused is UniBee's code for a request that it has looked at and turned down.
	codeRefused = 51
	// skew is how far UniBee's clock may be behind ours.
	skew = 5 * time.Minute
	// maxRollback is how far a store may have fallen back.
	maxRollback = 24 * time.Hour
	listPage    = 100
)

// attempt is one try of a batch.
type attempt struct {
	batch
	code, metricCode string // folded, and as UniBee spells it
	metricID         int64
	confirmed        bool // since the batch was first refused, UniBee has shown the customer's subscription
}

// send tries a metric's open batch, or a new one.
func (j *job) send(code string) error {
	var s attempt
	err := j.prepare(func(r *record) {
		if r.unsent[code] == 0 { // a job that outlived its lease has settled it
			s = attempt{}
			return
		}
		counter := r.cut(code, time.Now())
		counter.Batch.Tries++
		s = attempt{batch: *counter.Batch, code: code, metricCode: counter.Code, metricID: counter.MetricID}
		s.confirmed = r.Subscribed && !s.RefusedAt.IsZero() && !r.ReadAt.Before(s.RefusedAt)
	})
	if err != nil || s.ID == "" {
		return err
	}

	err = j.client.Usage.Record(j.alive, unibee.RecordUsageRequest{
		UserID: s.UserID, ProductID: j.product, MetricCode: s.metricCode, ExternalEventID: s.ID, AggregationValue: &s.Amount,
	}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
	switch repeat := errors.Is(err, unibee.ErrAlreadyExists); {
	case err == nil, repeat && s.Tries > 1:
		return j.settle(s, s.Amount, 0)
	case repeat:
		return j.sentBefore(s)
	default:
		return j.failed(s, err)
	}
}

func (j *job) settle(s attempt, counted, refused int64) error {
	return j.change(func(r *record) error { return r.settle(s.code, s.ID, counted, refused) })
}

// sentBefore handles a first try that UniBee calls a repeat. The store has fallen back to an older state, and
// the id has gone out before, with an amount that the store has forgotten. The rest goes in the next batch.
func (j *job) sentBefore(s attempt) error {
	amount, found, err := j.find(s, maxRollback)
	switch {
	case err != nil:
		return errors.Join(err, j.amend(s, func(_ *record, b *batch) { b.Tries = 0 }))
	case found:
		return j.settle(s, min(amount, s.Amount), 0)
	default:
		return j.settle(s, s.Amount, 0)
	}
}

// failed keeps the batch for another try, unless UniBee has refused it for good.
//
// One refusal is not enough, because a failing table reads as a missing user or subscription. It takes two of
// these: the reason is one that lasts; UniBee has since shown the subscription; the grace for an outage is over.
func (j *job) failed(s attempt, cause error) error {
	apiErr, replied := errors.AsType[*unibee.APIError](cause)
	replied = replied && !errors.Is(cause, unibee.ErrOutcomeUnknown)
	throttled := errors.Is(cause, unibee.ErrRateLimited)
	lasting := replied && (errors.Is(cause, unibee.ErrUsageLimit) || errors.Is(cause, unibee.ErrNoSubscription) || errors.Is(cause, unibee.ErrNotFound))
	refused := lasting || (replied && apiErr.Code == codeRefused && !throttled)
	old := !s.RefusedAt.IsZero() && time.Since(s.RefusedAt) > j.grace

	final := refused && s.confirmed && old
	if lasting {
		final = s.confirmed || old
	}
	if final {
		return j.giveUp(s, cause, s.Tries > 1 || !lasting)
	}
	return errors.Join(fmt.Errorf("meter: sending %d of %q for %q: %w", s.Amount, s.metricCode, j.customer, cause), j.amend(s, func(r *record, b *batch) {
		if lasting || throttled {
			b.Tries = s.Tries - 1 // this one was not counted
		}
		if refused && b.RefusedAt.IsZero() {
			b.RefusedAt = time.Now()
		}
		if refused && !s.confirmed {
			r.recheck(time.Now())
		}
	}))
}

// giveUp reports a refused batch. The server checks the subscription and the limit before it looks for a
// repeat, so if an earlier try may have been counted, only the list of events can tell.
func (j *job) giveUp(s attempt, cause error, doubtful bool) error {
	if doubtful {
		if _, found, err := j.find(s, skew); err != nil {
			return err
		} else if found {
			return j.settle(s, s.Amount, 0)
		}
	}
	if j.onRefusal != nil {
		j.onRefusal(j.alive, Refusal{Customer: j.customer, UserID: s.UserID, MetricCode: s.metricCode, Amount: s.Amount, EventID: s.ID, Err: cause})
	} else {
		j.logger.LogAttrs(j.alive, slog.LevelError, "meter: usage was refused, and is not counted",
			slog.String("customer", j.customer), slog.String("metric", s.metricCode), slog.Int64("amount", s.Amount),
			slog.String("event_id", s.ID), slog.Any("error", cause))
	}
	if err := j.alive.Err(); err != nil {
		return err // the handler was cut short, so the batch must come again
	}
	j.failureLog.refuse(fmt.Errorf("%d of %q for %q: %w", s.Amount, s.metricCode, j.customer, cause))
	return j.settle(s, 0, s.Amount)
}

// amend changes the batch, if it is still this job's.
func (j *job) amend(s attempt, change func(*record, *batch)) error {
	return j.change(func(r *record) error {
		counter := r.Counters[s.code]
		if r.Holder != j.id || counter.Batch == nil || counter.Batch.ID != s.ID {
			return errUnchanged
		}
		change(r, counter.Batch)
		return nil
	})
}

// find looks for the batch among the metric's events, back to some time before it was made.
func (j *job) find(s attempt, back time.Duration) (amount int64, found bool, err error) {
	events := unibee.Pager[unibee.UsageEventDetail, int64]{
		Count: listPage,
		Key:   func(event unibee.UsageEventDetail) int64 { return event.ID },
		Fetch: func(ctx context.Context, page, count int64) (*unibee.Page[unibee.UsageEventDetail], error) {
			if err := j.prepare(nil); err != nil {
				return nil, err
			}
			return j.client.Usage.List(ctx, unibee.ListUsageParams{
				MetricIDs: []int64{s.metricID}, CreateTimeStart: s.Made.Add(-back).Unix(), Page: page, Count: count,
			}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
		},
	}
	for event, err := range events.All(j.alive) {
		if err != nil {
			return 0, false, fmt.Errorf("meter: looking for event %s: %w", s.ID, err)
		}
		if event.ExternalEventID == s.ID {
			return event.AggregationPropertyInt, true, nil
		}
	}
	return 0, false, nil
}
