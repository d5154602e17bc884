package catalog_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func monthly(key string, amount int64) catalog.Plan {
	return catalog.Plan{Key: key, Product: "Cloud", Name: key, Amount: amount, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1}
}

// shop has the plans pro, storage and basic, in that order.
func shop(edits ...func(*catalog.Catalog)) catalog.Catalog {
	pro, storage := monthly("pro", 2900), monthly("storage", 500)
	pro.Addons, pro.Limits, pro.Published = []string{"storage"}, map[string]int64{"exports": 100}, true
	storage.Type = unibee.PlanAddon
	c := catalog.Catalog{
		Products: []catalog.Product{{Name: "Cloud"}},
		Metrics:  []catalog.Metric{{Code: "exports", AggregationType: unibee.AggregateCount}},
		Plans:    []catalog.Plan{pro, storage, monthly("basic", 900)},
	}
	for _, edit := range edits {
		edit(&c)
	}
	return c
}

func dearer(c *catalog.Catalog) {
	c.Plans[0].Amount, c.Plans[1].Amount, c.Plans[2].Retired = 3900, 700, true
}

func fake(t *testing.T, opts ...unibeetest.Option) *unibeetest.Server {
	t.Helper()
	server := unibeetest.NewServer(opts...)
	t.Cleanup(server.Close)
	return server
}

func apply(t *testing.T, client *unibee.Client, want catalog.Catalog) *catalog.Result {
	t.Helper()
	result, err := catalog.Apply(t.Context(), client, want)
	require.NoError(t, err)
	return result
}

func diff(t *testing.T, client *unibee.Client, want catalog.Catalog) string {
	t.Helper()
	changes, err := catalog.Diff(t.Context(), client, want)
	require.NoError(t, err)
	return fmt.Sprint(changes)
}

// writes counts the requests that can change something.
func writes(server *unibeetest.Server) (n int) {
	for _, req := range server.Requests() {
		if !strings.HasSuffix(req.Path, "/list") && !strings.HasSuffix(req.Path, "/detail") && req.Path != "/merchant/get" {
			n++
		}
	}
	return n
}

// listed describes the account's plans with no ids, in sorted order.
func listed(t *testing.T, client *unibee.Client) (plans []string) {
	t.Helper()
	for detail, err := range client.Plans.All(t.Context(), unibee.ListPlansParams{}) {
		require.NoError(t, err)
		p := detail.Plan
		text := fmt.Sprint(strings.Replace(p.ExternalPlanID, fmt.Sprint("@", p.ID), "@id", 1), " ", p.Amount, " ", p.Status)
		if p.Status == unibee.PlanActive {
			for _, addon := range detail.Addons {
				text += fmt.Sprint(" +", addon.Amount)
			}
			text += " " + p.PublishStatus.String()
		}
		plans = append(plans, text)
	}
	slices.Sort(plans)
	return plans
}

