package paging_test

import (
	"context"
	"errors"
	"flag"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
	"pgregory.net/rapid"

	"github.com/unibeego/unibee-go/internal/paging"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "2026") // the command line can still override these
	_ = flag.Set("rapid.nofailfile", "true")
	goleak.VerifyTestMain(m)
}

// table is a list of rows behind an offset-paged endpoint.
type table struct {
	mu       sync.Mutex
	rows     []int
	requests int
	before   func(*table)            // runs ahead of each query
	after    func(*paging.Page[int]) // can spoil the answer
	maxCount int64
}

func rows(from, to int) []int {
	var ids []int
	for id := from; id < to; id++ {
		ids = append(ids, id)
	}
	return ids
}

func (tb *table) fetch(_ context.Context, page, count int64) (*paging.Page[int], error) {
	tb.mu.Lock()
	defer tb.mu.Unlock()
	if tb.requests++; tb.before != nil {
		tb.before(tb)
	}
	if tb.maxCount > 0 {
		count = min(count, tb.maxCount)
	}
	n := int64(len(tb.rows))
	result := &paging.Page[int]{Items: slices.Clone(tb.rows[min(page*count, n):min((page+1)*count, n)]), Total: n}
	if tb.after != nil {
		tb.after(result)
	}
	return result, nil
}

func (tb *table) walk(count int64) paging.Walk[int, int] {
	return paging.Walk[int, int]{Fetch: tb.fetch, Key: func(id int) int { return id }, Count: count}
}

func all(t *testing.T, walk paging.Walk[int, int]) iter.Seq2[int, error] {
	return paging.Sequence(func(yield func(int) bool) error { return walk.Run(t.Context(), yield) })
}

func collect(seq iter.Seq2[int, error]) (items []int, err error) {
	for item, err := range seq {
		if err != nil {
			return items, err
		}
		items = append(items, item)
	}
	return items, nil
}

func noTotal(page *paging.Page[int]) { page.Total = paging.NoTotal }

func TestAQuietListComesInOrderWithNoSpareRequest(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		n, count, start := rapid.IntRange(0, 200).Draw(rt, "n"), rapid.IntRange(1, 30).Draw(rt, "count"), rapid.IntRange(0, 3).Draw(rt, "start")
		tb := &table{rows: rows(0, n)}
		walk := tb.walk(int64(count))
		walk.Page, walk.Prefetch = int64(start), rapid.IntRange(0, 8).Draw(rt, "prefetch")
		seq := all(t, walk)
		require.Zero(rt, tb.requests, "it is lazy")

		for loop := 1; loop <= 2; loop++ {
			got, err := collect(seq)
			require.NoError(rt, err)
			require.Equal(rt, rows(start*count, n), got)
			require.Equal(rt, loop*max((n+count-1)/count-start, 1), tb.requests)
		}
	})
}

// The promise of docs/pagination.md: with one kind of disturbance, every row that is there
// throughout comes once, or the walk says that it is incomplete.
func TestNoRowIsMissedInSilence(t *testing.T) {
	for _, kind := range []string{"ties", "added", "removed", "ties and added", "ties and removed"} {
		t.Run(kind, func(t *testing.T) {
			completed, walks := 0, 0
			rapid.Check(t, func(rt *rapid.T) {
				n, random := rapid.IntRange(1, 2500).Draw(rt, "n"), rand.New(rand.NewPCG(rapid.Uint64().Draw(rt, "seed"), 0))
				changes, next, gone := rapid.IntRange(1, 10).Draw(rt, "changes"), n, map[int]bool{}
				tb := &table{rows: rows(0, n), before: func(tb *table) {
					if kind[:4] == "ties" {
						for tied := range slices.Chunk(tb.rows, 7) {
							random.Shuffle(len(tied), func(i, j int) { tied[i], tied[j] = tied[j], tied[i] })
						}
					}
					if changes == 0 || random.IntN(2) == 0 || len(tb.rows) == 1 {
						return
					}
					changes--
					switch at := random.IntN(len(tb.rows)); kind[len(kind)-4:] {
					case "dded":
						tb.rows, next = slices.Insert(tb.rows, at, next), next+1
					case "oved":
						gone[tb.rows[at]] = true
						tb.rows = slices.Delete(tb.rows, at, at+1)
					}
				}}
				walk := tb.walk(int64(rapid.IntRange(5, 200).Draw(rt, "count")))
				walk.Prefetch = rapid.SampledFrom([]int{0, 0, 4}).Draw(rt, "prefetch")

				got, err := collect(all(t, walk))

				seen := map[int]bool{}
				for _, id := range got {
					if seen[id] {
						rt.Fatalf("row %d came twice", id)
					}
					seen[id] = true
				}
				if walks++; err != nil {
					require.ErrorIs(rt, err, paging.ErrIncomplete)
					return
				}
				completed++
				for id := range n {
					if !seen[id] && !gone[id] {
						rt.Fatalf("row %d was missed", id)
					}
				}
			})
			assert.Greater(t, completed*10, walks*9, "giving up is the exception")
		})
	}
}

func TestAddedRowsDoNotStandInForMissedOnes(t *testing.T) {
	for _, newestFirst := range []bool{false, true} {
		completed := 0
		for seed := range uint64(40) {
			random, next := rand.New(rand.NewPCG(seed, 0)), 2500
			tb := &table{rows: rows(0, 2500), before: func(tb *table) {
				tb.rows, next = append(tb.rows, next), next+1
				slices.Sort(tb.rows)
				for tied := range slices.Chunk(tb.rows, 7) {
					random.Shuffle(len(tied), func(i, j int) { tied[i], tied[j] = tied[j], tied[i] })
				}
				if newestFirst {
					slices.Reverse(tb.rows)
				}
			}}

			got, err := collect(all(t, tb.walk(100)))

			if err == nil {
				completed++
				slices.Sort(got)
				require.Equal(t, 2499, got[2499], "seed %d: a row was missed", seed)
			}
		}
		assert.Equal(t, 40, completed)
	}
}

