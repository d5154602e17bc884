package unibee

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// intervalFilters are the filters by billing period, which self-hosted servers ignore.
func intervalFilters(p ListPlansParams) (filters[ListPlansParams, PlanDetail], error) {
	recurring := func(keep func(unit IntervalUnit, count int64) bool) func(PlanDetail) bool {
		return func(v PlanDetail) bool {
			plan := deref(v.Plan)
			return plan.Type != PlanOnetime && keep(IntervalUnit(strings.ToLower(string(plan.IntervalUnit))), plan.IntervalCount)
		}
	}
	omit := func(p *ListPlansParams) { p.IntervalUnits, p.IntervalCounts, p.BillingIntervalMin = nil, nil, "" }
	if p.BillingIntervalMin != "" {
		least, err := parseDays(p.BillingIntervalMin)
		return filters[ListPlansParams, PlanDetail]{{
			name: "BillingIntervalMin", set: true, omit: omit,
			none: func(p *ListPlansParams) { p.BillingIntervalMin = "P99Y" },
			keep: recurring(func(unit IntervalUnit, count int64) bool { return days(unit, count) >= least }),
		}}, err
	}
	return filters[ListPlansParams, PlanDetail]{{
		name: "IntervalUnits", set: len(p.IntervalUnits) > 0, omit: omit,
		none: func(p *ListPlansParams) { p.IntervalUnits = []IntervalUnit{noText} },
		keep: recurring(func(unit IntervalUnit, _ int64) bool {
			return slices.ContainsFunc(p.IntervalUnits, func(u IntervalUnit) bool { return strings.EqualFold(string(u), string(unit)) })
		}),
	}, {
		name: "IntervalCounts", set: len(p.IntervalCounts) > 0, omit: omit,
		none: func(p *ListPlansParams) { p.IntervalCounts = []int64{1 << 30} },
		keep: recurring(func(_ IntervalUnit, count int64) bool { return among(p.IntervalCounts, count) }),
	}}, nil
}

func days(unit IntervalUnit, count int64) int64 {
	switch unit {
	case Year:
		return 365 * count
	case Month:
		return count/12*365 + count%12*30
	case Week:
		return 7 * count
	case Day:
		return count
	default:
		return 0
	}
}

var isoDuration = regexp.MustCompile(`^P(?:(\d{1,9})Y)?(?:(\d{1,9})M)?(?:(\d{1,9})W)?(?:(\d{1,9})D)?$`)

func parseDays(duration string) (int64, error) {
	parts := isoDuration.FindStringSubmatch(strings.ToUpper(duration))
	if len(parts) == 0 || len(duration) == 1 {
		return 0, fmt.Errorf("unibee: BillingIntervalMin %.40q is not an ISO 8601 duration of years, months, weeks and days, such as P6M", duration)
	}
	var sum int64
	for i, unit := range []IntervalUnit{Year, Month, Week, Day} {
		count, _ := strconv.ParseInt(parts[i+1], 10, 64) // 0 for a part that is left out
		sum += days(unit, count)
	}
	return sum, nil
}
