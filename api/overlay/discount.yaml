endpoints:
  /merchant/discount/plan_apply_preview: {read: true}

enums:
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
    values:
      ApplyToAllPlans: [0, acts as ApplyToListedPlans if PlanIDs is not empty.]
      ApplyToListedPlans: [1]
      ApplyToUnlistedPlans: [2]
      ApplyToGroup: [3, "takes the plans that match PlanApplyGroup, less those in PlanIDs. v1.8.0 does not know it, and takes every plan."]
      ApplyToOutsideGroup: [4, "takes the plans that ApplyToGroup would refuse. v1.8.0 does not know it, and takes every plan."]
  UserScope:
    doc: says who can use a discount.
    values: {ScopeAllUsers: [0], ScopeNewUsers: [1], ScopeRenewals: [2]}

types:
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
      currency: keeps the items in this currency.
      status: {enum: DiscountStatus, doc: keeps the items in these states.}
      billingType: {enum: DiscountBillingType, doc: keeps the one-time or the recurring codes.}
      discountType: keeps the percentage or the fixed codes.
  DiscountUserDiscountListRequest:
    alias: ListDiscountUsesParams
    doc: filters and pages the uses of a discount code.
    fields:
      id: is the id of the discount code. It is required.
      email: keeps the items of all users whose email address contains this.
      childCode: keeps the uses of one code of a batch.
      status: keeps the uses that stand (1) or were rolled back (2).
