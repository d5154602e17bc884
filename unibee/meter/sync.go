package meter

import (
	"context"
	"fmt"
	"time"
)

// loadTimeout limits a load that callers share, with its retries.
const loadTimeout = 30 * time.Second

// gate is a mutex for which the wait ends with a context.
type gate chan struct{}

func newGate() gate { return make(gate, 1) }

func (g gate) enter(ctx context.Context) error {
	select {
	case g <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (g gate) leave() { <-g }

// share runs load once for all concurrent callers with the same key. A caller who gives up does not end it
// for the others.
func (m *Meter) share(ctx context.Context, key string, load func(context.Context) error) error {
	s := m.sender.Load()
	if s == nil {
		return ErrClosed
	}
	done := m.flights.DoChan(key, func() (any, error) {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), m.maxWait+loadTimeout)
		defer cancel()
		defer context.AfterFunc(s.alive, cancel)()
		return nil, load(ctx)
	})
	select {
	case result := <-done:
		return result.Err
	case <-ctx.Done():
		return fmt.Errorf("meter: %w", ctx.Err())
	}
}

// detach is the context for storing the outcome of a request, which must not be lost with the request's own.
func detach(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), requestTimeout)
}

// outlast returns a context that ends some time after ctx.
func outlast(ctx context.Context, by time.Duration) (context.Context, context.CancelFunc) {
	longer, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(by, cancel) })
	return longer, func() { stop(); cancel() }
}

func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
