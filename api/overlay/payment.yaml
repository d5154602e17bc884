enums:
  PaymentStatus:
    doc: is the state of a payment.
    values: {PaymentCreated: [10], PaymentSucceeded: [20], PaymentFailed: [30], PaymentCancelled: [40]}
  AuthorizeStatus:
    doc: is how far the authorization of a payment has come.
    values: {AuthorizationWaiting: [0], AuthorizationGranted: [1], AuthorizationCaptureRequested: [2]}
  PaymentTimelineType:
    doc: tells money in from money out.
    values: {TimelinePayment: [0], TimelineRefund: [1]}
  PaymentTimelineStatus:
    doc: is the state of a movement of money.
    values: {TimelinePending: [0], TimelineSucceeded: [1], TimelineFailed: [2], TimelineCancelled: [3]}
  RefundStatus:
    doc: is the state of a refund.
    values: {RefundCreated: [10], RefundSucceeded: [20], RefundFailed: [30], RefundCancelled: [40], RefundReversed: [50]}
  RefundType:
    doc: says how a refund is paid.
    values:
      RefundByGateway: [1]
      RefundByHand: [2, is paid outside UniBee and then marked as done.]

types:
  Payment:
    alias: Payment
    doc: is one attempt to collect money through a gateway.
    fields:
      status: {enum: PaymentStatus, doc: is the state of the payment.}
      authorizeStatus: {enum: AuthorizeStatus, doc: is how far authorization has come.}
      authorizeReason: says why the customer must authorize it.
      authorizeComment: is a remark on the authorization.
      automatic: {enum: Flag, doc: says whether it was started without the customer.}
      paymentAmount: is what has been collected, in minor units.
      balanceAmount: is the part covered by a balance, in minor units.
      billingReason: says what caused it, such as SubscriptionCreate.
      cancelTime: is when it was cancelled, in Unix seconds, or 0.
      lastError: is the gateway's latest complaint.
      splitSequence: is its place among the parts of a split payment, from 1. It is 0 if not split.
  PaymentDetail:
    alias: PaymentDetail
    doc: is a payment with its user, gateway and invoice.
  PaymentItem:
    alias: PaymentItem
    doc: is one thing that a one-time payment paid for.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of its payment.}
  NewPaymentItem: {doc: is one thing that a new payment is for. Amount is required.}
  PaymentTimelineEntry:
    alias: PaymentTimelineEntry
    doc: is one movement of money, in or out.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of the movement.}
      timelineType: {enum: PaymentTimelineType, doc: tells a payment from a refund.}
      totalAmount: is the amount moved, in minor units.
      externalTransactionId: is the gateway's id for the transaction.
      fullRefund: {enum: Flag, doc: says whether the whole payment was refunded.}
  GatewayCurrencyExchange:
    doc: is a conversion applied to a payment or a refund.
    fields:
      exchange_amount: is the converted amount, in minor units.
  PaymentNewRequest:
    alias: CreatePaymentRequest
    doc: describes a one-time payment. It needs GatewayID, a user, and either PlanID or TotalAmount with Currency.
    fields:
      externalPaymentId: is your own id for the payment. The server refuses a repeat; without an id it charges again.
      planId: is a plan whose price and currency are charged.
      totalAmount: is the amount to charge, in minor units. A v1.8.0 server refuses JPY and VND amounts that are not multiples of 100.
      items: break the total down.
      paymentType: is ignored by a v1.8.0 server. Use GatewayPaymentType.
      redirectUrl: is where the customer is sent after paying.
      sendInvoice: emails the invoice to the customer.
  PaymentNewResult:
    alias: CreatedPayment
    doc: is a new payment and the way to pay it.
    fields:
      status: {enum: PaymentStatus, doc: "is always PaymentCreated, whatever has happened. Get the payment for its state."}
  PaymentCaptureRequest:
    alias: CapturePaymentRequest
    doc: collects an authorized payment. Both fields are required.
    fields:
      externalCaptureId: is your own id for the capture.
  PaymentListRequest:
    alias: ListPaymentsParams
    doc: filters, sorts and pages a list of payments.
    fields:
      userId: &ofUser keeps the items of this user.
      email: &ofEmail keeps the items of the user with this email address.
      currency: &inCurrency keeps the items in this currency.
      gatewayId: &ofGateway keeps the items of this gateway.
      countryCode: keeps the payments from this country.
      status: {enum: PaymentStatus, doc: &inState keeps the items in this state.}
      sortField: is user_id, create_time or status. By default the newest come first, in a stable order.
  PaymentItemListRequest:
    alias: ListPaymentItemsParams
    doc: filters and pages the things that one-time payments paid for.
    fields:
      userId: *ofUser
  PaymentTimelineListRequest:
    alias: ListPaymentTimelineParams
    doc: filters and pages the history of payments and refunds.
    fields:
      userId: *ofUser
      currency: *inCurrency
      status: {enum: PaymentTimelineStatus, doc: keeps the items in these states.}
      timelineTypes: {enum: PaymentTimelineType, doc: keeps only payments or only refunds.}
  Refund:
    alias: Refund
    doc: is money given back from a payment.
    fields:
      status: {enum: RefundStatus, doc: is the state of the refund.}
      type: {enum: RefundType, doc: says how it is paid.}
      gatewayRefundId: is the gateway's id for the refund.
      refundComment: is the reason given for it.
      refundCommentExplain: adds to RefundComment.
      refundTime: is when it succeeded, in Unix seconds, or 0.
  RefundDetail:
    alias: RefundDetail
    doc: is a refund with its payment and user.
  PaymentRefundNewRequest:
    alias: CreateRefundRequest
    doc: refunds a payment, wholly or in part. PaymentID, ExternalRefundID, RefundAmount and Currency are required.
    fields:
      externalRefundId: is your own id for the refund. The server refuses a repeat on the same payment.
      refundAmount: is the amount to give back, in minor units. A v1.8.0 server refuses JPY and VND amounts that are not multiples of 100.
  PaymentRefundNewResult:
    alias: CreatedRefund
    doc: names a new refund.
    fields:
      status: {enum: RefundStatus, doc: "is always RefundCreated, whatever has happened. Get the refund for its state."}
  PaymentRefundListRequest:
    alias: ListRefundsParams
    doc: filters the refunds of a payment. PaymentID is required.
    fields:
      userId: *ofUser
      email: *ofEmail
      currency: *inCurrency
      gatewayId: *ofGateway
      status: {enum: RefundStatus, doc: *inState}
