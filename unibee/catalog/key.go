package catalog

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/unibeego/unibee-go/unibee"
)

// A plan's external id is all the state there is, and users' accounts hold it: these forms must stay readable.
//
//	pro       the present version
//	pro@next  a new version that is being made ready
//	pro@123   an older version, whose own id is 123
const nextSuffix = "@next"

var reserved = regexp.MustCompile(`(?i)@(next|\d+) *$`)

// KeyOf returns the key of a plan, whichever version it is. Use it on a subscriber's plan, which keeps
// its id after a change of price, but not its ExternalPlanID. It is empty if the plan is nil or has no key.
func KeyOf(plan *unibee.Plan) string {
	if plan == nil {
		return ""
	}
	if key, ok := strings.CutSuffix(plan.ExternalPlanID, olderID("", plan.ID)); ok {
		return key
	}
	return strings.TrimSuffix(plan.ExternalPlanID, nextSuffix)
}

func olderID(key string, id int64) string { return key + "@" + strconv.FormatInt(id, 10) }

// unaccented has the plain letter for each character from U+00E0 on, or a dot if it is a letter of its own.
const unaccented = "aaaaaa.ceeeeiiii.nooooo..uuuuy.yaaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiii" +
	"i...jjkk.llllll....nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz."

// fold gives ids that the server takes for the same one the same form. It knows the accents of European
// Latin letters; for other scripts the server itself finds the clash, when the second plan is made.
func fold(id string) string {
	return strings.Map(func(r rune) rune {
		switch i := int(r) - 0xE0; {
		case unicode.In(r, unicode.Mn, unicode.Cc, unicode.Cf):
			return -1
		case i >= 0 && i < len(unaccented) && unaccented[i] != '.':
			return rune(unaccented[i])
		}
		return r
	}, strings.ReplaceAll(strings.ToLower(strings.TrimRight(id, " ")), "ß", "ss"))
}
