package unibeetest

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/unibee/webhook"
)

type hostRecorder struct{ hosts []string }

func (r *hostRecorder) RoundTrip(req *http.Request) (*http.Response, error) {
	r.hosts = append(r.hosts, req.URL.Host)
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(webhook.Ack))}, nil
}

func TestWebhooksNeverLeaveTheMachine(t *testing.T) {
	o, recorder := newOutbox(), &hostRecorder{}
	o.http.Transport = recorder

	o.add("ev1", webhook.UserCreated, struct{}{}, []string{
		"https://example.com/hook", "http://localhost:1", "http://127.0.0.1@example.com", "http://localhost.example.com",
		"http://192.0.2.1", "http://127.0.0.1:2", "http://[::1]:3", "::",
	})
	o.wait()

	assert.Equal(t, []string{"localhost:1", "127.0.0.1:2", "[::1]:3"}, recorder.hosts)
}
