package account

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// discount is a code. The methods that only read take nil for no discount.
type discount struct {
	unibee.Discount
	inline bool // made for one request
	uses   []*discountUse
	used   int64 // renewals and uses that were rolled back do not count
}

func (d *discount) show() *unibee.Discount {
	if d == nil {
		return nil
	}
	shown := d.Discount
	if d.IsDeleted > 0 {
		shown.Status = unibee.DiscountArchived
	}
	return &shown
}

func (a *Account) discountDetail(d *discount) *unibee.DiscountDetail {
	detail := convert[unibee.DiscountDetail](d.show())
	detail.QuantityUsed, detail.LiveQuantity = d.used, max(d.Quantity-d.used, 0)
	for _, p := range a.plansByID(d.PlanIDs) {
		detail.Plans = append(detail.Plans, p.Plan)
	}
	return detail
}

func (a *Account) discountByCode(code string) *discount {
	if code == "" {
		return nil
	}
	return a.discountByKey[fold(code)]
}

func (a *Account) discount(id int64) (*discount, error) {
	d := find(a.discounts, func(d *discount) bool { return d.ID == id })
	return d, unless(d != nil, "discount not found :%d", id)
}

// tidyDiscount checks a draft, and puts it in its stored form.
func tidyDiscount(d *unibee.Discount) error {
	percentage := d.DiscountType == unibee.DiscountPercentage
	if d.Currency = strings.ToUpper(d.Currency); percentage {
		d.Currency = ""
	}
	return cmp.Or(
		unless(d.BillingType == unibee.DiscountOnetime || d.BillingType == unibee.DiscountRecurring, "invalid billingType, 1-one-time, 2-recurring"),
		unless(percentage || d.DiscountType == unibee.DiscountFixed, "invalid billingType, 1-percentage, 2-fixed_amount"),
		unless(d.EndTime >= d.StartTime, "startTime should lower than endTime"),
		unless(d.DiscountPercentage == 0 || (percentage && d.DiscountPercentage > 0 && d.DiscountPercentage <= billing.Whole), "invalid DiscountPercentage"),
		unless(d.DiscountAmount == 0 || (!percentage && d.DiscountAmount > 0), "invalid discountAmount"),
		unless(d.UserLimit >= 0, "invalid UserLimit"),
	)
}

// tidyScope is the part of tidyDiscount that applies after activation too.
func tidyScope(d *unibee.Discount) error {
	if len(d.PlanIDs) > 0 && d.PlanApplyType == unibee.ApplyToAllPlans {
		d.PlanApplyType = unibee.ApplyToListedPlans
	}
	return unless(!d.UpgradeOnly || !d.UpgradeLongerOnly, "invalid UpgradeOnly and UpgradeLongerOnly, You can only choose one of two")
}

func (a *Account) addDiscount(from unibee.Discount) *discount {
	d := &discount{Discount: from}
	d.ID, d.MerchantID, d.CreateTime, d.Status = a.nextID("discount"), merchantID, a.now(), unibee.DiscountEditable
	a.discounts, a.discountByKey[fold(d.Code)] = append(a.discounts, d), d
	return d
}

func (a *Account) createDiscount(req unibee.CreateDiscountRequest) (*gen.DiscountNewResult, error) {
	d := convert[unibee.Discount](req)
	d.UpgradeLongerOnly = optional.Value(req.UpgradeLongPlanOnly)
	if err := cmp.Or(unless(a.discountByCode(req.Code) == nil, "exist Code:%s", req.Code), tidyDiscount(d), tidyScope(d)); err != nil {
		return nil, err
	}
	if req.Name == "" {
		return nil, errCrashed
	}
	stored := *d
	fitDiscount(&stored)
	shown := a.addDiscount(stored).show()
	shown.Code, shown.Name, shown.PlanIDs, shown.Metadata = d.Code, d.Name, d.PlanIDs, d.Metadata
	return &gen.DiscountNewResult{Discount: shown}, nil
}

