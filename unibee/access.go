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

// Unlimited is what [Access.Remaining] gives for a metric that nothing limits. It is greater than any amount.
// It is not a limit to put on a plan: leave the metric out instead.
//
// A limit beyond int64, as the server makes of -1, also reads as Unlimited in plans, usage and webhooks.
// The server allows no usage at all under such a limit, which [Access] knows. [PlanService.Edit] repairs it.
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
	// them. A TotalLimit that has overflowed is 0 here; see [Unlimited]. It is nil unless Active.
	Limits []UsageLimitStat
}

// Access tells, nearly always in one request, what a customer may do with the product params.ProductID. Someone who
// never subscribed, or whom UniBee does not know, is an answer and not an error: they are not Active.
// It goes by the subscription's test clock if it has one, and else by this machine's.
//
// The server gives that same answer while one of its tables fails, so delete nothing on one "no". It
// also answers for a UserID of another account, so never take that id from the customer.
//
// On the hosted service a user can hold several subscriptions to one product; that was only read. Access is then
// about the one that the server picks, and if that has just ended, about another that has not. It does not add them up.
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
