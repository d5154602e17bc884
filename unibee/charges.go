package unibee

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"
)

// Both servers record a card's charge in the background, and often answer with an error before that is
// done. This file finds out what became of a charge, and keeps a second one from following it.

// callKey is the key of the Metadata by which a call knows its own invoice.
const callKey = "unibee-go/call"

// mark adds a random value to a copy of the metadata, and returns that value.
func mark(metadata *map[string]any) string {
	call := rand.Text()
	marked := map[string]any{}
	maps.Copy(marked, *metadata)
	marked[callKey], *metadata = call, marked
	return call
}

// await asks until it is done, for up to 13 seconds, and reports whether it was.
func await(ctx context.Context, done func() bool) bool {
	for pause := 50 * time.Millisecond; !done(); pause *= 2 {
		if pause > 8*time.Second {
			return false
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return false
		}
	}
	return true
}

// paidInvoice returns the invoice that has the call's mark, once it is paid. It is nil if that cannot be shown.
func (s *service) paidInvoice(ctx context.Context, userID int64, call string, opts []Option) (paid *InvoiceDetail) {
	await(ctx, func() bool {
		page, err := (*InvoiceService)(s).List(ctx, ListInvoicesParams{UserID: userID, Count: 10}, aside(opts)...)
		own := slices.IndexFunc(deref(page).Items, func(v InvoiceDetail) bool { return v.Metadata[callKey] == call })
		if err != nil || own < 0 {
			return true
		}
		invoice := &page.Items[own]
		if invoice.Status != InvoicePaid {
			return invoice.Status != InvoiceProcessing || !undecided(invoice.Payment) || deref(invoice.Gateway).GatewayType == GatewayWireTransfer
		}
		paid = invoice
		return inForce(invoice.Subscription) && invoice.Subscription.CurrentPeriodEnd >= invoice.PeriodEnd // the subscription follows a moment later
	})
	return paid
}

// undecided reports whether a charge may have gone through for all that the server shows yet.
func undecided(payment *Payment) bool {
	return payment == nil || payment.Status == PaymentSucceeded ||
		payment.Status == PaymentCreated && payment.LastError == "" && payment.AuthorizeStatus != AuthorizationWaiting
}

// createByCard is Create for a request that charges a saved card.
func (s *SubscriptionService) createByCard(ctx context.Context, userID int64, req CreateSubscriptionRequest, opts []Option) (*CreatedSubscription, error) {
	release, err := s.signUps.take(ctx, userID)
	if err != nil {
		return nil, err
	}
	defer release()
	var earlier *Subscription
	if !await(ctx, func() bool {
		earlier, err = ifAny(s.signUpInFlight(ctx, userID, req.PlanID, opts))
		return earlier == nil
	}) {
		return nil, fmt.Errorf("unibee: %w: nothing was sent, since the user's sign-up %s is still being charged; %w",
			ErrInProgress, earlier.SubscriptionID, ErrOutcomeUnknown)
	}
	if err != nil {
		return nil, err
	}

	call := mark(&req.Metadata)
	res, err := s.submit(ctx, req, opts)
	if errors.Is(err, ErrOutcomeUnknown) {
		if paid := (*service)(s).paidInvoice(ctx, userID, call, opts); paid != nil {
			return &CreatedSubscription{
				Paid: true, Subscription: paid.Subscription, User: paid.UserAccount,
				InvoiceID: paid.InvoiceID, PaymentID: paid.PaymentID, Link: deref(paid.Payment).Link,
			}, nil
		}
	}
	return res, err
}

// How long a sign-up can hold up the next.
const (
	maxAtGateway = 10 * time.Minute // after which the server cancels one whose request never ended
	maxUndecided = 2 * time.Minute  // the server learns of a charge within seconds
)

// signUpInFlight returns the user's sign-up to the plan's product whose card may be being charged, or nil.
func (s *SubscriptionService) signUpInFlight(ctx context.Context, userID, planID int64, opts []Option) (*Subscription, error) {
	page, err := s.List(ctx, ListSubscriptionsParams{UserID: userID, Status: []SubscriptionStatus{SubscriptionInit, SubscriptionPending}}, aside(opts)...)
	if err != nil {
		return nil, err
	}
	for _, row := range page.Items {
		if row.Subscription == nil {
			continue
		}
		charging, err := s.beingCharged(ctx, row, opts)
		if charging && row.Subscription.PlanID != planID {
			var sought *PlanDetail
			sought, err = (*PlanService)(s).Get(ctx, planID, aside(opts)...)
			charging = deref(deref(sought).Plan).ProductID == row.Subscription.ProductID
		}
		if err != nil {
			return nil, err
		}
		if charging {
			return row.Subscription, nil
		}
	}
	return nil, nil
}

func (s *SubscriptionService) beingCharged(ctx context.Context, row SubscriptionDetail, opts []Option) (bool, error) {
	sub, paymentID := row.Subscription, deref(row.LatestInvoice).PaymentID
	age := time.Since(time.Unix(sub.CreateTime, 0))
	switch {
	case sub.Status == SubscriptionInit:
		return age < maxAtGateway, nil
	case sub.Status != SubscriptionPending || age > maxAtGateway || paymentID == "":
		return false, nil
	}
	// A new sign-up would cancel this one, even if its payment has just gone through.
	detail, err := ifAny((*PaymentService)(s).Get(ctx, paymentID, aside(opts)...))
	payment := deref(deref(detail).Payment)
	return payment.Status == PaymentSucceeded || sub.DefaultPaymentMethodID != "" && age < maxUndecided && undecided(payment), err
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
