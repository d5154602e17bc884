package order

import (
	"context"
	"errors"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport"
)

// paidAfterAll returns the call's attempt if that turns out to be paid, though the reply was callErr or said
// otherwise. A charge that the gateway answers with an error of its own looks like a decline at first.
func (c *Call) paidAfterAll(ctx context.Context, callErr error) (paid *Attempt) {
	cannotLookUp := c.mark.text == "" || c.userID == 0
	plainRefusal := callErr != nil && !errors.Is(callErr, transport.ErrOutcomeUnknown)
	if cannotLookUp || plainRefusal {
		return nil
	}
	if c.record == onPurchase && callErr == nil { // nothing tells that it awaits 3-D Secure, so the wait is kept short
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, usuallyHeard)
		defer cancel()
	}
	c.Records.Until(ctx, func() bool {
		attempt, _ := c.ownAttempt(ctx) // if the records cannot be read, the reply stands
		if attempt == nil {
			return true
		}
		if !attempt.Paid() {
			return attempt.Invoice == nil || !mayYetBePaid(attempt.Invoice, callErr != nil)
		}
		paid = attempt
		return attempt.applied()
	})
	return paid
}

// ownAttempt returns nil if the request has left no trace.
func (c *Call) ownAttempt(ctx context.Context) (*Attempt, error) {
	var updates []gen.PendingUpdate
	var purchases []gen.AddonPurchaseDetail
	var err error
	if c.record == onPurchase {
		purchases, err = c.Records.Purchases(ctx, c.userID)
	}
	if c.record == onUpdate && c.Target != nil {
		updates, err = c.Records.Updates(ctx, c.Target.Subscription.SubscriptionID)
	}
	if err != nil {
		return nil, err
	}
	invoices, err := c.Records.RecentInvoices(ctx, c.userID)
	if err != nil {
		return nil, err
	}
	for _, attempt := range attemptsIn(invoices, updates, purchases) {
		if attempt.mark.text == c.mark.text && attempt.has(c.record) {
			c.delivery.shown = true
			return attempt, nil
		}
	}
	i := slices.IndexFunc(invoices, func(v gen.InvoiceDetail) bool { return v.InvoiceID == c.openInvoiceID })
	if c.openInvoiceID == "" || i < 0 {
		return nil, nil
	}
	return &Attempt{Invoice: &invoices[i]}, nil
}

// mayYetBePaid reports whether an unpaid invoice may have been charged, though the server does not show it yet.
func mayYetBePaid(invoice *gen.InvoiceDetail, callFailed bool) bool {
	if invoice.Status != gen.InvoiceProcessing || !undecided(invoice.Payment, invoice.BizType) {
		return false
	}
	var gateway gen.GatewayType
	if invoice.Gateway != nil {
		gateway = invoice.Gateway.GatewayType
	}
	if callFailed {
		return gateway != gen.GatewayWireTransfer
	}
	userHasCard := invoice.UserAccount != nil && invoice.UserAccount.PaymentMethod != ""
	subscriptionHasCard := invoice.Subscription != nil && invoice.Subscription.DefaultPaymentMethodID != ""
	return gateway == gen.GatewayCard && (userHasCard || subscriptionHasCard) && !atLink(invoice.Payment)
}

// atLink reports whether a payment, which may be nil, only waits for the customer at its link. No card is tried for it,
// although the server soon gives its subscription the user's default card.
func atLink(payment *gen.Payment) bool {
	return payment != nil && payment.Metadata["manualPayment"] == true
}

// undecided reports whether a payment, which may be nil, has met no obstacle so far.
func undecided(payment *gen.Payment, purpose gen.BizType) bool {
	if payment == nil || payment.Status == gen.PaymentSucceeded {
		return true
	}
	declined := payment.LastError != ""
	// An add-on's payment has that status from the start.
	needsCustomer := payment.AuthorizeStatus == gen.AuthorizationWaiting && purpose != gen.BizOnetime
	return payment.Status == gen.PaymentCreated && !declined && !needsCustomer
}
