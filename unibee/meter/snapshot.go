package meter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/unibee"
)

var errDoubted = errors.New("UniBee no longer knows the customer's subscription, and will be asked again")

// snapshot is the result of one read.
type snapshot struct {
	access   *unibee.Access
	json     []byte
	metrics  map[string]unibee.Metric
	asked    time.Time
	spelling string // the external id as UniBee spells it
}

// read asks UniBee about a customer, and stores the snapshot. It needs no job: see counter.reconcile.
func (m *Meter) read(ctx context.Context, l *ledger, customer string, opts ...unibee.Option) error {
	before, err := l.update(ctx, customer, func(*record) error { return errUnchanged }) // in the present epoch
	if err != nil {
		return err
	}
	s, failure := m.fetch(ctx, customer, opts)
	ctx, cancel := detach(ctx)
	defer cancel()
	// store changes the record unless another snapshot has come, which may be the later one.
	store := func(change func(*record)) error {
		_, err := l.update(ctx, customer, func(r *record) error {
			if r.ReadID != before.ReadID {
				return errUnchanged
			}
			change(r)
			return nil
		})
		return err
	}

	switch {
	case failure != nil:
		if before.Access != nil {
			m.warn(ctx, store(func(r *record) { r.Down = true }))
		}
		return fmt.Errorf("meter: asking about %q: %w", customer, failure)
	case before.doubts(s):
		err := store(func(r *record) { r.doubt(s) })
		if err == nil && !time.Now().Before(before.Expires) {
			return fmt.Errorf("meter: asking about %q: %w", customer, errDoubted)
		}
		return err
	}

	// UniBee takes some ids in any case, and all their spellings must share one limit.
	sameAs := ""
	if s.spelling != "" && s.spelling != customer {
		sameAs = s.spelling
		if _, err := l.update(ctx, sameAs, (*record).claimSpelling); err != nil {
			return err
		}
	} else {
		m.warn(ctx, l.renewals.note(ctx, customer, deadlines(s.access, s.asked)))
	}
	return store(func(r *record) {
		r.SameAs = sameAs
		m.accept(r, before, s)
	})
}

// claimSpelling makes a record the customer's own again, after their id has been respelt.
func (r *record) claimSpelling() error {
	if r.SameAs == "" {
		return errUnchanged
	}
	r.SameAs = ""
	return r.invalidate()
}

// doubts reports whether a snapshot must come again before it counts. An ended subscription is still shown, so
// if an active customer's is gone, the likely cause is a failure of UniBee's database.
func (r *record) doubts(s snapshot) bool {
	vanished := r.Active && s.access.Subscription == nil
	saidBefore := !r.DoubtedAt.IsZero() && s.asked.Sub(r.DoubtedAt) >= recheckDelay
	return vanished && !saidBefore
}

// doubt lets the last snapshot serve until the doubted one can be checked.
func (r *record) doubt(s snapshot) {
	if r.DoubtedAt.IsZero() {
		r.DoubtedAt = s.asked
	}
	check := r.DoubtedAt.Add(recheckDelay)
	r.Fresh = earlier(check, r.Expires)
	r.recheck(check)
}

func (m *Meter) fetch(ctx context.Context, customer string, opts []unibee.Option) (s snapshot, err error) {
	if s.metrics, err = m.knownMetrics(ctx); err != nil {
		return s, err
	}
	var reply unibee.Response
	s.asked = time.Now()
	s.access, err = m.client.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: customer, ProductID: m.product},
		append(opts, unibee.WithTimeout(requestTimeout), unibee.WithResponse(&reply))...)
	if err != nil {
		return s, err
	}
	var body struct {
		Data struct {
			UserMetric struct {
				User struct{ ExternalUserID string }
			}
		}
	}
	_ = json.Unmarshal(reply.Body, &body) // a refusal has no user
	s.spelling = body.Data.UserMetric.User.ExternalUserID
	s.json, err = json.Marshal(s.access)
	return s, err
}

// accept puts a snapshot into a record.
func (m *Meter) accept(r, before *record, s snapshot) {
	r.Access, r.Active, r.Subscribed = s.json, s.access.Active, s.access.Subscription != nil
	if r.Subscribed {
		r.UserID = s.access.Subscription.UserID
	}
	age := m.inactiveAge
	if r.Active {
		age = m.maxAge
	}
	r.ReadID, r.ReadAt, r.DoubtedAt, r.Down, r.Recheck = newID(), s.asked, time.Time{}, false, false
	r.ReadAfter, r.Fresh, r.Expires = s.asked.Add(m.maxAge/2), s.asked.Add(age), s.asked.Add(age+m.grace)
	if end := s.access.Until.Add(time.Second); r.Active && end.After(s.asked) {
		r.Fresh = earlier(r.Fresh, end)
		if _, final := billing.AccessEnd(s.access.Subscription); final {
			r.Expires = earlier(r.Expires, end)
		}
	}

	// The server renews its own cache of limits a moment after it has announced a change.
	announced := r.Seen != before.Invalidations
	if unsure := r.updateCounters(before, s.access, s.metrics); r.Active && (unsure || announced) {
		r.recheck(earlier(r.ReadAfter, time.Now().Add(recheckDelay)))
	}
	if r.Seen = before.Invalidations; r.Invalidations != r.Seen {
		r.Fresh = longAgo
	}
}