func TestDiffShowsWhatApplyThenDoes(t *testing.T) {
	server := fake(t)
	client := server.Client()
	var firstPro int64
	for _, tt := range []struct {
		want catalog.Catalog
		diff string
	}{
		{shop(), `+ product Cloud
+ metric exports
+ plan storage: 5.00 USD every 1 month
+ plan basic: 9.00 USD every 1 month
+ plan pro: 29.00 USD every 1 month`},
		{shop(func(c *catalog.Catalog) { slices.Reverse(c.Plans) }), "no changes"},
		{shop(dearer), `~ plan storage: amount 5.00 -> 7.00 USD (new version; subscribers keep the old)
- plan basic (subscribers go on renewing)
~ plan pro: amount 29.00 -> 39.00 USD; add-ons [storage@2] -> [storage] (new version; subscribers keep the old)`},
		{shop(dearer, func(c *catalog.Catalog) {
			c.Products[0].Description, c.Metrics[0].Name = "Ours", "Exports"
			c.Plans[0].Name, c.Plans[0].Published, c.Plans[0].Limits["exports"] = "Pro\nPlus", false, 200
			c.Plans = append(c.Plans, monthly("free plan", 0))
		}), `~ product Cloud: description "" -> "Ours"
~ metric exports: name "exports" -> "Exports"
+ plan "free plan": 0.00 USD every 1 month
  warning: a plan priced 0 will not renew: its subscriptions expire a day after their first period
~ plan pro: name "pro" -> "Pro\nPlus"; limits {exports: 100} -> {exports: 200}; unpublish
  warning: subscribers of the older version, plan OLD, keep the limit of 100 on "exports"; Plans.Edit can change that plan`},
	} {
		before := writes(server)
		want := strings.Replace(tt.diff, "OLD", fmt.Sprint(firstPro), 1)
		if old, err := client.Plans.GetByExternalID(t.Context(), "storage"); err == nil {
			want = strings.Replace(want, "storage@2", fmt.Sprint("storage@", old.Plan.ID), 1)
		}
		assert.Equal(t, want, diff(t, client, tt.want))
		assert.Equal(t, before, writes(server), "Diff only reads")

		result := apply(t, client, tt.want)
		assert.ElementsMatch(t, strings.Split(want, "\n"), strings.Split(result.Changes.String(), "\n"))
		firstPro = cmp.Or(firstPro, result.PlanIDs["pro"])

		before = writes(server)
		assert.Empty(t, apply(t, client, tt.want).Changes)
		assert.Equal(t, before, writes(server), "a second Apply writes nothing")
	}
}

func TestAnOldPriceIsNeverReactivated(t *testing.T) {
	client := fake(t).Client()
	first := apply(t, client, shop())
	apply(t, client, shop(dearer))

	again := apply(t, client, shop())

	for key, id := range first.PlanIDs {
		assert.NotEqual(t, id, again.PlanIDs[key])
		old, err := client.Plans.Get(t.Context(), id)
		require.NoError(t, err)
		assert.Equal(t, unibee.PlanSoftArchived, old.Plan.Status)
		assert.Equal(t, key, catalog.KeyOf(old.Plan))
	}
}

// Accounts hold these forms, so they must keep their meaning.
func TestKeyOf(t *testing.T) {
	for externalID, key := range map[string]string{"pro": "pro", "pro@7": "pro", "pro@next": "pro", "pro@8": "pro@8", "a@b@7": "a@b", "": ""} {
		assert.Equal(t, key, catalog.KeyOf(&unibee.Plan{ID: 7, ExternalPlanID: externalID}))
	}
	assert.Empty(t, catalog.KeyOf(nil))
}

func TestWhatIsNotDeclaredIsLeftAlone(t *testing.T) {
	client, ctx := fake(t).Client(), t.Context()
	first := apply(t, client, shop(func(c *catalog.Catalog) {
		c.Products[0].Description, c.Plans[1].ImageURL = "Ours", "https://example.com/s.png"
	}))
	before := listed(t, client)

	team := monthly("team", 9900)
	team.Addons, team.Limits = []string{"storage"}, map[string]int64{"exports": 5}
	result := apply(t, client, catalog.Catalog{Plans: []catalog.Plan{team}})
	assert.Equal(t, first.ProductIDs, result.ProductIDs)
	assert.Equal(t, append(before, "team 9900 active +500 unpublished"), listed(t, client))

	result = apply(t, client, shop(func(c *catalog.Catalog) { c.Plans[1].Amount = 700 }))
	assert.Contains(t, result.Changes.String(), `"team", is not declared, and keeps the archived add-on`)
	assert.Equal(t, first.PlanIDs["pro"], result.PlanIDs["pro"])
	assert.Subset(t, listed(t, client), []string{"pro 2900 active +700 published", "team 9900 active +500 unpublished"})
	storage, err := client.Plans.Get(ctx, result.PlanIDs["storage"])
	require.NoError(t, err)
	assert.Equal(t, "https://example.com/s.png", storage.Plan.ImageURL)
	assert.Equal(t, "Ours", storage.Product.Description)
}

