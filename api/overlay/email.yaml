endpoints:
  /merchant/email/custom_localization_template_sync:
    does: stores email templates of your own by name, and copies each to SendGrid. It succeeds even if storing or copying one fails. A repeat overwrites them, and adds a version at SendGrid.
  /merchant/email/email_sender_setup:
    does: sets the name and address that UniBee's emails come from. A repeat replaces both.
  /merchant/email/gateway_set_default:
    does: picks the email gateway that is used unless a call names another.
  /merchant/email/gateway_setup:
    does: stores the key with which UniBee sends email, without trying it. A repeat replaces it.
  /merchant/email/gateway_setup_v2:
    does: stores the credentials with which UniBee sends email, through SendGrid or SMTP.
  /merchant/email/history_list:
    does: lists the emails that UniBee has tried to send, the newest first. Its statistics ignore the filters.
    read: true
  /merchant/email/send_email_to_user:
    does: sends a user an email of your own writing, which needs an email gateway. The same email within 10 seconds fails; later it is sent again.
  /merchant/email/send_email_via_api_credential:
    does: sends an email with the credentials in the request, instead of the stored ones.
  /merchant/email/send_template_email_to_user:
    does: sends a user an email from a template, in their language, which needs an email gateway. A repeat can send it again.
  /merchant/email/template_activate_localization_version:
    does: makes one version of a template the one that is sent, and turns the others off. A repeat is harmless.
  /merchant/email/template_add_localization_version:
    does: adds a version of a template's texts, which is not sent until it is activated. A template holds 10. A repeat adds another.
  /merchant/email/template_delete_localization_version:
    does: removes a version of a template's texts. It refuses the active one.
  /merchant/email/template_edit_localization_version:
    does: replaces all the texts of one version of a template. A repeat is harmless.
  /merchant/email/template_list:
    does: lists UniBee's email templates with your versions of them. It has no pages.
    read: true
  /merchant/email/template_test_localization_version:
    does: sends one language of one version of a template to an address, filled with sample values.

types:
  EmailLocalizationTemplate:
    doc: is an email's text in one language. A name in braces stands for a variable.
    fields:
      language: is a code such as en.
      title: is the subject line.
      content: is the body, as HTML.
  MerchantLocalizationVersion:
    doc: is one version of a template's texts.
    fields:
      activate: says whether it is the one that is sent.
      localizations: are its texts, one for each language.
      versionId: names it in calls.
      versionName: labels it for your team.
  MerchantLocalizationEmailTemplate:
    doc: is an email template of your own.
    fields:
      templateName: names it in calls. One that exists is overwritten.
      templateDescription: labels it at SendGrid.
      localizations: are its texts, one for each language. That for en is required.
      attach: is the file name to give an attached PDF.
      activate: is ignored by self-hosted servers, which always activate it.
  EmailCustomLocalizationTemplateSyncRequest:
    fields:
      templateData: are the templates to store.
      versionEnable: makes each new version the active one at SendGrid.
  EmailSenderSetupRequest:
    fields:
      address: is the email address to send from.
      name: is the sender that recipients see.
  EmailGatewaySetDefaultRequest:
    fields:
      gatewayName: &provider is sendgrid or smtp.
  EmailGatewaySetupRequest:
    fields:
      gatewayName: is sendgrid, the only one that self-hosted servers know.
      data: is the provider's API key. Do not log it.
      IsDefault: makes it the gateway that is used. Nil counts as true.
  EmailGatewaySetupV2Request:
    fields:
      gatewayName: *provider
      apiCredential: is what UniBee signs in to the gateway with.
      IsDefault: makes it the gateway that is used. Nil counts as false.
  EmailGatewayConnectionAPIKeys:
    doc: signs in to SendGrid or to an SMTP server. Do not log it.
    fields: &credentials
      apiKey: is the key for SendGrid.
      apiSecret: unknown
      authType: unknown
      oauthToken: unknown
      smtpHost: unknown
      smtpPort: unknown
      username: signs in to the mail server, with Password.
      password: signs in to the mail server, with Username.
      useTLS: encrypts the connection to the mail server.
      skipTLSVerify: accepts any certificate from the mail server.
  EmailGatewayConnectionAPIKeysUpdate:
    doc: is the credentials to store for SendGrid or an SMTP server. Do not log it.
    fields: *credentials
  EmailHistoryListRequest:
    fields:
      email: keeps the emails to an address that contains this. It is ignored if SearchKey is set.
      searchKey: keeps the emails with this text in their address, subject or body.
      sortType: is asc, or desc by default. It is ignored without SortField.
      status: keeps the emails that are pending (0), sent (1) or failed (2).
  MerchantEmailHistoryDetail:
    doc: is one email that UniBee has tried to send.
    fields:
      email: is the address that it went to.
      title: is the subject line.
      content: is the body, or the variables of a SendGrid template as JSON text.
      attachFile: is the name of the attached file, if any.
      gatewayName: names the provider that sent it.
      response: is what the provider answered.
      status: is 0 while pending, 1 if sent and 2 if it failed.
  EmailSendEmailToUserRequest:
    fields:
      email: is the address of one of your users. Any other is refused.
      subject: is the subject line.
      content: is the body, unless GatewayTemplateID is set.
      gatewayTemplateId: is a dynamic template at SendGrid, to send instead of Content.
      variables: fill in GatewayTemplateID.
      attachInvoiceId: &attach is one of the user's invoices, to attach as a PDF.
      gatewayName: is sendgrid or smtp, by default your default gateway.
  EmailSendEmailViaAPICredentialRequest:
    fields:
      email: is the address to send to.
      subject: unknown
      content: unknown
      variables: unknown
      gatewayName: *provider
      apiCredential: is what UniBee signs in to the gateway with, for this email.
  EmailSendTemplateEmailToUserRequest:
    fields:
      templateName: &template is the TemplateName of an entry from EmailTemplateList.
      variables: are required, and fill in the template. Their values must be strings. The January 2026 build drops keys that its own templates do not use.
      attachInvoiceId: *attach
  EmailTemplateActivateLocalizationVersionRequest:
    fields:
      templateName: *template
      versionId: is the version to send. On the January 2026 build an empty one returns to UniBee's own text.
  EmailTemplateAddLocalizationVersionRequest:
    fields:
      templateName: *template
      localizations: are the texts, one for each language. At least one is required.
      versionName: labels the version for your team.
  EmailTemplateEditLocalizationVersionRequest:
    fields:
      templateName: *template
      versionId: &version is the VersionID of one of the template's LocalizationVersions.
      localizations: replace all of the version's texts, so a language that is left out is dropped.
      versionName: labels the version for your team. Nil keeps the present label.
  EmailTemplateDeleteLocalizationVersionRequest:
    fields:
      templateName: *template
      versionId: *version
  EmailTemplateTestLocalizationVersionRequest:
    fields:
      templateName: *template
      versionId: *version
      email: is the address to send to, which need not be a user's.
      language: picks one of the version's texts, en by default.
  EmailGatewaySetupResult:
    fields:
      data: is the key that was stored, masked with stars.
