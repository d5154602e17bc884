types:
  SessionNewSessionRequest:
    alias: CreateSessionRequest
    doc: names a user to sign in, who is created if new. Email is required, and on v1.8.0 so is ExternalUserID.
  SessionNewSessionResult:
    alias: Session
    doc: signs one user in. Treat its URL and tokens as that user's password.
    fields:
      userId: is the id of the user, as text.
      url: opens the customer portal as the user.
      clientSession: is the session in URL, for a checkout page of your own.
      clientToken: is a bearer token for UniBee's customer API.
  SessionUserSubUpdateURLRequest:
    alias: ChangePlanURLParams
    doc: selects the user, by UserID or by ExternalUserID and Email, and the product whose subscription is to change.
    fields: &preselect
      planId: is the plan to offer first.
  SessionCustomerPortalURLRequest:
    alias: PortalURLParams
    doc: selects the user, by UserID or by ExternalUserID and Email.
    fields: *preselect
