package billing

import (
	"math"

	"github.com/unibeego/unibee-go/gen"
)

// Whole is 100% in basis points.
const Whole = 10000

// Rounding takes a rate of an amount.
type Rounding func(amount, rate int64) int64

// Truncated is a [Rounding] towards zero.
func Truncated(amount, rate int64) int64 { return int64(float64(amount) * (float64(rate) / Whole)) }

// Rounded is a [Rounding] to the nearest, with halves away from zero.
func Rounded(amount, rate int64) int64 { return round(float64(amount) * (float64(rate) / Whole)) }

func round(x float64) int64 { return int64(math.Round(x)) }

// Discount takes off a rate or a fixed amount. The zero value takes off nothing.
type Discount struct{ Rate, Fixed int64 }

func (d Discount) uncapped(amount int64) int64 { return Truncated(amount, d.Rate) + d.Fixed }

// Off is what the discount takes off an amount. A negative amount is taken off whole, by any
// discount or none, which is how a change that credits more than it charges comes to cost 0.
func (d Discount) Off(amount int64) int64 {
	if amount <= 0 {
		return amount
	}
	return min(d.uncapped(amount), amount)
}

// Terms are what stands between a subtotal and a total.
type Terms struct {
	// Credit is the worth of the promo credit that is spent.
	Credit   int64
	Discount Discount
	TaxRate  int64
	Tax      Rounding
}

// Total takes off the credit, then the discount, and adds tax on the rest. It sets only amounts.
func Total(subtotal int64, t Terms) *gen.Invoice {
	off := t.Discount.Off(subtotal - t.Credit)
	net := subtotal - t.Credit - off
	tax := t.Tax(net, t.TaxRate)
	return &gen.Invoice{
		SubscriptionAmountExcludingTax: subtotal, PromoCreditDiscountAmount: t.Credit, DiscountAmount: off,
		TotalAmountExcludingTax: net, TaxPercentage: t.TaxRate, TaxAmount: tax, TotalAmount: net + tax,
		SubscriptionAmount: subtotal + tax, OriginAmount: subtotal + tax,
	}
}

// Line prices a quantity, before any discount.
func Line(unit, quantity, taxRate int64, tax Rounding) gen.InvoiceLine {
	return LumpSum(unit*quantity, unit, quantity, taxRate, tax)
}

// LumpSum is a line whose amount need not be its unit price times its quantity.
func LumpSum(amount, unit, quantity, taxRate int64, tax Rounding) gen.InvoiceLine {
	line := gen.InvoiceLine{UnitAmountExcludingTax: unit, Quantity: quantity, AmountExcludingTax: amount, TaxPercentage: taxRate}
	setTax(&line, tax(amount, taxRate))
	return line
}

func setTax(line *gen.InvoiceLine, tax int64) {
	line.Tax, line.OriginAmount = tax, line.AmountExcludingTax+tax
	line.Amount = line.OriginAmount - line.DiscountAmount
}

// Subtotal adds up lines before discounts and tax.
func Subtotal(lines []gen.InvoiceLine) (sum int64) {
	for i := range lines {
		sum += lines[i].AmountExcludingTax
	}
	return sum
}

// Spread shares an invoice's discount and tax among its lines. With no discount, the first line takes
// the tax that rounding left over. With one, each line is taxed by itself, and they can miss the total.
func Spread(lines []gen.InvoiceLine, discount, tax int64, lineTax Rounding) {
	if len(lines) == 0 {
		return
	}
	subtotal := Subtotal(lines)
	if discount <= 0 || discount > subtotal {
		for i := range lines[1:] {
			tax -= lines[i+1].Tax
		}
		setTax(&lines[0], tax)
		return
	}
	left := discount
	take := func(line *gen.InvoiceLine, share int64) {
		line.DiscountAmount, left = line.DiscountAmount+share, left-share
		setTax(line, lineTax(line.AmountExcludingTax-line.DiscountAmount, line.TaxPercentage))
	}
	for i := range lines {
		take(&lines[i], round(float64(discount)*float64(lines[i].AmountExcludingTax)/float64(subtotal)))
	}
	for i := 0; i < len(lines) && left > 0; i++ {
		take(&lines[i], min(left, lines[i].AmountExcludingTax))
	}
}
