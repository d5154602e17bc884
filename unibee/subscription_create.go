package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
)

// Preview works out the first invoice of a new subscription. It bills nothing, but it finds or makes
// the user as Create does, so it counts as a write. If ApplyPromoCredit is nil it follows the account's default,
// and Create does not: pass the result's ApplyPromoCredit on, with its TotalAmount and Currency to confirm,
// and [WithExactTotal].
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

// Create subscribes a user to an active plan. With PaymentMethodID it charges that saved card, and a
// decline is no error. Unless the result is Paid, send the customer to its Link. A plan priced 0 never
// renews: the subscription expires a day after its first period. It needs GatewayID even if the user has
// a default. Without UserID, it finds or makes the user as [SessionService.Create] does.
//
// If the user has a subscription in force for the product, it fails with [ErrAlreadyExists]. If they
// have one that awaits payment, that one is cancelled and replaced. Only the hosted service has SubscriptionStartTime,
// by its docs; other servers would charge now, so they give [errors.ErrUnsupported].
//
// The server often reports an error after charging the card, and sometimes a decline. Create then finds its
// invoice by a value that it has added to Metadata, and waits a few seconds for the gateway's word. A result
// that is found in this way lacks Token and Action, and if paid may lack Link.
//
// After [ErrOutcomeUnknown] you may repeat the call: it first waits for a charge that is still in flight,
// and gives [ErrInProgress] if that takes long. Two processes that start at the same moment can both charge,
// unless they share a [WithLock]. With [WithIdempotencyKey], a repeat gets the first call's result.
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[CreateSubscriptionRequest, CreatedSubscription]{
		Kind:     order.Create,
		Request:  req,
		Customer: order.Buyer(&req),
		Check: func(ctx context.Context, call *order.Call) (*CreateSubscriptionRequest, error) {
			if err := call.Records.RefuseIgnored(ctx, req, call.Target); err != nil {
				return nil, err
			}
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
