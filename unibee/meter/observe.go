package meter

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// Observe invalidates the cached data of the customer that a webhook event is about, in every process that shares the
// store, so that the next call for that customer asks UniBee again. Pass it every event. It uses only the customer's id
// from the event, so duplicate and out-of-order events do no harm.
func (m *Meter) Observe(ctx context.Context, event *webhook.Event) error {
	if event == nil {
		return errors.New("meter: the event is nil")
	}
	if event.PayloadErr != nil {
		return fmt.Errorf("meter: cannot tell whose event %q is: %w", event.ID, event.PayloadErr)
	}
	customer := customerOf(event)
	if customer == "" {
		return nil
	}
	l, err := m.begin(ctx, customer)
	if err == nil {
		_, err = l.update(ctx, customer, (*record).invalidate)
	}
	return err
}

// customerOf is empty for an event that cannot change what anyone may do.
func customerOf(event *webhook.Event) string {
	var user *unibee.User
	switch {
	case event.User != nil:
		return event.User.ExternalUserID
	case event.Subscription != nil:
		user = event.Subscription.User
	case event.PendingUpdate != nil:
		user = event.PendingUpdate.User
	case event.AddonPurchase != nil:
		user = event.AddonPurchase.User
	case event.Usage != nil:
		user = event.Usage.User
	case event.Invoice != nil:
		user = event.Invoice.UserAccount
	}
	if user == nil {
		return ""
	}
	return user.ExternalUserID
}
