package catalog

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

// maxKey leaves room for a version's suffix in a column of 200 characters.
const maxKey = 170

// allPlans returns an error only if a request fails.
func (c *checker) allPlans(ctx context.Context, plans []Plan) error {
	currencies, err := c.currencies(ctx, plans)
	if err != nil {
		return err
	}
	keysByFolded := map[string][]string{}
	for _, key := range sortedKeys(c.versions) {
		if c.holder(key, key) != nil {
			folded := collation.Fold(key)
			keysByFolded[folded] = append(keysByFolded[folded], key)
		}
	}
	for _, plan := range plans {
		c.subject = "plan " + quoteIfOdd(plan.Key)
		usableKey := c.key(plan.Key)
		if plan.Retired {
			for _, key := range keysByFolded[collation.Fold(plan.Key)] {
				c.must(key == plan.Key, "%w: the server takes it for the plan %q", unibee.ErrIDConflict, key)
			}
			continue
		}
		if usableKey {
			if err := c.lookUp(ctx, plan.Key, plan.Key); errors.Is(err, unibee.ErrIDConflict) {
				c.faultf("%w", err)
			} else if err != nil {
				return err
			}
		}
		c.must(currencies[plan.Currency], "the server has no currency %q", plan.Currency)
		c.plan(plan)
	}
	return nil
}

// key reports whether a key is fit to be looked up.
func (c *checker) key(key string) bool {
	if reserved.MatchString(key) {
		c.faultf(`a key must not end in "@next", or in "@" and digits, which mark versions`)
		return false
	}
	if len(key) > maxKey || !utf8.ValidString(key) {
		c.faultf("a key must be text of at most %d bytes", maxKey)
		return false
	}
	return key != ""
}

// currencies returns which of the declared currencies can be used. It asks the server only about one
// that this module does not know and that no plan has.
func (a *account) currencies(ctx context.Context, plans []Plan) (map[string]bool, error) {
	usable := map[string]bool{}
	for _, plan := range a.plans {
		usable[plan.Currency] = true
	}
	for _, plan := range plans {
		if _, err := unibee.FormatAmount(0, plan.Currency); err == nil {
			usable[plan.Currency] = true
		}
	}
	inDoubt := func(plan Plan) bool {
		return !plan.Retired && !usable[plan.Currency] && len(plan.Currency) == len("USD")
	}
	if !slices.ContainsFunc(plans, inDoubt) {
		return usable, nil
	}
	merchant, err := a.client.API.MerchantGet(ctx)
	if _, refused := errors.AsType[*unibee.APIError](err); refused {
		return usable, nil
	}
	if err != nil {
		return nil, err
	}
	for _, currency := range merchant.Currency {
		usable[currency.Currency] = true
	}
	return usable, nil
}

func (c *checker) plan(p Plan) {
	c.must(p.Name != "", "it needs a Name")
	c.planTexts(p)
	c.must(unibee.PlanMain <= p.Type && p.Type <= unibee.PlanOnetime, "there is no Type %d", p.Type)
	c.must(p.Amount >= 0, "Amount is negative")
	c.interval(p)
	c.planProduct(p.Product)
	c.must(slices.Contains([]unibee.GasPayer{"", unibee.GasPayerMerchant, unibee.GasPayerUser}, p.GasPayer), "there is no GasPayer %q", p.GasPayer)
	c.must(p.TrialDemand == "" || p.TrialDemand == unibee.TrialNeedsPaymentMethod, "there is no TrialDemand %q", p.TrialDemand)
	hasTrial := p.TrialDurationTime != 0 || p.TrialAmount != 0 || p.TrialDemand != "" || p.CancelAtTrialEnd
	c.must(p.Type == unibee.PlanMain || !hasTrial, "only a main plan can have a trial")

	var faults validate.Faults
	faults.Price("Amount", p.Amount)
	faults.Trial(p.TrialDurationTime, p.TrialAmount)
	c.take(faults)

	c.features(p)
	c.planLimits(p)
	c.planPrices(p, p.MeteredPrices, unibee.MetricMetered)
	c.planPrices(p, p.RecurringPrices, unibee.MetricRecurring)
	for i, key := range p.Addons {
		c.must(i == 0 || p.Addons[i-1] != key, "it has the add-on %q twice", key)
		c.addon(p, key)
	}
}

