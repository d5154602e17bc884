package meter

import (
	"slices"
	"time"
)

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
	// Batch is the one to send, and Later has those that wait for it. The first release drops Later, whose
	// usage then goes into its next batch.
	Batch *batch   `json:"batch,omitempty"`
	Later []*batch `json:"later,omitempty"`
}

// batch is a part of the unsent usage that has been given an event id. Its amount never grows.
type batch struct {
	ID        string    `json:"id"`
	Amount    int64     `json:"amount"`
	UserID    int64     `json:"userId"`
	Made      time.Time `json:"made"`            // it was not sent before
	Tries     int       `json:"tries,omitempty"` // requests that may have been counted
	RefusedAt time.Time `json:"refusedAt,omitzero"`
}

func newEventID() string { return "meter-" + newID() }

// batches returns all of them, in the order of sending.
func (c *counter) batches() []*batch {
	if c.Batch == nil {
		return nil
	}
	return append([]*batch{c.Batch}, c.Later...)
}

func (c *counter) setBatches(batches []*batch) {
	c.Batch, c.Later = nil, nil
	if len(batches) > 0 {
		c.Batch, c.Later = batches[0], batches[1:]
	}
}

// isSending reports whether the batch to send has that id. The counter may be nil.
func (c *counter) isSending(id string) bool { return c != nil && c.Batch != nil && c.Batch.ID == id }

// reconcile takes in the figure that UniBee has shown. Whether that includes a batch in flight, or one that
// was counted while the snapshot was on its way, cannot be told.
func (c *counter) reconcile(period string, shown, countedSince int64) (unsure bool) {
	var inFlight int64
	for _, b := range c.batches() {
		if b.Tries > 0 {
			inFlight += b.Amount
		}
	}
	switch {
	case period == c.Period:
		// The meter's own count is exact. UniBee's can lose events, so it only adds what others have recorded.
		c.Used = max(c.Used, shown-inFlight)
	case inFlight == 0 && countedSince == 0:
		c.Period, c.Used = period, shown
	default:
		c.Period, c.Used = "", shown+countedSince // the most that it can be, until the next snapshot
	}
	return c.Period == ""
}

// fit returns how much of the batch to send the limit has room for.
func (c *counter) fit() int64 { return min(max(c.Limit-c.Used, 0), c.Batch.Amount) }

// split shrinks the batch to send, and makes the next batch of the rest. The first part keeps the id, so that a
// store that falls back to before the split cannot send it again under another.
func (c *counter) split(keep int64) {
	rest := *c.Batch
	rest.ID, rest.Amount, rest.Tries = newEventID(), rest.Amount-keep, 0
	c.Batch.Amount, c.Batch.RefusedAt = keep, time.Time{}
	c.Later = slices.Insert(c.Later, 0, &rest)
}

// cut makes a batch of the unsent usage of a metric that no batch has yet, and retires the id.
func (r *record) cut(key string, made time.Time) {
	c := r.Counters[key]
	batches, amount := c.batches(), r.unsent[key]
	for _, b := range batches {
		amount -= b.Amount
	}
	if amount > 0 {
		c.setBatches(append(batches, &batch{ID: c.NextID, Amount: amount, UserID: r.UserID, Made: made}))
	}
	c.NextID = newEventID()
}

// settle closes a batch, unless another job has. What is neither counted nor refused stays unsent.
func (r *record) settle(key, id string, counted, refused int64) error {
	c := r.Counters[key]
	if !c.isSending(id) {
		return errUnchanged
	}
	// If the store has fallen back since the batch went out, it has less under this id than was sent.
	counted, refused = min(counted, c.Batch.Amount), min(refused, c.Batch.Amount)
	c.setBatches(c.Later)
	c.Used, c.Counted, c.Refused = c.Used+counted, c.Counted+counted, c.Refused+refused
	r.settled = map[string]int64{key: counted + refused}
	if r.unsent[key] -= counted + refused; r.unsent[key] <= 0 {
		delete(r.unsent, key)
	}
	return nil
}
