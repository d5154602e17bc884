package account

import (
	"cmp"
	"errors"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// autoRenew marks the invoices that the background job issues.
const autoRenew = "AutoRenew"

// nextTerms are a discount or promo credit put by for the next renewal.
type nextTerms struct {
	Code      string `json:"discountCode"`
	Credits   int64  `json:"applyPromoCreditAmount"`
	InvoiceID string `json:"applyInvoiceId"`
}

// quoteRenewal prices the period after the present one, with the usage so far and any deferred change.
func (a *Account) quoteRenewal(s *subscription, now int64) (quote, *pendingUpdate) {
	t, config, next := termsOf(s), a.promoConfig(s.Currency), optional.Value(s.nextTerms)
	if d := cmp.Or(a.discountByCode(next.Code), s.discount); d.renews(s) {
		t.discount = d
	}
	t.useCredit = config.Recurring == 1 && (config.DiscountCodeExclusive != 1 || t.discount == nil)
	if next.Credits > 0 {
		t.useCredit, t.credits = true, &next.Credits
	}

	charges := a.usageCharges(s)
	b, p := s.basket, period{name: "SubscriptionCycle", start: s.end(), anchor: s.BillingCycleAnchor, usage: a.usageLines(charges, t.taxRate, now)}
	var deferred *pendingUpdate
	var metadata map[string]any
	if s.update.open() && !s.update.immediate() {
		deferred, metadata = s.update, map[string]any{"SubscriptionUpdate": true, "IsUpgrade": false}
		b, p.name = deferred.to, "SubscriptionDowngrade"
	}
	if s.nextTerms != nil {
		metadata = merged(metadata, map[string]any{"NextApplyData": next})
	}
	q := a.quotePeriod(b, p, t)
	q.BillingCycleAnchor, q.FinishTime, q.CreateFrom, q.Metadata, q.UserMetricChargeForInvoice = 0, now, autoRenew, metadata, charges
	if s.TrialEnd == s.CurrentPeriodEnd {
		q.TrialEnd = -2 // the server's mark for the first invoice after a trial
	}
	return q, deferred
}

var errNeverUsed = errors.New("a recurring code cannot renew on a subscription that has not used it")

// issueRenewal fails for a recurring code that was only put by. The server then neither renews nor expires the subscription.
func (a *Account) issueRenewal(s *subscription, now int64) error {
	q, deferred := a.quoteRenewal(s, now)
	if q.discount != nil && s.firstUse(q.discount) == nil {
		return errNeverUsed
	}
	if err := a.checkCredit(q); err != nil {
		return err
	}
	s.GatewayID, s.DefaultPaymentMethodID = s.user.GatewayID, s.user.PaymentMethod
	s.latest = a.issueFor(s, q, s.plan, s.GatewayID, now)
	if deferred != nil {
		deferred.bill(s.latest)
	}
	if s.nextTerms != nil {
		s.nextTerms.InvoiceID = s.latest.InvoiceID
	}
	return nil
}

func (a *Account) previewNextInvoice(req gen.SubscriptionPreviewSubscriptionNextInvoiceRequest) (*unibee.NextInvoice, error) {
	s, err := a.subscriptionByID[req.SubscriptionID], refuse("sub not found")
	if req.SubscriptionID == "" {
		u := a.user(req.UserID, "", req.ExternalUserID)
		s, err = cmp.Or(u, new(user)).current(req.ProductID, live), cmp.Or(
			unless(req.UserID != 0 || req.ExternalUserID != "", "ExternalUserId|UserId is nil, one of it is required"),
			unless(req.UserID != 0 || u != nil, "user not found by ExternalUserId"),
			refuse("subscription not found"),
		)
	}
	if s == nil {
		return nil, err
	}
	q, deferred := a.quoteRenewal(s, s.end())
	return &unibee.NextInvoice{Subscription: a.show(s), Invoice: q.Invoice, SubscriptionPendingUpdate: a.showUpdate(deferred)}, nil
}

// renew bills a whole period that starts now, whatever is left of the present one.
func (a *Account) renew(req unibee.RenewSubscriptionRequest) (*unibee.RenewedSubscription, error) {
	s := a.subscriptionByID[req.SubscriptionID]
	if req.SubscriptionID == "" {
		s = cmp.Or(a.userByID[req.UserID], new(user)).current(req.ProductID, inForce)
		if err := cmp.Or(unless(req.UserID > 0, "one of SubscriptionId and UserId should provide"), unless(s != nil, "no subscription found")); err != nil {
			return nil, err
		}
	}
	q, gatewayID, err := a.quoteRenew(s, &req)
	if err != nil {
		return nil, detached(err)
	}
	a.closeInvoice(s.latest, unibee.InvoiceCancelled)
	if err := a.checkCredit(q); err != nil {
		return nil, detached(err)
	}
	bill := a.issueFor(s, q, s.plan, gatewayID, a.timeOf(s))
	s.latest = bill
	result := &unibee.RenewedSubscription{Link: a.zeroPaymentLink(bill, req.ReturnURL)}
	if bill.TotalAmount > 0 {
		result.Link = a.collect(bill, charging{source: bill.InvoiceName, manual: req.ManualPayment, returnURL: req.ReturnURL, cancelURL: req.CancelURL}).Link
	} else {
		a.payNothing(bill)
		a.startPeriod(s, bill)
	}
	if a.cancelUpdates(s); a.failsAfterCharge(bill) {
		return nil, errCrashed
	}
	if result.Subscription, result.Paid = a.show(s), bill.Status == unibee.InvoicePaid; a.build.RepliesNameInvoice {
		result.InvoiceID, result.PaymentID, result.Action = bill.InvoiceID, bill.PaymentID, optional.Value(bill.payment).Action
	}
	s.TrialEnd, s.touched = s.CurrentPeriodStart-1, a.tick()
	a.stir(s)
	return result, nil
}

func (a *Account) quoteRenew(s *subscription, req *unibee.RenewSubscriptionRequest) (_ quote, gatewayID int64, _ error) {
	if s == nil {
		return quote{}, 0, refuse("subscription not found")
	}
	now, t, config := a.timeOf(s), termsOf(s), a.promoConfig(s.Currency)
	gatewayID, t.taxRate = *cmp.Or(req.GatewayID, &s.user.GatewayID), *cmp.Or(req.TaxPercentage, &t.taxRate)
	code, codeErr := a.submittedCode(req.DiscountCode, req.Discount, s.plan, now, errCrashed)
	useCredit := *cmp.Or(req.ApplyPromoCredit, new(when(a.build.RenewUsesRecurringCredit, config.Recurring, config.PreviewDefaultUsed) == 1))
	useCredit = useCredit && (code == "" || config.DiscountCodeExclusive != 1)
	err := cmp.Or(
		s.user.checkActive(),
		unless(s.plan.Type == unibee.PlanMain, "plan not main type"),
		unless(s.plan.DisableAutoCharge == unibee.No, "plan's auto-charge is disabled"),
		codeErr,
		a.accept(&t, offer{code, &useCredit, req.ApplyPromoCreditAmount, true}, s.plan, occasion{at: now}),
		a.checkGateway(gatewayID),
	)
	if err != nil {
		return quote{}, 0, err
	}
	q := a.quotePeriod(s.basket, period{name: "SubscriptionRenew", start: now, anchor: now, product: req.ProductData}, t)
	q.Metadata = merged(req.Metadata, when(a.build.NotesPreviousStatus, map[string]any{"SubscriptionRenew": true, "PreviousSubscriptionStatus": s.Status}, nil))
	return q, gatewayID, nil
}

// detached is how a refusal comes out of the two endpoints that work in a goroutine of their own.
func detached(err error) error {
	if refusal, ok := errors.AsType[*unibee.APIError](err); ok && refusal.Code == codeRefused {
		return refuse("system_assert: %s", refusal.Message)
	}
	return err
}
