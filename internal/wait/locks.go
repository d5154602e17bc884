package wait

import (
	"context"
	"sync"
)

// Locks is a set of named locks within one process. It holds nothing for a name that is not locked.
type Locks struct{ held sync.Map }

// Lock waits until it holds the name, or until the context ends.
func (l *Locks) Lock(ctx context.Context, name string) (release func(), err error) {
	mine := make(chan struct{})
	for {
		theirs, taken := l.held.LoadOrStore(name, mine)
		if !taken {
			return func() { l.held.Delete(name); close(mine) }, nil
		}
		select {
		case <-theirs.(chan struct{}):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}
