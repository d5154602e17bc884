package account

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/currency"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

type refund struct {
	unibee.Refund
	payment *payment
	number  int64    // its id in the payment timeline
	note    *invoice // the credit note
}

func (a *Account) refundDetail(r *refund) *unibee.RefundDetail {
	return &unibee.RefundDetail{Refund: &r.Refund, Payment: a.showPayment(r.payment), User: &r.note.user.User}
}

func (a *Account) setRefundStatus(r *refund, status unibee.RefundStatus, event webhook.EventType) {
	r.Status = status
	a.emit(event, func() any { return a.refundDetail(r) })
}

// money writes an amount as the server's messages do, such as $10 or €2.50, with a gap after the symbol.
func money(amount int64, code, gap string) string {
	unit, _ := currency.ParseISO(code) // an unknown one has a symbol too
	text, _ := unibee.FormatAmount(amount, code)
	return fmt.Sprint(currency.NarrowSymbol(unit)) + gap + strings.TrimSuffix(text, ".00")
}

// openRefund issues a credit note. A card is refunded just after the reply; after a wire transfer somebody has to send the money.
func (a *Account) openRefund(req unibee.CreateRefundRequest) (*refund, error) {
	p := a.payment(req.PaymentID)
	if p == nil {
		return nil, refuse("payment not found")
	}
	err := cmp.Or(
		unless(strings.EqualFold(req.Currency, p.Currency), "refund currency not match the payment error"),
		unless(p.Status == unibee.PaymentSucceeded, "payment not success"),
		unless(req.RefundAmount <= p.TotalAmount-p.RefundAmount, "Already refunded %s", money(p.RefundAmount, p.Currency, "")),
		unless(!slices.ContainsFunc(p.refunds, func(r *refund) bool { return same(r.ExternalRefundID, req.ExternalRefundID) }), "Duplicate Submit"),
	)
	if err != nil {
		return nil, err
	}
	id := a.nextName("ref")
	r := &refund{payment: p, number: a.nextID("timeline"), Refund: unibee.Refund{
		RefundID: id, GatewayRefundID: id, ExternalRefundID: req.ExternalRefundID, MerchantID: merchantID, CreateTime: a.now(), Type: unibee.RefundByHand,
		PaymentID: p.PaymentID, UserID: p.UserID, SubscriptionID: p.SubscriptionID, GatewayID: p.GatewayID, CountryCode: p.CountryCode,
		RefundAmount: req.RefundAmount, Currency: p.Currency, RefundComment: req.Reason,
		Metadata: merged(req.Metadata, map[string]any{"PaymentId": p.PaymentID, "RefundId": id, "MerchantId": strconv.Itoa(merchantID)}),
	}}
	a.refunds, p.refunds, p.RefundAmount = append(a.refunds, r), append(p.refunds, r), p.RefundAmount+r.RefundAmount
	// Rounding can put what the gateway took a cent under the total, and it gives back no more than it took.
	if p.GatewayID == CardGatewayID && (a.mishap == RefundRefused || p.refundedByGateway()+r.RefundAmount > askedOf(p)) {
		r.Status, r.GatewayRefundID, r.Type = unibee.RefundCreated, "", unibee.RefundByGateway
		a.issueCreditNote(r)
		return nil, refuse(`system_assert: call stripe refund error {"status":400,"message":"The charge cannot be refunded."}`)
	}
	a.setRefundStatus(r, unibee.RefundCreated, webhook.RefundCreated)
	a.issueCreditNote(r)
	if p.GatewayID == CardGatewayID {
		if r.GatewayRefundID, r.Type = a.nextName("re_"), unibee.RefundByGateway; a.mishap == RefundFails {
			a.At(a.now()+billing.Minute, func() { a.failRefund(r) })
		} else {
			a.afterwards(func() { a.completeRefund(r) })
		}
	}
	return r, nil
}

func (p *payment) refundedByGateway() (sum int64) {
	for _, r := range p.refunds {
		if r.Status != unibee.RefundFailed && strings.HasPrefix(r.GatewayRefundID, "re_") {
			sum += r.RefundAmount
		}
	}
	return sum
}

func (a *Account) issueCreditNote(r *refund) {
	paid, extent := r.payment.invoice, "Partial"
	if r.RefundAmount == paid.TotalAmount {
		extent = "Full"
	}
	note := a.addInvoice(billing.CreditNote(paid.Invoice, r.RefundAmount), paid.user, paid.subscription, r.GatewayID)
	note.InvoiceName, note.ProductName, note.SendNote = "Credit Note", paid.ProductName, fmt.Sprintf("%s (%s Refund)", paid.InvoiceID, extent)
	note.BizType, note.Currency, note.CountryCode, note.CreateFrom = paid.BizType, r.Currency, paid.CountryCode, r.RefundComment
	note.PaymentID, note.RefundID, note.DiscountCode, note.DaysUntilDue = r.PaymentID, r.RefundID, paid.DiscountCode, defaultDaysUntilDue
	note.payment, note.refund, note.discount, r.note, r.InvoiceID = r.payment, r, paid.discount, note, note.InvoiceID
	if a.build.CreditNoteHasDetails {
		note.snapshot = paid.snapshot
	}
	a.issue(note, a.now())
}

