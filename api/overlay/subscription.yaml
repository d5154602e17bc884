endpoints:
  /merchant/subscription/active_subscription_import:
    does: "takes over a running subscription from another system, without charging: it gets a paid invoice of 0, and UniBee bills it from the next period. A repeat with the same ExternalSubscriptionID overwrites it, and clears its stored payment method."
  /merchant/subscription/active_temporarily:
    does: puts a subscription that awaits its first payment in force, and keeps its invoice open until about three days after ExpireTime. The server does not end it at ExpireTime, and shows it as active for the whole period; the wrapper's Subscriptions.Access goes by the deadline. A repeat fails.
  /merchant/subscription/add_new_trial_start:
    does: extends a subscription's period for free, and counts later periods from the new end. If that end is to come, even a cancelled or expired subscription becomes active. A repeat replaces the extension instead of adding to it.
  /merchant/subscription/admin_note_list:
    does: lists your team's notes on a subscription, the newest first, with no total. Notes whose author is gone are dropped, so a page can be short before the end.
    read: true
  /merchant/subscription/apply_subscription_next_invoice:
    does: stores promo credit for a subscription's next renewal, and previews that invoice. Do not give it a DiscountCode. With a recurring code the preview looks right, but the subscription is never invoiced again and never expires, on v1.8.0 and on the January 2026 build. Any other code is accepted and takes nothing off. A repeat replaces what was stored.
  /merchant/subscription/cancel:
    does: ends a subscription now, with no refund, cancels its open invoice and emails the user. The usage of its last period is never billed. A repeat is harmless by SubscriptionID, and fails by UserID.
  /merchant/subscription/cancel_at_period_end:
    does: lets an active subscription run out instead of renewing, and emails the user. The usage of its last period is never billed. It fails on one that is overdue or awaits payment. A repeat is harmless.
  /merchant/subscription/cancel_last_cancel_at_period_end:
    does: undoes [Client.SubscriptionCancelAtPeriodEnd] while the subscription is active, and emails the user. By UserID it also succeeds if there is no subscription. A repeat is harmless.
  /merchant/subscription/change_currency:
    does: moves a subscription to another currency. Your account must have several; see [Client.SetupMultiCurrencies].
  /merchant/subscription/change_due_day:
    does: sets the time at which a subscription falls due.
  /merchant/subscription/change_gateway:
    does: sets the gateway and the payment method that a subscription is charged through, and makes them the user's defaults too. A repeat is harmless.
  /merchant/subscription/config:
    does: gets your account's rules for proration, grace, charging and invoice emails.
    read: true
  /merchant/subscription/config/update:
    does: changes your account's billing rules, for all subscriptions. A nil field keeps what is there. A repeat is harmless.
  /merchant/subscription/create_preview:
    does: works out the first invoice of a new subscription. It bills nothing, but creates or updates the user if given User or Email, so it is a write.
  /merchant/subscription/create_submit:
    does: subscribes a user to an active plan and issues the first invoice. It fails if the user has a subscription in force for the product. One that awaits payment is cancelled and replaced, so a repeat can void the link that the customer has. A repeat while the first call is still charging a card is accepted, and charges again.
  /merchant/subscription/create_submit_deny_rules:
    does: gets the rules by which sign-ups are refused for their email address.
    read: true
  /merchant/subscription/create_submit_deny_rules/update:
    does: sets the rules by which sign-ups are refused for their email address.
  /merchant/subscription/detail:
    does: gets a subscription with its user, plan, add-ons, newest invoice and unfinished change. An overdue one reads as active and paid.
    read: true
  /merchant/subscription/history_subscription_import:
    does: records a past period from another system as an expired subscription, with no invoice. A repeat with the same ExternalSubscriptionID overwrites that subscription and expires it, even one that was imported as active.
  /merchant/subscription/import_proration_base_setup:
    does: records what an imported subscription last paid elsewhere, so that an upgrade credits the unused part.
  /merchant/subscription/list:
    does: lists subscriptions, the newest first. An overdue one reads as active, but is found only by the status SubscriptionIncomplete.
    read: true
  /merchant/subscription/metadata_update:
    does: "destroys the subscription's status on the January 2026 build, so do not call it there. That server writes the metadata into the status and stores none: an active subscription gets status 0, unless the database is strict and refuses. It is meant to merge Metadata into the subscription's own."
  /merchant/subscription/new_admin_note:
    does: adds a note to a subscription, in the name of the member who is signed in. A repeat adds another.
    portal: true
  /merchant/subscription/new_onetime_addon_payment:
    does: invoices a one-time add-on and charges it to a saved card, leaving the subscription as it is. The January 2026 build sells one even if it is not bound to the plan, or the subscription is cancelled. A repeat charges again.
  /merchant/subscription/new_onetime_addon_preview:
    does: works out what [Client.SubscriptionNewOnetimeAddonPayment] would bill. It can update the user's tax rate and default gateway, so it is a write.
  /merchant/subscription/onetime_addon_list:
    does: lists a user's open and paid purchases of one-time add-ons, with no total. Later builds have [Client.SubscriptionOnetimeAddonPurchaseList] instead.
    read: true
  /merchant/subscription/onetime_addon_purchase_list:
    does: lists a user's purchases of one-time add-ons, with no total. The January 2026 build gives the open and the paid ones, the oldest first.
    read: true
  /merchant/subscription/payment/new:
    does: cancels all of the user's unpaid one-time payments, then starts one as [Client.PaymentNew] does and emails its invoice. Despite its name it touches no subscription. It takes an API key, not a portal token. A repeat with the same ExternalPaymentID fails, but still cancels the first if that is unpaid.
  /merchant/subscription/pending_update_detail:
    does: gets one change of plan. An unknown id gives a result with no change in it, not an error.
    read: true
  /merchant/subscription/pending_update_list:
    does: lists a subscription's changes of plan, finished or not, the newest first.
    read: true
  /merchant/subscription/preview_subscription_next_invoice:
    does: works out a subscription's next renewal, with its usage so far and any deferred change. It can refresh the user's stored tax rate, and is safe to repeat.
    read: true
  /merchant/subscription/regenerate_billing_cycle_invoice:
    does: replaces the invoice of a subscription's period with one that is worked out afresh.
  /merchant/subscription/regenerate_billing_cycle_invoice_preview:
    does: shows whether [Client.SubscriptionRegenerateBillingCycleInvoice] is allowed, and what it would change.
    read: true
  /merchant/subscription/renew:
    does: "bills the full price for a period that starts now, with no credit for the rest of a paid one: on day 10 of a paid month the customer pays twice for three weeks. It revives a subscription that has ended, and cancels its open invoice and unfinished changes. It charges a saved card at once, and then often answers code 68 although it has renewed; the wrapper's Subscriptions.Renew finds out what happened. A repeat charges again."
  /merchant/subscription/renew_preview:
    does: works out what [Client.SubscriptionRenew] would bill.
  /merchant/subscription/summary_list:
    does: lists subscriptions with only their main fields. It gives HasMore in place of a total.
    read: true
  /merchant/subscription/timeline_list:
    does: lists the periods of subscriptions, each with its plan and invoice, the newest first.
    read: true
  /merchant/subscription/update_preview:
    does: works out what [Client.SubscriptionUpdateSubmit] would bill now and for the next period. It can update the user's tax rate and default gateway, so it is a write.
  /merchant/subscription/update_submit:
    does: moves a subscription to another plan, quantity or set of add-ons. An upgrade is prorated, is charged to a saved card at once, and applies once paid; anything else waits for the renewal. A second upgrade in one period is overcharged, as it is prorated over the time since the first. A repeat replaces an unfinished change and can charge again.
  /merchant/subscription/user_pending_crypto_subscription_detail:
    does: gets the user's subscription to a product if it waits for a crypto payment. Otherwise the result is empty.
    read: true
  /merchant/subscription/user_subscription_detail:
    does: "gets the user's subscription to a product: the one in force or awaiting payment, or else, with an API key, the latest. If there is none, the result has only the user."
    read: true

