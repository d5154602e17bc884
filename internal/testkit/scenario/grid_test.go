package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

// This test makes every kind of edit in every state of a subscription. It works out what should come of each by itself,
// and must not use package billing, which both the fake and Edit use. The states are in grid_states_test.go.

// cart is what a customer has, by its prices. Add-ons are sold one of each, and a plan that costs 10000 is yearly.
type cart struct {
	price, seats int64
	addons       []int64
}

func (c cart) yearly() bool { return c.price == 10000 }

func (c cart) total() (sum float64) {
	for _, addon := range c.addons {
		sum += float64(addon)
	}
	return sum + float64(c.price*c.seats)
}

// without lists the price of each seat and add-on that the other cart lacks.
func (c cart) without(other cart) (units []float64) {
	seats := c.seats
	if c.price == other.price {
		seats = max(seats-other.seats, 0)
	}
	units = slices.Repeat([]float64{float64(c.price)}, int(seats))
	for _, addon := range c.addons {
		if !slices.Contains(other.addons, addon) {
			units = append(units, float64(addon))
		}
	}
	return units
}

var gridEdits = map[string]func(*cart){
	"more seats":                    func(c *cart) { c.seats += 2 },
	"fewer seats":                   func(c *cart) { c.seats-- },
	"a dearer plan":                 func(c *cart) { c.price = 2000 },
	"a cheaper plan":                func(c *cart) { c.price = 600 },
	"one seat on a dearer plan":     func(c *cart) { c.price, c.seats = 2000, 1 },
	"a longer interval":             func(c *cart) { c.price, c.addons = 10000, nil },
	"an add-on added":               func(c *cart) { c.addons = append(slices.Clip(c.addons), 300) },
	"an add-on swapped for dearer":  func(c *cart) { c.addons = []int64{800} },
	"an add-on swapped for cheaper": func(c *cart) { c.addons = []int64{100} },
}

// cell is one edit of one subscription, with all that the test knows of them.
type cell struct {
	facts
	from, to cart
	now, end int64   // when the edit is made, and when access ends without it
	left     float64 // the share of a period that lies between the two
}

// outcome is what an edit has charged, when access then ends, and what the next renewal costs.
type outcome struct {
	charge, renewal float64
	end             int64
}

func (c cell) downgrade() bool { return !c.to.yearly() && c.to.total() < c.from.total() }

// prorated reports whether the edit is charged for part of a period.
func (c cell) prorated() bool { return !c.downgrade() && !c.freeTrial && !c.unpaid }

func (c cell) taxed(amount float64) float64 { return amount * (1 + c.tax) }

// periodPrice is what a whole period of the new cart costs, before tax.
func (c cell) periodPrice() float64 { return c.to.total()*(1-c.percentOff) - c.fixedOff }

// fair is the outcome that the customer would expect: they pay for what they gain, less what they paid for what they give up.
func (c cell) fair() outcome {
	want := outcome{end: c.end, renewal: c.taxed(c.periodPrice())}
	paidShare := 1 - c.percentOff - c.oncePercentOff - (c.fixedOff+c.onceFixedOff)/c.from.total()
	gainedShare := 1 - c.percentOff
	if c.trialPrice > 0 {
		paidShare, gainedShare = c.trialPrice/float64(c.from.price), c.trialPrice/float64(c.from.price)
	}
	credit := sum(c.from.without(c.to)) * paidShare * c.left
	switch {
	case c.downgrade(), c.freeTrial:
	case c.unpaid:
		want.charge, want.end = want.renewal, c.periodFrom(c.now)
	case c.to.yearly():
		want.charge, want.end = c.taxed(c.periodPrice()-credit), c.periodFrom(c.now)
	default:
		want.charge = c.taxed(sum(c.to.without(c.from))*gainedShare*c.left - credit)
	}
	if c.ending {
		want.renewal = 0
	}
	return want
}

func sum(amounts []float64) (total float64) {
	for _, amount := range amounts {
		total += amount
	}
	return total
}

// periodFrom is the end of a period of the new cart. A month that lacks the day ends on its last.
func (c cell) periodFrom(start int64) int64 {
	from, months := time.Unix(start, 0).UTC(), 1
	if c.to.yearly() {
		months = 12
	}
	end := from.AddDate(0, months, 0)
	if end.Day() != from.Day() {
		end = end.AddDate(0, 0, -end.Day())
	}
	return end.Unix()
}

// serverRules are where the server prices otherwise, and Edit cannot or does not correct it. The manual has each, in these words.
var serverRules = map[string]func(c cell, want *outcome){
	"A recurring percentage is taken off the credit twice": func(c cell, want *outcome) {
		if c.prorated() {
			want.charge += sum(c.from.without(c.to)) * (1 - c.percentOff) * c.left * c.percentOff
		}
	},
	"A fixed discount is taken off the credit for every seat and add-on": func(c cell, want *outcome) {
		if off := c.fixedOff + c.onceFixedOff; c.prorated() {
			for _, unit := range c.from.without(c.to) {
				want.charge += (min(off, unit) - off*unit/c.from.total()) * c.left
			}
		}
	},
	"After an early renewal, an upgrade is priced from the start of the new period": func(c cell, want *outcome) {
		if c.prorated() && c.left > 1 {
			c.now, c.left = c.earlyUntil, 1
			*want = c.fair()
		}
	},
	"After an upgrade, a new interval starts some days late": func(c cell, want *outcome) {
		if c.upgradedAt > 0 && c.to.yearly() {
			want.end = c.periodFrom(c.end - int64(c.left*float64(c.end-c.upgradedAt)))
		}
	},
	"A trial with a price is prorated like a full period": func(c cell, want *outcome) {
		if c.trialPrice > 0 {
			c.trialPrice = 0
			*want = c.fair()
		}
	},
	"A plan priced 0 is never renewed": func(c cell, want *outcome) {
		if c.to.price == 0 || (c.from.price == 0 && c.downgrade()) {
			want.renewal = 0
		}
	},
}

