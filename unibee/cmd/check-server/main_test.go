package main

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/server/apispec"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestOnTheFakeItOnlyReadsAndShowsNothingOfTheAccount(t *testing.T) {
	for name, opts := range map[string][]unibeetest.Option{"v1.8.0": nil, "January": {unibeetest.January2026()}} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				server := unibeetest.NewServer(append(opts, unibeetest.InMemory())...)
				defer server.Close()
				client, ctx := server.Client(), t.Context()
				plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Private", Amount: 98765, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1})
				require.NoError(t, err)
				user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "private@example.com"})
				require.NoError(t, err)
				before, start := len(server.Requests()), time.Now()
				var out strings.Builder

				code, err := run(ctx, client, &out)

				require.NoError(t, err)
				assert.Zero(t, code, out.String())
				var asked []string
				for _, req := range server.Requests()[before:] {
					assert.False(t, apispec.Lookup(req.Path).Write, req.Path)
					asked = append(asked, req.Path+"?"+req.Query.Encode())
				}
				assert.Subset(t, asked, []string{fmt.Sprint("/merchant/plan/detail?planId=", plan.ID), fmt.Sprint("/merchant/user/get?userId=", user.ID)})
				assert.InDelta(t, requestsPerSecond, float64(len(asked)-1)/time.Since(start).Seconds(), 0.01)
				assert.Contains(t, out.String(), "\n  /merchant/invoice/detail: no invoiceId was found to ask for\n")
				assert.NotRegexp(t, "(?i)private|98765|"+unibeetest.APIKey, out.String())
			})
		})
	}
}

func TestEveryListedEndpointIsAReadWhoseNeedsAreGivenBeforeIt(t *testing.T) {
	given := map[string]bool{}
	for _, r := range reads {
		endpoint := apispec.Lookup(pathPrefix + r.path)
		require.NotNil(t, endpoint, r.path)
		assert.False(t, endpoint.Write, r.path)
		for param, name := range r.needs {
			assert.Contains(t, endpoint.Request.Properties, param, r.path)
			assert.True(t, given[name], "%s needs %s", r.path, name)
		}
		for name, place := range r.gives {
			given[name] = true
			schema := endpoint.Reply
			for key := range strings.SplitSeq("data."+place, ".") {
				require.Contains(t, schema.Properties, key, r.path)
				if schema = schema.Properties[key].Value; schema.Items != nil {
					schema = schema.Items.Value
				}
			}
		}
	}
}

// These are safe to repeat, and so are no writes to the client. The servers store something for them all the same.
func TestAReadThatMakesSomethingIsNeverTried(t *testing.T) {
	for _, path := range []string{
		"checkout/list", "webhook/get_webhook_secret", "session/user_sub_update_url", "session/customer_portal_url",
		"subscription/preview_subscription_next_invoice",
	} {
		code, output := against(t, path, http.StatusNotFound, "Not Found")

		assert.Zero(t, code, path)
		tried, leftOut, _ := strings.Cut(output, "Reads that are never tried")
		assert.NotContains(t, tried, path)
		assert.Contains(t, leftOut, path)
	}
}

// against runs the check on a server that has one reply of its own, and no data otherwise.
func against(t *testing.T, path string, status int, body string) (code int, output string) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		mux := http.NewServeMux()
		mux.Handle("/", memnet.Answer(http.StatusOK, `{"code":0,"data":{}}`))
		mux.HandleFunc(pathPrefix+path, func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(status)
			_, _ = io.WriteString(w, body)
		})
		server := memnet.Serve(mux)
		defer server.Close()
		var out strings.Builder
		client, err := unibee.NewClient("secret-key", unibee.WithBaseURL(memnet.URL), unibee.WithHTTPClient(server.Client))
		require.NoError(t, err)
		if code, err = run(t.Context(), client, &out); err != nil {
			out.WriteString(err.Error())
		}
		output = out.String()
	})
	return code, output
}

func TestOnlyWhatWouldBreakACallFailsTheCheck(t *testing.T) {
	plans := func(fields string) string {
		return `{"code":0,"data":{"plans":[{"plan":{` + fields + `}},{"plan":{` + fields + `}}]}}`
	}
	for want, tt := range map[string]struct {
		path       string
		status     int
		body       string
		exitStatus int
	}{
		"seen (1)\n  /merchant/plan/list data.plans[].plan.flavour: string\n": {"plan/list", 200, plans(`"flavour":"secret"`), 0},
		"data.plans[].plan.*: integer":                                        {"plan/list", 200, plans(`"secret@example.com":1`), 0},
		"Nothing was found":                                                   {"plan/list", 200, plans(`"amount":null,"metadata":{"secret":[1]}`), 0},
		"data.plans[].plan.amount: string, where the spec has integer":        {"plan/list", 200, plans(`"amount":"secret"`), exitBroken},
		"data.plans[].plan.amount: number, where the spec has integer":        {"plan/list", 200, plans(`"amount":1.5`), exitBroken},
		"/merchant/plan/list: missing, though every known build has it":       {"plan/list", 404, "Not Found", exitBroken},
		"as some known builds do (1)\n  /merchant/tag/list\n":                 {"tag/list", 404, "Not Found", 0},
		"/merchant/plan/list: refused with code 51":                           {"plan/list", 400, `{"code":51,"message":"secret"}`, 0},
		"/merchant/plan/list: HTTP 502, and not a UniBee reply":               {"plan/list", 502, "secret", 0},
		"the server refuses the API key":                                      {"get", 200, `{"code":61,"message":"secret"}`, exitUnchecked},
		"check the base URL":                                                  {"get", 200, "<html>secret", exitUnchecked},
	} {
		code, output := against(t, tt.path, tt.status, tt.body)

		assert.Equal(t, tt.exitStatus, code, want)
		assert.Contains(t, output, want)
		assert.NotContains(t, strings.ReplaceAll(output, "get_webhook_secret", ""), "secret", want)
	}
}

func TestALimitThatHasOverflowedIsNoReasonToUpdateTheSpec(t *testing.T) {
	code, output := against(t, "plan/list", http.StatusOK, `{"code":0,"data":{"plans":[{"plan":{"metricLimits":[{"metricLimit":18446744073709551615}]}}]}}`)

	assert.Zero(t, code)
	assert.Contains(t, output, "repair the plan with Plans.Edit (1)\n  /merchant/plan/list data.plans[].plan.metricLimits[].metricLimit\n")
	assert.NotContains(t, output, "update-spec")
	assert.NotContains(t, output, "18446744073709551615")
}

func TestItNeedsBothVariables(t *testing.T) {
	_, err := connect("", "key")

	assert.EqualError(t, err, "set UNIBEE_BASE_URL and UNIBEE_API_KEY")
}
