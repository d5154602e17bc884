package billing

import "math"

// CreditRate converts promo credits. Rate is in hundredths of a major unit for each credit,
// and Scale is the number of minor units in a major one.
type CreditRate struct{ Rate, Scale int64 }

// Worth is what credits pay for, rounded down.
func (r CreditRate) Worth(credits int64) int64 {
	return int64(float64(credits) * (float64(r.Rate) / 100) * float64(r.Scale))
}

// Cost is the credits that an amount takes, rounded up.
func (r CreditRate) Cost(amount int64) int64 {
	return int64(math.Ceil(float64(amount) / float64(r.Scale) / (float64(r.Rate) / 100)))
}

// Spend pays as much of an amount as the balance allows, or with at most the credits asked for.
func (r CreditRate) Spend(balance, amount int64, asked *int64) (credits, worth int64) {
	credits = balance
	covered := r.Cost(amount) <= balance
	if asked != nil {
		credits = min(*asked, balance)
		covered = r.Worth(credits) > amount
	}
	if covered {
		return r.Cost(amount), amount
	}
	return credits, r.Worth(credits)
}
