package edit

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// keepBasket prepares an edit that leaves the plan, seats and add-ons as they are. The server refuses a change to
// the same basket, so the edit either undoes the pending change or sends nothing.
func (j *job) keepBasket(ctx context.Context) (*Order, error) {
	if j.changesCode() { // the server would accept a new code, and then never renew the subscription
		return nil, errCodeNeedsUpgrade
	}
	if pending := j.detail.UnfinishedSubscriptionPendingUpdate; pending != nil && j.req.namesBasket() {
		return j.undo(ctx, pending)
	}
	next, err := j.Records.API.SubscriptionPreviewSubscriptionNextInvoice(ctx,
		gen.SubscriptionPreviewSubscriptionNextInvoiceRequest{SubscriptionID: j.sub.SubscriptionID}, j.Records.Options...)
	if err != nil {
		return nil, err
	}
	return &Order{Quote: j.freeQuote(next.Invoice)}, nil
}

// freeQuote returns a quote that charges nothing now, with next as its renewal.
func (j *job) freeQuote(next *gen.Invoice) *Quote {
	if next == nil {
		next = &gen.Invoice{Currency: j.sub.Currency}
	}
	now := &gen.Invoice{Currency: j.sub.Currency, PeriodStart: j.sub.CurrentPeriodStart, PeriodEnd: j.sub.CurrentPeriodEnd}
	return &Quote{Currency: j.sub.Currency, Invoice: now, NextPeriodInvoice: next, Discount: j.recurring}
}

// undo prepares the withdrawal of the pending change. For an unpaid upgrade, it is enough to cancel its invoice, but
// that stores no idempotency key. No endpoint withdraws a scheduled change. Any newer change cancels either, so undo orders one more seat as a throwaway.
func (j *job) undo(ctx context.Context, pending *gen.PendingUpdate) (*Order, error) {
	items, err := j.presentItems(ctx)
	if err != nil {
		return nil, err
	}
	order := &Order{Quote: j.freeQuote(j.renewal(items))}
	if err := j.checkWithdrawal(ctx); err != nil {
		return nil, err
	}
	scheduled := pending.EffectImmediate == 0
	switch {
	case !scheduled && !j.keyed:
		order.unpaidUpgrade = pending.InvoiceID
		return order, nil
	case !scheduled && (items[0].Price == 0 || j.detail.Plan.Status != gen.PlanActive):
		return nil, validate.Errorf("withdrawing an upgrade from a plan that is archived or priced 0 cannot store an idempotency key; "+
			"pass the upgrade's invoice %s to Invoices.Cancel instead", pending.InvoiceID)
	case items[0].Price == 0:
		return nil, validate.Errorf("the server cannot undo a scheduled change of a plan that is priced 0; schedule another change in its place")
	}
	if latest := j.detail.LatestInvoice; scheduled && latest != nil && latest.InvoiceID == pending.InvoiceID && latest.Status == gen.InvoiceProcessing {
		order.staleRenewal = latest.InvoiceID
	}
	order.change = j.throwaway()
	return order, nil
}

// throwaway returns an upgrade that is never to be paid: it charges no card, nobody is given its link, and its follow-up
// cancels its invoice. It is sent because it replaces the pending change, and its Metadata can store an idempotency key.
// One more seat on the present terms never costs 0, which the server would apply at once.
func (j *job) throwaway() *gen.SubscriptionUpdateSubmitRequest {
	return &gen.SubscriptionUpdateSubmitRequest{
		SubscriptionID: j.sub.SubscriptionID, NewPlanID: j.from.planID, Quantity: j.from.quantity + 1, AddonParams: j.from.addons,
		EffectImmediate: gen.ChangeNow, ProrationDate: new(j.sub.CurrentPeriodStart), ManualPayment: true,
		Metadata: map[string]any{followUpKey: followUpVoid},
	}
}

// renewal prices the next period of the present basket, without usage. The server's preview would price the scheduled basket.
func (j *job) renewal(items []billing.Item) *gen.Invoice {
	next := j.buildInvoice(wholePeriod(items), j.recurring, j.sub.TaxPercentage, j.presentPlans())
	next.PeriodStart = max(j.sub.CurrentPeriodEnd, j.sub.TrialEnd)
	next.PeriodEnd = intervalOf(j.detail.Plan).End(next.PeriodStart, j.sub.BillingCycleAnchor)
	return next
}
