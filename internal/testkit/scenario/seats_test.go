package scenario

import (
	"cmp"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// team is a cardholder with a subscription to a plan of 10.00 a seat.
type team struct {
	*cardholder
	id         string
	plan       *unibee.Plan
	start, end int64 // of the first period
}

// team signs up 2 seats. The functions adjust the plan and the order.
func (tg *target) team(t *testing.T, plan unibee.CreatePlanRequest, adjust ...func(*unibee.CreateSubscriptionRequest)) *team {
	t.Helper()
	plan.PlanName, plan.Amount = "Team", 1000
	m := &team{cardholder: tg.cardholder(t, "team"), plan: tg.activePlan(t, plan)}
	order := m.order(m.plan, m.add(t, succeeds))
	order.Quantity = 2
	for _, f := range adjust {
		f(&order)
	}
	created := ok(tg.Subscriptions.Create(t.Context(), order))(t)
	require.True(t, created.Paid)
	m.id = created.Subscription.SubscriptionID
	settle()
	sub := m.get(t).Subscription
	m.start, m.end = sub.CurrentPeriodStart, sub.CurrentPeriodEnd
	return m
}

func (m *team) get(t *testing.T) *unibee.SubscriptionDetail {
	t.Helper()
	return ok(m.tg.Subscriptions.Get(t.Context(), m.id))(t)
}

func (m *team) seats(n int64) unibee.EditSubscriptionRequest {
	return unibee.EditSubscriptionRequest{SubscriptionID: m.id, Quantity: &n}
}

// goTo moves the clock to a share of the first period.
func (m *team) goTo(t *testing.T, share float64) {
	t.Helper()
	m.tg.moveClock(t, m.id, m.start+int64(share*float64(m.end-m.start)))
}

func (m *team) charged(t *testing.T) (sum int64) {
	t.Helper()
	for _, payment := range m.paid(t) {
		sum += cmp.Or(payment.PaymentAmount, payment.TotalAmount)
	}
	return sum
}

// edit previews and confirms an edit, and holds the charge to the quote.
func (m *team) edit(t *testing.T, req unibee.EditSubscriptionRequest) *unibee.ChangePreview {
	t.Helper()
	before := m.charged(t)
	req.Confirm = ok(m.tg.Subscriptions.PreviewEdit(t.Context(), req))(t)
	require.True(t, ok(m.tg.Subscriptions.Edit(t.Context(), req))(t).Paid)
	settle()
	require.Equal(t, req.Confirm.TotalAmount, m.charged(t)-before)
	return req.Confirm
}

// refused holds that both the preview and the edit give the advice, and change nothing.
func (m *team) refused(t *testing.T, req unibee.EditSubscriptionRequest, advice string) {
	t.Helper()
	before := m.get(t).Subscription
	for _, err := range []error{errOf(m.tg.Subscriptions.PreviewEdit(t.Context(), req)), errOf(m.tg.Subscriptions.Edit(t.Context(), req))} {
		require.ErrorIs(t, err, unibee.ErrInvalid)
		require.ErrorContains(t, err, advice)
	}
	after := m.get(t).Subscription
	assert.Equal(t, []any{before.PlanID, before.Quantity, before.PendingUpdateID}, []any{after.PlanID, after.Quantity, after.PendingUpdateID})
}

// renew moves to the next renewal, and returns what it has charged.
func (m *team) renew(t *testing.T) int64 {
	t.Helper()
	before, end := m.charged(t), m.get(t).Subscription.CurrentPeriodEnd
	walk := map[string]any{"subscriptionId": m.id, "newTestClock": end - hour}
	if err := m.tg.Do(t.Context(), http.MethodPost, "/system/subscription/test_clock_walk", walk, nil); err != nil {
		require.ErrorContains(t, err, "invoice not paid", "which a server can say of a charge that it has yet to record")
	}
	eventually(t, "the renewal", func() bool { return m.get(t).Subscription.CurrentPeriodEnd > end })
	settle()
	return m.charged(t) - before
}

// coupon makes a recurring code for 20% off, from what the request leaves open.
func (tg *target) coupon(t *testing.T, req unibee.CreateDiscountRequest) string {
	t.Helper()
	req.Code, req.Name = req.Code+"off"+tg.tag, "Off"
	if req.DiscountAmount > 0 {
		req.DiscountType, req.Currency = unibee.DiscountFixed, "USD"
	} else {
		req.DiscountType, req.DiscountPercentage = unibee.DiscountPercentage, cmp.Or(req.DiscountPercentage, 2000)
	}
	req.BillingType = cmp.Or(req.BillingType, unibee.DiscountRecurring)
	req.StartTime, req.EndTime = time.Now().Unix()-hour, cmp.Or(req.EndTime, time.Now().Unix()+800*day)
	require.NoError(t, tg.Discounts.Activate(t.Context(), ok(tg.Discounts.Create(t.Context(), req))(t).ID))
	return req.Code
}

func withCode(code string) func(*unibee.CreateSubscriptionRequest) {
	return func(order *unibee.CreateSubscriptionRequest) { order.DiscountCode = code }
}

func (tg *target) planIn(t *testing.T, amount int64, currency string, unit unibee.IntervalUnit) *unibee.Plan {
	t.Helper()
	plan := ok(tg.Plans.Create(t.Context(), unibee.CreatePlanRequest{PlanName: "Other " + tg.tag, Amount: amount, Currency: currency, IntervalUnit: unit, IntervalCount: 1}))(t)
	require.NoError(t, tg.Plans.Activate(t.Context(), plan.ID))
	return plan
}

func TestAnEditKeepsWhatItDoesNotName(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Backup", Amount: 500, Type: unibee.PlanAddon})
	pro := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 3000, AddonIDs: []int64{addon.ID}})
	code := tg.coupon(t, unibee.CreateDiscountRequest{})
	m := tg.team(t, unibee.CreatePlanRequest{AddonIDs: []int64{addon.ID}}, withCode(code), func(order *unibee.CreateSubscriptionRequest) {
		order.AddonParams, order.TaxPercentage = []unibee.AddonQuantity{{AddonPlanID: addon.ID, Quantity: 3}}, new(int64(1000))
	})
	assert.Equal(t, code, m.get(t).Discount.Code)
	assert.Equal(t, code, ok(tg.Subscriptions.GetByUser(t.Context(), unibee.UserSubscriptionParams{UserID: m.ID}))(t).Discount.Code)
	assert.Zero(t, m.edit(t, m.seats(2)).TotalAmount, "nothing to change")

	m.goTo(t, 0.25)
	assert.Positive(t, m.edit(t, unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &pro.ID}).TotalAmount)
	m.goTo(t, 0.5)
	assert.InDelta(t, 3000*0.5*0.8*1.1, m.edit(t, m.seats(3)).TotalAmount, 2)
	quote := m.edit(t, m.seats(2))

	assert.Zero(t, quote.TotalAmount)
	assert.Equal(t, int64((2*3000+3*500)*0.8*1.1), quote.NextPeriodInvoice.TotalAmount)
	assert.Equal(t, quote.NextPeriodInvoice.TotalAmount, m.renew(t))
	assert.Equal(t, quote.NextPeriodInvoice.TotalAmount, m.renew(t), "the code outlasts a downgrade")
}

