package unibee

import (
	"context"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/gen"
)

// List returns one page of plans, the newest first. Deleted plans are left out, and archived ones come
// last. Without ProductIDs it covers all products, which can take a request for their ids; newer
// servers then leave out the archived plans of deleted products.
//
// If the server ignores IntervalUnits, IntervalCounts or BillingIntervalMin, as self-hosted ones do,
// List fails with [errors.ErrUnsupported]. Use All.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*Page[PlanDetail], error) {
	intervals, err := intervalFilters(params)
	if err != nil {
		return nil, err
	}
	return checkedList(ctx, intervals, s.acrossProducts(), params, opts)
}

// All yields every matching plan once; see [Pager]. It covers products as List does.
//
// It applies IntervalUnits, IntervalCounts and BillingIntervalMin itself. The last overrides the other
// two, and counts a month as 30 days, but 12 months as a year of 365. One-time plans have no interval
// and match none of the three.
func (s *PlanService) All(ctx context.Context, params ListPlansParams, opts ...Option) iter.Seq2[PlanDetail, error] {
	intervals, err := intervalFilters(params)
	params.IntervalUnits, params.IntervalCounts, params.BillingIntervalMin = nil, nil, ""
	if params.Count <= 0 {
		params.Count = walkCount // which is also this endpoint's default, whatever the page
	}
	return afresh(func() (iter.Seq2[PlanDetail, error], error) {
		plans := all(ctx, (*service)(s), s.acrossProducts(), params, opts, func(v PlanDetail) int64 { return deref(v.Plan).ID })
		return where(plans, func(v PlanDetail) bool { return passes(intervals, v) }), err
	})
}

// acrossProducts returns a lister whose first page settles which products to ask for on the rest.
func (s *PlanService) acrossProducts() lister[ListPlansParams, PlanDetail] {
	var products []int64
	settled := false
	return func(ctx context.Context, params ListPlansParams, opts ...Option) (page *Page[PlanDetail], err error) {
		switch {
		case len(params.ProductIDs) > 0:
		case settled:
			params.ProductIDs = products
		default:
			page, products, err = s.firstPage(ctx, params, opts)
			settled = err == nil
			return page, err
		}
		return s.list(ctx, params, opts)
	}
}

// trustNarrow is how long a server that was seen to list only the default product is taken to do so.
const trustNarrow = 10 * time.Minute

// firstPage also returns the ProductIDs that make the server cover all products.
//
// Asked for none, v1.8.0 lists all products, deleted ones too, and the January 2026 server only the
// default one. Neither way of asking is right on both, so the one that finds more wins.
func (s *PlanService) firstPage(ctx context.Context, params ListPlansParams, opts []Option) (*Page[PlanDetail], []int64, error) {
	config, err := s.transport.Config(opts)
	if err != nil {
		return nil, nil, err
	}
	var unasked *Page[PlanDetail]
	if seen, ok := s.narrow.Load(config.Server()); !ok || time.Since(seen.(time.Time)) > trustNarrow {
		if unasked, err = s.list(ctx, params, opts); err != nil || slices.ContainsFunc(unasked.Items, outsideDefaultProduct) {
			return unasked, nil, err
		}
	}

	if params.ProductIDs, err = s.productIDs(ctx, opts); err != nil {
		return nil, nil, err
	}
	if unasked != nil && len(params.ProductIDs) <= 1 {
		return unasked, nil, nil
	}
	asked, err := s.list(ctx, params, opts)
	switch {
	case err != nil || unasked == nil:
	case asked.Total <= unasked.Total:
		return unasked, nil, nil
	case slices.ContainsFunc(asked.Items, outsideDefaultProduct):
		s.narrow.Store(config.Server(), time.Now())
	}
	return asked, params.ProductIDs, err
}

func outsideDefaultProduct(v PlanDetail) bool { return deref(v.Plan).ProductID != 0 }

