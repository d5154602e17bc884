package order

import (
	"encoding/json"

	"github.com/unibeego/unibee-go/gen"
)

// created is the reply to a sign-up.
func (a *Attempt) created() *gen.SubscriptionCreateSubmitResult {
	return &gen.SubscriptionCreateSubmitResult{
		Paid: a.Paid(), Link: a.link(), InvoiceID: a.Invoice.InvoiceID, PaymentID: a.Invoice.PaymentID,
		Subscription: a.Invoice.Subscription, User: a.Invoice.UserAccount,
	}
}

// renewed is the reply to a renewal.
func (a *Attempt) renewed() *gen.SubscriptionRenewResult {
	return &gen.SubscriptionRenewResult{
		Paid: a.Paid(), Link: a.link(), InvoiceID: a.Invoice.InvoiceID, PaymentID: a.Invoice.PaymentID,
		Subscription: a.Invoice.Subscription,
	}
}

// Changed is the reply to a change.
func (a *Attempt) Changed() *gen.SubscriptionUpdateSubmitResult {
	res := &gen.SubscriptionUpdateSubmitResult{Paid: a.Paid(), Link: a.link(), SubscriptionPendingUpdate: a.Update}
	if a.Update != nil {
		res.Note = a.Update.Note
	}
	if a.Invoice != nil {
		res.InvoiceID, res.PaymentID = a.Invoice.InvoiceID, a.Invoice.PaymentID
		if res.Paid {
			res.Note = "Success" // the stored note can be from before the payment
		}
	}
	return res
}

// bought is the reply to a purchase.
func (a *Attempt) bought() *gen.SubscriptionNewOnetimeAddonPaymentResult {
	p := a.Purchase
	res := &gen.SubscriptionNewOnetimeAddonPaymentResult{Paid: a.Paid(), Link: a.link(), Invoice: p.Invoice, Purchase: &gen.AddonPurchase{
		ID: p.ID, AddonID: p.AddonID, Quantity: p.Quantity, SubscriptionID: p.SubscriptionID,
		Status: p.Status, CreateTime: p.CreateTime, Metadata: p.Metadata,
	}}
	if a.Invoice != nil {
		res.Purchase.InvoiceID, res.Purchase.PaymentID = a.Invoice.InvoiceID, a.Invoice.PaymentID
		res.Invoice = brief(a.Invoice)
	}
	return res
}

// link is empty once an invoice has been closed unpaid.
func (a *Attempt) link() string {
	if a.Invoice == nil || (a.Invoice.Status != gen.InvoiceProcessing && !a.Paid()) {
		return ""
	}
	if a.Invoice.Payment != nil {
		return a.Invoice.Payment.Link
	}
	if a.awaitsCard() {
		return a.Invoice.Subscription.Link
	}
	return ""
}

// brief copies the fields that the two forms of an invoice share.
func brief(detail *gen.InvoiceDetail) *gen.Invoice {
	var invoice gen.Invoice
	if encoded, err := json.Marshal(detail); err != nil || json.Unmarshal(encoded, &invoice) != nil {
		return &gen.Invoice{InvoiceID: detail.InvoiceID}
	}
	return &invoice
}
