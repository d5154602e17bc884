package order

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
)

func marked(text string) map[string]any { return map[string]any{markKey: text} }

func TestARenewalThatInheritsAMarkIsNotTheAttempts(t *testing.T) {
	newestFirst := []gen.InvoiceDetail{
		{InvoiceID: "unmarked"},
		{InvoiceID: "renewal of the downgrade", Metadata: marked("downgrade")},
		{InvoiceID: "renewal", Metadata: marked("sign-up")},
		{InvoiceID: "first", Metadata: marked("sign-up")},
	}
	downgrade := gen.PendingUpdate{Status: gen.PendingUpdateFinished, Metadata: marked("downgrade")}

	attempts := attemptsIn(newestFirst, []gen.PendingUpdate{downgrade}, nil)

	require.Len(t, attempts, 2)
	assert.Equal(t, &downgrade, attempts[0].Update)
	assert.Nil(t, attempts[0].Invoice)
	assert.Equal(t, "first", attempts[1].Invoice.InvoiceID)
}

func TestAPurchaseIsGivenItsOwnInvoice(t *testing.T) {
	invoices := []gen.InvoiceDetail{
		{InvoiceID: "unpaid", SubscriptionID: "sub"},
		{InvoiceID: "another subscription's", SubscriptionID: "other", Payment: &gen.Payment{ExternalPaymentID: "7"}},
		{InvoiceID: "another purchase's", SubscriptionID: "sub", Payment: &gen.Payment{ExternalPaymentID: "8"}},
		{InvoiceID: "own", SubscriptionID: "sub", Payment: &gen.Payment{ExternalPaymentID: "7"}},
	}
	for name, purchase := range map[string]gen.AddonPurchaseDetail{
		"it names the invoice":      {Invoice: &gen.Invoice{InvoiceID: "own"}},
		"it names the payment":      {Payment: &gen.Payment{InvoiceID: "own"}},
		"its request has not ended": {ID: 7, SubscriptionID: "sub"},
	} {
		purchase.Metadata = marked("purchase")

		attempts := attemptsIn(invoices, nil, []gen.AddonPurchaseDetail{purchase})

		require.Len(t, attempts, 1, name)
		assert.Equal(t, &invoices[3], attempts[0].Invoice, name)
	}
}

func TestAnAttemptIsUnderWayForAsLongAsItsStepCanTake(t *testing.T) {
	open := func(payment gen.Payment) *gen.InvoiceDetail {
		return &gen.InvoiceDetail{Status: gen.InvoiceProcessing, TotalAmount: 900, Payment: &payment}
	}
	for name, tt := range map[string]struct {
		attempt Attempt
		lasts   time.Duration
		then    progress
	}{
		"no payment yet":          {Attempt{Invoice: &gen.InvoiceDetail{}}, 10 * time.Second, brokenOff},
		"a change, no invoice":    {Attempt{Update: &gen.PendingUpdate{EffectImmediate: 1}}, time.Minute, brokenOff},
		"at the gateway":          {Attempt{Invoice: open(gen.Payment{Status: gen.PaymentCreated})}, 10 * time.Minute, brokenOff},
		"charged, invoice open":   {Attempt{Invoice: open(gen.Payment{Status: gen.PaymentSucceeded})}, 2 * time.Minute, settled},
		"paid, but not yet given": {Attempt{Invoice: &gen.InvoiceDetail{Status: gen.InvoicePaid}}, 10 * time.Second, settled},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				tt.attempt.mark.stamp(nil)

				time.Sleep(tt.lasts - time.Second)
				assert.Equal(t, underWay, tt.attempt.progress())
				time.Sleep(time.Second)
				assert.Equal(t, tt.then, tt.attempt.progress())
			})
		})
	}
}

func TestAnAttemptThatArrivedLateIsAsOldAsItsRecord(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var sent mark
		sent.stamp(nil)
		time.Sleep(12 * time.Second)
		storedIn := func(d time.Duration) *Attempt {
			return &Attempt{mark: sent, Purchase: &gen.AddonPurchaseDetail{CreateTime: time.Now().Add(d).Unix()}}
		}

		assert.Equal(t, underWay, storedIn(-time.Second).progress())
		assert.Equal(t, underWay, storedIn(2*time.Second).progress(), "by a clock that is a little ahead")
		assert.Equal(t, brokenOff, storedIn(-11*time.Second).progress())
		assert.Equal(t, brokenOff, storedIn(time.Hour).progress(), "by a test clock")
	})
}
