package redisstore_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/meter/redisstore"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// The tests of package meter hold this store to the same suite as the one in memory. These are about Redis itself.

var servers []redistest.Server

func TestMain(m *testing.M) { os.Exit(redistest.Main(m, &servers)) }

func eachServer(t *testing.T, test func(*testing.T, redistest.Server)) {
	for _, server := range servers {
		t.Run(server.Name, func(t *testing.T) { test(t, server) })
	}
}

// line is the network between a client and Redis.
type line struct {
	scripts     atomic.Int64 // how many calls of scripts have been sent
	dropReplies atomic.Int64 // how many of the next will lose their replies
	cut         atomic.Bool
	frozen      sync.RWMutex // locked while no reply comes
}

func (l *line) options() redis.UniversalOptions {
	return redis.UniversalOptions{Dialer: func(ctx context.Context, network, addr string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(ctx, network, addr)
		if err != nil {
			return nil, err
		}
		return &tapped{Conn: conn, line: l}, nil
	}}
}

type tapped struct {
	net.Conn
	line *line
	drop bool
}

func (c *tapped) Write(p []byte) (int, error) {
	if c.line.cut.Load() {
		return 0, io.ErrClosedPipe
	}
	if bytes.Contains(p, []byte("evalsha")) {
		c.line.scripts.Add(1)
		c.drop = c.line.dropReplies.Add(-1) >= 0
	}
	return c.Conn.Write(p)
}

func (c *tapped) Read(p []byte) (int, error) {
	n, err := c.Conn.Read(p)
	c.line.frozen.RLock()
	defer c.line.frozen.RUnlock()
	if c.drop {
		_ = c.Close()
		return 0, io.EOF
	}
	return n, err
}

func open(t *testing.T, table meter.Table, room int64) meter.Use {
	t.Helper()
	later := time.Now().Add(time.Hour)
	saved, err := table.Save(t.Context(), meter.Change{Name: "a", New: "1", Rooms: map[string]int64{"m": room}, Fresh: later, Keep: time.Hour})
	require.NoError(t, err)
	require.True(t, saved)
	return meter.Use{Name: "a", Metric: "m", Amount: 1, FreshAt: time.Now(), Due: later}
}

func unsent(t *testing.T, table meter.Table) int64 {
	t.Helper()
	entry, err := table.Load(t.Context(), "a")
	require.NoError(t, err)
	return entry.Unsent["m"]
}

func TestAScriptThatTheClientSendsAgainTakesEffectOnce(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		var l line
		table := redisstore.New(server.Client(t, l.options())).Table("t")
		use := open(t, table, 3)
		for i, want := range []meter.Verdict{meter.Allowed, meter.Allowed, meter.Allowed, meter.OverLimit} {
			drops, before := int64(min(i, 2)), l.scripts.Load()
			l.dropReplies.Store(drops)
			verdict, err := table.Add(t.Context(), use)
			require.NoError(t, err)
			assert.Equal(t, want, verdict)
			assert.Equal(t, 1+drops, l.scripts.Load()-before)
		}
		assert.EqualValues(t, 3, unsent(t, table))

		l.dropReplies.Store(1)
		saved, err := table.Save(t.Context(), meter.Change{Name: "a", Old: "1", New: "2", Settled: map[string]int64{"m": 1}, Due: use.Due})
		require.NoError(t, err)
		assert.True(t, saved)
		assert.EqualValues(t, 2, unsent(t, table))
	})
}

func TestALimitIsExactAcrossClientsThatLoseReplies(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		var l line
		tables := []meter.Table{redisstore.New(server.Client(t, l.options())).Table("t"), redisstore.New(server.Client(t, l.options())).Table("t")}
		use := open(t, tables[0], 100)
		_, err := tables[0].Add(t.Context(), use) // which loads the script
		require.NoError(t, err)
		l.dropReplies.Store(3)
		var allowed atomic.Int64
		var callers sync.WaitGroup
		for i := range 16 {
			callers.Go(func() {
				for range 10 {
					if verdict, err := tables[i%2].Add(t.Context(), use); assert.NoError(t, err) && verdict == meter.Allowed {
						allowed.Add(1)
					}
				}
			})
		}
		callers.Wait()
		assert.EqualValues(t, 99, allowed.Load())
		assert.EqualValues(t, 100, unsent(t, tables[0]))
	})
}

func TestOnlyWhatHasNoUnsentUsageExpires(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		rdb := server.Client(t, redis.UniversalOptions{})
		table, ctx := redisstore.New(rdb).Table("t"), t.Context()
		expires := func() bool { return rdb.TTL(ctx, "unibee-meter:v1:{t}:entry:a").Val() > 0 }
		use := open(t, table, 10)
		assert.True(t, expires())
		_, err := table.Add(ctx, use)
		require.NoError(t, err)
		assert.False(t, expires())
		for i, change := range []meter.Change{{Due: use.Due}, {Settled: map[string]int64{"m": 1}}} {
			change.Name, change.Old, change.New, change.Keep = "a", fmt.Sprint(i+1), fmt.Sprint(i+2), time.Hour
			_, err = table.Save(ctx, change)
			require.NoError(t, err)
			assert.Equal(t, change.Due.IsZero(), expires())
		}
	})
}

