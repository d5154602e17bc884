package billing

import "github.com/unibeego/unibee-go/gen"

// InForce reports whether the subscription, which may be nil, has begun and has not been ended by the server.
func InForce(sub *gen.Subscription) bool {
	return sub != nil && (sub.Status == gen.SubscriptionActive || sub.Status == gen.SubscriptionIncomplete)
}

// AccessEnd returns the last second that a subscription in force covers. If final is set, access ends
// then. Otherwise the subscription is overdue from then on, until it is paid or the server lets it expire.
func AccessEnd(sub *gen.Subscription) (end int64, final bool) {
	if sub.CurrentPeriodPaid > 1 { // they were let in before paying, and this is the deadline
		return sub.CurrentPeriodPaid, true
	}
	return max(sub.CurrentPeriodEnd, sub.TrialEnd), sub.CancelAtPeriodEnd == gen.Yes
}
