package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/order/edit"
)

// PreviewChange works out what Change would bill. It can update the user's tax rate and default
// gateway, so it counts as a write. If ApplyPromoCredit is nil it follows the account's default, and Change
// does not: pass the result's ApplyPromoCredit on.
func (s *SubscriptionService) PreviewChange(ctx context.Context, req PreviewChangeRequest, opts ...Option) (*ChangePreview, error) {
	editor := edit.Editor{Records: lookup.For(s.client.API, opts)}
	target, err := editor.Records.FindSubscription(ctx, req.SubscriptionID)
	if err == nil {
		err = editor.Records.RefuseIgnored(ctx, req, target)
	}
	if err == nil {
		err = editor.CheckPreview(ctx, target, req)
	}
	if err != nil {
		return nil, err
	}
	return nonEmpty(s.client.API.SubscriptionUpdatePreview(ctx, req, opts...))
}

// Change replaces a subscription's plan, quantity and add-ons. A Quantity that is left out becomes 1, add-ons and a
// discount code that are left out are dropped, and an upgrade undoes CancelAtPeriodEnd. Most callers want [SubscriptionService.Edit].
//
// An upgrade charges the default card, also in a trial, and a decline is no error. It applies once its invoice is paid,
// and restarts the period's count of usage. The server prorates a second upgrade in one period over the time since the
// first, which overcharges. A downgrade answers Paid, and applies when the renewal is paid. The server's background
// work on a payment can cancel a change that is made within seconds of it. A plan that has no price in the
// subscription's currency gives [ErrInvalid].
//
// It finds a charge that the reply hides, as Create does. A repeat replaces an unfinished change and can charge
// again, unless both have the same [WithIdempotencyKey]. By its docs, which were only read, the hosted service
// has a setting by which every upgrade restarts the period.
func (s *SubscriptionService) Change(ctx context.Context, req ChangeSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[ChangeSubscriptionRequest, ChangedSubscription]{
		Kind:     order.Change,
		Request:  req,
		Customer: order.Subscriber(req.SubscriptionID, req.UserID, 0, req.NewPlanID),
		Check: func(ctx context.Context, call *order.Call) (*ChangeSubscriptionRequest, error) {
			if err := call.Records.RefuseIgnored(ctx, req, call.Target); err != nil {
				return nil, err
			}
			if err := (edit.Editor{Records: call.Records}).CheckChange(ctx, call.Target, req); err != nil {
				return nil, err
			}
			return &req, call.CheckFreeChange(ctx, req)
		},
		Send: withResult(s.client.API.SubscriptionUpdateSubmit),
	}, opts)
}
