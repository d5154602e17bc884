endpoints:
  /merchant/metric/carryover/reprocess:
    does: works out again how much quota carries over from an earlier period.
  /merchant/metric/delete:
    does: retires a metric and frees its code. It does so even while a plan prices the metric. Reading the usage of that plan's subscribers then gives code 68, and their renewals lose the charges for other metrics too; the wrapper's Metrics.Delete refuses. The result is empty. A repeat fails.
  /merchant/metric/detail:
    does: gets a metric, even a deleted one. An unknown id gives a result with no metric, not an error.
    read: true
  /merchant/metric/edit:
    does: changes a metric's name, type and description, but never its code or aggregation. A description that is left out is cleared, and on the January 2026 build so is the unit. The result still has the old Type, and on the January 2026 build the old Unit, so get the metric again. A repeat is harmless.
  /merchant/metric/event/current_value:
    does: gets a user's usage of one metric in the present period. It fails if they have no subscription in force, or their plan does not price a charged metric.
    read: true
  /merchant/metric/event/current_value_lite:
    does: gets only a user's total and limit for one metric.
    read: true
  /merchant/metric/event/current_value_lite_batch:
    does: gets the total and the limit of one metric for several users. Each item has a code of its own, so look at FailedCount.
    read: true
  /merchant/metric/event/delete:
    does: takes back a usage event that has not been invoiced; its id stays taken. On the January 2026 build a repeat is harmless. v1.8.0 answers "event not found" for events that exist.
  /merchant/metric/event/new:
    does: counts one usage event against the user's subscription in force. It refuses an event that would pass the limit, and on the January 2026 build one for a charged metric that the plan does not price. Events that arrive together can pass the limit, and the usage that is shown can then miss some, though the invoice has them all. A repeat of an ExternalEventID is refused, and not counted.
  /merchant/metric/event_list:
    does: lists usage events, the newest first.
    read: true
  /merchant/metric/limit_adjust:
    does: raises or lowers one subscriber's limit on a metric, apart from their plan.
  /merchant/metric/limit_adjust_batch:
    does: raises or lowers up to 500 limits in one call. Each item has a result of its own, so look at FailedCount.
  /merchant/metric/list:
    does: lists metrics, the newest first. The January 2026 build adds the deleted ones at the end, as Archived, so a code can come twice.
    read: true
  /merchant/metric/new:
    does: defines a kind of usage for plans to limit or charge for. A repeat fails, as the code is taken.
  /merchant/metric/plan/limit/delete:
    does: lifts one usage limit from a plan. A plan's last limit stays cached, and in force, for up to a day. The result is empty.
  /merchant/metric/plan/limit/edit:
    does: stores a new usage limit and then fails with "invalid planId", on both self-hosted servers, which go on showing the old one from a cache. Use [Client.PlanEdit].
  /merchant/metric/plan/limit/new:
    does: caps a plan's usage of a limited metric. It fails if the plan has a limit on that metric, so a repeat fails.
  /merchant/metric/user/history/invoices_metric_queryable:
    does: lists the invoices that [Client.MetricUserHistoryMetricByInvoice] accepts, which are a user's paid ones for periods of a subscription.
    read: true
  /merchant/metric/user/history/metric_by_invoice:
    does: gets the limits and usage of the period that an invoice paid for. It leaves out charged metrics.
    read: true
  /merchant/metric/user/history/metric_by_subscription:
    does: gets the limits and usage of a subscription that is no longer in force. It leaves out charged metrics.
    read: true
  /merchant/metric/user/metric:
    does: gets a user's usage, limits and charges for one product in the present period. With no subscription in force it shows the latest one, with IsPaid false. It does not check that a UserID is of your account.
    read: true
  /merchant/metric/user/sub/metric:
    does: gets the usage, limits and charges of one subscription in its present period.
    read: true

