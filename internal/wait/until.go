// Package wait has the ways in which a call waits for the server, or for another call.
package wait

import (
	"context"
	"time"
)

// Until asks until it is done, for up to 13 seconds, and reports whether it was.
func Until(ctx context.Context, done func() bool) bool {
	for pause := 50 * time.Millisecond; !done(); pause *= 2 {
		if pause > 8*time.Second {
			return false
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return false
		}
	}
	return true
}
