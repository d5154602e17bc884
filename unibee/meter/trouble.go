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

// trouble is what has gone wrong in the background of this process.
type trouble struct {
	mu                     sync.Mutex
	failure, refusal       error // the last of each
	failedAt, warnedAt     time.Time
	refusals, refusalsTold int
}

// warn notes a failure, if there is one, and logs a few of them.
func (m *Meter) warn(ctx context.Context, err error) {
	if err != nil && m.trouble.fail(err) {
		m.logger.LogAttrs(ctx, slog.LevelWarn, "meter: a request failed, and will be tried again", slog.Any("error", err))
	}
}

func (t *trouble) fail(err error) (worthLogging bool) {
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
func (t *trouble) explain(err error) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if time.Since(t.failedAt) > 2*maxBackoff {
		return err
	}
	return fmt.Errorf("%w; the last failure: %w", err, t.failure)
}

func (t *trouble) refuse(err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.refusal = err
	t.refusals++
}

func (t *trouble) toldRefusals() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.refusalsTold
}

// tellRefusals returns an error if there have been more refusals than told.
func (t *trouble) tellRefusals(told int) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.refusalsTold = t.refusals; t.refusals == told {
		return nil
	}
	return fmt.Errorf("%w (batches: %d), last of all %w", ErrRefused, t.refusals-told, t.refusal)
}
