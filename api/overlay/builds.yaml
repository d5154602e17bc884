untried:
  - /merchant/amount_multi_currencies_exchange
  - /merchant/auth/sso/clear_totp
  - /merchant/auth/sso/oauth/github
  - /merchant/auth/sso/oauth/google
  - /merchant/auth/sso/oauth/login
  - /merchant/auth/sso/oauth/members
  - /merchant/auth/sso/oauth/register
  - /merchant/auth/sso/oauth/setup
  - /merchant/auth/sso/passwordForgetTotpVerify
  - /merchant/auth/sso/register_email_check
  - /merchant/auth/sso/register_without_verification
  - /merchant/checkout/archive
  - /merchant/checkout/detail
  - /merchant/checkout/edit_checkout
  - /merchant/checkout/get_link
  - /merchant/checkout/list
  - /merchant/checkout/new_checkout
  - /merchant/credit/promo_credit_refund_from_invoice
  - /merchant/discount/batch/children/detail
  - /merchant/discount/batch/children/generate
  - /merchant/discount/batch/children/list
  - /merchant/discount/batch/template/detail
  - /merchant/discount/batch/template/edit
  - /merchant/discount/batch/template/list
  - /merchant/discount/batch/template/new
  - /merchant/discount/batch/template/quantity_increment
  - /merchant/edit_totp_config
  - /merchant/email/gateway_set_default
  - /merchant/email/gateway_setup_v2
  - /merchant/email/history_list
  - /merchant/email/send_email_to_user
  - /merchant/email/send_email_via_api_credential
  - /merchant/email/template_test_localization_version
  - /merchant/gateway/restore
  - /merchant/gateway/set_default
  - /merchant/get_exchange_rate
  - /merchant/integration/quickbooks/disconnection
  - /merchant/integration/quickbooks/get_authorization_url
  - /merchant/invoice/clearPayment
  - /merchant/invoice/create_mark_refund
  - /merchant/invoice/credit_note/list
  - /merchant/invoice/edit_paid_invoice_billing_details
  - /merchant/invoice/external_gateway_invoice/mark_paid
  - /merchant/invoice/external_gateway_invoice/mark_refunded
  - /merchant/invoice/external_gateway_invoice/update_payment_link
  - /merchant/invoice/history_invoice_import
  - /merchant/invoice/history_invoice_import/delete
  - /merchant/invoice/split_payments
  - /merchant/invoice/sync_paid_invoice_billing_details
  - /merchant/invoice/sync_user_snapshot
  - /merchant/member/clear_member_totp
  - /merchant/member/clear_oauth
  - /merchant/member/confirm_totp_key
  - /merchant/member/delete_totp_device
  - /merchant/member/get_totp_key
  - /merchant/member/reset_totp
  - /merchant/member/update_oauth
  - /merchant/metric/carryover/reprocess
  - /merchant/metric/event/current_value
  - /merchant/metric/limit_adjust
  - /merchant/metric/user/history/invoices_metric_queryable
  - /merchant/metric/user/history/metric_by_invoice
  - /merchant/metric/user/history/metric_by_subscription
  - /merchant/overview_statistics
  - /merchant/payment/external_gateway_payment/mark_failed
  - /merchant/payment/external_gateway_payment/mark_paid
  - /merchant/payment/external_gateway_payment/update_link
  - /merchant/payment/external_gateway_refund/mark_failed
  - /merchant/payment/external_gateway_refund/mark_success
  - /merchant/plan/active_price_change/confirm
  - /merchant/plan/active_price_change/preview
  - /merchant/plan/metric_limit_override
  - /merchant/session/customer_portal_url
  - /merchant/setup_multi_currencies
  - /merchant/subscription/active_subscription_import
  - /merchant/subscription/change_currency
  - /merchant/subscription/change_due_day
  - /merchant/subscription/history_subscription_import
  - /merchant/subscription/metadata_update
  - /merchant/subscription/new_onetime_addon_preview
  - /merchant/subscription/onetime_addon_purchase_list
  - /merchant/subscription/renew_preview
  - /merchant/update_cname_domain
  - /merchant/update_portal_host_domain
  - /merchant/user/delete
  - /merchant/user/update_external_user_id
  - /merchant/vat/setup_global_us_vat_config
  - /merchant/vat/setup_us_vat_gateway
  - /merchant/vat/us_vat_category_list
  - /merchant/vat/us_vat_upload_history_list
  - /merchant/vat/us_vat_validate_address
  - /merchant/vat/vat_number_validate_history
  - /merchant/vat/vat_number_validate_history_activate
  - /merchant/vat/vat_number_validate_history_deactivate
  - /merchant/webhook/get_webhook_secret
  - /merchant/webhook/remove_webhook_zapier_connect
  - /merchant/webhook/webhook_zapier_connect_url

