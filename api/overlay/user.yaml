endpoints:
  /merchant/user/admin_note_list:
    does: lists your team's notes on a user, the newest first, with no total. Notes whose author is gone are dropped, so a page can be short before the end.
    read: true
  /merchant/user/batch_suspend_user:
    does: is [Client.UserSuspendUser] for up to 100 users. Each has a result of its own, so look at FailedCount.
  /merchant/user/change_email:
    does: gives a user a new email address, which [Client.UserUpdate] cannot do. It fails if another user has it. A repeat is harmless.
  /merchant/user/change_gateway:
    does: sets the gateway and the payment method that a user is charged through by default, and moves their latest subscription to them. It does not check that the method is that user's. A new default cancels a renewal's open payment, and is charged for it without the usual wait. A repeat is harmless.
  /merchant/user/clear_auto_charge_method:
    does: forgets the default payment method of a user and of their subscriptions in force. That does not stop the next renewal from being charged, to a card that the gateway still has for them; use [Client.SubscriptionCancelAtPeriodEnd] for that. It succeeds even for an unknown user.
  /merchant/user/count:
    does: counts the users who are not deleted, suspended ones included.
    read: true
  /merchant/user/delete:
    does: removes a user from your account. To keep the record, use [Client.UserSuspendUser].
  /merchant/user/get:
    does: gets a user with their gateway and credit. It makes any promo credit account that the user lacks, and is safe to repeat.
    read: true
  /merchant/user/list:
    does: lists users, the newest first.
    read: true
  /merchant/user/new:
    does: makes a user. A known email address fails in production, and elsewhere updates that user, which gives them, with their subscriptions, the new ExternalUserID. A known ExternalUserID updates that user everywhere, and on v1.8.0 changes their address too.
  /merchant/user/new_admin_note:
    does: adds a note to a user, in the name of the member who is signed in. A repeat adds another.
    portal: true
  /merchant/user/resume_user:
    does: lets a suspended user buy and sign in again. Their subscriptions stay cancelled. A repeat is harmless.
  /merchant/user/search:
    does: finds users by a piece of text. It gives some 20 at most, and has no pages.
    read: true
  /merchant/user/suspend_user:
    does: cancels all of a user's subscriptions at once, and stops them from buying and signing in. An open invoice that is paid afterwards can make a subscription active again. A repeat fails.
  /merchant/user/update:
    does: "changes the fields that are set. It is not atomic: the external id and the gateway are written even if a later check fails. A repeat is harmless."
  /merchant/user/update_external_user_id:
    does: gives a user another id of your own.

enums:
  UserStatus:
    doc: says whether a user can buy.
    values: {UserActive: [0], UserSuspended: [2]}
  UserType:
    doc: says whether a user is a person or a business. It is 0 until it is set.
    values: {UserIndividual: [1], UserOrganization: [2]}

