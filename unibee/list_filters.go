package unibee

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/listing"
)

// These are the filters that v1.8.0 or the January 2026 server ignores, always or beside another filter,
// and those that they get wrong.
// The scenario TestEveryFilterWorksOrIsNamedInAnError tries all filters of all lists.

// Values for a filter that nothing matches.
const (
	noID   int64 = math.MaxInt64
	noText       = "nothing-matches-7f3a9c1e"
)

func userFilters(p ListUsersParams) listing.Filters[ListUsersParams, UserDetail] {
	return listing.Filters[ListUsersParams, UserDetail]{{
		Name: "GatewayIDs", Set: len(p.GatewayIDs) > 0,
		None: func(p *ListUsersParams) { p.GatewayIDs = []int64{noID} },
		Keep: func(v UserDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		Name: "SearchKey", Set: *deref(p.SearchKey) != "",
		None: func(p *ListUsersParams) { p.SearchKey = new(noText) },
	}}
}

func (s *SubscriptionService) filters(p ListSubscriptionsParams) listing.Filters[ListSubscriptionsParams, SubscriptionDetail] {
	return listing.Filters[ListSubscriptionsParams, SubscriptionDetail]{{
		Name: "ProductIDs", Set: len(p.ProductIDs) > 0, ForPage: s.filterByProduct,
		Omit: func(p *ListSubscriptionsParams) { p.ProductIDs = nil },
		Keep: func(v SubscriptionDetail) bool { return among(p.ProductIDs, deref(v.Subscription).ProductID) },
	}, {
		Name: "Email", Set: *deref(p.Email) != "",
		None: func(p *ListSubscriptionsParams) { p.Email = new(noText) },
		Keep: func(v SubscriptionDetail) bool { return mentions(*p.Email, deref(v.User).Email) },
	}, {
		Name: "SearchKey", Set: *deref(p.SearchKey) != "",
		None: func(p *ListSubscriptionsParams) { p.SearchKey = new(noText) },
	}}
}

func (s *InvoiceService) filters(p ListInvoicesParams) listing.Filters[ListInvoicesParams, InvoiceDetail] {
	const year9999 = 253402214400
	return listing.Filters[ListInvoicesParams, InvoiceDetail]{{
		Name: "Type", Set: p.Type != nil, ForPage: s.tryType,
		Omit: func(p *ListInvoicesParams) { p.Type = nil },
		Keep: func(v InvoiceDetail) bool {
			return *p.Type == InvoiceForPayment && v.RefundID == "" || *p.Type == InvoiceForRefund && v.RefundID != ""
		},
	}, {
		Name: "GatewayIDs", Set: len(p.GatewayIDs) > 0,
		None: func(p *ListInvoicesParams) { p.GatewayIDs = []int64{noID} },
		Keep: func(v InvoiceDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		Name: "SearchKey", Set: *deref(p.SearchKey) != "",
		None: func(p *ListInvoicesParams) { p.SearchKey = new(noText) },
	}, {
		Name: "ReportTimeStart", Set: p.ReportTimeStart > 0,
		None: func(p *ListInvoicesParams) { p.ReportTimeStart = year9999 },
	}, {
		Name: "ReportTimeEnd", Set: p.ReportTimeEnd > 0,
		None: func(p *ListInvoicesParams) { p.ReportTimeEnd = 1 },
	}}
}

// tryType comes before every page, because Type is worse than ignored: the server takes every invoice for
// a credit note, so not even an empty page can be believed. A real credit note has a negative total.
func (s *InvoiceService) tryType(ctx context.Context, p *ListInvoicesParams, opts []Option) error {
	none := listing.AtPage(*p, 0, 1)
	none.Type, none.AmountStart, none.AmountEnd = new(InvoiceForRefund), new(int64(0)), nil
	res, err := s.api.InvoiceList(ctx, none, aside(opts)...)
	return listing.Ignored("Type", true, len(deref(res).Invoices) > 0, err)
}

// refundFilters mend a list that requires the payment's id, and then has the refunds of every payment.
func refundFilters(p ListRefundsParams) listing.Filters[ListRefundsParams, RefundDetail] {
	return listing.Filters[ListRefundsParams, RefundDetail]{{
		Name: "PaymentID", Set: true,
		Keep: func(v RefundDetail) bool { return deref(v.Refund).PaymentID == p.PaymentID },
	}, {
		Name: "Email", Set: p.Email != "" && p.UserID != 0,
		Keep: func(v RefundDetail) bool { return strings.EqualFold(deref(v.User).Email, p.Email) },
	}}
}

func paymentFilters(p ListPaymentsParams) listing.Filters[ListPaymentsParams, PaymentDetail] {
	return listing.Filters[ListPaymentsParams, PaymentDetail]{{
		Name: "Email", Set: p.Email != "" && p.UserID != 0,
		None: func(p *ListPaymentsParams) { p.Email = noText },
		Keep: func(v PaymentDetail) bool { return strings.EqualFold(deref(v.User).Email, p.Email) },
	}}
}

func paymentTimelineFilters(p ListPaymentTimelineParams) listing.Filters[ListPaymentTimelineParams, PaymentTimelineEntry] {
	return listing.Filters[ListPaymentTimelineParams, PaymentTimelineEntry]{{
		Name: "SearchKey", Set: *deref(p.SearchKey) != "",
		None: func(p *ListPaymentTimelineParams) { p.SearchKey = new(noText) },
	}}
}

func discountFilters(p ListDiscountsParams) listing.Filters[ListDiscountsParams, DiscountDetail] {
	return listing.Filters[ListDiscountsParams, DiscountDetail]{{
		Name: "Code", Set: p.Code != "" && p.SearchKey != "",
		None: func(p *ListDiscountsParams) { p.Code = noText },
		Keep: func(v DiscountDetail) bool { return mentions(p.Code, v.Code) },
	}}
}

func discountUseFilters(p ListDiscountUsesParams) listing.Filters[ListDiscountUsesParams, DiscountUse] {
	return listing.Filters[ListDiscountUsesParams, DiscountUse]{{
		Name: "Status", Set: len(p.Status) > 0,
		None: func(p *ListDiscountUsesParams) { p.Status = []int64{1 << 30} },
		Keep: func(v DiscountUse) bool { return among(p.Status, v.Status) },
	}, {
		Name: "SubscriptionIDs", Set: len(p.SubscriptionIDs) > 0,
		None: func(p *ListDiscountUsesParams) { p.SubscriptionIDs = []string{noText} },
		Keep: func(v DiscountUse) bool { return among(p.SubscriptionIDs, v.SubscriptionID) },
	}, {
		Name: "Email", Set: p.Email != "" && len(p.UserIDs) > 0,
		None: func(p *ListDiscountUsesParams) { p.Email = noText },
		Keep: func(v DiscountUse) bool { return mentions(p.Email, deref(v.User).Email) },
	}, {
		Name: "ChildCode", Set: *deref(p.ChildCode) != "",
		None: func(p *ListDiscountUsesParams) { p.ChildCode = new(noText) },
	}}
}

func metricFilters(p ListMetricsParams) listing.Filters[ListMetricsParams, Metric] {
	return listing.Filters[ListMetricsParams, Metric]{{
		Name: "not deleted", Set: true,
		Keep: func(v Metric) bool { return !v.Archived },
	}, {
		Name: "SearchKey", Set: *deref(p.SearchKey) != "",
		None: func(p *ListMetricsParams) { p.SearchKey = new(noText) },
		Keep: func(v Metric) bool { return mentions(*p.SearchKey, v.Code, v.MetricName, v.MetricDescription) },
	}}
}

func usageFilters(p ListUsageParams) listing.Filters[ListUsageParams, UsageEventDetail] {
	return listing.Filters[ListUsageParams, UsageEventDetail]{{
		Name: "UserIDs", Set: len(p.UserIDs) > 0,
		Omit: func(p *ListUsageParams) { p.UserIDs = nil },
		Keep: func(v UsageEventDetail) bool { return among(p.UserIDs, v.UserID) },
		ForPage: func(context.Context, *ListUsageParams, []Option) error {
			return errors.New("unibee: Usage.List cannot filter by UserIDs, which the server gets wrong; use Usage.All")
		},
	}, {
		Name: "SubscriptionIDs", Set: len(p.SubscriptionIDs) > 0,
		None: func(p *ListUsageParams) { p.SubscriptionIDs = []string{noText} },
		Keep: func(v UsageEventDetail) bool { return among(p.SubscriptionIDs, v.SubscriptionIDs) },
	}, {
		Name: "InvoiceID", Set: *deref(p.InvoiceID) != "",
		None: func(p *ListUsageParams) { p.InvoiceID = new(noText) },
	}}
}

// among is a filter by a list of values, which keeps everything if there are none.
func among[V comparable](values []V, v V) bool { return len(values) == 0 || slices.Contains(values, v) }

// mentions is a search for part of a text, in any case.
func mentions(key string, texts ...string) bool {
	key = strings.ToLower(key)
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ToLower(text), key) })
}

// filterByUser replaces the filter by external user id, which v1.8.0 ignores, with the one by UserID.
func (s *service) filterByUser(ctx context.Context, userID *int64, externalID **string, opts []Option) error {
	if *deref(*externalID) == "" {
		return nil
	}
	user, err := optional((*UserService)(s).GetByExternalID(ctx, **externalID, aside(opts)...))
	switch {
	case errors.Is(err, ErrNotFound), user != nil && *userID != 0 && *userID != user.ID:
		*userID = noID
	case user == nil:
		return err
	default:
		*userID = user.ID
	}
	*externalID = nil
	return nil
}
