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

// longAgo is the Fresh of a snapshot that an event has outdated.
var longAgo = time.Unix(1, 0).UTC()

// record is all that is known of one customer. As JSON it is an [Entry]'s Data, and so a stored format.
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

	// The lease.
	Holder    string    `json:"holder,omitempty"`
	HeldUntil time.Time `json:"heldUntil,omitzero"`
	Flushing  bool      `json:"hurry,omitempty"`    // a Flush is waiting
	Failures  int       `json:"failures,omitempty"` // jobs in a row

	Counters map[string]*counter `json:"tallies,omitempty"` // by folded code

	unsent, settled map[string]int64
	due             time.Time
}

// counter is a customer's account of one sum metric. What is unsent is kept apart, by the table.
type counter struct {
	Code     string `json:"code"`
	MetricID int64  `json:"metricId"`
	Deleted  bool   `json:"deleted,omitempty"`
	Limit    int64  `json:"limit"`            // or unibee.Unlimited, or NoRoom
	Period   string `json:"period,omitempty"` // of Used; empty if Used may be too high
	Used     int64  `json:"used,omitempty"`   // what UniBee has counted against the limit
	Counted  int64  `json:"counted,omitempty"`
	Refused  int64  `json:"refused,omitempty"` // this and Counted are the sums of all settled batches
	// NextID is chosen ahead, so that a store that falls back to an older state repeats the id along with the usage.
	NextID string `json:"nextId"`
	Batch  *batch `json:"batch,omitempty"`
}

// batch is the part of the unsent usage that has been given an event id. Only Tries and RefusedAt change.
type batch struct {
	ID        string    `json:"id"`
	Amount    int64     `json:"amount"`
	UserID    int64     `json:"userId"`
	Made      time.Time `json:"made"`
	Tries     int       `json:"tries,omitempty"` // requests that may have been counted
	RefusedAt time.Time `json:"refusedAt,omitzero"`
}

func newID() string { return strings.ToLower(rand.Text()) }

func newEventID() string { return "meter-" + newID() }

// remaining has, by metric, what UniBee would still accept.
func (r *record) remaining() map[string]int64 {
	remaining := map[string]int64{}
	for code, t := range r.Counters {
		if t.Deleted || r.SameAs != "" {
			continue
		}
		remaining[code] = min(max(t.Limit-t.Used, 0), MaxUnsent)
		if t.Limit == NoRoom {
			remaining[code] = NoRoom
		}
	}
	return remaining
}

// access returns a copy of the snapshot, with the meter's own counts.
func (r *record) access() (*unibee.Access, error) {
	var access unibee.Access
	if err := json.Unmarshal(r.Access, &access); err != nil {
		return nil, fmt.Errorf("meter: reading a stored answer: %w", err)
	}
	for i, stat := range access.Limits {
		if stat.MetricLimit == nil {
			continue
		}
		if code := fold(stat.MetricLimit.Code); r.Counters[code] != nil {
			access.Limits[i].CurrentUsedValue = r.Counters[code].Used + r.unsent[code]
		}
	}
	return &access, nil
}

func (r *record) invalidate() error {
	r.Invalidations++
	r.Fresh, r.Down = longAgo, false
	return nil
}

func (r *record) leased(now time.Time) bool { return now.Before(r.HeldUntil) }

// recheck asks for a job that reads, at the given time.
func (r *record) recheck(at time.Time) { r.Recheck, r.ReadAfter = true, at }

// updateCounters brings the tallies up to a snapshot. It was asked for when the record was as in before.
// It reports whether the snapshot is worth checking soon.
func (r *record) updateCounters(before *record, access *unibee.Access, metrics map[string]unibee.Metric) (unsure bool) {
	for _, t := range r.Counters {
		t.Deleted = true
	}
	for code, metric := range metrics {
		if metric.AggregationType != unibee.AggregateSum {
			continue
		}
		if r.Counters[code] == nil {
			r.Counters[code] = &counter{NextID: newEventID()}
		}
		t := r.Counters[code]
		limit, shown := limitOf(access, metric)
		t.Code, t.MetricID, t.Deleted, t.Limit = metric.Code, metric.ID, false, limit
		if limit == NoRoom || limit == unibee.Unlimited {
			continue
		}
		countedSince := t.Counted
		if old := before.Counters[code]; old != nil {
			countedSince -= old.Counted
		}
		sub := access.Subscription
		period := fmt.Sprintf("%d/%s/%d-%d", metric.ID, sub.SubscriptionID, sub.CurrentPeriodStart, sub.CurrentPeriodEnd)
		unsure = t.reconcile(period, shown, countedSince) || unsure
	}
	return unsure
}

// reconcile takes in the figure that UniBee has shown. Whether that includes a batch in flight, or one that
// was counted while the snapshot was on its way, cannot be told.
func (t *counter) reconcile(period string, shown, countedSince int64) (unsure bool) {
	var inFlight int64
	if t.Batch != nil && t.Batch.Tries > 0 {
		inFlight = t.Batch.Amount
	}
	switch {
	case period == t.Period:
		// The meter's own count is exact. UniBee's can lose events, so it only adds what others have recorded.
		t.Used = max(t.Used, shown-inFlight)
	case inFlight == 0 && countedSince == 0:
		t.Period, t.Used = period, shown
	default:
		t.Period, t.Used = "", shown+countedSince // the most that it can be, until the next snapshot
	}
	return t.Period == ""
}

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

// cut makes a batch of a metric's unsent usage, unless one is open.
func (r *record) cut(code string, now time.Time) *counter {
	t := r.Counters[code]
	if t.Batch == nil {
		t.Batch = &batch{ID: t.NextID, Amount: r.unsent[code], UserID: r.UserID, Made: now}
		t.NextID = newEventID()
	}
	return t
}

// settle closes a batch, unless another job has. What is neither counted nor refused stays unsent.
func (r *record) settle(code, id string, counted, refused int64) error {
	t := r.Counters[code]
	if t == nil || t.Batch == nil || t.Batch.ID != id {
		return errUnchanged
	}
	t.Batch, t.Used, t.Counted, t.Refused = nil, t.Used+counted, t.Counted+counted, t.Refused+refused
	r.settled = map[string]int64{code: counted + refused}
	if r.unsent[code] -= counted + refused; r.unsent[code] <= 0 {
		delete(r.unsent, code)
	}
	return nil
}
