package edit

import (
	"encoding/json"
	"fmt"
	"maps"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/validate"
)

// basket is the plan, seats and add-ons of a subscription.
type basket struct {
	planID, quantity int64
	addons           []gen.AddonQuantity
}

// basketOf makes a basket from the server's fields, in which the add-ons are a JSON text.
func basketOf(planID, quantity int64, addonData string) (basket, error) {
	b := basket{planID: planID, quantity: max(quantity, 1)}
	if addonData == "" {
		return b, nil
	}
	if err := json.Unmarshal([]byte(addonData), &b.addons); err != nil {
		return b, fmt.Errorf("unibee: reading the subscription's add-ons: %w", err)
	}
	return b, nil
}

// with returns the basket with the parts that the request sets replaced.
func (b basket) with(req Request) basket {
	if req.PlanID != nil {
		b.planID = *req.PlanID
	}
	if req.Quantity != nil {
		b.quantity = *req.Quantity
	}
	if req.Addons != nil {
		b.addons = req.Addons
	}
	return b
}

func (b basket) equal(other basket) bool {
	return b.planID == other.planID && b.quantity == other.quantity && b.sameAddons(other)
}

func (b basket) sameAddons(other basket) bool {
	return maps.Equal(b.addonCounts(), other.addonCounts())
}

func (b basket) addonCounts() map[int64]int64 {
	counts := map[int64]int64{}
	for _, addon := range b.addons {
		counts[addon.AddonPlanID] += addon.Quantity
	}
	return counts
}

// namesBasket reports whether the request sets the plan, seats or add-ons, even to their present values.
func (r Request) namesBasket() bool { return r.PlanID != nil || r.Quantity != nil || r.Addons != nil }

// checkScheduled refuses an edit that would drop part of a scheduled change without naming it.
// The server keeps only one pending change, so a new change replaces the scheduled change whole.
func (j *job) checkScheduled() error {
	pending := j.detail.UnfinishedSubscriptionPendingUpdate
	if pending == nil || pending.EffectImmediate != 0 || !j.req.namesBasket() {
		return nil
	}
	scheduled, err := basketOf(pending.UpdatePlanID, pending.UpdateQuantity, pending.UpdateAddonData)
	if err != nil {
		return err
	}
	const advice = "is scheduled for the next period, and this edit would replace it; set %s too, to the present or the scheduled value"
	switch {
	case j.req.PlanID == nil && scheduled.planID != j.from.planID:
		return validate.Errorf("a change to plan %d "+advice, scheduled.planID, "PlanID")
	case j.req.Quantity == nil && scheduled.quantity != j.from.quantity:
		return validate.Errorf("a change to a quantity of %d "+advice, scheduled.quantity, "Quantity")
	case j.req.Addons == nil && !scheduled.sameAddons(j.from):
		return validate.Errorf("a change of add-ons "+advice, "Addons")
	}
	return nil
}
