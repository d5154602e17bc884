package unibee

import (
	"context"
	"fmt"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
)

// isFixture reports whether a reply does not list products, as when a test double gives every request the same one.
func isFixture(body []byte) bool {
	var reply struct {
		Data struct {
			Products []jsontext.Value `json:"products"`
			Total    *int64           `json:"total"`
			Plans    jsontext.Value   `json:"plans"`
		} `json:"data"`
	}
	if transport.Unmarshal(body, &reply) != nil {
		return true
	}
	return reply.Data.Plans != nil || (reply.Data.Total == nil && reply.Data.Products == nil)
}

// ids returns the ids of all products, or nil if a test double does not list them.
// It asks anew each time, since another process may have made a product.
func (s *ProductService) ids(ctx context.Context, opts []Option) ([]int64, error) {
	var body []byte
	keepBody := transport.Capture(&body, func(reply transport.Response) []byte { return reply.Body })
	params := ListProductsParams{Count: 100_000}
	page, err := s.client.API.ProductList(ctx, params, append(lookup.Options(opts), keepBody)...)
	switch {
	case err != nil || isFixture(body):
		return lookup.IfServed[[]int64](nil, err)
	case len(page.Products) == 0: // which is how the server reports a database error
		return nil, fmt.Errorf("unibee: %w: the server listed no products, not even the default one", ErrIncomplete)
	case int64(len(page.Products)) < page.Total: // the server limits the size of a page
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
