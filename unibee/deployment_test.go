package unibee_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// mock answers every request with a success, and counts them.
func mock(calls *int) memnet.RoundTripper {
	return func(*http.Request) (*http.Response, error) {
		*calls++
		return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(anySuccess))}, nil
	}
}

// It must not be parallel, since it changes a global.
func TestAReplacedDefaultTransportIsUsed(t *testing.T) {
	server, stock := fake(t), http.DefaultTransport
	defer func() { http.DefaultTransport = stock }()
	handler := new(aborter)
	pipes := memnet.Serve(handler)
	defer pipes.Close()
	before, mocked := server.Client(), 0

	for _, replacement := range []http.RoundTripper{mock(&mocked), pipes.Client.Transport} {
		http.DefaultTransport = replacement
		for _, client := range []*unibee.Client{before, server.Client(), server.Client(unibee.WithHTTPClient(&http.Client{}))} {
			require.NoError(t, client.Plans.Activate(t.Context(), 1))
		}
	}
	assert.Equal(t, 3, mocked)
	assert.Equal(t, int64(3), handler.arrivals.Load())
	assert.Empty(t, server.Requests())

	http.DefaultTransport = stock
	require.NoError(t, errOf(before.Gateways.List(t.Context())))
	assert.Len(t, server.Requests(), 1)
}

func TestATransportThatIsSetLaterIsUsed(t *testing.T) {
	server, callers, mocked := fake(t), &http.Client{}, 0
	client := server.Client(unibee.WithHTTPClient(callers))

	callers.Transport = mock(&mocked)

	require.NoError(t, client.Plans.Activate(t.Context(), 1))
	assert.Equal(t, 1, mocked)
	assert.Empty(t, server.Requests())
}

func TestClientsShareConnectionsAndNotKeys(t *testing.T) {
	var conns atomic.Int64
	var got atomic.Pointer[http.Header]
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		got.Store(&r.Header)
		memnet.Answer(http.StatusOK, anySuccess)(w, r)
	}))
	server.Config.ConnContext = func(ctx context.Context, _ net.Conn) context.Context {
		conns.Add(1)
		return ctx
	}
	server.Start()
	defer server.Close()

	for tenant := range 40 {
		client, err := unibee.NewClient(fmt.Sprint("key-", tenant), unibee.WithBaseURL(server.URL))
		require.NoError(t, err)
		require.NoError(t, errOf(client.Gateways.List(t.Context())))
		assert.Equal(t, fmt.Sprint("Bearer key-", tenant), got.Load().Get("Authorization"))
		assert.Regexp(t, `^unibee-go/(devel|v\d\S+)$`, got.Load().Get("User-Agent"))
	}

	assert.Equal(t, int64(1), conns.Load())
}

func TestNoErrorHoldsAQuery(t *testing.T) {
	errDown := errors.New("down")
	inner := &http.Client{Transport: memnet.RoundTripper(func(*http.Request) (*http.Response, error) { return nil, errDown })}
	for name, roundTrip := range map[string]memnet.RoundTripper{
		"another client": inner.Do,
		"another client, wrapped": func(req *http.Request) (*http.Response, error) {
			resp, err := inner.Do(req)
			return resp, errors.Join(fmt.Errorf("gateway: %w", err), err)
		},
		"another URL": func(req *http.Request) (*http.Response, error) {
			req = req.Clone(req.Context())
			req.URL.RawQuery = "to=" + url.QueryEscape(req.URL.String())
			return inner.Do(req)
		},
		"the query alone": func(req *http.Request) (*http.Response, error) {
			return nil, fmt.Errorf("no mock for %s: %w", req.URL.RawQuery, errDown)
		},
	} {
		_, err := serve(t, nil, once, through(roundTrip)).Plans.List(t.Context(), unibee.ListPlansParams{SearchKey: "customer@example.com"})

		require.ErrorIs(t, err, errDown, name)
		require.ErrorContains(t, err, "down", name)
		if urlErr, ok := errors.AsType[*url.Error](err); ok {
			assert.NotContains(t, urlErr.Error(), "customer", name)
		}
		for ; err != nil; err = errors.Unwrap(err) {
			assert.NotContains(t, err.Error(), "customer", name)
		}
	}

	echo := serve(t, func(w http.ResponseWriter, r *http.Request) {
		http.Error(w, "Cannot GET "+r.RequestURI, http.StatusNotFound)
	})
	_, err := echo.Plans.List(t.Context(), unibee.ListPlansParams{SearchKey: "customer@example.com"})
	assert.ErrorContains(t, err, `"Cannot GET /merchant/plan/list"`)
}

func TestFreeFormValuesEncodeAsEncodingJSONWould(t *testing.T) {
	type tagged struct {
		Zero  int   `json:"zero,omitempty"`
		Count int64 `json:"count,string"`
	}
	values := map[string]any{
		"number": json.Number("12"), "duration": time.Minute, "raw": json.RawMessage(`{"a": 1}`), "nil slice": []string(nil),
		"nil map": map[string]int(nil), "array": [2]byte{1, 2}, "struct": tagged{Count: 3}, "nil": nil, "bad text": "caf\xe9",
		"nested": []any{map[string]any{"n": json.Number("1.50")}}, "time": time.Unix(0, 0).UTC(),
	}
	want, err := json.Marshal(values)
	require.NoError(t, err)
	client, got := recording(t, anySuccess)

	_, _ = client.API.PlanNew(t.Context(), unibee.CreatePlanRequest{Metadata: values})
	assert.JSONEq(t, string(want), string(got.member(t, "metadata")))

	_, _ = client.API.MetricEventNew(t.Context(), unibee.RecordUsageRequest{MetricProperties: values})
	assert.JSONEq(t, string(want), string(got.member(t, "metricProperties")))
}
