package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
)

// List returns one page of subscriptions, the newest first. If the server ignores Email or SearchKey, it
// fails with [errors.ErrUnsupported].
//
// An overdue subscription reads as active, but the Status that finds it is [SubscriptionIncomplete].
func (s *SubscriptionService) List(ctx context.Context, params ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
	if err := (*service)(s).filterByUser(ctx, &params.UserID, &params.ExternalUserID, opts); err != nil {
		return nil, err
	}
	if err := s.filterByProduct(ctx, &params, opts); err != nil {
		return nil, err
	}
	return checkedList(ctx, subscriptionFilters(params), s.list, params, opts)
}

// All yields every matching subscription once; see [Pager]. It applies Email on any server.
func (s *SubscriptionService) All(ctx context.Context, params ListSubscriptionsParams, opts ...Option) iter.Seq2[SubscriptionDetail, error] {
	products := params.ProductIDs
	params.ProductIDs = nil
	return afresh(func() (iter.Seq2[SubscriptionDetail, error], error) {
		params := params
		err := (*service)(s).filterByUser(ctx, &params.UserID, &params.ExternalUserID, opts)
		details := all(ctx, (*service)(s), s.list, params, opts, func(v SubscriptionDetail) string { return deref(v.Subscription).SubscriptionID })
		details = where(details, func(v SubscriptionDetail) bool { return among(products, deref(v.Subscription).ProductID) })
		return sift(ctx, subscriptionFilters(params), s.list, params, opts, details), err
	})
}

// filterByProduct replaces ProductIDs with their plans. The server's own filter misses archived plans,
// and passes everything if the product has no plans.
func (s *SubscriptionService) filterByProduct(ctx context.Context, params *ListSubscriptionsParams, opts []Option) error {
	if len(params.ProductIDs) == 0 {
		return nil
	}
	sought := ListPlansParams{ProductIDs: params.ProductIDs, PlanIDs: params.PlanIDs, Count: repairCount}
	plans, err := collect((*PlanService)(s).All(ctx, sought, aside(opts)...))
	if err != nil {
		return unlessAbsent(err)
	}
	params.ProductIDs, params.PlanIDs = nil, []int64{noID}
	for _, detail := range plans {
		params.PlanIDs = append(params.PlanIDs, deref(detail.Plan).ID)
	}
	return nil
}

func (s *SubscriptionService) list(ctx context.Context, params ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
	var res gen.SubscriptionListResult
	if err := s.transport.Do(ctx, read("/merchant/subscription/list", &params, len(params.PlanIDs)), &res, opts); err != nil {
		return nil, err
	}
	return &Page[SubscriptionDetail]{Items: res.Subscriptions, Total: res.Total}, nil
}
