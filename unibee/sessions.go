package unibee

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// SessionService makes links that sign a customer in to UniBee's hosted pages. Give a link only to its
// customer.
type SessionService struct{ client *Client }

// Create signs a user in for checkout and the customer portal, and creates the user if new. If the ExternalUserID is
// known, it updates that user as [UserService.Create] does, but the result's Email is always that of the request.
// Repeating the call is harmless, even concurrently. The result's URL is empty if the account has no customer portal,
// so if you need the link, use SignInURL.
//
// If the ExternalUserID is new and the email address belongs to a user with another external id, Create fails with
// [ErrIDConflict]. But if the address belongs to a user who has no external id, that user is signed in and given the
// new id. So pass only an Email that you have verified.
func (s *SessionService) Create(ctx context.Context, req CreateSessionRequest, opts ...Option) (*Session, error) {
	release, err := s.client.orders.LockAddress(ctx, req.Email, opts)
	if err != nil {
		return nil, err
	}
	defer release()
	session, err := s.create(ctx, req, opts)
	if apiErr, refused := errors.AsType[*APIError](err); refused && apiErr.refusal().UserJustMade() {
		return s.create(ctx, req, opts)
	}
	return session, err
}

func (s *SessionService) create(ctx context.Context, req CreateSessionRequest, opts []Option) (*Session, error) {
	if err := s.client.ids.CheckUser(ctx, identity.Names{ExternalID: req.ExternalUserID, Email: req.Email}, opts); err != nil {
		return nil, err
	}
	return nonEmpty(s.client.API.SessionNewSession(ctx, req, opts...))
}

// SignInURL calls Create, and returns the link that signs the user in to the customer portal. If the account has no
// portal, it fails with [ErrNotFound].
func (s *SessionService) SignInURL(ctx context.Context, req CreateSessionRequest, opts ...Option) (string, error) {
	session, err := s.Create(ctx, req, opts...)
	if err != nil {
		return "", err
	}
	if session.URL == "" {
		return "", fmt.Errorf("unibee: customer portal %w: the account has no Host; set one with Client.API.MerchantUpdate", ErrNotFound)
	}
	return session.URL, nil
}

// ChangePlanURL returns a link to the page where a subscriber changes plan. A user with no
// subscription gives [ErrNotFound].
func (s *SessionService) ChangePlanURL(ctx context.Context, params ChangePlanURLParams, opts ...Option) (string, error) {
	names := identity.Names{ID: params.UserID, ExternalID: params.ExternalUserID, Email: params.Email}
	if err := s.client.ids.CheckUser(ctx, names.First(), opts); err != nil {
		return "", err
	}
	res, err := s.client.API.SessionUserSubUpdateURL(ctx, params, opts...)
	if err != nil {
		return "", err
	}
	return link(res.URL)
}

// PortalURL returns a link to the customer portal. On self-hosted servers it fails with [errors.ErrUnsupported]; use
// SignInURL there.
func (s *SessionService) PortalURL(ctx context.Context, params PortalURLParams, opts ...Option) (string, error) {
	name := identity.Names{ID: optional.Value(params.UserID), ExternalID: optional.Value(params.ExternalUserID), Email: optional.Value(params.Email)}.First()
	if name.Email == "" { // the server's own order is not known
		params.Email = nil
	}
	if name.ExternalID == "" {
		params.ExternalUserID = nil
	}
	if err := s.client.ids.CheckUser(ctx, name, opts); err != nil {
		return "", err
	}
	res, err := s.client.API.SessionCustomerPortalURL(ctx, params, opts...)
	if err != nil {
		return "", err
	}
	return link(res.URL)
}

func link(url string) (string, error) {
	if url == "" {
		return "", fmt.Errorf("unibee: link %w", ErrNotFound)
	}
	return url, nil
}
