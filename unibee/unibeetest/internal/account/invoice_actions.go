package account

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// invoiceIn finds an invoice that must be in the given state.
func (a *Account) invoiceIn(id string, status unibee.InvoiceStatus, otherwise string) (*invoice, error) {
	i := a.invoice(id)
	if i == nil {
		return nil, refuse("invoice not found:%s", id)
	}
	return i, unless(i.Status == status, "%s", otherwise)
}

func (a *Account) draft(id string) (*invoice, error) {
	i, err := a.invoiceIn(id, unibee.InvoicePending, "invoice not in pending status")
	return i, cmp.Or(err, unless(!optional.Value(i).deleted, "invoice is deleted"))
}

// byHand prices the lines of an invoice that is written by hand. Their tax is truncated, and the total's is rounded.
func byHand(name, currency string, taxRate int64, written []unibee.NewInvoiceLine) *unibee.Invoice {
	var lines []unibee.InvoiceLine
	for _, each := range written {
		line := billing.Line(each.UnitAmountExcludingTax, each.Quantity, taxRate, billing.Truncated)
		line.Name, line.Description, line.Currency = each.Name, each.Description, currency
		lines = append(lines, line)
	}
	net := billing.Subtotal(lines)
	tax := billing.Rounded(net, taxRate)
	return &unibee.Invoice{
		InvoiceName: name, Currency: currency, Lines: lines, TaxPercentage: taxRate, TaxAmount: tax,
		TotalAmountExcludingTax: net, SubscriptionAmountExcludingTax: net, TotalAmount: net + tax, SubscriptionAmount: net + tax,
	}
}

func (a *Account) createInvoice(req unibee.CreateInvoiceRequest) (*gen.InvoiceNewResult, error) {
	u := a.userByID[req.UserID]
	gatewayID := cmp.Or(max(req.GatewayID, 0), optional.Value(u).GatewayID)
	err := cmp.Or(unless(u != nil, "send user not found:%d", req.UserID), unless(gatewayID > 0, "invalid gatewayId"), a.checkGateway(gatewayID))
	if err != nil {
		return nil, err
	}
	i := a.addInvoice(byHand(req.Name, strings.ToUpper(req.Currency), req.TaxPercentage, req.Lines), u, nil, gatewayID)
	i.ProductName, i.CountryCode, i.BizType, i.CreateFrom = req.Name, u.CountryCode, unibee.BizInvoice, "Admin"
	shown := a.invoiceDetail(i)
	if req.Finish {
		shown.Status, err = unibee.InvoiceProcessing, a.finish(i, 0)
	}
	return &gen.InvoiceNewResult{Invoice: shown}, err
}

// editInvoice answers with the new lines under the old name and totals, as the server does.
func (a *Account) editInvoice(req unibee.EditInvoiceRequest) (*gen.InvoiceEditResult, error) {
	i, err := a.draft(req.InvoiceID)
	if err = cmp.Or(err, a.checkGateway(cmp.Or(max(req.GatewayID, 0), WireGatewayID))); err != nil {
		return nil, err
	}
	edited := byHand(req.Name, cmp.Or(req.Currency, i.Currency), req.TaxPercentage, req.Lines)
	i.Currency, i.TaxPercentage, i.Lines, i.gatewayID = edited.Currency, edited.TaxPercentage, edited.Lines, cmp.Or(max(req.GatewayID, 0), i.gatewayID)
	shown := a.invoiceDetail(i)
	edited.ID, edited.InvoiceID, edited.UserID, edited.Status = i.ID, i.InvoiceID, i.UserID, i.Status
	edited.ProductName, edited.CountryCode, edited.BizType, edited.CreateFrom = i.ProductName, i.CountryCode, unibee.BizSubscription, i.CreateFrom
	if i.Invoice = edited; req.Finish {
		shown.Status, err = unibee.InvoiceProcessing, a.finish(i, 0)
	}
	return &gen.InvoiceEditResult{Invoice: shown}, err
}

// finish may refuse the server's own total if it is not the sum of the lines' truncated tax.
func (a *Account) finish(i *invoice, daysUntilDue int64) error {
	var tax int64
	for _, line := range i.Lines {
		tax += line.Tax
	}
	if tax != i.TaxAmount && !a.build.FinishAcceptsRoundedTax {
		return refuse("invoice taxAmount mistake")
	}
	i.DaysUntilDue = cmp.Or(max(daysUntilDue, 0), defaultDaysUntilDue)
	a.issue(i, a.now())
	a.checkOut(i)
	return nil
}

func (a *Account) finishInvoice(req unibee.FinishInvoiceRequest) (*gen.InvoiceFinishResult, error) {
	i, err := a.draft(req.InvoiceID)
	if err == nil {
		err = a.finish(i, req.DaysUntilDue)
	}
	if err != nil {
		return nil, err
	}
	shown := a.showInvoice(i)
	shown.DaysUntilDue, shown.FinishTime = 0, 0 // stored, but not in the reply
	return &gen.InvoiceFinishResult{Invoice: shown}, nil
}

func (a *Account) deleteInvoice(req gen.InvoiceDeleteRequest) error {
	i, err := a.invoiceIn(req.InvoiceID, unibee.InvoicePending, "invoice not in pending status")
	if err == nil {
		i.deleted = true
	}
	return err
}

func (a *Account) cancelInvoice(req gen.InvoiceCancelRequest) error {
	i, err := a.invoiceIn(req.InvoiceID, unibee.InvoiceProcessing, "invoice not in processing status")
	if err == nil {
		a.closeInvoice(i, unibee.InvoiceCancelled)
	} else if i != nil && (i.Status == unibee.InvoiceCancelled || i.Status == unibee.InvoiceFailed) {
		return nil
	}
	return err
}

func (a *Account) markInvoicePaid(req unibee.MarkInvoicePaidRequest) error {
	i := a.invoice(req.InvoiceID)
	if i == nil {
		return refuse("invoice not found, InvoiceId:%s", req.InvoiceID)
	}
	err := cmp.Or(
		unless(i.open(), "invoice not process status, InvoiceId:%s", i.InvoiceID),
		unless(i.TotalAmount != 0, "invoice totalAmount not zero, InvoiceId:%s", i.InvoiceID),
		unless(i.gatewayID == WireGatewayID, "invoice not wire transfer type"),
		unless(i.TotalAmount >= a.wire.MinimumAmount, "Total Amount not reach the gateway's minimum amount"),
		unless(strings.EqualFold(i.Currency, a.wire.Currency), "Invoice currency not %s the gateway's currency", a.build.Says.WireCurrency),
	)
	if err != nil {
		return err
	}
	if i.payment == nil {
		a.collect(i, charging{source: "MarkWireTransferInvoiceAsPaid", manual: true})
	}
	i.payment.GatewayPaymentID = req.TransferNumber
	a.succeed(i.payment)
	return nil
}
