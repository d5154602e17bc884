package transport

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strconv"
	"time"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

const (
	firstBackoff = 500 * time.Millisecond
	maxBackoff   = 8 * time.Second
	// maxServerWait is the longest Retry-After that is waited for. A longer one fails the call.
	maxServerWait = time.Minute
	// throttleBudget is how long a call keeps trying against the rate limit. A count would not do:
	// the number of refusals grows with the number of callers, not with anything being wrong.
	throttleBudget = 30 * time.Second
	throttleWindow = time.Second
)

// retrier decides, for one call, whether and when to try again.
type retrier struct {
	maxRetries int
	repeatable bool

	retries        int
	throttledSince time.Time
}

func (r *retrier) next(outcome *Outcome) (pause time.Duration, again bool) {
	switch {
	case outcome.Err == nil || r.maxRetries == 0:
		return 0, false

	case outcome.Throttled:
		if r.throttledSince.IsZero() {
			r.throttledSince = time.Now()
		}
		pause = max(throttleWindow/2+rand.N(throttleWindow), outcome.Wait)
		return pause, time.Since(r.throttledSince)+pause <= throttleBudget

	case outcome.Transient && (r.repeatable || outcome.unsent) && r.retries < r.maxRetries:
		r.retries++
		ceiling := wait.Backoff(firstBackoff, maxBackoff, r.retries)
		return max(ceiling/2+rand.N(ceiling/2), outcome.Wait), true
	}
	return 0, false
}

// cannotWait says why a call should fail now instead of waiting for its next attempt.
func cannotWait(ctx context.Context, pause time.Duration) error {
	if pause > maxServerWait {
		return fmt.Errorf("the server asks for a wait of %v", pause.Round(time.Second))
	}
	if deadline, ok := ctx.Deadline(); ok && time.Until(deadline) <= pause {
		return fmt.Errorf("a wait of %v would outlast the context: %w", pause.Round(time.Millisecond), context.DeadlineExceeded)
	}
	return nil
}

// retryAfter reads the header as seconds or as a date. It is 0 if absent or unreadable.
func retryAfter(header http.Header) time.Duration {
	value := header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(value); err == nil {
		return max(time.Until(at), 0)
	}
	return 0
}
