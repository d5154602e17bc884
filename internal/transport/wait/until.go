// Package wait has the ways in which a call waits for the server, or for another call.
package wait

import (
	"context"
	"time"
)

// Backoff returns the pause after some failures in a row: first after one, then doubling up to limit.
func Backoff(first, limit time.Duration, failures int) time.Duration {
	pause := first
	for n := 1; n < failures && pause < limit; n++ {
		pause *= 2
	}
	return min(pause, limit)
}

// Sleep reports whether d passed before ctx ended.
func Sleep(ctx context.Context, d time.Duration) bool {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
		return true
	case <-ctx.Done():
		return false
	}
}

// Until asks until it is done, for up to 13 seconds, and reports whether it was.
func Until(ctx context.Context, done func() bool) bool {
	const maxPauses = 8
	for n := 1; !done(); n++ {
		if n > maxPauses || !Sleep(ctx, Backoff(50*time.Millisecond, 8*time.Second, n)) {
			return false
		}
	}
	return true
}
