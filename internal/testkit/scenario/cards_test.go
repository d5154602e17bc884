package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// cardholder is a user of a card gateway.
type cardholder struct {
	*unibee.User
	tg      *target
	gateway int64
}

func (tg *target) cardholder(t *testing.T, name string) *cardholder {
	t.Helper()
	gateway := int64(unibeetest.CardGatewayID)
	if *live {
		if gateway = liveCardGateway(t, tg.Client); gateway == 0 {
			t.Skip("this needs a card gateway and " + customerVariable)
		}
	}
	user := ok(tg.Users.Create(t.Context(), unibee.CreateUserRequest{Email: name + "-" + tg.tag + "@example.com", ExternalUserID: name + tg.tag}))(t)
	return &cardholder{user, tg, gateway}
}

func (c *cardholder) cards(t *testing.T) []unibee.Card {
	t.Helper()
	return ok(c.tg.PaymentMethods.List(t.Context(), c.ID, c.gateway))(t)
}

// add saves a card, which becomes the default.
func (c *cardholder) add(t *testing.T, kind cardKind) string {
	t.Helper()
	before := len(c.cards(t))
	actAsCustomer(t, c.tg.fake, ok(c.tg.PaymentMethods.AddURL(t.Context(), unibee.AddPaymentMethodRequest{UserID: c.ID, GatewayID: c.gateway}))(t), kind)
	eventually(t, "the new card", func() bool { cards := c.cards(t); return len(cards) > before && cards[0].IsDefault })
	return c.cards(t)[0].ID
}

func (c *cardholder) order(plan *unibee.Plan, card string) unibee.CreateSubscriptionRequest {
	return unibee.CreateSubscriptionRequest{UserID: c.ID, PlanID: plan.ID, GatewayID: &c.gateway, PaymentMethodID: card}
}

func (c *cardholder) paid(t *testing.T) (found []*unibee.Payment) {
	t.Helper()
	for _, detail := range collect(t, c.tg.Payments.All(t.Context(), unibee.ListPaymentsParams{UserID: c.ID})) {
		if detail.Payment.Status == unibee.PaymentSucceeded {
			found = append(found, detail.Payment)
		}
	}
	return found
}

// errorsAfterCharging makes the fake do what a real server does most times.
func (tg *target) errorsAfterCharging(path string) {
	if tg.fake != nil {
		tg.fake.Inject("/merchant/subscription/"+path, unibeetest.ErrorAfterCharge)
	}
}

func TestAChargeToASavedCardIsReturnedAsPaid(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	await, ann := tg.listen(t), tg.cardholder(t, "ann")
	order := ann.order(tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}), ann.add(t, succeeds))
	order.Metadata = map[string]any{"campaign": "spring"}
	tg.errorsAfterCharging("create_submit")

	var racers sync.WaitGroup
	results, errs := make([]*unibee.CreatedSubscription, 3), make([]error, 3)
	for i := range results {
		racers.Go(func() { results[i], errs[i] = tg.Subscriptions.Create(ctx, order) })
	}
	racers.Wait()

	require.Len(t, ann.paid(t), 1, errors.Join(errs...))
	created := cmp.Or(results...)
	for i, err := range errs {
		if results[i] != created {
			require.ErrorIs(t, err, unibee.ErrAlreadyExists)
		}
	}
	assert.True(t, created.Paid)
	assert.Equal(t, ann.ID, created.User.ID)
	assert.Equal(t, unibee.SubscriptionActive, created.Subscription.Status)
	assert.Equal(t, "spring", created.Subscription.Metadata["campaign"])
	assert.Len(t, order.Metadata, 1, "the caller's map is left alone")
	await(webhook.InvoicePaid, func(e *webhook.Event) bool { return e.Invoice.UserID == ann.ID })

	settle()
	tg.errorsAfterCharging("renew")
	renewed := ok(tg.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: created.Subscription.SubscriptionID}))(t)
	assert.True(t, renewed.Paid)
	assert.NotEqual(t, created.Subscription.LatestInvoiceID, renewed.Subscription.LatestInvoiceID)
	assert.Len(t, ann.paid(t), 2)
}

func TestADeclineAndThreeDSecureAreNoErrorsAndCanBeToldApart(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
	for kind, then := range map[cardKind]cardKind{declines: succeeds, authenticates: savedCard} {
		user := tg.cardholder(t, string(kind))
		user.add(t, kind)

		payAt := ok(subscribe(ctx, tg.Client, "order-1", ok(newOrder(ctx, tg.Client, user.ID, plan.ID, user.gateway))(t)))(t)

		id, why := ok(tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{UserID: user.ID}))(t).Subscription.SubscriptionID, ""
		eventually(t, "the gateway's answer", func() bool {
			why = whyUnpaid(ok(tg.Subscriptions.OpenInvoice(ctx, id))(t))
			return why != ""
		})
		assert.Contains(t, why, map[cardKind]string{declines: "declined: ", authenticates: "confirm"}[kind])
		actAsCustomer(t, tg.fake, payAt, then)
		eventually(t, "access", func() bool {
			return ok(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: user.ID}))(t).Active
		})
	}
}

