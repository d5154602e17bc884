package unibee

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/internal/wait"
)

// Preview works out the first invoice of a new subscription. It bills nothing, but it finds or makes
// the user as Create does, so it counts as a write.
func (s *SubscriptionService) Preview(ctx context.Context, req PreviewSubscriptionRequest, opts ...Option) (*SubscriptionPreview, error) {
	if _, err := (*service)(s).findBuyer(ctx, order{&req.UserID, &req.User, req.ExternalUserID, req.Email}, false, opts); err != nil {
		return nil, err
	}
	return filled(s.api.SubscriptionCreatePreview(ctx, req, opts...))
}

// Create subscribes a user to an active plan. With PaymentMethodID it charges that saved card, and a
// decline is no error. Unless the result is Paid, send the customer to its Link. A plan priced 0 never
// renews: the subscription expires a day after its first period. It needs GatewayID even if the user has
// a default. Without UserID, it finds or makes the user as [SessionService.Create] does.
//
// If the user has a subscription in force for the product, it fails with [ErrAlreadyExists]. If they
// have one that awaits payment, that one is cancelled and replaced.
//
// The server often reports an error after charging the card, and sometimes a decline. Create then finds its
// invoice by a value that it has added to Metadata, and waits a few seconds for the gateway's word. A paid result
// that is found in this way lacks Token and Action, and may lack Link.
//
// After [ErrOutcomeUnknown] you may repeat the call: it first waits for a charge that is still in flight,
// and gives [ErrInProgress] if that takes long. Calls on one Client take turns, but two processes that
// start at the same moment can both charge.
func (s *SubscriptionService) Create(ctx context.Context, req CreateSubscriptionRequest, opts ...Option) (*CreatedSubscription, error) {
	byCard := req.PaymentMethodID != ""
	userID, err := (*service)(s).findBuyer(ctx, order{&req.UserID, &req.User, req.ExternalUserID, req.Email}, byCard, opts)
	if err != nil {
		return nil, err
	}
	if byCard && userID != 0 { // a new user has no card to charge
		return s.createByCard(ctx, userID, req, opts)
	}
	return s.submit(ctx, req, opts)
}

func (s *SubscriptionService) submit(ctx context.Context, req CreateSubscriptionRequest, opts []Option) (*CreatedSubscription, error) {
	res, err := s.api.SubscriptionCreateSubmit(ctx, req, opts...)
	if err == nil {
		_, err = written(res.Subscription, "subscription")
	}
	if err != nil {
		return nil, err
	}
	return res, nil
}

// createByCard is Create for a request that charges a saved card.
func (s *SubscriptionService) createByCard(ctx context.Context, userID int64, req CreateSubscriptionRequest, opts []Option) (*CreatedSubscription, error) {
	release, err := s.signUps.Lock(ctx, fmt.Sprint(userID))
	if err != nil {
		return nil, fmt.Errorf("unibee: %w: nothing was sent, since another call for the user had not ended: %w; %w", ErrInProgress, err, ErrOutcomeUnknown)
	}
	defer release()
	var earlier *Subscription
	if !wait.Until(ctx, func() bool {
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
	if paid := (*service)(s).hiddenCharge(ctx, userID, call, deref(res).Paid, err, opts); paid != nil {
		return &CreatedSubscription{
			Paid: true, Subscription: paid.Subscription, User: paid.UserAccount,
			InvoiceID: paid.InvoiceID, PaymentID: paid.PaymentID, Link: deref(paid.Payment).Link,
		}, nil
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
