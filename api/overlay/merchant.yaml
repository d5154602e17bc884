endpoints:
  /merchant/amount_multi_currencies_exchange:
    does: converts an amount at your account's rates, into each currency that [Client.SetupMultiCurrencies] has set up for its own. With none, the list is empty.
    read: true
  /merchant/country_config_list:
    does: lists the names that [Client.EditCountryConfig] has set, by country.
    read: true
  /merchant/edit_country_config:
    does: sets the name by which your company signs emails to users in one country. A repeat replaces it.
  /merchant/edit_totp_config:
    does: stores whether your team is to use a second factor. The January 2026 build only reports it in [Client.MerchantGet], and does not enforce it.
  /merchant/get:
    does: gets your account with its settings and gateways, and the currencies and time zones that the server knows. Outside production the result has your API key in full, so do not log it.
    name: MerchantGet
    read: true
  /merchant/get_exchange_rate:
    does: gets the market rate between two currencies, whatever rates your account has fixed.
    read: true
  /merchant/get_license:
    does: gets your UniBee licence, and how many requests a second it allows.
    read: true
  /merchant/get_license_update_url:
    does: gets the page where you change your own UniBee licence. It needs UniBee's licence service.
    read: true
  /merchant/new_apikey:
    does: replaces your API key. The old one works for 24 hours more, but webhook deliveries carry the new one at once. A repeat replaces it again.
  /merchant/overview_statistics:
    does: counts your customers, active plans and successful payments, and gives the share of payments that succeed.
    read: true
  /merchant/search/key_search:
    does: finds users and invoices by a piece of text. It gives some 20 of each at most, and has no pages.
    read: true
  /merchant/setup_multi_currencies:
    does: replaces all the currencies and rates in which your plans can be sold. A repeat fetches the automatic rates again.
  /merchant/update:
    does: changes your company's details, which invoices and emails show. An empty field keeps what is there. A repeat is harmless.
    name: MerchantUpdate
    portal: true
  /merchant/update_cname_domain:
    does: sets a domain of your own, which you point at UniBee with a CNAME record.
  /merchant/update_portal_host_domain:
    does: sets the host name of your customer portal.

