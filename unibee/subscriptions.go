package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
)

// SubscriptionService manages subscriptions. A user has at most one in force for each product.
type SubscriptionService service

// List returns one page of subscriptions, the newest first.
func (s *SubscriptionService) List(ctx context.Context, params ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
	res, err := s.api.SubscriptionList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[SubscriptionDetail]{Items: res.Subscriptions, Total: res.Total}, nil
}

// All yields every matching subscription once; see [Pager]. It applies ProductIDs itself, because
// the server's filter misses archived plans, and passes everything if the product has no plans.
func (s *SubscriptionService) All(ctx context.Context, params ListSubscriptionsParams, opts ...Option) iter.Seq2[SubscriptionDetail, error] {
	products := params.ProductIDs
	params.ProductIDs = nil
	details := all(ctx, (*service)(s), s.List, params, opts, func(v SubscriptionDetail) string { return deref(v.Subscription).SubscriptionID })
	return among(details, products, func(v SubscriptionDetail) int64 { return deref(v.Subscription).ProductID })
}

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

// GetByUser returns the user's subscription to a product: the one in force or awaiting payment, or
// else the latest, so check its Status. A user who never subscribed gives [ErrNotFound].
func (s *SubscriptionService) GetByUser(ctx context.Context, params UserSubscriptionParams, opts ...Option) (*SubscriptionDetail, error) {
	res, err := s.api.SubscriptionUserSubscriptionDetail(ctx, params, opts...)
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

// Preview works out the first invoice of a new subscription. It bills nothing, but it creates or
// updates the user if given User or Email, so it counts as a write.
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
	return filled(s.api.SubscriptionCreatePreview(ctx, req, opts...))
}

// Create subscribes a user to an active plan. Unless the result is Paid, send the customer to its
// Link.
//
// If the user has a subscription in force for the product, it fails with [ErrAlreadyExists]. If they
// have one that awaits payment, that one is cancelled and replaced. After [ErrOutcomeUnknown], call
// GetByUser before you repeat it.
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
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

// Change moves a subscription to another plan, quantity or set of add-ons.
//
// A repeat replaces an unfinished change and can charge again. After [ErrOutcomeUnknown], call Get and
// look at Plan and UnfinishedSubscriptionPendingUpdate.
func (s *SubscriptionService) Change(ctx context.Context, req ChangeSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return filled(s.api.SubscriptionUpdateSubmit(ctx, req, opts...))
}

// Renew bills the next period now.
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
