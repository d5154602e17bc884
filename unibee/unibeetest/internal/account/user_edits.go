package account

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// editUser writes the external id and the gateway before its later checks, as the server does.
func (a *Account) editUser(req unibee.EditUserRequest) (*gen.UserUpdateResult, error) {
	u, holder, gatewayID := a.user(req.UserID, req.Email, ""), a.user(0, "", optional.Value(req.ExternalUserID)), optional.Value(req.GatewayID)
	switch {
	case req.UserID == 0 && req.Email == "":
		return nil, refuse("either Email or UserId needed")
	case u == nil && req.UserID == 0:
		return nil, refuse("user not found")
	case holder != nil && holder != u:
		return nil, refuse("ExternalUserId has bean used by another user:%d email:%s", holder.ID, holder.Email)
	case u == nil, gatewayID > 0 && a.gateway(gatewayID) == nil:
		return nil, errCrashed
	}
	if a.rename(u, "", optional.Value(req.ExternalUserID)); gatewayID > 0 {
		if err := a.chooseDefault(u, gatewayID, optional.Value(req.PaymentMethodID)); err != nil {
			return nil, err
		}
	}
	if optional.Value(req.VATNumber) != "" {
		return nil, refuse("Vat Gateway Need Setup")
	}
	a.setCountry(u, optional.Value(req.CountryCode))
	if req.Type != nil && *req.Type != unibee.UserIndividual && *req.Type != unibee.UserOrganization {
		return nil, refuse("invalid Type, 1-Individual|2-%s", a.build.Says.Organization)
	}

	before := u.User
	req.ExternalUserID, req.CountryCode, req.CountryName, req.GatewayID, req.GatewayPaymentType, req.State = nil, nil, nil, nil, nil, nil
	req.Email, req.Metadata, req.PaymentMethodID = u.Email, merged(u.Metadata, req.Metadata), nil
	patch(&u.User, req)
	fitMetadata(&u.Metadata)
	// These three are spelled differently in the request.
	u.LinkedIn, u.TikTok, u.WhatsApp = *cmp.Or(req.LinkedIn, &before.LinkedIn), *cmp.Or(req.TikTok, &before.TikTok), *cmp.Or(req.WhatsApp, &before.WhatsApp)
	a.announceUser(webhook.UserUpdated, u)
	return &gen.UserUpdateResult{User: a.userDetail(u)}, nil
}

// announceSubscriber says nothing of a user who has never had an active subscription.
func (a *Account) announceSubscriber(u *user, why string) {
	if s := a.subscriptionByID[u.SubscriptionID]; s != nil {
		a.announceUsage(s, why)
		a.announceUser(webhook.UserUpdated, u)
	}
}

func (a *Account) changeEmail(req unibee.ChangeEmailRequest) error {
	u, email := a.user(req.UserID, "", req.ExternalUserID), strings.TrimSpace(req.NewEmail)
	err := cmp.Or(
		unless(req.UserID > 0 || req.ExternalUserID != "", "either ExternalUserId or UserId needed"),
		unless(u != nil || req.UserID != 0, "can't find user by ExternalUserId"),
		unless(u != nil, "user not found"),
	)
	if err != nil || u.Email == email {
		return err
	}
	if a.user(0, email, "") != nil {
		return refuse("email has been used by another user")
	}
	a.rename(u, email, "")
	a.announceSubscriber(u, "ChangeUserEmail")
	return nil
}

func (a *Account) suspendUser(req gen.UserSuspendUserRequest) error {
	u := a.userByID[req.UserID]
	if err := cmp.Or(unless(u != nil, "user not found"), unless(optional.Value(u).Status != unibee.UserSuspended, "user already suspend")); err != nil {
		return err
	}
	u.Status = unibee.UserSuspended
	for _, s := range u.subscriptions {
		if !s.ended() {
			a.cancel(s, "CancelledByAdminSuspendUser")
		}
	}
	a.announceSubscriber(u, "SuspendUser")
	return nil
}

func (a *Account) resumeUser(req gen.UserResumeUserRequest) error {
	u := a.userByID[req.UserID]
	if u == nil {
		return refuse("user not found")
	}
	u.Status = unibee.UserActive
	a.announceSubscriber(u, "ResumeUser")
	return nil
}
