package scenario

import (
	"crypto/rand"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

// facts are what the grid's arithmetic needs to know of a state.
type facts struct {
	freeTrial, unpaid, ending, imported bool
	// freeDays is set if access lasts beyond the period.
	freeDays bool
	// The discounts that recur, and those that only the first invoice had.
	percentOff, fixedOff, oncePercentOff, onceFixedOff float64
	// tax is a share, and trialPrice is for each seat.
	tax, trialPrice float64
	// upgradedAt is the time of an earlier upgrade, and earlyUntil the start of a period that has been paid early.
	upgradedAt, earlyUntil int64
}

// gridState is a way to a state. Unless it says otherwise, the customer has paid by card for 4 seats at 1000
// and an add-on at 500, and 40% of the month is left.
type gridState struct {
	facts
	plan     string  // a key of gridShop.starts
	trialEnd int64   // seconds after signing up
	share    float64 // of the first period, at which the edit is made
	// first runs at the start of the period, and last just before the edit.
	first, last func(*testing.T, *team, *cell)
}

var gridStates = map[string]gridState{
	"paid":                     {},
	"with tax":                 {facts: facts{tax: 0.2}},
	"in the plan's trial":      {facts: facts{freeTrial: true}, plan: "trial"},
	"in a trial with a price":  {facts: facts{trialPrice: 100}, plan: "paid trial"},
	"with a short TrialEnd":    {facts: facts{freeTrial: true}, trialEnd: 14 * day, share: 0.2},
	"with a long TrialEnd":     {facts: facts{freeTrial: true, freeDays: true}, trialEnd: 90 * day},
	"in an extended trial":     {facts: facts{freeTrial: true, freeDays: true}, plan: "trial", first: extend(3)},
	"paid and extended":        {facts: facts{freeDays: true}, first: extend(7)},
	"in the free days":         {facts: facts{freeDays: true}, first: extend(10), share: 1.1},
	"imported":                 {facts: facts{imported: true}},
	"imported in a trial":      {facts: facts{imported: true, freeTrial: true}},
	"on a plan priced 0":       {plan: "free"},
	"free by a code":           {facts: facts{oncePercentOff: 1}},
	"with a one-time percent":  {facts: facts{oncePercentOff: 0.5}},
	"with a one-time amount":   {facts: facts{onceFixedOff: 900}},
	"with a recurring percent": {facts: facts{percentOff: 0.5}},
	"with a recurring amount":  {facts: facts{fixedOff: 900}},
	"incomplete":               {facts: facts{unpaid: true}, share: 0.05},
	"upgraded once":            {first: upgradeOnce},
	"imported and upgraded":    {facts: facts{imported: true}, first: upgradeOnce},
	"set to end": {facts: facts{ending: true}, first: func(t *testing.T, m *team, _ *cell) {
		require.NoError(t, m.tg.Subscriptions.CancelAtPeriodEnd(t.Context(), m.id))
	}},
	"with the renewal open": {share: 0.95, last: func(t *testing.T, m *team, _ *cell) {
		require.Equal(t, unibee.InvoiceProcessing, m.get(t).LatestInvoice.Status)
	}},
	"with the renewal paid early": {last: func(t *testing.T, m *team, c *cell) {
		m.renew(t)
		c.now, c.earlyUntil, c.end = m.end-hour, m.end, m.get(t).Subscription.CurrentPeriodEnd
		c.left = 1 + hour/float64(m.end-m.start)
	}},
	"overdue": {share: 1.01, first: func(t *testing.T, m *team, _ *cell) { m.add(t, declines) }, last: func(t *testing.T, m *team, c *cell) {
		m.add(t, succeeds)
		c.unpaid = true
	}},
}

func extend(days int64) func(*testing.T, *team, *cell) {
	return func(t *testing.T, m *team, c *cell) {
		require.NoError(t, giveFreeDays(t.Context(), m.tg.Client, m.id, days))
		c.end += days * day
	}
}

func upgradeOnce(t *testing.T, m *team, c *cell) {
	m.goTo(t, 0.25)
	c.from.seats, c.upgradedAt = c.from.seats+1, m.get(t).Subscription.TestClock
	m.edit(t, m.seats(c.from.seats))
}

// gridShop is the catalog that all cells share.
type gridShop struct {
	*target
	starts        map[string]*unibee.Plan
	plans, addons map[int64]int64 // ids, by price
}

func newGridShop(t *testing.T) *gridShop {
	shop := &gridShop{target: newTarget(t), plans: map[int64]int64{}, addons: map[int64]int64{}}
	if shop.fake != nil { // other scenarios hold the fake's replies to the spec, which takes most of the time
		shop.Client = shop.fake.Client()
	}
	for _, price := range []int64{100, 300, 500, 800} {
		shop.addons[price] = shop.activePlan(t, unibee.CreatePlanRequest{PlanName: "Add-on", Amount: price, Type: unibee.PlanAddon}).ID
	}
	for price, unit := range map[int64]unibee.IntervalUnit{600: unibee.Month, 2000: unibee.Month, 10000: unibee.Year} {
		shop.plans[price] = shop.planIn(t, price, "USD", unit).ID
	}
	shop.starts = map[string]*unibee.Plan{
		"":           shop.activePlan(t, unibee.CreatePlanRequest{PlanName: "Team", Amount: 1000}),
		"trial":      shop.activePlan(t, unibee.CreatePlanRequest{PlanName: "Trial", Amount: 1000, TrialDurationTime: 14 * day}),
		"paid trial": shop.activePlan(t, unibee.CreatePlanRequest{PlanName: "Paid trial", Amount: 1000, TrialDurationTime: 14 * day, TrialAmount: 100}),
		"free":       shop.activePlan(t, unibee.CreatePlanRequest{PlanName: "Free"}),
	}
	return shop
}

func (shop *gridShop) addonsOf(c cart) []unibee.AddonQuantity {
	addons := []unibee.AddonQuantity{}
	for _, price := range c.addons {
		addons = append(addons, unibee.AddonQuantity{AddonPlanID: shop.addons[price], Quantity: 1})
	}
	return addons
}

// customer brings a new customer into a state.
func (shop *gridShop) customer(t *testing.T, state gridState) (*team, cell) {
	m := &team{cardholder: shop.cardholder(t, strings.ToLower(rand.Text()[:10])), plan: shop.starts[state.plan]}
	c := cell{facts: state.facts, from: cart{price: m.plan.Amount, seats: 4}}
	if state.imported {
		m.importFor(t, c.from.seats, state.freeTrial)
	} else {
		if state.trialPrice == 0 { // the server sells no add-on with such a trial
			c.from.addons = []int64{500}
		}
		shop.signUp(t, m, state, c.from)
	}
	settle()
	sub := m.get(t).Subscription
	m.start, m.end, c.end = sub.CurrentPeriodStart, sub.OriginalPeriodEnd, sub.CurrentPeriodEnd
	if state.first != nil {
		state.first(t, m, &c)
	}
	if state.share == 0 {
		state.share = 0.6
	}
	m.goTo(t, state.share)
	c.now, c.left = m.get(t).Subscription.TestClock, 1-state.share
	if state.last != nil {
		settle()
		state.last(t, m, &c)
	}
	return m, c
}

func (shop *gridShop) signUp(t *testing.T, m *team, state gridState, c cart) {
	order := m.order(m.plan, m.add(t, succeeds))
	order.Quantity, order.AddonParams, order.TaxPercentage = c.seats, shop.addonsOf(c), new(int64(state.tax*10000))
	if state.trialEnd > 0 {
		order.TrialEnd = time.Now().Unix() + state.trialEnd
	}
	if state.unpaid {
		order.StartIncomplete, order.PaymentMethodID = true, ""
	}
	code := unibee.CreateDiscountRequest{
		Code: m.ExternalUserID, BillingType: unibee.DiscountOnetime,
		DiscountPercentage: int64((state.percentOff + state.oncePercentOff) * 10000), DiscountAmount: int64(state.fixedOff + state.onceFixedOff),
	}
	if state.percentOff+state.fixedOff > 0 {
		code.BillingType = unibee.DiscountRecurring
	}
	if code.DiscountPercentage+code.DiscountAmount > 0 {
		order.DiscountCode = shop.coupon(t, code)
	}
	created := ok(shop.Subscriptions.Create(t.Context(), order))(t)
	require.Equal(t, !state.unpaid, created.Paid)
	m.id = created.Subscription.SubscriptionID
}

// importFor imports a period of 30 days that began a day ago. It skips the test on a server with no import.
func (m *team) importFor(t *testing.T, seats int64, inTrial bool) {
	t.Helper()
	start := time.Now().Unix() - day
	detail, err := m.tg.Subscriptions.Import(t.Context(), unibee.ImportSubscriptionRequest{
		ExternalSubscriptionID: m.ExternalUserID, ExternalUserID: m.ExternalUserID, Email: m.Email, PlanID: m.plan.ID, Quantity: seats,
		GatewayID: m.gateway, PeriodStart: start, PeriodEnd: start + 30*day, InTrial: inTrial,
	})
	if errors.Is(err, errors.ErrUnsupported) {
		t.Skip("this server has no import")
	}
	require.NoError(t, err)
	m.id = detail.Subscription.SubscriptionID
	m.add(t, succeeds)
}
