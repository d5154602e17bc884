endpoints:
  /merchant/user_churn/bulk_check:
    does: says, for each of several email addresses, whether its user has left.
    read: true
  /merchant/user_churn/list:
    does: lists the times that users left, and whether they came back.
    read: true

types:
  UserChurnBulkCheckRequest:
    fields:
      emails: holds the addresses, in one string.
  UserChurnListRequest:
    fields:
      churnTimeStart: keeps those who left from this time on, in Unix seconds.
      churnTimeEnd: keeps those who left before this time, in Unix seconds.
      churnType: is Cancelled or Expired.
      countryCode: keeps the users of this country.
      currency: keeps the items in this currency.
      email: keeps the user with this address.
      externalUserId: keeps the user with this id of yours.
      userId: keeps the items of this user.
      reasonCategory: keeps the items whose reason the server has put into this group.
      searchKey: is sought in the email address and in the ids of the user and the subscription.
      sortField: is churn_time (the default), confirm_time, reactivated_time or id.
      sortType: is the direction, Descending by default.
      view: is pending, current, reactivated or all (the default).
