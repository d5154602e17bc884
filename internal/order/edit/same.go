package edit

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// keepBasket prepares an edit that leaves the plan, seats and add-ons as they are. The server refuses that as a change.
func (j *job) keepBasket(ctx context.Context) (*Order, error) {
	if j.changesCode() { // the server would accept a new one, and then never renew the subscription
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

func (j *job) freeQuote(next *gen.Invoice) *Quote {
	if next == nil {
		next = &gen.Invoice{Currency: j.sub.Currency}
	}
	now := &gen.Invoice{Currency: j.sub.Currency, PeriodStart: j.sub.CurrentPeriodStart, PeriodEnd: j.sub.CurrentPeriodEnd}
	return &Quote{Currency: j.sub.Currency, Invoice: now, NextPeriodInvoice: next, Discount: j.kept}
}

// undo withdraws the unfinished change. No endpoint withdraws a scheduled change, but any newer change cancels it.
// So we order one more seat, to be paid at a link that nobody is given, and then cancel that order's invoice.
func (j *job) undo(ctx context.Context, pending *gen.PendingUpdate) (*Order, error) {
	items, err := j.present(ctx)
	if err != nil {
		return nil, err
	}
	order := &Order{Quote: j.freeQuote(j.renewal(items))}
	if pending.EffectImmediate != 0 {
		order.unpaidUpgrade = pending.InvoiceID
		return order, j.checkWithdrawal(ctx)
	}
	if items[0].Price == 0 {
		return nil, validate.Errorf("the server cannot undo a scheduled change of a plan that is priced 0; schedule another change in its place")
	}
	if latest := j.detail.LatestInvoice; latest != nil && latest.InvoiceID == pending.InvoiceID && latest.Status == gen.InvoiceProcessing {
		order.staleRenewal = latest.InvoiceID
	}
	more := j.from
	more.quantity++
	order.change = throwaway(j.sub, more)
	return order, nil
}

// throwaway is an upgrade that is never to be paid. It cancels the unfinished change, and it can bear a key.
func throwaway(sub *gen.Subscription, to basket) *gen.SubscriptionUpdateSubmitRequest {
	return &gen.SubscriptionUpdateSubmitRequest{
		SubscriptionID: sub.SubscriptionID, NewPlanID: to.planID, Quantity: to.quantity, AddonParams: to.addons,
		EffectImmediate: gen.ChangeNow, ProrationDate: new(sub.CurrentPeriodStart), ManualPayment: true,
		Metadata: map[string]any{followUpKey: voidIt},
	}
}

// reorder withdraws an unpaid upgrade by ordering the same again, as a throwaway.
func reorder(detail *gen.SubscriptionDetailResult) (*gen.SubscriptionUpdateSubmitRequest, error) {
	pending := detail.UnfinishedSubscriptionPendingUpdate
	to, err := basketOf(pending.UpdatePlanID, pending.UpdateQuantity, pending.UpdateAddonData)
	return throwaway(detail.Subscription, to), err
}

// renewal prices the next period of the present basket, without usage. The server would preview the scheduled one.
func (j *job) renewal(items []billing.Item) *gen.Invoice {
	next := j.invoice(whole(items), j.kept, j.sub.TaxPercentage, j.presentPlans())
	next.PeriodStart = max(j.sub.CurrentPeriodEnd, j.sub.TrialEnd)
	next.PeriodEnd = intervalOf(j.detail.Plan).End(next.PeriodStart, j.sub.BillingCycleAnchor)
	return next
}
