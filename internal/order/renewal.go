package order

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/server/refusal"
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

// mayGet prepares for the September build, which can answer a renewal with the invoice that is open. That bears no
// mark, so a repeat would not find it. This was only read.
func (c *Call) mayGet(ctx context.Context, openInvoiceID string) error {
	c.openInvoiceID = openInvoiceID
	if !c.HasKey() {
		return nil
	}
	settings, err := c.keyRecords().Settings(ctx)
	if settings.HostedFields {
		return fmt.Errorf("unibee: %w: this server may renew with the open invoice %s, which cannot take an idempotency key; have that one paid, or cancel it first",
			errors.ErrUnsupported, openInvoiceID)
	}
	return err
}
