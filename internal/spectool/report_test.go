package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

func TestTheReportPutsDecisionsFirstAndCutsOnlyWhatNeedsNone(t *testing.T) {
	lines := func(name string) (lines []string) {
		for i := range 25 {
			lines = append(lines, fmt.Sprint(name, i))
		}
		return lines
	}
	r := report{
		changes: spec.Changes{Missing: lines("missing"), Fields: lines("added")},
		news:    news{lost: lines("lost"), lostAndUsed: lines("used")}, undescribed: lines("undescribed"),
	}

	assert.Regexp(t, `(?s)TO DECIDE.*used24.*lost24.*undescribed24.*ADDED.*added24.*NOTHING TO DO.*missing19\n  and 5 more; .* ALL=1`, r.String())
	r.all = true
	assert.Contains(t, r.String(), "missing24")
	assert.Equal(t, "Already up to date.", strings.TrimSpace(new(report).String()))
}
