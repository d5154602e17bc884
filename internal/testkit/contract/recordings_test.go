package contract_test

import (
	"encoding/json"
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// outsideTheSpec matches the recorded paths that no published spec has: files, export tasks and the version.
var outsideTheSpec = regexp.MustCompile(`^(/merchant)?/(oss|task|in/pdf)/|^/version$`)

// eachEnvelope runs a test on the recorded calls of each server that were answered with an envelope.
func eachEnvelope(t *testing.T, test func(t *testing.T, build string, call recordings.Call)) {
	t.Helper()
	page := recordings.Call{Name: "100 plans", Method: http.MethodGet, URL: "/merchant/plan/list", Response: recordings.PlanPage}
	for build, calls := range map[string][]recordings.Call{contract.V180: append(recordings.Calls(), page), contract.January: recordings.JanuaryCalls()} {
		t.Run(build, func(t *testing.T) {
			calls = slices.DeleteFunc(calls, func(c recordings.Call) bool {
				return c.Status == http.StatusNotFound || outsideTheSpec.MatchString(c.URL)
			})
			require.Greater(t, len(calls), 100)
			for _, call := range calls {
				require.NotNil(t, contract.Lookup(call.Path()), "%s: %s", call.Name, call.URL)
				test(t, build, call)
			}
		})
	}
}

func TestRecordedRepliesMatchTheSpec(t *testing.T) {
	doc, err := published()
	require.NoError(t, err)
	eachEnvelope(t, func(t *testing.T, _ string, call recordings.Call) {
		value, err := contract.Decode(call.Body())
		require.NoError(t, err, call.Name)
		assert.Empty(t, contract.Check(contract.Lookup(call.Path()).Reply, value), "%s, corrected", call.Name)
		assert.Empty(t, contract.Check(replyOf(doc.Paths.Value(call.Path()).GetOperation(call.Method)).Value, value), "%s, published", call.Name)
	})
}

func TestRecordedRepliesDecodeWithNothingLost(t *testing.T) {
	// One field holds both spellings of these, and writes the newer.
	respell := strings.NewReplacer(`"CompanyVatNumber"`, `"companyVatNumber"`, `"CompanyRegistryCode"`, `"companyRegistryCode"`)
	eachEnvelope(t, func(t *testing.T, _ string, call recordings.Call) {
		var envelope struct {
			Code int
			Data json.RawMessage
		}
		require.NoError(t, json.Unmarshal(call.Body(), &envelope))
		if envelope.Code == 0 {
			assert.Empty(t, losses(t.Context(), methods()[call.Path()][0], []byte(respell.Replace(string(envelope.Data)))), call.Name)
		}
	})
}

func TestABuildIsSaidToHaveJustTheEndpointsThatItAnswered(t *testing.T) {
	for build, calls := range map[string][]recordings.Call{contract.V180: recordings.Calls(), contract.January: recordings.JanuaryCalls()} {
		for _, call := range calls {
			if endpoint := contract.Lookup(call.Path()); endpoint != nil && (endpoint.GetAndPost || call.Method == endpoint.Method) {
				assert.Equal(t, call.Status != http.StatusNotFound, endpoint.In(build), "%s: %s", build, call.Name)
			}
		}
	}
}

func TestABuildIsSaidToHaveEveryFieldThatItSent(t *testing.T) {
	var check func(t *testing.T, build, path string, schema *openapi3.Schema, value any)
	check = func(t *testing.T, build, path string, schema *openapi3.Schema, value any) {
		list, _ := value.([]any)
		for _, item := range list {
			if schema.Items != nil {
				check(t, build, path, schema.Items.Value, item)
			}
		}
		object, _ := value.(map[string]any)
		for key, item := range object {
			if field := schema.Properties[key]; field != nil {
				assert.True(t, contract.FieldIn(field, build), "%s.%s", path, key)
				check(t, build, path+"."+key, field.Value, item)
			}
		}
	}
	eachEnvelope(t, func(t *testing.T, build string, call recordings.Call) {
		value, err := contract.Decode(call.Body())
		require.NoError(t, err)
		check(t, build, call.Path(), contract.Lookup(call.Path()).Reply, value)
	})

	fields := contract.Lookup("/merchant/plan/new").Request.Properties
	for _, key := range []string{"disableAutoCharge", "usVATConfig"} { // seen to be dropped
		assert.False(t, contract.FieldIn(fields[key], contract.V180), key)
	}
}

func TestRecordedDeliveriesMatchTheSpecAndDecodeWithNothingLost(t *testing.T) {
	for _, delivery := range slices.Concat(recordings.Deliveries(), recordings.JanuaryDeliveries()) {
		event, err := webhook.Parse(recordings.APIKey, delivery.Header(), []byte(delivery.Body))
		require.NoError(t, err)
		require.NoError(t, event.PayloadErr)
		var payload reflect.Value
		for _, field := range reflect.ValueOf(*event).Fields() {
			if field.Kind() == reflect.Pointer && !field.IsNil() {
				payload = field.Elem()
			}
		}
		require.True(t, payload.IsValid(), event.Type)

		value, err := contract.Decode([]byte(delivery.Body))
		require.NoError(t, err)
		body := value.(map[string]any)
		for _, key := range []string{"eventId", "eventType", "msgId", "datetime"} {
			delete(body, key)
		}
		sent, err := json.Marshal(body)
		require.NoError(t, err)
		written, err := json.Marshal(payload.Interface())
		require.NoError(t, err)
		assert.Subset(t, recordings.Leaves(written), recordings.Leaves(sent), event.Type)

		if event.PendingUpdate != nil { // the spec has no schema for the whole, but has one for each part
			for key, name := range map[string]string{"user": "User", "subscription": "Subscription", "invoice": "Invoice"} {
				if body[key] != nil {
					assert.Empty(t, contract.Check(contract.Schema(name), body[key]), "%s: %s", event.Type, key)
				}
				delete(body, key)
			}
		}
		assert.Empty(t, contract.Check(contract.Schema(payload.Type().Name()), body), event.Type)
	}
}
