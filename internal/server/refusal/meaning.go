// Package refusal says what a refusal by UniBee means. The server has one code for nearly all of them,
// so they are told apart by their message.
package refusal

import (
	"errors"
	"regexp"
	"strings"
	"sync"
)

// Refusal is a reply whose code is not 0.
type Refusal struct {
	Path    string
	Code    int64
	Message string
}

// Package unibee exports and describes these.
var (
	ErrNotFound       = errors.New("not found")
	ErrAlreadyExists  = errors.New("already exists")
	ErrUsageLimit     = errors.New("usage limit reached")
	ErrNoSubscription = errors.New("no subscription in force")
	ErrInProgress     = errors.New("an earlier request is in progress")
	ErrQuoteChanged   = errors.New("the quote has changed")
)

// The errors of package unibee match these too, for the packages beneath it.
var (
	// ErrRejected is a refusal that a handler has made on purpose.
	ErrRejected = errors.New("the server rejects the request")
	// ErrNothingToChange is what [Refusal.NothingToChange] recognises.
	ErrNothingToChange = errors.New("the user has no subscription to change")
	// ErrNotServed is any reply with HTTP status 404.
	ErrNotServed = errors.New("the endpoint is not served")
)

// The server's codes.
const (
	CodeSecondFactor      = 49
	CodeUncoded           = 50
	CodeRefused           = 51
	CodeUnauthorized      = 61
	CodePermissionChanged = 62
	CodePanic             = 68
	CodeDatabase          = 500
)

// maskedNotFound has the endpoints that answer an unknown id with a masked code and no text.
var maskedNotFound = map[string]int64{
	"/merchant/payment/refund/detail":       CodePanic,
	"/merchant/plan/publish":                CodePanic,
	"/merchant/plan/unpublished":            CodePanic,
	"/merchant/product/detail":              CodeUncoded,
	"/merchant/session/user_sub_update_url": CodePanic,
	"/merchant/user/update":                 CodePanic,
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
		{re(`total amount is outdated|^currency not match , data may expired`), anywhere, ErrQuoteChanged},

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

		{re(`not found|(not|n['’]t|no longer|never) exist|(can['’]t|cannot) find|^no .* exist`), anywhere, ErrNotFound},
		{re(`\bexist(s|ed)?\b`), anywhere, ErrAlreadyExists},
	}
})

// Meaning returns the sentinel that the refusal stands for, or nil.
func (e Refusal) Meaning() error {
	if code, ok := maskedNotFound[e.Path]; ok && code == e.Code {
		return ErrNotFound
	}
	if e.Code != CodeRefused {
		return nil
	}
	reason := e.Reason()
	for _, row := range meanings() {
		if row.message.MatchString(reason) && row.path.MatchString(e.Path) {
			return row.sentinel
		}
	}
	return nil
}

// Reason is the message up to any colon. What follows can be the caller's own text, such as an external id,
// and must not decide anything.
func (e Refusal) Reason() string {
	reason, _, _ := strings.Cut(e.text(), ":")
	return reason
}

// text is the message in the form that rules compare.
func (e Refusal) text() string {
	return strings.TrimSpace(strings.TrimPrefix(strings.ToLower(e.Message), "system_assert: "))
}

// Throttled recognises the one refusal that is known to come before the handler has run.
func (e Refusal) Throttled() bool {
	return e.Code == CodeRefused && strings.HasPrefix(e.text(), "reached max api qps limitation")
}

// EventNotStored recognises a usage event that the database would not take. Most often another call has
// just stored the same event, but the server hides the cause.
func (e Refusal) EventNotStored() bool {
	saysSo := e.Code == CodeRefused && strings.HasPrefix(e.text(), "new metric event error:")
	return e.Path == "/merchant/metric/event/new" && (e.Code == CodeDatabase || saysSo)
}

// UserJustMade recognises how a request that was to make a user loses against another that makes the same one:
// at the server's second look, or at the database's unique key.
func (e Refusal) UserJustMade() bool {
	reason := e.Reason()
	secondLook := reason == "email exist" || reason == "email or externaluserid exist"
	return e.Code == CodeRefused && (secondLook || strings.HasPrefix(reason, "server error; insert into `user_account`"))
}

// NothingToChange recognises the refusal of a link for changing plan to a user who exists, and has no subscription.
func (e Refusal) NothingToChange() bool {
	saysSo := e.Code == CodeRefused && strings.HasPrefix(e.Reason(), "no latest subscription found")
	return e.Path == "/merchant/session/user_sub_update_url" && (e.Code == CodePanic || saysSo)
}
