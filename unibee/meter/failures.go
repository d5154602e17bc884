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
	logger *slog.Logger

	mu                         sync.Mutex
	failure, refusal           error // the last of each
	failedAt, warnedAt         time.Time
	refusals, refusalsReported int
}

// warn notes a failure, if there is one, and logs a few of them.
func (f *failureLog) warn(ctx context.Context, err error) {
	if err != nil && f.fail(err) {
		f.logger.LogAttrs(ctx, slog.LevelWarn, "meter: a request failed, and will be tried again", slog.Any("error", err))
	}
}

func (f *failureLog) fail(err error) (worthLogging bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.failure, f.failedAt = err, time.Now()
	if time.Since(f.warnedAt) < warnEvery {
		return false
	}
	f.warnedAt = f.failedAt
	return true
}

// explain adds the last failure to an error, if that is recent.
func (f *failureLog) explain(err error) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	if time.Since(f.failedAt) > 2*maxBackoff {
		return err
	}
	return fmt.Errorf("%w; the last failure: %w", err, f.failure)
}

func (f *failureLog) refuse(err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.refusal = err
	f.refusals++
}

func (f *failureLog) reportedRefusals() int {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.refusalsReported
}

// reportRefusals returns an error if there have been more refusals than were reported.
func (f *failureLog) reportRefusals(reported int) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.refusalsReported = f.refusals; f.refusals == reported {
		return nil
	}
	return fmt.Errorf("%w (batches: %d), last of all %w", ErrRefused, f.refusals-reported, f.refusal)
}
