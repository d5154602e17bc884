package main

import (
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
	"github.com/unibeego/unibee-go/internal/transport"
)

// report is what `make update-spec` prints.
type report struct {
	inputs      []string
	changes     spec.Changes
	skipped     []string
	unmatched   []string
	undescribed []string
	kept        []string
	keptBefore  []string // not reported again
	written     bool
}

func (r *report) String() string {
	const shortList = 20 // for what needs no action
	var out strings.Builder
	section := func(title string, lines []string, limit int) {
		if len(lines) == 0 {
			return
		}
		fmt.Fprintf(&out, "\n%s (%d)\n", title, len(lines))
		for i, line := range lines {
			if i == limit && limit > 0 {
				fmt.Fprintf(&out, "  and %d more\n", len(lines)-limit)
				break
			}
			fmt.Fprintf(&out, "  %s\n", transport.OneLine(line))
		}
	}

	out.WriteString(strings.Join(r.inputs, "\n") + "\n")
	for _, version := range r.changes.Outdated {
		fmt.Fprintf(&out, "\nNothing was taken from build %q, since later builds have replaced it, and what only it has is gone.\n"+
			"If you run that server, name it: make update-spec FROM=... BUILD=<name>\n", version)
	}
	section("Endpoints added", r.changes.Endpoints, 0)
	section("Fields added", r.changes.Fields, 0)
	section("Types changed", r.changes.Changed, 0)
	section("Defaults that are new or changed", r.changes.Defaults, 0)
	section("Descriptions that speak of a default, and are new or changed", r.changes.Described, 0)
	section("Kept as released", r.kept, 0)
	section("Not changed, because the input is an older build", r.changes.Kept, shortList)
	section("Not in the input, and kept", r.changes.Missing, shortList)
	section("Skipped, because the client cannot call them", r.skipped, 0)
	section("Overlay entries that match nothing", r.unmatched, 0)
	section("Still to describe in "+overlayDir, r.undescribed, shortList)

	switch {
	case r.written:
		out.WriteString("\nUpdated " + specFile + " and regenerated, with no break in the released Go API or its requests.\n")
	case len(r.changes.Outdated) == 0:
		out.WriteString("\nAlready up to date.\n")
	}
	return out.String()
}
