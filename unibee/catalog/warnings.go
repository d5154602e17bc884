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
		w.add(want.Amount == 0 && want.Type == unibee.PlanMain, "a plan priced 0 will not renew: its subscriptions expire a day after their first period")
		w.add(want.CancelAtTrialEnd, "the server forgets CancelAtTrialEnd when a trial starts, and bills after it; call Subscriptions.CancelAtPeriodEnd once it has started")
		for _, code := range sortedKeys(want.Limits) {
			w.add(a.metricType(Metric{Code: code, Type: a.wantMetrics[code].Type}) == unibee.MetricLimitedRecurring, "self-hosted servers refuse a limit on %q, for its type", code)
		}
		if from == nil {
			w = append(w, a.twins(want)...)
		} else {
			w.add(from.Plan == a.present[want.Key] && len(a.declaration(*from).Limits) > 0 && len(want.Limits) == 0,
				"self-hosted servers cannot clear a plan's last limit; raise it, or use Metrics.DeletePlanLimit, which takes up to a day")
			w.add(from.Plan != a.present[want.Key] && hasOwnAmounts(from.Plan),
				"the new version takes over sums that do not follow the price: CompareAtAmount, fixed prices in other currencies, or later stages of a trial")
			w = append(w, a.leftBehind(want, *from)...)
		}
	}
	for _, version := range a.versions[want.Key] {
		old := version.Plan
		if old == a.present[want.Key] || old.Status != unibee.PlanActive {
			continue
		}

		// This version is about to be archived.
		for _, id := range slices.Sorted(slices.Values(a.offeredBy[old.ID])) {
			main := a.plans[id]
			_, declared := a.wantPlans[KeyOf(main)]
			w.add(main.Status == unibee.PlanActive && !declared, "plan %d, %q, is not declared, and keeps the archived add-on", id, main.PlanName)
		}
		if want.Retired {
			continue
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

// twins warns of the undeclared plans that a new key may have been meant for. One with no key must share
// two of name, product and price. One with a key of its own, which may have been changed, must share all three.
func (a *account) twins(want Plan) (w warnings) {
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
			w.add(name && (product || price) || product && price,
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
		if p == a.present[want.Key] || p.Status != unibee.PlanActive && p.Status != unibee.PlanSoftArchived {
			continue
		}
		var missed []string
		for _, code := range set(slices.Concat(sortedKeys(before.Limits), sortedKeys(want.Limits))) {
			switch limit := want.Limits[code]; {
			case limit == before.Limits[code] || limit == old.Limits[code]:
			case old.Limits[code] == 0:
				missed = append(missed, fmt.Sprintf("stay unlimited on %q", code))
			default:
				missed = append(missed, fmt.Sprintf("keep the limit of %d on %q", old.Limits[code], code))
			}
		}
		for _, name := range set(slices.Concat(before.Features, features)) {
			switch has := slices.Contains(features, name); {
			case has == slices.Contains(before.Features, name) || has == slices.Contains(old.Features, name):
			case has:
				missed = append(missed, fmt.Sprintf("do not get the feature %q", name))
			default:
				missed = append(missed, fmt.Sprintf("keep the feature %q", name))
			}
		}
		w.add(len(missed) > 0, "subscribers of the older version, plan %d, %s; Plans.Edit can change that plan", p.ID, strings.Join(missed, " and "))
	}
	return w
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
