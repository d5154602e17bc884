package unibeetest

import (
	"cmp"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
)

// quote is a checked and priced order for a new subscription.
type quote struct {
	user     *unibee.User // nil in a preview for nobody
	plan     *plan
	quantity int64
	addons   []unibee.AddonDetail
	invoice  *unibee.InvoiceDetail
	// rejected says why the discount code was not applied.
	rejected string
}

func (a *account) quote(req *unibee.CreateSubscriptionRequest) (*quote, error) {
	q := &quote{plan: a.plan(req.PlanID), quantity: max(req.Quantity, 1), user: a.userByID(req.UserID)}
	p := q.plan
	if p == nil {
		return nil, refuse("invalid planId")
	}
	err := cmp.Or(
		unless(p.Status == unibee.PlanActive, "Plan Id:%d not active", p.ID),
		unless(p.Type != unibee.PlanAddon, "Plan Id:%d is addon", p.ID),
		unless(req.UserID == 0 || q.user != nil, "user not found"),
		unless(p.IntervalUnit != "", "Invalid plan billing period"),
		unless(valueOf(req.TaxPercentage) >= 0 && valueOf(req.TaxPercentage) < 10000, "invalid taxPercentage"),
	)
	if err == nil && req.UserID == 0 && req.User != nil {
		q.user, err = a.findOrCreateUser(convert[unibee.User](req.User))
	} else if err == nil && req.UserID == 0 && req.Email+req.ExternalUserID != "" {
		q.user, err = a.findOrCreateUser(&unibee.User{Email: req.Email, ExternalUserID: req.ExternalUserID})
	}
	for _, ordered := range req.AddonParams {
		addon := a.plan(ordered.AddonPlanID)
		if addon == nil {
			return nil, cmp.Or(err, refuse("AddonPlanId not found:%d", ordered.AddonPlanID))
		}
		err = cmp.Or(err,
			unless(ordered.Quantity > 0, "Addon Id:%d quantity invalid", addon.ID),
			unless(addon.Currency == p.Currency, "currency not match for planId:%d addonId:%d", p.ID, addon.ID),
			unless(addon.Status == unibee.PlanActive, "Addon Id:%d Not Publish status", addon.ID),
			unless(addon.Type == unibee.PlanAddon, "Addon Id:%d Not Recurring Type", addon.ID),
			unless(sameInterval(addon, p), "update addon must have same recurring interval to plan"),
			unless(p.TrialDurationTime == 0 || p.TrialAmount == 0, "addon is not available for charge trial plan"),
		)
		q.addons = append(q.addons, unibee.AddonDetail{AddonPlan: &addon.Plan, Quantity: ordered.Quantity})
	}
	if err != nil {
		return nil, err
	}

	var discount *unibee.Discount
	if req.DiscountCode != "" {
		discount, q.rejected = a.usableDiscount(req.DiscountCode, p)
	}
	q.price(discount)
	return q, nil
}

// price makes the first invoice. A trial is a first period with a length and a price of its own.
func (q *quote) price(discount *unibee.Discount) {
	p, start := q.plan, time.Now().UTC()
	end, items := periodEnd(start, p), append([]unibee.AddonDetail{{AddonPlan: &p.Plan, Quantity: q.quantity}}, q.addons...)
	if p.TrialDurationTime > 0 {
		end, items = time.Unix(start.Unix()+p.TrialDurationTime, 0).UTC(), items[:1]
	}

	var lines []unibee.InvoiceLine
	for _, item := range items {
		line := unibee.InvoiceLine{
			Name: item.AddonPlan.PlanName, Plan: convert[unibee.Plan](item.AddonPlan), Quantity: item.Quantity,
			UnitAmountExcludingTax: item.AddonPlan.Amount,
			Description:            fmt.Sprintf("%d * %s (%s-%s)", item.Quantity, item.AddonPlan.PlanName, start.Format(time.DateOnly), end.Format(time.DateOnly)),
		}
		if p.TrialDurationTime > 0 {
			line.UnitAmountExcludingTax = p.TrialAmount
		}
		lines = append(lines, line)
	}
	q.invoice = bill(p.Currency, lines, discount)
	q.invoice.InvoiceName, q.invoice.ProductName, q.invoice.BizType = "SubscriptionCreate", p.PlanName, unibee.BizSubscription
	q.invoice.PeriodStart, q.invoice.PeriodEnd, q.invoice.BillingCycleAnchor = start.Unix(), end.Unix(), start.Unix()
	q.invoice.DaysUntilDue = defaultDaysUntilDue
}

func periodEnd(start time.Time, p *plan) time.Time {
	count := int(p.IntervalCount)
	switch lower(p.IntervalUnit) {
	case unibee.Day:
		return start.AddDate(0, 0, count)
	case unibee.Week:
		return start.AddDate(0, 0, 7*count)
	case unibee.Year:
		count *= 12
	case unibee.Month:
	}
	end := start.AddDate(0, count, 0)
	if end.Day() != start.Day() { // a month from 31 January is the end of February
		end = end.AddDate(0, 0, -end.Day())
	}
	return end
}

// bill totals lines that have a quantity and a unit price, with no tax.
func bill(currency string, lines []unibee.InvoiceLine, discount *unibee.Discount) *unibee.InvoiceDetail {
	var sum int64
	for _, line := range lines {
		sum += line.Quantity * line.UnitAmountExcludingTax
	}
	off := takenOff(discount, sum)
	left := off
	for i := range lines {
		line := &lines[i]
		line.Currency, line.AmountExcludingTax = currency, line.Quantity*line.UnitAmountExcludingTax
		line.DiscountAmount = min(takenOff(discount, line.AmountExcludingTax), left)
		if i == len(lines)-1 {
			line.DiscountAmount = left
		}
		left -= line.DiscountAmount
		line.OriginAmount, line.Amount = line.AmountExcludingTax, line.AmountExcludingTax-line.DiscountAmount
	}
	return &unibee.InvoiceDetail{
		Currency: currency, Lines: lines, Discount: discount, DiscountCode: valueOf(discount).Code, DiscountAmount: off,
		OriginAmount: sum, SubscriptionAmount: sum, SubscriptionAmountExcludingTax: sum,
		TotalAmount: sum - off, TotalAmountExcludingTax: sum - off,
	}
}

func (a *account) previewSubscription(preview unibee.PreviewSubscriptionRequest) (*unibee.SubscriptionPreview, error) {
	q, err := a.quote(convert[unibee.CreateSubscriptionRequest](preview))
	if err != nil {
		return nil, err
	}
	result := convert[unibee.SubscriptionPreview](q.invoice)
	result.Plan, result.Quantity, result.Addons, result.AddonParams = &q.plan.Plan, q.quantity, q.addons, preview.AddonParams
	result.Gateway, result.Invoice, result.DiscountMessage = &a.gateway, convert[unibee.Invoice](q.invoice), q.rejected
	if q.user != nil {
		result.UserID, result.Email = q.user.ID, q.user.Email
		result.OtherActiveSubscriptionID = valueOf(a.latest(q.user.ID, q.plan.ProductID, inForce...)).SubscriptionID
	}
	return result, nil
}
