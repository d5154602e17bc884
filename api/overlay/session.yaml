endpoints:
  /merchant/session/customer_portal_url:
    does: gets a link to the customer portal for one user.
    read: true
  /merchant/session/new_session:
    does: signs a user in to checkout and the customer portal, and creates or updates the user as [Client.UserNew] does outside production. A repeat makes another session.
  /merchant/session/user_sub_update_url:
    does: gets a link that signs a user in to the page for changing plan. Each call makes a session, and is safe to repeat. A user who never subscribed to the product gives code 68 on v1.8.0, and code 51 on the January 2026 build.
    read: true

types:
  SessionNewSessionRequest:
    alias: CreateSessionRequest
    doc: names a user to sign in, who is created if new. Email is required, and on v1.8.0 so is ExternalUserID.
    fields:
      email: finds the user if ExternalUserID does not, and that user is then given the ExternalUserID. If the id is known, v1.8.0 changes the user's address to this one, and the January 2026 build keeps the old.
      password: lets a new user sign in to the customer portal. A known user keeps theirs.
  SessionNewSessionResult:
    alias: Session
    doc: signs one user in. Treat its URL and tokens as that user's password.
    fields:
      userId: is the id of the user, as text.
      url: opens the customer portal as the user.
      clientSession: is the session token that URL contains, for a checkout page of your own.
      clientToken: is a bearer token for UniBee's customer API.
      email: is the Email of the request, even if the user has another address.
  SessionUserSubUpdateURLRequest:
    alias: ChangePlanURLParams
    doc: selects the user, by the first of UserID, ExternalUserID and Email that is set, and the product whose subscription is to change.
    fields: &preselect
      planId: is the plan to offer first.
      productId: says which of the user's subscriptions is meant. If it is left out, the default product, 0, is used, and subscriptions to other products are not found.
      email: selects the user by their whole address.
  SessionCustomerPortalURLRequest:
    alias: PortalURLParams
    doc: selects the user, by UserID or by ExternalUserID and Email.
    fields: *preselect
