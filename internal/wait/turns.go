package wait

import (
	"context"
	"sync"
)

// Turns lets one call at a time act for each user. It holds nothing for a user whose calls have ended.
type Turns struct{ busy sync.Map }

// Take waits for the user's turn, or for the context to end.
func (t *Turns) Take(ctx context.Context, userID int64) (release func(), err error) {
	mine := make(chan struct{})
	for {
		theirs, taken := t.busy.LoadOrStore(userID, mine)
		if !taken {
			return func() { t.busy.Delete(userID); close(mine) }, nil
		}
		select {
		case <-theirs.(chan struct{}):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}
