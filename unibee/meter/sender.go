package meter

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// maxJobs is how many customers a process works on at once.
	maxJobs = 8
	// poll is how often a shared store is checked for what other processes have queued.
	poll       = time.Second
	maxBackoff = 30 * time.Second
)

// sender is the background work: it gives each customer in the queue a job when that is due.
type sender struct {
	*Meter
	working, alive context.Context // the end of working stops new requests, and that of alive cuts off those in flight
	stop, kill     context.CancelFunc
	done           chan struct{}
}

func (m *Meter) startSender() {
	s := &sender{Meter: m, done: make(chan struct{})}
	s.alive, s.kill = context.WithCancel(context.Background())
	s.working, s.stop = context.WithCancel(s.alive)
	m.sender.Store(s)
	go s.run()
}

// close lets the requests in flight finish, for as long as ctx allows.
func (s *sender) close(ctx context.Context) {
	s.stop()
	select {
	case <-s.done:
	case <-ctx.Done():
	}
	s.kill()
	<-s.done
}

func (s *sender) run() {
	defer close(s.done)
	var jobs sync.WaitGroup
	defer jobs.Wait()
	busy := make(chan struct{}, maxJobs)
	for failures := 0; s.working.Err() == nil; {
		busy <- struct{}{}
		t, due, err := s.next()
		if t != nil {
			jobs.Go(func() { t.run(); <-busy })
			continue
		}
		<-busy
		if err == nil {
			failures = 0
			s.idle(due)
			continue
		}
		if s.working.Err() == nil && !errors.Is(err, errNoUsers) {
			s.warn(s.alive, err)
		}
		failures++
		s.await(time.After(backoff(failures)), nil)
	}
}

// next begins the first job that is due. If there is none, it returns when one will be, or zero if the queue is empty.
func (s *sender) next() (*job, time.Time, error) {
	l, err := s.open(s.working)
	for err == nil && s.working.Err() == nil {
		var first []Queued
		if first, err = l.customers.Queue(s.working, 1); err != nil || len(first) == 0 {
			break
		}
		if first[0].Due.After(time.Now()) {
			return nil, first[0].Due, nil
		}
		t := &job{sender: s, ledger: l, customer: first[0].Name, id: newID()}
		var begun bool
		if begun, err = t.begin(); begun {
			return t, time.Time{}, nil
		}
		if errors.Is(err, errUnreadable) {
			s.warn(s.alive, err)
			err = l.setAside(s.working, t.customer)
		}
	}
	return nil, time.Time{}, err
}

// idle waits until there may be work. Use queues customers an interval ahead, so no longer wait is safe.
func (s *sender) idle(due time.Time) {
	wait := s.interval
	if !due.IsZero() {
		wait = min(wait, time.Until(due))
	}
	switch {
	case s.store != nil:
		s.await(time.After(min(wait, poll)), nil)
	case due.IsZero():
		s.await(nil, s.counted) // with no timer, so that a test can skip months
	default:
		s.await(time.After(wait), nil)
	}
}

func (s *sender) await(timer <-chan time.Time, counted <-chan struct{}) {
	select {
	case <-timer:
	case <-counted:
	case <-s.wake:
	case <-s.working.Done():
	}
}

// backoff is the wait after some failures in a row: a second, then doubling.
func backoff(failures int) time.Duration {
	return min(time.Second<<min(failures-1, 10), maxBackoff)
}
