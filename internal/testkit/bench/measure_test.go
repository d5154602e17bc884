package bench

import (
	"bytes"
	"io"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

// compare runs the two in turns, so that a busy machine slows both, and returns the median time of each.
// A turn is long enough to pay for its own garbage collection.
func compare(b *testing.B, turns, callsPerTurn int, first, second func()) (time.Duration, time.Duration) {
	b.Helper()
	var times [2][]time.Duration
	for b.Loop() {
		for range turns {
			for i, fn := range []func(){first, second} {
				start := time.Now()
				for range callsPerTurn {
					fn()
				}
				times[i] = append(times[i], time.Since(start)/time.Duration(callsPerTurn))
			}
		}
	}
	median := func(all []time.Duration) time.Duration { return slices.Sorted(slices.Values(all))[len(all)/2] }
	b.ReportMetric(0, "ns/op") // hides the time of a whole round, which means nothing
	return median(times[0]), median(times[1])
}

func atLeast(b *testing.B, got, target float64, unit string) {
	b.Helper()
	if b.ReportMetric(got, unit); got < target {
		b.Errorf("%.3g %s is under the target of %v", got, unit, target)
	}
}

func atMost(b *testing.B, got, target float64, unit string) {
	b.Helper()
	if b.ReportMetric(got, unit); got > target {
		b.Errorf("%.3g %s is over the target of %v", got, unit, target)
	}
}

// memory is a transport that answers with what the function returns.
type memory func(*http.Request) []byte

func (m memory) RoundTrip(req *http.Request) (*http.Response, error) {
	body := m(req)
	return &http.Response{StatusCode: http.StatusOK, ContentLength: int64(len(body)), Body: io.NopCloser(bytes.NewReader(body))}, nil
}

const memoryURL = "http://bench.invalid"

func inMemory(b *testing.B, m memory) *unibee.Client {
	b.Helper()
	client, err := unibee.NewClient("bench-key", unibee.WithBaseURL(memoryURL), unibee.WithHTTPClient(&http.Client{Transport: m}))
	require.NoError(b, err)
	return client
}
