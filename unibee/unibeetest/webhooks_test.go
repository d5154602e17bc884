package unibeetest_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// signUp causes a user.created event, and waits for its delivery.
func signUp(t *testing.T, server *unibeetest.Server) error {
	t.Helper()
	_, err := server.Client().Users.Create(t.Context(), unibee.CreateUserRequest{Email: "a@example.com", ExternalUserID: "u-1"})
	require.NoError(t, err)
	return server.WaitForWebhooks()
}

func receiver(t *testing.T, fn func(*webhook.Event) error, opts ...webhook.Option) unibeetest.Option {
	t.Helper()
	handler, err := webhook.NewHandler(unibeetest.APIKey, func(_ context.Context, event *webhook.Event) error {
		if event.Type != webhook.UserCreated {
			return nil
		}
		return fn(event)
	}, opts...)
	require.NoError(t, err)
	return unibeetest.WithWebhookHandler(handler)
}

func TestWebhooksAreSignedOnlyOnRequest(t *testing.T) {
	var emails []string
	strict := receiver(t, func(event *webhook.Event) error {
		emails = append(emails, event.User.Email)
		return nil
	}, webhook.RequireSignature())

	require.ErrorContains(t, signUp(t, start(t, strict)), "no X-Signature")
	require.NoError(t, signUp(t, start(t, strict, unibeetest.WithSignedWebhooks())))

	assert.Equal(t, []string{"a@example.com"}, emails)
}

func TestAnEventComesAgainUntilItIsAcknowledged(t *testing.T) {
	for failures, attempts := range map[int]int{0: 1, 7: 8, 8: 8} {
		ids, messages := map[string]bool{}, map[string]bool{}
		server := start(t, receiver(t, func(event *webhook.Event) error {
			ids[event.ID], messages[event.MessageID] = true, true
			if len(messages) == 2 {
				panic("a bug")
			}
			if len(messages) <= failures {
				return errors.New("the database is down")
			}
			return nil
		}))

		err := signUp(t, server)

		assert.Equal(t, failures == 8, err != nil, "%v", err)
		assert.Len(t, ids, 1)
		assert.Len(t, messages, attempts)
	}
}

func TestAnAcknowledgementWithANewlineDoesNotCount(t *testing.T) {
	server := start(t, unibeetest.WithWebhookHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintln(w, webhook.Ack)
	})))

	assert.ErrorContains(t, signUp(t, server), `the answer was 200 "success\n"`)
}

func TestAHandlerOrAStubThatEndsItsGoroutineFailsOnlyItsOwnCall(t *testing.T) {
	calls := 0
	server := start(t, receiver(t, func(*webhook.Event) error {
		calls++
		runtime.Goexit() // as t.Fatal does
		return nil
	}))
	require.ErrorContains(t, signUp(t, server), "as t.Fatal does")
	assert.Equal(t, 1, calls)

	server.Stub("/merchant/plan/detail", func(unibeetest.Request) (any, error) {
		calls++
		runtime.Goexit()
		return nil, nil
	})
	_, err := server.Client().Plans.Get(t.Context(), 1)
	require.ErrorContains(t, err, "the stub for /merchant/plan/detail did not return")
	assert.Equal(t, 2, calls)
	assert.NoError(t, server.WaitForWebhooks())
}

func TestAReceiverThatWasDownForHalfAnHourCatchesUpFromTheLog(t *testing.T) {
	server, ctx := start(t, unibeetest.January2026(), unibeetest.WithWebhookRetryPauses()), t.Context()
	api := server.Client().API
	var up atomic.Bool
	received := make(chan http.Header, 1)
	endpoint := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !up.Load() {
			_, _ = io.WriteString(w, "down")
			return
		}
		_, err := api.UserList(ctx, gen.UserListRequest{}) // Resend holds no lock
		assert.NoError(t, err)
		received <- r.Header
	}))
	defer endpoint.Close()
	must(api.WebhookNewEndpoint(ctx, unibee.CreateWebhookEndpointRequest{URL: endpoint.URL, Events: []webhook.EventType{webhook.UserCreated}}))
	attempts := func() []unibee.WebhookLog {
		id := must(api.WebhookEndpointList(ctx)).EndpointList[0].ID
		return must(api.WebhookEndpointLogList(ctx, unibee.ListWebhookLogsParams{EndpointID: id})).EndpointLogList
	}

	require.NoError(t, signUp(t, server), "the server has not given up yet")
	server.Advance(time.Hour)
	require.ErrorContains(t, server.WaitForWebhooks(), "never acknowledged")
	log := attempts()
	var minutes []int64
	for _, attempt := range log {
		minutes = append(minutes, (attempt.CreateTime-log[len(log)-1].CreateTime)/60)
		assert.Equal(t, "down", attempt.Response)
	}
	assert.Equal(t, []int64{28, 21, 15, 10, 6, 3, 1, 0}, minutes)

	up.Store(true)
	assert.True(t, must(api.WebhookResend(ctx, gen.WebhookResendRequest{LogID: log[0].ID})).SendResult)
	require.Len(t, received, 1)
	header := <-received
	assert.Equal(t, log[0].RequestID, header.Get("Msg-Id"))
	assert.Empty(t, header.Get("X-Signature"))
	assert.Equal(t, log, attempts())
	_, err := api.WebhookResend(ctx, gen.WebhookResendRequest{LogID: 99})
	assert.ErrorContains(t, err, "webhook log not found")
}
