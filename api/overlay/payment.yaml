endpoints:
  /merchant/payment/cancel:
    does: stops a payment that is not paid, at its gateway too. One that is already over gives code 50, so a repeat fails.
  /merchant/payment/capture:
    does: asks the gateway to collect a payment that is authorized and not yet paid. A repeat fails.
  /merchant/payment/detail:
    does: gets a payment with its user, gateway and invoice.
    read: true
  /merchant/payment/expiring_card_user_list:
    does: lists the users whose cards at Stripe are about to run out.
    read: true
  /merchant/payment/external_gateway_payment/mark_failed:
    does: reports that your own gateway could not collect a payment.
  /merchant/payment/external_gateway_payment/mark_paid:
    does: reports that your own gateway has collected a payment. The server knows a repeat by ExternalTransactionID.
  /merchant/payment/external_gateway_payment/update_link:
    does: points a payment at your own gateway's checkout page. The server knows a repeat by ExternalTransactionID.
  /merchant/payment/external_gateway_refund/mark_failed:
    does: reports that your own gateway could not pay a refund. The server knows a repeat by ExternalRefundID.
  /merchant/payment/external_gateway_refund/mark_success:
    does: reports that your own gateway has paid a refund. The server knows a repeat by ExternalRefundID.
  /merchant/payment/item/list:
    does: lists the things that one-time payments were for, the newest first.
    read: true
  /merchant/payment/list:
    does: lists payments, those of subscriptions too, the newest first.
    read: true
  /merchant/payment/method_delete:
    does: has the gateway detach a stored payment method from a user. It does not check that the method is that user's. Removing the default leaves its id on the user, so the next renewal fails even if they have another; choose one with [Client.UserChangeGateway]. A repeat gives code 70. The wrapper's PaymentMethods.Delete sees to the owner and the default.
  /merchant/payment/method_get:
    does: asks the gateway for a stored payment method. It does not check that the method is that user's, and does not mark the default. An unknown one, or a failure there, gives an empty result. It can make the user a customer at Stripe, and is safe to repeat.
    read: true
  /merchant/payment/method_list:
    does: asks the gateway for a user's stored payment methods, and marks the default. While the gateway is down the list is empty, with no error. It can make the user a customer at Stripe, and is safe to repeat.
    read: true
  /merchant/payment/method_new:
    does: starts storing a payment method for a user at a gateway. Send the customer to the result's URL to enter it. It then becomes their default.
  /merchant/payment/new:
    does: starts a one-time payment with an invoice of its own, and gives the link where it is paid. It never charges a saved card, and the card that pays it becomes the user's default. It takes an API key, not a portal token. A repeat makes another, unless ExternalPaymentID is set.
  /merchant/payment/refund/cancel:
    does: asks the gateway to stop a refund that is not paid out. It succeeds even if the gateway leaves it running, so get the refund afterwards. One with no GatewayRefundID cannot be cancelled, and gives code 70.
  /merchant/payment/refund/detail:
    does: gets a refund with its payment and user. An unknown id gives code 68.
    read: true
  /merchant/payment/refund/list:
    does: lists refunds, the newest first, with no pages. Self-hosted servers insist on PaymentID and then ignore it, giving the refunds of all payments; the wrapper's Refunds.List mends that.
    read: true
  /merchant/payment/refund/new:
    does: gives back all or part of what is left of a paid payment through its gateway, and makes a credit note. A repeat of an ExternalRefundID fails. A refund that the gateway refuses gives an error but is kept, with no GatewayRefundID, and counts as made.
  /merchant/payment/timeline/list:
    does: lists payments and refunds together, the newest first.
    read: true