func TestDraftsMadeByHandAreTakenOverOrCleared(t *testing.T) {
	client, ctx := fake(t).Client(), t.Context()
	product := apply(t, client, catalog.Catalog{Products: shop().Products}).ProductIDs["Cloud"]
	draft := func(key string, kind unibee.PlanType) int64 {
		plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
			ExternalPlanID: key, PlanName: "Draft", Type: kind, ProductID: product, Currency: "EUR", IntervalUnit: unibee.Week, IntervalCount: 2,
		})
		require.NoError(t, err)
		return plan.ID
	}
	pro, basic := draft("pro", unibee.PlanMain), draft("basic", unibee.PlanMain)
	require.NoError(t, errors.Join(
		client.Plans.Delete(ctx, basic), client.Plans.Delete(ctx, draft("storage", unibee.PlanMain)), client.Plans.Delete(ctx, draft("storage@next", unibee.PlanOnetime)),
	))

	result := apply(t, client, shop())

	assert.Equal(t, []int64{pro, basic}, []int64{result.PlanIDs["pro"], result.PlanIDs["basic"]})
	assert.Equal(t, []string{"basic 900 active unpublished", "pro 2900 active +500 published", "storage 500 active unpublished"}, listed(t, client))
}

func TestAllFaultsAreListedBeforeAnyWrite(t *testing.T) {
	server := fake(t)
	server.Stub("/merchant/get", func(unibeetest.Request) (any, error) {
		return map[string]any{"Currency": []map[string]string{{"Currency": "PLN"}}}, nil
	})
	apply(t, server.Client(), shop())
	before := writes(server)
	want, faults := shop(), []string{
		"product Cloud: it is declared twice", `product "": it needs a name`, "metric exports: the server cannot change its aggregation",
		"metric Exports: id conflict", "metric sum: it needs an AggregationProperty", "metric bare: it needs an AggregationType",
	}
	want.Products = append(want.Products, catalog.Product{Name: "Cloud"}, catalog.Product{})
	want.Metrics[0].AggregationType, want.Metrics[0].AggregationProperty = unibee.AggregateMax, "n"
	want.Metrics = append(want.Metrics, catalog.Metric{Code: "Exports", AggregationType: unibee.AggregateCount},
		catalog.Metric{Code: "sum", AggregationType: unibee.AggregateSum, Type: unibee.MetricMetered}, catalog.Metric{Code: "bare"})
	want.Plans[2].Key = "other"
	for fault, edit := range map[string]func(*catalog.Plan){
		"plan pro: it is declared twice":         func(p *catalog.Plan) { p.Key = "pro" },
		`would take it for "Other"`:              func(p *catalog.Plan) { p.Key = "Other" },
		`plan "stórage ": id conflict`:           func(p *catalog.Plan) { p.Key = "stórage " },
		`takes "BASIC" for the plan "basic"`:     func(p *catalog.Plan) { p.Key = "BASIC" },
		"plan x@12: a key must not end":          func(p *catalog.Plan) { p.Key = "x@12" },
		"at most 170 bytes":                      func(p *catalog.Plan) { p.Key = strings.Repeat("k", 171) },
		"it needs a Name":                        func(p *catalog.Plan) { p.Name = "" },
		`"caf\xe9" is not UTF-8`:                 func(p *catalog.Plan) { p.Name = "caf\xe9" },
		"Amount is negative":                     func(p *catalog.Plan) { p.Amount = -1 },
		`no currency "XYZ"`:                      func(p *catalog.Plan) { p.Currency = "xyz" },
		"IntervalUnit must be":                   func(p *catalog.Plan) { p.IntervalUnit = "fortnight" },
		"from 1 to 12 for a month":               func(p *catalog.Plan) { p.IntervalCount = 13 },
		`there is no product "Clod"`:             func(p *catalog.Plan) { p.Product = "Clod" },
		"Metadata is not JSON":                   func(p *catalog.Plan) { p.Metadata = map[string]any{"x": math.NaN()} },
		"only a main plan can have a trial":      func(p *catalog.Plan) { p.Type, p.TrialDurationTime = unibee.PlanAddon, 60 },
		"only a main plan can have add-ons":      func(p *catalog.Plan) { p.Type, p.Addons = unibee.PlanAddon, []string{"storage"} },
		`there is no add-on "disk"`:              func(p *catalog.Plan) { p.Addons = []string{"disk"} },
		`"storage" twice`:                        func(p *catalog.Plan) { p.Addons = []string{"storage", "storage"} },
		`"basic" is a main plan`:                 func(p *catalog.Plan) { p.Addons = []string{"basic"} },
		`"storage" is in another product`:        func(p *catalog.Plan) { p.Addons, p.Product = []string{"storage"}, "" },
		`"storage" is in another currency`:       func(p *catalog.Plan) { p.Addons, p.Currency = []string{"storage"}, "PLN" },
		`"storage" has another interval`:         func(p *catalog.Plan) { p.Addons, p.IntervalCount = []string{"storage"}, 3 },
		`there is no metric "seats"`:             func(p *catalog.Plan) { p.Limits = map[string]int64{"seats": 1} },
		`the limit on "exports" must be above 0`: func(p *catalog.Plan) { p.Limits = map[string]int64{"exports": 0} },
		`the limit on "exports" is -1`:           func(p *catalog.Plan) { p.Limits = map[string]int64{"exports": -1} },
		`"exports" is 9223372036854775807`:       func(p *catalog.Plan) { p.Limits = map[string]int64{"exports": unibee.Unlimited} },
		"TrialDurationTime is 1209600000000000":  func(p *catalog.Plan) { p.TrialDurationTime = int64(14 * 24 * time.Hour) },
		"Amount is 9223372036854775807":          func(p *catalog.Plan) { p.Amount = math.MaxInt64 },
		`the price of "sum": Tiers[1].EndValue is 0`: func(p *catalog.Plan) {
			p.MeteredPrices = map[string]catalog.Price{"sum": {Tiers: []unibee.PriceTier{{EndValue: 9}, {}}}}
		},
		`the metric "exports" is of type`: func(p *catalog.Plan) { p.MeteredPrices = map[string]catalog.Price{"exports": {Amount: 1}} },
		`tier 1 of "sum": EndValue must rise, and`: func(p *catalog.Plan) {
			p.MeteredPrices = map[string]catalog.Price{"sum": {Tiers: []unibee.PriceTier{{EndValue: 9}}}}
		},
	} {
		plan := monthly(fmt.Sprint("plan-", len(faults)), 100)
		edit(&plan)
		want.Plans, faults = append(want.Plans, plan), append(faults, fault)
	}

	_, err := catalog.Apply(t.Context(), server.Client(), want)

	require.ErrorIs(t, err, catalog.ErrInvalid)
	require.ErrorIs(t, err, unibee.ErrInvalid)
	require.ErrorIs(t, err, unibee.ErrIDConflict)
	for _, fault := range faults {
		require.ErrorContains(t, err, fault)
	}
	assert.NotContains(t, err.Error(), `currency "PLN"`, "the server knows it")
	assert.Equal(t, before, writes(server))
	_, diffErr := catalog.Diff(t.Context(), server.Client(), want)
	assert.EqualError(t, diffErr, err.Error())
}

