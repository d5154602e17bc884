package scenario

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

// priceRise is a quarterly plan that goes from 10.00 to 20.00 a seat, with an add-on that goes from 5.00 to 7.00.
type priceRise struct {
	tg      *target
	catalog catalog.Catalog
	oldIDs  map[string]int64
}

func (tg *target) priceRise(t *testing.T) *priceRise {
	t.Helper()
	pro := catalog.Plan{Key: "pro-" + tg.tag, Product: "Cloud " + tg.tag, Name: "Pro", Amount: 1000, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 3, Published: true}
	storage := pro
	storage.Key, storage.Type, storage.Amount = "storage-"+tg.tag, unibee.PlanAddon, 500
	pro.Addons = []string{storage.Key}
	r := &priceRise{tg: tg, catalog: catalog.Catalog{Products: []catalog.Product{{Name: pro.Product}}, Plans: []catalog.Plan{pro, storage}}}
	r.oldIDs = r.apply(t).PlanIDs
	r.catalog.Plans[0].Amount, r.catalog.Plans[1].Amount = 2000, 700
	return r
}

func (r *priceRise) apply(t *testing.T) *catalog.Result {
	t.Helper()
	return ok(catalog.Apply(t.Context(), r.tg.Client, r.catalog))(t)
}

// subscriber has two seats and the add-on, at the old prices.
func (r *priceRise) subscriber(t *testing.T, name, code string) *team {
	t.Helper()
	m := &team{cardholder: r.tg.cardholder(t, name)}
	order := m.order(&unibee.Plan{ID: r.oldIDs[r.catalog.Plans[0].Key]}, m.add(t, succeeds))
	order.Quantity, order.DiscountCode = 2, code
	order.AddonParams = []unibee.AddonQuantity{{AddonPlanID: r.oldIDs[r.catalog.Plans[1].Key], Quantity: 1}}
	m.id = ok(r.tg.Subscriptions.Create(t.Context(), order))(t).Subscription.SubscriptionID
	settle()
	sub := m.get(t).Subscription
	m.start, m.end = sub.CurrentPeriodStart, sub.CurrentPeriodEnd
	return m
}

// renewQuarter is renew in several steps, since the test clock moves at most 60 days at once.
func (m *team) renewQuarter(t *testing.T) int64 {
	t.Helper()
	end := m.get(t).Subscription.CurrentPeriodEnd
	m.tg.moveClock(t, m.id, end-80*day)
	m.tg.moveClock(t, m.id, end-40*day)
	return m.renew(t)
}

func TestGrandfatheredSubscribersChangeSeatsAtTheirOwnPrice(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	rise := tg.priceRise(t)
	m := rise.subscriber(t, "ann", "")

	assert.Contains(t, rise.apply(t).Changes.String(), "set Grandfather")
	require.Error(t, errOf(tg.Subscriptions.PreviewEdit(ctx, m.seats(3))))
	rise.catalog.Plans[0].Grandfather = true
	rise.apply(t)

	assert.Empty(t, rise.apply(t).Changes)
	for _, id := range rise.oldIDs {
		old := ok(tg.Plans.Get(ctx, id))(t).Plan
		assert.Equal(t, "active unpublished", old.Status.String()+" "+old.PublishStatus.String())
	}
	m.goTo(t, 0.5)
	assert.InDelta(t, 500, m.edit(t, m.seats(3)).TotalAmount, 1, "half a period of one seat")
	assert.Zero(t, m.edit(t, m.seats(1)).TotalAmount)
	assert.EqualValues(t, 1500, m.renew(t))
}

func TestTheRecipeMovesSubscribersToTheNewPriceAtTheirRenewal(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		coupon, excepted, undone bool
		seatsBefore, seatsNext   int64 // edits by the customer, before and after the first run
		runs                     int
		renewal                  int64
	}{
		"moved twice":          {runs: 2, renewal: 4700},
		"with a coupon":        {runs: 1, coupon: true, renewal: 3760},
		"excepted":             {runs: 1, excepted: true, renewal: 2500},
		"had removed a seat":   {runs: 1, seatsBefore: 1, renewal: 1500},
		"had undone a removal": {runs: 1, seatsBefore: 1, undone: true, renewal: 4700},
		"adds a seat":          {runs: 1, seatsNext: 3, renewal: 3500},
		"adds a seat and run":  {runs: 2, seatsNext: 3, renewal: 6700},
		"removes a seat":       {runs: 2, seatsNext: 1, renewal: 1500},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, code := newTarget(t), ""
			if tt.coupon {
				code = tg.coupon(t, unibee.CreateDiscountRequest{})
			}
			rise := tg.priceRise(t)
			m := rise.subscriber(t, "ann", code)
			rise.catalog.Plans[0].Grandfather = true
			rise.apply(t)
			move := func() {
				before := m.charged(t)
				require.NoError(t, moveToPresentPrice(t.Context(), tg.Client, rise.catalog.Plans[0].Key, map[int64]bool{m.ID: tt.excepted}))
				require.Equal(t, before, m.charged(t))
			}

			if tt.seatsBefore > 0 {
				m.edit(t, m.seats(tt.seatsBefore))
			}
			if tt.undone {
				m.edit(t, m.seats(2))
			}
			move()
			if tt.seatsNext > 0 {
				m.refused(t, m.seats(tt.seatsNext), "is scheduled")
				edit, now := m.seats(tt.seatsNext), m.get(t)
				edit.PlanID, edit.Addons = &now.Plan.ID, now.AddonParams
				assert.LessOrEqual(t, m.edit(t, edit).TotalAmount, int64(1000), "a seat has the old price until the renewal")
			}
			if tt.runs == 2 {
				move()
			}

			assert.Equal(t, tt.renewal, m.renewQuarter(t))
			if tt.coupon {
				assert.Equal(t, tt.renewal, m.renewQuarter(t), "the coupon outlasts the move")
			}
		})
	}
}
