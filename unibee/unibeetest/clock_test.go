package unibeetest_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const day = 24 * time.Hour

// shop has one customer. It lives in a synctest bubble, whose clock starts on 1 January 2000.
type shop struct {
	*unibeetest.Server
	t      *testing.T
	client *unibee.Client
	user   int64
	sub    string
	log    []string // each event, after the time at which it was handled
	react  func(*webhook.Event) error
}

func inShop(t *testing.T, test func(*shop), opts ...unibeetest.Option) {
	synctest.Test(t, func(t *testing.T) {
		s := &shop{t: t, react: func(*webhook.Event) error { return nil }}
		handler := must(webhook.NewHandler(unibeetest.APIKey, func(_ context.Context, event *webhook.Event) error {
			s.log = append(s.log, s.Now().UTC().Format("Jan 2 15:04:05 ")+string(event.Type))
			return s.react(event)
		}))
		s.Server = start(t, append(opts, unibeetest.InMemory(), unibeetest.WithWebhookHandler(handler))...)
		s.client = s.Client()
		s.user = must(s.client.Users.Create(t.Context(), unibee.CreateUserRequest{Email: "a@example.com"})).ID
		test(s)
		require.NoError(t, s.WaitForWebhooks())
	})
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// plan is monthly unless the request says otherwise.
func (s *shop) plan(req unibee.CreatePlanRequest) int64 {
	if req.PlanName, req.Currency, req.IntervalCount = "Plan", "USD", 1; req.IntervalUnit == "" {
		req.IntervalUnit = unibee.Month
	}
	id := must(s.client.Plans.Create(s.t.Context(), req)).ID
	require.NoError(s.t, s.client.Plans.Activate(s.t.Context(), id))
	return id
}

func (s *shop) subscribe(gatewayID int64, req unibee.CreateSubscriptionRequest) *unibee.CreatedSubscription {
	req.UserID, req.GatewayID = s.user, &gatewayID
	created := must(s.client.Subscriptions.Create(s.t.Context(), req))
	s.sub = created.Subscription.SubscriptionID
	return created
}

// byWire subscribes and pays the first invoice.
func (s *shop) byWire(plan unibee.CreatePlanRequest) {
	if !s.subscribe(unibeetest.GatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(plan)}).Paid {
		require.NoError(s.t, s.pay(s.detail().LatestInvoice.InvoiceID))
	}
}

func (s *shop) byCard(plan unibee.CreatePlanRequest) {
	s.SetCard(s.user, unibeetest.CardSucceeds)
	s.subscribe(unibeetest.CardGatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(plan)})
}

func (s *shop) pay(invoiceID string) error {
	_, err := s.client.API.InvoiceMarkWireTransferSuccess(s.t.Context(), unibee.MarkInvoicePaidRequest{InvoiceID: invoiceID, TransferNumber: "1"})
	return err
}

func (s *shop) detail() *gen.SubscriptionDetailResult {
	return must(s.client.API.SubscriptionDetail(s.t.Context(), gen.SubscriptionDetailRequest{SubscriptionID: s.sub}))
}

// invoices are oldest first.
func (s *shop) invoices() []unibee.InvoiceDetail {
	all := must(s.client.API.InvoiceList(s.t.Context(), gen.InvoiceListRequest{Count: 100})).Invoices
	slices.SortFunc(all, func(a, b unibee.InvoiceDetail) int { return int(a.ID - b.ID) })
	return all
}

// heard returns the logged events that have one of the words, from after the day of signing up.
func (s *shop) heard(words ...string) []string {
	require.NoError(s.t, s.WaitForWebhooks())
	return slices.DeleteFunc(slices.Clone(s.log), func(line string) bool {
		return strings.HasPrefix(line, "Jan 1 00:00:00") || !slices.ContainsFunc(words, func(word string) bool { return strings.Contains(line, word) })
	})
}

