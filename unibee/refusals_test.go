package unibee_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

func matching(err error) []error {
	var matched []error
	for _, sentinel := range []error{
		unibee.ErrNotFound, unibee.ErrUnauthorized, unibee.ErrRateLimited, unibee.ErrAlreadyExists, unibee.ErrUsageLimit, unibee.ErrOutcomeUnknown,
		unibee.ErrNoSubscription, unibee.ErrIDConflict,
	} {
		if errors.Is(err, sentinel) {
			matched = append(matched, sentinel)
		}
	}
	return matched
}

func TestRecordedRefusalsMatchOneSentinelOrNone(t *testing.T) {
	want := map[string]error{
		"wrong key": unibee.ErrUnauthorized, "no key": unibee.ErrUnauthorized, "rate limit": unibee.ErrRateLimited,
		"plan create, same externalPlanId": unibee.ErrAlreadyExists, "usage event over the limit": unibee.ErrUsageLimit,
		"promo credit config": unibee.ErrNotFound,
	}
	checked := 0
	for _, call := range recordings.Calls() {
		apiErr := &unibee.APIError{Path: call.Path(), StatusCode: call.Status}
		if json.Unmarshal(call.Response, apiErr) != nil || apiErr.Code == 0 {
			continue
		}
		checked++
		switch {
		case want[call.Name] != nil:
			assert.Equal(t, []error{want[call.Name]}, matching(apiErr), call.Name)
		case strings.Contains(call.Name, "unknown id"):
			assert.Equal(t, []error{unibee.ErrNotFound}, matching(apiErr), call.Name)
		case strings.HasSuffix(call.Name, " again"):
			assert.Equal(t, []error{unibee.ErrAlreadyExists}, matching(apiErr), call.Name)
		default:
			assert.Empty(t, matching(apiErr), call.Name)
		}
	}
	assert.Greater(t, checked, 25)
}

func TestTheCallersTextInAMessageDecidesNothing(t *testing.T) {
	for message, want := range map[string][]error{
		"exist Code:not found":                        {unibee.ErrAlreadyExists},
		"Plan not found by externalPlanId:they exist": {unibee.ErrNotFound},
		"exist Code:Reached max api qps limitation":   {unibee.ErrAlreadyExists},
		"system_assert: subscription not found":       {unibee.ErrNotFound},
		"no active or incomplete subscription found":  {unibee.ErrNotFound},
		"invalid planId":                              {unibee.ErrNotFound},
		"user has no active subscription":             {unibee.ErrNoSubscription},
		"too fast duplicate call":                     nil,
	} {
		assert.Equal(t, want, matching(&unibee.APIError{StatusCode: http.StatusBadRequest, Code: 51, Message: message}), message)
	}
	assert.Empty(t, matching(&unibee.APIError{Path: "/merchant/plan/edit", Code: 68}), "a panic is not-found only where it is known to be")
}

func TestTheLoserOfARaceToRecordLearnsWhatHappened(t *testing.T) {
	const duplicate = `{"code":51,"message":"same event with externalEventId or uniqueProperty exist"}`
	for _, notStored := range []string{
		`{"code":500,"message":"Server Error-req1-500"}`,
		`{"code":51,"message":"New metric event error:event server error; event server error"}`,
	} {
		for next, want := range map[string][]error{
			duplicate:              {unibee.ErrAlreadyExists},
			`{"code":0,"data":{}}`: nil, // it was the database, and has passed
			notStored:              {unibee.ErrOutcomeUnknown},
		} {
			synctest.Test(t, func(t *testing.T) {
				reply := notStored
				client := serve(t, func(w http.ResponseWriter, r *http.Request) {
					memnet.Answer(http.StatusOK, reply)(w, r)
					reply = next
				})

				err := client.Usage.Record(t.Context(), unibee.RecordUsageRequest{UserID: 1, MetricCode: "seats", ExternalEventID: "e"})

				assert.Equal(t, want, matching(err), "%s, then %s", notStored, next)
				assert.Equal(t, want == nil, err == nil)
			})
		}
	}
}
