package unibee_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// The scenarios follow Access through a subscription's life. These are the states that they cannot hold still.
func TestAccessIsDecidedFromOneReply(t *testing.T) {
	past, future := time.Now().Unix()-3600, time.Now().Unix()+3600
	for _, tt := range []struct {
		subscription    string
		active, overdue bool
	}{
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d`, past), true, true},
		{fmt.Sprintf(`"status":7,"currentPeriodEnd":%d`, future), true, false},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"trialEnd":%d`, past, future), true, false},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"testClock":%d`, future, future), true, false},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"testClock":%d`, future, future+1), true, true},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"cancelAtPeriodEnd":1`, past), false, false},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"currentPeriodPaid":1`, past), true, true},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"currentPeriodPaid":%d`, future, past), false, false},
		{fmt.Sprintf(`"status":2,"currentPeriodEnd":%d,"currentPeriodPaid":%d`, future+9, future), true, false},
		{fmt.Sprintf(`"status":6,"currentPeriodEnd":%d`, future), false, false},
		{fmt.Sprintf(`"status":99,"currentPeriodEnd":%d`, future), false, false},
	} {
		requests := 0
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			requests++
			memnet.Answer(http.StatusOK, `{"code":0,"data":{"userMetric":{"subscription":{`+tt.subscription+`},"limitStats":[
				{"CurrentUsedValue":7,"metricLimit":{"code":"over","TotalLimit":5,"type":1,"aggregationType":5}},
				{"CurrentUsedValue":7,"metricLimit":{"code":"priced","TotalLimit":5,"type":2,"aggregationType":5}}, {}]}}}`)(w, r)
		})

		access, err := client.Subscriptions.Access(t.Context(), unibee.UserUsageParams{ExternalUserID: "u"})

		require.NoError(t, err)
		assert.Equal(t, []bool{tt.active, tt.overdue}, []bool{access.Active, access.Overdue}, tt.subscription)
		assert.Zero(t, access.Remaining("over"))
		assert.Equal(t, tt.active, access.Remaining("priced") == unibee.Unlimited)
		assert.Equal(t, 1, requests)
	}
}

// Users store this in their plans, so it must never change.
func TestFeaturesKeepTheirForm(t *testing.T) {
	for metadata, want := range map[string][]string{
		`{"unibee-go/features.v1":"exports,sso"}`:      {"exports", "sso"},
		`{"unibee-go/features.v1":" audit log, ,SSO"}`: {"audit log", "SSO"},
		`{"unibee-go/features.v1":""}`:                 nil,
		`{"unibee-go/features.v1":7}`:                  nil,
		`{"features":"sso"}`:                           nil,
	} {
		var plan unibee.Plan
		require.NoError(t, json.Unmarshal([]byte(metadata), &plan.Metadata))
		assert.Equal(t, want, unibee.Features(&plan), metadata)
	}
	assert.Empty(t, unibee.Features(nil))
}

func TestAccessSurvivesACache(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{"userMetric":{
		"subscription":{"status":2,"currentPeriodEnd":4000000000},
		"plan":{"metadata":{"unibee-go/features.v1":"exports"}},
		"addons":[{},{"quantity":1,"addonPlan":{"metadata":{"unibee-go/features.v1":"sso"}}}],
		"limitStats":[{"CurrentUsedValue":2,"metricLimit":{"code":"seats","TotalLimit":5,"type":1,"aggregationType":5}}]}}}`))
	fresh, err := client.Subscriptions.Access(t.Context(), unibee.UserUsageParams{UserID: 1})
	require.NoError(t, err)
	stored, err := json.Marshal(fresh)
	require.NoError(t, err)

	var cached *unibee.Access
	require.NoError(t, json.Unmarshal(stored, &cached))

	assert.Equal(t, int64(3), cached.Remaining("seats"))
	assert.True(t, fresh.Until.Equal(cached.Until))
	for feature, want := range map[string]bool{"exports": true, "sso": true, "SSO": false, "export": false, "": false} {
		assert.Equal(t, want, cached.Has(feature), feature)
	}
	cached.Active = false
	assert.False(t, cached.Has("exports"))
	assert.False(t, (*unibee.Access)(nil).Has("exports"))
}
