package contract_test

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

func TestEveryEndpointAgreesWithTheSpec(t *testing.T) {
	bothSpecs(t, func(t *testing.T, doc *openapi3.T) {
		require.GreaterOrEqual(t, doc.Paths.Len(), 289, "an update never removes an endpoint")
		assert.Empty(t, disagreements(t.Context(), doc))
	})
}

func TestCorrectedSpecIsValidOpenAPI(t *testing.T) {
	doc, err := corrected()
	require.NoError(t, err)
	assert.NoError(t, doc.Validate(t.Context()))
}

func TestChangesToTheSpecAreCaughtAndNamed(t *testing.T) {
	t.Parallel()
	doc, err := loadPublished()
	require.NoError(t, err)
	request := func(path string) *openapi3.Schema { return bodyOf(doc.Paths.Value(path).Post).Value }
	result := func(path string) *openapi3.Schema {
		return replyOf(doc.Paths.Value(path).Get).Value.Properties["data"].Value
	}
	rename := func(s *openapi3.Schema, from, to string) {
		s.Properties[to] = s.Properties[from]
		delete(s.Properties, from)
	}

	rename(request("/merchant/plan/edit"), "planName", "title")
	rename(result("/merchant/user/count"), "total", "headcount")
	request("/merchant/plan/new").Properties["amount"] = openapi3.NewStringSchema().NewRef()
	result("/merchant/role/list").Properties["total"] = openapi3.NewStringSchema().NewRef()
	archive := request("/merchant/plan/archive")
	archive.Properties["reason"], archive.Required = openapi3.NewStringSchema().NewRef(), []string{"reason"}
	doc.Paths.Value("/merchant/plan/list").Get.Parameters.GetByInAndName("query", "currency").Required = true
	doc.Paths.Value("/merchant/product/list").Get.Parameters.GetByInAndName("query", "page").Name = "offset"
	doc.Paths.Set("/merchant/plan/merge", doc.Paths.Value("/merchant/plan/copy"))

	found := disagreements(t.Context(), doc)

	want := map[string]string{
		"/merchant/plan/edit":    `request\.title cannot be sent`,
		"/merchant/user/count":   `reply\.headcount was`,
		"/merchant/plan/new":     `request\.amount is sent as \d+, but is of type \[string\]`,
		"/merchant/role/list":    `decoding .*/data/total`,
		"/merchant/plan/archive": `property "reason" is missing`,
		"/merchant/plan/list":    `the required fields are \[currency\]`,
		"/merchant/product/list": `request\.page is sent, but is not in the spec`,
		"/merchant/plan/merge":   `0 methods call it`,
	}
	for path, pattern := range want {
		assert.True(t, slices.ContainsFunc(found, regexp.MustCompile("^"+path+": .*"+pattern).MatchString), "%s: %s is not in %q", path, pattern, found)
	}
	for _, line := range found {
		path, _, _ := strings.Cut(line, ":")
		assert.Contains(t, want, path, "an unchanged endpoint is blamed: %s", line)
	}
}

func TestEveryEndpointTurnsAnErrorEnvelopeIntoAnAPIError(t *testing.T) {
	for path, ms := range methods() {
		for _, status := range []int{http.StatusOK, http.StatusBadRequest} {
			w := &wire{status: status, reply: []byte(`{"code":51,"message":"no","data":{},"requestId":"req1"}`)}

			result, err := ms[0].call(t.Context(), w, nothing)

			assert.Nil(t, result, path)
			assert.EqualExportedValues(t, &unibee.APIError{Method: w.request.Method, Path: path, StatusCode: status, Code: 51, Message: "no", RequestID: "req1"}, err)
		}
	}
}

func TestOnlyEndpointsThatReadAreResent(t *testing.T) {
	// The POSTs that may be resent must at least sound like reads.
	soundsLikeARead := regexp.MustCompile(`(list|detail|preview|history|exchange|exchange_rate|current_value|current_value_lite|lite_batch|list_users|check)$`)
	synctest.Test(t, func(t *testing.T) {
		for path, ms := range methods() {
			w := &wire{}

			_, err := ms[0].call(t.Context(), w, nothing)

			if w.attempts == 1 {
				require.ErrorIs(t, err, unibee.ErrOutcomeUnknown, path)
				continue
			}
			require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown, path)
			assert.NotContains(t, path, "disconnection")
			assert.True(t, w.request.Method == http.MethodGet || contract.Lookup(path).GetAndPost || soundsLikeARead.MatchString(path), path)
		}
	})
}

func TestAGetGoesByPostOnlyWithAFieldThatAQueryCannotCarry(t *testing.T) {
	var switched []string
	for path, ms := range methods() {
		usual, full := &wire{status: http.StatusNotFound}, &wire{status: http.StatusNotFound}

		_, _ = ms[0].call(t.Context(), usual, everything)
		_, _ = ms[0].call(t.Context(), full, beyondQuery)

		endpoint := contract.Lookup(path)
		assert.Equal(t, endpoint.Method, usual.request.Method, path)
		if full.request.Method != usual.request.Method {
			switched = append(switched, path)
			sent, err := contract.Decode(full.body)
			require.NoError(t, err)
			assert.True(t, endpoint.GetAndPost, path)
			assert.Empty(t, full.request.URL.RawQuery, path)
			assert.Empty(t, compare(endpoint.Request, sent, "request", nil), path)
		}
	}
	assert.Subset(t, switched, []string{"/merchant/plan/list", "/merchant/subscription/list", "/merchant/invoice/list"})
}

func TestAFieldIsReadInItsOlderSpelling(t *testing.T) {
	w := &wire{status: http.StatusOK, reply: []byte(`{"code":0,"data":{"merchant":{"CompanyVatNumber":"PT1"}}}`)}

	result, err := methods()["/merchant/get"][0].call(t.Context(), w, nothing)

	require.NoError(t, err)
	written, err := json.Marshal(result)
	require.NoError(t, err)
	assert.Equal(t, map[string]string{".merchant.companyVatNumber": "PT1"}, recordings.Leaves(written))
}

// Each allowance in loadPublished is needed: real traffic fails against the spec without them.
// The spec is that of v1.8.0, since an update may mend the vendored one.
func TestUncorrectedSpecIsWrongAboutRealTraffic(t *testing.T) {
	t.Parallel()
	doc, err := openapi3.NewLoader().LoadFromFile("../../spectool/testdata/v1.8.0-plans.json")
	require.NoError(t, err)
	problems := func(schema *openapi3.SchemaRef, data []byte) string {
		value, err := contract.Decode(data)
		require.NoError(t, err)
		var lines []string
		for _, problem := range contract.Check(schema.Value, value) {
			lines = append(lines, problem.String())
		}
		return strings.Join(lines, "\n")
	}

	page := problems(replyOf(doc.Paths.Value("/merchant/plan/list").Get), recordings.PlanPage)
	assert.Contains(t, page, "data.plans[].addons: Value is not nullable")
	assert.Contains(t, page, "data.plans[].plan.metadata.tier: value must be an object")
	edit := problems(bodyOf(doc.Paths.Value("/merchant/plan/edit").Post), []byte(`{"planId":1,"metricMeteredCharge":[{"metricId":1}]}`))
	assert.Contains(t, edit, "metricMeteredCharge[]: value must be an array")
}
