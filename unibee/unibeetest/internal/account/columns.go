package account

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

// The server's database, in its lenient mode, cuts text that a column cannot hold instead of refusing it.
// The reply to a create has the text as it was sent, and later replies have what was stored.

// fit cuts text to a column of so many characters.
func fit(text *string, width int) {
	if runes := []rune(*text); len(runes) > width {
		*text = string(runes[:width])
	}
}

// fitNarrow is fit for a column that has nothing beyond the Basic Multilingual Plane, such as emoji.
func fitNarrow(text *string, width int) {
	*text = strings.Map(func(r rune) rune { return when(r > 0xFFFF, '?', r) }, *text)
	fit(text, width)
}

// fitMetadata loses all of it, because JSON that has been cut cannot be read.
// The server stores each <, > and & as six characters, as encoding/json does.
func fitMetadata(metadata *map[string]any) {
	if len(*metadata) > 0 && utf8.RuneCount(*convert[json.RawMessage](*metadata)) > 2000 {
		*metadata = map[string]any{}
	}
}

func fitPlan(p *unibee.Plan) {
	fit(&p.PlanName, 500)
	fit(&p.Description, 3000)
	fit(&p.HomeURL, 500)
	fit(&p.ImageURL, 500)
	fit(&p.BindingAddonIDs, 200)
	fit(&p.BindingOnetimeAddonIDs, 200)
	fitMetadata(&p.Metadata)
}

func fitDiscount(d *unibee.Discount) {
	fitNarrow(&d.Code, 200)
	fitNarrow(&d.Name, 200)
	if ids := validate.JoinIDs(d.PlanIDs); len(ids) > 200 {
		d.PlanIDs = splitIDs(ids[:200])
	}
	fitMetadata(&d.Metadata)
}

func fitMetric(m *unibee.Metric) {
	fitNarrow(&m.Code, 200)
	fitNarrow(&m.AggregationProperty, 500)
	fitNarrow(&m.MetricName, 1000)
	fitNarrow(&m.MetricDescription, 1000)
}

// unsignedMember matches a negative number in a member that the server keeps unsigned.
var unsignedMember = regexp.MustCompile(`("(?:metricLimit|TotalLimit|metricId)":)(-\d+)`)

// unsigned shows such numbers as the server does, where -1 is 2^64-1. Sums and products wrap around alike in both forms.
func unsigned(data json.RawMessage) json.RawMessage {
	if !bytes.Contains(data, []byte(`Limit":-`)) && !bytes.Contains(data, []byte(`metricId":-`)) { // which is far quicker
		return data
	}
	return unsignedMember.ReplaceAllFunc(data, func(member []byte) []byte {
		parts := unsignedMember.FindSubmatch(member)
		number, _ := strconv.ParseInt(string(parts[2]), 10, 64)   // it was an int64
		return fmt.Appendf(nil, "%s%d", parts[1], uint64(number)) //nolint:gosec // the overflow is what is imitated
	})
}
