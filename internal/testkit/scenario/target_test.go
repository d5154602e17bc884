package scenario

import (
	"bytes"
	"crypto/rand"
	"errors"
	"flag"
	"fmt"
	"io"
	"iter"
	"maps"
	"net/http"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

var live = flag.Bool("live", false, "run against UNIBEE_BASE_URL with UNIBEE_API_KEY, and leave test data there")

func TestMain(m *testing.M) {
	flag.Parse()
	if *live {
		if err := checkLiveTarget(os.Getenv("UNIBEE_BASE_URL"), os.Getenv("UNIBEE_API_KEY")); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(2)
		}
		os.Exit(m.Run())
	}
	// Offline, every scenario runs on the fake of each build.
	code := m.Run()
	build, buildOptions = "January 2026", []unibeetest.Option{unibeetest.January2026()}
	os.Exit(max(code, m.Run()))
}

// The build that the fake imitates in this run.
var (
	build        = "v1.8.0"
	buildOptions []unibeetest.Option
)

func checkLiveTarget(baseURL, key string) error {
	u, err := url.Parse(strings.TrimSpace(baseURL))
	switch {
	case strings.TrimSpace(baseURL) == "" || strings.TrimSpace(key) == "":
		return errors.New("set UNIBEE_BASE_URL and UNIBEE_API_KEY to a sandbox or self-hosted account")
	case err != nil || u.Hostname() == "":
		return errors.New("UNIBEE_BASE_URL is not an absolute URL")
	case strings.EqualFold("https://"+strings.TrimRight(u.Hostname(), "."), unibee.ProductionURL):
		return errors.New("UNIBEE_BASE_URL is the production server, and these tests write data")
	}
	return nil
}

func TestLiveRunRefusesProductionHoweverItIsSpelled(t *testing.T) {
	for _, baseURL := range []string{
		unibee.ProductionURL, unibee.ProductionURL + "/", " HTTP://API.UniBee.dev:443/x ", "https://api.unibee.dev.", "https://a@api.unibee.dev",
	} {
		require.ErrorContains(t, checkLiveTarget(baseURL, "key"), "production", baseURL)
	}
	require.ErrorContains(t, checkLiveTarget("", "key"), "set UNIBEE_BASE_URL")
	require.ErrorContains(t, checkLiveTarget(unibee.SandboxURL, ""), "UNIBEE_API_KEY")
	assert.NoError(t, checkLiveTarget(unibee.SandboxURL, "key"))
}

// target is the server under test. Names carry a tag, so that runs on one account do not meet.
type target struct {
	*unibee.Client
	url, key, tag string
	fake          *unibeetest.Server // nil in a live run
}

func newTarget(t *testing.T) *target {
	t.Helper()
	tg := &target{url: os.Getenv("UNIBEE_BASE_URL"), key: os.Getenv("UNIBEE_API_KEY"), tag: strings.ToLower(rand.Text()[:8])}
	if !*live {
		server := unibeetest.NewServer(buildOptions...)
		t.Cleanup(server.Close)
		t.Log("on the fake of", build)
		tg.url, tg.key, tg.fake = server.URL, unibeetest.APIKey, server
	}

	watcher := &driftWatcher{next: http.DefaultTransport, found: map[string]bool{}}
	t.Cleanup(func() {
		for _, line := range slices.Sorted(maps.Keys(watcher.found)) {
			if watcher.found[line] {
				t.Log("drift (new field):", line) // harmless; make update-spec adds it
			} else {
				t.Error("drift:", line)
			}
		}
	})
	var err error
	tg.Client, err = unibee.NewClient(tg.key, unibee.WithBaseURL(tg.url), unibee.WithHTTPClient(&http.Client{Transport: watcher}))
	require.NoError(t, err)
	return tg
}

// overflowedLimit is no drift: the client reads such a limit, and some scenarios leave one in the account.
var overflowedLimit = regexp.MustCompile(`(metricLimit|TotalLimit|metricId): integer doesn't match the format "int64"`)

// driftWatcher checks every JSON reply against the spec.
type driftWatcher struct {
	next http.RoundTripper

	mu    sync.Mutex
	found map[string]bool // true if the problem is only a field that the spec lacks
}

func (w *driftWatcher) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := w.next.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	body, err := io.ReadAll(resp.Body)
	if err := errors.Join(err, resp.Body.Close()); err != nil {
		return nil, err
	}
	resp.Body = io.NopCloser(bytes.NewReader(body))

	path := req.URL.Path[max(strings.LastIndex(req.URL.Path, "/merchant/"), 0):]
	// The spec has neither files nor the test clock.
	if value, err := contract.Decode(body); err == nil && contract.Lookup(path) != nil {
		w.mu.Lock()
		defer w.mu.Unlock()
		for _, problem := range contract.Check(contract.Lookup(path).Reply, value) {
			if !overflowedLimit.MatchString(problem.String()) {
				w.found[path+": "+problem.String()] = problem.Unknown
			}
		}
	}
	return resp, nil
}

func TestDriftIsReportedWithEndpointAndField(t *testing.T) {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Stub("/merchant/plan/detail", func(unibeetest.Request) (any, error) {
		return map[string]any{"plan": map[string]any{"plan": map[string]any{"amount": "29.00", "badge": "new"}}}, nil
	})
	watcher := &driftWatcher{next: http.DefaultTransport, found: map[string]bool{}}

	_, err := server.Client(unibee.WithHTTPClient(&http.Client{Transport: watcher})).Plans.Get(t.Context(), 1)

	require.Error(t, err)
	assert.Equal(t, map[string]bool{
		"/merchant/plan/detail: data.plan.plan.amount: value must be an integer":  false,
		"/merchant/plan/detail: data.plan.plan.badge: the spec has no such field": true,
	}, watcher.found)
}

// ok unwraps a result, as in ok(client.Plans.Get(ctx, id))(t).
func ok[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		require.NoError(t, err)
		return value
	}
}

func collect[T any](t *testing.T, seq iter.Seq2[T, error]) []T {
	t.Helper()
	var items []T
	for item, err := range seq {
		require.NoError(t, err)
		items = append(items, item)
	}
	return items
}

// plan makes a monthly USD plan from what the request leaves open.
func (tg *target) plan(t *testing.T, req unibee.CreatePlanRequest) *unibee.Plan {
	t.Helper()
	req.PlanName, req.Currency = req.PlanName+" "+tg.tag, "USD"
	if req.Type != unibee.PlanOnetime {
		req.IntervalUnit, req.IntervalCount = unibee.Month, 1
	}
	return ok(tg.Plans.Create(t.Context(), req))(t)
}

func (tg *target) activePlan(t *testing.T, req unibee.CreatePlanRequest) *unibee.Plan {
	t.Helper()
	plan := tg.plan(t, req)
	require.NoError(t, tg.Plans.Activate(t.Context(), plan.ID))
	return plan
}

func (tg *target) seatMetric(t *testing.T) *unibee.Metric {
	t.Helper()
	return ok(tg.Metrics.Create(t.Context(), unibee.CreateMetricRequest{
		Code: "seats_" + rand.Text(), MetricName: "Seats", AggregationType: unibee.AggregateSum, AggregationProperty: "n",
	}))(t)
}