func (c *checker) interval(p Plan) {
	if p.Type == unibee.PlanOnetime || p.IntervalUnit == unibee.Forever {
		return
	}
	most, known := validate.MaxIntervalCount[p.IntervalUnit]
	if !known {
		c.faultf("IntervalUnit must be day, week, month, year or forever")
		return
	}
	c.must(1 <= p.IntervalCount && p.IntervalCount <= most, "IntervalCount must be from 1 to %d for a %s", most, p.IntervalUnit)
}

func (c *checker) planProduct(name string) {
	if _, declared := c.wantProducts[name]; declared {
		return
	}
	have, exists := c.products[name]
	c.must(exists, "there is no product %q; declare it to make it, or to get its name back", name)
	c.must(have.Status != unibee.ProductInactive, "the product %q is inactive; declare it to activate it", name)
}

// usedMetric checks that the metric which a plan names will exist, with one of the types.
func (c *checker) usedMetric(code string, types ...unibee.MetricType) {
	have, exists := c.metrics[code]
	if want, declared := c.wantMetrics[code]; declared {
		have.Type, exists = c.metricType(want), true
	}
	if !exists {
		c.faultf("there is no metric %q", code)
		return
	}
	c.must(slices.Contains(types, have.Type), "the metric %q is of type %v, not %v", code, have.Type, types[0])
}

func (c *checker) planLimits(p Plan) {
	var faults validate.Faults
	for _, code := range sortedKeys(p.Limits) {
		c.usedMetric(code, unibee.MetricLimited, unibee.MetricLimitedRecurring)
		c.must(p.Limits[code] != 0, "the limit on %q must be above 0", code)
		faults.Limit(fmt.Sprintf("the limit on %q", code), p.Limits[code])
	}
	c.take(faults)
}

func (c *checker) planPrices(p Plan, prices map[string]Price, kind unibee.MetricType) {
	var faults validate.Faults
	for _, code := range sortedKeys(prices) {
		price := prices[code]
		c.usedMetric(code, kind)
		c.must(p.Type == unibee.PlanMain, "only a main plan can put a price on %q", code)
		hasUnitPrice := price.Amount != 0 || price.Included != 0
		c.must(len(price.Tiers) == 0 || !hasUnitPrice, "the price of %q has both Tiers and Amount or Included", code)
		c.must(price.Amount >= 0 && price.Included >= 0, "the price of %q is negative", code)
		c.tiers(code, price.Tiers)
		faults.Price(fmt.Sprintf("the price of %q", code), price.Amount)
		faults.Tiers(fmt.Sprintf("the price of %q: Tiers", code), price.Tiers)
	}
	c.take(faults)
}

func (c *checker) tiers(code string, tiers []unibee.PriceTier) {
	var previousEnd int64
	for i, tier := range tiers {
		c.must(tier.PerAmount >= 0 && tier.FlatAmount >= 0, "tier %d of %q has a negative price", i+1, code)
		mayEnd := i < len(tiers)-1 && tier.EndValue > previousEnd
		c.must(tier.EndValue <= 0 || mayEnd, "tier %d of %q: EndValue must rise, and be -1 in the last", i+1, code)
		previousEnd = tier.EndValue
	}
}

func (c *checker) addon(p Plan, key string) {
	addon, exists := c.wantPlans[key]
	if holder := c.holder(key, key); !exists && holder != nil {
		addon, exists = c.declaration(unibee.PlanDetail{Plan: holder}), true
		addon.Retired = holder.Status != unibee.PlanActive
	}
	switch {
	case !exists:
		c.faultf("there is no add-on %q", key)
	case addon.Retired:
		c.faultf("the add-on %q is not active", key)
	case addon.Type == unibee.PlanMain:
		c.faultf("%q is a main plan, not an add-on", key)
	default:
		c.must(c.productName(addon.Product) == c.productName(p.Product), "the add-on %q is in another product", key)
		c.must(addon.Currency == p.Currency, "the add-on %q is in another currency", key)
		var faults validate.Faults
		faults.Addon(fmt.Sprintf("the add-on %q", key), addon.billing(), p.billing())
		c.take(faults)
	}
}

// billing returns as much of a plan as decides which add-ons suit it.
func (p Plan) billing() *unibee.Plan {
	return &unibee.Plan{Type: p.Type, IntervalUnit: p.IntervalUnit, IntervalCount: p.IntervalCount}
}
