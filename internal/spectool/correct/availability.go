package correct

import (
	"strings"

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

// note adds the availability to a comment. Sent says that it is of a field of a request.
func (s availability) note(doc string, sent bool) string {
	note := "only in the " + builds(s.has)
	if len(s.has) == 0 || s.open {
		note = "not in the " + builds(s.lacks)
	}
	if sent {
		note += "; " + list(s.lacks) + " silently " + plural(s.lacks, "ignores", "ignore") + " it"
	}
	if doc == "" {
		return "is " + note + "."
	}
	return doc + " " + strings.ToUpper(note[:1]) + note[1:] + "."
}

func builds(names []string) string { return list(names) + " " + plural(names, "build", "builds") }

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
