package scenario

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/repo"
	"github.com/unibeego/unibee-go/unibee"
)

func (tg *target) product(t *testing.T) int64 {
	t.Helper()
	return ok(tg.Products.Create(t.Context(), unibee.CreateProductRequest{ProductName: "Cloud " + tg.tag}))(t).ID
}

func planIDs(details []unibee.PlanDetail) (ids []int64) {
	for _, detail := range details {
		ids = append(ids, detail.Plan.ID)
	}
	return ids
}

func TestPlansOfAllProductsAreListed(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	ours := unibee.ListPlansParams{SearchKey: tg.tag, SortField: "plan_name", SortType: unibee.Ascending}
	var want []int64
	for i, product := range []int64{0, tg.product(t), -1} {
		if product < 0 {
			product = tg.product(t) // after the client has listed
		}
		want = append(want, tg.plan(t, unibee.CreatePlanRequest{PlanName: fmt.Sprint("Plan ", i), ProductID: product}).ID)
		if product > 0 {
			require.NoError(t, tg.Products.Deactivate(ctx, product))
		}

		assert.Equal(t, want, planIDs(ok(tg.Plans.List(ctx, ours))(t).Items))
		paged := ours
		paged.Count = 1
		assert.Equal(t, want, planIDs(collect(t, tg.Plans.All(ctx, paged))))
		assert.Equal(t, int64(len(want)), ok(tg.Plans.List(ctx, paged))(t).Total)
		assert.Equal(t, want[i:], planIDs(collect(t, tg.Plans.All(ctx, unibee.ListPlansParams{PlanIDs: want[i:]}))))
	}
	assert.Subset(t, planIDs(collect(t, tg.Plans.All(ctx, unibee.ListPlansParams{}))), want)

	many := ours
	for id := range int64(2000) {
		many.ProductIDs = append(many.ProductIDs, id<<32)
	}
	assert.Equal(t, want[:1], planIDs(ok(tg.Plans.List(ctx, many))(t).Items), "too many for a query")
}

func TestPlansOfADeletedProductAreListedIfTheServerCan(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	tg.product(t)
	kept := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Kept"})
	orphan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Old", ProductID: tg.product(t)})
	require.NoError(t, errors.Join(tg.Plans.Archive(ctx, orphan.ID), tg.Products.Delete(ctx, orphan.ProductID)))
	ours := unibee.ListPlansParams{SearchKey: tg.tag}
	bare := planIDs(ok(tg.API.PlanList(ctx, ours))(t).Plans)
	require.Contains(t, bare, kept.ID)

	ours.Count = 1
	assert.Equal(t, bare, planIDs(collect(t, tg.Plans.All(ctx, ours))))
	ours.ProductIDs = []int64{orphan.ProductID}
	assert.Equal(t, []int64{orphan.ID}, planIDs(collect(t, tg.Plans.All(ctx, ours))))
}

