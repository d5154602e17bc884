package order

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// Processes that run different releases must agree on these names.
func userLock(id int64) string { return fmt.Sprintf("unibee-go/user/%d", id) }

func addressLock(email string) string {
	sum := sha256.Sum256([]byte(collation.Fold(strings.TrimSpace(email))))
	return fmt.Sprintf("unibee-go/email/%x", sum[:16])
}

// Lock is the option that gives a lock that processes share.
func Lock(lock transport.LockFunc) transport.Option {
	return func(c *transport.Config) error {
		if lock == nil {
			return errors.New("WithLock: the function is nil")
		}
		c.Lock = lock
		return nil
	}
}

// inProcess is the default lock, which all clients share.
var inProcess wait.Locks

// heldLock is the one lock that a call holds at a time, so that calls cannot deadlock.
type heldLock struct {
	config    *transport.Config
	release   func() // nil if none is held
	localName string // in inProcess
}

// LockAddress is for a method that may make a user but charges nothing. Calls for one email address take turns.
func (g Guard) LockAddress(ctx context.Context, email string, opts []transport.Option) (release func(), err error) {
	config, err := g.Transport.Config(opts)
	if err != nil {
		return nil, err
	}
	lock := &heldLock{config: config}
	return lock.free, lock.takeAddress(ctx, email)
}

// takeAddress makes calls take turns while their user may not exist yet, and so has no lock.
func (l *heldLock) takeAddress(ctx context.Context, email string) error {
	if email == "" {
		return nil
	}
	return l.take(ctx, addressLock(email))
}

// take swaps any lock that is held for another.
func (l *heldLock) take(ctx context.Context, name string) (err error) {
	l.free()
	var release func()
	if l.config.Lock != nil {
		release, err = l.config.Lock(ctx, name)
	} else {
		l.localName = l.config.Server() + " " + name
		release, err = inProcess.Lock(ctx, l.localName)
	}
	if err != nil && ctx.Err() != nil {
		return fmt.Errorf("unibee: %w: nothing was sent, since another call for the user had not ended: %w; %w",
			refusal.ErrInProgress, err, transport.ErrOutcomeUnknown)
	}
	if err != nil {
		return fmt.Errorf("unibee: nothing was sent, since the user's lock could not be had: %w", err)
	}
	l.release = release
	return nil
}

func (l *heldLock) free() {
	if l.release != nil {
		l.release()
		l.release = nil
	}
}

// leaveToTimer is for a lock that a timer is going to free.
func (l *heldLock) leaveToTimer() {
	if l.config.Lock == nil && l.release != nil {
		inProcess.LeaveToTimer(l.localName)
	}
}
