package account

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

var collators = sync.Pool{New: func() any { return collate.New(language.Und, collate.Loose) }}

// fold is the key by which the server's database compares text. It is blind to case, accents and
// trailing spaces, and takes all characters beyond the Basic Multilingual Plane, such as emoji, for one.
func fold(text string) string {
	collator := collators.Get().(*collate.Collator)
	defer collators.Put(collator)
	text = strings.Map(func(r rune) rune {
		if r > 0xFFFF {
			return unicode.ReplacementChar
		}
		return r
	}, strings.TrimRight(text, " "))
	return string(collator.KeyFromString(new(collate.Buffer), text))
}

// same reports whether the server's database takes two texts for one.
func same(a, b string) bool { return a == b || fold(a) == fold(b) }

// unaccented is the text as a search sees it, which goes letter by letter: é is e, but an accent that stands alone stays.
func unaccented(text string) string {
	return strings.Map(func(r rune) rune {
		if r <= unicode.MaxASCII {
			return r
		}
		if parts := []rune(norm.NFD.String(string(r))); unicode.Is(unicode.Mn, parts[len(parts)-1]) {
			return parts[0]
		}
		return r
	}, text)
}
