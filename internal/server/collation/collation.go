// Package collation compares text as UniBee's database does, which ignores case, accents and trailing spaces.
// Beyond the Latin script its rules are too many to repeat, so each function says how far it goes.
package collation

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// ligatures are the letters that the database takes for two, and that Unicode does not decompose.
var ligatures = strings.NewReplacer("ß", "ss", "œ", "oe")

// Fold gives texts that the database takes for one the same form. It knows case, trailing spaces, invisible
// characters, and the accents and ligatures of Latin letters. Printable ASCII is only trimmed and made lower case.
func Fold(text string) string {
	text = strings.ToLower(strings.TrimRight(text, " "))
	if isPrintableASCII(text) {
		return text
	}
	var decomposed strings.Builder
	for _, r := range text {
		if unicode.Is(unicode.Latin, r) {
			decomposed.WriteString(norm.NFKD.String(string(r)))
		} else {
			decomposed.WriteRune(r)
		}
	}
	return ligatures.Replace(strings.Map(dropIgnored, decomposed.String()))
}

// dropIgnored is a mapping for [strings.Map] that removes accents that stand alone, and what is invisible.
func dropIgnored(r rune) rune {
	accent := unicode.Is(unicode.Mn, r) && unicode.Is(unicode.Inherited, r) // the vowel signs of other scripts count
	invisible := unicode.In(r, unicode.Cf, unicode.Cc) && !unicode.IsSpace(r)
	if accent || invisible {
		return -1
	}
	return r
}

// Same reports whether the database takes the two for one, as far as [Fold] knows.
func Same(a, b string) bool { return a == b || Fold(a) == Fold(b) }

// Distinct is true only if the database cannot take the two for one.
func Distinct(a, b string) bool { return !Same(a, b) && isPrintableASCII(a+b) }

func isPrintableASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' })
}
