package order

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"
	"time"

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

func lockOf(config *transport.Config) transport.LockFunc {
	if config.Lock != nil {
		return config.Lock
	}
	server := config.Server()
	return func(ctx context.Context, name string) (func(), error) { return inProcess.Lock(ctx, server+" "+name) }
}

// LockAddress makes calls take turns while their user may not exist yet, and so has no lock.
// Begin gives it up once the user is known.
func (c *Call) LockAddress(ctx context.Context, email string) error {
	if email == "" {
		return nil
	}
	return c.hold(ctx, addressLock(email))
}

// LockAddress is that of a Call, for a method that may make a user but charges nothing.
func (g Guard) LockAddress(ctx context.Context, email string, opts []transport.Option) (release func(), err error) {
	config, err := g.Transport.Config(opts)
	if err != nil {
		return nil, err
	}
	c := &Call{lock: lockOf(config)}
	return c.unlock, c.LockAddress(ctx, email)
}

func (c *Call) lockUser(ctx context.Context, userID int64) error {
	c.userID = userID
	return c.hold(ctx, userLock(userID))
}

// hold swaps any lock that the call has for another. With one at a time, calls cannot deadlock.
func (c *Call) hold(ctx context.Context, name string) error {
	c.unlock()
	release, err := c.lock(ctx, name)
	if err != nil && ctx.Err() != nil {
		return fmt.Errorf("unibee: %w: nothing was sent, since another call for the user had not ended: %w; %w",
			refusal.ErrInProgress, err, transport.ErrOutcomeUnknown)
	}
	if err != nil {
		return fmt.Errorf("unibee: nothing was sent, since the user's lock could not be had: %w", err)
	}
	c.release = release
	return nil
}

func (c *Call) unlock() {
	if c.release != nil {
		c.release()
		c.release = nil
	}
}

// maxUnseen is how long a request may take to leave a trace on the server, where the next call finds it.
const maxUnseen = 5 * time.Second

// End gives up the lock. If the caller has left while the request was under way, that happens a little later.
func (c *Call) End() {
	if c.lingering == nil {
		c.unlock()
		return
	}
	go func() {
		select {
		case <-c.lingering:
		case <-time.After(maxUnseen):
		}
		c.unlock()
	}()
}
