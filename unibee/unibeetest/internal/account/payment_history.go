package account

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// outcome counts a cancelled payment as failed.
func (p *payment) outcome() unibee.PaymentTimelineStatus {
	switch p.Status {
	case unibee.PaymentCreated:
		return unibee.TimelinePending
	case unibee.PaymentSucceeded:
		return unibee.TimelineSucceeded
	default:
		return unibee.TimelineFailed
	}
}

// timelineOf has a payment, and then its refunds.
func (a *Account) timelineOf(p *payment) []*unibee.PaymentTimelineEntry {
	own := unibee.PaymentTimelineEntry{
		ID: p.number, MerchantID: merchantID, UserID: p.UserID, SubscriptionID: p.SubscriptionID, InvoiceID: p.InvoiceID, CreateTime: p.created,
		PaymentID: p.PaymentID, TransactionID: p.PaymentID, ExternalTransactionID: p.GatewayPaymentID, GatewayID: p.GatewayID,
		Currency: p.Currency, TotalAmount: p.TotalAmount, Status: p.outcome(), Payment: a.showPayment(p), AutoCharge: p.AutoCharge,
	}
	if p.Status == unibee.PaymentCancelled {
		own.Payment.AuthorizeReason = "Cancelled"
	}
	entries := []*unibee.PaymentTimelineEntry{&own}
	for _, r := range p.refunds {
		if r.GatewayRefundID == "" && r.Status == unibee.RefundCreated { // the server enters it only once the gateway has answered
			continue
		}
		entry := own
		entry.ID, entry.TimelineType, entry.CreateTime, entry.InvoiceID = r.number, unibee.TimelineRefund, r.CreateTime, r.InvoiceID
		entry.RefundID, entry.Refund, entry.TransactionID, entry.ExternalTransactionID = r.RefundID, &r.Refund, r.RefundID, r.GatewayRefundID
		if entry.TotalAmount = r.RefundAmount; r.RefundAmount == p.TotalAmount {
			entry.FullRefund = unibee.Yes
		}
		if r.Status != unibee.RefundSucceeded { // a cancelled one too
			entry.Status = unibee.TimelinePending
		}
		entries = append(entries, &entry)
	}
	return entries
}

func (a *Account) listPaymentTimeline(req unibee.ListPaymentTimelineParams) (*gen.PaymentTimelineListResult, error) {
	hasAmount, badRange := amountRange(req.AmountStart, req.AmountEnd)
	var entries []*unibee.PaymentTimelineEntry
	for _, p := range a.payments {
		if equals(req.UserID, p.UserID) && among(req.GatewayIDs, p.GatewayID) && equals(strings.ToUpper(req.Currency), p.Currency) {
			entries = append(entries, filter(a.timelineOf(p), func(e *unibee.PaymentTimelineEntry) bool {
				return hasAmount(e.TotalAmount) && among(req.Status, e.Status) && among(req.TimelineTypes, e.TimelineType) &&
					between(req.CreateTimeStart, req.CreateTimeEnd, e.CreateTime)
			})...)
		}
	}
	err := byCreation(entries, req.SortField, req.SortType, func(e *unibee.PaymentTimelineEntry) int64 { return e.CreateTime })
	items, total := pageOf(entries, req.Page, req.Count, itself)
	return &gen.PaymentTimelineListResult{PaymentTimeLines: items, Total: total}, cmp.Or(err, badRange)
}

// listPaymentItems has the lines of one-time payments, and those of add-ons that cost nothing.
func (a *Account) listPaymentItems(req unibee.ListPaymentItemsParams) (*gen.PaymentItemListResult, error) {
	const spacing = 100000 // of the ids
	var all []*unibee.PaymentItem
	for _, i := range a.invoices {
		if i.BizType != unibee.BizOnetime || i.refund != nil || !equals(req.UserID, i.UserID) {
			continue
		}
		payments := filter(a.payments, func(p *payment) bool { return p.invoice == i })
		if a.build.ItemsListedOnce || len(payments) == 0 {
			payments = []*payment{i.payment}
		}
		for _, p := range payments {
			status := unibee.TimelineSucceeded
			if p != nil {
				status = p.outcome()
			}
			for n, line := range i.Lines {
				all = append(all, &unibee.PaymentItem{
					ID: (i.ID*spacing+optional.Value(p).number)*spacing + int64(n), MerchantID: merchantID, CreateTime: i.created, Status: status, BizType: i.BizType,
					UserID: i.UserID, SubscriptionID: i.SubscriptionID, InvoiceID: i.InvoiceID, PaymentID: optional.Value(p).PaymentID,
					Name: line.Name, Description: line.Description, Currency: i.Currency,
					Amount: line.Amount, UnitAmount: line.UnitAmountExcludingTax, Quantity: line.Quantity,
				})
			}
		}
	}
	err := byCreation(all, req.SortField, req.SortType, func(item *unibee.PaymentItem) int64 { return item.CreateTime })
	items, total := pageOf(all, req.Page, req.Count, itself)
	return &gen.PaymentItemListResult{PaymentItems: items, Total: total}, err
}
