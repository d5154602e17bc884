package edit_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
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

func TestARepeatCancelsTheOldRenewalThatTheFirstCallLeftOpen(t *testing.T) {
	inShop(t, func(s *shop) {
		s.paid()
		s.Advance(29 * day)
		old, req, key := s.sub().LatestInvoiceID, edit{SubscriptionID: s.id, Quantity: new(int64(3))}, unibee.WithIdempotencyKey("order-1")
		s.Inject("/merchant/invoice/cancel", unibeetest.DropRequest)

		_, err := s.Subscriptions.Edit(s.t.Context(), req, key, unibee.WithMaxRetries(0))
		require.ErrorContains(t, err, "the edit is made and paid")
		require.Equal(t, unibee.InvoiceProcessing, must(s.Invoices.Get(s.t.Context(), old)).Status)

		assert.True(t, must(s.Subscriptions.Edit(s.t.Context(), req, key)).Paid)
		assert.Equal(t, unibee.InvoiceCancelled, must(s.Invoices.Get(s.t.Context(), old)).Status)
	})
}

func TestAPreviewRefusesMetadataThatWouldEraseTheSubscriptions(t *testing.T) {
	inShop(t, func(s *shop) {
		s.paid()

		_, err := s.Subscriptions.PreviewEdit(s.t.Context(), edit{SubscriptionID: s.id, Quantity: new(int64(3)), Metadata: map[string]any{"note": strings.Repeat("<", 400)}})

		require.ErrorContains(t, err, "erases all of it")
	})
}

func TestAnUpgradeGoesThroughOnATestDoublesSparsePreview(t *testing.T) {
	inShop(t, func(s *shop) {
		s.paid()
		s.quoteSeats(3, func(quote *unibee.ChangePreview) {
			quote.Invoice.PeriodEnd, quote.NextPeriodInvoice = 0, &unibee.Invoice{TotalAmount: 3000}
		})

		s.mustEdit(seats(3))

		assert.EqualValues(t, 3, s.sub().Quantity)
	})
}
