package webhook_test

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func parse(t *testing.T, body string, header ...string) *webhook.Event {
	t.Helper()
	event, err := webhook.Parse(key, headers(header...), []byte(body))
	require.NoError(t, err)
	return event
}

// payloads returns the payload fields that are set, by name.
func payloads(event *webhook.Event) map[string]any {
	set := map[string]any{}
	for field, value := range reflect.ValueOf(*event).Fields() {
		if value.Kind() == reflect.Pointer && !value.IsNil() {
			set[field.Name] = value.Interface()
		}
	}
	return set
}

func TestRecordedDeliveriesDecodeWithNothingLost(t *testing.T) {
	for _, delivery := range append(recordings.Deliveries(), recordings.JanuaryDeliveries()...) {
		header := delivery.Header()
		t.Run(header.Get("EventType"), func(t *testing.T) {
			event, err := webhook.Parse(key, header, []byte(delivery.Body))
			require.NoError(t, err)
			require.NoError(t, event.PayloadErr)
			require.Len(t, payloads(event), 1)

			got := map[string]string{
				".eventId": event.ID, ".eventType": string(event.Type), ".msgId": event.MessageID,
				".datetime": event.SentAt.UTC().Format("2006-01-02T15:04:05") + "+08:00",
			}
			for _, payload := range payloads(event) {
				written, err := json.Marshal(payload)
				require.NoError(t, err)
				maps.Copy(got, recordings.Leaves(written))
			}
			want := recordings.Leaves([]byte(delivery.Body))
			if event.PendingUpdate != nil {
				want[".userId"], want[".subscriptionId"], want[".invoiceId"] = want[".user.id"], want[".subscription.subscriptionId"], want[".invoice.invoiceId"]
			}
			assert.Equal(t, want, got)
		})
	}
}

// eventTypes reads the constants from the source, so that none can be forgotten here.
func eventTypes(t *testing.T) []string {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "types.go", nil, 0)
	require.NoError(t, err)
	var names []string
	for node := range ast.Preorder(file) {
		if spec, ok := node.(*ast.ValueSpec); ok {
			name, err := strconv.Unquote(spec.Values[0].(*ast.BasicLit).Value)
			require.NoError(t, err)
			names = append(names, name)
		}
	}
	return names
}

func TestEveryEventFillsThePayloadOfItsFamily(t *testing.T) {
	families := [][2]string{ // the first prefix that matches
		{"subscription.pending_update.", "PendingUpdate"}, {"subscription.onetime_addon.", "AddonPurchase"}, {"subscription.", "Subscription"},
		{"user.metric.", "Usage"}, {"user.subscription.", "Usage"}, {"user.", "User"},
		{"payment.", "Payment"}, {"refund.", "Refund"}, {"invoice.", "Invoice"},
	}
	counts := map[string]int{}
	for _, name := range eventTypes(t) {
		set := payloads(parse(t, fmt.Sprintf(`{"eventId":"ev1","eventType":%q}`, name)))
		for _, family := range families {
			if strings.HasPrefix(name, family[0]) {
				assert.Len(t, set, 1, name)
				assert.Contains(t, set, family[1], name)
				counts[family[1]]++
				break
			}
		}
	}
	assert.Equal(t, map[string]int{
		"Subscription": 16, "PendingUpdate": 3, "AddonPurchase": 4, "User": 2, "Usage": 2, "Payment": 5, "Refund": 5, "Invoice": 6,
	}, counts)
}

func TestAPendingUpdateGetsItsIDsFromItsObjects(t *testing.T) {
	update := parse(t, `{"eventId":"ev1","eventType":"subscription.pending_update.create","pendingUpdateId":"up1","updatePlanId":9,
		"user":{"id":7},"subscription":{"subscriptionId":"sub1"},"invoice":{"invoiceId":"in1"}}`).PendingUpdate

	assert.Equal(t, []any{"up1", int64(9), int64(7), "sub1", "in1"},
		[]any{update.PendingUpdateID, update.UpdatePlanID, update.UserID, update.SubscriptionID, update.InvoiceID})
}

func TestWhatCannotBeDecodedIsStillDelivered(t *testing.T) {
	for name, tt := range map[string]struct{ body, eventType, payloadErr string }{
		"an unknown event": {`{"eventId":"ev1","eventType":"payout.sent","amount":5}`, "payout.sent", ""},
		"a changed type":   {`{"eventId":"ev1","eventType":"invoice.paid","currency":"USD","totalAmount":"29.00"}`, "invoice.paid", "/totalAmount"},
		"not JSON":         {`<html>`, "user.created", "decoding the payload of user.created"},
		"null":             {`null`, "user.created", "the body is null"},
		"deep nesting":     {`{"metadata":{"a":` + strings.Repeat("[", 20_000), "user.created", "exceeded max depth"},
	} {
		t.Run(name, func(t *testing.T) {
			event := parse(t, tt.body, "EventId", "ev1", "EventType", "user.created")

			assert.Equal(t, "ev1", event.ID)
			assert.EqualValues(t, tt.eventType, event.Type)
			assert.Equal(t, tt.body, string(event.Raw))
			assert.Empty(t, payloads(event), "half a payload is not passed off as one")
			if tt.payloadErr == "" {
				assert.NoError(t, event.PayloadErr)
			} else {
				assert.ErrorContains(t, event.PayloadErr, tt.payloadErr)
			}
		})
	}
}