enums:
  MetricType:
    doc: says whether a metric's usage is limited or charged for.
    values:
      MetricLimited: [1, is refused above the plan's limit.]
      MetricMetered: [2, "is charged, and counted anew each period."]
      MetricRecurring: [3, "is charged, and carries over from period to period."]
      MetricLimitedRecurring: [4, "is limited, and carries over from period to period. Only the hosted service has it."]
  AggregationType:
    doc: says how usage events add up.
    values:
      AggregateCount: [1]
      AggregateCountUnique: [2, "counts each value once in a user's lifetime, not once in each period."]
      AggregateLatest: [3]
      AggregateMax: [4]
      AggregateSum: [5]
  ChargeStatus:
    doc: says whether a usage event has been billed.
    values: {UsageUncharged: [0], UsageCharged: [1]}

types:
  Metric:
    alias: Metric
    doc: is a kind of usage that plans can limit or charge for.
    fields:
      code: &metricCode names the metric in usage events.
      type: &metricType {enum: MetricType, doc: says whether the usage is limited or charged for.}
      gmtModify: is when it last changed, in Unix seconds.
      archived: says whether it is deleted.
  MetricNewRequest:
    alias: CreateMetricRequest
    doc: describes a new metric. Code, MetricName and AggregationType are required.
    fields:
      code: names the metric in usage events, and can never change. On v1.8.0 it must be unique across all accounts of the server; on the January 2026 build, only in yours.
      type: {enum: MetricType, pointer: false, doc: "says whether the usage is limited or charged for, MetricLimited by default."}
  MetricEditRequest:
    alias: EditMetricRequest
    doc: changes a metric. MetricID and MetricName are required.
    fields:
      type: *metricType
      metricDescription: is free text about the metric. Leaving it out clears it.
      unit: is the name of what the metric counts. The January 2026 build clears it if it is left out; the wrapper's Metrics.Edit keeps it.
      metaData: replaces all of your own values. Leaving it out keeps them.
  MetricListRequest:
    alias: ListMetricsParams
    doc: filters and pages a list of metrics.
    fields:
      sortField: &onlyCreate can only be gmt_create, which is the default.
      searchKey: keeps the metrics with this text in their code, name or description.
  MetricEventNewRequest:
    alias: RecordUsageRequest
    doc: is one usage event. It needs MetricCode, ExternalEventID, and one of UserID, Email and ExternalUserID.
    fields:
      email: {pointer: false, doc: selects the user if UserID is 0.}
      externalUserId: is meant to select the user if UserID is 0 and Email is empty. Self-hosted servers never look at it, and answer that there is no such user; the wrapper's Usage.Record looks the user up.
      productId: picks the subscription that the usage counts against. If it is left out, the default product, 0, is used, and subscriptions to other products are not found.
      aggregationValue: is the event's value, for a metric that takes the sum, the maximum or the latest. A negative one is refused.
      aggregationUniqueId: is the value to count, for an AggregateCountUnique metric. The server refuses a value that the user has recorded before, even in an earlier period. To count a value once in each period, make the period a part of it. Like ExternalEventID, it is compared without regard to case, accents or trailing spaces.
      metricProperties: are your own values. The value whose key is the metric's AggregationProperty can be used instead of AggregationValue. If that value is negative, it lowers the usage that is shown, but not the invoice.
  MetricEventListRequest:
    alias: ListUsageParams
    doc: filters and pages a list of usage events.
    fields:
      metricIds: keeps the events of these metrics.
      userIds: is meant to keep the events of these users. Self-hosted servers compare it with the ids of events, so only the wrapper's Usage.All honours it.
      invoiceId: keeps the events of this invoice's period, in place of CreateTimeStart and CreateTimeEnd.
      sortField: *onlyCreate
  MetricEventDeleteRequest:
    alias: DeleteUsageRequest
    doc: selects a usage event by its metric, its external id, and one of the user's ids.
    fields:
      email: selects the user if UserID is 0.
  MetricUserMetricRequest:
    alias: UserUsageParams
    doc: selects a user by one of their ids, and a product.
    fields:
      reloadCache: recounts instead of using the server's cache.
      productId: says which of the user's subscriptions is meant. If it is left out, the default product, 0, is used, and usage of other products is missing, with no error.
      email: selects the user if UserID is 0.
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
      isPaid: says whether the user has a running subscription. It is also true if that subscription is overdue; the wrapper's Subscriptions.Access tells them apart.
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
      TotalLimit: is the most that the user can use in a period. The January 2026 build multiplies each limit by its quantity; v1.8.0 does not.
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
  MetricDeleteRequest: {}
  MetricDetailRequest: {}
  MetricCarryoverReprocessRequest:
    fields:
      previousInvoiceId: is the invoice of the period that the quota carries over from.
  MetricEventCurrentValueRequest:
    fields:
      email: selects the user if UserID is 0.
      externalUserId: is meant to select the user, but the January 2026 build never looks at it. Use UserID or Email.
      productId: picks the subscription that the usage counts against. If it is left out, the default product, 0, is used, and subscriptions to other products are not found.
      valueVersion: forces one of the server's two ways of counting, v1 or v2. Leave it empty.
  MetricEventCurrentValueResult:
    fields:
      currentValue: is the usage so far in the period, in the metric's own units.
      metricLimit: is the user's limit on the metric.
      totalLimit: is the most that the user can use in a period.
  MetricLimitAdjustRequest:
    fields:
      amount: is added to the limit, in the metric's own units. It can be negative, but not 0.
      userId: selects the subscription together with ProductID, if SubscriptionID is empty.
      productId: says which of the user's subscriptions is meant. Left out, it is the default product, 0.
      idempotencyKey: keeps a repeat from changing the limit again.
  MetricPlanLimitNewRequest:
    fields:
      metricLimit: is the most that can be used in a period. It must be above 0.
  MetricPlanLimitEditRequest:
    fields:
      metricPlanLimitId: &limitId is the ID of an entry in a PlanDetail's MetricPlanLimits.
  MetricPlanLimitDeleteRequest:
    fields:
      metricPlanLimitId: *limitId
  MetricUserSubMetricRequest:
    fields:
      reloadCache: recounts instead of using the server's cache.
  MetricUserHistoryInvoicesMetricQueryableRequest:
    fields:
      count: is the size of a page.
      subscriptionId: keeps the invoices of this subscription.
  MetricUserHistoryMetricByInvoiceRequest: {}
  MetricUserHistoryMetricBySubscriptionRequest: {}
  UserHistoryMetric:
    doc: is a user's usage of limited metrics in a past period.
    fields:
      limitStats: has one entry for each metric.
  UserHistoryMetricLimitStat:
    doc: is the usage of one limited metric in a past period.
    fields:
      metricLimit: is the limit that applied.
      totalLimit: is the most that could be used, in the metric's own units.
      usedValue: is what was used, in the metric's own units.
  MetricEventCurrentValueLiteRequest:
    fields:
      valueVersion: forces one of the server's two ways of counting, v1 or v2. Leave it empty.
      email: names the user, as UserID or ExternalUserID can.
  MetricEventCurrentValueLiteBatchRequest:
    fields:
      emails: names the users by address.
      externalUserIds: names the users by your own ids.
      userIds: names the users by UniBee's ids.
  MetricLimitAdjustBatchItem:
    doc: is one change of a limit.
    fields:
      amount: is the number of units to add, or if negative to take away.
      idempotencyKey: keeps a repeat of this item from counting twice. If it is empty, the server makes one from the batch's key.
  MetricLimitAdjustBatchRequest:
    fields:
      idempotencyKey: gives a key to each item that has none. It can have 256 characters.
      items: are the changes, 500 at most.
      requestId: is your own name for the batch, for the server's logs.
