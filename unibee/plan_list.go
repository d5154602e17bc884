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
// Without ProductIDs it lists the plans of all products, which can take up to two small extra requests. Newer servers
// leave out the archived plans of deleted products.
//
// If the server ignores IntervalUnits, IntervalCounts, BillingIntervalMin or PlanTagFilter, as self-hosted servers do,
// List fails with [errors.ErrUnsupported] rather than return a wrong page. The three interval filters work in All on
// every server.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*Page[PlanDetail], error) {
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching plan once; see [Pager]. Like List, it includes all products unless ProductIDs is set.
//
// The client itself applies the filters IntervalUnits, IntervalCounts and BillingIntervalMin. BillingIntervalMin
// overrides the other two. It counts a month as 30 days, but 12 months as a year of 365 days, and [Forever] as longer
// than any duration. One-time plans have no interval, so they match none of these filters.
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
