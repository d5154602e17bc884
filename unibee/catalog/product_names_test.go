package catalog_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

func renameProduct(t *testing.T, client *unibee.Client, id int64, name string) {
	t.Helper()
	_, err := client.Products.Edit(t.Context(), unibee.EditProductRequest{ProductID: id, ProductName: &name})
	require.NoError(t, err)
}

// in declares each product, with a plan for each of its keys.
func in(products map[string][]string) (c catalog.Catalog) {
	for name, keys := range products {
		if name != "" {
			c.Products = append(c.Products, catalog.Product{Name: name})
		}
		for _, key := range keys {
			plan := monthly(key, 900)
			plan.Product = name
			c.Plans = append(c.Plans, plan)
		}
	}
	return c
}

func TestAProductIsKnownByItsPlans(t *testing.T) {
	type layout = map[string][]string
	const moved = " (new version; subscribers keep the old)\n  warning: subscribers stay in the old product: Access does not find them in the new one, and they can subscribe again"
	for name, tt := range map[string]struct {
		before layout
		portal map[string]string
		after  layout // nil if it is the same
		diff   string
	}{
		"renamed in the portal":  {before: layout{"A": {"a"}}, portal: map[string]string{"A": "X"}, diff: `~ product A: name "X" -> "A"`},
		"renamed in the catalog": {before: layout{"A": {"a"}}, after: layout{"B": {"a"}}, diff: `~ product B: name "A" -> "B"`},
		"renamed in both": {
			before: layout{"A": {"a"}}, portal: map[string]string{"A": "X"}, after: layout{"B": {"a"}}, diff: `~ product B: name "X" -> "B"`,
		},
		"swapped in the portal": {
			before: layout{"A": {"a"}, "B": {"b"}}, portal: map[string]string{"A": "B", "B": "A"},
			diff: "~ product A: name \"B\" -> \"A\"\n~ product B: name \"A\" -> \"B\"",
		},
		"given the name of another":      {before: layout{"A": {"a"}, "B": {"b"}}, portal: map[string]string{"A": "B"}, diff: `~ product A: name "B" -> "A"`},
		"given the name of an empty one": {before: layout{"A": {"a"}, "B": nil}, portal: map[string]string{"A": "B"}, diff: `~ product A: name "B" -> "A"`},
		"the default one, renamed in the portal": {
			before: layout{"Default": {"a"}}, portal: map[string]string{"Default": "X"}, diff: `~ product Default: name "X" -> "Default"`,
		},
		"split, and the larger part keeps it": {
			before: layout{"A": {"a", "b", "c"}}, after: layout{"B": {"a"}, "C": {"b", "c"}},
			diff: "+ product B\n~ product C: name \"A\" -> \"C\"\n~ plan a: product \"C\" -> \"B\"" + moved,
		},
		"moved, since the old one is still declared": {
			before: layout{"A": {"a"}}, after: layout{"A": nil, "B": {"a"}}, diff: "+ product B\n~ plan a: product \"A\" -> \"B\"" + moved,
		},
		"moved to a product that has its own": {
			before: layout{"A": {"a"}, "B": {"b"}}, after: layout{"B": {"a", "b"}}, diff: `~ plan a: product "A" -> "B"` + moved,
		},
		"moved out of the default one": {before: layout{"": {"a"}}, after: layout{"A": {"a"}}, diff: "+ product A\n~ plan a: product \"\" -> \"A\"" + moved},
	} {
		t.Run(name, func(t *testing.T) {
			client := fake(t).Client()
			first := apply(t, client, in(tt.before))
			for from, to := range tt.portal {
				renameProduct(t, client, first.ProductIDs[from], to)
			}
			want := in(tt.before)
			if tt.after != nil {
				want = in(tt.after)
			}

			assert.Equal(t, tt.diff, diff(t, client, want))
			result := apply(t, client, want)

			assert.Equal(t, tt.diff, result.Changes.String())
			if tt.after == nil {
				assert.Equal(t, first.ProductIDs, result.ProductIDs)
				assert.Equal(t, first.PlanIDs, result.PlanIDs)
			}
		})
	}
}

func TestAProductWithOnlyRetiredPlansGetsItsNameBack(t *testing.T) {
	client := fake(t).Client()
	want := in(map[string][]string{"A": {"a"}})
	id := apply(t, client, want).ProductIDs["A"]
	want.Plans[0].Retired = true
	apply(t, client, want)
	renameProduct(t, client, id, "X")

	assert.Equal(t, id, apply(t, client, want).ProductIDs["A"])
}

func TestANewProductUnderTheOldNameDoesNotTakeThePlans(t *testing.T) {
	client, ctx := fake(t).Client(), t.Context()
	renameProduct(t, client, apply(t, client, shop()).ProductIDs["Cloud"], "Sky")

	_, err := catalog.Diff(ctx, client, shop(func(c *catalog.Catalog) { c.Products = nil }))
	require.ErrorContains(t, err, `there is no product "Cloud"; declare it`, "what is not declared is not renamed")

	other, err := client.Products.Create(ctx, unibee.CreateProductRequest{ProductName: "Cloud"})
	require.NoError(t, err)
	assert.Equal(t, fmt.Sprintf(`~ product Cloud: name "Sky" -> "Cloud"
  warning: product %d has this name too; if the plans are to move there, also declare the product "Sky"`, other.ID), diff(t, client, shop()))

	plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{ProductID: other.ID, PlanName: "New", Currency: "USD", IntervalUnit: unibee.Day, IntervalCount: 1})
	require.NoError(t, err)
	require.NoError(t, client.Plans.Activate(ctx, plan.ID))
	_, err = catalog.Apply(ctx, client, shop())
	require.ErrorIs(t, err, catalog.ErrInvalid)
	assert.ErrorContains(t, err, fmt.Sprintf(`its plans are in the product "Sky", while product %d has its name and other plans; rename that one, or declare "Sky" too`, other.ID))
}

func TestAProductIsRenamedWhileItsOnlyPlanIsRetired(t *testing.T) {
	type layout = map[string][]string
	for name, tt := range map[string]struct {
		before, after layout
		product       string // that the retired plan names
		renamed       bool
	}{
		"the plan has only its key":     {layout{"A": {"a"}}, layout{"B": nil}, "", true},
		"the plan has the old name":     {layout{"A": {"a"}}, layout{"B": nil}, "A", true},
		"the plan has the new name":     {layout{"A": {"a"}}, layout{"B": nil}, "B", true},
		"a new plan takes its place":    {layout{"A": {"a"}}, layout{"B": {"b"}}, "", true},
		"the old one is still declared": {layout{"A": {"a"}}, layout{"A": nil, "B": nil}, "", false},
		"the old one has another plan":  {layout{"A": {"a", "undeclared"}}, layout{"B": nil}, "", false},
		"two names are new":             {layout{"A": {"a"}}, layout{"B": nil, "C": nil}, "", false},
		"it is the default one":         {layout{"": {"a"}}, layout{"B": nil}, "", false},
	} {
		t.Run(name, func(t *testing.T) {
			client := fake(t).Client()
			old := apply(t, client, in(tt.before)).ProductIDs["A"]
			want := in(tt.after)
			want.Plans = append(want.Plans, catalog.Plan{Key: "a", Retired: true, Product: tt.product})

			result := apply(t, client, want)

			assert.Equal(t, tt.renamed, result.ProductIDs["B"] == old)
			assert.Equal(t, "no changes", diff(t, client, want))
		})
	}
}
