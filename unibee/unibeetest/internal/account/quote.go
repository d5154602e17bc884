package account

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// basket is what a subscription is for.
type basket struct {
	plan     *plan
	quantity int64
	addons   []unibee.AddonQuantity
}

func (b basket) interval() billing.Interval {
	return billing.Interval{Unit: b.plan.IntervalUnit, Count: b.plan.IntervalCount}
}

func (b basket) addonData() string {
	if b.addons == nil {
		return "null"
	}
	var items []string
	for _, addon := range b.addons {
		items = append(items, fmt.Sprintf(`{"quantity":%d,"addonPlanId":%d}`, addon.Quantity, addon.AddonPlanID))
	}
	return "[" + strings.Join(items, ",") + "]"
}

func (a *Account) addonDetails(b basket) (details []unibee.AddonDetail) {
	for _, addon := range b.addons {
		details = append(details, unibee.AddonDetail{AddonPlan: &a.plan(addon.AddonPlanID).Plan, Quantity: addon.Quantity})
	}
	return details
}

func (a *Account) order(b basket) billing.Order {
	items := []billing.Item{{ID: b.plan.ID, Price: b.plan.Amount, Quantity: b.quantity}}
	for _, addon := range b.addons {
		items = append(items, billing.Item{ID: addon.AddonPlanID, Price: a.plan(addon.AddonPlanID).Amount, Quantity: addon.Quantity})
	}
	return billing.Order{Interval: b.interval(), Items: items}
}

// checkBasket checks the add-ons, and that everything has a price in the currency. inactive is the message for a draft add-on.
func (a *Account) checkBasket(b basket, currency, inactive string) (err error) {
	for _, ordered := range b.addons {
		addon := a.plan(ordered.AddonPlanID)
		err = cmp.Or(err,
			unless(addon != nil, "AddonPlanId not found:%d", ordered.AddonPlanID),
			unless(optional.Value(addon).Type == unibee.PlanAddon, "Id:%d not Addon Type", ordered.AddonPlanID),
			unless(optional.Value(addon).shelf == 0, "Addon Id:%d is Deleted", ordered.AddonPlanID),
			unless(ordered.Quantity > 0, "Id:%d quantity invalid", ordered.AddonPlanID),
		)
	}
	if err = cmp.Or(a.checkCurrency(b.plan, currency), err); err != nil {
		return err
	}
	for _, ordered := range b.addons {
		addon := a.plan(ordered.AddonPlanID)
		err = cmp.Or(err,
			unless(a.build.NeedsExchangeRate || addon.Currency == currency, "currency not match for planId:%d addonId:%d", b.plan.ID, addon.ID),
			unless(addon.Status == unibee.PlanActive, "Addon Id:%d %s", addon.ID, inactive),
			unless(sameInterval(addon, b.plan), "update addon must have same recurring interval to plan"),
			a.checkCurrency(addon, currency),
		)
	}
	return err
}

// checkCurrency is the search for an exchange rate, of which the account has none.
func (a *Account) checkCurrency(p *plan, currency string) error {
	return unless(!a.build.NeedsExchangeRate || strings.EqualFold(p.Currency, currency), "No currency(%s) config found for plan(%d)", currency, p.ID)
}

func checkTaxRate(rate *int64) error {
	return unless(optional.Value(rate) >= 0 && optional.Value(rate) < billing.Whole, "invalid taxPercentage")
}

// terms are who pays an invoice, and with what tax, discount and promo credit.
type terms struct {
	user     *user // nil in a preview for nobody
	currency string
	country  string
	taxRate  int64
	discount *discount
	// rejected says why a discount code was not applied.
	rejected string
	// usable is the code even if promo credit has displaced it.
	usable    *discount
	useCredit bool
	credits   *int64 // at most, or nil for as many as it takes
}

// termsOf has a subscriber's own tax rate, which is that of the last thing they ordered or paid.
func termsOf(s *subscription) terms {
	return terms{user: s.user, currency: s.Currency, country: s.user.CountryCode, taxRate: s.user.TaxPercentage}
}

// quote is a priced invoice that has not been issued.
type quote struct {
	*unibee.Invoice
	discount *discount
}

// total prices a subtotal. The caller adds the lines.
func (a *Account) total(subtotal int64, t terms, tax billing.Rounding) quote {
	account, payout := a.payout(t, subtotal)
	invoice := billing.Total(subtotal, billing.Terms{
		Credit: optional.Value(payout).CurrencyAmount, Discount: t.discount.in(t.currency), TaxRate: t.taxRate, Tax: tax,
	})
	invoice.Currency, invoice.CountryCode, invoice.BizType = t.currency, t.country, unibee.BizSubscription
	invoice.PromoCreditAccount, invoice.PromoCreditPayout = account, payout
	if t.discount != nil {
		invoice.DiscountCode = t.discount.Code
	}
	return quote{invoice, t.discount}
}

