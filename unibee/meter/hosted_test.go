package meter_test

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// No server that can be run has what these tests stub. The stubs follow the hosted service's documentation, and were
// not tested against that service.

func TestAPeriodThatNeverEndsKeepsItsCount(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		const forever = 4102444800
		sub, p := w.customer("a"), w.start(meter.WithAccountName("test"))
		w.rewriteUsage("a", func(usage *unibee.UserUsage) {
			usage.Plan.IntervalUnit, usage.Subscription.CurrentPeriodEnd, usage.Subscription.DunningTime = "forever", forever, forever
		})
		p.mustUse("a", "calls", 60)
		time.Sleep(2 * time.Minute)
		p.hasLeft("a", 40)
		assert.Equal(t, int64(forever), ok(p.Access(t.Context(), "a"))(t).Until.Unix())
		assert.EqualValues(t, 60, w.counted(sub, "calls"))
		assert.Empty(t, ok(w.store.Table(meter.NamedTable("test")+".renewals").Queue(t.Context(), 0))(t))

		w.server.Stub(readPath, nil)
		w.cancel(sub)
		time.Sleep(time.Minute)
		require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription, "the answer still ages")
	})
}

// The endpoints name a user and a product. As on the servers whose source can be read, the stubs show the
// subscription that was changed last, and count against it.
func TestWithTwoSubscriptionsTheLimitIsThatOfTheOneThatUniBeeShows(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		type held struct {
			id          string
			limit, used int64
		}
		first, second := &held{id: "first", limit: 100}, &held{id: "second", limit: 30}
		var shown atomic.Pointer[held]
		shown.Store(first)
		w.customer("a")
		usage := ok(w.client.Usage.Get(t.Context(), unibee.UserUsageParams{ExternalUserID: "a"}))(t)
		var mu sync.Mutex
		w.server.Stub(readPath, func(unibeetest.Request) (any, error) {
			mu.Lock()
			defer mu.Unlock()
			sub := shown.Load()
			usage.Subscription.SubscriptionID, usage.LimitStats[0].MetricLimit.TotalLimit, usage.LimitStats[0].CurrentUsedValue = sub.id, sub.limit, sub.used
			return gen.MetricUserMetricResult{UserMetric: usage}, nil
		})
		w.server.Stub(recordPath, func(request unibeetest.Request) (any, error) {
			mu.Lock()
			defer mu.Unlock()
			var req unibee.RecordUsageRequest
			if err := request.Decode(&req); err != nil {
				return nil, err
			}
			sub := shown.Load()
			if sub.used+*req.AggregationValue > sub.limit {
				return nil, unibee.ErrUsageLimit
			}
			sub.used += *req.AggregationValue
			return gen.MetricEventNewResult{}, nil
		})
		p := w.start()
		p.mustUse("a", "calls", 20)
		p.flush()

		p.mustUse("a", "calls", 50)
		shown.Store(second)
		require.ErrorIs(t, p.Flush(t.Context()), meter.ErrRefused)
		p.hasLeft("a", 0)

		shown.Store(first)
		time.Sleep(time.Minute)
		p.hasLeft("a", 80)
		assert.Equal(t, []int64{20, 30}, []int64{first.used, second.used})
		require.Len(t, w.refused(), 1)
		assert.EqualValues(t, 20, w.refused()[0].Amount, "what the second had no room for")
	})
}
