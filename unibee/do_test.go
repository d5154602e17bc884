package unibee_test

import (
	"encoding/json"
	"io"
	"math"
	"net/http"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// requestLog has the method, target and body of each request, with a space between them.
type requestLog []string

func (l *requestLog) last() string { return (*l)[len(*l)-1] }

func (l *requestLog) member(t *testing.T, name string) json.RawMessage {
	t.Helper()
	var members map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(strings.SplitN(l.last(), " ", 3)[2]), &members))
	return members[name]
}

// recording returns a client whose every request is logged, and gets reply.
func recording(t *testing.T, reply string) (*unibee.Client, *requestLog) {
	t.Helper()
	got := new(requestLog)
	return serve(t, func(w http.ResponseWriter, r *http.Request) {
		assert.Equal(t, "Bearer "+testKey, r.Header.Get("Authorization"))
		body, _ := io.ReadAll(r.Body)
		*got = append(*got, strings.TrimSpace(r.Method+" "+r.RequestURI+" "+string(body)))
		memnet.Answer(http.StatusOK, reply)(w, r)
	}), got
}

func TestWithFieldAddsOrReplacesAParameter(t *testing.T) {
	client, got := recording(t, anySuccess)
	for _, tt := range []struct {
		name        string
		value       any
		query, body string
	}{
		{"tier", "a&b=c", "planId=1&tier=a%26b%3Dc", `{"planId":1,"tier":"a&b=c"}`},
		{"a&b", true, "planId=1&a%26b=true", `{"a&b":true,"planId":1}`},
		{"ids", []int64{1, math.MaxInt64}, "planId=1&ids%5B%5D=1&ids%5B%5D=9223372036854775807", `{"ids":[1,9223372036854775807],"planId":1}`},
		{"planId", json.Number("2"), "planId=2", `{"planId":2}`},
		{"tier", nil, "planId=1", `{"planId":1,"tier":null}`},
	} {
		opts := []unibee.Option{unibee.WithField(tt.name, "overridden"), unibee.WithField(tt.name, tt.value)}

		_, _ = client.Plans.Get(t.Context(), 1, opts...)
		assert.Equal(t, "GET /merchant/plan/detail?"+tt.query, got.last())
		_, _ = client.API.PlanActivate(t.Context(), gen.PlanActivateRequest{PlanID: 1}, opts...)
		assert.Equal(t, "POST /merchant/plan/activate "+tt.body, got.last())
	}

	_, _ = client.API.PlanList(t.Context(), unibee.ListPlansParams{PlanIDs: []int64{1, 2}}, unibee.WithField("planIds", []int{3}))
	assert.Equal(t, "GET /merchant/plan/list?planIds%5B%5D=3", got.last())
}

func TestAFieldThatCannotBeSentIsNamed(t *testing.T) {
	client, got := recording(t, anySuccess)
	for want, opt := range map[string]unibee.Option{
		`"ratio": json: unsupported value`: unibee.WithField("ratio", math.NaN()),
		"that is not a name":               unibee.WithField("", 1),
		`"filter" is nested`:               unibee.WithField("filter", map[string]int{"a": 1}),
	} {
		require.ErrorContains(t, errOf(client.Plans.Get(t.Context(), 1, opt)), want)
	}
	assert.Empty(t, *got)
	assert.ErrorContains(t, errOf(unibee.NewClient(testKey, unibee.WithField("a", 1))), "pass it to a call")
}

func TestAFieldIsLeftOffALookup(t *testing.T) {
	client, got := recording(t, `{"code":0,"data":{"user":{"id":7,"externalUserId":"u-1"},"userAccounts":[{"id":7,"externalUserId":"u-1"}]}}`)

	require.NoError(t, client.Usage.Record(t.Context(),
		unibee.RecordUsageRequest{MetricCode: "seats", ExternalUserID: "u-1", ExternalEventID: "e-1"}, unibee.WithField("region", "eu")))

	require.Len(t, *got, 2)
	assert.NotContains(t, (*got)[0], "region")
	assert.JSONEq(t, `"eu"`, string(got.member(t, "region")))
}

