endpoints:
  /merchant/gateway/archive:
    does: retires a gateway. It refuses wire transfer. The January 2026 build also refuses a provider's only gateway, and makes another the default if this one was.
  /merchant/gateway/detail:
    does: gets a gateway by its id, or a provider's default gateway by name.
    read: true
  /merchant/gateway/edit:
    does: changes a gateway. New keys are first tried with the provider, and its webhooks are set up again. A nil field keeps what is there, except for CurrencyExchange.
  /merchant/gateway/edit_country_config:
    does: replaces the list of countries in which a gateway is turned off. A repeat is harmless.
  /merchant/gateway/edit_sort:
    does: sets the order in which gateways are shown, and returns what [Client.GatewaySetupList] would. On v1.8.0 that list has the highest Sort first. A repeat is harmless.
  /merchant/gateway/list:
    does: lists the gateways that can take payments, with no pages. With an API key, the January 2026 build leaves out their Bank.
    read: true
  /merchant/gateway/restore:
    does: brings back an archived gateway. It refuses wire transfer. A repeat is harmless.
  /merchant/gateway/set_default:
    does: makes a gateway the default among those of its provider, even an archived one. It refuses wire transfer. A repeat is harmless.
  /merchant/gateway/setup:
    does: connects a payment provider, after trying the keys with it. For bank transfers use [Client.GatewayWireTransferSetup]. A repeat fails on v1.8.0. The January 2026 build tries to add a second gateway for the provider, which the published database schema refuses.
  /merchant/gateway/setup_exchange_rate_api:
    does: stores the key with which the server fetches exchange rates, after trying it. A repeat replaces it.
  /merchant/gateway/setup_list:
    does: lists the providers that the server knows, set up or not. A provider that is not set up has GatewayID 0. v1.8.0 lists the highest Sort first.
    read: true
  /merchant/gateway/setup_webhook:
    does: has the server set up its webhook with a gateway's provider, and returns that webhook's address.
  /merchant/gateway/wire_transfer_edit:
    does: replaces the bank account, currency and minimum of the wire-transfer gateway. A repeat is harmless.
  /merchant/gateway/wire_transfer_setup:
    does: sets up payment by bank transfer, in one currency. An account has one such gateway, so a repeat fails.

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
      countryConfig: turns it off in the countries whose ISO 3166 code maps to false.
      currency: is the currency that a wire-transfer gateway takes.
      minimumAmount: is the smallest amount that it accepts, in minor units.
      currencyExchange: are the conversions that it applies.
      currencyExchangeEnabled: says whether it can convert currencies.
      gatewayPaymentTypes: are its payment types that are turned on.
      setupGatewayPaymentTypes: are all the payment types that it offers.
      defaultGatewayPaymentType: is the payment type that it uses unless a request names another.
      gatewayIcons: are the URLs of its icons.
      gatewayLogo: is the URL of its logo.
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
      sort: places it in lists; see [GatewaySort].
      gatewayId: is the id by which requests pick this gateway.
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
      issueLogo: is the URL of the seller's logo.
      issueRegNumber: is the seller's registration number.
      issueVatNumber: is the seller's VAT number.
  GatewayExchangeRate: {doc: is a conversion that a gateway applies.}
  GatewayPaymentType:
    doc: is one of the payment types that a gateway offers.
    fields:
      category: is its kind, in the provider's words.
      supportCurrencies: are the currencies that it takes.
  GatewayArchiveRequest: {}
  GatewayRestoreRequest: {}
  GatewaySetDefaultRequest: {}
  GatewayDetailRequest:
    fields:
      gatewayName: names a provider, such as stripe, if GatewayID is nil.
  GatewayListRequest:
    fields:
      archive: lists the archived gateways instead of the others.
  GatewaySetupRequest:
    fields:
      gatewayName: names a provider from GatewaySetupList, such as stripe or paypal.
      gatewayKey: &publicKey is the provider's public key. GatewaySetupList tells what the provider calls it.
      gatewaySecret: &secretKey is the provider's secret key. Do not log it.
      subGateway: &service picks one of the provider's services, if it has a SubGatewayName.
      gatewayPaymentTypes: &ways are the provider's ways to pay to turn on, from SetupGatewayPaymentTypes.
      displayName: &shownAs is the name that customers see.
      gatewayIcons: &icons are the addresses of the icons that customers see.
      sort: &place places it in lists. [Client.GatewayList] has the lowest first, but on v1.8.0 [Client.GatewaySetupList] and [Client.GatewayEditSort] have the highest first.
      companyIssuer: is the seller that its invoices name, instead of your company.
      currencyExchange: makes it charge in another currency than the invoice's. A rate of 0 follows the market.
  GatewayEditRequest:
    fields:
      gatewayKey: *publicKey
      gatewaySecret: *secretKey
      subGateway: *service
      gatewayPaymentTypes: *ways
      displayName: *shownAs
      gatewayLogo: *icons
      sort: *place
      companyIssuer: replaces the seller that its invoices name. Give all of its fields, since the January 2026 build blanks the company's name and VAT number if only an address is given.
      currencyExchange: replaces the conversions that it applies. Leaving it out clears them.
      metadata: is merged into your own values by key.
  GatewayEditCountryConfigRequest:
    fields:
      countryConfig: maps ISO 3166 codes to false to refuse subscriptions from there. Countries that it lacks are allowed.
  GatewayEditSortRequest:
    fields:
      gatewaySorts: are the places to set. Gateways that it lacks keep theirs.
  GatewaySort:
    doc: places one gateway in lists.
    fields:
      gatewayName: names a provider that is not set up, if GatewayID is 0.
      sort: *place
  GatewaySetupExchangeRateAPIRequest:
    fields:
      exchangeRateApiKey: is a key of exchangerate-api.com. An empty one changes nothing.
  GatewaySetupWebhookRequest:
    fields:
      webhookSecret: verifies the provider's webhooks. It is stored only for a provider with a GatewayWebhookIntegrationLink.
  GatewayWireTransferSetupRequest:
    fields: &wireTransfer
      bank: is the account that customers pay into. It is required.
      currency: is the only currency that it takes, as an ISO 4217 code.
      minimumAmount: is the smallest invoice that it takes, in minor units.
      displayName: *shownAs
      gatewayIcons: *icons
      sort: *place
  GatewayWireTransferEditRequest:
    fields: *wireTransfer
  GatewaySetupExchangeRateAPIResult:
    fields:
      data: is the key that was sent, masked with stars.
