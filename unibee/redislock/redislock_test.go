package redislock

import (
	"context"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/alicebob/miniredis/v2"
	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

var servers []redistest.Server

func TestMain(m *testing.M) { os.Exit(redistest.Main(m, &servers)) }

func TestHoldersOfOneNameTakeTurns(t *testing.T) {
	for _, server := range servers {
		rdb := server.Client(t, redis.UniversalOptions{})
		var inside, overlaps, turns atomic.Int64
		var holders sync.WaitGroup
		for range 8 {
			holders.Go(func() {
				release, err := New(rdb)(t.Context(), "a")
				if err == nil {
					overlaps.Add(inside.Add(1) - 1)
					err = rdb.Ping(t.Context()).Err()
					inside.Add(-1)
					turns.Add(1)
					release()
				}
				assert.NoError(t, err)
			})
		}
		holders.Wait()

		assert.Equal(t, []int64{8, 0}, []int64{turns.Load(), overlaps.Load()}, server.Name)
		assert.Zero(t, rdb.Exists(t.Context(), "a").Val(), server.Name)
	}
}

func connect(t *testing.T, mini *miniredis.Miniredis) *redis.Client {
	rdb := redis.NewClient(&redis.Options{Addr: mini.Addr(), MaxRetries: -1})
	t.Cleanup(func() { _ = rdb.Close() })
	return rdb
}

func TestALockLastsAsLongAsItsHolder(t *testing.T) {
	const lease = time.Second
	mini := miniredis.RunT(t)
	holder, other := connect(t, mini), withLease(connect(t, mini), lease)
	ctx, cancel := context.WithCancel(t.Context())
	release, err := withLease(holder, lease)(ctx, "a")
	require.NoError(t, err)
	cancel() // which a lock outlasts

	for range 2 {
		mini.FastForward(lease * 3 / 4)
		require.Eventually(t, func() bool { return mini.TTL("a") == lease }, time.Minute, 5*time.Millisecond)
	}
	short, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err = other(short, "a")
	require.Error(t, err)
	require.Error(t, short.Err(), "it has waited")

	require.NoError(t, holder.Close()) // as if it had died
	release()
	require.True(t, mini.Exists("a"))
	mini.FastForward(lease)
	release, err = other(t.Context(), "a")
	require.NoError(t, err)
	release()
}

func TestNothingIsSentWithoutTheLock(t *testing.T) {
	mini, server := miniredis.RunT(t), unibeetest.NewServer()
	defer server.Close()
	rdb := connect(t, mini)
	mini.SetError("LOADING Redis is loading the dataset in memory")

	for cause, rdb := range map[string]redis.UniversalClient{"LOADING": rdb, "is nil": nil} {
		_, err := server.Client(unibee.WithLock(New(rdb))).Subscriptions.Create(t.Context(), unibee.CreateSubscriptionRequest{UserID: 1, PlanID: 1})

		require.ErrorContains(t, err, cause)
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
	}
	assert.Empty(t, server.Requests())
}

// freezable is a hook that keeps every command from being answered, whatever its context, until thawed is closed.
type freezable struct {
	frozen atomic.Bool
	thawed chan struct{}
}

func (f *freezable) DialHook(next redis.DialHook) redis.DialHook { return next }

func (f *freezable) ProcessPipelineHook(next redis.ProcessPipelineHook) redis.ProcessPipelineHook {
	return next
}

func (f *freezable) ProcessHook(next redis.ProcessHook) redis.ProcessHook {
	return func(ctx context.Context, cmd redis.Cmder) error {
		if f.frozen.Load() {
			<-f.thawed
		}
		return next(context.WithoutCancel(ctx), cmd)
	}
}

// Redis is thawed only after both calls have returned, so the test hangs if either waits for it.
func TestAFrozenRedisDoesNotHoldACallBeyondItsContext(t *testing.T) {
	mini := miniredis.RunT(t)
	rdb, hook := connect(t, mini), &freezable{thawed: make(chan struct{})}
	rdb.AddHook(hook)
	ctx, cancel := context.WithCancel(t.Context())
	release, err := New(rdb)(ctx, "held")
	require.NoError(t, err)
	hook.frozen.Store(true)
	time.AfterFunc(10*time.Millisecond, cancel)

	_, err = New(rdb)(ctx, "awaited")
	release()

	require.ErrorIs(t, err, context.Canceled)
	close(hook.thawed)
	require.Eventually(t, func() bool { return len(mini.Keys()) == 0 }, time.Minute, 5*time.Millisecond)
}