func TestDoCallsAnyPath(t *testing.T) {
	client, got := recording(t, `{"code":0,"data":{"payout":{"id":9007199254740993}}}`)
	type params struct {
		IDs  []int  `json:"ids"`
		Note string `json:"note,omitempty"`
	}
	for _, tt := range []struct {
		method, path string
		params       any
		want         string
	}{
		{"GET", "/merchant/payout", nil, "GET /merchant/payout"},
		{"get", "/merchant/payout?a=1", url.Values{"b": {"x y"}}, "GET /merchant/payout?a=1&b=x+y"},
		{"GET", "/merchant/payout", params{IDs: []int{1, 2}, Note: "é&"}, "GET /merchant/payout?ids%5B%5D=1&ids%5B%5D=2&note=%C3%A9%26"},
		{"POST", "/merchant/payout", nil, "POST /merchant/payout {}"},
		{"POST", "/merchant/payout?a=1", &params{}, `POST /merchant/payout?a=1 {"ids":null}`},
		{"PUT", "/merchant/payout", json.RawMessage(`[1]`), "PUT /merchant/payout [1]"},
		{"DELETE", "/merchant/payout", nil, "DELETE /merchant/payout"},
	} {
		var result struct{ Payout struct{ ID int64 } }

		require.NoError(t, client.Do(t.Context(), tt.method, tt.path, tt.params, &result))

		assert.Equal(t, tt.want, got.last())
		assert.Equal(t, int64(9007199254740993), result.Payout.ID)
	}
	require.NoError(t, client.Do(t.Context(), "POST", "/merchant/payout", map[string]int{"a": 1}, nil, unibee.WithField("b", 2)))
	assert.Equal(t, `POST /merchant/payout {"a":1,"b":2}`, got.last())
	assert.ErrorIs(t, client.Do(t.Context(), "POST", "/merchant/payout", nil, new(int)), unibee.ErrOutcomeUnknown, "the result does not fit")
}

func TestDoRefusesBadInputBeforeSending(t *testing.T) {
	client, got := recording(t, anySuccess)
	for _, tt := range []struct {
		method, path   string
		params, result any
		want           string
	}{
		{"", "/a", nil, nil, "the method"},
		{"GET", "merchant/a", nil, nil, "must start with a slash"},
		{"GET", "@other.invalid/a", nil, nil, "must start with a slash"},
		{"GET", "/a\nb", nil, nil, "not escaped"},
		{"GET", "/a?email=customer#1", nil, nil, "not escaped"},
		{"GET", "/100%", nil, nil, "not escaped"},
		{"GET", "/a", []int{1}, nil, "not a JSON object"},
		{"POST", "/a", func() {}, nil, "unsupported type"},
		{"POST", "/a", nil, struct{}{}, "point to a value"},
		{"POST", "/a", nil, (*int)(nil), "point to a value"},
	} {
		err := client.Do(t.Context(), tt.method, tt.path, tt.params, tt.result)
		require.ErrorContains(t, err, tt.want)
		assert.NotContains(t, err.Error(), "customer")
	}
	assert.Empty(t, *got)
}

func TestDoHasTheClientsRetriesAndErrors(t *testing.T) {
	source, err := os.ReadFile("../gen/client.gen.go")
	require.NoError(t, err)
	calls := regexp.MustCompile(`Method: "(GET|POST)", Path: "([^"]+)", Write: true`).FindAllStringSubmatch(string(source), -1)
	require.NotEmpty(t, calls)
	synctest.Test(t, func(t *testing.T) {
		server := new(aborter)
		client := serve(t, server.ServeHTTP)
		for _, call := range calls {
			server.next(1)
			require.ErrorIs(t, client.Do(t.Context(), call[1], call[2]+"?a=1", nil, nil), unibee.ErrOutcomeUnknown, call[0])
		}
		server.next(2)
		require.NoError(t, client.Do(t.Context(), "GET", "/merchant/payout", nil, nil))

		result := map[string]int{}
		refusing := serve(t, memnet.Answer(http.StatusBadRequest, `{"code":61,"message":"invalid token","data":{"a":1}}`))
		err := refusing.Do(t.Context(), "GET", "/merchant/payout?email=customer", nil, &result)
		require.ErrorIs(t, err, unibee.ErrUnauthorized)
		assert.NotContains(t, err.Error(), "customer")
		assert.Empty(t, result)
	})
}
