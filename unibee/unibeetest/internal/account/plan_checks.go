package account

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

// gasPayers is searched as text, as on the real server, so any part of it passes.
const gasPayers = "merchant|user"

func lower(unit unibee.IntervalUnit) unibee.IntervalUnit {
	return unibee.IntervalUnit(strings.ToLower(string(unit)))
}

func (a *Account) checkNewPlan(req *unibee.CreatePlanRequest) error {
	var interval error
	if req.Type != unibee.PlanOnetime {
		interval = cmp.Or(checkInterval(req.IntervalUnit, req.IntervalCount), unless(req.IntervalCount > 0, "IntervalCount should > 0"))
	}
	hasTrial := req.TrialAmount != 0 || req.TrialDurationTime != 0 || req.TrialDemand != ""
	noTrials := req.Type == unibee.PlanAddon || (a.build.NoTrialOnOnetimePlans && req.Type == unibee.PlanOnetime)
	return cmp.Or(
		unless(req.Amount >= 0, "amount value should >= 0"),
		unless(supported(req.Currency), "currency not support"),
		checkCurrencies(req.MultiCurrencies),
		a.checkProduct(req.ProductID),
		unless(a.planByExternalID(req.ExternalPlanID) == nil, "Same ExternalPlanId Exist"),
		unless(strings.Contains(gasPayers, string(req.GasPayer)), "gasPayer should one of merchant|user"),
		a.checkExtras(req.Type, hasTrial && noTrials, req.MetricMeteredCharge, req.MetricRecurringCharge),
		a.checkLimits(req.MetricLimits, "metric"),
		unless(req.Type >= unibee.PlanMain && req.Type <= unibee.PlanOnetime, "type should be 1|2｜3"),
		interval,
		a.checkAddons(req.AddonIDs, req.OnetimeAddonIDs, req.Currency, req.ProductID),
		checkCharges("Metered", req.MetricMeteredCharge),
		checkCharges("Recurring", req.MetricRecurringCharge),
		checkTrialDemand(req.TrialDemand),
	)
}

func (a *Account) checkPlanEdit(p *plan, req *unibee.EditPlanRequest) error {
	var interval error
	if p.Type != unibee.PlanOnetime && req.IntervalUnit != nil {
		interval = checkInterval(*req.IntervalUnit, optional.Value(req.IntervalCount))
	} else if p.Type != unibee.PlanOnetime {
		interval = unless(req.IntervalCount == nil, "IntervalCount can not edit without IntervalUnit")
	}
	draft, currency := p.Status != unibee.PlanActive, optional.Value(req.Currency)
	holder := a.planByExternalID(optional.Value(req.ExternalPlanID))
	hasTrial := req.TrialAmount != nil || req.TrialDurationTime != nil || req.TrialDemand != nil
	if a.build.EditAcceptsEmptyTrial {
		hasTrial = optional.Value(req.TrialAmount) != 0 || optional.Value(req.TrialDurationTime) != 0 || optional.Value(req.TrialDemand) != ""
	}
	return cmp.Or(
		a.checkProduct(optional.Value(req.ProductID)),
		unless(holder == nil || *req.ExternalPlanID == p.ExternalPlanID, "Same ExternalPlanId Exist"),
		unless(draft || req.Amount == nil, "Amount is not editable as plan is active"),
		unless(draft || req.Currency == nil, "Currency is not editable as plan is active"),
		unless(draft || req.IntervalUnit == nil, "IntervalUint is not editable as plan is active"),
		unless(draft || req.IntervalCount == nil, "IntervalCount is not editable as plan is active"),
		unless(optional.Value(req.Amount) >= 0, "Amount value should >= 0"),
		unless(currency == "" || supported(currency), "Currency not support"),
		interval,
		a.checkExtras(p.Type, hasTrial && p.Type == unibee.PlanAddon, req.MetricMeteredCharge, req.MetricRecurringCharge),
		unless(req.PlanName == nil || *req.PlanName != "", "Plan name should not blank"),
		unless(strings.Contains(gasPayers, string(optional.Value(req.GasPayer))), "GasPayer should one of merchant|user"),
		a.checkLimits(req.MetricLimits, "Metric"),
		a.checkAddons(req.AddonIDs, req.OnetimeAddonIDs, cmp.Or(currency, p.Currency), p.ProductID),
		checkCharges("Metered", req.MetricMeteredCharge),
		checkCharges("Recurring", req.MetricRecurringCharge),
		checkCurrencies(req.MultiCurrencies),
		checkTrialDemand(optional.Value(req.TrialDemand)),
	)
}

