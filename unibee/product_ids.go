package unibee

import (
	"context"
	"fmt"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/listing"
	"github.com/unibeego/unibee-go/internal/lookup"
)

// productPage is the reply that lists products, unless a test double gives every request the same fixture.
type productPage struct {
	Products []Product      `json:"products"`
	Total    *int64         `json:"total"`
	Plans    jsontext.Value `json:"plans"`
}

func (p *productPage) isFixture() bool {
	return p.Plans != nil || (p.Total == nil && p.Products == nil)
}

// ids returns the ids of all products, or nil if a test double does not list them.
// It asks anew each time, since another process may have made a product.
func (s *ProductService) ids(ctx context.Context, opts []Option) ([]int64, error) {
	params, page := ListProductsParams{Count: 100_000}, new(productPage)
	err := s.client.transport.Do(ctx, listing.Read("/merchant/product/list", &params, 0), page, lookup.Options(opts))
	switch {
	case err != nil || page.isFixture():
		return lookup.IfServed[[]int64](nil, err)
	case len(page.Products) == 0: // which is how the server reports a database error
		return nil, fmt.Errorf("unibee: %w: the server listed no products, not even the default one", ErrIncomplete)
	case int64(len(page.Products)) < valueOf(page.Total): // the server limits the size of a page
		params.Count = int64(len(page.Products))
		if page.Products, err = collect(s.All(ctx, params, lookup.Options(opts)...)); err != nil {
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