func TestAnUnpaidRenewalGoesThroughEachStepAtItsOwnTime(t *testing.T) {
	for name, pass := range map[string]func(*shop){
		"one advance": func(s *shop) { s.Advance(40 * day) },
		"many advances": func(s *shop) {
			for range 137 {
				s.Advance(7 * time.Hour)
			}
		},
		"sleeping": func(*shop) { time.Sleep(40 * day) },
	} {
		t.Run(name, func(t *testing.T) {
			inShop(t, func(s *shop) {
				s.byWire(unibee.CreatePlanRequest{Amount: 1000})
				pass(s)
				assert.Equal(t, []string{
					"Jan 29 00:00:00 invoice.process",
					"Jan 31 22:00:01 payment.created",
					"Feb 1 00:00:01 subscription.updated",
					"Feb 1 00:10:01 invoice.failed",
					"Feb 1 00:10:11 invoice.process",
					"Feb 1 00:10:11 payment.created",
					"Feb 1 12:10:12 payment.created",
					"Feb 2 00:00:01 invoice.cancelled",
					"Feb 2 00:00:01 subscription.expired",
					"Feb 2 00:00:01 subscription.auto_renew.failure",
				}, s.heard("process", "payment.created", "subscription.updated", "fail", "invoice.cancelled", "expired"))
				assert.Equal(t, "AutoRenewFailure", s.detail().Subscription.CancelReason)
			})
		})
	}
}

func TestRenewalIsInvoicedAtItsLeadTimeAndNoSooner(t *testing.T) {
	for unit, issued := range map[unibee.IntervalUnit]time.Duration{
		unibee.Day: 23 * time.Hour, unibee.Week: 6 * day, unibee.Month: 28 * day, unibee.Year: 351 * day,
	} {
		inShop(t, func(s *shop) {
			s.byWire(unibee.CreatePlanRequest{Amount: 1000, IntervalUnit: unit})
			s.Advance(issued - time.Second)
			assert.Len(t, s.invoices(), 1, unit)
			s.Advance(time.Second)
			assert.Len(t, s.invoices(), 2, unit)
		})
	}
}

func TestEachWayThatASubscriptionEnds(t *testing.T) {
	paid := unibee.CreatePlanRequest{Amount: 1000}
	for name, c := range map[string]struct {
		begin  func(*shop)
		last   time.Duration // the last moment before it ends
		status unibee.SubscriptionStatus
	}{
		"free plan": {func(s *shop) { s.byWire(unibee.CreatePlanRequest{}) }, 32 * day, unibee.SubscriptionExpired},
		"never paid": {func(s *shop) {
			s.subscribe(unibeetest.GatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(paid)})
		}, 3 * day, unibee.SubscriptionFailed},
		"trial not followed by payment": {func(s *shop) {
			s.byWire(unibee.CreatePlanRequest{Amount: 1000, TrialDurationTime: 7 * 86400})
		}, 8 * day, unibee.SubscriptionExpired},
		"cancelled at the period's end": {func(s *shop) {
			s.byCard(paid)
			require.NoError(t, s.client.Subscriptions.CancelAtPeriodEnd(s.t.Context(), s.sub))
		}, 31 * day, unibee.SubscriptionCancelled},
		"card stops working": {func(s *shop) {
			s.byCard(paid)
			s.SetCard(s.user, unibeetest.CardDeclines)
		}, 32 * day, unibee.SubscriptionExpired},
	} {
		inShop(t, func(s *shop) {
			c.begin(s)
			s.Advance(c.last)
			assert.NotEqual(t, c.status, s.detail().Subscription.Status, name)
			s.Advance(time.Second)
			assert.Equal(t, c.status, s.detail().Subscription.Status, name)
		})
	}
}

func TestACardRenewsThroughTheEndsOfMonths(t *testing.T) {
	inShop(t, func(s *shop) {
		s.Advance(30 * day)
		s.byCard(unibee.CreatePlanRequest{Amount: 1000})
		s.Advance(95 * day)

		var periods []string
		for _, invoice := range s.invoices() {
			periods = append(periods, fmt.Sprint(time.Unix(invoice.PeriodEnd, 0).UTC().Format("Jan 2 "), invoice.Status == unibee.InvoicePaid))
		}
		assert.Equal(t, []string{"Feb 29 true", "Mar 31 true", "Apr 30 true", "May 31 true"}, periods)
		assert.Equal(t, "Feb 28 22:00:01 subscription.auto_renew.success", s.heard("auto_renew")[0])
		assert.Equal(t, s.Now().Unix(), s.detail().Subscription.TestClock)
	})
}

