package account

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const firstInvoice = "SubscriptionCreate"

// signUp is a checked and priced order for a new subscription.
type signUp struct {
	basket
	terms
	quote     quote
	gatewayID int64
	trialEnd  int64
}

// subscriber finds, makes or updates the user that a request describes. A preview does so too.
func (a *Account) subscriber(req *unibee.CreateSubscriptionRequest) (*user, error) {
	u := a.userByID[req.UserID]
	switch {
	case req.UserID > 0 && u == nil:
		return nil, refuse("user not found")
	case u != nil && req.Email != "":
		return u, unless(req.Email == u.Email, "invalid email, not match")
	case u != nil && req.User != nil && req.User.Email != u.Email:
		return nil, refuse("invalid user, not match")
	case u != nil && req.User != nil:
		u.fillIn(convert[unibee.User](req.User))
	case u == nil && req.User != nil:
		return a.findOrCreateUser(convert[unibee.User](req.User))
	case u == nil && req.Email != "":
		return a.findOrCreateUser(&unibee.User{Email: req.Email, ExternalUserID: req.ExternalUserID})
	}
	return u, nil
}

func (a *Account) quoteSignUp(req *unibee.CreateSubscriptionRequest, u *user, o offer) (*signUp, error) {
	p := a.plan(req.PlanID)
	if err := cmp.Or(unless(!o.submit || req.GatewayID != nil, "Gateway invalid"), unless(p != nil, "invalid planId")); err != nil {
		return nil, err
	}
	customer := cmp.Or(u, new(user))
	up := &signUp{
		basket:    basket{p, max(req.Quantity, 1), req.AddonParams},
		terms:     terms{user: u, currency: cmp.Or(optional.Value(req.Currency), p.Currency), country: req.VATCountryCode, taxRate: optional.Value(req.TaxPercentage)},
		gatewayID: *cmp.Or(req.GatewayID, &customer.GatewayID),
	}
	err := cmp.Or(
		unless(p.Status == unibee.PlanActive, "Plan Id:%d not active", p.ID),
		unless(p.Type != unibee.PlanAddon, "Plan Id:%d is addon", p.ID),
		unless(!o.submit || up.gatewayID > 0, "gateway need specified"),
		unless(up.gatewayID <= 0 || a.gateway(up.gatewayID) != nil, "gateway not found"),
		customer.checkActive(),
		unless(!o.submit || customer.latest(p.ProductID, inForce...) == nil, "Another active or incomplete subscription exists"),
		unless(req.VATNumber == "", "VAT gateway needs to be set up."),
		checkTaxRate(req.TaxPercentage),
		p.checkSoldIn(up.currency),
		a.checkBasket(up.basket, up.currency, "Not Publish status"),
		a.accept(&up.terms, o, p, occasion{at: a.now()}),
		unless(p.IntervalUnit != "", "Invalid plan billing period"),
	)
	if err != nil {
		return nil, err
	}

	freeUntil := req.TrialEnd
	if optional.Value(req.FreeInInitialPeriod) {
		freeUntil = up.interval().End(a.now(), 0) + 1
	}
	if up.trialEnd = a.now() - 1; freeUntil > a.now() {
		up.trialEnd = freeUntil
	} else if p.TrialDurationTime <= 0 {
		up.quote = a.quotePeriod(up.basket, period{name: firstInvoice, start: a.now(), anchor: a.now(), product: req.ProductData}, up.terms)
		return up, nil
	}
	up.quote = a.quoteTrial(up, optional.Value(req.ProductData))
	return up, unless(p.TrialAmount <= 0 || len(up.addons) == 0, "addon is not available for charge trial plan")
}

// quoteTrial prices a plan's trial, which is a first period with a length and a price of its own,
// or a trial end that came with the request, which makes the first period free.
func (a *Account) quoteTrial(up *signUp, product unibee.ProductData) quote {
	p, start := up.plan, a.now()
	subtotal, end := p.TrialAmount*up.quantity, start+p.TrialDurationTime
	if up.trialEnd > start {
		subtotal, end = 0, up.interval().End(start, start)
	}
	q := a.total(subtotal, up.terms, billing.Truncated)
	q.Lines = a.soleLine(q, billing.Item{ID: p.ID, Price: p.TrialAmount, Quantity: up.quantity})
	line := &q.Lines[0]
	if line.PeriodStart, line.PeriodEnd = start, end; product.Name != "" {
		line.Name, line.Description = product.Name, product.Description
	}
	q.InvoiceName, q.ProductName, q.TrialEnd = firstInvoice, line.Name, up.trialEnd
	q.PeriodStart, q.PeriodEnd, q.BillingCycleAnchor, q.FinishTime = start, end, start, start
	return q
}

