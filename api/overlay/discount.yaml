endpoints:
  /merchant/discount/activate:
    does: lets customers use a code, and locks its amounts and types. A repeat is harmless.
  /merchant/discount/batch/children/detail:
    does: gets one code of a batch, and who has used it.
    read: true
  /merchant/discount/batch/children/generate:
    does: makes codes from an active batch template, each its prefix and a random part. A repeat makes more, up to the template's Quantity.
  /merchant/discount/batch/children/list:
    does: lists the codes that were made from a batch template.
    read: true
  /merchant/discount/batch/template/detail:
    does: gets a batch template, with how many codes it has made and how many are used.
    read: true
  /merchant/discount/batch/template/edit:
    does: changes the terms of a batch template, but never its prefix.
  /merchant/discount/batch/template/list:
    does: lists batch templates, with sums of their codes and uses.
    read: true
  /merchant/discount/batch/template/new:
    does: defines terms that many generated codes will share. Once it is active, [Client.DiscountBatchChildrenGenerate] makes them.
  /merchant/discount/batch/template/quantity_increment:
    does: lets an active batch template have more codes, up to 10,000 in all.
  /merchant/discount/deactivate:
    does: stops new uses of an active code. Subscriptions that have it as a recurring discount keep it. A repeat is harmless.
  /merchant/discount/decrease_quantity:
    does: allows fewer uses of a code. Lowering Quantity to 0 lifts the limit altogether; to stop a code, deactivate it. A repeat subtracts again.
  /merchant/discount/delete:
    does: archives a code, which also ends it as a recurring discount on subscriptions. Its text stays taken.
  /merchant/discount/detail:
    does: gets a discount code by its id, with how many uses it has had and has left.
    read: true
  /merchant/discount/edit:
    does: changes a code, but never its text. While it is DiscountEditable, the amounts, Currency, CycleLimit, PlanIDs and Metadata are reset if left out. Later the amounts, types and Quantity are ignored, what is left out is kept, and both times or PlanIDs must be sent.
  /merchant/discount/list:
    does: lists discount codes, the newest first and deleted ones last. Inline discounts are left out.
    read: true
  /merchant/discount/new:
    does: makes a discount code, which works after [Client.DiscountActivate]. A repeat fails, as the text is taken, in any case and even by a deleted code.
  /merchant/discount/plan_apply_preview:
    does: tells whether a code is good for a main plan, and what it takes off. A code that is not gives Valid false, not an error. Self-hosted servers do not check UserLimit here.
    read: true
  /merchant/discount/quantity_increment:
    does: allows more uses of a code. On a code with no limit, it sets one of Amount uses. A repeat adds again.
  /merchant/discount/user_discount_list:
    does: lists the uses of a code, the newest first. An unknown code has none.
    read: true