func TestEachUpgradeInAPeriodCostsWhatIsLeftOfIt(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{})
	for i, share := range []float64{0.25, 0.5, 0.55, 0.55} {
		m.goTo(t, share+float64(i)/1e6)
		assert.InDelta(t, 1000*(1-share), m.edit(t, m.seats(int64(3+i))).TotalAmount, 1, share)
	}
	change := unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 9}
	require.ErrorContains(t, errOf(tg.Subscriptions.Change(t.Context(), change)), "use Edit", "which would be free")
	assert.True(t, tg.access(t, m.User).Active)

	assert.Equal(t, int64(6000), m.renew(t))
	assert.Equal(t, int64(1000), m.edit(t, m.seats(7)).TotalAmount, "the next period is paid, and has not begun")
}

func TestASwitchToYearlyCreditsWhatIsLeftOfTheMonth(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m, yearly := tg.team(t, unibee.CreatePlanRequest{}), tg.planIn(t, 10000, "USD", unibee.Year)
	m.goTo(t, 0.25)
	m.edit(t, m.seats(4))
	m.goTo(t, 0.5)

	quote := m.edit(t, unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &yearly.ID})

	assert.InDelta(t, 4*10000-4*500, quote.TotalAmount, 4)
	assert.Equal(t, quote.Invoice.PeriodEnd, m.get(t).Subscription.CurrentPeriodEnd)
}

