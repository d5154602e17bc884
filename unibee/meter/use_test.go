package meter_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestConcurrentCallersShareOneRequestAndGetJustTheLimit(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.startWith(slow(0, time.Millisecond))
		var allowed atomic.Int64
		var callers sync.WaitGroup
		for range 16 {
			callers.Go(func() {
				for range 8 {
					if err := p.use("a", "calls", 1); err == nil {
						allowed.Add(1)
					} else {
						assert.ErrorIs(t, err, unibee.ErrUsageLimit)
					}
				}
			})
		}
		callers.Wait()
		assert.EqualValues(t, 100, allowed.Load())
		assert.Len(t, w.requests(readPath), 1)
		assert.Empty(t, w.requests(recordPath))

		time.Sleep(6 * time.Second)
		assert.Len(t, w.requests(recordPath), 1)
		assert.EqualValues(t, 100, w.counted(sub, "calls"))
		p.hasLeft("a", 0)
	})
}

func TestABusyCustomerNeverWaitsForUniBee(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.customer("a")
		w.customer("reader")
		p := w.startWith(slow(0, time.Second))
		for round := range 15 {
			start := time.Now()
			p.mustUse("a", "tokens", 1)
			assert.True(t, ok(p.Access(t.Context(), "reader"))(t).Active)
			assert.Equal(t, round == 0, time.Since(start) > 0)
			time.Sleep(10 * time.Second)
		}
	})
}

func TestUseExplainsBadInput(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.metric("seats", unibee.MetricLimited, unibee.AggregateMax)
		w.metric("unpriced", unibee.MetricMetered, unibee.AggregateSum)
		sub, p := w.customer("a"), w.start()
		p.mustUse("a", "tokens", 1)
		for _, c := range []struct {
			customer, code string
			amount         int64
			text           string
			is             error
		}{
			{"a", "calls", 0, "at least 1, not 0", nil},
			{"a", "calls", math.MinInt64, "at least 1", nil},
			{"", "calls", 1, "external id", nil},
			{strings.Repeat("a", 5000), "calls", 1, "external id", nil},
			{"a", "", 1, `metric "" not found`, unibee.ErrNotFound},
			{"a", "cals", 1, `metric "cals" not found`, unibee.ErrNotFound},
			{"stranger", "cals", 1, `metric "cals" not found`, unibee.ErrNotFound},
			{"a", "seats", 1, "only sum metrics", errors.ErrUnsupported},
			{"a", "calls", math.MaxInt64, "usage limit", unibee.ErrUsageLimit},
			{"a", "tokens", math.MaxInt64, "more than 1000000000000000 unsent", nil},
			{"a", "tokens", meter.MaxUnsent, "more than 1000000000000000 unsent", nil},
			{"a", "unpriced", 1, "no subscription", unibee.ErrNoSubscription},
			{"line\nbreak", "calls", 1, `"line\nbreak"`, unibee.ErrNoSubscription},
			{"A", "calls", 1, "id conflict", unibee.ErrIDConflict},
		} {
			err := p.use(c.customer, c.code, c.amount)
			require.ErrorContains(t, err, c.text)
			if c.is == nil {
				failure(t, err)
			} else {
				require.ErrorIs(t, err, c.is)
			}
		}
		ended, cancel := context.WithCancel(t.Context())
		cancel()
		require.ErrorIs(t, p.Use(ended, "a", "tokens", 1), context.Canceled)
		p.flush()
		assert.EqualValues(t, 1, w.counted(sub, "tokens"))
		assert.Len(t, w.requests(recordPath), 1)
	})
}

func TestNewRefusesBadOptions(t *testing.T) {
	client := ok(unibee.NewClient("key"))(t)
	for name, opt := range map[string]meter.Option{
		"WithProduct": meter.WithProduct(-1), "WithStore": meter.WithStore(nil), "WithAccountName": meter.WithAccountName(""),
		"WithSendInterval": meter.WithSendInterval(0), "WithMaxAge": meter.WithMaxAge(math.MaxInt64),
		"WithInactiveMaxAge": meter.WithInactiveMaxAge(5), "WithOutageGrace": meter.WithOutageGrace(-1),
		"WithBudget": meter.WithBudget(math.NaN()), "WithCacheSize": meter.WithCacheSize(0), "WithLogger": meter.WithLogger(nil),
		"WithRefusalHandler": meter.WithRefusalHandler(nil), "WithMaxWait": meter.WithMaxWait(0), "option is nil": nil,
	} {
		_, err := meter.New(client, opt)
		require.ErrorContains(t, err, name)
	}
	_, err := meter.New(nil)
	require.ErrorContains(t, err, "client is nil")
}

func TestAMetricIsFoundAsSoonAsItIsMadeAndAMisspeltOneCostsLittle(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start()
		require.ErrorIs(t, p.use("a", "mails", 1), unibee.ErrNotFound)
		p.mustUse("a", "calls", 1)
		w.metric("mails", unibee.MetricLimited, unibee.AggregateSum)
		p.mustUse("a", "mails", 7)

		before := len(w.server.Requests())
		for range 20 {
			require.ErrorIs(t, p.use("a", "males", 1), unibee.ErrNotFound)
		}
		assert.LessOrEqual(t, len(w.server.Requests())-before, 3)
		p.flush()
		assert.EqualValues(t, 7, w.counted(sub, "mails"))
	})
}