func TestUseFailsAndSaysWhyWhileRedisIsDown(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		var l line
		fake := newAccount(t)
		m := start(t, fake.Client(), server.Client(t, l.options()))
		require.NoError(t, m.Use(t.Context(), "user-1", "calls", 1))

		l.cut.Store(true)
		err := m.Use(t.Context(), "user-1", "calls", 1)
		require.ErrorContains(t, err, "the store failed: counting in Redis")
		require.ErrorIs(t, err, io.ErrClosedPipe)
		require.ErrorIs(t, m.Flush(t.Context()), io.ErrClosedPipe)

		l.cut.Store(false)
		require.NoError(t, m.Close(t.Context()))
		assert.Len(t, events(t, fake), 1)

		require.ErrorContains(t, start(t, fake.Client(), nil).Use(t.Context(), "user-1", "calls", 1), "the client is nil")
	})
}

// The line stays frozen until the calls have returned, so one that ignored its context would hang.
func TestEveryCallEndsWithItsContextWhileRedisIsFrozen(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		var l line
		fake, rdb := newAccount(t), server.Client(t, l.options())
		m := start(t, fake.Client(), rdb)
		require.NoError(t, m.Use(t.Context(), "user-1", "calls", 1))

		l.frozen.Lock()
		for _, call := range []func(context.Context) error{
			func(ctx context.Context) error {
				err := m.Use(ctx, "user-1", "calls", 10)
				assert.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
				return err
			},
			func(ctx context.Context) error { _, err := m.Has(ctx, "user-1", "sso"); return err },
			func(ctx context.Context) error { _, err := m.Stats(ctx); return err },
			m.Flush,
			m.Close,
		} {
			ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
			err := call(ctx)
			cancel()
			assert.ErrorIs(t, err, context.DeadlineExceeded) //nolint:testifylint // Redis must be thawed below
		}
		l.frozen.Unlock()

		require.NoError(t, m.Close(t.Context()))
		var sum int64
		for _, amount := range events(t, fake) {
			sum += amount
		}
		assert.Contains(t, []int64{1, 11}, sum)
	})
}

func TestAfterALossNothingIsAddedOrSavedInTheOldEpoch(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		ctx, table := t.Context(), redisstore.New(server.Client(t, redis.UniversalOptions{})).Table("t")
		use := open(t, table, 10)
		restore, epochs := server.Snapshot(t), map[string]bool{}
		for range 3 { // the same snapshot each time
			entry, err := table.Load(ctx, "a")
			require.NoError(t, err)
			epochs[entry.Epoch] = true
			change := meter.Change{Name: "a", Old: "1", New: "2", Epoch: entry.Epoch, Rooms: map[string]int64{"m": 10}, Fresh: use.Due}
			try := func(want meter.Verdict) {
				saved, err := table.Save(ctx, change)
				require.NoError(t, err)
				verdict, err := table.Add(ctx, use)
				require.NoError(t, err)
				assert.Equal(t, want, verdict)
				assert.Equal(t, want == meter.Allowed, saved)
			}
			try(meter.Allowed)
			restore()
			try(meter.Ask)
		}
		assert.Len(t, epochs, 3)
	})
}

// newAccount has user-1 on a plan that allows 100 calls.
func newAccount(t *testing.T) *unibeetest.Server {
	t.Helper()
	fake := unibeetest.NewServer(unibeetest.InMemory())
	t.Cleanup(fake.Close)
	ctx, client := t.Context(), fake.Client()
	metric, err := client.Metrics.Create(ctx, unibee.CreateMetricRequest{Code: "calls", MetricName: "Calls", AggregationType: unibee.AggregateSum, AggregationProperty: "n"})
	require.NoError(t, err)
	plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 1000, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 100}},
	})
	require.NoError(t, err)
	require.NoError(t, client.Plans.Activate(ctx, plan.ID))
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "user@example.com", ExternalUserID: "user-1"})
	require.NoError(t, err)
	fake.SetCard(user.ID, unibeetest.CardSucceeds)
	_, err = client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: plan.ID, GatewayID: new(int64(unibeetest.CardGatewayID))})
	require.NoError(t, err)
	return fake
}

func start(t *testing.T, client *unibee.Client, rdb redis.UniversalClient, opts ...meter.Option) *meter.Meter {
	t.Helper()
	m, err := meter.New(client, append(opts, meter.WithStore(redisstore.New(rdb)), meter.WithLogger(slog.New(slog.DiscardHandler)))...)
	require.NoError(t, err)
	t.Cleanup(func() { _ = m.Close(t.Context()) })
	return m
}

// events has the amount of each event by its id.
func events(t *testing.T, fake *unibeetest.Server) map[string]int64 {
	t.Helper()
	amounts := map[string]int64{}
	for event, err := range fake.Client().Usage.All(t.Context(), unibee.ListUsageParams{}) {
		require.NoError(t, err)
		amounts[event.ExternalEventID] = event.AggregationPropertyInt
	}
	return amounts
}
