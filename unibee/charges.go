package unibee

import (
	"context"
	"crypto/rand"
	"errors"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/internal/wait"
)

// Both servers record a card's charge in the background, and often answer with an error before that is
// done. This file finds out what became of a charge.

// callKey is the key of the Metadata by which a call knows its own invoice.
const callKey = "unibee-go/call"

// mark adds a random value to a copy of the metadata, and returns that value.
func mark(metadata *map[string]any) string {
	call := rand.Text()
	marked := map[string]any{}
	maps.Copy(marked, *metadata)
	marked[callKey], *metadata = call, marked
	return call
}

// hiddenCharge returns the invoice that has the call's mark, if it turns out to be paid though the call was
// not told so. A charge that the gateway answers with an error of its own looks like a decline at first.
func (s *service) hiddenCharge(ctx context.Context, userID int64, call string, toldPaid bool, callErr error, opts []Option) (paid *InvoiceDetail) {
	if toldPaid || callErr != nil && !errors.Is(callErr, ErrOutcomeUnknown) {
		return nil
	}
	wait.Until(ctx, func() bool {
		page, err := (*InvoiceService)(s).List(ctx, ListInvoicesParams{UserID: userID, Count: 10}, aside(opts)...)
		own := slices.IndexFunc(deref(page).Items, func(v InvoiceDetail) bool { return v.Metadata[callKey] == call })
		if err != nil || own < 0 {
			return true
		}
		invoice := &page.Items[own]
		if invoice.Status != InvoicePaid {
			gateway := deref(invoice.Gateway).GatewayType
			hasCard := gateway == GatewayCard && deref(invoice.UserAccount).PaymentMethod+deref(invoice.Subscription).DefaultPaymentMethodID != ""
			mayBeCharged := hasCard || callErr != nil && gateway != GatewayWireTransfer
			return !mayBeCharged || invoice.Status != InvoiceProcessing || !undecided(invoice.Payment)
		}
		paid = invoice
		return inForce(invoice.Subscription) && invoice.Subscription.CurrentPeriodEnd >= invoice.PeriodEnd // the subscription follows a moment later
	})
	return paid
}

// undecided reports whether a charge may have gone through for all that the server shows yet.
func undecided(payment *Payment) bool {
	return payment == nil || payment.Status == PaymentSucceeded ||
		payment.Status == PaymentCreated && payment.LastError == "" && payment.AuthorizeStatus != AuthorizationWaiting
}
