package scenario

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/repo"
	"github.com/unibeego/unibee-go/unibee"
)

var orderKey = unibee.WithIdempotencyKey("order-20")

// teamWithAddon returns a team whose plan has a one-time add-on of 7.00, and a request to buy that.
func (tg *target) teamWithAddon(t *testing.T) (*team, unibee.BuyAddonRequest) {
	t.Helper()
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Type: unibee.PlanOnetime})
	m := tg.team(t, unibee.CreatePlanRequest{OnetimeAddonIDs: []int64{addon.ID}})
	return m, unibee.BuyAddonRequest{SubscriptionID: m.id, AddonID: addon.ID, Quantity: 1}
}

func TestMetadataIsMeasuredAsTheServerStoresIt(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m, purchase := tg.teamWithAddon(t)

	purchase.Metadata = map[string]any{"html": strings.Repeat("<&>", 275)}
	for _, key := range []unibee.Option{orderKey, nil} {
		require.ErrorIs(t, errOf(tg.Subscriptions.BuyAddon(ctx, purchase, key)), unibee.ErrInvalid)
	}
	purchase.Metadata = map[string]any{"html": strings.Repeat("<", 164)} // which takes 995 characters
	for range 2 {
		assert.True(t, ok(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey))(t).Paid)
	}

	assert.Equal(t, int64(2000+700), m.charged(t))
}

func TestMetadataThatPilesUpIsRefusedBeforeItErasesAll(t *testing.T) {
	t.Parallel()
	for name, keyed := range map[string]bool{"with keys": true, "without": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx, note := newTarget(t), t.Context(), strings.Repeat("x", 700)
			m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) { order.Metadata = map[string]any{"crm": "17"} })
			edit := func(seats int64, metadata map[string]any) error {
				var key unibee.Option
				if keyed {
					key = unibee.WithIdempotencyKey(fmt.Sprint(seats))
				}
				req := m.seats(seats)
				req.Metadata = metadata
				defer settle()
				return errOf(tg.Subscriptions.Edit(ctx, req, key))
			}
			require.NoError(t, edit(3, map[string]any{"a": note}))
			require.NoError(t, edit(4, map[string]any{"b": note}))

			third := map[string]any{"c": note}
			require.ErrorIs(t, edit(5, third), unibee.ErrInvalid)
			require.ErrorIs(t, errOf(tg.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: m.id, Metadata: third})), unibee.ErrInvalid)
			third["a"] = "" // as the error advises
			require.NoError(t, edit(5, third))

			assert.Subset(t, m.get(t).Subscription.Metadata, map[string]any{"crm": "17", "a": "", "b": note, "c": note})
		})
	}
}

func TestAPurchaseThatWasPaidAtItsInvoicesLinkIsNotChargedAgain(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m, purchase := tg.teamWithAddon(t)
	m.add(t, declines)
	settle()
	declined := ok(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey))(t)
	link := ok(tg.Invoices.Get(ctx, declined.Invoice.InvoiceID))(t).Link
	m.add(t, succeeds)

	actAsCustomer(t, tg.fake, link, noCard)
	settle()
	require.ErrorIs(t, errOf(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey)), unibee.ErrInProgress)
	actAsCustomer(t, tg.fake, link, succeeds)
	eventually(t, "the payment", func() bool { return m.charged(t) == 2000+700 })
	settle()
	err := errOf(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey))

	require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
	require.ErrorContains(t, err, declined.Invoice.InvoiceID)
	assert.Equal(t, int64(2000+700), m.charged(t))

	two := purchase
	two.Quantity = 2
	assert.True(t, ok(tg.Subscriptions.BuyAddon(ctx, two, unibee.WithIdempotencyKey("two")))(t).Paid, "another quantity is another order")
	require.ErrorIs(t, errOf(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey)), unibee.ErrOutcomeUnknown)
	assert.True(t, ok(tg.Subscriptions.BuyAddon(ctx, purchase))(t).Paid, "as the error advises")
	assert.True(t, ok(tg.Subscriptions.BuyAddon(ctx, purchase, unibee.WithIdempotencyKey("next")))(t).Paid, "keys work again")
}

