package billing

import (
	"slices"

	"github.com/unibeego/unibee-go/gen"
)

// taxWithin is the tax that a gross amount contains.
func taxWithin(gross, rate int64) int64 {
	return round(float64(gross) * (1 - 1/(1+float64(rate)/Whole)))
}

// CreditNote has the amounts and lines, all negative, of a refund of part of a paid invoice.
// Its totals agree with each other. Its lines, as on the server, add up only roughly.
func CreditNote(paid *gen.Invoice, refund int64) *gen.Invoice {
	part := float64(refund) / float64(paid.TotalAmount)
	tax := taxWithin(refund, paid.TaxPercentage)
	subtotal := refund - tax
	if paid.DiscountAmount != 0 {
		subtotal = round(float64(paid.SubscriptionAmountExcludingTax) * part)
	}
	return &gen.Invoice{
		TotalAmount: -refund, TaxAmount: -tax, TotalAmountExcludingTax: tax - refund, TaxPercentage: paid.TaxPercentage,
		SubscriptionAmountExcludingTax: -subtotal, SubscriptionAmount: -subtotal - tax, DiscountAmount: refund - tax - subtotal,
		Lines: refundLines(paid, refund, subtotal, tax),
	}
}

func refundLines(paid *gen.Invoice, refund, subtotal, tax int64) []gen.InvoiceLine {
	part, discounted := float64(refund)/float64(paid.TotalAmount), paid.DiscountAmount != 0
	lines := slices.Clone(paid.Lines)
	// balance makes a line's discount whatever its other amounts leave.
	balance := func(line *gen.InvoiceLine) {
		if line.DiscountAmount = 0; discounted {
			line.DiscountAmount = line.AmountExcludingTax - line.Amount + line.Tax
		}
	}
	set := func(line *gen.InvoiceLine, amount int64, cut func(float64) int64) (share int64) {
		share = cut(float64(line.AmountExcludingTax) * part)
		line.Amount, line.Tax, line.AmountExcludingTax = amount, taxWithin(amount, paid.TaxPercentage), share
		if line.Quantity != 0 {
			line.UnitAmountExcludingTax = cut(float64(share) / float64(line.Quantity))
		}
		if !discounted {
			line.AmountExcludingTax = line.Amount - line.Tax
		}
		balance(line)
		return share
	}

	// Each line takes its share of what the lines before it left, so that some is left at the end.
	for i := range lines {
		line := &lines[i]
		amount := min(int64(float64(refund)*float64(line.Amount)/float64(paid.TotalAmount)), line.Amount)
		line.OriginUnitAmountExcludeTax, line.AmountExcludingTax = line.UnitAmountExcludingTax, -line.AmountExcludingTax
		subtotal += set(line, -amount, func(x float64) int64 { return int64(x) })
		refund, tax = refund-amount, tax+line.Tax
	}
	for i := 0; i < len(lines) && refund > 0; i++ {
		more := min(refund, lines[i].OriginAmount+lines[i].Amount)
		set(&lines[i], lines[i].Amount-more, round)
		refund -= more
	}
	if len(lines) > 0 {
		lines[0].AmountExcludingTax -= max(subtotal, 0)
		lines[0].Tax -= max(tax, 0)
		balance(&lines[0])
	}
	return lines
}
