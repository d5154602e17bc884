package order

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// CheckRenewal refuses a renewal that would give the user two subscriptions to one product, or whose key could be lost.
func (c *Call) CheckRenewal(ctx context.Context, req gen.SubscriptionRenewRequest) error {
	detail, mode := c.Target, req.RenewMode
	if err := c.Records.NeedHostedField(ctx, "RenewMode", mode != "" && mode != "reset_now"); err != nil {
		return err
	}
	if detail == nil {
		return nil
	}
	if open := detail.LatestInvoice; open != nil && open.Status == gen.InvoiceProcessing {
		if err := c.mayGet(ctx, open.InvoiceID); err != nil {
			return err
		}
	}
	sub := detail.Subscription
	if billing.InForce(sub) {
		return nil
	}
	rows, err := c.Records.Subscriptions(ctx, sub.UserID,
		gen.SubscriptionActive, gen.SubscriptionIncomplete, gen.SubscriptionPending, gen.SubscriptionProcessing)
	for _, row := range rows {
		other := row.Subscription
		if other.ProductID != sub.ProductID || other.SubscriptionID == sub.SubscriptionID {
			continue
		}
		if billing.InForce(other) {
			return fmt.Errorf("unibee: a subscription to that product %w: the user's %s is in force, so change or cancel that one", refusal.ErrAlreadyExists, other.SubscriptionID)
		}
		if other.Status == gen.SubscriptionPending || other.Status == gen.SubscriptionProcessing {
			return fmt.Errorf("unibee: a subscription to that product %w: the user's %s awaits payment, so have that one paid or cancel it", refusal.ErrAlreadyExists, other.SubscriptionID)
		}
	}
	return err
}

// mayGet prepares for the hosted service, which by its docs can answer a renewal with the invoice that is open. That
// invoice bears no mark, so a repeat would not find it. Not tested against the hosted service.
func (c *Call) mayGet(ctx context.Context, openInvoiceID string) error {
	if !c.HasKey() {
		c.openInvoiceID = openInvoiceID
		return nil
	}
	settings, err := c.keyRecords().Settings(ctx)
	if settings.HostedFields {
		return fmt.Errorf("unibee: %w: this server may renew with the open invoice %s, which cannot take an idempotency key; have that one paid, or cancel it first",
			errors.ErrUnsupported, openInvoiceID)
	}
	return err
}

// CheckRenewed fails a renewal with a key that the server has answered with the invoice that the subscription already had,
// as the hosted service can by its docs. The key is then unused, and a later repeat would charge for another period.
// Not tested against the hosted service.
func CheckRenewed(_ context.Context, c *Call, res *gen.SubscriptionRenewResult) (*gen.SubscriptionRenewResult, error) {
	earlier := optional.Value(c.Target).LatestInvoice
	if c.HasKey() && earlier != nil && earlier.InvoiceID == res.InvoiceID {
		return nil, fmt.Errorf("unibee: the renewal %w: the server answered with the earlier invoice %s, so this call charged nothing and has not used its idempotency key",
			refusal.ErrAlreadyExists, res.InvoiceID)
	}
	return res, nil
}
