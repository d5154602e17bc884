package transport

import (
	"context"
	"reflect"
	"time"
)

// maxLinger is how long a request goes on after its caller has left.
const maxLinger = 30 * time.Second

// Linger keeps the connection of a write open when its context ends, for a server that would stop halfway.
// The call still returns at once, and is not retried. Before it returns, left is told of the request.
func Linger(left func(*Lingering)) Option {
	return func(c *Config) error {
		c.linger = left
		return nil
	}
}

// Lingering is a request whose caller has left. A nil one is neither under way nor answered.
type Lingering struct {
	ended   chan struct{}
	outcome Outcome // set before ended is closed
}

// UnderWay reports whether the request has yet to end.
func (l *Lingering) UnderWay() bool {
	if l == nil {
		return false
	}
	select {
	case <-l.ended:
		return false
	default:
		return true
	}
}

// Answered reports whether the request has ended, and in a way that tells whether the server acted on it.
func (l *Lingering) Answered() bool { return l != nil && !l.UnderWay() && !l.outcome.Unclear }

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
	request := &Lingering{ended: make(chan struct{})}
	go func() {
		defer close(request.ended)
		defer cancel()
		request.outcome = background.attempt(detached, result.Interface())
	}()

	select {
	case <-ctx.Done():
		time.AfterFunc(maxLinger, cancel)
		x.config.linger(request)
		return Outcome{Err: x.fail(ctx.Err()), Unclear: true}
	case <-request.ended:
	}
	reflect.ValueOf(out).Elem().Set(result.Elem())
	if reply != nil {
		x.config.capture(*reply)
	}
	return request.outcome
}
