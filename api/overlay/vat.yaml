endpoints:
  /merchant/vat/country_list:
    does: lists the countries that your VAT gateway knows, with their standard rates. A failure gives an empty list, not an error.
    read: true
  /merchant/vat/init_default_gateway:
    does: fetches the countries and rates from your default VAT gateway again, and stores them. A repeat is harmless.
  /merchant/vat/setup_gateway:
    does: stores the key of a service for VAT rates and numbers. As the default, it also fetches the rates, which from then on replace users' own. A repeat replaces the key.
  /merchant/vat/setup_global_us_vat_config:
    does: sets up US sales tax for your whole account. A plan or a product can have a USVATConfig of its own.
  /merchant/vat/setup_us_vat_gateway:
    does: stores the keys of a service that works out US sales tax.
  /merchant/vat/us_vat_category_list:
    does: lists the product categories for US sales tax, each with its TaxCode.
    read: true
  /merchant/vat/us_vat_upload_history_list:
    does: lists the payments and refunds that UniBee has reported to your US tax gateway.
    read: true
  /merchant/vat/us_vat_validate_address:
    does: checks a US address for sales tax, and returns a list of addresses.
  /merchant/vat/vat_number_validate:
    does: checks a VAT number with your VAT gateway and stores the answer, so it is a write. A repeat gives the stored answer without asking again.
  /merchant/vat/vat_number_validate_history:
    does: lists the stored answers about VAT numbers, the newest first.
    read: true
  /merchant/vat/vat_number_validate_history_activate:
    does: overrides a stored answer, so that its VAT number counts as valid from now on. A repeat is harmless.
  /merchant/vat/vat_number_validate_history_deactivate:
    does: overrides a stored answer, so that its VAT number is refused from now on. A repeat is harmless.

types:
  VATSetupGatewayRequest:
    fields:
      gatewayName: is vatsense, vatstack, github or default.
      data: is the service's API key. Do not log it.
      IsDefault: makes it the gateway that is used. Nil counts as true.
  VATNumberValidateRequest: {}
  VATNumberValidateHistoryRequest:
    fields:
      searchKey: keeps the answers with this text in their number, company, address or message.
      vatNumber: keeps the answers whose number contains this. It is ignored if SearchKey is set.
      countryCode: keeps the answers with this ISO 3166 code.
      status: keeps the invalid (0) or the valid (1) numbers.
      validateGateway: is meant to keep the answers of one VAT gateway. The January 2026 build ignores it.
      sortType: is asc, or desc by default. It is ignored without SortField.
  VATNumberValidateHistoryActivateRequest:
    doc: declares a VAT number valid. All fields are required.
    fields:
      historyId: &answer is the ID of an entry from VATNumberValidateHistory.
      companyAddress: is the address to record for the number's holder.
  VATNumberValidateHistoryDeactivateRequest:
    fields:
      historyId: *answer
  MerchantVATNumberVerifyHistory:
    doc: is the stored answer about one VAT number.
    fields:
      status: is 1 if the number is valid, and 0 if not.
      manualValidate: says whether you have overridden the gateway's answer.
      validateGateway: names the VAT gateway that answered.
      validateMessage: explains the answer.
      companyAddress: is the registered address.
  VATCountryRate:
    doc: is a country's VAT, as your VAT gateway knows it.
    fields:
      standardTaxPercentage: is the standard rate, in basis points (1000 is 10%).
      vatSupport: says whether the country has VAT.
      isEU: says whether the country is in the European Union.
      gateway: names the VAT gateway that the rate is from.
      mamo: is the gateway's remark.
  VATSetupGlobalUSVATConfigRequest:
    fields:
      global_us_vat_config: unknown
  USVATGlobalConfig:
    doc: sets up US sales tax for your whole account.
    fields:
      active: turns US sales tax on.
      availableGatewayNames: is set only in replies.
      checkAddressViaGateway: has the tax gateway check US addresses.
      defaultGatewayName: unknown
      uploadInvoiceToGateway: unknown
  VATSetupUSVATGatewayRequest:
    fields:
      gatewayName: names the service, such as TaxJar.
      apiKeys: unknown
      isDefault: makes it the gateway that is used. Nil counts as true.
  USVATGatewayConnectionAPIKeys:
    doc: signs in to a service for US sales tax. Do not log it.
    fields:
      apiKey: unknown
      apiSecret: unknown
  VATUSVATUploadHistoryListRequest:
    fields:
      count: is the size of a page.
      gatewayName: keeps the reports to this service, such as TaxJar.
      invoiceId: keeps the reports of this invoice.
      uploadType: keeps the reports of these kinds, PaymentUpload and RefundUpload.
  VATUSVATValidateAddressRequest:
    fields:
      address: unknown
  VATSetupGatewayResult:
    fields:
      data: is the key that was stored, masked with stars.
