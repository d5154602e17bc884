package scenario

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestAPlanThatCanNeverBeRightIsRefusedThoughTheServerTakesIt(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	seats := tg.seatMetric(t).ID
	calls, _ := tg.pricedMetric(t, unibee.AggregateSum)
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Storage", Amount: 500, Type: unibee.PlanAddon})
	tiers := func(kind unibee.ChargeType, lastEnd int64) []unibee.PlanCharge {
		return []unibee.PlanCharge{{MetricID: calls.ID, ChargeType: kind, GraduatedAmounts: []unibee.PriceTier{{EndValue: 10, PerAmount: 3}, {StartValue: 10, EndValue: lastEnd, PerAmount: 2}}}}
	}
	for says, req := range map[string]unibee.CreatePlanRequest{
		"MetricLimit is -1":                  {MetricLimits: []unibee.PlanLimit{{MetricID: seats, MetricLimit: -1}}},
		"MetricLimit is 9223372036854775807": {MetricLimits: []unibee.PlanLimit{{MetricID: seats, MetricLimit: unibee.Unlimited}}},
		"write ChargeGraduated":              {MetricMeteredCharge: tiers(0, -1)},
		"write -1 in the last tier":          {MetricMeteredCharge: tiers(unibee.ChargeGraduated, 0)},
		"there is no such metric":            {MetricMeteredCharge: []unibee.PlanCharge{{MetricID: 1 << 40, StandardAmount: 1}}},
		"write seconds":                      {TrialDurationTime: int64(14 * 24 * time.Hour)},
		"there is no add-on":                 {AddonIDs: []int64{1 << 40}},
		"has another interval":               {AddonIDs: []int64{addon.ID}},
		"Metadata as JSON has 21":            {Metadata: map[string]any{"note": strings.Repeat("x", 2100)}},
	} {
		draft := ok(tg.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Draft", Amount: 900, Currency: "USD", IntervalUnit: unibee.Year}))(t)
		edit := unibee.EditPlanRequest{
			PlanID: draft.ID, MetricLimits: req.MetricLimits, MetricMeteredCharge: req.MetricMeteredCharge,
			TrialDurationTime: &req.TrialDurationTime, AddonIDs: req.AddonIDs, Metadata: req.Metadata,
		}
		req.PlanName, req.Amount, req.Currency, req.IntervalUnit, req.IntervalCount = "Wrong "+tg.tag, 900, "USD", unibee.Year, 1

		for _, err := range []error{errOf(tg.Plans.Create(ctx, req)), errOf(tg.Plans.Edit(ctx, edit))} {
			require.ErrorIs(t, err, unibee.ErrInvalid, says)
			require.ErrorContains(t, err, says)
		}
		assert.Empty(t, collect(t, tg.Plans.All(ctx, unibee.ListPlansParams{SearchKey: req.PlanName})), says)

		unchecked, err := tg.API.PlanNew(ctx, req)
		require.NoError(t, err, says)
		require.NoError(t, errors.Join(tg.Plans.Delete(ctx, unchecked.Plan.ID), tg.Plans.Delete(ctx, draft.ID)))
	}
}

func TestWhatHasOneMeaningIsMendedAndWhatTheServerRefusesStaysItsRefusal(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()

	plan := ok(tg.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 900, Currency: "usd", IntervalUnit: unibee.Year, TrialDurationTime: 14}))(t)

	plan = ok(tg.Plans.Get(ctx, plan.ID))(t).Plan
	assert.Equal(t, "USD", plan.Currency)
	assert.EqualValues(t, 1, plan.IntervalCount)
	assert.EqualValues(t, 14, plan.TrialDurationTime, "which is only surprising")
	_, err := tg.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Pro", Amount: -1, Currency: "USD", IntervalUnit: unibee.Year})
	require.ErrorAs(t, err, new(*unibee.APIError))
	require.NotErrorIs(t, err, unibee.ErrInvalid)
}

func TestNoOrderGivesAnEmptyListWithoutAnError(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	tg.product(t)
	tg.seatMetric(t)
	tg.coupon(t, unibee.CreateDiscountRequest{})
	tg.subscribe(t, tg.user(t), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 900}))
	lists := map[string]func(field string, order unibee.SortOrder) (int, error){
		"plans": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Plans.List(ctx, unibee.ListPlansParams{SortField: f, SortType: o}))
		},
		"products": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Products.List(ctx, unibee.ListProductsParams{SortField: f, SortType: o}))
		},
		"metrics": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Metrics.List(ctx, unibee.ListMetricsParams{SortField: f, SortType: o}))
		},
		"discounts": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Discounts.List(ctx, unibee.ListDiscountsParams{SortField: f, SortType: o}))
		},
		"users": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Users.List(ctx, unibee.ListUsersParams{SortField: f, SortType: o}))
		},
		"subscriptions": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Subscriptions.List(ctx, unibee.ListSubscriptionsParams{SortField: f, SortType: o}))
		},
		"invoices": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Invoices.List(ctx, unibee.ListInvoicesParams{SortField: f, SortType: o}))
		},
		"payments": func(f string, o unibee.SortOrder) (int, error) {
			return length(tg.Payments.List(ctx, unibee.ListPaymentsParams{SortField: f, SortType: o}))
		},
	}
	fields := strings.Fields(`name id gmt create plan_name gmt_create gmt_modify user_id email user_name subscription_name subscription_status
		payment_method recurring_amount billing_type invoice_id period_end total_amount create_time status merchant_id`)
	for name, list := range lists {
		require.Positive(t, ok(list("", ""))(t), name)
		for _, field := range fields {
			for _, order := range []unibee.SortOrder{unibee.Ascending, "des"} {
				if n, err := list(field, order); err == nil {
					assert.Positive(t, n, "%s by %s %s", name, field, order)
				}
			}
		}
	}
}

