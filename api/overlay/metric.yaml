endpoints:
  /merchant/metric/detail: {read: true}
  /merchant/metric/event/current_value: {read: true}

enums:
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

types:
  Metric:
    alias: Metric
    doc: is a kind of usage that plans can limit or charge for.
    fields:
      code: &metricCode names the metric in usage events.
      type: &metricType {enum: MetricType, doc: says what usage leads to.}
      gmtModify: is when it last changed, in Unix seconds.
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
