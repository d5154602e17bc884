package unibee_test

import (
	"bytes"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

func TestWithoutLookupsACallIsOneSuccessfulRequest(t *testing.T) {
	var own []string
	lookups := 0
	client := fake(t).Client(through(func(req *http.Request) (*http.Response, error) {
		resp, err := http.DefaultTransport.RoundTrip(req)
		if unibee.IsLookup(req.Context()) {
			lookups++
		} else if err == nil {
			own = append(own, fmt.Sprint(req.URL.RequestURI(), " ", resp.StatusCode))
		}
		return resp, err
	}))

	_, err := client.Users.Create(t.Context(), unibee.CreateUserRequest{Email: "customer@example.com", ExternalUserID: "u-1"})

	require.NoError(t, err)
	assert.Equal(t, []string{"/merchant/user/new 200"}, own)
	assert.Positive(t, lookups)
}

func TestAWriteWithAnUnknownOutcomeIsLoggedAsAWarningWithItsCause(t *testing.T) {
	hangUp := through(func(*http.Request) (*http.Response, error) { return nil, io.ErrUnexpectedEOF })
	for name, tt := range map[string]struct {
		reply http.HandlerFunc
		via   unibee.Option
		cause string // empty if the outcome is known
	}{
		"no reply":      {nil, hangUp, "unexpected EOF"},
		"a proxy":       {memnet.Answer(http.StatusGatewayTimeout, "customer"), nil, "HTTP status 504"},
		"a cut reply":   {memnet.Answer(http.StatusOK, `{"code":0,"data":{"customer`), nil, "cut short"},
		"a masked code": {memnet.Answer(http.StatusBadRequest, `{"code":68,"message":"customer"}`), nil, "error code 68"},
		"a refusal":     {memnet.Answer(http.StatusBadRequest, `{"code":51,"message":"customer"}`), nil, ""},
	} {
		t.Run(name, func(t *testing.T) {
			var log bytes.Buffer
			client := serve(t, tt.reply, tt.via, unibee.WithLogger(slog.New(slog.NewTextHandler(&log, nil))))

			err := client.Users.Suspend(t.Context(), 1)

			if tt.cause == "" {
				require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
				assert.Empty(t, log.String())
				return
			}
			require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
			assert.Regexp(t, `^\S+ level=WARN msg="unibee write failed, outcome unknown" .* cause=".*`+tt.cause+`.*"\n$`, log.String())
			assert.NotContains(t, log.String(), "customer")
		})
	}
}
