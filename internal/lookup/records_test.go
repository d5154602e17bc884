package lookup_test

import (
	"fmt"
	"net/http"
	"path"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// serve answers by the last part of the path, and with HTTP 404 where it has no reply.
func serve(t *testing.T, replies map[string]string) lookup.Reader {
	t.Helper()
	server := memnet.Serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply, served := replies[path.Base(r.URL.Path)]
		if !served {
			http.NotFound(w, r)
			return
		}
		memnet.Answer(http.StatusOK, reply)(w, r)
	}))
	t.Cleanup(server.Close)
	client, err := unibee.NewClient("example-api-key", unibee.WithBaseURL(memnet.URL), unibee.WithHTTPClient(server.Client))
	require.NoError(t, err)
	return lookup.For(client.API, nil)
}

func TestVoidGoesByTheInvoiceWhenTheCancelFails(t *testing.T) {
	void := func(status gen.InvoiceStatus) error {
		return serve(t, map[string]string{
			"cancel": `{"code":51,"message":"the gateway has no such payment"}`,
			"detail": fmt.Sprintf(`{"code":0,"data":{"invoice":{"invoiceId":"81","status":%d}}}`, status),
		}).Void(t.Context(), "81")
	}

	require.NoError(t, void(gen.InvoiceCancelled))
	require.ErrorContains(t, void(gen.InvoiceProcessing), "the gateway has no such payment")
	require.ErrorContains(t, void(gen.InvoicePaid), "the gateway has no such payment")
}

func TestPurchasesAreReadUnderEitherNameOfTheList(t *testing.T) {
	read := func(name string) ([]gen.AddonPurchaseDetail, error) {
		reader := serve(t, map[string]string{name: `{"code":0,"data":{"subscriptionOnetimeAddons":[{"id":7}]}}`})
		return lookup.PurchasePage(t.Context(), reader.API, gen.SubscriptionOnetimeAddonListRequest{UserID: 1}, nil)
	}

	for _, name := range []string{"onetime_addon_list", "onetime_addon_purchase_list"} {
		purchases, err := read(name)
		require.NoError(t, err, name)
		assert.Equal(t, []gen.AddonPurchaseDetail{{ID: 7}}, purchases, name)
	}
	_, err := read("neither")
	require.ErrorContains(t, err, "404", "a missing list is not an empty one")
}
