endpoints:
  /merchant/plan/activate:
    does: lets a plan be subscribed to, and locks its price and interval. It also activates the plan's recurring add-ons, and brings back an archived or deleted plan. A repeat is harmless.
  /merchant/plan/active_price_change/confirm:
    does: gives an active plan a new price, which PlanEdit refuses to do. See [Client.PlanActivePriceChangePreview] first.
  /merchant/plan/active_price_change/preview:
    does: counts the subscriptions that a new price for an active plan would reach.
    read: true
  /merchant/plan/addons_binding:
    does: replaces, adds to or takes from the add-ons of a main plan. Both lists are required; to change one kind alone, use [Client.PlanEdit]. A repeat is harmless.
  /merchant/plan/archive:
    does: closes a plan to new subscribers and unlocks its price. It stays in the list. A repeat is harmless.
  /merchant/plan/copy:
    does: makes a draft like a plan, with "(Copy)" after its name and no external id. The copy's usage limits are not enforced until an edit sets them again. A repeat makes another.
  /merchant/plan/delete:
    does: takes a draft out of the list; a plan that was ever active can only be archived. Its external id stays taken. A repeat is harmless.
  /merchant/plan/detail:
    does: gets a plan with its product, add-ons and limits, even a deleted plan.
    read: true
  /merchant/plan/edit:
    does: changes the fields that are set, and brings back a deleted plan. On an active plan it fails if the price, currency or interval is sent at all. A repeat is harmless.
  /merchant/plan/list:
    does: lists the plans that are not deleted, archived ones last. Without ProductIDs, the January 2026 build gives only the default product's plans, and a query with 1,000 ids gets HTTP 431. The wrapper's Plans.List works around both.
    read: true
  /merchant/plan/metric_limit_override:
    does: sets some of a plan's usage limits and metadata keys, whether or not the plan has them yet.
  /merchant/plan/new:
    does: makes a draft plan, which takes subscribers after [Client.PlanActivate]. A repeat makes another, unless ExternalPlanID is set.
  /merchant/plan/publish:
    does: shows an active plan in the customer portal. Subscribing through the API does not need it. A repeat is harmless.
  /merchant/plan/unpublished:
    does: hides an active plan from the customer portal. A repeat is harmless.

enums:
  PlanType:
    doc: says how a plan is sold.
    values:
      PlanMain: [1, is a recurring plan that users subscribe to.]
      PlanAddon: [2, is a recurring extra on a main plan.]
      PlanOnetime: [3, is paid for once.]
  PlanStatus:
    doc: is the state of a plan.
    values:
      PlanEditing: [1, is a draft. A plan that has been activated never becomes a draft again.]
      PlanActive: [2, can be subscribed to. Its price and interval are locked.]
      PlanInactive: [3, is never set by a self-hosted server.]
      PlanSoftArchived: [4, takes no new subscribers; existing subscriptions still renew.]
      PlanHardArchived: [5, "takes no new subscribers, and existing subscriptions cannot renew."]
  PublishStatus:
    doc: says whether the customer portal shows a plan.
    values: {PlanUnpublished: [1], PlanPublished: [2]}
  IntervalUnit:
    doc: is the unit of a billing period.
    values: {Day: [day], Week: [week], Month: [month], Year: [year], Forever: [forever, "is a period that never ends. Only the hosted service has it."]}
  ChargeType:
    doc: says how usage is priced.
    values:
      ChargeStandard: [0, has one price for every unit.]
      ChargeGraduated: [1, prices each unit by the tier that it falls in.]
  GasPayer:
    doc: says who bears the network fee of a crypto payment.
    values: {GasPayerMerchant: [merchant], GasPayerUser: [user]}
  TrialDemand:
    doc: is what a customer must provide to start a trial. If it is empty, nothing is required.
    values: {TrialNeedsPaymentMethod: [paymentMethod]}
  BindAction:
    doc: says whether the given add-ons replace those of a plan, are added to them, or are removed from them.
    values: {BindReplace: [0], BindAdd: [1], BindRemove: [2]}