func TestPlansAreFilteredByInterval(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	names, product := map[int64]string{}, tg.product(t)
	for name, req := range map[string]unibee.CreatePlanRequest{
		"10d": {IntervalUnit: unibee.Day, IntervalCount: 10}, "2w": {IntervalUnit: unibee.Week, IntervalCount: 2},
		"1m": {IntervalUnit: unibee.Month, IntervalCount: 1}, "12m": {IntervalUnit: unibee.Month, IntervalCount: 12},
		"1y": {IntervalUnit: unibee.Year, IntervalCount: 1}, "once": {Type: unibee.PlanOnetime},
	} {
		req.PlanName, req.Currency, req.ProductID = tg.tag, "USD", product
		names[ok(tg.Plans.Create(ctx, req))(t).ID] = name
	}
	years := []unibee.IntervalUnit{unibee.Year}

	for _, tt := range []struct {
		params       unibee.ListPlansParams
		filter, want string
	}{
		{unibee.ListPlansParams{IntervalUnits: years}, "IntervalUnits", "1y"},
		{unibee.ListPlansParams{IntervalCounts: []int64{1, 2}}, "IntervalCounts", "2w 1m 1y"},
		{unibee.ListPlansParams{IntervalUnits: []unibee.IntervalUnit{unibee.Month}, IntervalCounts: []int64{1}}, "Interval", "1m"},
		{unibee.ListPlansParams{BillingIntervalMin: "P1Y"}, "BillingIntervalMin", "12m 1y"},
		{unibee.ListPlansParams{BillingIntervalMin: "P1M", IntervalUnits: years}, "BillingIntervalMin", "1m 12m 1y"},
		{unibee.ListPlansParams{BillingIntervalMin: "P1W7D"}, "BillingIntervalMin", "2w 1m 12m 1y"},
	} {
		tt.params.SearchKey, tt.params.Count = tg.tag, 1
		var got []string
		for _, id := range planIDs(collect(t, tg.Plans.All(ctx, tt.params))) {
			got = append(got, names[id])
		}
		assert.ElementsMatch(t, strings.Fields(tt.want), got)

		if page, err := tg.Plans.List(ctx, tt.params); err == nil {
			assert.Equal(t, int64(len(got)), page.Total)
		} else {
			require.ErrorIs(t, err, errors.ErrUnsupported)
			assert.ErrorContains(t, err, tt.filter)
		}
	}
}

func TestDeletedMetricsAreNotListedAndAnEditKeepsTheUnit(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	before := ok(tg.Metrics.List(ctx, unibee.ListMetricsParams{}))(t).Total
	req := unibee.CreateMetricRequest{Code: "gb_" + tg.tag, MetricName: "Storage", AggregationType: unibee.AggregateCount, Unit: new("GB")}
	require.NoError(t, tg.Metrics.Delete(ctx, ok(tg.Metrics.Create(ctx, req))(t).ID))
	_, err := tg.Metrics.GetByCode(ctx, req.Code)
	require.ErrorIs(t, err, unibee.ErrNotFound)
	made := ok(tg.Metrics.Create(ctx, req))(t)

	assert.Equal(t, made.ID, ok(tg.Metrics.GetByCode(ctx, strings.ToUpper(req.Code)))(t).ID)
	assert.Len(t, collect(t, tg.Metrics.All(ctx, unibee.ListMetricsParams{SearchKey: &tg.tag})), 1)
	for _, count := range []int64{1, 1000} {
		page := ok(tg.Metrics.List(ctx, unibee.ListMetricsParams{Count: count}))(t)
		assert.Equal(t, before+1, page.Total)
		assert.Len(t, page.Items, int(min(count, before+1)))
	}

	ok(tg.Metrics.Edit(ctx, unibee.EditMetricRequest{MetricID: made.ID, MetricName: "Disk"}))(t)
	assert.Equal(t, made.Unit, ok(tg.Metrics.Get(ctx, made.ID))(t).Unit)
	ok(tg.Metrics.Edit(ctx, unibee.EditMetricRequest{MetricID: made.ID, MetricName: "Disk", Unit: new("")}))(t)
	assert.Empty(t, ok(tg.Metrics.Get(ctx, made.ID))(t).Unit)
}

// matchNothing sets a filter to a value that no item has.
func matchNothing(name string, field reflect.Value) {
	switch {
	case field.Kind() == reflect.Pointer:
		field.Set(reflect.New(field.Type().Elem()))
		matchNothing(name, field.Elem())
	case field.Kind() == reflect.Slice:
		field.Set(reflect.MakeSlice(field.Type(), 1, 1))
		matchNothing(name, field.Index(0))
	case field.Type() == reflect.TypeFor[unibee.PlanTagFilter]():
		matchNothing(name, field.FieldByName("TagIDs"))
	case field.Kind() == reflect.Bool:
		field.SetBool(false)
	case name == "BillingIntervalMin":
		field.SetString("P9Y")
	case field.Kind() == reflect.String:
		field.SetString("zzqzz")
	case strings.HasSuffix(name, "End"):
		field.SetInt(1)
	case strings.HasSuffix(name, "Start"):
		field.SetInt(1 << 33)
	case name == "Type" && field.Type() == reflect.TypeFor[unibee.InvoiceType]():
		field.SetInt(int64(unibee.InvoiceForRefund))
	default:
		field.SetInt(1 << 30)
	}
}

