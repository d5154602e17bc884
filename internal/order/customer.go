package order

import (
	"cmp"
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Customer is how a request names its user.
type Customer struct {
	// user returns 0 for someone whom the server does not know.
	user func(context.Context, *Call) (int64, error)
	// target, if set, reads the subscription that the request is about.
	target func(context.Context, *Call) (*gen.SubscriptionDetailResult, error)
	// anySubscription is set if the request names no subscription, so that an earlier attempt may have met another one.
	anySubscription bool
}

// lockCustomer takes the lock of the request's user, if the server knows them, and then reads their subscription.
func (c *Call) lockCustomer(ctx context.Context, customer Customer) (err error) {
	if c.userID, err = customer.user(ctx, c); c.userID == 0 || err != nil {
		return err
	}
	if err := c.lock.take(ctx, userLock(c.userID)); err != nil {
		return err
	}
	c.Records.Forget()
	c.anySubscription = customer.anySubscription
	if customer.target != nil {
		c.Target, err = customer.target(ctx, c)
	}
	return err
}

// Subscriber is the customer of a request that names a subscription by its id, or else as a user's for a product.
// The product is that of planID, if that is set. If there is no such subscription, a call with a key fails.
func Subscriber(subscriptionID string, userID, productID, planID int64) Customer {
	if subscriptionID != "" {
		return BySubscription(subscriptionID)
	}
	return Customer{
		anySubscription: true,
		user:            func(context.Context, *Call) (int64, error) { return userID, nil },
		target: func(ctx context.Context, c *Call) (*gen.SubscriptionDetailResult, error) {
			findPlan, find := c.Records.FindPlan, c.Records.FindSubscriptionOf
			if c.HasKey() {
				findPlan, find = c.Records.Plan, c.Records.SubscriptionOf
			}
			if planID == 0 {
				return find(ctx, userID, productID)
			}
			plan, err := findPlan(ctx, planID)
			if plan == nil {
				return nil, err
			}
			return find(ctx, userID, plan.ProductID)
		},
	}
}

// BySubscription is the customer who has the subscription. If there is no such subscription, a call with a key fails.
func BySubscription(id string) Customer {
	target := func(ctx context.Context, c *Call) (*gen.SubscriptionDetailResult, error) {
		if c.HasKey() {
			return c.Records.Subscription(ctx, id)
		}
		return c.Records.FindSubscription(ctx, id)
	}
	return Customer{target: target, user: func(ctx context.Context, c *Call) (int64, error) {
		detail, err := target(ctx, c)
		return optional.Value(optional.Value(detail).Subscription).UserID, err
	}}
}

// Buyer is the customer of a sign-up, who may be new. Until they are known, the call holds the lock of their address.
// It rewrites the request's UserID and User where the server would ignore its external id.
func Buyer(req *gen.SubscriptionCreateSubmitRequest) Customer {
	return Customer{user: func(ctx context.Context, c *Call) (userID int64, err error) {
		if req.UserID == 0 {
			if err := c.lock.takeAddress(ctx, cmp.Or(optional.Value(req.User).Email, req.Email)); err != nil {
				return 0, err
			}
		}
		opts := c.keyRecords().Options
		buyer := identity.Buyer{UserID: req.UserID, User: req.User, ExternalID: req.ExternalUserID, Email: req.Email}
		needsID := req.PaymentMethodID != "" || c.HasKey() // to look for the call's invoice
		if needsID || !c.config.LooseIDs {
			userID, err = c.ids.FindBuyer(ctx, &buyer, opts)
		} else { // WithLooseIDs saves the lookups
			err = c.ids.CheckBuyer(ctx, &buyer, opts)
			userID = buyer.UserID
		}
		req.UserID, req.User = buyer.UserID, buyer.User
		return userID, err
	}}
}

// AddonBuyer is the customer of a purchase, who on the hosted service need not have a subscription.
// It puts the user whom ExternalUserID or Email names into the request's UserID.
func AddonBuyer(req *gen.SubscriptionNewOnetimeAddonPaymentRequest) Customer {
	var subscriber Customer
	if req.SubscriptionID != "" {
		subscriber = BySubscription(req.SubscriptionID)
	}
	named := req.ExternalUserID != "" || req.Email != ""
	return Customer{target: subscriber.target, user: func(ctx context.Context, c *Call) (userID int64, err error) {
		names := identity.Names{ID: req.UserID, ExternalID: req.ExternalUserID, Email: req.Email}
		if req.UserID, err = c.ids.FindUser(ctx, names, c.keyRecords().Options); err != nil {
			return 0, err
		}
		if req.SubscriptionID == "" {
			if named && req.UserID == 0 {
				return 0, fmt.Errorf("unibee: user %w", refusal.ErrNotFound)
			}
			return req.UserID, nil
		}
		owner, err := subscriber.user(ctx, c)
		if named && owner != 0 && owner != req.UserID {
			return 0, fmt.Errorf("unibee: %w: the subscription is that of user %d, whom ExternalUserID and Email do not name", identity.ErrConflict, owner)
		}
		return owner, err
	}}
}
