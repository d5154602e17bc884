package meter

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	listPage = 100
	// serverSkew is how far UniBee's clock may be behind ours.
	serverSkew = 5 * time.Minute
	// commitDelay is how long after its CreateTime an event may first be listed.
	commitDelay = requestTimeout
	// searchLife is how long what has been listed is of use to the next search.
	searchLife = 10 * time.Minute
)

// eventSearch finds out whether UniBee has counted an event. UniBee can only list all the events of a metric,
// so the searches of a process share what they have read: after a failover, many look through the same events.
type eventSearch struct {
	client   *unibee.Client
	lock     gate
	byMetric map[int64]*listed
}

// listed has the events of a metric that have been seen, among them all from oldest to newest by UniBee's clock.
type listed struct {
	metricID       int64
	amounts        map[string]int64 // by event id
	oldest, newest time.Time
	usedAt         time.Time
}

// find returns the amount of an event that was sent after since, or 0 if UniBee does not have it.
func (s *eventSearch) find(ctx context.Context, b *budget, metricID int64, id string, since time.Time) (int64, error) {
	if err := s.lock.enter(ctx); err != nil {
		return 0, err
	}
	defer s.lock.leave()
	l := s.byMetric[metricID]
	if l == nil || time.Since(l.usedAt) > searchLife {
		start := time.Now().Add(-serverSkew)
		l = &listed{metricID: metricID, amounts: map[string]int64{}, oldest: start, newest: start}
		s.byMetric[metricID] = l
	}
	defer func() { l.usedAt = time.Now() }()

	var err error
	if l.amounts[id] == 0 {
		err = s.readNewer(ctx, b, l, id)
	}
	since = since.Add(-serverSkew)
	for span := serverSkew; err == nil && l.amounts[id] == 0 && l.oldest.After(since); span *= 2 {
		err = s.readOlder(ctx, b, l, later(since, l.oldest.Add(-span)))
	}
	if err != nil {
		return 0, fmt.Errorf("meter: looking for event %s: %w", id, err)
	}
	return l.amounts[id], nil
}

// readNewer reads the events that have come since the last search, unless the first page has the one that is sought.
func (s *eventSearch) readNewer(ctx context.Context, b *budget, l *listed, id string) error {
	newest, seen := l.newest, 0
	for event, err := range s.pages(b, l.metricID, l.newest.Add(-commitDelay).Unix(), 0).All(ctx) {
		if err != nil {
			return err
		}
		l.amounts[event.ExternalEventID] = event.AggregationPropertyInt
		newest = later(newest, time.Unix(event.CreateTime, 0))
		if seen++; seen == listPage && l.amounts[id] > 0 {
			return nil
		}
	}
	l.newest = newest
	return nil
}

func (s *eventSearch) readOlder(ctx context.Context, b *budget, l *listed, from time.Time) error {
	for event, err := range s.pages(b, l.metricID, from.Unix(), l.oldest.Unix()).All(ctx) {
		if err != nil {
			return err
		}
		l.amounts[event.ExternalEventID] = event.AggregationPropertyInt
	}
	l.oldest = from
	return nil
}

// pages lists a metric's events between two Unix times, within the budget. An end of 0 is open.
func (s *eventSearch) pages(b *budget, metricID, start, end int64) unibee.Pager[unibee.UsageEventDetail, int64] {
	return unibee.Pager[unibee.UsageEventDetail, int64]{
		Count: listPage,
		Key:   func(event unibee.UsageEventDetail) int64 { return event.ID },
		Fetch: func(ctx context.Context, page, count int64) (*unibee.Page[unibee.UsageEventDetail], error) {
			if err := b.waitToSend(ctx); err != nil {
				return nil, err
			}
			return s.client.Usage.List(ctx, unibee.ListUsageParams{
				MetricIDs: []int64{metricID}, CreateTimeStart: start, CreateTimeEnd: end, Page: page, Count: count,
			}, unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout))
		},
	}
}
