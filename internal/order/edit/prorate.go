package edit

import (
	"context"
	"math"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// prorate returns a quote in place of the server's, or nil if the server does not prorate in the way that we know.
//
// The server charges the share (end - date) / (end - start) of a period, where start is the date of the last upgrade,
// and nothing if the date is before start. So the change gets the date at which this gives the share that is truly left.
// The server's preview ignores a date, but its submit checks the amount: a wrong quote is refused, never charged.
func (j *job) prorate(ctx context.Context, s standing, invoices []gen.InvoiceDetail, theirs *Quote) (*Quote, error) {
	start, end := j.sub.CurrentPeriodStart, periodEnd(j.sub)
	begun := s.now >= start
	settings, err := j.Records.Settings(ctx)
	if err != nil || end <= start || (begun && settings.UpgradeRestartsPeriod) {
		return nil, err
	}
	left := float64(end-max(s.now, s.start)) / float64(end-s.start)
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
	adjust, restarts := billing.Prorate, interval != intervalOf(j.detail.Plan) || settings.UpgradeRestartsPeriod
	if restarts {
		adjust = billing.Restart
	}
	var given *gen.Discount // the server takes the last paid invoice's discount off the credit
	if len(invoices) > 0 {
		given = invoices[0].Discount
	}
	priceAt := func(date int64) *gen.Invoice {
		lines := adjust(from, to, billing.Remaining(start, end, date), discountOf(given))
		return j.invoice(lines, theirs.Discount, theirs.Invoice.TaxPercentage, plans)
	}
	if begun && max(priceAt(s.now).SubscriptionAmountExcludingTax, 0) != max(theirs.Invoice.SubscriptionAmountExcludingTax, 0) {
		return nil, nil
	}
	if j.req.ApplyPromoCredit != nil && *j.req.ApplyPromoCredit {
		return nil, validate.Errorf("the server misprices an upgrade after another upgrade or an early renewal, and the right price cannot use promo credit; " +
			"leave ApplyPromoCredit out")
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

func intervalOf(plan *gen.Plan) billing.Interval {
	return billing.Interval{Unit: plan.IntervalUnit, Count: plan.IntervalCount}
}
