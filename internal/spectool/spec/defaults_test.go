package spec_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func withFlag(version, keywords string) string {
	return build(version, "properties: {order: {type: object, properties: {manual: {type: boolean, "+keywords+"}}}}", "a")
}

func TestADefaultThatComesChangesOrGoesIsReported(t *testing.T) {
	for _, tt := range []struct {
		before, after string
		want          []string
	}{
		{"", "default: true", []string{"/merchant/a order.manual: none -> true"}},
		{"default: false", `default: "true"`, []string{"/merchant/a order.manual: false -> true"}},
		{"default: true", "", []string{"/merchant/a order.manual: true -> none"}},
		{"default: true", "default: true", nil},
	} {
		_, changes := vendor(t, withFlag(march, tt.before), withFlag(may, tt.after))
		assert.Equal(t, tt.want, changes.Defaults)
	}
}

func TestADescriptionThatSpeaksOfADefaultIsReportedOnceAndNotStored(t *testing.T) {
	saying := func(version, words string) string { return withFlag(version, `description: "`+words+`"`) }
	off, on := "Off by default.", "True if omitted."
	for name, tt := range map[string]struct {
		inputs []string
		want   string
	}{
		"words of a default come":      {[]string{saying(march, "Manual."), saying(may, on)}, `(new): "True if omitted."`},
		"they change":                  {[]string{saying(march, off), saying(may, on)}, `(changed): "True if omitted."`},
		"they go":                      {[]string{saying(march, off), saying(may, "Manual.")}, `(changed): "Manual."`},
		"they change back":             {[]string{saying(march, off), saying(may, on), saying(june, off)}, `(changed): "Off by default."`},
		"an older server has others":   {[]string{saying(may, on), saying("1.2.0", off)}, `(changed): "Off by default."`},
		"that server again":            {[]string{saying(may, on), saying("1.2.0", off), saying("1.2.0", off)}, ""},
		"the newest after that server": {[]string{saying(may, on), saying("1.2.0", off), saying(may, on)}, ""},
		"only their spacing changes":   {[]string{saying(march, off), saying(may, "Off  by default. ")}, ""},
		"an input has no descriptions": {[]string{saying(march, off), withFlag(may, ""), saying(june, off)}, ""},
		"other words change":           {[]string{saying(march, "Manual."), saying(may, "By hand.")}, ""},
	} {
		vendored, changes := vendor(t, tt.inputs...)

		if tt.want == "" {
			assert.Empty(t, changes.Described, name)
		} else {
			assert.Equal(t, []string{"/merchant/a order.manual " + tt.want}, changes.Described, name)
		}
		assert.NotRegexp(t, "Off by|omitted|Manual", vendored, name)
	}
}
