# What several resources share. docs/regenerating.md describes the format of these files.
# A description continues a Go comment that starts with the name: "Amount" + "is the price ...".

enums:
  Flag:
    doc: is a yes or no that UniBee sends as a number.
    values: {No: [0], Yes: [1]}
  SortOrder:
    doc: is the direction of a sort.
    values: {Ascending: [asc], Descending: [desc]}
  EventType:
    doc: names a webhook event. Package webhook has the constants.

# Fields that mean the same wherever they recur. An entry under "types" takes precedence.
fields:
  # Identity
  id: is UniBee's id for it.
  merchantId: is the id of your UniBee account.
  userId: is UniBee's id for the user, not your own.
  externalUserId: is your own id for the user. The server compares it without regard to case, accents or trailing spaces; see unibee.SafeID.
  planId: is UniBee's id for the plan, not your own.
  externalPlanId: is your own id for the plan. The server compares it without regard to case.
  productId: is UniBee's id for the product. 0 is the default product, which every account has.
  subscriptionId: is the text id by which calls and webhooks name the subscription.
  invoiceId: is the invoice's number, by which calls and webhooks name it.
  paymentId: is UniBee's id for the payment, not the gateway's or your own.
  externalPaymentId: is your own id for the payment.
  refundId: is UniBee's id for the refund, not the gateway's or your own.
  externalRefundId: is your own id for the refund.
  gatewayId: is the id of one of your account's payment gateways, as GatewayList gives it.
  gatewayPaymentId: is the gateway's id for the payment.
  metricId: is UniBee's number for the metric, not its code.
  metricCode: is the Code that the metric was made with.
  addonId: is the plan id of the add-on.
  endpointId: is the id of a webhook endpoint, as WebhookEndpointList gives it.
  pendingUpdateId: is the id of the change of plan.
  transactionId: is the id of the transaction.
  paymentMethodId: is the gateway's id for a stored payment method.
  PaymentMethodId: is the gateway's id for the payment method that was used.
  uniqueId: is an internal key with which the server avoids storing the record twice.
  name: is the name to show.
  description: is free text to show beside the name.
  metadata: holds your own values. Numbers come back as float64, so keep long ids in strings.
  metaData: {name: Metadata, doc: holds your own values.}
  isDeleted: is above 0 once it is deleted.

  # Paging and filters
  page: is the page to get, counted from 0.
  count: is the size of a page. With 0 the server gives 20, and the wrapper's All methods ask for 100 at a time.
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
  prorationDate: is the moment from which the rest of the period is prorated, in Unix seconds.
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
  discountPercentage: is the share taken off, in hundredths of a percent. 2500 is 25%, and 25 is only 0.25%.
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
  applyPromoCreditAmount: is the largest number of credits to spend if ApplyPromoCredit is true. Without it, as many are spent as the bill and the balance allow.
  confirmTotalAmount: makes the call fail unless the total is this, in minor units. Take it from the preview. If it is 0, the server checks nothing; see the wrapper's WithExactTotal.
  confirmCurrency: makes the call fail unless the currency is this.
  gasPayer: {enum: GasPayer, doc: bears the network fee of a crypto payment.}
  exchange_rate: is how much of ToCurrency one unit of FromCurrency buys.
  from_currency: is the currency that is owed.
  to_currency: is the currency that the gateway charges in.

  # Paying
  link: is the page where the customer can pay. It stops working when its payment is replaced, which happens each time the invoice's own link is opened. A card that pays there becomes the user's default.
  paymentLink: is the page where the customer can pay. It stops working when its payment is replaced, which happens each time the invoice's own link is opened.
  returnUrl: is where the customer is sent after paying.
  cancelUrl: is where the customer is sent after giving up.
  paid: says whether it is already paid. A saved card that is declined, or needs 3-D Secure, gives false and no error. If it is false, send the customer to Link.
  action: holds what the gateway's own payment form needs.
  autoCharge: says whether a stored payment method is charged without the customer.
  manualPayment: {always: true, doc: "leaves the invoice open instead of charging a stored payment method. Nil is sent as false, because the builds have different defaults."}
  gatewayPaymentType: picks one of the payment types that the gateway offers.
  paymentType: is one of the payment types that the gateway offers.
  paymentUIMode: says where the customer pays. It is hosted (the gateway's page, the default), embedded or custom.
  gatewayStatus: is the state in the gateway's own words.
  failureReason: says why it failed.
  reason: is a note on why, kept with the record.
  bizType: {enum: BizType, doc: "says what is being paid for, such as a subscription or a one-time purchase."}
  productData: replaces the product's name and description on the invoice.
  gatewayCurrencyExchange: is the conversion that the gateway applied, if any.

  # Nested objects. Where the name and the type say it all, there is no comment.
  user: unknown
  userAccount: is the user as they are now.
  plan: unknown
  product: unknown
  subscription: unknown
  invoice: unknown
  payment: unknown
  refund: unknown
  gateway: unknown
  discount: is the discount that applies, if any.
  merchant: is your UniBee account.
  merchantMember: is the member of your team who did it, if any.
  merchantMetric: {name: Metric, doc: unknown}
  addon: is the add-on plan.
  addons: are the recurring add-ons, with their quantities.
  addonParams: are the recurring add-ons, by id, with their quantities.
  addonData: is the add-ons and their quantities, as JSON text.
  latestInvoice: is the newest invoice.
  subscriptionPendingUpdate: is the change of plan that it belongs to, if any.
  unfinishedSubscriptionPendingUpdate: is a change of plan that has not taken effect yet, if any.
  otherPendingCryptoSubscription: is another subscription of the user that waits for a crypto payment, if any.
  creditAccount: unknown
  promoCreditTransaction: is the promo credit spent on it, if any.
  planSnapshot: is the plan as it was when billed.
  userMetricChargeForInvoice: is the usage that it bills.
  lines: are the lines of the invoice.

  # Plans
  planName: is the name that customers see.
  internalName: is a name that only your team sees.
  productName: is the name of the product.
  imageUrl: is the URL of a picture.
  homeUrl: is the URL of its web page.
  intervalUnit: {enum: IntervalUnit, doc: is the unit of the billing period.}
  intervalCount: is how many IntervalUnits a period lasts, up to 365 days, 52 weeks, 12 months or 1 year.
  addonIds: are the ids of the recurring add-ons that go with the plan.
  onetimeAddonIds: are the ids of the one-time add-ons that go with the plan.
  trialAmount: is the price of the trial, in minor units.
  trialDurationTime: is the length of the trial, in seconds.
  trialDemand: {enum: TrialDemand, doc: is what the customer must give to start the trial.}
  cancelAtTrialEnd: {enum: Flag, doc: "is meant to end a subscription with its trial, but self-hosted servers forget it when the subscription becomes active, and bill after the trial. Call SubscriptionCancelAtPeriodEnd once it is active."}
  disableAutoCharge: {enum: Flag, doc: "stops renewals from being invoiced and charged, so that a subscription lasts one period."}
  autoUpgradePlanId: is stored with the plan as the target of an automatic upgrade. 0 is none.
  checkoutTemplateId: is the checkout template behind the plan's CheckoutURL.
  compareAtAmount: is a price to show struck through, in minor units. It is never billed.
  metricLimits: cap usage in each period. The January 2026 build multiplies them by a subscription's quantity; v1.8.0 does not.
  metricMeteredCharge: prices usage that is counted anew each period. Only main plans have it.
  metricRecurringCharge: prices usage that carries over from period to period. Only main plans have it.
  multiCurrencies: are the plan's prices in other currencies, which the server works out from your account's rates (SetupMultiCurrencies).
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
  aggregationPropertyInt: is the amount of usage that the event counted as.
  aggregationPropertyString: is the value that a count-unique metric counted.
  carryoverProrationEnabled: prorates the quota that carries over.
  prorationRefundEnabled: takes quota back when the subscription is upgraded.
  externalEventId: is your own id for the event, unique for the user and the metric. The server compares it without regard to case, accents or trailing spaces, so "E1" is refused as a repeat of "e1"; unibee.SafeID keeps such ids apart.
  chargeType: {enum: ChargeType, doc: says how usage is priced.}
  standardAmount: is the price of a unit if ChargeType is ChargeStandard, in minor units.
  standardStartValue: is how many units are free if ChargeType is ChargeStandard.
  graduatedAmounts: are the price tiers if ChargeType is ChargeGraduated, in rising order. The last tier must have an EndValue of -1.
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
  cycleLimit: is how many periods of a subscription a recurring discount lasts. 0 is no limit. A free trial uses up one of these cycles.
  startTime: is when it becomes valid, in Unix seconds.
  endTime: is when it stops being valid, in Unix seconds.
  planApplyType: {enum: PlanApplyType, doc: "says which plans the discount applies to, and what PlanIDs means."}
  planApplyGroup: selects plans by currency, type and interval, if PlanApplyType is ApplyToGroup or ApplyToOutsideGroup.
  advance: turns on UserScope, UserLimit and the two rules that restrict the code to upgrades. Without it, the server ignores them.
  userScope: {enum: UserScope, doc: says who can use it.}
  userLimit: is how many times one user can use it. 0 is no limit.
  upgradeOnly: allows it only on an upgrade with the same interval.
  upgradeLongerOnly: allows it only on a move to a longer interval.
  upgradeLongPlanOnly: allows it only on a move to a longer interval.

  # Credit
  accountType: {enum: CreditAccountType, doc: is the kind of credit account.}
  transactionType: {enum: CreditTransactionType, doc: is why the balance changed.}
  exchangeRate: is what one credit is worth, in hundredths of the currency's major unit. In USD, 100 is one dollar.
  currencyAmount: is what the credits are worth, in minor units.
  creditAmountBefore: is the balance before, in credits.
  creditAmountAfter: is the balance after, in credits.
  deltaAmount: is the change, in credits.
  deltaCurrencyAmount: is what the change is worth, in minor units.
  totalIncrementAmount: is the total number of credits ever added.
  totalDecrementAmount: is the total number of credits ever taken out.
  creditId: is the id of the credit account.
  bizId: is the id of what caused the transaction.
  by: says who made the change.
  payoutEnable: {enum: Flag, doc: lets the credit be spent.}
  rechargeEnable: {enum: Flag, doc: lets credit be added. On a user's account it is also needed to deduct credit manually.}
  idempotencyKey: makes a repeat give the first result instead of changing the balance again. It can have up to 256 characters.

  # People
  email: is the email address.
  firstName: is the given name. Emails address the person by it and LastName.
  lastName: is the family name.
  userName: is the login name.
  password: lets the user sign in to the customer portal.
  phone: is a number to call, as text in any format.
  mobile: is a number to call, as text in any format.
  address: is the street address.
  city: is the town of the postal address.
  state: is the state or province.
  zipCode: is the postal code.
  countryCode: is an ISO 3166 code, such as PT.
  countryName: is the country spelled out, for display.
  companyName: is the name of the business, as invoices show it.
  registrationNumber: is the number of the business in its country's register.
  vatNumber: is the buyer's VAT number, with its country prefix.
  vATNumber: {name: VATNumber, doc: "is the buyer's VAT number, with its country prefix."}
  vatCountryCode: is the country whose VAT applies, as an ISO 3166 code.
  language: is the language of emails and pages, such as en.
  timeZone: is the name of a time zone.
  facebook: is free text, which the server only stores.
  linkedIn: is free text, which the server only stores.
  LinkedIn: is free text, which the server only stores.
  telegram: is free text, which the server only stores.
  tikTok: is free text, which the server only stores.
  tiktok: {name: TikTok, doc: "is free text, which the server only stores."}
  weChat: is free text, which the server only stores.
  whatsApp: is free text, which the server only stores.
  whatsAPP: {name: WhatsApp, doc: "is free text, which the server only stores."}
  otherSocialInfo: is free text, which the server only stores.
  note: is the text of the note.
  isOwner: says whether the member owns the account.
  isBlankPasswd: says whether the member has yet to set a password.
  oauthAccounts: are the member's linked sign-in accounts.
  totpType: is above 0 if the member uses a second factor.
