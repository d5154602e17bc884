package scenario

import (
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// The grid has each refusal of Edit that depends on a state. These tests follow the advice that the refusals give.

// quarterlyPlan costs 1000 a seat, in a product of its own.
func (tg *target) quarterlyPlan(t *testing.T, trial int64) *unibee.Plan {
	t.Helper()
	plan := ok(tg.Plans.Create(t.Context(), unibee.CreatePlanRequest{
		PlanName: "Quarterly " + tg.tag, Amount: 1000, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 3, ProductID: tg.product(t), TrialDurationTime: trial,
	}))(t)
	require.NoError(t, tg.Plans.Activate(t.Context(), plan.ID))
	return plan
}

func TestAnUpgradeIsSoldTodayAndTheFreeDaysAreGivenBack(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct{ trial, charge int64 }{"paid": {0, 5000}, "in a trial": {14 * day, 0}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx := newTarget(t), t.Context()
			m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) { order.PlanID = tg.quarterlyPlan(t, tt.trial).ID })
			ends := func() []int64 {
				sub := m.get(t).Subscription
				return []int64{sub.OriginalPeriodEnd, sub.CurrentPeriodEnd}
			}
			require.NoError(t, giveFreeDays(ctx, tg.Client, m.id, 7))
			require.NoError(t, giveFreeDays(ctx, tg.Client, m.id, 3))
			require.Equal(t, []int64{m.end, m.end + 3*day}, ends(), "the second call replaces the first")
			m.goTo(t, 0.5)
			more := m.seats(12)
			m.refused(t, more, "ForfeitTime")

			more.ForfeitTime = true
			assert.InDelta(t, tt.charge, m.edit(t, more).TotalAmount, 2)
			assert.Equal(t, []int64{m.end, m.end}, ends())
			require.NoError(t, giveFreeDays(ctx, tg.Client, m.id, 3))

			assert.Equal(t, []int64{m.end, m.end + 3*day}, ends())
			assert.Equal(t, int64(12000), m.renew(t))
		})
	}
}

func TestInTheFreeDaysAnUpgradeThatForfeitsThemStartsANewPeriod(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) { order.TrialEnd = time.Now().Unix() + 90*day })
	m.goTo(t, 0.5)
	more := m.seats(3)
	more.ForfeitTime = true

	quote := m.edit(t, more)

	assert.Equal(t, int64(3000), quote.TotalAmount)
	sub := m.get(t).Subscription
	assert.Equal(t, cell{}.periodFrom(sub.TestClock), sub.CurrentPeriodEnd, "a month from now")
}

func TestAShorterIntervalThatEndsThePeriodSoonerMustBeAskedFor(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{})
	weekly := unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: &tg.planIn(t, 1500, "USD", unibee.Week).ID}
	m.goTo(t, 0.5)

	m.refused(t, weekly, "the period would end on")

	weekly.ForfeitTime = true
	assert.InDelta(t, 3000-1000, m.edit(t, weekly).TotalAmount, 2)
}

func TestNamingAFixedCodeAcceptsThatItIsGrantedAgain(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	code := tg.coupon(t, unibee.CreateDiscountRequest{DiscountAmount: 300})
	m := tg.team(t, unibee.CreatePlanRequest{}, withCode(code))
	m.goTo(t, 0.5)
	more := m.seats(4)
	m.refused(t, more, "off again")

	more.DiscountCode = &code

	assert.InDelta(t, 1000-300, m.edit(t, more).TotalAmount, 2)
	assert.Equal(t, int64(3700), m.renew(t))
}

func TestChangeNowAppliesADowngradeThatWouldOtherwiseWaitOrBeRefused(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		overdue bool
		charge  int64
	}{"paid": {}, "overdue": {true, 1500}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			m := tg.team(t, unibee.CreatePlanRequest{})
			edit := m.seats(1)
			edit.PlanID = &tg.planIn(t, 1500, "USD", unibee.Month).ID
			if tt.overdue {
				m.add(t, declines)
				m.goTo(t, 1.01)
				settle()
				m.add(t, succeeds)
				edit.When = unibee.ChangeNextPeriod
				m.refused(t, edit, "unpaid")
			}

			edit.When = unibee.ChangeNow

			assert.Equal(t, tt.charge, m.edit(t, edit).TotalAmount)
			assert.Equal(t, cart{price: 1500, seats: 1}, cartOf(m.get(t)))
		})
	}
}