types:
  User:
    alias: User
    doc: is a customer.
    fields: &userFields
      status: {enum: UserStatus, doc: says whether the user can buy.}
      type: &userType {enum: UserType, doc: says whether the user is a person or a business.}
      subscriptionId: is the id of the user's latest subscription.
      subscriptionName: labels the user's latest subscription.
      subscriptionStatus: {enum: SubscriptionStatus, doc: is the state of the user's latest subscription.}
      billingType: is 1 for recurring and 2 for one-time billing.
      recurringAmount: is always 0 on self-hosted servers.
      gatewayId: is the id of the user's default gateway.
      paymentMethod: is the gateway's id for the user's default payment method. It stays after that method has been removed.
      avatarUrl: is the URL of the user's picture.
      birthday: is the date of birth, as it was entered.
      gender: is the gender, as it was entered.
      profession: is the user's line of work. Newer servers no longer send it.
      school: is the user's school.
      custom: is free text.
      isRisk: &unused is no longer used.
      isSpecial: *unused
      lastLoginAt: is when the user last signed in, in Unix seconds.
      version: is the server's version number for the record.
  UserDetail:
    alias: UserDetail
    doc: is a customer with their gateway and credit.
    fields:
      <<: *userFields
      planId: is the plan of the user's latest subscription.
      creditAccounts: hold the credit that the user bought.
      promoCreditAccounts: hold the credit that the user was granted.
  NewUser:
    doc: describes a user to find or create along with a subscription.
    fields:
      type: *userType
  UserNote:
    alias: UserNote
    doc: is a note that your team made on a user.
    fields:
      merchantMemberId: is the id of the member who wrote it.
  UserNewRequest:
    alias: CreateUserRequest
    doc: describes a new user. Email is required. Set ExternalUserID to find them again by an id of your own.
    fields:
      externalUserId: is your own id for the user. The server compares it without regard to case, accents or trailing spaces, so creating the user "AB" overwrites the user "ab"; unibee.SafeID keeps such ids apart.
      email: is where invoices go. No two of your users can have the same one.
  UserUpdateRequest:
    alias: EditUserRequest
    doc: changes the user with UserID or Email. A nil field keeps the present value, and an empty string clears it unless the field's comment says otherwise.
    fields:
      userId: {pointer: false, doc: selects the user.}
      email: {pointer: false, doc: selects the user if UserID is 0. It never changes the user's address.}
      externalUserId: is your own id for the user. An empty id is ignored, and an id that another user has is refused.
      countryCode: is an ISO 3166 code, which decides the tax rate if a VAT gateway is set up. An empty one is ignored.
      countryName: is ignored.
      type: *userType
      gatewayId: is the id of the user's default gateway. 0 is ignored.
      paymentMethodId: is the user's default payment method. It is ignored unless GatewayID is set too.
      gatewayPaymentType: is the user's default among the payment types that the gateway offers. It is ignored unless GatewayID is set too.
      vATNumber: is checked with your VAT gateway, which must be set up, and must match the country.
      metadata: is merged into your own values by key. Keys cannot be removed.
  UserChangeEmailRequest:
    alias: ChangeEmailRequest
    doc: gives a new email address to the user selected by UserID or ExternalUserID.
    fields:
      newEmail: replaces the user's address, without asking them to confirm it.
  UserListRequest:
    alias: ListUsersParams
    doc: filters, sorts and pages a list of users.
    fields:
      userId: keeps this user.
      externalUserId: keeps the user with this id of your own.
      email: keeps the users whose email address contains this.
      firstName: keeps the users whose given name contains this.
      lastName: keeps the users whose family name contains this.
      subscriptionId: keeps the user whose latest subscription this is.
      status: {enum: UserStatus, doc: keeps the items in these states.}
      subStatus: {enum: SubscriptionStatus, doc: keeps the users whose latest subscription is in one of these states.}
      sortField: is gmt_create (the default), email, user_name, subscription_name, subscription_status, payment_method, recurring_amount or billing_type.
      searchKey: keeps the users who match by name, email address, phone, street or your own id.
      planIds: keeps the users whose latest subscription is to one of these plans.
      gatewayIds: keeps the users whose default gateway is one of these.
  UserAdminNoteListRequest:
    alias: ListUserNotesParams
    doc: pages the notes on a user. UserID is required.
  UserGetRequest: {}
  UserCountRequest: {}
  UserSuspendUserRequest: {}
  UserResumeUserRequest: {}
  UserClearAutoChargeMethodRequest: {}
  UserChangeGatewayRequest:
    fields:
      paymentMethodId: is a stored payment method. The server does not check that it is this user's. Without it, the one that they last had as default on that gateway is taken.
      gatewayUserId: links the user to a customer that a card gateway already has. It is refused if they are linked to another.
  UserDeleteRequest:
    fields:
      forceDelete: cancels the user's active subscriptions first.
  UserNewAdminNoteRequest:
    fields:
      note: is the text, which only your team sees. It must be under 20,000 bytes.
  UserSearchRequest:
    fields:
      searchKey: is a part of a name, company or email address, or the whole of a VAT number or of the id of a user, latest subscription, invoice or payment.
  UserUpdateExternalUserIDRequest:
    fields:
      email: selects the user, instead of UserID.
      externalUserId: is the id to give the user. It does not select them.
  UserBatchSuspendUserRequest:
    fields:
      emails: holds up to 100 addresses, with commas between them. Set it or UserIDs.
      userIds: are up to 100 users. Set it or Emails.
