package account

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

type plan struct {
	unibee.Plan
	modified    int64
	externalKey string // ExternalPlanID, folded
	// shelf is the server's is_deleted column: 0 in use, -1 and -2 archived, above 0 deleted.
	shelf int64
	// limits are what is enforced. The server keeps them apart from Plan.MetricLimits.
	limits, cachedLimits []unibee.PlanLimitDetail
	cachedAt             int64
	disabled             []string // currencies
	frozen               *unibee.Plan
	frozenAt             int64
}

func (a *Account) plan(id int64) *plan { return a.planByID[id] }

func (a *Account) planByExternalID(id string) *plan {
	key := fold(id)
	return find(a.plans, func(p *plan) bool { return id != "" && p.ExternalPlanID != "" && p.externalKey == key })
}

// selectPlan finds the plan that a request names by either id. An unknown numeric id gives missing.
func (a *Account) selectPlan(id int64, externalID string, missing error) (*plan, error) {
	switch p := a.planByExternalID(externalID); {
	case id > 0 && a.plan(id) == nil:
		return nil, missing
	case id > 0:
		return a.plan(id), nil
	case externalID == "":
		return nil, refuse("either planId or externalPlanId should be set")
	case p == nil:
		return nil, refuse("Plan not found by externalPlanId:%s", externalID)
	default:
		return p, nil
	}
}

func planNotFound(id int64) error { return refuse("plan not found, id:%d", id) }

func (a *Account) addPlan(from unibee.Plan) *plan {
	p := &plan{Plan: from, modified: a.now(), externalKey: fold(from.ExternalPlanID)}
	p.ID, p.MerchantID, p.CreateTime = a.nextID("plan"), merchantID, a.now()
	p.Status, p.PublishStatus = unibee.PlanEditing, unibee.PlanUnpublished
	p.CheckoutURL = fmt.Sprintf("%s/hosted/checkout?planId=%d&env=prod", a.url, p.ID)
	a.plans, a.planByID[p.ID] = append(a.plans, p), p
	return p
}

func (a *Account) createPlan(req unibee.CreatePlanRequest) (*gen.PlanNewResult, error) {
	req.Type = cmp.Or(req.Type, unibee.PlanMain)
	if err := a.checkNewPlan(&req); err != nil {
		return nil, err
	}
	p := a.addPlan(*convert[unibee.Plan](req))
	p.Currency, p.IntervalUnit, p.IntervalCount = strings.ToUpper(p.Currency), lower(p.IntervalUnit), max(p.IntervalCount, 1)
	p.BindingAddonIDs, p.BindingOnetimeAddonIDs = validate.JoinIDs(req.AddonIDs), validate.JoinIDs(req.OnetimeAddonIDs)
	a.setLimits(p, req.MetricLimits)
	p.disableCurrencies(req.MultiCurrencies)
	a.convertPrice(p)
	shown := p.Plan
	fitPlan(&p.Plan)
	return &gen.PlanNewResult{Plan: &shown}, nil
}

func (a *Account) editPlan(req unibee.EditPlanRequest) (*gen.PlanEditResult, error) {
	if req.PlanID <= 0 {
		return nil, refuse("PlanId should > 0")
	}
	p := a.plan(req.PlanID)
	if p == nil {
		return nil, planNotFound(req.PlanID)
	}
	if err := a.checkPlanEdit(p, &req); err != nil {
		return nil, err
	}
	if len(req.MetricLimits) == 0 {
		req.MetricLimits = nil // an empty list is ignored, whatever the docs say
	}
	patch(&p.Plan, req)
	p.externalKey = fold(p.ExternalPlanID)
	p.Currency, p.IntervalCount = strings.ToUpper(p.Currency), max(p.IntervalCount, 1)
	if req.AddonIDs != nil {
		p.BindingAddonIDs = validate.JoinIDs(req.AddonIDs)
	}
	if req.OnetimeAddonIDs != nil {
		p.BindingOnetimeAddonIDs = validate.JoinIDs(req.OnetimeAddonIDs)
	}
	fitPlan(&p.Plan)
	a.setLimits(p, req.MetricLimits)
	p.disableCurrencies(req.MultiCurrencies)
	a.convertPrice(p)
	p.shelf, p.modified = 0, a.now()
	return &gen.PlanEditResult{Plan: &p.Plan}, nil
}

