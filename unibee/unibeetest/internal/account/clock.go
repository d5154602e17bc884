package account

import (
	"container/heap"
	"time"
)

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
func (a *Account) now() int64 { return a.instant }

// At has ring called at a time in Unix seconds.
func (a *Account) At(second int64, ring func()) {
	if a.alarms.due[second] == nil {
		heap.Push(&a.alarms.seconds, second)
	}
	a.alarms.due[second] = append(a.alarms.due[second], ring)
}

// tick orders things that happen within a second.
func (a *Account) tick() int64 {
	a.ticks++
	return a.ticks
}

// Clock is [time.Now] plus all advances.
func (a *Account) Clock() time.Time { return time.Now().Add(a.advanced) }

// UntilAlarm is how long it is until something falls due, if anything will.
func (a *Account) UntilAlarm() (time.Duration, bool) {
	if a.alarms.Len() == 0 {
		return 0, false
	}
	return max(time.Unix(a.alarms.seconds[0], 0).Sub(a.Clock()), 0), true
}

// Advance moves the clock by d, or less if something falls due sooner. It returns how far it went.
func (a *Account) Advance(d time.Duration) time.Duration {
	if until, due := a.UntilAlarm(); due {
		d = min(d, until)
	}
	a.advanced += d
	a.catchUp(a.Clock().Unix())
	return d
}

// Update is the one way to change the account. It runs what has fallen due, then change, and then what that set off.
func (a *Account) Update(change func(*Account)) {
	a.catchUp(a.Clock().Unix())
	change(a)
	a.finishStep()
}

func (a *Account) catchUp(until int64) {
	for a.alarms.Len() > 0 && a.alarms.seconds[0] <= until {
		when := heap.Pop(&a.alarms.seconds).(int64)
		due := a.alarms.due[when]
		delete(a.alarms.due, when)
		a.instant = max(a.instant, when)
		for _, ring := range due {
			ring()
			a.finishStep()
		}
	}
	a.instant = max(a.instant, until)
}

// afterwards puts off what the real server or a customer does just after the reply, which therefore does not show it.
func (a *Account) afterwards(do func()) { a.followUps = append(a.followUps, do) }

func (a *Account) settle() {
	for a.sendEvents(); len(a.followUps) > 0; a.sendEvents() {
		do := a.followUps[0]
		a.followUps = a.followUps[1:]
		do()
	}
}

// finishStep ends a request or an alarm. Only then does the gateway's news of it arrive.
func (a *Account) finishStep() {
	a.settle()
	a.followUps, a.gatewayNews = a.gatewayNews, nil
	a.settle()
}