types:
  Plan:
    alias: Plan
    doc: is something to sell, with its price and billing period.
    fields:
      amount: is the price of a period without tax, in minor units (cents, for USD). A plan priced 0 never renews.
      type: {enum: PlanType, doc: says how the plan is sold.}
      status: {enum: PlanStatus, doc: "says whether the plan is a draft, active or archived."}
      publishStatus: {enum: PublishStatus, doc: says whether the customer portal shows the plan.}
      bindingAddonIds: is the ids of the recurring add-ons, joined by commas. PlanDetail has them as numbers.
      bindingOnetimeAddonIds: is the ids of the one-time add-ons, joined by commas. PlanDetail has them as numbers.
      checkoutUrl: is the plan's hosted checkout page.
      extraMetricData: is further text about the plan's metrics, which no request sets.
      autoChargeConfig: sets when the plan's renewals are charged and retried, overriding your account's settings.
      isForever: says that its period never ends.
      migrationPlanId: is the plan that its subscribers are meant to move to after a hard archive, or 0.
  PlanDetail:
    alias: PlanDetail
    doc: is a plan with its product, add-ons and metrics.
    fields:
      addons: are the recurring add-ons that go with the plan.
      onetimeAddons: are the one-time add-ons that go with the plan.
      metricPlanLimits: are the usage limits that the server enforces.
      checkAddressViaGateway: says whether a tax gateway checks US addresses.
      globalUSVATActive: says whether US sales tax is on for your whole account.
      tags: are the plan's tags. A request names them in TagIDs.
  PlanLimit:
    doc: caps the usage of one metric on a plan.
    fields:
      metricId: is the id of a metric of type MetricLimited.
      metricLimit: is the most that can be used in a period. It must be above 0.
  PlanLimitDetail:
    doc: is a stored usage limit of a plan.
    fields:
      gmtModify: is when it last changed, in Unix seconds.
      quantity: is how many units of the plan the limit is counted for.
  PlanLimitOverride:
    doc: sets the limit of one metric, named by id or by code.
    fields:
      metricLimit: is the most that can be used in a period, in the metric's own units.
  PlanCharge: {doc: prices the usage of one metric on a plan.}
  PlanChargeDetail: {doc: is a PlanCharge with its metric.}
  PriceTier:
    doc: is one step of graduated pricing.
    fields:
      startValue: is the usage above which the tier applies.
      endValue: is the usage up to which the tier applies. -1 means that it has no upper bound.
      perAmount: is the price of each unit in the tier, in minor units.
      flatAmount: is charged once on reaching the tier, in minor units.
  PlanMultiCurrency:
    doc: is a plan's price in another currency. In a request, the January 2026 build uses only Currency and Disable.
    fields:
      amount: is the price converted at your account's rate, in minor units. In a request it is ignored.
      fixedAmount: is meant to replace the converted price, in minor units. The January 2026 build ignores it, and bills the converted price.
      exchangeRate: is your account's rate to Currency. In a request it is ignored; SetupMultiCurrencies sets it.
      autoExchange: says whether your account's rate follows the market. A request cannot change it.
      disable: stops the plan from being sold in Currency.
  PlanMultiTrial:
    doc: is one stage of a plan's trial.
    fields:
      name: replaces the plan's name on the stage's invoice.
      trialPrice: is the price of the stage, in minor units. Only the first can be free.
      trialCompareAtPrice: is a price to show struck through, in minor units.
      trialDuration: is the length of the stage, in seconds, if no interval is given.
  USVATConfig:
    doc: sets up US sales tax for a plan or a product.
    fields:
      active: says whether US sales tax is charged on it.
  USAddress:
    doc: is an address for US sales tax.
    fields:
      verified: says whether the tax gateway has confirmed it.
  PlanNewRequest:
    alias: CreatePlanRequest
    doc: describes a new plan. PlanName, Amount and Currency are required, and so is IntervalUnit unless the plan is one-time. Plans.Create treats an IntervalCount of 0 as 1, but client.API requires it. Set ExternalPlanID to find it again by an id of your own.
    fields:
      amount: is the price of a period without tax, in minor units (cents, for USD). 0 makes a free plan, which never renews, so its subscriptions expire a day after their first period.
      currency: is an ISO 4217 code. With client.API use upper case, because the server compares it exactly with the currency of the add-ons.
      externalPlanId: is your own id for the plan. The server refuses an id that another plan has, even a deleted plan, and ignores letter case when it compares them. Two calls at the same moment can still both make a plan.
      type: {enum: PlanType, doc: "says how the plan is sold, PlanMain by default. It cannot be changed later."}
      addonIds: are the ids of active recurring add-ons with the plan's product and currency.
      onetimeAddonIds: are the ids of active one-time plans with the plan's product and currency.
      imageUrl: is the URL of a picture, by default your company's logo.
      homeUrl: is the URL of its web page, by default your company's.
      productName: &neverStored is accepted, but self-hosted servers do not store it.
      productDescription: *neverStored
      multiCurrencies: can turn currencies off for the plan. The January 2026 build ignores FixedAmount, Amount and ExchangeRate, and bills at your account's rates.
      productId: is the active product that the plan belongs to. 0 is the default product.
      trialDurationTime: is the length of the trial, in seconds. A recurring add-on cannot have a trial. On the January 2026 build, neither can a one-time plan.
      autoChargeConfig: sets when the plan's renewals are charged and retried, overriding your account's settings.
      tagIds: are the ids of the plan's tags.
  PlanEditRequest:
    alias: EditPlanRequest
    doc: changes the plan that PlanID selects. A nil field keeps the present value, a value replaces it, and an empty string, list or map clears it.
    fields:
      planId: selects the plan.
      externalPlanId: is a new id of your own for the plan. It does not select the plan.
      planName: is the name that customers see. It cannot be empty.
      amount: is the price of a period without tax, in minor units. It must be nil on an active plan.
      currency: is an ISO 4217 code. It must be nil on an active plan. The server would store an empty string, leaving the plan with no currency.
      intervalUnit: is the unit of the billing period. It must be nil on an active plan.
      intervalCount: is how many IntervalUnits a period lasts. It needs IntervalUnit in the same call, and must be nil on an active plan.
      metadata: replaces all of your own values.
      metricLimits: replace the usage limits. Self-hosted servers ignore an empty list; use MetricPlanLimitDelete.
      trialAmount: is the price of the trial, in minor units. Like the other trial fields, it must be nil on a recurring add-on, though the January 2026 build allows zero.
      productName: *neverStored
      productDescription: *neverStored
      multiCurrencies: replace the list of currencies that are disabled for the plan; an empty list enables all of them. The January 2026 build ignores FixedAmount, Amount and ExchangeRate, and bills at your account's rates.
      productId: moves the plan to this active product. 0 is the default product.
      autoChargeConfig: sets when the plan's renewals are charged and retried, overriding your account's settings.
      tagIds: are the ids of the plan's tags.
  PlanListRequest:
    alias: ListPlansParams
    doc: filters, sorts and pages a list of plans.
    fields:
      planIds: keeps these plans.
      type: {enum: PlanType, doc: keeps the plans of these types.}
      status: {enum: PlanStatus, doc: keeps the plans in these states.}
      publishStatus: {enum: PublishStatus, doc: keeps the published or the unpublished plans.}
      currency: keeps the items in this currency.
      intervalUnits: {enum: IntervalUnit, doc: "keeps the plans billed in these units, unless BillingIntervalMin is set."}
      intervalCounts: keeps the plans with these interval counts, unless BillingIntervalMin is set.
      billingIntervalMin: keeps the plans whose period is at least this ISO 8601 duration, such as P6M.
      searchKey: keeps the plans with this text in their name or description. The server reads % and _ as wildcards.
      sortField: is plan_name, gmt_create (the default) or gmt_modify. Archived plans always come last.
      count: is the size of a page, 100 by default.
      productIds: keeps the plans of these products; 0 is the default one. If it is empty, v1.8.0 lists the plans of all products, but the January 2026 build lists only those of the default product, even if PlanIDs or SearchKey match others. The wrapper's Plans.List and Plans.All cover all products on both.
      planTagFilter: keeps the plans that have these tags. Setting it sends the request by POST.
  PlanAddonsBindingRequest:
    alias: BindAddonsRequest
    doc: changes the add-ons of a main plan. Neither list may be empty, and a plan holds at most 10 of each kind.
    fields:
      action: {enum: BindAction, doc: "says whether the add-ons in both lists replace the plan's, are added, or are removed."}
      addonIds: are the ids of active recurring add-ons with the plan's product, currency and interval.
      onetimeAddonIds: are the ids of active one-time plans with the plan's product and currency.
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
      hardArchive: {always: true, doc: "also stops present subscriptions from renewing. Activating the plan again does not undo that."}
      migrationPlanId: notes, with HardArchive, the main plan that the subscribers are meant to move to. The call moves nobody.
  PlanActivePriceChangePreviewRequest:
    fields:
      newCurrency: is the currency of the new price.
  PlanActivePriceChangePreviewResult:
    fields:
      newCurrency: is the currency of the new price.
      oldCurrency: is the currency of the old price.
      unsupportedCurrencies: unknown
  PlanActivePriceChangeConfirmRequest:
    fields:
      confirmOldAmount: makes the call fail unless the present price is this, in minor units.
      confirmOldCurrency: is the OldCurrency of the preview.
      newCurrency: is the currency of the new price.
  PlanActivePriceChangeConfirmResult:
    fields:
      newCurrency: is the currency of the new price.
      oldCurrency: is the currency of the old price.
  PlanMetricLimitOverrideRequest:
    fields:
      metricLimit: are the limits to set.
      metadataOverride: is merged into the plan's metadata by key.
  PlanMetricLimitOverrideResult:
    fields:
      metricLimitOverrideSuccess: says whether the limits were set.
      metadataOverrideSuccess: says whether the metadata was set.
  PlanAddonsBindingResult: {}
  PlanCopyResult: {}
  PlanDetailResult: {}
  PlanEditResult:
    fields:
      tags: are the plan's tags.
  PlanNewResult:
    fields:
      tags: are the plan's tags.
  PlanListResult:
    fields:
      plans: are the plans of the page.
  AutoChargeConfig:
    doc: sets when a plan's renewals are charged and retried. A nil field follows your account's setting.
    fields:
      autoChargeLeadTime: is how long before the end of a period its renewal is charged, in seconds. It is at least 300.
      autoChargeMaxRetryCount: is the largest number of attempts to charge an invoice, including the first. 0 is no limit.
      autoChargeRetryInterval: is the wait after a failed charge, in seconds. It is at least 300.
      incompleteExpireTime: is how long an unpaid subscription keeps running after its period or trial has ended, in seconds. With 0 it expires at once.
