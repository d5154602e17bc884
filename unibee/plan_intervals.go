package unibee

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/validate"
)

// intervalFilters are the filters by billing period, which self-hosted servers ignore.
func intervalFilters(p ListPlansParams) (paging.Filters[ListPlansParams, PlanDetail], error) {
	if p.BillingIntervalMin == "" && len(p.IntervalUnits) == 0 && len(p.IntervalCounts) == 0 {
		return nil, nil
	}
	recurring := func(keep func(unit IntervalUnit, count int64) bool) func(PlanDetail) bool {
		return func(v PlanDetail) bool {
			plan := v.Plan
			if plan == nil || plan.Type == PlanOnetime {
				return false
			}
			return keep(IntervalUnit(strings.ToLower(string(plan.IntervalUnit))), plan.IntervalCount)
		}
	}
	if p.BillingIntervalMin != "" {
		least, err := parseDays(p.BillingIntervalMin)
		return paging.Filters[ListPlansParams, PlanDetail]{{
			Name: "BillingIntervalMin", Set: true,
			MatchNothing: func(p *ListPlansParams) { p.BillingIntervalMin = "P99Y" },
			Keep:         recurring(func(unit IntervalUnit, count int64) bool { return days(unit, count) >= least }),
		}}, err
	}
	return paging.Filters[ListPlansParams, PlanDetail]{{
		Name: "IntervalUnits", Set: len(p.IntervalUnits) > 0,
		MatchNothing: func(p *ListPlansParams) { p.IntervalUnits = []IntervalUnit{noText} },
		Keep: recurring(func(unit IntervalUnit, _ int64) bool {
			return slices.ContainsFunc(p.IntervalUnits, func(u IntervalUnit) bool { return strings.EqualFold(string(u), string(unit)) })
		}),
	}, {
		Name: "IntervalCounts", Set: len(p.IntervalCounts) > 0,
		MatchNothing: func(p *ListPlansParams) { p.IntervalCounts = []int64{1 << 30} },
		Keep:         recurring(func(_ IntervalUnit, count int64) bool { return among(p.IntervalCounts, count) }),
	}}, nil
}

func days(unit IntervalUnit, count int64) int64 {
	switch unit {
	case Forever:
		return math.MaxInt64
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
		return 0, validate.Errorf("BillingIntervalMin %.40q is not an ISO 8601 duration of years, months, weeks and days, such as P6M", duration)
	}
	var sum int64
	for i, unit := range []IntervalUnit{Year, Month, Week, Day} {
		count, _ := strconv.ParseInt(parts[i+1], 10, 64) // 0 for a part that is left out
		sum += days(unit, count)
	}
	return sum, nil
}
