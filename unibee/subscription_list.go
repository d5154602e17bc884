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
	return s.listing(params).page(ctx, opts)
}

// All yields every matching subscription once; see [Pager]. It applies Email on any server.
func (s *SubscriptionService) All(ctx context.Context, params ListSubscriptionsParams, opts ...Option) iter.Seq2[SubscriptionDetail, error] {
	return s.listing(params).all(ctx, opts)
}

func (s *SubscriptionService) listing(p ListSubscriptionsParams) listing[ListSubscriptionsParams, SubscriptionDetail, string] {
	return listing[ListSubscriptionsParams, SubscriptionDetail, string]{
		transport: s.transport, params: p, filters: s.filters(p),
		key: func(v SubscriptionDetail) string { return deref(v.Subscription).SubscriptionID },
		fetch: func(ctx context.Context, p ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
			var res gen.SubscriptionListResult
			err := s.transport.Do(ctx, read("/merchant/subscription/list", &p, len(p.PlanIDs)), &res, opts)
			return &Page[SubscriptionDetail]{res.Subscriptions, res.Total}, err
		},
		prepare: func(ctx context.Context, p *ListSubscriptionsParams, opts []Option) error {
			return (*service)(s).filterByUser(ctx, &p.UserID, &p.ExternalUserID, opts)
		},
	}
}

// filterByProduct replaces ProductIDs with their plans. The server's own filter misses archived plans,
// and passes everything if the product has no plans.
func (s *SubscriptionService) filterByProduct(ctx context.Context, params *ListSubscriptionsParams, opts []Option) error {
	sought := ListPlansParams{ProductIDs: params.ProductIDs, PlanIDs: params.PlanIDs, Count: 1000}
	plans, err := collect((*PlanService)(s).All(ctx, sought, aside(opts)...))
	if err != nil {
		_, err = ifAny(plans, err)
		return err
	}
	params.ProductIDs, params.PlanIDs = nil, []int64{noID}
	for _, detail := range plans {
		params.PlanIDs = append(params.PlanIDs, deref(detail.Plan).ID)
	}
	return nil
}
