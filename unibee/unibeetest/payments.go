package unibeetest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func (a *account) payment(id string) *unibee.Payment {
	return find(a.payments, func(p *unibee.Payment) bool { return p.PaymentID == id })
}

func (a *account) paymentDetail(p *unibee.Payment) *unibee.PaymentDetail {
	return &unibee.PaymentDetail{Payment: p, User: a.userByID(p.UserID), Gateway: &a.gateway, Invoice: a.invoice(p.InvoiceID)}
}

// openPayment starts collecting an invoice.
func (a *account) openPayment(invoice *unibee.InvoiceDetail, externalID string) *unibee.Payment {
	id := a.nextName("pay")
	p := &unibee.Payment{
		PaymentID: id, GatewayPaymentID: id, ExternalPaymentID: cmp.Or(externalID, id), MerchantID: merchantID, CreateTime: a.now(), Link: a.url + "/pay/" + id,
		Status: unibee.PaymentCreated, AuthorizeStatus: unibee.AuthorizationGranted, GatewayID: GatewayID, BillingReason: invoice.InvoiceName,
		UserID: invoice.UserID, SubscriptionID: invoice.SubscriptionID, InvoiceID: invoice.InvoiceID,
		Currency: invoice.Currency, TotalAmount: invoice.TotalAmount, Metadata: invoice.Metadata,
	}
	a.payments = append(a.payments, p)
	invoice.PaymentID, invoice.Payment = id, p
	a.emit(webhook.PaymentCreated, a.paymentDetail(p))
	return p
}

// checkWholeUnits is the server's check of currencies with no minor unit, which wrongly assumes one.
func checkWholeUnits(amount int64, currency string) error {
	text, _ := unibee.FormatAmount(amount, currency)
	return cmp.Or(
		unless(supported(currency), "currency not support"),
		unless(strings.Contains(text, ".") || amount%100 == 0, "this currency No decimals allowed，made it divisible by 100"),
	)
}

func (a *account) createPayment(req unibee.CreatePaymentRequest) (*unibee.CreatedPayment, error) {
	u := a.userByID(req.UserID)
	err := cmp.Or(
		checkGateway(req.GatewayID),
		unless(req.TotalAmount > 0, "amount value is nil"),
		checkWholeUnits(req.TotalAmount, req.Currency),
		unless(req.UserID == 0 || u != nil, "User Not Found"),
		unless(find(a.payments, func(p *unibee.Payment) bool { return p.ExternalPaymentID == req.ExternalPaymentID }) == nil,
			"same ExternalPaymentId exist:%s", req.ExternalPaymentID),
	)
	if err == nil && u == nil {
		u, err = a.findOrCreateUser(&unibee.User{Email: req.Email, ExternalUserID: req.ExternalUserID})
	}
	if err != nil {
		return nil, err
	}
	line := unibee.InvoiceLine{Name: req.Name, Description: req.Description, Quantity: 1, UnitAmountExcludingTax: req.TotalAmount}
	invoice := bill(strings.ToUpper(req.Currency), []unibee.InvoiceLine{line}, nil)
	invoice.InvoiceName, invoice.BizType, invoice.Metadata = req.Name, unibee.BizOnetime, req.Metadata
	a.addInvoice(invoice, u)
	a.issue(invoice)
	p := a.openPayment(invoice, req.ExternalPaymentID)
	return &unibee.CreatedPayment{Status: unibee.PaymentCreated, PaymentID: p.PaymentID, ExternalPaymentID: p.ExternalPaymentID, Link: p.Link}, nil
}

func (a *account) getPayment(req gen.PaymentDetailRequest) (*gen.PaymentDetailResult, error) {
	p := a.payment(req.PaymentID)
	if p == nil {
		return nil, refuse("payment not found")
	}
	return &gen.PaymentDetailResult{PaymentDetail: a.paymentDetail(p)}, nil
}

func (a *account) listPayments(req unibee.ListPaymentsParams) (*gen.PaymentListResult, error) {
	payments := filter(a.payments, func(p *unibee.Payment) bool {
		return equals(req.UserID, p.UserID) && equals(req.Status, p.Status) && equals(strings.ToUpper(req.Currency), p.Currency)
	})
	slices.Reverse(payments)
	items, total := pageOf(payments, req.Page, req.Count, a.paymentDetail)
	return &gen.PaymentListResult{PaymentDetails: items, Total: total}, nil
}

func (a *account) refundDetail(r *unibee.Refund) *unibee.RefundDetail {
	return &unibee.RefundDetail{Refund: r, Payment: a.payment(r.PaymentID), User: a.userByID(r.UserID)}
}

// createRefund leaves the refund open, as for any wire transfer: somebody has to send the money.
func (a *account) createRefund(req unibee.CreateRefundRequest) (*unibee.CreatedRefund, error) {
	p := a.payment(req.PaymentID)
	if p == nil {
		return nil, refuse("payment not found")
	}
	earlier := filter(a.refunds, func(r *unibee.Refund) bool { return r.PaymentID == p.PaymentID })
	left := p.TotalAmount
	for _, r := range earlier {
		left -= r.RefundAmount
	}
	err := cmp.Or(
		checkWholeUnits(req.RefundAmount, req.Currency),
		unless(strings.EqualFold(req.Currency, p.Currency), "refund currency not match the payment error"),
		unless(p.Status == unibee.PaymentSucceeded, "payment not success"),
		unless(req.RefundAmount > 0, "refund value should > 0"),
		unless(find(earlier, func(r *unibee.Refund) bool { return r.ExternalRefundID == req.ExternalRefundID }) == nil, "Duplicate Submit"),
		unless(req.RefundAmount <= left, "Already refunded"),
	)
	if err != nil {
		return nil, err
	}
	r := convert[unibee.Refund](req)
	r.RefundID, r.MerchantID, r.CreateTime, r.Status, r.Type = a.nextName("ref"), merchantID, a.now(), unibee.RefundCreated, unibee.RefundByHand
	r.UserID, r.SubscriptionID, r.GatewayID, r.Currency, r.RefundComment = p.UserID, p.SubscriptionID, p.GatewayID, p.Currency, req.Reason
	a.refunds = append(a.refunds, r)
	a.emit(webhook.RefundCreated, a.refundDetail(r))
	return convert[unibee.CreatedRefund](r), nil
}

func (a *account) getRefund(req gen.PaymentRefundDetailRequest) (*gen.PaymentRefundDetailResult, error) {
	r := find(a.refunds, func(r *unibee.Refund) bool { return r.RefundID == req.RefundID })
	if r == nil {
		return nil, masked(codePanic)
	}
	return &gen.PaymentRefundDetailResult{RefundDetail: a.refundDetail(r)}, nil
}

// listRefunds ignores the payment id, as v1.8.0 does.
func (a *account) listRefunds(unibee.ListRefundsParams) (*gen.PaymentRefundListResult, error) {
	items, total := pageOf(a.refunds, 0, int64(len(a.refunds)), a.refundDetail)
	return &gen.PaymentRefundListResult{RefundDetails: items, Total: total}, nil
}
