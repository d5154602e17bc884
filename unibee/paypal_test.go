package unibee_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// The fake has no PayPal. These stubs answer as the servers' source says.

func answer(server *unibeetest.Server, path string, data any) {
	server.Stub(path, func(unibeetest.Request) (any, error) { return data, nil })
}

func TestWhatPayPalCannotDoIsNotReportedAsDone(t *testing.T) {
	server, ctx := fake(t), t.Context()
	methods := server.Client().PaymentMethods
	answer(server, "/merchant/gateway/detail", gen.GatewayDetailResult{Gateway: &unibee.Gateway{GatewayID: 7, GatewayType: unibee.GatewayPaypal}})
	answer(server, "/merchant/payment/method_list", gen.PaymentMethodListResult{})
	answer(server, "/merchant/payment/method_new", gen.PaymentMethodNewResult{URL: "https://example.com/save"})

	for _, err := range []error{errOf(methods.List(ctx, 1, 7)), methods.SetDefault(ctx, 1, 7, "vault"), methods.Delete(ctx, 1, 7, "vault")} {
		require.ErrorIs(t, err, errors.ErrUnsupported)
		require.NotErrorIs(t, err, unibee.ErrNotFound, "which a repeated Delete gives")
	}
	require.ErrorIs(t, errOf(methods.AddURL(ctx, unibee.AddPaymentMethodRequest{UserID: 1, GatewayID: 7})), unibee.ErrInvalid)
	link, err := methods.AddURL(ctx, unibee.AddPaymentMethodRequest{UserID: 1, GatewayID: 7, SubscriptionID: "sub1"})
	require.NoError(t, err)
	assert.Equal(t, "https://example.com/save", link)
}

func TestARefundThatTheGatewayFailsAtOnceIsAnError(t *testing.T) {
	for status, fails := range map[unibee.RefundStatus]bool{
		unibee.RefundCreated: false, unibee.RefundSucceeded: false, unibee.RefundFailed: true, unibee.RefundCancelled: true,
	} {
		server, ctx := fake(t), t.Context()
		answer(server, "/merchant/payment/refund/new", unibee.CreatedRefund{RefundID: "re1", Status: unibee.RefundCreated})
		answer(server, "/merchant/invoice/refund", gen.InvoiceRefundResult{Refund: &unibee.Refund{RefundID: "re1", Status: unibee.RefundCreated}})
		answer(server, "/merchant/payment/refund/detail", gen.PaymentRefundDetailResult{RefundDetail: &unibee.RefundDetail{Refund: &unibee.Refund{RefundID: "re1", Status: status}}})

		for _, err := range []error{
			errOf(server.Client().Refunds.Create(ctx, unibee.CreateRefundRequest{PaymentID: "pay1", ExternalRefundID: "r", RefundAmount: 100, Currency: "USD"})),
			errOf(server.Client().Invoices.Refund(ctx, unibee.RefundInvoiceRequest{InvoiceID: "81", RefundNo: "r", RefundAmount: 100, Reason: "why"})),
		} {
			if fails {
				require.ErrorContains(t, err, "paid nothing back", status)
				assert.Empty(t, matching(err))
			} else {
				require.NoError(t, err, status)
			}
		}
	}
}