func TestADeclinedPurchaseThatIsClosedFirstCannotBePaidBesideItsRetry(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m, purchase := tg.teamWithAddon(t)
	m.add(t, declines)
	settle()
	declined := ok(tg.Subscriptions.BuyAddon(ctx, purchase, orderKey))(t)
	m.add(t, succeeds)
	settle()

	require.NoError(t, tg.Invoices.Cancel(ctx, declined.Invoice.InvoiceID))
	retried := ok(tg.Subscriptions.BuyAddon(ctx, purchase, unibee.WithIdempotencyKey("retry")))(t)
	actAsCustomer(t, tg.fake, declined.Link, succeeds)

	settle()
	assert.True(t, retried.Paid)
	assert.Equal(t, int64(2000+700), m.charged(t))
}

func TestARepeatedWithdrawalLeavesALaterUpgradeAlone(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	unpaid := m.seats(5)
	unpaid.ManualPayment = true
	require.False(t, ok(tg.Subscriptions.Edit(ctx, unpaid))(t).Paid)
	require.True(t, ok(tg.Subscriptions.Edit(ctx, m.seats(2), orderKey))(t).Paid)
	settle()
	require.Nil(t, m.get(t).UnfinishedSubscriptionPendingUpdate)
	require.Empty(t, collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: m.ID, Status: []unibee.InvoiceStatus{unibee.InvoiceProcessing}})))
	m.edit(t, m.seats(8))
	want := m.standing(t)

	assert.True(t, ok(tg.Subscriptions.Edit(ctx, m.seats(2), orderKey))(t).Paid)

	settle()
	assert.Equal(t, want, m.standing(t))
}

// At the period's start, the credit for ten monthly seats would have covered the yearly one.
func TestAWithdrawalWithAKeyNeverAppliesTheUpgrade(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) { order.Quantity = 10 })
	m.goTo(t, 0.7)
	yearly := m.seats(1)
	yearly.PlanID, yearly.ManualPayment = &tg.planIn(t, 10000, "USD", unibee.Year).ID, true
	require.False(t, ok(tg.Subscriptions.Edit(ctx, yearly))(t).Paid)

	require.True(t, ok(tg.Subscriptions.Edit(ctx, m.seats(10), orderKey))(t).Paid)

	settle()
	detail := m.get(t)
	assert.Equal(t, []int64{m.plan.ID, 10}, []int64{detail.Subscription.PlanID, detail.Subscription.Quantity})
	assert.Nil(t, detail.UnfinishedSubscriptionPendingUpdate)
	assert.Equal(t, int64(10000), m.charged(t))
}

func TestAnEditIgnoresAnEarlierEditsNotesInItsMetadata(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, m.id))
	m.edit(t, m.seats(3))
	require.NoError(t, tg.Subscriptions.Resume(ctx, m.id))
	edit := m.seats(4)
	edit.Metadata = m.get(t).Subscription.Metadata
	require.Contains(t, edit.Metadata, "unibee-go/edit.v1")

	m.edit(t, edit)

	assert.Equal(t, unibee.No, m.get(t).Subscription.CancelAtPeriodEnd)
}

