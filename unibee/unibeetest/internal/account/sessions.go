package account

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

const portalToken = "UniBee.Portal.example"

// createSession echoes the address that was sent, which may not have been stored.
func (a *Account) createSession(req unibee.CreateSessionRequest) (*unibee.Session, error) {
	if req.ExternalUserID == "" && !a.build.SessionNeedsNoExternalID {
		return nil, refuse("The ExternalUserId field is required")
	}
	u, err := a.findOrCreateUser(convert[unibee.User](req))
	if err != nil {
		return nil, err
	}
	session := a.nextName("session")
	return &unibee.Session{
		UserID: strconv.FormatInt(u.ID, 10), ExternalUserID: req.ExternalUserID, Email: req.Email,
		ClientSession: session, ClientToken: portalToken, URL: a.url + "/session-result?session=" + session,
	}, nil
}

func (a *Account) changePlanURL(req unibee.ChangePlanURLParams) (*gen.SessionUserSubUpdateURLResult, error) {
	if req.ExternalUserID != "" {
		req.Email = ""
	}
	u := a.user(req.UserID, req.Email, req.ExternalUserID)
	s := cmp.Or(u, new(user)).current(req.ProductID, live)
	switch {
	case req.UserID == 0 && req.Email+req.ExternalUserID == "":
		return nil, refuse("ExternalUserId|Email is nil, one of it is required when UserId not specified")
	case req.UserID == 0 && u == nil:
		return nil, refuse("user not found")
	case s == nil:
		return nil, refuseOrMask(a.build.Says.NoSubscriptionToChange, codePanic)
	case u.Status == unibee.UserSuspended:
		return nil, refuse("Your account has been suspended. Please contact billing admin for further assistance.")
	}
	link := fmt.Sprintf("%s/hosted/sub-update-hosted?merchantId=%d&subscriptionId=%s&session=%s", a.url, merchantID, s.SubscriptionID, a.nextName("session"))
	return &gen.SessionUserSubUpdateURLResult{URL: link}, nil
}
