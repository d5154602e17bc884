package account

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

const (
	invalidCode = "The discount code is invalid."
	usedUp      = "The discount code usage limit has been reached."
)

// The states of a use.
const (
	useStands     = 1
	useRolledBack = 2
)

// discountUse is a discount on one invoice.
type discountUse struct {
	unibee.DiscountUse
	discount *discount
	first    *discountUse // the use that a renewal continues, or this one
	cycles   int64        // in a first use, the invoices that it has covered
}

func (d *discount) recurs() bool { return d != nil && d.BillingType == unibee.DiscountRecurring }

// in is what a discount takes off in a currency.
func (d *discount) in(currency string) billing.Discount {
	if d == nil || (d.DiscountAmount != 0 && !strings.EqualFold(d.Currency, currency)) {
		return billing.Discount{}
	}
	return billing.Discount{Rate: d.DiscountPercentage, Fixed: d.DiscountAmount}
}

func (s *subscription) firstUse(d *discount) *discountUse {
	return find(s.uses, func(use *discountUse) bool { return use.discount == d })
}

// renews reports whether a code covers the next renewal. It does so even if it has ended or been deactivated.
func (d *discount) renews(s *subscription) bool {
	if !d.recurs() || d.IsDeleted > 0 || (d.DiscountType == unibee.DiscountFixed && d.Currency != s.Currency) {
		return false
	}
	first := optional.Value(s.firstUse(d))
	return first.Status != useRolledBack && (d.CycleLimit <= 0 || first.cycles < d.CycleLimit)
}

func (a *Account) useDiscount(i *invoice, p *plan) {
	d, s := i.discount, i.subscription
	if d == nil {
		return
	}
	i.use = &discountUse{discount: d, DiscountUse: unibee.DiscountUse{
		ID: a.nextID("use"), MerchantID: merchantID, CreateTime: a.now(), Status: useStands, Code: d.Code, User: &s.user.User, Plan: &p.Plan,
		SubscriptionID: s.SubscriptionID, InvoiceID: i.InvoiceID, ApplyAmount: i.DiscountAmount, Currency: i.Currency,
	}}
	if i.CreateFrom == autoRenew {
		i.use.first, i.use.Recurring = s.firstUse(d), unibee.Yes
	} else {
		i.use.first, s.uses, d.used = i.use, append(s.uses, i.use), d.used+1
	}
	i.use.first.cycles++
	d.uses = append(d.uses, i.use)
}

func (use *discountUse) rollBack() {
	if use == nil {
		return
	}
	use.Status = useRolledBack
	if use.first.cycles--; use.first == use {
		use.discount.used--
	}
}

// occasion is the order that a code is offered for.
type occasion struct {
	at       int64
	user     *user // nil for nobody
	plan     *plan
	currency string
	// The two kinds of upgrade that a code can be kept for.
	upgradeInInterval, lengthens bool
	// anonymous leaves out the limit for each user.
	anonymous bool
}

// usableDiscount returns the code if it is good for the occasion, or else the reason why not.
func (a *Account) usableDiscount(code string, o occasion) (_ *discount, reason string) {
	d := a.discountByCode(code)
	if d == nil || d.IsDeleted > 0 {
		return nil, invalidCode
	}
	fixed := d.DiscountType == unibee.DiscountFixed
	switch {
	case fixed && d.Currency == "":
		return nil, "Code is fixed amount,but currency not set"
	case fixed && !strings.EqualFold(d.Currency, o.currency):
		return nil, worded(a.build.Says.DiscountCurrency, o.currency)
	case d.Quantity > 0 && d.used >= d.Quantity:
		return nil, usedUp
	case d.Status != unibee.DiscountActive:
		return nil, "Code not active"
	case d.StartTime > o.at:
		return nil, "The discount code haven't started."
	case d.EndTime != 0 && d.EndTime < o.at:
		return nil, "Code expired"
	case !a.covers(d, o):
		return nil, "The discount code cannot be used with this plan."
	}
	if reason := d.restriction(o); d.Advance && reason != "" {
		return nil, reason
	}
	return d, ""
}

func (a *Account) covers(d *discount, o occasion) bool {
	const groupOnly, allButGroup = 3, 4
	listed, group := slices.Contains(d.PlanIDs, o.plan.ID), optional.Value(d.PlanApplyGroup)
	inGroup := !listed && among(group.Type, o.plan.Type) &&
		(len(group.Currency) == 0 || slices.ContainsFunc(group.Currency, func(c string) bool { return strings.EqualFold(c, o.currency) })) &&
		(len(group.Intervals) == 0 || slices.ContainsFunc(group.Intervals, func(i gen.IntervalSelector) bool {
			return lower(i.IntervalUnit) == lower(o.plan.IntervalUnit) && i.IntervalCount == o.plan.IntervalCount
		}))
	switch d.PlanApplyType {
	case unibee.ApplyToListedPlans:
		return listed
	case unibee.ApplyToUnlistedPlans:
		return !listed
	case groupOnly, allButGroup:
		return !a.build.DiscountsKnowPlanGroups || inGroup == (d.PlanApplyType == groupOnly)
	default:
		return true
	}
}

