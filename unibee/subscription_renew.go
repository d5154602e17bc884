package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// Renew charges the full price for a period that starts now, and revives a subscription that has ended.
// It gives no credit for the rest of a paid period: on day 10 of a paid month the customer pays twice
// for three weeks. To collect a renewal that is due, use OpenInvoice. If the user has since signed up
// for the same product again, paid or not, it fails with [ErrAlreadyExists].
//
// It finds a charge that the reply hides, as Create does. A repeat charges again, unless both have the
// same [WithIdempotencyKey].
//
// By its docs, which were only read, the hosted service differs: an early renewal starts where the paid period
// ends unless RenewMode is "reset_now", and it can be an invoice that was already open. While one is, a key
// gives [errors.ErrUnsupported] there. Older servers give that for any other RenewMode.
func (s *SubscriptionService) Renew(ctx context.Context, req RenewSubscriptionRequest, opts ...Option) (*RenewedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[RenewSubscriptionRequest, RenewedSubscription]{
		Kind:     order.Renew,
		Request:  req,
		Customer: order.Subscriber(req.SubscriptionID, req.UserID, req.ProductID, 0),
		Check: func(ctx context.Context, call *order.Call) (*RenewSubscriptionRequest, error) {
			if err := call.Records.RefuseIgnored(ctx, req, call.Target); err != nil {
				return nil, err
			}
			return &req, call.CheckRenewal(ctx, req)
		},
		Send:   withResult(s.client.API.SubscriptionRenew),
		Finish: order.CheckRenewed,
	}, opts)
}