func TestWhatTheServerDropsIsReportedAndTheRestApplied(t *testing.T) {
	server := fake(t)
	apply(t, server.Client(), shop())
	want := shop(func(c *catalog.Catalog) { c.Metrics[0].Unit, c.Plans[0].Limits, c.Plans[2].Amount = "files", nil, 1000 })
	before := writes(server)

	result, err := catalog.Apply(t.Context(), server.Client(), want)

	require.ErrorIs(t, err, catalog.ErrNotApplied)
	require.ErrorContains(t, err, `~ metric exports: unit "" -> "files"`)
	require.ErrorContains(t, err, "~ plan pro: limits {exports: 100} -> {}\n  warning: self-hosted servers cannot clear")
	assert.Equal(t, "~ plan basic: amount 9.00 -> 10.00 USD (new version; subscribers keep the old)", result.Changes.String())
	assert.Len(t, result.PlanIDs, 3)
	assert.Equal(t, 2+5, writes(server)-before, "each is tried once")
}

func TestAChangeThatIsPartlyDroppedIsTriedOnceAndReportedAsFarAsItWasKept(t *testing.T) {
	server := fake(t)
	apply(t, server.Client(), shop())
	before := writes(server)

	result, err := catalog.Apply(t.Context(), server.Client(), shop(func(c *catalog.Catalog) { c.Plans[0].Name, c.Plans[0].Limits = "Pro", nil }))

	require.ErrorIs(t, err, catalog.ErrNotApplied)
	require.Len(t, result.Changes, 1)
	assert.Equal(t, []string{`name "pro" -> "Pro"`}, result.Changes[0].Details)
	assert.Equal(t, 1, writes(server)-before)
}

