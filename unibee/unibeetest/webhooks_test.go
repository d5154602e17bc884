package unibeetest_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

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
