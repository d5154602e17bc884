package meter_test

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestFlushFailsWhileUsageCannotBeSentAndASecondCloseSendsIt(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start()
		p.mustUse("a", "calls", 7)
		p.tap(down)
		short, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		err := p.Flush(short)
		require.ErrorIs(t, err, context.DeadlineExceeded)
		require.ErrorIs(t, err, errCut)
		require.ErrorIs(t, p.Close(t.Context()), errCut, "it gives up, even with no deadline")

		p.tap(nil)
		require.ErrorIs(t, p.Flush(t.Context()), meter.ErrClosed)
		require.NoError(t, p.Close(t.Context()))
		require.NoError(t, p.Close(t.Context()))
		assert.EqualValues(t, 7, w.counted(sub, "calls"))
	})
}

func TestFlushEndsUnderTrafficAndCloseMissesNothing(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.startWith(slow(0, 30*time.Millisecond))
		var allowed atomic.Int64
		var callers sync.WaitGroup
		for range 4 {
			callers.Go(func() {
				err := p.use("a", "tokens", 1)
				for ; err == nil; err = p.use("a", "tokens", 1) {
					allowed.Add(1)
					time.Sleep(10 * time.Millisecond)
				}
				assert.ErrorIs(t, err, meter.ErrClosed)
			})
		}
		time.Sleep(200 * time.Millisecond)
		soFar := allowed.Load()
		p.flush()
		assert.GreaterOrEqual(t, w.counted(sub, "tokens"), max(soFar, 1))
		require.NoError(t, p.Close(t.Context()))
		callers.Wait()
		assert.Equal(t, allowed.Load(), w.counted(sub, "tokens"))
		_, err := p.Access(t.Context(), "a")
		require.ErrorIs(t, err, meter.ErrClosed)
	})
}

func TestCloseWaitsForAUseThatIsCounting(t *testing.T) {
	w := newWorld(t, meter.SharedMemory()) // outside a bubble, whose clock a wait for a mutex would stop
	sub, p := w.customer("a"), w.start()
	p.hasLeft("a", 100)
	closed := make(chan error, 1)
	p.tapStore(func(ctx context.Context, method string, call func(context.Context) error) error {
		if method == "Add" {
			go func() { closed <- p.Close(t.Context()) }()
			time.Sleep(50 * time.Millisecond)
		}
		return call(ctx)
	})
	p.mustUse("a", "calls", 7)
	require.NoError(t, <-closed)
	assert.EqualValues(t, 7, w.counted(sub, "calls"))
}

func TestStopLeavesTheRestToOthersAtOnce(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		const customers = 20
		subs, leaving := w.crowd(customers), w.startWith(only(recordPath, slow(0, 300*time.Millisecond)), meter.WithBudget(4))
		leaving.useEach(customers, "tokens", 7)
		time.Sleep(2 * time.Second)

		start := time.Now()
		require.NoError(t, leaving.Stop(t.Context()))
		assert.LessOrEqual(t, time.Since(start), 300*time.Millisecond)
		require.ErrorIs(t, leaving.use("0", "tokens", 1), meter.ErrClosed)
		require.NoError(t, leaving.Stop(t.Context()))
		require.Less(t, len(w.requests(recordPath)), customers/2)

		w.start()
		time.Sleep(4 * time.Second) // far less than a lease
		counted := w.countedByUser("tokens")
		for _, sub := range subs {
			assert.EqualValues(t, 7, counted[sub.UserID])
		}
	})
}

func TestInMemoryCloseAndStopListWhatWasNotSent(t *testing.T) {
	for name, end := range map[string]func(*meter.Meter, context.Context) error{"Close": (*meter.Meter).Close, "Stop": (*meter.Meter).Stop} {
		t.Run(name, func(t *testing.T) {
			inMemory(t, func(t *testing.T, w *world) {
				a, b, p := w.customer("a"), w.customer("b"), w.start()
				p.hasLeft("b", 100)
				p.mustUse("a", "tokens", 10)
				w.server.Inject(recordPath, unibeetest.DropReply)
				time.Sleep(5500 * time.Millisecond)
				p.tap(down)
				p.mustUse("a", "tokens", 5)
				p.mustUse("b", "calls", 7)

				err := end(p.Meter, t.Context())
				require.ErrorContains(t, err, `7 of "calls" for "b" (event meter-`)
				unsent, found := errors.AsType[*meter.UnsentError](err)
				require.True(t, found)
				var listed []string
				for _, u := range unsent.Usage {
					listed = append(listed, fmt.Sprint(u.Customer, " ", u.MetricCode, " ", u.Amount))
					if err := w.record(u.UserID, u.MetricCode, u.EventID, u.Amount); err != nil {
						require.ErrorIs(t, err, unibee.ErrAlreadyExists)
					}
				}
				assert.ElementsMatch(t, []string{"a tokens 10", "a tokens 5", "b calls 7"}, listed)

				p.tap(nil)
				require.NoError(t, p.Close(t.Context()))
				assert.EqualValues(t, 15, w.counted(a, "tokens"), "neither recording the list nor another Close counts any twice")
				assert.EqualValues(t, 7, w.counted(b, "calls"))
			})
		})
	}
}

func TestTheTextOfAnUnsentErrorHasABound(t *testing.T) {
	assert.ErrorContains(t, &meter.UnsentError{Usage: make([]meter.Unsent, 150)}, ", and 50 more")
}