func TestARepeatedEditSetsASubscriptionToEndOnlyIfTheFirstBrokeOff(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		brokeOff bool
		want     unibee.Flag
	}{"resumed since": {false, unibee.No}, "broke off": {true, unibee.Yes}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx := newTarget(t), t.Context()
			m := tg.team(t, unibee.CreatePlanRequest{})
			require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, m.id))
			settle()
			if tt.brokeOff {
				err := errOf(tg.Subscriptions.Edit(ctx, m.seats(3), orderKey, without("/merchant/subscription/cancel_at_period_end")))
				require.ErrorContains(t, err, "call CancelAtPeriodEnd")
			} else {
				ok(tg.Subscriptions.Edit(ctx, m.seats(3), orderKey))(t)
				require.NoError(t, tg.Subscriptions.Resume(ctx, m.id))
			}
			settle()

			err := errOf(tg.Subscriptions.Edit(ctx, m.seats(3), orderKey, without("/merchant/member/operation_log_list")))
			require.ErrorContains(t, err, "if it is to end, call CancelAtPeriodEnd")
			require.Equal(t, unibee.No, m.get(t).Subscription.CancelAtPeriodEnd, "nothing is written without proof")
			assert.True(t, ok(tg.Subscriptions.Edit(ctx, m.seats(3), orderKey))(t).Paid)
			assert.Equal(t, tt.want, m.get(t).Subscription.CancelAtPeriodEnd)
		})
	}
}

func TestAChangeByUserIsFoundAfterANewSignUp(t *testing.T) {
	t.Parallel()
	for name, seats := range map[string]int64{"upgrade": 3, "downgrade": 1} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx := newTarget(t), t.Context()
			m := tg.team(t, unibee.CreatePlanRequest{})
			change := unibee.ChangeSubscriptionRequest{UserID: m.ID, NewPlanID: m.plan.ID, Quantity: seats}
			first := ok(tg.Subscriptions.Change(ctx, change, orderKey))(t)
			settle()
			require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: m.id}))
			again := m.order(m.plan, m.cards(t)[0].ID)
			again.Quantity = 2
			require.True(t, ok(tg.Subscriptions.Create(ctx, again))(t).Paid)
			settle()
			want := m.standing(t)

			repeat := ok(tg.Subscriptions.Change(ctx, change, orderKey))(t)

			assert.True(t, repeat.Paid)
			assert.Equal(t, first.SubscriptionPendingUpdate.PendingUpdateID, repeat.SubscriptionPendingUpdate.PendingUpdateID)
			assert.Equal(t, want, m.standing(t))
		})
	}
}

func TestARepeatOfAnOrderThatHasLapsedSaysSo(t *testing.T) {
	t.Parallel()
	t.Run("expired", func(t *testing.T) {
		t.Parallel()
		tg, ctx := newTarget(t), t.Context()
		ann := tg.cardholder(t, "ann")
		order := ann.order(tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}), "")
		sub := ok(tg.Subscriptions.Create(ctx, order, orderKey))(t).Subscription
		tg.moveClock(t, sub.SubscriptionID, sub.CreateTime+4*day)
		settle()

		require.ErrorIs(t, errOf(tg.Subscriptions.Create(ctx, order, orderKey)), unibee.ErrOrderEnded)
		assert.NotEmpty(t, ok(tg.Subscriptions.Create(ctx, order, unibee.WithIdempotencyKey("new")))(t).Link)
	})
	for _, name := range []string{"Create", "Renew", "Change", "Edit"} { // the server forgets a purchase that is closed
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx := newTarget(t), t.Context()
			user, buy := purchases()[name](t, tg)
			user.add(t, declines)
			settle()
			require.False(t, ok(buy(ctx, tg.Client, 1, orderKey))(t).paid)
			for _, open := range collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID, Status: []unibee.InvoiceStatus{unibee.InvoiceProcessing}})) {
				require.NoError(t, tg.Invoices.Cancel(ctx, open.InvoiceID))
			}
			settle()

			err := errOf(buy(ctx, tg.Client, 1, orderKey))

			require.ErrorIs(t, err, unibee.ErrOrderEnded)
			require.ErrorContains(t, err, "use a new key")
		})
	}
}

// firstKeys is the first release that stored idempotency keys.
const firstKeys = "6fa3c2a4da41dcf9c551d42c7a3ab17a2592c109"

