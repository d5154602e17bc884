package order

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

var errKeyUnclaimed = validate.OptionError("WithIdempotencyKey is only for a call of Subscriptions.Create, Renew, Change, Edit or BuyAddon")

// Key is the option that gives a call an idempotency key. It fails every method but those that go through Run.
func Key(key string) transport.Option {
	return func(c *transport.Config) error {
		if key == "" {
			return validate.OptionError("WithIdempotencyKey: the key is empty")
		}
		c.IdempotencyKey, c.Unclaimed = key, errKeyUnclaimed
		return nil
	}
}

func allowKey(c *transport.Config) error {
	c.Unclaimed = nil
	return nil
}

// awaitEarlier returns the attempt that has used the key, once it is clear what became of it.
// One that broke off before the gateway took it up has used nothing: its invoice is cancelled, and the result is nil.
func (c *Call) awaitEarlier(ctx context.Context) (earlier *Attempt, err error) {
	if !c.HasKey() || c.userID == 0 {
		return nil, nil
	}
	var state progress
	ended := c.Records.Until(ctx, func() bool {
		if earlier, err = c.findEarlier(ctx); earlier == nil {
			return true
		}
		if !earlier.has(c.record) { // its records were read while they were being written
			return false
		}
		state = earlier.progress()
		return state != underWay
	})
	switch {
	case earlier == nil:
		return nil, err
	case !ended:
		return nil, fmt.Errorf("unibee: %w: nothing was sent, since the gateway has yet to answer the first call with this key; %w",
			refusal.ErrInProgress, transport.ErrOutcomeUnknown)
	case state == brokenOff:
		return nil, c.void(ctx, earlier.Invoice)
	}
	return earlier, nil
}

// findEarlier returns the paid attempt with the call's key, or else the latest.
func (c *Call) findEarlier(ctx context.Context) (*Attempt, error) {
	attempts, err := c.allAttempts(ctx)
	if err != nil {
		return nil, fmt.Errorf("%w (nothing was sent, since the idempotency key could not be checked)", err)
	}
	attempts = slices.DeleteFunc(attempts, func(a *Attempt) bool { return a.mark.key != c.mark.key })
	if len(attempts) == 0 {
		return nil, nil
	}
	if attempts[0].mark.request != c.mark.request {
		return nil, validate.Errorf("the idempotency key was used for another request of this user's; give each order a key of its own")
	}
	if i := slices.IndexFunc(attempts, (*Attempt).Paid); i >= 0 {
		return attempts[i], nil
	}
	return slices.MaxFunc(attempts, func(a, b *Attempt) int { return a.mark.sent.Compare(b.mark.sent) }), nil
}

func (c *Call) allAttempts(ctx context.Context) ([]*Attempt, error) {
	// The invoices come last, so that they are no older than the records that they complete.
	records := c.keyRecords()
	readPurchases := records.Purchases
	if c.record != onPurchase { // they can only show that the key was used for another kind of call
		readPurchases = c.Records.Purchases
	}
	purchases, err := readPurchases(ctx, c.userID)
	if err != nil {
		return nil, err
	}
	var updates []gen.PendingUpdate
	if c.Target != nil {
		if updates, err = records.Updates(ctx, c.Target.Subscription.SubscriptionID); err != nil {
			return nil, err
		}
	}
	invoices, err := records.Invoices(ctx, c.userID)
	if err == nil && c.record == onUpdate && c.anySubscription {
		updates, err = c.updatesOfAll(ctx, invoices)
	}
	return attemptsIn(invoices, updates, purchases), err
}

// updatesOfAll returns the changes of the target, and of every other subscription that one of the invoices is for.
func (c *Call) updatesOfAll(ctx context.Context, invoices []gen.InvoiceDetail) (all []gen.PendingUpdate, err error) {
	ids := map[string]bool{c.Target.Subscription.SubscriptionID: true}
	for _, invoice := range invoices {
		ids[invoice.SubscriptionID] = true
	}
	delete(ids, "")
	for id := range ids {
		updates, err := c.keyRecords().Updates(ctx, id)
		if err != nil {
			return nil, err
		}
		all = append(all, updates...)
	}
	return all, nil
}

// void cancels an invoice, which may be nil, if it could still be paid.
func (c *Call) void(ctx context.Context, invoice *gen.InvoiceDetail) error {
	if invoice == nil || invoice.Status != gen.InvoiceProcessing {
		return nil
	}
	return c.Records.Void(ctx, invoice.InvoiceID)
}
