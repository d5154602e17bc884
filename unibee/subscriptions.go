package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
)

// SubscriptionService manages subscriptions. A user has at most one in force for each product.
type SubscriptionService service

// Get returns a subscription by its SubscriptionID. For its discount, look at LatestInvoice.
func (s *SubscriptionService) Get(ctx context.Context, id string, opts ...Option) (*SubscriptionDetail, error) {
	res, err := s.api.SubscriptionDetail(ctx, gen.SubscriptionDetailRequest{SubscriptionID: id}, opts...)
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
	res, err := s.api.SubscriptionUserSubscriptionDetail(ctx, params, opts...)
	if err == nil && params.UserID == 0 {
		err = (*service)(s).sameID("user", params.ExternalUserID, deref(res.User).ExternalUserID, opts)
	}
	if err != nil {
		return nil, err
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
func (s *SubscriptionService) OpenInvoice(ctx context.Context, id string, opts ...Option) (*InvoiceDetail, error) {
	detail, err := s.Get(ctx, id, aside(opts)...)
	if err != nil {
		return nil, err
	}
	// The invoice for a change is not the latest until it is paid.
	for _, invoiceID := range []string{deref(detail.UnfinishedSubscriptionPendingUpdate).InvoiceID, deref(detail.LatestInvoice).InvoiceID} {
		if invoiceID == "" {
			continue
		}
		if invoice, err := (*InvoiceService)(s).Get(ctx, invoiceID, opts...); err != nil || invoice.Status == InvoiceProcessing {
			return invoice, err
		}
	}
	return nil, fmt.Errorf("unibee: %w", ErrNoOpenInvoice)
}

// Preview works out the first invoice of a new subscription. It bills nothing, but it creates or
// updates the user if given User or Email, so it counts as a write.
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
	if err := (*service)(s).checkBuyer(ctx, req.UserID, req.User, req.ExternalUserID, opts); err != nil {
		return nil, err
	}
	return filled(s.api.SubscriptionCreatePreview(ctx, req, opts...))
}

// Create subscribes a user to an active plan. Unless the result is Paid, send the customer to its
// Link. A plan priced 0 never renews: the subscription expires a day after its first period.
// It needs GatewayID even if the user has a default. Without UserID, it finds or makes the user as
// [SessionService.Create] does.
//
// If the user has a subscription in force for the product, it fails with [ErrAlreadyExists]. If they
// have one that awaits payment, that one is cancelled and replaced. After [ErrOutcomeUnknown], call
// GetByUser before you repeat it.
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	if err := (*service)(s).checkBuyer(ctx, req.UserID, req.User, req.ExternalUserID, opts); err != nil {
		return nil, err
	}
	res, err := s.api.SubscriptionCreateSubmit(ctx, req, opts...)
	if err == nil {
		_, err = written(res.Subscription, "subscription")
	}
	if err != nil {
		return nil, err
	}
	return res, nil
}

// PreviewChange works out what Change would bill. It can update the user's tax rate and default
// gateway, so it counts as a write.
func (s *SubscriptionService) PreviewChange(ctx context.Context, req PreviewChangeRequest, opts ...Option) (*ChangePreview, error) {
	return filled(s.api.SubscriptionUpdatePreview(ctx, req, opts...))
}

// Change moves a subscription to another plan, quantity or set of add-ons. A Quantity that is left out
// becomes 1, and add-ons and a discount code that are left out are dropped.
//
// An upgrade applies once its invoice is paid, and restarts the period's count of usage. The server
// prorates a second upgrade in one period over the time since the first, which overcharges: check
// PreviewChange. A downgrade answers Paid, and applies when the renewal is paid. The server's background
// work on a payment can cancel a change that is made within seconds of it.
//
// A repeat replaces an unfinished change and can charge again. After [ErrOutcomeUnknown], call Get and
// look at Plan and UnfinishedSubscriptionPendingUpdate.
func (s *SubscriptionService) Change(ctx context.Context, req ChangeSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return filled(s.api.SubscriptionUpdateSubmit(ctx, req, opts...))
}

// Renew bills the full price for a period that starts now, and revives a subscription that has ended.
// It gives no credit for the rest of a paid period: on day 10 of a paid month the customer pays twice
// for three weeks. To collect a renewal that is due, use OpenInvoice.
//
// Every repeat makes a new invoice and a new charge. After [ErrOutcomeUnknown], call Get and see
// whether LatestInvoice is new.
func (s *SubscriptionService) Renew(ctx context.Context, req RenewSubscriptionRequest, opts ...Option) (*RenewedSubscription, error) {
	return filled(s.api.SubscriptionRenew(ctx, req, opts...))
}

// PreviewNextInvoice works out what a subscription's next period will cost.
func (s *SubscriptionService) PreviewNextInvoice(ctx context.Context, id string, opts ...Option) (*NextInvoice, error) {
	res, err := s.api.SubscriptionPreviewSubscriptionNextInvoice(ctx, gen.SubscriptionPreviewSubscriptionNextInvoiceRequest{SubscriptionID: id}, opts...)
	if err == nil {
		_, err = found(res.Subscription, "subscription")
	}
	if err != nil {
		return nil, err
	}
	return res, nil
}

// Cancel ends a subscription now, with no refund. Repeating it with the same SubscriptionID is
// harmless.
func (s *SubscriptionService) Cancel(ctx context.Context, req CancelSubscriptionRequest, opts ...Option) error {
	_, err := s.api.SubscriptionCancel(ctx, req, opts...)
	return err
}

// CancelAtPeriodEnd lets an active subscription run out instead of renewing. Repeating it is harmless.
func (s *SubscriptionService) CancelAtPeriodEnd(ctx context.Context, id string, opts ...Option) error {
	_, err := s.api.SubscriptionCancelAtPeriodEnd(ctx, gen.SubscriptionCancelAtPeriodEndRequest{SubscriptionID: id}, opts...)
	return err
}

// Resume undoes CancelAtPeriodEnd while the subscription is still active. Repeating it is harmless.
func (s *SubscriptionService) Resume(ctx context.Context, id string, opts ...Option) error {
	_, err := s.api.SubscriptionCancelLastCancelAtPeriodEnd(ctx, gen.SubscriptionCancelLastCancelAtPeriodEndRequest{SubscriptionID: id}, opts...)
	return err
}

// BuyAddon charges for a one-time add-on. A repeat charges again. After [ErrOutcomeUnknown], look in
// AllAddonPurchases.
func (s *SubscriptionService) BuyAddon(ctx context.Context, req BuyAddonRequest, opts ...Option) (*BoughtAddon, error) {
	return filled(s.api.SubscriptionNewOnetimeAddonPayment(ctx, req, opts...))
}
