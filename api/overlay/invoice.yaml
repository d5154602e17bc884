endpoints:
  /merchant/invoice/credit_note/list: {read: true}
  /merchant/invoice/reconvert_crypto_and_send_email: {doc: A v1.8.0 server does the work and then answers code 58.}

enums:
  InvoiceStatus:
    doc: is where an invoice stands in its life.
    values:
      InvoiceInit: [0]
      InvoicePending: [1, is a draft.]
      InvoiceProcessing: [2, is issued and waits for payment.]
      InvoicePaid: [3]
      InvoiceFailed: [4]
      InvoiceCancelled: [5]
      InvoiceReversed: [6]
  InvoiceType:
    doc: tells bills from credit notes.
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
        id: is a row number. Calls take InvoiceID.
        status: {enum: InvoiceStatus, doc: is where the invoice stands.}
        invoiceName: is its title, or what caused it, such as SubscriptionCreate.
        link: is the page that shows the invoice and takes its payment.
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
      gatewayInvoicePdf: is the address of the gateway's own PDF.
      gatewayUserId: is the gateway's id for the user.
      message: is a remark from the server on its state.
      originalPaymentInvoice: is the invoice that a credit note refunds.
      sendEmail: is the address that it is emailed to.
      sendPdf: is the address of its PDF.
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
  NewInvoiceLine: {doc: is one line of an invoice that you write.}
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
      finish: &finish issues the invoice instead of leaving it a draft.
  InvoiceEditRequest:
    alias: EditInvoiceRequest
    doc: rewrites a draft invoice. Name, Lines and TaxPercentage are replaced even when left out.
    fields:
      finish: *finish
  InvoiceFinishRequest:
    alias: FinishInvoiceRequest
    doc: issues a draft invoice.
    fields:
      daysUtilDue: {name: DaysUntilDue, doc: is how many days there are to pay.}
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
      type: {enum: InvoiceType, doc: keeps only bills or only credit notes.}
      reportTimeStart: keeps the invoices that fall in reports from this time on, in Unix seconds. A v1.8.0 server ignores it.
      reportTimeEnd: keeps the invoices that fall in reports up to this time, in Unix seconds. A v1.8.0 server ignores it.
      sortField: is gmt_create (the default), gmt_modify, invoice_id, period_end or total_amount.
