// Package catalog keeps products, metrics and plans as Go values, and makes an account match them.
//
// [Diff] shows what would change, and [Apply] changes it and returns the ids. There is no state outside
// the account: a plan is known by its key, which is its external id, a metric by its code, and a product
// by its plans or else its name. What a catalog does not declare is left alone.
//
// A change to what subscribers pay makes a new version of a plan. The key moves to it, and the old one
// is archived, on which its subscribers go on renewing; [KeyOf] tells which key it had.
package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// Catalog is what an account should have. The order within its lists does not matter.
type Catalog struct {
	// Products group plans. One that the account has need not be declared to be used.
	Products []Product
	// Metrics are the kinds of usage. One that the account has need not be declared to be used.
	Metrics []Metric
	// Plans are what is for sale, and what is no longer.
	Plans []Plan
}

// Product is a group of plans, of which a customer can have one at a time. It ends up active.
// A field that is left empty stays as it is.
type Product struct {
	// Name is how plans refer to the product. If its plans are in a product of another name, and the
	// catalog has no other use for that one, that is the product, and it is renamed. So is a product whose
	// last plans are being retired, if the catalog has no other use for it, and this is its only new name.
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
	// Unit names what is counted. A v1.8.0 server drops it, which is [ErrNotApplied].
	Unit string
	// Type says whether plans limit the metric, which is the default, or put a price on it.
	// It cannot be changed once a plan uses the metric.
	Type unibee.MetricType
	// AggregationType says how events add up. It cannot be changed.
	AggregationType unibee.AggregationType
	// AggregationProperty names the value in an event, unless events are only counted. It cannot be changed.
	AggregationProperty string
}

// Plan is something for sale. It ends up active. It is declared whole, so a field that is left
// empty is cleared, except for the two URLs and for features that were set without a catalog.
//
// A move to another product, or a change to Type, Amount, Currency, the interval or the prices of usage,
// makes a new version, which takes over all that a Plan has no field for. Any other change is made in
// place, and so reaches the subscribers of the present version only.
type Plan struct {
	// Key is the plan's external id. It must not end in "@next", or in "@" and digits.
	Key string
	// Retired closes the plan to new subscribers; present ones go on renewing. Only Key is then needed.
	// A key that the account never had is no fault, so that the catalog also serves a new account.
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
	// Only the hosted service has [unibee.Forever]; that was only read.
	IntervalUnit unibee.IntervalUnit
	// IntervalCount is how many such units a period has, 1 by default. A period is at most a year.
	IntervalCount int64
	// MeteredPrices bills a main plan for usage, by the code of a metric of type [unibee.MetricMetered].
	MeteredPrices map[string]Price
	// RecurringPrices does so for metrics of type [unibee.MetricRecurring].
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
	// TrialDemand is what a customer must give to start it.
	TrialDemand unibee.TrialDemand
	// CancelAtTrialEnd is stored, but does not end a trial: the server forgets it when the subscription
	// becomes active, and bills after the trial. Call [unibee.SubscriptionService.CancelAtPeriodEnd] then.
	CancelAtTrialEnd bool

	// Features are what [unibee.Access.Has] allows the subscribers of this plan or add-on. A name has no
	// comma, and no white space around it. Nil removes the features that a catalog has set, and keeps
	// those that were set without one. An empty list removes any.
	Features []string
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