newer:
  AddonPurchase: [invoiceId]
  AddonPurchaseDetail: [invoice, periodEnd, periodStart]
  CreditPromoCreditDecrementRequest: [idempotencyKey]
  CreditPromoCreditIncrementRequest: [idempotencyKey]
  Discount: [planApplyGroup]
  DiscountDetail: [planApplyGroup]
  DiscountEditRequest: [planApplyGroup]
  DiscountNewRequest: [planApplyGroup]
  DiscountPlanApplyPreviewRequest: [addonParams, currency, quantity, subscriptionId]
  DiscountPlanApplyPreviewResult: [allPlansAllowed, allowedPlanIds]
  DiscountUserDiscountListRequest: [childCode, status, subscriptionIds]
  Gateway: [companyIssuer, defaultGatewayPaymentType, isDefault, metadata]
  GatewayBank: [ABARoutingNumber, CNAPS, Remarks, accountNumber, bankName, bsbCode, swiftCode]
  GatewayPaymentType: [supportCurrencies]
  Invoice: [PaymentMethodId, gatewayId, paymentType, planSnapshot]
  InvoiceDetail: [PaymentMethodId, paidTime, paymentType, planSnapshot]
  InvoiceEditRequest: [applyPromoCredit, applyPromoCreditAmount]
  InvoiceLine: [discountCode, fromAddress, lineId, nexusAddresses, planMetricChargeConfigs, planMetricLimitConfigs, prorationDate, prorationScale, taxCode, toAddress, ustaxAlert]
  InvoiceListRequest: [gatewayIds, searchKey]
  InvoiceNewRequest: [applyPromoCredit, applyPromoCreditAmount]
  InvoiceRefundRequest: [cancelSubscription, paymentId]
  MerchantMember: [metadata, oauthAccounts, totpType]
  MerchantMemberDetail: [currentDeviceIdentity, deviceList, oauthAccounts, totpType]
  Metric: [archived, carryoverProrationEnabled, metaData, prorationRefundEnabled, unit]
  MetricEditRequest: [carryoverProrationEnabled, metaData, prorationRefundEnabled, unit]
  MetricEventListRequest: [invoiceId, subscriptionIds]
  MetricListRequest: [searchKey]
  MetricNewRequest: [carryoverProrationEnabled, metaData, prorationRefundEnabled, unit]
  MetricUserMetricRequest: [email, reloadCache]
  NewInvoiceLine: [planId]
  NewUser: [state]
  Payment: [action, cryptoAmount, cryptoCurrency, splitSequence]
  PaymentNewRequest: [paymentUIMode, quantity]
  PaymentNewResult: [invoiceId]
  PaymentTimelineEntry: [failureReason]
  PaymentTimelineListRequest: [searchKey]
  PendingUpdate: [name]
  Plan: [autoUpgradePlanId, checkoutTemplateId, compareAtAmount, multiCurrencies, multiTrials, usVATConfig]
  PlanDetail: [checkAddressViaGateway, globalUSVATActive, sellOnUSOnly]
  PlanEditRequest: [autoUpgradePlanId, checkoutTemplateId, compareAtAmount, disableAutoCharge, multiCurrencies, multiTrials, usVATConfig]
  PlanLimitDetail: [quantity]
  PlanListRequest: [billingIntervalMin, intervalCounts, intervalUnits]
  PlanNewRequest: [autoUpgradePlanId, checkoutTemplateId, compareAtAmount, disableAutoCharge, multiCurrencies, multiTrials, usVATConfig]
  Product: [usVATConfig]
  ProductEditRequest: [usVATConfig]
  ProductNewRequest: [usVATConfig]
  Subscription: [multiTrial]
  SubscriptionCreatePreviewRequest: [currency, freeInInitialPeriod, freeTimeEnd]
  SubscriptionCreatePreviewResult: [recurringDiscountCode]
  SubscriptionCreateSubmitRequest: [currency, freeInInitialPeriod, freeTimeEnd, paymentUIMode, splitPayment]
  SubscriptionCreateSubmitResult: [action, invoiceId, paymentId]
  SubscriptionDetail: [note, previousStatus, source]
  SubscriptionListRequest: [Email, externalUserId, searchKey]
  SubscriptionNewOnetimeAddonPaymentRequest: [applyPromoCredit, applyPromoCreditAmount, cancelUrl, currency, gatewayPaymentType]
  SubscriptionRenewRequest: [paymentUIMode]
  SubscriptionRenewResult: [action, invoiceId, paymentId]
  SubscriptionUpdatePreviewRequest: [currency, prorationDate]
  SubscriptionUpdateSubmitRequest: [currency, paymentUIMode]
  SubscriptionUpdateSubmitResult: [action, invoiceId, paymentId]
  UsageCharge: [lines]
  UsageChargeStat: [lines]
  UsageLimit: [quotaAdjustments]
  UsageLimitStat: [maxEventId, minEventId]
  User: [state]
  UserDetail: [state]
  UserListRequest: [externalUserId, gatewayIds, searchKey]
  UserUpdateRequest: [state]
  UserUsage: [onetimeAddons]
  VATValidation: [underMaintenance]
  WebhookEndpoint: [type]