// run calls a List or All method, and counts the items.
func run(t *testing.T, method, params reflect.Value) (items int, err error) {
	t.Helper()
	results := method.Call([]reflect.Value{reflect.ValueOf(t.Context()), params})
	if results[0].Kind() == reflect.Func {
		for _, last := range results[0].Seq2() {
			if err, _ = reflect.TypeAssert[error](last); err == nil {
				items++
			}
		}
		return items, err
	}
	if err, _ = reflect.TypeAssert[error](results[1]); err != nil {
		return 0, err
	}
	if results[0].Kind() == reflect.Slice {
		return results[0].Len(), nil
	}
	return results[0].Elem().FieldByName("Items").Len(), nil
}

// septemberFilters are tried whether or not api/released.txt has them.
var septemberFilters = []string{"PlanIDs", "PlanTagFilter", "DiscountCode", "HasDiscountCode"}

// checkFilters tries each filter of each list on top of its base params, which must find something.
func (tg *target) checkFilters(t *testing.T, bases map[string]any) {
	t.Helper()
	for _, name := range slices.Sorted(maps.Keys(bases)) {
		service, list, _ := strings.Cut(name, ".")
		base := reflect.ValueOf(bases[name])
		for _, which := range []string{list, strings.Replace(list, "List", "All", 1)} {
			method := reflect.ValueOf(tg.Client).Elem().FieldByName(service).MethodByName(which)
			if !method.IsValid() {
				continue // refunds are not paged
			}
			eventually(t, name, func() bool { return ok(run(t, method, base))(t) > 0 })
			for field := range base.Type().Fields() {
				known := repo.Released(base.Type(), field.Name) || slices.Contains(septemberFilters, field.Name)
				if !known || slices.Contains([]string{"Page", "Count", "SortField", "SortType", "DeleteInclude"}, field.Name) {
					continue
				}
				params := reflect.New(base.Type()).Elem()
				params.Set(base)
				matchNothing(field.Name, params.FieldByIndex(field.Index))

				items, err := run(t, method, params)

				assert.Zero(t, items, "%s.%s ignores %s", service, which, field.Name)
				if _, refused := errors.AsType[*unibee.APIError](err); err != nil && !refused {
					assert.ErrorContains(t, err, field.Name, "%s.%s", service, which)
				}
			}
		}
	}
}

