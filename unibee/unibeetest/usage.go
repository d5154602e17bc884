package unibeetest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

type usageEvent = unibee.UsageEventDetail

// meter names the running usage of one metric on one subscription.
type meter struct {
	subscriptionID string
	metricID       int64
}

// sampleEmail is the default that the server gives an event with no email, which hides externalUserId.
const sampleEmail = "account@unibee.dev"

func (a *account) recordUsage(req unibee.RecordUsageRequest) (*gen.MetricEventNewResult, error) {
	u, m := a.user(req.UserID, cmp.Or(req.Email, sampleEmail), ""), a.metricByCode(req.MetricCode)
	if u == nil {
		return nil, byBuild(a, masked(codeUncoded), refuse("user not found, should provides one of three options, UserId, ExternalUserId, or Email"))
	}
	s := a.latest(u.ID, req.ProductID, inForce...)
	if err := cmp.Or(unless(m != nil, "metric not found"), unless(s != nil, "%s", byBuild(a, "user has no active subscription", "The user should subscribe the plan bind metric(code:"+req.MetricCode+") first"))); err != nil {
		return nil, err
	}
	event, err := readEvent(m, &req)
	if err != nil {
		return nil, err
	}

	id := meter{s.SubscriptionID, m.ID}
	before, value, limit := a.meters[id], event.AggregationPropertyInt, a.limit(s, m).TotalLimit
	var after, weighed int64
	switch m.AggregationType {
	case unibee.AggregateLatest:
		after, weighed = value, value
	case unibee.AggregateMax:
		after, weighed = max(before, value), value
	default:
		after, weighed = before+value, before+value
	}
	// The limit is checked first, so the repeat of an event that was counted can be refused for it.
	key := fmt.Sprint(u.ID, m.ID, " ", fold(cmp.Or(event.AggregationPropertyString, req.ExternalEventID)))
	err = cmp.Or(
		unless(m.Type != unibee.MetricLimited || limit == 0 || weighed <= limit, "metric limit reached, current used: %d, limit: %d", before, limit),
		unless(!a.counted[key], "same event with externalEventId or uniqueProperty exist"),
	)
	if err != nil {
		return nil, err
	}
	a.meters[id], a.counted[key] = after, true

	event.ID, event.MerchantID, event.CreateTime, event.ExternalEventID = a.nextID("usage"), merchantID, a.now(), req.ExternalEventID
	event.UserID, event.User, event.MetricID, event.Metric, event.MetricLimit, event.Used = u.ID, u, m.ID, m, limit, after
	event.SubscriptionIDs, event.SubscriptionPeriodStart, event.SubscriptionPeriodEnd = s.SubscriptionID, s.CurrentPeriodStart, s.CurrentPeriodEnd
	if m.Type == unibee.MetricLimited {
		event.ChargeStatus = unibee.UsageCharged
	}
	p := a.plan(s.PlanID)
	event.EventCharge = cost(p, m.ID, after)
	event.EventCharge.ChargeAmount = event.EventCharge.TotalChargeAmount - cost(p, m.ID, before).TotalChargeAmount
	a.usage = append(a.usage, event)
	return &gen.MetricEventNewResult{MerchantMetricEvent: convert[gen.UsageEvent](event)}, nil
}

// readEvent finds what an event counts for, in its own fields or in its properties.
func readEvent(m *unibee.Metric, req *unibee.RecordUsageRequest) (*usageEvent, error) {
	event := &usageEvent{AggregationPropertyInt: 1}
	properties := req.MetricProperties
	if properties == nil {
		properties = map[string]any{}
	}
	unique := m.AggregationType == unibee.AggregateCountUnique
	if unique && req.AggregationUniqueID != nil {
		properties[m.AggregationProperty] = *req.AggregationUniqueID
	} else if !unique && m.AggregationType != unibee.AggregateCount && req.AggregationValue != nil {
		properties[m.AggregationProperty] = *req.AggregationValue
	}
	if len(properties) > 0 {
		event.AggregationPropertyData = string(*convert[json.RawMessage](properties))
	}

	value, present := properties[m.AggregationProperty]
	switch {
	case m.AggregationType == unibee.AggregateCount:
		return event, nil
	case !present:
		return nil, refuse("property named '%s' not found in metricProperties json", m.AggregationProperty)
	case unique:
		event.AggregationPropertyString, _ = value.(string)
		return event, unless(event.AggregationPropertyString != "", "property named '%s' is not string type", m.AggregationProperty)
	}
	var number json.Number // from a number, or from a string that holds one
	err := recode(value, &number)
	if err == nil {
		event.AggregationPropertyInt, err = number.Int64()
	}
	return event, unless(err == nil, "property named '%s' is not Number type", m.AggregationProperty)
}

