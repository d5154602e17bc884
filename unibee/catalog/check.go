package catalog

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/unibee"
)

// maxKey leaves room for a version's suffix in a column of 200 characters.
const maxKey = 170

var longestInterval = map[unibee.IntervalUnit]int64{unibee.Day: 365, unibee.Week: 52, unibee.Month: 12, unibee.Year: 1}

// checker collects everything that is wrong with a catalog, by itself or for an account.
type checker struct {
	*account
	wantProducts map[string]Product

	subject string
	faults  []error
}

// must records a fault of the present subject unless ok, and returns ok.
func (c *checker) must(ok bool, format string, args ...any) bool {
	if !ok {
		c.faults = append(c.faults, fmt.Errorf("%s: %w", c.subject, fmt.Errorf(format, args...)))
	}
	return ok
}

func (a *account) check(ctx context.Context, want Catalog) error {
	c := &checker{account: a}
	c.wantProducts = index(c, "product", want.Products, func(p Product) string { return p.Name }, func(name string) string { return name })
	c.wantMetrics = index(c, "metric", want.Metrics, func(m Metric) string { return m.Code }, fold)
	c.wantPlans = index(c, "plan", want.Plans, func(p Plan) string { return p.Key }, fold)
	for _, product := range want.Products {
		c.product(product)
	}
	for _, metric := range want.Metrics {
		c.metric(metric)
	}
	currencies, err := a.currencies(ctx, want)
	if err != nil {
		return err
	}
	folded := map[string][]string{}
	for _, key := range sortedKeys(a.versions) {
		if a.holder(key, key) != nil {
			folded[fold(key)] = append(folded[fold(key)], key)
		}
	}
	for _, plan := range want.Plans {
		c.subject = "plan " + word(plan.Key)
		usable := c.must(!reserved.MatchString(plan.Key), `a key must not end in "@next", or in "@" and digits, which mark versions`) &&
			c.must(len(plan.Key) <= maxKey && utf8.ValidString(plan.Key), "a key must be text of at most %d bytes", maxKey)
		if plan.Retired {
			for _, key := range folded[fold(plan.Key)] {
				c.must(key == plan.Key, "%w: the server takes it for the plan %q", unibee.ErrIDConflict, key)
			}
			continue
		}
		if usable && plan.Key != "" {
			if err := a.lookUp(ctx, plan.Key, plan.Key); errors.Is(err, unibee.ErrIDConflict) {
				c.must(false, "%w", err)
			} else if err != nil {
				return err
			}
		}
		c.must(currencies[plan.Currency], "the server has no currency %q", plan.Currency)
		c.plan(plan)
		c.usage(plan)
		c.addons(plan)
	}
	if len(c.faults) > 0 {
		return fmt.Errorf("%w:\n%w", ErrInvalid, errors.Join(c.faults...))
	}
	return nil
}

// index maps declarations by name, and finds those whose names are missing, repeated or alike.
func index[T any](c *checker, kind string, declared []T, name func(T) string, form func(string) string) map[string]T {
	byName, byForm := map[string]T{}, map[string]string{}
	for _, one := range declared {
		c.subject = kind + " " + word(name(one))
		other, taken := byForm[form(name(one))]
		if c.must(strings.TrimSpace(name(one)) != "", "it needs a name, code or key to be known by") && taken &&
			c.must(other != name(one), "it is declared twice") {
			c.must(false, "%w: the server would take it for %q", unibee.ErrIDConflict, other)
		}
		byName[name(one)], byForm[form(name(one))] = one, name(one)
	}
	return byName
}

// currencies returns which of the declared currencies can be used. It asks the server only about one
// that this module does not know and that no plan has.
func (a *account) currencies(ctx context.Context, want Catalog) (map[string]bool, error) {
	usable, ask := map[string]bool{}, false
	for _, plan := range a.plans {
		usable[plan.Currency] = true
	}
	for _, plan := range want.Plans {
		if _, err := unibee.FormatAmount(0, plan.Currency); err == nil {
			usable[plan.Currency] = true
		}
		ask = ask || !plan.Retired && !usable[plan.Currency] && len(plan.Currency) == 3
	}
	if !ask {
		return usable, nil
	}
	merchant, err := a.client.API.MerchantGet(ctx)
	if _, refused := errors.AsType[*unibee.APIError](err); refused {
		return usable, nil
	} else if err != nil {
		return nil, err
	}
	for _, currency := range merchant.Currency {
		usable[currency.Currency] = true
	}
	return usable, nil
}

func (c *checker) product(p Product) {
	c.subject = "product " + word(p.Name)
	c.productTexts(p)
	if other, exists := c.namesakes[p.Name]; exists {
		c.must(!c.sells(other), "its plans are in the product %q, while product %d has its name and other plans; rename that one, or declare %[1]q too if the plans are to move",
			c.products[p.Name].ProductName, other)
	}
}

