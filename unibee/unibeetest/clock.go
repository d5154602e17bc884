package unibeetest

import (
	"container/heap"
	"fmt"
	"time"
)

// Now is the server's time: [time.Now] plus all advances.
func (s *Server) Now() time.Time {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.clock()
}

func (s *Server) clock() time.Time { return time.Now().Add(s.account.advanced) }

// Advance moves the server's clock forward. What falls due happens in order, each thing at its own time:
// renewal invoices, card charges, expiries. Inside a testing/synctest bubble, sleeping does the same.
//
// The clock waits at each of those times until its webhooks have been handled, so a handler that calls
// the server sees it as it was then. Do not call Advance from a handler. It panics if d is negative.
func (s *Server) Advance(d time.Duration) {
	if d < 0 {
		panic(fmt.Sprintf("unibeetest: Advance(%v): the clock cannot go back", d))
	}
	s.advancing <- struct{}{}
	defer func() { <-s.advancing }()
	for s.outbox.wait(); d > 0; s.outbox.wait() {
		s.update(func(a *account) {
			step := d
			if a.alarms.Len() > 0 {
				step = min(d, max(time.Unix(a.alarms.seconds[0], 0).Sub(s.clock()), 0))
			}
			a.advanced, d = a.advanced+step, d-step
			a.catchUp(s.clock().Unix())
		})
	}
}

// update is the one way to the account. It runs what has fallen due, then change, and then what that set off.
func (s *Server) update(change func(*account)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	a := s.account
	a.catchUp(s.clock().Unix())
	change(a)
	a.settle()

	select {
	case <-s.closing:
	default:
		if a.alarms.Len() > 0 {
			s.wakeIn(time.Unix(a.alarms.seconds[0], 0).Sub(s.clock()))
		}
	}
}

// wakeIn makes things happen on time when no request comes.
func (s *Server) wakeIn(d time.Duration) {
	if s.timer != nil {
		s.timer.Stop()
	}
	s.timer = time.AfterFunc(d, func() { s.update(func(*account) {}) })
}

// alarms has what is to be done in each second, in the order in which it was asked for.
type alarms struct {
	seconds
	due map[int64][]func()
}

// seconds is a heap, with the earliest first.
type seconds []int64

func (h seconds) Len() int           { return len(h) }
func (h seconds) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h seconds) Less(i, j int) bool { return h[i] < h[j] }
func (h *seconds) Push(x any)        { *h = append(*h, x.(int64)) }
func (h *seconds) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// now is the time of the request or the alarm that is being handled.
func (a *account) now() int64 { return a.instant }

func (a *account) at(when int64, ring func()) {
	if a.alarms.due[when] == nil {
		heap.Push(&a.alarms.seconds, when)
	}
	a.alarms.due[when] = append(a.alarms.due[when], ring)
}

// tick orders things that happen within a second.
func (a *account) tick() int64 {
	a.ticks++
	return a.ticks
}

func (a *account) catchUp(until int64) {
	for a.alarms.Len() > 0 && a.alarms.seconds[0] <= until {
		when := heap.Pop(&a.alarms.seconds).(int64)
		due := a.alarms.due[when]
		delete(a.alarms.due, when)
		a.instant = max(a.instant, when)
		for _, ring := range due {
			ring()
			a.settle()
		}
	}
	a.instant = max(a.instant, until)
}

// afterwards puts off what the real server or a customer does just after the reply, which therefore does not show it.
func (a *account) afterwards(do func()) { a.followUps = append(a.followUps, do) }

func (a *account) settle() {
	for a.sendEvents(); len(a.followUps) > 0; a.sendEvents() {
		do := a.followUps[0]
		a.followUps = a.followUps[1:]
		do()
	}
}
