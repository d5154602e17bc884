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

// purchase is a one-time add-on that has been ordered.
type purchase struct {
	unibee.AddonPurchase
	subscription *subscription
	invoice      *invoice // nil if the order failed halfway
	start        int64    // by the subscription's clock
}

func (a *Account) purchaseDetail(p *purchase) *unibee.AddonPurchaseDetail {
	detail := convert[unibee.AddonPurchaseDetail](p.AddonPurchase)
	detail.Addon, detail.Payment = &a.plan(p.AddonID).Plan, a.showPayment(optional.Value(p.invoice).payment)
	if a.build.AddonShowsInvoice {
		detail.Invoice = a.showInvoice(p.invoice)
	}
	return detail
}

func (a *Account) setPurchaseStatus(p *purchase, status unibee.AddonPurchaseStatus, event webhook.EventType) {
	p.Status = status
	a.emit(event, func() any {
		detail := a.purchaseDetail(p)
		detail.User = &p.subscription.user.User
		return detail
	})
}

// checkPurchase finds the subscription.
func (a *Account) checkPurchase(req *unibee.BuyAddonRequest, addon *plan) (*subscription, error) {
	s := a.subscriptionByID[req.SubscriptionID]
	if req.SubscriptionID == "" {
		var err error
		s, err = a.selectSubscription("", req.UserID, optional.Value(addon).ProductID)
		if err = cmp.Or(unless(req.UserID <= 0 || addon != nil, "addon not found:%d", req.AddonID), err); err != nil {
			return nil, err
		}
	}
	noun, kind := a.build.Says.Addon, optional.Value(addon).Type
	soldAnyway := a.build.SellsAnyAddon && kind == unibee.PlanAddon
	err := cmp.Or(
		unless(addon != nil, "%s not found", noun),
		unless(optional.Value(addon).Status == unibee.PlanActive, "%s not active", noun),
		unless(kind == unibee.PlanOnetime || soldAnyway, "%s not onetime type", noun),
	)
	switch {
	case err != nil:
		return nil, err
	case s == nil:
		return nil, refuseOrMask(a.build.Says.NoSubscriptionForAddon, codePanic)
	case a.build.SellsAnyAddon:
		return s, cmp.Or(a.checkCurrency(addon, cmp.Or(optional.Value(req.Currency), addon.Currency)), s.user.checkActive())
	}
	return s, cmp.Or(
		unless(s.Currency == addon.Currency, "Server error: currency not match"),
		unless(slices.Contains(inForce, s.Status), "sub not active"),
		unless(s.plan.Status == unibee.PlanActive, "Addon not active"),
		unless(strings.Contains(s.plan.BindingOnetimeAddonIDs, strconv.FormatInt(addon.ID, 10)), "plan not contain this addon"),
	)
}

func (a *Account) quotePurchase(s *subscription, addon *plan, req *unibee.BuyAddonRequest) (quote, error) {
	t, o := termsOf(s), offer{req.DiscountCode, req.ApplyPromoCredit, req.ApplyPromoCreditAmount, true}
	if !a.build.AddonUsesCustomersTerms {
		t.taxRate, t.country, o.useCredit = s.TaxPercentage, s.CountryCode, new(false)
	}
	t.taxRate = *cmp.Or(req.TaxPercentage, &t.taxRate)
	if err := cmp.Or(checkTaxRate(req.TaxPercentage), a.accept(&t, o, addon, occasion{at: a.now()})); err != nil {
		return quote{}, err
	}
	coded := t.discount
	if fixed, rate := optional.Value(req.DiscountAmount), optional.Value(req.DiscountPercentage); fixed > 0 {
		t.discount = &discount{Discount: unibee.Discount{DiscountAmount: fixed, Currency: t.currency, Code: req.DiscountCode}}
	} else if rate > 0 {
		t.discount = &discount{Discount: unibee.Discount{DiscountPercentage: rate, Code: req.DiscountCode}}
	}
	item := billing.Item{ID: addon.ID, Price: addon.Amount, Quantity: max(req.Quantity, 1)}
	q := a.total(item.Price*item.Quantity, t, billing.Truncated)
	q.InvoiceName, q.BizType, q.Lines, q.discount = "OneTimeAddonPurchase-Subscription", unibee.BizOnetime, a.soleLine(q, item), coded
	if q.Lines[0].TaxPercentage = 0; a.build.AddonInvoiceHasSubtotal {
		q.Lines[0].AmountExcludingTax = q.TotalAmountExcludingTax
	} else {
		q.SubscriptionAmount, q.SubscriptionAmountExcludingTax = 0, 0
	}
	return q, nil
}

