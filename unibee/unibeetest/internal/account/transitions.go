package account

import (
	"cmp"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// This file has the changes of a subscription's status, and the timeline that records them.

func (a *Account) setStatus(s *subscription, status unibee.SubscriptionStatus) {
	s.Status, s.LastUpdateTime, s.touched = status, a.now(), a.tick()
	a.afterwards(func() { a.mirror(s) })
	a.stir(s)
}

// mirror copies a subscription's state to the user whose record names it.
func (a *Account) mirror(s *subscription) {
	if u := s.user; u.SubscriptionID == s.SubscriptionID {
		u.SubscriptionStatus, u.planID, u.planName, u.BillingType = s.Status, s.plan.ID, s.plan.PlanName, 1
		a.announceUser(webhook.UserUpdated, u)
	}
}

// makeActive starts the period of a paid invoice, which lasts until end.
func (a *Account) makeActive(s *subscription, paid *invoice, end int64, why string) {
	// A sign-up that fails after its charge announces nothing, and neither the user's record nor the timeline learns of it.
	silent := paid.InvoiceName == firstInvoice && a.failsAfterCharge(paid)
	if !silent && (!slices.Contains(inForce, s.Status) || paid.InvoiceName == firstInvoice) {
		a.afterwards(func() { s.user.SubscriptionID, s.user.SubscriptionName = s.SubscriptionID, s.SubscriptionID })
		a.announce(webhook.SubscriptionActivated, s)
	}
	s.CurrentPeriodStart, s.CurrentPeriodEnd, s.BillingCycleAnchor = paid.PeriodStart, end, cmp.Or(paid.BillingCycleAnchor, s.BillingCycleAnchor)
	s.CurrentPeriodPaid, s.CancelAtPeriodEnd, s.DunningTime = 1, unibee.No, s.end()-s.interval().Lead()
	a.setStatus(s, unibee.SubscriptionActive)
	if !silent {
		a.recordPeriod(s, paid, unibee.PeriodProcessing)
		a.announce(webhook.SubscriptionUpdated, s)
		a.announceUsage(s, why)
	}
	a.cancelUpdate(s.update)
}

func (a *Account) startFirstPeriod(s *subscription, paid *invoice) {
	if s.Status != unibee.SubscriptionActive {
		s.FirstPaidTime, s.TrialEnd = a.now(), paid.TrialEnd
		a.makeActive(s, paid, paid.PeriodEnd, "SubscriptionFirstActivate")
	}
}

// startPeriod renews. It is payment that moves the period, not time, so the new one can lie in the future.
func (a *Account) startPeriod(s *subscription, paid *invoice) {
	if s.Status != unibee.SubscriptionActive || s.CurrentPeriodEnd <= paid.PeriodEnd {
		s.adoptTerms(paid)
		s.origin = "AutoChargeBy-" + paid.InvoiceID
		a.makeActive(s, paid, max(paid.PeriodEnd, s.CurrentPeriodEnd), "SubscriptionPaymentSuccess")
	}
}

func (s *subscription) adoptTerms(paid *invoice) {
	s.Amount, s.TrialEnd, s.discount = paid.TotalAmount, paid.PeriodStart-1, paid.discount
	s.TaxPercentage, s.user.TaxPercentage = paid.TaxPercentage, paid.TaxPercentage
	s.Metadata = merged(s.Metadata, paid.Metadata)
	fitMetadata(&s.Metadata)
}

func (a *Account) makeIncomplete(s *subscription) {
	a.setStatus(s, unibee.SubscriptionIncomplete)
	a.announce(webhook.SubscriptionUpdated, s)
	a.announceUsage(s, "SubscriptionIncomplete")
}

func (a *Account) cancel(s *subscription, reason string) {
	if s.Status != unibee.SubscriptionCancelled && s.Status != unibee.SubscriptionExpired {
		a.end(s, unibee.SubscriptionCancelled, unibee.PeriodCancelled, reason)
		a.announce(webhook.SubscriptionCancelled, s)
	}
}

func (a *Account) expire(s *subscription, reason string) {
	for _, invoice := range s.invoices {
		a.cancelPayment(invoice.payment)
	}
	if s.FirstPaidTime == 0 {
		a.end(s, unibee.SubscriptionFailed, unibee.PeriodFailed, reason)
		a.announce(webhook.SubscriptionFailed, s)
	} else {
		a.end(s, unibee.SubscriptionExpired, unibee.PeriodExpired, reason)
		a.announce(webhook.SubscriptionExpired, s)
	}
}

// end leaves a period that was never paid with the status unpaid.
func (a *Account) end(s *subscription, status unibee.SubscriptionStatus, unpaid unibee.SubscriptionTimelineStatus, reason string) {
	s.CancelReason, s.TrialEnd = reason, s.CurrentPeriodStart-1
	a.setStatus(s, status)
	a.closeInvoice(s.latest, unibee.InvoiceCancelled)
	a.cancelUpdates(s)
	for _, period := range s.timeline {
		if period.Status == unibee.PeriodPending || period.Status == unibee.PeriodProcessing {
			if period.Status == unibee.PeriodProcessing {
				unpaid = unibee.PeriodFinished
			}
			period.Status, period.PeriodEnd = unpaid, min(s.CurrentPeriodEnd, a.timeOf(s))
			return
		}
	}
}

// recordPeriod enters an invoice's period in the timeline, and cuts the running one short.
func (a *Account) recordPeriod(s *subscription, of *invoice, status unibee.SubscriptionTimelineStatus) {
	if len(s.timeline) > 0 && of.InvoiceName == firstInvoice { // it was entered unpaid
		s.timeline[0].Status, s.timeline[0].PeriodEnd = status, of.PeriodEnd
		return
	}
	if running := find(s.timeline, func(p *unibee.SubscriptionTimelineEntry) bool { return p.Status == unibee.PeriodProcessing }); running != nil {
		running.Status, running.PeriodEnd = unibee.PeriodFinished, min(running.PeriodEnd, of.PeriodStart)
	}
	period := &unibee.SubscriptionTimelineEntry{
		MerchantID: merchantID, UserID: s.UserID, SubscriptionID: s.SubscriptionID, InvoiceID: of.InvoiceID, UniqueID: of.InvoiceID,
		Status: status, PeriodStart: of.PeriodStart, PeriodEnd: of.PeriodEnd, CreateTime: a.now(), Currency: s.Currency, GatewayID: s.GatewayID,
		PlanID: s.plan.ID, Plan: &s.plan.Plan, Quantity: s.quantity, Addons: a.addonDetails(s.basket),
	}
	s.timeline, a.timeline = append(s.timeline, period), append(a.timeline, period)
}

func (a *Account) listTimeline(req unibee.ListSubscriptionTimelineParams) (*gen.SubscriptionTimelineListResult, error) {
	periods := filter(a.timeline, func(p *unibee.SubscriptionTimelineEntry) bool { return equals(req.UserID, p.UserID) })
	err := byCreation(periods, req.SortField, req.SortType, func(p *unibee.SubscriptionTimelineEntry) int64 { return p.CreateTime })
	items, total := pageOf(periods, req.Page, req.Count, func(p *unibee.SubscriptionTimelineEntry) *unibee.SubscriptionTimelineEntry {
		shown, of := *p, a.invoice(p.InvoiceID)
		shown.PaymentID, shown.PeriodStartTime, shown.PeriodEndTime = of.PaymentID, stamp(of.PeriodStart), stamp(of.PeriodEnd)
		return &shown
	})
	return &gen.SubscriptionTimelineListResult{SubscriptionTimeLines: items, Total: total}, err
}
