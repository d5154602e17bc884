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

const (
	// selfHostedTime stands in for the build time of a self-hosted server, which gives only a release
	// number, and the same one in every release. It is the month of v1.8.0, the oldest that the client serves.
	selfHostedTime = "202511010000"
	// wholeSpecPaths tells a whole spec from a docs page. UniBee's first had 88 paths, and a page has one or two.
	wholeSpecPaths = 50
)

var buildTime = regexp.MustCompile(`buildtime:\s*(\d{12})`)

// buildTag returns the extensions of a copied item. One from a vendored spec keeps its own build.
func (d *Document) buildTag(from map[string]any) map[string]any {
	return map[string]any{buildKey: cmp.Or(buildOf(from), d.Info.Version)}
}

func buildOf(extensions map[string]any) string {
	build, _ := extensions[buildKey].(string)
	return build
}

func releaseOf(version string) string {
	return semver.Canonical("v" + strings.TrimPrefix(version, "v"))
}

// timeOf is empty for a version that has neither a build time nor a release number.
func timeOf(version string) string {
	if m := buildTime.FindStringSubmatch(version); m != nil {
		return m[1]
	}
	if releaseOf(version) != "" {
		return selfHostedTime
	}
	return ""
}

func compareBuilds(a, b string) int {
	return cmp.Or(cmp.Compare(timeOf(a), timeOf(b)), semver.Compare(releaseOf(a), releaseOf(b)))
}

// isLargerThan reports whether from is a whole spec with fewer endpoints than d. The API grows, so
// that makes from the older where the versions do not tell.
func (d *Document) isLargerThan(from *Document) bool {
	return from.Paths.Len() >= wholeSpecPaths && from.Paths.Len() < d.Paths.Len()
}

// supersedes reports whether from is of a build that nobody can call any more. What only such a
// build has, upstream has removed. A self-hosted server is never one, since somebody may run it.
func (d *Document) supersedes(from *Document) bool {
	version := from.Info.Version
	switch at := timeOf(version); {
	case releaseOf(version) != "", len(from.Builds) > 0:
		return false
	case at == "" && !d.isLargerThan(from):
		return false
	case at >= selfHostedTime && from.Paths.Len() < wholeSpecPaths: // a docs page can show what a spec leaves out
		return false
	}
	newer := 0 // the operations of later builds, less the others
	for _, item := range d.Paths.Map() {
		for _, op := range item.Operations() {
			if compareBuilds(buildOf(op.Extensions), version) > 0 {
				newer++
			} else {
				newer--
			}
		}
	}
	return newer > 0
}
