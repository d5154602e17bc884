package catalog

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

// defaultProductText is one setting of 1,000 characters, of which the server's own fields take the rest.
var defaultProductText = validate.Column{Chars: 800, Narrow: true}

// fits checks a text, unless the server has it already and so has shown that it can hold it.
func (c *checker) fits(field, want, have string, column validate.Column) {
	if want == have {
		return
	}
	if !utf8.ValidString(want) {
		c.faultf("%.40q is not UTF-8", want)
		return
	}
	var faults validate.Faults
	faults.Text(field, want, column)
	c.take(faults)
}

func (c *checker) metadata(field string, want, have map[string]any, column validate.Column) {
	if _, err := json.Marshal(want); err != nil {
		c.faultf("Metadata is not JSON: %w", err)
		return
	}
	c.fits(field, metadataJSON(want), metadataJSON(have), column)
}

func (c *checker) productTexts(p Product) {
	have, exists := c.products[p.Name]
	c.fits("Name", p.Name, have.ProductName, validate.Unpublished)
	c.fits("Description", p.Description, have.Description, validate.Unpublished)
	c.fits("ImageURL", p.ImageURL, have.ImageURL, validate.Unpublished)
	c.fits("HomeURL", p.HomeURL, have.HomeURL, validate.Unpublished)
	c.metadata("Metadata as JSON", p.Metadata, nil, validate.Unpublished)
	if !exists || have.ID != 0 {
		return
	}

	together := func(texts ...string) string {
		data, _ := json.Marshal(texts) // strings always encode
		return string(data)
	}
	held := canonicalJSON(have.Metadata)
	metadata := held
	if p.Metadata != nil {
		metadata = metadataJSON(p.Metadata)
	}
	c.fits("the default product's text as JSON",
		together(p.Name, cmp.Or(p.Description, have.Description), cmp.Or(p.ImageURL, have.ImageURL), cmp.Or(p.HomeURL, have.HomeURL), metadata),
		together(have.ProductName, have.Description, have.ImageURL, have.HomeURL, held), defaultProductText)
}

func (c *checker) metricTexts(m Metric) {
	have := c.metrics[m.Code]
	c.fits("Code", m.Code, have.Code, validate.Code)
	c.fits("Name", m.Name, have.MetricName, validate.MetricText)
	c.fits("Description", m.Description, have.MetricDescription, validate.MetricText)
	c.fits("AggregationProperty", m.AggregationProperty, have.AggregationProperty, validate.MetricProperty)
	c.fits("Unit", m.Unit, have.Unit, validate.MetricUnit)
}

func (c *checker) planTexts(p Plan) {
	have := cmp.Or(c.holder(p.Key, p.Key), new(unibee.Plan))
	c.fits("Name", p.Name, have.PlanName, validate.PlanName)
	c.fits("Description", p.Description, have.Description, validate.PlanDescription)
	c.fits("InternalName", p.InternalName, have.InternalName, validate.Unpublished)
	c.fits("ImageURL", p.ImageURL, have.ImageURL, validate.PlanURL)
	c.fits("HomeURL", p.HomeURL, have.HomeURL, validate.PlanURL)
	c.metadata("Metadata with Features, as JSON,", storedMetadata(have, p), have.Metadata, validate.Metadata)

	// Each kind of add-on is a list of ids. One that is not made yet gets an id at least as long as the newest.
	var recurring, onetime []string
	for _, key := range p.Addons {
		addon := cmp.Or(c.holder(key, key), &unibee.Plan{ID: c.newest + 1})
		if cmp.Or(c.wantPlans[key].Type, addon.Type) == unibee.PlanOnetime {
			onetime = append(onetime, number(addon.ID))
		} else {
			recurring = append(recurring, number(addon.ID))
		}
	}
	list := func(ids []string) string { return strings.Join(slices.Sorted(slices.Values(ids)), ",") }
	c.fits("the list of its recurring add-ons' ids", list(recurring), list(strings.Split(have.BindingAddonIDs, ",")), validate.IDList)
	c.fits("the list of its one-time add-ons' ids", list(onetime), list(strings.Split(have.BindingOnetimeAddonIDs, ",")), validate.IDList)
}
