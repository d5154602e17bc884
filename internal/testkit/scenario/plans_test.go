package scenario

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func TestPlanKeepsWhatItIsGiven(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metadata := map[string]any{"tier": "gold", "seats": 3.0, "beta": true, "tags": []any{"a"}, "more": map[string]any{"k": 1.5}}
	externalID := "a&b=c +%/é-" + tg.tag

	made := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro <équipe> 团队", Amount: 5_000_000_000, ExternalPlanID: externalID, Metadata: metadata})

	for _, detail := range []*unibee.PlanDetail{ok(tg.Plans.Get(ctx, made.ID))(t), ok(tg.Plans.GetByExternalID(ctx, externalID))(t)} {
		assert.Equal(t, made.ID, detail.Plan.ID)
		assert.Equal(t, "Pro <équipe> 团队 "+tg.tag, detail.Plan.PlanName)
		assert.Equal(t, int64(5_000_000_000), detail.Plan.Amount)
		assert.Equal(t, metadata, detail.Plan.Metadata)
		assert.Equal(t, unibee.PlanMain, detail.Plan.Type)
		assert.Equal(t, unibee.PlanEditing, detail.Plan.Status)
	}
	assert.Zero(t, tg.plan(t, unibee.CreatePlanRequest{PlanName: "Free"}).Amount, "a required 0 is sent")
}

func TestPlanEditKeepsNilAndClearsEmpty(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Addon", Amount: 500, Type: unibee.PlanAddon})
	plan := tg.plan(t, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, Description: "Teams", InternalName: "pro", AddonIDs: []int64{addon.ID}, Metadata: map[string]any{"k": "v"},
	})

	kept := ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, Amount: new(int64(0))}))(t)
	want := *plan
	want.Amount = 0
	assert.Equal(t, &want, kept)

	cleared := ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, Description: new(""), AddonIDs: []int64{}, Metadata: map[string]any{}}))(t)
	assert.Empty(t, cleared.Description)
	assert.Empty(t, cleared.BindingAddonIDs)
	assert.Empty(t, cleared.Metadata)
	assert.Equal(t, "pro", cleared.InternalName)
}

func TestPlanLimitsAreReplacedButNotClearedByEdit(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	metric := tg.seatMetric(t)
	plan := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro", MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 10}}})
	limits := []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 20}, {MetricID: tg.seatMetric(t).ID, MetricLimit: 5}}
	charges := []unibee.PlanCharge{{MetricID: metric.ID, StandardAmount: 3}}

	edited := ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricLimits: limits, MetricMeteredCharge: charges}))(t)
	assert.Equal(t, limits, edited.MetricLimits, "a flat list is taken, whatever the spec says")
	assert.Equal(t, charges, edited.MetricMeteredCharge)

	copied := ok(tg.Plans.Get(ctx, ok(tg.Plans.Copy(ctx, plan.ID))(t).ID))(t)
	edited = ok(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, MetricLimits: []unibee.PlanLimit{}, MetricMeteredCharge: []unibee.PlanCharge{}}))(t)
	assert.Empty(t, edited.MetricMeteredCharge)
	if len(edited.MetricLimits) == 0 && *live {
		t.Skip("this server clears limits as UniBee's docs say; the rest is about v1.8.0")
	}
	assert.Equal(t, limits, edited.MetricLimits, "v1.8.0 ignores an empty list")
	assert.Equal(t, limits, copied.Plan.MetricLimits)
	assert.Empty(t, copied.MetricPlanLimits, "v1.8.0 does not enforce the limits of a copy")

	enforced := ok(tg.Plans.Get(ctx, plan.ID))(t).MetricPlanLimits
	require.Len(t, enforced, 2)
	require.NoError(t, tg.Metrics.DeletePlanLimit(ctx, enforced[0].ID))
	assert.Equal(t, enforced[1:], ok(tg.Plans.Get(ctx, plan.ID))(t).MetricPlanLimits)
}