func length[T any](page *unibee.Page[T], err error) (int, error) {
	if err != nil {
		return 0, err
	}
	return len(page.Items), nil
}

func TestAnAccountWithALimitOfMinusOneWorksAndIsRepaired(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, user, heard := tg.seatMetric(t), tg.user(t), tg.listen(t)
	limit := func(n int64) []unibee.PlanLimit { return []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: n}} }
	plan := ok(tg.API.PlanNew(ctx, unibee.CreatePlanRequest{
		PlanName: "Poisoned " + tg.tag, Amount: 900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1, MetricLimits: limit(-1),
	}))(t).Plan
	require.NoError(t, tg.Plans.Activate(ctx, plan.ID))
	tg.subscribe(t, user, plan)
	record := func(id string) error {
		return tg.Usage.Record(ctx, unibee.RecordUsageRequest{UserID: user.ID, MetricCode: metric.Code, ExternalEventID: id + tg.tag, AggregationValue: new(int64(1))})
	}
	m := ok(meter.New(tg.Client))(t)
	defer func() { assert.NoError(t, m.Close(ctx)) }()

	heard(webhook.SubscriptionActivated, func(e *webhook.Event) bool { return e.Subscription != nil && e.Subscription.Plan.ID == plan.ID })
	listed := collect(t, tg.Plans.All(ctx, unibee.ListPlansParams{SearchKey: plan.PlanName}))
	require.Len(t, listed, 1)
	assert.Equal(t, unibee.Unlimited, listed[0].MetricPlanLimits[0].MetricLimit)
	require.NoError(t, errOf(catalog.Diff(ctx, tg.Client, tg.catalog())))
	access := tg.access(t, user)
	assert.True(t, access.Active)
	assert.Zero(t, access.Remaining(metric.Code))
	require.ErrorIs(t, record("first"), unibee.ErrUsageLimit, "the server allows nothing under that limit")
	require.ErrorIs(t, m.Use(ctx, user.ExternalUserID, metric.Code, 1), unibee.ErrUsageLimit)

	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricLimits: limit(5)}))(t)

	eventually(t, "the new limit", func() bool { return tg.access(t, user).Remaining(metric.Code) == 5 })
	require.NoError(t, record("second"))
}

func TestAMetricIsNotDeletedWhileASubscriberOfADeletedProductPaysForIt(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric, other := tg.pricedMetric(t, unibee.AggregateSum)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Old", Amount: 1000, ProductID: tg.product(t), MetricMeteredCharge: other.MetricMeteredCharge})
	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: other.ID, MetricMeteredCharge: []unibee.PlanCharge{}}))(t)
	tg.subscribe(t, tg.user(t), plan)
	require.NoError(t, errors.Join(tg.Plans.Archive(ctx, plan.ID), tg.Products.Delete(ctx, plan.ProductID)))

	require.ErrorContains(t, tg.Metrics.Delete(ctx, metric.ID), plan.PlanName)
}

func TestGraduatedPricesBillEachTierAtItsOwnPrice(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, plan := tg.pricedMetric(t, unibee.AggregateSum)
	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricMeteredCharge: []unibee.PlanCharge{{
		MetricID: metric.ID, ChargeType: unibee.ChargeGraduated,
		GraduatedAmounts: []unibee.PriceTier{{EndValue: 100, PerAmount: 10}, {StartValue: 100, EndValue: -1, PerAmount: 5}},
	}}}))(t)
	user := tg.user(t)
	tg.subscribe(t, user, plan)
	settle()

	require.NoError(t, tg.Usage.Record(ctx, unibee.RecordUsageRequest{UserID: user.ID, MetricCode: metric.Code, ExternalEventID: tg.tag, AggregationValue: new(int64(150))}))

	assert.EqualValues(t, 1250, ok(tg.Usage.Get(ctx, unibee.UserUsageParams{UserID: user.ID}))(t).MeteredChargeStats[0].TotalChargeAmount)
}

func TestAPlanShowsItsPriceInASecondCurrencyIfTheServerCan(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	tg.sellIn(t, gen.MerchantCurrencyConfig{Currency: "JPY", ExchangeRate: 160})

	plan := tg.planIn(t, 2950, "USD", unibee.Month)

	assert.Equal(t, []unibee.PlanMultiCurrency{{Currency: "JPY", ExchangeRate: 160, Amount: 4640}}, ok(tg.Plans.Get(ctx, plan.ID))(t).Plan.MultiCurrencies)
}

func TestInvoicesOfOneSecondAreListedNewestFirst(t *testing.T) {
	if *live {
		t.Skip("a server's database lists them in any order")
	}
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)
	bill := unibee.CreateInvoiceRequest{Name: "Work", UserID: user.ID, GatewayID: tg.wireGateway(t), Currency: "USD", Lines: []unibee.NewInvoiceLine{{Name: "Hour", Quantity: 1, UnitAmountExcludingTax: 900}}}
	var made, listed []string
	for range 4 {
		made = append([]string{ok(tg.Invoices.Create(ctx, bill))(t).InvoiceID}, made...)
	}

	for _, invoice := range collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID})) {
		listed = append(listed, invoice.InvoiceID)
	}

	assert.Equal(t, made, listed)
}
