package spec

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// defaultDigestsKey holds, at the top of the vendored spec, digests of the descriptions that speak of a default.
// Upstream states most defaults only in words, which are not ours to store.
const defaultDigestsKey = "x-default-digests"

var speaksOfDefault = regexp.MustCompile(`(?i)default|omit|absent|left (out|empty|blank)|` +
	`\b(not |un)(set|specified|provided|given|supplied|passed|sent)\b|\b(if|when) (it is )?(empty|nil|null|blank|missing)\b`)

// requestFields returns the fields of all requests, at every depth, by a key such as "/merchant/plan/new limits.code".
// A field is there twice if its endpoint has a GET and a POST form.
func (d *Document) requestFields() map[string][]*openapi3.Schema {
	fields := map[string][]*openapi3.Schema{}
	var add func(object *openapi3.Schema, prefix string, seen map[*openapi3.Schema]bool)
	add = func(object *openapi3.Schema, prefix string, seen map[*openapi3.Schema]bool) {
		if seen[object] {
			return
		}
		seen[object] = true
		for _, name := range slices.Sorted(maps.Keys(object.Properties)) {
			field := object.Properties[name]
			fields[prefix+name] = append(fields[prefix+name], field.Value)
			add(Element(field).Value, prefix+name+".", seen)
		}
	}
	for path, item := range d.Paths.Map() {
		for _, op := range []*openapi3.Operation{item.Post, item.Get} {
			if op != nil {
				add(Request(op), path+" ", map[*openapi3.Schema]bool{})
			}
		}
	}
	return fields
}

// statedDefaults returns the value of the keyword "default", for each request field that has one.
func (d *Document) statedDefaults() map[string]string {
	defaults := map[string]string{}
	for key, forms := range d.requestFields() {
		if i := slices.IndexFunc(forms, func(s *openapi3.Schema) bool { return s.Default != nil }); i >= 0 {
			defaults[key] = fmt.Sprintf("%#v", forms[i].Default)
		}
	}
	return defaults
}

// changedDefaults compares two results of statedDefaults.
func changedDefaults(before, after map[string]string) (lines []string) {
	for key, now := range after {
		if was, had := before[key]; !had {
			lines = append(lines, fmt.Sprintf("%s: none -> %s", key, now))
		} else if was != now {
			lines = append(lines, fmt.Sprintf("%s: %s -> %s", key, was, now))
		}
	}
	for key, was := range before {
		if _, has := after[key]; !has {
			lines = append(lines, fmt.Sprintf("%s: %s -> none", key, was))
		}
	}
	slices.Sort(lines)
	return lines
}

// noteDescribedDefaults returns the descriptions in from that are news about a default, and keeps their digests.
func (d *Document) noteDescribedDefaults(from *Document) (lines []string) {
	isNewest := compareBuilds(from.Info.Version, d.Info.Version) >= 0
	fields := from.requestFields()
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		description := from.descriptionOf(fields[key])
		news := "changed"
		if d.defaultDigests[key] == "" {
			news = "new"
		}
		everSpokeOfDefault := d.defaultDigests[key] != "" || speaksOfDefault.MatchString(description)
		if description != "" && everSpokeOfDefault && d.defaultDigests.note(key, description, isNewest) {
			lines = append(lines, withDescription(key+" ("+news+")", description))
		}
	}
	return lines
}

func (d *Document) descriptionOf(forms []*openapi3.Schema) string {
	for _, form := range forms {
		if description := strings.TrimSpace(d.descriptions[form]); description != "" {
			return description
		}
	}
	return ""
}
