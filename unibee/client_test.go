package unibee_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

func TestNewClientNamesWhatIsWrong(t *testing.T) {
	for want, opt := range map[string]unibee.Option{
		"absolute http or https URL":    unibee.WithBaseURL("billing.example.com"),
		"must not have credentials":     unibee.WithBaseURL("https://me:" + testKey + "@billing.example.com"),
		"a query or a fragment":         unibee.WithBaseURL("https://billing.example.com/?x=1"),
		"the client is nil":             unibee.WithHTTPClient(nil),
		"WithMaxRetries: -1":            unibee.WithMaxRetries(-1),
		"WithTimeout: -1s":              unibee.WithTimeout(-time.Second),
		"is not a header name":          unibee.WithHeader("X Trace", "1"),
		"sets Authorization itself":     unibee.WithHeader("authorization", "Bearer other"),
		"has a line break":              unibee.WithHeader("X-Trace", "1\r\nX-Admin: yes"),
		"WithRateLimit: 0":              unibee.WithRateLimit(0),
		"WithRateLimit: NaN":            unibee.WithRateLimit(math.NaN()),
		"WithPrefetch: 65":              unibee.WithPrefetch(65),
		"WithMaxResponseBytes: 0":       unibee.WithMaxResponseBytes(0),
		"pass it to a call":             unibee.WithResponse(new(unibee.Response)),
		"WithResponse: the pointer is ": unibee.WithResponse(nil),
	} {
		_, err := unibee.NewClient(testKey, opt)
		require.ErrorContains(t, err, want)
		assert.NotContains(t, err.Error(), testKey)
	}
	for key, want := range map[string]string{"": "is empty", " \n": "is empty", "Bearer " + testKey: "has a space", testKey + "\u200b": "non-ASCII"} {
		_, err := unibee.NewClient(key)
		require.ErrorContains(t, err, want)
		assert.NotContains(t, err.Error(), testKey)
	}
}

func TestRequestsGoToTheBaseURLWithTheTrimmedKey(t *testing.T) {
	for base, want := range map[string]string{
		"":                                     "https://api.unibee.dev/merchant/plan/list",
		unibee.SandboxURL:                      "https://api-sandbox.unibee.top/merchant/plan/list",
		"http://billing.example.com:8088/":     "http://billing.example.com:8088/merchant/plan/list",
		" https://example.com/uni%20bee/api/ ": "https://example.com/uni%20bee/api/merchant/plan/list",
	} {
		var got *http.Request
		opts := []unibee.Option{nil, through(func(req *http.Request) (*http.Response, error) {
			got = req
			return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(emptyList))}, nil
		})}
		if base != "" {
			opts = append(opts, unibee.WithBaseURL(base))
		}
		client, err := unibee.NewClient("\ufeff "+testKey+"\r\n", opts...)
		require.NoError(t, err)

		require.NoError(t, errOf(client.Plans.List(t.Context(), oneProduct)))

		assert.Equal(t, want+"?productIds%5B%5D=0", got.URL.String())
		assert.Equal(t, "Bearer "+testKey, got.Header.Get("Authorization"))
		deadline, ok := got.Context().Deadline()
		assert.True(t, ok && time.Until(deadline) <= time.Minute, "there is a default timeout")
	}
}

func TestAllFourteenPlanFiltersAreSent(t *testing.T) {
	var got url.Values
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		got = r.URL.Query()
		memnet.Answer(http.StatusOK, emptyList)(w, r)
	})

	require.NoError(t, errOf(client.Plans.List(t.Context(), unibee.ListPlansParams{
		PlanIDs: []int64{1, 1 << 40}, ProductIDs: []int64{0}, Type: []unibee.PlanType{unibee.PlanAddon, unibee.PlanOnetime},
		Status: []unibee.PlanStatus{unibee.PlanActive}, PublishStatus: unibee.PlanPublished, Currency: "USD",
		IntervalUnits: []unibee.IntervalUnit{unibee.Month, unibee.Year}, IntervalCounts: []int64{1}, BillingIntervalMin: "P1M",
		SearchKey: "a&count=1 #é+;", SortField: "plan_name", SortType: unibee.Ascending, Page: 2, Count: 50,
	})))

	assert.Equal(t, url.Values{
		"planIds[]": {"1", "1099511627776"}, "productIds[]": {"0"}, "type[]": {"2", "3"}, "status[]": {"2"}, "publishStatus": {"2"},
		"currency": {"USD"}, "intervalUnits[]": {"month", "year"}, "intervalCounts[]": {"1"}, "billingIntervalMin": {"P1M"},
		"searchKey": {"a&count=1 #é+;"}, "sortField": {"plan_name"}, "sortType": {"asc"}, "page": {"2"}, "count": {"50"},
	}, got)
}

