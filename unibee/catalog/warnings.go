package catalog

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// warnings are the consequences of a change that are easy to miss.
type warnings []string

func (w *warnings) add(when bool, format string, args ...any) {
	if when {
		*w = append(*w, fmt.Sprintf(format, args...))
	}
}

// warnings returns those of changing a plan. From is the version that it starts from, or nil for a new key.
func (a *account) warnings(ctx context.Context, want Plan, from *unibee.PlanDetail) (warnings, error) {
	var w warnings
	if !want.Retired {
		w = slices.Concat(a.ofDeclaration(want), a.ofChange(want, from))
	}
	w.add(want.Retired && want.Grandfather && !a.grandfathered[want.Key],
		"Retired archives every version in spite of Grandfather, so subscribers cannot change their seats; to only hide the plan, turn off Published instead")
	for _, version := range a.versions[want.Key] {
		old := version.Plan
		if old == a.present[want.Key] || old.Status != unibee.PlanActive || (a.staysActive(old) && isOlder(old)) {
			continue
		}

		// This version is about to go off sale.
		state := "archived"
		if a.staysActive(old) {
			state = "older"
		}
		for _, id := range slices.Sorted(slices.Values(a.offeredBy[old.ID])) {
			main := a.plans[id]
			_, declared := a.wantPlans[KeyOf(main)]
			w.add(main.Status == unibee.PlanActive && !declared, "plan %d, %q, is not declared, and keeps the %s add-on", id, main.PlanName, state)
		}
		if want.Retired {
			continue
		}
		if !a.staysActive(old) {
			stranded, err := a.stranded(ctx, old)
			if err != nil {
				return nil, err
			}
			w = append(w, stranded...)
		}
		w.add(a.declaration(version).Product != want.Product, "subscribers stay in the old product: Access does not find them in the new one, and they can subscribe again")
		if err := a.readDiscounts(ctx); err != nil {
			return nil, err
		}
		for _, discount := range a.discounts {
			w.add(slices.Contains(discount.PlanIDs, old.ID), "the discount code %q names the old version in its PlanIDs, and not the new one", discount.Code)
		}
	}
	return w, nil
}

// ofDeclaration warns of what a plan declares, whatever the account has.
func (a *account) ofDeclaration(want Plan) (w warnings) {
	forever := want.IntervalUnit == unibee.Forever
	w.add(want.Amount == 0 && want.Type == unibee.PlanMain && !forever,
		"a plan priced 0 will not renew: its subscriptions expire a day after their first period")
	w.add(forever, "self-hosted servers refuse the interval forever")
	w.add(want.CancelAtTrialEnd,
		"the server forgets CancelAtTrialEnd when a trial starts, and bills after it; call Subscriptions.CancelAtPeriodEnd once it has started")
	for _, code := range sortedKeys(want.Limits) {
		kind := a.metricType(Metric{Code: code, Type: a.wantMetrics[code].Type})
		w.add(kind == unibee.MetricLimitedRecurring, "self-hosted servers refuse a limit on %q, for its type", code)
	}
	return w
}

// ofChange warns of the way from a version, which is nil for a new key, to want.
func (a *account) ofChange(want Plan, from *unibee.PlanDetail) (w warnings) {
	if from == nil {
		return a.lookAlikes(want)
	}
	inPlace := from.Plan == a.present[want.Key]
	w.add(inPlace && len(a.declaration(*from).Limits) > 0 && len(want.Limits) == 0,
		"self-hosted servers cannot clear a plan's last limit; raise it, or use Metrics.DeletePlanLimit, which takes up to a day")
	w.add(!inPlace && hasOwnAmounts(from.Plan),
		"the new version takes over sums that do not follow the price: CompareAtAmount, fixed prices in other currencies, or later stages of a trial")
	return append(w, a.leftBehind(want, *from)...)
}

// lookAlikes warns of the undeclared plans that a new key may have been meant for. One with no key must share
// two of name, product and price. One with a key of its own, which may have been changed, must share all three.
func (a *account) lookAlikes(want Plan) (w warnings) {
	for _, id := range slices.Sorted(maps.Keys(a.plans)) {
		p := a.plans[id]
		if _, declared := a.wantPlans[KeyOf(p)]; declared || archived(p) || p.Type != want.Type {
			continue
		}
		have := a.declaration(unibee.PlanDetail{Plan: p})
		name := strings.EqualFold(strings.TrimSpace(have.Name), strings.TrimSpace(want.Name))
		product := have.Product == want.Product
		price := have.Amount == want.Amount && have.Currency == want.Currency && interval(have) == interval(want)
		if have.Key == "" {
			twoOfThree := (name && product) || (name && price) || (product && price)
			w.add(twoOfThree,
				"plan %d, %q, looks the same and has no key; to adopt it instead, first set its ExternalPlanID to %q", id, p.PlanName, want.Key)
		} else {
			w.add(name && product && price,
				"plan %d, %q, looks the same and has the key %q; to adopt it instead, first set its ExternalPlanID to %q", id, p.PlanName, have.Key, want.Key)
		}
	}
	return w
}

// leftBehind warns of the changes to limits and features that the subscribers of older versions do not get.
func (a *account) leftBehind(want Plan, from unibee.PlanDetail) (w warnings) {
	before := a.declaration(from)
	features := featuresAfter(from.Plan, want)
	for _, version := range a.versions[want.Key] {
		p, old := version.Plan, a.declaration(version)
		if p == a.present[want.Key] || !renews(p) {
			continue
		}
		missed := slices.Concat(missedLimits(before.Limits, want.Limits, old.Limits), missedFeatures(before.Features, features, old.Features))
		w.add(len(missed) > 0, "subscribers of the older version, plan %d, %s; Plans.Edit can change that plan", p.ID, strings.Join(missed, " and "))
	}
	return w
}

// missedLimits describes the changes from before to after that an older version lacks.
func missedLimits(before, after, older map[string]int64) (missed []string) {
	for _, code := range sortedSet(slices.Concat(sortedKeys(before), sortedKeys(after))) {
		if after[code] == before[code] || after[code] == older[code] {
			continue
		}
		if older[code] == 0 {
			missed = append(missed, fmt.Sprintf("stay unlimited on %q", code))
		} else {
			missed = append(missed, fmt.Sprintf("keep the limit of %d on %q", older[code], code))
		}
	}
	return missed
}

// missedFeatures is missedLimits for features.
func missedFeatures(before, after, older []string) (missed []string) {
	for _, name := range sortedSet(slices.Concat(before, after)) {
		has := slices.Contains(after, name)
		if has == slices.Contains(before, name) || has == slices.Contains(older, name) {
			continue
		}
		if has {
			missed = append(missed, fmt.Sprintf("do not get the feature %q", name))
		} else {
			missed = append(missed, fmt.Sprintf("keep the feature %q", name))
		}
	}
	return missed
}

func (a *account) readDiscounts(ctx context.Context) error {
	if a.discounts != nil {
		return nil
	}
	a.discounts = []unibee.DiscountDetail{}
	for discount, err := range a.client.Discounts.All(ctx, unibee.ListDiscountsParams{Status: []unibee.DiscountStatus{unibee.DiscountActive}}) {
		if err != nil {
			return err
		}
		a.discounts = append(a.discounts, discount)
	}
	return nil
}
