package meter

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	// maxNotice leaves out a period that never ends.
	maxNotice = 2 * 366 * 24 * time.Hour
	// nearest is how many customers, at least, are near enough to their renewal to go ahead of the others.
	nearest = 200
)

// renewals orders the active customers by their next deadline: a time by which their usage should have reached
// UniBee. It only decides who goes first, so nothing is lost if it is wrong.
// An entry's Data has all the deadlines as a JSON list of Unix times, which is a stored format.
type renewals struct{ table Table }

// deadlines returns, in order, when the renewal is invoiced, when it is charged, and when the period ends.
func deadlines(access *unibee.Access, chargeLead time.Duration, now time.Time) []int64 {
	if !access.Active || access.Until.Sub(now) > maxNotice {
		return nil
	}
	sub := access.Subscription
	times := []int64{sub.DunningTime, access.Until.Add(-chargeLead).Unix(), access.Until.Unix()}
	if sub.TestClock != 0 {
		for i := range times {
			times[i] -= sub.TestClock - now.Unix()
		}
	}
	slices.Sort(times)
	return times
}

// note sets a customer's deadlines.
func (r renewals) note(ctx context.Context, customer string, deadlines []int64) error {
	entry, err := r.table.Load(ctx, customer)
	if err != nil {
		return storeFailed(err)
	}
	data, err := json.Marshal(deadlines)
	if err != nil {
		return fmt.Errorf("meter: %w", err)
	}
	nothingToNote := deadlines == nil && entry.Due.IsZero()
	if nothingToNote || bytes.Equal(data, entry.Data) {
		return nil
	}
	if err := r.place(ctx, customer, entry.Version, data); err != nil {
		return err
	}
	_, _, err = r.first(ctx, 4) // which clears away more customers who have left than this has added
	return err
}

// place queues a customer at their next deadline, or drops them if they have none.
func (r renewals) place(ctx context.Context, customer, version string, data []byte) error {
	change := Change{Name: customer, Old: version, New: newID(), Keep: time.Second}
	var deadlines []int64
	_ = json.Unmarshal(data, &deadlines) // what cannot be read is dropped
	if next := slices.IndexFunc(deadlines, func(at int64) bool { return at > time.Now().Unix() }); next >= 0 {
		change.Data, change.Due = data, time.Unix(deadlines[next], 0)
	}
	if _, err := r.table.Save(ctx, change); err != nil {
		return storeFailed(err)
	}
	return nil
}

// upcoming returns the customers with the nearest deadlines, among them all whose deadline is before the horizon.
func (r renewals) upcoming(ctx context.Context, horizon time.Time) ([]Queued, error) {
	for limit := nearest; ; limit *= 2 {
		coming, all, err := r.first(ctx, limit)
		pastHorizon := len(coming) > 0 && coming[len(coming)-1].Due.After(horizon)
		if err != nil || all || pastHorizon {
			return coming, err
		}
	}
}

// first returns the deadlines to come among the first in the queue, and reports whether the queue has no more.
// It moves the customers whose deadline has passed.
func (r renewals) first(ctx context.Context, limit int) (coming []Queued, all bool, err error) {
	queue, err := r.table.Queue(ctx, limit)
	if err != nil {
		return nil, false, storeFailed(err)
	}
	for _, queued := range queue {
		if queued.Due.After(time.Now()) {
			coming = append(coming, queued)
			continue
		}
		entry, err := r.table.Load(ctx, queued.Name)
		if err != nil {
			return nil, false, storeFailed(err)
		}
		if err := r.place(ctx, queued.Name, entry.Version, entry.Data); err != nil {
			return nil, false, err
		}
	}
	return coming, len(queue) < limit, nil
}
