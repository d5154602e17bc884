package meter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/unibee"
)

// Refusal is a batch of usage that Use allowed and UniBee will not count, for example because the subscription has
// ended. If a limit has been lowered, only the part of the batch that no longer fits is refused.
type Refusal struct {
	// Customer is the external id.
	Customer string
	// UserID is UniBee's id of the customer.
	UserID int64
	// MetricCode names the metric.
	MetricCode string
	// Amount is how much was refused.
	Amount int64
	// EventID is the ExternalEventID of the batch. If you record the usage yourself under this id, it cannot be counted
	// twice.
	EventID string
	// Err is UniBee's reason, such as [unibee.ErrNoSubscription].
	Err error
}

// maxRollback is how far a store without epochs may have fallen back.
const maxRollback = 24 * time.Hour

// attempt is one try of a batch.
type attempt struct {
	batch
	key, metricCode string // as the store has it, and as UniBee spells it
	metricID        int64
	fit             int64 // how much of it the limit has room for
	confirmed       bool  // since the batch was first refused, UniBee has shown the customer's subscription
}

// sendAll sends the batches that a metric has, and then one of the rest of its usage.
func (j *job) sendAll(key string) error {
	for cut := false; ; {
		var a attempt
		err := j.prepare(func(r *record) {
			a, cut = r.nextAttempt(key, cut)
		})
		if err != nil || a.ID == "" {
			return err
		}
		if err := j.send(a); err != nil {
			return err
		}
		r, err := j.ledger.load(j.alive, j.customer)
		if err != nil {
			return err
		}
		if r.unsent[key] == 0 || (cut && r.Counters[key].Batch == nil) {
			return nil
		}
	}
}

// nextAttempt counts a try of the metric's batch, which it first cuts if there is none. The attempt is empty if
// nothing is unsent, as when a job that outlived its lease has settled it.
func (r *record) nextAttempt(key string, cutBefore bool) (a attempt, cut bool) {
	if r.unsent[key] == 0 {
		return attempt{}, cutBefore
	}
	c := r.Counters[key]
	if cut = c.Batch == nil; cut {
		r.cut(key, time.Now())
	}
	c.Batch.Tries++
	a = attempt{batch: *c.Batch, key: key, metricCode: c.Code, metricID: c.MetricID, fit: c.fit()}
	a.confirmed = r.Subscribed && !a.RefusedAt.IsZero() && !r.ReadAt.Before(a.RefusedAt)
	return a, cut || cutBefore
}