func TestEditSendsExactlyWhatWasSet(t *testing.T) {
	server := fake(t)
	client := server.Client()
	plan, err := client.Plans.Create(t.Context(), proPlan)
	require.NoError(t, err)

	require.NoError(t, errOf(client.Plans.Edit(t.Context(), unibee.EditPlanRequest{
		PlanID: plan.ID, Description: new(""), Amount: new(int64(0)), AddonIDs: []int64{}, Metadata: map[string]any{}, MetricLimits: []unibee.PlanLimit{},
	})))

	want := fmt.Sprintf(`{"planId":%d,"description":"","amount":0,"addonIds":[],"metadata":{},"metricLimits":[]}`, plan.ID)
	assert.JSONEq(t, want, string(server.Requests()[1].Body))
}

func TestARequestThatCannotBeEncodedIsNotSent(t *testing.T) {
	server := fake(t)
	for field, req := range map[string]unibee.CreatePlanRequest{
		"planName": {PlanName: "caf\xe9"},
		"metadata": {Metadata: map[string]any{"ratio": math.NaN()}},
	} {
		_, err := server.Client().Plans.Create(t.Context(), req)
		require.ErrorContains(t, err, field)
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
	}
	assert.Empty(t, server.Requests())
}

func TestACallsOptionsDoNotOutliveIt(t *testing.T) {
	server := fake(t)
	client := server.Client(unibee.WithHeader("X-Team", "billing"))

	require.NoError(t, errOf(client.Gateways.List(t.Context(), unibee.WithHeader("X-Team", "other"), unibee.WithHeader("X-Trace", "1"))))
	require.NoError(t, errOf(client.Gateways.List(t.Context())))

	first, second := server.Requests()[0].Header, server.Requests()[1].Header
	assert.Equal(t, []string{"other", "1", "billing", ""}, []string{first.Get("X-Team"), first.Get("X-Trace"), second.Get("X-Team"), second.Get("X-Trace")})
	require.ErrorContains(t, errOf(client.Gateways.List(t.Context(), unibee.WithTimeout(-1))), "WithTimeout")
	assert.ErrorContains(t, errOf(collect(client.Plans.All(t.Context(), unibee.ListPlansParams{}, unibee.WithPrefetch(-1)))), "WithPrefetch")
}

func TestWithResponseGivesTheRawReply(t *testing.T) {
	for status, body := range map[int]string{
		http.StatusOK:         `{"code":0,"data":{"plan":{"plan":{"id":1,"badge":"new"}}},"requestId":"req1"}`,
		http.StatusBadRequest: `{"code":51,"message":"plan not found","requestId":"req1"}`,
	} {
		client := serve(t, memnet.Answer(status, body))
		var resp unibee.Response

		_, _ = client.Plans.Get(t.Context(), 1, unibee.WithResponse(&resp))
		_, _ = serve(t, memnet.Answer(status, strings.Repeat("x", len(body)))).Plans.Get(t.Context(), 1) // reuses the buffer

		assert.Equal(t, status, resp.StatusCode)
		assert.Equal(t, "req1", resp.RequestID)
		assert.Equal(t, body, string(resp.Body))
	}
}

