package unibeetest_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// These are faults of the real servers, which a test must meet on the fake too.

func (s *shop) summed(code string, kind unibee.MetricType) int64 {
	return must(s.client.API.MetricNew(s.t.Context(), gen.MetricNewRequest{
		Code: code, MetricName: code, Type: kind, AggregationType: unibee.AggregateSum, AggregationProperty: "n",
	})).Metric.ID
}

func (s *shop) record(code string, req gen.MetricEventNewRequest) error {
	req.UserID, req.MetricCode, req.ExternalEventID = s.user, code, strconv.Itoa(len(s.Requests()))
	_, err := s.client.API.MetricEventNew(s.t.Context(), req)
	return err
}

func TestANegativeValueLowersTheFigureButNotTheInvoice(t *testing.T) {
	inShop(t, func(s *shop) {
		price := unibee.PlanCharge{MetricID: s.summed("calls", unibee.MetricMetered), StandardAmount: 100}
		s.byWire(unibee.CreatePlanRequest{Amount: 1000, MetricMeteredCharge: []unibee.PlanCharge{price}})
		require.NoError(s.t, s.record("calls", gen.MetricEventNewRequest{AggregationValue: new(int64(5))}))
		require.ErrorContains(s.t, s.record("calls", gen.MetricEventNewRequest{AggregationValue: new(int64(-2))}), "property named 'n' is not Number type")
		require.NoError(s.t, s.record("calls", gen.MetricEventNewRequest{MetricProperties: map[string]any{"n": -9}}))

		assert.EqualValues(s.t, -4, s.usage().MeteredChargeStats[0].CurrentUsedValue)
		s.Advance(30 * day)
		assert.EqualValues(s.t, 1500, s.detail().LatestInvoice.TotalAmount)
	})
}

func TestDeletingAPricedMetricLosesAllOfThePlansUsage(t *testing.T) {
	inShop(t, func(s *shop) {
		kept, deleted := s.summed("kept", unibee.MetricMetered), s.summed("deleted", unibee.MetricRecurring)
		s.byWire(unibee.CreatePlanRequest{
			Amount:              1000,
			MetricMeteredCharge: []unibee.PlanCharge{{MetricID: kept, StandardAmount: 100}}, MetricRecurringCharge: []unibee.PlanCharge{{MetricID: deleted, StandardAmount: 7}},
		})
		must(s.client.API.MetricDelete(s.t.Context(), gen.MetricDeleteRequest{MetricID: deleted}))
		require.NoError(s.t, s.record("kept", gen.MetricEventNewRequest{AggregationValue: new(int64(5))}))

		_, err := s.client.API.MetricUserMetric(s.t.Context(), unibee.UserUsageParams{UserID: s.user})
		require.ErrorContains(s.t, err, "code 68")
		s.Advance(30 * day)
		assert.Equal(s.t, "SubscriptionCycle", s.detail().LatestInvoice.InvoiceName)
		assert.EqualValues(s.t, 1000, s.detail().LatestInvoice.TotalAmount)
	})
}

func TestTextIsCutToItsColumnAfterTheReply(t *testing.T) {
	api, long := start(t).Client().API, strings.Repeat("é", 3001)
	made := must(api.PlanNew(t.Context(), gen.PlanNewRequest{
		PlanName: long, Description: long, Metadata: map[string]any{"k": long}, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
	})).Plan
	stored := must(api.PlanDetail(t.Context(), gen.PlanDetailRequest{PlanID: made.ID})).Plan.Plan
	assert.Equal(t, long, made.PlanName)
	assert.Equal(t, strings.Repeat("é", 500), stored.PlanName)
	assert.Equal(t, strings.Repeat("é", 3000), stored.Description)
	assert.Empty(t, stored.Metadata)

	metric := must(api.MetricNew(t.Context(), gen.MetricNewRequest{Code: "c", MetricName: "a😀b", AggregationType: unibee.AggregateCount})).Metric
	assert.Equal(t, "a?b", must(api.MetricDetail(t.Context(), gen.MetricDetailRequest{MetricID: metric.ID})).Metric.MetricName)
}

func TestANewExternalIDWithAKnownAddressTakesThatUserOver(t *testing.T) {
	const address = "café@example.com"
	for name, call := range map[string]func(*shop) error{
		"session": func(s *shop) error {
			_, err := s.client.API.SessionNewSession(s.t.Context(), unibee.CreateSessionRequest{ExternalUserID: "b2", Email: address})
			return err
		},
		"refused sign-up": func(s *shop) error {
			_, err := s.client.API.SubscriptionCreateSubmit(s.t.Context(), unibee.CreateSubscriptionRequest{ExternalUserID: "b2", Email: address, PlanID: 1})
			return err
		},
		"refused preview": func(s *shop) error {
			_, err := s.client.API.SubscriptionCreatePreview(s.t.Context(), unibee.PreviewSubscriptionRequest{ExternalUserID: "b2", Email: address, PlanID: 1})
			return err
		},
		"payment": func(s *shop) error {
			_, err := s.client.API.PaymentNew(s.t.Context(), gen.PaymentNewRequest{
				ExternalUserID: "b2", Email: address, GatewayID: unibeetest.GatewayID, TotalAmount: 100, Currency: "USD",
			})
			return err
		},
	} {
		inShop(t, func(s *shop) {
			id := must(s.client.API.UserNew(s.t.Context(), gen.UserNewRequest{ExternalUserID: "a1", Email: "cafe@example.com"})).User.ID
			assert.Equal(s.t, strings.HasPrefix(name, "refused"), call(s) != nil, name)
			assert.Equal(s.t, "b2", must(s.client.API.UserGet(s.t.Context(), gen.UserGetRequest{UserID: id})).User.ExternalUserID, name)
		})
	}
}

