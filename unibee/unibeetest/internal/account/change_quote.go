package account

import (
	"cmp"
	"fmt"

	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/build"
)

const changeInvoice = "SubscriptionUpdate"

// change is a checked and priced change to a subscription.
type change struct {
	basket
	terms
	direction billing.Direction
	immediate bool
	gatewayID int64
	now, next quote // what is to pay at once, and the renewal after that
}

func (a *Account) checkChange(s *subscription, req *unibee.ChangeSubscriptionRequest, o offer) (*change, error) {
	p := a.plan(req.NewPlanID)
	if err := cmp.Or(unless(s != nil, "subscription not found"), unless(p != nil, "invalid planId")); err != nil {
		return nil, err
	}
	c := &change{basket: basket{p, max(req.Quantity, 1), req.AddonParams}, terms: termsOf(s), gatewayID: *cmp.Or(req.GatewayID, &s.user.GatewayID)}
	c.taxRate = *cmp.Or(req.TaxPercentage, &c.taxRate)
	err := cmp.Or(
		unless(p.Status == unibee.PlanActive, "Plan Id:%d Not Active", p.ID),
		unless(p.Type != unibee.PlanAddon, "Plan Id:%d Is Addon Type", p.ID),
		a.checkGateway(c.gatewayID),
		s.user.checkActive(),
		unless(a.checkCurrency(c.plan, s.Currency) == nil, "CurrencyAmount: No currency(%s) config found for plan(%d)", s.Currency, c.plan.ID),
		a.checkBasket(c.basket, s.Currency, "Not Active status"),
		unless(p.ProductID == s.plan.ProductID, "%s",
			a.build.Says.OtherProduct),
		unless(req.EffectImmediate <= unibee.ChangeNextPeriod, "EffectImmediate should be 1 or 2"),
		unless(!s.noAddonData || p != s.plan || c.quantity != s.quantity, "UnmarshalFromJsonString err:target is nil"),
	)
	if err != nil {
		return nil, err
	}
	c.direction = billing.Compare(a.order(s.basket), a.order(c.basket))
	upgrade := c.direction >= billing.Upgrade
	upgradesNow := upgrade && req.EffectImmediate != unibee.ChangeNextPeriod
	c.immediate = s.Status != unibee.SubscriptionActive || req.EffectImmediate == unibee.ChangeNow || upgradesNow
	err = a.accept(&c.terms, o, p, occasion{
		at: a.timeOf(s), upgradeInInterval: upgrade && sameInterval(p, s.plan), lengthens: c.direction == billing.Lengthen,
	})
	nothing := when(o.submit, build.NothingToChange, a.build.Says.NothingToPreview)
	spendsCredit := c.useCredit && optional.Value(c.credits) > 0
	return c, cmp.Or(err, unless(c.direction != billing.Unchanged || c.discount != nil || spendsCredit, "%s", nothing))
}

func (a *Account) quoteChange(s *subscription, req *unibee.ChangeSubscriptionRequest, o offer) (*change, error) {
	c, err := a.checkChange(s, req, o)
	if err != nil {
		return nil, err
	}
	date, active := cmp.Or(optional.Value(req.ProrationDate), a.timeOf(s)), s.Status == unibee.SubscriptionActive
	switch {
	case !c.immediate:
		c.now = a.quoteNothing(s, c, s.end())
	case active && (date < s.CurrentPeriodStart || c.direction == billing.Unchanged):
		c.now = a.quoteNothing(s, c, date)
	case !active || date > s.CurrentPeriodEnd:
		c.now = a.quotePeriod(c.basket, period{name: changeInvoice, start: date, anchor: date, product: req.ProductData}, c.terms)
	default:
		if c.plan.Type != unibee.PlanMain && !sameInterval(c.plan, s.plan) {
			return nil, refuse("no main plan for upgrade")
		}
		c.now = a.quoteProration(s, c, date)
	}
	c.immediate = c.immediate && (c.now.TotalAmount > 0 || c.direction >= billing.Upgrade)
	c.next = a.quoteAfterChange(s, c, req.ProductData)

	c.now.Metadata = merged(req.Metadata, map[string]any{"SubscriptionUpdate": true, "IsUpgrade": c.direction >= billing.Upgrade})
	if a.build.NotesPreviousStatus {
		c.now.Metadata["PreviousSubscriptionStatus"] = s.Status
	}
	c.next.Metadata = c.now.Metadata
	return c, nil
}

