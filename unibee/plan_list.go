package unibee

import (
	"cmp"
	"context"
	"iter"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// List returns one page of plans, the newest first. Deleted plans are left out, and archived ones come last.
//
// Without ProductIDs it covers all products, for which it makes up to two small requests beside its own. Newer
// servers leave out the archived plans of deleted products.
//
// If the server ignores IntervalUnits, IntervalCounts, BillingIntervalMin or PlanTagFilter, as self-hosted ones do,
// List fails with [errors.ErrUnsupported] rather than give a wrong page. All applies the first three.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*Page[PlanDetail], error) {
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching plan once; see [Pager]. It covers products as List does.
//
// It applies IntervalUnits, IntervalCounts and BillingIntervalMin itself. The last overrides the other
// two, and counts a month as 30 days, but 12 months as a year of 365. [Forever] is longer than any.
// One-time plans have no interval and match none of the three.
func (s *PlanService) All(ctx context.Context, params ListPlansParams, opts ...Option) iter.Seq2[PlanDetail, error] {
	if params.Count <= 0 {
		params.Count = 100 // this endpoint's default, where others have 20
	}
	return paging.Sequence(func(yield func(PlanDetail) bool) error {
		list := s.list(params)
		list.Params.IntervalUnits, list.Params.IntervalCounts, list.Params.BillingIntervalMin = nil, nil, ""
		return list.Walk(ctx, s.client.transport, opts, yield)
	})
}

// list is good for one page or one walk.
func (s *PlanService) list(p ListPlansParams) paging.List[ListPlansParams, PlanDetail, int64] {
	filters, err := intervalFilters(p)
	pages := &planPages{plans: s}
	return paging.List[ListPlansParams, PlanDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count, Fetch: pages.fetch,
		Filters: append(filters, tagFilter[ListPlansParams, PlanDetail](p.PlanTagFilter, func(p *ListPlansParams) { p.PlanTagFilter = noTag })),
		Invalid: cmp.Or(err, validate.Sort(p.SortField, p.SortType, "plan_name", "gmt_create", "gmt_modify")),
		Key:     func(v PlanDetail) int64 { return optional.Value(v.Plan).ID },
	}
}
