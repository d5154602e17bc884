package scenario

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

// receipt is what the results of the calls that charge have in common.
type receipt struct {
	invoiceID, link string
	paid            bool
}

// purchase makes one of those calls. Another n makes it another request.
type purchase func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error)

// purchases returns a maker of each call, for a customer who is ready for it.
func purchases() map[string]func(*testing.T, *target) (*cardholder, purchase) {
	changed := func(res *unibee.ChangedSubscription, err error) (receipt, error) {
		if err != nil {
			return receipt{}, err
		}
		return receipt{res.SubscriptionPendingUpdate.InvoiceID, res.Link, res.Paid}, nil
	}
	return map[string]func(*testing.T, *target) (*cardholder, purchase){
		"Create": func(t *testing.T, tg *target) (*cardholder, purchase) {
			ann, plan := tg.cardholder(t, "ann"), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
			ann.add(t, succeeds)
			return ann, func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error) {
				cards, err := tg.PaymentMethods.List(ctx, ann.ID, ann.gateway)
				if err != nil {
					return receipt{}, err
				}
				order := ann.order(plan, cards[0].ID)
				order.Quantity, order.UserID, order.ExternalUserID, order.Email = n, 0, ann.ExternalUserID, ann.Email
				res, err := client.Subscriptions.Create(ctx, order, opts...)
				if err != nil {
					return receipt{}, err
				}
				return receipt{res.Subscription.SubscriptionID, res.Link, res.Paid}, nil // v1.8.0 names no invoice
			}
		},
		"Renew": func(t *testing.T, tg *target) (*cardholder, purchase) {
			m := tg.team(t, unibee.CreatePlanRequest{})
			return m.cardholder, func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error) {
				res, err := client.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: m.id, Metadata: map[string]any{"n": n}}, opts...)
				if err != nil {
					return receipt{}, err
				}
				return receipt{res.Subscription.SubscriptionID, res.Link, res.Paid}, nil
			}
		},
		"Change": func(t *testing.T, tg *target) (*cardholder, purchase) {
			m := tg.team(t, unibee.CreatePlanRequest{})
			return m.cardholder, func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error) {
				return changed(client.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 2 + n}, opts...))
			}
		},
		"Edit": func(t *testing.T, tg *target) (*cardholder, purchase) {
			m := tg.team(t, unibee.CreatePlanRequest{})
			return m.cardholder, func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error) {
				return changed(client.Subscriptions.Edit(ctx, m.seats(2+n), opts...))
			}
		},
		"BuyAddon": func(t *testing.T, tg *target) (*cardholder, purchase) {
			addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Type: unibee.PlanOnetime})
			m := tg.team(t, unibee.CreatePlanRequest{OnetimeAddonIDs: []int64{addon.ID}})
			return m.cardholder, func(ctx context.Context, client *unibee.Client, n int64, opts ...unibee.Option) (receipt, error) {
				res, err := client.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{ExternalUserID: m.ExternalUserID, AddonID: addon.ID, Quantity: n}, opts...)
				if err != nil {
					return receipt{}, err
				}
				return receipt{res.Invoice.InvoiceID, res.Link, res.Paid}, nil
			}
		},
	}
}

// another returns a second client of the account.
func (tg *target) another(t *testing.T) *unibee.Client {
	t.Helper()
	return ok(unibee.NewClient(tg.key, unibee.WithBaseURL(tg.url)))(t)
}

func TestCallsWithOneKeyChargeOnce(t *testing.T) {
	t.Parallel()
	for name, prepare := range purchases() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, ctx, key := newTarget(t), t.Context(), unibee.WithIdempotencyKey("order-17")
			user, buy := prepare(t, tg)
			before := len(user.paid(t))

			var clicks sync.WaitGroup
			receipts, errs := make([]receipt, 3), make([]error, 3)
			for i := range receipts {
				client := tg.another(t)
				clicks.Go(func() { receipts[i], errs[i] = buy(ctx, client, 1, key) })
			}
			clicks.Wait()
			require.NoError(t, errors.Join(errs...))
			settle()
			sub := ok(tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{UserID: user.ID}))(t).Subscription
			tg.moveClock(t, sub.SubscriptionID, sub.CurrentPeriodEnd-hour)
			eventually(t, "the renewal", func() bool { return len(user.paid(t)) > before+1 })
			settle()

			for _, got := range append(receipts, ok(buy(ctx, tg.Client, 1, key))(t)) {
				assert.True(t, got.paid)
				assert.Equal(t, receipts[0].invoiceID, got.invoiceID)
			}
			require.ErrorIs(t, errOf(buy(ctx, tg.Client, 2, key)), unibee.ErrInvalid)
			assert.Len(t, user.paid(t), before+2, "the order, and the renewal")
		})
	}
}

