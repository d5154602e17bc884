endpoints:
  /merchant/get: {name: MerchantGet}
  /merchant/update: {name: MerchantUpdate, doc: It needs a portal session; an API key gets code 68.}
  /merchant/amount_multi_currencies_exchange: {read: true}
  /merchant/country_config_list: {read: true}
  /merchant/get_exchange_rate: {read: true}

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
