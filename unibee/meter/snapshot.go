package meter

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	// loadTimeout limits a load that callers share, with its retries.
	loadTimeout = 30 * time.Second
	// refreshTimeout is how long a caller waits for a newer snapshot when the last one would do.
	refreshTimeout = 2 * time.Second
	// recheckDelay is how long an old snapshot serves before a caller tries again, and how soon an unsure one is checked.
	recheckDelay = 5 * time.Second
)

// share runs load once for all concurrent callers with the same key. A caller who gives up does not end it
// for the others.
func (m *Meter) share(ctx context.Context, key string, load func(context.Context) error) error {
	s := m.sender.Load()
	if s == nil {
		return ErrClosed
	}
	done := m.flights.DoChan(key, func() (any, error) {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), loadTimeout)
		defer cancel()
		defer context.AfterFunc(s.alive, cancel)()
		return nil, load(ctx)
	})
	select {
	case result := <-done:
		return result.Err
	case <-ctx.Done():
		return fmt.Errorf("meter: %w", ctx.Err())
	}
}

// refresh sees to it that a customer has a fresh snapshot, which covers the metric if one is given. It asks UniBee,
// or else lets the last snapshot serve a little longer.
func (m *Meter) refresh(ctx context.Context, l *ledger, customer, code string) error {
	return m.share(ctx, "customer "+customer, func(ctx context.Context) error {
		r, err := l.load(ctx, customer)
		if err != nil {
			return err
		}
		now := time.Now()
		_, covered := r.remaining()[code]
		usable := r.Access != nil && (covered || code == "")
		if usable && now.Before(r.Fresh) {
			return nil
		}
		unconfirmedNo := r.Down && !r.Active
		if !usable || !now.Before(r.Expires) || unconfirmedNo {
			return m.read(ctx, l, customer)
		}

		invalidated := r.Invalidations != r.Seen && !r.Down
		overdue := !r.due.IsZero() && !r.due.After(now) // the sender is behind, and more requests would not help
		leftToSender := r.Active && (r.Down || overdue)
		if invalidated || (!leftToSender && l.budget.borrow(ctx)) {
			if !r.Active {
				return m.read(ctx, l, customer)
			}
			brief, cancel := context.WithTimeout(ctx, refreshTimeout)
			defer cancel()
			if err = m.read(brief, l, customer, unibee.WithMaxRetries(0)); err == nil {
				return nil
			}
			m.warn(ctx, err)
		}
		_, err = l.update(ctx, customer, func(latest *record) error { return m.extend(latest, r) })
		return err
	})
}

// extend lets the snapshot that was found in before serve on, and leaves an active customer's to the sender.
func (m *Meter) extend(r, before *record) error {
	if r.ReadID != before.ReadID || r.Invalidations != before.Invalidations {
		return errUnchanged
	}
	now := time.Now()
	r.Fresh = earlier(now.Add(m.inactiveAge), r.Expires)
	if r.Active {
		r.Fresh = earlier(now.Add(recheckDelay), r.Expires)
		r.recheck(now)
	}
	return nil
}

// snapshot is the result of one read.
type snapshot struct {
	access  *unibee.Access
	json    []byte
	metrics map[string]unibee.Metric
	asked   time.Time
}

// read asks UniBee about a customer, and stores the snapshot. It needs no job: see counter.reconcile.
func (m *Meter) read(ctx context.Context, l *ledger, customer string, opts ...unibee.Option) error {
	before, err := l.load(ctx, customer)
	if err != nil {
		return err
	}
	a, spelling, failure := m.fetch(ctx, customer, opts)
	ctx, cancel := detach(ctx)
	defer cancel()
	if failure != nil {
		_, err = l.update(ctx, customer, func(r *record) error {
			if r.Access == nil || r.ReadID != before.ReadID {
				return errUnchanged
			}
			r.Down = true
			return nil
		})
		m.warn(ctx, err)
		return fmt.Errorf("meter: asking about %q: %w", customer, failure)
	}

	// UniBee takes some ids in any case, and all their spellings must share one limit.
	sameAs := ""
	if spelling != "" && spelling != customer {
		sameAs = spelling
		_, err = l.update(ctx, spelling, func(r *record) error {
			if r.SameAs == "" {
				return errUnchanged
			}
			r.SameAs = "" // the user has been respelt
			return r.invalidate()
		})
		if err != nil {
			return err
		}
	}
	_, err = l.update(ctx, customer, func(r *record) error {
		if r.ReadID != before.ReadID {
			return errUnchanged // another snapshot has come, which may be the later one
		}
		r.SameAs = sameAs
		m.accept(r, before, a)
		return nil
	})
	return err
}

// fetch also returns the external id as UniBee spells it.
func (m *Meter) fetch(ctx context.Context, customer string, opts []unibee.Option) (a snapshot, spelling string, err error) {
	if a.metrics, err = m.knownMetrics(ctx); err != nil {
		return a, "", err
	}
	var reply unibee.Response
	a.asked = time.Now()
	a.access, err = m.client.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: customer, ProductID: m.product},
		append(opts, unibee.WithTimeout(requestTimeout), unibee.WithResponse(&reply))...)
	if err != nil {
		return a, "", err
	}
	var body struct {
		Data struct {
			UserMetric struct {
				User struct{ ExternalUserID string }
			}
		}
	}
	_ = json.Unmarshal(reply.Body, &body) // a refusal has no user
	a.json, err = json.Marshal(a.access)
	return a, body.Data.UserMetric.User.ExternalUserID, err
}

// accept puts a snapshot into a record.
func (m *Meter) accept(r, before *record, a snapshot) {
	r.Access, r.Active, r.Subscribed = a.json, a.access.Active, a.access.Subscription != nil
	if r.Subscribed {
		r.UserID = a.access.Subscription.UserID
	}
	age := m.inactiveAge
	if r.Active {
		age = m.maxAge
	}
	r.ReadID, r.ReadAt, r.Down, r.Recheck = newID(), a.asked, false, false
	r.ReadAfter, r.Fresh, r.Expires = a.asked.Add(m.maxAge/2), a.asked.Add(age), a.asked.Add(age+m.grace)
	if end := a.access.Until.Add(time.Second); r.Active && end.After(a.asked) {
		r.Fresh = earlier(r.Fresh, end)
		if sub := a.access.Subscription; sub.CancelAtPeriodEnd == unibee.Yes || sub.CurrentPeriodPaid > 1 { // it ends then, and is never overdue
			r.Expires = earlier(r.Expires, end)
		}
	}

	// The server renews its own cache of limits a moment after it has announced a change.
	announced := r.Seen != before.Invalidations
	if unsure := r.updateCounters(before, a.access, a.metrics); r.Active && (unsure || announced) {
		r.recheck(earlier(r.ReadAfter, time.Now().Add(recheckDelay)))
	}
	if r.Seen = before.Invalidations; r.Invalidations != r.Seen {
		r.Fresh = longAgo
	}
}

// detach is the context for storing the outcome of a request, which must not be lost with the request's own.
func detach(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), requestTimeout)
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}
