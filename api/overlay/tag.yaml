endpoints:
  /merchant/plan/batch_tag_bind:
    does: adds tags to plans, which keep those that they have. A repeat is harmless.
  /merchant/tag/delete:
    does: removes a tag.
  /merchant/tag/detail:
    does: gets a tag, with the ids of the plans that bear it.
    read: true
  /merchant/tag/edit:
    does: changes the fields of a tag that are set.
  /merchant/tag/list:
    does: lists the tags of one scope.
    read: true
  /merchant/tag/new:
    does: makes a tag.
  /merchant/user/tag/ensure:
    does: has the server work out the tags that it gives a user by itself.
  /merchant/user/tag/list:
    does: lists the tags that the server has given a user by itself.
    read: true
  /merchant/user/tag/list_users:
    does: lists the users to whom the server has given certain tags.
    read: true

types:
  PlanTagFilter:
    doc: picks plans by their tags.
    fields:
      mode: is any (the default) or all, for how many of TagIDs a plan needs.
      tagIds: are the ids of the tags. With none, nothing is filtered.
  Tag:
    doc: is a label that you put on plans.
    fields:
      bindingCount: is how many things bear it.
      color: is its colour in the admin portal.
      scope: "is what it is for: 0 for plans, 1 for users, 2 for discount codes."
      sortOrder: is its place in the admin portal's list.
  TagDeleteRequest:
    fields:
      tagId: is UniBee's id for the tag.
  TagDetailRequest:
    fields:
      tagId: is UniBee's id for the tag.
  TagEditRequest:
    fields:
      tagId: is UniBee's id for the tag.
      color: is its colour in the admin portal.
      sortOrder: is its place in the admin portal's list.
      planIds: replaces the plans that bear it. Nil keeps them, and an empty list clears them.
  TagListRequest:
    fields:
      scope: is what the tags are for. 0 is plans.
  TagNewRequest:
    fields:
      color: is its colour in the admin portal.
      sortOrder: is its place in the admin portal's list.
      planIds: are the plans to put it on.
      scope: is what it is for. Only 0, for plans, is in use.
  PlanBatchTagBindRequest:
    fields:
      planIds: are the plans to tag.
      tagIds: are the tags to add to each.
  UserTagEnsureRequest:
    fields:
      timeoutMs: limits the wait of WaitForReady, in milliseconds. With 0 it is 3 seconds.
      waitForReady: holds the reply until the tags are worked out.
  UserTagListRequest: {}
  UserTagListUsersRequest:
    fields:
      count: is the size of a page, 100 at most. With 0 the server gives 20.
      mode: is any (the default) or all, for how many of TagCodes a user needs.
      tagCodes: name the tags, such as billing.first_monetary_payment.
