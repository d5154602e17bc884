package unibee

import (
	"context"
	"fmt"
)

// Renew charges the full price for a period that starts now, and revives a subscription that has ended.
// It gives no credit for the rest of a paid period: on day 10 of a paid month the customer pays twice
// for three weeks. To collect a renewal that is due, use OpenInvoice. If the user has since subscribed
// to the same product again, it fails with [ErrAlreadyExists].
//
// It finds a charge that the reply hides, as Create does. Every repeat makes a new invoice
// and a new charge, so after [ErrOutcomeUnknown], call Get and see whether LatestInvoice is new.
func (s *SubscriptionService) Renew(ctx context.Context, req RenewSubscriptionRequest, opts ...Option) (*RenewedSubscription, error) {
	userID, err := s.checkRenewal(ctx, req, opts)
	if err != nil {
		return nil, err
	}
	if userID == 0 || req.ManualPayment {
		return filled(s.api.SubscriptionRenew(ctx, req, opts...))
	}
	call := mark(&req.Metadata)
	res, err := filled(s.api.SubscriptionRenew(ctx, req, opts...))
	if paid := (*service)(s).hiddenCharge(ctx, userID, call, deref(res).Paid, err, opts); paid != nil {
		return &RenewedSubscription{
			Paid: true, Subscription: paid.Subscription, InvoiceID: paid.InvoiceID, PaymentID: paid.PaymentID, Link: deref(paid.Payment).Link,
		}, nil
	}
	return res, err
}

// checkRenewal returns the user whom a renewal charges, or 0 if the server is about to refuse it.
// The server would revive an ended subscription beside the one that has replaced it.
func (s *SubscriptionService) checkRenewal(ctx context.Context, req RenewSubscriptionRequest, opts []Option) (int64, error) {
	if req.SubscriptionID == "" { // the server then takes the one in force
		return req.UserID, nil
	}
	detail, err := ifAny(s.Get(ctx, req.SubscriptionID, aside(opts)...))
	if detail == nil {
		return 0, err
	}
	sub := detail.Subscription
	if inForce(sub) {
		return sub.UserID, nil
	}
	current := ListSubscriptionsParams{UserID: sub.UserID, Status: []SubscriptionStatus{SubscriptionActive, SubscriptionIncomplete}}
	others, err := ifAny(collect(s.All(ctx, current, aside(opts)...)))
	for _, other := range others {
		if other := other.Subscription; inForce(other) && other.ProductID == sub.ProductID && other.SubscriptionID != sub.SubscriptionID {
			return 0, fmt.Errorf("unibee: a subscription to that product %w: the user's %s is in force, so change or cancel that one", ErrAlreadyExists, other.SubscriptionID)
		}
	}
	return sub.UserID, err
}
