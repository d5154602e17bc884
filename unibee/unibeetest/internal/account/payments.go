package account

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

type payment struct {
	unibee.Payment
	charging
	invoice  *invoice
	purchase *purchase
	refunds  []*refund
	// number is its id in the timeline, and created is by the server's clock.
	number, created int64
}

func (a *Account) payment(id string) *payment {
	return named(a.payments, id, func(p *payment) string { return p.PaymentID })
}

// charging is how an invoice is to be collected.
type charging struct {
	source string
	// manual leaves it to the customer to follow the link, instead of charging a saved card.
	manual               bool
	at                   int64 // 0 for now
	returnURL, cancelURL string
}

// collect makes an invoice's payment, in place of any earlier one.
func (a *Account) collect(i *invoice, how charging) *payment {
	a.detachPayment(i)
	p := a.openPayment(i, how)
	p.ExternalPaymentID, p.BillingReason, p.AuthorizeStatus = i.InvoiceID, i.InvoiceName, unibee.AuthorizationGranted
	a.attempt(p)
	return p
}

// detachPayment cancels an invoice's payment, and leaves the invoice open.
func (a *Account) detachPayment(i *invoice) {
	last := i.payment
	i.payment, i.PaymentID = nil, ""
	a.cancelPayment(last)
}

func (a *Account) openPayment(i *invoice, how charging) *payment {
	id := a.nextName("pay")
	p := &payment{invoice: i, number: a.nextID("timeline"), created: a.now(), charging: how, Payment: unibee.Payment{
		PaymentID: id, GatewayPaymentID: id, MerchantID: merchantID, CreateTime: cmp.Or(how.at, a.now()), Link: a.url + paymentPath + id,
		GatewayID: i.gatewayID, UserID: i.UserID, SubscriptionID: i.SubscriptionID, InvoiceID: i.InvoiceID,
		Currency: strings.ToUpper(i.Currency), TotalAmount: i.TotalAmount, CountryCode: i.CountryCode, ReturnURL: how.returnURL,
	}}
	a.payments, i.payment, i.PaymentID = append(a.payments, p), p, id
	a.setCountry(i.user, i.CountryCode)
	a.setPaymentStatus(p, unibee.PaymentCreated, webhook.PaymentCreated)
	return p
}

func (a *Account) setPaymentStatus(p *payment, status unibee.PaymentStatus, event webhook.EventType) {
	p.Status = status
	a.emit(event, func() any { return a.paymentDetail(p) })
}

// succeed pays an invoice, and gives the customer what it was for.
func (a *Account) succeed(p *payment) {
	i, s := p.invoice, p.invoice.subscription
	p.PaymentAmount, p.PaidTime = p.TotalAmount, a.now()
	a.setPaymentStatus(p, unibee.PaymentSucceeded, webhook.PaymentSucceeded)
	a.markPaid(i)
	switch {
	case p.purchase != nil:
		a.setPurchaseStatus(p.purchase, unibee.AddonPurchasePaid, webhook.AddonPurchaseSucceeded)
		a.announceUsage(s, "SubscriptionOneTimeAddonPaymentSuccess")
	case i.update != nil:
		a.applyUpdate(i.update, i)
	case s != nil && i.InvoiceName == firstInvoice:
		a.startFirstPeriod(s, i)
	case s != nil && s.latest == i:
		a.startPeriod(s, i)
	}
	if i.CreateFrom == autoRenew {
		a.announce(webhook.SubscriptionAutoRenewSucceeded, s)
	}
}

// cancelPayment cancels a payment, if there is one and it is open, with its invoice and what that was for.
func (a *Account) cancelPayment(p *payment) {
	if p == nil || p.Status != unibee.PaymentCreated {
		return
	}
	p.CancelTime = a.now()
	a.setPaymentStatus(p, unibee.PaymentCancelled, webhook.PaymentCancelled)
	if p.purchase != nil {
		a.setPurchaseStatus(p.purchase, unibee.AddonPurchaseCancelled, webhook.AddonPurchaseCancelled)
	}
	if i := p.invoice; i.payment == p {
		a.closeInvoice(i, unibee.InvoiceCancelled)
		a.cancelUpdate(i.update)
	}
}

