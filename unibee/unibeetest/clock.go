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
			if len(a.alarms) > 0 {
				step = min(d, max(time.Unix(a.alarms[0].at, 0).Sub(s.clock()), 0))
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
		if len(a.alarms) > 0 {
			s.wakeIn(time.Unix(a.alarms[0].at, 0).Sub(s.clock()))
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

// alarm is something to do at a time. Those of one second ring in the order in which they were set.
type alarm struct {
	at, order int64
	ring      func()
}

type alarms []alarm

func (h alarms) Len() int      { return len(h) }
func (h alarms) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h alarms) Less(i, j int) bool {
	return h[i].at < h[j].at || h[i].at == h[j].at && h[i].order < h[j].order
}
func (h *alarms) Push(x any) { *h = append(*h, x.(alarm)) }
func (h *alarms) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// now is the time of the request or the alarm that is being handled.
func (a *account) now() int64 { return a.instant }

func (a *account) at(when int64, ring func()) { heap.Push(&a.alarms, alarm{when, a.tick(), ring}) }

// tick orders things that happen within a second.
func (a *account) tick() int64 {
	a.ticks++
	return a.ticks
}

func (a *account) catchUp(until int64) {
	for len(a.alarms) > 0 && a.alarms[0].at <= until {
		next := heap.Pop(&a.alarms).(alarm)
		a.instant = max(a.instant, next.at)
		next.ring()
		a.settle()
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
