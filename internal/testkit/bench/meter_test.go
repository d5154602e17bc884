package bench

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"net/http"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/meter/redisstore"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// subscribers returns a fake whose customers are on a plan with a limit on "calls" that they will not reach.
func subscribers(tb testing.TB, n int, opts ...unibeetest.Option) (server *unibeetest.Server, ids []string) {
	tb.Helper()
	server = unibeetest.NewServer(opts...)
	tb.Cleanup(server.Close)
	ctx, client := tb.Context(), server.Client()
	applied, err := catalog.Apply(ctx, client, catalog.Catalog{
		Metrics: []catalog.Metric{{Code: "calls", AggregationType: unibee.AggregateSum, AggregationProperty: "n"}},
		Plans: []catalog.Plan{{
			Key: "pro", Name: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1, Limits: map[string]int64{"calls": 1e12},
			Features: []string{"exports", "sso"},
		}},
	})
	require.NoError(tb, err)
	for i := range n {
		ids = append(ids, fmt.Sprint("user-", i))
		user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: ids[i] + "@example.com", ExternalUserID: ids[i]})
		require.NoError(tb, err)
		server.SetCard(user.ID, unibeetest.CardSucceeds)
		_, err = client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: applied.PlanIDs["pro"], GatewayID: new(int64(unibeetest.CardGatewayID))})
		require.NoError(tb, err)
	}
	return server, ids
}

// warm returns a meter that knows the customers and has no background work due, and a use by each of them in turn.
func warm(b *testing.B, client *unibee.Client, ids []string, opts ...meter.Option) (use func()) {
	b.Helper()
	ctx := b.Context()
	m, err := meter.New(client, append(opts, meter.WithSendInterval(time.Hour), meter.WithMaxAge(time.Hour), meter.WithBudget(1e6))...)
	require.NoError(b, err)
	b.Cleanup(func() { _ = m.Close(ctx) }) // the context has ended by then, so it only stops
	next := 0
	use = func() {
		if err := m.Use(ctx, ids[next%len(ids)], "calls", 1); err != nil {
			b.Fatal(err)
		}
		next++
	}
	for range ids {
		use()
	}
	// From now on they come in another order than that of the meter's memory. The ids lie side by side, as
	// close at hand as one that was just read from a request.
	ids = slices.Clone(ids)
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(ids), func(i, j int) { ids[i], ids[j] = ids[j], ids[i] })
	ids = strings.Fields(strings.Join(ids, " "))
	return use
}

// requestCounter is a log handler that counts a client's requests, and those that failed.
type requestCounter struct {
	slog.Handler
	all, failed atomic.Int64
}

func (*requestCounter) Enabled(context.Context, slog.Level) bool { return true }

func (c *requestCounter) Handle(_ context.Context, record slog.Record) error {
	c.all.Add(1)
	for attr := range record.Attrs {
		if attr.Key == "ok" && !attr.Value.Bool() {
			c.failed.Add(1)
		}
	}
	return nil
}

// This is a test because only a test can have a simulated clock. It runs with the benchmarks.
func TestMeterThroughASimulatedMinute(t *testing.T) {
	if flag.Lookup("test.bench").Value.String() == "" {
		t.Skip("runs in make bench")
	}
	const customers, callers, perSecond, seconds = 1000, 100, 10_000, 60
	synctest.Test(t, func(t *testing.T) {
		server, ids := subscribers(t, customers, unibeetest.InMemory(), unibeetest.WithRateLimit(50))
		ctx, requests := t.Context(), &requestCounter{Handler: slog.DiscardHandler}
		checkout := server.Client(unibee.WithMaxRetries(0))
		var err error
		for i := 0; i <= 50 && err == nil; i++ {
			_, err = checkout.Users.GetByExternalID(ctx, ids[0])
		}
		require.ErrorIs(t, err, unibee.ErrRateLimited, "the limit is in force")
		time.Sleep(time.Second)
		m, err := meter.New(server.Client(unibee.WithLogger(slog.New(requests))))
		require.NoError(t, err)
		for _, id := range ids {
			_, err := m.Access(ctx, id)
			require.NoError(t, err)
		}
		time.Sleep(time.Second)
		requests.all.Store(0)

		var work sync.WaitGroup
		start := time.Now()
		for caller := range callers {
			work.Go(func() {
				for i := range perSecond * seconds / callers {
					if err := m.Use(ctx, ids[(caller+i*callers)%customers], "calls", 1); err != nil {
						t.Error(err)
						return
					}
					time.Sleep(time.Second * callers / perSecond)
				}
			})
		}
		for range 20 * seconds {
			_, err := checkout.Users.GetByExternalID(ctx, ids[0])
			require.NoError(t, err)
			time.Sleep(time.Second / 20)
		}
		work.Wait()
		require.Equal(t, seconds*time.Second, time.Since(start), "no caller had to wait")
		during := requests.all.Load()
		require.NoError(t, m.Close(ctx))
		closing := time.Since(start) - seconds*time.Second

		counted, total := map[int64]int{}, 0
		for event, err := range server.Client().Usage.All(ctx, unibee.ListUsageParams{}) {
			require.NoError(t, err)
			counted[event.UserID] += int(event.AggregationPropertyInt)
		}
		require.Len(t, counted, customers)
		for _, sum := range counted {
			require.Equal(t, perSecond*seconds/customers, sum)
			total += sum
		}
		require.Zero(t, requests.failed.Load())
		fmt.Printf("%s\t%d uses counted\t%d requests in the minute\t%d refused (target 0)\t%.0f s to close\t%.0f x-the-ceiling (target 600)\n",
			t.Name(), total, during, requests.failed.Load(), closing.Seconds(), float64(total)/seconds/(50.0/3))
	})
}

