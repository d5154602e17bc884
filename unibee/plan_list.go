package unibee

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// List returns one page of plans, the newest first. Deleted plans are left out, and archived ones come
// last. Without ProductIDs it covers all products, which can take two more requests; newer
// servers leave out the archived plans of deleted products.
//
// If the server ignores IntervalUnits, IntervalCounts or BillingIntervalMin, as self-hosted ones do,
// List fails with [errors.ErrUnsupported]. Use All.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*Page[PlanDetail], error) {
	return onePage(ctx, s.listing(params), opts)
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
	return s.listing(params).All(ctx, opts)
}

func (s *PlanService) listing(p ListPlansParams) listing.Of[ListPlansParams, PlanDetail, int64] {
	intervals, badInterval := intervalFilters(p)
	return listing.Of[ListPlansParams, PlanDetail, int64]{
		Transport: s.transport, Params: p, Filters: intervals, Fetch: s.fetch, First: s.acrossProducts,
		Key:     func(v PlanDetail) int64 { return deref(v.Plan).ID },
		Prepare: func(context.Context, *ListPlansParams, []Option) error { return badInterval },
	}
}

func (s *PlanService) fetch(ctx context.Context, p ListPlansParams, opts ...Option) ([]PlanDetail, int64, error) {
	var res gen.PlanListResult
	err := s.transport.Do(ctx, listing.Read("/merchant/plan/list", &p, len(p.ProductIDs)+len(p.PlanIDs)), &res, opts)
	return res.Plans, res.Total, err
}

// acrossProducts gets the first page, and leaves in p the ProductIDs that cover all products.
// Given none, v1.8.0 covers them all, deleted ones too, but newer servers only the default one.
func (s *PlanService) acrossProducts(ctx context.Context, p *ListPlansParams, opts []Option) ([]PlanDetail, int64, error) {
	plans, total, err := s.fetch(ctx, *p, opts...)
	if err != nil || len(p.ProductIDs) > 0 || slices.ContainsFunc(plans, outsideDefaultProduct) {
		return plans, total, err
	}
	ids, err := s.productIDs(ctx, opts)
	if err != nil || len(ids) <= 1 {
		return plans, total, err
	}
	p.ProductIDs = ids
	named, namedTotal, err := s.fetch(ctx, *p, opts...)
	if err == nil && namedTotal < total { // the plans of a deleted product would be lost
		p.ProductIDs = nil
		return plans, total, nil
	}
	return named, namedTotal, err
}

func outsideDefaultProduct(v PlanDetail) bool { return deref(v.Plan).ProductID != 0 }

// productIDs asks anew each time, since another process may have made a product.
func (s *PlanService) productIDs(ctx context.Context, opts []Option) ([]int64, error) {
	params, page := ListProductsParams{Count: 100_000}, new(productPage)
	err := s.transport.Do(ctx, listing.Read("/merchant/product/list", &params, 0), page, aside(opts))
	switch {
	case err != nil || page.isFixture():
		return optional[[]int64](nil, err)
	case len(page.Products) == 0: // which is how the server reports a database error
		return nil, fmt.Errorf("unibee: %w: the server listed no products, not even the default one", ErrIncomplete)
	case int64(len(page.Products)) < *deref(page.Total): // the server limits the size of a page
		params.Count = int64(len(page.Products))
		if page.Products, err = collect((*ProductService)(s).All(ctx, params, aside(opts)...)); err != nil {
			return nil, err
		}
	}
	ids := []int64{0}
	for _, product := range page.Products {
		if product.ID != 0 {
			ids = append(ids, product.ID)
		}
	}
	return ids, nil
}
