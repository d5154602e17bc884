package catalog

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/unibeego/unibee-go/unibee"
)

func (a *account) productSteps(want Product) []step {
	have, exists := a.products[want.Name]
	if !exists {
		create := func(ctx context.Context) error { return a.createProduct(ctx, want) }
		return []step{{Change: Change{Action: Create, Kind: "product", Name: want.Name}, run: create}}
	}

	var d differences
	d.text("name", have.ProductName, want.Name)
	d.textIfSet("description", have.Description, want.Description)
	d.textIfSet("image URL", have.ImageURL, want.ImageURL)
	d.textIfSet("home URL", have.HomeURL, want.HomeURL)
	if want.Metadata != nil {
		d.add("metadata", canonicalJSON(have.Metadata), metadataJSON(want.Metadata))
	}
	if have.Status == unibee.ProductInactive {
		d = append(d, "activate")
	}
	if len(d) == 0 {
		return nil
	}
	// The default product loses what an edit leaves out.
	req := unibee.EditProductRequest{
		ProductID: have.ID, ProductName: &want.Name, Status: new(unibee.ProductActive), Metadata: want.Metadata,
		Description: new(cmp.Or(want.Description, have.Description)),
		ImageURL:    new(cmp.Or(want.ImageURL, have.ImageURL)), HomeURL: new(cmp.Or(want.HomeURL, have.HomeURL)),
	}
	if have.ID == 0 {
		req.USVATConfig = have.USVATConfig
		if want.Metadata == nil {
			_ = json.Unmarshal([]byte(have.Metadata), &req.Metadata) // it may have none
		}
	}
	var w warnings
	other, exists := a.namesakes[want.Name]
	w.add(exists, "product %d has this name too; if the plans are to move there, also declare the product %q", other, have.ProductName)
	edit := func(ctx context.Context) error {
		_, err := a.client.Products.Edit(ctx, req)
		return err
	}
	return []step{{Change: Change{Action: Update, Kind: "product", Name: want.Name, Details: d, Warnings: w}, from: state{id: have.ID}, run: edit}}
}

func (a *account) createProduct(ctx context.Context, want Product) error {
	made, err := a.client.Products.Create(ctx, unibee.CreateProductRequest{
		ProductName: want.Name, Description: want.Description, ImageURL: want.ImageURL, HomeURL: want.HomeURL, Metadata: want.Metadata,
	})
	if err != nil {
		return err
	}
	a.products[want.Name] = *made

	// Nothing stops another deploy from making the same product. The later one gives way, before it has plans.
	products, err := listProducts(ctx, a.client)
	for _, other := range products {
		if other.ProductName == want.Name && other.ID < made.ID {
			a.products[want.Name] = other
			return a.client.Products.Delete(ctx, made.ID)
		}
	}
	return err
}