func (j *job) send(a attempt) error {
	err := j.client.Usage.Record(j.alive, unibee.RecordUsageRequest{
		UserID: a.UserID, ProductID: j.settings.product, MetricCode: a.metricCode, ExternalEventID: a.ID, AggregationValue: &a.Amount,
	}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
	switch repeat := errors.Is(err, unibee.ErrAlreadyExists); {
	case err == nil, repeat && a.Tries > 1:
		return j.settle(a, a.Amount, 0)
	case repeat:
		return j.sentBefore(a)
	default:
		return j.failed(a, err)
	}
}

func (j *job) settle(a attempt, counted, refused int64) error {
	return j.change(func(r *record) error { return r.settle(a.key, a.ID, counted, refused) })
}

// sentBefore handles a first try that UniBee calls a repeat. The store has fallen back to an older state without
// a new epoch, and the id has gone out before, with an amount that the store has forgotten. The rest goes in the
// next batch. How much of that amount the store had kept cannot be told, so new usage may be taken for it.
func (j *job) sentBefore(a attempt) error {
	amount, err := j.find(a, a.Made.Add(-maxRollback))
	if err != nil {
		return errors.Join(err, j.amend(a, func(_ *record, c *counter) { c.Batch.Tries = 0 }))
	}
	amount = min(cmp.Or(amount, a.Amount), a.Amount)
	j.settings.logger.LogAttrs(j.alive, slog.LevelError, "meter: the store has lost writes without saying so, and up to this much usage may not be counted",
		j.describe(a, amount)...)
	return j.settle(a, amount, 0)
}

// failed keeps the batch for another try, unless UniBee has refused it for good.
//
// One refusal is not enough, because a failing table reads as a missing user or subscription. It takes two of
// these: the reason is one that lasts; UniBee has since shown the subscription; the grace for an outage is over.
func (j *job) failed(a attempt, cause error) error {
	apiErr, replied := errors.AsType[*unibee.APIError](cause)
	replied = replied && !errors.Is(cause, unibee.ErrOutcomeUnknown)
	throttled := errors.Is(cause, unibee.ErrRateLimited)
	lasting := replied && (errors.Is(cause, unibee.ErrUsageLimit) || errors.Is(cause, unibee.ErrNoSubscription) || errors.Is(cause, unibee.ErrNotFound))
	refused := lasting || (replied && apiErr.Code == refusal.CodeRefused && !throttled)
	old := !a.RefusedAt.IsZero() && time.Since(a.RefusedAt) > j.settings.grace

	final := refused && a.confirmed && old
	if lasting {
		final = a.confirmed || old
	}
	if final {
		return j.giveUp(a, cause, a.Tries > 1 || !lasting)
	}
	return errors.Join(fmt.Errorf("meter: sending %d of %q for %q: %w", a.Amount, a.metricCode, j.customer, cause), j.amend(a, func(r *record, c *counter) {
		b := c.Batch
		if lasting || throttled {
			b.Tries = a.Tries - 1 // this one was not counted
		}
		if refused && b.RefusedAt.IsZero() {
			b.RefusedAt = time.Now()
		}
		if refused && !a.confirmed {
			r.recheck(time.Now())
		}
	}))
}

// giveUp reports a refused batch, or splits it if a part fits the limit. The server checks the subscription and the
// limit before it looks for a repeat, so if an earlier try may have been counted, only the list of events can tell.
func (j *job) giveUp(a attempt, cause error, doubtful bool) error {
	if doubtful {
		amount, err := j.find(a, a.Made)
		if err != nil {
			return err
		}
		if amount > 0 {
			return j.settle(a, a.Amount, 0)
		}
	}
	if partFits := 0 < a.fit && a.fit < a.Amount; partFits && errors.Is(cause, unibee.ErrUsageLimit) {
		return j.amend(a, func(_ *record, c *counter) {
			if c.Batch.Amount == a.Amount {
				c.Batch.Tries = a.Tries - 1
				c.split(a.fit)
			}
		})
	}

	if j.settings.onRefusal != nil {
		j.settings.onRefusal(j.alive, Refusal{Customer: j.customer, UserID: a.UserID, MetricCode: a.metricCode, Amount: a.Amount, EventID: a.ID, Err: cause})
	} else {
		j.settings.logger.LogAttrs(j.alive, slog.LevelError, "meter: usage was refused, and is not counted",
			append(j.describe(a, a.Amount), slog.Any("error", cause))...)
	}
	if err := j.alive.Err(); err != nil {
		return err // the handler was cut short, so the batch must come again
	}
	j.failures.refuse(fmt.Errorf("%d of %q for %q: %w", a.Amount, a.metricCode, j.customer, cause))
	return j.settle(a, 0, a.Amount)
}

func (j *job) describe(a attempt, amount int64) []slog.Attr {
	return []slog.Attr{slog.String("customer", j.customer), slog.String("metric", a.metricCode), slog.Int64("amount", amount), slog.String("event_id", a.ID)}
}

// amend changes the batch's counter, if the batch is still this job's.
func (j *job) amend(a attempt, change func(*record, *counter)) error {
	return j.change(func(r *record) error {
		c := r.Counters[a.key]
		if r.Holder != j.id || !c.isSending(a.ID) {
			return errUnchanged
		}
		change(r, c)
		return nil
	})
}

// find returns what UniBee has counted under the batch's id since some time, or 0.
func (j *job) find(a attempt, since time.Time) (amount int64, err error) {
	err = j.keepingLease(func(ctx context.Context) (err error) {
		amount, err = j.events.find(ctx, j.ledger.budget, a.metricID, a.ID, since)
		return err
	})
	return amount, err
}