func TestTheKeyIsNeverShown(t *testing.T) {
	var log bytes.Buffer
	logger := unibee.WithLogger(slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug})))
	params := unibee.ListPlansParams{SearchKey: "customer@example.com"}
	var shown []string
	synctest.Test(t, func(t *testing.T) {
		for _, client := range []*unibee.Client{
			serve(t, memnet.Answer(http.StatusUnauthorized, `{"code":61,"message":"invalid token `+testKey+`","requestId":"`+testKey+`"}`), logger),
			serve(t, memnet.Answer(http.StatusBadGateway, strings.Repeat("x", 140)+"Authorization: Bearer "+testKey+strings.Repeat("y", 100)), logger),
			serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{"total":"`+testKey+`"}}`), logger),
			serve(t, nil, logger, through(func(r *http.Request) (*http.Response, error) { return nil, fmt.Errorf("refused %v", r.Header) })),
		} {
			_, err := client.Plans.List(t.Context(), params)
			require.Error(t, err)
			for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q"} {
				shown = append(shown, fmt.Sprintf(verb, err), fmt.Sprintf(verb, client), fmt.Sprintf(verb, client.Plans), fmt.Sprintf(verb, client.API))
			}
		}
	})

	assert.Contains(t, log.String(), `level=WARN msg="unibee request failed, retrying" method=GET path=/merchant/plan/list attempt=1 status=502`)
	for _, text := range append(shown, log.String()) {
		assert.NotContains(t, text, testKey[:8])
		assert.NotContains(t, text, "customer")
	}
}

func TestTheKeyFollowsNoRedirectToAnotherOrigin(t *testing.T) {
	var reached atomic.Int64
	other := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { reached.Add(1) }))
	defer other.Close()
	home := httptest.NewServer(http.RedirectHandler(other.URL, http.StatusTemporaryRedirect)) // same host, another port
	defer home.Close()
	callers := &http.Client{}
	defer callers.CloseIdleConnections()

	for _, opt := range []unibee.Option{nil, unibee.WithHTTPClient(callers)} {
		client, err := unibee.NewClient(testKey, unibee.WithBaseURL(home.URL), opt)
		require.NoError(t, err)
		require.ErrorContains(t, errOf(client.Plans.Get(t.Context(), 1)), "redirect to "+other.URL+" not followed")
	}

	assert.Zero(t, reached.Load())
	assert.Equal(t, &http.Client{}, callers, "the caller's client is not changed")
}

func TestRedirectsWithinAnOriginKeepTheMethod(t *testing.T) {
	for status, followed := range map[int]bool{http.StatusPermanentRedirect: true, http.StatusMovedPermanently: false, http.StatusFound: false} {
		var arrived string
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path != "/moved" {
				http.Redirect(w, r, "/moved", status)
				return
			}
			arrived = r.Method
			memnet.Answer(http.StatusOK, `{"code":0,"data":{}}`)(w, r)
		})

		err := client.Plans.Activate(t.Context(), 1)

		if followed {
			require.NoError(t, err)
			assert.Equal(t, http.MethodPost, arrived)
		} else {
			_, isHTTPError := errors.AsType[*unibee.HTTPError](err)
			assert.True(t, isHTTPError, "%d: %v", status, err)
			assert.Empty(t, arrived, "a write must not turn into a GET")
		}
	}
}

func TestConcurrentCallsReuseConnections(t *testing.T) {
	const goroutines, rounds = 64, 10
	var conns atomic.Int64
	var together atomic.Pointer[sync.WaitGroup]
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		together.Load().Done()
		together.Load().Wait() // all are in flight at once
		memnet.Answer(http.StatusOK, emptyList)(w, r)
	}))
	server.Config.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateNew {
			conns.Add(1)
		}
	}
	server.Start()
	defer server.Close()
	client, err := unibee.NewClient(testKey, unibee.WithBaseURL(server.URL))
	require.NoError(t, err)

	for range rounds {
		var calls, barrier sync.WaitGroup
		barrier.Add(goroutines)
		together.Store(&barrier)
		for range goroutines {
			calls.Go(func() { assert.NoError(t, errOf(client.Plans.List(t.Context(), oneProduct))) })
		}
		calls.Wait()
	}

	assert.Equal(t, int64(goroutines), conns.Load())
}

func TestEnumsHaveNamesAndKeepUnknownValues(t *testing.T) {
	assert.Equal(t, "soft archived, PlanStatus(9), month, reversed", fmt.Sprintf("%v, %v, %v, %v",
		unibee.PlanSoftArchived, unibee.PlanStatus(9), unibee.Month, unibee.RefundStatus(50)))
}

func TestAFingerprintKeepsItsForm(t *testing.T) {
	client, err := unibee.NewClient(testKey, unibee.WithBaseURL("https://billing.example.com:8443/a%20b/"))
	require.NoError(t, err)

	assert.Equal(t, "https://billing.example.com:8443/a%20b", client.BaseURL())
	assert.Equal(t, "4c59e7eb76b536fec776bab9", client.Fingerprint())
}