// limit adds up the limits of a subscription's plan and add-ons. A TotalLimit of 0 is no limit.
func (a *account) limit(s *subscription, m *unibee.Metric) *unibee.UsageLimit {
	total := &unibee.UsageLimit{
		MerchantID: merchantID, UserID: s.UserID, MetricID: m.ID, Code: m.Code, MetricName: m.MetricName,
		Type: m.Type, AggregationType: m.AggregationType, AggregationProperty: m.AggregationProperty,
	}
	for _, item := range append([]unibee.AddonQuantity{{AddonPlanID: s.PlanID}}, s.ordered...) {
		for _, limit := range a.limitsOf(a.plan(item.AddonPlanID)) {
			if limit.MetricID == m.ID {
				total.TotalLimit += limit.MetricLimit
				total.PlanLimits = append(total.PlanLimits, limit)
			}
		}
	}
	return total
}

// cost prices a period's usage of a metric on a plan.
func cost(p *plan, metricID, used int64) *unibee.UsageEventCharge {
	c := &unibee.UsageEventCharge{PlanID: p.ID, Currency: p.Currency, CurrentValue: used}
	for _, charge := range slices.Concat(p.MetricMeteredCharge, p.MetricRecurringCharge) {
		if charge.MetricID == metricID {
			c.ChargePricing = &charge
		}
	}
	if c.ChargePricing == nil || used <= 0 {
		return c
	}
	if c.ChargePricing.ChargeType == unibee.ChargeStandard {
		c.UnitAmount = c.ChargePricing.StandardAmount
		c.TotalChargeAmount = max(used-c.ChargePricing.StandardStartValue, 0) * c.UnitAmount
		return c
	}
	var priced int64
	for _, tier := range c.ChargePricing.GraduatedAmounts {
		upTo := used
		if tier.EndValue >= 0 {
			upTo = min(used, tier.EndValue)
		}
		c.TotalChargeAmount += tier.FlatAmount + (upTo-priced)*tier.PerAmount
		c.UnitAmount, c.GraduatedStep, priced = tier.PerAmount, &tier, upTo
		if priced == used {
			break
		}
	}
	c.TotalChargeAmount = max(c.TotalChargeAmount, 0) // a last tier that ends at 0 instead of -1 subtracts
	return c
}

func (a *account) userUsage(u *unibee.User, productID int64) *unibee.UserUsage {
	usage := &unibee.UserUsage{User: u}
	s := a.latest(u.ID, productID, inForce...)
	if s == nil {
		return usage
	}
	p := a.plan(s.PlanID)
	usage.IsPaid, usage.Subscription, usage.Plan, usage.Product, usage.Addons = true, &s.Subscription, &p.Plan, a.productOf(p), s.addons
	for _, each := range a.metrics {
		m := &each.Metric
		used := a.meters[meter{s.SubscriptionID, m.ID}]
		if limit := a.limit(s, m); limit.TotalLimit > 0 {
			usage.LimitStats = append(usage.LimitStats, unibee.UsageLimitStat{MetricLimit: limit, CurrentUsedValue: used})
		}
		c := cost(p, m.ID, used)
		stat := unibee.UsageChargeStat{
			MetricID: m.ID, Metric: m, CurrentUsedValue: used,
			ChargePricing: c.ChargePricing, GraduatedStep: c.GraduatedStep, TotalChargeAmount: c.TotalChargeAmount,
		}
		if c.ChargePricing != nil && m.Type == unibee.MetricRecurring {
			usage.RecurringChargeStats = append(usage.RecurringChargeStats, stat)
		} else if c.ChargePricing != nil {
			usage.MeteredChargeStats = append(usage.MeteredChargeStats, stat)
		}
	}
	return usage
}

func (a *account) getUsage(req unibee.UserUsageParams) (*gen.MetricUserMetricResult, error) {
	u := a.user(req.UserID, valueOf(req.Email), req.ExternalUserID)
	if u == nil {
		return nil, refuse("user not found")
	}
	return &gen.MetricUserMetricResult{UserMetric: a.userUsage(u, req.ProductID)}, nil
}

func (a *account) listUsage(req unibee.ListUsageParams) (*gen.MetricEventListResult, error) {
	// Like v1.8.0, this compares userIds with the id of the event.
	events := filter(a.usage, func(e *usageEvent) bool { return among(req.UserIDs, e.ID) && among(req.MetricIDs, e.MetricID) })
	slices.SortStableFunc(events, func(a, b *usageEvent) int {
		return cmp.Or(cmp.Compare(b.CreateTime, a.CreateTime), cmp.Compare(a.ChargeStatus, b.ChargeStatus))
	})
	items, total := pageOf(events, req.Page, req.Count, itself)
	return &gen.MetricEventListResult{Events: items, Total: total}, nil
}
