package account

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// meter is the server's cached count of one metric on one subscription. It is dropped when the period starts anew.
type meter struct {
	used, first, last    int64 // first and last are ids of events
	periodStart, written int64
}

const meterLife = 15 * billing.Day

// meter counts a limit's events of this period, a metered charge's that are not yet paid for, and all of a recurring charge's.
func (a *Account) meter(s *subscription, m *unibee.Metric) *meter {
	if cached := s.meters[m.ID]; cached != nil && cached.periodStart == s.CurrentPeriodStart && a.now() < cached.written+meterLife {
		return cached
	}
	fresh := &meter{periodStart: s.CurrentPeriodStart, written: a.now()}
	for _, e := range s.usage {
		past := e.SubscriptionPeriodStart != s.CurrentPeriodStart || e.SubscriptionPeriodEnd != s.CurrentPeriodEnd
		reset := m.Type == unibee.MetricLimited && past
		billed := m.Type == unibee.MetricMetered && e.ChargeStatus == unibee.UsageCharged
		if e.MetricID != m.ID || e.deleted || reset || billed {
			continue
		}
		fresh.used, fresh.last = billing.Aggregate(m.AggregationType, fresh.used, e.AggregationPropertyInt), e.ID
		if m.AggregationType != unibee.AggregateLatest {
			fresh.first = cmp.Or(fresh.first, e.ID)
		}
	}
	if s.meters == nil {
		s.meters = map[int64]*meter{}
	}
	s.meters[m.ID] = fresh
	return fresh
}

// limits adds up the limits of a subscription's plan and add-ons.
func (a *Account) limits(s *subscription) (limits []*unibee.UsageLimit) {
	items := a.order(s.basket).Items
	for _, p := range s.user.purchases {
		until := basket{plan: a.plan(p.AddonID)}.interval().End(p.start, 0)
		if a.build.AddonRaisesLimits && p.subscription == s && p.Status == unibee.AddonPurchasePaid && slices.Contains(inForce, s.Status) && a.timeOf(s) <= until {
			items = append(items, billing.Item{ID: p.AddonID, Quantity: p.Quantity})
		}
	}
	for _, item := range items {
		for _, limit := range a.limitsOf(a.plan(item.ID)) {
			m := limit.Metric
			if m == nil {
				continue
			}
			total := find(limits, func(l *unibee.UsageLimit) bool { return l.MetricID == m.ID })
			if total == nil {
				total = &unibee.UsageLimit{
					MerchantID: merchantID, UserID: s.UserID, MetricID: m.ID, Code: m.Code, MetricName: m.MetricName,
					Type: m.Type, AggregationType: m.AggregationType, AggregationProperty: m.AggregationProperty,
				}
				limits = append(limits, total)
			}
			total.TotalLimit, total.PlanLimits = total.TotalLimit+limit.MetricLimit*when(a.build.LimitsGrowWithQuantity, item.Quantity, 1), append(total.PlanLimits, limit)
		}
	}
	return limits
}

func (a *Account) chargeStats(s *subscription, prices []unibee.PlanCharge) (stats []unibee.UsageChargeStat) {
	for _, price := range prices {
		m := a.metric(price.MetricID)
		if m == nil {
			continue
		}
		meter := a.meter(s, m)
		cost := billing.PriceUsage(&price, meter.used)
		stat := unibee.UsageChargeStat{
			MetricID: m.ID, Metric: m, CurrentUsedValue: meter.used, MinEventID: meter.first, MaxEventID: meter.last,
			ChargePricing: &price, GraduatedStep: cost.Tier, TotalChargeAmount: cost.Total,
		}
		for _, part := range when(a.build.UsageBilledByTier, cost.Parts, nil) {
			line := gen.UsageChargeLine{Quantity: part.To - part.From, UnitAmount: part.Unit, FlatAmount: part.Flat, Amount: part.Amount()}
			if cost.Tier != nil {
				line.Step = fmt.Sprintf("(%d - %d)", part.From, part.To)
			}
			if part.Flat > 0 {
				line.Step += " FlatAmount: " + money(part.Flat, s.Currency, " ") + " "
			}
			stat.Lines = append(stat.Lines, line)
		}
		stats = append(stats, stat)
	}
	return stats
}

// pricesDeleted reports whether a plan has a price for a metric that has been deleted. The server cannot count any of its usage.
func (a *Account) pricesDeleted(p *plan) bool {
	deleted := func(price unibee.PlanCharge) bool { return a.metric(price.MetricID) == nil }
	return slices.ContainsFunc(p.MetricMeteredCharge, deleted) || slices.ContainsFunc(p.MetricRecurringCharge, deleted)
}

