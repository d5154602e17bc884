package order

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/wait"
	"github.com/unibeego/unibee-go/internal/validate"
)

var errKeyUnclaimed = fmt.Errorf("%w: WithIdempotencyKey is only for a call of Subscriptions.Create, Renew, Change, Edit or BuyAddon", validate.ErrInvalid)

// Key is the option that gives a call an idempotency key. It fails every method but those that make a Call.
func Key(key string) transport.Option {
	return func(c *transport.Config) error {
		if key == "" {
			return fmt.Errorf("%w: WithIdempotencyKey: the key is empty", validate.ErrInvalid)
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
	if !c.HasKey() {
		return nil, nil
	}
	var state progress
	ended := wait.Until(ctx, func() bool {
		if earlier, err = c.findEarlier(ctx); earlier == nil {
			return true
		}
		if !earlier.has(c.kind) { // its records were read while they were being written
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
		return nil, fmt.Errorf("unibee: %w: the idempotency key was used for another request of this user's; give each order a key of its own", validate.ErrInvalid)
	}
	if i := slices.IndexFunc(attempts, (*Attempt).Paid); i >= 0 {
		return attempts[i], nil
	}
	return slices.MaxFunc(attempts, func(a, b *Attempt) int { return a.mark.sent.Compare(b.mark.sent) }), nil
}

func (c *Call) allAttempts(ctx context.Context) ([]*Attempt, error) {
	// The invoices come last, so that they are no older than the records that they complete.
	purchases, err := c.Records.Purchases(ctx, c.userID)
	if c.kind != BuyAddon {
		purchases, err = lookup.IfServed(purchases, err)
	}
	if err != nil {
		return nil, err
	}
	var updates []gen.PendingUpdate
	if c.subscriptionID != "" {
		if updates, err = c.Records.Updates(ctx, c.subscriptionID); err != nil {
			return nil, err
		}
	}
	invoices, err := c.Records.Invoices(ctx, c.userID)
	return attemptsIn(invoices, updates, purchases), err
}

// void cancels an invoice, which may be nil, if it could still be paid.
func (c *Call) void(ctx context.Context, invoice *gen.InvoiceDetail) error {
	if invoice == nil || invoice.Status != gen.InvoiceProcessing {
		return nil
	}
	return c.Records.Void(ctx, invoice.InvoiceID)
}
