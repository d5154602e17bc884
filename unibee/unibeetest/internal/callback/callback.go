// Package callback runs a test's own function, which may end its goroutine instead of returning.
package callback

import (
	"errors"
)

// ErrExited means that the function called runtime.Goexit.
var ErrExited = errors.New("it ended its goroutine, as t.Fatal does")

// Run calls fn on a goroutine of its own, and waits for it. A panic continues in the caller.
func Run(fn func()) error {
	err, done := ErrExited, make(chan any)
	go func() {
		defer func() { done <- recover() }()
		fn()
		err = nil
	}()
	if p := <-done; p != nil {
		panic(p)
	}
	return err
}