func TestAnEditInATrialChargesAndCreditsNothing(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct{ duration, end int64 }{"the plan's": {duration: 14 * day}, "the sign-up's": {end: time.Now().Unix() + 14*day}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			m := tg.team(t, unibee.CreatePlanRequest{TrialDurationTime: tt.duration}, func(order *unibee.CreateSubscriptionRequest) { order.TrialEnd = tt.end })
			yearly, once := tg.planIn(t, 10000, "USD", unibee.Year), m.seats(5)
			once.DiscountCode = new(tg.coupon(t, unibee.CreateDiscountRequest{BillingType: unibee.DiscountOnetime}))
			m.goTo(t, 0.1)

			m.refused(t, once, "wasted")
			assert.Zero(t, m.edit(t, m.seats(5)).TotalAmount)
			quote := m.edit(t, unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &yearly.ID})

			sub := m.get(t).Subscription
			assert.Equal(t, []int64{0, yearly.ID, 5, m.end}, []int64{quote.TotalAmount, sub.PlanID, sub.Quantity, sub.CurrentPeriodEnd})
			assert.Equal(t, int64(50000), quote.NextPeriodInvoice.TotalAmount)
			assert.Equal(t, int64(50000), m.renew(t))
			assert.InDelta(t, m.end+365*day, m.get(t).Subscription.CurrentPeriodEnd, 31*day)
			assert.Positive(t, m.edit(t, m.seats(6)).TotalAmount, "the trial is over")
		})
	}
}

func TestSomeoneWhoCancelledStaysCancelled(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, m.id))

	m.edit(t, m.seats(3))
	assert.Equal(t, unibee.Yes, m.get(t).Subscription.CancelAtPeriodEnd)

	byLink := m.seats(4)
	byLink.ManualPayment = true
	m.refused(t, byLink, "Resume")
	m.add(t, declines)
	require.ErrorContains(t, errOf(tg.Subscriptions.Edit(ctx, m.seats(4))), "Resume")
	require.ErrorIs(t, errOf(tg.Subscriptions.OpenInvoice(ctx, m.id)), unibee.ErrNoOpenInvoice)
	sub := m.get(t).Subscription
	assert.Equal(t, []any{int64(3), unibee.Yes, unibee.SubscriptionActive}, []any{sub.Quantity, sub.CancelAtPeriodEnd, sub.Status})
}

func TestACodeThatAnUpgradeWouldLoseStopsIt(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		coupon   unibee.CreateDiscountRequest
		inline   bool
		renewals int
		advice   string
	}{
		"single-use":   {coupon: unibee.CreateDiscountRequest{Quantity: new(int64(1))}, advice: "would lose its code"},
		"expired":      {coupon: unibee.CreateDiscountRequest{EndTime: time.Now().Unix() + day}, advice: "would lose its code"},
		"inline":       {inline: true, advice: "inline discount"},
		"a few cycles": {coupon: unibee.CreateDiscountRequest{CycleLimit: 3}, renewals: 1, advice: "2 of its 3 periods"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			adjust := withCode(tg.coupon(t, tt.coupon))
			if tt.inline {
				adjust = func(order *unibee.CreateSubscriptionRequest) {
					order.Discount = &unibee.InlineDiscount{Recurring: new(true), DiscountPercentage: new(int64(2000)), EndTime: new(time.Now().Unix() + 800*day)}
				}
			}
			m := tg.team(t, unibee.CreatePlanRequest{}, adjust)
			m.goTo(t, 0.5)
			for range tt.renewals {
				m.renew(t)
			}
			more := m.seats(3)

			m.refused(t, more, tt.advice)

			more.When = unibee.ChangeNextPeriod
			quote := m.edit(t, more)
			assert.Equal(t, int64(2400), quote.NextPeriodInvoice.TotalAmount)
			assert.Equal(t, int64(2400), m.renew(t))
		})
	}
}

