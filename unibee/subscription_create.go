package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
)

// Preview works out the first invoice of a new subscription. It bills nothing, but it finds or makes the user as
// Create does, so it counts as a write.
//
// To charge what the preview shows, copy the result's TotalAmount and Currency into the order's ConfirmTotalAmount and
// ConfirmCurrency, and pass [WithExactTotal]. Copy its ApplyPromoCredit too: if that field is nil, a preview follows
// the account's default, which Create does not do.
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
	records := lookup.For(s.client.API, opts)
	if err := records.NeedHostedField(ctx, "SubscriptionStartTime", req.SubscriptionStartTime != 0); err != nil {
		return nil, err
	}
	if err := records.RefuseIgnored(ctx, req, nil); err != nil {
		return nil, err
	}
	buyer := identity.Buyer{UserID: req.UserID, User: req.User, ExternalID: req.ExternalUserID, Email: req.Email}
	if err := s.client.ids.CheckBuyer(ctx, &buyer, opts); err != nil {
		return nil, err
	}
	req.UserID, req.User = buyer.UserID, buyer.User
	return nonEmpty(s.client.API.SubscriptionCreatePreview(ctx, req, opts...))
}

// Create subscribes a user to an active plan. With PaymentMethodID it charges that saved card, and a decline is not an
// error. Unless the result is Paid, send the customer to its Link. It needs GatewayID even if the user has a default
// gateway. Without UserID, it finds or makes the user as [SessionService.Create] does.
//
// If the user already has a running subscription to the plan's product, Create fails with [ErrAlreadyExists]. If they
// have one that awaits payment, the new one replaces it, and takes over its discount code and promo credit.
// A plan priced 0 never renews: the subscription expires a day after its first period. By its docs, only the hosted
// service has SubscriptionStartTime. Other servers would charge at once, so there it gives [errors.ErrUnsupported].
//
// Unless the account has a VAT gateway, every sign-up replaces the user's tax rate with its TaxPercentage, or with 0 if
// that is nil, even if it is never paid. All of the user's subscriptions renew at that rate, so pass it on every sign-up.
// See docs/tax.md.
//
// The server often reports an error after charging the card, and sometimes a decline. Create then looks for its
// invoice, by a value that it has added to Metadata, and waits a few seconds for the gateway's answer. A result
// that is found in this way lacks Token and Action, and if it is paid it may lack Link.
//
// After [ErrOutcomeUnknown] you may repeat the call: it first waits for a charge that is still under way,
// and gives [ErrInProgress] if that takes long. With [WithIdempotencyKey], a repeat gets the first call's result.
// Two processes that start at the same moment can both charge, unless they share a [WithLock].
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[CreateSubscriptionRequest, CreatedSubscription]{
		Kind:     order.Create,
		Request:  req,
		Customer: order.Buyer(&req),
		Check: func(ctx context.Context, call *order.Call) (*CreateSubscriptionRequest, error) {
			return &req, call.CheckSignUp(ctx, req)
		},
		Send: s.sendSignUp,
	}, opts)
}

func (s *SubscriptionService) sendSignUp(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	res, err := s.client.API.SubscriptionCreateSubmit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	if _, err := written(res.Subscription, "subscription"); err != nil {
		return nil, err
	}
	return res, nil
}
