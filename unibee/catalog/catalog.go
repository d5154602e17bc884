// Package catalog keeps products, metrics and plans as Go values, and makes an account match them.
//
// [Diff] shows what would change, and [Apply] changes it and returns the ids. There is no state outside
// the account: a plan is identified by its key, which is its external id, a metric by its code, and a product
// by its plans or else its name. What a catalog does not declare is left alone.
//
// A change to what subscribers pay makes a new version of a plan. The key moves to the new version,
// and existing subscribers go on renewing on the old version, which is archived unless the plan has Grandfather.
// [KeyOf] gives the key of any version.
package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// Catalog is what an account should have. The order within its lists does not matter.
type Catalog struct {
	// Products group plans. A plan can also name a product that exists only in the account.
	Products []Product
	// Metrics are the kinds of usage. A plan can also name a metric that exists only in the account.
	Metrics []Metric
	// Plans are what is for sale, and what is no longer.
	Plans []Plan
}

// Product is a group of plans, of which a customer can have one at a time. It ends up active.
// A field that is left empty stays as it is.
type Product struct {
	// Name is how plans refer to the product. If the account has these plans in a product with a different name,
	// and nothing in the catalog uses that name, Apply renames that product instead of making a new one. It also renames
	// a product whose last plans are being retired, if nothing else uses its name and this is the only new name for it.
	Name string
	// Description, ImageURL and HomeURL are shown to customers.
	Description, ImageURL, HomeURL string
	// Metadata holds your own values, and replaces all that are there.
	Metadata map[string]any
}

// Metric is a kind of usage. A field that is left empty stays as it is.
type Metric struct {
	// Code identifies the metric, here and in usage events.
	Code string
	// Name and Description are shown on invoices. A new metric's name is its code by default.
	Name, Description string
	// Unit names what is counted. A v1.8.0 server does not store it, and Apply then fails with [ErrNotApplied].
	Unit string
	// Type says whether plans limit the metric, which is the default, or put a price on it.
	// It cannot be changed once a plan uses the metric.
	Type unibee.MetricType
	// AggregationType says how events add up. It cannot be changed.
	AggregationType unibee.AggregationType
	// AggregationProperty names the value in an event, unless events are only counted. It cannot be changed.
	AggregationProperty string
}

// Plan is something for sale. It ends up active. The declaration describes the whole plan, so a field that is left
// empty is cleared, except for the two URLs and for features that were set without a catalog.
//
// A move to another product, or a change to Type, Amount, Currency, the interval or the prices of usage,
// makes a new version, which keeps every setting that Plan has no field for. Any other change is made in
// place, and so reaches the subscribers of the present version only.
type Plan struct {
	// Key is the plan's external id. It must not end in "@next", or in "@" and digits.
	Key string
	// Retired closes the plan to new subscribers; existing subscribers go on renewing. Only Key is then needed.
	// Retiring a key that the account never had is not an error, so the same catalog also works on a new account.
	Retired bool
	// Product is the name of a product, or empty for the default one.
	Product string
	// Type is [unibee.PlanMain] by default.
	Type unibee.PlanType

	// Amount is the price in minor units. A main plan priced 0 never renews.
	Amount int64
	// Currency is a code such as USD.
	Currency string
	// IntervalUnit is that of the billing period. A one-time plan has none.
	// Only the hosted service has [unibee.Forever]; not tested against that service.
	IntervalUnit unibee.IntervalUnit
	// IntervalCount is how many such units a period has, 1 by default. A period is at most a year.
	IntervalCount int64
	// MeteredPrices bills a main plan for usage, by the code of a metric of type [unibee.MetricMetered].
	MeteredPrices map[string]Price
	// RecurringPrices bills a main plan for metrics of type [unibee.MetricRecurring].
	RecurringPrices map[string]Price

	// Name and Description are shown to customers, and InternalName to your team.
	Name, Description, InternalName string
	// ImageURL and HomeURL stay as they are if empty. The server gives a new plan those of your account.
	ImageURL, HomeURL string
	// Published shows the plan in the customer portal.
	Published bool
	// Metadata holds your own values. As JSON, and together with Features, it has room for 2,000 characters.
	Metadata map[string]any
	// Addons has the keys of a main plan's add-ons, both recurring and one-time.
	Addons []string
	// Limits caps usage in each period, by the code of a metric. For no limit, leave the metric out.
	Limits map[string]int64
	// GasPayer says who pays the network's fee on a crypto payment.
	GasPayer unibee.GasPayer

	// TrialDurationTime is the length of a main plan's trial, in seconds.
	TrialDurationTime int64
	// TrialAmount is the price of the trial.
	TrialAmount int64
	// TrialDemand says whether a customer must save a payment method to start the trial.
	TrialDemand unibee.TrialDemand
	// CancelAtTrialEnd is stored, but does not end a trial: the server forgets it when the subscription
	// becomes active, and bills after the trial. Call [unibee.SubscriptionService.CancelAtPeriodEnd] then.
	CancelAtTrialEnd bool

	// Features are what [unibee.Access.Has] allows the subscribers of this plan or add-on. A name has no
	// comma, and no white space around it. Nil removes the features that a catalog has set, and keeps
	// those that were set without one. An empty list removes any.
	Features []string

	// Grandfather lets the subscribers of older versions go on changing their seats and add-ons at their own price.
	// It keeps those versions active but unpublished instead of archiving them, and does the same for the older
	// versions of the plan's add-ons. Setting it later restores the archived versions, and clearing it archives them.
	// An unpublished plan is hidden from the customer portal, but code that knows its id can still subscribe to it.
	// It has no effect together with Retired.
	Grandfather bool
}

// Price is what usage costs: either Amount for each unit beyond Included, or by Tiers.
type Price struct {
	// Amount is the price of one unit, in minor units.
	Amount int64
	// Included is how many units are free.
	Included int64
	// Tiers prices units by ranges, in rising order. The last has the EndValue -1.
	Tiers []unibee.PriceTier
}

// normalized returns a copy of the catalog with its defaults filled in, in the form that the server
// stores, and in the order in which it must be made.
func (c Catalog) normalized() Catalog {
	c = Catalog{slices.Clone(c.Products), slices.Clone(c.Metrics), slices.Clone(c.Plans)}
	for i, plan := range c.Plans {
		c.Plans[i] = plan.normalized()
	}
	slices.SortStableFunc(c.Products, func(a, b Product) int { return cmp.Compare(a.Name, b.Name) })
	slices.SortStableFunc(c.Metrics, func(a, b Metric) int { return cmp.Compare(a.Code, b.Code) })
	slices.SortStableFunc(c.Plans, func(a, b Plan) int { // add-ons before main plans
		return cmp.Or(cmp.Compare(b.Type, a.Type), cmp.Compare(a.Key, b.Key))
	})
	return c
}

func (p Plan) normalized() Plan {
	p.Type = cmp.Or(p.Type, unibee.PlanMain)
	p.Currency = strings.ToUpper(p.Currency)
	p.IntervalUnit = unibee.IntervalUnit(strings.ToLower(string(p.IntervalUnit)))
	if p.IntervalCount == 0 || p.IntervalUnit == unibee.Forever {
		p.IntervalCount = 1
	}
	if p.Type == unibee.PlanOnetime {
		p.IntervalUnit, p.IntervalCount = "", 0
	}
	p.Addons, p.Features = slices.Sorted(slices.Values(p.Addons)), sortedSet(p.Features)
	return p
}
