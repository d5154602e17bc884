package meter

import "time"

// maxSearch is how long the queue waits while the sender looks for a customer who may go ahead of it.
const maxSearch = 50 * time.Millisecond

// shortlist is a sender's copy of the customers who are nearest to their renewal, the nearest first.
type shortlist struct {
	customers []Queued
	loadedAt  time.Time
	skipUntil map[string]time.Time // for those who have been looked at, to spare the store
}

// beginNearRenewal begins a job for the customer who is nearest to their renewal, among those who may go ahead of a
// queue whose first has been due since oldest. It returns nil if it finds none.
func (s *sender) beginNearRenewal(l *ledger, oldest time.Time) (*job, error) {
	list, start := &s.shortlist, time.Now()
	lag := start.Sub(oldest)
	if start.Sub(list.loadedAt) >= s.meter.interval {
		customers, err := l.renewals.upcoming(s.working, start.Add(2*lag))
		if list.replace(customers); err != nil {
			return nil, err
		}
	}
	for len(list.customers) > 0 && time.Since(later(start, list.loadedAt)) < maxSearch {
		next := list.customers[0]
		list.customers = list.customers[1:]
		if start.Before(list.skipUntil[next.Name]) {
			continue
		}
		list.skipUntil[next.Name] = start.Add(min(next.Due.Sub(start)/4, lag))
		j, err := s.beginJob(l, next.Name, func(r *record, now time.Time) bool { return r.mayGoAhead(next.Due, oldest, now) })
		if j != nil || err != nil {
			return j, err
		}
	}
	return nil, nil
}

func (list *shortlist) replace(customers []Queued) {
	skipUntil := make(map[string]time.Time, len(customers))
	for _, customer := range customers {
		skipUntil[customer.Name] = list.skipUntil[customer.Name]
	}
	*list = shortlist{customers: customers, loadedAt: time.Now(), skipUntil: skipUntil}
}

// mayGoAhead reports whether a customer with that deadline may pass a queue whose first has been due since
// oldest. They may once in each round of the queue, and again whenever half their remaining time has gone.
func (r *record) mayGoAhead(deadline, oldest, now time.Time) bool {
	if len(r.unsent) == 0 || r.Failures > 0 || r.leased(now) {
		return false
	}
	return r.VisitedAt.Before(oldest) || now.Sub(r.VisitedAt) >= deadline.Sub(now)
}
