package whop_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/whop"
)

func TestFieldsAreReadExactly(t *testing.T) {
	for plan, want := range map[string]whop.Plan{
		`{"initial_price":10.43,"renewal_price":0.000000010}`:    {InitialPrice: "10.43", RenewalPrice: "0.000000010"},
		`{"initial_price":null,"renewal_price":0}`:               {RenewalPrice: "0"},
		`{"billing_period":null,"stock":0}`:                      {Stock: new(int64(0))},
		`{"billing_period":30.0,"member_count":1.2e1}`:           {BillingPeriod: new(int64(30)), MemberCount: new(int64(12))},
		`{"stock":9007199254740993.0}`:                           {Stock: new(int64(1<<53 + 1))},
		`{"plan_type":"usage","visibility":"secret","badge":[]}`: {PlanType: "usage", Visibility: "secret"},
		`{"created_at":"2023-12-01T05:00:00.401Z"}`:              {CreatedAt: time.Date(2023, 12, 1, 5, 0, 0, 401e6, time.UTC)},
		"{\"title\":\"caf\xe9\"}":                                {Title: "caf\ufffd"},
	} {
		page, err := serve(t, memnet.Answer(http.StatusOK, lastPage(plan))).Plans.List(t.Context(), account)
		require.NoError(t, err, plan)
		assert.Equal(t, []whop.Plan{want}, page.Items, plan)
	}

	written, err := json.Marshal(whop.Plan{InitialPrice: "10.430"})
	require.NoError(t, err)
	assert.Contains(t, string(written), `"initial_price":10.430`)
}

func TestANullInAnyFieldDoesNotFailTheList(t *testing.T) {
	for name := range loadSpec(t).Components.Schemas["Plan"].Value.Properties {
		page, err := serve(t, memnet.Answer(http.StatusOK, lastPage(`{"`+name+`":null}`))).Plans.List(t.Context(), account)
		require.NoError(t, err, name)
		assert.Equal(t, []whop.Plan{{}}, page.Items, name)
	}
}

func TestAReplyThatWouldBeMisreadIsAnError(t *testing.T) {
	for body, want := range map[string]string{
		lastPage(`{"billing_period":30.5}`):          "30.5 is not a whole number",
		lastPage(`{"stock":1e19}`):                   "1e19 is not a whole number",
		lastPage(`{"stock":1e999999999}`):            "is not a whole number",
		lastPage(`{"initial_price":"free"}`):         `"free" is not a price`,
		lastPage(`{"created_at":"yesterday"}`):       "/data/0/created_at",
		`{}`:                                         "not a page of plans",
		`{"data":[],"page_info":{"end_cursor":"a"}}`: "whether a page follows",
		`{"data":[]}`:                                "not a page of plans",
		`<html>Sign in</html>`:                       `not a page of plans: "<html>Sign in</html>"`,
		`{"data":[{"id":"plan_1"}`:                   "unexpected EOF",
	} {
		page, err := serve(t, memnet.Answer(http.StatusOK, body), whop.WithMaxRetries(0)).Plans.List(t.Context(), account)
		require.ErrorContains(t, err, want, body)
		assert.Nil(t, page)
	}
}

func TestAFailureBecomesAnAPIError(t *testing.T) {
	for body, want := range map[string]whop.APIError{
		`{"error":{"type":"invalid_request_error","code":"bad","message":"No."}}`: {StatusCode: 400, Type: "invalid_request_error", Code: "bad", Message: "No."},
		`{"error":{"code":"forbidden"}}`:                                          {StatusCode: 403, Code: "forbidden"},
		`{"error":{"message":"Bad key ` + testKey + `"}}`:                         {StatusCode: 401, Message: "Bad key [redacted]"},
		`{"error":"invalid_grant"}`:                                               {StatusCode: 400, Message: `{"error":"invalid_grant"}`},
		"<html>\nBad gateway</html>":                                              {StatusCode: 502, Message: "<html> Bad gateway</html>"},
	} {
		client := serve(t, memnet.Answer(want.StatusCode, body), whop.WithMaxRetries(0))

		_, err := client.Plans.List(t.Context(), account)

		require.Equal(t, &want, err)
		assert.Equal(t, want.StatusCode == http.StatusUnauthorized, errors.Is(err, whop.ErrUnauthorized))
		assert.NotContains(t, fmt.Sprintf("%v %+v %#v", err, client.Plans, client.Plans), testKey)
	}
	assert.EqualError(t, &whop.APIError{StatusCode: 400, Type: "invalid", Message: "a\nb"}, `whop: a\nb (HTTP 400, invalid)`)
}

func TestWhichStatusesAreRetried(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for status, want := range map[int]int{400: 1, 401: 1, 404: 1, 408: 3, 429: 3, 500: 3, 503: 3} {
			calls := 0
			_, err := serve(t, func(w http.ResponseWriter, _ *http.Request) {
				calls++
				w.WriteHeader(status)
			}).Plans.List(t.Context(), account)

			require.Error(t, err)
			assert.Equal(t, want, calls, status)
			assert.Equal(t, status == http.StatusTooManyRequests, errors.Is(err, whop.ErrRateLimited))
		}
	})
}

func TestTheWaitInARateLimitMessageIsObeyed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		page, err := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if time.Since(start) < 42*time.Second {
				memnet.Answer(http.StatusTooManyRequests, `{"error":{"type":"rate_limit_exceeded","message":"Over 600 a minute; wait 42 seconds."}}`)(w, r)
			} else {
				memnet.Answer(http.StatusOK, lastPage(`{"id":"plan_1"}`))(w, r)
			}
		}).Plans.List(t.Context(), account)

		require.NoError(t, err)
		assert.Len(t, page.Items, 1)
		assert.Equal(t, 42*time.Second, time.Since(start))
	})
}
