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
	beats atomic.Int64 // see LeaveToTimer
}

// maxPause is the longest that a waiter sleeps between two tries.
const maxPause = 20 * time.Millisecond

// Lock waits until it holds the name, or until the context ends.
func (l *Locks) Lock(ctx context.Context, name string) (release func(), err error) {
	me := new(holder)
	for tries := 1; ; tries++ {
		value, taken := l.held.LoadOrStore(name, me)
		if !taken {
			return func() { l.held.CompareAndDelete(name, me) }, nil
		}
		other, _ := value.(*holder)
		beats, pause := other.beats.Load(), Backoff(time.Millisecond, maxPause, tries)
		if !Sleep(ctx, pause) {
			return nil, ctx.Err()
		}
		if beats > 0 && pause == maxPause && other.beats.Load() == beats {
			l.held.CompareAndDelete(name, other)
		}
	}
}

// LeaveToTimer is for a holder whose release will be called by a timer. Outside a test it does nothing.
//
// In a synctest bubble, that timer never fires if the test ends first, and the lock would block all later tests. So
// there the holder beats, by a timer too, and a waiter takes the lock once the beats have stopped.
func (l *Locks) LeaveToTimer(name string) {
	value, _ := l.held.Load(name)
	present, held := value.(*holder)
	now := time.Now()
	if inBubble := now == now.Round(0); !held || !inBubble { //nolint:staticcheck // only a bubble's time has no monotonic reading, which Equal ignores
		return
	}
	var beat func()
	beat = func() {
		if value, _ := l.held.Load(name); value == present {
			present.beats.Add(1)
			time.AfterFunc(maxPause/2, beat)
		}
	}
	beat()
}
