// Package redislock gives unibee.WithLock a lock that processes share through Redis:
//
//	client, err := unibee.NewClient(key, unibee.WithLock(redislock.New(rdb)))
//
// Each lock is a Redis key with the lock's name, such as "unibee-go/user/17". The process that holds it renews it for
// as long as the call lasts, and it expires 10 seconds after that process has died. If Redis loses the key, as in a
// failover, or the holder cannot reach Redis for that long, two calls can overlap.
package redislock

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/go-redsync/redsync/v4"
	"github.com/go-redsync/redsync/v4/redis/goredis/v9"
	"github.com/redis/go-redis/v9"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// lease is how long a lock outlasts its last renewal.
const lease = 10 * time.Second

// New returns a lock function to pass to unibee.WithLock. The function waits while another caller holds the lock, and
// fails at once if Redis returns an error.
func New(rdb redis.UniversalClient) func(ctx context.Context, name string) (release func(), err error) {
	return withLease(rdb, lease)
}

func withLease(rdb redis.UniversalClient, lease time.Duration) func(context.Context, string) (func(), error) {
	locks := redsync.New(goredis.NewPool(rdb))
	return func(ctx context.Context, name string) (func(), error) {
		if rdb == nil {
			return nil, errors.New("redislock: the Redis client is nil")
		}
		// A renewal takes the key back if Redis has lost it, and nobody else has it yet.
		mutex := locks.NewMutex(name, redsync.WithExpiry(lease), redsync.WithTimeoutFactor(0.3), redsync.WithSetNXOnExtend())
		if err := acquire(ctx, mutex); err != nil {
			return nil, fmt.Errorf("redislock: %w", err)
		}
		return keep(ctx, mutex, lease), nil
	}
}

func acquire(ctx context.Context, mutex *redsync.Mutex) error {
	for tries := 1; ; tries++ {
		err := tryLock(ctx, mutex)
		if _, taken := errors.AsType[*redsync.ErrTaken](err); !taken {
			return err
		}
		if !wait.Sleep(ctx, wait.Backoff(5*time.Millisecond, 100*time.Millisecond, tries)) {
			return ctx.Err()
		}
	}
}

// tryLock returns when ctx ends, which by default a Redis client does not. A lock that is granted after that is given back.
func tryLock(ctx context.Context, mutex *redsync.Mutex) error {
	answer := make(chan error)
	go func() {
		err := mutex.TryLockContext(ctx)
		select {
		case answer <- err:
		case <-ctx.Done():
			if err == nil {
				_, _ = mutex.UnlockContext(context.WithoutCancel(ctx))
			}
		}
	}()
	select {
	case err := <-answer:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// maxRelease is how long a release waits for Redis once the context has ended. After that it goes on in the background.
const maxRelease = 100 * time.Millisecond

// keep renews the lock until it is released. A failure of either leaves the lock to expire.
func keep(ctx context.Context, mutex *redsync.Mutex, lease time.Duration) (release func()) {
	detached := context.WithoutCancel(ctx)
	held, stop := context.WithCancel(detached)
	freed := make(chan struct{})
	go func() {
		defer close(freed)
		for wait.Sleep(held, lease/4) {
			_, _ = mutex.ExtendContext(held)
		}
		_, _ = mutex.UnlockContext(detached)
	}()
	return func() {
		stop()
		select {
		case <-freed:
		case <-ctx.Done():
		}
		select {
		case <-freed:
		case <-time.After(maxRelease):
		}
	}
}
