package webhook

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"time"
)

// NewRequest builds a complete, signed delivery of a new event, for testing a handler without a server. The payload is
// what the [Event] is to hold, such as a *unibee.InvoiceDetail, or a json.RawMessage. If you pass the request straight
// to ServeHTTP, the URL can be "/".
//
// Each request has its own event id. To deliver an event twice, give both requests the same EventId header.
func NewRequest(ctx context.Context, url, apiKey string, event EventType, payload any) (*http.Request, error) {
	body, err := json.Marshal(payload)
	if err != nil {
		return nil, fmt.Errorf("webhook: encoding the payload: %w", err)
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return nil, fmt.Errorf("webhook: %w", err)
	}
	apiKey = strings.TrimSpace(apiKey)
	req.Header.Set("Authorization", "Bearer "+apiKey)
	req.Header.Set("X-Signature", Sign(apiKey, body))
	req.Header.Set("Content-Type", "application/json")
	req.Header.Set("EventId", "ev"+rand.Text())
	req.Header.Set("EventType", string(event))
	req.Header.Set("Msg-Id", "msg"+rand.Text())
	req.Header.Set("Datetime", time.Now().UTC().Format(serverTime))
	return req, nil
}
