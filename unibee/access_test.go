package unibee_test

import (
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
