package billing

import (
	"flag"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/unibeego/unibee-go/gen"
)

// TestMain fixes the seed. Pass -rapid.seed=0 for a new one each time.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}

var (
	amounts = rapid.Int64Range(0, 1_000_000)
	rates   = rapid.Int64Range(0, Whole)
	moments = rapid.Int64Range(1_500_000_000, 2_500_000_000)

	discounts = rapid.Custom(func(t *rapid.T) Discount {
		return rapid.SampledFrom([]Discount{{}, {Rate: rates.Draw(t, "rate")}, {Fixed: amounts.Draw(t, "fixed")}}).Draw(t, "kind")
	})
	// An item's price follows from its id, as a plan's does.
	baskets = rapid.SliceOfNDistinct(rapid.Custom(func(t *rapid.T) Item {
		id := rapid.Int64Range(1, 5).Draw(t, "id")
		return Item{ID: id, Price: id * id * 333, Quantity: rapid.Int64Range(1, 9).Draw(t, "quantity")}
	}), 1, 4, func(item Item) int64 { return item.ID })
)

func linesOf(items []Item, taxRate int64) (lines []gen.InvoiceLine) {
	for _, item := range items {
		lines = append(lines, Line(item.Price, item.Quantity, taxRate, Rounded))
	}
	return lines
}

func net(adjustments []Adjustment) (sum int64) {
	for _, line := range adjustments {
		sum += line.Price * line.Quantity
	}
	return sum
}

func TestMonthsReturnToTheAnchorsDayAndNeverDrift(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		anchor, months := moments.Draw(t, "anchor"), rapid.Int64Range(1, 12).Draw(t, "months")
		end := anchor
		for range months {
			end = Interval{gen.Month, 1}.End(end, anchor)
		}
		from, to := time.Unix(anchor, 0).UTC(), time.Unix(end, 0).UTC()

		require.Equal(t, Interval{gen.Month, months}.End(anchor, 0), end)
		require.Equal(t, anchor%Day, end%Day, "the time of day")
		require.EqualValues(t, months, (to.Year()-from.Year())*12+int(to.Month()-from.Month()))
		require.True(t, to.Day() == from.Day() || to.Day() < from.Day() && to.AddDate(0, 0, 1).Day() == 1, to)
		require.Equal(t, Interval{gen.Month, 12}.End(anchor, 0), Interval{"YEAR", 1}.End(anchor, 0))
	})
}

func TestATotalAddsUpAndIsNeverNegative(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		subtotal := rapid.Int64Range(-10_000, 1_000_000).Draw(t, "subtotal")
		terms := Terms{Credit: rapid.Int64Range(0, max(subtotal, 0)).Draw(t, "credit"), Discount: discounts.Draw(t, "discount"), TaxRate: rates.Draw(t, "tax"), Tax: Rounded}
		total := Total(subtotal, terms)

		require.Equal(t, subtotal-terms.Credit-total.DiscountAmount+total.TaxAmount, total.TotalAmount)
		require.GreaterOrEqual(t, total.TotalAmountExcludingTax, int64(0))
		require.InDelta(t, float64(total.TotalAmountExcludingTax*terms.TaxRate)/Whole, total.TaxAmount, 0.5001)
		require.LessOrEqual(t, total.TotalAmount, Total(subtotal, Terms{TaxRate: terms.TaxRate, Tax: Rounded}).TotalAmount)
	})
}

func TestRoundingIsTheServers(t *testing.T) {
	assert.EqualValues(t, 2399, Total(1999, Terms{TaxRate: 2000, Tax: Rounded}).TotalAmount)
	assert.EqualValues(t, 2592, Total(2900, Terms{Credit: 500, Discount: Discount{Rate: 1000}, TaxRate: 2000, Tax: Rounded}).TotalAmount)
	assert.EqualValues(t, -3, Rounded(-5, 5000), "a half goes away from zero")
	assert.EqualValues(t, 28, Truncated(100, 2900), "0.29 is a little less in float64")
}

func TestLinesMissTheTotalByAtMostACentEachAndOnlyAfterADiscount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rate := rates.Draw(t, "tax")
		lines := linesOf(baskets.Draw(t, "items"), rate)
		total := Total(Subtotal(lines), Terms{Discount: discounts.Draw(t, "discount"), TaxRate: rate, Tax: Rounded})
		Spread(lines, total.DiscountAmount, total.TaxAmount, Truncated)

		var sum, discount int64
		for _, line := range lines {
			require.Equal(t, line.AmountExcludingTax-line.DiscountAmount+line.Tax, line.Amount)
			sum, discount = sum+line.Amount, discount+line.DiscountAmount
		}
		require.GreaterOrEqual(t, discount, total.DiscountAmount)
		require.InDelta(t, total.TotalAmount, sum+discount-total.DiscountAmount, float64(min(discount, 1))*float64(len(lines)+1))
	})
}

