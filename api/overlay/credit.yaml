enums:
  CreditAccountType:
    doc: tells bought credit from granted credit.
    values: {CreditMain: [1], CreditPromo: [2]}
  CreditRechargeStatus:
    doc: is the state of a purchase of credit.
    values: {RechargeCreated: [10], RechargeSucceeded: [20], RechargeFailed: [30]}
  CreditTransactionType:
    doc: is why a credit balance changed.
    values:
      CreditRecharged: [1]
      CreditSpent: [2]
      CreditRefunded: [3, is spent credit that came back.]
      CreditWithdrawn: [4]
      CreditWithdrawalReturned: [5]
      CreditAdjusted: [6, is a change made by the merchant.]
      CreditRechargeRefunded: [7]

types:
  CreditAccount:
    alias: CreditAccount
    doc: is a user's credit in one currency.
    fields: &accountFields
      amount: is the balance, in credits.
      type: {enum: CreditAccountType, doc: tells bought credit from granted credit.}
  CreditAccountDetail:
    alias: CreditAccountDetail
    doc: is a credit account with its user.
    fields: *accountFields
  CreditTransaction: {doc: is one change of a credit balance.}
  CreditTransactionDetail:
    alias: CreditTransactionDetail
    doc: is one change of a credit balance, with its account and user.
    fields:
      adminMember: is the member of your team who made it, if any.
  CreditPayout:
    doc: is credit spent on an invoice.
    fields:
      creditAmount: is the number of credits.
  CreditRecharge:
    alias: CreditRecharge
    doc: is a purchase of credit.
    fields:
      rechargeId: is the id of the purchase.
      rechargeStatus: {enum: CreditRechargeStatus, doc: is the state of the purchase.}
      paymentAmount: is what has been collected, in minor units, as text.
      totalRefundAmount: is what has been refunded, in minor units.
  CreditPromoCreditIncrementRequest:
    alias: AddPromoCreditRequest
    doc: grants promo credit. UserID, Currency and Amount are required.
    fields: &promoFields
      amount: is the number of credits, above 0.
  CreditPromoCreditDecrementRequest:
    alias: DeductPromoCreditRequest
    doc: takes promo credit away. UserID, Currency and Amount are required.
    fields: *promoFields
  CreditAccountListRequest:
    alias: ListCreditAccountsParams
    doc: filters, sorts and pages a list of credit accounts.
    fields:
      userId: &ofUser keeps the items of this user.
      email: &likeEmail keeps the items of all users whose email address contains this.
      sortField: is gmt_create (the default), gmt_modify, id or amount.
  CreditTransactionListRequest:
    alias: ListCreditTransactionsParams
    doc: filters, sorts and pages a list of credit transactions. AccountType is required.
    fields:
      userId: *ofUser
      email: *likeEmail
      currency: keeps the items in this currency.
      transactionTypes: {enum: CreditTransactionType, doc: keeps the transactions of these types.}
      sortField: is gmt_create (the default), gmt_modify or id.
