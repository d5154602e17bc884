package account

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func (a *Account) getPlan(req gen.PlanDetailRequest) (*gen.PlanDetailResult, error) {
	p, err := a.selectPlan(req.PlanID, req.ExternalPlanID, refuse("plan not found"))
	if err != nil {
		return nil, err
	}
	return &gen.PlanDetailResult{Plan: a.planDetail(p)}, nil
}

func (a *Account) planDetail(p *plan) *unibee.PlanDetail {
	plans := func(ids []int64) (shown []unibee.Plan) {
		for _, addon := range a.plansByID(ids) {
			shown = append(shown, addon.Plan)
		}
		return shown
	}
	charges := func(charges []unibee.PlanCharge) (shown []unibee.PlanChargeDetail) {
		for _, charge := range charges {
			detail := convert[unibee.PlanChargeDetail](charge)
			detail.Metric = a.metric(charge.MetricID)
			shown = append(shown, *detail)
		}
		return shown
	}
	recurring, onetime := splitIDs(p.BindingAddonIDs), splitIDs(p.BindingOnetimeAddonIDs)
	return &unibee.PlanDetail{
		Plan: &p.Plan, Product: a.productOf(p),
		AddonIDs: recurring, Addons: plans(recurring), OnetimeAddonIDs: onetime, OnetimeAddons: plans(onetime),
		MetricPlanLimits:    a.limitsOf(p),
		MetricMeteredCharge: charges(p.MetricMeteredCharge), MetricRecurringCharge: charges(p.MetricRecurringCharge),
	}
}

func (a *Account) listPlans(req unibee.ListPlansParams) (*gen.PlanListResult, error) {
	if breaksQuery(req.SortField, req.SortType, "plan_name", "gmt_create", "gmt_modify") {
		return new(gen.PlanListResult), nil
	}
	created := func(a, b *plan) int { return cmp.Compare(a.CreateTime, b.CreateTime) }
	order, err := sorted(req.SortField, req.SortType, "plan_name|gmt_create|gmt_modify", map[string]func(a, b *plan) int{
		"": created, "gmt_create": created,
		"gmt_modify": func(a, b *plan) int { return cmp.Compare(a.modified, b.modified) },
		"plan_name":  func(a, b *plan) int { return cmp.Compare(strings.ToLower(a.PlanName), strings.ToLower(b.PlanName)) },
	})
	if err != nil {
		return nil, err
	}
	if a.build.ListsDefaultProductOnly && len(req.ProductIDs) == 0 {
		req.ProductIDs = []int64{0}
	}
	search := like(req.SearchKey)
	plans := filter(a.plans, func(p *plan) bool {
		return p.shelf <= 0 && among(req.PlanIDs, p.ID) && among(req.ProductIDs, p.ProductID) &&
			among(req.Type, p.Type) && among(req.Status, p.Status) && equals(req.PublishStatus, p.PublishStatus) &&
			equals(strings.ToUpper(req.Currency), p.Currency) &&
			(search(p.PlanName) || search(p.Description))
	})
	slices.SortStableFunc(plans, func(a, b *plan) int {
		return cmp.Or(cmp.Compare(b.shelf, a.shelf), order(a, b), cmp.Compare(a.Status, b.Status))
	})
	if req.Count <= 0 {
		req.Count = 100
	}
	items, total := pageOf(plans, req.Page, req.Count, a.planDetail)
	return &gen.PlanListResult{Plans: items, Total: total}, nil
}

// like matches as SQL's LIKE '%key%' does, into which the server puts a search key unescaped.
func like(key string) func(string) bool {
	if key == "" {
		return func(string) bool { return true }
	}
	pattern := strings.NewReplacer("%", ".*", "_", ".").Replace(regexp.QuoteMeta(unaccented(strings.ToValidUTF8(key, ""))))
	match := regexp.MustCompile("(?is)" + pattern).MatchString
	return func(text string) bool { return match(unaccented(text)) }
}
