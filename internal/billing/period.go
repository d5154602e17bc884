// Package billing is UniBee's arithmetic, as pure functions: periods, totals, proration, promo
// credit, usage prices and refunds. Amounts are in minor units, rates in basis points, times in Unix seconds.
//
// The server multiplies in float64 and rounds differently from place to place. So does this
// package, because exact arithmetic would be a cent off now and then.
package billing

import (
	"strings"
	"time"

	"github.com/unibeego/unibee-go/gen"
)

// Lengths of time, in seconds.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
)

// Interval is how often a plan is billed.
type Interval struct {
	Unit  gen.IntervalUnit
	Count int64
}

func (i Interval) unit() gen.IntervalUnit {
	return gen.IntervalUnit(strings.ToLower(string(i.Unit)))
}

// End is the end of the period that begins at start. Months and years end on the anchor's day of
// the month, or on the last day of a shorter month. An anchor of 0 is start.
func (i Interval) End(start, anchor int64) int64 {
	var months int64
	switch i.unit() {
	case gen.Day:
		return start + i.Count*Day
	case gen.Week:
		return start + i.Count*7*Day
	case gen.Month:
		months = i.Count
	case gen.Year:
		months = 12 * i.Count
	default:
		return start
	}
	if anchor == 0 {
		anchor = start
	}
	from := time.Unix(start, 0).UTC()
	first := from.AddDate(0, int(months), 1-from.Day())
	day := min(time.Unix(anchor, 0).UTC().Day(), first.AddDate(0, 1, -1).Day())
	return first.Unix() + int64(day-1)*Day
}

// Lead is how long before a period's end its renewal is invoiced.
func (i Interval) Lead() int64 {
	switch i.unit() {
	case gen.Day:
		return Hour
	case gen.Week:
		return Day
	case gen.Month:
		return 3 * Day
	case gen.Year:
		return 15 * Day
	default:
		return 30 * Minute
	}
}

var nominalDays = map[gen.IntervalUnit]int64{gen.Day: 1, gen.Week: 7, gen.Month: 30, gen.Year: 365}

// Days is the length by which intervals are compared.
func (i Interval) Days() int64 { return nominalDays[i.Unit] * i.Count }
