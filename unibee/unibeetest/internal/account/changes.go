package account

import (
	"cmp"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// pendingUpdate is a change that takes effect when its invoice is paid.
type pendingUpdate struct {
	unibee.PendingUpdate
	subscription *subscription
	from, to     basket
	invoice      *invoice // nil for a deferred change until the renewal is issued
	taxRate      int64
	created      int64
	noAddonData  bool // as the subscription had it
}

func (u *pendingUpdate) open() bool      { return u != nil && u.Status == unibee.PendingUpdateCreated }
func (u *pendingUpdate) immediate() bool { return u.EffectImmediate == 1 }

func (u *pendingUpdate) bill(on *invoice) {
	if u.invoice != nil {
		u.invoice.update = nil
	}
	u.invoice, u.InvoiceID, on.update = on, on.InvoiceID, u
}

func (a *Account) showUpdate(u *pendingUpdate) *unibee.PendingUpdate {
	if u == nil {
		return nil
	}
	shown := u.PendingUpdate
	shown.PlanID, shown.Plan, shown.Quantity = u.from.plan.ID, &u.from.plan.Plan, u.from.quantity
	shown.AddonData, shown.Addons = u.from.addonData(), a.addonDetails(u.from)
	if u.noAddonData {
		shown.AddonData = ""
	}
	shown.UpdatePlanID, shown.UpdatePlan, shown.UpdateQuantity = u.to.plan.ID, &u.to.plan.Plan, u.to.quantity
	shown.UpdateAddonData, shown.UpdateAddons = u.to.addonData(), a.addonDetails(u.to)
	return &shown
}

func (a *Account) setUpdateStatus(u *pendingUpdate, status unibee.PendingUpdateStatus, event webhook.EventType) {
	u.Status, u.GmtModify = status, stamp(a.now())
	a.emit(event, func() any {
		flat := a.showUpdate(u)
		flat.SubscriptionID, flat.UserID, flat.InvoiceID = "", 0, ""
		return struct {
			*unibee.PendingUpdate
			User         *unibee.User         `json:"user"`
			Subscription *unibee.Subscription `json:"subscription"`
			Invoice      *unibee.Invoice      `json:"invoice"`
		}{flat, &u.subscription.user.User, a.show(u.subscription), a.showInvoice(u.invoice)}
	})
}

// cancelUpdate cancels the invoice too, if that has a payment.
func (a *Account) cancelUpdate(u *pendingUpdate) {
	if !u.open() {
		return
	}
	a.setUpdateStatus(u, unibee.PendingUpdateCancelled, webhook.PendingUpdateCancelled)
	if u.invoice != nil {
		a.cancelPayment(u.invoice.payment)
	}
}

func (a *Account) cancelUpdates(s *subscription) {
	for _, u := range s.updates {
		a.cancelUpdate(u)
	}
}

// applyUpdate starts a period on the day of the change, so limits reset and a second change is prorated over less.
func (a *Account) applyUpdate(u *pendingUpdate, paid *invoice) {
	s, end := u.subscription, paid.PeriodEnd
	if !u.immediate() {
		end = max(end, s.CurrentPeriodEnd)
	}
	a.setUpdateStatus(u, unibee.PendingUpdateFinished, webhook.PendingUpdateSucceeded)
	s.adoptTerms(paid)
	s.origin, s.noAddonData = "UpgradedBy-"+u.PendingUpdateID, false
	s.basket, s.latest, s.update, s.GatewayID, s.user.TaxPercentage = u.to, paid, nil, paid.gatewayID, u.taxRate
	a.makeActive(s, paid, end, "SubscriptionUpdateSuccess")
	for _, i := range s.invoices {
		if a.build.ChangeCancelsRenewal && i.CreateFrom == autoRenew {
			a.closeInvoice(i, unibee.InvoiceCancelled)
		}
	}
}

func (a *Account) changeSubscription(req unibee.ChangeSubscriptionRequest) (*unibee.ChangedSubscription, error) {
	s, p := a.subscriptionByID[req.SubscriptionID], a.plan(req.NewPlanID)
	err := unless(s != nil, "sub not found")
	if req.SubscriptionID == "" {
		s, err = a.selectSubscription("", req.UserID, optional.Value(p).ProductID)
		err = cmp.Or(unless(req.UserID <= 0 || p != nil, "plan not found:%d", req.NewPlanID), err)
	}
	if err != nil {
		return nil, err
	}
	code, err := a.submittedCode(req.DiscountCode, req.Discount, p, a.timeOf(s), errCrashed)
	if err != nil {
		return nil, detached(err)
	}
	c, err := a.quoteChange(s, &req, offer{code, &req.ApplyPromoCredit, req.ApplyPromoCreditAmount, true})
	if err == nil {
		err = cmp.Or(checkConfirmed(c.now, req.ConfirmTotalAmount, req.ConfirmCurrency, "fetch again"), a.checkCredit(c.now))
	}
	if err != nil {
		return nil, detached(err)
	}

	defer a.stir(s)
	unchanged, next := c.direction == billing.Unchanged && c.now.TotalAmount == 0, nextTerms{Code: code, Credits: optional.Value(req.ApplyPromoCreditAmount)}
	if payout := c.next.PromoCreditPayout; payout != nil && next.Credits > 0 {
		next.Credits = payout.CreditAmount // no more than the renewal would take today
	}
	if unchanged && next == (nextTerms{}) {
		return &unibee.ChangedSubscription{Paid: true}, nil
	}
	if !c.immediate && s.latest.CreateFrom == autoRenew {
		a.closeInvoice(s.latest, unibee.InvoiceCancelled) // the job issues it again, on the new terms
	}
	if unchanged {
		s.nextTerms = &next
		return &unibee.ChangedSubscription{Paid: true}, nil
	}
	return a.submitChange(s, c, &req), nil
}

func (a *Account) submitChange(s *subscription, c *change, req *unibee.ChangeSubscriptionRequest) *unibee.ChangedSubscription {
	u := &pendingUpdate{subscription: s, from: s.basket, to: c.basket, taxRate: c.taxRate, created: a.now(), noAddonData: s.noAddonData, PendingUpdate: unibee.PendingUpdate{
		PendingUpdateID: a.nextName("subup"), MerchantID: merchantID, SubscriptionID: s.SubscriptionID, UserID: s.UserID, GatewayID: c.gatewayID,
		Amount: s.Amount, Currency: s.Currency, UpdateAmount: c.next.TotalAmount, UpdateCurrency: s.Currency,
		EffectTime: s.CurrentPeriodEnd, Metadata: c.now.Metadata, GmtCreate: stamp(a.now()),
	}}
	u.Metadata["SubscriptionPendingUpdateId"] = u.PendingUpdateID
	if c.now.ProrationDate != 0 {
		u.ProrationAmount = c.now.TotalAmount
	}
	fitMetadata(&u.Metadata)
	sent := c.now.Metadata
	a.cancelUpdates(s)
	s.update, s.updates, a.updates[u.PendingUpdateID] = u, append(s.updates, u), u
	a.setUpdateStatus(u, unibee.PendingUpdateCreated, webhook.PendingUpdateCreated)

	result := &unibee.ChangedSubscription{Paid: true, Note: "Will Effect At Period End"}
	if c.immediate {
		c.now.BizType, u.EffectImmediate, u.EffectTime = unibee.BizSubscription, 1, a.now()
		bill := a.issueFor(s, c.now, c.plan, c.gatewayID, c.now.ProrationDate)
		if u.bill(bill); bill.TotalAmount > 0 {
			u.Link = a.collect(bill, charging{source: changeInvoice, manual: req.ManualPayment, returnURL: req.ReturnURL, cancelURL: req.CancelURL}).Link
		} else {
			u.Link = a.zeroPaymentLink(bill, req.ReturnURL)
			a.payNothing(bill)
			a.applyUpdate(u, bill)
		}
		result.Link, result.Paid, result.Note = u.Link, bill.Status == unibee.InvoicePaid, "Payment Action Required"
		if a.build.RepliesNameInvoice {
			result.InvoiceID, result.PaymentID, result.Action = bill.InvoiceID, bill.PaymentID, optional.Value(bill.payment).Action
		}
	}
	// The reply is from before the last write, and names an invoice even if there is none.
	shown := a.showUpdate(u)
	shown.GmtCreate, shown.GmtModify, shown.Metadata, result.SubscriptionPendingUpdate = "", "", sent, shown
	if !c.immediate {
		shown.InvoiceID = a.nextName("8")
	} else if result.Paid {
		u.Paid, result.Note = unibee.Yes, "Success"
	}
	u.Note = result.Note
	return result
}

// getUpdate answers an unknown id with a success and a null, as the server does.
func (a *Account) getUpdate(req gen.SubscriptionPendingUpdateDetailRequest) (*gen.SubscriptionPendingUpdateDetailResult, error) {
	return &gen.SubscriptionPendingUpdateDetailResult{SubscriptionPendingUpdate: a.showUpdate(a.updates[req.SubscriptionPendingUpdateID])}, nil
}

func (a *Account) listUpdates(req unibee.ListPendingUpdatesParams) (*gen.SubscriptionPendingUpdateListResult, error) {
	updates := slices.Clone(optional.Value(a.subscriptionByID[req.SubscriptionID]).updates)
	err := byCreation(updates, req.SortField, req.SortType, func(u *pendingUpdate) int64 { return u.created })
	items, total := pageOf(updates, req.Page, req.Count, a.showUpdate)
	return &gen.SubscriptionPendingUpdateListResult{SubscriptionPendingUpdateDetails: items, Total: total}, err
}
