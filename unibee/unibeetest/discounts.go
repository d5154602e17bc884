package unibeetest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func (a *account) discountByCode(code string) *unibee.Discount {
	return find(a.discounts, func(d *unibee.Discount) bool { return strings.EqualFold(d.Code, code) })
}

func (a *account) discount(id int64) (*unibee.Discount, error) {
	d := find(a.discounts, func(d *unibee.Discount) bool { return d.ID == id })
	return d, unless(d != nil, "discount not found")
}

func discountDetail(d *unibee.Discount) *unibee.DiscountDetail {
	return convert[unibee.DiscountDetail](d)
}

func (a *account) createDiscount(req unibee.CreateDiscountRequest) (*gen.DiscountNewResult, error) {
	percentage := req.DiscountType == unibee.DiscountPercentage
	err := cmp.Or(
		unless(a.discountByCode(req.Code) == nil, "exist Code:%s", req.Code),
		unless(req.BillingType == unibee.DiscountOnetime || req.BillingType == unibee.DiscountRecurring, "invalid billingType"),
		unless(percentage || req.DiscountType == unibee.DiscountFixed, "invalid discountType"),
		unless(!percentage || req.DiscountPercentage >= 0 && req.DiscountPercentage <= 10000, "invalid DiscountPercentage"),
		unless(percentage || req.DiscountAmount >= 0 && req.Currency != "", "invalid discountAmount or currency"),
		unless(req.EndTime >= req.StartTime, "startTime should lower then endTime"),
	)
	if err != nil {
		return nil, err
	}
	if req.Name == "" {
		return nil, masked(codePanic)
	}
	d := convert[unibee.Discount](req)
	d.ID, d.MerchantID, d.CreateTime = a.nextID("discount"), merchantID, a.now()
	d.Status, d.Currency = unibee.DiscountEditable, strings.ToUpper(d.Currency)
	a.discounts = append(a.discounts, d)
	return &gen.DiscountNewResult{Discount: d}, nil
}

func (a *account) activateDiscount(req gen.DiscountActivateRequest) error {
	d, err := a.discount(req.ID)
	if err == nil {
		d.Status = unibee.DiscountActive
	}
	return err
}

func (a *account) deactivateDiscount(req gen.DiscountDeactivateRequest) error {
	d, err := a.discount(req.ID)
	if err == nil {
		d.Status = unibee.DiscountDeactivated
	}
	return err
}

func (a *account) getDiscount(req gen.DiscountDetailRequest) (*gen.DiscountDetailResult, error) {
	d, err := a.discount(req.ID)
	if err != nil {
		return nil, err
	}
	return &gen.DiscountDetailResult{Discount: discountDetail(d)}, nil
}

func (a *account) listDiscounts(req unibee.ListDiscountsParams) (*gen.DiscountListResult, error) {
	hasCode := like(req.Code)
	discounts := filter(a.discounts, func(d *unibee.Discount) bool { return hasCode(d.Code) && among(req.Status, d.Status) })
	items, total := pageOf(newestFirst(discounts, func(d *unibee.Discount) int64 { return d.CreateTime }), req.Page, req.Count, discountDetail)
	return &gen.DiscountListResult{Discounts: items, Total: total}, nil
}

// usableDiscount returns the code if it is good for the plan now, or else the reason why not.
func (a *account) usableDiscount(code string, p *plan) (_ *unibee.Discount, reason string) {
	d := a.discountByCode(code)
	if d == nil || d.Status != unibee.DiscountActive || d.EndTime < a.now() {
		return nil, "The discount code is invalid."
	}
	listed := slices.Contains(d.PlanIDs, p.ID)
	switch {
	case d.StartTime > a.now():
		return nil, "The discount code haven't started."
	case d.PlanApplyType == unibee.ApplyToListedPlans && !listed, d.PlanApplyType == unibee.ApplyToUnlistedPlans && listed,
		d.DiscountType == unibee.DiscountFixed && d.Currency != p.Currency:
		return nil, "The discount code cannot be used with this plan."
	}
	return d, ""
}

// takenOff is what a discount, which may be nil, takes off an amount.
func takenOff(d *unibee.Discount, amount int64) int64 {
	switch {
	case d == nil:
		return 0
	case d.DiscountType == unibee.DiscountPercentage:
		return amount * d.DiscountPercentage / 10000
	}
	return min(d.DiscountAmount, amount)
}

func (a *account) previewDiscount(req unibee.PreviewDiscountRequest) (*unibee.DiscountPreview, error) {
	p, err := a.selectPlan(req.PlanID, req.ExternalPlanID, refuse("plan not found"))
	if err != nil {
		return nil, err
	}
	d, reason := a.usableDiscount(req.Code, p)
	return &unibee.DiscountPreview{Valid: d != nil, Discount: d, DiscountAmount: takenOff(d, p.Amount), FailureReason: reason}, nil
}
