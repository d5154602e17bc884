package edit_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/unibee"
)

func TestASecondUpgradeKeepsTheServersPriceWhereUpgradesRestartThePeriod(t *testing.T) {
	// With 11 of 31 days left, the fake charges for 11 of the 21 since the first upgrade.
	for setting, want := range map[string]int64{"upgradeProration": 355, "upgradeResetBillingCycle": 524} {
		inShop(t, func(s *shop) {
			s.paid()
			s.Advance(10 * day)
			s.mustEdit(seats(3))
			s.Advance(10 * day)
			s.setting(setting)

			s.mustEdit(seats(4))

			assert.Equal(t, want, s.sub().Amount, setting)
		})
	}
}

func TestAnEditThatLowersThePriceWaitsUnlessTheAccountDowngradesAtOnce(t *testing.T) {
	for setting, want := range map[string]int64{"upgradeProration": 2, "downgradeEffectImmediately": 1} {
		inShop(t, func(s *shop) {
			s.paid()
			s.setting(setting)

			s.mustEdit(edit{Quantity: new(int64(1)), PlanID: s.plan(unibee.CreatePlanRequest{Amount: 1500})})

			assert.Equal(t, want, s.sub().Quantity, setting)
		})
	}
}