func TestADeletedMetricIsReportedAndThenRefused(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.metric("mails", unibee.MetricLimited, unibee.AggregateSum)
		w.customer("a")
		p := w.start(meter.WithMaxAge(4 * time.Second))
		p.mustUse("a", "mails", 7)
		require.NoError(t, w.client.Metrics.Delete(t.Context(), w.metrics["mails"]))
		time.Sleep(10 * time.Second)
		require.Len(t, w.refused(), 1)
		require.ErrorIs(t, p.use("a", "mails", 1), unibee.ErrNotFound)
	})
}

func TestSpellingsThatUniBeeTakesForOneShareOneLimit(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		const id = "0f8fad5b-d9cb-469f-a165-70867728950e"
		sub, p := w.customer(id), w.start()
		p.mustUse(strings.ToUpper(id), "CALLS ", 60)
		p.mustUse(id, "calls", 30)
		p.hasLeft(strings.ToUpper(id), 10)
		p.flush()
		assert.EqualValues(t, 90, w.counted(sub, "calls"))

		w.cancel(sub)
		w.observe(p)
		require.ErrorIs(t, p.use(strings.ToUpper(id), "calls", 1), unibee.ErrNoSubscription)
	})
}

func TestACodeWithAccentsIsFoundWithoutThemAndStoredWithThem(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		w.metric("Cafés", unibee.MetricLimited, unibee.AggregateSum)
		sub, p := w.customer("a"), w.start(meter.WithAccountName("test"))
		p.mustUse("a", "cafes", 1)
		p.mustUse("a", "CAFÉS", 2)
		assert.Equal(t, map[string]int64{"cafés": 3}, ok(w.store.Table(meter.NamedTable("test")).Load(t.Context(), "a"))(t).Unsent)
		p.flush()
		assert.EqualValues(t, 3, w.counted(sub, "Cafés"))
	})
}

func TestOddIDsStayApart(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		p, subs := w.start(), map[string]*unibee.Subscription{}
		for _, id := range []string{"a", "{a}", "}{", "{}", "budget", "queue", "a&b=c ü"} {
			subs[id] = w.customer(id)
			p.mustUse(id, "calls", int64(len(id)))
		}
		p.flush()
		for id, sub := range subs {
			assert.EqualValues(t, len(id), w.counted(sub, "calls"))
		}
	})
}

func TestProductsAndAccountsStayApart(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		sub, first := w.customer("a"), w.start()
		first.mustUse("a", "calls", 100)

		w.product = ok(w.client.Products.Create(t.Context(), unibee.CreateProductRequest{ProductName: "Second"}))(t).ID
		w.basic = w.plan(1000, 50)
		w.subscribe(sub.UserID)
		second := w.start()
		second.mustUse("a", "calls", 20)
		second.hasLeft("a", 30)

		// The other server has the same key, merchant id and user ids.
		other := newWorld(t, w.store)
		otherSub := other.customer("a")
		third := ok(meter.New(other.server.Client(unibee.WithBaseURL("http://other.invalid")), meter.WithStore(w.store)))(t)
		require.NoError(t, third.Use(t.Context(), "a", "calls", 5))
		require.NoError(t, third.Close(t.Context()))
		first.flush()
		second.flush()
		assert.EqualValues(t, 120, w.counted(sub, "calls"))
		assert.EqualValues(t, 5, other.counted(otherSub, "calls"))
	})
}

func TestOneAccountHasOneLimitUnderAnyKeyOrUnderOneName(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		w.customer("a")
		start := func(key, url string, opts ...meter.Option) *meter.Meter {
			client := ok(unibee.NewClient(key, unibee.WithBaseURL(url), w.anyKey()))(t)
			m := ok(meter.New(client, append(opts, meter.WithStore(w.store))...))(t)
			t.Cleanup(func() { _ = m.Close(t.Context()) })
			return m
		}
		for _, pair := range [][2]*meter.Meter{
			{start("old", "http://one.invalid"), start("new", "http://one.invalid")},
			{start("old", "http://one.invalid", meter.WithAccountName("{x")), start("old", "http://two.invalid", meter.WithAccountName("{x"))},
		} {
			require.NoError(t, pair[0].Use(t.Context(), "a", "calls", 60))
			require.ErrorIs(t, pair[1].Use(t.Context(), "a", "calls", 60), unibee.ErrUsageLimit)
		}
	})
}

func TestAnAccountWithNoUsersSaysNoUntilItHasOne(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		p := w.start(meter.WithInactiveMaxAge(time.Second))
		require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription)
		assert.False(t, ok(p.Access(t.Context(), "a"))(t).Active)
		p.flush()
		w.customer("a")
		time.Sleep(time.Second)
		p.mustUse("a", "calls", 1)
	})
}

func TestUnsentUsageIsNeverEvicted(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		p := w.start(meter.WithCacheSize(2))
		var subs []*unibee.Subscription
		for i := range 10 {
			subs = append(subs, w.customer(fmt.Sprint(i)))
			p.mustUse(fmt.Sprint(i), "calls", 100)
			require.ErrorIs(t, p.use(fmt.Sprint("stranger", i), "calls", 1), unibee.ErrNoSubscription)
		}
		p.flush()
		synctest.Wait()
		reads := len(w.requests(readPath))
		for i, sub := range subs {
			assert.EqualValues(t, 100, w.counted(sub, "calls"))
			p.hasLeft(fmt.Sprint(i), 0)
		}
		assert.GreaterOrEqual(t, len(w.requests(readPath))-reads, 8, "once it is sent, all but two are evicted")
	})
}

func TestAnIdleMeterLetsATestSleepForYears(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := newWorld(t, nil, unibeetest.January2026())
		w.customer("a")
		p := w.start(meter.WithSendInterval(time.Millisecond))
		p.mustUse("a", "calls", 100)
		time.Sleep(24 * month)
		p.hasLeft("a", 100)
	})
}
