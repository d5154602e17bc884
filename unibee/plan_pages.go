package unibee

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// planPages fetches the pages of one call, so that they cover all products.
//
// Given no ProductIDs, v1.8.0 lists the plans of all products, deleted ones too, and newer servers only those of
// the default one. So the products are named in ProductIDs, unless the server lists more plans without that.
type planPages struct {
	plans *PlanService
	scope *listScope // nil before the first page
}

// listScope is what a list needs in order to cover all products. The next list expects the same, and so can ask for
// all that it needs in one round trip. It checks that against the replies: a wrong guess costs only time.
type listScope struct {
	productIDs []int64 // to send as ProductIDs, or nil to send none
	listsAll   bool    // the server has shown other products unasked
}

func (pp *planPages) fetch(ctx context.Context, p ListPlansParams, page, count int64, opts []Option) ([]PlanDetail, int64, error) {
	p.Page, p.Count = page, count
	var res *gen.PlanListResult
	var err error
	switch {
	case len(p.ProductIDs) > 0:
		res, err = pp.get(ctx, p, p.ProductIDs, opts)
	case pp.scope != nil:
		res, err = pp.get(ctx, p, pp.scope.productIDs, opts)
	default:
		res, pp.scope, err = pp.first(ctx, p, opts)
		if err == nil {
			pp.plans.lastScope.Store(pp.scope)
		}
	}
	if err != nil {
		return nil, 0, err
	}
	return res.Plans, res.Total, nil
}

// first gets the first page, and finds out its scope.
func (pp *planPages) first(ctx context.Context, p ListPlansParams, opts []Option) (*gen.PlanListResult, *listScope, error) {
	guess := optional.Value(pp.plans.lastScope.Load())
	got, err := pp.try(ctx, p, guess, opts)
	if err != nil {
		return nil, nil, err
	}
	if guess.productIDs == nil && slices.ContainsFunc(got.page.Plans, outsideDefaultProduct) {
		return got.page, &listScope{listsAll: true}, nil
	}
	if guess.listsAll {
		got.productIDs, got.productsErr = pp.plans.client.Products.idsToName(ctx, opts)
	}
	if got.productsErr != nil {
		return nil, nil, got.productsErr
	}

	page, ids := got.page, got.productIDs
	if !slices.Equal(ids, guess.productIDs) {
		if page, err = pp.get(ctx, p, ids, opts); err != nil {
			return nil, nil, err
		}
	}
	if ids != nil && page.Total < got.unnamedTotal { // naming loses the plans of a deleted product
		page, err = pp.get(ctx, p, nil, opts)
		return page, &listScope{}, err // name none, and check again next time
	}
	return page, &listScope{productIDs: ids}, nil
}

// firstReplies are a page that was fetched on a guess, and what it takes to check the guess.
type firstReplies struct {
	page         *gen.PlanListResult
	unnamedTotal int64 // of the same list with no product named
	productIDs   []int64
	productsErr  error // which matters only if the products have to be named
}

// try makes its requests side by side. It leaves out the products if the guess is that the server lists them all.
func (pp *planPages) try(ctx context.Context, p ListPlansParams, guess listScope, opts []Option) (firstReplies, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var got firstReplies
	var unnamed *gen.PlanListResult
	var unnamedErr, err error
	var beside sync.WaitGroup
	if !guess.listsAll {
		beside.Go(func() { got.productIDs, got.productsErr = pp.plans.client.Products.idsToName(ctx, opts) })
	}
	if guess.productIDs != nil {
		oneRow := p
		oneRow.Page, oneRow.Count = 0, 1
		beside.Go(func() { unnamed, unnamedErr = pp.get(ctx, oneRow, nil, transport.Lookup(opts)) })
	}
	if got.page, err = pp.get(ctx, p, guess.productIDs, opts); err != nil {
		cancel()
	}
	beside.Wait()
	if err := cmp.Or(err, unnamedErr); err != nil {
		return firstReplies{}, err
	}
	got.unnamedTotal = cmp.Or(unnamed, got.page).Total // without a guess, the page itself named none
	return got, nil
}

func (pp *planPages) get(ctx context.Context, p ListPlansParams, productIDs []int64, opts []Option) (*gen.PlanListResult, error) {
	p.ProductIDs = productIDs
	return pp.plans.client.API.PlanList(ctx, p, transport.ForIDs(opts, len(p.ProductIDs)+len(p.PlanIDs))...)
}

func outsideDefaultProduct(v PlanDetail) bool { return v.Plan != nil && v.Plan.ProductID != 0 }
