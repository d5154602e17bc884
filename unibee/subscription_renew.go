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
	call, err := s.client.charges.NewCall(order.Renew, req, req.Metadata, opts)
	if err != nil {
		return nil, err
	}
	defer call.End()
	target, earlier, err := call.BeginFor(ctx, order.Subject{SubscriptionID: req.SubscriptionID, UserID: req.UserID, ProductID: req.ProductID})
	if earlier != nil {
		return earlier.Renewed(), nil
	}
	if err == nil {
		err = call.CheckRenewal(ctx, target, req.RenewMode)
	}
	if err != nil {
		return nil, err
	}

	req.Metadata = call.Mark(req.Metadata, !req.ManualPayment)
	res, err := nonEmpty(s.client.API.SubscriptionRenew(ctx, req, call.Options...))
	if req.ManualPayment || (err == nil && res.Paid) {
		return res, err
	}
	if paid := call.PaidAfterAll(ctx, err); paid != nil {
		return paid.Renewed(), nil
	}
	return res, err
}
