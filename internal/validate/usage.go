package validate

import (
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
)

// maxNumber bounds limits and prices. The server multiplies them by quantities and adds them up with no
// check for overflow, and this leaves room for a thousand times as much.
const maxNumber = 1 << 53

// Limit checks a limit on usage. The server refuses 0 itself.
func (f *Faults) Limit(field string, limit int64) {
	if limit < 0 || limit > maxNumber {
		f.addf("%s is %d, which can overflow and then allows no usage at all; write from 1 to %d, or leave the metric out for no limit",
			field, limit, int64(maxNumber))
	}
}

// Price checks that a price is not so high that a bill overflows.
func (f *Faults) Price(field string, amount int64) {
	if amount > maxNumber {
		f.addf("%s is %d, which can overflow on a bill; write minor units, such as 2900 for 29.00", field, amount)
	}
}

// Tiers checks graduated prices. The server refuses ends that fall, a last end above 0, and negative prices itself.
func (f *Faults) Tiers(field string, tiers []gen.PriceTier) {
	for i, tier := range tiers {
		name, last := fmt.Sprintf("%s[%d]", field, i), i == len(tiers)-1
		if last && tier.EndValue == 0 {
			f.addf("%s.EndValue is 0, so usage is billed too low; write -1 in the last tier, for no end", name)
		}
		if !last && tier.EndValue <= 0 {
			f.addf("%s.EndValue is %d, but other tiers follow; write the usage at which this one ends", name, tier.EndValue)
		}
		f.Price(name+".PerAmount", tier.PerAmount)
		f.Price(name+".FlatAmount", tier.FlatAmount)
	}
}

func (f *Faults) limits(limits []gen.PlanLimit) {
	limited := map[int64]bool{}
	for i, limit := range limits {
		f.Limit(fmt.Sprintf("MetricLimits[%d].MetricLimit", i), limit.MetricLimit)
		if limited[limit.MetricID] {
			f.addf("MetricLimits[%d].MetricID is %d again, and only one limit is enforced; name each metric once", i, limit.MetricID)
		}
		limited[limit.MetricID] = true
	}
}

func (f *Faults) charges(field string, charges []gen.PlanCharge) {
	for i, charge := range charges {
		f.charge(fmt.Sprintf("%s[%d]", field, i), charge)
	}
}

// PricedMetrics checks a plan's prices for usage against the metrics that the account has.
func PricedMetrics(metered, recurring []gen.PlanCharge, metrics []gen.Metric) error {
	var f Faults
	priced := map[int64]bool{}
	check := func(field string, charges []gen.PlanCharge) {
		for i, charge := range charges {
			id := charge.MetricID
			exists := slices.ContainsFunc(metrics, func(m gen.Metric) bool { return m.ID == id })
			if !exists && id != 0 { // the server refuses 0 itself
				f.addf("%s[%d].MetricID is %d, and there is no such metric, so no usage at all is billed; write the ID of one that is not deleted", field, i, id)
			}
			if exists && priced[id] {
				f.addf("%s[%d].MetricID is %d again, so its usage is billed twice; name each metric once", field, i, id)
			}
			priced[id] = true
		}
	}
	check("MetricMeteredCharge", metered)
	check("MetricRecurringCharge", recurring)
	return f.Err()
}

func (f *Faults) charge(name string, charge gen.PlanCharge) {
	if charge.MetricID < 0 {
		f.addf("%s.MetricID is %d; write the ID of a metric", name, charge.MetricID)
	}
	hasTiers := len(charge.GraduatedAmounts) > 0
	if charge.ChargeType == gen.ChargeGraduated {
		if !hasTiers {
			f.addf("%s.GraduatedAmounts is empty, so usage is billed at 0; write the tiers", name)
		}
		f.Tiers(name+".GraduatedAmounts", charge.GraduatedAmounts)
		return
	}
	// Tiers beside a standard price may be left over from an earlier edit, and do no harm.
	if charge.ChargeType == gen.ChargeStandard && hasTiers && charge.StandardAmount == 0 {
		f.addf("%s.ChargeType is 0, so its tiers are ignored and usage is billed at 0; write ChargeGraduated", name)
	}
	f.Price(name+".StandardAmount", charge.StandardAmount)
}