// showPayment adds the server's notes to the metadata.
func (a *Account) showPayment(p *payment) *unibee.Payment {
	if p == nil {
		return nil
	}
	shown := p.Payment
	shown.Metadata = merged(p.Metadata, map[string]any{"PaymentId": p.PaymentID, "MerchantId": strconv.Itoa(merchantID)})
	if p.source != "" {
		shown.Metadata = merged(shown.Metadata, map[string]any{"BillingReason": p.invoice.InvoiceName, "Source": p.source, "CancelUrl": p.cancelURL})
	}
	if p.purchase != nil {
		shown.Metadata["SubscriptionOnetimeAddonId"] = p.ExternalPaymentID
	} else if p.source != "" {
		shown.Metadata["manualPayment"] = p.manual
	}
	fitMetadata(&shown.Metadata)
	return &shown
}

func (a *Account) paymentDetail(p *payment) *unibee.PaymentDetail {
	return &unibee.PaymentDetail{Payment: a.showPayment(p), User: &p.invoice.user.User, Gateway: a.gateway(p.GatewayID), Invoice: a.invoiceDetail(p.invoice)}
}

// checkWholeUnits is the server's check of currencies with no minor unit, which wrongly assumes one.
func checkWholeUnits(amount int64, currency string) error {
	return cmp.Or(
		unless(supported(currency), "currency not support"),
		unless(scaleOf(currency) > 1 || amount%100 == 0, "this currency No decimals allowed，made it divisible by 100"),
	)
}

func (a *Account) payer(req *unibee.CreatePaymentRequest) (*user, error) {
	if u := a.userByID[req.UserID]; req.UserID != 0 {
		return u, unless(u != nil, "User Not Found")
	}
	if err := cmp.Or(unless(req.ExternalUserID != "", "ExternalUserId|UserId is nil"), unless(req.Email != "", "Email|UserId is nil")); err != nil {
		return nil, err
	}
	return a.findOrCreateUser(&unibee.User{Email: req.Email, ExternalUserID: req.ExternalUserID})
}

// priceByPlan takes a payment's amount from its plan.
func (a *Account) priceByPlan(req *unibee.CreatePaymentRequest) error {
	p := a.plan(req.PlanID)
	if p == nil {
		return refuse("plan not found")
	}
	err := cmp.Or(
		unless(req.TotalAmount <= 0 || req.TotalAmount == p.Amount, "TotalAmount not match plan's amount"),
		unless(equals(strings.ToUpper(req.Currency), p.Currency), "Currency not match plan's amount"),
	)
	req.TotalAmount, req.Currency = p.Amount*max(optional.Value(req.Quantity), 1), p.Currency
	req.Metadata = merged(req.Metadata, map[string]any{"PlanId": strconv.FormatInt(p.ID, 10)})
	return err
}

func (a *Account) createPayment(req unibee.CreatePaymentRequest) (*unibee.CreatedPayment, error) {
	if err := a.checkGateway(req.GatewayID); err != nil {
		return nil, err
	}
	u, err := a.payer(&req)
	if err == nil && req.PlanID != 0 {
		err = a.priceByPlan(&req)
	}
	err = cmp.Or(err,
		unless(req.TotalAmount > 0, "amount value is nil"),
		unless(req.Currency != "", "amount currency is nil"),
		checkWholeUnits(req.TotalAmount, req.Currency),
		unless(!a.externalPayments[fold(req.ExternalPaymentID)], "same ExternalPaymentId exist:%s", req.ExternalPaymentID),
	)
	if err != nil {
		return nil, err
	}
	if req.CancelURL != "" {
		req.Metadata = merged(req.Metadata, map[string]any{"CancelUrl": req.CancelURL})
	}
	bill, err := a.paymentInvoice(req)
	if err != nil {
		return nil, err
	}
	i := a.addInvoice(bill, u, nil, req.GatewayID)
	a.issue(i, a.now())
	p := a.openPayment(i, charging{manual: true, returnURL: req.RedirectURL})
	p.ExternalPaymentID, p.Metadata, i.snapshot = cmp.Or(req.ExternalPaymentID, p.PaymentID), req.Metadata, u.snapshot()
	if a.externalPayments[fold(p.ExternalPaymentID)] = true; req.Metadata != nil {
		i.Metadata = a.showPayment(p).Metadata
	}
	a.attempt(p)
	return &unibee.CreatedPayment{
		Status: unibee.PaymentCreated, PaymentID: p.PaymentID, ExternalPaymentID: p.ExternalPaymentID, Link: p.Link, Action: p.Action, InvoiceID: when(a.build.RepliesNameInvoice, i.InvoiceID, ""),
	}, nil
}

