package billing

import (
	"time"

	"github.com/unibeego/unibee-go/gen"
)

// months is the length of an interval in months, or 0 if it is counted in days or weeks.
func (i Interval) months() int {
	return int(map[gen.IntervalUnit]int64{gen.Month: 1, gen.Year: 12}[i.unit()] * i.Count)
}

// monthsBefore moves a time back by whole months, onto the given day or the last day of a shorter month.
func monthsBefore(t time.Time, months, day int) time.Time {
	first := t.AddDate(0, -months, 1-t.Day())
	return first.AddDate(0, 0, min(day, first.AddDate(0, 1, -1).Day())-1)
}

// Start is the start of a whole period that ends at end.
func (i Interval) Start(end int64) int64 {
	if i.months() == 0 {
		return end - i.End(0, 0)
	}
	to := time.Unix(end, 0).UTC()
	return monthsBefore(to, i.months(), to.Day()).Unix()
}

// Anchor returns a billing anchor, no later than start, with which the periods that follow end are whole.
// They keep the day of the month of end, unless a short month has cut this period: 31 January to 28 February is followed by 31 March.
func (i Interval) Anchor(start, end int64) int64 {
	if i.months() == 0 {
		length := max(i.End(0, 0), 1)
		return start - (length-(end-start)%length)%length
	}
	from, to := time.Unix(start, 0).UTC(), time.Unix(end, 0).UTC()
	day := to.Day()
	if wholePeriod := i.End(start, start)/Day == end/Day; wholePeriod {
		day = from.Day()
	}
	for back := i.months(); ; back += i.months() {
		if anchor := monthsBefore(to, back, day); anchor.Day() == day && anchor.Unix() <= start {
			return anchor.Unix()
		}
	}
}
