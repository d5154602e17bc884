package unibee_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// refuser returns a client whose server refuses everything as the returned error is set to.
func refuser(t *testing.T) (*unibee.Client, *unibee.APIError) {
	refusal := &unibee.APIError{Code: 51}
	return serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusBadRequest)
		_ = json.NewEncoder(w).Encode(map[string]any{"code": refusal.Code, "message": refusal.Message})
	}), refusal
}

func TestARefusalThatCanFollowTheGatewayMatchesOnlyTheUnknownOutcome(t *testing.T) {
	client, refusal := refuser(t)
	refusal.Message = "credit payment not found"

	err := client.Do(t.Context(), http.MethodPost, "/merchant/invoice/refund", nil, nil)

	require.IsType(t, refusal, err) //nolint:testifylint // callers may assert the type without unwrapping
	assert.Equal(t, []error{unibee.ErrOutcomeUnknown}, matching(err))
}

func TestWhichOtherRefusalsLeaveTheOutcomeOpen(t *testing.T) {
	client, refusal := refuser(t)
	for _, tt := range []struct {
		call    string
		code    int64
		message string
		unknown bool
	}{
		{"POST subscription/renew", 68, "Server Error-req1-68", true},
		{"POST subscription/update_submit?x=1", 70, "Server Error-req1-70", true},
		{"POST plan/edit", 50, "Server Error-req1-50", true},
		{"POST not/yet/known", 68, "Server Error-req1-68", true},
		{"POST subscription/create_submit", 51, "a wording from a newer build", true},
		{"POST subscription/create_submit", 51, `Create Payment Error; {"message":"customer not found"}`, true},
		{"POST subscription/create_submit", 51, "The PlanId field is required", false},
		{"POST subscription/create_submit", 51, "user not found", false},
		{"POST subscription/create_submit", 51, `exist Code:stripe; error`, false},
		{"POST subscription/create_submit", 51, "Reached max api qps limitation, please upgrade your plan, current qps:51", false},
		{"POST subscription/create_submit", 61, "invalid token", false},
		{"POST plan/edit", 51, "a wording from a newer build", false},
		{"POST plan/publish", 68, "Server Error-req1-68", false},
		{"GET subscription/detail", 68, "Server Error-req1-68", false},
	} {
		refusal.Code, refusal.Message = tt.code, tt.message
		method, path, _ := strings.Cut(tt.call, " ")

		err := client.Do(t.Context(), method, "/merchant/"+path, nil, nil, once)

		assert.Equal(t, tt.unknown, errors.Is(err, unibee.ErrOutcomeUnknown), "%v", tt)
		assert.Equal(t, tt.unknown, strings.Contains(err.Error(), "outcome unknown"), "%v", tt)
	}

	refusal.Code, refusal.Message = 51, "invoice not paid"
	require.ErrorIs(t, errOf(client.API.SubscriptionCreateSubmit(t.Context(), gen.SubscriptionCreateSubmitRequest{})), unibee.ErrOutcomeUnknown)
	refusal.Message = "Another subscription renew is in process"
	assert.ErrorIs(t, errOf(client.API.SubscriptionRenew(t.Context(), gen.SubscriptionRenewRequest{})), unibee.ErrInProgress)
}
