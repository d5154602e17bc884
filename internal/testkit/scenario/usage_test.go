package scenario

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func (tg *target) pricedMetric(t *testing.T, kind unibee.AggregationType) (*unibee.Metric, *unibee.Plan) {
	t.Helper()
	metric := ok(tg.Metrics.Create(t.Context(), unibee.CreateMetricRequest{
		Code: "calls" + tg.tag, MetricName: "Calls", Type: unibee.MetricMetered, AggregationType: kind, AggregationProperty: "n",
	}))(t)
	return metric, tg.activePlan(t, unibee.CreatePlanRequest{
		PlanName: "Metered", Amount: 1000, MetricMeteredCharge: []unibee.PlanCharge{{MetricID: metric.ID, StandardAmount: 100}},
	})
}

func TestAMetricIsNotDeletedWhileAPlanPricesIt(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric, plan := tg.pricedMetric(t, unibee.AggregateSum)
	require.NoError(t, tg.Plans.Archive(ctx, plan.ID))

	require.ErrorContains(t, tg.Metrics.Delete(ctx, metric.ID), plan.PlanName)
	require.NoError(t, errOf(tg.Metrics.GetByCode(ctx, metric.Code)))

	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricMeteredCharge: []unibee.PlanCharge{}}))(t)
	require.NoError(t, tg.Metrics.Delete(ctx, metric.ID))
	assert.ErrorIs(t, errOf(tg.Metrics.GetByCode(ctx, metric.Code)), unibee.ErrNotFound)
}

func TestAnEditedMetricIsReturnedAsItNowIs(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric := tg.seatMetric(t)

	edited := ok(tg.Metrics.Edit(ctx, unibee.EditMetricRequest{MetricID: metric.ID, MetricName: "Calls", Type: new(unibee.MetricMetered), Unit: new("call")}))(t)

	assert.Equal(t, unibee.MetricMetered, edited.Type)
	assert.Equal(t, ok(tg.Metrics.Get(ctx, metric.ID))(t), edited)
}

func TestTheLastPeriodsUsageIsBilledOnlyByHand(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, monthly := tg.pricedMetric(t, unibee.AggregateSum)
	user, plan := tg.user(t), tg.quarterlyPlan(t, 0)
	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricMeteredCharge: monthly.MetricMeteredCharge}))(t)
	id := tg.subscribe(t, user, plan)
	settle()
	event := unibee.RecordUsageRequest{UserID: user.ID, ProductID: plan.ProductID, MetricCode: metric.Code, ExternalEventID: "e", AggregationValue: new(int64(-3))}
	require.ErrorContains(t, tg.Usage.Record(ctx, event), "-3 is negative")
	event.AggregationValue = new(int64(3))
	require.NoError(t, tg.Usage.Record(ctx, event))

	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))

	settle()
	assert.Len(t, collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID})), 1)
	assert.NotEmpty(t, ok(billLastUsage(ctx, tg.Client, ok(tg.Subscriptions.Get(ctx, id))(t).Subscription))(t))
	open := collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID, Status: []unibee.InvoiceStatus{unibee.InvoiceProcessing}}))
	require.Len(t, open, 1)
	assert.Equal(t, int64(300), open[0].TotalAmount)

	tg.subscribe(t, user, plan)
	settle()
	assert.Zero(t, ok(tg.Usage.Get(ctx, unibee.UserUsageParams{UserID: user.ID, ProductID: plan.ProductID}))(t).MeteredChargeStats[0].TotalChargeAmount, "a new subscription does not owe it again")
}

func TestACountUniqueValueCountsOnceInALifetime(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, plan := tg.pricedMetric(t, unibee.AggregateCountUnique)
	user := tg.user(t)
	id := tg.subscribe(t, user, plan)
	settle()
	record := func(eventID, value string) error {
		return tg.Usage.Record(ctx, unibee.RecordUsageRequest{UserID: user.ID, MetricCode: metric.Code, ExternalEventID: eventID, AggregationUniqueID: &value})
	}
	require.NoError(t, record("e1", "ann"))
	end := tg.access(t, user).Until.Unix()
	tg.moveClock(t, id, end-2*day)
	tg.payOpenInvoice(t, id)
	settle()
	tg.moveClock(t, id, end+day)

	require.ErrorIs(t, record("e2", "ann"), unibee.ErrAlreadyExists)
	assert.NoError(t, record("e3", fmt.Sprint("ann:", tg.access(t, user).Subscription.CurrentPeriodStart)))
}
