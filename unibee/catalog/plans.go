package catalog

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// planSteps takes the plans with add-ons first, so that a main plan knows which versions it is to have.
func (a *account) planSteps(ctx context.Context, plans []Plan) (steps []step, err error) {
	for key := range a.versions {
		if _, declared := a.wantPlans[key]; !declared {
			a.present[key] = a.holder(key, key)
		}
	}
	a.grandfathered = a.grandfatheredKeys(plans)
	for _, want := range plans {
		want.Product = a.productName(want.Product)
		keep, err := a.findPresent(ctx, want)
		if err != nil {
			return nil, err
		}
		from := cmp.Or(keep, a.predecessor(want.Key))
		if s, needed := a.planStep(want, keep, from); needed {
			if s.Warnings, err = a.warnings(ctx, want, from); err != nil {
				return nil, err
			}
			steps = append(steps, s)
		}
	}
	return steps, nil
}

// findPresent returns and records the version that is to stay, or nil if there is none.
func (a *account) findPresent(ctx context.Context, want Plan) (*unibee.PlanDetail, error) {
	var keep *unibee.PlanDetail
	if !want.Retired {
		keep = a.choose(want)
	}
	needsNextID := !want.Retired && keep == nil && a.holder(want.Key, want.Key) != nil
	if needsNextID { // which a deleted draft may hold
		if err := a.lookUp(ctx, want.Key, want.Key+nextSuffix); err != nil {
			return nil, err
		}
		keep = a.choose(want)
	}
	if keep != nil {
		a.present[want.Key] = keep.Plan
	}
	return keep, nil
}

// choose returns the version that is to stay, or nil if one has to be made. An older version never goes on sale again.
// Among equals the oldest wins, so that deploys which race make the same choice.
func (a *account) choose(want Plan) *unibee.PlanDetail {
	var best *unibee.PlanDetail
	bestRank := 0
	for _, version := range a.versions[want.Key] {
		keptForSubscribers := a.staysActive(version.Plan) && isOlder(version.Plan) && a.holder(want.Key, want.Key) != nil
		if archived(version.Plan) || keptForSubscribers {
			continue
		}
		have, rank := a.declaration(version), 0
		switch same := len(termsDiff(have, want)) == 0; {
		case same && !isOlder(version.Plan):
			rank = 3
		case same:
			rank = 2
		case version.Plan.Status == unibee.PlanEditing && have.Type == want.Type && have.Product == want.Product:
			rank = 1 // nobody has subscribed to a draft, so its terms can change
		}
		if rank > bestRank {
			best, bestRank = &version, rank
		}
	}
	return best
}

// others returns the versions of a key, other than the present one, that are still open or hold its name.
func (a *account) others(want Plan) (others []unibee.PlanDetail) {
	for _, version := range a.versions[want.Key] {
		p := version.Plan
		inTheWay := !want.Retired && !isOlder(p)
		if p != a.present[want.Key] && (!a.isClosed(p) || inTheWay) {
			others = append(others, version)
		}
	}
	return others
}

// predecessor returns the version that a new one follows: the one on sale, or else the last that was. It is nil for a new key.
func (a *account) predecessor(key string) (last *unibee.PlanDetail) {
	var active *unibee.PlanDetail
	for _, version := range a.versions[key] {
		p := version.Plan
		if p.Status == unibee.PlanActive && (active == nil || isOlder(active.Plan)) {
			active = &version
		}
		if archived(p) && (last == nil || last.Plan.ExternalPlanID != key) {
			last = &version
		}
	}
	return cmp.Or(active, last)
}

// planStep works out the way to want. Keep is the version that stays, and from is that or else its predecessor. Both may be nil.
func (a *account) planStep(want Plan, keep, from *unibee.PlanDetail) (s step, needed bool) {
	s.Change = Change{Action: Update, Kind: "plan", Name: want.Key}
	others := a.others(want)
	for _, other := range others {
		s.from.others = append(s.from.others, other.Plan.ID)
	}

	switch {
	case want.Retired:
		s.Action = Retire
		s.finish = func(ctx context.Context) error { return a.close(ctx, others) } // once main plans have let go of it
		return s, len(others) > 0
	case keep != nil:
		have := a.declaration(*keep)
		s.Details = slices.Concat(termsDiff(have, want), restDiff(have, want), featuresDiff(keep.Plan, want))
		s.from.id = keep.Plan.ID
		s.from.todo = todo{
			edit: len(s.Details) > 0, activate: keep.Plan.Status != unibee.PlanActive,
			takeKey: keep.Plan.ExternalPlanID != want.Key, publish: have.Published != want.Published,
		}
		s.Details = slices.Concat(s.Details, publishedDiff(have, want), a.unfinished(want.Key, keep.Plan, others))
	case from != nil && from.Plan.Status == unibee.PlanActive:
		have := a.declaration(*from)
		s.Action, s.Details = Replace, slices.Concat(termsDiff(have, want), restDiff(have, want), featuresDiff(from.Plan, want), publishedDiff(have, want))
	default:
		s.Action, s.Details = Create, []string{money(want.Amount, want.Currency) + " " + every(want)}
	}
	s.Details = append(s.Details, a.restored(others)...)

	s.run = func(ctx context.Context) error {
		var plan *unibee.Plan
		var err error
		switch {
		case keep == nil:
			plan, err = a.create(ctx, want, from, others)
		case s.from.todo.edit: // before activating, which would bring back any archived add-on that is still bound
			plan, err = a.edit(ctx, want, keep.Plan)
		default:
			plan = keep.Plan
		}
		if err != nil {
			return err
		}
		if err := a.open(ctx, want, plan, others); err != nil || want.Type != unibee.PlanMain {
			return err
		}
		return a.close(ctx, others)
	}
	if want.Type != unibee.PlanMain { // an add-on stays on sale until its main plans have the new one
		s.finish = func(ctx context.Context) error { return a.close(ctx, others) }
	}
	return s, len(s.Details) > 0
}

func every(p Plan) string {
	if p.Type == unibee.PlanOnetime || p.IntervalUnit == unibee.Forever {
		return interval(p)
	}
	return "every " + interval(p)
}

func publishedDiff(have, want Plan) []string {
	switch {
	case have.Published == want.Published:
		return nil
	case want.Published:
		return []string{"publish"}
	}
	return []string{"unpublish"}
}

// unfinished says what is left to do after an Apply that was cut short, or a race.
func (a *account) unfinished(key string, keep *unibee.Plan, others []unibee.PlanDetail) (details []string) {
	if keep.Status != unibee.PlanActive {
		details = append(details, fmt.Sprint("activate plan ", keep.ID))
	}
	if keep.ExternalPlanID != key {
		details = append(details, fmt.Sprint("move the key to plan ", keep.ID))
	}
	for _, other := range others {
		switch p := other.Plan; {
		case a.staysActive(p) && archived(p): // see restored
		case a.staysActive(p) && isOlder(p):
			details = append(details, fmt.Sprint("unpublish plan ", p.ID))
		case a.staysActive(p), archived(p):
			details = append(details, fmt.Sprint("mark plan ", p.ID, " as an older version"))
		case p.Status == unibee.PlanEditing:
			details = append(details, fmt.Sprint("delete the draft ", p.ID))
		default:
			details = append(details, fmt.Sprint("archive plan ", p.ID))
		}
	}
	return details
}
