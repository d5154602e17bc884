endpoints:
  /merchant/user/new_admin_note: {doc: It needs a portal session; an API key gets code 51.}

enums:
  UserStatus:
    doc: says whether a user can buy.
    values: {UserActive: [0], UserSuspended: [2]}
  UserType:
    doc: tells people from businesses. It is 0 until it is set.
    values: {UserIndividual: [1], UserOrganization: [2]}

types:
  User:
    alias: User
    doc: is a customer.
    fields: &userFields
      status: {enum: UserStatus, doc: says whether the user can buy.}
      type: &userType {enum: UserType, doc: tells a person from a business.}
      subscriptionId: is the id of the user's latest subscription.
      subscriptionName: labels the user's latest subscription.
      subscriptionStatus: {enum: SubscriptionStatus, doc: is the state of the user's latest subscription.}
      billingType: is 1 for recurring and 2 for one-time billing.
      recurringAmount: is what the user pays each period, in minor units.
      gatewayId: is the id of the user's default gateway.
      paymentMethod: is the gateway's id for the user's default payment method.
      avatarUrl: is the address of the user's picture.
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
    doc: describes a new user. Email is required.
  UserUpdateRequest:
    alias: EditUserRequest
    doc: changes a user. A nil field keeps what is there, and an empty string clears it unless said otherwise.
    fields:
      userId: {pointer: false, doc: selects the user.}
      email: {pointer: false, doc: selects the user if UserID is 0. It is never written.}
      externalUserId: is your own id for the user. An empty one is ignored.
      countryCode: is an ISO 3166 code. An empty one is ignored.
      countryName: is ignored.
      type: *userType
      gatewayId: is the id of the user's default gateway. 0 is ignored.
      paymentMethodId: is the user's default payment method. It is read only together with GatewayID.
      gatewayPaymentType: is the user's default way to pay. It is read only together with GatewayID.
      vATNumber: is the VAT number. It is validated, and must match the country.
      metadata: is merged into your own values by key. Keys cannot be removed.
  UserChangeEmailRequest:
    alias: ChangeEmailRequest
    doc: gives a new email address to the user with either id.
    fields:
      newEmail: is the new address.
  UserListRequest:
    alias: ListUsersParams
    doc: filters, sorts and pages a list of users.
    fields:
      userId: keeps this user.
      externalUserId: keeps the user with this id of your own.
      email: keeps the users whose email address contains this.
      firstName: keeps the users whose given name contains this.
      lastName: keeps the users whose family name contains this.
      subscriptionId: keeps the user with this subscription.
      status: {enum: UserStatus, doc: keeps the items in these states.}
      subStatus: {enum: SubscriptionStatus, doc: keeps the users whose latest subscription is in one of these states.}
      sortField: is gmt_create (the default), email, user_name, subscription_name, subscription_status, payment_method, recurring_amount or billing_type.
  UserAdminNoteListRequest:
    alias: ListUserNotesParams
    doc: pages the notes on a user. UserID is required.
