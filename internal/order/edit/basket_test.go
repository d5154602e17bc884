package edit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/validate"
)

func TestABasketKeepsWhatTheRequestLeavesNil(t *testing.T) {
	present, err := basketOf(1, 6, `[{"addonPlanId":8,"quantity":2},{"addonPlanId":9,"quantity":1}]`)
	require.NoError(t, err)
	reordered := []gen.AddonQuantity{{AddonPlanID: 9, Quantity: 1}, {AddonPlanID: 8, Quantity: 2}}

	assert.Equal(t, basket{2, 6, present.addons}, present.with(Request{PlanID: new(int64(2))}))
	assert.True(t, present.equal(present.with(Request{Addons: reordered})))
	assert.False(t, present.equal(present.with(Request{Addons: []gen.AddonQuantity{}})))
}

func TestUnreadableAddonsAreNotTakenForNone(t *testing.T) {
	_, err := basketOf(1, 6, `[{"addonPlanId":8,"quan`)

	require.ErrorContains(t, err, "reading the subscription's add-ons")
}

func TestAnEditMustNameWhatAScheduledChangeWouldLose(t *testing.T) {
	one, five, none := new(int64(1)), new(int64(5)), []gen.AddonQuantity{}
	scheduled := &gen.PendingUpdate{UpdatePlanID: 2, UpdateQuantity: 3, UpdateAddonData: `[{"addonPlanId":8,"quantity":1}]`}
	check := func(req Request) error {
		detail := &gen.SubscriptionDetailResult{UnfinishedSubscriptionPendingUpdate: scheduled}
		return (&job{req: req, detail: detail, from: basket{planID: 1, quantity: 6}}).checkScheduled()
	}

	for missing, req := range map[string]Request{
		"PlanID":   {Quantity: five, Addons: none},
		"Quantity": {PlanID: one, Addons: none},
		"Addons":   {PlanID: one, Quantity: five},
	} {
		err := check(req)
		require.ErrorIs(t, err, validate.ErrInvalid, missing)
		require.ErrorContains(t, err, "set "+missing+" too")
	}
	require.NoError(t, check(Request{PlanID: one, Quantity: five, Addons: none}))
	require.NoError(t, check(Request{}), "an edit of nothing replaces nothing")
}
