package unibee

import (
	"cmp"
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Preview works out the first invoice of a new subscription. It bills nothing, but it finds or makes
// the user as Create does, so it counts as a write. If ApplyPromoCredit is nil it follows the account's default,
// and Create does not: pass the result's ApplyPromoCredit on, with its TotalAmount and Currency to confirm,
// and [WithExactTotal].
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
	if err := lookup.For(s.client.API, opts).NeedSeptember(ctx, "SubscriptionStartTime", req.SubscriptionStartTime != 0); err != nil {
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
	call, err := s.client.charges.NewCall(order.Create, req, req.Metadata, opts)
	if err != nil {
		return nil, err
	}
	defer call.End()
	if err := call.Records.NeedSeptember(ctx, "SubscriptionStartTime", req.SubscriptionStartTime != 0); err != nil {
		return nil, err
	}
	userID, err := s.findBuyer(ctx, call, &req)
	if err != nil {
		return nil, err
	}
	earlier, err := call.Begin(ctx, userID)
	if earlier != nil {
		return earlier.Created(), nil
	}
	if err == nil {
		err = call.PrepareSignUp(ctx, req)
	}
	if err != nil {
		return nil, err
	}

	mayCharge := req.PaymentMethodID != ""
	req.Metadata = call.Mark(req.Metadata, mayCharge)
	res, err := s.submit(ctx, req, call.Options)
	if !mayCharge || (err == nil && res.Paid) {
		return res, err
	}
	if paid := call.PaidAfterAll(ctx, err); paid != nil {
		return paid.Created(), nil
	}
	return res, err
}

// findBuyer returns the id of the user whom a sign-up is for, or 0 for a new one.
// It rewrites UserID and User where the server would ignore the request's external id.
func (s *SubscriptionService) findBuyer(ctx context.Context, call *order.Call, req *CreateSubscriptionRequest) (userID int64, err error) {
	if req.UserID == 0 {
		if err := call.LockAddress(ctx, cmp.Or(optional.Value(req.User).Email, req.Email)); err != nil {
			return 0, err
		}
	}
	buyer := identity.Buyer{UserID: req.UserID, User: req.User, ExternalID: req.ExternalUserID, Email: req.Email}
	needsID := req.PaymentMethodID != "" || call.HasKey() // to look for the call's invoice
	if needsID || s.client.ids.ChecksIDs(call.Options) {
		userID, err = s.client.ids.FindBuyer(ctx, &buyer, call.Options)
	} else { // WithLooseIDs saves the lookups
		err = s.client.ids.CheckBuyer(ctx, &buyer, call.Options)
		userID = buyer.UserID
	}
	req.UserID, req.User = buyer.UserID, buyer.User
	return userID, err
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
