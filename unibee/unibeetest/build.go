package unibeetest

import (
	"maps"
	"net/http"
	"slices"
	"strings"
)

// January2026 makes the server behave as UniBee's build of January 2026 instead of v1.8.0.
// That build is the nearest thing to the hosted service that can be run. It signs its webhooks.
func January2026() Option {
	return func(s *Server) { s.january, s.outbox.signed = true, true }
}

// lacks reports whether the imitated build has no such endpoint.
func (s *Server) lacks(path string) bool {
	switch path {
	case "/merchant/session/customer_portal_url":
		return true
	case "/merchant/subscription/onetime_addon_list":
		return s.january
	case "/merchant/subscription/onetime_addon_purchase_list":
		return !s.january
	}
	return false
}

const hostedPlanFields = "autoUpgradePlanId checkoutTemplateId compareAtAmount disableAutoCharge multiTrials usVATConfig"

// ignored has the request fields that both builds lack, and those that only v1.8.0 lacks.
var ignored = map[string][2]string{
	"/merchant/plan/list":          {"billingIntervalMin intervalCounts intervalUnits"},
	"/merchant/plan/new":           {hostedPlanFields, "multiCurrencies"},
	"/merchant/plan/edit":          {hostedPlanFields, "multiCurrencies"},
	"/merchant/product/new":        {"usVATConfig"},
	"/merchant/product/edit":       {"usVATConfig"},
	"/merchant/metric/new":         {"carryoverProrationEnabled prorationRefundEnabled", "metaData unit"},
	"/merchant/metric/edit":        {"carryoverProrationEnabled prorationRefundEnabled", "metaData unit"},
	"/merchant/metric/list":        {"", "searchKey"},
	"/merchant/metric/event_list":  {"invoiceId subscriptionIds"},
	"/merchant/metric/user/metric": {"", "email reloadCache"},
	"/merchant/user/list":          {"searchKey", "externalUserId gatewayIds"},
	"/merchant/subscription/list":  {"searchKey", "Email externalUserId"},
	"/merchant/invoice/list":       {"searchKey", "gatewayIds"},
}

// dropUnknown removes the fields that the imitated build has never heard of.
func (s *Server) dropUnknown(path string, fields map[string]any) {
	unknown := strings.Fields(ignored[path][0])
	if !s.january {
		unknown = append(unknown, strings.Fields(ignored[path][1])...)
	}
	maps.DeleteFunc(fields, func(name string, _ any) bool { return slices.Contains(unknown, name) })
}

// byBuild chooses between what v1.8.0 and January do.
func byBuild[T any](a *account, v180, january T) T {
	if a.january {
		return january
	}
	return v180
}

// headTooLong reports whether the request line and the headers pass the server's limit, which is
// 10 KiB and the 4 KiB that net/http adds to any limit.
func headTooLong(r *http.Request) bool {
	size := len(r.Method) + len(r.RequestURI) + len(r.Proto) + len("  \r\nHost: \r\n\r\n") + len(r.Host)
	for name, values := range r.Header {
		for _, value := range values {
			size += len(name) + len(value) + len(": \r\n")
		}
	}
	return size > 14<<10
}