// checkBillable has the checks that a build may make when it has already stored the order.
func (a *Account) checkBillable(s *subscription, q quote, req *unibee.BuyAddonRequest) error {
	fixed, rate := optional.Value(req.DiscountAmount), optional.Value(req.DiscountPercentage)
	coded := fixed <= 0 && rate <= 0 && q.discount != nil
	// The code is checked again, by the subscription's clock.
	_, rejected := a.usableDiscount(req.DiscountCode, occasion{at: a.timeOf(s), user: s.user, plan: when(a.build.AddonBillsDiscounts, a.plan(req.AddonID), s.plan), currency: q.Currency})
	return cmp.Or(
		unless(fixed > 0 || rate <= billing.Whole, "invalid discountPercentage"),
		unless(!coded || rejected == "", "%s", rejected),
		unless(!coded || !q.discount.recurs(), "recurring discount code not available for one-time addon"),
		unless(a.build.AddonBillsDiscounts || q.TotalAmount > 0, "TotalAmount Invalid"),
		unless(a.build.AddonBillsDiscounts || q.discount == nil, "invalid subscriptionId"),
		a.checkCredit(q),
	)
}

// buyAddon issues an invoice with no days to pay, so one that is not paid fails within minutes.
func (a *Account) buyAddon(req unibee.BuyAddonRequest) (*unibee.BoughtAddon, error) {
	addon := a.plan(req.AddonID)
	s, err := a.checkPurchase(&req, addon)
	if err != nil {
		return nil, err
	}
	gatewayID := *cmp.Or(req.GatewayID, when(a.build.AddonUsesCustomersTerms, &s.user.GatewayID, &s.GatewayID))
	q, err := a.quotePurchase(s, addon, &req)
	if err = cmp.Or(a.checkGateway(gatewayID), err); err != nil {
		return nil, err
	}
	p := &purchase{subscription: s, start: a.timeOf(s), AddonPurchase: unibee.AddonPurchase{
		ID: a.nextID("purchase"), SubscriptionID: s.SubscriptionID, AddonID: addon.ID, Quantity: max(req.Quantity, 1),
		Status: unibee.AddonPurchaseCreated, CreateTime: a.now(), Metadata: req.Metadata,
	}}
	if err = a.checkBillable(s, q, &req); err == nil || !a.build.AddonCheckedBeforeSaved {
		s.user.purchases = append(s.user.purchases, p)
	}
	if err != nil {
		return nil, err
	}

	result := &unibee.BoughtAddon{Purchase: new(p.AddonPurchase)}
	fitMetadata(&p.Metadata)
	p.invoice = a.issueFor(s, q, addon, gatewayID, a.now())
	if q.TotalAmount == 0 {
		a.payNothing(p.invoice)
		p.Status = unibee.AddonPurchasePaid
	} else {
		pay := a.openPayment(p.invoice, charging{source: "CreateSubOneTimeAddon", returnURL: req.ReturnURL, cancelURL: optional.Value(req.CancelURL)})
		pay.purchase, pay.ExternalPaymentID, result.Link = p, strconv.FormatInt(p.ID, 10), pay.Link
		pay.AutoCharge = a.build.AddonPaymentNamesCard && p.invoice.cardID != ""
		a.setPurchaseStatus(p, unibee.AddonPurchaseCreated, webhook.AddonPurchaseCreated)
		a.attempt(pay)
	}
	result.Invoice, result.Paid = a.showInvoice(p.invoice), p.Status == unibee.AddonPurchasePaid
	result.Invoice.PaymentLink = ""
	return result, nil
}

func (a *Account) listAddonPurchases(req unibee.ListAddonPurchasesParams) (*gen.SubscriptionOnetimeAddonListResult, error) {
	purchases := filter(optional.Value(a.userByID[req.UserID]).purchases, func(p *purchase) bool { return p.Status <= unibee.AddonPurchasePaid })
	items, _ := pageOf(purchases, req.Page, req.Count, a.purchaseDetail)
	return &gen.SubscriptionOnetimeAddonListResult{SubscriptionOnetimeAddons: items}, nil
}
