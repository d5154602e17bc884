enums:
  GatewayType:
    doc: is the kind of a payment gateway.
    values:
      GatewayCard: [1]
      GatewayCrypto: [2]
      GatewayWireTransfer: [3]
      GatewayPaypal: [4]
      GatewayCredit: [5]
      GatewayAlipayPlus: [6]
      GatewayHyperswitch: [7, is only on the hosted service.]
      GatewayExternal: [8, "is one that you run, and whose outcomes you report. Only the hosted service has it."]

types:
  Gateway:
    alias: Gateway
    doc: is a way to take payments that is set up in your account.
    fields:
      gatewayName: names the provider, such as stripe or wire_transfer.
      gatewayType: {enum: GatewayType, doc: is the kind of gateway.}
      displayName: is the name that customers see.
      IsSetupFinished: says whether it is ready for payments.
      archive: says whether it is retired.
      isDefault: says whether it is the default among gateways of its provider.
      autoChargeEnabled: says whether it can charge a stored payment method.
      bank: is the account that wire transfers go to.
      companyIssuer: is the seller that its invoices name.
      countryConfig: says by ISO 3166 code where it is offered.
      currency: is the currency that a wire-transfer gateway takes.
      minimumAmount: is the least that it takes, in minor units.
      currencyExchange: are the conversions that it applies.
      currencyExchangeEnabled: says whether it can convert currencies.
      gatewayPaymentTypes: are its ways to pay that are turned on.
      setupGatewayPaymentTypes: are all its ways to pay.
      defaultGatewayPaymentType: is the way to pay that it uses unless told otherwise.
      gatewayIcons: are the addresses of its icons.
      gatewayLogo: is the address of its logo.
      gatewayWebsiteLink: is the provider's web site.
      gatewayWebhookIntegrationLink: is the provider's page for setting up its webhooks.
      gatewayKey: is the provider's public key.
      gatewaySecret: is the provider's secret key. Do not log it.
      publicKeyName: is the provider's word for GatewayKey.
      privateSecretName: is the provider's word for GatewaySecret.
      subGateway: picks one of the provider's services.
      subGatewayName: is the provider's word for SubGateway.
      webhookEndpointUrl: is where the provider must send its webhooks.
      webhookSecret: verifies the provider's webhooks. Do not log it.
      sort: places it in lists, lowest first.
  GatewayBank:
    doc: is a bank account for wire transfers.
    fields:
      accountHolder: is the name on the account.
      accountNumber: is the number of the account.
      bankName: is the name of the bank.
      iban: is the account's IBAN.
      bic: is the bank's BIC.
      swiftCode: is the bank's SWIFT code.
      bsbCode: is the bank's code in Australia.
      ABARoutingNumber: is the bank's code in the US.
      CNAPS: is the bank's code in China.
      Remarks: is a note for the payer.
  GatewayCompanyIssuer:
    doc: is the seller named on a gateway's invoices.
    fields:
      issueCompanyName: is the seller's name.
      issueAddress: is the seller's address.
      issueLogo: is the address of the seller's logo.
      issueRegNumber: is the seller's registration number.
      issueVatNumber: is the seller's VAT number.
  GatewayExchangeRate: {doc: is a conversion that a gateway applies.}
  GatewayPaymentType:
    doc: is one of a gateway's ways to pay.
    fields:
      category: is its kind, in the provider's words.
      supportCurrencies: are the currencies that it takes.