func TestACodeIsAddedOrRemovedOnlyWhereTheServerObeys(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{})
	code, once := tg.coupon(t, unibee.CreateDiscountRequest{}), tg.coupon(t, unibee.CreateDiscountRequest{Code: "once", BillingType: unibee.DiscountOnetime})
	edit := func(seats int64, code string) unibee.EditSubscriptionRequest {
		return unibee.EditSubscriptionRequest{SubscriptionID: m.id, Quantity: &seats, DiscountCode: &code}
	}

	m.refused(t, edit(3, "nothing"), "does not take")
	m.refused(t, edit(2, code), "next upgrade")
	m.refused(t, edit(1, code), "next upgrade")
	m.goTo(t, 0.5)
	assert.InDelta(t, 400, m.edit(t, edit(3, once)).TotalAmount, 1)
	assert.InDelta(t, 500, m.edit(t, m.seats(4)).TotalAmount, 1, "a one-time code is spent")
	assert.Equal(t, int64(4000), m.edit(t, edit(5, code)).NextPeriodInvoice.TotalAmount)
	assert.Equal(t, int64(4000), m.renew(t))
	m.refused(t, edit(5, ""), "next upgrade")
	m.edit(t, edit(6, ""))
	assert.Equal(t, int64(6000), m.renew(t))
}

func TestAnEditBackToThePresentUndoesAChange(t *testing.T) {
	t.Parallel()
	for name, share := range map[string]float64{"early": 0.5, "with the renewal issued": 0.95} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			m := tg.team(t, unibee.CreatePlanRequest{}, withCode(tg.coupon(t, unibee.CreateDiscountRequest{})))
			m.edit(t, m.seats(1))
			m.goTo(t, share)
			settle()
			m.refused(t, unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &m.plan.ID}, "set Quantity too")

			quote := m.edit(t, m.seats(2))

			assert.Nil(t, m.get(t).UnfinishedSubscriptionPendingUpdate)
			assert.Equal(t, int64(1600), quote.NextPeriodInvoice.TotalAmount)
			assert.Equal(t, int64(1600), m.renew(t))
			assert.Equal(t, int64(2), m.get(t).Subscription.Quantity)
		})
	}
}

func TestAnUnpaidUpgradeIsWithdrawnUnlessThatLosesTheCode(t *testing.T) {
	t.Parallel()
	for _, coupon := range []bool{false, true} {
		tg := newTarget(t)
		m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) {
			if coupon {
				order.DiscountCode = tg.coupon(t, unibee.CreateDiscountRequest{})
			}
		})
		byLink := m.seats(5)
		byLink.ManualPayment = true
		unpaid := ok(tg.Subscriptions.Edit(t.Context(), byLink))(t)
		require.False(t, unpaid.Paid)

		if coupon {
			m.refused(t, m.seats(2), "drops the code")
			m.refused(t, m.seats(1), "drops the code")
			require.NoError(t, tg.Invoices.Cancel(t.Context(), unpaid.SubscriptionPendingUpdate.InvoiceID))
			settle()
		} else {
			m.edit(t, m.seats(2))
		}

		require.ErrorIs(t, errOf(tg.Subscriptions.OpenInvoice(t.Context(), m.id)), unibee.ErrNoOpenInvoice)
		assert.Equal(t, int64(2000), m.renew(t))
	}
}

func TestAPlanInAnotherCurrencyIsRefused(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m, yen := tg.team(t, unibee.CreatePlanRequest{}), tg.planIn(t, 3000, "JPY", unibee.Month)

	m.refused(t, unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &yen.ID}, "priced in JPY")
	for _, currency := range []*string{nil, new("JPY")} {
		_, err := tg.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{UserID: m.ID, NewPlanID: yen.ID, Quantity: 2, Currency: currency})
		require.ErrorIs(t, err, unibee.ErrInvalid)
		_, err = tg.Subscriptions.PreviewChange(ctx, unibee.PreviewChangeRequest{SubscriptionID: m.id, NewPlanID: yen.ID, Currency: currency})
		require.ErrorIs(t, err, unibee.ErrInvalid)
	}
	_, err := tg.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 3, Currency: new("EUR")})
	require.ErrorContains(t, err, "keeps a subscription in its own")
	assert.Equal(t, int64(2000), m.charged(t))
}

