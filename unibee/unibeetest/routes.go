package unibeetest

import "strings"

// route is an endpoint that the server imitates.
type route struct {
	run func(a *account, fields map[string]any) (any, error)
	// fields, if not nil, are the only ones that run honours. Others are refused instead of ignored.
	fields []string
}

func with[Req, Res any](handler func(*account, Req) (Res, error)) route {
	return route{run: func(a *account, fields map[string]any) (any, error) {
		var req Req
		if err := recode(fields, &req); err != nil {
			return nil, refuse("unibeetest: the request does not match the spec: %v", err)
		}
		return handler(a, req)
	}}
}

// action is with for an endpoint that returns no data.
func action[Req any](handler func(*account, Req) error) route {
	return with(func(a *account, req Req) (struct{}, error) { return struct{}{}, handler(a, req) })
}

func (r route) only(fields string) route {
	r.fields = strings.Fields(fields)
	return r
}

const subscribeFields = `planId quantity addonParams discountCode userId email externalUserId user gatewayId
	gatewayPaymentType taxPercentage vatCountryCode vatNumber`

var routes = map[string]route{
	"/merchant/plan/list":           with((*account).listPlans),
	"/merchant/plan/detail":         with((*account).getPlan),
	"/merchant/plan/new":            with((*account).createPlan),
	"/merchant/plan/edit":           with((*account).editPlan),
	"/merchant/plan/copy":           with((*account).copyPlan),
	"/merchant/plan/activate":       action((*account).activatePlan),
	"/merchant/plan/publish":        action((*account).publishPlan),
	"/merchant/plan/unpublished":    action((*account).unpublishPlan),
	"/merchant/plan/archive":        action((*account).archivePlan),
	"/merchant/plan/delete":         action((*account).deletePlan),
	"/merchant/plan/addons_binding": with((*account).bindAddons),

	"/merchant/product/list":       with((*account).listProducts),
	"/merchant/product/detail":     with((*account).getProduct),
	"/merchant/product/new":        with((*account).createProduct),
	"/merchant/product/edit":       with((*account).editProduct),
	"/merchant/product/copy":       with((*account).copyProduct),
	"/merchant/product/activate":   action((*account).activateProduct),
	"/merchant/product/inactivate": action((*account).deactivateProduct),
	"/merchant/product/delete":     action((*account).deleteProduct),

	"/merchant/user/list":                   with((*account).listUsers).only("page count userId externalUserId email status"),
	"/merchant/user/get":                    with((*account).getUser),
	"/merchant/user/new":                    with((*account).createUser),
	"/merchant/user/update":                 with((*account).editUser),
	"/merchant/session/new_session":         with((*account).createSession),
	"/merchant/session/user_sub_update_url": with((*account).changePlanURL),

	"/merchant/gateway/list":                with((*account).listGateways).only(""),
	"/merchant/gateway/detail":              with((*account).getGateway).only("gatewayId"),
	"/merchant/gateway/wire_transfer_setup": with((*account).setUpWireTransfer),

	"/merchant/discount/list":   with((*account).listDiscounts).only("page count code status"),
	"/merchant/discount/detail": with((*account).getDiscount),
	"/merchant/discount/new": with((*account).createDiscount).only(`code name billingType discountType discountAmount
		discountPercentage currency cycleLimit startTime endTime planIds planApplyType metadata`),
	"/merchant/discount/activate":           action((*account).activateDiscount),
	"/merchant/discount/deactivate":         action((*account).deactivateDiscount),
	"/merchant/discount/plan_apply_preview": with((*account).previewDiscount).only("code planId externalPlanId email"),

	"/merchant/subscription/list":                     with((*account).listSubscriptions).only("page count userId status planIds productIds"),
	"/merchant/subscription/detail":                   with((*account).getSubscription),
	"/merchant/subscription/user_subscription_detail": with((*account).getUserSubscription),
	"/merchant/subscription/create_preview":           with((*account).previewSubscription).only(subscribeFields),
	"/merchant/subscription/create_submit": with((*account).createSubscription).only(subscribeFields +
		" metadata returnUrl cancelUrl paymentMethodId confirmTotalAmount confirmCurrency"),
	"/merchant/subscription/new_onetime_addon_payment":        with((*account).buyAddon).only("subscriptionId addonId quantity gatewayId metadata"),
	"/merchant/subscription/onetime_addon_list":               with((*account).listAddonPurchases),
	"/merchant/subscription/onetime_addon_purchase_list":      with((*account).listAddonPurchases),
	"/merchant/subscription/cancel":                           action((*account).cancelSubscription),
	"/merchant/subscription/cancel_at_period_end":             action((*account).cancelAtPeriodEnd),
	"/merchant/subscription/cancel_last_cancel_at_period_end": action((*account).resumeSubscription),

	"/merchant/invoice/list":                       with((*account).listInvoices).only("page count userId status currency"),
	"/merchant/invoice/detail":                     with((*account).getInvoice),
	"/merchant/invoice/new":                        with((*account).createInvoice).only("userId currency gatewayId name lines taxPercentage"),
	"/merchant/invoice/finish":                     with((*account).finishInvoice),
	"/merchant/invoice/cancel":                     action((*account).cancelInvoice),
	"/merchant/invoice/mark_wire_transfer_success": action((*account).markInvoicePaid),

	"/merchant/payment/list":   with((*account).listPayments).only("page count userId status currency"),
	"/merchant/payment/detail": with((*account).getPayment),
	"/merchant/payment/new": with((*account).createPayment).only(`userId email externalUserId externalPaymentId gatewayId
		currency totalAmount countryCode name description metadata redirectUrl cancelUrl`),
	"/merchant/payment/refund/list":   with((*account).listRefunds).only("paymentId"),
	"/merchant/payment/refund/detail": with((*account).getRefund),
	"/merchant/payment/refund/new":    with((*account).createRefund),

	"/merchant/metric/list":              with((*account).listMetrics),
	"/merchant/metric/edit":              with((*account).editMetric),
	"/merchant/metric/delete":            action((*account).deleteMetric),
	"/merchant/metric/plan/limit/new":    with((*account).createPlanLimit),
	"/merchant/metric/plan/limit/edit":   action((*account).editPlanLimit),
	"/merchant/metric/detail":            with((*account).getMetric),
	"/merchant/metric/new":               with((*account).createMetric),
	"/merchant/metric/plan/limit/delete": action((*account).deletePlanLimit),
	"/merchant/metric/event/new":         with((*account).recordUsage),
	"/merchant/metric/event_list":        with((*account).listUsage).only("page count userIds metricIds"),
	"/merchant/metric/user/metric":       with((*account).getUsage),

	"/merchant/webhook/event_list":      with((*account).listEventTypes),
	"/merchant/webhook/endpoint_list":   with((*account).listEndpoints),
	"/merchant/webhook/new_endpoint":    action((*account).createEndpoint),
	"/merchant/webhook/update_endpoint": action((*account).editEndpoint),
	"/merchant/webhook/delete_endpoint": action((*account).deleteEndpoint),
}