func TestOnlyJanuaryKeepsTheOldAddressOfASession(t *testing.T) {
	onBothBuilds(t, func(t *testing.T, server *unibeetest.Server, january bool) {
		api := server.Client().API
		id := must(api.UserNew(t.Context(), gen.UserNewRequest{ExternalUserID: "a1", Email: "old@example.com"})).User.ID
		must(api.SessionNewSession(t.Context(), unibee.CreateSessionRequest{ExternalUserID: "a1", Email: "new@example.com"}))
		assert.Equal(t, january, must(api.UserGet(t.Context(), gen.UserGetRequest{UserID: id})).User.Email == "old@example.com")
	})
}

// renewCancelled subscribes, cancels, calls between, and then leaves a renewal of the cancelled one open.
func (s *shop) renewCancelled(between func()) {
	s.byWire(unibee.CreatePlanRequest{Amount: 1000})
	first := s.sub
	must(s.client.API.SubscriptionCancel(s.t.Context(), unibee.CancelSubscriptionRequest{SubscriptionID: first}))
	between()
	s.sub = first
	must(s.client.API.SubscriptionRenew(s.t.Context(), unibee.RenewSubscriptionRequest{SubscriptionID: first}))
}

func TestASuspendedUserWhoPaysAnOpenInvoiceIsActiveForGood(t *testing.T) {
	inShop(t, func(s *shop) {
		s.renewCancelled(func() {})
		must(s.client.API.UserSuspendUser(s.t.Context(), gen.UserSuspendUserRequest{UserID: s.user}))
		require.NoError(s.t, s.pay(s.detail().LatestInvoice.InvoiceID))
		s.Advance(51 * day)
		assert.Equal(s.t, unibee.SubscriptionActive, s.detail().Subscription.Status)
	})
}

func TestRenewingACancelledSubscriptionPutsTwoInForce(t *testing.T) {
	inShop(t, func(s *shop) {
		s.renewCancelled(func() { s.byWire(unibee.CreatePlanRequest{Amount: 3000}) })
		require.NoError(s.t, s.pay(s.detail().LatestInvoice.InvoiceID))
		active := gen.SubscriptionListRequest{Status: []unibee.SubscriptionStatus{unibee.SubscriptionActive}}
		assert.Len(s.t, must(s.client.API.SubscriptionList(s.t.Context(), active)).Subscriptions, 2)
	})
}

func TestCancelAtTrialEndIsClearedOnActivation(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byCard(unibee.CreatePlanRequest{Amount: 1000, TrialDurationTime: 7 * 86400, CancelAtTrialEnd: unibee.Yes})
		s.Advance(9 * day)
		assert.Equal(s.t, unibee.SubscriptionActive, s.detail().Subscription.Status)
		assert.EqualValues(s.t, 1000, s.detail().LatestInvoice.TotalAmount)
	})
}

func (s *shop) grantCredit(rate, credits int64) {
	must(s.client.API.CreditNewConfig(s.t.Context(), gen.CreditNewConfigRequest{
		Type: int64(unibee.CreditPromo), Name: "Promo", Currency: "USD", ExchangeRate: rate,
		RechargeEnable: new(int64(1)), PayoutEnable: new(int64(1)), PreviewDefaultUsed: new(int64(0)),
	}))
	must(s.client.API.CreditPromoCreditIncrement(s.t.Context(), unibee.AddPromoCreditRequest{UserID: s.user, Currency: "USD", Amount: credits}))
}

func TestABalanceThatRoundsUpCannotBeSpentWhole(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byWire(unibee.CreatePlanRequest{Amount: 1000})
		s.grantCredit(29, 29)
		_, err := s.client.API.SubscriptionRenew(s.t.Context(), unibee.RenewSubscriptionRequest{SubscriptionID: s.sub, ApplyPromoCredit: new(true)})
		require.ErrorContains(s.t, err, "credit amount is not enough")
	})
}

func TestOnlyJanuaryTakesPromoCreditOffWhatTheCardPays(t *testing.T) {
	for charged, opts := range map[int64][]unibeetest.Option{1000: nil, 700: {unibeetest.January2026()}} {
		inShop(t, func(s *shop) {
			s.grantCredit(100, 3)
			require.NoError(s.t, s.PayLink(must(s.signUp(unibee.CreateSubscriptionRequest{ApplyPromoCredit: true})).Link, unibeetest.CardSucceeds))
			assert.EqualValues(s.t, 700, s.invoices()[0].TotalAmount)
			assert.Equal(s.t, charged, s.invoices()[0].Payment.PaymentAmount)
		}, opts...)
	}
}

func TestAFullRefundSticksWhenRoundingChargedACentLess(t *testing.T) {
	inShop(t, func(s *shop) {
		order := unibee.CreateSubscriptionRequest{TaxPercentage: new(int64(1999)), Discount: &gen.InlineDiscount{DiscountAmount: new(int64(100))}}
		require.NoError(s.t, s.PayLink(must(s.signUp(order)).Link, unibeetest.CardSucceeds))
		paid := s.invoices()[0]
		assert.Equal(s.t, []int64{1080, 1079}, []int64{paid.TotalAmount, paid.Payment.PaymentAmount})
		_, err := s.client.API.InvoiceRefund(s.t.Context(), unibee.RefundInvoiceRequest{InvoiceID: paid.InvoiceID, RefundAmount: 1080, RefundNo: "1", Reason: "r"})
		require.ErrorContains(s.t, err, "call stripe refund error")
	})
}
