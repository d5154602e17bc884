package catalog_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

func TestTextThatItsColumnCannotHoldIsRefusedBeforeAnyWrite(t *testing.T) {
	metric := func(c *catalog.Catalog) *catalog.Metric {
		c.Metrics = append(c.Metrics, catalog.Metric{Code: "m", AggregationType: unibee.AggregateSum, AggregationProperty: "n"})
		return &c.Metrics[1]
	}
	for _, tt := range []struct {
		fault, char string
		most        int
		set         func(*catalog.Catalog, string)
	}{
		{"plan pro: Name has 501 characters, and the server holds 500", "🙂", 500, func(c *catalog.Catalog, s string) { c.Plans[0].Name = s }},
		{"plan pro: Description has", "é", 3000, func(c *catalog.Catalog, s string) { c.Plans[0].Description = s }},
		{"plan pro: ImageURL has", "a", 500, func(c *catalog.Catalog, s string) { c.Plans[0].ImageURL = s }},
		{"plan pro: HomeURL has", "a", 500, func(c *catalog.Catalog, s string) { c.Plans[0].HomeURL = s }},
		{"plan pro: InternalName has 65536 bytes", "a", 65535, func(c *catalog.Catalog, s string) { c.Plans[0].InternalName = s }},
		{"plan pro: Metadata with Features", "<", 332, func(c *catalog.Catalog, s string) { c.Plans[0].Metadata = map[string]any{"k": s} }},
		{"plan pro: Metadata with Features", "f", 1935, func(c *catalog.Catalog, s string) { c.Plans[0].Features = []string{s} }},
		{"Code has", "é", 200, func(c *catalog.Catalog, s string) { metric(c).Code = s }},
		{"metric m: Name has", "团", 1000, func(c *catalog.Catalog, s string) { metric(c).Name = s }},
		{"metric m: Description has", "a", 1000, func(c *catalog.Catalog, s string) { metric(c).Description = s }},
		{"metric m: AggregationProperty has", "a", 500, func(c *catalog.Catalog, s string) { metric(c).AggregationProperty = s }},
		{"metric m: Name has an emoji", "🙂", 0, func(c *catalog.Catalog, s string) { metric(c).Name = s }},
		{"product Cloud: Description has", "a", 65535, func(c *catalog.Catalog, s string) { c.Products[0].Description = s }},
		{"product Default: the default product's text", "a", 775, func(c *catalog.Catalog, s string) {
			c.Products = append(c.Products, catalog.Product{Name: "Default", Description: s})
		}},
	} {
		server := fake(t)

		_, err := catalog.Apply(t.Context(), server.Client(), shop(func(c *catalog.Catalog) { tt.set(c, strings.Repeat(tt.char, tt.most+1)) }))

		require.ErrorIs(t, err, catalog.ErrInvalid, tt.fault)
		require.ErrorContains(t, err, tt.fault)
		assert.Zero(t, writes(server))
		apply(t, server.Client(), shop(func(c *catalog.Catalog) { tt.set(c, strings.Repeat(tt.char, tt.most)) }))
	}
}

func TestTooManyAddonsAreRefused(t *testing.T) {
	client := fake(t).Client()
	want := shop()
	for i := range 101 {
		addon := monthly(fmt.Sprint("addon-", i), 100)
		addon.Type = unibee.PlanAddon
		want.Plans = append(want.Plans, addon)
		want.Plans[0].Addons = append(want.Plans[0].Addons, addon.Key)
	}

	_, err := catalog.Diff(t.Context(), client, want)

	assert.ErrorContains(t, err, "plan pro: the list of its recurring add-ons' ids has")
}

// A server with wider columns keeps working with the catalog that it already has.
func TestTextThatTheServerHoldsIsNoFault(t *testing.T) {
	server, long := fake(t), strings.Repeat("a", 501)
	want := in(map[string][]string{"Cloud": {"basic"}})
	apply(t, server.Client(), want)
	want.Plans[0].Name = long

	assert.Equal(t, "no changes", diff(t, newer(t, server, `{"planName":"`+long+`"}`, new(object)), want))
}
