package account

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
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
