# Our names, enums and descriptions for UniBee's API. docs/regenerating.md describes the format.
# A description continues a Go comment that starts with the name: "Amount" + "is the price ...".

names:
  unibee.api.bean.EventMetricCharge: UsageEventCharge
  unibee.api.bean.ExternalDiscountParam: InlineDiscount
  unibee.api.bean.GroupPlanIntervalSelector: IntervalSelector
  unibee.api.bean.GroupPlanSelector: PlanSelector
  unibee.api.bean.InvoiceItemSimplify: InvoiceLine
  unibee.api.bean.MerchantDiscountCode: Discount
  unibee.api.bean.MerchantMetric: Metric
  unibee.api.bean.MerchantMetricEvent: UsageEvent
  unibee.api.bean.MerchantWebhookEndpoint: WebhookEndpoint
  unibee.api.bean.MerchantWebhookLog: WebhookLog
  unibee.api.bean.MetricPlanChargeGraduatedStep: PriceTier
  unibee.api.bean.MetricPlanChargeLine: UsageChargeLine
  unibee.api.bean.Oauth: OAuthAccount
  unibee.api.bean.PlanAddonDetail: AddonDetail
  unibee.api.bean.PlanAddonParam: AddonQuantity
  unibee.api.bean.PlanMetricLimitOverrideParam: PlanLimitOverride
  unibee.api.bean.PlanMetricLimitParam: PlanLimit
  unibee.api.bean.PlanMetricMeteredChargeParam: PlanCharge
  unibee.api.bean.PlanProductParam: ProductData
  unibee.api.bean.SubscriptionOnetimeAddon: AddonPurchase
  unibee.api.bean.UserAccount: User
  unibee.api.bean.UserMetricChargeInvoiceItem: UsageCharge
  unibee.api.bean.UserMetricChargeInvoiceItemEntity: UsageCharges
  unibee.api.bean.ValidResult: VATValidation
  unibee.api.bean.detail.GatewayCurrencyExchange: GatewayExchangeRate
  unibee.api.bean.detail.MerchantDiscountCodeDetail: DiscountDetail
  unibee.api.bean.detail.MerchantMetricEventDetail: UsageEventDetail
  unibee.api.bean.detail.MerchantMetricPlanChargeDetail: PlanChargeDetail
  unibee.api.bean.detail.MerchantMetricPlanLimitDetail: PlanLimitDetail
  unibee.api.bean.detail.MerchantUserDiscountCodeDetail: DiscountUse
  unibee.api.bean.detail.MetricLimitQuotaDetail: QuotaAdjustment
  unibee.api.bean.detail.PaymentTimelineDetail: PaymentTimelineEntry
  unibee.api.bean.detail.PlanMetricLimitDetail: UsageLimit
  unibee.api.bean.detail.SubscriptionOnetimeAddonDetail: AddonPurchaseDetail
  unibee.api.bean.detail.SubscriptionPendingUpdateDetail: PendingUpdate
  unibee.api.bean.detail.SubscriptionTimeLineDetail: SubscriptionTimelineEntry
  unibee.api.bean.detail.UserAccountDetail: UserDetail
  unibee.api.bean.detail.UserAdminNoteDetail: UserNote
  unibee.api.bean.detail.UserMerchantMetricChargeStat: UsageChargeStat
  unibee.api.bean.detail.UserMerchantMetricLimitStat: UsageLimitStat
  unibee.api.bean.detail.UserMetric: UserUsage
  unibee.api.bean.detail.UserOnetimeAddonDetail: OwnedAddon
  unibee.api.merchant.invoice.NewInvoiceItemParam: NewInvoiceLine
  unibee.api.merchant.payment.Item: NewPaymentItem
  unibee.api.merchant.subscription.AdminNoteRo: SubscriptionNote
  unibee.internal.interface.GatewayPaymentType: GatewayPaymentType

# A GET counts as a read and a POST as a write, unless said otherwise here. Only reads are resent.
endpoints:
  /merchant/get: {name: MerchantGet}
  /merchant/update: {name: MerchantUpdate, doc: It needs a portal session; an API key gets code 68.}
  /merchant/amount_multi_currencies_exchange: {read: true}
  /merchant/country_config_list: {read: true}
  /merchant/discount/plan_apply_preview: {read: true}
  /merchant/get_exchange_rate: {read: true}
  /merchant/invoice/credit_note/list: {read: true}
  /merchant/metric/detail: {read: true}
  /merchant/metric/event/current_value: {read: true}
  /merchant/plan/active_price_change/preview: {read: true}
  /merchant/vat/vat_number_validate_history: {read: true}
  /merchant/auth/sso/oauth/github: {write: true}
  /merchant/auth/sso/oauth/google: {write: true}
  /merchant/integration/quickbooks/disconnection: {write: true, doc: "Though a GET, it changes state, so it is never resent."}
  /merchant/invoice/reconvert_crypto_and_send_email: {doc: A v1.8.0 server does the work and then answers code 58.}
  /merchant/member/logout: &portal {doc: It needs a portal session; an API key gets code 51.}
  /merchant/member/passwordReset: *portal
  /merchant/member/profile: *portal
  /merchant/member/update: *portal
  /merchant/subscription/new_admin_note: *portal
  /merchant/user/new_admin_note: *portal
  /merchant/webhook/get_webhook_secret: {doc: "Deliveries are signed with the API key, not with this secret."}

# Endpoints that a v1.8.0 server lacks. None of them has been called on a server.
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

# Fields that a v1.8.0 server lacks. It ignores them in a request, without a word.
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

