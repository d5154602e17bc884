package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/charge"
	"github.com/unibeego/unibee-go/internal/identity"
)

// Preview works out the first invoice of a new subscription. It bills nothing, but it finds or makes
// the user as Create does, so it counts as a write.
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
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
// have one that awaits payment, that one is cancelled and replaced.
//
// The server often reports an error after charging the card, and sometimes a decline. Create then finds its
// invoice by a value that it has added to Metadata, and waits a few seconds for the gateway's word. A paid result
// that is found in this way lacks Token and Action, and may lack Link.
//
// After [ErrOutcomeUnknown] you may repeat the call: it first waits for a charge that is still in flight,
// and gives [ErrInProgress] if that takes long. Calls on one Client take turns, but two processes that
// start at the same moment can both charge.
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	buyer := identity.Buyer{UserID: req.UserID, User: req.User, ExternalID: req.ExternalUserID, Email: req.Email}
	var userID int64
	var err error
	if req.PaymentMethodID == "" {
		err = s.client.ids.CheckBuyer(ctx, &buyer, opts)
	} else {
		userID, err = s.client.ids.FindBuyer(ctx, &buyer, opts)
	}
	if err != nil {
		return nil, err
	}
	req.UserID, req.User = buyer.UserID, buyer.User
	if userID == 0 { // there is no card to charge
		return s.submit(ctx, req, opts)
	}

	release, err := s.client.charges.Lock(ctx, userID)
	if err != nil {
		return nil, err
	}
	defer release()
	if err := s.client.charges.AwaitSignUp(ctx, userID, req.PlanID, opts); err != nil {
		return nil, err
	}
	call := charge.NewCall(userID)
	req.Metadata = call.Label(req.Metadata)
	res, err := s.submit(ctx, req, opts)
	if err == nil && res.Paid {
		return res, nil
	}
	if paid := s.client.charges.PaidAfterAll(ctx, call, err, opts); paid != nil {
		return &CreatedSubscription{
			Paid: true, Subscription: paid.Subscription, User: paid.UserAccount,
			InvoiceID: paid.InvoiceID, PaymentID: paid.PaymentID, Link: valueOf(paid.Payment).Link,
		}, nil
	}
	return res, err
}

func (s *SubscriptionService) submit(ctx context.Context, req CreateSubscriptionRequest, opts []Option) (*CreatedSubscription, error) {
	res, err := s.client.API.SubscriptionCreateSubmit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	if _, err := written(res.Subscription, "subscription"); err != nil {
		return nil, err
	}
	return res, nil
}
