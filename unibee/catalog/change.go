package catalog

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Action is what a change does.
type Action string

// The actions.
const (
	// Create makes something new.
	Create Action = "create"
	// Update edits something in place, or finishes what an earlier Apply began.
	Update Action = "update"
	// Replace makes a new version of a plan, and takes the old version off sale.
	Replace Action = "replace"
	// Retire closes a plan to new subscribers.
	Retire Action = "retire"
)

// How a line of an action starts and ends.
var (
	signs = map[Action]string{Create: "+", Retire: "-"}
	notes = map[Action]string{Retire: " (subscribers go on renewing)", Replace: " (new version; subscribers keep the old)"}
)

// Change is the work that one product, metric or plan needs.
type Change struct {
	// Action says what is done.
	Action Action
	// Kind is "product", "metric" or "plan".
	Kind string
	// Name is its name, code or key.
	Name string
	// Details are the differences, for a person to read.
	Details []string
	// Warnings are consequences that are easy to miss.
	Warnings []string
}

// String returns a line that starts with +, ~ or -, and under it a line for each warning.
func (c Change) String() string {
	sign := cmp.Or(signs[c.Action], "~")
	line := fmt.Sprintf("%s %s %s", sign, c.Kind, quoteIfOdd(c.Name))
	if len(c.Details) > 0 {
		line += ": " + strings.Join(c.Details, "; ")
	}
	return strings.Join(append([]string{line + notes[c.Action]}, c.Warnings...), "\n  warning: ")
}

// Changes is a list of changes, in the order in which they are made.
type Changes []Change

// String returns the changes, one under the other.
func (cs Changes) String() string {
	if len(cs) == 0 {
		return "no changes"
	}
	lines := make([]string, len(cs))
	for i, change := range cs {
		lines[i] = change.String()
	}
	return strings.Join(lines, "\n")
}

// quoteIfOdd quotes a name unless it can stand bare in a line.
func quoteIfOdd(name string) string {
	odd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_.@#/", r)
	}
	if name == "" || strings.ContainsFunc(name, odd) {
		return strconv.Quote(name)
	}
	return name
}
