package bench

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

// plainGet is the call that someone would write by hand: no timeout, retry or limit.
func plainGet[T any](ctx context.Context, client *http.Client, url string) (*T, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	req.Header.Set("Authorization", "Bearer bench-key")
	resp, err := client.Do(req)
	if err != nil {
		return nil, err
	}
	body, err := io.ReadAll(resp.Body)
	if err := errors.Join(err, resp.Body.Close()); err != nil {
		return nil, err
	}
	var envelope struct {
		Code int `json:"code"`
		Data T   `json:"data"`
	}
	return &envelope.Data, json.Unmarshal(body, &envelope)
}

// withProducts adds the answer to the question that a list of plans asks on the side.
func withProducts(plans memory) memory {
	products := []byte(`{"code":0,"data":{"products":[{"id":0,"productName":"Default","status":1}],"total":1}}`)
	return func(req *http.Request) []byte {
		if req.URL.Path == "/merchant/product/list" {
			return products
		}
		return plans(req)
	}
}

func BenchmarkList100Plans(b *testing.B) {
	recorded := withProducts(func(*http.Request) []byte { return recordings.PlanPage })
	client, plainClient := inMemory(b, recorded), &http.Client{Transport: recorded}
	var page *unibee.Page[unibee.PlanDetail]
	var result *gen.PlanListResult
	var err, plainErr error
	list := func() { page, err = client.Plans.List(b.Context(), unibee.ListPlansParams{}) }
	plain := func() {
		result, plainErr = plainGet[gen.PlanListResult](b.Context(), plainClient, memoryURL+"/merchant/plan/list")
	}

	ours, theirs := compare(b, 21, 100, list, plain)

	require.NoError(b, errors.Join(err, plainErr))
	require.Len(b, page.Items, 100)
	require.Equal(b, result.Plans, page.Items)
	b.ReportMetric(float64(ours.Microseconds()), "µs")
	b.ReportMetric(float64(theirs.Microseconds()), "plain-µs")
	b.ReportMetric(testing.AllocsPerRun(20, plain), "plain-allocs")
	atLeast(b, float64(theirs)/float64(ours), 1.4, "x-faster")
	atMost(b, testing.AllocsPerRun(20, list), 999, "allocs")
}

// loopback serves one small reply over TCP, and counts connections.
func loopback(b *testing.B) (url string, client *unibee.Client, conns *atomic.Int64) {
	b.Helper()
	conns = new(atomic.Int64)
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_, _ = io.WriteString(w, `{"code":0,"message":"","data":{"plan":{"plan":{"id":1,"planName":"Pro","amount":2900,"currency":"USD"}}},`+
			`"redirect":"","requestId":"req20261220RBvle8KUMauAqsl"}`)
	}))
	server.Config.ConnContext = func(ctx context.Context, _ net.Conn) context.Context {
		conns.Add(1)
		return ctx
	}
	server.Start()
	b.Cleanup(server.Close)
	client, err := unibee.NewClient("bench-key", unibee.WithBaseURL(server.URL))
	require.NoError(b, err)
	return server.URL, client, conns
}

func BenchmarkSmallCall(b *testing.B) {
	url, client, _ := loopback(b)
	plainClient, ctx := &http.Client{Transport: &http.Transport{}}, b.Context()

	ours, theirs := compare(b, 501, 50, func() {
		if detail, err := client.Plans.Get(ctx, 1); err != nil || detail.Plan.Amount != 2900 {
			b.Fatal(detail, err)
		}
	}, func() {
		if result, err := plainGet[gen.PlanDetailResult](ctx, plainClient, url+"/merchant/plan/detail?planId=1"); err != nil || result.Plan.Plan.Amount != 2900 {
			b.Fatal(result, err)
		}
	})

	b.ReportMetric(float64(ours)/1e3, "µs")
	b.ReportMetric(float64(theirs)/1e3, "plain-µs")
	atMost(b, float64(ours)/float64(theirs), 1.5, "x-plain")
}

func BenchmarkSmallCallsFrom64Goroutines(b *testing.B) {
	const goroutines, callsEach = 64, 500
	_, client, conns := loopback(b)
	for b.Loop() {
		var running sync.WaitGroup
		for range goroutines {
			running.Go(func() {
				for range callsEach {
					if _, err := client.Plans.Get(b.Context(), 1); err != nil {
						b.Error(err)
						return
					}
				}
			})
		}
		running.Wait()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(b.N*goroutines*callsEach), "calls")
	atMost(b, float64(conns.Load()), 2*goroutines, "connections") // net/http dials ahead while others are busy
}
