package edit

import (
	"context"
	"math"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// prorate returns a corrected quote for a subscription that has been upgraded or renewed early. It returns nil if the
// server does not prorate in the way described here, and the server's quote then stands.
//
// The server charges the share (end - date) / (end - start) of a period's price, and nothing if the date is before start.
// But each upgrade moves start to the date of that upgrade. In a period of 30 days with an upgrade on day 10, a second
// upgrade on day 20 would pay for 10/20 of the period instead of 10/30. The date is the only input that a client can set,
// so prorate picks the date that gives the true share: day 23 1/3 in this example.
//
// The server's preview ignores a date, so the quote has to be computed here. The server does check the total of the
// change itself, so a wrong quote is refused and never charged.
func (j *job) prorate(ctx context.Context, s standing, invoices []gen.InvoiceDetail, serverQuote *Quote) (*Quote, error) {
	start, end := j.sub.CurrentPeriodStart, periodEnd(j.sub)
	begun := s.now >= start
	settings, err := j.Records.Settings(ctx)
	if err != nil || end <= start || (begun && settings.UpgradeRestartsPeriod) {
		return nil, err
	}
	// s.start is where the period began as it was sold, and start is where the server now takes it to begin.
	left := float64(end-max(s.now, s.start)) / float64(end-s.start)
	date := end - int64(math.Round(left*float64(end-start)))

	from, err := j.presentItems(ctx)
	if err != nil {
		return nil, err
	}
	to, plans, err := j.newItems(serverQuote.NextPeriodInvoice)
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
		return j.buildInvoice(lines, serverQuote.Discount, serverQuote.Invoice.TaxPercentage, plans)
	}
	// Our arithmetic must reproduce the server's own quote for today, or it cannot be trusted for another date.
	if begun && max(priceAt(s.now).SubscriptionAmountExcludingTax, 0) != max(serverQuote.Invoice.SubscriptionAmountExcludingTax, 0) {
		return nil, nil
	}
	if j.req.ApplyPromoCredit != nil && *j.req.ApplyPromoCredit {
		return nil, validate.Errorf("the server misprices an upgrade after another upgrade or an early renewal, and the right price cannot use promo credit; " +
			"leave ApplyPromoCredit out")
	}

	invoice, next := priceAt(date), *serverQuote.NextPeriodInvoice
	invoice.InvoiceName, invoice.Metadata = serverQuote.Invoice.InvoiceName, serverQuote.Invoice.Metadata
	invoice.ProrationDate, invoice.PeriodStart, invoice.PeriodEnd = date, date, end
	if restarts {
		invoice.PeriodEnd = interval.End(date, date)
		next.PeriodStart, next.PeriodEnd = invoice.PeriodEnd, interval.End(invoice.PeriodEnd, date)
	}
	corrected := *serverQuote
	corrected.Invoice, corrected.NextPeriodInvoice, corrected.ProrationDate, corrected.ApplyPromoCredit = invoice, &next, date, false
	corrected.OriginAmount, corrected.DiscountAmount, corrected.TotalAmount = invoice.OriginAmount, invoice.DiscountAmount, invoice.TotalAmount
	j.redated = true
	return &corrected, nil
}

func intervalOf(plan *gen.Plan) billing.Interval {
	return billing.Interval{Unit: plan.IntervalUnit, Count: plan.IntervalCount}
}