enums:
  SubscriptionStatus:
    doc: is the state of a subscription.
    values:
      SubscriptionInit: [0, is also what a user with no subscription shows.]
      SubscriptionPending: [1, waits for its first payment.]
      SubscriptionActive: [2]
      SubscriptionPendingInactive: [3, is no longer set.]
      SubscriptionCancelled: [4]
      SubscriptionExpired: [5]
      SubscriptionSuspended: [6]
      SubscriptionIncomplete: [7, "is running although its invoice is unpaid. Replies show it as SubscriptionActive, but list filters need this value."]
      SubscriptionProcessing: [8, has a first payment under way.]
      SubscriptionFailed: [9]
  ChangeTiming:
    doc: says when a change of plan takes effect. With 0 the server decides.
    values: {ChangeNow: [1], ChangeNextPeriod: [2]}
  PendingUpdateStatus:
    doc: is the state of a change of plan.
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
      id: is the server's internal row id. To name the subscription in a call, use SubscriptionID.
      pendingUpdateId: is the id of the latest change that has not been applied. It stays set after that change is cancelled, so to see whether one is waiting, use UnfinishedSubscriptionPendingUpdate.
      status: {enum: SubscriptionStatus, doc: is the state of the subscription. An overdue subscription is shown as SubscriptionActive; the wrapper's Subscriptions.Access tells them apart.}
      amount: is the total of the last invoice that was applied, in minor units. After an upgrade that is the prorated sum, not the price of a period.
      type: is 1 if UniBee runs the billing cycle, and 0 if the gateway does.
      cancelAtPeriodEnd: {enum: Flag, doc: says whether it ends with the present period.}
      cancelOrExpireTime: is when it was cancelled or expired, in Unix seconds, or 0.
      cancelReason: says why it was cancelled.
      currentPeriodStart: is when the present period starts, in Unix seconds. An upgrade moves it to the moment of the change, and a renewal paid early moves it into the future.
      currentPeriodEnd: is when the present period ends, or TrialEnd if that is later, in Unix seconds. It moves forward only when a renewal is paid, so on an overdue subscription it is in the past.
      currentPeriodPaid: is 1 once the period up to CurrentPeriodEnd is paid, and stays 1 while the renewal is overdue. Before the first payment it is 0 or, if the subscription was started unpaid, the deadline for paying in Unix seconds.
      originalPeriodEnd: is when the present period would end without extensions, in Unix seconds.
      dunningTime: is when the next invoice is made, in Unix seconds.
      firstPaidTime: is when it was first paid, in Unix seconds.
      lastUpdateTime: is when it last changed, in Unix seconds.
      taskTime: is when the billing job last looked at it, as "2006-01-02 15:04:05" in UTC. It can be empty.
      testClock: is a simulated present time in Unix seconds, or 0.
      defaultPaymentMethodId: is the gateway's id for the payment method that renewals charge. If it is empty, they can still charge a card that the gateway has for the user.
      externalSubscriptionId: is the id that it had in the system that it was imported from.
      latestInvoiceId: is the id of the newest invoice.
      features: is free text.
      link: is the page where the customer can pay. Newer servers no longer send it.
      multiTrial: is the progress of a trial with several stages.
      isForever: says that its period never ends. CurrentPeriodEnd is then 4102444800, in the year 2100.
  SubscriptionDetail:
    alias: SubscriptionDetail
    doc: is a subscription with its user, plan, add-ons and newest invoice.
    fields:
      dayLeft: is how many days the period has left. Only webhooks set it.
      previousStatus: {enum: SubscriptionStatus, doc: is the state before the change that a webhook reports.}
      source: says what caused a webhook.
      nextInvoiceApply: is the discount and the credit that are set aside for the next invoice.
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
    doc: is a change of plan, quantity or add-ons. The fields that start with Update are the state after it; those without it are the state before.
    fields:
      status: {enum: PendingUpdateStatus, doc: is the state of the change.}
      effectImmediate: is 1 if the change takes effect at once.
      effectTime: is when the change takes effect, in Unix seconds.
      paid: {enum: Flag, doc: says whether the change is paid for.}
      amount: is the subscription's Amount before the change, which is its last invoice's total, in minor units.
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
      recurring: applies the discount to renewals too. EndTime is then required.
      endTime: is when a recurring discount stops being valid, in Unix seconds. It is required with Recurring, and refused without.
      cycleLimit: is how many invoices a recurring discount covers, including the first. 0 is no limit. The invoice of a free trial uses up one of these cycles. It is refused without Recurring.
      discountAmount: is the amount taken off, in minor units. It takes precedence over DiscountPercentage.
  ProductData:
    doc: is a name and a description for an invoice.
    fields:
      name: replaces the plan's name. If it is empty, Description is ignored too.
      description: replaces the plan's description.
  VATValidation:
    doc: is the outcome of checking a VAT number.
    fields:
      valid: says whether the number is registered.
      validateMessage: explains the outcome.
      companyAddress: is the registered address.
      underMaintenance: says whether the VAT registry was unavailable.
  SubscriptionCreatePreviewRequest:
    alias: PreviewSubscriptionRequest
    doc: asks what a new subscription would cost. PlanID is required.
    fields: &subscribeFields
      user: describes a user to find or create, instead of UserID.
      email: finds or creates the user, instead of UserID. If ExternalUserID is new, the user who has this address is given that id, even if the call is then refused.
      quantity: is the number of units, 1 by default.
      currency: is the currency to bill in, by default the plan's. Any other currency must first be set up with SetupMultiCurrencies. A wire-transfer gateway accepts only the currency that it was set up with.
      trialEnd: makes the first period free, in place of the plan's trial, and stretches it to this time, in Unix seconds. It never shortens the period, so a time 5 days away gives a whole free month on a monthly plan. A past time is ignored.
      taxPercentage: overrides the tax rate, in basis points from 0 to 9999. Without a VAT gateway, subscribing also stores the rate on the user, for renewals and changes.
      freeInInitialPeriod: {always: true, doc: "makes the first period free, so that the subscription is active and paid at once. It takes precedence over TrialEnd. Nil is sent as false."}
      freeTimeEnd: is when the free period of FreeInInitialPeriod ends, in Unix seconds.
      gatewayId: is the gateway to pay through, by default the user's.
      planId: is the active plan to subscribe to. It cannot be a recurring add-on.
      externalUserId: finds or creates the user together with Email. Without Email it does not select a user.
      vatNumber: is checked with your VAT gateway, which must be set up. A valid number decides the buyer's country, and usually removes the tax.
      allowMultipleActiveSubscription: {always: true, doc: "lets the user have this subscription in addition to others to the same product."}
      subscriptionStartTime: is when the subscription starts, in Unix seconds.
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
    doc: "subscribes a user to a plan. It needs PlanID, GatewayID, and a user: UserID, or Email with ExternalUserID."
    fields:
      <<: *subscribeFields
      discount: &inline is a discount for this subscription alone, instead of a code.
      applyPromoCredit: {always: true}
      startIncomplete: {always: true, doc: "starts the subscription at once, before it is paid. It is then shown as active."}
      splitPayment: {always: true, doc: "lets the customer pay in parts on a hosted page, instead of being charged. Nil is sent as false."}
      paymentMethodId: is a stored payment method to charge at once, and needs GatewayID. Without it the customer pays at Link, even if they have a saved card. With it the server often answers "invoice not paid" although it has charged the card, and then sends no subscription.activated; the wrapper's Subscriptions.Create finds out what happened. For a free trial, the card is not checked.
      gatewayId: is the gateway to pay through. Self-hosted servers require it, even if the user has a default.
      allowMultipleActiveSubscription: {always: true, doc: "lets the user have this subscription in addition to others to the same product."}
      subscriptionStartTime: is when the subscription starts, in Unix seconds.
  SubscriptionCreateSubmitResult:
    alias: CreatedSubscription
    doc: is a new subscription and the way to pay for it.
    fields:
      token: signs the user in to the customer portal. Keep it secret.
      link: is the page where the customer can pay, until the invoice's own link is opened. For a trial that requires a card, it is the page for saving the card. No other link works for such a trial, so store this one.
  SubscriptionUpdatePreviewRequest:
    alias: PreviewChangeRequest
    doc: asks what a change of plan would cost. SubscriptionID and NewPlanID are required.
    fields: &changeFields
      newPlanId: is the plan to move to, which on the January 2026 build must be of the same product. Give the present plan to change only the quantity or the add-ons.
      addonParams: are all the add-ons after the change. An add-on that is left out is removed.
      effectImmediate: {enum: ChangeTiming, doc: "says when the change takes effect. By default an upgrade takes effect at once. A downgrade that bills nothing follows your account's DowngradeEffectImmediately, even with ChangeNow."}
      quantity: is the number of units after the change. 0 means 1, not the present number.
      discountCode: is the code to apply from the change on. A recurring code that the subscription has is dropped unless it is sent again.
      currency: is the currency after the change, by default the present one.
      gatewayId: is ignored by self-hosted servers, which preview with the user's default gateway.
  SubscriptionUpdatePreviewResult:
    alias: ChangePreview
    doc: is what a change of plan would cost.
    fields:
      invoice: is what would be billed now.
      nextPeriodInvoice: is what would be billed for the next period.
  SubscriptionUpdateSubmitRequest:
    alias: ChangeSubscriptionRequest
    doc: moves the subscription with SubscriptionID to another plan, quantity or set of add-ons. NewPlanID and Quantity are required.
    fields:
      <<: *changeFields
      discount: *inline
      applyPromoCredit: {always: true}
      prorationDate: is the ProrationDate of the preview, so that the price stays as previewed.
      gatewayId: is the gateway to pay through, by default the user's.
      userId: selects the user's subscription to the product of NewPlanID, if SubscriptionID is empty.
      taxPercentage: overrides the user's tax rate, in basis points. The preview has no such field, so if you set this, you cannot use the preview's total as ConfirmTotalAmount.
  SubscriptionUpdateSubmitResult:
    alias: ChangedSubscription
    doc: is a change of plan and the way to pay for it.
    fields:
      subscriptionPendingUpdate: is the change.
      note: is "Success", "Payment Action Required" or "Will Effect At Period End".
      paid: says whether nothing is owed now. It is also true for a change that waits for the next period. A saved card that is declined, or needs 3-D Secure, gives false and no error, and the customer keeps the old plan until they pay at Link.
      nextPeriodInvoice: is a preview of the invoice for the next period.
  SubscriptionRenewRequest:
    alias: RenewSubscriptionRequest
    doc: bills the full price for a period that starts now, with no credit for the rest of the present one. Select the subscription by SubscriptionID, or by UserID and ProductID.
    fields:
      discount: *inline
      productId: &byUser says which of the user's subscriptions is meant, if SubscriptionID is empty. If it is left out, the default product, 0, is used, and subscriptions to other products are not found.
      userId: &orUser selects the subscription together with ProductID, if SubscriptionID is empty.
      gatewayId: is the gateway to pay through, by default the user's.
      taxPercentage: &overrideTax overrides the user's tax rate, in basis points (1000 is 10%).
      discountCode: is the code to apply. Self-hosted servers do not apply the subscription's own recurring code unless it is sent.
      renewMode: says when the new period starts. With next_period, the default, it starts where the paid period ends, and with reset_now it starts now. Servers that lack this field always start it now.
  SubscriptionRenewResult:
    alias: RenewedSubscription
    doc: is a renewal and the way to pay for it.
  SubscriptionCancelRequest:
    alias: CancelSubscriptionRequest
    doc: ends a subscription now. Select it by SubscriptionID, or by UserID and ProductID.
    fields:
      invoiceNow: {always: true, doc: "is ignored."}
      prorate: {always: true, doc: "is ignored. Nothing is refunded."}
      productId: *byUser
      userId: *orUser
      reason: becomes the subscription's CancelReason, by default CancelledByAdmin.
  SubscriptionUserSubscriptionDetailRequest:
    alias: UserSubscriptionParams
    doc: selects a user by either id, and a product.
    fields:
      productId: &usersProduct says which of the user's subscriptions is meant. If it is left out, the default product, 0, is used, and subscriptions to other products are not found.
  SubscriptionPreviewSubscriptionNextInvoiceResult:
    alias: NextInvoice
    doc: is what a subscription's next period would cost.
    fields:
      invoice: is the invoice as it would be.
      nextPeriodInvoice: is a preview of the invoice for the next period.
  SubscriptionNewOnetimeAddonPaymentRequest:
    alias: BuyAddonRequest
    doc: buys a one-time add-on for a subscription. AddonID and Quantity are required.
    fields: &addonPurchase
      addonId: is the id of an active one-time plan.
      userId: selects the user's subscription to the add-on's product, if SubscriptionID is empty.
      currency: is the currency to bill in, by default the add-on's.
      discountAmount: is the amount taken off, in minor units. It takes precedence over DiscountPercentage, which takes precedence over DiscountCode.
      discountCode: is a one-time code to apply. A recurring one is refused.
      taxPercentage: *overrideTax
      bypassSubCheck: unknown
      email: names the buyer by address.
      externalUserId: names the buyer by your own id.
      name: unknown
      description: unknown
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
      productIds: keeps the subscriptions to these products. The server gets this filter wrong, and the wrapper's Subscriptions.List and Subscriptions.All correct it. The server leaves out archived plans, and does not filter at all if the products have no other plans. If PlanIDs is set too, v1.8.0 adds the products' plans to it, and the January 2026 build ignores ProductIDs.
      Email: keeps the subscriptions of all users whose email address contains this.
      currency: keeps the items in this currency.
      status: {enum: SubscriptionStatus, doc: "keeps the subscriptions in these states. An overdue subscription is found by SubscriptionIncomplete and not by SubscriptionActive, although it is shown as active."}
      searchKey: keeps the subscriptions that match by their id or their user's email address.
      amountStart: keeps the subscriptions whose Amount, the last invoice's total, is at least this, in minor units.
      amountEnd: keeps the subscriptions whose Amount, the last invoice's total, is at most this, in minor units.
      planTagFilter: keeps the items whose plan has these tags. Setting it sends the request by POST.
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
  SubscriptionOnetimeAddonPurchaseListRequest:
    fields:
      count: is the size of a page, on the January 2026 build 100 by default.
      addonIds: keeps the purchases of these add-on plans.
      status: keeps the purchases in these states, numbered as in AddonPurchaseStatus.
      periodStart: filters by the start of the time for which the add-on is in force, in Unix seconds.
      periodEnd: filters by the end of the time for which the add-on is in force, in Unix seconds.
  SubscriptionNewOnetimeAddonPreviewRequest:
    fields: *addonPurchase
  SubscriptionRenewPreviewRequest:
    fields:
      productId: *byUser
      userId: *orUser
      discount: is a discount for this subscription alone, instead of a code.
      taxPercentage: *overrideTax
      renewMode: says when the new period starts. With next_period, the default, it starts where the paid period ends, and with reset_now it starts now. Servers that lack this field always start it now.
  SubscriptionCancelAtPeriodEndRequest:
    fields: &selectsSubscription
      productId: *byUser
      userId: *orUser
  SubscriptionCancelLastCancelAtPeriodEndRequest:
    fields: *selectsSubscription
  SubscriptionPreviewSubscriptionNextInvoiceRequest:
    fields: *selectsSubscription
  SubscriptionApplySubscriptionNextInvoiceRequest:
    fields:
      <<: *selectsSubscription
      discountCode: should be left empty. A recurring code here stops the subscription's billing for good; see [Client.SubscriptionApplySubscriptionNextInvoice]. It or ApplyPromoCreditAmount is required.
      applyPromoCreditAmount: is the most promo credits to spend on the renewal.
  SubscriptionUserPendingCryptoSubscriptionDetailRequest:
    fields:
      productId: *usersProduct
  SubscriptionDetailRequest: {}
  SubscriptionPendingUpdateDetailRequest:
    fields:
      subscriptionPendingUpdateId: is the PendingUpdateID of the change.
  SubscriptionActiveTemporarilyRequest:
    fields:
      expireTime: is the deadline for paying, in Unix seconds. It must fall within the first period, and is kept in the subscription's CurrentPeriodPaid.
  SubscriptionAddNewTrialStartRequest:
    fields:
      appendTrialEndHour: is how many hours past OriginalPeriodEnd the period is to last. It must be above 0.
  SubscriptionChangeCurrencyRequest:
    fields:
      currency: is the ISO 4217 code of the currency to move to.
  SubscriptionChangeDueDayRequest:
    fields:
      dueDay: is a moment in Unix seconds, not a day of the month.
  SubscriptionChangeGatewayRequest:
    fields:
      paymentMethodId: is one of the user's stored payment methods, from PaymentMethodList.
  SubscriptionMetadataUpdateRequest:
    doc: must not be sent to the January 2026 build, where it destroys the subscription's status. Both fields are required.
    fields:
      metadata: is meant to be merged into the subscription's own values by key. The January 2026 build writes it into the status instead.
  SubscriptionNewAdminNoteRequest:
    fields:
      note: is the text, which only your team sees.
  SubscriptionPaymentNewRequest:
    fields:
      externalPaymentId: is your own id for the payment. The server refuses a repeat; without an id it makes another.
      email: finds or creates the user together with ExternalUserID, if UserID is 0.
      planId: is a plan whose price is charged once, instead of TotalAmount.
      totalAmount: is the amount to charge, in minor units.
      countryCode: is the buyer's country as an ISO 3166 code. It also becomes the user's country.
      gasPayer: is merchant or user, whichever bears the network fee of a crypto payment.
      items: break the total down. Their amounts must add up to it.
      name: is the title of the invoice.
      redirectUrl: is where the customer is sent after paying.
  SubscriptionActiveSubscriptionImportRequest:
    doc: describes a running subscription. It needs ExternalSubscriptionID, a user, a plan, Gateway, the period, BillingCycleAnchor and CreateTime. Its times are text, as "2006-01-02 15:04:05" in UTC.
    fields:
      externalSubscriptionId: is its id in the other system, by which a repeat finds it.
      email: finds or creates the user, together with ExternalUserID.
      planId: is the plan, instead of ExternalPlanID. It cannot be a draft.
      gateway: names the provider of a gateway that is set up, such as stripe or wire_transfer.
      quantity: is the number of units, 1 by default.
      currentPeriodStart: is when the paid period began, which must be past.
      currentPeriodEnd: is when the paid period ends, which must be to come.
      billingCycleAnchor: is the moment from which periods are counted, no later than CurrentPeriodStart.
      createTime: is when the subscription began, no later than CurrentPeriodStart.
      firstPaidTime: is when it was first paid, by default now.
      expectedTotalAmount: makes the call fail unless price times quantity, with tax, is this, in minor units. 0 checks nothing.
      taxPercentage: is the tax rate, in basis points. It is ignored if a VAT gateway supplies rates.
      features: is JSON text of your own, which comes back as the subscription's Features.
      discount: is a discount for this subscription alone.
      StripeUserId: is Stripe's id for the customer. Stripe cannot charge renewals without it and StripePaymentMethod.
      StripePaymentMethod: is Stripe's id for the customer's stored card or account.
      paypalVaultId: lets PayPal charge renewals, if the customer's method is in its vault.
      paypalAgreementToken: lets PayPal charge renewals, if the customer has a billing agreement.
      importProrationBase: lets a later upgrade credit what was paid elsewhere.
  SubscriptionHistorySubscriptionImportRequest:
    doc: describes a past period. It needs ExternalSubscriptionID, a user, a plan, Gateway, the period and TotalAmount.
    fields:
      externalSubscriptionId: is its id in the other system. Give each period its own, or the later import overwrites the earlier.
      email: finds or creates the user, together with ExternalUserID.
      planId: is the plan, instead of ExternalPlanID. It cannot be a draft.
      gateway: names the provider of a gateway that is set up, such as stripe or wire_transfer.
      quantity: is the number of units, 1 by default.
      currentPeriodStart: is when the period began, as "2006-01-02 15:04:05" in UTC.
      currentPeriodEnd: is when the period ended, as "2006-01-02 15:04:05" in UTC. It must be past.
      totalAmount: is what was paid, in minor units of the plan's currency. It must be above 0.
      taxPercentage: is the tax rate, in basis points. The user's own is taken if a VAT gateway supplies rates.
      metadata: is meant for your own values. The January 2026 build does not store it.
  SubscriptionConfigUpdateRequest:
    fields: &billingRules
      downgradeEffectImmediately: applies a downgrade at once instead of at the renewal. It is off by default.
      downgradeNonImmediatelyEffectBeforePeriodEnd: is how many seconds before the period's end a deferred downgrade may apply, 1800 by default.
      upgradeProration: charges an upgrade only for the rest of the period, which is the default. Without it, an upgrade starts a new period at the full price.
      incompleteExpireTime: is how many seconds an overdue subscription stays in force, 86400 by default.
      tryAutomaticPaymentBeforePeriodEnd: is how many seconds before the period's end the renewal is first charged. It is 7200 by default, and at least 300.
      invoiceEmail: has invoices emailed to users unasked, which is the default.
      showZeroInvoice: keeps invoices with a total of 0 in lists, which is the default.
      gatewayVATRule: replaces the VAT rules; an empty list is ignored. The first rule that matches applies, and a sale that matches none has no tax.
      autoChargeMaxRetryCount: is the largest number of attempts to charge an invoice, including the first. 0 is no limit.
      autoChargeRetryInterval: is the wait after a failed charge, in seconds.
      discountNewUserIgnoreFreeZeroInvoice: unknown
      upgradeResetBillingCycle: has an upgrade to a plan of the same interval start a new period, charged in full less the unused part of the old one. It is on by default.
  SubscriptionConfig:
    doc: is your account's billing rules.
    fields:
      <<: *billingRules
      gatewayVATRule: is the list of MerchantVATRule, as JSON text.
      invoicePdfGenerate: says whether invoices get a PDF. Self-hosted servers always answer false, and make one all the same.
      fiatExchangeApiKey: is a key for exchange rates. Self-hosted servers leave it empty.
      autoChargeMaxRetryCount: is the largest number of attempts to charge an invoice, including the first. 0 is no limit.
      autoChargeRetryInterval: is the wait after a failed charge, in seconds.
      discountNewUserIgnoreFreeZeroInvoice: unknown
      upgradeResetBillingCycle: has an upgrade to a plan of the same interval start a new period, charged in full less the unused part of the old one. It is on by default.
  MerchantVATRule:
    doc: sets the VAT for some gateways and countries. It counts only if a VAT gateway supplies rates.
    fields:
      gatewayNames: is text that holds the providers' names, such as "stripe,paypal", or "*" for all.
      validCountryCodes: is text that holds the ISO 3166 codes, such as "DE,PT", or "*" for all.
      taxPercentage: is the rate, in basis points. With 0 it is the country's standard rate.
      ignoreVatNumber: charges the tax even to a buyer with a valid VAT number.
  SubscriptionNewOnetimeAddonPreviewResult:
    fields:
      invoice: is the invoice as it would be. It is not stored.
  SubscriptionRenewPreviewResult:
    fields:
      invoice: is the invoice as it would be.
  SubscriptionPaymentNewResult:
    fields:
      status: is always 10, PaymentCreated, whatever has happened. Get the payment for its state.
  CreateSubmitDenyRule:
    doc: refuses sign-ups by their email address.
    fields:
      emails: are patterns, such as *@example.com, of which an address has to match one.
      enabled: turns the rule off if it is false. Nil is on.
      id: names the rule in the server's log.
      planIds: are the plans that it guards. With none, it guards all.
  SubscriptionCreateSubmitDenyRulesUpdateRequest:
    fields:
      rules: are the rules to keep.
  ImportProrationBase:
    doc: is what an imported subscription last paid elsewhere.
    fields:
      lastPaidAmount: is what the customer last paid elsewhere, in minor units and above 0. An upgrade credits its unused part.
      startTime: is when the period that was paid for began, in Unix seconds. It must be before the current period ends.
  SubscriptionImportProrationBaseSetupRequest:
    fields:
      lastPaidAmount: is what the customer last paid elsewhere, in minor units and above 0. An upgrade credits its unused part.
      startTime: is when the period that was paid for began, in Unix seconds. It must be before the current period ends.
      skipImportCheck: also allows a subscription that was not imported, or that has renewed since.
  SubscriptionSummaryListRequest:
    fields:
      count: is the size of a page.
      includeMetadata: also gets each subscription's Metadata.
      sortField: names the column to sort by.
      sortType: is the direction.
      status: {enum: SubscriptionStatus, doc: keeps the subscriptions in these states.}
      subscriptionId: keeps the subscription of this id.
      userId: keeps the subscriptions of this user.
  SubscriptionNextInvoiceApply:
    doc: is what is set aside for a subscription's next invoice.
    fields:
      applyPromoCreditAmount: is how many promo credits it will spend.
  SubscriptionRegenerateBillingCycleInvoicePreviewRequest:
    fields:
      invoiceId: is the invoice to replace. If it is empty, that is the subscription's latest.
  SubscriptionRegenerateBillingCycleInvoiceRequest:
    fields:
      invoiceId: is the invoice to replace. If it is empty, that is the subscription's latest.
      reason: is a note on why, for the audit log.
