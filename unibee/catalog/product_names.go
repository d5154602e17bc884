package catalog

import (
	"cmp"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// stockName is what the default product is called until somebody renames it.
const stockName = "Default"

// homes counts, for each product's name in a catalog, its plans in each product of the account.
type homes map[string]map[int64]int

// name settles which product each name means. Names can repeat, and can be changed in the admin portal,
// so a declared product is the one that has its plans. Only without any does its name decide.
func (a *account) name(products []unibee.Product, want Catalog) {
	homes := a.homes(products, want)
	inUse := map[int64]bool{}
	for _, counts := range homes {
		for id := range counts {
			inUse[id] = true
		}
	}
	fit := func(p unibee.Product) int {
		switch {
		case homes[p.ProductName][p.ID] > 0:
			return 2
		case inUse[p.ID]: // by another name
			return 0
		}
		return 1
	}
	for _, product := range products {
		if older, taken := a.products[product.ProductName]; !taken || fit(product) > fit(older) {
			a.products[product.ProductName] = product
		}
	}
	a.products[""] = products[0]

	a.follow(products, want, homes)
	for name, product := range a.products {
		a.productNames[product.ID] = name
	}
	a.productNames[0] = ""
}

// homes goes by the versions that are open. Closed ones count only for a name that no product has.
func (a *account) homes(products []unibee.Product, want Catalog) homes {
	named := map[string]bool{"": true}
	for _, product := range products {
		named[product.ProductName] = true
	}
	all := homes{}
	for _, plan := range want.Plans {
		for _, version := range a.versions[plan.Key] {
			p := version.Plan
			if !plan.Retired && !archived(p) || !named[plan.Product] && p.ExternalPlanID == plan.Key {
				if all[plan.Product] == nil {
					all[plan.Product] = map[int64]int{}
				}
				all[plan.Product][p.ProductID]++
			}
		}
	}
	return all
}

// follow points each declared name whose plans are all elsewhere at the product that has them. If the
// catalog has another use for that product, the plans are being moved instead.
func (a *account) follow(products []unibee.Product, want Catalog, homes homes) {
	lost := map[string]bool{}
	for _, product := range want.Products {
		have, exists := a.products[product.Name]
		if counts := homes[product.Name]; len(counts) > 0 && (!exists || counts[have.ID] == 0) {
			lost[product.Name] = true
		}
	}
	// Plans that leave a default product which was never named are getting a product of their own.
	taken := map[int64]bool{0: products[0].ProductName == stockName}
	use := func(name string) {
		if have, exists := a.products[name]; exists && !lost[name] {
			taken[have.ID] = true
		}
	}
	for _, product := range want.Products {
		use(product.Name)
	}
	for _, plan := range want.Plans {
		if !plan.Retired {
			use(plan.Product)
		}
	}

	type claim struct {
		name    string
		product unibee.Product
	}
	var claims []claim
	for _, name := range sortedKeys(lost) {
		for _, product := range products {
			if homes[name][product.ID] > 0 {
				claims = append(claims, claim{name, product})
			}
		}
	}
	slices.SortStableFunc(claims, func(x, y claim) int { return cmp.Compare(homes[y.name][y.product.ID], homes[x.name][x.product.ID]) })
	for _, c := range claims {
		if !lost[c.name] || taken[c.product.ID] {
			continue
		}
		maps.DeleteFunc(a.products, func(name string, p unibee.Product) bool { return name != "" && p.ID == c.product.ID })
		a.products[c.name], taken[c.product.ID], lost[c.name] = c.product, true, false
	}
	for _, product := range products {
		if have := a.products[product.ProductName]; have.ProductName != product.ProductName && have.ProductName != "" && !taken[product.ID] {
			a.namesakes[product.ProductName] = product.ID
		}
	}
}

// productName returns the one name of a product, of which the default one has two.
func (a *account) productName(name string) string {
	if product, ok := a.products[name]; ok && product.ID == 0 {
		return ""
	}
	return name
}

// sells reports whether a product has a plan that somebody may subscribe to, or may have.
func (a *account) sells(productID int64) bool {
	for _, plan := range a.plans {
		if plan.ProductID == productID && plan.Status != unibee.PlanEditing {
			return true
		}
	}
	return false
}