enums:
  Flag:
    doc: is a yes or no that UniBee sends as a number.
    values: {No: [0], Yes: [1]}
  SortOrder:
    doc: is the direction of a sort.
    values: {Ascending: [asc], Descending: [desc]}
  EventType:
    doc: names a webhook event. Package webhook has the constants.

  PlanType:
    doc: says how a plan is sold.
    values:
      PlanMain: [1, is a recurring plan that users subscribe to.]
      PlanAddon: [2, is a recurring extra on a main plan.]
      PlanOnetime: [3, is paid for once.]
  PlanStatus:
    doc: is where a plan stands in its life.
    values:
      PlanEditing: [1, is a draft. Nothing returns a plan to it.]
      PlanActive: [2, can be subscribed to. Its price and interval are locked.]
      PlanInactive: [3, is never set by a v1.8.0 server.]
      PlanSoftArchived: [4, takes no new subscribers; present ones still renew.]
      PlanHardArchived: [5, "takes no new subscribers, and present ones cannot renew."]
  PublishStatus:
    doc: says whether the customer portal shows a plan.
    values: {PlanUnpublished: [1], PlanPublished: [2]}
  IntervalUnit:
    doc: is the unit of a billing period.
    values: {Day: [day], Week: [week], Month: [month], Year: [year]}
  ChargeType:
    doc: says how usage is priced.
    values:
      ChargeStandard: [0, has one price for every unit.]
      ChargeGraduated: [1, prices each unit by the tier that it falls in.]
  GasPayer:
    doc: says who bears the network fee of a crypto payment.
    values: {GasPayerMerchant: [merchant], GasPayerUser: [user]}
  TrialDemand:
    doc: is what a customer must give to start a trial. Empty means nothing.
    values: {TrialNeedsPaymentMethod: [paymentMethod]}
  BindAction:
    doc: says what a binding does to a plan's add-ons.
    values: {BindReplace: [0], BindAdd: [1], BindRemove: [2]}
  ProductStatus:
    doc: says whether a product takes new plans.
    values: {ProductActive: [1], ProductInactive: [2]}

  UserStatus:
    doc: says whether a user can buy.
    values: {UserActive: [0], UserSuspended: [2]}
  UserType:
    doc: tells people from businesses. It is 0 until it is set.
    values: {UserIndividual: [1], UserOrganization: [2]}

  SubscriptionStatus:
    doc: is where a subscription stands in its life.
    values:
      SubscriptionInit: [0, is also what a user with no subscription shows.]
      SubscriptionPending: [1, waits for its first payment.]
      SubscriptionActive: [2]
      SubscriptionPendingInactive: [3, is no longer set.]
      SubscriptionCancelled: [4]
      SubscriptionExpired: [5]
      SubscriptionSuspended: [6]
      SubscriptionIncomplete: [7, is in use while its invoice is unpaid.]
      SubscriptionProcessing: [8, has a first payment under way.]
      SubscriptionFailed: [9]
  ChangeTiming:
    doc: says when a change of plan takes effect. With 0 the server decides.
    values: {ChangeNow: [1], ChangeNextPeriod: [2]}
  PendingUpdateStatus:
    doc: is how far a change of plan has come.
    values: {PendingUpdateInit: [0], PendingUpdateCreated: [1], PendingUpdateFinished: [2], PendingUpdateCancelled: [3]}
  SubscriptionTimelineStatus:
    doc: is the state of one period in a subscription's history.
    values: {PeriodPending: [0], PeriodProcessing: [1], PeriodFinished: [2], PeriodCancelled: [3], PeriodExpired: [4], PeriodFailed: [5]}
  AddonPurchaseStatus:
    doc: is the state of the purchase of a one-time add-on.
    values: {AddonPurchaseCreated: [1], AddonPurchasePaid: [2], AddonPurchaseCancelled: [3], AddonPurchaseExpired: [4]}

  InvoiceStatus:
    doc: is where an invoice stands in its life.
    values:
      InvoiceInit: [0]
      InvoicePending: [1, is a draft.]
      InvoiceProcessing: [2, is issued and waits for payment.]
      InvoicePaid: [3]
      InvoiceFailed: [4]
      InvoiceCancelled: [5]
      InvoiceReversed: [6]
  InvoiceType:
    doc: tells bills from credit notes.
    values: {InvoiceForPayment: [0], InvoiceForRefund: [1]}
  SendStatus:
    doc: says whether an invoice was emailed.
    values: {EmailUnsent: [0], EmailSent: [1], EmailNotNeeded: [2]}
  BizType:
    doc: is what an invoice or a payment is for.
    values: {BizOnetime: [1], BizInvoice: [2], BizSubscription: [3], BizCreditRecharge: [4]}
  PaymentStatus:
    doc: is the state of a payment.
    values: {PaymentCreated: [10], PaymentSucceeded: [20], PaymentFailed: [30], PaymentCancelled: [40]}
  AuthorizeStatus:
    doc: is how far the authorization of a payment has come.
    values: {AuthorizationWaiting: [0], AuthorizationGranted: [1], AuthorizationCaptureRequested: [2]}
  PaymentTimelineType:
    doc: tells money in from money out.
    values: {TimelinePayment: [0], TimelineRefund: [1]}
  PaymentTimelineStatus:
    doc: is the state of a movement of money.
    values: {TimelinePending: [0], TimelineSucceeded: [1], TimelineFailed: [2], TimelineCancelled: [3]}
  RefundStatus:
    doc: is the state of a refund.
    values: {RefundCreated: [10], RefundSucceeded: [20], RefundFailed: [30], RefundCancelled: [40], RefundReversed: [50]}
  RefundType:
    doc: says how a refund is paid.
    values:
      RefundByGateway: [1]
      RefundByHand: [2, is paid outside UniBee and then marked as done.]
  GatewayType:
    doc: is the kind of a payment gateway.
    values:
      GatewayCard: [1]
      GatewayCrypto: [2]
      GatewayWireTransfer: [3]
      GatewayPaypal: [4]
      GatewayCredit: [5]
      GatewayAlipayPlus: [6]
      GatewayHyperswitch: [7]
      GatewayExternal: [8]

  DiscountStatus:
    doc: is where a discount code stands in its life.
    values: {DiscountEditable: [1], DiscountActive: [2], DiscountDeactivated: [3], DiscountExpired: [4], DiscountArchived: [10, is deleted.]}
  DiscountType:
    doc: says how a discount is worked out.
    values: {DiscountPercentage: [1], DiscountFixed: [2]}
  DiscountBillingType:
    doc: says whether a discount also applies to renewals.
    values: {DiscountOnetime: [1], DiscountRecurring: [2]}
  PlanApplyType:
    doc: says which plans a discount is good for.
    values: {ApplyToAllPlans: [0], ApplyToListedPlans: [1], ApplyToUnlistedPlans: [2]}
  UserScope:
    doc: says who can use a discount.
    values: {ScopeAllUsers: [0], ScopeNewUsers: [1], ScopeRenewals: [2]}

  MetricType:
    doc: says what usage of a metric leads to.
    values:
      MetricLimited: [1, is refused above the plan's limit.]
      MetricMetered: [2, "is charged, and counted anew each period."]
      MetricRecurring: [3, "is charged, and carries over from period to period."]
      MetricLimitedRecurring: [4, "is limited, and carries over from period to period. Not in v1.8.0."]
  AggregationType:
    doc: says how usage events add up.
    values: {AggregateCount: [1], AggregateCountUnique: [2], AggregateLatest: [3], AggregateMax: [4], AggregateSum: [5]}
  ChargeStatus:
    doc: says whether a usage event has been billed.
    values: {UsageUncharged: [0], UsageCharged: [1]}

  CreditAccountType:
    doc: tells bought credit from granted credit.
    values: {CreditMain: [1], CreditPromo: [2]}
  CreditRechargeStatus:
    doc: is the state of a purchase of credit.
    values: {RechargeCreated: [10], RechargeSucceeded: [20], RechargeFailed: [30]}
  CreditTransactionType:
    doc: is why a credit balance changed.
    values:
      CreditRecharged: [1]
      CreditSpent: [2]
      CreditRefunded: [3, is spent credit that came back.]
      CreditWithdrawn: [4]
      CreditWithdrawalReturned: [5]
      CreditAdjusted: [6, is a change made by the merchant.]
      CreditRechargeRefunded: [7]

# Fields that mean the same wherever they recur. An entry under "types" takes precedence.
fields:
  # Identity
  id: is UniBee's id for it.
  merchantId: is the id of your UniBee account.
  userId: is the id of the user.
  externalUserId: is your own id for the user.
  planId: is the id of the plan.
  externalPlanId: is your own id for the plan.
  productId: is the id of the product. 0 is the default product.
  subscriptionId: is the id of the subscription.
  invoiceId: is the id of the invoice.
  paymentId: is the id of the payment.
  externalPaymentId: is your own id for the payment.
  refundId: is the id of the refund.
  externalRefundId: is your own id for the refund.
  gatewayId: is the id of the payment gateway.
  gatewayPaymentId: is the gateway's id for the payment.
  metricId: is the id of the metric.
  metricCode: is the code of the metric.
  addonId: is the id of the add-on plan.
  endpointId: is the id of the webhook endpoint.
  pendingUpdateId: is the id of the change of plan.
  transactionId: is the id of the transaction.
  paymentMethodId: is the gateway's id for a stored payment method.
  PaymentMethodId: is the gateway's id for the payment method that was used.
  uniqueId: is the server's key against storing the row twice.
  name: is the name to show.
  description: is free text to show beside the name.
  metadata: holds your own values. Numbers come back as float64, so keep long ids in strings.
  metaData: {name: Metadata, doc: holds your own values.}
  isDeleted: is above 0 once it is deleted.

  # Paging and filters
  page: is the page to get, counted from 0.
  count: is the size of a page. With 0, List gets 20 and All asks for 100 at a time.
  total: is how many items match, on all pages together.
  sortField: is gmt_create (the default) or gmt_modify.
  sortType: {enum: SortOrder, doc: "is the direction, Descending by default. It is ignored without SortField."}
  searchKey: keeps the items that contain this text.
  createTimeStart: keeps the items created from this time on, in Unix seconds.
  createTimeEnd: keeps the items created up to this time, in Unix seconds.
  amountStart: keeps the items of at least this amount, in minor units.
  amountEnd: keeps the items of at most this amount, in minor units.
  deleteInclude: also lists deleted items.
  planIds: keeps the items of these plans.
  productIds: keeps the items of these products. 0 is the default product.
  userIds: keeps the items of these users.
  gatewayIds: keeps the items of these gateways.
  subscriptionIds: keeps the items of these subscriptions.

  # Time
  createTime: is when it was created, in Unix seconds.
  gmtCreate: is when it was created, as "2006-01-02 15:04:05" in UTC. It can be empty.
  gmtModify: is when it last changed, as "2006-01-02 15:04:05" in UTC. It can be empty.
  periodStart: is when the billed period starts, in Unix seconds.
  periodEnd: is when the billed period ends, in Unix seconds.
  paidTime: is when it was paid, in Unix seconds, or 0.
  trialEnd: is when the trial ends, in Unix seconds. A time in the past means no trial.
  billingCycleAnchor: is the moment from which periods are counted, in Unix seconds.
  prorationDate: is the moment from which a part of a period is charged, in Unix seconds.
  prorationScale: is the charged share of the period, in basis points.
  finishTime: is when the invoice was issued, in Unix seconds.
  dayUtilDue: {name: DaysUntilDue, doc: is how many days there are to pay.}

  # Money
  currency: is an ISO 4217 code, such as USD.
  amount: is the amount, in minor units.
  quantity: is the number of units.
  totalAmount: is what is due, after discounts and with tax, in minor units.
  totalAmountExcludingTax: is what is due, after discounts and without tax, in minor units.
  originAmount: is the total with its discounts added back, in minor units.
  subscriptionAmount: is the sum of the lines before discounts, plus tax, in minor units.
  subscriptionAmountExcludingTax: is the sum of the lines before discounts and tax, in minor units.
  amountExcludingTax: is the quantity times the unit price, in minor units.
  unitAmountExcludingTax: is the price of one unit without tax, in minor units.
  unitAmount: is the price of one unit, in minor units.
  discountAmount: is the amount taken off, in minor units.
  discountPercentage: is the share taken off, in basis points (1000 is 10%).
  discountCode: is the discount code to apply, or that was applied.
  discountMessage: says why the discount code does not apply.
  taxAmount: is the tax, in minor units.
  tax: is the tax, in minor units.
  taxPercentage: is the tax rate, in basis points (1000 is 10%).
  taxCode: is the product category for US sales tax.
  refundAmount: is the amount refunded, in minor units.
  cryptoAmount: is the amount in CryptoCurrency, in minor units.
  cryptoCurrency: is the currency of a crypto payment.
  partialCreditPaidAmount: is the part paid from the main credit account, in minor units.
  promoCreditDiscountAmount: is the amount taken off for promo credit, in minor units.
  applyPromoCredit: says whether the user's promo credit is spent on it.
  applyPromoCreditAmount: is how many credits to spend. Without it the server works that out.
  confirmTotalAmount: makes the call fail unless the total is this, in minor units. Take it from the preview. 0 checks nothing.
  confirmCurrency: makes the call fail unless the currency is this.
  gasPayer: {enum: GasPayer, doc: bears the network fee of a crypto payment.}
  exchange_rate: is how much of ToCurrency one unit of FromCurrency buys.
  from_currency: is the currency that is owed.
  to_currency: is the currency that the gateway charges in.

  # Paying
  link: is the page where the customer can pay.
  paymentLink: is the page where the customer can pay.
  returnUrl: is where the customer is sent after paying.
  cancelUrl: is where the customer is sent after giving up.
  paid: says whether it is already paid. If not, send the customer to Link.
  action: holds what the gateway's own payment form needs.
  autoCharge: says whether a stored payment method is charged without the customer.
  manualPayment: leaves the invoice open instead of charging a stored payment method.
  gatewayPaymentType: picks one of the gateway's ways to pay.
  paymentType: is one of the gateway's ways to pay.
  paymentUIMode: is hosted (the default), embedded or custom.
  gatewayStatus: is the state in the gateway's own words.
  failureReason: says why it failed.
  reason: is a note on why, kept with the record.
  bizType: {enum: BizType, doc: is what it is for.}
  productData: replaces the product's name and description on the invoice.
  gatewayCurrencyExchange: is the conversion that the gateway applied, if any.

  # Nested objects
  user: is the user.
  userAccount: is the user as they are now.
  plan: is the plan.
  product: is the product.
  subscription: is the subscription.
  invoice: is the invoice.
  payment: is the payment.
  refund: is the refund.
  gateway: is the payment gateway.
  discount: is the discount that applies, if any.
  merchant: is your UniBee account.
  merchantMember: is the member of your team who did it, if any.
  merchantMetric: {name: Metric, doc: is the metric.}
  addon: is the add-on plan.
  addons: are the recurring add-ons, with their quantities.
  addonParams: are the recurring add-ons, by id, with their quantities.
  addonData: is the add-ons and their quantities, as JSON text.
  latestInvoice: is the newest invoice.
  subscriptionPendingUpdate: is the change of plan that it belongs to, if any.
  unfinishedSubscriptionPendingUpdate: is a change of plan that has yet to take effect, if any.
  otherPendingCryptoSubscription: is another subscription of the user that waits for a crypto payment, if any.
  creditAccount: is the credit account.
  promoCreditTransaction: is the promo credit spent on it, if any.
  planSnapshot: is the plan as it was when billed.
  userMetricChargeForInvoice: is the usage that it bills.
  lines: are the lines of the invoice.

  # Plans
  planName: is the name that customers see.
  internalName: is a name that only your team sees.
  productName: is the name of the product.
  imageUrl: is the address of a picture.
  homeUrl: is the address of its web page.
  intervalUnit: {enum: IntervalUnit, doc: is the unit of the billing period.}
  intervalCount: is how many IntervalUnits a period lasts, up to 365 days, 52 weeks, 12 months or 1 year.
  addonIds: are the ids of the recurring add-ons that go with the plan.
  onetimeAddonIds: are the ids of the one-time add-ons that go with the plan.
  trialAmount: is the price of the trial, in minor units.
  trialDurationTime: is the length of the trial, in seconds.
  trialDemand: {enum: TrialDemand, doc: is what the customer must give to start the trial.}
  cancelAtTrialEnd: {enum: Flag, doc: ends a subscription with its trial instead of billing it.}
  disableAutoCharge: {enum: Flag, doc: stops renewals from being charged automatically.}
  autoUpgradePlanId: is the plan that subscribers are moved to automatically. 0 is none.
  checkoutTemplateId: is the checkout template behind the plan's CheckoutURL.
  compareAtAmount: is a price to show struck through, in minor units. It is never billed.
  metricLimits: cap usage in each period.
  metricMeteredCharge: prices usage that is counted anew each period. Only main plans have it.
  metricRecurringCharge: prices usage that carries over from period to period. Only main plans have it.
  multiCurrencies: are the plan's prices in other currencies.
  multiTrials: are the stages of a trial. The first overrides TrialAmount and TrialDurationTime.
  usVATConfig: sets up US sales tax.
  sellOnUSOnly: admits only customers with a US address.
  fromAddress: is the seller's address, for US sales tax.
  toAddress: is the buyer's address, for US sales tax.
  nexusAddresses: are the places where the seller must collect US sales tax.
  oldAmount: is the price before the change, in minor units.
  newAmount: is the price after the change, in minor units.
  activeAffectedSubscriptions: is how many active subscriptions the change reaches.
  totalAffectedSubscriptions: is how many subscriptions the change reaches.

  # Usage
  metricName: is the metric's name to show.
  metricDescription: is free text about the metric.
  metricLimit: is the most that can be used in a period, in the metric's own units.
  metricType: {enum: MetricType, doc: is the kind of the metric.}
  unit: is the name of what the metric counts.
  aggregationType: {enum: AggregationType, doc: says how events add up.}
  aggregationProperty: is the key in an event's properties that holds its value. All types but AggregateCount need it.
  aggregationPropertyData: is the event's properties, as JSON text.
  aggregationPropertyInt: is what the event counted for.
  aggregationPropertyString: is the value that a count-unique metric counted.
  carryoverProrationEnabled: prorates the quota that carries over.
  prorationRefundEnabled: takes quota back on an upgrade.
  externalEventId: is your own id for the event, unique for the user and the metric.
  chargeType: {enum: ChargeType, doc: says how usage is priced.}
  standardAmount: is the price of a unit under ChargeStandard, in minor units.
  standardStartValue: is how many units are free under ChargeStandard.
  graduatedAmounts: are the tiers under ChargeGraduated, in rising order. The last must end at -1.
  graduatedStep: is the tier that usage has reached.
  chargePricing: is the pricing that applies.
  totalChargeAmount: is the cost of the usage so far in the period, in minor units.
  CurrentUsedValue: is the usage so far in the period.
  minEventId: is the id of the first event counted.
  maxEventId: is the id of the last event counted.
  meteredChargeStats: is the usage of metered metrics.
  recurringChargeStats: is the usage of recurring metrics.
  chargeInvoiceId: is the invoice that billed the event, if any.
  eventCharge: is what the event cost.
  subscriptionPeriodStart: is when the event's period starts, in Unix seconds.
  subscriptionPeriodEnd: is when the event's period ends, in Unix seconds.
  used: is the usage in the period, this event included.

  # Discounts
  code: is what the customer types.
  discountType: {enum: DiscountType, doc: says whether DiscountPercentage or DiscountAmount applies.}
  cycleLimit: is how many periods of a subscription a recurring discount lasts. 0 is all.
  startTime: is when it becomes valid, in Unix seconds.
  endTime: is when it stops being valid, in Unix seconds.
  planApplyType: {enum: PlanApplyType, doc: says how PlanIDs is read.}
  planApplyGroup: picks plans by their traits instead of by id.
  advance: turns on UserScope, UserLimit and the two upgrade rules.
  userScope: {enum: UserScope, doc: says who can use it.}
  userLimit: is how often one user can use it. 0 is no limit.
  upgradeOnly: allows it only on an upgrade with the same interval.
  upgradeLongerOnly: allows it only on a move to a longer interval.
  upgradeLongPlanOnly: allows it only on a move to a longer interval.

  # Credit
  accountType: {enum: CreditAccountType, doc: is the kind of credit account.}
  transactionType: {enum: CreditTransactionType, doc: is why the balance changed.}
  exchangeRate: is the worth of one credit, in hundredths of a major unit of the currency.
  currencyAmount: is what the credits are worth, in minor units.
  creditAmountBefore: is the balance before, in credits.
  creditAmountAfter: is the balance after, in credits.
  deltaAmount: is the change, in credits.
  deltaCurrencyAmount: is what the change is worth, in minor units.
  totalIncrementAmount: is all that was ever added, in credits.
  totalDecrementAmount: is all that was ever taken, in credits.
  creditId: is the id of the credit account.
  bizId: is the id of what caused the transaction.
  by: says who made the change.
  payoutEnable: {enum: Flag, doc: lets the credit be spent.}
  rechargeEnable: {enum: Flag, doc: lets credit be bought.}
  idempotencyKey: is meant to make a repeat harmless. Up to 256 characters.

  # People
  email: is the email address.
  firstName: is the given name.
  lastName: is the family name.
  userName: is the login name.
  password: lets the user sign in to the customer portal.
  phone: is the phone number.
  mobile: is the mobile number.
  address: is the street address.
  city: is the city.
  state: is the state or province.
  zipCode: is the postal code.
  countryCode: is an ISO 3166 code, such as PT.
  countryName: is the name of the country.
  companyName: is the name of the company.
  registrationNumber: is the company's registration number.
  vatNumber: is the VAT number.
  vATNumber: {name: VATNumber, doc: is the VAT number.}
  vatCountryCode: is the country whose VAT applies, as an ISO 3166 code.
  language: is the language of emails and pages, such as en.
  timeZone: is the name of a time zone.
  facebook: is a Facebook contact.
  linkedIn: is a LinkedIn contact.
  LinkedIn: is a LinkedIn contact.
  telegram: is a Telegram contact.
  tikTok: is a TikTok contact.
  tiktok: {name: TikTok, doc: is a TikTok contact.}
  weChat: is a WeChat contact.
  whatsApp: is a WhatsApp contact.
  whatsAPP: {name: WhatsApp, doc: is a WhatsApp contact.}
  otherSocialInfo: is any other contact.
  note: is the text of the note.
  isOwner: says whether the member owns the account.
  isBlankPasswd: says whether the member has yet to set a password.
  oauthAccounts: are the member's linked sign-in accounts.
  totpType: is above 0 if the member uses a second factor.

# A type with an alias is also offered by package unibee, with all that it contains.
types:
  # Plans
  Plan:
    alias: Plan
    doc: is something to sell, with its price and billing period.
    fields:
      amount: is the price of a period without tax, in minor units (cents, for USD).
      type: {enum: PlanType, doc: says how the plan is sold.}
      status: {enum: PlanStatus, doc: is where the plan stands.}
      publishStatus: {enum: PublishStatus, doc: says whether the customer portal shows the plan.}
      bindingAddonIds: is the ids of the recurring add-ons, joined by commas. PlanDetail has them as numbers.
      bindingOnetimeAddonIds: is the ids of the one-time add-ons, joined by commas. PlanDetail has them as numbers.
      checkoutUrl: is the plan's hosted checkout page.
      extraMetricData: is further text about the plan's metrics, which no request sets.
  PlanDetail:
    alias: PlanDetail
    doc: is a plan with its product, add-ons and metrics.
    fields:
      addons: are the recurring add-ons that go with the plan.
      onetimeAddons: are the one-time add-ons that go with the plan.
      metricPlanLimits: are the usage limits in force.
      checkAddressViaGateway: says whether a tax gateway checks US addresses.
      globalUSVATActive: says whether US sales tax is on for your whole account.
  PlanLimit:
    doc: caps the usage of one metric on a plan.
    fields:
      metricId: is the id of a metric of type MetricLimited.
      metricLimit: is the most that can be used in a period. It must be above 0.
  PlanLimitDetail:
    doc: is a stored usage limit of a plan.
    fields:
      gmtModify: &modifiedUnix is when it last changed, in Unix seconds.
      quantity: is how many units of the plan the limit is counted for.
  PlanLimitOverride: {doc: "sets the limit of one metric, named by id or by code."}
  PlanCharge: {doc: prices the usage of one metric on a plan.}
  PlanChargeDetail: {doc: is a PlanCharge with its metric.}
  PriceTier:
    doc: is one step of graduated pricing.
    fields:
      startValue: is the usage above which the tier applies.
      endValue: is the usage up to which the tier applies. -1 is no end.
      perAmount: is the price of each unit in the tier, in minor units.
      flatAmount: is charged once on reaching the tier, in minor units.
  PlanMultiCurrency:
    doc: is a plan's price in another currency.
    fields:
      amount: is the converted price, in minor units. It is only shown; FixedAmount sets a price.
      fixedAmount: is billed instead of a converted price if above 0, in minor units.
      exchangeRate: is the rate to Currency. Billing uses your account's rate, not this one.
      autoExchange: says whether the rate follows the market.
      disable: stops the plan from being sold in Currency.
  PlanMultiTrial:
    doc: is one stage of a plan's trial.
    fields:
      name: replaces the plan's name on the stage's invoice.
      trialPrice: is the price of the stage, in minor units. Only the first can be free.
      trialCompareAtPrice: &struck is a price to show struck through, in minor units.
      trialDuration: is the length of the stage, in seconds, if no interval is given.
  USVATConfig:
    doc: sets up US sales tax for a plan or a product.
    fields:
      active: turns US sales tax on.
  USAddress:
    doc: is an address for US sales tax.
    fields:
      verified: says whether the tax gateway has confirmed it.
  PlanNewRequest:
    alias: CreatePlanRequest
    doc: describes a new plan. PlanName, Amount and Currency are required, and so is an interval unless the plan is one-time.
    fields:
      amount: is the price of a period without tax, in minor units (cents, for USD). 0 makes a free plan.
      currency: is an ISO 4217 code. Use upper case, which the check of add-ons insists on.
      externalPlanId: is your own id for the plan. The server refuses one that it has seen, even on a deleted plan.
      type: {enum: PlanType, doc: "says how the plan is sold, PlanMain by default. It cannot be changed later."}
      addonIds: are the ids of active recurring add-ons with the plan's product and currency.
      onetimeAddonIds: are the ids of active one-time plans with the plan's product and currency.
      imageUrl: is the address of a picture, by default your company's logo.
      homeUrl: is the address of its web page, by default your company's.
      productName: &neverStored is accepted, but a v1.8.0 server does not store it.
      productDescription: *neverStored
  PlanEditRequest:
    alias: EditPlanRequest
    doc: changes a plan. A nil field keeps what is there, a value replaces it, and an empty string, list or map clears it.
    fields:
      planId: selects the plan.
      externalPlanId: is a new id of your own for the plan. It does not select the plan.
      planName: is the name that customers see. It cannot be empty.
      amount: is the price of a period without tax, in minor units. It must be nil on an active plan.
      currency: is an ISO 4217 code. It must be nil on an active plan. An empty one is stored, leaving the plan with none.
      intervalUnit: is the unit of the billing period. It must be nil on an active plan.
      intervalCount: is how many IntervalUnits a period lasts. It needs IntervalUnit in the same call, and must be nil on an active plan.
      metadata: replaces all of your own values.
      metricLimits: replace the usage limits. A v1.8.0 server ignores an empty list.
      trialAmount: is the price of the trial, in minor units. It must be nil on a recurring add-on, like the other trial fields.
      productName: *neverStored
      productDescription: *neverStored
  PlanListRequest:
    alias: ListPlansParams
    doc: filters, sorts and pages a list of plans. Its zero value matches all plans.
    fields:
      planIds: keeps these plans.
      type: {enum: PlanType, doc: keeps the plans of these types.}
      status: {enum: PlanStatus, doc: keeps the plans in these states.}
      publishStatus: {enum: PublishStatus, doc: keeps the published or the unpublished plans.}
      currency: &inCurrency keeps the items in this currency.
      intervalUnits: {enum: IntervalUnit, doc: "keeps the plans billed in these units, unless BillingIntervalMin is set."}
      intervalCounts: keeps the plans with these interval counts, unless BillingIntervalMin is set.
      billingIntervalMin: keeps the plans whose period is at least this ISO 8601 duration, such as P6M.
      searchKey: keeps the plans with this text in their name or description. The server reads % and _ as wildcards.
      sortField: is plan_name, gmt_create (the default) or gmt_modify. Archived plans always come last.
      count: is the size of a page, 100 by default.
  PlanAddonsBindingRequest:
    alias: BindAddonsRequest
    doc: changes the add-ons of a main plan. Neither list may be empty, and a plan holds at most 10 of each kind.
    fields:
      action: {enum: BindAction, doc: says what is done with both lists.}
  PlanActivateRequest: &selectsPlan
    doc: selects a plan by either of its ids.
  PlanCopyRequest: *selectsPlan
  PlanDeleteRequest: *selectsPlan
  PlanDetailRequest: *selectsPlan
  PlanPublishRequest: *selectsPlan
  PlanUnpublishedRequest: *selectsPlan
  PlanArchiveRequest:
    doc: selects a plan to archive by either of its ids.
    fields:
      hardArchive: also stops present subscriptions from renewing.
  PlanActivePriceChangePreviewRequest: {}
  PlanActivePriceChangePreviewResult: {}
  PlanActivePriceChangeConfirmRequest:
    fields:
      confirmOldAmount: makes the call fail unless the present price is this, in minor units.
  PlanActivePriceChangeConfirmResult: {}
  PlanMetricLimitOverrideRequest:
    fields:
      metricLimit: are the limits to set.
      metadataOverride: are values to set in the plan's metadata.
  PlanMetricLimitOverrideResult:
    fields:
      metricLimitOverrideSuccess: says whether the limits were set.
      metadataOverrideSuccess: says whether the metadata was set.
  PlanAddonsBindingResult: {}
  PlanCopyResult: {}
  PlanDetailResult: {}
  PlanEditResult: {}
  PlanNewResult: {}
  PlanListResult:
    fields:
      plans: are the plans of the page.

  # Products
  Product:
    alias: Product
    doc: groups plans. A user has at most one active subscription for each product.
    fields:
      id: is UniBee's id for it. 0 is the default product, which every account has.
      metaData: holds your own values, as JSON text.
      status: &productStatus {enum: ProductStatus, doc: says whether it takes new plans.}
  ProductNewRequest:
    alias: CreateProductRequest
    doc: describes a new product. ProductName is required.
    fields:
      status: {enum: ProductStatus, doc: is ProductActive by default.}
  ProductEditRequest:
    alias: EditProductRequest
    doc: changes a product. A nil field keeps what is there, except on the default product, where it is blanked.
    fields:
      status: *productStatus
      metadata: replaces all of your own values.
  ProductListRequest:
    alias: ListProductsParams
    doc: filters, sorts and pages a list of products.
    fields:
      status: {enum: ProductStatus, doc: &inStates keeps the items in these states.}
      sortField: is id (the default), create_time or gmt_modify.

  # Users
  User:
    alias: User
    doc: is a customer.
    fields: &userFields
      status: {enum: UserStatus, doc: says whether the user can buy.}
      type: &userType {enum: UserType, doc: tells a person from a business.}
      subscriptionId: is the id of the user's latest subscription.
      subscriptionName: labels the user's latest subscription.
      subscriptionStatus: {enum: SubscriptionStatus, doc: is the state of the user's latest subscription.}
      billingType: is 1 for recurring and 2 for one-time billing.
      recurringAmount: is what the user pays each period, in minor units.
      gatewayId: is the id of the user's default gateway.
      paymentMethod: is the gateway's id for the user's default payment method.
      avatarUrl: is the address of the user's picture.
      birthday: is the date of birth, as it was entered.
      gender: is the gender, as it was entered.
      profession: is the user's line of work. Newer servers no longer send it.
      school: is the user's school.
      custom: is free text.
      isRisk: &unused is no longer used.
      isSpecial: *unused
      lastLoginAt: is when the user last signed in, in Unix seconds.
      version: is the server's version number for the record.
  UserDetail:
    alias: UserDetail
    doc: is a customer with their gateway and credit.
    fields:
      <<: *userFields
      planId: is the plan of the user's latest subscription.
      creditAccounts: hold the credit that the user bought.
      promoCreditAccounts: hold the credit that the user was granted.
  NewUser:
    doc: describes a user to find or create along with a subscription.
    fields:
      type: *userType
  UserNote:
    alias: UserNote
    doc: is a note that your team made on a user.
    fields:
      merchantMemberId: is the id of the member who wrote it.
  UserNewRequest:
    alias: CreateUserRequest
    doc: describes a new user. Email is required.
  UserUpdateRequest:
    alias: EditUserRequest
    doc: changes a user. A nil field keeps what is there, and an empty string clears it unless said otherwise.
    fields:
      userId: {pointer: false, doc: selects the user.}
      email: {pointer: false, doc: selects the user if UserID is 0. It is never written.}
      externalUserId: is your own id for the user. An empty one is ignored.
      countryCode: is an ISO 3166 code. An empty one is ignored.
      countryName: is ignored.
      type: *userType
      gatewayId: is the id of the user's default gateway. 0 is ignored.
      paymentMethodId: is the user's default payment method. It is read only together with GatewayID.
      gatewayPaymentType: is the user's default way to pay. It is read only together with GatewayID.
      vATNumber: is the VAT number. It is validated, and must match the country.
      metadata: is merged into your own values by key. Keys cannot be removed.
  UserChangeEmailRequest:
    alias: ChangeEmailRequest
    doc: gives a new email address to the user with either id.
    fields:
      newEmail: is the new address.
  UserListRequest:
    alias: ListUsersParams
    doc: filters, sorts and pages a list of users.
    fields:
      userId: keeps this user.
      externalUserId: keeps the user with this id of your own.
      email: keeps the users whose email address contains this.
      firstName: keeps the users whose given name contains this.
      lastName: keeps the users whose family name contains this.
      subscriptionId: keeps the user with this subscription.
      status: {enum: UserStatus, doc: *inStates}
      subStatus: {enum: SubscriptionStatus, doc: keeps the users whose latest subscription is in one of these states.}
      sortField: is gmt_create (the default), email, user_name, subscription_name, subscription_status, payment_method, recurring_amount or billing_type.
  UserAdminNoteListRequest:
    alias: ListUserNotesParams
    doc: pages the notes on a user. UserID is required.

  # Subscriptions
  Subscription:
    alias: Subscription
    doc: is a user's running purchase of a plan.
    fields:
      id: is a row number. Calls take SubscriptionID.
      status: {enum: SubscriptionStatus, doc: is where the subscription stands.}
      amount: is the total of a period, in minor units.
      type: is 1 if UniBee runs the billing cycle, and 0 if the gateway does.
      cancelAtPeriodEnd: {enum: Flag, doc: says whether it ends with the present period.}
      cancelOrExpireTime: is when it was cancelled or expired, in Unix seconds, or 0.
      cancelReason: says why it was cancelled.
      currentPeriodStart: is when the present period starts, in Unix seconds.
      currentPeriodEnd: is when the present period ends, in Unix seconds.
      currentPeriodPaid: is 1 once the present period is paid. Before that it is 0, or the deadline in Unix seconds.
      originalPeriodEnd: is when the present period would end without extensions, in Unix seconds.
      dunningTime: is when the next invoice is made, in Unix seconds.
      firstPaidTime: is when it was first paid, in Unix seconds.
      lastUpdateTime: *modifiedUnix
      taskTime: is when the billing job last looked at it, as "2006-01-02 15:04:05" in UTC. It can be empty.
      testClock: is a simulated present time in Unix seconds, or 0.
      defaultPaymentMethodId: is the gateway's id for the payment method that renewals charge.
      externalSubscriptionId: is the id that it had in the system that it was imported from.
      latestInvoiceId: is the id of the newest invoice.
      features: is free text.
      link: is the page where the customer can pay. Newer servers no longer send it.
      multiTrial: is the progress of a trial with several stages.
  SubscriptionDetail:
    alias: SubscriptionDetail
    doc: is a subscription with its user, plan, add-ons and newest invoice.
    fields:
      dayLeft: is how many days the period has left. Only webhooks set it.
      previousStatus: {enum: SubscriptionStatus, doc: is the state before the change that a webhook reports.}
      source: says what caused a webhook.
  SubscriptionMultiTrial:
    doc: is the progress of a trial with several stages.
    fields:
      trials: are the stages.
      currentIndex: is the present stage, counted from 0.
      finished: says whether all stages are over.
      regularPrice: is the price after the trial, in minor units.
      startedAt: is when the trial began, in Unix seconds.
      version: is the server's version number for this record.
  SubscriptionMultiTrialItem:
    doc: is one stage of a subscription's trial.
    fields:
      price: is the price of the stage, in minor units.
      compareAtPrice: *struck
      duration: is the length of the stage, in seconds.
  SubscriptionTimelineEntry:
    alias: SubscriptionTimelineEntry
    doc: is one period in a user's subscription history.
    fields:
      status: {enum: SubscriptionTimelineStatus, doc: is the state of the period.}
      periodStartTime: is PeriodStart as "2006-01-02 15:04:05" in UTC.
      periodEndTime: is PeriodEnd as "2006-01-02 15:04:05" in UTC.
  SubscriptionNote:
    alias: SubscriptionNote
    doc: is a note that your team made on a subscription. The name and contact fields are its author's.
  PendingUpdate:
    alias: PendingUpdate
    doc: is a change of plan, quantity or add-ons. The fields that start with Update are the state after it; their twins are the state before.
    fields:
      status: {enum: PendingUpdateStatus, doc: is how far the change has come.}
      effectImmediate: is 1 if the change takes effect at once.
      effectTime: is when the change takes effect, in Unix seconds.
      paid: {enum: Flag, doc: says whether the change is paid for.}
      amount: is the total of a period before the change, in minor units.
      prorationAmount: is what the change costs for the rest of the period, in minor units.
      updateAmount: is the total of a period after the change, in minor units.
      updateCurrency: is the currency after the change.
      updatePlan: is the plan after the change.
      updatePlanId: is the id of the plan after the change.
      updateQuantity: is the quantity after the change.
      updateAddons: are the add-ons after the change.
      updateAddonData: is the add-ons after the change, as JSON text.
  AddonQuantity:
    doc: orders a number of one recurring add-on.
    fields:
      addonPlanId: is the id of the add-on plan.
  AddonDetail:
    doc: is a recurring add-on on a subscription.
    fields:
      addonPlan: is the add-on plan.
  AddonPurchase:
    doc: is the purchase of a one-time add-on.
    fields: &purchaseFields
      status: {enum: AddonPurchaseStatus, doc: is the state of the purchase.}
  AddonPurchaseDetail:
    alias: AddonPurchaseDetail
    doc: is the purchase of a one-time add-on, with the add-on and its payment.
    fields: *purchaseFields
  InlineDiscount:
    doc: is a discount for one subscription, with no code. Set DiscountAmount or DiscountPercentage.
    fields:
      recurring: also applies it to renewals.
  ProductData: {doc: is a name and a description for an invoice.}
  VATValidation:
    doc: is the outcome of checking a VAT number.
    fields:
      valid: says whether the number is registered.
      validateMessage: explains the outcome.
      companyAddress: is the registered address.
      underMaintenance: says whether the registry could not be asked.
  SubscriptionCreatePreviewRequest:
    alias: PreviewSubscriptionRequest
    doc: asks what a new subscription would cost. PlanID is required.
    fields: &subscribeFields
      user: describes a user to find or create, instead of UserID.
      email: finds or creates the user, instead of UserID.
      quantity: is the number of units, 1 by default.
      currency: is the currency to bill in, by default the plan's.
      trialEnd: ends a trial at this time, in Unix seconds, instead of the plan's own.
      taxPercentage: overrides the tax rate, in basis points from 0 to 9999.
      freeInInitialPeriod: makes the first period free. It takes precedence over TrialEnd.
      freeTimeEnd: is when a free first period ends, in Unix seconds.
  SubscriptionCreatePreviewResult:
    alias: SubscriptionPreview
    doc: is what a new subscription would cost.
    fields:
      invoice: is the first invoice as it would be. It is not stored.
      otherActiveSubscriptionId: is the user's subscription to the same product that would block this one, if any.
      recurringDiscountCode: is the discount code that renewals would get.
      vatCountryName: is the name of the country whose VAT applies.
      vatNumberValidate: is the outcome of checking the VAT number.
      vatNumberValidateMessage: says why the VAT number was not accepted.
  SubscriptionCreateSubmitRequest:
    alias: CreateSubscriptionRequest
    doc: subscribes a user to a plan. It needs PlanID, a user, and a gateway unless the user has a default one.
    fields:
      <<: *subscribeFields
      discount: &inline is a discount for this subscription alone, instead of a code.
      startIncomplete: starts the subscription at once, before it is paid.
      splitPayment: lets the customer pay in parts on a hosted page, instead of being charged.
  SubscriptionCreateSubmitResult:
    alias: CreatedSubscription
    doc: is a new subscription and the way to pay for it.
    fields:
      token: signs the user in to the customer portal. Keep it secret.
  SubscriptionUpdatePreviewRequest:
    alias: PreviewChangeRequest
    doc: asks what a change of plan would cost. SubscriptionID and NewPlanID are required.
    fields: &changeFields
      newPlanId: is the plan to move to. Give the present one to change only the quantity or the add-ons.
      addonParams: are all the add-ons after the change. One that is left out is dropped.
      effectImmediate: {enum: ChangeTiming, doc: "says when the change takes effect. By default an upgrade is at once."}
  SubscriptionUpdatePreviewResult:
    alias: ChangePreview
    doc: is what a change of plan would cost.
    fields:
      invoice: is what would be billed now.
      nextPeriodInvoice: is what would be billed for the next period.
  SubscriptionUpdateSubmitRequest:
    alias: ChangeSubscriptionRequest
    doc: moves a subscription to another plan, quantity or set of add-ons. NewPlanID and Quantity are required.
    fields:
      <<: *changeFields
      discount: *inline
      prorationDate: is the ProrationDate of the preview, so that the price stays as previewed.
  SubscriptionUpdateSubmitResult:
    alias: ChangedSubscription
    doc: is a change of plan and the way to pay for it.
    fields:
      subscriptionPendingUpdate: is the change.
      note: says what kind of change it is.
  SubscriptionRenewRequest:
    alias: RenewSubscriptionRequest
    doc: bills a subscription's next period now. Select it by SubscriptionID, or by UserID and ProductID.
    fields:
      discount: *inline
  SubscriptionRenewResult:
    alias: RenewedSubscription
    doc: is a renewal and the way to pay for it.
  SubscriptionCancelRequest:
    alias: CancelSubscriptionRequest
    doc: ends a subscription now. Select it by SubscriptionID, or by UserID and ProductID.
    fields:
      invoiceNow: is ignored.
      prorate: is ignored. Nothing is refunded.
  SubscriptionUserSubscriptionDetailRequest:
    alias: UserSubscriptionParams
    doc: selects a user by either id, and a product.
  SubscriptionPreviewSubscriptionNextInvoiceResult:
    alias: NextInvoice
    doc: is what a subscription's next period would cost.
    fields:
      invoice: is the invoice as it would be.
  SubscriptionNewOnetimeAddonPaymentRequest:
    alias: BuyAddonRequest
    doc: buys a one-time add-on for a subscription. AddonID and Quantity are required.
  SubscriptionNewOnetimeAddonPaymentResult:
    alias: BoughtAddon
    doc: is the purchase of a one-time add-on and the way to pay for it.
    fields:
      subscriptionOnetimeAddon: {name: Purchase, doc: is the purchase.}
  SubscriptionListRequest:
    alias: ListSubscriptionsParams
    doc: filters, sorts and pages a list of subscriptions.
    fields:
      userId: &ofUser keeps the items of this user.
      externalUserId: keeps the items of the user with this id of your own.
      productIds: keeps the subscriptions to these products. Trust it only with All. For List, a v1.8.0 server adds the products' unarchived plans to PlanIDs, so a product with no plans filters nothing.
      Email: &ofEmail keeps the items of the user with this email address.
      currency: *inCurrency
      status: {enum: SubscriptionStatus, doc: *inStates}
  SubscriptionPendingUpdateListRequest:
    alias: ListPendingUpdatesParams
    doc: pages the changes of a subscription. SubscriptionID is required.
  SubscriptionTimelineListRequest:
    alias: ListSubscriptionTimelineParams
    doc: filters and pages the history of subscription periods.
    fields:
      userId: *ofUser
  SubscriptionOnetimeAddonListRequest:
    alias: ListAddonPurchasesParams
    doc: pages a user's purchases of one-time add-ons. UserID is required.
  SubscriptionAdminNoteListRequest:
    alias: ListSubscriptionNotesParams
    doc: pages the notes on a subscription. SubscriptionID is required.

  # Invoices
  Invoice:
    alias: Invoice
    doc: is a bill, or a credit note if it has a RefundID.
    fields:
      <<: &invoiceFields
        id: is a row number. Calls take InvoiceID.
        status: {enum: InvoiceStatus, doc: is where the invoice stands.}
        invoiceName: is its title, or what caused it, such as SubscriptionCreate.
        link: is the page that shows the invoice and takes its payment.
        createFrom: says what made it, such as Admin.
        sendNote: is a remark printed on it.
        sendStatus: {enum: SendStatus, doc: says whether it was emailed.}
      data: is the user as they were when billed, as JSON text.
      creditPayout: is the main credit spent on it, if any.
      promoCreditAccount: is the user's promo credit account.
      promoCreditPayout: is the promo credit spent on it, if any.
  InvoiceDetail:
    alias: InvoiceDetail
    doc: is an invoice with its user, subscription, payment and refund.
    fields:
      <<: *invoiceFields
      gatewayInvoicePdf: is the address of the gateway's own PDF.
      gatewayUserId: is the gateway's id for the user.
      message: is a remark from the server on its state.
      originalPaymentInvoice: is the invoice that a credit note refunds.
      sendEmail: is the address that it is emailed to.
      sendPdf: is the address of its PDF.
      userSnapshot: is the user as they were when billed.
  InvoiceLine:
    doc: is one line of an invoice.
    fields:
      amount: is the line's total, after discounts and with tax, in minor units.
      originUnitAmountExcludeTax: is the price of one unit before proration, in minor units.
      lineId: identifies the line.
      pdfDescription: is the description that the PDF shows.
      proration: says whether the line is for a part of a period.
      metricCharge: is the usage that the line bills, if any.
      planMetricChargeConfigs: are the plan's usage prices when billed.
      planMetricLimitConfigs: are the plan's usage limits when billed.
      ustaxAlert: {name: USTaxAlert, doc: is a warning from working out US sales tax.}
  NewInvoiceLine: {doc: is one line of an invoice that you write.}
  InvoiceMetricCharge: {doc: is a usage price as it was when billed.}
  InvoiceMetricLimit: {doc: is a usage limit as it was when billed.}
  InvoicePlanSnapshot:
    doc: is the plan and add-ons of an invoice, as they were when billed.
    fields:
      chargeType: {enum: none, doc: "is 0 for a one-time charge, 1 a new subscription, 2 an upgrade, 3 a downgrade, 4 a renewal and 5 a billing cycle."}
      previousPlan: is the plan before a change.
      previousAddons: are the add-ons before a change.
      multiCurrencySnapshot: is the exchange rates that applied.
  PlanMultiCurrencySnapshot:
    doc: is the exchange rates of an invoice.
    fields:
      chargeCurrency: is the currency that was billed.
      rates: are the rates.
  PlanMultiCurrencyRate:
    doc: is one exchange rate.
    fields:
      from: is the currency converted from.
      to: is the currency converted to.
      rate: is how much of To one unit of From buys.
  InvoiceNewRequest:
    alias: CreateInvoiceRequest
    doc: describes an invoice outside any subscription. UserID and Currency are required.
    fields:
      finish: &finish issues the invoice instead of leaving it a draft.
  InvoiceEditRequest:
    alias: EditInvoiceRequest
    doc: rewrites a draft invoice. Name, Lines and TaxPercentage are replaced even when left out.
    fields:
      finish: *finish
  InvoiceFinishRequest:
    alias: FinishInvoiceRequest
    doc: issues a draft invoice.
    fields:
      daysUtilDue: {name: DaysUntilDue, doc: is how many days there are to pay.}
  InvoiceMarkWireTransferSuccessRequest:
    alias: MarkInvoicePaidRequest
    doc: records that a bank transfer has paid an invoice. InvoiceID and TransferNumber are required.
    fields:
      transferNumber: is the bank's reference for the transfer.
  InvoiceRefundRequest:
    alias: RefundInvoiceRequest
    doc: refunds a paid invoice. InvoiceID, RefundNo, RefundAmount and Reason are required.
    fields:
      refundNo: is your own id for the refund. The server refuses a repeat.
      paymentId: picks one payment of an invoice that was paid in parts.
      cancelSubscription: also ends the invoice's subscription.
  InvoiceListRequest:
    alias: ListInvoicesParams
    doc: filters, sorts and pages a list of invoices.
    fields:
      userId: *ofUser
      currency: *inCurrency
      firstName: keeps the invoices of users whose given name contains this.
      lastName: keeps the invoices of users whose family name contains this.
      sendEmail: keeps the invoices emailed to an address that contains this.
      status: {enum: InvoiceStatus, doc: *inStates}
      type: {enum: InvoiceType, doc: keeps only bills or only credit notes.}
      reportTimeStart: keeps the invoices that fall in reports from this time on, in Unix seconds. A v1.8.0 server ignores it.
      reportTimeEnd: keeps the invoices that fall in reports up to this time, in Unix seconds. A v1.8.0 server ignores it.
      sortField: is gmt_create (the default), gmt_modify, invoice_id, period_end or total_amount.

  # Payments and refunds
  Payment:
    alias: Payment
    doc: is one attempt to collect money through a gateway.
    fields:
      status: {enum: PaymentStatus, doc: is the state of the payment.}
      authorizeStatus: {enum: AuthorizeStatus, doc: is how far authorization has come.}
      authorizeReason: says why the customer must authorize it.
      authorizeComment: is a remark on the authorization.
      automatic: {enum: Flag, doc: says whether it was started without the customer.}
      paymentAmount: is what has been collected, in minor units.
      balanceAmount: is the part covered by a balance, in minor units.
      billingReason: says what caused it, such as SubscriptionCreate.
      cancelTime: is when it was cancelled, in Unix seconds, or 0.
      lastError: is the gateway's latest complaint.
      splitSequence: is its place among the parts of a split payment, from 1. It is 0 if not split.
  PaymentDetail:
    alias: PaymentDetail
    doc: is a payment with its user, gateway and invoice.
  PaymentItem:
    alias: PaymentItem
    doc: is one thing that a one-time payment paid for.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of its payment.}
  NewPaymentItem: {doc: is one thing that a new payment is for. Amount is required.}
  PaymentTimelineEntry:
    alias: PaymentTimelineEntry
    doc: is one movement of money, in or out.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of the movement.}
      timelineType: {enum: PaymentTimelineType, doc: tells a payment from a refund.}
      totalAmount: is the amount moved, in minor units.
      externalTransactionId: is the gateway's id for the transaction.
      fullRefund: {enum: Flag, doc: says whether the whole payment was refunded.}
  GatewayCurrencyExchange:
    doc: is a conversion applied to a payment or a refund.
    fields:
      exchange_amount: is the converted amount, in minor units.
  PaymentNewRequest:
    alias: CreatePaymentRequest
    doc: describes a one-time payment. It needs GatewayID, a user, and either PlanID or TotalAmount with Currency.
    fields:
      externalPaymentId: is your own id for the payment. The server refuses a repeat; without an id it charges again.
      planId: is a plan whose price and currency are charged.
      totalAmount: is the amount to charge, in minor units. A v1.8.0 server refuses JPY and VND amounts that are not multiples of 100.
      items: break the total down.
      paymentType: is ignored by a v1.8.0 server. Use GatewayPaymentType.
      redirectUrl: is where the customer is sent after paying.
      sendInvoice: emails the invoice to the customer.
  PaymentNewResult:
    alias: CreatedPayment
    doc: is a new payment and the way to pay it.
    fields:
      status: {enum: PaymentStatus, doc: "is always PaymentCreated, whatever has happened. Get the payment for its state."}
  PaymentCaptureRequest:
    alias: CapturePaymentRequest
    doc: collects an authorized payment. Both fields are required.
    fields:
      externalCaptureId: is your own id for the capture.
  PaymentListRequest:
    alias: ListPaymentsParams
    doc: filters, sorts and pages a list of payments.
    fields:
      userId: *ofUser
      email: *ofEmail
      currency: *inCurrency
      gatewayId: &ofGateway keeps the items of this gateway.
      countryCode: keeps the payments from this country.
      status: {enum: PaymentStatus, doc: &inState keeps the items in this state.}
      sortField: is user_id, create_time or status. By default the newest come first, in a stable order.
  PaymentItemListRequest:
    alias: ListPaymentItemsParams
    doc: filters and pages the things that one-time payments paid for.
    fields:
      userId: *ofUser
  PaymentTimelineListRequest:
    alias: ListPaymentTimelineParams
    doc: filters and pages the history of payments and refunds.
    fields:
      userId: *ofUser
      currency: *inCurrency
      status: {enum: PaymentTimelineStatus, doc: *inStates}
      timelineTypes: {enum: PaymentTimelineType, doc: keeps only payments or only refunds.}
  Refund:
    alias: Refund
    doc: is money given back from a payment.
    fields:
      status: {enum: RefundStatus, doc: is the state of the refund.}
      type: {enum: RefundType, doc: says how it is paid.}
      gatewayRefundId: is the gateway's id for the refund.
      refundComment: is the reason given for it.
      refundCommentExplain: adds to RefundComment.
      refundTime: is when it succeeded, in Unix seconds, or 0.
  RefundDetail:
    alias: RefundDetail
    doc: is a refund with its payment and user.
  PaymentRefundNewRequest:
    alias: CreateRefundRequest
    doc: refunds a payment, wholly or in part. PaymentID, ExternalRefundID, RefundAmount and Currency are required.
    fields:
      externalRefundId: is your own id for the refund. The server refuses a repeat on the same payment.
      refundAmount: is the amount to give back, in minor units. A v1.8.0 server refuses JPY and VND amounts that are not multiples of 100.
  PaymentRefundNewResult:
    alias: CreatedRefund
    doc: names a new refund.
    fields:
      status: {enum: RefundStatus, doc: "is always RefundCreated, whatever has happened. Get the refund for its state."}
  PaymentRefundListRequest:
    alias: ListRefundsParams
    doc: filters the refunds of a payment. PaymentID is required.
    fields:
      userId: *ofUser
      email: *ofEmail
      currency: *inCurrency
      gatewayId: *ofGateway
      status: {enum: RefundStatus, doc: *inState}

  # Discounts
  Discount:
    alias: Discount
    doc: is a discount code.
    fields:
      <<: &discountTerms
        billingType: {enum: DiscountBillingType, doc: says whether it also applies to renewals.}
        currency: is the currency of DiscountAmount.
        planIds: are the plans that PlanApplyType speaks of.
        quantity: is how often it can be used in all. 0 is no limit.
      status: &discountStatus {enum: DiscountStatus, doc: is where the code stands.}
  DiscountDetail:
    alias: DiscountDetail
    doc: is a discount code with how much it has been used.
    fields:
      <<: *discountTerms
      status: *discountStatus
      liveQuantity: is how many uses are left.
      quantityUsed: is how many uses there have been.
      plans: are the plans in PlanIDs. Ignore it if PlanIDs is empty, when a v1.8.0 server fills it with unrelated plans.
  DiscountUse:
    alias: DiscountUse
    doc: is one use of a discount code.
    fields:
      applyAmount: is the amount taken off, in minor units.
      recurring: {enum: Flag, doc: says whether it was applied to a renewal.}
      status: is 1 if the use stands, and 2 if it was rolled back.
  PlanSelector:
    doc: picks plans by their traits.
    fields:
      currency: are the currencies that match.
      type: {enum: PlanType, doc: are the plan types that match.}
      groupPlanIntervalSelector: {name: Intervals, doc: are the billing periods that match.}
  IntervalSelector: {doc: is a billing period to match.}
  DiscountNewRequest:
    alias: CreateDiscountRequest
    doc: describes a new discount code. Code, Name, BillingType, DiscountType, StartTime and EndTime are required.
    fields:
      <<: *discountTerms
      name: {pointer: false, doc: "is the name to show. Without one the server fails with code 68, so Discounts.Create falls back on Code."}
  DiscountEditRequest:
    alias: EditDiscountRequest
    doc: changes a discount code. What a field left out does depends on the code's status; see DiscountService.Edit.
    fields: *discountTerms
  DiscountPlanApplyPreviewRequest:
    alias: PreviewDiscountRequest
    doc: asks whether a code is good for a plan. Code and one of the plan's ids are required.
    fields:
      email: is the user to check the code's user rules for.
      isUpgrade: says that the purchase is an upgrade.
      isChangeToLongPlan: says that the purchase is a move to a longer interval.
      isChangeToSameIntervalPlan: says that the purchase keeps the interval.
  DiscountPlanApplyPreviewResult:
    alias: DiscountPreview
    doc: says whether a code is good for a plan, and what it takes off.
    fields:
      valid: says whether the code can be used. If not, FailureReason says why.
      discountCode: {name: Discount, doc: is the code.}
      allPlansAllowed: says whether the code is good for every plan.
      allowedPlanIds: are the plans that the code is good for.
  DiscountListRequest:
    alias: ListDiscountsParams
    doc: filters, sorts and pages a list of discount codes.
    fields:
      code: keeps the codes that contain this, in any case. It is ignored if SearchKey is set.
      currency: *inCurrency
      status: {enum: DiscountStatus, doc: *inStates}
      billingType: {enum: DiscountBillingType, doc: keeps the one-time or the recurring codes.}
      discountType: keeps the percentage or the fixed codes.
  DiscountUserDiscountListRequest:
    alias: ListDiscountUsesParams
    doc: filters and pages the uses of a discount code.
    fields:
      id: is the id of the discount code. It is required.
      email: &likeEmail keeps the items of all users whose email address contains this.
      childCode: keeps the uses of one code of a batch.
      status: keeps the uses that stand (1) or were rolled back (2).

  # Metrics and usage
  Metric:
    alias: Metric
    doc: is a kind of usage that plans can limit or charge for.
    fields:
      code: &metricCode names the metric in usage events.
      type: &metricType {enum: MetricType, doc: says what usage leads to.}
      gmtModify: *modifiedUnix
      archived: says whether it is retired.
  MetricNewRequest:
    alias: CreateMetricRequest
    doc: describes a new metric. Code, MetricName and AggregationType are required.
    fields:
      code: *metricCode
      type: {enum: MetricType, pointer: false, doc: "says what usage leads to, MetricLimited by default."}
  MetricEditRequest:
    alias: EditMetricRequest
    doc: changes a metric. MetricID and MetricName are required.
    fields:
      type: *metricType
      metricDescription: is free text about the metric. Leaving it out clears it.
  MetricListRequest:
    alias: ListMetricsParams
    doc: filters and pages a list of metrics.
    fields:
      sortField: &onlyCreate can only be gmt_create, which is the default.
  MetricEventNewRequest:
    alias: RecordUsageRequest
    doc: is one usage event. It needs MetricCode, ExternalEventID, and one of UserID, Email and ExternalUserID.
    fields:
      email: {pointer: false, doc: selects the user if UserID is 0.}
      externalUserId: selects the user by your own id, if UserID is 0 and Email is empty.
      productId: picks the subscription that the usage counts against. 0 is the default product.
      aggregationValue: is the event's value, for a metric that takes the sum, the maximum or the latest.
      aggregationUniqueId: is the thing counted, for a count-unique metric.
      metricProperties: are your own values. The one under the metric's AggregationProperty can stand in for AggregationValue.
  MetricEventListRequest:
    alias: ListUsageParams
    doc: filters and pages a list of usage events.
    fields:
      metricIds: keeps the events of these metrics.
      userIds: keeps the events of these users. A v1.8.0 server gets it wrong, so only UsageService.All honours it.
      invoiceId: keeps the events that this invoice billed.
      sortField: *onlyCreate
  MetricEventDeleteRequest:
    alias: DeleteUsageRequest
    doc: selects a usage event by its metric, its external id, and one of the user's ids.
  MetricUserMetricRequest:
    alias: UserUsageParams
    doc: selects a user by one of their ids, and a product.
    fields:
      reloadCache: recounts instead of using the server's cache.
  UsageEvent:
    doc: is one recorded use of a metric.
    fields: &eventFields
      subscriptionIds: is the id of the subscription that it counts against.
  UsageEventDetail:
    alias: UsageEventDetail
    doc: is a usage event with its metric and user.
    fields:
      <<: *eventFields
      chargeStatus: {enum: ChargeStatus, doc: says whether it has been billed.}
      chargeInvoice: is the invoice that billed it, if any.
  UsageEventCharge:
    doc: is what one usage event cost.
    fields:
      chargeAmount: is what the event added to the bill, in minor units.
      currentValue: is the usage in the period, this event included.
  UserUsage:
    alias: UserUsage
    doc: is a user's usage in the present period, with their limits and prices.
    fields:
      isPaid: says whether the user has a subscription in force.
      description: says what caused a webhook.
      limitStats: is the usage of limited metrics.
      onetimeAddons: are the one-time add-ons in force.
  UsageLimitStat:
    doc: is the usage of a limited metric.
    fields:
      metricLimit: is the limit.
  UsageLimit:
    doc: is a user's limit on one metric, summed over their plan and add-ons.
    fields:
      code: *metricCode
      type: *metricType
      MerchantId: is the id of your UniBee account.
      MetricId: is the id of the metric.
      UserId: is the id of the user.
      TotalLimit: is the most that the user can use in a period.
      PlanLimits: are the limits that add up to TotalLimit.
      quotaAdjustments: are changes to the limit besides those of plans.
  QuotaAdjustment:
    doc: is a change to a user's limit.
    fields:
      quotaAmount: is what is added to the limit.
      quotaType: is the kind of change.
      adjustmentTime: is when it was made, in Unix seconds.
      merchantMemberId: is the id of the member who made it.
      merchantMemberEmail: is the email address of the member who made it.
      previousPeriodLimit: is the limit of the period that it carries over from.
      previousPeriodUsed: is the usage of the period that it carries over from.
  UsageChargeStat:
    doc: is the usage and cost of a charged metric.
    fields: &chargeLines
      lines: break the cost down by tier.
  UsageCharge:
    doc: is the usage of one metric on an invoice.
    fields: *chargeLines
  UsageCharges: {doc: is all the usage on an invoice.}
  UsageChargeLine:
    doc: is the usage that falls in one tier.
    fields:
      step: names the tier.
      flatAmount: is the tier's one-off charge, in minor units.
  OwnedAddon: {doc: is a one-time add-on in force for a user.}

  # Credit
  CreditAccount:
    alias: CreditAccount
    doc: is a user's credit in one currency.
    fields: &accountFields
      amount: is the balance, in credits.
      type: {enum: CreditAccountType, doc: tells bought credit from granted credit.}
  CreditAccountDetail:
    alias: CreditAccountDetail
    doc: is a credit account with its user.
    fields: *accountFields
  CreditTransaction: {doc: is one change of a credit balance.}
  CreditTransactionDetail:
    alias: CreditTransactionDetail
    doc: is one change of a credit balance, with its account and user.
    fields:
      adminMember: is the member of your team who made it, if any.
  CreditPayout:
    doc: is credit spent on an invoice.
    fields:
      creditAmount: is the number of credits.
  CreditRecharge:
    alias: CreditRecharge
    doc: is a purchase of credit.
    fields:
      rechargeId: is the id of the purchase.
      rechargeStatus: {enum: CreditRechargeStatus, doc: is the state of the purchase.}
      paymentAmount: is what has been collected, in minor units, as text.
      totalRefundAmount: is what has been refunded, in minor units.
  CreditPromoCreditIncrementRequest:
    alias: AddPromoCreditRequest
    doc: grants promo credit. UserID, Currency and Amount are required.
    fields: &promoFields
      amount: is the number of credits, above 0.
  CreditPromoCreditDecrementRequest:
    alias: DeductPromoCreditRequest
    doc: takes promo credit away. UserID, Currency and Amount are required.
    fields: *promoFields
  CreditAccountListRequest:
    alias: ListCreditAccountsParams
    doc: filters, sorts and pages a list of credit accounts.
    fields:
      userId: *ofUser
      email: *likeEmail
      sortField: is gmt_create (the default), gmt_modify, id or amount.
  CreditTransactionListRequest:
    alias: ListCreditTransactionsParams
    doc: filters, sorts and pages a list of credit transactions. AccountType is required.
    fields:
      userId: *ofUser
      email: *likeEmail
      currency: *inCurrency
      transactionTypes: {enum: CreditTransactionType, doc: keeps the transactions of these types.}
      sortField: is gmt_create (the default), gmt_modify or id.

  # Gateways, sessions and webhooks
  Gateway:
    alias: Gateway
    doc: is a way to take payments that is set up in your account.
    fields:
      gatewayName: names the provider, such as stripe or wire_transfer.
      gatewayType: {enum: GatewayType, doc: is the kind of gateway.}
      displayName: is the name that customers see.
      IsSetupFinished: says whether it is ready for payments.
      archive: says whether it is retired.
      isDefault: says whether it is the default among gateways of its provider.
      autoChargeEnabled: says whether it can charge a stored payment method.
      bank: is the account that wire transfers go to.
      companyIssuer: is the seller that its invoices name.
      countryConfig: says by ISO 3166 code where it is offered.
      currency: is the currency that a wire-transfer gateway takes.
      minimumAmount: is the least that it takes, in minor units.
      currencyExchange: are the conversions that it applies.
      currencyExchangeEnabled: says whether it can convert currencies.
      gatewayPaymentTypes: are its ways to pay that are turned on.
      setupGatewayPaymentTypes: are all its ways to pay.
      defaultGatewayPaymentType: is the way to pay that it uses unless told otherwise.
      gatewayIcons: are the addresses of its icons.
      gatewayLogo: is the address of its logo.
      gatewayWebsiteLink: is the provider's web site.
      gatewayWebhookIntegrationLink: is the provider's page for setting up its webhooks.
      gatewayKey: is the provider's public key.
      gatewaySecret: is the provider's secret key. Do not log it.
      publicKeyName: is the provider's word for GatewayKey.
      privateSecretName: is the provider's word for GatewaySecret.
      subGateway: picks one of the provider's services.
      subGatewayName: is the provider's word for SubGateway.
      webhookEndpointUrl: is where the provider must send its webhooks.
      webhookSecret: verifies the provider's webhooks. Do not log it.
      sort: places it in lists, lowest first.
  GatewayBank:
    doc: is a bank account for wire transfers.
    fields:
      accountHolder: is the name on the account.
      accountNumber: is the number of the account.
      bankName: is the name of the bank.
      iban: is the account's IBAN.
      bic: is the bank's BIC.
      swiftCode: is the bank's SWIFT code.
      bsbCode: is the bank's code in Australia.
      ABARoutingNumber: is the bank's code in the US.
      CNAPS: is the bank's code in China.
      Remarks: is a note for the payer.
  GatewayCompanyIssuer:
    doc: is the seller named on a gateway's invoices.
    fields:
      issueCompanyName: is the seller's name.
      issueAddress: is the seller's address.
      issueLogo: is the address of the seller's logo.
      issueRegNumber: is the seller's registration number.
      issueVatNumber: is the seller's VAT number.
  GatewayExchangeRate: {doc: is a conversion that a gateway applies.}
  GatewayPaymentType:
    doc: is one of a gateway's ways to pay.
    fields:
      category: is its kind, in the provider's words.
      supportCurrencies: are the currencies that it takes.
  SessionNewSessionRequest:
    alias: CreateSessionRequest
    doc: names a user to sign in, who is created if new. Email is required, and on v1.8.0 so is ExternalUserID.
  SessionNewSessionResult:
    alias: Session
    doc: signs one user in. Treat its URL and tokens as that user's password.
    fields:
      userId: is the id of the user, as text.
      url: opens the customer portal as the user.
      clientSession: is the session in URL, for a checkout page of your own.
      clientToken: is a bearer token for UniBee's customer API.
  SessionUserSubUpdateURLRequest:
    alias: ChangePlanURLParams
    doc: selects the user, by UserID or by ExternalUserID and Email, and the product whose subscription is to change.
    fields: &preselect
      planId: is the plan to offer first.
  SessionCustomerPortalURLRequest:
    alias: PortalURLParams
    doc: selects the user, by UserID or by ExternalUserID and Email.
    fields: *preselect
  WebhookEndpoint:
    alias: WebhookEndpoint
    doc: is an address that UniBee sends events to.
    fields:
      webhookUrl: &hookURL {name: URL, doc: is where events are sent.}
      webhookEvents: {name: Events, enum: EventType, doc: are the events that it gets.}
      gmtModify: *modifiedUnix
      type: is 0 for your own endpoint, and 1 for one that Zapier made.
  WebhookLog:
    alias: WebhookLog
    doc: is one attempt to deliver an event.
    fields:
      webhookUrl: *hookURL
      webhookEvent: {name: Event, enum: EventType, doc: is the event that was sent.}
      body: is the JSON that was sent.
      response: is what the endpoint answered.
      requestId: is the id of the attempt.
      reconsumeCount: is how many attempts came before.
      mamo: {name: Memo, doc: is the server's own notes on the attempt.}
  WebhookNewEndpointRequest:
    alias: CreateWebhookEndpointRequest
    doc: describes a new webhook endpoint.
    fields: &endpointFields
      url: is where events are sent.
      events: {enum: EventType, doc: "are all the events to send. There is no wildcard; with none, nothing is sent."}
  WebhookUpdateEndpointRequest:
    alias: EditWebhookEndpointRequest
    doc: replaces the address and the events of a webhook endpoint.
    fields: *endpointFields
  WebhookEventListResult:
    fields:
      eventList: {enum: EventType, doc: are the events that the server knows.}
  WebhookEndpointLogListRequest:
    alias: ListWebhookLogsParams
    doc: pages the deliveries to a webhook endpoint. EndpointID is required.

  # Your own account, where other objects mention it
  Merchant:
    doc: is your UniBee account.
    fields:
      userId: is the id of the member who owns it.
      type: is the server's number for the kind of account.
      host: is the host name of your customer portal.
      location: is where the company is.
      companyLogo: is the address of the company's logo.
      companyRegistryCode: is the company's registration number.
      companyVatNumber: is the company's VAT number.
  MerchantMember: {doc: is a member of your team.}
  MerchantMemberDetail:
    doc: is a member of your team, with their rights.
    fields:
      status: {enum: UserStatus, doc: says whether the member can sign in.}
      MemberRoles: are the member's roles.
      MemberGroupPermission: are the member's rights, by area.
      deviceList: are the devices that the member has signed in from.
      currentDeviceIdentity: is the Identity of the device in use.
  MerchantMemberDevice:
    doc: is a device that a member has signed in from.
    fields:
      identity: identifies the device.
      currentDevice: says whether it is the one in use.
      ipAddress: is where it last connected from.
      status: says whether it is signed in.
      lastActiveTime: is when it was last used, in Unix seconds.
      lastLoginTime: is when it last signed in, in Unix seconds.
      lastTotpVerificationTime: is when it last gave a second factor, in Unix seconds.
  MerchantRole:
    doc: is a named set of rights.
    fields:
      role: is the name of the role.
      permissions: are its rights.
  MerchantRolePermission:
    doc: is the rights in one area of the admin portal.
    fields:
      group: is the area.
      permissions: are the rights.
  OAuthAccount:
    doc: is a member's account with a sign-in provider.
    fields:
      provider: names the provider.
      providerId: is the provider's id for the member.
      emailVerified: says whether the provider has confirmed Email.
      image: is the address of the member's picture.
