package account

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// subscription has the stored status and period end. What a reply says of them comes from show.
type subscription struct {
	unibee.Subscription
	basket
	user *user
	// origin is the server's note of what last wrote the subscription. An import overwrites only its own.
	origin string
	// noAddonData is set from an import until the first change, since the import leaves that column empty.
	noAddonData bool

	latest    *invoice
	invoices  []*invoice
	update    *pendingUpdate // the last one, until it is applied
	updates   []*pendingUpdate
	timeline  []*unibee.SubscriptionTimelineEntry
	discount  *discount
	uses      []*discountUse
	nextTerms *nextTerms
	usage     []*usageEvent
	meters    map[int64]*meter

	operations []gen.MerchantOperationLogDetail

	due, taskTime, tracked int64 // when the background job looks next, looked last, and last sent a reminder
	walking                bool
	touched                int64 // a tick
}

var (
	inForce = []unibee.SubscriptionStatus{unibee.SubscriptionActive, unibee.SubscriptionIncomplete}
	live    = []unibee.SubscriptionStatus{unibee.SubscriptionPending, unibee.SubscriptionActive, unibee.SubscriptionIncomplete}
)

// end is the end of the period, or of the trial if that is later.
func (s *subscription) end() int64 { return max(s.CurrentPeriodEnd, s.TrialEnd) }

func (s *subscription) ended() bool { return !slices.Contains(live, s.Status) }

// latest returns the subscription to a product that changed last, of those in one of the states if any are given.
func (u *user) latest(productID int64, states ...unibee.SubscriptionStatus) (last *subscription) {
	for _, s := range u.subscriptions {
		if s.plan.ProductID == productID && among(states, s.Status) && (last == nil || s.touched > last.touched) {
			last = s
		}
	}
	return last
}

// current prefers a subscription in one of the states, and else takes any.
func (u *user) current(productID int64, states []unibee.SubscriptionStatus) *subscription {
	return cmp.Or(u.latest(productID, states...), u.latest(productID))
}

func stamp(unix int64) string {
	if unix == 0 {
		return ""
	}
	return time.Unix(unix, 0).UTC().Format(time.DateTime)
}

// show is a subscription as replies and webhooks have it. An overdue one passes for active.
func (a *Account) show(s *subscription) *unibee.Subscription {
	if s == nil {
		return nil
	}
	shown := s.Subscription
	shown.PlanID, shown.ProductID, shown.Quantity, shown.AddonData = s.plan.ID, s.plan.ProductID, s.quantity, s.addonData()
	shown.CurrentPeriodEnd, shown.OriginalPeriodEnd, shown.TaskTime = s.end(), s.CurrentPeriodEnd, stamp(s.taskTime)
	if s.noAddonData {
		shown.AddonData = ""
	}
	if s.latest != nil {
		shown.LatestInvoiceID = s.latest.InvoiceID
	}
	if s.update != nil {
		shown.PendingUpdateID = s.update.PendingUpdateID
	}
	if s.Status == unibee.SubscriptionIncomplete {
		shown.Status = unibee.SubscriptionActive
	}
	if s.ended() && len(s.timeline) > 0 {
		last := s.timeline[len(s.timeline)-1]
		shown.CancelOrExpireTime = when(a.build.EndTimeIgnoresOpenPeriod && last.Status <= unibee.PeriodProcessing, s.LastUpdateTime, last.PeriodEnd)
	}
	if a.advanced > 0 {
		shown.TestClock = a.timeOf(s)
	}
	return &shown
}

func (a *Account) subscriptionDetail(s *subscription) *unibee.SubscriptionDetail {
	latest := a.showInvoice(s.latest)
	latest.Discount, latest.PromoCreditTransaction, latest.PlanSnapshot = s.latest.discount.show(), s.latest.credit, a.planSnapshot(s.latest)
	detail := &unibee.SubscriptionDetail{
		Subscription: a.show(s), User: &s.user.User, Plan: &s.plan.Plan, Gateway: a.gateway(s.GatewayID),
		Addons: a.addonDetails(s.basket), AddonParams: s.addons, LatestInvoice: latest, Discount: s.discount.show(),
	}
	if s.update.open() {
		detail.UnfinishedSubscriptionPendingUpdate = a.showUpdate(s.update)
	}
	return detail
}

func (a *Account) announce(event webhook.EventType, s *subscription) {
	a.announceAt(event, s, a.timeOf(s))
}

func (a *Account) announceAt(event webhook.EventType, s *subscription, now int64) {
	a.emit(event, func() any {
		detail := a.subscriptionDetail(s)
		detail.DayLeft = (s.end() - now + 2*billing.Hour) / billing.Day
		return detail
	})
}