// refusal is a part of the advice with which the edit must be refused, or "" if it must be made.
func (c cell) refusal() string {
	switch {
	case c.from.price == 0 && c.to.price == 0 && c.from.seats != c.to.seats:
		return "priced 0"
	case c.imported && c.upgradedAt == 0 && c.from.price == c.to.price && c.from.seats == c.to.seats:
		return "a copy of the plan"
	case c.downgrade() && c.unpaid:
		return "ChangeNow"
	case c.downgrade():
		return ""
	case c.freeDays:
		return "ForfeitTime"
	case c.fixedOff > 0 && !c.to.yearly():
		return "again"
	}
	return ""
}

func TestEveryEditInEveryStateIsRightOrRefused(t *testing.T) {
	t.Parallel()
	shop := newGridShop(t)
	var mu sync.Mutex
	classes := map[string]int{}
	t.Cleanup(func() { t.Log("cells:", classes) })
	for stateName, state := range gridStates {
		for editName, edit := range gridEdits {
			t.Run(stateName+"/"+editName, func(t *testing.T) {
				t.Parallel()
				m, c := shop.customer(t, state)
				c.to = c.from
				edit(&c.to)

				class := shop.try(t, m, c)

				mu.Lock()
				defer mu.Unlock()
				classes[class]++
			})
		}
	}
}

// try makes a cell's edit, checks the outcome, and returns the cell's class.
func (shop *gridShop) try(t *testing.T, m *team, c cell) (class string) {
	req := unibee.EditSubscriptionRequest{SubscriptionID: m.id, PlanID: new(cmp.Or(shop.plans[c.to.price], m.plan.ID)), Quantity: &c.to.seats, Addons: shop.addonsOf(c.to)}
	if c.to.price == c.from.price {
		req.PlanID = nil
	}
	before, paid := m.get(t), m.charged(t)
	require.Equal(t, c.end, before.Subscription.CurrentPeriodEnd, "the state is not as the test means it")

	quote, previewErr := shop.Subscriptions.PreviewEdit(t.Context(), req)
	changed, err := shop.Subscriptions.Edit(t.Context(), req)
	settle()

	after, charge := m.get(t), m.charged(t)-paid
	if advice := c.refusal(); advice != "" {
		require.ErrorContains(t, previewErr, advice)
		require.ErrorContains(t, err, advice)
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
		assert.Equal(t, []any{c.from, c.end, int64(0), ""}, []any{cartOf(after), after.Subscription.CurrentPeriodEnd, charge, after.Subscription.PendingUpdateID})
		return "refused"
	}
	require.NoError(t, errors.Join(previewErr, err))
	require.True(t, changed.Paid)

	want, class := c.fair(), "right"
	for name, rule := range serverRules {
		fair := want
		if rule(c, &want); want != fair {
			class = name
		}
	}
	assert.InDelta(t, want.charge, charge, 2, "the charge")
	assert.Equal(t, quote.TotalAmount, charge, "the quote")
	assert.InDelta(t, want.end, after.Subscription.CurrentPeriodEnd, 1, "the end of access")
	assert.Equal(t, c.ending, after.Subscription.CancelAtPeriodEnd == unibee.Yes, "set to end")
	if c.downgrade() {
		assert.Equal(t, c.from, cartOf(after), "a downgrade waits")
	} else {
		assert.Equal(t, c.to, cartOf(after), "an upgrade applies at once")
	}
	if old := before.LatestInvoice; old.Status == unibee.InvoiceProcessing {
		assert.Equal(t, unibee.InvoiceCancelled, ok(shop.Invoices.Get(t.Context(), old.InvoiceID))(t).Status, "the invoice on the old terms")
	}
	if want.renewal == 0 {
		m.tg.moveClockFar(t, m.id, after.Subscription.CurrentPeriodEnd+2*day)
		assert.Equal(t, paid+charge, m.charged(t), "nothing more is charged")
		assert.NotEqual(t, unibee.SubscriptionActive, m.get(t).Subscription.Status)
		return class
	}
	m.tg.moveClockFar(t, m.id, after.Subscription.CurrentPeriodEnd-16*day)
	assert.InDelta(t, want.renewal, m.renew(t), 2, "the renewal")
	assert.InDelta(t, want.renewal, quote.NextPeriodInvoice.TotalAmount, 2, "the quote of the renewal")
	assert.Equal(t, c.to, cartOf(m.get(t)))
	return class
}

func cartOf(detail *unibee.SubscriptionDetail) cart {
	c := cart{price: detail.Plan.Amount, seats: detail.Subscription.Quantity}
	for _, addon := range detail.Addons {
		c.addons = append(c.addons, addon.AddonPlan.Amount)
	}
	return c
}

// moveClockFar moves the clock forward in steps that the server takes. It does nothing if the time has passed.
func (tg *target) moveClockFar(t *testing.T, id string, to int64) {
	t.Helper()
	detail := ok(tg.Subscriptions.Get(t.Context(), id))(t)
	step := int64(59 * day)
	if detail.Plan.IntervalUnit == unibee.Year {
		step = 700 * day
	}
	for at := max(detail.Subscription.TestClock, time.Now().Unix()+hour); at < to; {
		at = min(at+step, to)
		tg.moveClock(t, id, at)
	}
}

func TestTheManualHasEachOfTheServersPricingRules(t *testing.T) {
	manual := string(ok(os.ReadFile("../../../docs/seats.md"))(t))
	for rule := range serverRules {
		assert.Contains(t, manual, fmt.Sprintf("| %s |", rule))
	}
}