func (c *checker) metric(m Metric) {
	c.subject, m.Type = "metric "+word(m.Code), c.metricType(m)
	c.metricTexts(m)
	c.must(unibee.MetricLimited <= m.Type && m.Type <= unibee.MetricLimitedRecurring, "there is no Type %d", m.Type)
	if c.must(unibee.AggregateCount <= m.AggregationType && m.AggregationType <= unibee.AggregateSum, "it needs an AggregationType") {
		c.must(m.AggregationType == unibee.AggregateCount || m.AggregationProperty != "", "it needs an AggregationProperty")
	}
	if have, exists := c.metrics[m.Code]; exists {
		same := have.AggregationType == m.AggregationType && (m.AggregationType == unibee.AggregateCount || have.AggregationProperty == m.AggregationProperty)
		c.must(same, "the server cannot change its aggregation, which is %v of %q; use a new code", have.AggregationType, have.AggregationProperty)
		c.must(have.Type == m.Type || !c.metricUsed[have.ID], "another Type would undo the limits or prices of present subscribers; use a new code")
		return
	}
	for _, code := range sortedKeys(c.metrics) {
		c.must(fold(code) != fold(m.Code), "%w: the server takes it for the metric %q", unibee.ErrIDConflict, code)
	}
}

func (c *checker) plan(p Plan) {
	c.must(p.Name != "", "it needs a Name")
	c.planTexts(p)
	c.must(unibee.PlanMain <= p.Type && p.Type <= unibee.PlanOnetime, "there is no Type %d", p.Type)
	c.must(p.Amount >= 0, "Amount is negative")
	if most := longestInterval[p.IntervalUnit]; p.Type != unibee.PlanOnetime && c.must(most > 0, "IntervalUnit must be day, week, month or year") {
		c.must(1 <= p.IntervalCount && p.IntervalCount <= most, "IntervalCount must be from 1 to %d for a %s", most, p.IntervalUnit)
	}
	if _, declared := c.wantProducts[p.Product]; !declared {
		if have, exists := c.products[p.Product]; c.must(exists, "there is no product %q; declare it to make it, or to get its name back", p.Product) {
			c.must(have.Status != unibee.ProductInactive, "the product %q is inactive; declare it to activate it", p.Product)
		}
	}
	c.must(slices.Contains([]unibee.GasPayer{"", unibee.GasPayerMerchant, unibee.GasPayerUser}, p.GasPayer), "there is no GasPayer %q", p.GasPayer)
	c.must(p.TrialDemand == "" || p.TrialDemand == unibee.TrialNeedsPaymentMethod, "there is no TrialDemand %q", p.TrialDemand)
	c.must(p.TrialDurationTime >= 0 && p.TrialAmount >= 0, "its trial has a negative length or price")
	trial := p.TrialDurationTime != 0 || p.TrialAmount != 0 || p.TrialDemand != "" || p.CancelAtTrialEnd
	c.must(p.Type == unibee.PlanMain || !trial, "only a main plan can have a trial")
	c.features(p)
}

func (c *checker) usage(p Plan) {
	metric := func(code string, types ...unibee.MetricType) {
		have, exists := c.metrics[code]
		if want, declared := c.wantMetrics[code]; declared {
			have.Type, exists = c.metricType(want), true
		}
		if c.must(exists, "there is no metric %q", code) {
			c.must(slices.Contains(types, have.Type), "the metric %q is of type %v, not %v", code, have.Type, types[0])
		}
	}
	prices := func(prices map[string]Price, kind unibee.MetricType) {
		for _, code := range sortedKeys(prices) {
			metric(code, kind)
			price, end := prices[code], int64(0)
			c.must(p.Type == unibee.PlanMain, "only a main plan can put a price on %q", code)
			c.must(len(price.Tiers) == 0 || price.Amount == 0 && price.Included == 0, "the price of %q has both Tiers and Amount or Included", code)
			c.must(price.Amount >= 0 && price.Included >= 0, "the price of %q is negative", code)
			for i, tier := range price.Tiers {
				c.must(tier.PerAmount >= 0 && tier.FlatAmount >= 0, "tier %d of %q has a negative price", i+1, code)
				last := i == len(price.Tiers)-1
				c.must(last && tier.EndValue < 0 || !last && tier.EndValue > end, "tier %d of %q: EndValue must rise, and be -1 in the last", i+1, code)
				end = tier.EndValue
			}
		}
	}
	for _, code := range sortedKeys(p.Limits) {
		metric(code, unibee.MetricLimited, unibee.MetricLimitedRecurring)
		c.must(p.Limits[code] > 0, "the limit on %q must be above 0", code)
	}
	prices(p.MeteredPrices, unibee.MetricMetered)
	prices(p.RecurringPrices, unibee.MetricRecurring)
}

func (c *checker) addons(p Plan) {
	c.must(p.Type == unibee.PlanMain || len(p.Addons) == 0, "only a main plan can have add-ons")
	for i, key := range p.Addons {
		c.must(i == 0 || p.Addons[i-1] != key, "it has the add-on %q twice", key)
		addon, exists := c.wantPlans[key]
		if holder := c.holder(key, key); !exists && holder != nil {
			addon, exists = c.declaration(unibee.PlanDetail{Plan: holder}), true
			addon.Retired = holder.Status != unibee.PlanActive
		}
		if !c.must(exists, "there is no add-on %q", key) || !c.must(!addon.Retired, "the add-on %q is not active", key) ||
			!c.must(addon.Type != unibee.PlanMain, "%q is a main plan, not an add-on", key) {
			continue
		}
		c.must(c.productName(addon.Product) == c.productName(p.Product), "the add-on %q is in another product", key)
		c.must(addon.Currency == p.Currency, "the add-on %q is in another currency", key)
		c.must(addon.Type == unibee.PlanOnetime || interval(addon) == interval(p), "the add-on %q has another interval", key)
	}
}