types:
  Merchant:
    doc: is your UniBee account.
    fields:
      userId: is the id of the member who owns it.
      type: is the server's number for the kind of account.
      host: is the host name of your customer portal.
      location: is where the company is.
      companyLogo: is the address of the company's logo.
      companyRegistryCode: is the company's registration number.
      companyVatNumber: is the company's VAT number.
  AmountMultiCurrenciesExchangeRequest:
    fields:
      amount: is the amount to convert, in minor units of Currency.
  EditCountryConfigRequest:
    fields:
      name: is your company's name for that country. It is required.
      vatEnable: is ignored by self-hosted servers.
  EditTOTPConfigRequest:
    fields:
      activate: turns the setting on. Nil turns it off.
      totpDeviceTrustDays: is how many days a member's device is spared the second factor.
  GetExchangeRateRequest:
    fields:
      fromCurrency: is the ISO 4217 code of the currency that you have.
      toCurrency: is the ISO 4217 code of the currency that you want.
  GetLicenseUpdateURLRequest:
    fields:
      planId: is one of UniBee's own plans, not one of yours.
      returnUrl: is where you are sent after paying.
      cancelUrl: is where you are sent after giving up.
  SearchKeySearchRequest:
    fields:
      searchKey: finds users as in UserSearch, and invoices by a part of their number, title or email address. An empty one finds nothing.
  SetupMultiCurrenciesRequest:
    fields:
      multiCurrencyConfigs: has one entry for each currency that plans are priced in. Nil changes nothing, and an empty list removes all.
  MerchantMultiCurrencyConfig:
    doc: is the other currencies in which the plans of one currency can be sold.
    fields:
      defaultCurrency: is the currency that the plans are priced in.
      currencyConfigs: are the other currencies, with their rates.
      lastUpdateTime: is when the rates were set, in Unix seconds. The server fills it in.
  MerchantCurrencyConfig:
    doc: is one currency that plans can be sold in, with its rate.
    fields:
      exchangeRate: is how much of Currency one unit of DefaultCurrency buys. It must be above 0, unless AutoExchange is set.
      autoExchange: takes the rate from the market. A self-hosted server needs GatewaySetupExchangeRateAPI for that.
  MerchantUpdateRequest:
    fields:
      email: is the address that emails give customers for support.
      companyLogo: is the address of a picture, starting with http:// or https://. SVG is refused.
      companyRegistryCode: is the registration number that invoices show for you.
      companyVatNumber: is the VAT number that invoices show for you.
      countryCode: is an ISO 3166 code, such as PT. v1.8.0 ignores it.
      countryName: is the country spelled out, for display. v1.8.0 ignores it.
      defaultCurrency: is an ISO 4217 code. An empty one undoes the setting.
      host: is the host name of your customer portal, which links to it are built from.
      timeZone: is a name from the TimeZone list of MerchantGet.
  UpdateCNAMEDomainRequest:
    fields:
      domain: unknown
  UpdatePortalHostDomainRequest:
    fields:
      domain: unknown
  Currency:
    doc: is a currency that the server takes.
    fields:
      Currency: is its ISO 4217 code.
      Scale: "is how many minor units make a major one: 100, or 1 for JPY and VND."
      Symbol: is its sign, such as $.
  GetExchangeRateResult:
    fields:
      exchangeRate: is how much of ToCurrency one unit of FromCurrency buys.
      fromCurrency: is an ISO 4217 code.
      toCurrency: is an ISO 4217 code.
  GetLicenseResult:
    fields:
      APIRateLimit: is how many requests a second your account may make.
      memberLimit: is how many members your team may have. 0 or less is no limit.
      currentMemberCount: is how many members your team has.
      license: unknown
  OverviewStatisticsResult:
    fields:
      paymentSuccessRate: is a share from 0 to 1.
      activePlansCount: unknown
      successfulPaymentsCount: unknown
      totalCustomersCount: unknown
  MerchantGetResult:
    fields:
      Currency: lists the currencies that the server takes.
      TimeZone: lists the names of the time zones that the server takes.
      merchantMember: is the member who is signed in. With an API key it is nil.
      MemberRoles: are the roles of the member who is signed in.
      isOwner: says whether the member who is signed in owns the account.
      analyticsHost: is the address of the analytics pages. With a portal token it signs the member in, so keep it secret.
      cloudFeatureAnalyticsEnabled: says whether the hosted service offers your account its analytics.
      cname: is the value to give the CNAME record of your domain.
      cnameDomain: is the domain that UpdateCNAMEDomain set.
      defaultCurrency: is, on the January 2026 build, that of your latest main plan, or else of your country, or else USD.
      defaultEmailGateway: unknown
      emailGateways: are the credentials of your email gateways.
      emailSender: is who UniBee's emails come from, if EmailSenderSetup has set it.
      env: names the server's environment, such as daily.
      isProd: says whether the server runs as production, where some rules are stricter and test clocks are off.
      exchangeRateApiKey: &masked is masked with stars.
      sendGridKey: *masked
      vatSenseKey: *masked
      openApiKey: is your API key, in full outside production. Do not log it.
      openApiHost: is the base URL of the API.
      segmentServerSideKey: is not masked. Do not log it.
      segmentUserPortalKey: is the write key for the events that the customer portal sends.
      gateways: are the gateways that can take payments.
      globalTOPTEnabled: is the setting of EditTOTPConfig.
      globalUSVATConfig: unknown
      multiCurrencyConfigs: are the currencies and rates that SetupMultiCurrencies set.
      quickBooksCompanyName: is the company that QuickBooks is connected to, or empty.
      quickBooksLastSyncError: is a fixed text on the January 2026 build, whatever has happened.
      quickBooksLastSynchronized: is a fixed text on the January 2026 build, not a time.
      taxJarApiKeys: unknown
      totpDeviceTrustDays: is how many days a member's device is spared the second factor.
      globalTOTPEnabled: says whether the second factor is on for the whole account.
