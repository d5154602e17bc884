package catalog

import (
	"cmp"
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// Whole plans are written through Client.API. They have passed the wrapper's rules already, checked against
// what has been read of the account, which Plans.Create and Plans.Edit would read again.

var errNoPlan = fmt.Errorf("the server reported success but returned no plan; %w", unibee.ErrOutcomeUnknown)

// open leaves a key with an active plan. Each write leaves a state from which the next Apply can go on,
// and the old version gives up the key only when the new one is ready to take it.
func (a *account) open(ctx context.Context, want Plan, plan *unibee.Plan, others []unibee.PlanDetail) error {
	plans := a.client.Plans
	if plan.Status != unibee.PlanActive {
		if err := plans.Activate(ctx, plan.ID); err != nil {
			return err
		}
	}
	a.present[want.Key] = plan

	for _, other := range others {
		if err := a.rename(ctx, other.Plan, olderID(want.Key, other.Plan.ID)); err != nil {
			return err
		}
	}
	if err := a.rename(ctx, plan, want.Key); err != nil {
		return err
	}
	switch published := plan.PublishStatus == unibee.PlanPublished; {
	case want.Published && !published:
		return plans.Publish(ctx, plan.ID)
	case !want.Published && published:
		return plans.Unpublish(ctx, plan.ID)
	}
	return nil
}

// create makes a draft, which follows the version from unless that is nil.
func (a *account) create(ctx context.Context, want Plan, from *unibee.PlanDetail, others []unibee.PlanDetail) (*unibee.Plan, error) {
	var old *unibee.Plan
	var taken inheritance
	if from != nil {
		var err error
		old = from.Plan
		if taken, err = a.inherit(ctx, old, want); err != nil {
			return nil, err
		}
		want.ImageURL, want.HomeURL = cmp.Or(want.ImageURL, old.ImageURL), cmp.Or(want.HomeURL, old.HomeURL)
	}
	if metadata := storedMetadata(old, want); len(metadata) > 0 {
		want.Metadata = metadata
	}

	externalID := want.Key
	if a.holder(want.Key, want.Key) != nil {
		externalID += nextSuffix
	}
	for _, other := range others {
		if other.Plan.ExternalPlanID == externalID { // left over from a version that is no longer wanted
			if err := a.rename(ctx, other.Plan, olderID(want.Key, other.Plan.ID)); err != nil {
				return nil, err
			}
		}
	}
	recurring, onetime := a.addonIDs(want)
	res, err := a.client.API.PlanNew(ctx, unibee.CreatePlanRequest{
		ExternalPlanID: externalID, ProductID: a.products[want.Product].ID, Type: want.Type,
		Amount: want.Amount, Currency: want.Currency, IntervalUnit: want.IntervalUnit, IntervalCount: want.IntervalCount,
		MetricMeteredCharge: a.charges(want.MeteredPrices), MetricRecurringCharge: a.charges(want.RecurringPrices),
		PlanName: want.Name, Description: want.Description, InternalName: want.InternalName, ImageURL: want.ImageURL, HomeURL: want.HomeURL,
		Metadata: want.Metadata, AddonIDs: recurring, OnetimeAddonIDs: onetime, MetricLimits: a.limits(want), GasPayer: want.GasPayer,
		TrialDurationTime: want.TrialDurationTime, TrialAmount: want.TrialAmount, TrialDemand: want.TrialDemand, CancelAtTrialEnd: flag(want.CancelAtTrialEnd),
		TagIDs: taken.tagIDs,
	}, taken.fields...)
	if err != nil {
		return nil, err
	}
	if res.Plan == nil {
		return nil, errNoPlan
	}
	if res.Tags != nil && len(*res.Tags) < len(taken.tagIDs) { // by its docs, the hosted service makes the plan even if it fails to tag it
		_, err = a.client.API.PlanBatchTagBind(ctx, gen.PlanBatchTagBindRequest{PlanIDs: []int64{res.Plan.ID}, TagIDs: taken.tagIDs})
	}
	return res.Plan, err
}

// edit brings the version that stays in line with want.
func (a *account) edit(ctx context.Context, want Plan, have *unibee.Plan) (*unibee.Plan, error) {
	res, err := a.client.API.PlanEdit(ctx, a.editRequest(want, have))
	if err != nil {
		return nil, err
	}
	if res.Plan == nil {
		return nil, errNoPlan
	}
	return res.Plan, nil
}

func (a *account) editRequest(want Plan, have *unibee.Plan) unibee.EditPlanRequest {
	req := unibee.EditPlanRequest{
		PlanID: have.ID, PlanName: &want.Name, Description: &want.Description, InternalName: &want.InternalName,
		ImageURL: nilIfEmpty(want.ImageURL), HomeURL: nilIfEmpty(want.HomeURL), Metadata: storedMetadata(have, want), MetricLimits: a.limits(want), GasPayer: &want.GasPayer,
	}
	if want.Type == unibee.PlanMain { // v1.8.0 refuses even an empty trial on an add-on
		req.AddonIDs, req.OnetimeAddonIDs = a.addonIDs(want)
		req.TrialDurationTime, req.TrialAmount, req.TrialDemand = &want.TrialDurationTime, &want.TrialAmount, &want.TrialDemand
		req.CancelAtTrialEnd = new(flag(want.CancelAtTrialEnd))
	}
	// If a race has activated the draft meanwhile, the server refuses all of this.
	if have.Status == unibee.PlanEditing {
		req.Amount, req.Currency = &want.Amount, &want.Currency
		req.MetricMeteredCharge, req.MetricRecurringCharge = a.charges(want.MeteredPrices), a.charges(want.RecurringPrices)
		if want.Type != unibee.PlanOnetime {
			req.IntervalUnit, req.IntervalCount = &want.IntervalUnit, &want.IntervalCount
		}
	}
	return req
}

func (a *account) rename(ctx context.Context, plan *unibee.Plan, externalID string) error {
	if plan.ExternalPlanID == externalID {
		return nil
	}
	_, err := a.client.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, ExternalPlanID: &externalID}, unibee.WithLooseIDs())
	if err == nil {
		plan.ExternalPlanID = externalID
	}
	return err
}

