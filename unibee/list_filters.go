package unibee

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// These are the filters that v1.8.0 or the January 2026 build ignores, always or beside another filter,
// and those that they get wrong. Package paging has a general check for a newer filter that is not here.
// The scenario TestEveryFilterWorksOrIsNamedInAnError tries all filters of all lists.

// Values for a filter that nothing matches.
const (
	noID   int64 = math.MaxInt64
	noText       = paging.NoText
)

var noTag = &PlanTagFilter{TagIDs: []int64{noID}}

// tagFilter is the filter by a plan's tags, which only the hosted service has.
func tagFilter[P, T any](filter *PlanTagFilter, matchNothing func(*P)) paging.Filter[P, T] {
	return paging.Filter[P, T]{Name: "PlanTagFilter", Set: len(optional.Value(filter).TagIDs) > 0, MatchNothing: matchNothing}
}

func userFilters(p ListUsersParams) paging.Filters[ListUsersParams, UserDetail] {
	return paging.Filters[ListUsersParams, UserDetail]{{
		Name: "GatewayIDs", Set: len(p.GatewayIDs) > 0,
		MatchNothing: func(p *ListUsersParams) { p.GatewayIDs = []int64{noID} },
		Keep:         func(v UserDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		Name: "SearchKey", Set: optional.Value(p.SearchKey) != "",
		MatchNothing: func(p *ListUsersParams) { p.SearchKey = new(noText) },
	}}
}

func subscriptionFilters(p ListSubscriptionsParams) paging.Filters[ListSubscriptionsParams, SubscriptionDetail] {
	return paging.Filters[ListSubscriptionsParams, SubscriptionDetail]{{
		Name: "ProductIDs", Set: len(p.ProductIDs) > 0,
		Keep: func(v SubscriptionDetail) bool {
			return v.Subscription != nil && among(p.ProductIDs, v.Subscription.ProductID)
		},
	}, {
		Name: "Email", Set: optional.Value(p.Email) != "",
		MatchNothing: func(p *ListSubscriptionsParams) { p.Email = new(noText) },
		Keep:         func(v SubscriptionDetail) bool { return v.User != nil && mentions(*p.Email, v.User.Email) },
	}, {
		Name: "SearchKey", Set: optional.Value(p.SearchKey) != "",
		MatchNothing: func(p *ListSubscriptionsParams) { p.SearchKey = new(noText) },
	}, tagFilter[ListSubscriptionsParams, SubscriptionDetail](p.PlanTagFilter, func(p *ListSubscriptionsParams) { p.PlanTagFilter = noTag })}
}

func invoiceFilters(p ListInvoicesParams) paging.Filters[ListInvoicesParams, InvoiceDetail] {
	return paging.Filters[ListInvoicesParams, InvoiceDetail]{{
		Name: "Type", Set: p.Type != nil,
		Keep: func(v InvoiceDetail) bool {
			if v.RefundID == "" {
				return *p.Type == InvoiceForPayment
			}
			return *p.Type == InvoiceForRefund
		},
	}, {
		Name: "GatewayIDs", Set: len(p.GatewayIDs) > 0,
		MatchNothing: func(p *ListInvoicesParams) { p.GatewayIDs = []int64{noID} },
		Keep:         func(v InvoiceDetail) bool { return among(p.GatewayIDs, v.GatewayID) },
	}, {
		Name: "SearchKey", Set: optional.Value(p.SearchKey) != "",
		MatchNothing: func(p *ListInvoicesParams) { p.SearchKey = new(noText) },
	}, {
		Name: "ReportTimeStart", Set: p.ReportTimeStart > 0,
		MatchNothing: func(p *ListInvoicesParams) { p.ReportTimeStart = paging.Year9999 },
	}, {
		Name: "ReportTimeEnd", Set: p.ReportTimeEnd > 0,
		MatchNothing: func(p *ListInvoicesParams) { p.ReportTimeEnd = 1 },
	}, {
		Name: "PlanIDs", Set: len(p.PlanIDs) > 0,
		MatchNothing: func(p *ListInvoicesParams) { p.PlanIDs = []int64{noID} },
	}, {
		Name: "DiscountCode", Set: p.DiscountCode != "",
		MatchNothing: func(p *ListInvoicesParams) { p.DiscountCode = noText },
	}, {
		Name: "HasDiscountCode", Set: p.HasDiscountCode != nil, // either value can match, and the same builds have DiscountCode
		MatchNothing: func(p *ListInvoicesParams) { p.HasDiscountCode, p.DiscountCode = nil, noText },
	}, tagFilter[ListInvoicesParams, InvoiceDetail](p.PlanTagFilter, func(p *ListInvoicesParams) { p.PlanTagFilter = noTag })}
}

// refundFilters mend a list that requires the payment's id, and then has the refunds of every payment.
func refundFilters(p ListRefundsParams) paging.Filters[ListRefundsParams, RefundDetail] {
	return paging.Filters[ListRefundsParams, RefundDetail]{{
		Name: "PaymentID", Set: true,
		Keep: func(v RefundDetail) bool { return v.Refund != nil && v.Refund.PaymentID == p.PaymentID },
	}, {
		Name: "Email", Set: p.Email != "" && p.UserID != 0,
		Keep: func(v RefundDetail) bool { return v.User != nil && strings.EqualFold(v.User.Email, p.Email) },
	}}
}

func paymentFilters(p ListPaymentsParams) paging.Filters[ListPaymentsParams, PaymentDetail] {
	return paging.Filters[ListPaymentsParams, PaymentDetail]{{
		Name: "Email", Set: p.Email != "" && p.UserID != 0,
		MatchNothing: func(p *ListPaymentsParams) { p.Email = noText },
		Keep:         func(v PaymentDetail) bool { return v.User != nil && strings.EqualFold(v.User.Email, p.Email) },
	}}
}

func paymentTimelineFilters(p ListPaymentTimelineParams) paging.Filters[ListPaymentTimelineParams, PaymentTimelineEntry] {
	return paging.Filters[ListPaymentTimelineParams, PaymentTimelineEntry]{{
		Name: "SearchKey", Set: optional.Value(p.SearchKey) != "",
		MatchNothing: func(p *ListPaymentTimelineParams) { p.SearchKey = new(noText) },
	}, {
		Name: "PlanIDs", Set: len(p.PlanIDs) > 0,
		MatchNothing: func(p *ListPaymentTimelineParams) { p.PlanIDs = []int64{noID} },
	}, {
		Name: "DiscountCode", Set: p.DiscountCode != "",
		MatchNothing: func(p *ListPaymentTimelineParams) { p.DiscountCode = noText },
	}, {
		Name: "HasDiscountCode", Set: p.HasDiscountCode != nil,
		MatchNothing: func(p *ListPaymentTimelineParams) { p.HasDiscountCode, p.DiscountCode = nil, noText },
	}, tagFilter[ListPaymentTimelineParams, PaymentTimelineEntry](p.PlanTagFilter, func(p *ListPaymentTimelineParams) { p.PlanTagFilter = noTag })}
}

func discountFilters(p ListDiscountsParams) paging.Filters[ListDiscountsParams, DiscountDetail] {
	return paging.Filters[ListDiscountsParams, DiscountDetail]{{
		Name: "Code", Set: p.Code != "" && p.SearchKey != "",
		MatchNothing: func(p *ListDiscountsParams) { p.Code = noText },
		Keep:         func(v DiscountDetail) bool { return mentions(p.Code, v.Code) },
	}}
}

func discountUseFilters(p ListDiscountUsesParams) paging.Filters[ListDiscountUsesParams, DiscountUse] {
	return paging.Filters[ListDiscountUsesParams, DiscountUse]{{
		Name: "Status", Set: len(p.Status) > 0,
		MatchNothing: func(p *ListDiscountUsesParams) { p.Status = []int64{1 << 30} },
		Keep:         func(v DiscountUse) bool { return among(p.Status, v.Status) },
	}, {
		Name: "SubscriptionIDs", Set: len(p.SubscriptionIDs) > 0,
		MatchNothing: func(p *ListDiscountUsesParams) { p.SubscriptionIDs = []string{noText} },
		Keep:         func(v DiscountUse) bool { return among(p.SubscriptionIDs, v.SubscriptionID) },
	}, {
		Name: "Email", Set: p.Email != "" && len(p.UserIDs) > 0,
		MatchNothing: func(p *ListDiscountUsesParams) { p.Email = noText },
		Keep:         func(v DiscountUse) bool { return v.User != nil && mentions(p.Email, v.User.Email) },
	}, {
		Name: "ChildCode", Set: optional.Value(p.ChildCode) != "",
		MatchNothing: func(p *ListDiscountUsesParams) { p.ChildCode = new(noText) },
	}}
}

func metricFilters(p ListMetricsParams) paging.Filters[ListMetricsParams, Metric] {
	return paging.Filters[ListMetricsParams, Metric]{{
		Name: "not deleted", Set: true,
		Keep: func(v Metric) bool { return !v.Archived },
	}, {
		Name: "SearchKey", Set: optional.Value(p.SearchKey) != "",
		MatchNothing: func(p *ListMetricsParams) { p.SearchKey = new(noText) },
		Keep:         func(v Metric) bool { return mentions(*p.SearchKey, v.Code, v.MetricName, v.MetricDescription) },
	}}
}

func usageFilters(p ListUsageParams) paging.Filters[ListUsageParams, UsageEventDetail] {
	return paging.Filters[ListUsageParams, UsageEventDetail]{{
		Name: "UserIDs", Set: len(p.UserIDs) > 0,
		Keep: func(v UsageEventDetail) bool { return among(p.UserIDs, v.UserID) },
	}, {
		Name: "SubscriptionIDs", Set: len(p.SubscriptionIDs) > 0,
		MatchNothing: func(p *ListUsageParams) { p.SubscriptionIDs = []string{noText} },
		Keep:         func(v UsageEventDetail) bool { return among(p.SubscriptionIDs, v.SubscriptionIDs) },
	}, {
		Name: "InvoiceID", Set: optional.Value(p.InvoiceID) != "",
		MatchNothing: func(p *ListUsageParams) { p.InvoiceID = new(noText) },
	}}
}

// among is a filter by a list of values, which keeps everything if there are none.
func among[V comparable](values []V, v V) bool { return len(values) == 0 || slices.Contains(values, v) }

// mentions is a search for part of a text, which ignores case and accents as the server's does.
func mentions(key string, texts ...string) bool {
	fold := func(text string) string { return strings.TrimSuffix(collation.Fold(text+"."), ".") } // a search keeps trailing spaces
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(fold(text), fold(key)) })
}

// userFilter returns the UserID that stands for a filter by both ids, since v1.8.0 ignores the external one.
// It gives the two back as they are if there is no way to find the user.
func userFilter(ctx context.Context, ids identity.Guard, userID int64, externalID *string, opts []Option) (int64, *string, error) {
	if optional.Value(externalID) == "" {
		return userID, externalID, nil
	}
	user, err := lookup.Read(ctx, ids.UserByExternalID, *externalID, opts)
	switch {
	case errors.Is(err, ErrNotFound):
		return noID, nil, nil
	case user == nil:
		return userID, externalID, err
	case userID != 0 && userID != user.ID:
		return noID, nil, nil
	}
	return user.ID, nil, nil
}
