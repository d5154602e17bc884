package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// Renew charges the full price for a period that starts now, and revives a subscription that has ended.
// It gives no credit for the rest of a paid period: on day 10 of a paid month the customer pays twice
// for three weeks. To collect a renewal that is due, use OpenInvoice instead. If the user has since signed up
// for the same product again, whether or not they have paid, Renew fails with [ErrAlreadyExists].
//
// Like Create, it returns the paid result if the server reports an error after charging. A repeat charges again,
// unless both calls have the same [WithIdempotencyKey].
//
// The hosted service differs, by its docs; this is not tested against it. There an early renewal starts where the paid
// period ends, unless RenewMode is "reset_now". Other servers give [errors.ErrUnsupported] for any other RenewMode.
// The hosted service can also answer with an invoice that already exists, which cannot store a key. So a call with a key
// gives [errors.ErrUnsupported] there while an invoice is open, and [ErrAlreadyExists] if the answer is an earlier, paid one.
func (s *SubscriptionService) Renew(ctx context.Context, req RenewSubscriptionRequest, opts ...Option) (*RenewedSubscription, error) {
	return order.Run(ctx, s.client.orders, order.Spec[RenewSubscriptionRequest, RenewedSubscription]{
		Kind:     order.Renew,
		Request:  req,
		Customer: order.Subscriber(req.SubscriptionID, req.UserID, req.ProductID, 0),
		Check: func(ctx context.Context, call *order.Call) (*RenewSubscriptionRequest, error) {
			return &req, call.CheckRenewal(ctx, req)
		},
		Send:   withResult(s.client.API.SubscriptionRenew),
		Finish: order.CheckRenewed,
	}, opts)
}