func TestAQuoteHoldsOrTheEditFails(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	m.goTo(t, 0.25)
	three, four, five := m.seats(3), m.seats(4), m.seats(5)
	three.Confirm, four.Confirm = ok(tg.Subscriptions.PreviewEdit(ctx, three))(t), ok(tg.Subscriptions.PreviewEdit(ctx, four))(t)
	five.Confirm = &unibee.ChangePreview{Currency: "USD"}
	m.goTo(t, 0.5)

	ok(tg.Subscriptions.Edit(ctx, three))(t)
	settle()

	for _, stale := range []unibee.EditSubscriptionRequest{three, four, five} {
		err := errOf(tg.Subscriptions.Edit(ctx, stale))
		require.ErrorIs(t, err, unibee.ErrQuoteChanged)
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
	}
	assert.Equal(t, 2000+three.Confirm.TotalAmount, m.charged(t))
	now := m.seats(1)
	now.When = unibee.ChangeNow
	m.refused(t, now, "at the period's end")
}

// It is not parallel, since it changes a setting of the account.
func TestPromoCreditThatIsUsedByDefaultIsChargedAsQuoted(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	m, bob := tg.team(t, unibee.CreatePlanRequest{}), tg.cardholder(t, "bob")
	tg.promoCredit(t, m.ID)
	tg.promoCredit(t, bob.ID)
	byDefault := func(on int64) {
		ok(tg.API.CreditEditPromoConfig(ctx, gen.CreditEditPromoConfigRequest{Currency: "USD", PreviewDefaultUsed: &on}))(t)
	}
	byDefault(1)
	defer byDefault(0)

	change := unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 3, ConfirmCurrency: "USD"}
	require.ErrorIs(t, errOf(tg.Subscriptions.Change(ctx, change)), unibee.ErrQuoteChanged)
	order := bob.order(m.plan, bob.add(t, succeeds))
	order.ConfirmCurrency = "USD"
	require.ErrorIs(t, errOf(tg.Subscriptions.Create(ctx, order)), unibee.ErrQuoteChanged)
	order.ApplyPromoCredit = true
	require.True(t, ok(tg.Subscriptions.Create(ctx, order))(t).Paid)
	assert.Empty(t, bob.paid(t))

	assert.Zero(t, m.edit(t, m.seats(3)).TotalAmount)
	m.renew(t)
	m.tg.moveClock(t, m.id, m.end+hour)
	assert.Positive(t, m.edit(t, m.seats(12)).TotalAmount, "more than the credit that is left")
}

func TestAnExactTotalOfZeroIsNeverCharged(t *testing.T) {
	t.Parallel()
	tg, ctx, exact := newTarget(t), t.Context(), unibee.WithExactTotal()
	m, bob := tg.team(t, unibee.CreatePlanRequest{}), tg.cardholder(t, "bob")
	trial := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Trial", Amount: 2900, TrialDurationTime: 7 * day})
	byCard := bob.order(m.plan, bob.add(t, succeeds))
	newUser := unibee.CreateSubscriptionRequest{PlanID: m.plan.ID, GatewayID: &bob.gateway, Email: "new" + tg.tag + "@example.com", ExternalUserID: "new" + tg.tag}
	change := unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 3}

	for _, err := range []error{
		errOf(tg.Subscriptions.Create(ctx, byCard, exact)), errOf(tg.Subscriptions.Create(ctx, newUser, exact)), errOf(tg.Subscriptions.Change(ctx, change, exact)),
	} {
		require.ErrorIs(t, err, unibee.ErrQuoteChanged)
	}
	byCard.PlanID, newUser.PlanID, change.Quantity = trial.ID, trial.ID, 1
	assert.True(t, ok(tg.Subscriptions.Create(ctx, byCard, exact))(t).Paid)
	assert.True(t, ok(tg.Subscriptions.Create(ctx, newUser, exact))(t).Paid)
	assert.True(t, ok(tg.Subscriptions.Change(ctx, change, exact))(t).Paid)

	assert.Empty(t, bob.paid(t))
	assert.Equal(t, int64(2000), m.charged(t))
}
