package unibeetest_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// The replays hold v1.8.0's billing to its recordings. These tests have what the recordings do not reach.

func (s *shop) usage() *unibee.UserUsage {
	return must(s.client.API.MetricUserMetric(s.t.Context(), unibee.UserUsageParams{UserID: s.user})).UserMetric
}

func (s *shop) metric(kind unibee.MetricType) int64 {
	return must(s.client.API.MetricNew(s.t.Context(), unibee.CreateMetricRequest{
		Code: "calls", MetricName: "Calls", Type: kind, AggregationType: unibee.AggregateSum, AggregationProperty: "n",
	})).Metric.ID
}

// discount makes the recurring code OFF.
func (s *shop) discount(req unibee.CreateDiscountRequest) int64 {
	req.Code, req.Name, req.BillingType, req.DiscountType = "OFF", "Off", unibee.DiscountRecurring, unibee.DiscountPercentage
	req.StartTime, req.EndTime = 1, s.Now().Add(10*day).Unix()
	id := must(s.client.Discounts.Create(s.t.Context(), req)).ID
	require.NoError(s.t, s.client.Discounts.Activate(s.t.Context(), id))
	return id
}

func (s *shop) change(req unibee.ChangeSubscriptionRequest) *unibee.ChangedSubscription {
	req.SubscriptionID = s.sub
	return must(s.client.API.SubscriptionUpdateSubmit(s.t.Context(), req))
}

func (s *shop) totals() (totals []int64) {
	for _, invoice := range s.invoices() {
		totals = append(totals, invoice.TotalAmount)
	}
	return totals
}

func TestASubscriptionThatIsNotInForceIsNoKinderThanOnTheServer(t *testing.T) {
	inShop(t, func(s *shop) {
		plan := s.plan(unibee.CreatePlanRequest{Amount: 1999, MetricLimits: []unibee.PlanLimit{{MetricID: s.metric(unibee.MetricLimited), MetricLimit: 10}}})
		user := func() *unibee.UserDetail { return must(s.client.Users.Get(s.t.Context(), s.user)) }
		created := s.subscribe(unibeetest.GatewayID, unibee.CreateSubscriptionRequest{PlanID: plan, TaxPercentage: new(int64(2000))})
		assert.Empty(t, created.Subscription.LatestInvoiceID)
		assert.EqualValues(t, 2399, created.Subscription.Amount)
		assert.Empty(t, user().SubscriptionID)
		pending := s.usage()

		require.NoError(t, s.pay(s.detail().LatestInvoice.InvoiceID))
		assert.Equal(t, plan, user().PlanID)
		require.NoError(t, s.client.Subscriptions.Cancel(s.t.Context(), unibee.CancelSubscriptionRequest{SubscriptionID: s.sub}))

		for _, usage := range []*unibee.UserUsage{pending, s.usage()} {
			assert.False(t, usage.IsPaid)
			assert.Equal(t, plan, usage.Plan.ID)
			assert.Len(t, usage.LimitStats, 1)
		}
	})
}

func TestARecurringCodeOutlivesItsEndButNotItsCycles(t *testing.T) {
	inShop(t, func(s *shop) {
		id := s.discount(unibee.CreateDiscountRequest{DiscountPercentage: 2500, CycleLimit: 3, Quantity: new(int64(5))})
		s.SetCard(s.user, unibeetest.CardSucceeds)
		s.subscribe(unibeetest.CardGatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 1000}), DiscountCode: "off"})
		s.Advance(100 * day)

		assert.Equal(t, []int64{750, 750, 750, 1000}, s.totals())
		detail := must(s.client.Discounts.Get(s.t.Context(), id))
		assert.Equal(t, unibee.DiscountExpired, detail.Status)
		assert.Equal(t, []int64{1, 4}, []int64{detail.QuantityUsed, detail.LiveQuantity})
	})
}

func TestChangesAreProratedAsOnTheServer(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byCard(unibee.CreatePlanRequest{Amount: 1000})
		s.Advance(27 * day)
		s.change(unibee.ChangeSubscriptionRequest{NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 3000})})
		s.change(unibee.ChangeSubscriptionRequest{NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 6000})})
		s.Advance(12 * time.Hour)
		s.change(unibee.ChangeSubscriptionRequest{NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 50000, IntervalUnit: unibee.Year})})

		// With 4 of 31 days left; then over what is now a whole period; then with 3.5 of its 4 days unused.
		assert.Equal(t, []int64{1000, 387 - 129, 3000, 50000 - 5250}, s.totals())
		assert.Equal(t, s.Now().AddDate(1, 0, 0).Unix(), s.detail().Subscription.CurrentPeriodEnd)
	})
}

func TestWhereJanuaryBillsDifferently(t *testing.T) {
	for name, c := range map[string]struct {
		measure       func(*shop) any
		v180, january any
	}{
		"a limit of 10 for 3 seats": {func(s *shop) any {
			plan := s.plan(unibee.CreatePlanRequest{MetricLimits: []unibee.PlanLimit{{MetricID: s.metric(unibee.MetricLimited), MetricLimit: 10}}})
			s.subscribe(unibeetest.GatewayID, unibee.CreateSubscriptionRequest{PlanID: plan, Quantity: 3})
			return s.usage().LimitStats[0].MetricLimit.TotalLimit
		}, 10, 30},
		"a renewal of 0, once issued": {func(s *shop) any {
			s.discount(unibee.CreateDiscountRequest{DiscountPercentage: 10000})
			s.subscribe(unibeetest.GatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 1000}), DiscountCode: "OFF"})
			s.Advance(28 * day)
			return s.detail().LatestInvoice.Status
		}, unibee.InvoiceProcessing, unibee.InvoicePaid},
		"the line for 43 units at 7, of which 10 are free": {func(s *shop) any {
			s.byWire(unibee.CreatePlanRequest{Amount: 1000, MetricMeteredCharge: []unibee.PlanCharge{
				{MetricID: s.metric(unibee.MetricMetered), StandardAmount: 7, StandardStartValue: 10},
			}})
			must(s.client.API.MetricEventNew(s.t.Context(), gen.MetricEventNewRequest{UserID: s.user, MetricCode: "calls", ExternalEventID: "1", AggregationValue: new(int64(43))}))
			s.Advance(28 * day)
			line := s.detail().LatestInvoice.Lines[1]
			return []int64{line.Quantity, line.UnitAmountExcludingTax, line.Amount}
		}, []int64{43, 5, 231}, []int64{33, 7, 231}},
		"an unpaid upgrade still waits after two hours": {func(s *shop) any {
			s.byWire(unibee.CreatePlanRequest{Amount: 1000})
			s.change(unibee.ChangeSubscriptionRequest{NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 3000})})
			s.Advance(2 * time.Hour)
			return s.detail().UnfinishedSubscriptionPendingUpdate != nil
		}, false, true},
		"an open renewal after an upgrade is paid": {func(s *shop) any {
			s.byWire(unibee.CreatePlanRequest{Amount: 1000})
			s.Advance(29 * day)
			require.NoError(s.t, s.pay(s.change(unibee.ChangeSubscriptionRequest{NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 3000})}).SubscriptionPendingUpdate.InvoiceID))
			return s.invoices()[1].Status
		}, unibee.InvoiceProcessing, unibee.InvoiceCancelled},
	} {
		inShop(t, func(s *shop) { assert.EqualValues(t, c.v180, c.measure(s), name) })
		inShop(t, func(s *shop) { assert.EqualValues(t, c.january, c.measure(s), name) }, unibeetest.January2026())
	}
}
