package scenario

import (
	"context"
	"errors"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestTheFunctionsThatAreRunHereAreTheManuals(t *testing.T) {
	var manual strings.Builder
	for _, page := range []string{"cards", "billing", "webhooks"} {
		manual.Write(ok(os.ReadFile("../../../docs/" + page + ".md"))(t))
	}
	functions := regexp.MustCompile(`(?ms)^func .*?^}`).FindAllString(string(ok(os.ReadFile("manual_code_test.go"))(t)), -1)

	require.NotEmpty(t, functions)
	for _, function := range functions {
		assert.Contains(t, manual.String(), function)
	}
}

func TestAReceiverCatchesUpOnWhatItMissed(t *testing.T) {
	t.Parallel()
	tg, ctx, start := newTarget(t), t.Context(), time.Now().Add(-time.Minute)
	if !tg.onThisMachine(t) {
		t.Skip("only a server on this machine can reach the receiver")
	}
	var mu sync.Mutex
	var handled []string
	down := "missed" + tg.tag + "@example.com"
	receiver := httptest.NewServer(ok(webhook.NewHandler(tg.key, func(_ context.Context, event *webhook.Event) error {
		mu.Lock()
		defer mu.Unlock()
		if event.User.Email == down {
			return errors.New("down")
		}
		if name, ours := strings.CutSuffix(event.User.Email, tg.tag+"@example.com"); ours {
			handled = append(handled, name)
		}
		return nil
	}))(t))
	defer receiver.Close()
	require.NoError(t, tg.WebhookEndpoints.Create(ctx, unibee.CreateWebhookEndpointRequest{URL: receiver.URL, Events: []webhook.EventType{webhook.UserCreated}}))
	endpoints := ok(tg.WebhookEndpoints.List(ctx))(t)
	id := endpoints[slices.IndexFunc(endpoints, func(e unibee.WebhookEndpoint) bool { return e.URL == receiver.URL })].ID
	defer func() { assert.NoError(t, tg.WebhookEndpoints.Delete(ctx, id)) }()
	for _, name := range []string{"heard", "missed"} {
		user := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: name + tg.tag + "@example.com"}))(t)
		eventually(t, "an attempt", func() bool {
			attempts := collect(t, tg.WebhookEndpoints.AllLogs(ctx, unibee.ListWebhookLogsParams{EndpointID: id}))
			return slices.ContainsFunc(attempts, func(a unibee.WebhookLog) bool { return strings.Contains(a.Body, user.Email) })
		})
	}
	if tg.fake != nil {
		require.ErrorContains(t, tg.fake.WaitForWebhooks(), "never acknowledged")
	}
	mu.Lock()
	down = ""
	mu.Unlock()

	require.NoError(t, catchUp(ctx, tg.Client, id, start))

	mu.Lock()
	defer mu.Unlock()
	assert.Equal(t, []string{"heard", "missed"}, handled)
}
