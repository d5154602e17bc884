package unibee

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/internal/collation"
	"github.com/unibeego/unibee-go/internal/lifecycle"
)

// Unlimited is what [Access.Remaining] gives for a metric that nothing limits. It is greater than any amount.
const Unlimited int64 = math.MaxInt64

// Access is what a customer may do with a product. Its zero value allows nothing. It survives
// encoding/json, so it can be cached, but it stays the answer of the moment when it was read.
type Access struct {
	// Active is set if the customer may use the product now: in a paid period, in a trial, overdue,
	// or let in before their first payment. A suspended user is never Active.
	Active bool
	// Overdue is set if they are still Active, but their period has ended unpaid.
	// By default the server lets the subscription expire a day later.
	Overdue bool
	// Until is the end of their period or trial, a renewal paid early included, or the deadline for a
	// first payment. It is past if Overdue, and zero unless Active.
	Until time.Time
	// Plan is what they subscribe to. It is nil unless Active.
	Plan *Plan
	// Addons are the plan's recurring add-ons that they have. It is nil unless Active.
	Addons []AddonDetail
	// Subscription is the one in force, or else the latest, whose Status says why it is not. It is nil if there never was one.
	Subscription *Subscription
	// Limits are those of the plan and its add-ons together, with what is used of each. Remaining reads
	// them. It is nil unless Active.
	Limits []UsageLimitStat
}

// Access tells, in one request, what a customer may do with the product params.ProductID. Someone who
// never subscribed, or whom UniBee does not know, is an answer and not an error: they are not Active.
// It goes by the subscription's test clock if it has one, and else by this machine's.
//
// The server gives that same answer while one of its tables fails, so delete nothing on one "no". It
// also answers for a UserID of another account, so never take that id from the customer.
func (s *SubscriptionService) Access(ctx context.Context, params UserUsageParams, opts ...Option) (*Access, error) {
	usage, err := s.client.Usage.Get(ctx, params, opts...)
	if _, refused := errors.AsType[*APIError](err); refused && errors.Is(err, ErrNotFound) {
		return &Access{}, nil
	}
	if err != nil {
		return nil, err
	}
	sub := usage.Subscription
	suspended := usage.User != nil && usage.User.Status == UserSuspended
	if suspended || !lifecycle.InForce(sub) {
		return &Access{Subscription: sub}, nil
	}
	now := cmp.Or(sub.TestClock, time.Now().Unix())
	end, final := lifecycle.AccessEnd(sub)
	if now > end && final { // it has ended, and the server has yet to notice
		return &Access{Subscription: sub}, nil
	}
	return &Access{
		Active: true, Overdue: now > end, Until: time.Unix(end, 0),
		Plan: usage.Plan, Addons: usage.Addons, Subscription: sub, Limits: usage.LimitStats,
	}, nil
}

// Has reports whether the customer is Active, and their plan or one of its recurring add-ons has the
// feature; see [FeaturesKey]. Names are compared exactly.
func (a *Access) Has(feature string) bool {
	if a == nil || !a.Active {
		return false
	}
	return slices.Contains(Features(a.Plan), feature) || slices.ContainsFunc(a.Addons, func(addon AddonDetail) bool {
		return slices.Contains(Features(addon.AddonPlan), feature)
	})
}

// Remaining returns how much of a metric [UsageService.Record] would still accept: 0 unless Active, and
// [Unlimited] if neither the plan nor its add-ons limit the code, as for a misspelt one. For a metric
// that keeps the latest or highest value, it is the highest value that may be recorded.
// A limit cannot be 0, so use Has for something that a plan is not to have at all.
//
// The reply says nothing of a metric that has a price, but not in this plan. It is Unlimited here, and
// v1.8.0 takes its events for free, but newer servers refuse them with [ErrNoSubscription].
func (a *Access) Remaining(metricCode string) int64 {
	if a == nil || !a.Active {
		return 0
	}
	for _, stat := range a.Limits {
		limit := stat.MetricLimit
		if limit == nil || !collation.Same(limit.Code, metricCode) {
			continue
		}
		if limit.Type == MetricMetered || limit.Type == MetricRecurring { // which are priced, not limited
			continue
		}
		if limit.AggregationType == AggregateLatest || limit.AggregationType == AggregateMax {
			return limit.TotalLimit
		}
		return max(limit.TotalLimit-stat.CurrentUsedValue, 0)
	}
	return Unlimited
}