// restriction applies the rules that count only if the code has Advance set.
func (d *discount) restriction(o occasion) (reason string) {
	customer := cmp.Or(o.user, new(user))
	var uses int64
	for _, s := range customer.subscriptions {
		uses += int64(len(filter(s.uses, func(use *discountUse) bool { return use.discount == d && use.Status == useStands })))
	}
	switch {
	case d.UserScope == unibee.ScopeNewUsers && customer.hasPaid:
		return "Code only available for new user"
	case d.UserScope == unibee.ScopeRenewals && !customer.hasPaid:
		return "Code only available for renewal"
	case d.UpgradeOnly && !o.upgradeInInterval:
		return "Code only available for upgrade to same interval plan"
	case d.UpgradeLongerOnly && !o.lengthens:
		return "Code only available for upgrade to longer plan"
	case d.UserLimit > 0 && uses >= d.UserLimit && !o.anonymous:
		return usedUp
	}
	return ""
}

// submittedCode returns the code that a submit names, or makes one for its inline discount.
func (a *Account) submittedCode(code string, inline *gen.InlineDiscount, p *plan, now int64, unknown error) (string, error) {
	if inline == nil {
		d := a.discountByCode(code)
		if d == nil && code != "" {
			return "", unknown
		}
		return code, unless(!optional.Value(d).inline, "invalid code, code is from external")
	}
	if p == nil {
		return "", errCrashed
	}
	made := unibee.Discount{
		Code: a.nextName("excode_"), Name: fmt.Sprintf("excode_for_plan_%d_subscription", p.ID), Metadata: inline.Metadata, Currency: p.Currency,
		BillingType: unibee.DiscountOnetime, StartTime: now - 10, EndTime: now + 10*billing.Minute,
		DiscountType: unibee.DiscountPercentage, DiscountPercentage: max(optional.Value(inline.DiscountPercentage), 0),
	}
	if fixed := optional.Value(inline.DiscountAmount); fixed > 0 {
		made.DiscountType, made.DiscountAmount, made.DiscountPercentage = unibee.DiscountFixed, fixed, 0
	}
	recurring := optional.Value(inline.Recurring)
	if recurring {
		made.BillingType, made.CycleLimit, made.EndTime = unibee.DiscountRecurring, optional.Value(inline.CycleLimit), optional.Value(inline.EndTime)
	}
	err := cmp.Or(
		unless(recurring || inline.CycleLimit == nil, "cycleLimit not available as recurring not enable"),
		unless(recurring || inline.EndTime == nil, "endTime not available as recurring not enable"),
		unless(made.CycleLimit >= 0, "invalid cycleLimit"),
		unless(made.EndTime >= now, "invalid endTime"),
		unless(made.DiscountPercentage <= billing.Whole, "invalid discountPercentage"),
		tidyDiscount(&made),
	)
	if err != nil {
		return "", err
	}
	d := a.addDiscount(made)
	d.inline, d.Status = true, unibee.DiscountActive
	a.watchDiscount(d)
	return d.Code, nil
}

// previewDiscount gives the amount even for a code that cannot be used.
func (a *Account) previewDiscount(req unibee.PreviewDiscountRequest) (*unibee.DiscountPreview, error) {
	p := a.plan(cmp.Or(req.PlanID, optional.Value(a.planByExternalID(req.ExternalPlanID)).ID))
	err := cmp.Or(
		unless(p != nil || req.PlanID > 0, "Invalid planId"),
		unless(p != nil, "Plan Not Found"),
		unless(optional.Value(p).Type == unibee.PlanMain, "Not Main Plan"),
	)
	if err != nil {
		return nil, err
	}
	if err := a.checkCurrency(p, cmp.Or(optional.Value(req.Currency), p.Currency)); err != nil {
		return nil, err
	}
	d := a.discountByCode(req.Code)
	if d == nil || d.IsDeleted > 0 {
		return &unibee.DiscountPreview{FailureReason: invalidCode}, nil
	}
	unsaid := func(flag *bool) bool { return flag == nil || *flag }
	_, reason := a.usableDiscount(req.Code, occasion{
		at: a.now(), user: a.user(0, req.Email, ""), anonymous: true, plan: p, currency: p.Currency,
		upgradeInInterval: unsaid(req.IsUpgrade) && unsaid(req.IsChangeToSameIntervalPlan), lengthens: unsaid(req.IsUpgrade) && unsaid(req.IsChangeToLongPlan),
	})
	return &unibee.DiscountPreview{Valid: reason == "", Discount: d.show(), DiscountAmount: d.in(p.Currency).Off(p.Amount), FailureReason: reason}, nil
}

func (a *Account) listDiscountUses(req unibee.ListDiscountUsesParams) (*gen.DiscountUserDiscountListResult, error) {
	if breaksQuery(req.SortField, req.SortType, "gmt_create", "gmt_modify") {
		return new(gen.DiscountUserDiscountListResult), nil
	}
	d, _ := a.discount(req.ID) // an unknown one has no uses
	hasEmail := like(req.Email)
	uses := filter(optional.Value(d).uses, func(use *discountUse) bool {
		return among(req.UserIDs, use.User.ID) && (len(req.UserIDs) > 0 || hasEmail(use.User.Email)) &&
			among(req.PlanIDs, use.Plan.ID) && between(req.CreateTimeStart, req.CreateTimeEnd, use.CreateTime)
	})
	err := byCreation(uses, req.SortField, req.SortType, func(use *discountUse) int64 { return use.CreateTime })
	items, total := pageOf(uses, req.Page, req.Count, func(use *discountUse) *unibee.DiscountUse { return &use.DiscountUse })
	return &gen.DiscountUserDiscountListResult{UserDiscounts: items, Total: total}, err
}
