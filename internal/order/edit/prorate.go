package edit

import (
	"context"
	"math"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// prorate returns a quote in place of the server's, or nil if that is right or cannot be bettered.
//
// The server charges the share (end - date) / (end - start) of a period, where start is the date of the last upgrade,
// and nothing if the date is before that. So the change gets the date at which this gives the share that is truly left.
// The server's preview ignores a date, but its submit checks the amount: a wrong quote is refused, never charged.
func (j *job) prorate(ctx context.Context, theirs *Quote, p period) (*Quote, error) {
	now, start, end := theirs.ProrationDate, j.sub.CurrentPeriodStart, j.sub.CurrentPeriodEnd
	if now == 0 || end <= start || (p.start == start && now >= start) {
		return nil, nil
	}
	left := float64(end-max(now, p.start)) / float64(end-p.start)
	date := end - int64(math.Round(left*float64(end-start)))

	from, err := j.present(ctx)
	if err != nil {
		return nil, err
	}
	to, plans, err := j.ordered(theirs.NextPeriodInvoice)
	if err != nil {
		return nil, err
	}
	interval := intervalOf(plans[j.to.planID])
	adjust, restarts := billing.Prorate, interval != intervalOf(j.detail.Plan)
	if restarts {
		adjust = billing.Restart
	}
	priceAt := func(date int64) *gen.Invoice {
		lines := adjust(from, to, billing.Remaining(start, end, date), discountOf(p.given))
		return j.invoice(lines, theirs.Discount, theirs.Invoice.TaxPercentage, plans)
	}
	theirSubtotal := theirs.Invoice.SubscriptionAmountExcludingTax
	if now >= start && max(priceAt(now).SubscriptionAmountExcludingTax, 0) != max(theirSubtotal, 0) {
		return nil, nil // this server prorates in some other way
	}
	if j.req.ApplyPromoCredit != nil && *j.req.ApplyPromoCredit {
		return nil, validate.Errorf("promo credit cannot pay for a second upgrade in one period, which the server would overcharge; leave ApplyPromoCredit out")
	}

	invoice, next := priceAt(date), *theirs.NextPeriodInvoice
	invoice.InvoiceName, invoice.Metadata = theirs.Invoice.InvoiceName, theirs.Invoice.Metadata
	invoice.ProrationDate, invoice.PeriodStart, invoice.PeriodEnd = date, date, end
	if restarts {
		invoice.PeriodEnd = interval.End(date, date)
		next.PeriodStart, next.PeriodEnd = invoice.PeriodEnd, interval.End(invoice.PeriodEnd, date)
	}
	ours := *theirs
	ours.Invoice, ours.NextPeriodInvoice, ours.ProrationDate, ours.ApplyPromoCredit = invoice, &next, date, false
	ours.OriginAmount, ours.DiscountAmount, ours.TotalAmount = invoice.OriginAmount, invoice.DiscountAmount, invoice.TotalAmount
	j.redated = true
	return &ours, nil
}
