package catalog_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

func present(t *testing.T, client *unibee.Client, key string) *unibee.Plan {
	t.Helper()
	detail, err := client.Plans.GetByExternalID(t.Context(), key)
	require.NoError(t, err)
	return detail.Plan
}

// Accounts hold these keys and values, so they must keep their meaning.
func TestTheStoredFormOfFeatures(t *testing.T) {
	client := fake(t).Client()
	want := shop(func(c *catalog.Catalog) {
		c.Plans[0].Features, c.Plans[0].Metadata = []string{"sso", "exports", "sso"}, map[string]any{"tier": "gold"}
		c.Plans[1].Features = []string{"big files"}
	})

	apply(t, client, want)

	assert.Equal(t, map[string]any{"tier": "gold", "unibee-go/features.v1": "exports,sso", "unibee-go/catalog.features.v1": true}, present(t, client, "pro").Metadata)
	assert.Equal(t, []string{"big files"}, unibee.Features(present(t, client, "storage")))
	assert.Empty(t, present(t, client, "basic").Metadata)
	assert.Equal(t, []string{"sso", "exports", "sso"}, want.Plans[0].Features, "the caller's values are not touched")
	assert.Len(t, want.Plans[0].Metadata, 1)
}

func TestFeaturesAreRemovedOnlyByWhoeverSetThem(t *testing.T) {
	const byHand = "sso,beta"
	for name, tt := range map[string]struct {
		byHand bool // or else the catalog has declared sso
		edit   func(*catalog.Plan)
		diff   string
		stored any
	}{
		"one is added":         {false, func(p *catalog.Plan) { p.Features = []string{"sso", "api"} }, "~ plan basic: features [sso] -> [api sso]", "api,sso"},
		"the last one is gone": {false, func(*catalog.Plan) {}, "~ plan basic: features [sso] -> []", nil},
		"by hand, unchanged":   {true, func(*catalog.Plan) {}, "no changes", byHand},
		"by hand, new metadata": {
			true, func(p *catalog.Plan) { p.Metadata = map[string]any{"a": 1} }, `~ plan basic: metadata {} -> {"a":1}`, byHand,
		},
		"by hand, new price": {
			true, func(p *catalog.Plan) { p.Amount++ }, "~ plan basic: amount 9.00 -> 9.01 USD (new version; subscribers keep the old)", byHand,
		},
		"by hand, then declared": {true, func(p *catalog.Plan) { p.Features = []string{"sso", "beta"} }, "~ plan basic: take over the features", "beta,sso"},
		"by hand, then none":     {true, func(p *catalog.Plan) { p.Features = []string{} }, "~ plan basic: features [beta sso] -> []", nil},
	} {
		t.Run(name, func(t *testing.T) {
			client := fake(t).Client()
			id := apply(t, client, shop(func(c *catalog.Catalog) { c.Plans[2].Features = []string{"sso"} })).PlanIDs["basic"]
			if tt.byHand {
				_, err := client.Plans.Edit(t.Context(), unibee.EditPlanRequest{PlanID: id, Metadata: map[string]any{unibee.FeaturesKey: byHand}})
				require.NoError(t, err)
			}

			result := apply(t, client, shop(func(c *catalog.Catalog) { tt.edit(&c.Plans[2]) }))

			assert.Equal(t, tt.diff, result.Changes.String())
			metadata := present(t, client, "basic").Metadata
			assert.Equal(t, tt.stored, metadata[unibee.FeaturesKey])
			assert.Equal(t, tt.stored == nil, len(metadata) == 0)
		})
	}
}

func TestFeaturesThatCannotBeStoredAreRefused(t *testing.T) {
	client := fake(t).Client()
	for _, name := range []string{"", "a,b", " sso", "sso\n", "sso\u00a0", "caf\xe9"} {
		_, err := catalog.Diff(t.Context(), client, shop(func(c *catalog.Catalog) { c.Plans[1].Features = []string{"ok", name} }))
		require.ErrorIs(t, err, catalog.ErrInvalid, "%q", name)
		require.ErrorContains(t, err, "plan storage: the feature")
	}
	for _, key := range []string{unibee.FeaturesKey, "unibee-go/catalog.features.v1"} {
		_, err := catalog.Diff(t.Context(), client, shop(func(c *catalog.Catalog) { c.Plans[0].Metadata = map[string]any{key: "sso"} }))
		require.ErrorIs(t, err, catalog.ErrInvalid)
		require.ErrorContains(t, err, "is reserved; use Features")
	}
}