enums:
  DiscountStatus:
    doc: is the state of a discount code.
    values: {DiscountEditable: [1], DiscountActive: [2], DiscountDeactivated: [3], DiscountExpired: [4], DiscountArchived: [10, is deleted.]}
  DiscountType:
    doc: says how a discount is worked out.
    values: {DiscountPercentage: [1, "takes off the share in the field DiscountPercentage, where 25 means 0.25%."], DiscountFixed: [2]}
  DiscountBillingType:
    doc: says whether a discount also applies to renewals.
    values: {DiscountOnetime: [1], DiscountRecurring: [2]}
  PlanApplyType:
    doc: says which plans a discount is good for.
    values:
      ApplyToAllPlans: [0, acts as ApplyToListedPlans if PlanIDs is not empty.]
      ApplyToListedPlans: [1]
      ApplyToUnlistedPlans: [2]
      ApplyToGroup: [3, "applies to the plans that match PlanApplyGroup, except those in PlanIDs. v1.8.0 does not know this value, and applies the discount to every plan."]
      ApplyToOutsideGroup: [4, "applies to the plans that ApplyToGroup would exclude. v1.8.0 does not know this value, and applies the discount to every plan."]
  UserScope:
    doc: says who can use a discount.
    values:
      ScopeAllUsers: [0]
      ScopeNewUsers: [1, admits users who have never paid a subscription's invoice.]
      ScopeRenewals: [2, "admits users who have paid a subscription's invoice, whatever they buy now."]

types:
  Discount:
    alias: Discount
    doc: is a discount code.
    fields:
      <<: &discountTerms
        billingType: {enum: DiscountBillingType, doc: says whether it also applies to renewals.}
        currency: is the currency of DiscountAmount.
        planIds: are the plans that the discount includes or excludes, as PlanApplyType says.
        quantity: is how many times it can be used in total. 0 is no limit.
      status: &discountStatus {enum: DiscountStatus, doc: is the state of the code.}
      userIds: are the users whom the code is meant for.
  DiscountDetail:
    alias: DiscountDetail
    doc: is a discount code with how much it has been used.
    fields:
      <<: *discountTerms
      status: *discountStatus
      liveQuantity: is how many uses are left.
      quantityUsed: is how many uses there have been.
      plans: are the plans in PlanIDs. Ignore it if PlanIDs is empty, because a v1.8.0 server then fills it with unrelated plans.
      userIds: are the users whom the code is meant for.
  DiscountUse:
    alias: DiscountUse
    doc: is one use of a discount code.
    fields:
      applyAmount: is the amount taken off, in minor units.
      recurring: {enum: Flag, doc: says whether it was applied to a renewal.}
      status: is 1 if the use counts, and 2 if it was rolled back.
      invoiceStatus: {enum: InvoiceStatus, doc: is the state of the invoice that it was used on.}
  PlanSelector:
    doc: selects plans by currency, type and interval.
    fields:
      currency: are the currencies that match.
      type: {enum: PlanType, doc: are the plan types that match.}
      groupPlanIntervalSelector: {name: Intervals, doc: are the billing periods that match.}
  IntervalSelector: {doc: is a billing period to match.}
  DiscountNewRequest:
    alias: CreateDiscountRequest
    doc: describes a new discount code. Code, Name, BillingType, DiscountType, StartTime and EndTime are required, with either DiscountPercentage, or DiscountAmount and Currency.
    fields:
      <<: *discountTerms
      name: {pointer: false, doc: "is the name to show. Without one the server fails with code 68, so Discounts.Create uses Code as the name if it is empty."}
      userIds: are the users whom the code is meant for.
  DiscountEditRequest:
    alias: EditDiscountRequest
    doc: changes the discount code with ID. Whether a field that is left out is kept or reset depends on the code's status; see [Client.DiscountEdit].
    fields:
      <<: *discountTerms
      id: &codeId is the ID of the Discount, not the text that customers type.
      userIds: are the users whom the code is meant for.
  DiscountPlanApplyPreviewRequest:
    alias: PreviewDiscountRequest
    doc: asks whether a code is good for a plan. Code and one of the plan's ids are required.
    fields:
      email: is the user to check UserScope for. Without it they count as new.
      isUpgrade: says whether the purchase is an upgrade. Nil counts as true.
      isChangeToLongPlan: says whether the purchase is a move to a longer interval. Nil counts as true.
      isChangeToSameIntervalPlan: says whether the purchase keeps the interval. Nil counts as true.
      currency: is the currency to work out the amount in, by default the plan's.
      subscriptionId: names the user to check UserScope for, and takes precedence over Email.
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
      code: keeps the codes that contain this text, ignoring letter case. It is ignored if SearchKey is set.
      currency: keeps the items in this currency.
      status: {enum: DiscountStatus, doc: keeps the items in these states.}
      billingType: {enum: DiscountBillingType, doc: keeps the one-time or the recurring codes.}
      discountType: keeps the percentage or the fixed codes.
      searchKey: keeps the codes with this text in their code or name.
  DiscountUserDiscountListRequest:
    alias: ListDiscountUsesParams
    doc: filters and pages the uses of a discount code.
    fields:
      id: is the id of the discount code. It is required.
      email: keeps the uses by all users whose email address contains this. Self-hosted servers ignore it if UserIDs is set too.
      childCode: keeps the uses of a batch's codes that contain this, if ID is the batch's template.
      status: keeps the uses that count (1) or were rolled back (2).
  DiscountActivateRequest:
    fields:
      id: *codeId
  DiscountDeactivateRequest:
    fields:
      id: *codeId
  DiscountDeleteRequest:
    fields:
      id: *codeId
  DiscountDetailRequest:
    fields:
      id: *codeId
  DiscountQuantityIncrementRequest:
    fields:
      id: *codeId
      amount: is how many uses to add. It must be above 0.
  DiscountDecreaseQuantityRequest:
    fields:
      id: *codeId
      amount: is how many uses to take away, from 1 to the code's Quantity. Taking all leaves the code with no limit.
  DiscountBatchTemplateNewRequest:
    fields: &batchTerms
      billingType: is 1 for the first invoice only, and 2 for renewals too.
      discountType: is 1 for DiscountPercentage, and 2 for DiscountAmount.
      codePrefix: starts every code of the batch, and names the template. It has 1 to 20 characters, and must be unique.
      currency: is the currency of DiscountAmount.
      planApplyType: says how PlanIDs and PlanApplyGroup are read, numbered as in PlanApplyType.
      planIds: are the plans that the discount includes or excludes, as PlanApplyType says.
      quantity: is how many codes the batch is to have, at most 10,000.
      subscriptionLimit: is how often one subscription can use it. 0 is no limit.
      userScope: is 0 for all users, 1 for new ones and 2 for renewals.
  DiscountBatchTemplateEditRequest:
    fields:
      <<: *batchTerms
      id: &templateId is the id of the batch template.
      codePrefix: must be the prefix that the template has.
      quantity: is how many codes the batch is to have, at most 10,000. Once the template is active it can only grow.
  DiscountBatchTemplateDetailRequest:
    fields:
      id: *templateId
  DiscountBatchTemplateQuantityIncrementRequest:
    fields:
      id: *templateId
      amount: is how many codes to add to Quantity. It must be above 0.
  DiscountBatchTemplateListRequest:
    fields:
      count: &anySize is the size of a page.
      billingType: keeps the one-time (1) or the recurring (2) templates.
      discountType: keeps the percentage (1) or the fixed (2) templates.
      codePrefix: keeps the templates whose prefix matches.
      currency: keeps the items in this currency.
      searchKey: keeps the templates that match by prefix or name.
      sortField: is gmt_create or gmt_modify.
      sortType: is asc or desc.
      status: keeps the templates in these states, numbered as in DiscountStatus.
  DiscountBatchChildrenDetailRequest:
    fields:
      id: is the id of one code of a batch, not of its template.
  DiscountBatchChildrenListRequest:
    fields:
      count: *anySize
      code: keeps the codes that contain this.
      sortType: is asc or desc.
      templateId: is the batch whose codes are listed.
  DiscountBatchChildrenGenerateRequest:
    fields:
      templateId: selects the batch, instead of TemplateCode.
      templateCode: selects the batch by its prefix.
      quantity: is how many codes to make, by default all that the template still lacks.
      codeLength: is the length of each code with its prefix, at most 190. It must leave room for enough different codes.
      randomStyle: is numeric, lower or upper, for the random part. By default, or with auto, it follows the prefix.
      isAsync: makes the codes in the background. More than 1,000 need it.
  MerchantBatchDiscountCodeTemplate:
    doc: is the terms that the codes of a batch share.
    fields: &batchCode
      billingType: is 1 for the first invoice only, and 2 for renewals too.
      discountType: is 1 for DiscountPercentage, and 2 for DiscountAmount.
      codePrefix: starts every code of the batch.
      childCodeCount: is how many codes the batch has made.
      usedChildCodeCount: is how many of the batch's codes are used.
      planIds: are the plans that the discount includes or excludes, as PlanApplyType says.
      quantity: is, on a template, how many codes the batch is to have.
      status: is numbered as in DiscountStatus.
      type: is 1 for an inline discount, 2 for a batch's template and 3 for one of its codes.
  MerchantBatchDiscountCode:
    doc: is one code of a batch. Its invoice, payment, plan and subscription are those that it was used on.
    fields:
      <<: *batchCode
      isRedeemed: says whether a customer has used it.
      parentTemplateCode: is the prefix of its template.
      redeemedAt: is when it was used, in Unix seconds, or 0.
      redeemedByEmail: is the address of the user who used it.
  DiscountBatchChildrenGenerateResult:
    fields:
      existingCount: is how many codes the batch had before.
      generatedCount: is how many codes this call made. It is not set under IsAsync.
      successCount: is how many of them were stored. It is not set under IsAsync.
      failedCount: is how many could not be stored. It is not set under IsAsync.
      isAsync: says that the codes are still being made, in the background.
      totalTarget: is how many codes the batch is to have.
      templateCode: is the batch's prefix.
      templateId: unknown
  DiscountBatchTemplateListResult:
    fields:
      templates: are the templates of the page.
      activeTemplateCount: unknown
      totalChildCodeCount: is how many codes the templates have made.
      usedChildCodeCount: is how many of those are used.
      usageRate: is the used share, from 0 to 1.
