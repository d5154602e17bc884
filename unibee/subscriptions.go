package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
)

// SubscriptionService manages subscriptions. A user has at most one in force for each product.
type SubscriptionService struct{ client *Client }

// Get returns a subscription by its SubscriptionID. For its discount, look at LatestInvoice.
func (s *SubscriptionService) Get(ctx context.Context, id string, opts ...Option) (*SubscriptionDetail, error) {
	res, err := s.client.API.SubscriptionDetail(ctx, gen.SubscriptionDetailRequest{SubscriptionID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return subscribed(&SubscriptionDetail{
		Subscription: res.Subscription, User: res.User, Plan: res.Plan, Gateway: res.Gateway,
		Addons: res.Addons, AddonParams: res.AddonParams, LatestInvoice: res.LatestInvoice,
		UnfinishedSubscriptionPendingUpdate: res.UnfinishedSubscriptionPendingUpdate,
	})
}

// GetByUser returns the user's subscription to the product params.ProductID: the one in force or awaiting
// payment, or else the latest. A user who never subscribed to that product gives [ErrNotFound].
// An overdue subscription reads as active and paid; Access tells the difference.
func (s *SubscriptionService) GetByUser(ctx context.Context, params UserSubscriptionParams, opts ...Option) (*SubscriptionDetail, error) {
	res, err := s.client.API.SubscriptionUserSubscriptionDetail(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	if params.UserID == 0 && res.User != nil {
		if err := s.client.ids.CheckSame("external user id", params.ExternalUserID, res.User.ExternalUserID, opts); err != nil {
			return nil, err
		}
	}
	return subscribed(&SubscriptionDetail{
		Subscription: res.Subscription, User: res.User, Plan: res.Plan, Gateway: res.Gateway,
		Addons: res.Addons, LatestInvoice: res.LatestInvoice,
		UnfinishedSubscriptionPendingUpdate: res.UnfinishedSubscriptionPendingUpdate,
	})
}

func subscribed(detail *SubscriptionDetail) (*SubscriptionDetail, error) {
	if _, err := found(detail.Subscription, "subscription"); err != nil {
		return nil, err
	}
	return detail, nil
}

// OpenInvoice returns the invoice that the customer has to pay on a subscription: its first, that of a
// change, or a renewal. Send them to its Link. If nothing is owed, the error is [ErrNoOpenInvoice].
//
// Each opening of that link cancels the payment behind any earlier link. For a trial that demands a card,
// the invoice is for 0 and its link answers HTTP 500: only the Link from Create works.
func (s *SubscriptionService) OpenInvoice(ctx context.Context, id string, opts ...Option) (*InvoiceDetail, error) {
	detail, err := s.Get(ctx, id, lookup.Options(opts)...)
	if err != nil {
		return nil, err
	}
	// The invoice for a change is not the latest until it is paid.
	for _, invoiceID := range []string{valueOf(detail.UnfinishedSubscriptionPendingUpdate).InvoiceID, valueOf(detail.LatestInvoice).InvoiceID} {
		if invoiceID == "" {
			continue
		}
		if invoice, err := s.client.Invoices.Get(ctx, invoiceID, opts...); err != nil || invoice.Status == InvoiceProcessing {
			return invoice, err
		}
	}
	return nil, fmt.Errorf("unibee: %w", ErrNoOpenInvoice)
}

// PreviewChange works out what Change would bill. It can update the user's tax rate and default
// gateway, so it counts as a write.
func (s *SubscriptionService) PreviewChange(ctx context.Context, req PreviewChangeRequest, opts ...Option) (*ChangePreview, error) {
	return nonEmpty(s.client.API.SubscriptionUpdatePreview(ctx, req, opts...))
}

// Change moves a subscription to another plan, quantity or set of add-ons. A Quantity that is left out
// becomes 1, and add-ons and a discount code that are left out are dropped.
//
// An upgrade charges the default card, and a decline is no error. It applies once its invoice is paid,
// and restarts the period's count of usage. The server
// prorates a second upgrade in one period over the time since the first, which overcharges: check
// PreviewChange. A downgrade answers Paid, and applies when the renewal is paid. The server's background
// work on a payment can cancel a change that is made within seconds of it.
//
// A repeat replaces an unfinished change and can charge again. After [ErrOutcomeUnknown], call Get and
// look at Plan and UnfinishedSubscriptionPendingUpdate.
func (s *SubscriptionService) Change(ctx context.Context, req ChangeSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return nonEmpty(s.client.API.SubscriptionUpdateSubmit(ctx, req, opts...))
}

// PreviewNextInvoice works out what a subscription's next period will cost.
func (s *SubscriptionService) PreviewNextInvoice(ctx context.Context, id string, opts ...Option) (*NextInvoice, error) {
	res, err := s.client.API.SubscriptionPreviewSubscriptionNextInvoice(ctx, gen.SubscriptionPreviewSubscriptionNextInvoiceRequest{SubscriptionID: id}, opts...)
	if err != nil {
		return nil, err
	}
	if _, err := found(res.Subscription, "subscription"); err != nil {
		return nil, err
	}
	return res, nil
}

// Cancel ends a subscription now, with no refund. Repeating it with the same SubscriptionID is
// harmless.
//
// The usage of the last period is not billed. To collect it, read its cost with [UsageService.Get], and bill
// that with [InvoiceService.Create]. Do not Renew after that: the next renewal would bill the usage again.
func (s *SubscriptionService) Cancel(ctx context.Context, req CancelSubscriptionRequest, opts ...Option) error {
	_, err := s.client.API.SubscriptionCancel(ctx, req, opts...)
	return err
}

// CancelAtPeriodEnd lets an active subscription run out instead of renewing. Repeating it is harmless.
// The usage of the last period is not billed; see Cancel.
func (s *SubscriptionService) CancelAtPeriodEnd(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.SubscriptionCancelAtPeriodEnd(ctx, gen.SubscriptionCancelAtPeriodEndRequest{SubscriptionID: id}, opts...)
	return err
}

// Resume undoes CancelAtPeriodEnd while the subscription is still active. Repeating it is harmless.
func (s *SubscriptionService) Resume(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.SubscriptionCancelLastCancelAtPeriodEnd(ctx, gen.SubscriptionCancelLastCancelAtPeriodEndRequest{SubscriptionID: id}, opts...)
	return err
}

// BuyAddon charges the default card for a one-time add-on. Unless the result is Paid, send the customer to
// its Link. A repeat charges again. After [ErrOutcomeUnknown], look in AllAddonPurchases.
func (s *SubscriptionService) BuyAddon(ctx context.Context, req BuyAddonRequest, opts ...Option) (*BoughtAddon, error) {
	return nonEmpty(s.client.API.SubscriptionNewOnetimeAddonPayment(ctx, req, opts...))
}
