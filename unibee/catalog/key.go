package catalog

import (
	"regexp"
	"strconv"
	"strings"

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

// isOlder reports whether a version has given up its key.
func isOlder(plan *unibee.Plan) bool { return plan.ExternalPlanID == olderID(KeyOf(plan), plan.ID) }

func olderID(key string, id int64) string { return key + "@" + strconv.FormatInt(id, 10) }
