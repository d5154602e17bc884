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
    does: stores whether your team is to use a second factor. January 2026 only reports it in [Client.MerchantGet], and does not enforce it.
  /merchant/get:
    does: gets your account with its settings and gateways, and the currencies and time zones that the server knows. Outside production the result has your API key in full, so do not log it.
    name: MerchantGet
  /merchant/get_exchange_rate:
    does: gets the market rate between two currencies, whatever rates your account has fixed.
    read: true
  /merchant/get_license:
    does: gets your UniBee licence, and how many requests a second it allows.
  /merchant/get_license_update_url:
    does: gets the page where you change your own UniBee licence. It needs UniBee's licence service.
  /merchant/new_apikey:
    does: replaces your API key. The old one works for 24 hours more, but webhook deliveries carry the new one at once. A repeat replaces it again.
  /merchant/overview_statistics:
    does: counts your customers, active plans and successful payments, and gives the share of payments that succeed.
  /merchant/search/key_search:
    does: finds users and invoices by a piece of text. It gives some 20 of each at most, and has no pages.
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
