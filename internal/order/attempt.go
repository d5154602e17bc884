package order

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// ErrEnded is unibee.ErrOrderEnded.
var ErrEnded = errors.New("the order has ended")

// Attempt is what the server holds of one request. Any of its parts may be nil.
type Attempt struct {
	Invoice  *gen.InvoiceDetail
	Update   *gen.PendingUpdate
	Purchase *gen.AddonPurchaseDetail

	mark mark
}

// attemptsIn gathers the records that bear a mark. The invoices are the newest first.
func attemptsIn(invoices []gen.InvoiceDetail, updates []gen.PendingUpdate, purchases []gen.AddonPurchaseDetail) (attempts []*Attempt) {
	byMark := map[string]*Attempt{}
	of := func(metadata map[string]any) *Attempt {
		m := markIn(metadata)
		if byMark[m.text] == nil {
			byMark[m.text] = &Attempt{mark: m}
			attempts = append(attempts, byMark[m.text])
		}
		return byMark[m.text]
	}
	for i, invoice := range invoices {
		of(invoice.Metadata).Invoice = &invoices[i] // the oldest stays: a later one has only inherited the mark
	}
	for i, update := range updates {
		attempt := of(update.Metadata)
		attempt.Update = &updates[i]
		if attempt.scheduled() {
			attempt.Invoice = nil // which is the renewal's
		}
	}
	for i, purchase := range purchases {
		attempt := of(purchase.Metadata)
		attempt.Purchase = &purchases[i]
		if j := slices.IndexFunc(invoices, func(v gen.InvoiceDetail) bool { return bills(v, purchase) }); j >= 0 {
			attempt.Invoice = &invoices[j]
		}
	}
	return slices.DeleteFunc(attempts, func(a *Attempt) bool { return a.mark.text == "" })
}

// bills reports whether the invoice is the purchase's. A purchase names its payment only once its request has ended.
func bills(invoice gen.InvoiceDetail, purchase gen.AddonPurchaseDetail) bool {
	switch {
	case purchase.Invoice != nil:
		return invoice.InvoiceID == purchase.Invoice.InvoiceID
	case purchase.Payment != nil:
		return invoice.InvoiceID == purchase.Payment.InvoiceID
	}
	return invoice.SubscriptionID == purchase.SubscriptionID && invoice.Payment != nil &&
		invoice.Payment.ExternalPaymentID == strconv.FormatInt(purchase.ID, 10)
}

// Paid reports whether nothing is left to pay, as the server's replies do.
func (a *Attempt) Paid() bool {
	if a.scheduled() || (a.Purchase != nil && a.Purchase.Status == gen.AddonPurchasePaid) {
		return true
	}
	return a.Invoice != nil && a.Invoice.Status == gen.InvoicePaid
}

// Lapsed returns an error if the attempt's invoice has been closed unpaid, so that nothing can come of it any more.
func (a *Attempt) Lapsed() error {
	invoice := a.Invoice
	if invoice == nil || a.Paid() || optional.Value(invoice.Payment).Status == gen.PaymentSucceeded {
		return nil
	}
	if invoice.Status != gen.InvoiceFailed && invoice.Status != gen.InvoiceCancelled {
		return nil
	}
	return fmt.Errorf("unibee: %w: its invoice %s was closed unpaid, and nothing was charged; to order again, use a new key", ErrEnded, invoice.InvoiceID)
}

// maxSkew is how far the server's clock may be ahead of ours. A later time comes from a test clock.
const maxSkew = 5 * time.Second

// Age is the time since a call with a key reached the server, which can be well after it was sent.
func (a *Attempt) Age() time.Duration {
	stored := time.Unix(cmp.Or(optional.Value(a.Purchase).CreateTime, optional.Value(a.Invoice).CreateTime), 0)
	if stored.After(a.mark.sent) && time.Until(stored) <= maxSkew {
		return time.Since(stored)
	}
	return time.Since(a.mark.sent)
}

// scheduled reports whether it is a change that has been accepted for the period's end.
func (a *Attempt) scheduled() bool {
	return a.Update != nil && a.Update.EffectImmediate == 0 && a.Update.Status != gen.PendingUpdateInit
}

// applied reports whether what was paid for has followed the payment, which takes a moment.
func (a *Attempt) applied() bool {
	switch {
	case a.scheduled():
		return true
	case a.Purchase != nil:
		return a.Purchase.Status == gen.AddonPurchasePaid
	case a.Update != nil:
		sub := a.Invoice.Subscription
		return a.Update.Status == gen.PendingUpdateFinished && (sub == nil || sub.PendingUpdateID != a.Update.PendingUpdateID)
	}
	sub := a.Invoice.Subscription
	return billing.InForce(sub) && sub.CurrentPeriodEnd >= a.Invoice.PeriodEnd
}

// progress is how far an earlier attempt has come.
type progress int

const (
	underWay  progress = iota
	settled            // it is paid, or awaits the customer, or has been closed
	brokenOff          // the gateway never took it up
)

// How long each step of a request can take.
const (
	maxBeforeGateway = 10 * time.Second // the server drops a request whose caller has gone
	maxChange        = time.Minute      // but it goes on with a change
	maxAtGateway     = 10 * time.Minute // after which the server cancels a sign-up whose request never ended
	maxUndecided     = 2 * time.Minute  // the server learns of a charge within seconds
	usuallyHeard     = 4 * time.Second  // and usually within two
	maxForPurchase   = 10 * time.Second // in place of maxUndecided: an add-on that awaits 3-D Secure looks undecided for good
	maxToApply       = 10 * time.Second
)

func (a *Attempt) progress() progress {
	until := func(limit time.Duration, then progress) progress {
		if a.Age() < limit {
			return underWay
		}
		return then
	}
	invoice := a.Invoice
	switch {
	case a.Paid() && a.applied(), a.awaitsCard():
		return settled
	case a.Paid():
		return until(maxToApply, settled)
	case invoice == nil || invoice.Payment == nil:
		if a.Update != nil {
			return until(maxChange, brokenOff)
		}
		return until(maxBeforeGateway, brokenOff)
	case invoice.Payment.Status == gen.PaymentSucceeded:
		return until(maxUndecided, settled)
	case invoice.Payment.Link == "" && invoice.Payment.GatewayPaymentID == "":
		if sub := invoice.Subscription; sub != nil && sub.CancelReason == "Create First Payment Error" {
			return brokenOff
		}
		return until(maxAtGateway, brokenOff)
	case mayYetBePaid(invoice, false) && a.Purchase != nil:
		return until(maxForPurchase, settled)
	case mayYetBePaid(invoice, false):
		return until(maxUndecided, settled)
	}
	return settled
}

// awaitsCard reports whether it is a trial that has sent the customer to save a card.
func (a *Attempt) awaitsCard() bool {
	invoice := a.Invoice
	isSignUp := invoice != nil && invoice.Subscription != nil && a.Update == nil && a.Purchase == nil
	if !isSignUp || a.Paid() {
		return false
	}
	return invoice.TotalAmount == 0 && invoice.Subscription.Link != ""
}

// has reports whether the attempt has the record from which a reply is rebuilt.
func (a *Attempt) has(r record) bool {
	switch r {
	case onPurchase:
		return a.Purchase != nil
	case onUpdate:
		return a.Update != nil
	default:
		return a.Invoice != nil
	}
}
