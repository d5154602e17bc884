package scenario

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func (tg *target) access(t *testing.T, user *unibee.User) *unibee.Access {
	t.Helper()
	return ok(tg.Subscriptions.Access(t.Context(), unibee.UserUsageParams{UserID: user.ID}))(t)
}

func TestAccessBeforeTheFirstPaymentEndsAtItsDeadline(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user, plan := tg.user(t), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
	order := unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: plan.ID, GatewayID: new(tg.wireGateway(t))}
	sub := ok(tg.Subscriptions.Create(ctx, order))(t).Subscription
	deadline := sub.CurrentPeriodStart + 2

	ok(tg.API.SubscriptionActiveTemporarily(ctx, gen.SubscriptionActiveTemporarilyRequest{SubscriptionID: sub.SubscriptionID, ExpireTime: deadline}))(t)

	eventually(t, "the deadline", func() bool {
		access := tg.access(t, user)
		require.True(t, !access.Active || access.Until.Unix() == deadline)
		return !access.Active
	})
	assert.Equal(t, unibee.SubscriptionActive, tg.access(t, user).Subscription.Status, "the server has not noticed")

	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: sub.SubscriptionID}))
	order.StartIncomplete = true
	sub = ok(tg.Subscriptions.Create(ctx, order))(t).Subscription
	assert.Equal(t, sub.CurrentPeriodEnd, tg.access(t, user).Until.Unix(), "StartIncomplete lets them in for the whole first period")
}

func TestASuspendedUserHasNoAccessThoughTheirInvoiceIsPaid(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)
	id := tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}))
	settle()
	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))
	settle()
	ok(tg.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: id}))(t)
	require.NoError(t, tg.Users.Suspend(ctx, user.ID))

	tg.payOpenInvoice(t, id)

	eventually(t, "the server to revive it", func() bool { return tg.access(t, user).Subscription.Status == unibee.SubscriptionActive })
	assert.False(t, tg.access(t, user).Active)
}

func TestFeaturesComeFromThePlanAndItsAddons(t *testing.T) {
	t.Parallel()
	tg := newTarget(t)
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "SSO", Amount: 500, Type: unibee.PlanAddon, Metadata: map[string]any{unibee.FeaturesKey: "sso"}})
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, AddonIDs: []int64{addon.ID}, Metadata: map[string]any{unibee.FeaturesKey: "audit"}})
	user := tg.user(t)
	tg.subscribe(t, user, plan, unibee.AddonQuantity{AddonPlanID: addon.ID, Quantity: 1})
	has := func() []bool {
		access := tg.access(t, user)
		return []bool{access.Has("audit"), access.Has("sso"), access.Has("exports")}
	}

	assert.Equal(t, []bool{true, true, false}, has())
	ok(tg.Plans.Edit(t.Context(), unibee.EditPlanRequest{PlanID: plan.ID, Metadata: map[string]any{unibee.FeaturesKey: "exports"}}))(t)
	assert.Equal(t, []bool{false, true, true}, has())
}

func TestAReplacedSubscriptionIsNotRenewed(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)
	cancelled := func(name string) unibee.RenewSubscriptionRequest {
		id := tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: name, Amount: 900}))
		settle()
		require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))
		return unibee.RenewSubscriptionRequest{SubscriptionID: id}
	}
	basic := cancelled("Basic")
	pro := tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}))
	tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Other", Amount: 900, ProductID: tg.product(t)}))
	settle()

	_, err := tg.Subscriptions.Renew(ctx, basic)

	require.ErrorIs(t, err, unibee.ErrAlreadyExists)
	require.ErrorContains(t, err, pro)
	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: pro}))
	assert.NoError(t, errOf(tg.Subscriptions.Renew(ctx, basic)), "another product's is no obstacle")
}
