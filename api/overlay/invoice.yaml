endpoints:
  /merchant/invoice/cancel:
    does: voids an issued invoice that is not paid, and cancels its payment, or the refund of a credit note. A repeat is harmless.
  /merchant/invoice/clearPayment:
    does: detaches the payment from an issued invoice, so that the next attempt makes a new one. It does not cancel that payment. A repeat is harmless.
  /merchant/invoice/create_mark_refund:
    does: records a refund that you have paid outside UniBee, for an invoice paid by wire transfer, crypto or an external gateway. Self-hosted servers have [Client.InvoiceMarkRefund] instead.
  /merchant/invoice/credit_note/list:
    does: lists the invoices with a negative total, each with its refund, the newest first.
    read: true
  /merchant/invoice/delete:
    does: removes a draft. An invoice that was issued can only be cancelled.
  /merchant/invoice/detail:
    does: gets an invoice with its user, payment and up to 10 credit notes.
    read: true
  /merchant/invoice/edit:
    does: "rewrites a draft: Name, Lines and TaxPercentage are cleared if left out. Self-hosted servers also change its BizType to BizSubscription, and reply with the old totals, so get it again. A repeat is harmless."
  /merchant/invoice/edit_paid_invoice_billing_details:
    does: corrects the buyer's details on an invoice that is already paid.
  /merchant/invoice/external_gateway_invoice/mark_paid:
    does: reports that your own gateway has collected an invoice.
    deprecated: Use [Client.PaymentExternalGatewayPaymentMarkPaid].
  /merchant/invoice/external_gateway_invoice/mark_refunded:
    does: is only a placeholder.
    deprecated: To report a refund by your own gateway, use [Client.PaymentExternalGatewayRefundMarkSuccess].
  /merchant/invoice/external_gateway_invoice/update_payment_link:
    does: points an invoice at your own gateway's checkout page.
    deprecated: Use [Client.PaymentExternalGatewayPaymentUpdateLink].
  /merchant/invoice/finish:
    does: issues a draft, so that it can be paid, and emails it. v1.8.0 refuses with "invoice taxAmount mistake" unless the tax on the total, rounded, equals the sum of the lines' taxes, each rounded down. A repeat fails.
  /merchant/invoice/history_invoice_import:
    does: records an invoice or a credit note from another system. A repeat with the same InvoiceID overwrites it.
  /merchant/invoice/history_invoice_import/delete:
    does: removes an invoice that [Client.InvoiceHistoryInvoiceImport] made, with its payment or refund.
  /merchant/invoice/list:
    does: lists invoices and credit notes, the newest first. Those with a total of 0 are left out if your account's ShowZeroInvoice is off.
    read: true
  /merchant/invoice/mark_refund:
    does: records a refund that you pay outside UniBee, for an invoice paid by wire transfer or crypto. It does not count earlier refunds, so together they can pass the total. A repeat of a RefundNo fails.
  /merchant/invoice/mark_refund_success:
    does: records that the money of a credit note has been paid back, which settles it and its refund.
  /merchant/invoice/mark_wire_transfer_success:
    does: records that a bank transfer has paid an issued invoice of a wire-transfer gateway, in that gateway's currency. Its subscription follows shortly afterwards. A repeat fails.
  /merchant/invoice/new:
    does: makes a draft invoice outside any subscription, and with Finish issues it. It is paid at its link, and never charged to a saved card. A repeat makes another.
  /merchant/invoice/pdf_generate:
    does: emails an invoice with a fresh PDF in the background, if SendUserEmail is set. Otherwise self-hosted servers do nothing, as they draw the PDF when it is fetched. A repeat within 10 seconds fails.
  /merchant/invoice/pdf_update:
    does: changes what an invoice's PDF shows, by storing keys in its metadata, and can email it. A nil field keeps what is there.
  /merchant/invoice/reconvert_crypto_and_send_email:
    does: works out an invoice's crypto amount at today's rate and emails the invoice. Self-hosted servers do the work and then answer code 58. A repeat within 10 seconds fails.
  /merchant/invoice/refund:
    does: gives back money for a paid invoice through its gateway, and makes a credit note; the subscription goes on. With an API key it refuses crypto, and in production wire transfers. A repeat of a RefundNo fails. A refund that the gateway refuses gives an error but is kept, with no GatewayRefundID, and counts as made.
  /merchant/invoice/send_email:
    does: emails an invoice with its PDF, which needs an email gateway. For a draft or a total of 0 it sends nothing. A repeat within 10 seconds fails.
  /merchant/invoice/split_payments:
    does: gets the parts in which an invoice is being paid, with what is paid and what is left.
    read: true
  /merchant/invoice/summary_list:
    does: lists invoices with only their main fields. It gives HasMore in place of a total.
    read: true
  /merchant/invoice/sync_paid_invoice_billing_details:
    does: copies the user's present billing details onto an invoice that is already paid.
  /merchant/invoice/sync_user_snapshot:
    does: replaces an invoice's UserSnapshot with the user as they are now.

