package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// pageSize keeps a large catalog to a few requests, and each of them quick.
const pageSize = 250

// account is what the server has, as of one reading. Steps add to it the ids of what they make.
type account struct {
	client *unibee.Client

	products     map[string]unibee.Product      // by name, and the default one under "" too
	namesakes    map[string]int64               // another product that has the name which a declared one is to get
	metrics      map[string]unibee.Metric       // by code
	versions     map[string][]unibee.PlanDetail // by key, the oldest first
	plans        map[int64]*unibee.Plan
	newest       int64             // the highest id of a plan
	offeredBy    map[int64][]int64 // the main plans of each add-on
	metricUsed   map[int64]bool    // by any version of any plan
	productNames map[int64]string
	metricCodes  map[int64]string

	wantMetrics   map[string]Metric       // the declared ones, by code
	wantPlans     map[string]Plan         // and by key
	discounts     []unibee.DiscountDetail // nil until a warning needs them
	present       map[string]*unibee.Plan // by key, the version that is to stay
	grandfathered map[string]bool         // the keys whose older versions stay active
}

func read(ctx context.Context, client *unibee.Client, want Catalog) (*account, error) {
	a := &account{
		client: client, products: map[string]unibee.Product{}, metrics: map[string]unibee.Metric{}, versions: map[string][]unibee.PlanDetail{},
		plans: map[int64]*unibee.Plan{}, offeredBy: map[int64][]int64{}, metricUsed: map[int64]bool{},
		productNames: map[int64]string{}, metricCodes: map[int64]string{}, present: map[string]*unibee.Plan{}, namesakes: map[string]int64{},
	}
	products, err := listProducts(ctx, client)
	if err != nil {
		return nil, err
	}
	for metric, err := range client.Metrics.All(ctx, unibee.ListMetricsParams{Count: 4 * pageSize}) {
		if err != nil {
			return nil, err
		}
		a.metrics[metric.Code], a.metricCodes[metric.ID] = metric, metric.Code
	}
	params := unibee.ListPlansParams{Count: pageSize}
	for _, product := range products {
		params.ProductIDs = append(params.ProductIDs, product.ID)
	}
	for detail, err := range client.Plans.All(ctx, params) {
		if err != nil {
			return nil, err
		}
		a.add(detail)
	}
	a.resolveProducts(products, want)
	return a, nil
}

// listProducts returns the products, the oldest first.
func listProducts(ctx context.Context, client *unibee.Client) ([]unibee.Product, error) {
	var products []unibee.Product
	for product, err := range client.Products.All(ctx, unibee.ListProductsParams{Count: 4 * pageSize}) {
		if err != nil {
			return nil, err
		}
		products = append(products, product)
	}
	slices.SortFunc(products, func(a, b unibee.Product) int { return cmp.Compare(a.ID, b.ID) })
	if len(products) == 0 || products[0].ID != 0 { // which is how the server reports a database error
		return nil, fmt.Errorf("%w: the default product is missing", unibee.ErrIncomplete)
	}
	return products, nil
}

func (a *account) add(detail unibee.PlanDetail) {
	if detail.Plan == nil || a.plans[detail.Plan.ID] != nil {
		return
	}
	a.plans[detail.Plan.ID], a.newest = detail.Plan, max(a.newest, detail.Plan.ID)
	for _, id := range slices.Concat(detail.AddonIDs, detail.OnetimeAddonIDs) {
		a.offeredBy[id] = append(a.offeredBy[id], detail.Plan.ID)
	}
	for _, limit := range detail.MetricPlanLimits {
		a.metricUsed[limit.MetricID] = true
	}
	for _, charge := range slices.Concat(detail.Plan.MetricMeteredCharge, detail.Plan.MetricRecurringCharge) {
		a.metricUsed[charge.MetricID] = true
	}
	if key := KeyOf(detail.Plan); key != "" {
		a.versions[key] = append(a.versions[key], detail)
		slices.SortFunc(a.versions[key], func(a, b unibee.PlanDetail) int { return cmp.Compare(a.Plan.ID, b.Plan.ID) })
	}
}

// holder returns a plan with exactly this external id, or nil.
func (a *account) holder(key, externalID string) *unibee.Plan {
	for _, version := range a.versions[key] {
		if version.Plan.ExternalPlanID == externalID {
			return version.Plan
		}
	}
	return nil
}

// lookUp finds a plan that holds an external id although no list shows it, as a deleted draft does.
func (a *account) lookUp(ctx context.Context, key, externalID string) error {
	if a.holder(key, externalID) != nil {
		return nil
	}
	detail, err := a.client.Plans.GetByExternalID(ctx, externalID, unibee.WithLooseIDs())
	switch {
	case errors.Is(err, unibee.ErrNotFound):
		return nil
	case err != nil:
		return err
	case detail.Plan != nil && KeyOf(detail.Plan) != key: // another deploy may just have moved it within its key
		return fmt.Errorf("%w: the server takes %q for the plan %q", unibee.ErrIDConflict, externalID, detail.Plan.ExternalPlanID)
	}
	a.add(*detail)
	return nil
}

func archived(plan *unibee.Plan) bool {
	return plan.Status == unibee.PlanSoftArchived || plan.Status == unibee.PlanHardArchived
}

// declaration turns a plan on the server into the Plan that would declare it.
func (a *account) declaration(detail unibee.PlanDetail) Plan {
	p := detail.Plan
	plan := Plan{
		Key: KeyOf(p), Product: nameOrID(a.productNames, p.ProductID), Type: p.Type,
		Amount: p.Amount, Currency: p.Currency, IntervalUnit: p.IntervalUnit, IntervalCount: p.IntervalCount,
		MeteredPrices: a.prices(p.MetricMeteredCharge), RecurringPrices: a.prices(p.MetricRecurringCharge),
		Name: p.PlanName, Description: p.Description, InternalName: p.InternalName, ImageURL: p.ImageURL, HomeURL: p.HomeURL,
		Published: p.PublishStatus == unibee.PlanPublished, Metadata: ownMetadata(p), Features: unibee.Features(p), Limits: map[string]int64{}, GasPayer: p.GasPayer,
		TrialDurationTime: p.TrialDurationTime, TrialAmount: p.TrialAmount, TrialDemand: p.TrialDemand, CancelAtTrialEnd: p.CancelAtTrialEnd == unibee.Yes,
	}
	for _, limit := range detail.MetricPlanLimits { // these are enforced; Plan.MetricLimits is only shown
		if code, ok := a.metricCodes[limit.MetricID]; ok {
			plan.Limits[code] = limit.MetricLimit
		}
	}
	for _, id := range slices.Concat(detail.AddonIDs, detail.OnetimeAddonIDs) {
		key := KeyOf(a.plans[id])
		if present := a.present[key]; present == nil || present.ID != id {
			key = olderID(key, id)
		}
		plan.Addons = append(plan.Addons, key)
	}
	return plan.normalized()
}

func (a *account) prices(charges []unibee.PlanCharge) map[string]Price {
	prices := map[string]Price{}
	for _, charge := range charges {
		price := Price{Amount: charge.StandardAmount, Included: charge.StandardStartValue}
		if charge.ChargeType == unibee.ChargeGraduated {
			price = Price{Tiers: charge.GraduatedAmounts}
		}
		prices[nameOrID(a.metricCodes, charge.MetricID)] = price
	}
	return prices
}

// nameOrID names what has been deleted by its id.
func nameOrID(names map[int64]string, id int64) string {
	if name, ok := names[id]; ok {
		return name
	}
	return "#" + number(id)
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
