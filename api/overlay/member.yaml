endpoints:
  /merchant/member/clear_member_totp:
    does: lets the account's owner turn off another member's second factor.
    portal: true
  /merchant/member/clear_oauth:
    does: unlinks a sign-in provider from the member who is signed in. A repeat is harmless.
    portal: true
  /merchant/member/confirm_totp_key:
    does: turns on the second factor of the member who is signed in, with the key from [Client.MemberGetTOTPKey]. A repeat fails.
    portal: true
  /merchant/member/delete_totp_device:
    does: makes one of a member's devices ask for the second factor again. Only that member or the owner can do it. A repeat fails.
    portal: true
  /merchant/member/get_totp_key:
    does: makes a key for an authenticator app, with its recovery code. Nothing is stored until [Client.MemberConfirmTOTPKey]. It fails if the member has a second factor.
    portal: true
  /merchant/member/list:
    does: lists the members of your team, in no set order.
    read: true
  /merchant/member/logout:
    does: revokes the token that it is called with.
    portal: true
  /merchant/member/new_member:
    does: adds someone to your team, and has UniBee's cloud service email them an invitation. It needs a premium licence. It fails if any member on the server has the address, so a repeat fails.
  /merchant/member/operation_log_list:
    does: lists who changed what in your account, the newest first.
    read: true
  /merchant/member/passwordReset:
    does: changes the password of the member who is signed in.
    portal: true
  /merchant/member/profile:
    does: gets the member who is signed in, with their roles.
    portal: true
    read: true
  /merchant/member/reset_totp:
    does: turns off the second factor of the member who is signed in. A repeat is harmless.
    portal: true
  /merchant/member/resume_member:
    does: lets a suspended member sign in again. A repeat is harmless.
  /merchant/member/suspend_member:
    does: stops a member from signing in. A repeat fails.
  /merchant/member/update:
    does: replaces the name and mobile number of the member who is signed in, so those left out are cleared. The reply shows them as they were before.
    portal: true
  /merchant/member/update_member_role:
    does: replaces a member's roles. It refuses the owner. A repeat is harmless.
  /merchant/member/update_oauth:
    does: links a sign-in provider to the member who is signed in. It takes the provider's Auth.js token from the header X-Auth-JS-Token.
    portal: true
  /merchant/role/delete:
    does: removes a role. It fails while a member has it.
  /merchant/role/edit:
    does: replaces both the name and the rights of a role. A repeat is harmless.
  /merchant/role/list:
    does: lists the roles that members can have, without the built-in Owner. It has no pages.
    read: true
  /merchant/role/new:
    does: defines a role. It does not return the id; find that in [Client.RoleList]. A repeat fails, as the name is taken.

