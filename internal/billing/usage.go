package billing

import "github.com/unibeego/unibee-go/gen"

// UsageCost is the price of a period's usage.
type UsageCost struct {
	Total int64
	// Unit and Tier are those of the last unit used.
	Unit int64
	Tier *gen.PriceTier
	// Parts has one entry for each tier that was reached.
	Parts []UsagePart
}

// UsagePart prices the units above From, up to and including To.
type UsagePart struct{ From, To, Unit, Flat int64 }

// Amount is the part's price.
func (p UsagePart) Amount() int64 { return (p.To-p.From)*p.Unit + p.Flat }

// PriceUsage applies a charge, which may be nil.
func PriceUsage(charge *gen.PlanCharge, used int64) (cost UsageCost) {
	if charge == nil || used <= 0 {
		return cost
	}
	add := func(part UsagePart) {
		cost.Total, cost.Unit, cost.Parts = cost.Total+part.Amount(), part.Unit, append(cost.Parts, part)
	}
	if charge.ChargeType == gen.ChargeStandard {
		if charge.StandardAmount > 0 {
			add(UsagePart{From: min(charge.StandardStartValue, used), To: used, Unit: charge.StandardAmount})
		}
		return cost
	}
	var priced int64
	for _, tier := range charge.GraduatedAmounts {
		upTo := used
		if tier.EndValue >= 0 {
			upTo = min(used, tier.EndValue)
		}
		add(UsagePart{From: priced, To: upTo, Unit: tier.PerAmount, Flat: tier.FlatAmount})
		if cost.Tier, priced = &tier, upTo; priced == used {
			break
		}
	}
	cost.Total = max(cost.Total, 0) // a last tier that ends at 0 instead of -1 subtracts
	return cost
}

// Aggregate adds an event's value to what has been used.
func Aggregate(kind gen.AggregationType, used, value int64) int64 {
	switch kind {
	case gen.AggregateLatest:
		return value
	case gen.AggregateMax:
		return max(used, value)
	default:
		return used + value
	}
}