func TestOnlyAUsersOwnCardsAreChosenOrRemoved(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	ann, bob := tg.cardholder(t, "ann"), tg.cardholder(t, "bob")
	first, second := ann.add(t, succeeds), ann.add(t, succeeds)

	for _, id := range []string{first, "no-such-card", ""} {
		require.ErrorIs(t, tg.PaymentMethods.SetDefault(ctx, bob.ID, bob.gateway, id), unibee.ErrNotFound)
		require.ErrorIs(t, tg.PaymentMethods.Delete(ctx, bob.ID, bob.gateway, id), unibee.ErrNotFound)
	}
	require.ErrorIs(t, errOf(tg.Users.Edit(ctx, unibee.EditUserRequest{UserID: bob.ID, GatewayID: &bob.gateway, PaymentMethodID: &first})), unibee.ErrNotFound)
	assert.Empty(t, ok(tg.Users.Get(ctx, bob.ID))(t).PaymentMethod)

	require.NoError(t, tg.PaymentMethods.SetDefault(ctx, ann.ID, ann.gateway, first))
	cards := ann.cards(t)
	require.Len(t, cards, 2)
	assert.Equal(t, []any{second, false, first, true}, []any{cards[0].ID, cards[0].IsDefault, cards[1].ID, cards[1].IsDefault})
	assert.Regexp(t, `^[a-z]+ \d{4} [A-Z]{2} [A-Z][a-z]+ 20\d\d$`, fmt.Sprintf("%s %s %s %v %d", cards[0].Brand, cards[0].Last4, cards[0].Country, cards[0].ExpMonth, cards[0].ExpYear))
	assert.NoError(t, errOf(tg.Users.Edit(ctx, unibee.EditUserRequest{UserID: ann.ID, GatewayID: &ann.gateway, PaymentMethodID: &second})))
}

func TestAfterTheDefaultCardIsRemovedTheRenewalGoesToAnother(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	ann := tg.cardholder(t, "ann")
	spare, used := ann.add(t, succeeds), ann.add(t, succeeds)
	sub := ok(tg.Subscriptions.Create(ctx, ann.order(tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}), used)))(t).Subscription
	settle()
	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-2*day) // the renewal's invoice names the card
	settle()

	require.NoError(t, tg.PaymentMethods.Delete(ctx, ann.ID, ann.gateway, used))

	settle()
	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-hour)
	eventually(t, "the renewal", func() bool { return len(ann.paid(t)) == 2 })
	settle()
	require.ErrorIs(t, tg.PaymentMethods.Delete(ctx, ann.ID, ann.gateway, used), unibee.ErrNotFound)
	require.NoError(t, tg.PaymentMethods.Delete(ctx, ann.ID, ann.gateway, spare))
	assert.Empty(t, ann.cards(t))
	assert.Empty(t, ok(tg.Users.Get(ctx, ann.ID))(t).PaymentMethod)
}

func TestAFailedRenewalIsChasedAndMendedWithANewCard(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	ann, plan := tg.cardholder(t, "ann"), tg.quarterlyPlan(t, 0)
	order := ok(newOrder(ctx, tg.Client, ann.ID, plan.ID, ann.gateway))(t)
	actAsCustomer(t, tg.fake, ok(subscribe(ctx, tg.Client, "order-1", order))(t), succeeds)
	access := func() *unibee.Access {
		return ok(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: ann.ID, ProductID: plan.ProductID}))(t)
	}
	eventually(t, "access", func() bool { return access().Active })
	sub := access().Subscription
	assert.Empty(t, ok(subscribe(ctx, tg.Client, "order-1", order))(t), "a repeat, now that there is a default card")
	reminder := func() (text string) {
		require.NoError(t, chase(ctx, tg.Client, func(userID int64, why, payAt string) {
			if userID == ann.ID {
				text = why + " " + payAt
			}
		}))
		return text
	}
	settle()
	ann.add(t, declines)
	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodStart+45*day) // the clock moves at most 60 days at a time
	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-2*day)
	settle()
	assert.Empty(t, reminder(), "issued, but not yet charged")

	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-2*hour+60)

	eventually(t, "a reminder", func() bool { return reminder() != "" })
	assert.Regexp(t, `declined: .* http`, reminder())
	ann.add(t, succeeds)
	settle()
	tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-hour)
	eventually(t, "the renewal", func() bool { return len(ann.paid(t)) == 2 })
	assert.Empty(t, reminder())
}
