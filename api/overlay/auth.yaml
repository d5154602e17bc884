endpoints:
  /merchant/auth/session_login:
    does: trades a member's session, such as the one in a link from UniBee, for a portal token.
  /merchant/auth/sso/clear_totp:
    does: turns off a member's second factor, given their recovery code. A repeat fails.
  /merchant/auth/sso/login:
    does: signs a member of your team in with their password. The result's Token is a portal token, which a client takes in place of an API key. Code 49 asks for TOTPCode.
  /merchant/auth/sso/loginOTP:
    does: emails a member a code for [Client.AuthSSOLoginOTPVerify], good for 3 minutes. The January 2026 build refuses a member with a second factor. A repeat within 10 seconds fails; a later one replaces the code.
  /merchant/auth/sso/loginOTPVerify:
    does: trades the code from [Client.AuthSSOLoginOTP] for a portal token.
  /merchant/auth/sso/oauth/github:
    does: trades a code from GitHub's sign-in for the person's profile. That uses the code up, so though a GET it is a write, and is never resent.
    write: true
  /merchant/auth/sso/oauth/google:
    does: trades a code from Google's sign-in for the person's profile. That uses the code up, so though a GET it is a write, and is never resent.
    write: true
  /merchant/auth/sso/oauth/login:
    does: gives a portal token to a member who has signed in with a linked provider. It needs the provider's Auth.js token in the header X-Auth-JS-Token.
  /merchant/auth/sso/oauth/members:
    does: lists the members who are linked to one account at a sign-in provider. It needs that account's Auth.js token in the header X-Auth-JS-Token.
    read: true
  /merchant/auth/sso/oauth/register:
    does: makes a UniBee account for someone who has signed in with a provider, and gives its owner a portal token. It needs the provider's Auth.js token in the header X-Auth-JS-Token. A repeat fails.
  /merchant/auth/sso/oauth/setup:
    does: accepts an invitation by linking a sign-in provider, and gives the member a portal token. It needs the provider's Auth.js token in the header X-Auth-JS-Token.
  /merchant/auth/sso/passwordForgetOTP:
    does: emails a member a code for [Client.AuthSSOPasswordForgetOTPVerify], good for 3 minutes. A repeat within 10 seconds fails; a later one replaces the code.
  /merchant/auth/sso/passwordForgetOTPVerify:
    does: sets a member's password, given the code from [Client.AuthSSOPasswordForgetOTP].
  /merchant/auth/sso/passwordForgetTotpVerify:
    does: sets a member's password, given a code from their authenticator app.
  /merchant/auth/sso/passwordSetup:
    does: sets an invited member's first password, and on the January 2026 build gives a portal token. v1.8.0 never issues the setup token that it needs. A repeat fails.
  /merchant/auth/sso/register:
    does: starts making a UniBee account, by having UniBee's cloud service email its owner a code for [Client.AuthSSORegisterVerify]. A self-hosted server that has two accounts refuses. A repeat within 10 seconds fails.
  /merchant/auth/sso/registerVerify:
    does: makes the account that [Client.AuthSSORegister] started, with its owner and API key. The January 2026 build also gives a portal token.
  /merchant/auth/sso/register_email_check:
    does: tells whether an address is free for a new account. One that any member on the server has gives an error, not Valid false.
  /merchant/auth/sso/register_without_verification:
    does: makes a UniBee account in one step, with no emailed code, and gives its owner a portal token.

types:
  AuthSessionLoginRequest:
    fields:
      session: is the value of the link's session parameter. Treat it as a password.
  AuthSSOLoginRequest:
    fields:
      email: &member is the address that the member signs in with.
      password: is the member's password for the admin portal.
      totpCode: &appCode is the present code from the member's authenticator app, if they use one.
      provider: names a sign-in provider to link to the member. It counts only with ProviderID and a matching token in the header X-Auth-JS-Token.
      providerId: is that provider's id for the member.
  AuthSSOLoginOTPRequest:
    fields:
      email: *member
  AuthSSOLoginOTPVerifyRequest:
    fields:
      email: *member
      verificationCode: &emailed is the 6-character code from the email.
  AuthSSOClearTOTPRequest:
    fields:
      email: *member
      totpResumeCode: is the recovery code that MemberGetTOTPKey gave.
  AuthSSOOAuthGithubRequest:
    fields:
      githubCode: is the code parameter with which GitHub sent the browser back.
  AuthSSOOAuthGoogleRequest:
    fields:
      googleCode: is the code parameter with which Google sent the browser back.
      redirectUri: is the address that Google sent the browser back to.
  AuthSSOOAuthLoginRequest:
    fields:
      email: *member
      totpCode: *appCode
  AuthSSOOAuthSetupRequest:
    fields:
      email: *member
      setupToken: &invitation is the setupToken in the link of the member's invitation.
      newPassword: also gives the member a password, unless it is empty.
  AuthSSOPasswordForgetOTPRequest:
    fields:
      email: *member
  AuthSSOPasswordForgetOTPVerifyRequest:
    fields:
      email: *member
      verificationCode: *emailed
      newPassword: &newPassword is the password to sign in with from now on.
  AuthSSOPasswordForgetTOTPVerifyRequest:
    fields:
      email: *member
      totpCode: is the present code from the member's authenticator app.
      newPassword: *newPassword
  AuthSSOPasswordSetupRequest:
    fields:
      email: *member
      setupToken: *invitation
      newPassword: *newPassword
  AuthSSORegisterRequest:
    fields: &owner
      email: is the address that the owner will sign in with. No member on the server may have it.
      password: is the owner's password for the admin portal.
  AuthSSORegisterWithoutVerificationRequest:
    fields: *owner
  AuthSSOOAuthRegisterRequest:
    fields: *owner
  AuthSSORegisterVerifyRequest:
    fields:
      email: is the address that was given to AuthSSORegister.
      verificationCode: is the code from the email. It lasts 3 minutes on v1.8.0, and 3 days on the January 2026 build.
  AuthSSORegisterEmailCheckRequest:
    fields:
      email: is the address that a new owner would sign in with.
  AuthSSOLoginResult:
    fields: &signedIn
      token: is a portal token, which a client takes in place of an API key. Keep it secret.
      merchantMember: is the member who is now signed in.
  AuthSSOLoginOTPVerifyResult:
    fields: *signedIn
  AuthSSOOAuthLoginResult:
    fields: *signedIn
  AuthSSOOAuthRegisterResult:
    fields: *signedIn
  AuthSSOOAuthSetupResult:
    fields: *signedIn
  AuthSSOPasswordSetupResult:
    fields: *signedIn
  AuthSSORegisterVerifyResult:
    fields: *signedIn
  AuthSSORegisterWithoutVerificationResult:
    fields: *signedIn
  AuthSessionLoginResult:
    fields:
      <<: *signedIn
      return_url: is where the session's link was meant to lead, if anywhere.