func TestPlanLifeCycle(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	plan := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, ExternalPlanID: "pro-" + tg.tag})
	now := func() *unibee.Plan { return ok(tg.Plans.Get(ctx, plan.ID))(t).Plan }

	require.ErrorContains(t, tg.Plans.Publish(ctx, plan.ID), "plan not activate")
	require.NoError(t, tg.Plans.Activate(ctx, plan.ID))
	require.NoError(t, tg.Plans.Activate(ctx, plan.ID))
	require.NoError(t, tg.Plans.Publish(ctx, plan.ID))
	assert.Equal(t, unibee.PlanActive, now().Status)
	assert.Equal(t, unibee.PlanPublished, now().PublishStatus)
	require.NoError(t, tg.Plans.Unpublish(ctx, plan.ID))
	assert.Equal(t, unibee.PlanUnpublished, now().PublishStatus)

	_, err := tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: plan.ID, Amount: new(plan.Amount)})
	require.ErrorContains(t, err, "not editable", "even the present price is refused")
	require.ErrorContains(t, tg.Plans.Delete(ctx, plan.ID), "not in edit status")

	copied := ok(tg.Plans.Copy(ctx, plan.ID))(t)
	assert.Equal(t, plan.PlanName+"(Copy)", copied.PlanName)
	assert.Empty(t, copied.ExternalPlanID)
	require.NoError(t, tg.Plans.Delete(ctx, copied.ID))
	assert.Empty(t, collect(t, tg.Plans.All(ctx, unibee.ListPlansParams{PlanIDs: []int64{copied.ID}})))
	assert.Equal(t, copied.ID, ok(tg.Plans.Get(ctx, copied.ID))(t).Plan.ID, "a deleted plan can still be got")

	require.NoError(t, tg.Plans.Archive(ctx, plan.ID))
	assert.Equal(t, unibee.PlanSoftArchived, now().Status)
	require.NoError(t, tg.Plans.HardArchive(ctx, plan.ID))
	assert.Equal(t, unibee.PlanHardArchived, now().Status)
	assert.Equal(t, unibee.Yes, now().DisableAutoCharge)
}

func TestPlanAddonsAreBoundAndUnbound(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	plan := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro"})
	var recurring, onetime []int64
	for range 2 {
		recurring = append(recurring, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Storage", Type: unibee.PlanAddon}).ID)
		onetime = append(onetime, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Setup", Type: unibee.PlanOnetime}).ID)
	}
	for _, step := range []struct {
		action          unibee.BindAction
		which, from, to int
	}{{unibee.BindReplace, 0, 0, 1}, {unibee.BindAdd, 1, 0, 2}, {unibee.BindRemove, 0, 1, 2}} {
		ok(tg.Plans.BindAddons(ctx, unibee.BindAddonsRequest{
			PlanID: plan.ID, Action: step.action, AddonIDs: recurring[step.which:][:1], OnetimeAddonIDs: onetime[step.which:][:1],
		}))(t)
		detail := ok(tg.Plans.Get(ctx, plan.ID))(t)
		assert.ElementsMatch(t, recurring[step.from:step.to], detail.AddonIDs, step.action)
		assert.ElementsMatch(t, onetime[step.from:step.to], detail.OnetimeAddonIDs, step.action)
	}

	_, err := tg.Plans.BindAddons(ctx, unibee.BindAddonsRequest{PlanID: plan.ID, AddonIDs: recurring})
	assert.ErrorContains(t, err, "The OnetimeAddonIds field is required")
}

func TestPlanListFiltersAndPages(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	var ids []int64
	for i := range 11 {
		ids = append(ids, tg.plan(t, unibee.CreatePlanRequest{PlanName: fmt.Sprintf("Plan %02d", i), Type: unibee.PlanType(1 + i%3)}).ID)
	}
	require.NoError(t, tg.Plans.Activate(ctx, ids[3]))
	list := func(params unibee.ListPlansParams, opts ...unibee.Option) (got []int64) {
		params.SearchKey = tg.tag
		for _, detail := range collect(t, tg.Plans.All(ctx, params, opts...)) {
			got = append(got, detail.Plan.ID)
		}
		return got
	}

	assert.ElementsMatch(t, ids, list(unibee.ListPlansParams{Count: 2}), "rows made in one second have no fixed order")
	assert.Equal(t, ids, list(unibee.ListPlansParams{Count: 3, SortField: "plan_name", SortType: unibee.Ascending}, unibee.WithPrefetch(2)))
	assert.ElementsMatch(t, []int64{ids[1], ids[2], ids[4], ids[5], ids[7], ids[8], ids[10]},
		list(unibee.ListPlansParams{Type: []unibee.PlanType{unibee.PlanAddon, unibee.PlanOnetime}}), "every value of a list counts")
	assert.Equal(t, ids[3:4], list(unibee.ListPlansParams{Status: []unibee.PlanStatus{unibee.PlanActive}, Currency: "usd", ProductIDs: []int64{0}}))
	assert.Empty(t, list(unibee.ListPlansParams{PublishStatus: unibee.PlanPublished}))

	for number, size := range map[int64]int{0: 4, 2: 3, 9: 0} {
		page := ok(tg.Plans.List(ctx, unibee.ListPlansParams{SearchKey: tg.tag, Page: number, Count: 4}))(t)
		assert.Len(t, page.Items, size)
		assert.Equal(t, int64(11), page.Total)
	}
}

func TestRefusalsMatchTheirSentinels(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	const unknown = 1 << 40
	req := unibee.CreatePlanRequest{PlanName: "Once", Currency: "USD", Type: unibee.PlanOnetime, ExternalPlanID: "once-" + tg.tag}
	ok(tg.Plans.Create(ctx, req))(t)
	stranger := ok(unibee.NewClient("not-the-key", unibee.WithBaseURL(tg.url)))(t)
	fault := func(_ any, err error) error { return err }

	require.ErrorIs(t, fault(tg.Plans.Create(ctx, req)), unibee.ErrAlreadyExists)
	require.ErrorIs(t, fault(stranger.Plans.List(ctx, unibee.ListPlansParams{})), unibee.ErrUnauthorized)
	for name, err := range map[string]error{
		"plan":                fault(tg.Plans.Get(ctx, unknown)),
		"plan by external id": fault(tg.Plans.GetByExternalID(ctx, "exist-"+tg.tag)),
		"edit":                fault(tg.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: unknown})),
		"activate":            tg.Plans.Activate(ctx, unknown),
		"publish":             tg.Plans.Publish(ctx, unknown),
		"unpublish":           tg.Plans.Unpublish(ctx, unknown),
		"product":             fault(tg.Products.Get(ctx, unknown)),
		"user":                fault(tg.Users.Get(ctx, unknown)),
		"user by external id": fault(tg.Users.GetByExternalID(ctx, tg.tag)),
		"user edit":           fault(tg.Users.Edit(ctx, unibee.EditUserRequest{UserID: unknown})),
		"usage event":         tg.Usage.Record(ctx, unibee.RecordUsageRequest{MetricCode: "any", UserID: unknown, ExternalEventID: "e"}),
		"subscription":        fault(tg.Subscriptions.Get(ctx, tg.tag)),
		"invoice":             fault(tg.Invoices.Get(ctx, tg.tag)),
		"payment":             fault(tg.Payments.Get(ctx, tg.tag)),
		"refund":              fault(tg.Refunds.Get(ctx, tg.tag)),
		"discount":            fault(tg.Discounts.Get(ctx, unknown)),
		"metric":              fault(tg.Metrics.Get(ctx, unknown)),
		"gateway":             fault(tg.Gateways.Get(ctx, unknown)),
	} {
		require.ErrorIs(t, err, unibee.ErrNotFound, name)
		assert.NotErrorIs(t, err, unibee.ErrAlreadyExists, name)
	}
}

