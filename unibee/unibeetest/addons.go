package unibeetest

import (
	"cmp"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func (a *account) buyAddon(req unibee.BuyAddonRequest) (*unibee.BoughtAddon, error) {
	s, addon := a.subscription(req.SubscriptionID), a.plan(req.AddonID)
	err := cmp.Or(
		unless(s != nil, "sub not found"),
		unless(addon != nil, "addon not found"),
		unless(valueOf(addon).Type == unibee.PlanOnetime, "addon not onetime type"),
	)
	if err != nil {
		return nil, err
	}
	u := a.userByID(s.UserID)
	invoice := bill(addon.Currency, []unibee.InvoiceLine{{Name: addon.PlanName, Quantity: req.Quantity, UnitAmountExcludingTax: addon.Amount}}, nil)
	invoice.InvoiceName, invoice.BizType = "OneTimeAddonPurchase-Subscription", unibee.BizOnetime
	a.addInvoice(invoice, u)
	a.issue(invoice)
	p := &unibee.AddonPurchaseDetail{
		ID: a.nextID("purchase"), SubscriptionID: s.SubscriptionID, AddonID: addon.ID, Addon: &addon.Plan, Quantity: req.Quantity,
		Status: unibee.AddonPurchaseCreated, CreateTime: a.now(), Metadata: req.Metadata, User: u, Payment: a.openPayment(invoice, ""),
	}
	a.purchases = append(a.purchases, p)
	a.emit(webhook.AddonPurchaseCreated, p)
	return &unibee.BoughtAddon{Purchase: convert[unibee.AddonPurchase](p), Invoice: convert[unibee.Invoice](invoice), Link: p.Payment.Link}, nil
}

func (a *account) listAddonPurchases(req unibee.ListAddonPurchasesParams) (*gen.SubscriptionOnetimeAddonListResult, error) {
	purchases := filter(a.purchases, func(p *unibee.AddonPurchaseDetail) bool {
		if p.Payment.Status == unibee.PaymentSucceeded {
			p.Status = unibee.AddonPurchasePaid
		}
		return p.User.ID == req.UserID && p.Payment.Status != unibee.PaymentCancelled
	})
	items, _ := pageOf(purchases, req.Page, req.Count, itself)
	return &gen.SubscriptionOnetimeAddonListResult{SubscriptionOnetimeAddons: items}, nil
}
