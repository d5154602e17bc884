package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// SubscriptionService manages subscriptions. A user has at most one running subscription to each product, unless a
// sign-up on the hosted service sets AllowMultipleActiveSubscription.
type SubscriptionService struct{ client *Client }

// Get returns a subscription by its SubscriptionID. Self-hosted servers include a subscription's Discount only when
// they list subscriptions. So if the reply has no Discount, and the latest invoice has a discount code or is not paid,
// Get also lists the user's subscriptions.
func (s *SubscriptionService) Get(ctx context.Context, id string, opts ...Option) (*SubscriptionDetail, error) {
	res, err := s.client.API.SubscriptionDetail(ctx, gen.SubscriptionDetailRequest{SubscriptionID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return s.complete(ctx, &SubscriptionDetail{
		Subscription: res.Subscription, User: res.User, Plan: res.Plan, Gateway: res.Gateway,
		Addons: res.Addons, AddonParams: res.AddonParams, LatestInvoice: res.LatestInvoice, Discount: res.Discount,
		UnfinishedSubscriptionPendingUpdate: res.UnfinishedSubscriptionPendingUpdate, NextInvoiceApply: res.NextInvoiceApply,
	}, opts)
}

// GetByUser returns the user's subscription to the product params.ProductID: the one that is running or awaits payment,
// or else the latest. If the user never subscribed to that product, the error is [ErrNotFound]. An overdue subscription
// is shown as active and paid; use [SubscriptionService.Access] to tell them apart.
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
	return s.complete(ctx, &SubscriptionDetail{
		Subscription: res.Subscription, User: res.User, Plan: res.Plan, Gateway: res.Gateway,
		Addons: res.Addons, LatestInvoice: res.LatestInvoice, Discount: res.Discount,
		UnfinishedSubscriptionPendingUpdate: res.UnfinishedSubscriptionPendingUpdate, NextInvoiceApply: res.NextInvoiceApply,
	}, opts)
}

// complete checks that there is a subscription, and adds its discount.
func (s *SubscriptionService) complete(ctx context.Context, detail *SubscriptionDetail, opts []Option) (*SubscriptionDetail, error) {
	sub, err := found(detail.Subscription, "subscription")
	if err == nil && detail.Discount == nil {
		detail.Discount, err = lookup.For(s.client.API, opts).Discount(ctx, sub, detail.LatestInvoice)
	}
	if err != nil {
		return nil, err
	}
	return detail, nil
}

// OpenInvoice returns the invoice that the customer has to pay on a subscription, whether for the sign-up, a change or
// a renewal. Send the customer to its Link. If nothing is owed, the error is [ErrNoOpenInvoice].
//
// Each time that link is opened, the server cancels the invoice's open payment, so any earlier payment link stops
// working. For a trial that requires a card, the invoice is for 0 and its link answers HTTP 500: only the Link that
// Create returned works.
func (s *SubscriptionService) OpenInvoice(ctx context.Context, id string, opts ...Option) (*InvoiceDetail, error) {
	detail, err := lookup.For(s.client.API, opts).Subscription(ctx, id)
	if err != nil {
		return nil, err
	}
	// The invoice for a change is not the latest until it is paid.
	for _, invoiceID := range []string{optional.Value(detail.UnfinishedSubscriptionPendingUpdate).InvoiceID, optional.Value(detail.LatestInvoice).InvoiceID} {
		if invoiceID == "" {
			continue
		}
		if invoice, err := s.client.Invoices.Get(ctx, invoiceID, opts...); err != nil || invoice.Status == InvoiceProcessing {
			return invoice, err
		}
	}
	return nil, fmt.Errorf("unibee: %w", ErrNoOpenInvoice)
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

// Resume undoes CancelAtPeriodEnd while the subscription is still active. It has nothing to do with pausing, which
// UniBee does not offer. Repeating it is harmless.
func (s *SubscriptionService) Resume(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.SubscriptionCancelLastCancelAtPeriodEnd(ctx, gen.SubscriptionCancelLastCancelAtPeriodEndRequest{SubscriptionID: id}, opts...)
	return err
}