enums:
  PaymentStatus:
    doc: is the state of a payment.
    values:
      PaymentCreated: [10, is open. A payment stays in this state after its card is declined.]
      PaymentSucceeded: [20]
      PaymentFailed: [30, has ended without being paid. A declined card does not cause this state; see the payment's LastError.]
      PaymentCancelled: [40]
  AuthorizeStatus:
    doc: is the state of a payment's authorization.
    values: {AuthorizationWaiting: [0], AuthorizationGranted: [1], AuthorizationCaptureRequested: [2]}
  PaymentTimelineType:
    doc: says whether an entry is a payment or a refund.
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
      authorizeStatus: {enum: AuthorizeStatus, doc: "is the state of its authorization. It goes to AuthorizationWaiting when a saved card needs 3-D Secure, but the payment of an add-on and a one-time payment have that value from the start."}
      authorizeReason: says why the customer must act. After a decline it has the gateway's text, as LastError does.
      authorizeComment: is a remark on the authorization.
      automatic: {enum: Flag, doc: "says whether it was started without the customer, as a charge to a saved card is."}
      paymentAmount: is what has been collected, in minor units.
      balanceAmount: is the part covered by a balance, in minor units.
      billingReason: says what caused it, such as SubscriptionCreate.
      cancelTime: is when it was cancelled, in Unix seconds, or 0.
      lastError: is the gateway's reason for declining a card. It comes a few seconds after the decline, and stays once the payment has succeeded. It is empty if the card needs 3-D Secure, or the gateway itself failed.
      failureReason: says why the payment was ended. It is empty after a decline, which leaves the payment open; see LastError.
      refundAmount: is the sum of its refunds, in minor units. That includes any that the gateway refused.
      splitSequence: is its place among the parts of a split payment, from 1. It is 0 if not split.
  PaymentDetail:
    alias: PaymentDetail
    doc: is a payment with its user, gateway and invoice.
  PaymentItem:
    alias: PaymentItem
    doc: is one thing that a one-time payment paid for.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of its payment.}
  NewPaymentItem:
    doc: is one thing that a new payment is for. Amount and Description are required.
    fields:
      amount: is the item's total with tax, in minor units. It must be above 0.
  PaymentTimelineEntry:
    alias: PaymentTimelineEntry
    doc: is one movement of money, in or out.
    fields:
      status: {enum: PaymentTimelineStatus, doc: is the state of the movement.}
      timelineType: {enum: PaymentTimelineType, doc: says whether it is a payment or a refund.}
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
      planId: is a plan whose price is charged once, instead of TotalAmount. It starts no subscription.
      totalAmount: is the amount to charge, in minor units. Self-hosted servers refuse JPY and VND amounts that are not multiples of 100.
      items: break the total down. Their amounts must add up to it. The January 2026 build ignores them if PlanID is set.
      paymentType: is ignored by self-hosted servers. Use GatewayPaymentType.
      redirectUrl: is where the customer is sent after paying.
      sendInvoice: emails the invoice to the customer.
      quantity: multiplies the price of PlanID. If TotalAmount is set too, it must be the price of a single unit.
      email: finds or creates the user together with ExternalUserID, if UserID is 0. If ExternalUserID is new, the user who has this address is given that id.
      countryCode: is the buyer's country as an ISO 3166 code. It also becomes the user's country.
      name: is the title of the invoice.
  PaymentNewResult:
    alias: CreatedPayment
    doc: is a new payment and the way to pay it.
    fields:
      status: {enum: PaymentStatus, doc: "is always PaymentCreated, whatever has happened. Get the payment for its state."}
  PaymentCaptureRequest:
    alias: CapturePaymentRequest
    doc: collects an authorized payment. Both fields are required.
    fields:
      externalCaptureId: is your own id for the capture. Self-hosted servers require it, but do not store it.
  PaymentListRequest:
    alias: ListPaymentsParams
    doc: filters, sorts and pages a list of payments.
    fields:
      userId: &ofUser keeps the items of this user.
      email: &ofEmail keeps the items of the user with this email address. Self-hosted servers ignore it if UserID is set too.
      currency: &inCurrency keeps the items in this currency.
      gatewayId: &ofGateway keeps the items of this gateway.
      countryCode: keeps the payments that were made with this ISO 3166 code.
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
      searchKey: keeps the entries that match by the id of their subscription, invoice, payment or user.
      planTagFilter: keeps the items whose plan has these tags. Setting it sends the request by POST.
      discountCode: keeps the items that used this discount code.
      hasDiscountCode: keeps the items with a discount code, or if false those without.
  Refund:
    alias: Refund
    doc: is money given back from a payment.
    fields:
      status: {enum: RefundStatus, doc: is the state of the refund.}
      type: {enum: RefundType, doc: says how it is paid.}
      gatewayRefundId: is the gateway's id for the refund. If a card refund has none, either the gateway refused it or the gateway's answer was lost, and only the gateway can tell whether money went back.
      refundComment: is the reason given for it.
      refundCommentExplain: adds to RefundComment.
      refundTime: is when it succeeded, in Unix seconds, or 0.
      adminMemberId: is the id of the member of your team who made it, or 0.
  RefundDetail:
    alias: RefundDetail
    doc: is a refund with its payment and user.
  PaymentRefundNewRequest:
    alias: CreateRefundRequest
    doc: refunds a payment, wholly or in part. PaymentID, ExternalRefundID, RefundAmount and Currency are required.
    fields:
      externalRefundId: is your own id for the refund. The server refuses a repeat on the same payment.
      refundAmount: is the amount to give back, in minor units. Self-hosted servers refuse JPY and VND amounts that are not multiples of 100.
      currency: must be that of the payment.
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
      paymentId: is the payment whose refunds are wanted. Self-hosted servers do not filter by it; the wrapper's Refunds.List does.
  PaymentCancelRequest: {}
  PaymentDetailRequest: {}
  PaymentRefundCancelRequest: {}
  PaymentRefundDetailRequest: {}
  PaymentMethodDeleteRequest:
    fields: &anyUsersMethod
      paymentMethodId: is the gateway's id for a stored payment method. The server does not check that it is this user's, so never pass on an id that a customer sent.
  PaymentMethodGetRequest:
    fields: *anyUsersMethod
  PaymentMethodListRequest:
    fields:
      paymentId: asks for the ways to pay this payment instead. Only Changelly heeds it, and needs it.
  PaymentMethodNewRequest:
    alias: AddPaymentMethodRequest
    fields:
      redirectUrl: is where the customer is sent afterwards. With SubscriptionID, the server adds the parameter subId.
      subscriptionId: is the subscription that the method is meant for.
      type: is ignored by self-hosted servers.
  PaymentMethod:
    doc: is a card or an account that a gateway keeps for a user.
    fields:
      id: is the gateway's id for it, which calls take as PaymentMethodID.
      type: is its kind in the gateway's words, such as card.
      data: holds the gateway's details of it, such as a card's last digits.
      isDefault: says whether it is the user's default. Only PaymentMethodList fills it in.
  PaymentExternalGatewayPaymentMarkFailedRequest:
    fields: &signedPayment
      externalTransactionId: is your gateway's id for the transaction.
      gatewayId: is the external gateway whose key signs, by default the payment's.
      signature: proves that the call is your gateway's. Join PaymentID, ExternalTransactionID and Timestamp with "|", and give the HMAC-SHA256 under the gateway's key, in hex.
      timestamp: is when the call was signed, in Unix seconds. It guards against replays.
  PaymentExternalGatewayPaymentMarkPaidRequest:
    fields:
      <<: *signedPayment
      paidTime: is when the money came, in Unix seconds.
  PaymentExternalGatewayPaymentUpdateLinkRequest:
    fields:
      <<: *signedPayment
      sendInvoice: emails the invoice with the new link.
  PaymentExternalGatewayRefundMarkFailedRequest:
    fields: &signedRefund
      externalRefundId: is your gateway's id for the refund.
      gatewayId: is the external gateway whose key signs, by default the refund's.
      signature: proves that the call is your gateway's. Join RefundID, ExternalRefundID and Timestamp with "|", and give the HMAC-SHA256 under the gateway's key, in hex.
      timestamp: is when the call was signed, in Unix seconds. It guards against replays.
  PaymentExternalGatewayRefundMarkSuccessRequest:
    fields: *signedRefund
  PaymentExpiringCardUserListRequest:
    fields:
      count: is the size of a page.
      expireDateStart: is the first day of expiry, as 2006-01-02 in UTC. It cannot be in the past.
      expireDateEnd: is the last day of expiry, as 2006-01-02 in UTC.
      expireInDays: keeps the cards with exactly this many days left.
      gatewayId: picks one of your Stripe gateways. With 0 it covers them all.
