package catalog_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

func warningsOf(t *testing.T, client *unibee.Client, want catalog.Catalog) (all []string) {
	t.Helper()
	changes, err := catalog.Diff(t.Context(), client, want)
	require.NoError(t, err)
	for _, change := range changes {
		all = append(all, change.Warnings...)
	}
	return all
}

func TestDiffWarnsOfWhatOlderVersionsDoNotGet(t *testing.T) {
	sso := func(c *catalog.Catalog) {
		c.Metrics = append(c.Metrics, catalog.Metric{Code: "seats", AggregationType: unibee.AggregateCount})
		c.Plans[0].Features = []string{"sso"}
	}
	newPrice := func(c *catalog.Catalog) { c.Plans[0].Amount = 3900 }
	for _, priceFirst := range []bool{true, false} {
		client := fake(t).Client()
		old := apply(t, client, shop(sso)).PlanIDs["pro"]
		if priceFirst {
			apply(t, client, shop(sso, newPrice))
		}
		for missed, edit := range map[string]func(*catalog.Plan){
			`stay unlimited on "seats"`:                               func(p *catalog.Plan) { p.Limits["seats"] = 5 },
			`keep the limit of 100 on "exports"`:                      func(p *catalog.Plan) { p.Limits["exports"] = 200 },
			`do not get the feature "api" and keep the feature "sso"`: func(p *catalog.Plan) { p.Features = []string{"api"} },
		} {
			assert.Equal(t, []string{fmt.Sprintf("subscribers of the older version, plan %d, %s; Plans.Edit can change that plan", old, missed)},
				warningsOf(t, client, shop(sso, newPrice, func(c *catalog.Catalog) { edit(&c.Plans[0]) })))
		}

		more := func(c *catalog.Catalog) { c.Plans[0].Limits["seats"] = 5 }
		apply(t, client, shop(sso, newPrice, more))
		assert.Empty(t, warningsOf(t, client, shop(sso, newPrice, more, func(c *catalog.Catalog) { c.Plans[0].Name = "Pro" })), "only the change itself is warned of")
		assert.Empty(t, warningsOf(t, client, shop(sso, newPrice)), "the older version is like that already")
	}
}

func TestDiffWarnsOfATwinWhichCanBeAdopted(t *testing.T) {
	for name, tt := range map[string]struct {
		edit func(*unibee.CreatePlanRequest)
		twin bool
	}{
		"the same":               {func(*unibee.CreatePlanRequest) {}, true},
		"another name":           {func(p *unibee.CreatePlanRequest) { p.PlanName = "Starter" }, true},
		"another price":          {func(p *unibee.CreatePlanRequest) { p.Amount = 800 }, true},
		"another product":        {func(p *unibee.CreatePlanRequest) { p.ProductID = 0 }, true},
		"another key":            {func(p *unibee.CreatePlanRequest) { p.ExternalPlanID = "starter" }, true},
		"another name and price": {func(p *unibee.CreatePlanRequest) { p.PlanName, p.Amount = "Starter", 800 }, false},
		"another key and price":  {func(p *unibee.CreatePlanRequest) { p.ExternalPlanID, p.Amount = "starter", 800 }, false},
	} {
		t.Run(name, func(t *testing.T) {
			client, ctx := fake(t).Client(), t.Context()
			req := unibee.CreatePlanRequest{
				ProductID: apply(t, client, catalog.Catalog{Products: shop().Products}).ProductIDs["Cloud"],
				PlanName:  "Basic", Amount: 900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
			}
			tt.edit(&req)
			plan, err := client.Plans.Create(ctx, req)
			require.NoError(t, err)
			require.NoError(t, client.Plans.Activate(ctx, plan.ID))

			warnings := warningsOf(t, client, shop())

			if !tt.twin {
				assert.Empty(t, warnings)
				return
			}
			require.Len(t, warnings, 1)
			assert.Regexp(t, fmt.Sprintf(`^plan %d, .* looks the same .* set its ExternalPlanID to "basic"$`, plan.ID), warnings[0])
		})
	}
}

func TestDiffWarnsThatCancelAtTrialEndDoesNotEndATrial(t *testing.T) {
	warnings := warningsOf(t, fake(t).Client(), shop(func(c *catalog.Catalog) { c.Plans[0].TrialDurationTime, c.Plans[0].CancelAtTrialEnd = 86400, true }))

	require.Len(t, warnings, 1)
	assert.Contains(t, warnings[0], "bills after it; call Subscriptions.CancelAtPeriodEnd")
}