types:
  MerchantMember:
    doc: is a member of your team.
    fields:
      MemberGroupPermission: holds what the member may do, by group.
      MemberRoles: are the member's roles.
      currentDeviceIdentity: names the device that the member is using.
      deviceList: are the devices that the member has signed in from.
      status: unknown
  MerchantMemberDetail:
    doc: is a member of your team, with their rights.
    fields:
      status: {enum: UserStatus, doc: says whether the member can sign in.}
      MemberRoles: are the member's roles.
      MemberGroupPermission: are the member's rights, by area.
      deviceList: are the devices that the member has signed in from.
      currentDeviceIdentity: is the Identity of the device in use.
  MerchantMemberDevice:
    doc: is a device that a member has signed in from.
    fields:
      identity: identifies the device.
      currentDevice: says whether it is the one in use.
      ipAddress: is where it last connected from.
      status: says whether it is signed in.
      lastActiveTime: is when it was last used, in Unix seconds.
      lastLoginTime: is when it last signed in, in Unix seconds.
      lastTotpVerificationTime: is when it last gave a second factor, in Unix seconds.
  MerchantRole:
    doc: is a named set of rights.
    fields:
      role: is the name of the role.
      permissions: are its rights.
  MerchantRolePermission:
    doc: is the rights in one area of the admin portal.
    fields:
      group: is the area.
      permissions: are the rights.
  OAuthAccount:
    doc: is a member's account with a sign-in provider.
    fields:
      provider: names the provider.
      providerId: is the provider's id for the member.
      emailVerified: says whether the provider has confirmed Email.
      image: is the address of the member's picture.
  MemberClearMemberTOTPRequest:
    fields:
      memberId: &memberId is the ID of an entry from MemberList.
      totpCode: is the present code from the owner's authenticator app, not the member's.
  MemberClearOAuthRequest:
    fields:
      provider: is the Provider of one of the member's OAuthAccounts.
  MemberGetTOTPKeyRequest:
    fields:
      totpType: &app is a number above 0 for the kind of authenticator app. All work alike; 1 is the general one.
  MemberConfirmTOTPKeyRequest:
    fields:
      totpType: *app
      totpKey: is the key that MemberGetTOTPKey gave.
      totpCode: is the code that the app now shows for that key.
  MemberResetTOTPRequest:
    fields:
      totpCode: is the present code from the member's authenticator app.
  MemberDeleteTOTPDeviceRequest:
    fields:
      memberId: *memberId
      deviceIdentity: is the Identity of an entry in the member's DeviceList.
  MemberListRequest:
    fields:
      email: keeps the members whose email address contains this.
      searchKey: keeps the members with this text in their name or email address.
      roleIds: keeps the members with one of these roles. With it, v1.8.0 gives nothing from page 2 on, and the January 2026 build also matches longer ids that contain one.
  MemberNewMemberRequest:
    fields:
      email: is where the invitation goes, and what they will sign in with.
      roleIds: are their roles, from RoleList.
      returnUrl: is a page of your own for the invitation to link to. The server adds the parameters setupToken and email.
  MemberOperationLogListRequest:
    fields:
      memberEmail: keeps the entries of members whose email address contains this.
      memberFirstName: keeps the entries of members whose given name contains this.
      memberLastName: keeps the entries of members whose family name contains this.
      email: keeps the entries about users whose email address contains this.
      firstName: keeps the entries about users whose given name contains this.
      lastName: keeps the entries about users whose family name contains this.
      subscriptionId: keeps the entries about this subscription.
      invoiceId: keeps the entries about this invoice.
      planId: keeps the entries about this plan.
      discountCode: keeps the entries about this discount code.
  MerchantOperationLogDetail:
    doc: is one change to your account, and who made it.
    fields:
      optContent: says what was done.
      optTarget: names what it was done to.
      optAccount: names who did it.
      optAccountId: is the id of who did it.
      optAccountType: is 0 for a member, 1 for a user, 2 for an API key and 3 for the server itself.
      member: is the member who did it, if any.
      memberId: is the id of the member who did it, or 0.
      discountCode: is the discount code that it concerns, if any.
  MemberPasswordResetRequest:
    fields:
      oldPassword: must be the member's present password.
      newPassword: is the password to sign in with from now on.
  MemberResumeMemberRequest:
    fields:
      memberId: *memberId
  MemberSuspendMemberRequest:
    fields:
      memberId: *memberId
  MemberUpdateRequest:
    fields:
      metadata: is merged into your own values by key.
  MemberUpdateMemberRoleRequest:
    fields:
      memberId: *memberId
      roleIds: are all the roles that the member is to have, from RoleList. Leaving it out takes all away.
  RoleNewRequest:
    fields: &role
      role: is its name, which cannot be Owner.
      permissions: are all of its rights, by area of the admin portal.
  RoleEditRequest:
    fields:
      <<: *role
      id: &roleId is the ID of an entry from RoleList.
  RoleDeleteRequest:
    fields:
      id: *roleId
  MemberGetTOTPKeyResult:
    fields:
      totpKey: is the secret that the authenticator app needs. Do not log it.
      totpUrl: is the same as an otpauth address, for a QR code.
      totpResumeCode: is the recovery code, for AuthSSOClearTOTP. Keep it secret.
      totpType: echoes the request.
