package refusal

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
)

// movesMoney matches the endpoints that charge, refund, or record money.
var movesMoney = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^/merchant/(subscription/(create_submit|renew|update_submit|new_onetime_addon_payment|payment/new)|` +
		`payment/(new|capture|refund/new)|invoice/(refund|mark_wire_transfer_success)|credit/new_credit_recharge)/?$`)
})

//go:embed early.txt
var earlyTable string

// early matches the whole of a message that is known to come before the gateway is called.
var early = sync.OnceValue(func() *regexp.Regexp {
	var patterns []string
	for line := range strings.Lines(earlyTable) {
		if !strings.HasPrefix(line, "#") {
			patterns = append(patterns, strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(line)), `\*`, `.*`))
		}
	}
	return regexp.MustCompile(`(?s)^(` + strings.Join(patterns, "|") + `)$`)
})

// LeavesOpen reports whether a write that was refused in this way may have been applied.
// Where money moves, that is so for every message but the known early ones.
func (e Refusal) LeavesOpen() bool {
	switch e.Code {
	case CodeSecondFactor, CodeUnauthorized, CodePermissionChanged:
		return false
	case CodeRefused:
		if e.Throttled() {
			return false
		}
		if movesMoney().MatchString(e.Path) {
			return !early().MatchString(e.text())
		}
		return e.EventNotStored()
	}
	// The message is masked, so only the code and the endpoint can tell the cause.
	unknownUser := e.Code == CodeUncoded && strings.HasPrefix(e.Path, "/merchant/metric/event/")
	return !unknownUser && e.Meaning() == nil
}