func TestProductWalkHasTheDefaultProductOnce(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	made := ok(tg.Products.Create(ctx, unibee.CreateProductRequest{ProductName: "Suite " + tg.tag, Metadata: map[string]any{"k": "v"}}))(t)
	for range 4 {
		ok(tg.Products.Copy(ctx, made.ID))(t)
	}
	total := ok(tg.Products.List(ctx, unibee.ListProductsParams{}))(t).Total

	all := collect(t, tg.Products.All(ctx, unibee.ListProductsParams{Count: 2}))
	require.Len(t, all, int(total))
	assert.Zero(t, all[0].ID)
	assert.Len(t, collect(t, tg.Products.All(ctx, unibee.ListProductsParams{Page: 1, Count: 2})), int(total)-3)
	assert.Empty(t, ok(tg.Products.List(ctx, unibee.ListProductsParams{Page: total, Count: 2}))(t).Items)

	edited := ok(tg.Products.Edit(ctx, unibee.EditProductRequest{ProductID: made.ID, Description: new("All apps")}))(t)
	assert.Equal(t, made.ProductName, edited.ProductName)
	assert.JSONEq(t, `{"k":"v"}`, edited.Metadata)
	require.NoError(t, tg.Products.Deactivate(ctx, made.ID))
	assert.Equal(t, unibee.ProductInactive, ok(tg.Products.Get(ctx, made.ID))(t).Status)
	require.NoError(t, tg.Products.Activate(ctx, made.ID))
	plan := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro", ProductID: made.ID})
	require.ErrorContains(t, tg.Products.Delete(ctx, made.ID), "has plan linked")
	require.NoError(t, tg.Plans.Delete(ctx, plan.ID))
	require.NoError(t, tg.Products.Delete(ctx, made.ID))
	_, err := tg.Products.Get(ctx, made.ID)
	assert.ErrorIs(t, err, unibee.ErrNotFound)
}