// itemise prices lines.
func (a *Account) itemise(name string, subtotal int64, lines []unibee.InvoiceLine, t terms) quote {
	q := a.total(subtotal, t, billing.Rounded)
	billing.Spread(lines, q.DiscountAmount+when(a.build.CreditShownAsDiscount, q.PromoCreditDiscountAmount, 0), q.TaxAmount, when(a.build.RoundsLineTax, billing.Rounded, billing.Truncated))
	for i := range lines {
		lines[i].Currency = t.currency
	}
	q.InvoiceName, q.Lines, q.DaysUntilDue = name, lines, defaultDaysUntilDue
	return q
}

func day(unix int64) string { return time.Unix(unix, 0).UTC().Format(time.DateOnly) }

// period is a whole billing period to be priced.
type period struct {
	name          string
	start, anchor int64
	product       *unibee.ProductData
	usage         []unibee.InvoiceLine
}

func (a *Account) quotePeriod(b basket, p period, t terms) quote {
	end := b.interval().End(p.start, p.anchor)
	dates := "(" + day(p.start) + "-" + day(end) + ")"
	var lines []unibee.InvoiceLine
	for _, item := range a.order(b).Items {
		line := a.planLine(item, t.taxRate, billing.Rounded)
		line.Description = fmt.Sprintf("%d * %s %s", item.Quantity, line.Name, dates)
		lines = append(lines, line)
	}
	lines[0].PDFDescription = lines[0].Description
	if product := optional.Value(p.product); product.Name != "" {
		lines[0].Name, lines[0].Description = product.Name, cmp.Or(product.Description, lines[0].Description)
	}
	lines = slices.Concat(lines, p.usage)
	q := a.itemise(p.name, billing.Subtotal(lines), lines, t)
	if reflect.DeepEqual(lines, a.lastLines) { // renewals come in runs, and lines are a large part of their memory
		q.Lines = a.lastLines
	}
	a.lastLines = q.Lines
	q.ProductName, q.PeriodStart, q.PeriodEnd, q.BillingCycleAnchor, q.FinishTime = b.plan.PlanName, p.start, end, p.anchor, p.start
	return q
}

func (a *Account) planLine(item billing.Item, taxRate int64, tax billing.Rounding) unibee.InvoiceLine {
	line, p := billing.Line(item.Price, item.Quantity, taxRate, tax), a.plan(item.ID)
	line.Name, line.Plan = p.PlanName, a.frozen(p)
	return line
}

// frozen is a copy of a plan that later edits do not reach. All invoices between two requests share one.
func (a *Account) frozen(p *plan) *unibee.Plan {
	if p.frozen == nil || p.frozenAt != a.requests {
		p.frozen, p.frozenAt = new(p.Plan), a.requests
	}
	return p.frozen
}

// soleLine is the line of an invoice that has just one.
func (a *Account) soleLine(q quote, item billing.Item) []unibee.InvoiceLine {
	line := a.planLine(item, q.TaxPercentage, billing.Truncated)
	line.Currency, line.Description = q.Currency, line.Plan.Description
	line.AmountExcludingTax, line.OriginAmount, line.Amount, line.Tax = q.SubscriptionAmountExcludingTax, q.OriginAmount, q.TotalAmount, q.TaxAmount
	line.DiscountAmount = q.DiscountAmount + when(a.build.CreditShownAsDiscount, q.PromoCreditDiscountAmount, 0)
	return []unibee.InvoiceLine{line}
}

// offer is what a request says about a discount and promo credit.
type offer struct {
	code      string
	useCredit *bool // nil for the account's default
	credits   *int64
	submit    bool
}

// accept puts an offer into terms. What a preview only notes in terms.rejected is an error in a submit.
func (a *Account) accept(t *terms, o offer, p *plan, use occasion) error {
	config := a.promoConfig(t.currency)
	exclusive := config.DiscountCodeExclusive == 1
	t.useCredit, t.credits = optional.Value(o.useCredit), o.credits
	if o.code != "" {
		use.user, use.plan, use.currency = t.user, p, t.currency
		t.discount, t.rejected = a.usableDiscount(o.code, use)
		t.usable = t.discount
		if _, payout := a.payout(*t, p.Amount); exclusive && t.discount != nil && optional.Value(payout).CurrencyAmount > 0 {
			t.discount, t.rejected = nil, "Promo Credit Conflict with Discount code"
		}
	}
	if o.useCredit == nil {
		t.useCredit = config.PreviewDefaultUsed == 1 && (!exclusive || t.discount == nil)
	}
	return unless(!o.submit || t.rejected == "", "%s", t.rejected)
}

func checkConfirmed(q quote, total int64, currency, again string) error {
	return cmp.Or(
		unless(total <= 0 || total == q.TotalAmount, "The total amount is outdated. Please refresh and try again."),
		unless(equals(strings.ToUpper(currency), q.Currency), "currency not match , data may expired, %s", again),
	)
}
