package order

import (
	"context"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// maxLate is how long after its call has returned a request is still expected to reach the server.
// The manual and the comment on WithLock state it.
const maxLate = 15 * time.Second

// delivery is what a call knows about the fate of its request.
type delivery struct {
	// unanswered is set if the request failed without an answer from the server, as by a time-out or a proxy's 504.
	unanswered bool
	// lingering is set if the caller left while the request was under way.
	lingering *transport.Lingering
	// shown is set once the server's records have the call's mark, where the next call finds it.
	shown bool
}

// mayArriveLater reports whether the request could yet take effect without the next call for the user knowing of it.
func (c *Call) mayArriveLater() bool {
	d := c.delivery
	switch {
	case !d.unanswered || d.shown || d.lingering.Answered():
		return false
	case c.mark.text == "": // it has no key and charges no card
		return d.lingering.UnderWay()
	}
	return true
}

// end gives up the lock. If the request may arrive later, that happens in the background: when the request shows
// in the server's records, or after maxLate. Timers do the waiting, because a goroutine that sleeps would
// fail a user's test under testing/synctest.
func (c *Call) end(ctx context.Context) {
	if !c.mayArriveLater() {
		c.lock.free()
		return
	}
	c.lock.leaveToTimer()
	c.Records = c.Records.Required()
	c.Records.Options = append(slices.Clip(c.Records.Options), transport.MaxRetries(0), transport.Logger(nil))
	ctx, deadline := context.WithoutCancel(ctx), time.Now().Add(maxLate)
	readable := c.mark.text != "" && c.userID != 0

	var lookLater func(looks int)
	lookLater = func(looks int) {
		time.AfterFunc(min(wait.Backoff(100*time.Millisecond, time.Second, looks), time.Until(deadline)), func() {
			if readable {
				readable = c.lookForOwn(ctx, deadline) == nil
			}
			if c.mayArriveLater() && time.Now().Before(deadline) {
				lookLater(looks + 1)
			} else {
				c.lock.free()
			}
		})
	}
	lookLater(1)
}

func (c *Call) lookForOwn(ctx context.Context, deadline time.Time) error {
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	c.Records.Forget()
	_, err := c.ownAttempt(ctx)
	return err
}
