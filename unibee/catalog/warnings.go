package catalog

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// warnings returns the consequences of changing a plan that are easy to miss.
func (a *account) warnings(ctx context.Context, want Plan) (warnings []string, err error) {
	warn := func(when bool, format string, args ...any) {
		if when {
			warnings = append(warnings, fmt.Sprintf(format, args...))
		}
	}
	if !want.Retired {
		warn(want.Amount == 0 && want.Type == unibee.PlanMain, "a plan priced 0 will not renew: its subscriptions expire a day after their first period")
		for _, code := range sortedKeys(want.Limits) {
			warn(a.metricType(Metric{Code: code, Type: a.wantMetrics[code].Type}) == unibee.MetricLimitedRecurring, "self-hosted servers refuse a limit on %q, for its type", code)
		}
	}
	for _, version := range a.versions[want.Key] {
		old, have := version.Plan, a.declaration(version)
		if old == a.present[want.Key] {
			warn(len(have.Limits) > 0 && len(want.Limits) == 0,
				"self-hosted servers cannot clear a plan's last limit; raise it, or use Metrics.DeletePlanLimit, which takes up to a day")
		}
		if old == a.present[want.Key] || old.Status != unibee.PlanActive {
			continue
		}

		// This version is about to be archived.
		for _, id := range slices.Sorted(slices.Values(a.offeredBy[old.ID])) {
			main := a.plans[id]
			_, declared := a.wantPlans[KeyOf(main)]
			warn(main.Status == unibee.PlanActive && !declared, "plan %d, %q, is not declared, and keeps the archived add-on", id, main.PlanName)
		}
		if want.Retired {
			continue
		}
		warn(have.Product != want.Product, "subscribers stay in the old product: Access does not find them in the new one, and they can subscribe again")
		if err := a.readDiscounts(ctx); err != nil {
			return nil, err
		}
		for _, discount := range a.discounts {
			warn(slices.Contains(discount.PlanIDs, old.ID), "the discount code %q names the old version in its PlanIDs, and not the new one", discount.Code)
		}
	}
	return warnings, nil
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
