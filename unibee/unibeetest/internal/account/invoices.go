package account

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const defaultDaysUntilDue = 3

type invoice struct {
	*unibee.Invoice
	user         *user
	snapshot     *unibee.User // of the user when it was issued
	subscription *subscription
	gatewayID    int64
	cardID       string // to charge, or empty for the gateway's choice
	email        string

	payment  *payment // the last one, or for a credit note the one that is refunded
	refund   *refund  // set in a credit note
	update   *pendingUpdate
	discount *discount
	use      *discountUse
	credit   *unibee.CreditTransaction

	created, modified  int64
	deleted, givenBack bool
}

func (a *Account) invoice(id string) *invoice {
	return named(a.invoices, id, func(i *invoice) string { return i.InvoiceID })
}

func (i *invoice) open() bool { return i.Status == unibee.InvoiceProcessing }

func (i *invoice) failsAt() int64 {
	return i.FinishTime + i.DaysUntilDue*billing.Day + 10*billing.Minute + 1
}

// addInvoice stores a draft. Its subscription may be nil.
func (a *Account) addInvoice(amounts *unibee.Invoice, u *user, s *subscription, gatewayID int64) *invoice {
	i := &invoice{Invoice: amounts, user: u, subscription: s, gatewayID: gatewayID, email: u.Email, created: a.now()}
	i.ID, i.InvoiceID, i.UserID = a.nextID("invoice"), a.nextName("8"), u.ID
	i.PromoCreditAccount, i.PromoCreditPayout, i.ProrationDate, i.ProrationScale = nil, nil, 0, 0 // only previews have them
	fitMetadata(&i.Metadata)
	if s != nil {
		i.SubscriptionID, s.invoices = s.SubscriptionID, append(s.invoices, i)
	}
	a.invoices, a.cardUsed = append(a.invoices, i), a.cardUsed || gatewayID == CardGatewayID
	a.setInvoiceStatus(i, unibee.InvoicePending, webhook.InvoiceCreated)
	return i
}

func (a *Account) setInvoiceStatus(i *invoice, status unibee.InvoiceStatus, event webhook.EventType) {
	i.Status, i.modified = status, a.now()
	a.emit(event, func() any {
		detail := a.invoiceDetail(i)
		detail.Status = status
		return detail
	})
}

// issue opens a draft for payment.
func (a *Account) issue(i *invoice, at int64) {
	i.FinishTime = max(at, a.now())
	a.setInvoiceStatus(i, unibee.InvoiceProcessing, webhook.InvoiceProcessing)
	a.watch(i)
}

// watch makes an invoice fail if it is still open when it is overdue.
func (a *Account) watch(i *invoice) {
	a.At(i.failsAt(), func() {
		if a.now() >= i.failsAt() {
			a.closeInvoice(i, unibee.InvoiceFailed)
		}
	})
}

// issueFor bills a subscriber for a plan. It takes the promo credit, and counts the discount as used.
func (a *Account) issueFor(s *subscription, q quote, p *plan, gatewayID, at int64) *invoice {
	i := a.addInvoice(q.Invoice, s.user, s, gatewayID)
	i.snapshot, i.discount = s.user.snapshot(), q.discount
	if gatewayID == s.user.GatewayID {
		i.cardID = s.user.PaymentMethod
	}
	a.spendCredit(i)
	a.useDiscount(i, p)
	a.issue(i, at)
	return i
}

// closeInvoice cancels or fails an invoice, if it is open, and its payment or refund with it.
func (a *Account) closeInvoice(i *invoice, status unibee.InvoiceStatus) {
	if !i.open() {
		return
	}
	event := webhook.InvoiceCancelled
	if status == unibee.InvoiceFailed {
		event, i.SendStatus = webhook.InvoiceFailed, unibee.EmailNotNeeded
	}
	a.setInvoiceStatus(i, status, event)
	if i.refund != nil {
		a.cancelRefund(i.refund)
		return
	}
	a.cancelPayment(i.payment)
	a.giveBack(i)
	if i.subscription != nil {
		a.stir(i.subscription)
	}
}

// giveBack returns the promo credit and the use of a discount that an invoice took.
func (a *Account) giveBack(i *invoice) {
	if !i.givenBack {
		i.givenBack = true
		a.afterwards(func() {
			i.use.rollBack()
			a.returnCredit(i)
		})
	}
}

func (a *Account) markPaid(i *invoice) {
	a.setInvoiceStatus(i, unibee.InvoicePaid, webhook.InvoicePaid)
	s := i.subscription
	if s == nil {
		return
	}
	s.user.hasPaid = s.user.hasPaid || i.BizType == unibee.BizSubscription
	if i.use != nil {
		i.use.PaymentID = i.PaymentID
	}
	if s.nextTerms != nil && s.nextTerms.InvoiceID == i.InvoiceID {
		s.nextTerms = nil
	}
	if i.payment != nil {
		a.chargeUsage(s, i)
		return
	}
	// The usage on an invoice of 0 is marked late, when the new period has already cached it.
	a.afterwards(func() {
		a.chargeStats(s, s.plan.MetricMeteredCharge)
		a.chargeUsage(s, i)
	})
}

// payNothing settles an invoice of 0, which has no payment.
func (a *Account) payNothing(i *invoice) {
	a.setCountry(i.user, i.CountryCode)
	a.markPaid(i)
}