func TestADeclinedCardIsTriedAgainEveryTwelveHours(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byCard(unibee.CreatePlanRequest{Amount: 1000, IntervalUnit: unibee.Week})
		s.SetCard(s.user, unibeetest.CardDeclines)
		s.Advance(7*day + 11*time.Hour)
		require.ErrorContains(t, s.pay(s.detail().LatestInvoice.InvoiceID), "not wire transfer")
		s.SetCard(s.user, unibeetest.CardSucceeds)
		s.Advance(2 * day)

		assert.Equal(t, []string{
			"Jan 7 22:00:01 payment.created", "Jan 8 10:00:02 payment.cancelled", "Jan 8 10:00:02 payment.created",
			"Jan 8 22:00:03 payment.cancelled", "Jan 8 22:00:03 payment.created", "Jan 8 22:00:03 payment.success",
		}, s.heard("payment."))
		assert.Equal(t, time.Date(2000, 1, 8, 0, 0, 0, 0, time.UTC).Unix(), s.detail().Subscription.CurrentPeriodStart)
	})
}

func TestACardPaysALinkAfterTheReplyAndAnUpgradeBeforeIt(t *testing.T) {
	inShop(t, func(s *shop) {
		created := s.subscribe(unibeetest.CardGatewayID, unibee.CreateSubscriptionRequest{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 1000})})
		assert.False(t, created.Paid)
		s.SetCard(s.user, unibeetest.CardDeclines)
		assert.Equal(t, unibee.SubscriptionPending, s.detail().Subscription.Status)
		s.SetCard(s.user, unibeetest.CardSucceeds)
		assert.Equal(t, unibee.SubscriptionActive, s.detail().Subscription.Status)

		upgrade := unibee.ChangeSubscriptionRequest{SubscriptionID: s.sub, NewPlanID: s.plan(unibee.CreatePlanRequest{Amount: 3000}), Quantity: 1}
		for _, card := range []unibeetest.Card{unibeetest.CardDeclines, unibeetest.CardSucceeds} {
			s.SetCard(s.user, card)
			changed := must(s.client.API.SubscriptionUpdateSubmit(s.t.Context(), upgrade))
			assert.Equal(t, card == unibeetest.CardSucceeds, changed.Paid)
			assert.Equal(t, changed.Paid, s.detail().Plan.ID == upgrade.NewPlanID)
		}

		refund := must(s.client.API.InvoiceRefund(s.t.Context(), unibee.RefundInvoiceRequest{
			InvoiceID: s.detail().LatestInvoice.InvoiceID, RefundAmount: 2000, RefundNo: "1", Reason: "goodwill",
		}))
		assert.Equal(t, unibee.RefundCreated, refund.Refund.Status)
		later := must(s.client.API.PaymentRefundDetail(s.t.Context(), gen.PaymentRefundDetailRequest{RefundID: refund.Refund.RefundID}))
		assert.Equal(t, unibee.RefundSucceeded, later.RefundDetail.Refund.Status)
	})
}

func TestAHandlerCanActAtTheTimeOfItsEvent(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byWire(unibee.CreatePlanRequest{Amount: 1000})
		require.NoError(t, s.WaitForWebhooks())
		s.react = func(event *webhook.Event) error {
			if event.Type == webhook.InvoiceProcessing {
				return s.pay(event.Invoice.InvoiceID)
			}
			return nil
		}
		s.Advance(366 * day)

		assert.Len(t, s.heard("auto_renew.success"), 12)
		assert.Empty(t, s.heard("fail"))
	})
}

func TestNowIsTheTimePlusAllAdvances(t *testing.T) {
	inShop(t, func(s *shop) {
		s.byCard(unibee.CreatePlanRequest{Amount: 1000})
		assert.Zero(t, s.detail().Subscription.TestClock)
		s.Advance(40*day + time.Millisecond)
		time.Sleep(time.Hour)
		s.Advance(0)
		assert.WithinDuration(t, time.Now().Add(40*day+time.Millisecond), s.Now(), 0)
	})
}

func TestAMistakeWithTheClockOrACardPanicsWithItsCause(t *testing.T) {
	server := start(t)
	assert.PanicsWithValue(t, "unibeetest: Advance(-1s): the clock cannot go back", func() { server.Advance(-time.Second) })
	assert.PanicsWithValue(t, "unibeetest: SetCard: there is no user 7", func() { server.SetCard(7, unibeetest.CardSucceeds) })
	assert.PanicsWithValue(t, "unibeetest: SetCard: 0 is neither CardSucceeds nor CardDeclines", func() { server.SetCard(7, 0) })
	server.Advance(time.Second) // no lock is left held
}
