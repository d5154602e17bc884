package charge

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/wait"
)

// How long a sign-up can hold up the next.
const (
	maxAtGateway = 10 * time.Minute // after which the server cancels one whose request never ended
	maxUndecided = 2 * time.Minute  // the server learns of a charge within seconds
)

// Lock waits until no other call of this client is charging the user.
func (g Guard) Lock(ctx context.Context, userID int64) (release func(), err error) {
	release, err = g.Locks.Lock(ctx, strconv.FormatInt(userID, 10))
	if err != nil {
		return nil, fmt.Errorf("unibee: %w: nothing was sent, since another call for the user had not ended: %w; %w",
			refusal.ErrInProgress, err, transport.ErrOutcomeUnknown)
	}
	return release, nil
}

// AwaitSignUp waits until the user has no sign-up to the plan's product whose card may be being charged.
func (g Guard) AwaitSignUp(ctx context.Context, userID, planID int64, opts []transport.Option) (err error) {
	var earlier *gen.Subscription
	over := wait.Until(ctx, func() bool {
		earlier, err = lookup.IfFound(g.signUpInFlight(ctx, userID, planID, lookup.Options(opts)))
		return earlier == nil
	})
	if !over {
		return fmt.Errorf("unibee: %w: nothing was sent, since the user's sign-up %s is still being charged; %w",
			refusal.ErrInProgress, earlier.SubscriptionID, transport.ErrOutcomeUnknown)
	}
	return err
}

func (g Guard) signUpInFlight(ctx context.Context, userID, planID int64, opts []transport.Option) (*gen.Subscription, error) {
	unpaid := gen.SubscriptionListRequest{UserID: userID, Status: []gen.SubscriptionStatus{gen.SubscriptionInit, gen.SubscriptionPending}}
	res, err := g.API.SubscriptionList(ctx, unpaid, opts...)
	if err != nil {
		return nil, err
	}
	for _, row := range res.Subscriptions {
		if row.Subscription == nil {
			continue
		}
		inTheWay, err := g.beingCharged(ctx, row, opts)
		if inTheWay {
			inTheWay, err = g.sameProduct(ctx, row.Subscription, planID, opts)
		}
		if err != nil {
			return nil, err
		}
		if inTheWay {
			return row.Subscription, nil
		}
	}
	return nil, nil
}

func (g Guard) sameProduct(ctx context.Context, sub *gen.Subscription, planID int64, opts []transport.Option) (bool, error) {
	if sub.PlanID == planID {
		return true, nil
	}
	res, err := g.API.PlanDetail(ctx, gen.PlanDetailRequest{PlanID: planID}, opts...)
	if err != nil || res.Plan == nil || res.Plan.Plan == nil {
		return false, err
	}
	return res.Plan.Plan.ProductID == sub.ProductID, nil
}

func (g Guard) beingCharged(ctx context.Context, row gen.SubscriptionDetail, opts []transport.Option) (bool, error) {
	sub := row.Subscription
	age := time.Since(time.Unix(sub.CreateTime, 0))
	if sub.Status == gen.SubscriptionInit {
		return age < maxAtGateway, nil
	}
	hasPayment := row.LatestInvoice != nil && row.LatestInvoice.PaymentID != ""
	if sub.Status != gen.SubscriptionPending || age > maxAtGateway || !hasPayment {
		return false, nil
	}

	// A new sign-up would cancel this one, even if its payment has just gone through.
	res, err := lookup.IfFound(g.API.PaymentDetail(ctx, gen.PaymentDetailRequest{PaymentID: row.LatestInvoice.PaymentID}, opts...))
	if res == nil || res.PaymentDetail == nil || res.PaymentDetail.Payment == nil {
		return false, err
	}
	payment := res.PaymentDetail.Payment
	awaitsGateway := sub.DefaultPaymentMethodID != "" && age < maxUndecided && undecided(payment)
	return payment.Status == gen.PaymentSucceeded || awaitsGateway, nil
}
