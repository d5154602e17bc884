package unibee

import (
	"context"
	"fmt"
	"sync"
)

// turns lets one call at a time act for each user. It holds nothing for a user whose calls have ended.
type turns struct{ busy sync.Map }

func (t *turns) take(ctx context.Context, userID int64) (release func(), err error) {
	mine := make(chan struct{})
	for {
		theirs, taken := t.busy.LoadOrStore(userID, mine)
		if !taken {
			return func() { t.busy.Delete(userID); close(mine) }, nil
		}
		select {
		case <-theirs.(chan struct{}):
		case <-ctx.Done():
			return nil, fmt.Errorf("unibee: %w: nothing was sent, since another call for the user had not ended: %w; %w", ErrInProgress, ctx.Err(), ErrOutcomeUnknown)
		}
	}
}
