package edit

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
)

// buildInvoice adds up lines, discount and tax as the server does. It is for the quotes that the server cannot give.
func (j *job) buildInvoice(items []billing.Adjustment, discount *gen.Discount, taxRate int64, plans map[int64]*gen.Plan) *gen.Invoice {
	lines := make([]gen.InvoiceLine, len(items))
	for i, item := range items {
		lines[i] = billing.Line(item.Price, item.Quantity, taxRate, billing.Rounded)
		lines[i].Currency, lines[i].Plan = j.sub.Currency, plans[item.ID]
		if plan := plans[item.ID]; plan != nil {
			lines[i].Name = plan.PlanName
		}
	}
	invoice := billing.Total(billing.Subtotal(lines), billing.Terms{Discount: discountOf(discount), TaxRate: taxRate, Tax: billing.Rounded})
	billing.Spread(lines, invoice.DiscountAmount, invoice.TaxAmount, billing.Rounded)
	invoice.Currency, invoice.Lines = j.sub.Currency, lines
	if discount != nil {
		invoice.DiscountCode = discount.Code
	}
	return invoice
}

// discountOf converts a discount, which may be nil, for package billing.
func discountOf(discount *gen.Discount) billing.Discount {
	switch {
	case discount == nil:
		return billing.Discount{}
	case discount.DiscountType == gen.DiscountPercentage:
		return billing.Discount{Rate: discount.DiscountPercentage}
	}
	return billing.Discount{Fixed: discount.DiscountAmount}
}

// presentPlans returns the subscription's plan and add-ons, by id.
func (j *job) presentPlans() map[int64]*gen.Plan {
	plans := map[int64]*gen.Plan{j.from.planID: j.detail.Plan}
	for _, addon := range j.detail.Addons {
		if addon.AddonPlan != nil {
			plans[addon.AddonPlan.ID] = addon.AddonPlan
		}
	}
	return plans
}

// presentItems returns the items of the present basket, each with its price for a whole period.
func (j *job) presentItems(ctx context.Context) (items []billing.Item, err error) {
	plans := j.presentPlans()
	for _, item := range j.from.items() {
		plan := plans[item.ID]
		if plan == nil || plan.Currency != j.sub.Currency {
			if plan, err = j.Records.Plan(ctx, item.ID); err != nil {
				return nil, err
			}
		}
		item.Price, _ = priceIn(plan, j.sub.Currency)
		items = append(items, item)
	}
	return items, nil
}

// newItems returns the items of the new basket, with their prices from the preview of its renewal.
// It also returns the plans of both baskets, by id.
func (j *job) newItems(next *gen.Invoice) (items []billing.Item, plans map[int64]*gen.Plan, err error) {
	plans = j.presentPlans()
	prices := map[int64]int64{}
	for _, line := range next.Lines {
		if line.Plan != nil && line.MetricCharge == nil {
			plans[line.Plan.ID], prices[line.Plan.ID] = line.Plan, line.UnitAmountExcludingTax
		}
	}
	for _, item := range j.to.items() {
		var known bool
		if item.Price, known = prices[item.ID]; !known {
			return nil, nil, fmt.Errorf("unibee: the server's preview has no price for plan %d", item.ID)
		}
		items = append(items, item)
	}
	return items, plans, nil
}

// items lists the plan and then the add-ons, with no prices.
func (b basket) items() []billing.Item {
	items := []billing.Item{{ID: b.planID, Quantity: b.quantity}}
	for _, addon := range b.addons {
		items = append(items, billing.Item{ID: addon.AddonPlanID, Quantity: addon.Quantity})
	}
	return items
}

// wholePeriod returns the lines that charge the items for a whole period.
func wholePeriod(items []billing.Item) []billing.Adjustment {
	lines := make([]billing.Adjustment, len(items))
	for i, item := range items {
		lines[i].Item = item
	}
	return lines
}
