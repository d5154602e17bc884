package unibee

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// These checks read from the account what the rules of package validate need to know.

func (s *PlanService) checkNew(ctx context.Context, req *CreatePlanRequest, opts []Option) error {
	if err := validate.NewPlan(req); err != nil {
		return err
	}
	plan := &Plan{Type: req.Type, IntervalUnit: req.IntervalUnit, IntervalCount: req.IntervalCount}
	if err := s.checkAddons(ctx, plan, slices.Concat(req.AddonIDs, req.OnetimeAddonIDs), opts); err != nil {
		return err
	}
	if err := s.checkPriced(ctx, req.MetricMeteredCharge, req.MetricRecurringCharge, opts); err != nil {
		return err
	}
	return s.client.ids.CheckPlan(ctx, req.ExternalPlanID, opts)
}

func (s *PlanService) checkEdit(ctx context.Context, req *EditPlanRequest, opts []Option) error {
	if err := validate.PlanEdit(req); err != nil {
		return err
	}
	if err := s.checkEditFitsPlan(ctx, req, opts); err != nil {
		return err
	}
	if err := s.checkPriced(ctx, req.MetricMeteredCharge, req.MetricRecurringCharge, opts); err != nil {
		return err
	}
	return s.client.ids.CheckPlan(ctx, optional.Value(req.ExternalPlanID), opts)
}

// checkEditFitsPlan reads the plan only if the edit has add-ons, or a unit without a count.
func (s *PlanService) checkEditFitsPlan(ctx context.Context, req *EditPlanRequest, opts []Option) error {
	addonIDs := slices.Concat(req.AddonIDs, req.OnetimeAddonIDs)
	keepsCount := req.IntervalUnit != nil && req.IntervalCount == nil
	if len(addonIDs) == 0 && !keepsCount {
		return nil
	}
	plan, err := lookup.Find(ctx, s.lookUp, req.PlanID, opts)
	if plan == nil {
		return err
	}
	if req.IntervalUnit != nil && plan.Status != PlanActive { // else the server refuses the edit
		plan.IntervalUnit = *req.IntervalUnit
		if req.IntervalCount != nil {
			plan.IntervalCount = max(*req.IntervalCount, 1)
		} else if err := validate.KeptIntervalCount(plan); err != nil {
			return err
		}
	}
	return s.checkAddons(ctx, plan, addonIDs, opts)
}

// checkBinding leaves all but unknown ids to the server, which compares intervals here.
func (s *PlanService) checkBinding(ctx context.Context, req *BindAddonsRequest, opts []Option) error {
	if req.Action == BindRemove {
		return nil
	}
	// The server insists on both lists, so a 0 is the only way to name none of one kind.
	ids := slices.DeleteFunc(slices.Concat(req.AddonIDs, req.OnetimeAddonIDs), func(id int64) bool { return id <= 0 })
	return s.checkAddons(ctx, nil, ids, opts)
}

// checkAddons refuses add-ons that do not exist, or that do not suit the plan, which may be nil.
func (s *PlanService) checkAddons(ctx context.Context, plan *Plan, ids []int64, opts []Option) error {
	var faults validate.Faults
	for _, id := range ids {
		addon, err := lookup.Read(ctx, s.lookUp, id, opts)
		if errors.Is(err, ErrNotFound) {
			return validate.Errorf("there is no add-on %d; write the ID of an active add-on", id)
		}
		if err != nil {
			return err
		}
		if addon != nil && plan != nil {
			faults.Addon(fmt.Sprint("the add-on ", id), addon, plan)
		}
	}
	return faults.Err()
}

// lookUp returns a plan, or nil if a test double answers with something else.
func (s *PlanService) lookUp(ctx context.Context, id int64, opts ...Option) (*Plan, error) {
	res, err := s.client.API.PlanDetail(ctx, gen.PlanDetailRequest{PlanID: id}, opts...)
	if res == nil || res.Plan == nil {
		return nil, err
	}
	if plan := res.Plan.Plan; plan != nil && plan.ID == id {
		return plan, nil
	}
	return nil, nil //nolint:nilnil // a fixture, which is of another plan
}

// checkPriced reads the metrics only if there are prices for usage.
func (s *PlanService) checkPriced(ctx context.Context, metered, recurring []PlanCharge, opts []Option) error {
	if len(metered)+len(recurring) == 0 {
		return nil
	}
	opts, listed := lookup.Listing(opts, "merchantMetrics")
	metrics, err := lookup.All(ctx, s.client.Metrics.All, ListMetricsParams{}, opts)
	if err != nil || !listed() {
		return err
	}
	return validate.PricedMetrics(metered, recurring, metrics)
}