// close takes versions off sale. The server refuses to delete one that has ever been on sale.
func (a *account) close(ctx context.Context, versions []unibee.PlanDetail) (err error) {
	for _, version := range versions {
		switch plan := version.Plan; {
		case plan.Status == unibee.PlanEditing:
			err = a.client.Plans.Delete(ctx, plan.ID)
		case a.staysActive(plan):
			err = a.keepActive(ctx, plan)
		case !archived(plan):
			err = a.client.Plans.Archive(ctx, plan.ID)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// The lists below are empty and not nil, so that an edit clears what is there.

func (a *account) addonIDs(want Plan) (recurring, onetime []int64) {
	recurring, onetime = []int64{}, []int64{}
	for _, key := range want.Addons {
		addon := a.present[key]
		if addon == nil { // the server has not kept it, which Apply reports
			continue
		}
		if addon.Type == unibee.PlanOnetime {
			onetime = append(onetime, addon.ID)
		} else {
			recurring = append(recurring, addon.ID)
		}
	}
	return recurring, onetime
}

func (a *account) limits(want Plan) []unibee.PlanLimit {
	limits := []unibee.PlanLimit{}
	for _, code := range sortedKeys(want.Limits) {
		limits = append(limits, unibee.PlanLimit{MetricID: a.metrics[code].ID, MetricLimit: want.Limits[code]})
	}
	return limits
}

func (a *account) charges(prices map[string]Price) []unibee.PlanCharge {
	charges := []unibee.PlanCharge{}
	for _, code := range sortedKeys(prices) {
		price := prices[code]
		charge := unibee.PlanCharge{MetricID: a.metrics[code].ID, StandardAmount: price.Amount, StandardStartValue: price.Included}
		if len(price.Tiers) > 0 {
			charge.ChargeType, charge.GraduatedAmounts = unibee.ChargeGraduated, price.Tiers
		}
		charges = append(charges, charge)
	}
	return charges
}

func flag(set bool) unibee.Flag {
	if set {
		return unibee.Yes
	}
	return unibee.No
}
