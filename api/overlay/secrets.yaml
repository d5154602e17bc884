# The request fields whose values are removed from errors and logs, because a server can echo them in a refusal.
# `make lint` asks about every request field whose name suggests a secret, until it is answered in the overlay.
fields:
  apiKey: &secret {secret: true}
  apiSecret: *secret
  exchangeRateApiKey: *secret
  gatewayKey: *secret # public with some providers, but not with all
  gatewaySecret: *secret
  githubCode: *secret
  googleCode: *secret
  newPassword: *secret
  oauthToken: *secret
  oldPassword: *secret
  password: *secret
  paypalAgreementToken: *secret
  serverSideSecret: *secret
  setupToken: *secret
  signature: *secret
  totpCode: *secret
  totpKey: *secret
  totpResumeCode: *secret
  userPortalSecret: *secret
  verificationCode: *secret
  webhookSecret: *secret

  idempotencyKey: &public {secret: false}
  searchKey: *public
  SearchKey: *public

types:
  AuthSessionLoginRequest: {fields: {session: *secret}}
  EmailGatewaySetupRequest: {fields: {data: *secret}}
  VATSetupGatewayRequest: {fields: {data: *secret}}