func (a *Account) quoteNothing(s *subscription, c *change, date int64) quote {
	q := a.total(0, terms{currency: c.currency, country: c.country, taxRate: c.taxRate, discount: c.discount}, billing.Rounded)
	q.InvoiceName, q.ProductName, q.BizType = changeInvoice, c.plan.PlanName, when(a.build.EmptyQuoteHasType, unibee.BizSubscription, 0)
	q.ProrationDate, q.PeriodStart, q.PeriodEnd = date, s.CurrentPeriodStart, s.CurrentPeriodEnd
	return q
}

func (a *Account) quoteProration(s *subscription, c *change, date int64) quote {
	paid := s.latest
	if paid.Status != unibee.InvoicePaid {
		paid = cmp.Or(find(s.invoices, func(i *invoice) bool { return i.Status == unibee.InvoicePaid && i.BizType == unibee.BizSubscription }), new(invoice))
	}
	remaining, restarts := billing.Remaining(s.CurrentPeriodStart, s.CurrentPeriodEnd, date), !sameInterval(c.plan, s.plan)
	adjust, end, anchor := billing.Prorate, s.CurrentPeriodEnd, int64(0)
	if restarts {
		adjust, end, anchor = billing.Restart, c.interval().End(date, date), date
	}

	var lines []unibee.InvoiceLine
	for _, item := range adjust(a.order(s.basket).Items, a.order(c.basket).Items, remaining, paid.discount.in(s.Currency)) {
		tax := billing.Rounded
		if item.Reduced {
			tax = billing.Truncated
		}
		line := a.planLine(item.Item, c.taxRate, tax)
		switch what := fmt.Sprintf("%d * %s", item.Quantity, line.Name); {
		case item.Unused:
			line.Description = "Unused Time On " + what + " After " + day(date)
		case restarts:
			line.Description = what + " " + day(end)
		default:
			line.Description = "Remaining Time On " + what + " After " + day(date)
		}
		lines = append(lines, line)
	}
	subtotal := billing.Subtotal(lines)
	if restarts {
		subtotal = max(subtotal, 0)
	}
	q := a.itemise(changeInvoice, subtotal, lines, c.terms)
	q.ProductName, q.ProrationDate, q.ProrationScale = c.plan.PlanName, date, remaining
	q.PeriodStart, q.PeriodEnd, q.BillingCycleAnchor = date, end, anchor
	return q
}

// quoteAfterChange is the preview of the next renewal. It wrongly takes the date of the change for the anchor.
func (a *Account) quoteAfterChange(s *subscription, c *change, product *unibee.ProductData) quote {
	t := c.terms
	if t.usable.recurs() && t.usable.CycleLimit != 1 {
		t.discount = t.usable
	}
	if c.direction != billing.Unchanged {
		t.useCredit, t.credits = a.promoConfig(t.currency).Recurring == 1, nil
		if !t.discount.recurs() || t.discount.CycleLimit == 1 {
			t.discount = nil
		}
		if spent := optional.Value(c.now.PromoCreditPayout).CreditAmount; a.build.NextQuoteHasCreditLeft && spent > 0 {
			t.credits = new(c.now.PromoCreditAccount.Amount - spent)
		}
	}
	return a.quotePeriod(c.basket, period{name: "SubscriptionCycle", start: max(c.now.PeriodEnd, s.TrialEnd), anchor: c.now.ProrationDate, product: product}, t)
}

// previewChange ignores the gateway, as the server does.
func (a *Account) previewChange(preview unibee.PreviewChangeRequest) (*unibee.ChangePreview, error) {
	req := convert[unibee.ChangeSubscriptionRequest](preview)
	req.GatewayID = nil
	c, err := a.quoteChange(a.subscriptionByID[req.SubscriptionID], req,
		offer{code: req.DiscountCode, useCredit: preview.ApplyPromoCredit, credits: req.ApplyPromoCreditAmount})
	if err != nil {
		return nil, err
	}
	return &unibee.ChangePreview{
		Invoice: c.now.Invoice, NextPeriodInvoice: c.next.Invoice, ProrationDate: c.now.ProrationDate, Currency: c.currency,
		OriginAmount: c.now.OriginAmount, TotalAmount: c.now.TotalAmount, DiscountAmount: c.now.DiscountAmount,
		Discount: c.discount.show(), DiscountMessage: c.rejected, ApplyPromoCredit: c.useCredit,
	}, nil
}
