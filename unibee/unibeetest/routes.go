package unibeetest

import "strings"

// route is an endpoint that the server imitates.
type route struct {
	run func(a *account, fields map[string]any) (any, error)
	// lacks are fields that the real server obeys and run does not. They are refused instead of ignored.
	lacks []string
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

func (r route) but(lacks string) route {
	r.lacks = strings.Fields(lacks)
	return r
}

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

	"/merchant/user/list":                     with((*account).listUsers),
	"/merchant/user/get":                      with((*account).getUser),
	"/merchant/user/new":                      with((*account).createUser),
	"/merchant/user/update":                   with((*account).editUser),
	"/merchant/user/change_email":             action((*account).changeEmail),
	"/merchant/user/change_gateway":           action((*account).changeGateway).but("gatewayUserId"),
	"/merchant/user/clear_auto_charge_method": action((*account).clearDefaultCard),
	"/merchant/user/admin_note_list":          action((*account).listNotes),
	"/merchant/user/suspend_user":             action((*account).suspendUser),
	"/merchant/user/resume_user":              action((*account).resumeUser),
	"/merchant/session/new_session":           with((*account).createSession),
	"/merchant/session/user_sub_update_url":   with((*account).changePlanURL),

	"/merchant/gateway/list":                with((*account).listGateways).but("archive"),
	"/merchant/gateway/detail":              with((*account).getGateway).but("gatewayName"),
	"/merchant/gateway/wire_transfer_setup": with((*account).setUpWireTransfer),

	"/merchant/discount/list":               with((*account).listDiscounts),
	"/merchant/discount/detail":             with((*account).getDiscount),
	"/merchant/discount/new":                with((*account).createDiscount),
	"/merchant/discount/edit":               with((*account).editDiscount),
	"/merchant/discount/activate":           action((*account).activateDiscount),
	"/merchant/discount/deactivate":         action((*account).deactivateDiscount),
	"/merchant/discount/delete":             action((*account).deleteDiscount),
	"/merchant/discount/quantity_increment": with((*account).increaseQuantity),
	"/merchant/discount/decrease_quantity":  with((*account).decreaseQuantity),
	"/merchant/discount/plan_apply_preview": with((*account).previewDiscount),
	"/merchant/discount/user_discount_list": with((*account).listDiscountUses),

	"/merchant/credit/new_config":              with((*account).createCreditConfig),
	"/merchant/credit/get_promo_config":        with((*account).getPromoConfig),
	"/merchant/credit/edit_promo_config":       with((*account).editPromoConfig),
	"/merchant/credit/promo_credit_increment":  with((*account).addPromoCredit),
	"/merchant/credit/promo_credit_decrement":  with((*account).deductPromoCredit),
	"/merchant/credit/detail":                  with((*account).getCreditAccount),
	"/merchant/credit/credit_account_list":     with((*account).listCreditAccounts),
	"/merchant/credit/credit_transaction_list": with((*account).listTransactions),

	"/merchant/subscription/list":                              with((*account).listSubscriptions),
	"/merchant/subscription/detail":                            with((*account).getSubscription),
	"/merchant/subscription/user_subscription_detail":          with((*account).getUserSubscription),
	"/merchant/subscription/create_preview":                    with((*account).previewSubscription),
	"/merchant/subscription/create_submit":                     with((*account).createSubscription),
	"/merchant/subscription/update_preview":                    with((*account).previewChange),
	"/merchant/subscription/update_submit":                     with((*account).changeSubscription),
	"/merchant/subscription/pending_update_detail":             with((*account).getUpdate),
	"/merchant/subscription/pending_update_list":               with((*account).listUpdates),
	"/merchant/subscription/timeline_list":                     with((*account).listTimeline),
	"/merchant/subscription/preview_subscription_next_invoice": with((*account).previewNextInvoice),
	"/merchant/subscription/admin_note_list":                   action((*account).listNotes),
	"/merchant/subscription/renew":                             with((*account).renew),
	"/merchant/subscription/new_onetime_addon_payment":         with((*account).buyAddon),
	"/merchant/subscription/onetime_addon_list":                with((*account).listAddonPurchases),
	"/merchant/subscription/onetime_addon_purchase_list":       with((*account).listAddonPurchases),
	"/merchant/subscription/active_temporarily":                action((*account).activateTemporarily),
	"/merchant/subscription/cancel":                            action((*account).cancelSubscription),
	"/merchant/subscription/cancel_at_period_end":              action((*account).cancelAtPeriodEnd),
	"/merchant/subscription/cancel_last_cancel_at_period_end":  action((*account).resumeSubscription),

	"/merchant/invoice/list":                       with((*account).listInvoices).but("reportTimeStart reportTimeEnd"),
	"/merchant/invoice/detail":                     with((*account).getInvoice),
	"/merchant/invoice/new":                        with((*account).createInvoice),
	"/merchant/invoice/edit":                       with((*account).editInvoice),
	"/merchant/invoice/finish":                     with((*account).finishInvoice),
	"/merchant/invoice/delete":                     action((*account).deleteInvoice),
	"/merchant/invoice/cancel":                     action((*account).cancelInvoice),
	"/merchant/invoice/mark_wire_transfer_success": action((*account).markInvoicePaid),
	"/merchant/invoice/refund":                     with((*account).refundInvoice),
	"/merchant/invoice/mark_refund_success":        action((*account).markRefundPaid),

	"/merchant/payment/list":          with((*account).listPayments).but("sortField"),
	"/merchant/payment/detail":        with((*account).getPayment),
	"/merchant/payment/new":           with((*account).createPayment).but("items gasPayer sendInvoice"),
	"/merchant/payment/timeline/list": with((*account).listPaymentTimeline),
	"/merchant/payment/item/list":     with((*account).listPaymentItems),
	"/merchant/payment/cancel":        action((*account).cancelOpenPayment),
	"/merchant/payment/method_new":    with((*account).addCard),
	"/merchant/payment/method_list":   with((*account).listCards),
	"/merchant/payment/method_get":    with((*account).getCard),
	"/merchant/payment/method_delete": action((*account).deleteCard),
	"/merchant/payment/refund/list":   with((*account).listRefunds),
	"/merchant/payment/refund/detail": with((*account).getRefund),
	"/merchant/payment/refund/new":    with((*account).createRefund),
	"/merchant/payment/refund/cancel": action((*account).cancelOpenRefund),

	"/merchant/metric/list":              with((*account).listMetrics),
	"/merchant/metric/edit":              with((*account).editMetric),
	"/merchant/metric/delete":            action((*account).deleteMetric),
	"/merchant/metric/plan/limit/new":    with((*account).createPlanLimit),
	"/merchant/metric/plan/limit/edit":   action((*account).editPlanLimit),
	"/merchant/metric/detail":            with((*account).getMetric),
	"/merchant/metric/new":               with((*account).createMetric),
	"/merchant/metric/plan/limit/delete": action((*account).deletePlanLimit),
	"/merchant/metric/event/new":         with((*account).recordUsage),
	"/merchant/metric/event_list":        with((*account).listUsage).but("sortField"),
	"/merchant/metric/event/delete":      action((*account).deleteUsage),
	"/merchant/metric/user/metric":       with((*account).getUsage),

	"/merchant/webhook/event_list":      with((*account).listEventTypes),
	"/merchant/webhook/endpoint_list":   with((*account).listEndpoints),
	"/merchant/webhook/new_endpoint":    action((*account).createEndpoint),
	"/merchant/webhook/update_endpoint": action((*account).editEndpoint),
	"/merchant/webhook/delete_endpoint": action((*account).deleteEndpoint),
}
