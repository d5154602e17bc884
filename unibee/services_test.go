package unibee_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/testkit/repo"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// eachMethod calls every method of every service whose name has the prefix. Its ids are 7 or "7".
func eachMethod(t *testing.T, client *unibee.Client, prefix string, check func(name string, results []reflect.Value)) {
	t.Helper()
	eachMethodWith(t, client, prefix, nil, check)
}

func eachMethodWith(t *testing.T, client *unibee.Client, prefix string, opts []unibee.Option, check func(name string, results []reflect.Value)) {
	t.Helper()
	for field, service := range reflect.ValueOf(client).Elem().Fields() {
		for method, call := range service.Methods() {
			if !field.IsExported() || field.Name == "API" || !strings.HasPrefix(method.Name, prefix) {
				continue
			}
			args := []reflect.Value{reflect.ValueOf(t.Context())}
			for i := 1; i < call.Type().NumIn()-1; i++ {
				arg := leastValid(call.Type().In(i))
				switch {
				case arg.CanInt():
					arg.SetInt(7)
				case arg.Kind() == reflect.String:
					arg.SetString("7")
				case arg.Kind() == reflect.Interface:
					arg.Set(reflect.ValueOf(bytes.NewBufferString("7")))
				}
				args = append(args, arg)
			}
			check(field.Name+"."+method.Name, call.CallSlice(append(args, reflect.ValueOf(opts))))
		}
	}
}

// leastValid returns a settable value of the type, which is zero unless a method refuses that before it makes any request.
func leastValid(of reflect.Type) reflect.Value {
	value := reflect.New(of)
	if req, ok := reflect.TypeAssert[*unibee.ImportSubscriptionRequest](value); ok {
		*req = unibee.ImportSubscriptionRequest{ExternalSubscriptionID: "7", ExternalUserID: "7", PlanID: 7, GatewayID: 7, PeriodStart: 1 << 29, PeriodEnd: 1 << 32}
	}
	return value.Elem()
}

func errIn(results []reflect.Value) error {
	err, _ := reflect.TypeAssert[error](results[len(results)-1])
	return err
}

func TestGetNeverReturnsNilWithoutAnError(t *testing.T) {
	for _, data := range []string{"{}", "null"} {
		gets := 0
		eachMethod(t, serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":`+data+`}`)), "Get", func(name string, results []reflect.Value) {
			gets++
			assert.ErrorIs(t, errIn(results), unibee.ErrNotFound, name)
		})
		assert.GreaterOrEqual(t, gets, 16)
	}
}

