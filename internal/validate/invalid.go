// Package validate knows what a plan, a metric, a discount or a list's order can never be, although the
// server accepts it. What the server refuses itself is left to the server. The package makes no requests.
//
// The functions check whole requests for the wrapper. Package catalog, whose fields have other names,
// calls the methods of [Faults] that they are made of.
package validate

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ErrInvalid marks a request that can never be right. Package unibee exports and describes it.
var ErrInvalid = errors.New("invalid request")

// Errorf returns an error that matches [ErrInvalid].
func Errorf(format string, args ...any) error {
	return fmt.Errorf("unibee: %w", OptionError(fmt.Sprintf(format, args...)))
}

// OptionError is Errorf for an option, in front of whose error the client writes its own name.
func OptionError(text string) error { return fmt.Errorf("%w: %s", ErrInvalid, text) }

// Faults collects what is wrong. Each fault names a field, its value, and what to write instead.
type Faults []string

// Err returns all faults as one line that matches [ErrInvalid], or nil if there are none.
func (f *Faults) Err() error {
	if len(*f) == 0 {
		return nil
	}
	return Errorf("%s", strings.Join(*f, ". "))
}

func (f *Faults) addf(format string, args ...any) { *f = append(*f, fmt.Sprintf(format, args...)) }

// choice finds a part of a choice, such as "name" for "plan_name". The server looks for the value anywhere in
// its list of choices, so it lets a part pass. It refuses other values, unless it is newer and knows them.
func (f *Faults) choice(field, value string, choices ...string) {
	isPart := value != "" && strings.Contains(strings.Join(choices, "|"), value)
	if isPart && !slices.Contains(choices, value) {
		f.addf("%s is %q; write one of %s", field, value, strings.Join(choices, ", "))
	}
}
