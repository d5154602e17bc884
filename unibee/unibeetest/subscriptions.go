package unibeetest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

type subscription struct {
	unibee.Subscription
	addons  []unibee.AddonDetail
	ordered []unibee.AddonQuantity
}

var inForce = []unibee.SubscriptionStatus{unibee.SubscriptionActive, unibee.SubscriptionIncomplete}

func (a *account) subscription(id string) *subscription {
	return find(a.subscriptions, func(s *subscription) bool { return s.SubscriptionID == id })
}

// latest returns a user's newest subscription to a product, in one of the states if any are given.
func (a *account) latest(userID, productID int64, states ...unibee.SubscriptionStatus) *subscription {
	return find(a.subscriptions, func(s *subscription) bool {
		return s.UserID == userID && s.ProductID == productID && among(states, s.Status)
	})
}

func (a *account) subscriptionDetail(s *subscription) *unibee.SubscriptionDetail {
	invoice := convert[unibee.Invoice](a.invoice(s.LatestInvoiceID))
	invoice.PaymentLink = s.Link
	return &unibee.SubscriptionDetail{
		Subscription: &s.Subscription, User: a.userByID(s.UserID), Plan: &a.plan(s.PlanID).Plan, Gateway: &a.gateway,
		Addons: s.addons, AddonParams: s.ordered, LatestInvoice: invoice,
	}
}

func (a *account) createSubscription(req unibee.CreateSubscriptionRequest) (*unibee.CreatedSubscription, error) {
	if a.plan(req.PlanID) == nil {
		return nil, masked(codePanic)
	}
	q, err := a.quote(&req)
	if err != nil {
		return nil, err
	}
	if q.user == nil {
		return nil, refuse("UserId invalid")
	}
	gatewayID, total := cmp.Or(valueOf(req.GatewayID), q.user.GatewayID), q.invoice.TotalAmount
	err = cmp.Or(
		unless(gatewayID != 0, "gateway need specified"),
		checkGateway(gatewayID),
		unless(a.latest(q.user.ID, q.plan.ProductID, inForce...) == nil, "Another active or incomplete subscription exists"),
		unless(q.rejected == "", "%s", q.rejected),
		unless(equals(req.ConfirmTotalAmount, total), "The total amount is outdated. Please refresh and try again."),
		unless(equals(strings.ToUpper(req.ConfirmCurrency), q.plan.Currency), "currency not match , data may expired, fetch preview again"),
	)
	if err != nil {
		return nil, err
	}
	if total == 0 && q.plan.TrialDemand != "" {
		return nil, notImitated("a trial that needs a payment method")
	}
	if unpaid := a.latest(q.user.ID, q.plan.ProductID, unibee.SubscriptionPending); unpaid != nil {
		a.end(unpaid, "CancelledByAnotherCreation")
	}

	invoice := q.invoice
	s := &subscription{addons: q.addons, ordered: req.AddonParams, Subscription: unibee.Subscription{
		ID: a.nextID("subscription"), SubscriptionID: a.nextName("sub"), MerchantID: merchantID, CreateTime: a.now(), Type: 1,
		Status: unibee.SubscriptionPending, UserID: q.user.ID, PlanID: q.plan.ID, ProductID: q.plan.ProductID, GatewayID: GatewayID,
		Quantity: q.quantity, Amount: total, Currency: invoice.Currency, Metadata: req.Metadata, ReturnURL: req.ReturnURL,
		AddonData:          string(*convert[json.RawMessage](req.AddonParams)),
		CurrentPeriodStart: invoice.PeriodStart, CurrentPeriodEnd: invoice.PeriodEnd, OriginalPeriodEnd: invoice.PeriodEnd,
		BillingCycleAnchor: invoice.PeriodStart,
	}}
	a.subscriptions = append(a.subscriptions, s)
	q.user.GatewayID = GatewayID
	invoice.SubscriptionID, invoice.Metadata = s.SubscriptionID, req.Metadata
	a.addInvoice(invoice, q.user)
	s.LatestInvoiceID = invoice.InvoiceID
	a.issue(invoice)
	if total > 0 {
		s.Link = a.openPayment(invoice, invoice.InvoiceID).Link
	}
	a.setStatus(s, unibee.SubscriptionPending, webhook.SubscriptionCreated)
	if total == 0 {
		a.settle(invoice)
	}
	return &unibee.CreatedSubscription{Subscription: &s.Subscription, User: q.user, Link: s.Link, Paid: total == 0, Token: "UniBee.Portal.example"}, nil
}

func (a *account) setStatus(s *subscription, status unibee.SubscriptionStatus, events ...webhook.EventType) {
	s.Status, s.LastUpdateTime = status, a.now()
	u := a.userByID(s.UserID)
	u.SubscriptionID, u.SubscriptionName, u.SubscriptionStatus = s.SubscriptionID, s.SubscriptionID, status
	for _, event := range events {
		a.emit(event, a.subscriptionDetail(s))
	}
}

