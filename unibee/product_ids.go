package unibee

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
)

// idsToName returns the ids of all products, or nil if there is only the default one, or a test double does not list them.
// It asks anew each time, since another process may have made a product.
func (s *ProductService) idsToName(ctx context.Context, opts []Option) ([]int64, error) {
	listOpts, listed := lookup.Listing(opts, "products")
	params := ListProductsParams{Count: 100_000}
	page, err := lookup.Read(ctx, s.client.API.ProductList, params, listOpts)
	if page == nil || (len(page.Products) == 0 && !listed()) {
		return nil, err
	}
	products := page.Products
	if len(products) == 0 { // which is how the server reports a database error
		return nil, fmt.Errorf("unibee: %w: the server listed no products, not even the default one", ErrIncomplete)
	}
	if int64(len(products)) < page.Total { // the server limits the size of a page
		params.Count = int64(len(products))
		if products, err = collect(s.All(ctx, params, transport.Lookup(opts)...)); err != nil {
			return nil, err
		}
	}
	var ids []int64
	for _, product := range products {
		if product.ID != 0 {
			ids = append(ids, product.ID)
		}
	}
	if ids == nil {
		return nil, nil
	}
	return append([]int64{0}, ids...), nil // with the default product
}