func BenchmarkMeterUseInMemory(b *testing.B) {
	server, ids := subscribers(b, 1)
	ctx, client, events := b.Context(), server.Client(), 0
	use := warm(b, client, ids)
	const uses = 1000 // for each direct call, so that the turns take a like time
	metered, direct := compare(b, 30, 20, func() {
		for range uses {
			use()
		}
	}, func() {
		events++
		_, err := client.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: ids[0]})
		require.NoError(b, errors.Join(err, client.Usage.Record(ctx, unibee.RecordUsageRequest{
			ExternalUserID: ids[0], MetricCode: "calls", ExternalEventID: fmt.Sprint(events), AggregationValue: new(int64(1)),
		})))
	})
	b.ReportMetric(float64(metered)/uses, "ns/use")
	b.ReportMetric(float64(direct.Microseconds()), "µs/direct")
	atMost(b, testing.AllocsPerRun(1000, use), 0, "allocs/use")
	atLeast(b, float64(direct)*uses/float64(metered), 100, "x-as-fast(target:100)")
}

func BenchmarkMeterFeatureCheckInMemory(b *testing.B) {
	server, ids := subscribers(b, 1)
	ctx := b.Context()
	m, err := meter.New(server.Client(), meter.WithSendInterval(time.Hour), meter.WithMaxAge(time.Hour))
	require.NoError(b, err)
	b.Cleanup(func() { _ = m.Close(ctx) })
	use := func() {
		if err := m.Use(ctx, ids[0], "calls", 1); err != nil {
			b.Fatal(err)
		}
	}
	use()

	b.Run("Has", func(b *testing.B) {
		has, counted := compare(b, 31, 20_000, func() {
			if has, err := m.Has(ctx, ids[0], "sso"); !has {
				b.Fatal(err)
			}
		}, use)
		b.ReportMetric(float64(has), "ns")
		atMost(b, float64(has)/float64(counted), 5, "x-a-use")
	})
	b.Run("Access", func(b *testing.B) {
		access, counted := compare(b, 31, 5000, func() {
			if access, err := m.Access(ctx, ids[0]); !access.Has("sso") {
				b.Fatal(err)
			}
		}, use)
		b.ReportMetric(float64(access), "ns")
		atMost(b, float64(access)/float64(counted), 57, "x-a-use") // a tenth of what it takes to decode the answer
	})
}

// commandCounter is a hook that counts the commands that are sent with its context.
type commandCounter struct {
	ctx  context.Context
	sent int
}

func (*commandCounter) DialHook(next redis.DialHook) redis.DialHook { return next }

func (*commandCounter) ProcessPipelineHook(next redis.ProcessPipelineHook) redis.ProcessPipelineHook {
	return next
}

func (c *commandCounter) ProcessHook(next redis.ProcessHook) redis.ProcessHook {
	return func(ctx context.Context, cmd redis.Cmder) error {
		if ctx == c.ctx {
			c.sent++
		}
		return next(ctx, cmd)
	}
}

func BenchmarkMeterUseOnRedis(b *testing.B) {
	node, err := redistest.Start()
	require.NoError(b, err)
	b.Cleanup(node.Stop)
	server, ids := subscribers(b, 100, unibeetest.InMemory())
	rdb, commands := node.Client(b, redis.UniversalOptions{}), &commandCounter{ctx: b.Context()}
	rdb.AddHook(commands)
	use := warm(b, server.Client(), ids, meter.WithStore(redisstore.New(rdb)))

	commands.sent = 0
	for range ids {
		use()
	}
	trips := float64(commands.sent) / float64(len(ids))
	metered, bare := compare(b, 50, 200, use, func() { require.NoError(b, rdb.IncrBy(b.Context(), "bare", 1).Err()) })
	atMost(b, trips, 1, "round-trips/use")
	b.ReportMetric(float64(metered)/1000, "µs/use")
	atMost(b, float64(metered)/float64(bare), 3, "x-INCRBY(target:2)")
}

func heap() float64 {
	runtime.GC()
	runtime.GC() // which empties the pools
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

func BenchmarkMeterWithTenTimesTheCustomers(b *testing.B) {
	// Every customer gets the first one's answer, under their own id, so that no fake is on the heap.
	server, first := subscribers(b, 1, unibeetest.InMemory())
	var answer, metrics unibee.Response
	_, err := server.Client().Subscriptions.Access(b.Context(), unibee.UserUsageParams{ExternalUserID: first[0]}, unibee.WithResponse(&answer))
	require.NoError(b, err)
	_, err = server.Client().Metrics.GetByCode(b.Context(), "calls", unibee.WithResponse(&metrics))
	require.NoError(b, err)
	client := inMemory(b, func(req *http.Request) []byte {
		if id := req.URL.Query().Get("externalUserId"); id != "" {
			return bytes.ReplaceAll(answer.Body, []byte(first[0]), []byte(id))
		}
		return metrics.Body
	})
	warm(b, client, first) // what the first use sets up is not the customers' memory

	var uses [2]func()
	var sizes [2]float64
	for i, customers := range []int{1000, 10_000} {
		ids := make([]string, customers)
		for n := range ids {
			ids[n] = fmt.Sprint("user-", n)
		}
		before := heap()
		uses[i] = warm(b, client, ids)
		sizes[i] = heap() - before
	}
	small, large := compare(b, 30, 50_000, uses[0], uses[1])
	b.ReportMetric(float64(large), "ns/use")
	b.ReportMetric(sizes[1]/10_000, "B/customer")
	atMost(b, sizes[1]/sizes[0], 12, "x-memory(target:12)")
	atMost(b, float64(large)/float64(small), 4, "x-time(target:2)")
}
