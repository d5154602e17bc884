package meter

import (
	"time"

	"github.com/unibeego/unibee-go/internal/billing"
)

// This file has every change to the state of a record. A record has two states, which are independent of each other.
//
// The first is that of its snapshot, which is UniBee's last answer about the customer:
//
//	State        When                       What a caller does
//	none         Access is nil              waits for a read
//	fresh        before Fresh               uses it; from ReadAfter on, a job renews it
//	stale        from Fresh until Expires   tries a quick read, and else uses it
//	invalidated  Invalidations != Seen      treats it as stale, with a first claim on the budget
//	expired      from Expires on            waits for a read, and fails if that fails
//
//	Event                                          Method         Leads to
//	a read succeeds                                accept         fresh, or invalidated if an event came during the read
//	a read shows that the subscription is gone     doubt          fresh for a few seconds, until a second read decides
//	a read fails                                   readFailed     the same; callers leave the next try to a job
//	a caller finds it stale, and cannot read       extend         fresh for a short while
//	a caller uses it after ReadAfter               keepInUse      the same, with a job queued
//	a webhook arrives, or a "no" may have paid     invalidate     invalidated
//	the store has lost writes                      enterEpoch     invalidated, if the customer has a limit
//	UniBee spells the id in this way again         claimSpelling  invalidated
//
// The second is that of the work on it:
//
//	State   When                     Event                        Method        Leads to
//	idle    nothing is due           Use counts an amount         (Table.Add)   queued
//	                                 a read is wanted             recheck       queued
//	queued  see ledger.nextDue       Flush is called              hurry         queued, and due now
//	                                 a job begins                 takeLease     leased
//	leased  before HeldUntil         the job is about to send     renewLease    leased
//	                                 the job ends                 endLease      idle, or queued if work is left
//	                                 HeldUntil passes             none          queued: the job's process has died
//
// The batches of usage that a job sends have their own states, in counter.go.

// longAgo is the Fresh of a snapshot that an event has outdated.
var longAgo = time.Unix(1, 0).UTC()

// accept puts a snapshot into the record. It was asked for when the record was as in before.
func (r *record) accept(s snapshot, before *record, limits *settings) {
	r.Access, r.Active, r.Subscribed, r.SameAs = s.json, s.access.Active, s.access.Subscription != nil, s.sameAs
	if r.Subscribed {
		r.UserID = s.access.Subscription.UserID
	}
	age := limits.inactiveAge
	if r.Active {
		age = limits.maxAge
	}
	r.ReadID, r.ReadAt, r.DoubtedAt, r.Down, r.Recheck = newID(), s.asked, time.Time{}, false, false
	r.ReadAfter, r.Fresh, r.Expires = s.asked.Add(limits.maxAge/2), s.asked.Add(age), s.asked.Add(age+limits.grace)
	if end := s.access.Until.Add(time.Second); r.Active && end.After(s.asked) {
		r.Fresh = earlier(r.Fresh, end)
		if _, final := billing.AccessEnd(s.access.Subscription); final {
			r.Expires = earlier(r.Expires, end)
		}
	}

	// The server renews its own cache of limits a moment after it has announced a change.
	announced := r.Seen != before.Invalidations
	if unsure := r.updateCounters(before, s.access, s.metrics); r.Active && (unsure || announced) {
		r.recheck(earlier(r.ReadAfter, time.Now().Add(recheckDelay)))
	}
	if r.Seen = before.Invalidations; r.Invalidations != r.Seen {
		r.Fresh = longAgo
	}
}

// doubt lets the last snapshot serve until the doubted one can be checked.
func (r *record) doubt(s snapshot) {
	if r.DoubtedAt.IsZero() {
		r.DoubtedAt = s.asked
	}
	check := r.DoubtedAt.Add(recheckDelay)
	r.Fresh = earlier(check, r.Expires)
	r.recheck(check)
}

func (r *record) readFailed() { r.Down = true }

// extend lets the snapshot that was found in before serve on, unless there has been news since.
func (r *record) extend(before *record, until time.Time) error {
	if r.ReadID != before.ReadID || r.Invalidations != before.Invalidations {
		return errUnchanged
	}
	r.Fresh = earlier(until, r.Expires)
	if r.Active {
		r.recheck(time.Now())
	}
	return nil
}

func (r *record) keepInUse() error {
	r.recheck(r.ReadAfter)
	return nil
}

func (r *record) invalidate() error {
	r.Invalidations++
	r.Fresh, r.Down = longAgo, false
	return nil
}

// enterEpoch makes a record safe in a store that may have fallen back to an older state. In the history that was
// lost, its usage may have gone out under its ids, along with more. So that usage keeps those ids, and UniBee counts
// it now or takes it for a repeat. New usage, which the table holds off until this is saved, gets new ones.
func (r *record) enterEpoch(epoch string) {
	limited := false
	for key, c := range r.Counters {
		r.cut(key, r.ReadAt)
		for _, b := range c.batches() {
			b.Tries = max(b.Tries, 1)
		}
		limited = limited || isLimit(c.Limit)
	}
	// A record with no epoch is the first release's, which says nothing of a loss.
	if limited && r.Epoch != "" {
		_ = r.invalidate() // UniBee may have counted more than the record knows
	}
	r.Epoch = epoch
}

// claimSpelling makes a record the customer's own again, after their id has been respelt.
func (r *record) claimSpelling() error {
	if r.SameAs == "" {
		return errUnchanged
	}
	r.SameAs = ""
	return r.invalidate()
}

// recheck asks for a job that reads, at the given time.
func (r *record) recheck(at time.Time) { r.Recheck, r.ReadAfter = true, at }

func (r *record) hurry() error {
	if len(r.unsent) == 0 {
		return errUnchanged
	}
	r.Flushing, r.Failures = true, 0
	return nil
}

// takeLease gives the record to a job, and reports whether a Flush is waiting for that job.
func (r *record) takeLease(jobID string, now time.Time) (flushing bool) {
	flushing = r.Flushing
	r.Holder, r.HeldUntil, r.VisitedAt, r.Flushing = jobID, now.Add(lease), now, false
	return flushing
}

func (r *record) renewLease(jobID string) error {
	if r.Holder != jobID {
		return errLeaseLost
	}
	r.HeldUntil = time.Now().Add(lease)
	return nil
}

// outcome is how a job has ended.
type outcome struct {
	sent    bool // all the usage that it found
	failed  bool
	closing bool // the meter has been closed
}

// endLease takes the record from the job that found it as in began. The ledger queues it again if work is left.
func (r *record) endLease(began *record, o outcome) error {
	if r.Holder != began.Holder {
		return errUnchanged
	}
	now := time.Now()
	r.Holder, r.HeldUntil, r.due = "", time.Time{}, time.Time{}
	if o.sent {
		r.sentUpTo = began.VisitedAt
	}
	notWorthRenewing := o.closing || !r.Active || now.After(r.Expires)
	if len(r.unsent) == 0 && notWorthRenewing {
		o.failed, r.Recheck = false, false // the next caller will ask
	}
	if o.failed {
		r.Failures++
		r.due = now.Add(backoff(r.Failures))
		return nil
	}
	r.Failures = 0
	if !o.sent { // the meter is stopping, and the customer keeps their place for another process
		r.due = began.due
	}
	return nil
}
