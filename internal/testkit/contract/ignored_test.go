package contract_test

import (
	"errors"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// An update of the spec can give an order a field that older servers ignore, and they would then bill something else
// than was asked. The first test fails until somebody has looked.

// orders are the endpoints of the five calls that charge, and of their previews. Edit sends what Change does.
var orders = map[string]string{
	"Subscriptions.Create":        "/merchant/subscription/create_submit",
	"Subscriptions.Preview":       "/merchant/subscription/create_preview",
	"Subscriptions.Change":        "/merchant/subscription/update_submit",
	"Subscriptions.PreviewChange": "/merchant/subscription/update_preview",
	"Subscriptions.Renew":         "/merchant/subscription/renew",
	"Subscriptions.BuyAddon":      "/merchant/subscription/new_onetime_addon_payment",
}

// ignoredFields returns how the overlay judges each field, at any depth, that some build lacks.
func ignoredFields(object *openapi3.Schema, prefix string, within []*openapi3.Schema) map[string]any {
	judged := map[string]any{}
	for object.Items != nil {
		object = object.Items.Value
	}
	if slices.Contains(within, object) {
		return nil
	}
	for key, field := range object.Properties {
		if field.Value.Extensions["x-not-in"] != nil {
			judged[prefix+key] = field.Value.Extensions["x-if-ignored"]
		}
		maps.Copy(judged, ignoredFields(field.Value, prefix+key+".", append(within, object)))
	}
	return judged
}

func TestEveryFieldOfAnOrderThatAServerIgnoresHasBeenJudged(t *testing.T) {
	for method, path := range orders {
		fields := ignoredFields(contract.Lookup(path).Request, "", nil)

		assert.NotEmpty(t, fields, method)
		for key, judgement := range fields {
			assert.NotNil(t, judgement, "%s: some servers ignore %s; give it an ifIgnored in api/overlay/ignored.yaml", method, key)
		}
	}
	assert.Contains(t, ignoredFields(contract.Lookup(orders["Subscriptions.Create"]).Request, "", nil), "user.state")
}

// buildServer answers what tells the builds apart, and notes the path of every request.
func buildServer(t *testing.T, build string) (_ *unibee.Client, paths *[]string) {
	t.Helper()
	paths = new([]string)
	data := map[string]string{
		"/merchant/plan/detail":         `{"plan":{"plan":{"id":1,"currency":"USD"}}}`,
		"/merchant/subscription/detail": `{"subscription":{"id":1,"userId":7,"subscriptionId":"sub1","status":2},"user":{"id":7,"countryCode":"PT"}}`,
		"/merchant/subscription/config": `{"config":{}}`,
	}
	switch build {
	case contract.V180:
		data["/merchant/subscription/onetime_addon_list"] = `{"subscriptionOnetimeAddons":null}`
	case contract.January:
		data["/merchant/subscription/onetime_addon_purchase_list"] = `{"subscriptionOnetimeAddons":null}`
	case contract.Hosted:
		data["/merchant/subscription/config"] = `{"config":{"upgradeResetBillingCycle":true}}`
	default:
		clear(data)
	}
	server := memnet.Serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		*paths = append(*paths, r.URL.Path)
		if data[r.URL.Path] == "" {
			http.NotFound(w, r)
			return
		}
		memnet.Answer(http.StatusOK, `{"code":0,"data":`+data[r.URL.Path]+`}`)(w, r)
	}))
	t.Cleanup(server.Close)
	client, err := unibee.NewClient("key", unibee.WithBaseURL(memnet.URL), unibee.WithHTTPClient(server.Client))
	require.NoError(t, err)
	return client, paths
}

// placeOrder calls a method with the fields that name things, and with those given, where its request has them.
func placeOrder(t *testing.T, build, method string, fields map[string]any) (paths []string, err error) {
	t.Helper()
	client, seen := buildServer(t, build)
	methods := wrapperMethods(client)
	m := methods[slices.IndexFunc(methods, func(m wrapperMethod) bool { return m.name == method })]
	request := reflect.New(m.request).Elem()
	values := map[string]any{"UserID": int64(7), "SubscriptionID": "sub1", "PlanID": int64(1), "NewPlanID": int64(1), "AddonID": int64(1)}
	maps.Copy(values, fields)
	for name, value := range values {
		field := request.FieldByName(name)
		if field.Kind() == reflect.Pointer {
			field.Set(reflect.New(field.Type().Elem()))
		}
		if field.IsValid() {
			field = reflect.Indirect(field)
			field.Set(reflect.ValueOf(value).Convert(field.Type()))
		}
	}
	err, _ = reflect.TypeAssert[error](m.call.Call([]reflect.Value{reflect.ValueOf(t.Context()), request})[1])
	return *seen, err
}

func TestAGuardedFieldIsRefusedOnTheBuildsThatIgnoreItAndOnlyThere(t *testing.T) {
	samples := map[reflect.Kind]any{reflect.Bool: true, reflect.String: "EUR", reflect.Int64: int64(5), reflect.Float64: 5.0}
	client, _ := buildServer(t, "")
	checked := 0
	for _, m := range wrapperMethods(client) {
		for field := range m.request.Fields() {
			kind := field.Type.Kind()
			if kind == reflect.Pointer {
				kind = field.Type.Elem().Kind()
			}
			notIn := strings.Split(field.Tag.Get("notin"), ",")
			if orders[m.name] == "" || notIn[0] == "" || samples[kind] == nil {
				continue
			}
			checked++
			for _, build := range []string{contract.V180, contract.January, contract.Hosted, "a test double"} {
				paths, err := placeOrder(t, build, m.name, map[string]any{field.Name: samples[kind]})

				if slices.Contains(notIn, build) {
					require.ErrorIs(t, err, errors.ErrUnsupported, "%s on %s", m.name, build)
					require.ErrorContains(t, err, field.Name)
				}
				assert.Equal(t, !slices.Contains(notIn, build), slices.Contains(paths, orders[m.name]), "%s with %s on %s: %v", m.name, field.Name, build, err)
			}
		}
	}
	assert.GreaterOrEqual(t, checked, 13)
}

func TestAValueThatTheServerWouldUseAnywayIsSentWithoutAskingForItsBuild(t *testing.T) {
	for _, fields := range []map[string]any{
		nil,
		{"Currency": "usd"},
		{"Currency": ""},
		{"FreeInInitialPeriod": false, "SplitPayment": false, "ApplyPromoCredit": false, "CountryCode": "PT"},
	} {
		for method, path := range orders {
			if fields["Currency"] != nil && strings.Contains(method, "Change") {
				continue // which has a rule of its own
			}
			paths, err := placeOrder(t, contract.V180, method, fields)

			assert.Contains(t, paths, path, "%s with %v: %v", method, fields, err)
			assert.NotContains(t, paths, "/merchant/subscription/config", "%s with %v", method, fields)
		}
	}
}
