package account

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

type usageEvent struct {
	unibee.UsageEventDetail
	deleted bool
}

// sampleEmail is the default that the server gives an event with no email, which hides externalUserId.
const sampleEmail = "account@unibee.dev"

// chargeFor is the price of a metric in any of the lists, or nil.
func chargeFor(metricID int64, lists ...[]unibee.PlanCharge) (found *unibee.PlanCharge) {
	for _, charge := range slices.Concat(lists...) {
		if charge.MetricID == metricID {
			found = &charge
		}
	}
	return found
}

// meteredOn finds the subscription that an event counts against.
func (a *Account) meteredOn(req *unibee.RecordUsageRequest, m *unibee.Metric) (*subscription, error) {
	u := a.user(req.UserID, cmp.Or(req.Email, sampleEmail), "")
	if u == nil {
		return nil, refuseOrMask(a.build.Says.NoUserForUsage, codeUncoded)
	}
	s := u.latest(req.ProductID, inForce...)
	switch {
	case m == nil:
		return nil, refuse("metric not found")
	case s == nil:
		return nil, refuse("%s", worded(a.build.Says.NotSubscribed, m.Code))
	}
	lacksMetered := m.Type == unibee.MetricMetered && chargeFor(m.ID, s.plan.MetricMeteredCharge) == nil
	lacksRecurring := m.Type == unibee.MetricRecurring && chargeFor(m.ID, s.plan.MetricRecurringCharge) == nil
	unpriced := lacksMetered || lacksRecurring
	return s, unless(!a.build.UsageNeedsPrice || !unpriced, "%s", worded(a.build.Says.NotSubscribed, m.Code))
}

func (a *Account) recordUsage(req unibee.RecordUsageRequest) (*gen.MetricEventNewResult, error) {
	m := a.metricByCode(req.MetricCode)
	s, err := a.meteredOn(&req, m)
	if err != nil {
		return nil, err
	}
	event, err := readEvent(m, &req)
	if err != nil {
		return nil, err
	}

	meter, value := a.meter(s, m), event.AggregationPropertyInt
	limit := optional.Value(find(a.limits(s), func(l *unibee.UsageLimit) bool { return l.MetricID == m.ID })).TotalLimit
	before, after := meter.used, billing.Aggregate(m.AggregationType, meter.used, value)
	weighed := after
	if m.AggregationType == unibee.AggregateMax {
		weighed = value
	}
	// The limit is checked first, so the repeat of an event that was counted can be refused for it.
	key := fmt.Sprint(s.UserID, m.ID, " ", fold(cmp.Or(event.AggregationPropertyString, req.ExternalEventID)))
	err = cmp.Or(
		unless(m.Type != unibee.MetricLimited || limit == 0 || weighed <= limit, "metric limit reached, current used: %d, limit: %d", before, limit),
		unless(!a.counted[key], "same event with externalEventId or uniqueProperty exist"),
	)
	if err != nil {
		return nil, err
	}

	event.ID, event.MerchantID, event.CreateTime, event.ExternalEventID = a.nextID("usage"), merchantID, a.now(), req.ExternalEventID
	event.UserID, event.User, event.MetricID, event.Metric, event.MetricLimit, event.Used = s.UserID, &s.user.User, m.ID, m, limit, after
	event.SubscriptionIDs, event.SubscriptionPeriodStart, event.SubscriptionPeriodEnd = s.SubscriptionID, s.CurrentPeriodStart, s.CurrentPeriodEnd
	if m.Type == unibee.MetricLimited {
		event.ChargeStatus = unibee.UsageCharged
	}
	price := chargeFor(m.ID, s.plan.MetricMeteredCharge, s.plan.MetricRecurringCharge)
	cost := billing.PriceUsage(price, after)
	event.EventCharge = &unibee.UsageEventCharge{
		PlanID: s.plan.ID, Currency: s.plan.Currency, CurrentValue: after, ChargePricing: price, GraduatedStep: cost.Tier,
		UnitAmount: cost.Unit, TotalChargeAmount: cost.Total, ChargeAmount: cost.Total - billing.PriceUsage(price, before).Total,
	}
	meter.used, meter.last, meter.written, a.counted[key] = after, event.ID, a.now(), true
	a.usage, s.usage = append(a.usage, event), append(s.usage, event)
	shown := convert[gen.UsageEvent](event)
	// The columns are unsigned. So a negative value lowers the cached count, but not the one that is billed.
	event.AggregationPropertyInt, event.Used = max(value, 0), max(after, 0)
	return &gen.MetricEventNewResult{MerchantMetricEvent: shown}, nil
}

// readEvent finds what an event counts for, in its own fields or in its properties.
func readEvent(m *unibee.Metric, req *unibee.RecordUsageRequest) (*usageEvent, error) {
	event := &usageEvent{UsageEventDetail: unibee.UsageEventDetail{AggregationPropertyInt: 1}}
	properties := req.MetricProperties
	if properties == nil {
		properties = map[string]any{}
	}
	unique := m.AggregationType == unibee.AggregateCountUnique
	if unique && req.AggregationUniqueID != nil {
		properties[m.AggregationProperty] = *req.AggregationUniqueID
	} else if !unique && m.AggregationType != unibee.AggregateCount && req.AggregationValue != nil {
		properties[m.AggregationProperty] = *req.AggregationValue
		if *req.AggregationValue < 0 { // the server reads it as unsigned, which is then too large
			properties[m.AggregationProperty] = uint64(*req.AggregationValue)
		}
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
	err := Recode(value, &number)
	if err == nil {
		event.AggregationPropertyInt, err = number.Int64()
	}
	return event, unless(err == nil, "property named '%s' is not Number type", m.AggregationProperty)
}

// deleteUsage leaves the event's id taken.
func (a *Account) deleteUsage(req unibee.DeleteUsageRequest) error {
	u, m := a.user(req.UserID, req.Email, req.ExternalUserID), a.metricByCode(req.MetricCode)
	if u == nil {
		return masked(codeUncoded)
	}
	event := find(a.usage, func(e *usageEvent) bool {
		return a.build.DeletesUsage && e.UserID == u.ID && e.Metric == m && same(e.ExternalEventID, req.ExternalEventID)
	})
	charged := optional.Value(event).ChargeInvoiceID
	err := cmp.Or(
		unless(m != nil, "metric not found"),
		unless(event != nil, "event not found"),
		unless(charged == "", "event already charged via invoiceId:%s", charged),
	)
	if err == nil {
		event.deleted = true
		clear(a.subscriptionByID[event.SubscriptionIDs].meters)
	}
	return err
}

func (a *Account) listUsage(req unibee.ListUsageParams) (*gen.MetricEventListResult, error) {
	// Like the server, this compares userIds with the id of the event.
	events := filter(a.usage, func(e *usageEvent) bool {
		return !e.deleted && among(req.UserIDs, e.ID) && among(req.MetricIDs, e.MetricID) && between(req.CreateTimeStart, req.CreateTimeEnd, e.CreateTime)
	})
	slices.SortStableFunc(events, func(a, b *usageEvent) int {
		return cmp.Or(cmp.Compare(b.CreateTime, a.CreateTime), cmp.Compare(a.ChargeStatus, b.ChargeStatus))
	})
	items, total := pageOf(events, req.Page, req.Count, func(e *usageEvent) *unibee.UsageEventDetail {
		e.ChargeInvoice = a.showInvoice(a.invoice(e.ChargeInvoiceID))
		return &e.UsageEventDetail
	})
	return &gen.MetricEventListResult{Events: items, Total: total}, nil
}
