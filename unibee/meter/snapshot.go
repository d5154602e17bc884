package meter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

var errDoubted = errors.New("UniBee no longer knows the customer's subscription, and will be asked again")

// snapshot is the result of one read.
type snapshot struct {
	access  *unibee.Access
	json    []byte
	metrics map[string]unibee.Metric
	asked   time.Time
	sameAs  string // the external id as UniBee spells it, if that is not as it was asked for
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
			m.failureLog.warn(ctx, store((*record).readFailed))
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
	if s.sameAs != "" {
		if _, err := l.update(ctx, s.sameAs, (*record).claimSpelling); err != nil {
			return err
		}
	} else {
		m.failureLog.warn(ctx, l.renewals.note(ctx, customer, deadlines(s.access, m.chargeLead.get(), s.asked)))
	}
	return store(func(r *record) { r.accept(s, before, &m.settings) })
}

// doubts reports whether a snapshot must come again before it counts. An ended subscription is still shown, so
// if an active customer's is gone, the likely cause is a failure of UniBee's database.
func (r *record) doubts(s snapshot) bool {
	vanished := r.Active && s.access.Subscription == nil
	saidBefore := !r.DoubtedAt.IsZero() && s.asked.Sub(r.DoubtedAt) >= recheckDelay
	return vanished && !saidBefore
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
	if spelling := body.Data.UserMetric.User.ExternalUserID; spelling != customer {
		s.sameAs = spelling
	}
	s.json, err = json.Marshal(s.access)
	return s, err
}
