package wait

import (
	"context"
	"sync"
	"sync/atomic"
	"time"
)

// Locks is a set of named locks within one process. It holds nothing for a name that is not locked.
// A waiter polls, since a channel could not be shared by the synctest bubbles of a user's parallel tests.
type Locks struct{ held sync.Map }

// holder is one taking of a lock.
type holder struct {
	lease atomic.Int64 // a time.Duration, or 0 for none
}

// Lock waits until it holds the name, or until the context ends.
func (l *Locks) Lock(ctx context.Context, name string) (release func(), err error) {
	me := new(holder)
	var awaited *holder
	var since time.Time
	for tries := 1; ; tries++ {
		value, taken := l.held.LoadOrStore(name, me)
		if !taken {
			return func() { l.held.CompareAndDelete(name, me) }, nil
		}
		other, _ := value.(*holder)
		if lease := time.Duration(other.lease.Load()); other != awaited || lease == 0 {
			awaited, since = other, time.Now()
		} else if time.Since(since) > lease {
			l.held.CompareAndDelete(name, other)
		}
		if !Sleep(ctx, Backoff(time.Millisecond, 20*time.Millisecond, tries)) {
			return nil, ctx.Err()
		}
	}
}

// Lease lets anyone who has waited for longer than d take a lock from its present holder. It is for a holder that
// leaves its release to a timer, which never fires once a synctest bubble has ended.
func (l *Locks) Lease(name string, d time.Duration) {
	value, _ := l.held.Load(name)
	if present, held := value.(*holder); held {
		present.lease.Store(int64(d))
	}
}
