package unibeetest_test

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func start(t *testing.T, opts ...unibeetest.Option) *unibeetest.Server {
	t.Helper()
	server := unibeetest.NewServer(opts...)
	t.Cleanup(server.Close)
	return server
}

// raw sends a request that the client would not, and returns the reply's body.
func raw(t *testing.T, server *unibeetest.Server, method, path, body string) string {
	t.Helper()
	req, err := http.NewRequestWithContext(t.Context(), method, server.URL+path, strings.NewReader(body))
	require.NoError(t, err)
	req.Header.Set("Authorization", "Bearer "+unibeetest.APIKey)
	resp, err := http.DefaultClient.Do(req)
	require.NoError(t, err)
	reply, err := io.ReadAll(resp.Body)
	require.NoError(t, errors.Join(err, resp.Body.Close()))
	return string(reply)
}

func addPlan(t *testing.T, server *unibeetest.Server, req unibee.CreatePlanRequest) {
	t.Helper()
	req.Currency = "USD"
	_, err := server.Client().Plans.Create(t.Context(), req)
	require.NoError(t, err)
}

func TestARequestThatBreaksTheSpecIsRefusedByField(t *testing.T) {
	server := start(t)
	const plan = `"planName":"Pro","currency":"USD","intervalUnit":"month","intervalCount":1`
	for body, want := range map[string]string{
		`{` + plan + `}`:                                                 "The Amount field is required",
		`{` + plan + `,"amount":"29"}`:                                   "amount: value must be an integer",
		`{` + plan + `,"amount":29.5}`:                                   "amount: value must be an integer",
		`{` + plan + `,"amount":1,"colour":"red"}`:                       "colour: the spec has no such field",
		`{` + plan + `,"amount":1,"metricLimits":[[{"metricId":1}]]}`:    "metricLimits[]: value must be an object",
		`{` + plan + `,"amount":1,"metricLimits":[{"metric_id":1}]}`:     "metricLimits[].metric_id: the spec has no such field",
		`{` + plan + `,"amount":99999999999999999999999999999999999999}`: "does not match the spec",
		`planName=Pro`: "not a JSON object",
	} {
		assert.Contains(t, raw(t, server, http.MethodPost, "/merchant/plan/new", body), want, body)
	}
	assert.Contains(t, raw(t, server, http.MethodGet, "/merchant/plan/list?page=first", ""), "page: value must be an integer")
	assert.Contains(t, raw(t, server, http.MethodGet, "/merchant/plan/list", ""), `"total":0`, "nothing was made")
}

func TestARepeatedBareKeyKeepsItsLastValue(t *testing.T) {
	server := start(t)
	addPlan(t, server, unibee.CreatePlanRequest{PlanName: "Add-on", Type: unibee.PlanAddon, IntervalUnit: unibee.Month, IntervalCount: 1})
	addPlan(t, server, unibee.CreatePlanRequest{PlanName: "Setup", Type: unibee.PlanOnetime})

	assert.Contains(t, raw(t, server, http.MethodGet, "/merchant/plan/list?type[]=2&type[]=3", ""), `"total":2`)
	bare := raw(t, server, http.MethodGet, "/merchant/plan/list?type=2&type=3", "")
	assert.Contains(t, bare, `"total":1`)
	assert.Contains(t, bare, `"Setup"`)
}

func TestWhatIsNotImitatedSaysSo(t *testing.T) {
	server := start(t)
	client := server.Client()

	_, err := client.API.SubscriptionConfigUpdate(t.Context(), gen.SubscriptionConfigUpdateRequest{})
	require.ErrorContains(t, err, "unibeetest does not imitate /merchant/subscription/config/update; use Server.Stub")
	_, err = client.API.PaymentList(t.Context(), unibee.ListPaymentsParams{SortField: "status"})
	require.ErrorContains(t, err, "does not imitate the field sortField of /merchant/payment/list")
	assert.Equal(t, "Not Found", raw(t, server, http.MethodGet, "/merchant/plan/new", ""))
	assert.Equal(t, "Not Found", raw(t, server, http.MethodGet, "/merchant/nothing", ""))
}

