package unibee

import (
	"context"
	"errors"
	"strings"
)

// These are the filters that v1.8.0 or the January 2026 server ignores, always or beside another filter,
// and those that they get wrong.
// The scenario TestEveryFilterWorksOrIsNamedInAnError tries all filters of all lists.

func userFilters(p ListUsersParams) filters[ListUsersParams, UserDetail] {
	return filters[ListUsersParams, UserDetail]{{
		name: "GatewayIDs", set: len(p.GatewayIDs) > 0,
		none: func(p *ListUsersParams) { p.GatewayIDs = []int64{noID} },
		keep: func(v UserDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		name: "SearchKey", set: *deref(p.SearchKey) != "",
		none: func(p *ListUsersParams) { p.SearchKey = new(noText) },
	}}
}

func (s *SubscriptionService) filters(p ListSubscriptionsParams) filters[ListSubscriptionsParams, SubscriptionDetail] {
	return filters[ListSubscriptionsParams, SubscriptionDetail]{{
		name: "ProductIDs", set: len(p.ProductIDs) > 0, forPage: s.filterByProduct,
		omit: func(p *ListSubscriptionsParams) { p.ProductIDs = nil },
		keep: func(v SubscriptionDetail) bool { return among(p.ProductIDs, deref(v.Subscription).ProductID) },
	}, {
		name: "Email", set: *deref(p.Email) != "",
		none: func(p *ListSubscriptionsParams) { p.Email = new(noText) },
		keep: func(v SubscriptionDetail) bool { return mentions(*p.Email, deref(v.User).Email) },
	}, {
		name: "SearchKey", set: *deref(p.SearchKey) != "",
		none: func(p *ListSubscriptionsParams) { p.SearchKey = new(noText) },
	}}
}

func (s *InvoiceService) filters(p ListInvoicesParams) filters[ListInvoicesParams, InvoiceDetail] {
	const year9999 = 253402214400
	return filters[ListInvoicesParams, InvoiceDetail]{{
		name: "Type", set: p.Type != nil, forPage: s.tryType,
		omit: func(p *ListInvoicesParams) { p.Type = nil },
		keep: func(v InvoiceDetail) bool {
			return *p.Type == InvoiceForPayment && v.RefundID == "" || *p.Type == InvoiceForRefund && v.RefundID != ""
		},
	}, {
		name: "GatewayIDs", set: len(p.GatewayIDs) > 0,
		none: func(p *ListInvoicesParams) { p.GatewayIDs = []int64{noID} },
		keep: func(v InvoiceDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		name: "SearchKey", set: *deref(p.SearchKey) != "",
		none: func(p *ListInvoicesParams) { p.SearchKey = new(noText) },
	}, {
		name: "ReportTimeStart", set: p.ReportTimeStart > 0,
		none: func(p *ListInvoicesParams) { p.ReportTimeStart = year9999 },
	}, {
		name: "ReportTimeEnd", set: p.ReportTimeEnd > 0,
		none: func(p *ListInvoicesParams) { p.ReportTimeEnd = 1 },
	}}
}

// tryType comes before every page, because Type is worse than ignored: the server takes every invoice for
// a credit note, so not even an empty page can be believed. A real credit note has a negative total.
func (s *InvoiceService) tryType(ctx context.Context, p *ListInvoicesParams, opts []Option) error {
	none := atPage(*p, 0, 1)
	none.Type, none.AmountStart, none.AmountEnd = new(InvoiceForRefund), new(int64(0)), nil
	res, err := s.api.InvoiceList(ctx, none, aside(opts)...)
	return ignored("Type", true, len(deref(res).Invoices), err)
}

// refundFilters mend a list that requires the payment's id, and then has the refunds of every payment.
func refundFilters(p ListRefundsParams) filters[ListRefundsParams, RefundDetail] {
	return filters[ListRefundsParams, RefundDetail]{{
		name: "PaymentID", set: true,
		keep: func(v RefundDetail) bool { return deref(v.Refund).PaymentID == p.PaymentID },
	}, {
		name: "Email", set: p.Email != "" && p.UserID != 0,
		keep: func(v RefundDetail) bool { return strings.EqualFold(deref(v.User).Email, p.Email) },
	}}
}

func paymentFilters(p ListPaymentsParams) filters[ListPaymentsParams, PaymentDetail] {
	return filters[ListPaymentsParams, PaymentDetail]{{
		name: "Email", set: p.Email != "" && p.UserID != 0,
		none: func(p *ListPaymentsParams) { p.Email = noText },
		keep: func(v PaymentDetail) bool { return strings.EqualFold(deref(v.User).Email, p.Email) },
	}}
}

func paymentTimelineFilters(p ListPaymentTimelineParams) filters[ListPaymentTimelineParams, PaymentTimelineEntry] {
	return filters[ListPaymentTimelineParams, PaymentTimelineEntry]{{
		name: "SearchKey", set: *deref(p.SearchKey) != "",
		none: func(p *ListPaymentTimelineParams) { p.SearchKey = new(noText) },
	}}
}

func discountFilters(p ListDiscountsParams) filters[ListDiscountsParams, DiscountDetail] {
	return filters[ListDiscountsParams, DiscountDetail]{{
		name: "Code", set: p.Code != "" && p.SearchKey != "",
		none: func(p *ListDiscountsParams) { p.Code = noText },
		keep: func(v DiscountDetail) bool { return mentions(p.Code, v.Code) },
	}}
}

func discountUseFilters(p ListDiscountUsesParams) filters[ListDiscountUsesParams, DiscountUse] {
	return filters[ListDiscountUsesParams, DiscountUse]{{
		name: "Status", set: len(p.Status) > 0,
		none: func(p *ListDiscountUsesParams) { p.Status = []int64{1 << 30} },
		keep: func(v DiscountUse) bool { return among(p.Status, v.Status) },
	}, {
		name: "SubscriptionIDs", set: len(p.SubscriptionIDs) > 0,
		none: func(p *ListDiscountUsesParams) { p.SubscriptionIDs = []string{noText} },
		keep: func(v DiscountUse) bool { return among(p.SubscriptionIDs, v.SubscriptionID) },
	}, {
		name: "Email", set: p.Email != "" && len(p.UserIDs) > 0,
		none: func(p *ListDiscountUsesParams) { p.Email = noText },
		keep: func(v DiscountUse) bool { return mentions(p.Email, deref(v.User).Email) },
	}, {
		name: "ChildCode", set: *deref(p.ChildCode) != "",
		none: func(p *ListDiscountUsesParams) { p.ChildCode = new(noText) },
	}}
}

func metricFilters(p ListMetricsParams) filters[ListMetricsParams, Metric] {
	return filters[ListMetricsParams, Metric]{{
		name: "not deleted", set: true,
		keep: func(v Metric) bool { return !v.Archived },
	}, {
		name: "SearchKey", set: *deref(p.SearchKey) != "",
		none: func(p *ListMetricsParams) { p.SearchKey = new(noText) },
		keep: func(v Metric) bool { return mentions(*p.SearchKey, v.Code, v.MetricName, v.MetricDescription) },
	}}
}

func usageFilters(p ListUsageParams) filters[ListUsageParams, UsageEventDetail] {
	return filters[ListUsageParams, UsageEventDetail]{{
		name: "UserIDs", set: len(p.UserIDs) > 0,
		omit: func(p *ListUsageParams) { p.UserIDs = nil },
		keep: func(v UsageEventDetail) bool { return among(p.UserIDs, v.UserID) },
		forPage: func(context.Context, *ListUsageParams, []Option) error {
			return errors.New("unibee: Usage.List cannot filter by UserIDs, which the server gets wrong; use Usage.All")
		},
	}, {
		name: "SubscriptionIDs", set: len(p.SubscriptionIDs) > 0,
		none: func(p *ListUsageParams) { p.SubscriptionIDs = []string{noText} },
		keep: func(v UsageEventDetail) bool { return among(p.SubscriptionIDs, v.SubscriptionIDs) },
	}, {
		name: "InvoiceID", set: *deref(p.InvoiceID) != "",
		none: func(p *ListUsageParams) { p.InvoiceID = new(noText) },
	}}
}
