package main

import (
	"fmt"
	"strings"
)

// report is what a run found. Each line starts with an endpoint's path.
type report struct {
	answered, writes int

	broken   []string
	fields   map[kind][]string
	missing  []string
	notTried []string
	leftOut  []string
}

func (r *report) String() string {
	var out strings.Builder
	section := func(title string, lines []string) {
		if len(lines) > 0 {
			fmt.Fprintf(&out, "%s (%d)\n  %s\n\n", title, len(lines), strings.Join(lines, "\n  "))
		}
	}
	section("Would break a call", r.broken)
	section("Fields of another type, each where it was first seen", r.fields[retyped])
	section("Fields that the client does not know and drops, each where it was first seen", r.fields[unknown])
	section("Numbers that have overflowed; for a limit of -1, repair the plan with Plans.Edit", r.fields[overflowed])
	section("Endpoints that this server lacks, as some known builds do", r.missing)
	section("Could not be checked", r.notTried)
	section("Reads that are never tried, since they may do more than read, or need your input", r.leftOut)
	fmt.Fprintf(&out, "Checked the replies of %d endpoints. None of the %d that write was called.\n", r.answered, r.writes)
	if len(r.fields[retyped])+len(r.fields[unknown]) > 0 {
		out.WriteString("To bring the client up to this server, run in a checkout: make update-spec FROM=<its /api.json>\n")
	}
	if len(r.broken) == 0 {
		out.WriteString("Nothing was found that would break a call.\n")
	}
	return out.String()
}