// productIDs asks anew each time, since another process may have made a product.
func (s *PlanService) productIDs(ctx context.Context, opts []Option) ([]int64, error) {
	params := ListProductsParams{Count: wholeList}
	var res struct {
		Products []Product `json:"products"`
		Total    int64     `json:"total"`
		// Only a test double that gives every request the same page has this.
		Plans jsontext.Value `json:"plans"`
	}
	err := s.transport.Do(ctx, read("/merchant/product/list", &params, 0), &res, aside(opts))
	switch {
	case unserved(err), err == nil && res.Plans != nil:
		return nil, nil
	case err != nil:
		return nil, err
	case len(res.Products) == 0: // which is how the server reports a database error
		return nil, fmt.Errorf("unibee: %w: the server listed no products, not even the default one", ErrIncomplete)
	case int64(len(res.Products)) < res.Total: // the server limits the size of a page
		params.Count = int64(len(res.Products))
		if res.Products, err = collect((*ProductService)(s).All(ctx, params, aside(opts)...)); err != nil {
			return nil, err
		}
	}
	ids := []int64{0}
	for _, product := range res.Products {
		if product.ID != 0 {
			ids = append(ids, product.ID)
		}
	}
	return ids, nil
}

func (s *PlanService) list(ctx context.Context, params ListPlansParams, opts []Option) (*Page[PlanDetail], error) {
	var res gen.PlanListResult
	if err := s.transport.Do(ctx, read("/merchant/plan/list", &params, len(params.ProductIDs)+len(params.PlanIDs)), &res, opts); err != nil {
		return nil, err
	}
	return &Page[PlanDetail]{Items: res.Plans, Total: res.Total}, nil
}

func intervalFilters(p ListPlansParams) (filters[ListPlansParams, PlanDetail], error) {
	recurring := func(keep func(unit IntervalUnit, count int64) bool) func(PlanDetail) bool {
		return func(v PlanDetail) bool {
			plan := deref(v.Plan)
			return plan.Type != PlanOnetime && keep(IntervalUnit(strings.ToLower(string(plan.IntervalUnit))), plan.IntervalCount)
		}
	}
	switch {
	case p.BillingIntervalMin != "":
		least, err := parseDays(p.BillingIntervalMin)
		return filters[ListPlansParams, PlanDetail]{{"BillingIntervalMin", true, func(p *ListPlansParams) { p.BillingIntervalMin = "P99Y" },
			recurring(func(unit IntervalUnit, count int64) bool { return days(unit, count) >= least })}}, err
	case len(p.IntervalUnits)+len(p.IntervalCounts) == 0:
		return nil, nil
	}
	units, counts := p.IntervalUnits, p.IntervalCounts
	return filters[ListPlansParams, PlanDetail]{
		{"IntervalUnits", len(units) > 0, func(p *ListPlansParams) { p.IntervalUnits = []IntervalUnit{noText} },
			recurring(func(unit IntervalUnit, _ int64) bool {
				return slices.ContainsFunc(units, func(u IntervalUnit) bool { return strings.EqualFold(string(u), string(unit)) })
			})},
		{"IntervalCounts", len(counts) > 0, func(p *ListPlansParams) { p.IntervalCounts = []int64{1 << 30} },
			recurring(func(_ IntervalUnit, count int64) bool { return among(counts, count) })},
	}, nil
}

func days(unit IntervalUnit, count int64) int64 {
	switch unit {
	case Year:
		return 365 * count
	case Month:
		return count/12*365 + count%12*30
	case Week:
		return 7 * count
	case Day:
		return count
	default:
		return 0
	}
}

var isoDuration = regexp.MustCompile(`^P(?:(\d{1,9})Y)?(?:(\d{1,9})M)?(?:(\d{1,9})W)?(?:(\d{1,9})D)?$`)

func parseDays(duration string) (int64, error) {
	parts := isoDuration.FindStringSubmatch(strings.ToUpper(duration))
	if len(parts) == 0 || len(duration) == 1 {
		return 0, fmt.Errorf("unibee: BillingIntervalMin %.40q is not an ISO 8601 duration of years, months, weeks and days, such as P6M", duration)
	}
	var sum int64
	for i, unit := range []IntervalUnit{Year, Month, Week, Day} {
		count, _ := strconv.ParseInt(parts[i+1], 10, 64) // 0 for a part that is left out
		sum += days(unit, count)
	}
	return sum, nil
}
