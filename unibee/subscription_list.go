package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// List returns one page of subscriptions, the newest first. If the server ignores Email or SearchKey, it
// fails with [errors.ErrUnsupported].
//
// An overdue subscription is returned with the status [SubscriptionActive], but to find it with the Status filter you
// must ask for [SubscriptionIncomplete].
func (s *SubscriptionService) List(ctx context.Context, params ListSubscriptionsParams, opts ...Option) (*Page[SubscriptionDetail], error) {
	var err error
	params.UserID, params.ExternalUserID, err = userFilter(ctx, s.client.ids, params.UserID, params.ExternalUserID, opts)
	if err == nil && len(params.ProductIDs) > 0 {
		err = s.filterByProduct(ctx, &params, opts)
	}
	if err != nil {
		return nil, err
	}
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching subscription once; see [Pager]. The Email filter works here on every server.
func (s *SubscriptionService) All(ctx context.Context, params ListSubscriptionsParams, opts ...Option) iter.Seq2[SubscriptionDetail, error] {
	return paging.Sequence(func(yield func(SubscriptionDetail) bool) (err error) {
		list := s.list(params)
		list.Params.ProductIDs = nil // which the server gets wrong
		list.Params.UserID, list.Params.ExternalUserID, err = userFilter(ctx, s.client.ids, params.UserID, params.ExternalUserID, opts)
		if err != nil {
			return err
		}
		return list.Walk(ctx, s.client.transport, opts, yield)
	})
}

func (s *SubscriptionService) list(p ListSubscriptionsParams) paging.List[ListSubscriptionsParams, SubscriptionDetail, string] {
	return paging.List[ListSubscriptionsParams, SubscriptionDetail, string]{
		Params: p, Page: p.Page, Count: p.Count, Filters: subscriptionFilters(p),
		Invalid: validate.Sort(p.SortField, p.SortType, "gmt_create", "gmt_modify"),
		Key:     func(v SubscriptionDetail) string { return optional.Value(v.Subscription).SubscriptionID },
		Fetch: func(ctx context.Context, p ListSubscriptionsParams, page, count int64, opts []Option) ([]SubscriptionDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.SubscriptionList(ctx, p, transport.ForIDs(opts, len(p.PlanIDs))...)
			return optional.Value(res).Subscriptions, optional.Value(res).Total, err
		},
	}
}

// filterByProduct replaces ProductIDs with their plans. The server's own filter misses archived plans,
// and passes everything if the product has no plans.
func (s *SubscriptionService) filterByProduct(ctx context.Context, params *ListSubscriptionsParams, opts []Option) error {
	ids, err := lookup.Find(ctx, s.planIDs, ListPlansParams{ProductIDs: params.ProductIDs, PlanIDs: params.PlanIDs, Count: 1000}, opts)
	if ids != nil {
		params.ProductIDs, params.PlanIDs = nil, ids
	}
	return err
}

// planIDs returns a filter that passes the plans that match, and nothing else even if there are none.
func (s *SubscriptionService) planIDs(ctx context.Context, params ListPlansParams, opts ...Option) ([]int64, error) {
	ids := []int64{noID}
	for detail, err := range s.client.Plans.All(ctx, params, opts...) {
		if err != nil {
			return nil, err
		}
		ids = append(ids, optional.Value(detail.Plan).ID)
	}
	return ids, nil
}
