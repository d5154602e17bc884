package meter

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

// record is all that is known of one customer. As JSON it is an [Entry]'s Data, and so a stored format.
// states.go has its states, and every change to them.
type record struct {
	// What UniBee last answered.
	Access     json.RawMessage `json:"access,omitempty"`
	Active     bool            `json:"active,omitempty"`
	Subscribed bool            `json:"subscribed,omitempty"` // it showed a subscription, in force or not
	UserID     int64           `json:"userId,omitempty"`
	SameAs     string          `json:"sameAs,omitempty"` // UniBee's spelling of the id, under which the customer is metered
	ReadID     string          `json:"readId,omitempty"`
	ReadAt     time.Time       `json:"readAt,omitzero"`

	// How long the snapshot serves.
	ReadAfter     time.Time `json:"readAfter,omitzero"` // from then on a job renews it
	Fresh         time.Time `json:"fresh,omitzero"`     // from then on a caller tries to
	Expires       time.Time `json:"expires,omitzero"`   // from then on a caller must
	Recheck       bool      `json:"recheck,omitempty"`  // a job is wanted at ReadAfter, even with nothing to send
	Down          bool      `json:"down,omitempty"`     // the last read failed
	Invalidations int64     `json:"notices,omitempty"`  // how many events have been observed
	Seen          int64     `json:"seen,omitempty"`     // how many of them came before the snapshot
	DoubtedAt     time.Time `json:"doubtedAt,omitzero"` // when UniBee, since the snapshot, first knew no subscription

	// The lease.
	Holder    string    `json:"holder,omitempty"`
	HeldUntil time.Time `json:"heldUntil,omitzero"`
	Flushing  bool      `json:"hurry,omitempty"`    // a Flush is waiting
	Failures  int       `json:"failures,omitempty"` // jobs in a row
	VisitedAt time.Time `json:"visitedAt,omitzero"` // when the last job began

	Counters map[string]*counter `json:"tallies,omitempty"` // by metricKey
	Epoch    string              `json:"epoch,omitempty"`   // the table's, when it was saved

	unsent, settled map[string]int64
	due             time.Time
	sentUpTo        time.Time // for Change.SentUpTo
}

func newID() string { return strings.ToLower(rand.Text()) }

// remaining has, by metric, what UniBee would still accept.
func (r *record) remaining() map[string]int64 {
	remaining := map[string]int64{}
	for key, c := range r.Counters {
		if c.Deleted || r.SameAs != "" {
			continue
		}
		remaining[key] = min(max(c.Limit-c.Used, 0), MaxUnsent)
		if c.Limit == NoRoom {
			remaining[key] = NoRoom
		}
	}
	return remaining
}

// invalidated reports whether an event has come since the snapshot, and no read has failed since.
func (r *record) invalidated() bool { return r.Invalidations != r.Seen && !r.Down }

func (r *record) isDue(now time.Time) bool { return !r.due.IsZero() && !r.due.After(now) }

func (r *record) leased(now time.Time) bool { return now.Before(r.HeldUntil) }

// updateCounters brings the counters up to a snapshot. It was asked for when the record was as in before.
// It reports whether the snapshot is worth checking soon.
func (r *record) updateCounters(before *record, access *unibee.Access, metrics map[string]unibee.Metric) (unsure bool) {
	for _, c := range r.Counters {
		c.Deleted = true
	}
	for _, metric := range metrics {
		if metric.AggregationType != unibee.AggregateSum {
			continue
		}
		key := metricKey(metric.Code)
		if r.Counters[key] == nil {
			r.Counters[key] = &counter{NextID: newEventID()}
		}
		c := r.Counters[key]
		limit, shown := limitOf(access, metric)
		c.Code, c.MetricID, c.Deleted, c.Limit = metric.Code, metric.ID, false, limit
		if !isLimit(limit) {
			continue
		}
		countedSince := c.Counted
		if old := before.Counters[key]; old != nil {
			countedSince -= old.Counted
		}
		// A user with two subscriptions to the product, which the hosted service can allow, is shown the one that
		// takes their events now. Each has its own count. Not tested against the hosted service.
		sub := access.Subscription
		period := fmt.Sprintf("%d/%s/%d-%d", metric.ID, sub.SubscriptionID, sub.CurrentPeriodStart, sub.CurrentPeriodEnd)
		unsure = c.reconcile(period, shown, countedSince) || unsure
	}
	return unsure
}

func isLimit(limit int64) bool { return limit != NoRoom && limit != unibee.Unlimited }

// limitOf returns a metric's limit, and what UniBee has counted against it.
func limitOf(access *unibee.Access, metric unibee.Metric) (limit, used int64) {
	switch {
	case !access.Active:
		return NoRoom, 0
	case metric.Type == unibee.MetricMetered || metric.Type == unibee.MetricRecurring:
		// If the plan lacks the price, newer servers refuse the usage, and v1.8.0 gives it away.
		prices := func(c unibee.PlanCharge) bool { return c.MetricID == metric.ID }
		if plan := access.Plan; plan != nil && !slices.ContainsFunc(slices.Concat(plan.MetricMeteredCharge, plan.MetricRecurringCharge), prices) {
			return NoRoom, 0
		}
		return unibee.Unlimited, 0
	}
	for _, stat := range access.Limits {
		if stat.MetricLimit != nil && stat.MetricLimit.MetricID == metric.ID {
			return max(stat.MetricLimit.TotalLimit, 0), max(stat.CurrentUsedValue, 0)
		}
	}
	return unibee.Unlimited, 0
}
