package scenario

import (
	"errors"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func errOf[T any](_ T, err error) error { return err }

func TestLookAlikeIDsReachNoOtherCustomerOrPlan(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	user, gateway := tg.user(t), tg.wireGateway(t)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", ExternalPlanID: user.ExternalUserID})
	email := "other-" + user.Email

	for _, id := range []string{strings.ToUpper(user.ExternalUserID), user.ExternalUserID + " ", strings.Replace(user.ExternalUserID, "e", "é", 1)} {
		for name, err := range map[string]error{
			"get":       errOf(tg.Users.GetByExternalID(ctx, id)),
			"list":      errOf(tg.Users.List(ctx, unibee.ListUsersParams{ExternalUserID: &id})),
			"create":    errOf(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: email, ExternalUserID: id})),
			"by user":   errOf(tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{ExternalUserID: id})),
			"access":    errOf(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: id})),
			"subscribe": errOf(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: plan.ID, GatewayID: &gateway, Email: email, ExternalUserID: id})),
			"record":    tg.Usage.Record(ctx, unibee.RecordUsageRequest{MetricCode: "any", ExternalUserID: id, ExternalEventID: "e"}),
			"get plan":  errOf(tg.Plans.GetByExternalID(ctx, id)),
			"edit plan": errOf(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, ExternalPlanID: &id})),
		} {
			require.ErrorIs(t, err, unibee.ErrIDConflict, "%s %q", name, id)
		}
		assert.Equal(t, user.ID, ok(tg.Users.GetByExternalID(ctx, id, unibee.WithLooseIDs()))(t).ID)
	}
	assert.Equal(t, user.Email, ok(tg.Users.GetByExternalID(ctx, user.ExternalUserID))(t).Email)

	other := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: email, ExternalUserID: unibee.SafeID(strings.ToUpper(user.ExternalUserID))}))(t)
	assert.NotEqual(t, user.ID, other.ID)
	require.ErrorIs(t, errOf(tg.Users.Edit(ctx, unibee.EditUserRequest{UserID: other.ID, ExternalUserID: &user.ExternalUserID})), unibee.ErrAlreadyExists)
	require.ErrorIs(t, tg.Users.ChangeEmail(ctx, unibee.ChangeEmailRequest{UserID: other.ID, NewEmail: user.Email}), unibee.ErrAlreadyExists)
	require.ErrorIs(t, errOf(tg.Sessions.ChangePlanURL(ctx, unibee.ChangePlanURLParams{ExternalUserID: user.ExternalUserID})), unibee.ErrNotFound)
	assert.ErrorIs(t, errOf(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, UserID: user.ID, GatewayID: &gateway, DiscountCode: "no-" + tg.tag,
	})), unibee.ErrNotFound)
}

func TestEachEventCountsOnceWhateverItsIDAndWhoeverRacesIt(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric, user := tg.seatMetric(t), tg.user(t)
	tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900}))
	record := func(id string) error {
		return tg.Usage.Record(ctx, unibee.RecordUsageRequest{MetricCode: metric.Code, UserID: user.ID, ExternalEventID: id, AggregationValue: new(int64(1))})
	}
	require.NoError(t, record("x1"))
	require.ErrorIs(t, record("X1"), unibee.ErrAlreadyExists, "which is why there is SafeID")

	long := strings.Repeat("e", 600)
	ids := []string{"e1", "E1", "e1 ", "é1", "e-1", "e_1", "e.1", "e:1", long + "1", long + "2"}
	for _, id := range ids {
		var racers sync.WaitGroup
		errs := make([]error, 4)
		for i := range errs {
			racers.Go(func() { errs[i] = record(unibee.SafeID(id)) })
		}
		racers.Wait()

		winners := 0
		for _, err := range errs {
			if err == nil {
				winners++
			} else {
				require.ErrorIs(t, err, unibee.ErrAlreadyExists)
			}
		}
		assert.Equal(t, 1, winners, "%.9q: %v", id, errors.Join(errs...))
	}
	assert.Len(t, collect(t, tg.Usage.All(ctx, unibee.ListUsageParams{MetricIDs: []int64{metric.ID}})), 1+len(ids))
}
