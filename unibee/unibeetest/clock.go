package unibeetest

import (
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// Now returns the server's time, which is [time.Now] plus the durations of all calls of [Server.Advance].
func (s *Server) Now() time.Time {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.account.Clock()
}

// Advance moves the server's clock forward. The renewal invoices, card charges and expiries that fall due happen in
// order, each at its own time. Inside a testing/synctest bubble, sleeping does the same.
//
// The clock waits at each of those times until its webhooks have been handled, so a handler that calls the server sees
// it as it was then. Do not call Advance from a webhook handler. It panics if d is negative.
func (s *Server) Advance(d time.Duration) {
	if d < 0 {
		panic(fmt.Sprintf("unibeetest: Advance(%v): the clock cannot go back", d))
	}
	s.advancing <- struct{}{}
	defer func() { <-s.advancing }()
	for s.outbox.Wait(); d > 0; s.outbox.Wait() {
		s.update(func(a *account.Account) { d -= a.Advance(d) })
	}
}

// update changes the account under the lock.
func (s *Server) update(change func(*account.Account)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.account.Update(change)

	select {
	case <-s.closing:
	default:
		if d, due := s.account.UntilAlarm(); due {
			s.wakeIn(d)
		}
	}
}

// wakeIn makes things happen on time when no request comes.
func (s *Server) wakeIn(d time.Duration) {
	if s.timer != nil {
		s.timer.Stop()
	}
	s.timer = time.AfterFunc(d, func() { s.update(func(*account.Account) {}) })
}
