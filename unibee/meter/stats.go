package meter

import (
	"context"
	"errors"
	"time"
)

// Stats says how far behind the sending is, for all the processes that share the store.
type Stats struct {
	// Waiting is how many customers have usage that UniBee is not yet known to have counted.
	Waiting int
	// Oldest is the age of the oldest such usage, or 0 if there is none. It stays near the send interval
	// while the budget suffices.
	Oldest time.Duration
}

// Stats returns the present figures. It costs one call to the store. If the store's tables do not implement
// [BacklogTable], it costs one call for each customer in the queue.
func (m *Meter) Stats(ctx context.Context) (Stats, error) {
	l, err := m.open(ctx)
	if errors.Is(err, errNoUsers) {
		return Stats{}, nil
	}
	if err != nil {
		return Stats{}, err
	}
	waiting, since, err := l.backlog(ctx)
	if err != nil || waiting == 0 {
		return Stats{}, err
	}
	return Stats{Waiting: waiting, Oldest: max(time.Since(since), 0)}, nil
}

func (l *ledger) backlog(ctx context.Context) (waiting int, since time.Time, err error) {
	if table, ok := l.customers.(BacklogTable); ok {
		if waiting, since, err = table.Backlog(ctx); err != nil {
			err = storeFailed(err)
		}
		return waiting, since, err
	}
	since = time.Now()
	err = l.eachWaiting(ctx, func(_ string, r *record) {
		waiting, since = waiting+1, earlier(since, r.due.Add(-l.interval))
		for _, c := range r.Counters {
			if c.Batch != nil {
				since = earlier(since, c.Batch.Made.Add(-l.interval))
			}
		}
	})
	return waiting, since, err
}

// eachWaiting visits the customers who have unsent usage, in the order of the queue.
func (l *ledger) eachWaiting(ctx context.Context, visit func(customer string, r *record)) error {
	queue, err := l.customers.Queue(ctx, 0)
	if err != nil {
		return storeFailed(err)
	}
	for _, queued := range queue {
		r, err := l.load(ctx, queued.Name)
		if err != nil {
			return err
		}
		if len(r.unsent) > 0 {
			visit(queued.Name, r)
		}
	}
	return nil
}
