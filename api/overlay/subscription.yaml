endpoints:
  /merchant/subscription/new_admin_note: {doc: It needs a portal session; an API key gets code 51.}

enums:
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

types:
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
      lastUpdateTime: is when it last changed, in Unix seconds.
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
      compareAtPrice: is a price to show struck through, in minor units.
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
      Email: keeps the items of the user with this email address.
      currency: keeps the items in this currency.
      status: {enum: SubscriptionStatus, doc: keeps the items in these states.}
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