func TestProrationChargesTheDifferenceForWhatIsLeft(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		from, to, remaining := baskets.Draw(t, "from"), baskets.Draw(t, "to"), rates.Draw(t, "remaining")
		was, is := Subtotal(linesOf(from, 0)), Subtotal(linesOf(to, 0))
		there := net(Prorate(from, to, remaining, Discount{}))

		require.Empty(t, Prorate(from, from, remaining, discounts.Draw(t, "given")))
		require.Equal(t, -there, net(Prorate(to, from, remaining, Discount{})), "going back undoes it")
		require.Equal(t, is-was, net(Prorate(from, to, Whole, Discount{})))
		require.InDelta(t, float64((is-was)*remaining)/Whole, there, 0.5*8*9, "half a cent for each unit")
		require.GreaterOrEqual(t, net(Prorate(from, to, remaining, discounts.Draw(t, "given"))), there, "what was not paid is not credited")
		require.Equal(t, is, net(Restart(from, to, 0, Discount{})))
		require.Equal(t, is-was, net(Restart(from, to, Whole, Discount{})))
	})
}

func TestWhatRemainsOfAPeriodFallsFromAllToNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		start := moments.Draw(t, "start")
		end := start + rapid.Int64Range(1, 366*Day).Draw(t, "length")
		at := rapid.Int64Range(start, end-1).Draw(t, "at")

		require.EqualValues(t, Whole, Remaining(start, end, start))
		require.Zero(t, Remaining(start, end, end))
		require.GreaterOrEqual(t, Remaining(start, end, at), Remaining(start, end, at+1))
	})
}

func TestWhichChangesAreUpgrades(t *testing.T) {
	month, plan, addon := Interval{gen.Month, 1}, Item{1, 1000, 2}, Item{9, 100, 2}
	for name, c := range map[string]struct {
		to   Order
		want Direction
	}{
		"the same":                   {Order{month, []Item{plan, addon}}, Unchanged},
		"longer though cheaper":      {Order{Interval{gen.Year, 1}, []Item{{2, 1, 1}}}, Lengthen},
		"dearer units, fewer":        {Order{month, []Item{{2, 1001, 1}}}, Upgrade},
		"cheaper units, more":        {Order{month, []Item{{2, 900, 3}}}, Upgrade},
		"another plan at one price":  {Order{month, []Item{{2, 1000, 2}}}, Upgrade},
		"fewer seats, more add-ons":  {Order{month, []Item{{1, 1000, 1}, {9, 100, 50}}}, Downgrade},
		"an add-on grows":            {Order{month, []Item{plan, {9, 100, 3}}}, Upgrade},
		"an add-on goes":             {Order{month, []Item{plan}}, Downgrade},
		"shorter, at the same price": {Order{Interval{gen.Week, 1}, []Item{{2, 1000, 2}, addon}}, Unchanged},
	} {
		assert.Equal(t, c.want, Compare(Order{month, []Item{plan, addon}}, c.to), name)
	}
}

func TestCreditNeverPaysMoreThanTheAmountOrTakesMoreThanTheBalance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rate := CreditRate{Rate: rapid.Int64Range(1, 1000).Draw(t, "rate"), Scale: rapid.SampledFrom([]int64{1, 100}).Draw(t, "scale")}
		balance, amount := rapid.Int64Range(1, 5000).Draw(t, "balance"), amounts.Draw(t, "amount")
		credits, worth := rate.Spend(balance, amount, rapid.Ptr(rapid.Int64Range(0, 9000), true).Draw(t, "asked"))

		require.LessOrEqual(t, credits, balance)
		require.LessOrEqual(t, worth, amount)
		require.LessOrEqual(t, worth*100, credits*rate.Rate*rate.Scale, "rounding is never in the customer's favour")
	})
}

func TestTiersCostWhatTheirUnitsCostOneByOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		charge := gen.PlanCharge{ChargeType: gen.ChargeGraduated}
		var end int64
		for _, width := range rapid.SliceOfN(rapid.Int64Range(1, 20), 1, 4).Draw(t, "widths") {
			end += width
			charge.GraduatedAmounts = append(charge.GraduatedAmounts, gen.PriceTier{EndValue: end, PerAmount: amounts.Draw(t, "unit"), FlatAmount: amounts.Draw(t, "flat")})
		}
		tiers := charge.GraduatedAmounts
		tiers[len(tiers)-1].EndValue = -1

		want := tiers[0].FlatAmount
		for used := int64(1); used < end+5; used++ {
			if tiers[0].EndValue >= 0 && used > tiers[0].EndValue {
				tiers = tiers[1:]
				want += tiers[0].FlatAmount
			}
			want += tiers[0].PerAmount
			require.Equal(t, want, PriceUsage(&charge, used).Total, used)
		}
		require.Zero(t, PriceUsage(&charge, 0).Total)
	})
}

func TestACreditNoteIsTheRefundWithItsShareOfTax(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rate := rates.Draw(t, "tax")
		lines := linesOf(baskets.Draw(t, "items"), rate)
		paid := Total(Subtotal(lines), Terms{Discount: Discount{Rate: rapid.Int64Range(0, 9000).Draw(t, "off")}, TaxRate: rate, Tax: Rounded})
		Spread(lines, paid.DiscountAmount, paid.TaxAmount, Truncated)
		paid.Lines = lines
		refund := rapid.Int64Range(1, paid.TotalAmount).Draw(t, "refund")
		note := CreditNote(paid, refund)

		require.Equal(t, -refund, note.TotalAmount)
		require.Equal(t, note.SubscriptionAmountExcludingTax-note.DiscountAmount+note.TaxAmount, note.TotalAmount)
		require.InDelta(t, -float64(paid.TaxAmount*refund)/float64(paid.TotalAmount), note.TaxAmount, 1)
		require.Positive(t, paid.Lines[0].AmountExcludingTax, "the invoice is left as it was")
	})
}
