package correct

import (
	"strings"

	"golang.org/x/mod/semver"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// support is what a build's outline says of a method or field.
type support int

const (
	present support = iota
	absent
	unknownIfPresent // the outline cannot tell
	notApplicable    // the build lacks the whole object, so the question does not arise
)

func presentIf(has bool) support {
	if has {
		return present
	}
	return absent
}

// availability is which of the named builds have a method or field.
type availability struct {
	has, lacks []string
	open       bool // some build may or may not
}

// availability takes a build that keeps changing to lack only what a build named before it has, and so was removed.
// Anything else came from a later input, and the service may have gained it since its outline was made.
func (c *corrector) availability(of func(spec.Build) support) (s availability) {
	for _, build := range c.doc.Builds {
		found := of(build)
		mayHaveGained := found == absent && build.KeepsChanging() && len(s.has) == 0
		switch {
		case found == present:
			s.has = append(s.has, build.Name)
		case found == unknownIfPresent, mayHaveGained:
			s.open = true
		case found == absent:
			s.lacks = append(s.lacks, build.Name)
		}
	}
	return s
}

// onField adds the availability to the comment of a field. Sent says that it is in a request.
func (s availability) onField(doc string, sent bool) string {
	if doc != "" {
		doc += " It"
	}
	doc = strings.TrimSpace(doc + " " + s.where())
	ignore := "silently " + plural(s.lacks, "ignores", "ignore") + " it."
	switch {
	case !sent:
		return doc + "."
	case s.isWhole():
		return doc + "; " + builds(s.lacks) + " " + ignore
	}
	return doc + ", which " + ignore
}

// onMethod adds the availability to the comment of a method.
func (s availability) onMethod(doc string) string {
	doc += " The endpoint " + s.where()
	if s.isWhole() {
		return doc + "; on " + builds(s.lacks) + ", the error matches errors.ErrUnsupported."
	}
	return doc + ", where the error matches errors.ErrUnsupported."
}

// isWhole reports whether the builds that have the method or field are all known.
func (s availability) isWhole() bool { return len(s.has) > 0 && !s.open }

func (s availability) where() string {
	if s.isWhole() {
		return "exists only on " + builds(s.has)
	}
	return "is missing from " + builds(s.lacks)
}

// builds names builds as docs/builds.md does: v1.8.0, the January 2026 build and the hosted service.
func builds(names []string) string {
	phrases := make([]string, len(names))
	for i, name := range names {
		switch {
		case name == "hosted":
			phrases[i] = "the hosted service"
		case semver.IsValid(name):
			phrases[i] = name
		default:
			phrases[i] = "the " + name + " build"
		}
	}
	return list(phrases)
}

func plural(names []string, one, many string) string {
	if len(names) == 1 {
		return one
	}
	return many
}

func list(names []string) string {
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}
