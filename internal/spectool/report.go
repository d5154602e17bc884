package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
	"github.com/unibeego/unibee-go/internal/transport"
)

// report is what `make update-spec` prints: what needs a decision, then what is new, then the rest.
type report struct {
	inputs           []string
	changes          spec.Changes
	news             news
	skipped, unknown []string
	questions        []correct.Question
	unmatched        []string
	undescribed      []string
	kept             []string
	keptBefore       []string // not reported again
	written          bool
	all              bool // cut no section short
}

type section struct {
	title, advice string
	lines         []string
	// canBeCut is set if the lines need no action, and the same input gives them again.
	canBeCut bool
}

// shortList is the length to which a section is cut.
const shortList = 20

func (r *report) decisions() []section {
	sections := []section{{
		title: "Lost, and used by the wrapper", lines: r.news.lostAndUsed,
		advice: "The newest build no longer has these, so it will ignore or refuse them. Check the code that is named.",
	}}
	for _, q := range r.questions {
		sections = append(sections, section{title: q.Ask, advice: q.Answer, lines: q.Entries})
	}
	return append(sections, []section{{
		title: "Lost", lines: r.news.lost,
		advice: "The newest build no longer has these. They stay in the Go API for older servers. Check whether your own code uses them.",
	}, {
		title: "Values that an enum lacks", lines: r.news.withoutConstant,
		advice: "Add a constant to the enum, and check the code that decides by its value.",
	}, {
		title: "Deprecated", lines: r.news.deprecated,
		advice: "Their generated comments now say so. If the wrapper uses one, say so in the comment of its method too.",
	}, {
		title: "Types changed", lines: r.changes.Changed,
	}, {
		title: "Kept as released", lines: r.kept,
		advice: "Check whether the wrapper should use what is new.",
	}, {
		title: "Defaults that are new or changed", lines: r.changes.Defaults,
		advice: "Give a flag that decides whether money moves `always: true` in " + overlayDir + ".",
	}, {
		title: "Descriptions that speak of a default, and are new or changed", lines: r.changes.Described,
	}, {
		title: "Keywords that the generator does not understand", lines: r.unknown,
		advice: "The code was generated as if they were not there. Check that it is still right.",
	}, {
		title: "Skipped, because the client cannot call them", lines: r.skipped,
		advice: "No method was generated or updated for these. If you need one, call it with Client.Do.",
	}, {
		title: "Overlay entries that match nothing", lines: r.unmatched,
		advice: "Remove or correct them.",
	}, {
		title: "Still to describe in " + overlayDir, lines: r.undescribed,
		advice: "`make lint` fails until each has a description.",
	}}...)
}

func (r *report) additions() []section {
	return []section{{
		title: "Endpoints added", lines: r.changes.Endpoints,
	}, {
		title: "Fields added", lines: r.changes.Fields,
		advice: "If a field of a wrapped request could name a user, list it in internal/testkit/contract/users_test.go.",
	}, {
		title: "Lists of values that are new or changed", lines: r.news.values,
	}}
}

func (r *report) rest() []section {
	return []section{
		{title: "Not changed, because the input is an older build", lines: r.changes.Kept, canBeCut: true},
		{title: "Not in the input, and kept", lines: r.changes.Missing, canBeCut: true},
	}
}

func (r *report) String() string {
	var out strings.Builder
	out.WriteString(strings.Join(r.inputs, "\n") + "\n")
	for _, version := range r.changes.Outdated {
		fmt.Fprintf(&out, "\nNothing was taken from build %q, since later builds have replaced it, and what only it has is gone.\n"+
			"If you run that server, name it: make update-spec FROM=... BUILD=<name>\n", version)
	}
	needsDecision := r.write(&out, "TO DECIDE", r.decisions())
	r.write(&out, "ADDED", r.additions())
	r.write(&out, "NOTHING TO DO", r.rest())

	switch {
	case r.written:
		out.WriteString("\nUpdated " + specFile + " and regenerated, with no break in the released Go API or its requests.\n")
	case len(r.changes.Outdated) == 0:
		out.WriteString("\nAlready up to date.\n")
	}
	if needsDecision {
		out.WriteString("Go through TO DECIDE above. After you edit " + overlayDir + ", run `make generate`.\n")
	}
	return out.String()
}

// write prints the sections that have lines under a heading, and reports whether there are any.
func (r *report) write(out *strings.Builder, heading string, sections []section) bool {
	sections = slices.DeleteFunc(sections, func(s section) bool { return len(s.lines) == 0 })
	if len(sections) > 0 {
		fmt.Fprintf(out, "\n== %s ==\n", heading)
	}
	for _, s := range sections {
		fmt.Fprintf(out, "\n%s (%d)\n", s.title, len(s.lines))
		if s.advice != "" {
			out.WriteString(s.advice + "\n")
		}
		for i, line := range s.lines {
			if i == shortList && s.canBeCut && !r.all {
				fmt.Fprintf(out, "  and %d more; to see them, repeat the command with ALL=1\n", len(s.lines)-shortList)
				break
			}
			fmt.Fprintf(out, "  %s\n", transport.OneLine(line))
		}
	}
	return len(sections) > 0
}
