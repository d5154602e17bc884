package spec

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/mod/semver"
)

// buildKey records, on each operation and schema, the newest upstream version that described it.
// One version for the whole file would not do, because a docs page renews only a part.
const buildKey = "x-build"

var buildTime = regexp.MustCompile(`buildtime:(\d{12})`)

// stamp returns the extensions of a copied item. One from a vendored spec keeps its own build.
func (d *Document) stamp(from map[string]any) map[string]any {
	return map[string]any{buildKey: cmp.Or(buildOf(from), d.Info.Version)}
}

func buildOf(extensions map[string]any) string {
	build, _ := extensions[buildKey].(string)
	return build
}

// compareBuilds orders upstream versions. The hosted service gives a build time. A self-hosted
// server gives a release number and no date, and is taken to be older than any hosted build.
func compareBuilds(a, b string) int {
	timeOf := func(version string) string {
		if m := buildTime.FindStringSubmatch(version); m != nil {
			return m[1]
		}
		return ""
	}
	if timeA, timeB := timeOf(a), timeOf(b); timeA != "" || timeB != "" {
		return cmp.Compare(timeA, timeB)
	}
	return semver.Compare("v"+strings.TrimPrefix(a, "v"), "v"+strings.TrimPrefix(b, "v"))
}