func (a *Account) previewSubscription(preview unibee.PreviewSubscriptionRequest) (*unibee.SubscriptionPreview, error) {
	req := convert[unibee.CreateSubscriptionRequest](preview)
	u, err := a.subscriber(req)
	if err != nil {
		return nil, err
	}
	up, err := a.quoteSignUp(req, u, offer{code: req.DiscountCode, useCredit: preview.ApplyPromoCredit, credits: req.ApplyPromoCreditAmount})
	if err != nil {
		return nil, err
	}
	result := convert[unibee.SubscriptionPreview](up.quote.Invoice)
	result.Plan, result.Quantity, result.Addons, result.AddonParams = &up.plan.Plan, up.quantity, a.addonDetails(up.basket), up.addons
	result.Gateway, result.Invoice, result.TrialEnd, result.VATCountryCode = a.gateway(up.gatewayID), up.quote.Invoice, up.trialEnd, up.country
	result.Discount, result.DiscountMessage, result.ApplyPromoCredit = up.discount.show(), up.rejected, up.useCredit
	if u != nil {
		result.UserID, result.Email = u.ID, u.Email
		result.OtherActiveSubscriptionID = optional.Value(u.latest(up.plan.ProductID, inForce...)).SubscriptionID
	}
	return result, nil
}

// checkSignUp cancels the user's unpaid subscription before most of its checks, as the server does.
func (a *Account) checkSignUp(req *unibee.CreateSubscriptionRequest) (*signUp, error) {
	u, err := a.subscriber(req)
	if err = cmp.Or(err, unless(u != nil, "Invalid UserId")); err != nil {
		return nil, err
	}
	p := a.plan(req.PlanID)
	code, err := a.submittedCode(req.DiscountCode, req.Discount, p, a.now(), refuse(invalidCode))
	if err = cmp.Or(err, unless(p != nil, "invalid planId")); err != nil {
		return nil, err
	}
	if unpaid := u.latest(p.ProductID, unibee.SubscriptionPending); unpaid != nil {
		a.cancel(unpaid, "CancelledByAnotherCreation")
	}
	up, err := a.quoteSignUp(req, u, offer{code, &req.ApplyPromoCredit, req.ApplyPromoCreditAmount, true})
	if err != nil {
		return nil, err
	}
	wire := up.gatewayID == WireGatewayID
	return up, cmp.Or(
		checkConfirmed(up.quote, req.ConfirmTotalAmount, req.ConfirmCurrency, "fetch preview again"),
		unless(!wire || !up.asksForCard(req), "A Card or PayPal payment gateway is required for this plan."),
		unless(!wire || !a.build.SignUpChecksWireCurrency || up.quote.TotalAmount == 0 || strings.EqualFold(up.currency, a.wire.Currency),
			"Invoice currency not match the gateway's currency"),
		a.checkCredit(up.quote),
	)
}

func (up *signUp) asksForCard(req *unibee.CreateSubscriptionRequest) bool {
	return up.quote.TotalAmount == 0 && up.plan.TrialDemand != "" && req.PaymentMethodID == ""
}

func (a *Account) createSubscription(req unibee.CreateSubscriptionRequest) (*unibee.CreatedSubscription, error) {
	up, err := a.checkSignUp(&req)
	if err != nil {
		return nil, err
	}
	result := &unibee.CreatedSubscription{User: new(up.user.User), Token: portalToken}
	s := a.addSubscription(up, &req)
	up.quote.Metadata = req.Metadata
	first := a.issueFor(s, up.quote, s.plan, s.GatewayID, a.now())
	a.recordPeriod(s, first, unibee.PeriodPending)
	a.announce(webhook.SubscriptionCreated, s)
	result.Subscription = a.show(s) // as on the server, from before it has an invoice
	fitMetadata(&s.Metadata)
	s.latest, first.cardID = first, cmp.Or(req.PaymentMethodID, first.cardID)

	switch {
	case up.asksForCard(&req):
		s.Link = a.cardPage(page{user: s.user, subscription: s, trial: first})
		a.checkOut(first)
	case first.TotalAmount == 0:
		s.Link = a.zeroPaymentLink(first, req.ReturnURL)
		a.payNothing(first)
		a.startFirstPeriod(s, first)
	default:
		s.Link = a.collect(first, charging{source: firstInvoice, manual: req.PaymentMethodID == "", returnURL: req.ReturnURL, cancelURL: req.CancelURL}).Link
	}
	if a.failsAfterCharge(first) {
		return nil, refuse("invoice not paid")
	}
	result.Link, result.Subscription.Link, result.Paid = s.Link, s.Link, first.Status == unibee.InvoicePaid
	if result.Paid {
		result.Subscription = a.show(s)
	} else if req.StartIncomplete {
		a.trust(s, s.CurrentPeriodEnd)
	}
	if a.build.RepliesNameInvoice {
		result.InvoiceID, result.PaymentID, result.Action = first.InvoiceID, first.PaymentID, optional.Value(first.payment).Action
	}
	s.user.GatewayID = cmp.Or(s.user.GatewayID, s.GatewayID)
	a.stir(s)
	return result, nil
}

