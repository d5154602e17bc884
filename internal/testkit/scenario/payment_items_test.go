package scenario

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func TestTheItemsOfAPaymentBecomeTheLinesOfItsInvoice(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	buyer := tg.cardholder(t, "items")
	req := unibee.CreatePaymentRequest{UserID: buyer.ID, GatewayID: buyer.gateway, Currency: "USD", TotalAmount: 1700}
	for refusal, item := range map[string]unibee.NewPaymentItem{
		"should match totalAmount": {Amount: 1, Description: "x"}, "Item Description invalid": {Amount: 1700}, "Item Amount invalid": {Description: "x"},
	} {
		req.Items = []unibee.NewPaymentItem{item}
		_, err := tg.Payments.Create(ctx, req)
		require.ErrorContains(t, err, refusal)
	}
	req.Items = []unibee.NewPaymentItem{
		{Name: "Mug", Description: "Blue", Quantity: 2, UnitAmountExcludingTax: 500, AmountExcludingTax: 1000, Tax: 200, Amount: 1200},
		{Description: "Postage", Amount: 500},
	}

	invoice := ok(tg.Payments.Get(ctx, ok(tg.Payments.Create(ctx, req))(t).PaymentID))(t).Invoice

	assert.Equal(t, []int64{1700, 1000, 200}, []int64{invoice.TotalAmount, invoice.TotalAmountExcludingTax, invoice.TaxAmount})
	var items []string
	for _, item := range collect(t, tg.Payments.AllItems(ctx, unibee.ListPaymentItemsParams{UserID: buyer.ID})) {
		items = append(items, fmt.Sprintf("%s: %d x %d = %d %s", item.Description, item.Quantity, item.UnitAmount, item.Amount, item.Currency))
	}
	assert.ElementsMatch(t, []string{"Blue: 2 x 500 = 1200 USD", "Postage: 0 x 0 = 500 USD"}, items)
}

func TestWhatTheFakeDoesNotImitateIsNoUnknownOutcome(t *testing.T) {
	tg := newTarget(t)
	if tg.fake == nil {
		t.Skip("this is about the fake")
	}

	err := tg.Invoices.SendEmail(t.Context(), "1")

	require.ErrorContains(t, err, "does not imitate")
	assert.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
}
