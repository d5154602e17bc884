package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/order/edit"
)

// PreviewChange works out what Change would bill. It can update the user's tax rate and default gateway, so it counts
// as a write. Copy the result's ApplyPromoCredit into the change: if that field is nil, a preview follows the account's
// default, which Change does not do.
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
// An upgrade charges the default card, even during a trial, and a decline is not an error. The upgrade applies once its
// invoice is paid, and it restarts the period's count of usage. A second upgrade in one period is overcharged, because
// the server prorates it as if the period had started with the first. A downgrade answers Paid, and applies when the
// next renewal is paid. The server can cancel a change that is made within seconds of a payment. A plan that has no
// price in the subscription's currency gives [ErrInvalid].
//
// Like Create, it returns the paid result if the server reports an error after charging. A repeat replaces an unfinished
// change and can charge again, unless both calls have the same [WithIdempotencyKey]. By its docs, the hosted service has
// a setting, on by default, by which every upgrade restarts the period; this is not tested against it.
func (s *SubscriptionService) Change(ctx context.Context, req ChangeSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[ChangeSubscriptionRequest, ChangedSubscription]{
		Kind:     order.Change,
		Request:  req,
		Customer: order.Subscriber(req.SubscriptionID, req.UserID, 0, req.NewPlanID),
		Check: func(ctx context.Context, call *order.Call) (*ChangeSubscriptionRequest, error) {
			if err := (edit.Editor{Records: call.Records}).CheckChange(ctx, call.Target, req); err != nil {
				return nil, err
			}
			return &req, call.CheckFreeChange(ctx, req)
		},
		Send: withResult(s.client.API.SubscriptionUpdateSubmit),
	}, opts)
}
