endpoints:
  /merchant/auth/sso/oauth/github: {write: true}
  /merchant/auth/sso/oauth/google: {write: true}
  /merchant/member/logout: &portal {doc: It needs a portal session; an API key gets code 51.}
  /merchant/member/passwordReset: *portal
  /merchant/member/profile: *portal
  /merchant/member/update: *portal

types:
  MerchantMember: {doc: is a member of your team.}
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
