package account

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

type product struct {
	unibee.Product
	modified int64
}

func (a *Account) product(id int64) *product {
	return find(a.products, func(p *product) bool { return p.ID == id })
}

func (a *Account) productOf(p *plan) *unibee.Product {
	return &cmp.Or(a.product(p.ProductID), a.products[0]).Product
}

func productNotFound(id int64) error { return refuse("product not found, id:%d", id) }

func checkProductStatus(status unibee.ProductStatus) error {
	return unless(status == unibee.ProductActive || status == unibee.ProductInactive, "status should be 1|2")
}

func (a *Account) addProduct(from unibee.Product) *unibee.Product {
	p := &product{Product: from, modified: a.now()}
	p.ID, p.MerchantID, p.CreateTime, p.IsDeleted = a.nextID("product"), merchantID, a.now(), 0
	a.products = append(a.products, p)
	return &p.Product
}

// setProduct applies a request. A product's metadata comes as an object and is kept as text.
func setProduct(p *unibee.Product, req unibee.EditProductRequest) {
	if req.Metadata != nil {
		p.Metadata = string(*convert[json.RawMessage](req.Metadata))
	}
	req.Metadata = nil
	patch(p, req)
}

func (a *Account) createProduct(req unibee.CreateProductRequest) (*gen.ProductNewResult, error) {
	req.Status = max(req.Status, unibee.ProductActive)
	if err := cmp.Or(unless(req.ProductName != "", "product name should not blank"), checkProductStatus(req.Status)); err != nil {
		return nil, err
	}
	p := a.addProduct(unibee.Product{Metadata: "null"})
	setProduct(p, *convert[unibee.EditProductRequest](req))
	return &gen.ProductNewResult{Product: p}, nil
}

func (a *Account) editProduct(req unibee.EditProductRequest) (*gen.ProductEditResult, error) {
	p := a.product(req.ProductID)
	switch {
	case p == nil:
		return nil, productNotFound(req.ProductID)
	case p.ID == 0:
		p.Product, req.Status = unibee.Product{Status: unibee.ProductActive, CreateTime: a.now()}, nil
	case req.ProductName != nil && *req.ProductName == "":
		return nil, refuse("Product name should not blank")
	case req.Status != nil && checkProductStatus(*req.Status) != nil:
		return nil, checkProductStatus(*req.Status)
	}
	setProduct(&p.Product, req)
	p.IsDeleted, p.modified = 0, a.now()
	return &gen.ProductEditResult{Product: &p.Product}, nil
}

func (a *Account) getProduct(req gen.ProductDetailRequest) (*gen.ProductDetailResult, error) {
	p := a.product(req.ProductID)
	if p == nil || p.IsDeleted != 0 {
		return nil, masked(codeUncoded)
	}
	return &gen.ProductDetailResult{Product: &p.Product}, nil
}

func (a *Account) listProducts(req unibee.ListProductsParams) (*gen.ProductListResult, error) {
	if breaksQuery(req.SortField, req.SortType, "id", "create_time", "gmt_modify") {
		return new(gen.ProductListResult), nil
	}
	byID := func(a, b *product) int { return cmp.Compare(a.ID, b.ID) }
	order, err := sorted(req.SortField, req.SortType, "create_time|gmt_modify", map[string]func(a, b *product) int{
		"": byID, "id": byID,
		"create_time": func(a, b *product) int { return cmp.Compare(a.CreateTime, b.CreateTime) },
		"gmt_modify":  func(a, b *product) int { return cmp.Compare(a.modified, b.modified) },
	})
	if err != nil {
		return nil, err
	}
	products := filter(a.products[1:], func(p *product) bool { return p.IsDeleted == 0 && among(req.Status, p.Status) })
	slices.SortStableFunc(products, order)
	items, total := pageOf(products, req.Page, req.Count, func(p *product) *unibee.Product { return &p.Product })
	if among(req.Status, unibee.ProductActive) { // the default product leads every page, even past the end
		items, total = slices.Insert(items, 0, a.products[0].Product), total+1
	}
	return &gen.ProductListResult{Products: items, Total: total}, nil
}

// ownProduct finds a product for an action that the default product does not allow.
func (a *Account) ownProduct(id int64, action string) (*product, error) {
	if id == 0 {
		return nil, refuse("Can't %s default product", action)
	}
	if p := a.product(id); p != nil {
		return p, nil
	}
	return nil, productNotFound(id)
}

func (a *Account) copyProduct(req gen.ProductCopyRequest) (*gen.ProductCopyResult, error) {
	original, err := a.ownProduct(req.ProductID, "copy from")
	if err != nil {
		return nil, err
	}
	p := a.addProduct(original.Product)
	p.ProductName += "(Copy)"
	return &gen.ProductCopyResult{Product: p}, nil
}

func (a *Account) activateProduct(req gen.ProductActivateRequest) error {
	if req.ProductID == 0 {
		return nil
	}
	return a.setProductStatus(req.ProductID, unibee.ProductActive)
}

func (a *Account) deactivateProduct(req gen.ProductInactivateRequest) error {
	return a.setProductStatus(req.ProductID, unibee.ProductInactive)
}

func (a *Account) setProductStatus(id int64, status unibee.ProductStatus) error {
	p, err := a.ownProduct(id, "Inactivate")
	if err == nil && p.Status != status {
		p.Status, p.IsDeleted, p.modified = status, 0, a.now()
	}
	return err
}

func (a *Account) deleteProduct(req gen.ProductDeleteRequest) error {
	p, err := a.ownProduct(req.ProductID, "delete")
	if err != nil {
		return err
	}
	if find(a.plans, func(plan *plan) bool { return plan.ProductID == p.ID && plan.shelf == 0 }) != nil {
		return refuse("product can not delete while has plan linked")
	}
	p.IsDeleted, p.modified = a.now(), a.now()
	return nil
}