func (a *Account) showInvoice(i *invoice) *unibee.Invoice {
	if i == nil {
		return nil
	}
	shown := *i.Invoice
	shown.OriginAmount = i.TotalAmount + i.DiscountAmount + when(a.build.CreditShownAsDiscount, i.PromoCreditDiscountAmount, 0)
	shown.Link, shown.AutoCharge = a.invoiceLink(invoicePath, i), i.CreateFrom == autoRenew
	if i.payment != nil && i.refund == nil {
		shown.PaymentLink = i.payment.Link
	}
	if i.snapshot != nil {
		shown.Data = string(*convert[json.RawMessage](i.snapshot))
	}
	return &shown
}

func (a *Account) invoiceDetail(i *invoice) *unibee.InvoiceDetail {
	d := convert[unibee.InvoiceDetail](a.showInvoice(i))
	d.MerchantID, d.CreateTime, d.GmtCreate, d.GmtModify = merchantID, i.created, stamp(i.created), stamp(i.modified)
	d.GatewayID, d.Gateway, d.SendEmail, d.SendPDF = i.gatewayID, a.gateway(i.gatewayID), i.email, a.invoiceLink(pdfPath, i)
	d.UserAccount, d.UserSnapshot, d.Subscription = &i.user.User, i.snapshot, a.show(i.subscription)
	d.Discount, d.PromoCreditTransaction, d.PlanSnapshot = i.discount.show(), i.credit, a.planSnapshot(i)
	d.SubscriptionPendingUpdate, d.Payment = a.showUpdate(i.update), a.showPayment(i.payment)
	for n := range d.Lines {
		d.Lines[n].Currency, d.Lines[n].TaxPercentage = i.Currency, i.TaxPercentage
	}
	if i.deleted {
		d.IsDeleted = 1
	}
	if i.refund != nil {
		d.Refund, d.OriginalPaymentInvoice = &i.refund.Refund, a.showInvoice(i.payment.invoice)
		d.Message = when(a.build.CreditNoteHasDetails, i.refund.RefundComment, "")
		if a.build.CreditNoteHasDetails && i.Status == unibee.InvoiceFailed {
			d.Message += ","
		}
	}
	if a.build.InvoiceHasPaidTime && i.Status == unibee.InvoicePaid {
		d.PaidTime = i.modified
	}
	return d
}

// planSnapshot is a summary of what an invoice is for.
func (a *Account) planSnapshot(i *invoice) *unibee.InvoicePlanSnapshot {
	if !a.build.InvoiceHasPlanSnapshot {
		return nil
	}
	const upgrade, downgrade = 2, 3
	kind := slices.Index([]string{"", firstInvoice, changeInvoice, "SubscriptionDowngrade", "SubscriptionRenew", "SubscriptionCycle"}, i.InvoiceName)
	if kind == upgrade && i.Metadata["IsUpgrade"] == false {
		kind = downgrade
	}
	snapshot := &unibee.InvoicePlanSnapshot{ChargeType: int64(max(kind, 0)), AutoCharge: i.CreateFrom == autoRenew}
	if u := a.showUpdate(i.update); u != nil {
		snapshot.Plan, snapshot.Addons, snapshot.PreviousPlan, snapshot.PreviousAddons = u.UpdatePlan, u.UpdateAddons, u.Plan, u.Addons
		return snapshot
	}
	for _, line := range i.Lines {
		if optional.Value(line.Plan).Type == unibee.PlanAddon {
			snapshot.Addons = append(snapshot.Addons, unibee.AddonDetail{AddonPlan: line.Plan, Quantity: line.Quantity})
		} else {
			snapshot.Plan = cmp.Or(line.Plan, snapshot.Plan)
		}
	}
	return snapshot
}

func (a *Account) getInvoice(req gen.InvoiceDetailRequest) (*gen.InvoiceDetailResult, error) {
	i := a.invoice(req.InvoiceID)
	if i == nil {
		return nil, refuse("invoice not found")
	}
	result := &gen.InvoiceDetailResult{Invoice: a.invoiceDetail(i)}
	if i.refund == nil && i.payment != nil {
		result.CreditNotes, _ = pageOf(i.payment.refunds, 0, 10, func(r *refund) *unibee.InvoiceDetail { return a.invoiceDetail(r.note) })
	}
	return result, nil
}

func (a *Account) listInvoices(req unibee.ListInvoicesParams) (*gen.InvoiceListResult, error) {
	hasAmount, badRange := amountRange(req.AmountStart, req.AmountEnd)
	hasEmail, hasFirstName, hasLastName := like(req.SendEmail), like(req.FirstName), like(req.LastName)
	// The server tells credit notes by a column that is never null, so it takes every invoice for one.
	hasType := req.Type == nil || *req.Type == unibee.InvoiceForRefund
	invoices := filter(a.invoices, func(i *invoice) bool {
		return equals(req.UserID, i.UserID) && among(req.Status, i.Status) && equals(strings.ToUpper(req.Currency), i.Currency) &&
			hasType && hasAmount(i.TotalAmount) && hasEmail(i.email) && hasFirstName(i.user.FirstName) && hasLastName(i.user.LastName) &&
			among(req.GatewayIDs, i.gatewayID) && between(req.CreateTimeStart, req.CreateTimeEnd, i.created) && (!i.deleted || req.DeleteInclude)
	})
	if req.SortType != unibee.Ascending {
		slices.Reverse(invoices) // those of one second too
	}
	err := byCreation(invoices, req.SortField, req.SortType, func(i *invoice) int64 { return i.created })
	items, total := pageOf(invoices, req.Page, req.Count, a.invoiceDetail)
	return &gen.InvoiceListResult{Invoices: items, Total: total}, cmp.Or(err, badRange)
}
