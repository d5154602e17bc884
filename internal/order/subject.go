package order

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
)

// Subject is how a request names a subscription: by its id, or as a user's for a product.
type Subject struct {
	SubscriptionID string
	UserID         int64
	// The product is that of PlanID, if that is set.
	ProductID, PlanID int64
}

// BeginFor is Begin for a request about a subscription, which it returns as it is once the lock is held. If there is none,
// it returns nil, and the request is left to say so. But a call with a key then fails, as the key cannot be checked.
func (c *Call) BeginFor(ctx context.Context, subject Subject) (target *gen.SubscriptionDetailResult, earlier *Attempt, err error) {
	userID := subject.UserID
	if subject.SubscriptionID != "" {
		if target, err = c.find(ctx, subject); target == nil {
			return nil, nil, err
		}
		userID = target.Subscription.UserID
	}
	if userID == 0 {
		return target, nil, nil
	}
	if err := c.lockUser(ctx, userID); err != nil {
		return nil, nil, err
	}
	if target, err = c.find(ctx, subject); target == nil {
		return nil, nil, err
	}
	c.subscriptionID = target.Subscription.SubscriptionID
	earlier, err = c.awaitEarlier(ctx)
	return target, earlier, err
}

func (c *Call) find(ctx context.Context, subject Subject) (*gen.SubscriptionDetailResult, error) {
	detail, err := c.read(ctx, subject)
	if c.HasKey() {
		return detail, err
	}
	return lookup.IfFound(detail, err)
}

func (c *Call) read(ctx context.Context, subject Subject) (*gen.SubscriptionDetailResult, error) {
	if subject.SubscriptionID != "" {
		return c.Records.Subscription(ctx, subject.SubscriptionID)
	}
	if subject.PlanID != 0 {
		plan, err := c.Records.Plan(ctx, subject.PlanID)
		if err != nil {
			return nil, err
		}
		subject.ProductID = plan.ProductID
	}
	return c.Records.SubscriptionOf(ctx, subject.UserID, subject.ProductID)
}
