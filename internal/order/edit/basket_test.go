package edit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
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
