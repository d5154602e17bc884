package outbox

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/callback"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const timeout = 10 * time.Second

// datetime has the server's false offset.
func datetime(at int64) string {
	return time.Unix(at, 0).UTC().Format("2006-01-02T15:04:05") + "+08:00"
}

// attempt sends once, and logs that if the receiver is an endpoint.
func (o *Outbox) attempt(d delivery) error {
	var payload map[string]json.RawMessage
	if err := json.Unmarshal(d.Payload, &payload); err != nil {
		return err
	}
	header, messageID := http.Header{"Authorization": {"Bearer " + o.apiKey}}, fmt.Sprintf("%s-%d", d.ID, d.tried+1)
	for _, field := range []struct{ key, header, value string }{
		{"eventId", "EventId", d.ID},
		{"eventType", "EventType", string(d.Type)},
		{"msgId", "Msg-Id", messageID},
		{"datetime", "Datetime", datetime(d.At)},
	} {
		payload[field.key] = json.RawMessage(strconv.Quote(field.value))
		header.Set(field.header, field.value)
	}
	body, err := json.Marshal(payload)
	if err != nil {
		return err
	}
	if o.Signed {
		header.Set("Content-Type", "application/json")
		header.Set("X-Signature", webhook.Sign(o.apiKey, body))
		header.Set("X-Signature-Algorithm", "hmac")
	} else {
		header.Set("Content-Gateway", "application/json") // what a build that does not sign sends instead of Content-Type
	}

	status, answer, err := o.post(d.to.URL, header, body)
	if d.to.URL != "" {
		o.record(header, unibee.WebhookLog{
			MerchantID: d.to.MerchantID, EndpointID: d.to.ID, URL: d.to.URL, Event: d.Type, CreateTime: d.At, ReconsumeCount: d.tried,
			RequestID: messageID, Body: string(body), Response: logged(status, answer, err), Memo: "null",
		})
	}
	if err == nil && (status != http.StatusOK || strings.Trim(answer, " ") != webhook.Ack) {
		err = fmt.Errorf("the answer was %d %.100q, not 200 %q", status, answer, webhook.Ack)
	}
	return err
}

// post goes to the handler if url is empty.
func (o *Outbox) post(url string, header http.Header, body []byte) (status int, answer string, err error) {
	ctx, cancel := context.WithTimeout(o.ctx, timeout)
	defer cancel()
	if url == "" {
		return o.handle(ctx, header, body)
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return 0, "", err
	}
	req.Header = header
	resp, err := o.http.Do(req)
	if err != nil {
		return 0, "", err
	}
	defer resp.Body.Close() //nolint:errcheck // read-only
	text, err := io.ReadAll(io.LimitReader(resp.Body, 1<<10))
	return resp.StatusCode, string(text), err
}

func (o *Outbox) handle(ctx context.Context, header http.Header, body []byte) (status int, answer string, err error) {
	defer func() {
		if p := recover(); p != nil { // as net/http would for a served handler
			err = fmt.Errorf("the handler panicked: %v", p)
		}
	}()
	req, recorder := httptest.NewRequestWithContext(ctx, http.MethodPost, "/", bytes.NewReader(body)), httptest.NewRecorder()
	req.Header = header
	if err := callback.Run(func() { o.Handler.ServeHTTP(recorder, req) }); err != nil {
		return 0, "", fmt.Errorf("the handler did not return: %w", err)
	}
	return recorder.Code, recorder.Body.String(), nil
}
