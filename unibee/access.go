package unibee

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"
)

// Unlimited is what [Access.Remaining] gives for a metric that nothing limits. It is greater than any amount.
const Unlimited int64 = math.MaxInt64

// Access is what a customer may do with a product. Its zero value allows nothing.
type Access struct {
	// Active is set if the customer may use the product now: in a paid period, in a trial, or overdue.
	Active bool
	// Overdue is set if they are still Active, but their period has ended unpaid.
	// By default the server lets the subscription expire a day later.
	Overdue bool
	// Until is the end of their period or trial, a renewal paid early included. It is past if Overdue, and zero unless Active.
	Until time.Time
	// Plan is what they subscribe to. It is nil unless Active.
	Plan *Plan
	// Addons are the plan's recurring add-ons that they have. It is nil unless Active.
	Addons []AddonDetail
	// Subscription is the one in force, or else the latest, whose Status says why it is not. It is nil if there never was one.
	Subscription *Subscription

	limits []UsageLimitStat
}

// Access tells, in one request, what a customer may do with the product params.ProductID. Someone who
// never subscribed, or whom UniBee does not know, is an answer and not an error: they are not Active.
// It goes by the subscription's test clock if it has one, and else by this machine's.
func (s *SubscriptionService) Access(ctx context.Context, params UserUsageParams, opts ...Option) (*Access, error) {
	usage, err := (*UsageService)(s).Get(ctx, params, opts...)
	if _, refused := errors.AsType[*APIError](err); refused && errors.Is(err, ErrNotFound) {
		return &Access{}, nil
	}
	if err != nil {
		return nil, err
	}
	sub := usage.Subscription
	if sub == nil || sub.Status != SubscriptionActive && sub.Status != SubscriptionIncomplete {
		return &Access{Subscription: sub}, nil
	}
	now, end := cmp.Or(sub.TestClock, time.Now().Unix()), max(sub.CurrentPeriodEnd, sub.TrialEnd)
	if now > end && sub.CancelAtPeriodEnd == Yes { // the server is about to cancel it
		return &Access{Subscription: sub}, nil
	}
	return &Access{
		Active: true, Overdue: now > end, Until: time.Unix(end, 0),
		Plan: usage.Plan, Addons: usage.Addons, Subscription: sub, limits: usage.LimitStats,
	}, nil
}

// Remaining returns how much of a metric [UsageService.Record] would still accept: 0 unless Active, and
// [Unlimited] if neither the plan nor its add-ons limit the code, as for a misspelt one. For a metric
// that keeps the latest or highest value, it is the highest value that may be recorded.
//
// The reply says nothing of a metric that has a price, but not in this plan. It is Unlimited here, and
// v1.8.0 takes its events for free, but newer servers refuse them with [ErrNoSubscription].
func (a *Access) Remaining(metricCode string) int64 {
	if a == nil || !a.Active {
		return 0
	}
	for _, stat := range a.limits {
		switch limit := deref(stat.MetricLimit); {
		case !sameCode(limit.Code, metricCode) || limit.Type == MetricMetered || limit.Type == MetricRecurring:
		case limit.AggregationType == AggregateLatest || limit.AggregationType == AggregateMax:
			return limit.TotalLimit
		default:
			return max(limit.TotalLimit-stat.CurrentUsedValue, 0)
		}
	}
	return Unlimited
}
