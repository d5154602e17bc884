package unibeetest_test

import (
	"errors"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// onBothBuilds runs a test on v1.8.0 and on the January 2026 build.
func onBothBuilds(t *testing.T, test func(t *testing.T, server *unibeetest.Server, january bool)) {
	t.Run("v1.8.0", func(t *testing.T) { test(t, start(t), false) })
	t.Run("January", func(t *testing.T) { test(t, start(t, unibeetest.January2026()), true) })
}

func TestAnEndpointThatTheBuildLacksIsNotFoundUnlessItIsStubbed(t *testing.T) {
	onBothBuilds(t, func(t *testing.T, server *unibeetest.Server, january bool) {
		for path, lacking := range map[string]bool{
			"/merchant/session/customer_portal_url":              true,
			"/merchant/subscription/onetime_addon_list":          january,
			"/merchant/subscription/onetime_addon_purchase_list": !january,
		} {
			assert.Equal(t, lacking, raw(t, server, http.MethodGet, path+"?userId=1", "") == "Not Found", path)
			server.Stub(path, func(unibeetest.Request) (any, error) { return nil, errors.New("stubbed") })
			assert.Contains(t, raw(t, server, http.MethodGet, path+"?userId=1", ""), "stubbed", path)
		}
	})
}

func TestABuildIgnoresTheFieldsThatItLacks(t *testing.T) {
	onBothBuilds(t, func(t *testing.T, server *unibeetest.Server, january bool) {
		api := server.Client().API
		addPlan(t, server, unibee.CreatePlanRequest{PlanName: "Monthly", IntervalUnit: unibee.Month, IntervalCount: 1})
		yearly, err := api.PlanList(t.Context(), gen.PlanListRequest{IntervalUnits: []unibee.IntervalUnit{unibee.Year}})
		require.NoError(t, err)
		assert.Len(t, yearly.Plans, 1)

		made, err := api.MetricNew(t.Context(), gen.MetricNewRequest{Code: "c", MetricName: "C", AggregationType: unibee.AggregateCount, Unit: new("calls")})
		require.NoError(t, err)
		assert.Equal(t, january, made.Metric.Unit == "calls")
	})
}

func TestALongQueryIsRefused(t *testing.T) {
	api := start(t).Client().API
	_, err := api.PlanList(t.Context(), gen.PlanListRequest{ProductIDs: make([]int64, 700)})
	require.NoError(t, err)
	_, err = api.PlanList(t.Context(), gen.PlanListRequest{ProductIDs: make([]int64, 1000)})
	assert.ErrorContains(t, err, "431")
}

func TestIDsAreComparedAsTheDatabaseDoes(t *testing.T) {
	api := start(t).Client().API
	_, err := api.UserNew(t.Context(), gen.UserNewRequest{Email: "a@example.com", ExternalUserID: "a-bc😀"})
	require.NoError(t, err)
	for id, found := range map[string]bool{
		"A-BC😀": true, "á-bc😀": true, "a-bc😀  ": true, "a-bc🙃": true, " a-bc😀": false, "abc😀": false, "a_bc😀": false, "a-bc": false,
	} {
		_, err := api.SubscriptionUserSubscriptionDetail(t.Context(), gen.SubscriptionUserSubscriptionDetailRequest{ExternalUserID: id})
		assert.Equal(t, found, err == nil, "%q: %v", id, err)
	}
}
