package validate

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
)

// expect holds that err names the fault, or is nil if says is "fine".
func expect(t *testing.T, says string, err error) {
	t.Helper()
	if strings.HasPrefix(says, "fine") {
		assert.NoError(t, err, says)
		return
	}
	require.ErrorIs(t, err, ErrInvalid, says)
	assert.ErrorContains(t, err, says)
}

func graduated(ends ...int64) []gen.PlanCharge {
	charge := gen.PlanCharge{MetricID: 1, ChargeType: gen.ChargeGraduated}
	for _, end := range ends {
		charge.GraduatedAmounts = append(charge.GraduatedAmounts, gen.PriceTier{EndValue: end, PerAmount: 1})
	}
	return []gen.PlanCharge{charge}
}

func TestEachFaultOfAPlanNamesItsFieldAndValue(t *testing.T) {
	for says, req := range map[string]gen.PlanNewRequest{
		"fine: nothing is set":                           {},
		"fine: the most of everything":                   {PlanName: strings.Repeat("é", 500), Amount: 1 << 53, TrialDurationTime: maxTrial, MetricLimits: []gen.PlanLimit{{MetricLimit: 1 << 53}}},
		"fine: what the server refuses itself":           {Amount: -1, GasPayer: "nobody", MetricLimits: []gen.PlanLimit{{MetricID: 1}}},
		"fine: tiers":                                    {MetricMeteredCharge: graduated(10, -1)},
		"PlanName has 501 characters":                    {PlanName: strings.Repeat("é", 501)},
		"InternalName has 65536 bytes":                   {InternalName: strings.Repeat("x", 65536)},
		"ProductID is -1":                                {ProductID: -1},
		"Amount is 9223372036854775807":                  {Amount: math.MaxInt64},
		"TrialAmount is -1":                              {TrialAmount: -1},
		"TrialDurationTime is 1209600000,":               {TrialDurationTime: 14 * 24 * 60 * 60 * 1000},
		"CancelAtTrialEnd is 2":                          {CancelAtTrialEnd: 2},
		`GasPayer is "use"`:                              {GasPayer: "use"},
		"OnetimeAddonIDs[1] is 0":                        {OnetimeAddonIDs: []int64{4, 0}},
		"MetricLimits[0].MetricLimit is -1":              {MetricLimits: []gen.PlanLimit{{MetricID: 1, MetricLimit: -1}}},
		"MetricLimits[1].MetricID is 1 again":            {MetricLimits: []gen.PlanLimit{{MetricID: 1, MetricLimit: 1}, {MetricID: 1, MetricLimit: 2}}},
		"MetricMeteredCharge[0].GraduatedAmounts is emp": {MetricMeteredCharge: graduated()},
		"GraduatedAmounts[1].EndValue is 0":              {MetricRecurringCharge: graduated(10, 0)},
		"GraduatedAmounts[0].EndValue is -1":             {MetricRecurringCharge: graduated(-1, -1)},
	} {
		expect(t, says, NewPlan(&req))
	}
}

func TestAllFaultsComeInOneError(t *testing.T) {
	err := PlanEdit(&gen.PlanEditRequest{Currency: new(""), TrialAmount: new(int64(-5)), IntervalCount: new(int64(-1))})

	expect(t, `Currency is ""`, err)
	expect(t, "TrialAmount is -5", err)
	expect(t, "IntervalCount is -1", err)
}

func TestMendingLeavesTheCallersValuesAlone(t *testing.T) {
	currency, unit, others := "usd", gen.IntervalUnit("MONTH"), []gen.PlanMultiCurrency{{Currency: "eur"}}
	req := gen.PlanEditRequest{Currency: &currency, IntervalUnit: &unit, MultiCurrencies: others}

	require.NoError(t, PlanEdit(&req))

	assert.Equal(t, gen.PlanEditRequest{Currency: new("USD"), IntervalUnit: new(gen.Month), MultiCurrencies: []gen.PlanMultiCurrency{{Currency: "EUR"}}}, req)
	assert.Equal(t, "usd MONTH eur", currency+" "+string(unit)+" "+others[0].Currency)
}

