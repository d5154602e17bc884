package meter_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
)

func TestAllProcessesKeepToOneBudget(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		const customers = 6
		var mu sync.Mutex
		var times []time.Time
		note := func(req *http.Request, send sendFunc) (*http.Response, error) {
			mu.Lock()
			times = append(times, time.Now())
			mu.Unlock()
			return send(req)
		}
		opts := []meter.Option{meter.WithBudget(2), meter.WithMaxAge(2 * time.Second), meter.WithInactiveMaxAge(time.Second)}
		processes := []*process{w.start(opts...), w.start(opts...)}
		var subs []*unibee.Subscription
		for i := range customers {
			subs = append(subs, w.customer(fmt.Sprint(i)))
		}
		for second := range 21 {
			for i := range customers {
				processes[i%2].mustUse(fmt.Sprint(i), "tokens", 1)
				require.ErrorIs(t, processes[i%2].use(fmt.Sprint("free", i), "tokens", 1), unibee.ErrNoSubscription)
			}
			if second == 0 { // first loads come in a burst
				processes[0].tap(note)
				processes[1].tap(note)
			}
			time.Sleep(time.Second)
		}
		assert.NotEmpty(t, w.requests(recordPath), "the callers' requests leave the sender its share")
		processes[0].flush()
		for _, sub := range subs {
			assert.EqualValues(t, 21, w.counted(sub, "tokens"))
		}
		mu.Lock()
		defer mu.Unlock()
		slices.SortFunc(times, time.Time.Compare)
		for i := range len(times) - 12 {
			assert.GreaterOrEqual(t, times[i+12].Sub(times[i]), 5*time.Second, "ten requests, and the bursts of the callers")
		}
	})
}

func TestAJobThatWaitsLongForTheBudgetKeepsItsLease(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		p := w.start(meter.WithBudget(0.01), meter.WithMaxAge(time.Hour))
		subs := []*unibee.Subscription{w.customer("0"), w.customer("1"), w.customer("2")}
		for i := range subs {
			p.mustUse(fmt.Sprint(i), "calls", 7)
		}
		time.Sleep(510 * time.Second) // the three look-ups come first
		for _, sub := range subs {
			assert.EqualValues(t, 7, w.counted(sub, "calls"))
		}
	})
}

// every calls fn in the background until the test ends, each call in a goroutine of its own.
func every(t *testing.T, gap time.Duration, fn func(n int)) {
	var calls sync.WaitGroup
	t.Cleanup(calls.Wait)
	calls.Go(func() {
		for n := 0; t.Context().Err() == nil; n++ {
			calls.Go(func() { fn(n) })
			time.Sleep(gap)
		}
	})
}

func TestEveryCustomersUsageIsSentHoweverUnevenTheMachinesAre(t *testing.T) {
	const ms = time.Millisecond
	for _, c := range []struct{ delay, skew time.Duration }{{2 * ms, 0}, {60 * ms, 0}, {0, 5 * ms}, {0, -5 * ms}, {2 * ms, 5 * time.Second}, {2 * ms, -5 * time.Second}} {
		t.Run(fmt.Sprintf("%+v", c), func(t *testing.T) {
			inSharedMemory(t, func(t *testing.T, w *world) {
				const customers = 40
				subs, near := w.crowd(customers), w.start(meter.WithSendInterval(time.Second))
				w.store = skewed{w.store, c.skew}
				odd := w.start(meter.WithSendInterval(time.Second))
				odd.tapStore(func(ctx context.Context, _ string, call func(context.Context) error) error {
					time.Sleep(c.delay / 2)
					defer time.Sleep(c.delay / 2)
					return call(ctx)
				})
				near.useEach(customers, "tokens", 1)
				every(t, 10*ms, func(n int) { _ = near.use(fmt.Sprint(n%customers), "tokens", 1) }) // more than the budget can send
				time.Sleep(7 * time.Second)

				for i := range 20 {
					require.ErrorIs(t, odd.use(fmt.Sprint("stranger", i), "calls", 1), unibee.ErrNoSubscription)
				}
				before, start := w.countedByUser("tokens"), time.Now()
				requests := len(w.server.Requests())
				time.Sleep(15 * time.Second)
				assert.InDelta(t, 20, float64(len(w.server.Requests())-requests)/time.Since(start).Seconds(), 2)
				after := w.countedByUser("tokens")
				for i, sub := range subs {
					assert.Greater(t, after[sub.UserID], before[sub.UserID], "customer %d", i)
				}
			})
		})
	}
}

