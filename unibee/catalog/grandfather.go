package catalog

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// grandfatheredKeys returns the keys whose older versions stay active: those of the plans with Grandfather, and of
// their add-ons. A subscriber can hold any version of an add-on, because a main plan switches to a new one in place.
func (a *account) grandfatheredKeys(plans []Plan) map[string]bool {
	keys := map[string]bool{}
	for _, want := range plans {
		if !want.Grandfather || want.Retired {
			continue
		}
		keys[want.Key] = true
		for _, key := range want.Addons {
			keys[key] = true
		}
		for _, version := range a.versions[want.Key] {
			if !renews(version.Plan) || !a.isSuperseded(version, want) {
				continue
			}
			for _, id := range slices.Concat(version.AddonIDs, version.OnetimeAddonIDs) {
				keys[KeyOf(a.plans[id])] = true
			}
		}
	}
	return keys
}

// isSuperseded reports whether a version is an older one, or is about to become one.
func (a *account) isSuperseded(version unibee.PlanDetail, want Plan) bool {
	want.Product = a.productName(want.Product)
	return isOlder(version.Plan) || archived(version.Plan) || len(termsDiff(a.declaration(version), want)) > 0
}

// renews reports whether a version can have subscribers whose subscriptions renew.
func renews(plan *unibee.Plan) bool {
	return plan.Status == unibee.PlanActive || plan.Status == unibee.PlanSoftArchived
}

// staysActive reports whether a version that is not the present one is to be active and unpublished, instead of archived.
func (a *account) staysActive(plan *unibee.Plan) bool {
	return a.grandfathered[KeyOf(plan)] && renews(plan)
}

// isClosed reports whether a version that is not the present one is already off sale in the way that the catalog wants.
func (a *account) isClosed(plan *unibee.Plan) bool {
	if a.staysActive(plan) {
		return plan.Status == unibee.PlanActive && plan.PublishStatus != unibee.PlanPublished
	}
	return archived(plan)
}

// keepActive leaves a version active and unpublished. The server cannot unpublish a plan while it is archived.
func (a *account) keepActive(ctx context.Context, plan *unibee.Plan) error {
	if plan.Status != unibee.PlanActive {
		if err := a.client.Plans.Activate(ctx, plan.ID); err != nil {
			return err
		}
	}
	if plan.PublishStatus != unibee.PlanPublished {
		return nil
	}
	return a.client.Plans.Unpublish(ctx, plan.ID)
}

// restored describes the archived versions that become active again.
func (a *account) restored(others []unibee.PlanDetail) (details []string) {
	for _, other := range others {
		if a.staysActive(other.Plan) && archived(other.Plan) {
			details = append(details, fmt.Sprintf("restore plan %d, unpublished", other.Plan.ID))
		}
	}
	return details
}

// stranded warns of the subscribers who cannot change their subscription once a version is archived.
// The server cannot list the subscribers of an add-on, so for an add-on it looks at those of its main plans.
func (a *account) stranded(ctx context.Context, old *unibee.Plan) (w warnings, err error) {
	planIDs, who := []int64{old.ID}, "of"
	if old.Type == unibee.PlanAddon {
		planIDs, who = a.offeredBy[old.ID], "who have the add-on"
	}
	if old.Type == unibee.PlanOnetime || len(planIDs) == 0 {
		return nil, nil
	}
	page, err := a.client.Subscriptions.List(ctx, unibee.ListSubscriptionsParams{
		PlanIDs: planIDs, Status: []unibee.SubscriptionStatus{unibee.SubscriptionActive, unibee.SubscriptionIncomplete}, Count: 1,
	})
	if err != nil {
		return nil, err
	}
	w.add(len(page.Items) > 0, "subscribers %s plan %d cannot change their seats at their own price once it is archived; set Grandfather to keep it active", who, old.ID)
	return w, nil
}
