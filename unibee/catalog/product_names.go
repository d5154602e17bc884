package catalog

import (
	"cmp"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// stockName is what the default product is called until somebody renames it.
const stockName = "Default"

// planCounts has, for each product's name in a catalog, how many of its plans each product of the account holds.
type planCounts map[string]map[int64]int

// resolveProducts settles which product each name means. Names can repeat, and can be changed in the admin portal,
// so a declared product is the one that has its plans. Only without any does its name decide.
func (a *account) resolveProducts(products []unibee.Product, want Catalog) {
	counts := a.countPlans(products, want)
	a.resolveByName(products, counts)

	lost := a.lostNames(want, counts)
	taken := a.productsInUse(products[0], want, lost)
	a.followPlans(products, counts, lost, taken)
	a.followRetiredPlans(products, want, counts, taken)

	for _, product := range products {
		meant := a.products[product.ProductName].ProductName
		if meant != product.ProductName && meant != "" && !taken[product.ID] {
			a.namesakes[product.ProductName] = product.ID
		}
	}
	for name, product := range a.products {
		a.productNames[product.ID] = name
	}
	a.productNames[0] = ""
}

// countPlans goes by the versions that are open. Closed ones count only for a name that no product has.
func (a *account) countPlans(products []unibee.Product, want Catalog) planCounts {
	named := map[string]bool{"": true}
	for _, product := range products {
		named[product.ProductName] = true
	}
	counts := planCounts{}
	for _, plan := range want.Plans {
		for _, version := range a.versions[plan.Key] {
			open := !plan.Retired && !archived(version.Plan)
			lastClue := !named[plan.Product] && version.Plan.ExternalPlanID == plan.Key
			if !open && !lastClue {
				continue
			}
			if counts[plan.Product] == nil {
				counts[plan.Product] = map[int64]int{}
			}
			counts[plan.Product][version.Plan.ProductID]++
		}
	}
	return counts
}

// resolveByName gives each name a product that bears it. Among several, one with that name's plans comes
// first, and one with the plans of another name last.
func (a *account) resolveByName(products []unibee.Product, counts planCounts) {
	hasPlans := map[int64]bool{}
	for _, byProduct := range counts {
		for id := range byProduct {
			hasPlans[id] = true
		}
	}
	rank := func(p unibee.Product) int {
		if counts[p.ProductName][p.ID] > 0 {
			return 2
		}
		if hasPlans[p.ID] {
			return 0
		}
		return 1
	}
	for _, product := range products {
		if older, taken := a.products[product.ProductName]; !taken || rank(product) > rank(older) {
			a.products[product.ProductName] = product
		}
	}
	a.products[""] = products[0]
}

// lostNames returns the declared names whose plans are all in products of other names.
func (a *account) lostNames(want Catalog, counts planCounts) map[string]bool {
	lost := map[string]bool{}
	for _, product := range want.Products {
		have, exists := a.products[product.Name]
		holdsSome := exists && counts[product.Name][have.ID] > 0
		if len(counts[product.Name]) > 0 && !holdsSome {
			lost[product.Name] = true
		}
	}
	return lost
}

// productsInUse returns the products that cannot be renamed, because the catalog has another use for them.
func (a *account) productsInUse(defaultProduct unibee.Product, want Catalog, lost map[string]bool) map[int64]bool {
	// Plans that leave a default product which was never named are getting a product of their own.
	taken := map[int64]bool{0: defaultProduct.ProductName == stockName}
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
	return taken
}

// followPlans points each lost name at the product that has most of its plans. If that one is taken, the plans are being moved instead.
func (a *account) followPlans(products []unibee.Product, counts planCounts, lost map[string]bool, taken map[int64]bool) {
	type claim struct {
		name    string
		product unibee.Product
		plans   int
	}
	var claims []claim
	for _, name := range sortedKeys(lost) {
		for _, product := range products {
			if plans := counts[name][product.ID]; plans > 0 {
				claims = append(claims, claim{name, product, plans})
			}
		}
	}
	slices.SortStableFunc(claims, func(x, y claim) int { return cmp.Compare(y.plans, x.plans) })
	for _, c := range claims {
		if lost[c.name] && !taken[c.product.ID] {
			a.pointAt(c.name, c.product)
			taken[c.product.ID], lost[c.name] = true, false
		}
	}
}

// followRetiredPlans is for a product that is renamed while its last plans are retired, which need not name it.
// It acts only if one declared name is new, and one product that the catalog no longer uses is being emptied.
func (a *account) followRetiredPlans(products []unibee.Product, want Catalog, counts planCounts, taken map[int64]bool) {
	newNames := slices.DeleteFunc(slices.Clone(want.Products), func(p Product) bool {
		_, exists := a.products[p.Name]
		return exists || len(counts[p.Name]) > 0
	})
	if len(newNames) != 1 {
		return
	}
	retired := map[string]bool{}
	for _, plan := range want.Plans {
		retired[plan.Key] = plan.Retired
	}
	retiring, staying := map[int64]bool{}, map[int64]bool{}
	for _, plan := range a.plans {
		if archived(plan) {
			continue
		}
		if retired[KeyOf(plan)] {
			retiring[plan.ProductID] = true
		} else {
			staying[plan.ProductID] = true
		}
	}
	emptied := slices.DeleteFunc(slices.Clone(products), func(p unibee.Product) bool { return !retiring[p.ID] || staying[p.ID] || taken[p.ID] })
	if len(emptied) == 1 {
		a.pointAt(newNames[0].Name, emptied[0])
		taken[emptied[0].ID] = true
	}
}

// pointAt makes name the only name of a product.
func (a *account) pointAt(name string, product unibee.Product) {
	maps.DeleteFunc(a.products, func(other string, p unibee.Product) bool { return other != "" && p.ID == product.ID })
	a.products[name] = product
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
