package meter

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/unibeego/unibee-go/internal/transport/wait"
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
	meter          *Meter
	working, alive context.Context // the end of working stops new requests, and that of alive cuts off those in flight
	stop, kill     context.CancelFunc
	done           chan struct{}
	shortlist      shortlist
}

func (m *Meter) startSender() {
	s := &sender{meter: m, done: make(chan struct{})}
	s.alive, s.kill = context.WithCancel(context.Background())
	s.working, s.stop = context.WithCancel(s.alive)
	m.sender.Store(s)
	go s.run()
}

// close lets the requests in flight finish until ctx ends, and the jobs give up their leases until longer does.
func (s *sender) close(ctx, longer context.Context) {
	s.stop()
	select {
	case <-s.done:
	case <-ctx.Done():
	}
	s.kill()
	select {
	case <-s.done:
	case <-longer.Done():
	}
}

func (s *sender) run() {
	defer close(s.done)
	var jobs sync.WaitGroup
	defer jobs.Wait()
	busy := make(chan struct{}, maxJobs)
	for failures := 0; s.working.Err() == nil; {
		busy <- struct{}{}
		j, due, err := s.next()
		if j != nil {
			jobs.Go(func() { j.run(); <-busy })
			continue
		}
		<-busy
		if err == nil {
			failures = 0
			s.idle(due)
			continue
		}
		if s.working.Err() == nil && !errors.Is(err, errNoUsers) {
			s.meter.failureLog.warn(s.alive, err)
		}
		failures++
		s.await(time.After(backoff(failures)), nil)
	}
}

// next begins a job. If none is due, it returns when one will be, or zero if the queue is empty.
func (s *sender) next() (*job, time.Time, error) {
	l, err := s.meter.open(s.working)
	if err != nil {
		return nil, time.Time{}, err
	}
	for s.working.Err() == nil {
		first, err := l.customers.Queue(s.working, maxJobs+1)
		if err != nil {
			return nil, time.Time{}, storeFailed(err)
		}
		if len(first) == 0 {
			break
		}
		if first[0].Due.After(time.Now()) {
			return nil, first[0].Due, nil
		}
		var j *job
		if behind := len(first) > maxJobs && !first[maxJobs].Due.After(time.Now()); behind {
			j, err = s.beginNearRenewal(l, first[0].Due)
			s.meter.failureLog.warn(s.alive, err) // the queue's own order will do
		}
		if j != nil {
			return j, time.Time{}, nil
		}
		j, err = s.beginJob(l, first[0].Name, (*record).isDue)
		if errors.Is(err, errUnreadable) {
			s.meter.failureLog.warn(s.alive, err)
			err = l.setAside(s.working, first[0].Name)
		}
		if j != nil || err != nil {
			return j, time.Time{}, err
		}
	}
	return nil, time.Time{}, nil
}

// idle waits until there may be work. Use queues customers an interval ahead, so no longer wait is safe.
func (s *sender) idle(due time.Time) {
	pause := s.meter.interval
	if !due.IsZero() {
		pause = min(pause, time.Until(due))
	}
	switch {
	case s.meter.store != nil:
		s.await(time.After(min(pause, poll)), nil)
	case due.IsZero():
		s.await(nil, s.meter.counted) // with no timer, so that a test can skip months
	default:
		s.await(time.After(pause), nil)
	}
}

func (s *sender) await(timer <-chan time.Time, counted <-chan struct{}) {
	select {
	case <-timer:
	case <-counted:
	case <-s.meter.wake:
	case <-s.working.Done():
	}
}

// backoff is the wait after some failures in a row: a second, then doubling.
func backoff(failures int) time.Duration {
	return wait.Backoff(time.Second, maxBackoff, failures)
}
