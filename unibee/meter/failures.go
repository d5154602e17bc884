package meter

import (
	"context"
	"fmt"
	"log/slog"
	"sync"
	"time"
)

// warnEvery keeps an outage from filling the log.
const warnEvery = 10 * time.Second

// failureLog is what has gone wrong in the background of this process.
type failureLog struct {
	mu                         sync.Mutex
	failure, refusal           error // the last of each
	failedAt, warnedAt         time.Time
	refusals, refusalsReported int
}

// warn notes a failure, if there is one, and logs a few of them.
func (m *Meter) warn(ctx context.Context, err error) {
	if err != nil && m.failureLog.fail(err) {
		m.logger.LogAttrs(ctx, slog.LevelWarn, "meter: a request failed, and will be tried again", slog.Any("error", err))
	}
}

func (t *failureLog) fail(err error) (worthLogging bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.failure, t.failedAt = err, time.Now()
	if time.Since(t.warnedAt) < warnEvery {
		return false
	}
	t.warnedAt = t.failedAt
	return true
}

// explain adds the last failure to an error, if that is recent.
func (t *failureLog) explain(err error) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if time.Since(t.failedAt) > 2*maxBackoff {
		return err
	}
	return fmt.Errorf("%w; the last failure: %w", err, t.failure)
}

func (t *failureLog) refuse(err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.refusal = err
	t.refusals++
}

func (t *failureLog) reportedRefusals() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.refusalsReported
}

// reportRefusals returns an error if there have been more refusals than told.
func (t *failureLog) reportRefusals(reported int) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.refusalsReported = t.refusals; t.refusals == reported {
		return nil
	}
	return fmt.Errorf("%w (batches: %d), last of all %w", ErrRefused, t.refusals-reported, t.refusal)
}
