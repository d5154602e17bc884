package account

import (
	"cmp"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

const limitCacheLife = 24 * 60 * 60

// limitsOf returns a plan's limits from the server's cache, which can be a day old.
func (a *Account) limitsOf(p *plan) []unibee.PlanLimitDetail {
	if a.now() >= p.cachedAt+limitCacheLife {
		p.cachedLimits = nil
		a.cacheLimits(p)
	}
	return p.cachedLimits
}

// cacheLimits never caches an empty list, so a plan's last limit outlives its deletion.
func (a *Account) cacheLimits(p *plan) {
	if len(p.limits) == 0 {
		return
	}
	p.cachedLimits, p.cachedAt = slices.Clone(p.limits), a.now()
	for i, limit := range p.limits {
		if m := a.metric(limit.MetricID); m != nil {
			p.cachedLimits[i].Metric = new(*m)
		}
	}
}

// setLimits replaces a plan's limits, unless there are no new ones.
func (a *Account) setLimits(p *plan, limits []unibee.PlanLimit) {
	if len(limits) == 0 {
		return
	}
	old := p.limits
	p.limits = nil
	for _, limit := range limits {
		if slices.ContainsFunc(p.limits, func(l unibee.PlanLimitDetail) bool { return l.MetricID == limit.MetricID }) {
			continue // of two limits on one metric, the first is enforced
		}
		i := slices.IndexFunc(old, func(l unibee.PlanLimitDetail) bool { return l.MetricID == limit.MetricID })
		if i < 0 {
			a.addLimit(p, limit)
			continue
		}
		if old[i].MetricLimit != limit.MetricLimit {
			old[i].MetricLimit, old[i].GmtModify = limit.MetricLimit, a.now()
		}
		p.limits, old = append(p.limits, old[i]), slices.Delete(old, i, i+1)
	}
	slices.SortFunc(p.limits, func(a, b unibee.PlanLimitDetail) int { return cmp.Compare(a.ID, b.ID) })
	a.cacheLimits(p)
}

func (a *Account) addLimit(p *plan, limit unibee.PlanLimit) {
	p.limits = append(p.limits, unibee.PlanLimitDetail{
		ID: a.nextID("limit"), MerchantID: merchantID, PlanID: p.ID, MetricID: limit.MetricID, MetricLimit: limit.MetricLimit,
		CreateTime: a.now(), GmtModify: a.now(),
	})
}

func (a *Account) createPlanLimit(req gen.MetricPlanLimitNewRequest) (*gen.MetricPlanLimitNewResult, error) {
	m, p := a.metric(req.MetricID), a.plan(req.PlanID)
	err := cmp.Or(
		unless(req.MetricLimit != 0, "invalid MetricLimit"),
		unless(m != nil, "metric not found"),
		unless(optional.Value(m).Type == unibee.MetricLimited, "Metric Not MetricTypeLimitMetered Type"),
		unless(p != nil, "plan not found"),
		unless(!slices.ContainsFunc(optional.Value(p).limits, func(l unibee.PlanLimitDetail) bool { return l.MetricID == req.MetricID }),
			"metric limit already exist"),
	)
	if err != nil {
		return nil, err
	}
	a.addLimit(p, unibee.PlanLimit{MetricID: m.ID, MetricLimit: req.MetricLimit})
	a.cacheLimits(p)
	return &gen.MetricPlanLimitNewResult{MerchantMetricPlanLimit: &p.cachedLimits[len(p.limits)-1]}, nil
}

func (a *Account) planLimit(id int64) (_ *plan, index int, _ error) {
	for _, p := range a.plans {
		if i := slices.IndexFunc(p.limits, func(l unibee.PlanLimitDetail) bool { return l.ID == id }); i >= 0 {
			return p, i, nil
		}
	}
	return nil, 0, refuse("metric limit not found")
}

// editPlanLimit stores the limit and then fails, before it has refreshed the cache.
func (a *Account) editPlanLimit(req gen.MetricPlanLimitEditRequest) error {
	p, i, err := a.planLimit(req.MetricPlanLimitID)
	if err = cmp.Or(unless(req.MetricLimit != 0, "invalid MetricLimit"), err); err != nil {
		return err
	}
	p.limits[i].MetricLimit, p.limits[i].GmtModify = req.MetricLimit, a.now()
	return refuse("invalid planId")
}

func (a *Account) deletePlanLimit(req gen.MetricPlanLimitDeleteRequest) error {
	p, i, err := a.planLimit(req.MetricPlanLimitID)
	if err == nil {
		p.limits = slices.Delete(p.limits, i, i+1)
		a.cacheLimits(p)
	}
	return err
}