enums:
  InvoiceStatus:
    doc: is the state of an invoice.
    values:
      InvoiceInit: [0]
      InvoicePending: [1, is a draft.]
      InvoiceProcessing: [2, is issued and waits for payment.]
      InvoicePaid: [3]
      InvoiceFailed: [4]
      InvoiceCancelled: [5]
      InvoiceReversed: [6]
  InvoiceType:
    doc: says whether an invoice is a bill or a credit note.
    values: {InvoiceForPayment: [0], InvoiceForRefund: [1]}
  SendStatus:
    doc: says whether an invoice was emailed.
    values: {EmailUnsent: [0], EmailSent: [1], EmailNotNeeded: [2]}
  BizType:
    doc: is what an invoice or a payment is for.
    values: {BizOnetime: [1], BizInvoice: [2], BizSubscription: [3], BizCreditRecharge: [4]}

types:
  Invoice:
    alias: Invoice
    doc: is a bill, or a credit note if it has a RefundID.
    fields:
      <<: &invoiceFields
        id: is the server's internal row id. To name the invoice in a call, use InvoiceID.
        status: {enum: InvoiceStatus, doc: is the state of the invoice.}
        invoiceName: is its title, or what caused it, such as SubscriptionCreate.
        link: is the page that shows the invoice and takes its payment. Each time it is opened, the server cancels the open payment and makes a new one, so an earlier payment's link stops working. For a free trial that requires a card it answers HTTP 500.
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
      gatewayInvoicePdf: is the URL of the gateway's own PDF.
      gatewayUserId: is the gateway's id for the user.
      message: is a remark from the server on its state.
      originalPaymentInvoice: is the invoice that a credit note refunds.
      sendEmail: is the address that it is emailed to.
      sendPdf: is the URL of its PDF. Opening it needs no API key, so share it only with the customer.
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
      discountAmount: is the line's share of the discount, in minor units. The January 2026 build counts promo credit in it; v1.8.0 does not.
  NewInvoiceLine:
    doc: is one line of an invoice that you write.
    fields:
      planId: unknown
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
      finish: &finish {always: true, doc: "issues the invoice, with 3 days to pay, instead of leaving it a draft. If issuing fails, the draft stays; see InvoiceFinish."}
      gatewayId: is the gateway to pay through, by default the user's. It is required if the user has no default gateway.
      name: is the title of the invoice.
  InvoiceEditRequest:
    alias: EditInvoiceRequest
    doc: rewrites the draft invoice with InvoiceID. Name, Lines and TaxPercentage are replaced even when left out.
    fields:
      finish: *finish
      currency: is an ISO 4217 code, in upper case. Leaving it out keeps the present one.
      gatewayId: is the gateway to pay through. 0 keeps the present one.
      name: is the title of the invoice.
  InvoiceFinishRequest:
    alias: FinishInvoiceRequest
    doc: issues a draft invoice.
    fields:
      daysUtilDue: {name: DaysUntilDue, doc: "is how many days there are to pay, after which the invoice fails. 0 means 3."}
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
      refundAmount: is the amount to give back, with its tax, in minor units.
  InvoiceListRequest:
    alias: ListInvoicesParams
    doc: filters, sorts and pages a list of invoices.
    fields:
      userId: keeps the items of this user.
      currency: keeps the items in this currency.
      firstName: keeps the invoices of users whose given name contains this.
      lastName: keeps the invoices of users whose family name contains this.
      sendEmail: keeps the invoices emailed to an address that contains this.
      status: {enum: InvoiceStatus, doc: keeps the items in these states.}
      type: {enum: InvoiceType, doc: "is meant to keep only bills or only credit notes. Self-hosted servers treat every invoice as a credit note, so InvoiceForRefund lists all and InvoiceForPayment nothing. A real credit note has a negative total; the wrapper's Invoices.All goes by that."}
      reportTimeStart: is meant to keep the invoices made or changed from this time on, in Unix seconds. Self-hosted servers ignore it.
      reportTimeEnd: is meant to keep the invoices made or changed up to this time, in Unix seconds. Self-hosted servers ignore it.
      sortField: is gmt_create (the default), gmt_modify, invoice_id, period_end or total_amount.
      searchKey: keeps the invoices that match by title, product name or email address.
      planTagFilter: keeps the items whose plan has these tags. Setting it sends the request by POST.
      discountCode: keeps the items that used this discount code.
      hasDiscountCode: keeps the items with a discount code, or if false those without.
  InvoiceCancelRequest: {}
  InvoiceClearPaymentRequest: {}
  InvoiceDeleteRequest: {}
  InvoiceDetailRequest: {}
  InvoiceSendEmailRequest: {}
  InvoiceReconvertCryptoAndSendEmailRequest: {}
  InvoiceSplitPaymentsRequest: {}
  InvoiceSyncUserSnapshotRequest: {}
  InvoiceHistoryInvoiceImportDeleteRequest: {}
  InvoiceMarkRefundRequest:
    fields:
      refundAmount: is the amount given back, with its tax, in minor units.
      refundNo: is your own id for the refund, which an API key must give. The server refuses a repeat.
  InvoiceCreateMarkRefundRequest:
    fields:
      refundNo: is your own id for the refund, by which the server knows a repeat.
  InvoiceMarkRefundSuccessRequest:
    fields:
      invoiceId: is the number of the credit note, not of the invoice that it refunds.
  InvoiceCreditNoteListRequest:
    fields:
      currency: keeps the items in this currency.
      emails: keeps the credit notes of the users with these addresses, joined by commas or semicolons. There can be 1,000.
      searchKey: keeps the credit notes of all users whose email address contains this.
      planIds: keeps the credit notes with a line for one of these plans. The January 2026 build also matches longer ids that start the same.
      sortField: is gmt_create (the default), gmt_modify, invoice_id, period_end or total_amount.
      sortType: is asc, or desc by default. It is ignored without SortField.
      status: keeps the credit notes in these states, numbered as in InvoiceStatus.
      planTagFilter: keeps the items whose plan has these tags. Setting it sends the request by POST.
  InvoicePDFGenerateRequest:
    fields:
      sendUserEmail: emails the invoice, even if your account's InvoiceEmail is off.
  InvoicePDFUpdateRequest:
    fields:
      issueCompanyName: replaces your company's name as the seller.
      issueAddress: replaces your company's address as the seller's.
      issueRegNumber: replaces your company's registration number as the seller's.
      issueVatNumber: replaces your company's VAT number as the seller's.
      localizedCurrency: is a second currency to show amounts in, as an ISO 4217 code. It needs LocalizedExchangeRate.
      localizedExchangeRate: is how much of LocalizedCurrency one unit of the invoice's currency buys.
      localizedExchangeRateDescription: replaces the line that states the rate. Self-hosted servers garble a number there, so put text under this field's name in Metadata instead.
      metadata: is merged into the invoice's own values by key, after the other fields.
      showDetailItem: has no effect on self-hosted servers, which always show the lines.
      sendUserEmail: emails the invoice, even if your account's InvoiceEmail is off.
      template: names the email template to use, instead of the one for the invoice's state.
  InvoiceEditPaidInvoiceBillingDetailsRequest:
    fields:
      reason: &auditReason is kept in the operation log.
      sendEmail: is the address that the invoice goes to.
  InvoiceSyncPaidInvoiceBillingDetailsRequest:
    fields:
      reason: *auditReason
  InvoiceExternalGatewayInvoiceMarkRefundedRequest:
    fields: &signedInvoice
      externalTransactionId: is your gateway's id for the transaction.
      gatewayId: is the external gateway whose key signs, by default the invoice's.
      signature: proves that the call is your gateway's. Join InvoiceID, ExternalTransactionID and Timestamp with "|", and give the HMAC-SHA256 under the gateway's key, in hex.
      timestamp: is when the call was signed, in Unix seconds. An old one is refused.
  InvoiceExternalGatewayInvoiceMarkPaidRequest:
    fields:
      <<: *signedInvoice
      paidTime: is when the money came, in Unix seconds, by default now.
  InvoiceExternalGatewayInvoiceUpdatePaymentLinkRequest:
    fields:
      <<: *signedInvoice
      sendInvoice: emails the invoice with the new link.
  InvoiceHistoryInvoiceImportRequest:
    fields:
      invoiceId: is its number in the other system, which it keeps.
      email: names the user, instead of ExternalUserID.
      invoiceName: is its title.
      productName: is what it says was sold.
      invoiceStatus: is paid (the default), failed or cancelled.
      createTime: is when it was made, as "2006-01-02 15:04:05" in UTC.
      periodStart: is when the billed period starts, as "2006-01-02 15:04:05" in UTC.
      periodEnd: is when the billed period ends, as "2006-01-02 15:04:05" in UTC.
      totalAmount: is the total, in minor units. A negative one makes a credit note, which needs OriginalInvoiceID.
      originalInvoiceId: is the invoice that a credit note refunds.
      lines: break the total down. With none, the server makes one line of it.
      subscriptionId: ties it to one of the user's subscriptions.
      linkToLatestSubscription: ties it to the user's latest active subscription, and overrides SubscriptionID.
  InvoiceHistoryInvoiceImportLineItem:
    doc: is one line of an imported invoice. Amount is required.
    fields:
      amount: is the line's total with tax, in minor units.
      name: is by default the invoice's ProductName or InvoiceName.
      quantity: is the number of units, 1 by default.
  InvoiceSplitPaymentsResult:
    fields:
      payments: are the parts.
      paidAmount: is what the parts have collected, in minor units.
      remainingAmount: is what is still owed, in minor units.
  SplitPaymentInfo:
    doc: is one part of an invoice that is paid in parts.
    fields:
      gatewayName: names the provider, such as stripe.
      splitSequence: is its place among the parts, from 1.
      status: is numbered as in PaymentStatus.
      totalAmount: is the amount of this part, in minor units.
  CreditNoteDetail:
    doc: is a credit note with its refund. Its amounts are negative.
    fields:
      createFrom: says what made it, such as Admin.
      invoiceName: is its title, or what caused it.
      link: is the page that shows it.
      message: is a remark from the server on its state.
      originalPaymentInvoice: is the invoice that it refunds.
      status: is numbered as in InvoiceStatus.
      userSnapshot: is the user as they were when billed.
      adminMember: is the member of your team who made the refund, if any.
      refundSource: says where the refund was asked for.
  InvoiceSummaryListRequest:
    fields:
      count: is the size of a page, 100 at most. With 0 the server gives 20.
      includeMetadata: also gets each invoice's Metadata.
      invoiceId: keeps the invoice of this number.
      sortField: is gmt_create (the default) or id.
      sortType: is the direction, Descending by default.
      status: {enum: InvoiceStatus, doc: keeps the invoices in these states.}
      subscriptionId: keeps the invoices of this subscription.
      userId: keeps the invoices of this user.
