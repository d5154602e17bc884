package meter_test

import (
	"context"
	"regexp"
	"time"

	"github.com/unibeego/unibee-go/unibee/meter"
)

// skewed is a store as it looks to a process whose clock is ahead by some time: what that writes is so much later
// for the others, and what they have written is so much earlier for it.
type skewed struct {
	meter.Store
	by time.Duration
}

func (s skewed) Table(name string) meter.Table { return skewedTable{s.Store.Table(name), s.by} }

type skewedTable struct {
	meter.Table
	by time.Duration
}

func shift(by time.Duration, times ...*time.Time) {
	for _, t := range times {
		if !t.IsZero() {
			*t = t.Add(by)
		}
	}
}

var timestamp = regexp.MustCompile(`2\d{3}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)`)

func shiftText(by time.Duration, data []byte) []byte {
	return timestamp.ReplaceAllFunc(data, func(text []byte) []byte {
		t, _ := time.Parse(time.RFC3339, string(text))
		return t.Add(by).AppendFormat(nil, time.RFC3339Nano)
	})
}

func (t skewedTable) Add(ctx context.Context, use meter.Use) (meter.Verdict, error) {
	shift(t.by, &use.At, &use.FreshAt, &use.Due)
	return t.Table.Add(ctx, use)
}

func (t skewedTable) Load(ctx context.Context, name string) (meter.Entry, error) {
	entry, err := t.Table.Load(ctx, name)
	shift(-t.by, &entry.Due)
	entry.Data = shiftText(-t.by, entry.Data)
	return entry, err
}

func (t skewedTable) Save(ctx context.Context, change meter.Change) (bool, error) {
	shift(t.by, &change.Fresh, &change.Due, &change.SentUpTo)
	change.Data = shiftText(t.by, change.Data)
	return t.Table.Save(ctx, change)
}

func (t skewedTable) Queue(ctx context.Context, limit int) ([]meter.Queued, error) {
	queue, err := t.Table.Queue(ctx, limit)
	for i := range queue {
		shift(-t.by, &queue[i].Due)
	}
	return queue, err
}