func TestAColdStartLeavesCheckoutItsRoomAndNoCallerWaitsLong(t *testing.T) {
	inSharedMemory(t, func(t *testing.T, w *world) {
		const customers = 200
		subs := w.crowd(customers)
		var mu sync.Mutex
		perSecond, allowed, busy := map[int64]int{}, map[int]int64{}, 0
		note := func(req *http.Request, send sendFunc) (*http.Response, error) {
			mu.Lock()
			perSecond[time.Now().Unix()]++
			mu.Unlock()
			return send(req)
		}
		processes := []*process{w.startWith(note, meter.WithAccountName("x")), w.startWith(note, meter.WithAccountName("x"))}

		var callers sync.WaitGroup
		for i := range customers {
			callers.Go(func() {
				for range 20 {
					start := time.Now()
					err := processes[i%2].use(fmt.Sprint(i), "tokens", 1)
					assert.LessOrEqual(t, time.Since(start), 2100*time.Millisecond)
					mu.Lock()
					if err == nil {
						allowed[i]++
					} else if assert.ErrorIs(t, err, meter.ErrBusy) {
						busy++
					}
					mu.Unlock()
					time.Sleep(time.Second)
				}
			})
		}
		callers.Wait()
		require.NoError(t, processes[0].Close(t.Context()))
		require.NoError(t, processes[1].Close(t.Context()))

		assert.Positive(t, busy)
		assert.Len(t, allowed, customers, "all have been let in within 20 seconds")
		assert.LessOrEqual(t, slices.Max(slices.Collect(maps.Values(perSecond))), 30, "of the hosted limit of 50")
		counted := w.countedByUser("tokens")
		for i, sub := range subs {
			assert.Equal(t, allowed[i], counted[sub.UserID])
		}
	})
}

func TestAStreamOfUnknownIDsHoldsUpNeitherSendingNorAWebhook(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		subs, p := w.crowd(30), w.start()
		p.useEach(30, "calls", 100)
		every(t, 5*time.Millisecond, func(n int) { _ = p.use(fmt.Sprint("stranger", n), "calls", 1) })
		time.Sleep(12 * time.Second)
		assert.Len(t, w.countedByUser("calls"), 30)
		assert.LessOrEqual(t, len(w.requests(readPath)), 30+12*14)

		var err error
		for i := 0; !errors.Is(err, meter.ErrBusy); i++ {
			err = p.use(fmt.Sprint("another", i), "calls", 1)
		}
		failure(t, err)
		require.ErrorIs(t, err, unibee.ErrRateLimited)
		w.takeEvents()
		w.upgrade(subs[0])
		w.observe(p)
		start := time.Now()
		p.mustUse("0", "calls", 900)
		assert.Zero(t, time.Since(start))
	})
}

func TestWithMaxWaitLetsCallersQueue(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		w.customer("a")
		p := w.start(meter.WithBudget(1), meter.WithMaxWait(time.Minute))
		var callers sync.WaitGroup
		for i := range 40 {
			callers.Go(func() { assert.ErrorIs(t, p.use(fmt.Sprint(i), "calls", 1), unibee.ErrNoSubscription) })
		}
		callers.Wait()
	})
}

func TestACustomerWhoPaysIsLetInOnTimeAmongManyWhoHaveNot(t *testing.T) {
	inSharedMemory(t, func(t *testing.T, w *world) {
		const free = 400 // asking about each every 5 seconds would take four times the budget
		w.crowd(60)
		byCreation := func(req *http.Request, send sendFunc) (*http.Response, error) { // the fake has no other order
			req.URL.RawQuery = strings.Replace(req.URL.RawQuery, "gmt_modify", "gmt_create", 1)
			return send(req)
		}
		processes := []*process{w.startWith(byCreation), w.startWith(byCreation)}
		processes[0].useEach(60, "tokens", 1)
		for i := range free {
			require.ErrorIs(t, processes[0].use(fmt.Sprint("free", i), "calls", 1), unibee.ErrNoSubscription)
		}
		every(t, time.Second/free, func(n int) {
			_, err := processes[n%2].Has(context.WithoutCancel(t.Context()), fmt.Sprint("free", n%free), "sso")
			assert.NoError(t, err)
		})
		every(t, time.Second/60, func(n int) { _ = processes[0].use(fmt.Sprint(n%60), "tokens", 1) })
		time.Sleep(6 * time.Second)

		for i := range 5 {
			payer := fmt.Sprint("free", 70*i)
			w.customer(payer)
			paid := time.Now()
			for processes[i%2].use(payer, "calls", 1) != nil {
				require.Less(t, time.Since(paid), 5*time.Second)
				time.Sleep(100 * time.Millisecond)
			}
			time.Sleep(700 * time.Millisecond)
		}
	})
}
