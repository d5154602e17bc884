package webhook_test

import (
	"context"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestANewRequestPassesEveryWayOfVerifying(t *testing.T) {
	ids := map[string]bool{}
	for name, opt := range map[string]webhook.Option{"default": nil, "signed": webhook.RequireSignature(), "signature only": webhook.SignatureOnly()} {
		var got *webhook.Event
		handler, err := webhook.NewHandler("example-key", func(_ context.Context, event *webhook.Event) error {
			got = event
			return nil
		}, opt)
		require.NoError(t, err)
		req, err := webhook.NewRequest(t.Context(), "/", "example-key\n", webhook.InvoicePaid, &unibee.InvoiceDetail{InvoiceID: "81", TotalAmount: 900})
		require.NoError(t, err)

		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, req)

		require.Equal(t, webhook.Ack, reply.Body.String(), name)
		assert.Equal(t, webhook.InvoicePaid, got.Type)
		assert.Equal(t, &unibee.InvoiceDetail{InvoiceID: "81", TotalAmount: 900}, got.Invoice)
		assert.WithinDuration(t, time.Now(), got.SentAt, time.Hour)
		ids[got.ID] = true
	}
	assert.Len(t, ids, 3)
}

func TestANewRequestNamesAPayloadThatCannotBeEncoded(t *testing.T) {
	_, err := webhook.NewRequest(t.Context(), "/", "example-key", webhook.InvoicePaid, func() {})

	require.ErrorContains(t, err, "encoding the payload")
}
