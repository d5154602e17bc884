package meter_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee/meter"
)

func TestATableGivesEachVerdict(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		table, now := w.store.Table("t"), time.Now()
		rooms := map[string]int64{"ten": 10, "none": meter.NoRoom, "zero": 0, "any": meter.MaxUnsent}
		require.True(t, ok(table.Save(t.Context(), meter.Change{Name: "a}{", New: "1", Rooms: rooms, Fresh: now.Add(time.Millisecond)}))(t))

		for i, step := range []struct {
			name, metric string
			amount       int64
			late         time.Duration
			want         meter.Verdict
		}{
			{"A}{", "ten", 1, 0, meter.Ask},
			{"a}{", "other", 1, 0, meter.Ask},
			{"a}{", "ten", 1, time.Millisecond, meter.Ask},
			{"a}{", "none", 1, 0, meter.NoSubscription},
			{"a}{", "zero", 1, 0, meter.OverLimit},
			{"a}{", "ten", meter.MaxUnsent + 1, 0, meter.OverLimit},
			{"a}{", "ten", 9, 0, meter.Allowed},
			{"a}{", "ten", 2, 0, meter.OverLimit},
			{"a}{", "ten", 1, 0, meter.Allowed},
			{"a}{", "any", meter.MaxUnsent - 1, 0, meter.Allowed},
			{"a}{", "any", 2, 0, meter.Overflow},
			{"a}{", "any", 1, 0, meter.Allowed},
		} {
			use := meter.Use{Name: step.name, Metric: step.metric, Amount: step.amount, FreshAt: now.Add(step.late), Due: now.Add(time.Duration(i) * time.Second)}
			assert.Equal(t, step.want, ok(table.Add(t.Context(), use))(t), "%+v", step)
		}
		entry := ok(table.Load(t.Context(), "a}{"))(t)
		assert.Equal(t, "1", entry.Version)
		assert.Equal(t, map[string]int64{"ten": 10, "any": meter.MaxUnsent}, entry.Unsent)
		assert.Equal(t, 6*time.Second, entry.Due.Sub(now), "the first use that was allowed queued it")
		assert.Empty(t, ok(w.store.Table("u").Load(t.Context(), "a}{"))(t).Version)
	})
}

func TestATableSavesOnlyOverTheVersionThatWasLoadedAndKeepsUnsentUsageQueued(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		table, ctx, later := w.store.Table("t"), t.Context(), time.Now().Add(time.Hour)
		save := func(change meter.Change) bool {
			change.Name, change.Fresh, change.Data = "a", later, []byte("data "+change.New)
			return ok(table.Save(ctx, change))(t)
		}
		add := func() meter.Verdict {
			return ok(table.Add(ctx, meter.Use{Name: "a", Metric: "m", Amount: meter.MaxUnsent, FreshAt: time.Now(), Due: later}))(t)
		}
		assert.False(t, save(meter.Change{Old: "0", New: "1"}))
		assert.True(t, save(meter.Change{New: "1", Rooms: map[string]int64{"m": meter.MaxUnsent}}))
		assert.False(t, save(meter.Change{New: "2"}))
		assert.Equal(t, meter.Allowed, add())
		assert.False(t, save(meter.Change{Old: "1", New: "3"}))
		assert.False(t, save(meter.Change{Old: "1", New: "4", Settled: map[string]int64{"m": 1}}))
		assert.True(t, save(meter.Change{Old: "1", New: "5", Settled: map[string]int64{"m": 1}, Due: later}))

		entry := ok(table.Load(ctx, "a"))(t)
		assert.Equal(t, "data 5", string(entry.Data))
		assert.Equal(t, map[string]int64{"m": meter.MaxUnsent - 1}, entry.Unsent)
		assert.Equal(t, meter.Ask, add(), "the rooms are replaced")

		assert.True(t, save(meter.Change{Old: "5", New: "6", Settled: entry.Unsent}))
		entry = ok(table.Load(ctx, "a"))(t)
		assert.Empty(t, entry.Unsent)
		assert.Zero(t, entry.Due)
		assert.Empty(t, ok(table.Queue(ctx, 0))(t))
	})
}

func TestATablesQueueIsInOrder(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		table, now := w.store.Table("t"), time.Now()
		for _, change := range []meter.Change{
			{Name: "a", New: "1", Due: now}, {Name: "b", New: "1", Due: now.Add(2 * time.Second)},
			{Name: "c", New: "1", Due: now.Add(time.Second)}, {Name: "a", Old: "1", New: "2", Due: now.Add(time.Hour)},
		} {
			require.True(t, ok(table.Save(t.Context(), change))(t))
		}
		for limit, want := range map[int]string{0: "c1s b2s a1h0m0s ", 1: "c1s ", 9: "c1s b2s a1h0m0s "} {
			got := ""
			for _, queued := range ok(table.Queue(t.Context(), limit))(t) {
				got += queued.Name + queued.Due.Sub(now).String() + " "
			}
			assert.Equal(t, want, got)
		}
	})
}
