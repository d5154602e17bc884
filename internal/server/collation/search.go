package collation

import (
	"slices"
	"strings"
	"unicode"
)

// Searches returns the keys with which to search for what the database takes for the text. A search goes letter by
// letter, so the second key spells out what only a whole comparison ignores.
func Searches(text string) []string {
	text = strings.ReplaceAll(text, `\`, "_") // which matches any one character
	return slices.CompactFunc([]string{text, Fold(text)}, strings.EqualFold)
}

// IsWhole tells a text that such a search has found, and that is the one sought, from one that only contains it.
func IsWhole(found, sought string) bool {
	return slices.EqualFunc([]rune(Fold(found)), []rune(Fold(sought)), func(a, b rune) bool {
		comparedBySearch := max(a, b) > unicode.MaxASCII && min(a, b) != '_'
		return comparedBySearch || a == b
	})
}
