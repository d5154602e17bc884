package refusal

import (
	"regexp"
	"strings"
	"sync"
)

// gatewayRules tell the refusals that come before a gateway is called from those that can come after.
// testdata/charge_refusals.tsv holds them to both servers' source.
var gatewayRules = sync.OnceValue(func() (rules struct{ path, check, late, early *regexp.Regexp }) {
	// The endpoints that charge, refund, or record money.
	rules.path = regexp.MustCompile(`^/merchant/(subscription/(create_submit|renew|update_submit|new_onetime_addon_payment|payment/new)|` +
		`payment/(new|capture|refund/new)|invoice/(refund|mark_wire_transfer_success)|credit/new_credit_recharge)/?$`)
	// The wording of a check on the request. Any other wording is not known to come first.
	rules.check = regexp.MustCompile(`\b(invalid|not|no|cannot|should|must|needs?|needed|required|only|exists?|nil|blank|already|` +
		`in process|duplicate|too fast|suspended|disabled|abnormal|outdated|expired|reached|unsupported)\b|n't\b`)
	// What has that wording all the same, and is the gateway's text or a step after it.
	rules.late = regexp.MustCompile(`error\b|;|[{"]|stripe|alipay|capture|invalid (keys|connection)|result not success|` +
		`^invoice not paid|^sub latest invoice|^expiretime|not in pending or processing|^refund not found|^subscriptionid is nil|` +
		`^credit payment (not found|.*refundid)|creditpaymentid$|creditrefundid|totalrefundamount|^invalid gateway paymenttype`)
	// What reads like that, and still comes first.
	rules.early = regexp.MustCompile(`^(subscription cancel|create discount|validate vatnumber|country code|totalamount fee) error|` +
		`^system error, |^refund currency not match|^vat number validation failed|^(transfer|exchange) [a-z ]*error|^unmarshalfromjson|^(exchange|currencyamount|(addon |plan )?id)$`)
	return rules
})

// LeavesOpen reports whether a write that was refused in this way may have been applied.
func (e Refusal) LeavesOpen() bool {
	switch e.Code {
	case CodeSecondFactor, CodeUnauthorized, CodePermissionChanged:
		return false
	case CodeRefused:
		if e.EventNotStored() {
			return true
		}
		rules, reason := gatewayRules(), e.Reason()
		first := rules.early.MatchString(reason) || rules.check.MatchString(reason) && !rules.late.MatchString(reason)
		return !first && rules.path.MatchString(e.Path)
	}
	// The message is masked, so only the code and the endpoint can tell the cause.
	unknownUser := e.Code == CodeUncoded && strings.HasPrefix(e.Path, "/merchant/metric/event/")
	return !unknownUser && e.Meaning() == nil
}