func (a *account) activate(s *subscription) {
	s.FirstPaidTime, s.CurrentPeriodPaid = a.now(), 1
	u := a.userByID(s.UserID)
	u.BillingType = 1
	a.setStatus(s, unibee.SubscriptionActive, webhook.SubscriptionUpdated, webhook.SubscriptionActivated)
	a.emit(webhook.UserMetricUpdated, a.userUsage(u, s.ProductID))
}

func (a *account) end(s *subscription, reason string) {
	s.CancelReason, s.CancelOrExpireTime = reason, a.now()
	if invoice := a.invoice(s.LatestInvoiceID); invoice.Status == unibee.InvoiceProcessing {
		a.void(invoice)
	}
	a.setStatus(s, unibee.SubscriptionCancelled, webhook.SubscriptionCancelled)
	a.emit(webhook.UserMetricUpdated, a.userUsage(a.userByID(s.UserID), s.ProductID))
}

// selectSubscription finds the subscription that a request names by its id, or by user and product.
func (a *account) selectSubscription(id string, userID, productID int64) (*subscription, error) {
	if id != "" {
		s := a.subscription(id)
		return s, unless(s != nil, "subscription not found")
	}
	s := a.latest(userID, productID, inForce...)
	return s, cmp.Or(
		unless(userID > 0, "one of SubscriptionId and UserId should provide"),
		unless(s != nil, "no active or incomplete subscription found"),
	)
}

func (a *account) cancelSubscription(req unibee.CancelSubscriptionRequest) error {
	s, err := a.selectSubscription(req.SubscriptionID, req.UserID, req.ProductID)
	if err == nil && s.Status != unibee.SubscriptionCancelled {
		a.end(s, cmp.Or(req.Reason, "CancelledByAdmin"))
	}
	return err
}

func (a *account) cancelAtPeriodEnd(req gen.SubscriptionCancelAtPeriodEndRequest) error {
	return a.setCancelAtPeriodEnd(req, unibee.Yes, webhook.SubscriptionCancelAtPeriodEnd)
}

func (a *account) resumeSubscription(req gen.SubscriptionCancelAtPeriodEndRequest) error {
	return a.setCancelAtPeriodEnd(req, unibee.No, webhook.SubscriptionResumed)
}

func (a *account) setCancelAtPeriodEnd(req gen.SubscriptionCancelAtPeriodEndRequest, to unibee.Flag, event webhook.EventType) error {
	s, err := a.selectSubscription(req.SubscriptionID, req.UserID, req.ProductID)
	if err != nil {
		return err
	}
	if s.Status != unibee.SubscriptionActive {
		return refuse("subscription not in active status")
	}
	if s.CancelAtPeriodEnd != to {
		s.CancelAtPeriodEnd = to
		a.emit(event, a.subscriptionDetail(s))
	}
	return nil
}

func (a *account) getSubscription(req gen.SubscriptionDetailRequest) (*gen.SubscriptionDetailResult, error) {
	s, err := a.selectSubscription(req.SubscriptionID, 0, 0)
	if err != nil {
		return nil, err
	}
	return convert[gen.SubscriptionDetailResult](a.subscriptionDetail(s)), nil
}

func (a *account) getUserSubscription(req unibee.UserSubscriptionParams) (*gen.SubscriptionUserSubscriptionDetailResult, error) {
	u := a.user(req.UserID, "", req.ExternalUserID)
	if u == nil {
		return nil, cmp.Or(unless(req.UserID != 0 || req.ExternalUserID != "", "ExternalUserId|UserId is nil, one of it is required"), refuse("user not found"))
	}
	detail := &unibee.SubscriptionDetail{User: u}
	if s := a.latest(u.ID, req.ProductID); s != nil { // the newest is the only one that can be in force
		detail = a.subscriptionDetail(s)
	}
	return convert[gen.SubscriptionUserSubscriptionDetailResult](detail), nil
}

func (a *account) listSubscriptions(req unibee.ListSubscriptionsParams) (*gen.SubscriptionListResult, error) {
	// The server adds a product's live plans to the filter by plan, so a product with none filters nothing.
	for _, p := range a.plans {
		if p.shelf == 0 && slices.Contains(req.ProductIDs, p.ProductID) {
			req.PlanIDs = append(req.PlanIDs, p.ID)
		}
	}
	matching := filter(a.subscriptions, func(s *subscription) bool {
		return equals(req.UserID, s.UserID) && among(req.Status, s.Status) && among(req.PlanIDs, s.PlanID)
	})
	items, total := pageOf(newestFirst(matching, func(s *subscription) int64 { return s.CreateTime }), req.Page, req.Count, a.subscriptionDetail)
	return &gen.SubscriptionListResult{Subscriptions: items, Total: total}, nil
}
