package lookup

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// Subscription returns a subscription's detail, whose Subscription is not nil.
func (r Reader) Subscription(ctx context.Context, id string) (*gen.SubscriptionDetailResult, error) {
	res, err := r.API.SubscriptionDetail(ctx, gen.SubscriptionDetailRequest{SubscriptionID: id}, r.Options...)
	if err != nil {
		return nil, err
	}
	if res.Subscription == nil {
		return nil, fmt.Errorf("unibee: subscription %w", refusal.ErrNotFound)
	}
	return res, nil
}

// SubscriptionOf is Subscription for a user's subscription to a product: the one in force, or else the latest.
func (r Reader) SubscriptionOf(ctx context.Context, userID, productID int64) (*gen.SubscriptionDetailResult, error) {
	res, err := r.API.SubscriptionUserSubscriptionDetail(ctx, gen.SubscriptionUserSubscriptionDetailRequest{UserID: userID, ProductID: productID}, r.Options...)
	if err != nil {
		return nil, err
	}
	if res.Subscription == nil {
		return nil, fmt.Errorf("unibee: subscription %w", refusal.ErrNotFound)
	}
	return &gen.SubscriptionDetailResult{Subscription: res.Subscription, Plan: res.Plan, LatestInvoice: res.LatestInvoice}, nil
}

// Subscriptions returns a user's subscriptions that have one of the statuses, or all if none is given.
func (r Reader) Subscriptions(ctx context.Context, userID int64, statuses ...gen.SubscriptionStatus) ([]gen.SubscriptionDetail, error) {
	return all(ctx, func(v gen.SubscriptionDetail) string { return v.Subscription.SubscriptionID },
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
}

// Discount returns the discount that a subscription carries, or nil. v1.8.0 and January give it only in
// their list, which is not read if the latest invoice shows that there is none.
func (r Reader) Discount(ctx context.Context, sub *gen.Subscription, latest *gen.Invoice) (*gen.Discount, error) {
	if latest == nil || (latest.Status == gen.InvoicePaid && latest.DiscountCode == "") {
		return nil, nil
	}
	rows, err := IfServed(r.Subscriptions(ctx, sub.UserID))
	for _, row := range rows {
		if row.Subscription.SubscriptionID == sub.SubscriptionID {
			return row.Discount, nil
		}
	}
	return nil, err
}

// Plan returns a plan, with its prices in other currencies.
func (r Reader) Plan(ctx context.Context, id int64) (*gen.Plan, error) {
	res, err := r.API.PlanDetail(ctx, gen.PlanDetailRequest{PlanID: id}, r.Options...)
	if err != nil {
		return nil, err
	}
	if res.Plan == nil || res.Plan.Plan == nil {
		return nil, fmt.Errorf("unibee: plan %w", refusal.ErrNotFound)
	}
	return res.Plan.Plan, nil
}
