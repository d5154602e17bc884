package unibeetest

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/unibeego/unibee-go/unibee/webhook"
)

// WithWebhookHandler passes every event to handler, with no network in between.
//
// Events also go to the endpoints made with Client.WebhookEndpoints, but only to those on loopback:
// code under test that registers your real URL sends nothing to it.
func WithWebhookHandler(handler http.Handler) Option {
	return func(s *Server) { s.outbox.handler = handler }
}

// WithSignedWebhooks adds X-Signature to deliveries, as servers newer than v1.8.0 do.
func WithSignedWebhooks() Option { return func(s *Server) { s.outbox.signed = true } }

// WaitForWebhooks returns once all events so far have been delivered, with an error for each that
// was not acknowledged. Events go out in the background, in order. As on the real server each has
// 8 attempts, but with no pause between them. Do not call it from a webhook handler.
func (s *Server) WaitForWebhooks() error {
	o := s.outbox
	o.wait()
	o.mu.Lock()
	defer o.mu.Unlock()
	err := errors.Join(o.failures...)
	o.failures = nil
	return err
}

const (
	deliveryAttempts = 8
	deliveryTimeout  = 10 * time.Second
)

type delivery struct {
	id      string
	event   webhook.EventType
	at      int64
	payload map[string]json.RawMessage
	url     string // empty for the handler
}

// outbox delivers from one goroutine, which runs only while there is something to send.
type outbox struct {
	handler http.Handler
	signed  bool
	http    *http.Client
	ctx     context.Context
	cancel  context.CancelFunc

	mu       sync.Mutex
	idle     sync.Cond
	queue    []delivery // its head is being sent
	failures []error
}

func newOutbox() *outbox {
	o := &outbox{http: &http.Client{
		Transport:     &http.Transport{DisableKeepAlives: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
	o.ctx, o.cancel = context.WithCancel(context.Background())
	o.idle.L = &o.mu
	return o
}

func onLoopback(raw string) bool {
	u, err := url.Parse(raw)
	if err != nil {
		return false
	}
	addr, err := netip.ParseAddr(u.Hostname())
	return u.Hostname() == "localhost" || err == nil && addr.IsLoopback()
}

func (o *outbox) add(id string, event webhook.EventType, at int64, payload any, urls []string) {
	urls = filter(urls, onLoopback)
	if o.handler != nil {
		urls = append(urls, "")
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, url := range urls {
		o.queue = append(o.queue, delivery{id, event, at, *convert[map[string]json.RawMessage](payload), url})
		if len(o.queue) == 1 {
			go o.drain()
		}
	}
}

func (o *outbox) drain() {
	o.mu.Lock()
	defer o.mu.Unlock()
	for ; len(o.queue) > 0; o.queue = o.queue[1:] {
		d := o.queue[0]
		o.mu.Unlock()
		var err error
		for attempt := 1; attempt <= deliveryAttempts && o.ctx.Err() == nil; attempt++ {
			if err = o.send(d, attempt); err == nil {
				break
			}
		}
		o.mu.Lock()
		if err != nil {
			o.failures = append(o.failures, fmt.Errorf("unibeetest: %s (%s) was never acknowledged: %w", d.event, d.id, err))
		}
	}
	o.idle.Broadcast()
}

func (o *outbox) wait() {
	o.mu.Lock()
	defer o.mu.Unlock()
	for len(o.queue) > 0 {
		o.idle.Wait()
	}
}

func (o *outbox) close() {
	o.cancel()
	o.wait()
}

func (o *outbox) send(d delivery, attempt int) error {
	header := http.Header{"Authorization": {"Bearer " + APIKey}}
	for _, field := range []struct{ key, header, value string }{
		{"eventId", "EventId", d.id},
		{"eventType", "EventType", string(d.event)},
		{"msgId", "Msg-Id", fmt.Sprintf("%s-%d", d.id, attempt)},
		{"datetime", "Datetime", time.Unix(d.at, 0).UTC().Format("2006-01-02T15:04:05") + "+08:00"}, // the server's false offset
	} {
		d.payload[field.key] = *convert[json.RawMessage](field.value)
		header.Set(field.header, field.value)
	}
	body := *convert[json.RawMessage](d.payload)
	if o.signed {
		header.Set("Content-Type", "application/json")
		header.Set("X-Signature", webhook.Sign(APIKey, body))
		header.Set("X-Signature-Algorithm", "hmac")
	} else {
		header.Set("Content-Gateway", "application/json") // what v1.8.0 sends instead of Content-Type
	}

	ctx, cancel := context.WithTimeout(o.ctx, deliveryTimeout)
	defer cancel()
	status, answer, err := o.post(ctx, d.url, header, body)
	if err == nil && (status != http.StatusOK || strings.Trim(answer, " ") != webhook.Ack) {
		err = fmt.Errorf("the answer was %d %.100q, not 200 %q", status, answer, webhook.Ack)
	}
	return err
}

func (o *outbox) post(ctx context.Context, url string, header http.Header, body []byte) (status int, answer string, err error) {
	if url == "" {
		defer func() {
			if p := recover(); p != nil { // as net/http would for a served handler
				err = fmt.Errorf("the handler panicked: %v", p)
			}
		}()
		req, recorder := httptest.NewRequestWithContext(ctx, http.MethodPost, "/", bytes.NewReader(body)), httptest.NewRecorder()
		req.Header = header
		o.handler.ServeHTTP(recorder, req)
		return recorder.Code, recorder.Body.String(), nil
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