func TestStubsAnswerUntilRemoved(t *testing.T) {
	server := start(t)
	client := server.Client()
	server.Stub("/merchant/plan/detail", func(r unibeetest.Request) (any, error) {
		var req gen.PlanDetailRequest
		if err := r.Decode(&req); err != nil {
			return nil, err
		}
		switch req.PlanID {
		case 1:
			return nil, errors.New("locked")
		case 2:
			return nil, &unibee.APIError{StatusCode: http.StatusUnauthorized, Code: 61, Message: "expired"}
		}
		// A stub may call the server.
		_, err := client.Gateways.List(t.Context())
		return gen.PlanDetailResult{Plan: &unibee.PlanDetail{Plan: &unibee.Plan{ID: req.PlanID}}}, err
	})

	_, err := client.Plans.Get(t.Context(), 1)
	require.ErrorContains(t, err, "locked (code 51")
	_, err = client.Plans.Get(t.Context(), 2)
	require.ErrorIs(t, err, unibee.ErrUnauthorized)
	detail, err := client.Plans.Get(t.Context(), 3)
	require.NoError(t, err)
	assert.Equal(t, int64(3), detail.Plan.ID)

	server.Stub("/merchant/plan/detail", nil)
	_, err = client.Plans.Get(t.Context(), 3)
	require.ErrorIs(t, err, unibee.ErrNotFound)
	assert.Equal(t, "3", server.Requests()[4].Query.Get("planId"))
}

func TestAStubThatWouldTestNothingSaysSo(t *testing.T) {
	server := start(t)
	assert.Panics(t, func() { server.Stub("/merchant/plan/create", nil) })
	assert.Panics(t, func() { server.Inject("/plan/new", unibeetest.Stall) })

	server.Stub("/merchant/plan/list", func(unibeetest.Request) (any, error) { return &unibee.Page[unibee.PlanDetail]{}, nil })
	_, err := server.Client().Plans.List(t.Context(), unibee.ListPlansParams{})
	assert.ErrorContains(t, err, "the result of /merchant/plan/list has no field Items")
}

func TestAStubsSentinelReachesTheCaller(t *testing.T) {
	server := start(t)
	for _, sentinel := range []error{
		unibee.ErrNotFound, unibee.ErrAlreadyExists, unibee.ErrUsageLimit, unibee.ErrRateLimited, unibee.ErrUnauthorized, unibee.ErrOutcomeUnknown,
	} {
		server.Stub("/merchant/plan/activate", func(unibeetest.Request) (any, error) { return nil, sentinel })
		require.ErrorIs(t, server.Client(unibee.WithMaxRetries(0)).Plans.Activate(t.Context(), 1), sentinel)
	}
}

func TestAFaultStrikesItsPathBeforeOrAfterTheHandler(t *testing.T) {
	for fault, applied := range map[unibeetest.Fault]int64{
		unibeetest.RateLimit: 0, unibeetest.DropRequest: 0, unibeetest.BadGateway: 0,
		unibeetest.DropReply: 1, unibeetest.CutReply: 1, unibeetest.GatewayTimeout: 1,
	} {
		server := start(t)
		client := server.Client(unibee.WithMaxRetries(0))
		server.Inject("/merchant/plan/new", fault)
		_, err := client.Gateways.List(t.Context())
		require.NoError(t, err, "another path is spared")

		_, err = client.Plans.Create(t.Context(), unibee.CreatePlanRequest{PlanName: "Setup", Currency: "USD", Type: unibee.PlanOnetime})

		require.Error(t, err)
		page, err := client.Plans.List(t.Context(), unibee.ListPlansParams{})
		require.NoError(t, err)
		assert.Equal(t, applied, page.Total, "fault %d", fault)
	}
}