// selectSubscription finds the subscription that a request names by its id, or by user and product.
func (a *Account) selectSubscription(id string, userID, productID int64) (*subscription, error) {
	if id != "" {
		s := a.subscriptionByID[id]
		return s, unless(s != nil, "subscription not found")
	}
	s := cmp.Or(a.userByID[userID], new(user)).latest(productID, inForce...)
	return s, cmp.Or(
		unless(userID > 0, "one of SubscriptionId and UserId should provide"),
		unless(s != nil, "no active or incomplete subscription found"),
	)
}

func (a *Account) cancelSubscription(req unibee.CancelSubscriptionRequest) error {
	s, err := a.selectSubscription(req.SubscriptionID, req.UserID, req.ProductID)
	if err == nil {
		a.cancel(s, cmp.Or(req.Reason, "CancelledByAdmin"))
	}
	return err
}

func (a *Account) cancelAtPeriodEnd(req gen.SubscriptionCancelAtPeriodEndRequest) error {
	return a.setCancelAtPeriodEnd(req, unibee.Yes, webhook.SubscriptionCancelAtPeriodEnd, "SubscriptionCancelAtPeriodEnd")
}

func (a *Account) resumeSubscription(req gen.SubscriptionCancelAtPeriodEndRequest) error {
	return a.setCancelAtPeriodEnd(req, unibee.No, webhook.SubscriptionResumed, "SubscriptionCancelLastCancelAtPeriodEnd")
}

func (a *Account) setCancelAtPeriodEnd(req gen.SubscriptionCancelAtPeriodEndRequest, to unibee.Flag, event webhook.EventType, why string) error {
	s, err := a.selectSubscription(req.SubscriptionID, req.UserID, req.ProductID)
	if err != nil {
		return err
	}
	if s.Status != unibee.SubscriptionActive {
		return refuse("subscription not in active status")
	}
	if s.CancelAtPeriodEnd != to {
		s.CancelAtPeriodEnd = to
		a.logOperation(s, when(to == unibee.Yes, "EnableCancelAtPeriodEnd", "DisableCancelAtPeriodEnd"))
		a.announce(event, s)
		a.announceUsage(s, why)
		a.stir(s)
	}
	return nil
}

func (a *Account) getSubscription(req gen.SubscriptionDetailRequest) (*gen.SubscriptionDetailResult, error) {
	s, err := a.selectSubscription(req.SubscriptionID, 0, 0)
	if err != nil {
		return nil, err
	}
	result := convert[gen.SubscriptionDetailResult](a.subscriptionDetail(s))
	result.Discount = nil // only the hosted service sends it here
	return result, nil
}

func (a *Account) getUserSubscription(req unibee.UserSubscriptionParams) (*gen.SubscriptionUserSubscriptionDetailResult, error) {
	u := a.user(req.UserID, "", req.ExternalUserID)
	if u == nil {
		return nil, cmp.Or(unless(req.UserID != 0 || req.ExternalUserID != "", "ExternalUserId|UserId is nil, one of it is required"), refuse("user not found"))
	}
	detail := &unibee.SubscriptionDetail{User: &u.User}
	if s := u.current(req.ProductID, live); s != nil {
		detail = a.subscriptionDetail(s)
	}
	result := convert[gen.SubscriptionUserSubscriptionDetailResult](detail)
	result.Discount = nil // as in getSubscription
	return result, nil
}

func (a *Account) listSubscriptions(req unibee.ListSubscriptionsParams) (*gen.SubscriptionListResult, error) {
	// The server adds a product's live plans to the filter by plan, so a product with none filters nothing.
	if !a.build.PlanFilterBeatsProduct || len(req.PlanIDs) == 0 {
		for _, p := range a.plans {
			if p.shelf == 0 && slices.Contains(req.ProductIDs, p.ProductID) {
				req.PlanIDs = append(req.PlanIDs, p.ID)
			}
		}
	}
	hasEmail := like(optional.Value(req.Email))
	hasAmount, badRange := amountRange(req.AmountStart, req.AmountEnd)
	matching := filter(a.subscriptions, func(s *subscription) bool {
		return equals(req.UserID, s.UserID) && among(req.Status, s.Status) && among(req.PlanIDs, s.plan.ID) &&
			equals(strings.ToUpper(req.Currency), s.Currency) && between(req.CreateTimeStart, req.CreateTimeEnd, s.CreateTime) &&
			hasAmount(s.Amount) && hasEmail(s.user.Email) && s.user.answersTo(optional.Value(req.ExternalUserID))
	})
	err := byCreation(matching, req.SortField, req.SortType, func(s *subscription) int64 { return s.CreateTime })
	items, total := pageOf(matching, req.Page, req.Count, func(s *subscription) *unibee.SubscriptionDetail {
		detail := a.subscriptionDetail(s)
		detail.LatestInvoice.PlanSnapshot, detail.LatestInvoice.PromoCreditTransaction, detail.UnfinishedSubscriptionPendingUpdate = nil, nil, nil
		return detail
	})
	return &gen.SubscriptionListResult{Subscriptions: items, Total: total}, cmp.Or(err, badRange)
}
