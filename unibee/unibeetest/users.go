package unibeetest

import (
	"cmp"
	"maps"
	"strconv"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// user finds a user by the first of the ids that is set.
func (a *account) user(id int64, email, externalID string) *unibee.User {
	return find(a.users, func(u *unibee.User) bool {
		switch {
		case id != 0:
			return u.ID == id
		case email != "":
			return same(u.Email, email)
		}
		return externalID != "" && u.ExternalUserID != "" && same(u.ExternalUserID, externalID)
	})
}

func (a *account) userByID(id int64) *unibee.User { return a.user(id, "", "") }

func userDetail(u *unibee.User) *unibee.UserDetail { return convert[unibee.UserDetail](u) }

// findOrCreateUser is what the server does wherever a request describes a user.
func (a *account) findOrCreateUser(described *unibee.User) (*unibee.User, error) {
	byExternalID, byEmail := a.user(0, "", described.ExternalUserID), a.user(0, described.Email, "")
	u := cmp.Or(byExternalID, byEmail)
	switch {
	case u != nil && a.january:
		u.ExternalUserID = cmp.Or(described.ExternalUserID, u.ExternalUserID)
		return u, nil
	case byExternalID != nil && byEmail != nil && byExternalID != byEmail:
		return nil, refuse("email of other externalUserId exist")
	case u != nil:
		u.Email, u.ExternalUserID = cmp.Or(described.Email, u.Email), cmp.Or(described.ExternalUserID, u.ExternalUserID)
		return u, nil
	case described.Email == "":
		return nil, refuse("The Email field is required")
	}
	described.ID, described.MerchantID, described.CreateTime = a.nextID("user"), merchantID, a.now()
	a.users = append(a.users, described)
	a.emit(webhook.UserCreated, userDetail(described))
	return described, nil
}

// createUser answers as a production server does. Others take a known address as an update.
func (a *account) createUser(req unibee.CreateUserRequest) (*gen.UserNewResult, error) {
	if a.user(0, req.Email, "") != nil {
		return nil, refuse("same email exist")
	}
	u, err := a.findOrCreateUser(convert[unibee.User](req))
	return &gen.UserNewResult{User: u}, err
}

func (a *account) getUser(req gen.UserGetRequest) (*gen.UserGetResult, error) {
	u := a.userByID(req.UserID)
	if u == nil {
		return nil, refuse("User not found")
	}
	return &gen.UserGetResult{User: userDetail(u)}, nil
}

func (a *account) listUsers(req unibee.ListUsersParams) (*gen.UserListResult, error) {
	hasEmail := like(req.Email)
	users := filter(a.users, func(u *unibee.User) bool {
		return equals(req.UserID, u.ID) && (valueOf(req.ExternalUserID) == "" || same(*req.ExternalUserID, u.ExternalUserID)) && hasEmail(u.Email) && among(req.Status, u.Status)
	})
	items, total := pageOf(newestFirst(users, func(u *unibee.User) int64 { return u.CreateTime }), req.Page, req.Count, userDetail)
	return &gen.UserListResult{UserAccounts: items, Total: total}, nil
}

func (a *account) editUser(req unibee.EditUserRequest) (*gen.UserUpdateResult, error) {
	u := a.user(req.UserID, req.Email, "")
	holder := a.user(0, "", valueOf(req.ExternalUserID))
	switch {
	case req.UserID == 0 && req.Email == "":
		return nil, refuse("either Email or UserId needed")
	case u == nil && req.UserID == 0:
		return nil, refuse("user not found")
	case u == nil:
		return nil, masked(codePanic)
	case holder != nil && holder != u:
		return nil, refuse("ExternalUserId has bean used by another user:%d email:%s", holder.ID, holder.Email)
	case req.Type != nil && *req.Type != unibee.UserIndividual && *req.Type != unibee.UserOrganization:
		return nil, refuse("invalid Type, 1-Individual|2-organization")
	}

	before := *u
	patch(u, req)
	u.Email, u.CountryName = before.Email, before.CountryName
	u.ExternalUserID, u.CountryCode = cmp.Or(u.ExternalUserID, before.ExternalUserID), cmp.Or(u.CountryCode, before.CountryCode)
	u.GatewayID = cmp.Or(u.GatewayID, before.GatewayID)
	// These three are spelled differently in the request.
	u.LinkedIn, u.TikTok, u.WhatsApp = *cmp.Or(req.LinkedIn, &before.LinkedIn), *cmp.Or(req.TikTok, &before.TikTok), *cmp.Or(req.WhatsApp, &before.WhatsApp)
	if before.Metadata != nil {
		u.Metadata = maps.Clone(before.Metadata)
		maps.Copy(u.Metadata, req.Metadata)
	}
	a.emit(webhook.UserUpdated, userDetail(u))
	return &gen.UserUpdateResult{User: userDetail(u)}, nil
}

func (a *account) createSession(req unibee.CreateSessionRequest) (*unibee.Session, error) {
	if req.ExternalUserID == "" && !a.january {
		return nil, refuse("The ExternalUserId field is required")
	}
	u, err := a.findOrCreateUser(convert[unibee.User](req))
	if err != nil {
		return nil, err
	}
	session := a.nextName("session")
	return &unibee.Session{
		UserID: strconv.FormatInt(u.ID, 10), ExternalUserID: u.ExternalUserID, Email: req.Email,
		ClientSession: session, ClientToken: "UniBee.Portal.example", URL: a.url + "/session-result?session=" + session,
	}, nil
}

func (a *account) changePlanURL(req unibee.ChangePlanURLParams) (*gen.SessionUserSubUpdateURLResult, error) {
	u := a.user(req.UserID, req.Email, req.ExternalUserID)
	switch {
	case u == nil:
		return nil, refuse("user not found")
	case a.latest(u.ID, req.ProductID) == nil:
		return nil, byBuild(a, masked(codePanic), refuse("No latest subscription found, please purchase your first plan"))
	}
	return &gen.SessionUserSubUpdateURLResult{URL: a.url + "/hosted/sub-update?session=" + a.nextName("session")}, nil
}