func TestABusyListTakesOneMoreRequest(t *testing.T) {
	next := 20_000
	tb := &table{rows: rows(0, next), before: func(tb *table) { tb.rows, next = slices.Insert(tb.rows, 0, next), next+1 }}

	got, err := collect(all(t, tb.walk(100)))

	require.NoError(t, err)
	assert.Len(t, got, len(tb.rows))
	assert.Equal(t, 203+1, tb.requests, "each new row pushes an old one onto the next page")
}

func TestPagesAnsweredOutOfOrderDoNotLookLikeARemoval(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		next := 20_000
		tb := &table{rows: rows(0, next), before: func(tb *table) { tb.rows, next = slices.Insert(tb.rows, 0, next), next+1 }}
		walk := tb.walk(100)
		walk.Prefetch, walk.Fetch = 8, func(ctx context.Context, page, count int64) (*paging.Page[int], error) {
			time.Sleep(time.Duration(page*7919%1009) * time.Millisecond)
			return tb.fetch(ctx, page, count)
		}

		got, err := collect(all(t, walk))

		require.NoError(t, err)
		slices.Sort(got)
		assert.Equal(t, rows(0, 20_000), got[:20_000])
	})
}

func TestRemovingEachRowAsItComesReachesThemAll(t *testing.T) {
	for _, prefetch := range []int{0, 4} {
		tb, got := &table{rows: rows(0, 5000)}, []int{}
		walk := tb.walk(100)
		walk.Prefetch = prefetch

		for id, err := range all(t, walk) {
			require.NoError(t, err)
			got = append(got, id)
			tb.mu.Lock()
			at, _ := slices.BinarySearch(tb.rows, id)
			tb.rows = slices.Delete(tb.rows, at, at+1)
			tb.mu.Unlock()
		}

		slices.Sort(got)
		assert.Equal(t, rows(0, 5000), got)
	}
}

func TestWalksOverListsThatMisbehave(t *testing.T) {
	grow := func(tb *table) { tb.rows = append(tb.rows, rows(len(tb.rows), len(tb.rows)+10)...) }
	for name, tt := range map[string]struct {
		table    *table
		complete bool
	}{
		"the server caps the page size": {&table{maxCount: 3}, true},
		"there is no total":             {&table{after: noTotal}, true},
		"the total is left out":         {&table{after: func(p *paging.Page[int]) { p.Total = 0 }}, true},
		"one database error is hidden": {&table{before: func(tb *table) {
			if tb.rows = rows(0, 25); tb.requests == 2 {
				tb.rows = nil
			}
		}}, true},
		"the database stays down": {&table{before: func(tb *table) {
			if tb.requests > 1 {
				tb.rows = nil
			}
		}}, false},
		"the total is too high":         {&table{after: func(p *paging.Page[int]) { p.Total++ }}, false},
		"the page number is ignored":    {&table{after: func(p *paging.Page[int]) { p.Items = rows(0, 10) }}, false},
		"the same, with no total":       {&table{after: func(p *paging.Page[int]) { p.Items, p.Total = rows(0, 10), paging.NoTotal }}, false},
		"the same, with a huge total":   {&table{after: func(p *paging.Page[int]) { p.Items, p.Total = rows(0, 10), math.MaxInt64 }}, false},
		"it grows as fast as it's read": {&table{before: grow}, false},
		"the same growth, no total":     {&table{before: grow, after: noTotal}, false},
	} {
		t.Run(name, func(t *testing.T) {
			tt.table.rows = rows(0, 25)

			got, err := collect(all(t, tt.table.walk(10)))

			if tt.complete {
				require.NoError(t, err)
				assert.Equal(t, rows(0, 25), got)
			} else {
				assert.ErrorIs(t, err, paging.ErrIncomplete)
			}
		})
	}
}

func TestAFailedPageEndsTheWalkAfterTheItemsBeforeIt(t *testing.T) {
	for _, prefetch := range []int{0, 8} {
		tb, broken := &table{rows: rows(0, 100)}, errors.New("broken")
		walk := tb.walk(10)
		walk.Prefetch, walk.Fetch = prefetch, func(ctx context.Context, page, count int64) (*paging.Page[int], error) {
			if page == 3 {
				return nil, broken
			}
			return tb.fetch(ctx, page, count)
		}

		got, err := collect(all(t, walk))

		require.ErrorIs(t, err, broken)
		assert.Equal(t, rows(0, 30), got)
	}
}

func TestPrefetchIsBoundedAndEndsWithTheLoop(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		tb := &table{rows: rows(0, 1000)}
		var inFlight, started atomic.Int64
		walk := tb.walk(10)
		walk.Prefetch, walk.Fetch = 8, func(ctx context.Context, page, count int64) (*paging.Page[int], error) {
			started.Add(1)
			inFlight.Add(1)
			defer inFlight.Add(-1)
			if page > 1 {
				<-ctx.Done()
				time.Sleep(time.Second) // slow to give up
			}
			return tb.fetch(ctx, page, count)
		}

		for id, err := range all(t, walk) {
			require.NoError(t, err)
			if id == 10 {
				break
			}
		}

		assert.Zero(t, inFlight.Load())
		assert.Equal(t, int64(2+8), started.Load())
	})
}
