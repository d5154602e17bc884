package unibeetest

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestWebhooksNeverLeaveTheMachine(t *testing.T) {
	var hosts []string
	o := newOutbox()
	o.http.Transport = memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		hosts = append(hosts, req.URL.Host)
		return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(webhook.Ack))}, nil
	})

	o.add("ev1", webhook.UserCreated, 0, struct{}{}, []string{
		"https://example.com/hook", "http://localhost:1", "http://127.0.0.1@example.com", "http://localhost.example.com",
		"http://192.0.2.1", "http://127.0.0.1:2", "http://[::1]:3", "::",
	})
	o.wait()

	assert.Equal(t, []string{"localhost:1", "127.0.0.1:2", "[::1]:3"}, hosts)
}
