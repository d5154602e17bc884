package meter

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	// signupsEntry has, as RFC 3339 text, the time until which the last look at the sign-ups holds. It is a stored format.
	signupsEntry = "signups"
	// signupsPage is how many subscriptions one look covers.
	signupsPage = 50
)

// watchSignups checks every "no" at once, for when there are too many to ask about each. One process at a time
// lists the subscriptions in force that have changed last, and invalidates any "no" that is kept for their
// customers. It returns the time until which the other "no"s stand.
func (m *Meter) watchSignups(ctx context.Context, l *ledger) (until time.Time, err error) {
	entry, err := l.notes.Load(ctx, signupsEntry)
	if err != nil {
		return until, storeFailed(err)
	}
	period := m.inactiveAge / 2 // the other half is for the look itself, and the read that follows
	if until.UnmarshalText(entry.Data) == nil && time.Now().Before(until) && time.Until(until) <= period+maxSkew {
		return until, nil
	}

	until = time.Now().Add(period)
	ours, err := l.notes.Save(ctx, Change{
		Name: signupsEntry, Old: entry.Version, New: newID(), Data: []byte(until.Format(time.RFC3339Nano)), Keep: time.Hour,
	})
	if err != nil {
		return until, storeFailed(err)
	}
	if ours {
		err = m.invalidateSignups(ctx, l)
	}
	if err != nil {
		m.failureLog.warn(ctx, fmt.Errorf("meter: looking for customers who have just paid: %w", err))
	}
	return until, nil
}

func (m *Meter) invalidateSignups(ctx context.Context, l *ledger) error {
	if err := l.budget.waitToLookUp(ctx, true); err != nil {
		return err
	}
	page, err := m.client.Subscriptions.List(ctx, unibee.ListSubscriptionsParams{
		Status:    []unibee.SubscriptionStatus{unibee.SubscriptionActive, unibee.SubscriptionIncomplete},
		SortField: "gmt_modify", SortType: unibee.Descending, Count: signupsPage,
	}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
	if err != nil {
		return err
	}
	for _, detail := range page.Items {
		if !m.givesAccess(detail) {
			continue
		}
		_, err := l.update(ctx, detail.User.ExternalUserID, func(r *record) error {
			if r.Access == nil || r.Active {
				return errUnchanged
			}
			return r.invalidate()
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// givesAccess reports whether a subscription in force may let a customer use the meter's product.
func (m *Meter) givesAccess(detail unibee.SubscriptionDetail) bool {
	otherProduct := detail.Plan != nil && detail.Plan.ProductID != m.product
	return !otherProduct && detail.User != nil && detail.User.Status != unibee.UserSuspended
}
