package account

import (
	"cmp"
	"math"

	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// The server's default settings, in seconds.
const (
	firstPaymentWait = 3 * billing.Day
	chargeLead       = 2 * billing.Hour    // before a period's end
	quietLead        = 27 * billing.Minute // nothing is issued or charged this close to the end
	chargeRetry      = 12 * billing.Hour
	gracePeriod      = billing.Day
	changeWait       = billing.Hour
	changeWaitLead   = 6 * billing.Hour // how close to the end an unpaid change may wait
	trackWindow      = 15 * billing.Day
	trackAfterEnd    = 5 * billing.Day
	jobInterval      = 10
)

// timeOf is a subscription's own time, which the test-clock endpoint can put ahead of the server's.
func (a *Account) timeOf(s *subscription) int64 { return max(a.now(), s.TestClock) }

// stir has the background job look at a subscription that has changed.
func (a *Account) stir(s *subscription) {
	if !s.walking {
		a.wake(s, min(a.nextDue(s), a.timeOf(s)+jobInterval))
	}
}

func (a *Account) wake(s *subscription, when int64) {
	if when == s.due || when == math.MaxInt64 {
		s.due = when
		return
	}
	s.due = when
	a.At(when, func() {
		if s.due != when {
			return
		}
		if a.now() >= s.DunningTime && (!s.ended() || a.now() < s.CurrentPeriodEnd+trackAfterEnd) {
			a.track(s, a.now())
		}
		if s.Status != unibee.SubscriptionIncomplete || a.now() >= s.DunningTime { // so one on trust outlives its deadline
			a.walk(s, a.now())
		}
		a.wake(s, a.nextDue(s))
	})
}

// nextDue is the next time at which one of the rules of step can come to apply.
func (a *Account) nextDue(s *subscription) int64 {
	now, end, next := a.timeOf(s), s.end(), int64(math.MaxInt64)
	consider := func(times ...int64) {
		for _, t := range times {
			if t > now {
				next = min(next, t)
			}
		}
	}
	if track := max(s.tracked+billing.Day, s.DunningTime); track < s.CurrentPeriodEnd+trackAfterEnd && (a.outbox.Handler != nil || len(a.endpoints) > 0) {
		consider(track)
	}
	if s.ended() {
		return next
	}
	consider(s.DunningTime, end-chargeLead+1, end, end+1, end+gracePeriod+1)
	if s.latest.PeriodStart > s.DunningTime {
		consider(s.latest.PeriodStart)
	}
	if s.Status == unibee.SubscriptionPending {
		consider(s.CreateTime + firstPaymentWait + 1)
	}
	if p := s.latest.payment; p != nil && s.latest.open() {
		consider(p.CreateTime + chargeRetry + 1)
	}
	if u := s.update; u.open() {
		consider(u.created+changeWait+1, end-changeWaitLead+1)
	}
	return next
}

// walk applies the rules at one time until nothing changes. It reports false if a renewal could not be invoiced.
func (a *Account) walk(s *subscription, now int64) (ok bool) {
	if s.user.Status == unibee.UserSuspended {
		return true
	}
	s.walking, s.taskTime, s.touched = true, a.now(), a.tick()
	defer func() { s.walking = false }()
	for {
		if u := s.update; u.open() && u.immediate() && now > u.created+changeWait && (!a.build.UnpaidChangeWaits || s.end()-now < changeWaitLead) {
			a.cancelUpdate(u)
		}
		changed, err := a.step(s, now)
		a.settle()
		if !changed || err != nil {
			return err == nil
		}
	}
}

// step does the one thing that is most pressing, if there is any.
func (a *Account) step(s *subscription, now int64) (changed bool, _ error) {
	end := s.end()
	issue, charge := a.renewalDue(s, now)
	pastDeadline := s.Status == unibee.SubscriptionIncomplete && s.CurrentPeriodPaid != 1 && now > s.CurrentPeriodPaid
	lapsed := now > end+gracePeriod || pastDeadline
	switch {
	case s.ended():
		return false, nil
	case s.Status == unibee.SubscriptionPending:
		if now <= s.CreateTime+firstPaymentWait {
			return false, nil
		}
		a.expire(s, "NotPayAfter36Hours")
	case s.CancelAtPeriodEnd == unibee.Yes && now > end:
		a.cancel(s, "CancelAtPeriodEndBySystem")
	case !issue && !charge && lapsed:
		a.expire(s, "AutoRenewFailure")
		a.announce(webhook.SubscriptionAutoRenewFailed, s)
	case s.CancelAtPeriodEnd == unibee.Yes:
		return false, nil
	case now > end && s.Status != unibee.SubscriptionIncomplete:
		a.makeIncomplete(s)
	case issue:
		return true, a.issueRenewal(s, now)
	case charge && s.latest.TotalAmount == 0:
		a.payNothing(s.latest)
		if s.latest.update != nil && a.build.ZeroRenewalAppliesChange {
			a.applyUpdate(s.latest.update, s.latest)
		} else {
			a.startPeriod(s, s.latest)
		}
	case charge:
		a.collect(s.latest, charging{source: "SubscriptionBillingCycle", at: now})
	default:
		return false, nil
	}
	return true, nil
}

// renewalDue says whether it is time to issue the renewal invoice, or to try to collect it.
func (a *Account) renewalDue(s *subscription, now int64) (issue, charge bool) {
	end, latest := s.end(), s.latest
	renews := s.plan.DisableAutoCharge == unibee.No && s.plan.Type == unibee.PlanMain && s.plan.Amount != 0
	acting := renews && (now <= end-quietLead || now >= end)
	if !latest.open() {
		paidAhead := latest.Status == unibee.InvoicePaid && now < latest.PeriodStart
		return acting && !paidAhead && now >= s.DunningTime, false
	}
	triedLately := latest.payment != nil && now <= latest.payment.CreateTime+chargeRetry
	due := acting && now > end-chargeLead && !triedLately
	settlesAtOnce := a.build.SettlesZeroAtOnce && latest.TotalAmount == 0
	return false, due || settlesAtOnce
}

// track sends the daily reminders around a period's end.
func (a *Account) track(s *subscription, now int64) {
	left := s.CurrentPeriodEnd - now
	if s.user.Status == unibee.UserSuspended || now < s.tracked+billing.Day || left > trackWindow || left < -trackWindow {
		return
	}
	s.tracked = now
	a.announceAt(webhook.SubscriptionTrack, s, now)
	over := s.Status == unibee.SubscriptionCancelled || s.Status == unibee.SubscriptionExpired
	if !over && s.CancelAtPeriodEnd == unibee.Yes {
		a.announceAt(webhook.SubscriptionTrackWillCancel, s, now)
	} else if over && s.user.latest(s.plan.ProductID, live...) == nil {
		a.announceAt(webhook.SubscriptionTrackUnsubscribed, s, now)
	}
}

// TestClockPath is served by servers that are not in production. The spec lacks it.
const TestClockPath = "/system/subscription/test_clock_walk"

type testClockRequest struct {
	SubscriptionID string `json:"subscriptionId"`
	NewTestClock   int64  `json:"newTestClock"`
}

// walkTestClock moves one subscription's clock. Unlike Advance it applies the rules only at the new time.
func (a *Account) walkTestClock(req testClockRequest) error {
	s, now := a.subscriptionByID[req.SubscriptionID], req.NewTestClock
	err := cmp.Or(
		unless(req.SubscriptionID != "", "The SubscriptionId field is required"),
		unless(now > 0, "Invalid TestClock"),
		unless(s != nil, "Subscription Not Found"),
	)
	if err != nil {
		return err
	}
	yearly := lower(s.plan.IntervalUnit) == unibee.Year
	err = cmp.Or(
		unless(now > a.show(s).TestClock, "The Subscription Has Walk To The TestClock Exceed The New One"),
		unless(yearly || now-a.timeOf(s) < 60*billing.Day, "TimeCap Should Lower Then 60 Days"),
		unless(now-a.timeOf(s) < 730*billing.Day, "TimeCap Should Lower Then 2 Years"),
	)
	if err != nil {
		return err
	}
	a.track(s, now)
	before := s.TestClock
	if s.TestClock = now; !a.walk(s, now) {
		s.TestClock = before
	}
	for _, invoice := range s.invoices {
		if invoice.BizType == unibee.BizSubscription && invoice.open() && now >= invoice.failsAt() {
			a.closeInvoice(invoice, unibee.InvoiceFailed)
		}
	}
	a.stir(s)
	return nil
}
