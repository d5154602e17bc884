package whop_test

import (
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/whop"
)

func loadSpec(t *testing.T) *openapi3.T {
	t.Helper()
	doc, err := openapi3.NewLoader().LoadFromFile("../api/whop.yaml")
	require.NoError(t, err)
	require.NoError(t, doc.Validate(t.Context()))
	return doc
}

// sent returns the request that a client with default settings makes.
func sent(t *testing.T, params whop.ListPlansParams, opts ...whop.Option) (req *http.Request) {
	t.Helper()
	client, err := whop.NewClient(" "+testKey+"\n", whop.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(r *http.Request) (*http.Response, error) {
		req = r
		return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(lastPage("")))}, nil
	})}))
	require.NoError(t, err)
	_, err = client.Plans.List(t.Context(), params, opts...)
	require.NoError(t, err)
	return req
}

func validate(t *testing.T, doc *openapi3.T, req *http.Request) error {
	t.Helper()
	item := doc.Paths.Value("/plans")
	return openapi3filter.ValidateRequest(t.Context(), &openapi3filter.RequestValidationInput{
		Request: req,
		Route:   &routers.Route{Spec: doc, Path: "/plans", PathItem: item, Method: req.Method, Operation: item.Get},
		Options: &openapi3filter.Options{AuthenticationFunc: openapi3filter.NoopAuthenticationFunc},
	})
}

func TestContractOfTheSmallestRequest(t *testing.T) {
	doc, req := loadSpec(t), sent(t, account)

	require.NoError(t, validate(t, doc, req))
	assert.Equal(t, doc.Servers[0].URL+"/plans?account_id=biz_1", req.URL.String())
	assert.Equal(t, "Bearer "+testKey, req.Header.Get("Authorization"))
	assert.Equal(t, "2026-06-09", req.Header.Get("Api-Version-Date"))

	req = sent(t, account, whop.WithBaseURL(whop.SandboxURL), whop.WithAPIVersion("2026-08-21"))
	assert.Equal(t, doc.Servers[1].URL+"/plans?account_id=biz_1", req.URL.String())
	assert.Equal(t, []string{"2026-08-21"}, req.Header.Values("Api-Version-Date"))

	req.Header.Del("Api-Version-Date")
	assert.ErrorContains(t, validate(t, doc, req), "Api-Version-Date", "the check can fail")
}

func TestAVersionIsADateWithAnOptionalSuffix(t *testing.T) {
	req := sent(t, account, whop.WithAPIVersion("2026-10-29-8"))
	assert.Equal(t, "2026-10-29-8", req.Header.Get("Api-Version-Date"))
	require.NoError(t, validate(t, loadSpec(t), req))

	for _, version := range []string{"2026-10", "2026-13-01-8", "2026-10-29-", "2026-10-29-8\n", "latest"} {
		_, err := whop.NewClient(testKey, whop.WithAPIVersion(version))
		require.ErrorContains(t, err, "WithAPIVersion", version)
	}
}

func TestContractOfEveryParameter(t *testing.T) {
	doc, query := loadSpec(t), url.Values{}
	for _, params := range []whop.ListPlansParams{{
		AccountID: "biz_1", Direction: whop.Ascending, Order: whop.OrderByActiveMembersCount,
		ReleaseMethods: []whop.ReleaseMethod{whop.ReleaseBuyNow, whop.ReleaseWaitlist},
		Visibilities:   []whop.Visibility{whop.VisibilityNotArchived},
		PlanTypes:      []whop.PlanType{whop.PlanOneTime, "newer"},
		ProductIDs:     []string{"prod_1", "a&b=c, +%"},
		CreatedBefore:  time.Date(2026, 1, 2, 11, 4, 5, 401e6, time.FixedZone("", 8*3600)),
		CreatedAfter:   time.Date(2025, 1, 2, 3, 4, 5, 0, time.UTC),
		First:          100, After: "YQ+/==",
	}, {AccountID: "biz_1", Last: 1, Before: "Yg=="}} {
		req := sent(t, params)
		require.NoError(t, validate(t, doc, req))
		maps.Copy(query, req.URL.Query())
	}

	assert.Equal(t, url.Values{
		"account_id": {"biz_1"}, "direction": {"asc"}, "order": {"active_members_count"},
		"release_methods[]": {"buy_now", "waitlist"}, "visibilities[]": {"not_archived"},
		"plan_types[]": {"one_time", "newer"}, "product_ids[]": {"prod_1", "a&b=c, +%"},
		"created_before": {"2026-01-02T03:04:05.401Z"}, "created_after": {"2025-01-02T03:04:05Z"},
		"first": {"100"}, "after": {"YQ+/=="}, "last": {"1"}, "before": {"Yg=="},
	}, query)
	for _, param := range doc.Paths.Value("/plans").Get.Parameters {
		assert.Equal(t, param.Value.In == openapi3.ParameterInQuery, query.Has(param.Value.Name), param.Value.Name)
	}
}

func TestContractOfAReply(t *testing.T) {
	doc := loadSpec(t)
	schema := doc.Components.Schemas["Plan"].Value
	data, err := os.ReadFile("testdata/plan.json")
	require.NoError(t, err)
	var full map[string]json.RawMessage
	require.NoError(t, json.Unmarshal(data, &full))
	require.Equal(t, slices.Sorted(maps.Keys(schema.Properties)), slices.Sorted(maps.Keys(full)))
	nulls := maps.Clone(full)
	for name, field := range schema.Properties {
		if field.Value.Nullable {
			nulls[name] = json.RawMessage("null")
		}
	}

	for name, plan := range map[string]map[string]json.RawMessage{"every field set": full, "every null": nulls} {
		t.Run(name, func(t *testing.T) {
			item, err := json.Marshal(plan)
			require.NoError(t, err)
			body := lastPage(string(item))
			var value any
			require.NoError(t, json.Unmarshal([]byte(body), &value))
			require.NoError(t, doc.Components.Schemas["PlanPage"].Value.VisitJSON(value))

			page, err := serve(t, memnet.Answer(http.StatusOK, body)).Plans.List(t.Context(), account)

			require.NoError(t, err)
			written, err := json.Marshal(page)
			require.NoError(t, err)
			assert.Equal(t, recordings.Leaves([]byte(body)), recordings.Leaves(written))
		})
	}
}
