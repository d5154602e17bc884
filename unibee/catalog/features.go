package catalog

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/unibee"
)

// declaredKey is true in the metadata of a plan whose features came from a catalog. It tells a
// declaration that has lost its last feature from one that never had any. Users' accounts hold it.
const declaredKey = "unibee-go/catalog.features.v1"

func declaresFeatures(plan *unibee.Plan) bool { return plan.Metadata[declaredKey] == true }

// ownMetadata returns a plan's metadata without the features.
func ownMetadata(plan *unibee.Plan) map[string]any {
	metadata := maps.Clone(plan.Metadata)
	delete(metadata, unibee.FeaturesKey)
	delete(metadata, declaredKey)
	return metadata
}

// leavesFeatures reports whether the features of have were set without a catalog, and want says nothing of them.
func leavesFeatures(have *unibee.Plan, want Plan) bool {
	return want.Features == nil && have != nil && !declaresFeatures(have)
}

// featuresAfter returns the features that want leaves a plan with. Have may be nil.
func featuresAfter(have *unibee.Plan, want Plan) []string {
	if leavesFeatures(have, want) {
		return sortedSet(unibee.Features(have))
	}
	return want.Features
}

func featuresDiff(have *unibee.Plan, want Plan) (d differences) {
	d.add("features", nameList(sortedSet(unibee.Features(have))), nameList(featuresAfter(have, want)))
	if len(d) == 0 && len(want.Features) > 0 && !declaresFeatures(have) {
		d = append(d, "take over the features")
	}
	return d
}

// storedMetadata returns the metadata to write in place of that of have, which may be nil.
func storedMetadata(have *unibee.Plan, want Plan) map[string]any {
	metadata := map[string]any{}
	maps.Copy(metadata, want.Metadata)
	if len(want.Features) > 0 {
		metadata[unibee.FeaturesKey], metadata[declaredKey] = strings.Join(want.Features, ","), true
	} else if leavesFeatures(have, want) && have.Metadata[unibee.FeaturesKey] != nil {
		metadata[unibee.FeaturesKey] = have.Metadata[unibee.FeaturesKey]
	}
	return metadata
}

// sortedSet returns names sorted and without repeats. Nil stays nil, and empty stays empty.
func sortedSet(names []string) []string {
	names = slices.Clone(names)
	slices.Sort(names)
	return slices.Compact(names)
}

func (c *checker) features(p Plan) {
	for _, name := range p.Features {
		trimmed := name != "" && name == strings.TrimSpace(name)
		c.must(trimmed && !strings.Contains(name, ",") && utf8.ValidString(name), "the feature %q must be text with no comma, and no white space around it", name)
	}
	for _, key := range []string{unibee.FeaturesKey, declaredKey} {
		_, used := p.Metadata[key]
		c.must(!used, "the key %q of Metadata is reserved; use Features", key)
	}
}
