package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// BuyAddon charges the default card for a one-time add-on, and a decline is no error. Unless the result is Paid, send
// the customer to its Link. It finds a charge that the reply hides, as Create does. A repeat charges again, unless
// both have the same [WithIdempotencyKey].
//
// On any server, ExternalUserID or Email can name a user who exists; see [ErrIDConflict]. Only the hosted service
// has ManualPayment, by its docs. Other servers would charge the card, so they give [errors.ErrUnsupported].
func (s *SubscriptionService) BuyAddon(ctx context.Context, req BuyAddonRequest, opts ...Option) (*BoughtAddon, error) {
	return order.Run(ctx, s.client.orders, order.Spec[BuyAddonRequest, BoughtAddon]{
		Kind:     order.BuyAddon,
		Request:  req,
		Customer: order.AddonBuyer(&req),
		Check: func(ctx context.Context, call *order.Call) (*BuyAddonRequest, error) {
			if err := call.Records.RefuseIgnored(ctx, req, call.Target); err != nil {
				return nil, err
			}
			return &req, call.CheckPurchase(ctx, req)
		},
		Send: withResult(s.client.API.SubscriptionNewOnetimeAddonPayment),
	}, opts)
}
