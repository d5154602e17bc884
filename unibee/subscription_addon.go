package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// BuyAddon charges the default card for a one-time add-on, and a decline is not an error. Unless the result is Paid, send
// the customer to its Link. Like Create, it returns the paid result if the server reports an error after charging.
// A repeat charges again, unless both calls have the same [WithIdempotencyKey].
//
// A declined purchase stays payable beside a later one. Before you try the card again with a new key, close the first by
// passing its Invoice.InvoiceID to [InvoiceService.Cancel].
//
// Do not send the customer to the invoice's own link. The server then drops the purchase, and its key with it. While that
// invoice is open or paid, a call with a key for the same add-on and quantity sends nothing, and its error says what to do.
//
// ExternalUserID or Email can name an existing user on any server; see [ErrIDConflict]. By its docs, only the hosted service
// has ManualPayment. Other servers would charge the card, so there it gives [errors.ErrUnsupported].
func (s *SubscriptionService) BuyAddon(ctx context.Context, req BuyAddonRequest, opts ...Option) (*BoughtAddon, error) {
	return order.Run(ctx, s.client.orders, order.Spec[BuyAddonRequest, BoughtAddon]{
		Kind:     order.BuyAddon,
		Request:  req,
		Customer: order.AddonBuyer(&req),
		Check: func(ctx context.Context, call *order.Call) (*BuyAddonRequest, error) {
			return &req, call.CheckPurchase(ctx, req)
		},
		Send: withResult(s.client.API.SubscriptionNewOnetimeAddonPayment),
	}, opts)
}
