package scenario

import (
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

// catalog uses every field that both servers keep. Its plans are a main one, an add-on and a one-time add-on.
func (tg *target) catalog() catalog.Catalog {
	product, exports, calls, seats := "Cloud "+tg.tag, "exports_"+tg.tag, "calls_"+tg.tag, "seats_"+tg.tag
	return catalog.Catalog{
		Products: []catalog.Product{{Name: product, Description: "All apps", HomeURL: "https://example.com", Metadata: map[string]any{"k": 1}}},
		Metrics: []catalog.Metric{
			{Code: exports, Name: "Exports", Description: "Files", AggregationType: unibee.AggregateCount},
			{Code: calls, Type: unibee.MetricMetered, AggregationType: unibee.AggregateSum, AggregationProperty: "n"},
			{Code: seats, Type: unibee.MetricRecurring, AggregationType: unibee.AggregateLatest, AggregationProperty: "n"},
		},
		Plans: []catalog.Plan{{
			Key: "pro-" + tg.tag, Product: product, Amount: 2900, Currency: "usd", IntervalUnit: unibee.Month, IntervalCount: 1,
			Name: "Pro <équipe> 团队", Description: " For teams\n", InternalName: "pro", ImageURL: "https://example.com/p.png", HomeURL: "https://example.com/p",
			Published: true, GasPayer: unibee.GasPayerUser, Metadata: map[string]any{"seats": 3, "tags": []string{"a"}, "more": map[string]bool{"beta": true}},
			Addons: []string{"storage-" + tg.tag, "setup-" + tg.tag}, Limits: map[string]int64{exports: 100},
			MeteredPrices: map[string]catalog.Price{calls: {Amount: 2, Included: 1000}},
			RecurringPrices: map[string]catalog.Price{seats: {Tiers: []unibee.PriceTier{
				{EndValue: 5, PerAmount: 300}, {StartValue: 6, EndValue: -1, PerAmount: 200, FlatAmount: 50},
			}}},
		}, {
			Key: "storage-" + tg.tag, Product: product, Type: unibee.PlanAddon, Name: "Storage", Amount: 500, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		}, {
			Key: "setup-" + tg.tag, Product: product, Type: unibee.PlanOnetime, Name: "Setup", Amount: 9900, Currency: "USD",
		}},
	}
}

func TestACatalogIsMadeEditedAndCleared(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	pro := &want.Plans[0]
	made := ok(catalog.Apply(ctx, tg.Client, want))(t)
	assert.Len(t, made.Changes, 7)

	detail := ok(tg.Plans.GetByExternalID(ctx, pro.Key))(t)
	assert.Equal(t, made.PlanIDs[pro.Key], detail.Plan.ID)
	assert.Equal(t, made.ProductIDs[pro.Product], detail.Plan.ProductID)
	assert.Equal(t, []int64{made.PlanIDs[want.Plans[1].Key]}, detail.AddonIDs)
	assert.Equal(t, []int64{made.PlanIDs[want.Plans[2].Key]}, detail.OnetimeAddonIDs)
	assert.Equal(t, made.MetricIDs[want.Metrics[0].Code], detail.MetricPlanLimits[0].MetricID)

	for _, edit := range []func(){
		func() {
			pro.TrialDurationTime, pro.TrialAmount, pro.TrialDemand, pro.CancelAtTrialEnd = day, 100, unibee.TrialNeedsPaymentMethod, true
			pro.Limits[want.Metrics[0].Code], want.Plans[1].Name, want.Plans[2].Name = 200, "Disk", "Onboarding"
			want.Products[0].Metadata["k"], want.Metrics[0].Name = 2, "Downloads"
		},
		func() {
			pro.TrialDurationTime, pro.TrialAmount, pro.TrialDemand, pro.CancelAtTrialEnd = 0, 0, "", false
			pro.Description, pro.InternalName, pro.Published, pro.GasPayer, pro.Metadata, pro.Addons = "", "", false, "", nil, nil
		},
	} {
		assert.Empty(t, ok(catalog.Diff(ctx, tg.Client, want))(t))
		edit()
		edited := ok(catalog.Apply(ctx, tg.Client, want))(t)
		assert.NotEmpty(t, edited.Changes)
		assert.Equal(t, made.PlanIDs, edited.PlanIDs)
	}

	pro.Limits = nil
	if _, err := catalog.Apply(ctx, tg.Client, want); err != nil {
		require.ErrorIs(t, err, catalog.ErrNotApplied)
	} else {
		assert.Empty(t, ok(tg.Plans.Get(ctx, detail.Plan.ID))(t).MetricPlanLimits)
	}
}

func TestSubscribersRenewAtTheirPriceAfterANewVersion(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	pro, storage := want.Plans[0].Key, want.Plans[1].Key
	old := ok(catalog.Apply(ctx, tg.Client, want))(t).PlanIDs
	id := tg.subscribe(t, tg.user(t), &unibee.Plan{ID: old[pro]}, unibee.AddonQuantity{AddonPlanID: old[storage], Quantity: 1})
	settle()

	want.Plans[0].Amount, want.Plans[1].Amount = 3900, 700
	now := ok(catalog.Apply(ctx, tg.Client, want))(t).PlanIDs

	present := ok(tg.Plans.GetByExternalID(ctx, pro))(t)
	assert.Equal(t, now[pro], present.Plan.ID)
	assert.Equal(t, int64(3900+700), present.Plan.Amount+present.Addons[0].Amount)
	assert.Equal(t, unibee.PlanPublished, present.Plan.PublishStatus)
	detail := ok(tg.Subscriptions.Get(ctx, id))(t)
	assert.Equal(t, unibee.PlanSoftArchived, detail.Plan.Status)
	assert.Equal(t, []string{pro, storage}, []string{catalog.KeyOf(detail.Plan), catalog.KeyOf(detail.Addons[0].AddonPlan)})
	tg.moveClock(t, id, detail.Subscription.CurrentPeriodEnd-day)
	assert.Equal(t, int64(2900+500), tg.payOpenInvoice(t, id).TotalAmount)
}

func TestDeploysThatRaceConverge(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	for round := range int64(4) {
		want.Plans[0].Amount, want.Plans[1].Amount = 2900+round, 500+round
		var deploys sync.WaitGroup
		for range 2 {
			deploys.Go(func() {
				if _, err := catalog.Apply(ctx, tg.Client, want); err != nil {
					t.Log("lost a race:", err)
				}
			})
		}
		deploys.Wait()

		result := ok(catalog.Apply(ctx, tg.Client, want))(t)

		open := map[string]int64{}
		unarchived := unibee.ListPlansParams{Status: []unibee.PlanStatus{unibee.PlanEditing, unibee.PlanActive}, ProductIDs: []int64{result.ProductIDs[want.Products[0].Name]}}
		for _, detail := range collect(t, tg.Plans.All(ctx, unarchived)) {
			open[detail.Plan.ExternalPlanID] += detail.Plan.ID
		}
		assert.Equal(t, result.PlanIDs, open)
	}
}