// editDiscount replaces a draft's terms, resetting those left out. After activation it ignores them.
func (a *Account) editDiscount(req unibee.EditDiscountRequest) (*gen.DiscountEditResult, error) {
	d, err := a.discount(req.ID)
	if err != nil {
		return nil, refuse("Discount not found :%d", req.ID)
	}
	edited, timed := d.Discount, req.StartTime != nil && req.EndTime != nil
	patch(&edited, req)
	edited.UpgradeLongerOnly = *cmp.Or(req.UpgradeLongPlanOnly, &d.UpgradeLongerOnly)
	terms := convert[unibee.Discount](req)
	if d.Status == unibee.DiscountEditable {
		edited.PlanIDs, edited.Metadata = req.PlanIDs, req.Metadata
		err = cmp.Or(unless(timed, "startTime and endTime should not be nil"), tidyDiscount(terms))
	} else {
		terms, edited.Quantity, edited.Metadata = &d.Discount, d.Quantity, merged(d.Metadata, req.Metadata)
		err = unless(timed || req.PlanIDs != nil, "startTime&endTime or planIds should not be nil")
	}
	edited.BillingType, edited.DiscountType, edited.CycleLimit = terms.BillingType, terms.DiscountType, terms.CycleLimit
	edited.DiscountAmount, edited.DiscountPercentage, edited.Currency = terms.DiscountAmount, terms.DiscountPercentage, terms.Currency
	if err = cmp.Or(tidyScope(&edited), err); err != nil {
		return nil, err
	}
	fitDiscount(&edited)
	d.Discount = edited
	a.watchDiscount(d)
	return &gen.DiscountEditResult{Discount: d.show()}, nil
}

// watchDiscount is the job that, once a minute, expires the active codes that have ended.
func (a *Account) watchDiscount(d *discount) {
	a.At(max(d.EndTime+1, a.now()+billing.Minute), func() {
		if d.Status == unibee.DiscountActive && d.EndTime < a.now() {
			d.Status = unibee.DiscountExpired
		}
	})
}

func (a *Account) activateDiscount(req gen.DiscountActivateRequest) error {
	d, err := a.discount(req.ID)
	if err == nil {
		d.Status = unibee.DiscountActive
		a.watchDiscount(d)
	}
	return err
}

func (a *Account) deactivateDiscount(req gen.DiscountDeactivateRequest) error {
	d, err := a.discount(req.ID)
	if err != nil {
		return err
	}
	if d.Status != unibee.DiscountActive && d.Status != unibee.DiscountDeactivated {
		return masked(codeUncoded)
	}
	d.Status = unibee.DiscountDeactivated
	return nil
}

func (a *Account) deleteDiscount(req gen.DiscountDeleteRequest) error {
	d, err := a.discount(req.ID)
	if err == nil {
		d.IsDeleted = a.now()
	}
	return err
}

func (a *Account) increaseQuantity(req gen.DiscountQuantityIncrementRequest) (*gen.DiscountQuantityIncrementResult, error) {
	d, err := a.discount(req.ID)
	if err = cmp.Or(unless(req.Amount != 0, "invalid Increase Value"), err); err != nil {
		return nil, err
	}
	if req.Amount < 0 || d.Quantity > math.MaxInt64-req.Amount { // the server reads it as unsigned, and the column holds no more
		d.Quantity = math.MaxInt64
	} else {
		d.Quantity += req.Amount
	}
	return &gen.DiscountQuantityIncrementResult{DiscountCode: d.show()}, nil
}

func (a *Account) decreaseQuantity(req gen.DiscountDecreaseQuantityRequest) (*gen.DiscountDecreaseQuantityResult, error) {
	d, err := a.discount(req.ID)
	err = cmp.Or(unless(req.Amount != 0, "invalid Decrease Value"), err,
		unless(req.Amount > 0 && optional.Value(d).Quantity >= req.Amount, "decrease value should not greater than code quantity"))
	if err != nil {
		return nil, err
	}
	d.Quantity -= req.Amount
	return &gen.DiscountDecreaseQuantityResult{DiscountCode: d.show()}, nil
}

func (a *Account) getDiscount(req gen.DiscountDetailRequest) (*gen.DiscountDetailResult, error) {
	d, err := a.discount(req.ID)
	if err != nil {
		return nil, refuse("code not found")
	}
	return &gen.DiscountDetailResult{Discount: a.discountDetail(d)}, nil
}

func (a *Account) listDiscounts(req unibee.ListDiscountsParams) (*gen.DiscountListResult, error) {
	if breaksQuery(req.SortField, req.SortType, "gmt_create", "gmt_modify") {
		return new(gen.DiscountListResult), nil
	}
	search := like(cmp.Or(req.SearchKey, req.Code))
	discounts := filter(a.discounts, func(d *discount) bool {
		return !d.inline && (search(d.Code) || (req.SearchKey != "" && search(d.Name))) && among(req.Status, d.show().Status) &&
			among(req.DiscountType, d.DiscountType) && among(req.BillingType, d.BillingType) &&
			equals(strings.ToUpper(req.Currency), d.Currency) && between(req.CreateTimeStart, req.CreateTimeEnd, d.CreateTime)
	})
	err := byCreation(discounts, req.SortField, req.SortType, func(d *discount) int64 { return d.CreateTime })
	slices.SortStableFunc(discounts, func(a, b *discount) int { return cmp.Compare(a.IsDeleted, b.IsDeleted) })
	items, total := pageOf(discounts, req.Page, req.Count, a.discountDetail)
	return &gen.DiscountListResult{Discounts: items, Total: total}, err
}