// usageCharges counts afresh what a renewal would bill.
func (a *Account) usageCharges(s *subscription) *gen.UsageCharges {
	if clear(s.meters); a.pricesDeleted(s.plan) {
		return new(gen.UsageCharges)
	}
	bill := func(prices []unibee.PlanCharge) (charges []gen.UsageCharge) {
		for _, stat := range a.chargeStats(s, prices) {
			charges = append(charges, gen.UsageCharge{
				MetricID: stat.MetricID, Name: stat.Metric.MetricName, Description: stat.Metric.MetricDescription, Lines: stat.Lines,
				CurrentUsedValue: stat.CurrentUsedValue, MinEventID: stat.MinEventID, MaxEventID: stat.MaxEventID,
				ChargePricing: stat.ChargePricing, TotalChargeAmount: stat.TotalChargeAmount,
			})
		}
		return charges
	}
	return &gen.UsageCharges{MeteredChargeStats: bill(s.plan.MetricMeteredCharge), RecurringChargeStats: bill(s.plan.MetricRecurringCharge)}
}

// usageLines has a line for each tier, or one for each metric at an average price.
func (a *Account) usageLines(charges *gen.UsageCharges, taxRate, now int64) (lines []unibee.InvoiceLine) {
	for _, c := range slices.Concat(charges.MeteredChargeStats, charges.RecurringChargeStats) {
		if c.TotalChargeAmount <= 0 {
			continue
		}
		average := gen.UsageChargeLine{Amount: c.TotalChargeAmount, UnitAmount: c.TotalChargeAmount / c.CurrentUsedValue, Quantity: c.CurrentUsedValue}
		for _, part := range when(a.build.UsageBilledByTier, c.Lines, []gen.UsageChargeLine{average}) {
			line := billing.LumpSum(part.Amount, part.UnitAmount, part.Quantity, taxRate, billing.Rounded)
			line.Name, line.Description, line.MetricCharge = c.Name, c.Name+","+c.Description+when(a.build.UsageBilledByTier, part.Step+", As Of "+day(now), ""), &c
			lines = append(lines, line)
		}
	}
	return lines
}

// chargeUsage marks the events that a paid invoice has billed.
func (a *Account) chargeUsage(s *subscription, paid *invoice) {
	charges := optional.Value(paid.UserMetricChargeForInvoice)
	for _, c := range slices.Concat(charges.MeteredChargeStats, charges.RecurringChargeStats) {
		for _, e := range s.usage {
			if e.MetricID == c.MetricID && e.ChargeStatus == unibee.UsageUncharged && c.MinEventID <= e.ID && e.ID <= c.MaxEventID {
				e.ChargeStatus, e.ChargeInvoiceID = unibee.UsageCharged, paid.InvoiceID
			}
		}
	}
	if a.build.UsageRecountedWhenPaid {
		clear(s.meters)
	}
}

// userUsage falls back on a subscription that is pending or has ended, which has IsPaid false.
func (a *Account) userUsage(u *user, productID int64) *unibee.UserUsage {
	s := u.current(productID, inForce)
	if s == nil {
		return &unibee.UserUsage{User: &u.User}
	}
	usage := &unibee.UserUsage{
		IsPaid: slices.Contains(inForce, s.Status), User: &u.User, Subscription: a.show(s),
		Plan: &s.plan.Plan, Product: a.productOf(s.plan), Addons: a.addonDetails(s.basket),
		MeteredChargeStats: a.chargeStats(s, s.plan.MetricMeteredCharge), RecurringChargeStats: a.chargeStats(s, s.plan.MetricRecurringCharge),
	}
	for _, limit := range a.limits(s) {
		if m := a.metric(limit.MetricID); m != nil {
			usage.LimitStats = append(usage.LimitStats, unibee.UsageLimitStat{MetricLimit: limit, CurrentUsedValue: a.meter(s, m).used})
		}
	}
	return usage
}

func (a *Account) announceUsage(s *subscription, why string) {
	payload := func() any {
		usage := a.userUsage(s.user, s.plan.ProductID)
		usage.Description = why + "#" + s.SubscriptionID
		return usage
	}
	if a.emit(webhook.UserMetricUpdated, payload); slices.Contains(a.build.Events, webhook.UserSubscriptionUpdated) {
		a.emit(webhook.UserSubscriptionUpdated, payload)
	}
}

func (a *Account) getUsage(req unibee.UserUsageParams) (*gen.MetricUserMetricResult, error) {
	u := a.user(req.UserID, optional.Value(req.Email), req.ExternalUserID)
	if u == nil {
		return nil, refuse("%s", when(req.UserID > 0 || req.ExternalUserID != "", "user not found", a.build.Says.UsageOfNobody))
	}
	s := u.current(req.ProductID, inForce)
	if s != nil && a.pricesDeleted(s.plan) {
		return nil, errCrashed
	}
	if s != nil && optional.Value(req.ReloadCache) {
		clear(s.meters)
		for _, item := range a.order(s.basket).Items {
			a.cacheLimits(a.plan(item.ID))
		}
	}
	return &gen.MetricUserMetricResult{UserMetric: a.userUsage(u, req.ProductID)}, nil
}
