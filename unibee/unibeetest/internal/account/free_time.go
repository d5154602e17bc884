package account

import (
	"cmp"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// addFreeTime counts from the period's own end, so a second call replaces the first.
// It puts a subscription in force whatever its status was, and cancels the invoice that such a one was waiting for.
func (a *Account) addFreeTime(req gen.SubscriptionAddNewTrialStartRequest) error {
	s := a.subscriptionByID[req.SubscriptionID]
	err := cmp.Or(unless(req.AppendTrialEndHour > 0, "invalid AppendTrialEndTime, should greater than 0"), unless(s != nil, "subscription not found"))
	if err != nil {
		return err
	}
	if s.plan.Status != unibee.PlanActive {
		return refuse("Plan Id:%d Not Publish status", s.plan.ID)
	}
	s.TrialEnd = s.CurrentPeriodEnd + req.AppendTrialEndHour*billing.Hour
	s.BillingCycleAnchor, s.DunningTime, s.touched = s.TrialEnd, s.TrialEnd-s.interval().Lead(), a.tick()
	if s.TrialEnd > a.now() && s.Status != unibee.SubscriptionActive {
		s.Status = unibee.SubscriptionActive
		a.closeInvoice(s.latest, unibee.InvoiceCancelled)
		a.announce(webhook.SubscriptionActivated, s)
	}
	a.afterwards(func() { a.mirror(s) })
	a.announce(webhook.SubscriptionUpdated, s)
	a.announceUsage(s, "SubscriptionAddNewTrialEnd")
	a.stir(s)
	return nil
}
