package scenario

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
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
			Features: []string{"sso"}, Published: true, GasPayer: unibee.GasPayerUser, Metadata: map[string]any{"seats": 3, "tags": []string{"a"}, "more": map[string]bool{"beta": true}},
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
			pro.Features = nil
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

// subscriber subscribes a new user to the first plan of a catalog, and returns a function that gets their access.
func (tg *target) subscriber(t *testing.T, want catalog.Catalog, made *catalog.Result, addons ...unibee.AddonQuantity) (id string, access func() *unibee.Access) {
	t.Helper()
	user, plan := tg.user(t), want.Plans[0]
	id = tg.subscribe(t, user, &unibee.Plan{ID: made.PlanIDs[plan.Key]}, addons...)
	settle()
	return id, func() *unibee.Access {
		return ok(tg.Subscriptions.Access(t.Context(), unibee.UserUsageParams{UserID: user.ID, ProductID: made.ProductIDs[plan.Product]}))(t)
	}
}

func TestSubscribersKeepTheirAccessWhenAProductIsRenamed(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	made := ok(catalog.Apply(ctx, tg.Client, want))(t)
	_, access := tg.subscriber(t, want, made)
	product := made.ProductIDs[want.Products[0].Name]
	ok(tg.Products.Edit(ctx, unibee.EditProductRequest{ProductID: product, ProductName: new("Portal " + tg.tag)}))(t)

	for _, name := range []string{want.Products[0].Name, "Sky " + tg.tag} {
		want.Products[0].Name, want.Plans[0].Product, want.Plans[1].Product, want.Plans[2].Product = name, name, name, name

		result := ok(catalog.Apply(ctx, tg.Client, want))(t)

		assert.Len(t, result.Changes, 1)
		assert.Equal(t, map[string]int64{name: product}, result.ProductIDs)
		assert.Equal(t, made.PlanIDs, result.PlanIDs)
		assert.Equal(t, name, ok(tg.Products.Get(ctx, product))(t).ProductName)
		assert.True(t, access().Active)
	}
}

func TestFeaturesAndLimitsReachOnlyThePresentVersion(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	pro, storage, exports := &want.Plans[0], &want.Plans[1], want.Metrics[0].Code
	pro.Limits, storage.Features = nil, []string{"big files"}
	made := ok(catalog.Apply(ctx, tg.Client, want))(t)
	old := made.PlanIDs[pro.Key]
	_, access := tg.subscriber(t, want, made, unibee.AddonQuantity{AddonPlanID: made.PlanIDs[storage.Key], Quantity: 1})
	features := func() []string {
		got := access()
		return slices.DeleteFunc([]string{"api", "big files", "sso"}, func(name string) bool { return !got.Has(name) })
	}
	assert.Equal(t, []string{"big files", "sso"}, features())

	pro.Features = nil
	ok(catalog.Apply(ctx, tg.Client, want))(t)
	assert.Equal(t, []string{"big files"}, features())

	pro.Amount++
	ok(catalog.Apply(ctx, tg.Client, want))(t)
	pro.Features, pro.Limits = []string{"api"}, map[string]int64{exports: 5}
	assert.Contains(t, ok(catalog.Apply(ctx, tg.Client, want))(t).Changes.String(),
		fmt.Sprintf(`plan %d, stay unlimited on %q and do not get the feature "api"`, old, exports))
	assert.Equal(t, []string{"big files"}, features())
	assert.Equal(t, unibee.Unlimited, access().Remaining(exports))

	// What the warning advises.
	metadata := ok(tg.Plans.Get(ctx, old))(t).Plan.Metadata
	metadata[unibee.FeaturesKey] = "api"
	edited := ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{
		PlanID: old, Metadata: metadata, MetricLimits: []unibee.PlanLimit{{MetricID: made.MetricIDs[exports], MetricLimit: 5}},
	}))(t)
	assert.Equal(t, unibee.PlanSoftArchived, edited.Status)
	assert.Equal(t, []string{"api", "big files"}, features())
	assert.Equal(t, int64(5), access().Remaining(exports))
	assert.Empty(t, ok(catalog.Diff(ctx, tg.Client, want))(t))
}

func TestAPlanMadeByHandIsAdoptedWithItsSubscribersAndFeatures(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	product := ok(tg.Products.Create(ctx, unibee.CreateProductRequest{ProductName: "Cloud " + tg.tag}))(t)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, ProductID: product.ID, Metadata: map[string]any{unibee.FeaturesKey: "sso"}})
	key := "pro-" + tg.tag
	want := catalog.Catalog{Plans: []catalog.Plan{{
		Key: key, Product: product.ProductName, Name: plan.PlanName, Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
	}}}
	assert.Contains(t, ok(catalog.Diff(ctx, tg.Client, want))(t).String(), fmt.Sprintf("warning: plan %d, %q, looks the same", plan.ID, plan.PlanName))

	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, ExternalPlanID: &key}))(t)
	result := ok(catalog.Apply(ctx, tg.Client, want))(t)

	assert.Empty(t, result.Changes)
	assert.Equal(t, plan.ID, result.PlanIDs[key])
	_, access := tg.subscriber(t, want, result)
	assert.True(t, access().Has("sso"))
}