func TestNoMethodHidesAFailureOrReturnsAnEmptySuccess(t *testing.T) {
	refusing := serve(t, memnet.Answer(http.StatusBadRequest, `{"code":51,"message":"no such luck"}`))
	eachMethod(t, refusing, "", func(name string, results []reflect.Value) {
		if results[0].Kind() != reflect.Func && name != "Usage.Record" {
			assert.ErrorContains(t, errIn(results), "no such luck", name)
		}
	})
	eachMethod(t, serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{}}`)), "", func(name string, results []reflect.Value) {
		// An empty page is an answer, and so is a discount that is not valid.
		if results[0].Kind() == reflect.Pointer && !strings.Contains(name, ".List") && name != "Discounts.Preview" {
			require.Error(t, errIn(results), name)
			assert.True(t, results[0].IsNil(), name)
		}
	})
}

// Scenario tests cover the other methods end to end.
func TestMethodsCallTheirEndpointWithTheirID(t *testing.T) {
	var got atomic.Pointer[string] // Plans.List sends requests side by side
	got.Store(new(""))
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		var body json.RawMessage
		_ = json.NewDecoder(r.Body).Decode(&body)
		got.Store(new(strings.TrimPrefix(r.URL.RequestURI(), "/merchant/") + string(body)))
		memnet.Answer(http.StatusOK, `{"code":0,"data":{}}`)(w, r)
	})
	want := map[string]string{
		"Users.Suspend":                    `user/suspend_user{"userId":7}`,
		"Users.Resume":                     `user/resume_user{"userId":7}`,
		"Subscriptions.GetPendingUpdate":   `subscription/pending_update_detail?subscriptionPendingUpdateId=7`,
		"Subscriptions.PreviewNextInvoice": `subscription/preview_subscription_next_invoice?subscriptionId=7`,
		"Invoices.SendEmail":               `invoice/send_email{"invoiceId":"7"}`,
		"Invoices.Cancel":                  `invoice/cancel{"invoiceId":"7"}`,
		"Invoices.Delete":                  `invoice/delete{"invoiceId":"7"}`,
		"Payments.Cancel":                  `payment/cancel{"paymentId":"7"}`,
		"Refunds.Cancel":                   `payment/refund/cancel{"refundId":"7"}`,
		"Discounts.Deactivate":             `discount/deactivate{"id":7}`,
		"Discounts.Delete":                 `discount/delete{"id":7}`,
		"Discounts.IncreaseQuantity":       `discount/quantity_increment{"amount":7,"id":7}`,
		"Discounts.DecreaseQuantity":       `discount/decrease_quantity{"amount":7,"id":7}`,
		"Metrics.Delete":                   `metric/delete{"metricId":7}`,
		"Credits.GetAccount":               `credit/detail?id=7`,
		"Sessions.PortalURL":               `session/customer_portal_url`,
		"WebhookEndpoints.Resend":          `webhook/resend{"logId":7}`,
	}

	calls := map[string]string{}
	eachMethod(t, client, "", func(name string, _ []reflect.Value) { calls[name] = *got.Load() })

	assert.Subset(t, calls, want)
}

// row is an item of any list, with n in every id that it has.
func row(schema *openapi3.Schema, n, depth int) map[string]any {
	item := map[string]any{}
	for name, field := range schema.Properties {
		switch isID := name == "id" || strings.HasSuffix(name, "Id"); {
		case isID && field.Value.Type.Is("integer"):
			item[name] = n
		case isID && field.Value.Type.Is("string"):
			item[name] = fmt.Sprint(n)
		case len(field.Value.Properties) > 0 && depth == 0:
			item[name] = row(field.Value, n, 1)
		}
	}
	return item
}

func TestEveryAllWalksItsList(t *testing.T) {
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		data := map[string]any{}
		for name, field := range contract.Lookup(r.URL.Path).Reply.Properties["data"].Value.Properties {
			if name == "total" {
				data[name] = 3
			} else if field.Value.Items != nil && len(field.Value.Items.Value.Properties) > 0 {
				item := field.Value.Items.Value
				data[name] = map[string][]any{"": {row(item, 1, 0), row(item, 2, 0)}, "1": {row(item, 3, 0)}}[r.URL.Query().Get("page")]
			}
		}
		_ = json.NewEncoder(w).Encode(map[string]any{"code": 0, "data": data})
	})

	lists := 0
	eachMethod(t, client, "All", func(name string, results []reflect.Value) {
		lists++
		items := 0
		for _, err := range results[0].Seq2() {
			require.Nil(t, err.Interface(), name)
			items++
		}
		assert.Equal(t, 3, items, name)
	})
	assert.GreaterOrEqual(t, lists, 20)
}

func TestSubscriptionLookupsDropNoField(t *testing.T) {
	known := func(result reflect.Type, field string) bool {
		return repo.Released(result, field) || field == "Discount" || field == "NextInvoiceApply"
	}
	sent := map[string]any{}
	for field := range reflect.TypeFor[gen.SubscriptionDetailResult]().Fields() {
		if !known(reflect.TypeFor[gen.SubscriptionDetailResult](), field.Name) {
			continue
		}
		sent[field.Tag.Get("json")] = map[string]any{}
		if field.Type.Kind() == reflect.Slice {
			sent[field.Tag.Get("json")] = []any{}
		}
	}
	server := fake(t)
	for _, path := range []string{"detail", "user_subscription_detail"} {
		server.Stub("/merchant/subscription/"+path, func(unibeetest.Request) (any, error) { return sent, nil })
	}
	byID, err := server.Client().Subscriptions.Get(t.Context(), "sub1")
	require.NoError(t, err)
	byUser, err := server.Client().Subscriptions.GetByUser(t.Context(), unibee.UserSubscriptionParams{UserID: 1})
	require.NoError(t, err)

	for result, detail := range map[reflect.Type]*unibee.SubscriptionDetail{
		reflect.TypeFor[gen.SubscriptionDetailResult](): byID, reflect.TypeFor[gen.SubscriptionUserSubscriptionDetailResult](): byUser,
	} {
		for field := range result.Fields() {
			if known(result, field.Name) {
				assert.False(t, reflect.ValueOf(*detail).FieldByName(field.Name).IsZero(), "%s.%s", result.Name(), field.Name)
			}
		}
	}
}

func TestFiltersThatTheServerGetsWrongAreApplied(t *testing.T) {
	server, ctx := fake(t), context.Background()
	stub := func(path, data string) {
		server.Stub("/merchant/"+path, func(req unibeetest.Request) (any, error) {
			assert.NotContains(t, req.Query, "userIds[]")
			assert.NotContains(t, req.Query, "productIds[]")
			return json.RawMessage(data), nil
		})
	}
	stub("payment/refund/list", `{"refundDetails":[{"refund":{"paymentId":"other"}},{"refund":{"paymentId":"ours"}}]}`)
	stub("metric/event_list", `{"total":2,"events":[{"id":1,"userId":2},{"id":2,"userId":1}]}`)
	stub("subscription/list", `{"total":2,"subscriptions":[{"subscription":{"subscriptionId":"a"}},{"subscription":{"subscriptionId":"b","productId":5}}]}`)
	client := server.Client()

	refunds, err := client.Refunds.List(ctx, unibee.ListRefundsParams{PaymentID: "ours"})
	require.NoError(t, err)
	assert.Equal(t, []unibee.RefundDetail{{Refund: &unibee.Refund{PaymentID: "ours"}}}, refunds)

	events, err := collect(client.Usage.All(ctx, unibee.ListUsageParams{UserIDs: []int64{1}}))
	require.NoError(t, err)
	assert.Equal(t, []unibee.UsageEventDetail{{ID: 2, UserID: 1}}, events)
	_, err = client.Usage.List(ctx, unibee.ListUsageParams{UserIDs: []int64{1}})
	require.ErrorContains(t, err, "use Usage.All")
	require.ErrorIs(t, err, errors.ErrUnsupported)

	subscriptions, err := collect(client.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{ProductIDs: []int64{5}}))
	require.NoError(t, err)
	assert.Equal(t, []unibee.SubscriptionDetail{{Subscription: &unibee.Subscription{SubscriptionID: "b", ProductID: 5}}}, subscriptions)
}

func TestWhatAWriteWouldGetWrongIsReadOnTheSide(t *testing.T) {
	var paths []string
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		paths = append(paths, r.URL.Path)
		data := map[string]string{
			"/merchant/discount/detail": `{"discount":{"id":1,"quantity":3}}`,
			"/merchant/invoice/edit":    `{"invoice":{"totalAmount":100}}`,
			"/merchant/invoice/detail":  `{"invoice":{"totalAmount":200}}`,
		}[r.URL.Path]
		memnet.Answer(http.StatusOK, `{"code":0,"data":`+data+`}`)(w, r)
	})

	require.ErrorContains(t, errOf(client.Discounts.DecreaseQuantity(t.Context(), 1, 3)), "without limit")
	assert.Equal(t, []string{"/merchant/discount/detail"}, paths)

	edited, err := client.Invoices.Edit(t.Context(), unibee.EditInvoiceRequest{InvoiceID: "1"})
	require.NoError(t, err)
	assert.Equal(t, int64(200), edited.TotalAmount)
}
