endpoints:
  /merchant/credit/config_list:
    does: lists the kinds of credit that are set up, one for each type and currency. It has no pages.
    read: true
  /merchant/credit/credit_account_list:
    does: lists users' credit accounts, main and promo, the newest first.
    read: true
  /merchant/credit/credit_transaction_list:
    does: lists the changes to balances of one type of account, the newest first.
    read: true
  /merchant/credit/detail:
    does: gets a credit account with its transactions. An unknown id gives an empty result, not an error.
    read: true
  /merchant/credit/edit_config:
    does: changes the rules of one type of credit in one currency. A nil field keeps what is there. A repeat is harmless.
  /merchant/credit/edit_credit_account:
    does: stops or allows adding to and spending from one user's credit account. A nil field keeps what is there. A repeat is harmless.
  /merchant/credit/edit_promo_config:
    does: changes the rules of promo credit in a currency, which must be set up. A nil field keeps what is there. A repeat is harmless.
  /merchant/credit/get_promo_config:
    does: gets the rules of promo credit in a currency. If there are none, the result is empty.
    read: true
  /merchant/credit/get_promo_config_statistics:
    does: adds up the credits ever added and taken in a currency. With no currency, both sums are 0.
    read: true
  /merchant/credit/new_config:
    does: sets up one type of credit in one currency, which must be done before any is granted or spent. A repeat fails.
  /merchant/credit/new_credit_recharge:
    does: starts a payment with which a user buys main credit. Self-hosted servers store its invoice with an empty id, so it works once and then gives code 50.
  /merchant/credit/promo_credit_decrement:
    does: takes promo credit from a user. It fails if they have too little. A repeat takes it again, unless the server heeds IdempotencyKey.
  /merchant/credit/promo_credit_increment:
    does: grants a user promo credit, in a currency that [Client.CreditNewConfig] has set up. A repeat grants it again, unless the server heeds IdempotencyKey.
  /merchant/credit/promo_credit_refund_from_invoice:
    does: gives a user promo credit back for a refunded invoice.

enums:
  CreditAccountType:
    doc: says whether the credit was bought by the user (main) or granted by you (promo).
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
      type: {enum: CreditAccountType, doc: says whether the credit was bought by the user (main) or granted by you (promo).}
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
      name: labels the transaction in the account's history.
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
  CreditConfigListRequest:
    fields:
      currency: keeps the items in this currency.
      types: keeps main credit (1) or promo credit (2).
  CreditDetailRequest:
    fields:
      id: &accountId is the ID of a CreditAccount, not of its user.
  CreditEditCreditAccountRequest:
    fields:
      id: *accountId
      payoutEnable: is 1 to let the user spend the credit, and 0 to stop them.
      rechargeEnable: is 1 to let credit be added, and 0 to stop that. With 0 you cannot take promo credit away either.
  CreditConfig:
    doc: is the rules of one type of credit in one currency.
    fields: &creditRules
      discountCodeExclusive: is 1 if an invoice cannot have both this credit and a discount code.
      recurring: is 1 if renewals spend the credit unasked.
      previewDefaultUsed: is 1 if the credit is spent when a request leaves ApplyPromoCredit nil.
      payoutEnable: is 1 if the credit can be spent.
      rechargeEnable: is 1 if the credit can be bought.
      logo: is a picture for the credit, which the server only stores.
      logoUrl: is the address of a picture for the credit.
      type: is 1 for main credit, which users buy, and 2 for promo credit, which you grant.
  CreditConfigStatistics:
    doc: is the sums of all changes to credit in one currency.
  CreditNewConfigRequest:
    doc: sets up a kind of credit. Type, Currency, ExchangeRate, RechargeEnable, PayoutEnable and PreviewDefaultUsed are required.
    fields:
      <<: *creditRules
      exchangeRate: is the worth of one credit, in hundredths of a major unit of the currency. It must be above 0. Main credit always gets 100.
  CreditEditConfigRequest:
    fields:
      <<: *creditRules
      currency: selects the rules to change, together with Type.
      exchangeRate: is the worth of one credit, in hundredths of a major unit of the currency. Only that of promo credit can change.
      metaData: is merged into your own values by key.
  CreditEditPromoConfigRequest:
    fields:
      currency: selects the rules to change.
      exchangeRate: is ignored by self-hosted servers. CreditEditConfig changes the rate.
      metaData: is merged into your own values by key.
      discountCodeExclusive: is 1 if an invoice cannot have both this credit and a discount code.
      recurring: is 1 if renewals spend the credit unasked.
      previewDefaultUsed: is 1 if the credit is spent when a request leaves ApplyPromoCredit nil.
      payoutEnable: is 1 if the credit can be spent.
      rechargeEnable: is 1 if the credit can be bought.
      logo: is a picture for the credit, which the server only stores.
      logoUrl: is the address of a picture for the credit.
  CreditGetPromoConfigRequest: {}
  CreditGetPromoConfigStatisticsRequest: {}
  CreditNewCreditRechargeRequest:
    fields:
      creditAccountId: is ignored by self-hosted servers, which need UserID and Currency instead.
      rechargeAmount: is what the user pays, in minor units.
      name: is the title of the invoice, by default "Credit Recharge".
  CreditPromoCreditRefundFromInvoiceRequest: {}
