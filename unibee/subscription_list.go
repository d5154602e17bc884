package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// List returns one page of subscriptions, the newest first. If the server ignores Email or SearchKey, it
// fails with [errors.ErrUnsupported].
//
// An overdue subscription reads as active, but the Status that finds it is [SubscriptionIncomplete].
func (s *SubscriptionService) List(ctx context.Context, params ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
	return onePage(ctx, s.listing(params), opts)
}

// All yields every matching subscription once; see [Pager]. It applies Email on any server.
func (s *SubscriptionService) All(ctx context.Context, params ListSubscriptionsParams, opts ...Option) iter.Seq2[SubscriptionDetail, error] {
	return s.listing(params).All(ctx, opts)
}

func (s *SubscriptionService) listing(p ListSubscriptionsParams) listing.Of[ListSubscriptionsParams, SubscriptionDetail, string] {
	return listing.Of[ListSubscriptionsParams, SubscriptionDetail, string]{
		Transport: s.transport, Params: p, Filters: s.filters(p),
		Key: func(v SubscriptionDetail) string { return deref(v.Subscription).SubscriptionID },
		Fetch: func(ctx context.Context, p ListSubscriptionsParams, opts ...Option) ([]SubscriptionDetail, int64, error) {
			var res gen.SubscriptionListResult
			err := s.transport.Do(ctx, listing.Read("/merchant/subscription/list", &p, len(p.PlanIDs)), &res, opts)
			return res.Subscriptions, res.Total, err
		},
		Prepare: func(ctx context.Context, p *ListSubscriptionsParams, opts []Option) error {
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