// sellIn sets the rates from USD until the test ends, or skips it.
func (tg *target) sellIn(t *testing.T, rates ...gen.MerchantCurrencyConfig) {
	t.Helper()
	before := []gen.MerchantMultiCurrencyConfig{}
	if *live {
		before = append(before, ok(tg.API.MerchantGet(t.Context()))(t).MultiCurrencyConfigs...)
	}
	others := slices.DeleteFunc(slices.Clone(before), func(c gen.MerchantMultiCurrencyConfig) bool { return c.DefaultCurrency == "USD" })
	_, err := tg.API.SetupMultiCurrencies(t.Context(), gen.SetupMultiCurrenciesRequest{
		MultiCurrencyConfigs: append(others, gen.MerchantMultiCurrencyConfig{Name: "USD", DefaultCurrency: "USD", CurrencyConfigs: rates}),
	})
	if errors.Is(err, errors.ErrUnsupported) {
		t.Skip("this server sells a plan in one currency")
	}
	require.NoError(t, err)
	t.Cleanup(func() {
		ok(tg.API.SetupMultiCurrencies(context.Background(), gen.SetupMultiCurrenciesRequest{MultiCurrencyConfigs: before}))(t)
	})
}

func TestADisabledCurrencyStaysSoInANewVersion(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	tg.sellIn(t, gen.MerchantCurrencyConfig{Currency: "EUR", ExchangeRate: 0.912345678901}, gen.MerchantCurrencyConfig{Currency: "GBP", ExchangeRate: 0.812345678901}, gen.MerchantCurrencyConfig{Currency: "JPY", ExchangeRate: 150})
	want := tg.catalog()
	pro := &want.Plans[0]
	old := ok(catalog.Apply(ctx, tg.Client, want))(t).PlanIDs[pro.Key]
	ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{
		PlanID: old, MultiCurrencies: []unibee.PlanMultiCurrency{{Currency: "EUR", Disable: true}, {Currency: "GBP", Disable: true}},
	}))(t)

	pro.Amount = 3900
	now := ok(catalog.Apply(ctx, tg.Client, want))(t).PlanIDs[pro.Key]

	assert.NotEqual(t, old, now)
	disabled := map[string]bool{}
	for _, currency := range ok(tg.Plans.Get(ctx, now))(t).Plan.MultiCurrencies {
		disabled[currency.Currency] = currency.Disable
	}
	assert.Equal(t, map[string]bool{"EUR": true, "GBP": true, "JPY": false}, disabled)
}

func TestTheLongestTextsThatACatalogAllowsAreKept(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	want := tg.catalog()
	pro, metric := &want.Plans[0], &want.Metrics[1]
	pro.Name, pro.Description = strings.Repeat("🙂", 501), strings.Repeat("🙂", 3000)
	pro.ImageURL, pro.HomeURL = "https://example.com/"+strings.Repeat("é", 480), "https://example.com/"+strings.Repeat("a", 480)
	pro.Metadata = map[string]any{"k": strings.Repeat("<", 300) + strings.Repeat("🙂", 125)}
	metric.Name, metric.Description, metric.AggregationProperty = strings.Repeat("团", 1000), strings.Repeat("团", 1000), strings.Repeat("n", 500)
	want.Metrics = append(want.Metrics, catalog.Metric{Code: tg.tag + strings.Repeat("é", 192), AggregationType: unibee.AggregateCount})
	refused, err := catalog.Apply(ctx, tg.Client, want)
	require.ErrorIs(t, err, catalog.ErrInvalid)
	assert.Empty(t, refused.Changes)

	pro.Name = strings.Repeat("🙂", 500)
	ok(catalog.Apply(ctx, tg.Client, want))(t) // which reads all of it back

	pro.Features = []string{"sso!"}
	_, err = catalog.Diff(ctx, tg.Client, want)
	assert.ErrorContains(t, err, "has 2001 characters")
}

func TestATrialIsEndedByCancelAtPeriodEndAndNotByThePlan(t *testing.T) {
	for _, cancel := range []bool{false, true} {
		t.Run(fmt.Sprint("CancelAtPeriodEnd ", cancel), func(t *testing.T) {
			t.Parallel()
			tg, ctx := newTarget(t), t.Context()
			want := tg.catalog()
			want.Plans[0].TrialDurationTime, want.Plans[0].CancelAtTrialEnd = 7*day, true
			made := ok(catalog.Apply(ctx, tg.Client, want))(t)
			assert.Contains(t, made.Changes.String(), "warning: the server forgets CancelAtTrialEnd")
			id, access := tg.subscriber(t, want, made)
			trial := access()
			require.Equal(t, unibee.No, trial.Subscription.CancelAtPeriodEnd)

			if cancel {
				require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, id))
			}
			tg.moveClock(t, id, trial.Until.Unix()-day)
			assert.True(t, access().Active)
			tg.moveClock(t, id, trial.Until.Unix()+1)

			assert.Equal(t, !cancel, access().Active)
			invoices := collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: trial.Subscription.UserID}))
			assert.Equal(t, !cancel, slices.ContainsFunc(invoices, func(invoice unibee.InvoiceDetail) bool { return invoice.TotalAmount > 0 }), "billed")
		})
	}
}
