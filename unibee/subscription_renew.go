package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/internal/charge"
	"github.com/unibeego/unibee-go/internal/lifecycle"
	"github.com/unibeego/unibee-go/internal/lookup"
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
	call, mayCharge := charge.NewCall(userID), userID != 0 && !req.ManualPayment
	if mayCharge {
		req.Metadata = call.Label(req.Metadata)
	}
	res, err := nonEmpty(s.client.API.SubscriptionRenew(ctx, req, opts...))
	if !mayCharge || (err == nil && res.Paid) {
		return res, err
	}
	if paid := s.client.charges.PaidAfterAll(ctx, call, err, opts); paid != nil {
		return &RenewedSubscription{
			Paid: true, Subscription: paid.Subscription, InvoiceID: paid.InvoiceID, PaymentID: paid.PaymentID, Link: valueOf(paid.Payment).Link,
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
	detail, err := lookup.IfFound(s.Get(ctx, req.SubscriptionID, lookup.Options(opts)...))
	if detail == nil {
		return 0, err
	}
	sub := detail.Subscription
	if lifecycle.InForce(sub) {
		return sub.UserID, nil
	}
	current := ListSubscriptionsParams{UserID: sub.UserID, Status: []SubscriptionStatus{SubscriptionActive, SubscriptionIncomplete}}
	others, err := lookup.IfFound(collect(s.All(ctx, current, lookup.Options(opts)...)))
	for _, other := range others {
		if other := other.Subscription; lifecycle.InForce(other) && other.ProductID == sub.ProductID && other.SubscriptionID != sub.SubscriptionID {
			return 0, fmt.Errorf("unibee: a subscription to that product %w: the user's %s is in force, so change or cancel that one", ErrAlreadyExists, other.SubscriptionID)
		}
	}
	return sub.UserID, err
}
