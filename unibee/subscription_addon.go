package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
)

// BuyAddon charges the default card for a one-time add-on, and a decline is no error. Unless the result is Paid, send
// the customer to its Link. It finds a charge that the reply hides, as Create does. A repeat charges again, unless
// both have the same [WithIdempotencyKey].
//
// On any server, ExternalUserID or Email can name a user who exists; see [ErrIDConflict]. Only the hosted service
// has ManualPayment, by its docs. Other servers would charge the card, so they give [errors.ErrUnsupported].
func (s *SubscriptionService) BuyAddon(ctx context.Context, req BuyAddonRequest, opts ...Option) (*BoughtAddon, error) {
	call, err := s.client.charges.NewCall(order.BuyAddon, req, req.Metadata, opts)
	if err != nil {
		return nil, err
	}
	defer call.End()
	if req.UserID, err = s.client.ids.FindUser(ctx, identity.Names{ID: req.UserID, ExternalID: req.ExternalUserID, Email: req.Email}, call.Options); err != nil {
		return nil, err
	}
	earlier, err := beginPurchase(ctx, call, req)
	if earlier != nil {
		return earlier.Bought(), nil
	}
	if err == nil {
		err = call.Records.NeedSeptember(ctx, "ManualPayment", req.ManualPayment)
	}
	if err != nil {
		return nil, err
	}

	req.Metadata = call.Mark(req.Metadata, !req.ManualPayment)
	res, err := nonEmpty(s.client.API.SubscriptionNewOnetimeAddonPayment(ctx, req, call.Options...))
	if req.ManualPayment || (err == nil && res.Paid) {
		return res, err
	}
	if paid := call.PaidAfterAll(ctx, err); paid != nil {
		return paid.Bought(), nil
	}
	return res, err
}

// beginPurchase locks the buyer, who on the hosted service need not have a subscription.
func beginPurchase(ctx context.Context, call *order.Call, req BuyAddonRequest) (*order.Attempt, error) {
	named := req.ExternalUserID != "" || req.Email != ""
	if req.SubscriptionID == "" {
		if named && req.UserID == 0 {
			return nil, fmt.Errorf("unibee: user %w", ErrNotFound)
		}
		return call.Begin(ctx, req.UserID)
	}
	target, earlier, err := call.BeginFor(ctx, order.Subject{SubscriptionID: req.SubscriptionID})
	if named && target != nil && target.Subscription.UserID != req.UserID {
		return nil, fmt.Errorf("unibee: %w: the subscription is that of user %d, whom ExternalUserID and Email do not name", ErrIDConflict, target.Subscription.UserID)
	}
	return earlier, err
}