func TestKeysThatAnEarlierReleaseStoredAreFound(t *testing.T) {
	t.Parallel()
	tg, ctx, program := newTarget(t), t.Context(), repo.BuildAt(t, firstKeys, "testdata/keys")
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Type: unibee.PlanOnetime})
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000, OnetimeAddonIDs: []int64{addon.ID}})
	ann, note := tg.cardholder(t, "ann"), map[string]any{"note": "<é>"}
	signUp := ann.order(plan, ann.add(t, succeeds))
	var id string

	for _, call := range []struct {
		name    string
		request func() any
	}{
		{"Create", func() any { return signUp }},
		{"Renew", func() any { return unibee.RenewSubscriptionRequest{SubscriptionID: id, Metadata: note} }},
		{"Change", func() any {
			return unibee.ChangeSubscriptionRequest{SubscriptionID: id, NewPlanID: plan.ID, Quantity: 2}
		}},
		{"Edit", func() any {
			return unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: new(int64(3)), Metadata: note}
		}},
		{"BuyAddon", func() any { return unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addon.ID, Quantity: 1} }},
	} {
		req, charges := call.request(), len(ann.paid(t))
		output, err := exec.CommandContext(ctx, program, tg.url, tg.key, call.name, string(ok(json.Marshal(req))(t))).CombinedOutput()
		require.NoError(t, err, "%s", output)
		settle()
		require.Len(t, ann.paid(t), charges+1, call.name)
		want := ann.standing(t)

		args := []reflect.Value{reflect.ValueOf(ctx), reflect.ValueOf(req), reflect.ValueOf(unibee.WithIdempotencyKey(call.name))}
		results := reflect.ValueOf(tg.Subscriptions).MethodByName(call.name).Call(args)

		require.Nil(t, results[1].Interface(), call.name)
		assert.True(t, results[0].Elem().FieldByName("Paid").Bool(), call.name)
		assert.Equal(t, want, ann.standing(t), call.name)
		id = ok(tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{UserID: ann.ID}))(t).Subscription.SubscriptionID
	}
}

func TestASecondSignUpTakesOverThePromoCreditOfAnUnpaidOne(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	ann := tg.cardholder(t, "ann")
	ann.add(t, succeeds)
	tg.promoCredit(t, ann.ID) // worth 50.00
	order := ann.order(tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 5700}), "")
	order.ApplyPromoCredit = true

	for _, confirmed := range []int64{0, 0, 700} {
		order.ConfirmTotalAmount = confirmed
		created := ok(tg.Subscriptions.Create(ctx, order))(t)
		settle() // by when the server has given the sign-up the user's card, which it will not charge
		assert.Equal(t, int64(700), ok(tg.Subscriptions.OpenInvoice(ctx, created.Subscription.SubscriptionID))(t).TotalAmount)
	}
}

func TestAnInlineDiscountCanMakeAnExactTotalZero(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		discount unibee.InlineDiscount
		want     error
	}{
		"100%":         {unibee.InlineDiscount{DiscountPercentage: new(int64(10000))}, nil},
		"99%":          {unibee.InlineDiscount{DiscountPercentage: new(int64(9900))}, unibee.ErrQuoteChanged},
		"the price":    {unibee.InlineDiscount{DiscountAmount: new(int64(2900))}, nil},
		"a cent short": {unibee.InlineDiscount{DiscountAmount: new(int64(2899)), DiscountPercentage: new(int64(10000))}, unibee.ErrQuoteChanged},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			ann := tg.cardholder(t, "ann")
			order := ann.order(tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}), ann.add(t, succeeds))
			order.Discount, order.TaxPercentage = &tt.discount, new(int64(2000))

			created, err := tg.Subscriptions.Create(t.Context(), order, unibee.WithExactTotal())

			require.ErrorIs(t, err, tt.want)
			assert.True(t, err != nil || created.Paid)
			assert.Empty(t, ann.paid(t))
		})
	}
}