func TestARefusedVersionLeavesTheOldOneOnSale(t *testing.T) {
	server := fake(t)
	apply(t, server.Client(), shop())
	before := listed(t, server.Client())
	server.Stub("/merchant/plan/new", func(unibeetest.Request) (any, error) { return nil, &unibee.APIError{Code: 51, Message: "no"} })

	_, err := catalog.Apply(t.Context(), server.Client(), shop(dearer))

	require.ErrorContains(t, err, "catalog: plan storage: unibee: POST /merchant/plan/new: no")
	assert.Equal(t, before, listed(t, server.Client()))
}

func TestFiveHundredUnchangedPlansCostAFewPages(t *testing.T) {
	server := fake(t, unibeetest.January2026())
	want := shop()
	for i := range 497 {
		want.Plans = append(want.Plans, monthly(fmt.Sprint("plan-", i), 100))
	}
	apply(t, server.Client(), want)
	before := len(server.Requests())

	assert.Len(t, apply(t, server.Client(), want).PlanIDs, 500)

	assert.Len(t, server.Requests()[before:], 4)
}

func TestChangesThatWouldSurpriseAreRefusedOrWarnedOf(t *testing.T) {
	client, ctx := fake(t).Client(), t.Context()
	basic := apply(t, client, shop()).PlanIDs["basic"]
	discount, err := client.Discounts.Create(ctx, unibee.CreateDiscountRequest{
		Code: "TEN", BillingType: unibee.DiscountOnetime, DiscountType: unibee.DiscountPercentage, DiscountPercentage: 1000,
		StartTime: 1, EndTime: 1 << 33, PlanIDs: []int64{basic},
	})
	require.NoError(t, err)
	require.NoError(t, client.Discounts.Activate(ctx, discount.ID))

	for want, edit := range map[string]func(*catalog.Catalog){
		`warning: the discount code "TEN" names the old version`: func(c *catalog.Catalog) { c.Plans[2].Amount++ },
		"warning: subscribers stay in the old product":           func(c *catalog.Catalog) { c.Plans[2].Product = "" },
		"metric exports: another Type would undo the limits":     func(c *catalog.Catalog) { c.Metrics[0].Type = unibee.MetricMetered },
		`plan Basic: id conflict`:                                func(c *catalog.Catalog) { c.Plans[2] = catalog.Plan{Key: "Basic", Retired: true} },
		`warning: self-hosted servers refuse a limit on "seats"`: func(c *catalog.Catalog) {
			c.Metrics = append(c.Metrics, catalog.Metric{Code: "seats", Type: unibee.MetricLimitedRecurring, AggregationType: unibee.AggregateCount})
			c.Plans[0].Limits["seats"] = 5
		},
	} {
		changes, err := catalog.Diff(ctx, client, shop(edit))
		assert.Contains(t, fmt.Sprint(changes, err), want)
	}
}
