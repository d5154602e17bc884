package meter_test

import (
	"bytes"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
)

func TestAStoreThatComesBackEmptyRepeatsNoEventID(t *testing.T) {
	eachRedis(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.startWith(only(recordPath, slow(0, time.Second)))
		for range 3 {
			p.mustUse("a", "calls", 30)
			time.Sleep(5500 * time.Millisecond) // the batch is counted, and its reply is on its way
			w.emptyStore()
			time.Sleep(time.Second)
		}
		assert.EqualValues(t, 90, w.counted(sub, "calls"))
		p.hasLeft("a", 10)
	})
}

func TestAfterRedisFallsBackAllNewUsageIsCountedAndNothingTwice(t *testing.T) {
	const second = time.Second
	// A customer uses 10 at 0 s, and 3 more just before the snapshot. Their batch goes out at 5 s, and its reply comes at 7 s.
	for name, c := range map[string]struct {
		snapshotAt, lostFor time.Duration
		want                int64 // beside the new usage; 100 are used just after the snapshot
	}{
		"nothing had been sent":          {1 * second, 1 * second, 13},
		"a batch was in flight":          {1 * second, 5 * second, 113},
		"a batch had been counted":       {1 * second, 9 * second, 113},
		"the snapshot has an open batch": {6 * second, 0 * second, 13},
		"and the next had been counted":  {6 * second, 20 * second, 113},
	} {
		t.Run(name, func(t *testing.T) {
			eachRedis(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.startWith(only(recordPath, slow(0, 2*second)))
				p.mustUse("a", "tokens", 10)
				time.Sleep(c.snapshotAt)
				p.mustUse("a", "tokens", 3)
				restore := w.snapshot()
				p.mustUse("a", "tokens", 100)
				time.Sleep(c.lostFor)

				restore()
				p.mustUse("a", "tokens", 1000)
				p.flush()
				assert.Equal(t, c.want+1000, w.counted(sub, "tokens"))

				restore()
				p.mustUse("a", "tokens", 10_000)
				p.flush()
				assert.Equal(t, c.want+11_000, w.counted(sub, "tokens"), "after the same snapshot again")
				assert.Empty(t, w.refused())
			})
		})
	}
}

// Each use is a bit of its own, so the events show which were counted, and whether any was counted twice.
func TestWheneverRedisFallsBackWhatCameAfterIsCountedOnce(t *testing.T) {
	for seed := range *seeds {
		eachRedis(t, func(t *testing.T, w *world) {
			dice := rand.New(rand.NewPCG(seed, 1))
			sub, opts := w.customer("a"), []meter.Option{meter.WithSendInterval(time.Second)}
			processes := []*process{w.startWith(slow(0, 300*time.Millisecond), opts...), w.startWith(slow(200*time.Millisecond, 0), opts...)}
			var restore func()
			var sinceSnapshot, mayBeLost, all int64
			for bit := range 40 {
				switch {
				case dice.IntN(4) != 0:
				case restore == nil:
					restore, sinceSnapshot = w.snapshot(), 0
				default:
					restore()
					restore, mayBeLost = nil, mayBeLost|sinceSnapshot
				}
				processes[dice.IntN(2)].mustUse("a", "tokens", 1<<bit)
				sinceSnapshot, all = sinceSnapshot|1<<bit, all|1<<bit
				time.Sleep(time.Duration(dice.IntN(900)) * time.Millisecond)
			}
			processes[0].flush()

			var counted int64
			for event, err := range w.client.Usage.All(t.Context(), unibee.ListUsageParams{UserIDs: []int64{sub.UserID}}) {
				require.NoError(t, err)
				assert.Zero(t, counted&event.AggregationPropertyInt, "seed %d", seed)
				counted |= event.AggregationPropertyInt
			}
			assert.Equal(t, all, counted|mayBeLost, "seed %d", seed)
		})
	}
}

func TestAfterRedisFallsBackALimitCountsWhatRedisHasForgotten(t *testing.T) {
	eachRedis(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start()
		p.mustUse("a", "calls", 10)
		restore := w.snapshot()
		p.mustUse("a", "calls", 70)
		p.flush()
		restore()

		require.ErrorIs(t, p.use("a", "calls", 21), unibee.ErrUsageLimit)
		p.mustUse("a", "calls", 20)
		p.flush()
		assert.EqualValues(t, 100, w.counted(sub, "calls"))
		p.hasLeft("a", 0)
	})
}

// UniBee refuses the repeat of a batch that filled the limit for the limit, so only its list of events can tell.
func TestRecoveryTakesAFewRequestsForEachCustomer(t *testing.T) {
	eachRedis(t, func(t *testing.T, w *world) {
		const customers = 30
		subs, p := w.crowd(customers), w.start(meter.WithSendInterval(time.Hour))
		p.useEach(customers, "calls", 100)
		p.useEach(customers, "tokens", 1)
		restore := w.snapshot()
		p.flush()
		for i := range 1000 {
			require.NoError(t, w.record(subs[0].UserID, "calls", fmt.Sprint(i), 0))
			time.Sleep(time.Second / 20)
		}
		restore()

		before := len(w.server.Requests())
		p.useEach(customers, "tokens", 2)
		p.flush()
		assert.LessOrEqual(t, len(w.requests(eventsPath)), 15, "the 11 pages are read once")
		assert.LessOrEqual(t, len(w.server.Requests())-before, 8*customers)
		calls, tokens := w.countedByUser("calls"), w.countedByUser("tokens")
		for _, sub := range subs {
			assert.EqualValues(t, 100, calls[sub.UserID])
			assert.EqualValues(t, 3, tokens[sub.UserID])
		}
	})
}

func TestAStoreWithNoEpochsThatFallsBackCountsNothingTwiceAndSaysWhatMayBeLost(t *testing.T) {
	inSharedMemory(t, func(t *testing.T, w *world) {
		var log bytes.Buffer
		sub, p := w.customer("a"), w.start(meter.WithAccountName("test"), meter.WithLogger(slog.New(slog.NewTextHandler(&log, nil))))
		table, ctx := w.store.Table(meter.NamedTable("test")), t.Context()
		p.mustUse("a", "tokens", 10)
		old := ok(table.Load(ctx, "a"))(t)
		p.flush()
		time.Sleep(time.Hour) // so that the event is not among the latest

		now := ok(table.Load(ctx, "a"))(t)
		require.True(t, ok(table.Save(ctx, meter.Change{
			Name: "a", Old: now.Version, New: old.Version, Data: old.Data,
			Rooms: map[string]int64{"tokens": meter.MaxUnsent}, Fresh: time.Now().Add(time.Minute),
		}))(t))
		p.mustUse("a", "tokens", 10) // as the old state had it
		p.mustUse("a", "tokens", 7)
		require.NoError(t, p.Close(ctx))
		assert.EqualValues(t, 17, w.counted(sub, "tokens"))
		assert.Regexp(t, `ERROR .*lost writes.* customer=a metric=tokens amount=10 `, log.String())
	})
}
