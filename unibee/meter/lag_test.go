package meter_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestStatsShowWhoWaitsAndForHowLong(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.crowd(3)
		p := w.start()
		stats := func() meter.Stats { return ok(p.Stats(t.Context()))(t) }
		assert.Zero(t, stats())
		p.hasLeft("2", 100)
		p.mustUse("0", "calls", 1)
		time.Sleep(time.Second)
		p.useEach(2, "tokens", 1)
		assert.Equal(t, meter.Stats{Waiting: 2, Oldest: time.Second}, stats())

		p.tap(down)
		time.Sleep(40 * time.Second)
		p.hasLeft("2", 100) // which queues them, with nothing to send
		assert.Equal(t, meter.Stats{Waiting: 2, Oldest: 41 * time.Second}, stats())

		p.tap(nil)
		p.flush()
		assert.Zero(t, stats())
	})
}

func TestTheOldestUsageOfACustomerWhoNeverPausesStaysYoung(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.customer("a")
		p := w.startWith(slow(0, time.Second))
		for range 60 {
			p.mustUse("a", "tokens", 1)
			time.Sleep(time.Second / 2)
		}
		stats := ok(p.Stats(t.Context()))(t)
		assert.Equal(t, 1, stats.Waiting)
		assert.LessOrEqual(t, stats.Oldest, 8*time.Second)
	})
}

func TestStatsNeedOnlyATable(t *testing.T) {
	inSharedMemory(t, func(t *testing.T, w *world) {
		w.crowd(2)
		p := w.start(meter.WithStore(plainStore{w.store}))
		p.useEach(2, "tokens", 1)
		time.Sleep(time.Second)
		assert.Equal(t, meter.Stats{Waiting: 2, Oldest: time.Second}, ok(p.Stats(t.Context()))(t))
		p.tap(down)
		time.Sleep(time.Minute)
		assert.Equal(t, meter.Stats{Waiting: 2, Oldest: 61 * time.Second}, ok(p.Stats(t.Context()))(t))
	})
}

// The manual gives this formula.
func TestTheLagIsTheRequestsOfARoundOverTheBudget(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		const customers, budget = 40, 0.5
		w.crowd(customers)
		p := w.start(meter.WithBudget(budget), meter.WithMaxWait(time.Minute))
		p.useEach(customers, "tokens", 1)
		every(t, 100*time.Millisecond, func(n int) { _ = p.use(fmt.Sprint(n%customers), "tokens", 1) })
		time.Sleep(6 * time.Minute)
		stats := ok(p.Stats(t.Context()))(t)
		assert.InDelta(t, customers, stats.Waiting, 2)
		assert.InEpsilon(t, customers*(1+1)/budget, stats.Oldest.Seconds(), 0.25)
	})
}

func TestWhatIsNearestToItsRenewalIsSentFirst(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		const customers = 20
		var oldestFirst []int64
		for i := range customers {
			oldestFirst = append(oldestFirst, w.customer(fmt.Sprint(customers-1-i)).UserID)
			w.server.Advance(24 * time.Hour)
		}
		p := w.start()
		for i := range customers {
			p.hasLeft(fmt.Sprint(i), 100)
		}
		p.useEach(customers, "tokens", 1) // the newest first
		time.Sleep(10 * time.Second)

		var sent []int64
		for _, request := range w.requests(recordPath) {
			var req unibee.RecordUsageRequest
			require.NoError(t, request.Decode(&req))
			sent = append(sent, req.UserID)
		}
		assert.Subset(t, sent[:12], oldestFirst[:4], "eight jobs run at once, in any order")
		assert.ElementsMatch(t, oldestFirst, sent)
	})
}

func TestUsageMakesItsInvoiceThoughTheQueueIsFarLonger(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		const customers = 60 // so that a round takes four minutes
		soon := w.customer("soon")
		invoicedAt := time.Unix(soon.DunningTime, 0)
		time.Sleep(time.Until(invoicedAt) - 10*time.Minute)
		subs, p := w.crowd(customers), w.start(meter.WithBudget(0.5), meter.WithMaxWait(time.Minute))
		p.useEach(customers, "tokens", 1)
		every(t, time.Second, func(n int) { _ = p.use(fmt.Sprint(n%customers), "tokens", 1) })

		var allowed int64 // until some time before the invoice, since eight jobs take 32 seconds here
		for ; time.Until(invoicedAt) > 80*time.Second; time.Sleep(time.Second) {
			p.mustUse("soon", "tokens", 1)
			allowed++
		}
		time.Sleep(time.Until(invoicedAt) + time.Second)
		invoice := ok(w.client.Subscriptions.OpenInvoice(t.Context(), soon.SubscriptionID))(t)
		assert.Equal(t, 1000+allowed, invoice.TotalAmount)
		assert.Len(t, w.countedByUser("tokens"), len(subs)+1, "the others have had their turns")
	})
}

func TestUsageIsHurriedForTheTimeAtWhichTheAccountCharges(t *testing.T) {
	inSharedMemory(t, func(t *testing.T, w *world) {
		const sixHours = 6 * 60 * 60
		w.server.Stub("/merchant/subscription/config", func(unibeetest.Request) (any, error) {
			return map[string]any{"config": map[string]int{"tryAutomaticPaymentBeforePeriodEnd": sixHours}}, nil
		})
		sub, p := w.customer("a"), w.start(meter.WithAccountName("shop"))
		for range 120 {
			p.mustUse("a", "tokens", 1)
			time.Sleep(time.Second)
		}

		deadlines := ok(w.store.Table(meter.NamedTable("shop")+".renewals").Load(t.Context(), "a"))(t).Data
		assert.JSONEq(t, fmt.Sprintf("[%d,%d,%d]", sub.DunningTime, sub.CurrentPeriodEnd-sixHours, sub.CurrentPeriodEnd), string(deadlines))
		assert.Len(t, w.requests("/merchant/subscription/config"), 1)
	})
}
