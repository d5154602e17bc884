package wait

import (
	"context"
	"sync"
	"time"
)

// Locks is a set of named locks within one process. It holds nothing for a name that is not locked.
// A waiter polls, since a channel could not be shared by the synctest bubbles of a user's parallel tests.
type Locks struct{ held sync.Map }

// Lock waits until it holds the name, or until the context ends.
func (l *Locks) Lock(ctx context.Context, name string) (release func(), err error) {
	for tries := 1; ; tries++ {
		if _, taken := l.held.LoadOrStore(name, true); !taken {
			return func() { l.held.Delete(name) }, nil
		}
		if !Sleep(ctx, Backoff(time.Millisecond, 20*time.Millisecond, tries)) {
			return nil, ctx.Err()
		}
	}
}