func TestTheSignedBodyOutranksTheHeaders(t *testing.T) {
	event := parse(t, userBody, "EventId", "ev2", "EventType", "invoice.paid", "Msg-Id", "m1")

	assert.Equal(t, "ev1", event.ID)
	assert.Equal(t, webhook.UserCreated, event.Type)
	assert.Equal(t, "m1", event.MessageID, "older servers send it as a header alone")
}

func TestTheFalseOffsetIsReadAsUTC(t *testing.T) {
	want := time.Date(2026, 12, 20, 6, 15, 51, 0, time.UTC)
	for text, want := range map[string]time.Time{
		"2026-12-20T06:15:51+08:00": want, "2026-12-20T06:15:51Z": want, "2026-12-20T07:15:51+01:00": want, "": {}, "yesterday": {},
	} {
		assert.Equal(t, want, parse(t, userBody, "Datetime", text).SentAt, text)
	}
}

func TestParseKeepsItsOwnCopyOfTheBody(t *testing.T) {
	body := []byte(userBody)
	event, err := webhook.Parse(key, headers(), body)
	require.NoError(t, err)

	clear(body)

	assert.JSONEq(t, userBody, string(event.Raw))
}

func TestJanuarysNewEventsComeSignedWithTheirPayloads(t *testing.T) {
	unseen := map[webhook.EventType]bool{
		webhook.SubscriptionImportCreated: true, webhook.SubscriptionImportOverridden: true, webhook.UserSubscriptionUpdated: true,
	}
	for _, delivery := range recordings.JanuaryDeliveries() {
		header := delivery.Header()
		header.Del("Authorization")

		event, err := webhook.Parse(key, header, []byte(delivery.Body), webhook.SignatureOnly())

		if header.Get("X-Signature") == "" { // a manual resend
			require.ErrorIs(t, err, webhook.ErrUnverified)
			continue
		}
		require.NoError(t, err)
		if event.Type == webhook.UserSubscriptionUpdated {
			assert.NotZero(t, event.Usage.User.ID)
		} else if unseen[event.Type] {
			assert.NotEmpty(t, event.Subscription.Subscription.SubscriptionID)
		}
		delete(unseen, event.Type)
	}
	assert.Empty(t, unseen)
}

func requireSurvivesJSON(t *testing.T, event *webhook.Event) {
	t.Helper()
	queued, err := json.Marshal(map[string]webhook.Event{"event": *event})
	require.NoError(t, err)
	var read struct{ Event *webhook.Event }
	require.NoError(t, json.Unmarshal(queued, &read))

	want := *event
	if want.PayloadErr != nil {
		require.EqualError(t, read.Event.PayloadErr, strings.ToValidUTF8(want.PayloadErr.Error(), "\ufffd"))
		want.PayloadErr = read.Event.PayloadErr
	}
	require.Equal(t, &want, read.Event)
}

func TestEveryEventSurvivesJSON(t *testing.T) {
	for _, delivery := range append(recordings.Deliveries(), recordings.JanuaryDeliveries()...) {
		event, err := webhook.Parse(key, delivery.Header(), []byte(delivery.Body))
		require.NoError(t, err)
		requireSurvivesJSON(t, event)
	}
	for _, body := range []string{
		`<html>`, `null`, `{"id":"7"}`, `{"eventType":"payout.sent"}`, "{\"email\":\"caf\xe9\"}",
		`{"datetime":"9999-12-31T23:59:59-01:00"}`, `{"datetime":"0000-01-01T00:00:00+01:00"}`,
	} {
		requireSurvivesJSON(t, parse(t, body, "EventId", "ev1", "EventType", "user.created"))
	}

	var old webhook.Event
	require.NoError(t, json.Unmarshal([]byte(`{"ID":"ev1","PayloadErr":{}}`), &old))
	assert.Error(t, old.PayloadErr, "an error that was queued without its text is still one")
}

func FuzzParse(f *testing.F) {
	for _, delivery := range recordings.Deliveries()[:2] {
		f.Add([]byte(delivery.Body), "")
	}
	f.Add([]byte(userBody), webhook.Sign(key, []byte(userBody)))
	f.Add([]byte(`{"eventId":"ev1","eventType":"subscription.pending_update.create","user":null}`), "")
	f.Fuzz(func(t *testing.T, body []byte, signature string) {
		header := headers()
		if signature != "" {
			header.Set("X-Signature", signature)
		}

		event, err := webhook.Parse(key, header, body)

		if signature != "" && strings.TrimSpace(signature) != webhook.Sign(key, body) {
			require.ErrorIs(t, err, webhook.ErrUnverified)
		}
		if err == nil {
			require.NotEmpty(t, event.ID)
			require.Equal(t, body, event.Raw)
			require.LessOrEqual(t, len(payloads(event)), 1)
			require.True(t, event.PayloadErr == nil || len(payloads(event)) == 0)
			requireSurvivesJSON(t, event)
		}
	})
}
