package unibee

import "strings"

// FeaturesKey is the key of a plan's Metadata that holds its features, for [Access.Has]. The value is one
// string, the names joined by commas, as in "exports,sso". Package catalog writes it for you.
// Neither the key nor that form will change.
const FeaturesKey = "unibee-go/features.v1"

// Features returns the feature names that a plan or an add-on has under [FeaturesKey] in its metadata. It returns nil
// for a nil plan.
func Features(plan *Plan) []string {
	if plan == nil {
		return nil
	}
	list, _ := plan.Metadata[FeaturesKey].(string)
	var names []string
	for name := range strings.SplitSeq(list, ",") {
		if name = strings.TrimSpace(name); name != "" {
			names = append(names, name)
		}
	}
	return names
}
