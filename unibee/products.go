package unibee

import (
	"context"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/validate"
)

// ProductService manages products, which group plans. Every account has a default product with id 0,
// which cannot be copied, deactivated or deleted.
type ProductService struct{ client *Client }

// List returns one page of products. The default product is an extra item at the top of page 0,
// unless the filter excludes it. The server repeats it on every later page; List does not.
func (s *ProductService) List(ctx context.Context, params ListProductsParams, opts ...Option) (*Page[Product], error) {
	if err := validate.Sort(params.SortField, params.SortType, "id", "create_time", "gmt_modify"); err != nil {
		return nil, err
	}
	res, err := s.client.API.ProductList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	if params.Page > 0 {
		res.Products = slices.DeleteFunc(res.Products, func(p Product) bool { return p.ID == 0 })
	}
	return &Page[Product]{Items: res.Products, Total: res.Total}, nil
}

// All yields every matching product once; see [Pager].
func (s *ProductService) All(ctx context.Context, params ListProductsParams, opts ...Option) iter.Seq2[Product, error] {
	return s.list(params).All(ctx, s.client.transport, opts)
}

func (s *ProductService) list(p ListProductsParams) paging.List[ListProductsParams, Product, int64] {
	// A walk that starts after page 0 will not meet the default product, which the total includes.
	skipsDefault := p.Page > 0 && (len(p.Status) == 0 || slices.Contains(p.Status, ProductActive))
	return paging.List[ListProductsParams, Product, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v Product) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListProductsParams, page, count int64, opts []Option) ([]Product, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.List(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			if skipsDefault {
				res.Total = max(res.Total-1, 0)
			}
			return res.Items, res.Total, nil
		},
	}
}

// Get returns a product. A deleted one is [ErrNotFound].
func (s *ProductService) Get(ctx context.Context, id int64, opts ...Option) (*Product, error) {
	res, err := s.client.API.ProductDetail(ctx, gen.ProductDetailRequest{ProductID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Product, "product")
}

// Create makes a product. Products have no external id, so repeating the call makes a second product. After
// [ErrOutcomeUnknown], look for the product's name in All before you try again.
func (s *ProductService) Create(ctx context.Context, req CreateProductRequest, opts ...Option) (*Product, error) {
	res, err := s.client.API.ProductNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Product, "product")
}

// Edit changes the fields that are not nil, and brings back a deleted product.
//
// With ProductID 0 it replaces every field of the default product, so a nil field is cleared.
func (s *ProductService) Edit(ctx context.Context, req EditProductRequest, opts ...Option) (*Product, error) {
	res, err := s.client.API.ProductEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Product, "product")
}

// Copy makes a product like the given one, without its plans. Repeating the call makes another copy.
func (s *ProductService) Copy(ctx context.Context, id int64, opts ...Option) (*Product, error) {
	res, err := s.client.API.ProductCopy(ctx, gen.ProductCopyRequest{ProductID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Product, "product")
}

// Activate lets a product take new plans again.
func (s *ProductService) Activate(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.ProductActivate(ctx, gen.ProductActivateRequest{ProductID: id}, opts...)
	return err
}

// Deactivate stops a product from taking new plans.
func (s *ProductService) Deactivate(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.ProductInactivate(ctx, gen.ProductInactivateRequest{ProductID: id}, opts...)
	return err
}

// Delete removes a product. It fails while the product has plans that are neither archived nor
// deleted.
func (s *ProductService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.ProductDelete(ctx, gen.ProductDeleteRequest{ProductID: id}, opts...)
	return err
}