func (a *Account) copyPlan(req gen.PlanCopyRequest) (*gen.PlanCopyResult, error) {
	original, err := a.selectPlan(req.PlanID, req.ExternalPlanID, planNotFound(req.PlanID))
	if err != nil {
		return nil, err
	}
	p := a.addPlan(original.Plan)
	p.disabled = original.disabled
	p.PlanName, p.ExternalPlanID, p.DisableAutoCharge = p.PlanName+"(Copy)", "", unibee.No
	return &gen.PlanCopyResult{Plan: &p.Plan}, nil
}

func (a *Account) activatePlan(req gen.PlanActivateRequest) error {
	p, err := a.selectPlan(req.PlanID, req.ExternalPlanID, refuse("plan not found"))
	if err != nil {
		return err
	}
	for _, each := range append([]*plan{p}, a.plansByID(splitIDs(p.BindingAddonIDs))...) {
		if each.Type != unibee.PlanOnetime {
			if err := checkInterval(each.IntervalUnit, each.IntervalCount); err != nil {
				return err
			}
		}
		if each.Status != unibee.PlanActive {
			each.Status, each.shelf, each.modified = unibee.PlanActive, 0, a.now()
		}
	}
	return nil
}

func (a *Account) publishPlan(req gen.PlanPublishRequest) error {
	return a.setPublished(req.PlanID, req.ExternalPlanID, unibee.PlanPublished)
}

func (a *Account) unpublishPlan(req gen.PlanUnpublishedRequest) error {
	return a.setPublished(req.PlanID, req.ExternalPlanID, unibee.PlanUnpublished)
}

func (a *Account) setPublished(id int64, externalID string, status unibee.PublishStatus) error {
	p, err := a.selectPlan(id, externalID, errCrashed)
	if err != nil {
		return err
	}
	if p.Status != unibee.PlanActive {
		return refuse("plan not activate")
	}
	p.PublishStatus, p.modified = status, a.now()
	return nil
}

func (a *Account) archivePlan(req gen.PlanArchiveRequest) error {
	p, err := a.selectPlan(req.PlanID, req.ExternalPlanID, planNotFound(req.PlanID))
	if err != nil {
		return err
	}
	p.Status, p.shelf, p.modified = unibee.PlanSoftArchived, -1, a.now()
	if req.HardArchive {
		p.Status, p.shelf, p.DisableAutoCharge = unibee.PlanHardArchived, -2, unibee.Yes
	}
	return nil
}

func (a *Account) deletePlan(req gen.PlanDeleteRequest) error {
	p, err := a.selectPlan(req.PlanID, req.ExternalPlanID, planNotFound(req.PlanID))
	if err != nil {
		return err
	}
	if p.Status != unibee.PlanEditing {
		return refuse("plan is not in edit status, id:%d", p.ID)
	}
	p.shelf, p.modified = 1, a.now()
	return nil
}

func (a *Account) bindAddons(req unibee.BindAddonsRequest) (*gen.PlanAddonsBindingResult, error) {
	p := a.plan(req.PlanID)
	if err := a.checkBinding(p, &req); err != nil {
		return nil, err
	}
	apply := func(bound string, ids []int64) []int64 {
		switch req.Action {
		case unibee.BindAdd:
			seen := map[int64]bool{}
			return filter(append(splitIDs(bound), ids...), func(id int64) bool {
				defer func() { seen[id] = true }()
				return !seen[id]
			})
		case unibee.BindRemove:
			return filter(splitIDs(bound), func(id int64) bool { return !slices.Contains(ids, id) })
		default:
			return ids
		}
	}
	recurring, onetime := apply(p.BindingAddonIDs, req.AddonIDs), apply(p.BindingOnetimeAddonIDs, req.OnetimeAddonIDs)
	if max(len(recurring), len(onetime)) > 10 {
		return nil, refuse("binding addon too much, should <= 10")
	}
	p.BindingAddonIDs, p.BindingOnetimeAddonIDs = validate.JoinIDs(recurring), validate.JoinIDs(onetime)
	p.shelf, p.modified = 0, a.now()
	return &gen.PlanAddonsBindingResult{Plan: &p.Plan}, nil
}

// plansByID is in order of id, and leaves out repeats and unknown ids, as the server's query does.
func (a *Account) plansByID(ids []int64) []*plan {
	var plans []*plan
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		if p := a.plan(id); p != nil {
			plans = append(plans, p)
		}
	}
	return plans
}

func splitIDs(text string) []int64 {
	var ids []int64
	for part := range strings.SplitSeq(text, ",") {
		if id, err := strconv.ParseInt(part, 10, 64); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}
