package unibee

import (
	"context"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/internal/listing"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
)

// List returns one page of plans, the newest first. Deleted plans are left out, and archived ones come
// last. Without ProductIDs it covers all products, which can take two more requests; newer
// servers leave out the archived plans of deleted products.
//
// If the server ignores IntervalUnits, IntervalCounts or BillingIntervalMin, as self-hosted ones do,
// List fails with [errors.ErrUnsupported]. Use All.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*Page[PlanDetail], error) {
	list, err := s.list(params)
	if err != nil {
		return nil, err
	}
	return newPage(list.OnePage(ctx, opts))
}

// All yields every matching plan once; see [Pager]. It covers products as List does.
//
// It applies IntervalUnits, IntervalCounts and BillingIntervalMin itself. The last overrides the other
// two, and counts a month as 30 days, but 12 months as a year of 365. One-time plans have no interval
// and match none of the three.
func (s *PlanService) All(ctx context.Context, params ListPlansParams, opts ...Option) iter.Seq2[PlanDetail, error] {
	if params.Count <= 0 {
		params.Count = 100 // this endpoint's own default, whatever the page
	}
	return paging.Sequence(func(yield func(PlanDetail) bool) error {
		list, err := s.list(params)
		if err != nil {
			return err
		}
		list.Params.IntervalUnits, list.Params.IntervalCounts, list.Params.BillingIntervalMin = nil, nil, ""
		return list.Walk(ctx, s.client.transport, opts, yield)
	})
}

// list is good for one page or one walk.
func (s *PlanService) list(p ListPlansParams) (listing.List[ListPlansParams, PlanDetail, int64], error) {
	filters, err := intervalFilters(p)
	pages := &planPages{client: s.client}
	return listing.List[ListPlansParams, PlanDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: filters, Fetch: pages.fetch,
		Key: func(v PlanDetail) int64 { return valueOf(v.Plan).ID },
	}, err
}

// planPages fetches the pages of one call, so that they cover all products.
// Given no ProductIDs, v1.8.0 covers them all, deleted ones too, but newer servers only the default one.
type planPages struct {
	client     *Client
	started    bool
	productIDs []int64 // what the first page showed to be needed
}

func (pp *planPages) fetch(ctx context.Context, p ListPlansParams, page, count int64, opts []Option) ([]PlanDetail, int64, error) {
	p.Page, p.Count = page, count
	if len(p.ProductIDs) > 0 {
		return pp.get(ctx, p, opts)
	}
	if pp.started {
		p.ProductIDs = pp.productIDs
		return pp.get(ctx, p, opts)
	}
	pp.started = true
	return pp.first(ctx, p, opts)
}

// first gets the first page, and finds out whether the products have to be named.
func (pp *planPages) first(ctx context.Context, p ListPlansParams, opts []Option) ([]PlanDetail, int64, error) {
	plans, total, err := pp.get(ctx, p, opts)
	if err != nil || slices.ContainsFunc(plans, outsideDefaultProduct) {
		return plans, total, err
	}
	p.ProductIDs, err = pp.client.Products.ids(ctx, opts)
	if err != nil || len(p.ProductIDs) <= 1 {
		return plans, total, err
	}
	named, namedTotal, err := pp.get(ctx, p, opts)
	if err == nil && namedTotal < total { // the plans of a deleted product would be lost
		return plans, total, nil
	}
	pp.productIDs = p.ProductIDs
	return named, namedTotal, err
}

func (pp *planPages) get(ctx context.Context, p ListPlansParams, opts []Option) ([]PlanDetail, int64, error) {
	res, err := pp.client.API.PlanList(ctx, p, transport.ForIDs(opts, len(p.ProductIDs)+len(p.PlanIDs))...)
	return valueOf(res).Plans, valueOf(res).Total, err
}

func outsideDefaultProduct(v PlanDetail) bool { return v.Plan != nil && v.Plan.ProductID != 0 }
