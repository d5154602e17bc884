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

// sending is one try of a batch.
type sending struct {
	batch
	code, metricCode string // folded, and as UniBee spells it
	metricID         int64
	confirmed        bool // since the batch was first refused, UniBee has shown the customer's subscription
}

// send tries a metric's open batch, or a new one.
func (t *turn) send(code string) error {
	var s sending
	err := t.prepare(func(r *record) {
		if r.unsent[code] == 0 { // a turn that outlived its lease has settled it
			s = sending{}
			return
		}
		tally := r.cut(code, time.Now())
		tally.Batch.Tries++
		s = sending{batch: *tally.Batch, code: code, metricCode: tally.Code, metricID: tally.MetricID}
		s.confirmed = r.Subscribed && !s.RefusedAt.IsZero() && !r.ReadAt.Before(s.RefusedAt)
	})
	if err != nil || s.ID == "" {
		return err
	}

	err = t.client.Usage.Record(t.alive, unibee.RecordUsageRequest{
		UserID: s.UserID, ProductID: t.product, MetricCode: s.metricCode, ExternalEventID: s.ID, AggregationValue: &s.Amount,
	}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
	switch repeat := errors.Is(err, unibee.ErrAlreadyExists); {
	case err == nil || repeat && s.Tries > 1:
		return t.settle(s, s.Amount, 0)
	case repeat:
		return t.sentBefore(s)
	default:
		return t.failed(s, err)
	}
}

func (t *turn) settle(s sending, counted, refused int64) error {
	return t.change(func(r *record) error { return r.settle(s.code, s.ID, counted, refused) })
}

// sentBefore handles a first try that UniBee calls a repeat. The store has fallen back to an older state, and
// the id has gone out before, with an amount that the store has forgotten. The rest goes in the next batch.
func (t *turn) sentBefore(s sending) error {
	amount, found, err := t.find(s, maxRollback)
	switch {
	case err != nil:
		return errors.Join(err, t.amend(s, func(_ *record, b *batch) { b.Tries = 0 }))
	case found:
		return t.settle(s, min(amount, s.Amount), 0)
	default:
		return t.settle(s, s.Amount, 0)
	}
}

// failed keeps the batch for another try, unless UniBee has refused it for good.
//
// One refusal is not enough, because a failing table reads as a missing user or subscription. It takes two of
// these: the reason is one that lasts; UniBee has since shown the subscription; the grace for an outage is over.
func (t *turn) failed(s sending, cause error) error {
	apiErr, answered := errors.AsType[*unibee.APIError](cause)
	answered = answered && !errors.Is(cause, unibee.ErrOutcomeUnknown)
	throttled := errors.Is(cause, unibee.ErrRateLimited)
	lasting := answered && (errors.Is(cause, unibee.ErrUsageLimit) || errors.Is(cause, unibee.ErrNoSubscription) || errors.Is(cause, unibee.ErrNotFound))
	refused := lasting || answered && apiErr.Code == codeRefused && !throttled
	old := !s.RefusedAt.IsZero() && time.Since(s.RefusedAt) > t.grace

	if lasting && (s.confirmed || old) || refused && s.confirmed && old {
		return t.giveUp(s, cause, s.Tries > 1 || !lasting)
	}
	return errors.Join(fmt.Errorf("meter: sending %d of %q for %q: %w", s.Amount, s.metricCode, t.customer, cause), t.amend(s, func(r *record, b *batch) {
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
func (t *turn) giveUp(s sending, cause error, doubtful bool) error {
	if doubtful {
		if _, found, err := t.find(s, skew); err != nil {
			return err
		} else if found {
			return t.settle(s, s.Amount, 0)
		}
	}
	if t.onRefusal != nil {
		t.onRefusal(t.alive, Refusal{Customer: t.customer, UserID: s.UserID, MetricCode: s.metricCode, Amount: s.Amount, EventID: s.ID, Err: cause})
	} else {
		t.logger.LogAttrs(t.alive, slog.LevelError, "meter: usage was refused, and is not counted",
			slog.String("customer", t.customer), slog.String("metric", s.metricCode), slog.Int64("amount", s.Amount),
			slog.String("event_id", s.ID), slog.Any("error", cause))
	}
	if err := t.alive.Err(); err != nil {
		return err // the handler was cut short, so the batch must come again
	}
	t.trouble.refuse(fmt.Errorf("%d of %q for %q: %w", s.Amount, s.metricCode, t.customer, cause))
	return t.settle(s, 0, s.Amount)
}

// amend changes the batch, if it is still this turn's.
func (t *turn) amend(s sending, change func(*record, *batch)) error {
	return t.change(func(r *record) error {
		tally := r.Tallies[s.code]
		if r.Holder != t.id || tally.Batch == nil || tally.Batch.ID != s.ID {
			return errUnchanged
		}
		change(r, tally.Batch)
		return nil
	})
}

// find looks for the batch among the metric's events, back to some time before it was made.
func (t *turn) find(s sending, back time.Duration) (amount int64, found bool, err error) {
	events := unibee.Pager[unibee.UsageEventDetail, int64]{
		Count: listPage,
		Key:   func(event unibee.UsageEventDetail) int64 { return event.ID },
		Fetch: func(ctx context.Context, page, count int64) (*unibee.Page[unibee.UsageEventDetail], error) {
			if err := t.prepare(nil); err != nil {
				return nil, err
			}
			return t.client.Usage.List(ctx, unibee.ListUsageParams{
				MetricIDs: []int64{s.metricID}, CreateTimeStart: s.Made.Add(-back).Unix(), Page: page, Count: count,
			}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
		},
	}
	for event, err := range events.All(t.alive) {
		if err != nil {
			return 0, false, fmt.Errorf("meter: looking for event %s: %w", s.ID, err)
		}
		if event.ExternalEventID == s.ID {
			return event.AggregationPropertyInt, true, nil
		}
	}
	return 0, false, nil
}