func (a *Account) completeRefund(r *refund) {
	if r.Status != unibee.RefundCreated {
		return
	}
	r.RefundTime = a.now()
	a.setRefundStatus(r, unibee.RefundSucceeded, webhook.RefundSucceeded)
	a.markPaid(r.note)
	if p := r.payment; p.RefundAmount >= p.TotalAmount {
		a.giveBack(p.invoice)
	}
}

// failRefund leaves the amount free to be refunded again.
func (a *Account) failRefund(r *refund) {
	if r.Status == unibee.RefundCreated {
		r.payment.RefundAmount -= r.RefundAmount
		a.setRefundStatus(r, unibee.RefundFailed, webhook.RefundFailed)
		a.setInvoiceStatus(r.note, unibee.InvoiceFailed, webhook.InvoiceFailed)
	}
}

// cancelRefund leaves a card's refund as it is, because the gateway does not cancel one.
func (a *Account) cancelRefund(r *refund) {
	if r.Status == unibee.RefundCreated && r.GatewayID != CardGatewayID {
		r.payment.RefundAmount -= r.RefundAmount
		a.setRefundStatus(r, unibee.RefundCancelled, webhook.RefundCancelled)
		a.closeInvoice(r.note, unibee.InvoiceCancelled)
	}
}

func (a *Account) createRefund(req unibee.CreateRefundRequest) (*unibee.CreatedRefund, error) {
	if err := cmp.Or(unless(req.RefundAmount > 0, "refund value should > 0"), checkWholeUnits(req.RefundAmount, req.Currency)); err != nil {
		return nil, err
	}
	r, err := a.openRefund(req)
	if err != nil {
		return nil, err
	}
	return &unibee.CreatedRefund{Status: unibee.RefundCreated, RefundID: r.RefundID, ExternalRefundID: r.ExternalRefundID, PaymentID: r.PaymentID}, nil
}

// refundInvoice takes a wire transfer too, which a server in production refuses.
func (a *Account) refundInvoice(req unibee.RefundInvoiceRequest) (*gen.InvoiceRefundResult, error) {
	i := a.invoice(req.InvoiceID)
	err := cmp.Or(
		unless(req.RefundAmount > 0, "refundFee should > 0"),
		unless(req.RefundNo != "", "refundNo should not be blank"),
		unless(i != nil, "invoice not found"),
	)
	if err == nil {
		err = cmp.Or(unless(req.RefundAmount <= i.TotalAmount, "not enough amount to refund"), unless(i.payment != nil, "paymentId not found"))
	}
	if err != nil {
		return nil, err
	}
	r, err := a.openRefund(unibee.CreateRefundRequest{
		PaymentID: i.PaymentID, ExternalRefundID: i.PaymentID + "-" + req.RefundNo, Reason: "Refund Requested: " + req.Reason,
		RefundAmount: req.RefundAmount, Currency: i.Currency,
	})
	if err != nil {
		return nil, err
	}
	return &gen.InvoiceRefundResult{Refund: &r.Refund}, nil
}

func (a *Account) markRefundPaid(req gen.InvoiceMarkRefundSuccessRequest) error {
	i := a.invoice(req.InvoiceID)
	err := cmp.Or(unless(i != nil, "invoice not found"), unless(optional.Value(i).refund != nil, "invoiceId not refund invoice"))
	if err == nil {
		a.completeRefund(i.refund)
	}
	return err
}

func (a *Account) refund(id string) *refund {
	return find(a.refunds, func(r *refund) bool { return r.RefundID == id })
}

func (a *Account) cancelOpenRefund(req gen.PaymentRefundCancelRequest) error {
	r := a.refund(req.RefundID)
	if r == nil {
		return refuse("refund not found")
	}
	if r.Status != unibee.RefundCreated {
		return masked(codeUncoded)
	}
	if r.GatewayID == CardGatewayID {
		return masked(codeGateway)
	}
	a.cancelRefund(r)
	return nil
}

func (a *Account) getRefund(req gen.PaymentRefundDetailRequest) (*gen.PaymentRefundDetailResult, error) {
	r := a.refund(req.RefundID)
	if r == nil {
		return nil, errCrashed
	}
	return &gen.PaymentRefundDetailResult{RefundDetail: a.refundDetail(r)}, nil
}

// listRefunds ignores the payment id, as the server does.
func (a *Account) listRefunds(req unibee.ListRefundsParams) (*gen.PaymentRefundListResult, error) {
	refunds := filter(a.refunds, func(r *refund) bool {
		return r.note.user.is(req.UserID, req.Email) && equals(req.Status, r.Status) && equals(req.GatewayID, r.GatewayID) && equals(strings.ToUpper(req.Currency), r.Currency)
	})
	slices.Reverse(refunds)
	items, total := pageOf(refunds, 0, int64(len(refunds)), a.refundDetail)
	return &gen.PaymentRefundListResult{RefundDetails: items, Total: total}, nil
}
