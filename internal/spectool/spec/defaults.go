package spec

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// digestsKey holds, at the top of the vendored spec, digests of the descriptions that speak of a default.
// Upstream states most defaults only in words, which are not ours to store.
const digestsKey = "x-default-digests"

var speaksOfDefault = regexp.MustCompile(`(?i)default|omit|absent|left (out|empty|blank)|` +
	`\b(not |un)(set|specified|provided|given|supplied|passed|sent)\b|\b(if|when) (it is )?(empty|nil|null|blank|missing)\b`)

func digestOf(description string) string {
	sum := sha256.Sum256([]byte(strings.Join(strings.Fields(description), " ")))
	return hex.EncodeToString(sum[:4])
}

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
//
// Builds describe one field differently, so a field keeps every digest that it has had, the newest build's last.
// An older build is reported once. The newest is reported also when it goes back to earlier words.
func (d *Document) noteDescribedDefaults(from *Document) (lines []string) {
	isNewest := compareBuilds(from.Info.Version, d.Info.Version) >= 0
	fields := from.requestFields()
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		description := from.descriptionOf(fields[key])
		known, digest := strings.Fields(d.digests[key]), digestOf(description)
		everSpokeOfDefault := len(known) > 0 || speaksOfDefault.MatchString(description)
		if description == "" || !everSpokeOfDefault {
			continue
		}
		position := slices.Index(known, digest)
		if isCurrent := position == len(known)-1; position >= 0 && (isCurrent || !isNewest) {
			continue
		}

		news := "changed"
		if len(known) == 0 {
			news = "new"
		}
		lines = append(lines, withDescription(key+" ("+news+")", description))
		others := slices.DeleteFunc(known, func(other string) bool { return other == digest })
		if isNewest {
			d.digests[key] = strings.Join(append(others, digest), " ")
		} else {
			d.digests[key] = strings.Join(slices.Insert(others, 0, digest), " ")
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

func readDigests(extensions map[string]any) map[string]string {
	digests := map[string]string{}
	stored, _ := extensions[digestsKey].(map[string]any)
	for key, value := range stored {
		digests[key] = fmt.Sprint(value)
	}
	return digests
}
