package bench

import (
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"runtime"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

// plans serves a list of the given size, made of copies of a recorded plan with their own ids.
func plans(b *testing.B, total int, delay time.Duration) *unibee.Client {
	b.Helper()
	var recorded struct {
		Data struct{ Plans []json.RawMessage }
	}
	require.NoError(b, json.Unmarshal(recordings.PlanPage, &recorded))
	plan := recorded.Data.Plans[0]
	id := regexp.MustCompile(`"plan":\{"id":(\d+)`).FindSubmatchIndex(plan)
	require.NotNil(b, id)

	return inMemory(b, withProducts(func(req *http.Request) []byte {
		time.Sleep(delay)
		page, _ := strconv.Atoi(req.FormValue("page")) // absent for the first
		count, _ := strconv.Atoi(req.FormValue("count"))
		body := fmt.Appendf(make([]byte, 0, count*(len(plan)+10)+100), `{"code":0,"data":{"total":%d,"plans":[`, total)
		for i := page * count; i < min((page+1)*count, total); i++ {
			if i > page*count {
				body = append(body, ',')
			}
			body = append(strconv.AppendInt(append(body, plan[:id[2]]...), int64(i), 10), plan[id[3]:]...)
		}
		return append(body, "]}}"...)
	}))
}

// walk reads all plans, checks their order, and calls atEnd while the walk still holds its memory.
func walk(b *testing.B, client *unibee.Client, total, prefetch int, atEnd func()) {
	b.Helper()
	next := 0
	for detail, err := range client.Plans.All(b.Context(), unibee.ListPlansParams{}, unibee.WithPrefetch(prefetch)) {
		if err != nil || detail.Plan.ID != int64(next) {
			b.Fatalf("at plan %d: %v", next, err)
		}
		if next++; next == total && atEnd != nil {
			atEnd()
		}
	}
	require.Equal(b, total, next)
}

func BenchmarkPrefetch(b *testing.B) {
	const total = 5000
	client := plans(b, total, 20*time.Millisecond)

	ahead, serial := compare(b, 3, 1, func() { walk(b, client, total, 8, nil) }, func() { walk(b, client, total, 0, nil) })

	b.ReportMetric(float64(ahead.Milliseconds()), "prefetch-ms")
	b.ReportMetric(float64(serial.Milliseconds()), "serial-ms")
	atLeast(b, float64(serial)/float64(ahead), 3, "x-faster")
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

func BenchmarkLongWalks(b *testing.B) {
	held := map[int]float64{}
	walkOf := func(total int) func() {
		client := plans(b, total, 0)
		return func() {
			before := liveHeap()
			walk(b, client, total, 0, func() { held[total] = liveHeap() - before })
		}
	}

	short, long := compare(b, 3, 1, walkOf(100_000), walkOf(1_000_000))

	b.ReportMetric(short.Seconds(), "100k-s")
	b.ReportMetric(long.Seconds(), "1M-s")
	b.ReportMetric(held[100_000]/1e6, "100k-MB")
	atMost(b, float64(long)/float64(short), 25, "x-time") // linear is 10, and quadratic 100
	atMost(b, held[1_000_000]/1e6, 50, "1M-MB")           // a Go map of a million ids takes up to 40
}
