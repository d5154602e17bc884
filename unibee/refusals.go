package unibee

import (
	"regexp"
	"strings"
	"sync"
)

// maskedNotFound has the endpoints that answer an unknown id with a masked code and no text.
var maskedNotFound = map[string]int64{
	"/merchant/payment/refund/detail":       codePanic,
	"/merchant/plan/publish":                codePanic,
	"/merchant/plan/unpublished":            codePanic,
	"/merchant/product/detail":              codeUncoded,
	"/merchant/session/user_sub_update_url": codePanic,
	"/merchant/user/update":                 codePanic,
}

// meaningRow gives the sentinel for the refusals whose message and path match.
type meaningRow struct {
	message, path *regexp.Regexp
	sentinel      error
}

// meanings says what a refusal with code 51 means: the first row that matches counts.
// testdata/refusals.tsv holds it to what the servers can say. The last rows also serve newer builds.
var meanings = sync.OnceValue(func() []meaningRow {
	re := regexp.MustCompile
	anywhere := re(``)
	return []meaningRow{
		{re(`^metric limit reached`), anywhere, ErrUsageLimit},
		{re(`^user has no active subscription|^the user should subscribe the plan `), anywhere, ErrNoSubscription},
		{re(`^another subscription \w+ is in process|^other refund still in process|^submit too fast`), anywhere, ErrInProgress},

		// A field is missing from the request, or the server misses something of its own.
		{re(`^property named |^(payment|subscription|endpoint|merchant|user|invoice|plan|gateway|refund)id not found|^req not found`), anywhere, nil},
		{re(`^(merchant(info)?|template\w*|invoice (merchant|user)id|send user email|gateway information|(sub latest|payment) invoice) not found`), anywhere, nil},
		{re(`^invalid planid$`), re(`^/merchant/(plan|metric)/`), nil},

		// A clash over something that a call touches on its way does not mean that its work is already done.
		{re(` of other |^credit payment |gateway user`), anywhere, nil},
		{re(`^exist code`), re(`^/merchant/subscription/`), nil},
		{re(`email.* exist`), re(`^/merchant/(user|member|auth)/`), ErrAlreadyExists},
		{re(`email.* exist`), anywhere, nil},

		{re(`^invalid planid$|^the discount code is invalid|^gateway not setup|^no .*found(,|$)`), anywhere, ErrNotFound},
		{re(`^code not match`), re(`^/merchant/metric/event/`), ErrNotFound}, // the metric is another account's
		{re(` used by another user|^duplicate submit`), anywhere, ErrAlreadyExists},

		{re(`not found|not exist|can't find`), anywhere, ErrNotFound},
		{re(`\bexist(s|ed)?\b`), anywhere, ErrAlreadyExists},
	}
})

// meaning returns the sentinel that the refusal stands for, or nil.
func (e *APIError) meaning() error {
	if code, ok := maskedNotFound[e.Path]; ok && code == e.Code {
		return ErrNotFound
	}
	if e.Code != codeRefused {
		return nil
	}
	reason := e.reason()
	for _, row := range meanings() {
		if row.message.MatchString(reason) && row.path.MatchString(e.Path) {
			return row.sentinel
		}
	}
	return nil
}

// reason is the message up to any colon. What follows can be the caller's own text, such as an external id,
// and must not decide anything.
func (e *APIError) reason() string {
	reason, _, _ := strings.Cut(strings.ToLower(strings.TrimPrefix(e.Message, "system_assert: ")), ":")
	return reason
}

// throttled recognises the one refusal that is known to come before the handler has run.
func (e *APIError) throttled() bool {
	return e.Code == codeRefused && strings.HasPrefix(e.Message, "Reached max api qps limitation")
}

// eventNotStored recognises a usage event that the database would not take. Most often another call has
// just stored the same event, but the server hides the cause.
func (e *APIError) eventNotStored() bool {
	return e.Path == "/merchant/metric/event/new" &&
		(e.Code == codeDatabase || e.Code == codeRefused && strings.HasPrefix(e.Message, "New metric event error:"))
}
