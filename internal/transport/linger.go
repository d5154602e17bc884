package transport

import (
	"context"
	"reflect"
	"time"
)

// maxLinger is how long a request goes on after its caller has left.
const maxLinger = 30 * time.Second

// Linger keeps the connection of a write open when its context ends, for a server that would stop halfway.
// The call still returns at once, and is not retried. Before it returns, left gets a channel that is closed
// when the request has ended.
func Linger(left func(ended <-chan struct{})) Option {
	return func(c *Config) error {
		c.linger = left
		return nil
	}
}

func (x *exchange) attemptOrLinger(ctx context.Context, out any) Outcome {
	if x.config.linger == nil || !x.call.Write || ctx.Done() == nil {
		return x.attempt(ctx, out)
	}
	if err := x.pace(ctx); err != nil {
		return Outcome{Err: x.fail(err)}
	}

	// The request writes only to copies, since the caller may be gone when its reply comes.
	var reply *Response
	config := *x.config
	config.limiters = nil
	if config.capture != nil {
		config.capture = func(r Response) { reply = &r }
	}
	background := *x
	background.config = &config
	result := reflect.New(reflect.TypeOf(out).Elem())

	detached, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var outcome Outcome
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer cancel()
		outcome = background.attempt(detached, result.Interface())
	}()

	select {
	case <-ctx.Done():
		time.AfterFunc(maxLinger, cancel)
		x.config.linger(ended)
		return Outcome{Err: x.fail(ctx.Err()), Unclear: true}
	case <-ended:
	}
	reflect.ValueOf(out).Elem().Set(result.Elem())
	if reply != nil {
		x.config.capture(*reply)
	}
	return outcome
}
