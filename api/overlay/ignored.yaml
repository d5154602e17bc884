# What the wrapper does with a request field that some servers lack, and would ignore without a word.
#
#   refuse    on such a server the call fails with errors.ErrUnsupported, before anything is written
#   harmless  the request is sent all the same, because the bill does not depend on the field
#   handled   hand-written code has its own rule for the field
#
# Every such field in an order must be listed here. A filter of a list is refused unless it is listed.
endpoints:
  /merchant/subscription/create_preview: &order {order: true}
  /merchant/subscription/create_submit: *order
  /merchant/subscription/new_onetime_addon_payment: *order
  /merchant/subscription/new_onetime_addon_preview: *order
  /merchant/subscription/renew: *order
  /merchant/subscription/renew_preview: *order
  /merchant/subscription/update_preview: *order
  /merchant/subscription/update_submit: *order

types:
  SubscriptionCreatePreviewRequest:
    fields: &signUp
      allowMultipleActiveSubscription: &harmless {ifIgnored: harmless} # the server refuses a second subscription by itself
      currency: &refuse {ifIgnored: refuse}
      freeInInitialPeriod: *refuse
      freeTimeEnd: *refuse
      subscriptionStartTime: &handled {ifIgnored: handled}
  SubscriptionCreateSubmitRequest:
    fields:
      <<: *signUp
      paymentUIMode: *harmless
      splitPayment: *refuse
  NewUser:
    fields:
      state: *harmless # v1.8.0 has no tax by state

  SubscriptionNewOnetimeAddonPreviewRequest:
    fields: &purchase
      bypassSubCheck: *harmless # the server refuses a user with no subscription by itself
      description: *harmless
      email: *handled # the wrapper looks the user up
      externalUserId: *handled
      name: *harmless
  SubscriptionNewOnetimeAddonPaymentRequest:
    fields:
      <<: *purchase
      applyPromoCredit: *refuse
      applyPromoCreditAmount: *refuse
      cancelUrl: *harmless
      currency: *refuse
      gatewayPaymentType: *harmless
      manualPayment: *handled
      paymentUIMode: *harmless

  SubscriptionRenewRequest:
    fields:
      countryCode: *refuse # it decides the tax
      paymentUIMode: *harmless
      renewMode: *handled

  SubscriptionUpdatePreviewRequest:
    fields:
      countryCode: *refuse
      currency: *handled # the wrapper compares it with the currency of a preview
      prorationDate: *handled
  SubscriptionUpdateSubmitRequest:
    fields:
      countryCode: *refuse
      currency: *handled
      paymentUIMode: *harmless

  PlanListRequest: {fields: {intervalCounts: *handled, intervalUnits: *handled}} # checked unless BillingIntervalMin overrides them
  SubscriptionListRequest: {fields: {externalUserId: *handled}} # the wrapper sends the user's id instead
  UserListRequest: {fields: {externalUserId: *handled}}