func TestARepeatAfterADeclineGivesTheSameLink(t *testing.T) {
	t.Parallel()
	for name, prepare := range purchases() {
		for kind, then := range map[cardKind]cardKind{declines: succeeds, authenticates: savedCard} {
			t.Run(fmt.Sprint(name, "/", kind), func(t *testing.T) {
				t.Parallel()
				tg, ctx, key := newTarget(t), t.Context(), unibee.WithIdempotencyKey("order-18")
				user, buy := prepare(t, tg)
				user.add(t, kind)
				settle()
				payments := func() int { return len(collect(t, tg.Payments.All(ctx, unibee.ListPaymentsParams{UserID: user.ID}))) }
				first := ok(buy(ctx, tg.Client, 1, key))(t)
				require.False(t, first.paid)
				tried, paid := payments(), len(user.paid(t))

				again := ok(buy(ctx, tg.Client, 1, key))(t)

				assert.Equal(t, first, again)
				assert.Equal(t, tried, payments())
				actAsCustomer(t, tg.fake, again.link, then)
				eventually(t, "the payment", func() bool { return len(user.paid(t)) > paid })
				if name != "Create" { // whose request would name the new card
					assert.True(t, ok(buy(ctx, tg.Client, 1, key))(t).paid)
				}
			})
		}
	}
}

func TestAKeyHoldsForWhatChargesNoCard(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	down, undo := unibee.WithIdempotencyKey("down"), unibee.WithIdempotencyKey("undo")

	first := ok(tg.Subscriptions.Edit(ctx, m.seats(1), down))(t)
	ok(tg.Subscriptions.Edit(ctx, m.seats(2), undo))(t)
	settle()
	again := ok(tg.Subscriptions.Edit(ctx, m.seats(1), down))(t)
	assert.Equal(t, first.SubscriptionPendingUpdate.PendingUpdateID, again.SubscriptionPendingUpdate.PendingUpdateID)
	assert.Nil(t, m.get(t).UnfinishedSubscriptionPendingUpdate, "the repeat has not scheduled it again")
	ok(tg.Subscriptions.Edit(ctx, m.seats(1)))(t)
	assert.True(t, ok(tg.Subscriptions.Edit(ctx, m.seats(2), undo))(t).Paid)
	assert.NotNil(t, m.get(t).UnfinishedSubscriptionPendingUpdate, "the repeat has not undone a later change")

	for name, plan := range map[string]unibee.CreatePlanRequest{
		"link": {Amount: 900}, "trial": {Amount: 900, TrialDurationTime: day}, "card": {Amount: 900, TrialDurationTime: day, TrialDemand: "paymentMethod"},
	} {
		plan.PlanName = name
		order := unibee.CreateSubscriptionRequest{PlanID: tg.activePlan(t, plan).ID, GatewayID: &m.gateway, Email: name + tg.tag + "@example.com", ExternalUserID: name + tg.tag}
		var clicks sync.WaitGroup
		results, errs := make([]*unibee.CreatedSubscription, 3), make([]error, 3)
		for i := range results {
			clicks.Go(func() {
				results[i], errs[i] = tg.Subscriptions.Create(ctx, order, unibee.WithIdempotencyKey("sign-up"))
			})
		}
		clicks.Wait()
		require.NoError(t, errors.Join(errs...), name)
		for _, res := range results {
			assert.Equal(t, name == "trial", res.Paid, name)
			assert.True(t, res.Paid || res.Link == results[0].Link, name)
			assert.Equal(t, results[0].Subscription.SubscriptionID, res.Subscription.SubscriptionID, name)
		}
	}
}

func TestAUserIsLeftWithOneSubscriptionToPayFor(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{})
	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: m.id}))
	m.add(t, declines)
	revive := unibee.RenewSubscriptionRequest{SubscriptionID: m.id}
	require.False(t, ok(tg.Subscriptions.Renew(ctx, revive))(t).Paid)
	order := m.order(m.plan, "")
	order.DiscountCode = tg.coupon(t, unibee.CreateDiscountRequest{Quantity: new(int64(1))})

	var clicks sync.WaitGroup
	errs := make([]error, 3)
	for i := range errs {
		clicks.Go(func() { errs[i] = errOf(tg.Subscriptions.Create(ctx, order)) })
	}
	clicks.Wait()

	require.NoError(t, errors.Join(errs...), "each takes over the single-use code")
	require.ErrorIs(t, errOf(tg.Subscriptions.Renew(ctx, revive)), unibee.ErrAlreadyExists)
	settle()
	open := collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: m.ID, Status: []unibee.InvoiceStatus{unibee.InvoiceProcessing}}))
	require.Len(t, open, 1)
	assert.Equal(t, int64(800), open[0].TotalAmount)
}

func TestConcurrentSessionsOfANewUserAllSucceed(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	ownProcess := unibee.WithLock(func(context.Context, string) (func(), error) { return func() {}, nil })
	for name, opt := range map[string]unibee.Option{"together": nil, "apart": ownProcess} {
		var tabs sync.WaitGroup
		sessions, errs := make([]*unibee.Session, 10), make([]error, 10)
		for i := range sessions {
			tabs.Go(func() {
				sessions[i], errs[i] = tg.Sessions.Create(t.Context(), unibee.CreateSessionRequest{ExternalUserID: name + tg.tag, Email: name + tg.tag + "@example.com"}, opt)
			})
		}
		tabs.Wait()

		require.NoError(t, errors.Join(errs...), name)
		for _, session := range sessions {
			assert.Equal(t, sessions[0].UserID, session.UserID, name)
		}
	}
}
