package unibeetest

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const defaultDaysUntilDue = 3

func (a *account) invoice(id string) *unibee.InvoiceDetail {
	return find(a.invoices, func(i *unibee.InvoiceDetail) bool { return i.InvoiceID == id })
}

// invoiceIn finds an invoice that must be in the given state.
func (a *account) invoiceIn(id string, status unibee.InvoiceStatus, otherwise string) (*unibee.InvoiceDetail, error) {
	invoice := a.invoice(id)
	return invoice, cmp.Or(unless(invoice != nil, "invoice not found:%s", id), unless(valueOf(invoice).Status == status, "%s", otherwise))
}

// addInvoice stores a draft. It points at the records around it, so it shows them as they are now.
func (a *account) addInvoice(invoice *unibee.InvoiceDetail, u *unibee.User) {
	invoice.ID, invoice.InvoiceID, invoice.MerchantID, invoice.CreateTime = a.nextID("invoice"), a.nextName("8"), merchantID, a.now()
	invoice.Status, invoice.Link = unibee.InvoicePending, a.url+"/in/"+invoice.InvoiceID
	invoice.UserID, invoice.UserAccount, invoice.SendEmail = u.ID, u, u.Email
	invoice.GatewayID, invoice.Gateway = GatewayID, &a.gateway
	if s := a.subscription(invoice.SubscriptionID); s != nil {
		invoice.Subscription = &s.Subscription
	}
	a.invoices = append(a.invoices, invoice)
	a.emit(webhook.InvoiceCreated, invoice)
}

func (a *account) issue(invoice *unibee.InvoiceDetail) {
	invoice.Status, invoice.FinishTime = unibee.InvoiceProcessing, a.now()
	invoice.UserSnapshot = convert[unibee.User](invoice.UserAccount)
	a.emit(webhook.InvoiceProcessing, invoice)
}

// settle makes an invoice paid, and its subscription active.
func (a *account) settle(invoice *unibee.InvoiceDetail) {
	invoice.Status = unibee.InvoicePaid
	if p := invoice.Payment; p != nil {
		p.Status, p.PaymentAmount, p.PaidTime = unibee.PaymentSucceeded, p.TotalAmount, a.now()
		a.emit(webhook.PaymentSucceeded, a.paymentDetail(p))
	}
	a.emit(webhook.InvoicePaid, invoice)
	if s := a.subscription(invoice.SubscriptionID); s != nil {
		a.activate(s)
	}
}

func (a *account) void(invoice *unibee.InvoiceDetail) {
	invoice.Status = unibee.InvoiceCancelled
	if p := invoice.Payment; p != nil {
		p.Status, p.CancelTime = unibee.PaymentCancelled, a.now()
		a.emit(webhook.PaymentCancelled, a.paymentDetail(p))
	}
	a.emit(webhook.InvoiceCancelled, invoice)
}

func (a *account) createInvoice(req unibee.CreateInvoiceRequest) (*gen.InvoiceNewResult, error) {
	u := a.userByID(req.UserID)
	if err := cmp.Or(unless(u != nil, "user not found"), checkGateway(cmp.Or(req.GatewayID, GatewayID))); err != nil {
		return nil, err
	}
	invoice := bill(strings.ToUpper(req.Currency), *convert[[]unibee.InvoiceLine](req.Lines), nil)
	invoice.InvoiceName, invoice.ProductName, invoice.CountryCode = req.Name, req.Name, u.CountryCode
	invoice.BizType, invoice.CreateFrom = unibee.BizInvoice, "Admin"
	a.addInvoice(invoice, u)
	return &gen.InvoiceNewResult{Invoice: invoice}, nil
}

func (a *account) finishInvoice(req unibee.FinishInvoiceRequest) (*gen.InvoiceFinishResult, error) {
	invoice, err := a.invoiceIn(req.InvoiceID, unibee.InvoicePending, "invoice not in pending status")
	if err != nil {
		return nil, err
	}
	invoice.DaysUntilDue = cmp.Or(max(req.DaysUntilDue, 0), defaultDaysUntilDue)
	a.issue(invoice)
	return &gen.InvoiceFinishResult{Invoice: convert[unibee.Invoice](invoice)}, nil
}

func (a *account) cancelInvoice(req gen.InvoiceCancelRequest) error {
	invoice, err := a.invoiceIn(req.InvoiceID, unibee.InvoiceProcessing, "invoice not in processing status")
	if err == nil {
		a.void(invoice)
	} else if valueOf(invoice).Status == unibee.InvoiceCancelled {
		return nil
	}
	return err
}

func (a *account) markInvoicePaid(req unibee.MarkInvoicePaidRequest) error {
	invoice, err := a.invoiceIn(req.InvoiceID, unibee.InvoiceProcessing, "invoice not process status, InvoiceId:"+req.InvoiceID)
	if err != nil {
		return err
	}
	err = cmp.Or(
		unless(invoice.TotalAmount >= max(a.gateway.MinimumAmount, 1), "Total Amount not reach the gateway's minimum amount"),
		unless(invoice.Currency == a.gateway.Currency, "Invoice currency not reach the gateway's currency"),
	)
	if err != nil {
		return err
	}
	if invoice.Payment == nil {
		a.openPayment(invoice, invoice.InvoiceID)
	}
	invoice.Payment.GatewayPaymentID = req.TransferNumber
	a.settle(invoice)
	return nil
}

func (a *account) getInvoice(req gen.InvoiceDetailRequest) (*gen.InvoiceDetailResult, error) {
	invoice := a.invoice(req.InvoiceID)
	return &gen.InvoiceDetailResult{Invoice: invoice}, unless(invoice != nil, "invoice not found")
}

func (a *account) listInvoices(req unibee.ListInvoicesParams) (*gen.InvoiceListResult, error) {
	invoices := filter(a.invoices, func(i *unibee.InvoiceDetail) bool {
		return equals(req.UserID, i.UserID) && among(req.Status, i.Status) && equals(strings.ToUpper(req.Currency), i.Currency)
	})
	items, total := pageOf(newestFirst(invoices, func(i *unibee.InvoiceDetail) int64 { return i.CreateTime }), req.Page, req.Count, itself)
	return &gen.InvoiceListResult{Invoices: items, Total: total}, nil
}
