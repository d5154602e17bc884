package main

import "github.com/unibeego/unibee-go/unibee"

// read is an endpoint to call. Its path is below /merchant/.
type read struct {
	path string
	// needs maps each parameter to the name of a value that an earlier read gives.
	needs map[string]string
	// fixed are the parameters that are the same for every account.
	fixed map[string]any
	// gives maps the name of a value to its place in the data of the reply.
	gives map[string]string
}

// by is the needs of a read whose parameters have the names of their values.
func by(names ...string) map[string]string {
	needs := map[string]string{}
	for _, name := range names {
		needs[name] = name
	}
	return needs
}

// reads are all that is ever called, in order. It is a list and not a rule, so that an endpoint which an update
// of the spec brings is not called on production before somebody has judged it. It leaves out the reads that
// make a link, a secret or a default template, work out a price, or have the server call a gateway or another service.
var reads = []read{
	{path: "get"},
	{path: "country_config_list"},
	{path: "overview_statistics"},
	{path: "member/list"},
	{path: "member/operation_log_list"},
	{path: "role/list"},
	{path: "email/history_list"},
	{path: "email/template_list"},
	{path: "vat/us_vat_upload_history_list"},
	{path: "vat/vat_number_validate_history"},

	{path: "gateway/list", gives: map[string]string{"gatewayId": "gateways.gatewayId"}},
	{path: "gateway/detail", needs: by("gatewayId")},
	{path: "gateway/setup_list"},
	{path: "webhook/event_list"},
	{path: "webhook/endpoint_list", gives: map[string]string{"endpointId": "endpointList.id"}},
	{path: "webhook/endpoint_log_list", needs: by("endpointId")},

	{path: "product/list", gives: map[string]string{"productId": "products.id"}},
	{path: "product/detail", needs: by("productId")},
	{path: "plan/list", gives: map[string]string{"planId": "plans.plan.id"}},
	{path: "plan/detail", needs: by("planId")},
	{path: "tag/list", gives: map[string]string{"tagId": "tags.id"}},
	{path: "tag/detail", needs: by("tagId")},

	{path: "subscription/config"},
	{path: "subscription/create_submit_deny_rules"},
	{path: "subscription/summary_list"},
	{path: "subscription/timeline_list"},
	{path: "subscription/list", gives: map[string]string{"subscriptionId": "subscriptions.subscription.subscriptionId", "userId": "subscriptions.subscription.userId"}},
	{path: "subscription/detail", needs: by("subscriptionId")},
	{path: "subscription/admin_note_list", needs: by("subscriptionId")},
	{path: "subscription/pending_update_list", needs: by("subscriptionId"), gives: map[string]string{"subscriptionPendingUpdateId": "subscriptionPendingUpdateDetails.pendingUpdateId"}},
	{path: "subscription/pending_update_detail", needs: by("subscriptionPendingUpdateId")},

	{path: "user/count"},
	{path: "user/list", gives: map[string]string{"userId": "userAccounts.id"}},
	{path: "user/get", needs: by("userId")},
	{path: "user/admin_note_list", needs: by("userId")},
	{path: "user/tag/list", needs: by("userId")},
	{path: "user_churn/list"},
	{path: "subscription/user_subscription_detail", needs: by("userId")},
	{path: "subscription/onetime_addon_list", needs: by("userId")},
	{path: "subscription/onetime_addon_purchase_list", needs: by("userId")},

	{path: "invoice/list", gives: map[string]string{"invoiceId": "invoices.invoiceId", "refundId": "invoices.refundId"}},
	{path: "invoice/summary_list"},
	{path: "invoice/credit_note/list"},
	{path: "invoice/detail", needs: by("invoiceId")},
	{path: "invoice/split_payments", needs: by("invoiceId")},
	{path: "payment/list", gives: map[string]string{"paymentId": "paymentDetails.payment.paymentId"}},
	{path: "payment/item/list"},
	{path: "payment/timeline/list", gives: map[string]string{"refundId": "paymentTimeLines.refundId"}},
	{path: "payment/detail", needs: by("paymentId")},
	{path: "payment/refund/list", needs: by("paymentId")},
	{path: "payment/refund/detail", needs: by("refundId")},

	{path: "discount/list", gives: map[string]string{"discountId": "discounts.id"}},
	{path: "discount/detail", needs: map[string]string{"id": "discountId"}},
	{path: "discount/user_discount_list", needs: map[string]string{"id": "discountId"}},
	{path: "discount/batch/template/list", gives: map[string]string{"templateId": "templates.id"}},
	{path: "discount/batch/template/detail", needs: map[string]string{"id": "templateId"}},
	{path: "discount/batch/children/list", needs: by("templateId"), gives: map[string]string{"childCodeId": "children.id"}},
	{path: "discount/batch/children/detail", needs: map[string]string{"id": "childCodeId"}},
	{path: "credit/config_list"},
	{path: "credit/credit_account_list", gives: map[string]string{"creditAccountId": "creditAccounts.id"}},
	{path: "credit/detail", needs: map[string]string{"id": "creditAccountId"}},
	{path: "credit/credit_transaction_list", fixed: map[string]any{"accountType": unibee.CreditPromo}},

	{path: "metric/list", gives: map[string]string{"metricId": "merchantMetrics.id", "metricCode": "merchantMetrics.code"}},
	{path: "metric/detail", needs: by("metricId")},
	{path: "metric/event_list"},
	{path: "metric/user/metric", needs: by("userId")},
	{path: "metric/user/sub/metric", needs: by("subscriptionId")},
	{path: "metric/event/current_value", needs: by("metricCode", "userId")},
	{path: "metric/event/current_value_lite", needs: by("metricCode", "userId")},
	{path: "metric/user/history/invoices_metric_queryable", needs: by("userId")},
	{path: "metric/user/history/metric_by_invoice", needs: by("invoiceId")},
	{path: "metric/user/history/metric_by_subscription", needs: by("subscriptionId")},
}
