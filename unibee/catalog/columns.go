package catalog

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/unibee"
)

// column is what the server's database can hold of a text. Depending on its SQL mode it refuses more,
// or cuts it without a word. Metadata that is cut is no longer JSON, so all of it is lost.
type column struct {
	chars  int  // or 0 if UniBee's published schema lacks the column
	narrow bool // it has three bytes for a character, and stores a question mark for a longer one
}

// mostBytes is the limit for a column of unknown size: that of the type TEXT.
const mostBytes = 65535

// fits checks a text, unless the server has it already and so has shown that it can hold it.
func (c *checker) fits(field, want, have string, col column) {
	if want == have || !c.must(utf8.ValidString(want), "%.40q is not UTF-8", want) {
		return
	}
	if n := utf8.RuneCountInString(want); col.chars > 0 {
		c.must(n <= col.chars, "%s has %d characters, and the server holds %d", field, n, col.chars)
	} else {
		c.must(len(want) <= mostBytes, "%s has %d bytes, and the server holds at most %d", field, len(want), mostBytes)
	}
	wide := strings.ContainsFunc(want, func(r rune) bool { return r > 0xFFFF })
	c.must(!col.narrow || !wide, "%s has an emoji or another character beyond U+FFFF, which the server cannot hold there", field)
}

func (c *checker) metadata(field string, want, have map[string]any, col column) {
	if _, err := json.Marshal(want); c.must(err == nil, "Metadata is not JSON: %w", err) {
		c.fits(field, object(want), object(have), col)
	}
}

func (c *checker) productTexts(p Product) {
	have, exists := c.products[p.Name]
	c.fits("Name", p.Name, have.ProductName, column{})
	c.fits("Description", p.Description, have.Description, column{})
	c.fits("ImageURL", p.ImageURL, have.ImageURL, column{})
	c.fits("HomeURL", p.HomeURL, have.HomeURL, column{})
	c.metadata("Metadata as JSON", p.Metadata, nil, column{})
	if !exists || have.ID != 0 {
		return
	}

	// The default product is one setting of 1,000 characters, of which the server's own fields take the rest.
	together := func(texts ...string) string {
		data, _ := json.Marshal(texts) // strings always encode
		return string(data)
	}
	held := objectText(have.Metadata)
	metadata := held
	if p.Metadata != nil {
		metadata = object(p.Metadata)
	}
	c.fits("the default product's text as JSON",
		together(p.Name, cmp.Or(p.Description, have.Description), cmp.Or(p.ImageURL, have.ImageURL), cmp.Or(p.HomeURL, have.HomeURL), metadata),
		together(have.ProductName, have.Description, have.ImageURL, have.HomeURL, held), column{chars: 800, narrow: true})
}

func (c *checker) metricTexts(m Metric) {
	have := c.metrics[m.Code]
	c.fits("Code", m.Code, have.Code, column{chars: 200, narrow: true})
	c.fits("Name", m.Name, have.MetricName, column{chars: 1000, narrow: true})
	c.fits("Description", m.Description, have.MetricDescription, column{chars: 1000, narrow: true})
	c.fits("AggregationProperty", m.AggregationProperty, have.AggregationProperty, column{chars: 500, narrow: true})
	c.fits("Unit", m.Unit, have.Unit, column{narrow: true})
}

func (c *checker) planTexts(p Plan) {
	have := cmp.Or(c.holder(p.Key, p.Key), new(unibee.Plan))
	c.fits("Name", p.Name, have.PlanName, column{chars: 500})
	c.fits("Description", p.Description, have.Description, column{chars: 3000})
	c.fits("InternalName", p.InternalName, have.InternalName, column{})
	c.fits("ImageURL", p.ImageURL, have.ImageURL, column{chars: 500})
	c.fits("HomeURL", p.HomeURL, have.HomeURL, column{chars: 500})
	c.metadata("Metadata with Features, as JSON,", storedMetadata(have, p), have.Metadata, column{chars: 2000})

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
	c.fits("the list of its recurring add-ons' ids", list(recurring), list(strings.Split(have.BindingAddonIDs, ",")), column{chars: 200})
	c.fits("the list of its one-time add-ons' ids", list(onetime), list(strings.Split(have.BindingOnetimeAddonIDs, ",")), column{chars: 200})
}