// paymentInvoice is the invoice of a one-time payment: a line for each of its items, or else one line for the whole.
func (a *Account) paymentInvoice(req unibee.CreatePaymentRequest) (*unibee.Invoice, error) {
	name, currency := cmp.Or(req.Name, merchantName), strings.ToUpper(req.Currency)
	line := billing.Line(req.TotalAmount, 1, 0, billing.Rounded)
	if p := a.plan(req.PlanID); p != nil && a.build.PaymentLineNamesPlan { // and the items are ignored
		name, line = cmp.Or(req.Name, p.PlanName), a.planLine(billing.Item{ID: p.ID, Price: req.TotalAmount, Quantity: 1}, 0, billing.Rounded)
		req.Items = nil
	}
	line.Name, line.Description, line.Currency = name, req.Description, currency
	bill := &unibee.Invoice{
		InvoiceName: name, ProductName: name, BizType: unibee.BizOnetime, Lines: []unibee.InvoiceLine{line}, Metadata: req.Metadata,
		Currency: currency, TotalAmount: req.TotalAmount, TotalAmountExcludingTax: req.TotalAmount, CountryCode: req.CountryCode,
		SendStatus: unibee.EmailNotNeeded, DaysUntilDue: defaultDaysUntilDue,
	}
	if len(req.Items) == 0 {
		return bill, nil
	}

	// The server takes the amounts as they are given, and shows no tax rate.
	var sum int64
	bill.Lines, bill.TotalAmountExcludingTax = nil, 0
	for _, item := range req.Items {
		if err := cmp.Or(unless(item.Amount > 0, "Item Amount invalid, should > 0"), unless(item.Description != "", "Item Description invalid")); err != nil {
			return nil, err
		}
		bill.Lines = append(bill.Lines, unibee.InvoiceLine{
			Name: item.Name, Description: item.Description, Currency: currency, Quantity: item.Quantity, UnitAmountExcludingTax: item.UnitAmountExcludingTax,
			OriginAmount: item.Amount, Amount: item.Amount, AmountExcludingTax: item.AmountExcludingTax, Tax: item.Tax,
		})
		sum += item.Amount
		bill.TotalAmountExcludingTax += item.AmountExcludingTax
		bill.TaxAmount += item.Tax
	}
	return bill, unless(sum == req.TotalAmount, "sum(items.amount) should match totalAmount")
}

func (a *Account) cancelOpenPayment(req gen.PaymentCancelRequest) error {
	p := a.payment(req.PaymentID)
	if p == nil {
		return refuse("payment not found")
	}
	if p.Status != unibee.PaymentCreated {
		return masked(codeUncoded)
	}
	a.cancelPayment(p)
	return nil
}

func (a *Account) getPayment(req gen.PaymentDetailRequest) (*gen.PaymentDetailResult, error) {
	p := a.payment(req.PaymentID)
	if p == nil {
		return nil, refuse("payment not found")
	}
	return &gen.PaymentDetailResult{PaymentDetail: a.paymentDetail(p)}, nil
}

func (a *Account) listPayments(req unibee.ListPaymentsParams) (*gen.PaymentListResult, error) {
	payments := filter(a.payments, func(p *payment) bool {
		return p.invoice.user.is(req.UserID, req.Email) && equals(req.Status, p.Status) && equals(req.GatewayID, p.GatewayID) &&
			equals(strings.ToUpper(req.Currency), p.Currency) && equals(strings.ToUpper(req.CountryCode), strings.ToUpper(p.CountryCode))
	})
	slices.Reverse(payments)
	items, total := pageOf(payments, req.Page, req.Count, a.paymentDetail)
	return &gen.PaymentListResult{PaymentDetails: items, Total: total}, nil
}
