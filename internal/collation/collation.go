// Package collation compares text as UniBee's database does, which ignores case, accents and trailing spaces.
// Beyond ASCII its rules are too many to repeat, so each function says how far it goes.
package collation

import (
	"slices"
	"strings"
	"unicode"
)

// Same compares ids or codes, as far as case and trailing spaces go.
func Same(a, b string) bool {
	return strings.EqualFold(strings.TrimRight(a, " "), strings.TrimRight(b, " "))
}

// Distinct is true only if the database cannot take the two for one.
func Distinct(a, b string) bool {
	return !Same(a, b) && !strings.ContainsFunc(a+b, func(r rune) bool { return r < ' ' || r > '~' })
}

// Searches returns the keys with which a search finds what the database takes for the text.
func Searches(text string) []string {
	text = strings.ReplaceAll(text, `\`, "_") // which matches any one character
	return slices.Compact([]string{text, spelledOut(text)})
}

// IsWhole tells a text that such a search has found, and that is the one sought, from one that only contains it.
func IsWhole(found, sought string) bool {
	return slices.EqualFunc([]rune(spelledOut(found)), []rune(spelledOut(sought)), func(a, b rune) bool {
		// The search has compared the letters beyond ASCII.
		return unicode.ToLower(a) == unicode.ToLower(b) || max(a, b) > unicode.MaxASCII && min(a, b) != '_'
	})
}

// spelledOut undoes what the server ignores when it compares two texts, but not when it searches for one.
func spelledOut(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Mn, unicode.Cf) { // accents that stand alone, and what is invisible
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "ß", "ss"))
}
