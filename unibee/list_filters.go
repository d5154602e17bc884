package unibee

import "strings"

// These are the filters that v1.8.0 or the January 2026 server ignores, always or beside another filter.
// The scenario TestEveryFilterWorksOrIsNamedInAnError tries all filters of all lists.

func userFilters(p ListUsersParams) filters[ListUsersParams, UserDetail] {
	return filters[ListUsersParams, UserDetail]{
		{"GatewayIDs", len(p.GatewayIDs) > 0, func(p *ListUsersParams) { p.GatewayIDs = []int64{noID} },
			func(v UserDetail) bool { return among(p.GatewayIDs, v.GatewayID) }},
		{"SearchKey", *deref(p.SearchKey) != "", func(p *ListUsersParams) { p.SearchKey = new(noText) }, nil},
	}
}

func subscriptionFilters(p ListSubscriptionsParams) filters[ListSubscriptionsParams, SubscriptionDetail] {
	return filters[ListSubscriptionsParams, SubscriptionDetail]{
		{"Email", *deref(p.Email) != "", func(p *ListSubscriptionsParams) { p.Email = new(noText) },
			func(v SubscriptionDetail) bool { return mentions(*p.Email, deref(v.User).Email) }},
		{"SearchKey", *deref(p.SearchKey) != "", func(p *ListSubscriptionsParams) { p.SearchKey = new(noText) }, nil},
	}
}

func invoiceFilters(p ListInvoicesParams) filters[ListInvoicesParams, InvoiceDetail] {
	const year9999 = 253402214400
	return filters[ListInvoicesParams, InvoiceDetail]{
		{"GatewayIDs", len(p.GatewayIDs) > 0, func(p *ListInvoicesParams) { p.GatewayIDs = []int64{noID} },
			func(v InvoiceDetail) bool { return among(p.GatewayIDs, v.GatewayID) }},
		{"SearchKey", *deref(p.SearchKey) != "", func(p *ListInvoicesParams) { p.SearchKey = new(noText) }, nil},
		{"ReportTimeStart", p.ReportTimeStart > 0, func(p *ListInvoicesParams) { p.ReportTimeStart = year9999 }, nil},
		{"ReportTimeEnd", p.ReportTimeEnd > 0, func(p *ListInvoicesParams) { p.ReportTimeEnd = 1 }, nil},
	}
}

// invoiceType is worse than ignored: the server takes every invoice for a credit note, so not even an
// empty page can be believed. A real credit note has a negative total.
var invoiceType = filter[ListInvoicesParams, InvoiceDetail]{
	name: "Type",
	none: func(p *ListInvoicesParams) {
		p.Type, p.AmountStart, p.AmountEnd = new(InvoiceForRefund), new(int64(0)), nil
	},
	keep: func(InvoiceDetail) bool { return true }, // All has its own way
}

func paymentFilters(p ListPaymentsParams) filters[ListPaymentsParams, PaymentDetail] {
	return filters[ListPaymentsParams, PaymentDetail]{
		{"Email", p.Email != "" && p.UserID != 0, func(p *ListPaymentsParams) { p.Email = noText },
			func(v PaymentDetail) bool { return strings.EqualFold(deref(v.User).Email, p.Email) }},
	}
}

func paymentTimelineFilters(p ListPaymentTimelineParams) filters[ListPaymentTimelineParams, PaymentTimelineEntry] {
	return filters[ListPaymentTimelineParams, PaymentTimelineEntry]{
		{"SearchKey", *deref(p.SearchKey) != "", func(p *ListPaymentTimelineParams) { p.SearchKey = new(noText) }, nil},
	}
}

func discountFilters(p ListDiscountsParams) filters[ListDiscountsParams, DiscountDetail] {
	return filters[ListDiscountsParams, DiscountDetail]{
		{"Code", p.Code != "" && p.SearchKey != "", func(p *ListDiscountsParams) { p.Code = noText },
			func(v DiscountDetail) bool { return mentions(p.Code, v.Code) }},
	}
}

func discountUseFilters(p ListDiscountUsesParams) filters[ListDiscountUsesParams, DiscountUse] {
	return filters[ListDiscountUsesParams, DiscountUse]{
		{"Status", len(p.Status) > 0, func(p *ListDiscountUsesParams) { p.Status = []int64{1 << 30} },
			func(v DiscountUse) bool { return among(p.Status, v.Status) }},
		{"SubscriptionIDs", len(p.SubscriptionIDs) > 0, func(p *ListDiscountUsesParams) { p.SubscriptionIDs = []string{noText} },
			func(v DiscountUse) bool { return among(p.SubscriptionIDs, v.SubscriptionID) }},
		{"Email", p.Email != "" && len(p.UserIDs) > 0, func(p *ListDiscountUsesParams) { p.Email = noText },
			func(v DiscountUse) bool { return mentions(p.Email, deref(v.User).Email) }},
		{"ChildCode", *deref(p.ChildCode) != "", func(p *ListDiscountUsesParams) { p.ChildCode = new(noText) }, nil},
	}
}

func metricFilters(p ListMetricsParams) filters[ListMetricsParams, Metric] {
	return filters[ListMetricsParams, Metric]{
		{"SearchKey", *deref(p.SearchKey) != "", func(p *ListMetricsParams) { p.SearchKey = new(noText) },
			func(v Metric) bool { return mentions(*p.SearchKey, v.Code, v.MetricName, v.MetricDescription) }},
	}
}

func usageFilters(p ListUsageParams) filters[ListUsageParams, UsageEventDetail] {
	return filters[ListUsageParams, UsageEventDetail]{
		{"SubscriptionIDs", len(p.SubscriptionIDs) > 0, func(p *ListUsageParams) { p.SubscriptionIDs = []string{noText} },
			func(v UsageEventDetail) bool { return among(p.SubscriptionIDs, v.SubscriptionIDs) }},
		{"InvoiceID", *deref(p.InvoiceID) != "", func(p *ListUsageParams) { p.InvoiceID = new(noText) }, nil},
	}
}
