package collation

import (
	"slices"
	"strings"
	"unicode"
)

// Searches returns the keys with which a search finds what the database takes for the text.
func Searches(text string) []string {
	text = strings.ReplaceAll(text, `\`, "_") // which matches any one character
	return slices.Compact([]string{text, spelledOut(text)})
}

// IsWhole tells a text that such a search has found, and that is the one sought, from one that only contains it.
func IsWhole(found, sought string) bool {
	return slices.EqualFunc([]rune(spelledOut(found)), []rune(spelledOut(sought)), func(a, b rune) bool {
		comparedBySearch := max(a, b) > unicode.MaxASCII && min(a, b) != '_'
		return comparedBySearch || unicode.ToLower(a) == unicode.ToLower(b)
	})
}

// spelledOut undoes what the server ignores when it compares two texts, but not when it searches for one.
func spelledOut(text string) string {
	return strings.Map(dropIgnored, strings.ReplaceAll(text, "ß", "ss"))
}
