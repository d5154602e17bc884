package edit

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
)

// period is the one that the customer is in, as it was sold. Each upgrade moves the subscription's own start
// to its date, and wipes its TrialEnd, so only the invoices can tell.
type period struct {
	start int64
	trial bool
	given *gen.Discount // on the last paid invoice
}

const changeInvoice = "SubscriptionUpdate"

func (j *job) period(ctx context.Context) (period, error) {
	p := period{start: j.sub.CurrentPeriodStart, trial: j.sub.TrialEnd > j.sub.CurrentPeriodStart}
	invoices, err := j.history(ctx)
	if err != nil || len(invoices) == 0 {
		return p, err
	}
	p.given = invoices[0].Discount
	for _, invoice := range invoices {
		if invoice.PeriodEnd != j.sub.CurrentPeriodEnd {
			break
		}
		p.start = min(p.start, invoice.PeriodStart)
		if invoice.InvoiceName != changeInvoice {
			p.trial = p.trial || isTrial(invoice)
			break
		}
	}
	return p, nil
}

// isTrial recognises the invoice of a trial that the sign-up asked for, or of the plan's own, which has no TrialEnd.
func isTrial(invoice gen.InvoiceDetail) bool {
	if invoice.InvoiceName != "SubscriptionCreate" {
		return false
	}
	if invoice.TrialEnd > invoice.PeriodStart {
		return true
	}
	if len(invoice.Lines) == 0 || invoice.Lines[0].Plan == nil {
		return false
	}
	plan := invoice.Lines[0].Plan
	return plan.TrialDurationTime == invoice.PeriodEnd-invoice.PeriodStart || (plan.Amount > 0 && invoice.OriginAmount == 0)
}
