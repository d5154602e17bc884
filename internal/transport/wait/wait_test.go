package wait_test

import (
	"context"
	"math"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/transport/wait"
)

func TestBackoffDoublesUpToItsLimit(t *testing.T) {
	for failures, seconds := range map[int]time.Duration{0: 1, 1: 1, 2: 2, 5: 16, 6: 30, math.MaxInt: 30} {
		assert.Equal(t, seconds*time.Second, wait.Backoff(time.Second, 30*time.Second, failures), failures)
	}
}

func TestUntilEndsWithSuccessTheContextOrItsPatience(t *testing.T) {
	for name, tt := range map[string]struct {
		doneAt        int
		timeout, took time.Duration
		done          bool
	}{
		"at once":          {1, time.Hour, 0, true},
		"at the third try": {3, time.Hour, 150 * time.Millisecond, true},
		"never":            {100, time.Hour, 12750 * time.Millisecond, false},
		"the context ends": {100, time.Second, time.Second, false},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), tt.timeout)
			defer cancel()
			start, tries := time.Now(), 0

			done := wait.Until(ctx, func() bool { tries++; return tries == tt.doneAt })

			assert.Equal(t, tt.done, done, name)
			assert.Equal(t, tt.took, time.Since(start), name)
		})
	}
}

func TestALockHoldsUpOnlyItsOwnName(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var locks wait.Locks
		release, err := locks.Lock(t.Context(), "a")
		require.NoError(t, err)
		time.AfterFunc(time.Minute, release)
		start := time.Now()

		_, err = locks.Lock(t.Context(), "b")
		require.NoError(t, err)
		assert.Zero(t, time.Since(start))

		short, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err = locks.Lock(short, "a")
		require.ErrorIs(t, err, context.DeadlineExceeded)

		_, err = locks.Lock(t.Context(), "a")
		require.NoError(t, err)
		assert.WithinRange(t, time.Now(), start.Add(time.Minute), start.Add(time.Minute+20*time.Millisecond))
	})
}
