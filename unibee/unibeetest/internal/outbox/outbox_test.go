package outbox

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestWebhooksNeverLeaveTheMachine(t *testing.T) {
	var hosts []string
	o := New("key")
	o.http.Transport = memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		hosts = append(hosts, req.URL.Host)
		return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(webhook.Ack))}, nil
	})

	for _, url := range []string{
		"https://example.com/hook", "http://localhost:1", "http://127.0.0.1@example.com", "http://localhost.example.com",
		"http://192.0.2.1", "http://127.0.0.1:2", "http://[::1]:3", "::",
	} {
		o.Add(Event{ID: "ev1", Type: webhook.UserCreated, Payload: []byte("{}")}, []unibee.WebhookEndpoint{{URL: url}})
	}
	o.Wait()

	assert.Equal(t, []string{"localhost:1", "127.0.0.1:2", "[::1]:3"}, hosts)
}
