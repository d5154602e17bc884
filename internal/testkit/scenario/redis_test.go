package scenario

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os/exec"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/internal/testkit/repo"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/meter/redisstore"
)

// subscribers returns the external ids of three new subscribers of a plan, and their subscriptions.
func (tg *target) subscribers(t *testing.T, plan *unibee.Plan) (customers, subscriptions []string) {
	t.Helper()
	for i := range 3 {
		id := fmt.Sprint("metered", i, tg.tag)
		user := ok(tg.Users.Create(t.Context(), unibee.CreateUserRequest{Email: id + "@example.com", ExternalUserID: id}))(t)
		customers, subscriptions = append(customers, id), append(subscriptions, tg.subscribe(t, user, plan))
	}
	settle()
	return customers, subscriptions
}

// meterOn returns a meter whose Redis client connects to wherever addr then points.
func (tg *target) meterOn(t *testing.T, addr func() string, interval time.Duration) *meter.Meter {
	t.Helper()
	rdb := redis.NewClient(&redis.Options{Dialer: func(ctx context.Context, network, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, network, addr())
	}})
	m := ok(meter.New(tg.Client, meter.WithStore(redisstore.New(rdb)), meter.WithSendInterval(interval)))(t)
	t.Cleanup(func() {
		_ = m.Stop(context.Background()) // which the test has mostly done
		assert.NoError(t, rdb.Close())
	})
	return m
}

func TestWhenRedisFailsOverToALaggingReplicaAllLaterUsageIsInvoiced(t *testing.T) {
	redistest.NeedReal(t)
	for _, sameProcess := range []bool{true, false} {
		tg, ctx, pair := newTarget(t), t.Context(), redistest.StartPair(t)
		metric, plan := tg.pricedMetric(t, unibee.AggregateSum)
		customers, subscriptions := tg.subscribers(t, plan)
		var addr atomic.Pointer[string]
		addr.Store(&pair.Primary.Addrs[0])
		m := tg.meterOn(t, func() string { return *addr.Load() }, time.Hour)
		use := func(units int) {
			for i := range units * len(customers) {
				require.NoError(t, m.Use(ctx, customers[i%len(customers)], metric.Code, 1))
			}
		}

		use(1) // which the replica has, as unsent
		pair.Lag(t)
		for range 5 { // of which it has nothing
			use(200)
			require.NoError(t, m.Flush(ctx))
		}
		use(30) // which is lost with the primary
		if !sameProcess {
			require.NoError(t, m.Stop(ctx))
		}
		pair.FailOver(t)
		addr.Store(&pair.Replica.Addrs[0])
		if !sameProcess {
			m = tg.meterOn(t, func() string { return *addr.Load() }, time.Hour)
		}
		use(300)
		require.NoError(t, m.Flush(ctx))
		use(400)
		require.NoError(t, m.Close(ctx))

		for _, id := range subscriptions {
			end := ok(tg.Subscriptions.Get(ctx, id))(t).Subscription.CurrentPeriodEnd
			tg.moveClock(t, id, end-day)
			assert.Equal(t, plan.Amount+1701*100, ok(tg.Subscriptions.OpenInvoice(ctx, id))(t).TotalAmount)
		}
	}
}

// firstMeter is the first release that stored a meter's state.
const firstMeter = "5c4c4cf0ceb9f7cfdc5c9a815e08a0d151b8ce90"

func TestTwoReleasesShareOneRedisInARollingDeploy(t *testing.T) {
	redistest.NeedReal(t)
	tg, ctx, program, server := newTarget(t), t.Context(), repo.BuildAt(t, firstMeter, "testdata/released"), ok(redistest.Start())(t)
	t.Cleanup(server.Stop)
	const limit = 500
	metric := tg.seatMetric(t)
	customers, _ := tg.subscribers(t, tg.activePlan(t, unibee.CreatePlanRequest{
		PlanName: "Limited", Amount: 900, MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: limit}},
	}))
	released := func(end string) (allowed int, err error) {
		cmd := exec.CommandContext(ctx, program, append([]string{tg.url, tg.key, server.Addrs[0], metric.Code, end}, customers...)...)
		cmd.Stderr = t.Output()
		output, err := cmd.Output()
		if err != nil {
			return 0, err
		}
		return strconv.Atoi(string(output))
	}
	counted := func() (sum int) {
		for _, event := range collect(t, tg.Usage.All(ctx, unibee.ListUsageParams{MetricIDs: []int64{metric.ID}})) {
			sum += int(event.AggregationPropertyInt)
		}
		return sum
	}

	left := ok(released("crash"))(t)
	require.Equal(t, 200*len(customers), left)
	require.Zero(t, counted())
	m := tg.meterOn(t, func() string { return server.Addrs[0] }, 100*time.Millisecond)
	require.NoError(t, m.Flush(ctx))
	require.Equal(t, left, counted(), "what the old release left in Redis")

	var byOld, byNew int
	oldEnded := make(chan error, 1)
	go func() {
		var err error
		byOld, err = released("close")
		oldEnded <- err
	}()
	eventually(t, "the old release to start", func() bool { return counted() > left })
	for i := range limit * len(customers) {
		if err := m.Use(ctx, customers[i%len(customers)], metric.Code, 1); !errors.Is(err, unibee.ErrUsageLimit) {
			require.NoError(t, err)
			byNew++
		}
		time.Sleep(time.Millisecond)
	}
	require.NoError(t, errors.Join(<-oldEnded, m.Close(ctx)))

	assert.Positive(t, byNew)
	assert.Equal(t, limit*len(customers), left+byOld+byNew)
	assert.Equal(t, limit*len(customers), counted())
}