func TestPricesAreHeldToTheAccountsMetrics(t *testing.T) {
	one, two := []gen.PlanCharge{{MetricID: 1}}, []gen.PlanCharge{{MetricID: 2}}
	metrics := []gen.Metric{{ID: 1}}

	expect(t, "fine", PricedMetrics(one, nil, metrics))
	expect(t, "MetricRecurringCharge[0].MetricID is 2, and there is no such metric", PricedMetrics(one, two, metrics))
	expect(t, "billed twice", PricedMetrics(one, one, metrics))
}

func TestAUnitIsNotChangedUnderACountThatIsTooHighForIt(t *testing.T) {
	expect(t, "fine", KeptIntervalCount(&gen.Plan{IntervalUnit: gen.Week, IntervalCount: 12}))
	expect(t, "keeps 12", KeptIntervalCount(&gen.Plan{IntervalUnit: gen.Year, IntervalCount: 12}))
}

func TestEachFaultOfAMetricIsNamed(t *testing.T) {
	expect(t, "fine", NewMetric(&gen.MetricNewRequest{Code: "calls"}))
	expect(t, "there is no Type 99", NewMetric(&gen.MetricNewRequest{Type: 99}))
	expect(t, "Code has an emoji", NewMetric(&gen.MetricNewRequest{Code: "a😀"}))

	long := strings.Repeat("x", 1001)
	expect(t, "MetricName has 1001", MetricEdit(&gen.MetricEditRequest{MetricName: long}, &gen.Metric{}))
	expect(t, "fine: a wider column holds it already", MetricEdit(&gen.MetricEditRequest{MetricName: long}, &gen.Metric{MetricName: long}))
}

func TestEachFaultOfADiscountIsNamed(t *testing.T) {
	const end = 2e9
	for says, req := range map[string]gen.DiscountNewRequest{
		"fine":                        {EndTime: end},
		"fine: it never ends":         {EndTime: math.MaxInt64},
		"fine: the server refuses it": {StartTime: 18e11, EndTime: end},
		"EndTime is 0":                {},
		"EndTime is 86400,":           {EndTime: 86400},
		"EndTime is 2000000000000":    {EndTime: end * 1000},
		"StartTime is 1800000000000":  {StartTime: 18e11, EndTime: math.MaxInt64},
		"Quantity is -1":              {EndTime: end, Quantity: new(int64(-1))},
		"CycleLimit is -1":            {EndTime: end, CycleLimit: -1},
		"UserScope is 9":              {EndTime: end, UserScope: new(gen.ScopeRenewals + 7)},
		`Currency is ""`:              {EndTime: end, DiscountType: gen.DiscountFixed},
	} {
		req.Code = "spring"
		expect(t, says, NewDiscount(&req))
	}
}

func TestARuleForUsersTurnsAdvanceOnUnlessItIsSet(t *testing.T) {
	for _, advance := range []*bool{nil, new(false)} {
		req := gen.DiscountNewRequest{EndTime: 2e9, UserLimit: new(int64(1)), Advance: advance}

		require.NoError(t, NewDiscount(&req))

		assert.Equal(t, advance == nil, *req.Advance)
	}
}

func TestOnlyAPartOfASortFieldIsRefused(t *testing.T) {
	fields := []string{"plan_name", "gmt_create"}

	expect(t, `SortField is "name"; write one of plan_name, gmt_create`, Sort("name", "", fields...))
	expect(t, `SortType is "des"`, Sort("plan_name", "des", fields...))
	expect(t, "fine: it is ignored without a field", Sort("", "des", fields...))
	expect(t, "fine: a newer server may know it", Sort("amount", gen.Ascending, fields...))
}