func TestEveryFilterWorksOrIsNamedInAnError(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric, user, gateway := tg.seatMetric(t), tg.user(t), tg.wireGateway(t)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, ProductID: tg.product(t)})
	discount := ok(tg.Discounts.Create(ctx, unibee.CreateDiscountRequest{
		Code: tg.tag, BillingType: unibee.DiscountOnetime, DiscountType: unibee.DiscountPercentage,
		DiscountPercentage: 1000, StartTime: time.Now().Add(-time.Hour).Unix(), EndTime: time.Now().Add(time.Hour).Unix(),
	}))(t)
	require.NoError(t, tg.Discounts.Activate(ctx, discount.ID))
	id := ok(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: plan.ID, UserID: user.ID, GatewayID: &gateway, DiscountCode: discount.Code}))(t).Subscription.SubscriptionID
	tg.payOpenInvoice(t, id)
	require.NoError(t, tg.Usage.Record(ctx, unibee.RecordUsageRequest{
		MetricCode: metric.Code, UserID: user.ID, ProductID: plan.ProductID, ExternalEventID: "e", AggregationValue: new(int64(1)),
	}))

	bases := map[string]any{
		"Plans.List":         unibee.ListPlansParams{PlanIDs: []int64{plan.ID}},
		"Products.List":      unibee.ListProductsParams{},
		"Users.List":         unibee.ListUsersParams{UserID: user.ID},
		"Subscriptions.List": unibee.ListSubscriptionsParams{UserID: user.ID},
		"Invoices.List":      unibee.ListInvoicesParams{UserID: user.ID},
		"Payments.List":      unibee.ListPaymentsParams{UserID: user.ID},
		"Metrics.List":       unibee.ListMetricsParams{},
		"Usage.List":         unibee.ListUsageParams{MetricIDs: []int64{metric.ID}},
	}
	tg.promoCredit(t, user.ID)
	bases["Subscriptions.ListTimeline"] = unibee.ListSubscriptionTimelineParams{UserID: user.ID}
	bases["Payments.ListTimeline"] = unibee.ListPaymentTimelineParams{UserID: user.ID}
	bases["Discounts.List"] = unibee.ListDiscountsParams{SearchKey: tg.tag}
	bases["Discounts.ListUses"] = unibee.ListDiscountUsesParams{ID: discount.ID, UserIDs: []int64{user.ID}}
	bases["Credits.ListAccounts"] = unibee.ListCreditAccountsParams{UserID: user.ID}
	bases["Credits.ListTransactions"] = unibee.ListCreditTransactionsParams{UserID: user.ID, AccountType: unibee.CreditPromo}
	tg.checkFilters(t, bases)

	// The filters that the client stands in for also find what is there.
	assert.Len(t, ok(tg.Users.List(ctx, unibee.ListUsersParams{ExternalUserID: &user.ExternalUserID}))(t).Items, 1)
	assert.Len(t, collect(t, tg.Users.All(ctx, unibee.ListUsersParams{UserID: user.ID, GatewayIDs: []int64{gateway}})), 1)
	assert.Len(t, ok(tg.Subscriptions.List(ctx, unibee.ListSubscriptionsParams{ExternalUserID: &user.ExternalUserID}))(t).Items, 1)
	assert.Len(t, collect(t, tg.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{Email: new(strings.ToUpper(tg.tag))})), 1)
	assert.Len(t, collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID, GatewayIDs: []int64{gateway}})), 1)
	assert.Len(t, collect(t, tg.Payments.All(ctx, unibee.ListPaymentsParams{UserID: user.ID, Email: user.Email})), 1)
	assert.Len(t, collect(t, tg.Usage.All(ctx, unibee.ListUsageParams{SubscriptionIDs: []string{id}})), 1)
	require.NoError(t, tg.Plans.Archive(ctx, plan.ID))
	assert.Len(t, ok(tg.Subscriptions.List(ctx, unibee.ListSubscriptionsParams{ProductIDs: []int64{plan.ProductID}}))(t).Items, 1)

	payment := ok(tg.Payments.List(ctx, unibee.ListPaymentsParams{UserID: user.ID}))(t).Items[0].Payment.PaymentID
	ok(tg.Refunds.Create(ctx, unibee.CreateRefundRequest{PaymentID: payment, ExternalRefundID: tg.tag, RefundAmount: 100, Currency: "USD"}))(t)
	tg.checkFilters(t, map[string]any{"Refunds.List": unibee.ListRefundsParams{PaymentID: payment, UserID: user.ID}})

	for _, kind := range []unibee.InvoiceType{unibee.InvoiceForPayment, unibee.InvoiceForRefund} {
		params := unibee.ListInvoicesParams{UserID: user.ID, Type: &kind}
		eventually(t, "one invoice of each type", func() bool { return len(collect(t, tg.Invoices.All(ctx, params))) == 1 })
		if page, err := tg.Invoices.List(ctx, params); !errors.Is(err, errors.ErrUnsupported) {
			assert.Len(t, ok(page, err)(t).Items, 1)
		}
	}
}