// trust puts an unpaid subscription in force. The deadline is stored where a paid one has 1.
func (a *Account) trust(s *subscription, deadline int64) {
	s.CurrentPeriodPaid, s.latest.DaysUntilDue = deadline, (deadline-s.latest.FinishTime)/billing.Day+defaultDaysUntilDue
	a.watch(s.latest)
	a.makeIncomplete(s)
}

func (a *Account) activateTemporarily(req gen.SubscriptionActiveTemporarilyRequest) error {
	s := a.subscriptionByID[req.SubscriptionID]
	if s == nil {
		return refuse("subscription not found")
	}
	err := cmp.Or(
		unless(s.Status == unibee.SubscriptionPending, "subscription not in pending or processing status"),
		unless(req.ExpireTime > s.CurrentPeriodStart, "expireTime should greater than subscription's period start time"),
		unless(req.ExpireTime <= s.CurrentPeriodEnd, "expireTime should lower than subscription's period end time"),
		unless(s.latest.open(), "sub latest invoice not in processing"),
	)
	if err == nil {
		a.trust(s, req.ExpireTime)
	}
	return err
}

// newSubscription stores a subscription that has only its ids.
func (a *Account) newSubscription(u *user) *subscription {
	s := &subscription{user: u, touched: a.tick(), Subscription: unibee.Subscription{
		ID: a.nextID("subscription"), SubscriptionID: a.nextName("sub"), MerchantID: merchantID, CreateTime: a.now(), Type: 1, UserID: u.ID,
	}}
	a.subscriptions, u.subscriptions, a.subscriptionByID[s.SubscriptionID] = append(a.subscriptions, s), append(u.subscriptions, s), s
	return s
}

// addSubscription also overwrites the user's tax rate, by which all their subscriptions renew, even if this one is never paid.
func (a *Account) addSubscription(up *signUp, req *unibee.CreateSubscriptionRequest) *subscription {
	s, q := a.newSubscription(up.user), up.quote
	s.basket, s.Status, s.GatewayID, s.DefaultPaymentMethodID = up.basket, unibee.SubscriptionPending, up.gatewayID, req.PaymentMethodID
	s.Amount, s.Currency, s.TaxPercentage, s.CountryCode = q.TotalAmount, q.Currency, q.TaxPercentage, q.CountryCode
	s.Metadata, s.ReturnURL, s.GasPayer, s.CancelAtPeriodEnd = req.Metadata, req.ReturnURL, up.plan.GasPayer, up.plan.CancelAtTrialEnd
	s.CurrentPeriodStart, s.CurrentPeriodEnd, s.BillingCycleAnchor, s.TrialEnd = q.PeriodStart, q.PeriodEnd, q.PeriodStart, up.trialEnd
	s.DunningTime, s.user.TaxPercentage = s.end()-s.interval().Lead(), q.TaxPercentage
	if up.discount.recurs() {
		s.discount = up.discount
	}
	return s
}

// zeroPaymentLink is where to send a customer who has nothing to pay.
func (a *Account) zeroPaymentLink(paid *invoice, returnURL string) string {
	if returnURL == "" {
		return when(a.build.ZeroPaymentLinksInvoice, a.invoiceLink(invoicePath, paid), "")
	}
	separator := "?"
	if strings.Contains(returnURL, "?") {
		separator = "&"
	}
	return fmt.Sprintf("%s%ssubId=%s&success=true", returnURL, separator, paid.SubscriptionID)
}
