package lookup

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Subscription returns a subscription's detail, whose Subscription is not nil. It fails if there is none.
func (r Reader) Subscription(ctx context.Context, id string) (*gen.SubscriptionDetailResult, error) {
	return once(r, "subscription "+id, func() (*gen.SubscriptionDetailResult, error) {
		return hasSubscription(r.API.SubscriptionDetail(ctx, gen.SubscriptionDetailRequest{SubscriptionID: id}, r.Options...))
	})
}

// SubscriptionOf is Subscription for a user's subscription to a product: the one in force, or else the latest.
func (r Reader) SubscriptionOf(ctx context.Context, userID, productID int64) (*gen.SubscriptionDetailResult, error) {
	res, err := r.API.SubscriptionUserSubscriptionDetail(ctx, gen.SubscriptionUserSubscriptionDetailRequest{UserID: userID, ProductID: productID}, r.Options...)
	if err != nil {
		return nil, err
	}
	return hasSubscription(&gen.SubscriptionDetailResult{Subscription: res.Subscription, Plan: res.Plan, LatestInvoice: res.LatestInvoice}, nil)
}

func hasSubscription(detail *gen.SubscriptionDetailResult, err error) (*gen.SubscriptionDetailResult, error) {
	if err == nil && detail.Subscription == nil {
		return nil, fmt.Errorf("unibee: subscription %w", refusal.ErrNotFound)
	}
	return detail, err
}

// FindSubscription is Subscription for a guard, which has nothing to check if the result is nil.
func (r Reader) FindSubscription(ctx context.Context, id string) (*gen.SubscriptionDetailResult, error) {
	detail, err := r.Subscription(ctx, id)
	return detail, unlessAbsent(err)
}

// FindSubscriptionOf is SubscriptionOf for a guard.
func (r Reader) FindSubscriptionOf(ctx context.Context, userID, productID int64) (*gen.SubscriptionDetailResult, error) {
	detail, err := r.SubscriptionOf(ctx, userID, productID)
	return detail, unlessAbsent(err)
}

// Subscriptions returns a user's subscriptions that have one of the statuses, or all if none is given.
func (r Reader) Subscriptions(ctx context.Context, userID int64, statuses ...gen.SubscriptionStatus) ([]gen.SubscriptionDetail, error) {
	return once(r, fmt.Sprint("subscriptions ", userID, statuses), func() ([]gen.SubscriptionDetail, error) {
		return pages(ctx, func(v gen.SubscriptionDetail) string { return v.Subscription.SubscriptionID },
			func(ctx context.Context, page, count int64) (*paging.Page[gen.SubscriptionDetail], error) {
				res, err := r.API.SubscriptionList(ctx, gen.SubscriptionListRequest{UserID: userID, Status: statuses, Page: page, Count: count}, r.Options...)
				if err != nil {
					return nil, err
				}
				for _, row := range res.Subscriptions {
					if row.Subscription == nil {
						return nil, fmt.Errorf("unibee: a row of user %d's list has no subscription", userID)
					}
				}
				return &paging.Page[gen.SubscriptionDetail]{Items: res.Subscriptions, Total: res.Total}, nil
			})
	})
}

// Discount returns the discount that a subscription carries, or nil. Self-hosted servers give it only in
// their list, which is not read if the latest invoice shows that there is none.
func (r Reader) Discount(ctx context.Context, sub *gen.Subscription, latest *gen.Invoice) (*gen.Discount, error) {
	if latest == nil || (latest.Status == gen.InvoicePaid && latest.DiscountCode == "") {
		return nil, nil
	}
	rows, err := r.Subscriptions(ctx, sub.UserID)
	for _, row := range rows {
		if row.Subscription.SubscriptionID == sub.SubscriptionID {
			return row.Discount, nil
		}
	}
	return nil, err
}

// Plan returns a plan, with its prices in other currencies. It fails if there is none.
func (r Reader) Plan(ctx context.Context, id int64) (*gen.Plan, error) {
	return once(r, fmt.Sprint("plan ", id), func() (*gen.Plan, error) {
		res, err := r.API.PlanDetail(ctx, gen.PlanDetailRequest{PlanID: id}, r.Options...)
		plan := optional.Value(optional.Value(res).Plan).Plan
		if plan == nil && err == nil {
			return nil, fmt.Errorf("unibee: plan %w", refusal.ErrNotFound)
		}
		return plan, err
	})
}

// FindPlan is Plan for a guard, which has nothing to check if the result is nil.
func (r Reader) FindPlan(ctx context.Context, id int64) (*gen.Plan, error) {
	plan, err := r.Plan(ctx, id)
	return plan, unlessAbsent(err)
}
