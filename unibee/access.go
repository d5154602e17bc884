package unibee

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/server/overflow"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Unlimited is what [Access.Remaining] returns for a metric that has no limit. It is greater than any amount. Do not
// set it as a plan's limit: to allow unlimited usage, leave the metric out of the plan's limits.
//
// The server stores a limit of -1 as a number that is too large for an int64. Such a limit also reads as Unlimited in
// plans, usage and webhooks, but the server allows no usage at all under it, and [Access] reports a limit of 0. To
// repair the plan, set its MetricLimits with [PlanService.Edit].
const Unlimited int64 = math.MaxInt64

// Access is what a customer may do with a product. Its zero value allows nothing. You can cache it with encoding/json,
// but it describes the moment when it was read, and does not expire by itself.
type Access struct {
	// Active is true if the customer may use the product now: they are in a paid period or a trial, their renewal is
	// overdue, or their subscription was started before its first payment. A suspended user is never Active.
	Active bool
	// Overdue is true if the customer is still Active, but their period has ended and the renewal is not paid. By
	// default the server lets the subscription expire a day later.
	Overdue bool
	// Until is the end of the paid period or the trial, including any renewal that was paid early. For a subscription
	// that was started before its first payment, it is the deadline for that payment. It is in the past if Overdue, and
	// zero unless Active.
	Until time.Time
	// Plan is the plan that the customer subscribes to. It is nil unless Active.
	Plan *Plan
	// Addons are the plan's recurring add-ons that the customer has. It is nil unless Active.
	Addons []AddonDetail
	// Subscription is the running subscription. If there is none, it is the latest, whose Status says why it is not
	// running. It is nil if the customer never subscribed.
	Subscription *Subscription
	// Limits are the combined usage limits of the plan and its add-ons, with how much of each is used.
	// [Access.Remaining] works from them. A TotalLimit that is too large for an int64 is 0 here; see [Unlimited]. It is
	// nil unless Active.
	Limits []UsageLimitStat
}

// Access returns what a customer may do with the product params.ProductID. It nearly always makes one request. For a
// customer who never subscribed, or whom UniBee does not know, it returns an Access that is not Active, and no error.
// It takes the present time from the subscription's test clock if it has one, and otherwise from this machine's clock.
//
// The server also reports "no subscription" while it cannot read one of its database tables, so do not delete a
// customer's data because of a single such answer. It also answers for a UserID that belongs to another UniBee account,
// so never let the customer supply the UserID.
//
// On the hosted service a user can hold several subscriptions to one product. Access then describes the subscription
// that the server picks or, if that has just ended, another that is still running. It does not combine them. Not tested
// against the hosted service.
func (s *SubscriptionService) Access(ctx context.Context, params UserUsageParams, opts ...Option) (*Access, error) {
	var body []byte
	usage, err := s.client.Usage.Get(ctx, params, keepBody(opts, &body)...)
	if _, refused := errors.AsType[*APIError](err); refused && errors.Is(err, ErrNotFound) {
		return &Access{}, nil
	}
	if err != nil {
		return nil, err
	}
	if usage.User != nil && usage.User.Status == UserSuspended {
		return &Access{Subscription: usage.Subscription}, nil
	}
	access := newAccess(usage, body)
	if justEnded := !access.Active && billing.InForce(usage.Subscription); justEnded {
		return s.accessByAnother(ctx, access, opts)
	}
	return access, nil
}

func keepBody(opts []Option, body *[]byte) []Option {
	return append(slices.Clip(opts), transport.Inspect(func(reply []byte) { *body = reply }))
}

// newAccess takes the body of the reply as well, which alone tells a limit that has overflowed from the largest.
func newAccess(usage *UserUsage, body []byte) *Access {
	sub := usage.Subscription
	if !givesAccess(sub) {
		return &Access{Subscription: sub}
	}
	for _, stat := range usage.LimitStats {
		if limit := stat.MetricLimit; limit != nil && limit.TotalLimit == Unlimited && overflow.InUsage(body, limit.MetricID) {
			limit.TotalLimit = 0 // the server compares usage with it as a negative number
		}
	}
	end, _ := billing.AccessEnd(sub)
	return &Access{
		Active: true, Overdue: timeOf(sub) > end, Until: time.Unix(end, 0),
		Plan: usage.Plan, Addons: usage.Addons, Subscription: sub, Limits: usage.LimitStats,
	}
}

// givesAccess is false also for a subscription that has ended, while the server has yet to notice.
func givesAccess(sub *Subscription) bool {
	if !billing.InForce(sub) {
		return false
	}
	end, final := billing.AccessEnd(sub)
	return !final || timeOf(sub) <= end
}

func timeOf(sub *Subscription) int64 { return cmp.Or(sub.TestClock, time.Now().Unix()) }

// accessByAnother looks for a second subscription of the same user to the same product. It returns ended if there is none.
func (s *SubscriptionService) accessByAnother(ctx context.Context, ended *Access, opts []Option) (*Access, error) {
	first := ended.Subscription
	if first.UserID == 0 { // which would list those of all users
		return ended, nil
	}
	opts = transport.Lookup(opts)
	inForce := ListSubscriptionsParams{UserID: first.UserID, Status: []SubscriptionStatus{SubscriptionActive, SubscriptionIncomplete}}
	others, err := lookup.All(ctx, s.All, inForce, opts)
	if err != nil {
		return nil, err
	}
	for _, other := range others {
		sub := other.Subscription
		if !givesAccess(sub) || sub.ProductID != first.ProductID {
			continue
		}
		var body []byte
		res, err := s.client.API.MetricUserSubMetric(ctx, gen.MetricUserSubMetricRequest{SubscriptionID: sub.SubscriptionID}, keepBody(opts, &body)...)
		if err != nil {
			return nil, err
		}
		if res.UserMetric != nil {
			return newAccess(res.UserMetric, body), nil
		}
	}
	return ended, nil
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

// Remaining returns how much more of a metric [UsageService.Record] would accept. It is 0 unless the customer is
// Active. It is [Unlimited] if neither the plan nor its add-ons limit the metric, and therefore also for a misspelt
// code. For a metric that keeps the latest or the highest value, it is the highest value that may be recorded. A plan
// cannot have a limit of 0, so to withhold something from a plan altogether, make it a feature and use [Access.Has].
//
// The server's reply leaves out a metric that is charged for if the customer's plan has no price for it, so Remaining
// returns Unlimited for it. v1.8.0 accepts that metric's events for free, but newer servers refuse them with
// [ErrNoSubscription].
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
