package billing_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
)

func TestAnAnchorMakesTheFollowingPeriodsWhole(t *testing.T) {
	unix := func(date string) int64 {
		day, err := time.Parse(time.DateOnly, date)
		require.NoError(t, err)
		return day.Unix() + 10*billing.Hour
	}
	for _, tt := range []struct {
		unit                    gen.IntervalUnit
		count                   int64
		start, end, next, after string
	}{
		{gen.Month, 1, "2027-01-15", "2027-02-15", "2027-03-15", "2027-04-15"},
		{gen.Month, 1, "2027-01-31", "2027-02-28", "2027-03-31", "2027-04-30"},
		{gen.Month, 1, "2027-01-29", "2027-02-28", "2027-03-29", "2027-04-29"},
		{gen.Month, 1, "2027-02-28", "2027-03-31", "2027-04-30", "2027-05-31"},
		{gen.Month, 1, "2027-04-30", "2027-05-30", "2027-06-30", "2027-07-30"},
		{gen.Month, 1, "2027-03-17", "2027-03-31", "2027-04-30", "2027-05-31"}, // shorter than the interval
		{gen.Month, 1, "2027-02-14", "2027-02-28", "2027-03-28", "2027-04-28"},
		{gen.Month, 1, "2026-11-20", "2027-01-30", "2027-02-28", "2027-03-30"}, // longer
		{gen.Month, 3, "2026-11-30", "2027-02-28", "2027-05-30", "2027-08-30"},
		{gen.Month, 3, "2027-05-17", "2027-05-31", "2027-08-31", "2027-11-30"},
		{gen.Year, 1, "2028-02-15", "2028-02-29", "2029-02-28", "2030-02-28"},
		{gen.Year, 1, "2028-02-29", "2029-02-28", "2030-02-28", "2031-02-28"},
		{gen.Week, 2, "2027-01-01", "2027-01-04", "2027-01-18", "2027-02-01"},
	} {
		interval := billing.Interval{Unit: tt.unit, Count: tt.count}
		start, end := unix(tt.start), unix(tt.end)

		anchor := interval.Anchor(start, end)

		next := interval.End(end, anchor)
		assert.Equal(t, []int64{unix(tt.next), unix(tt.after)}, []int64{next, interval.End(next, anchor)}, tt)
		assert.LessOrEqual(t, anchor, start, tt)
	}
}
