package edit

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
)

// state is what the server's records prove about the period that a subscription is in. Only freeTrial, upgraded and
// paidAhead change the price of an edit. The other states exist so that their periods are not mistaken for those three.
type state int

const (
	unknown   state = iota // no paid invoice accounts for the period
	paid                   // it was bought: by a payment, with a code, or on a plan priced 0
	imported               // it was bought in another billing system
	overdue                // it has run out, or the customer was let in before paying
	extended               // it has run out, and the customer is in the free days that were added to it
	freeTrial              // it is the free trial of the plan, of the sign-up or of an import
	upgraded               // an earlier upgrade has moved its start to the date of that upgrade
	paidAhead              // its renewal is paid, and it has not begun
)

// standing is a subscription's state at the time of an edit.
type standing struct {
	state state
	now   int64 // by the server's clock
	start int64 // where the period began as it was sold, before any upgrade moved its start
}

// The names that the server gives its invoices.
const (
	signUpInvoice = "SubscriptionCreate"
	changeInvoice = "SubscriptionUpdate"
)

// standingOf works out a subscription's state from its paid invoices, newest first, and the server's quote for a change
// that applies at once. Each state needs evidence of its own: an invoice of 0, for example, proves no trial.
func standingOf(detail *gen.SubscriptionDetailResult, invoices []gen.InvoiceDetail, quote *Quote) standing {
	sub, opening := detail.Subscription, openingInvoice(detail, invoices)
	s := standing{now: cmp.Or(quote.ProrationDate, quote.Invoice.PeriodStart), start: sub.CurrentPeriodStart}
	switch {
	case s.now > accessEnd(sub) || sub.CurrentPeriodPaid > 1: // a CurrentPeriodPaid above 1 is the deadline for paying
		s.state = overdue
	case s.now > periodEnd(sub):
		s.state = extended
	case opening != nil && isFreeTrial(opening) && !wasImported(sub), isImportedTrial(sub):
		s.state = freeTrial
	case opening != nil && opening.PeriodStart < sub.CurrentPeriodStart && invoices[0].InvoiceName == changeInvoice:
		s.state, s.start = upgraded, opening.PeriodStart
	case s.now < sub.CurrentPeriodStart:
		s.state = paidAhead
	case opening != nil && opening.InvoiceName == signUpInvoice && wasImported(sub):
		s.state = imported
	case opening != nil:
		s.state = paid
	}
	return s
}

// accessEnd is when the next payment is due: the end of the period, or of the free days after it.
func accessEnd(sub *gen.Subscription) int64 { return max(sub.CurrentPeriodEnd, sub.TrialEnd) }

// periodEnd leaves out the free days, which the server's replies include in CurrentPeriodEnd.
func periodEnd(sub *gen.Subscription) int64 {
	return cmp.Or(sub.OriginalPeriodEnd, sub.CurrentPeriodEnd)
}

// openingInvoice returns the invoice that began the present period, or nil. Every upgrade overwrites the
// subscription's CurrentPeriodStart and TrialEnd, so only that invoice still has their first values.
func openingInvoice(detail *gen.SubscriptionDetailResult, invoices []gen.InvoiceDetail) (opening *gen.InvoiceDetail) {
	for i, invoice := range invoices {
		if invoice.PeriodEnd != periodEnd(detail.Subscription) {
			break
		}
		if invoice.InvoiceName != changeInvoice {
			return &invoices[i]
		}
		if intervalOf(detail.Plan).End(invoice.PeriodStart, 0) == invoice.PeriodEnd { // a change that began a whole period
			opening = &invoices[i]
		}
	}
	return opening
}

// isFreeTrial recognises the invoice for a sign-up's TrialEnd, or for the plan's trial as the invoice recorded it.
func isFreeTrial(invoice *gen.InvoiceDetail) bool {
	plansTrial := slices.ContainsFunc(invoice.Lines, func(line gen.InvoiceLine) bool {
		return line.Plan != nil && line.Plan.TrialDurationTime == invoice.PeriodEnd-invoice.PeriodStart
	})
	return invoice.InvoiceName == signUpInvoice && invoice.OriginAmount == 0 && (plansTrial || invoice.TrialEnd > invoice.PeriodStart)
}

// isImportedTrial goes by the note that Subscriptions.Import leaves, which has the end of the trial.
func isImportedTrial(sub *gen.Subscription) bool {
	return sub.Metadata[lookup.ImportedTrialKey] == strconv.FormatInt(periodEnd(sub), 10)
}

func wasImported(sub *gen.Subscription) bool {
	return sub.ExternalSubscriptionID != "" || sub.Metadata["ImportFrom"] != nil
}

// paidInvoices returns the subscription's paid invoices for periods and changes, newest first.
func (j *job) paidInvoices(ctx context.Context) ([]gen.InvoiceDetail, error) {
	all, err := j.Records.Invoices(ctx, j.sub.UserID)
	return slices.DeleteFunc(slices.Clone(all), func(invoice gen.InvoiceDetail) bool {
		return !billsPeriodOf(j.sub.SubscriptionID, invoice) || invoice.Status != gen.InvoicePaid
	}), err
}

// billsPeriodOf reports whether an invoice is the subscription's, and is neither a one-time purchase nor a credit note.
func billsPeriodOf(subscriptionID string, invoice gen.InvoiceDetail) bool {
	return invoice.SubscriptionID == subscriptionID && invoice.BizType != gen.BizOnetime && invoice.RefundID == ""
}