func (a *Account) checkBinding(p *plan, req *unibee.BindAddonsRequest) error {
	if p == nil {
		return planNotFound(req.PlanID)
	}
	err := cmp.Or(
		unless(req.Action >= unibee.BindReplace && req.Action <= unibee.BindRemove, "action should 0-2"),
		unless(p.Type == unibee.PlanMain, "plan not type main, id:%d", p.ID),
		a.checkAddons(req.AddonIDs, req.OnetimeAddonIDs, p.Currency, p.ProductID),
	)
	for _, addon := range a.plansByID(req.AddonIDs) {
		err = cmp.Or(err, unless(sameInterval(addon, p), "addon not match plan's recycle interval, id:%d", addon.ID))
	}
	return err
}

func sameInterval(a, b *plan) bool {
	return a.IntervalUnit == b.IntervalUnit && a.IntervalCount == b.IntervalCount
}

func (a *Account) checkProduct(id int64) error {
	p := a.product(id)
	return unless(id <= 0 || (p != nil && p.Status == unibee.ProductActive), "product not found or product not activate")
}

func checkInterval(unit unibee.IntervalUnit, count int64) error {
	unit = lower(unit)
	most, known := validate.MaxIntervalCount[unit]
	return cmp.Or(
		unless(known, "IntervalUnit Error， must one of day｜month｜year｜week\""),
		unless(count <= most, "IntervalCount Must Lower Then %d While IntervalUnit is %s", max(most, 2), unit),
	)
}

func (a *Account) checkExtras(kind unibee.PlanType, forbiddenTrial bool, metered, recurring []unibee.PlanCharge) error {
	return cmp.Or(
		unless(!forbiddenTrial, "%s", a.build.Says.NoTrial),
		unless(kind == unibee.PlanMain || len(metered) == 0, "Metric metered charge not available for addon"),
		unless(kind == unibee.PlanMain || len(recurring) == 0, "Metric recurring charge not available for addon"),
	)
}

func checkTrialDemand(demand unibee.TrialDemand) error {
	return unless(demand == "" || demand == unibee.TrialNeedsPaymentMethod, "Demand of trial should be paymentMethod or not")
}

func checkCurrencies(currencies []unibee.PlanMultiCurrency) (err error) {
	for _, c := range currencies {
		err = cmp.Or(err,
			unless(!c.AutoExchange, "Multi currencies auto exchange need setup ExchangeApi first"),
			unless(supported(c.Currency), "Invalid Currency:%s", c.Currency),
		)
	}
	return err
}

// checkLimits takes the first word of its messages, which an edit capitalises.
func (a *Account) checkLimits(limits []unibee.PlanLimit, noun string) (err error) {
	for _, limit := range limits {
		metric := a.metric(limit.MetricID)
		err = cmp.Or(err,
			unless(limit.MetricID != 0, "The MetricId field is required"),
			unless(limit.MetricLimit != 0, "The MetricLimit field is required"),
			unless(metric != nil, "%s not found", noun),
			unless(optional.Value(metric).Type == unibee.MetricLimited, "%s type invalid", noun),
		)
	}
	return err
}

func (a *Account) checkAddons(recurring, onetime []int64, currency string, productID int64) (err error) {
	check := func(ids []int64, kind unibee.PlanType, name string) {
		for _, addon := range a.plansByID(ids) {
			err = cmp.Or(err,
				unless(addon.Type == kind, "plan not %s addon type, id:%d", name, addon.ID),
				unless(addon.Status == unibee.PlanActive, "addon not published status, id:%d", addon.ID),
				unless(addon.Currency == currency, "addon currency not match plan's currency, id:%d", addon.ID),
				unless(addon.ProductID == productID, "addon product not match plan's product, id:%d", addon.ID),
			)
		}
	}
	check(recurring, unibee.PlanAddon, "recurring")
	check(onetime, unibee.PlanOnetime, "onetime")
	return err
}

func checkCharges(kind string, charges []unibee.PlanCharge) (err error) {
	require := func(ok bool, fault string) {
		err = cmp.Or(err, unless(ok, "Usage-based %s charges validation failed; %s", kind, fault))
	}
	for _, charge := range charges {
		require(charge.MetricID != 0, "metric id should not less than 0")
		if charge.ChargeType == unibee.ChargeStandard {
			require(charge.StandardAmount >= 0, "standard amount should not be negative")
			require(charge.StandardStartValue >= 0, "standard start value should not be negative")
			continue
		}
		require(charge.ChargeType == unibee.ChargeGraduated, "charge type should be one of 0-standard pricing, 1-graduated pricing")
		var end int64
		for _, tier := range charge.GraduatedAmounts {
			require(tier.EndValue <= 0 || tier.EndValue > end, "end value should be greater than last end value")
			require(tier.PerAmount >= 0, "per amount should not be negative")
			require(tier.FlatAmount >= 0, "flat amount should not be negative")
			end = tier.EndValue
		}
		require(end <= 0, "The last EndValue should the infinity value")
	}
	return err
}