func TestAnEditOnAnArchivedPlanSaysWhatToDo(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	ok(tg.API.PlanArchive(ctx, gen.PlanArchiveRequest{PlanID: m.plan.ID}))(t)
	m.goTo(t, 0.5)

	err := errOf(tg.Subscriptions.Edit(ctx, m.seats(3)))

	refusal, fromServer := errors.AsType[*unibee.APIError](err)
	require.True(t, fromServer, err)
	assert.Contains(t, refusal.Message, "Not Active")
	require.ErrorContains(t, err, "Plans.Activate")
	require.NoError(t, tg.Plans.Activate(ctx, m.plan.ID))
	require.NoError(t, tg.Plans.Unpublish(ctx, m.plan.ID))
	assert.InDelta(t, 500, m.edit(t, m.seats(3)).TotalAmount, 2)
}

func TestAnImportedPeriodAsLongAsThePlansTrialIsNoTrial(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := &team{cardholder: tg.cardholder(t, "team"), plan: tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Team", Amount: 1000, TrialDurationTime: 30 * day})}
	m.importFor(t, 2, false)
	settle()
	sub := m.get(t).Subscription
	m.start, m.end = sub.CurrentPeriodStart, sub.CurrentPeriodEnd
	m.goTo(t, 0.5)

	assert.InDelta(t, 5000, m.edit(t, m.seats(12)).TotalAmount, 2)
}

func TestAnImportedSubscriptionGetsItsFirstAddonWithACopyOfItsPlan(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := &team{cardholder: tg.cardholder(t, "team"), plan: tg.planIn(t, 1000, "USD", unibee.Month)}
	m.importFor(t, 2, false)
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Backup", Amount: 300, Type: unibee.PlanAddon})
	settle()

	quote := m.edit(t, unibee.EditSubscriptionRequest{
		SubscriptionID: m.id, PlanID: &tg.planIn(t, 1000, "USD", unibee.Month).ID, Addons: []unibee.AddonQuantity{{AddonPlanID: addon.ID, Quantity: 1}},
	})

	assert.InDelta(t, 290, quote.TotalAmount, 2)
}

func TestATrialStaysFreeAfterThePlanHasLostIt(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{TrialDurationTime: 14 * day})
	ok(tg.Plans.Edit(t.Context(), unibee.EditPlanRequest{PlanID: m.plan.ID, TrialDurationTime: new(int64(0))}))(t)
	require.Zero(t, m.get(t).Plan.TrialDurationTime)

	assert.Zero(t, m.edit(t, m.seats(5)).TotalAmount)
}

func TestCancellingTheOldRenewalKeepsTheCode(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	m := tg.team(t, unibee.CreatePlanRequest{}, withCode(tg.coupon(t, unibee.CreateDiscountRequest{})))
	m.goTo(t, 0.95)
	settle()
	old := m.get(t).LatestInvoice.InvoiceID

	assert.InDelta(t, 1000*0.05*0.8, m.edit(t, m.seats(3)).TotalAmount, 2)

	assert.Equal(t, unibee.InvoiceCancelled, ok(tg.Invoices.Get(t.Context(), old))(t).Status)
	assert.Equal(t, int64(2400), m.renew(t))
}

func TestWhatTheManualSaysOfDiscounts(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		trial  int64
		coupon unibee.CreateDiscountRequest
		want   []int64
	}{
		"a trial uses up a cycle": {14 * day, unibee.CreateDiscountRequest{DiscountPercentage: 5000, CycleLimit: 2}, []int64{0, 1000, 2000}},
		"25 is a quarter percent": {0, unibee.CreateDiscountRequest{DiscountPercentage: 25}, []int64{1995, 1995, 1995}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			m := tg.team(t, unibee.CreatePlanRequest{TrialDurationTime: tt.trial}, withCode(tg.coupon(t, tt.coupon)))

			assert.Equal(t, tt.want, []int64{m.charged(t), m.renew(t), m.renew(t)})
		})
	}
}
