package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// UserService manages your customers.
type UserService struct{ client *Client }

// List returns one page of users, the newest first. If the server ignores GatewayIDs or SearchKey, it
// fails with [errors.ErrUnsupported].
func (s *UserService) List(ctx context.Context, params ListUsersParams, opts ...Option) (*Page[UserDetail], error) {
	var err error
	params.UserID, params.ExternalUserID, err = userFilter(ctx, s.client.ids, params.UserID, params.ExternalUserID, opts)
	if err != nil {
		return nil, err
	}
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching user once; see [Pager]. It filters by GatewayIDs even if the server does not.
func (s *UserService) All(ctx context.Context, params ListUsersParams, opts ...Option) iter.Seq2[UserDetail, error] {
	return paging.Sequence(func(yield func(UserDetail) bool) (err error) {
		list := s.list(params)
		list.Params.UserID, list.Params.ExternalUserID, err = userFilter(ctx, s.client.ids, params.UserID, params.ExternalUserID, opts)
		if err != nil {
			return err
		}
		return list.Walk(ctx, s.client.transport, opts, yield)
	})
}

func (s *UserService) list(p ListUsersParams) paging.List[ListUsersParams, UserDetail, int64] {
	return paging.List[ListUsersParams, UserDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: userFilters(p),
		Key: func(v UserDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUsersParams, page, count int64, opts []Option) ([]UserDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.UserList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.UserAccounts, res.Total, nil
		},
	}
}

// Get returns a user.
func (s *UserService) Get(ctx context.Context, id int64, opts ...Option) (*UserDetail, error) {
	res, err := s.client.API.UserGet(ctx, gen.UserGetRequest{UserID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.User, "user")
}

// GetByExternalID returns the user who has the id that you gave them. If the server finds a user whose id differs
// only in case, accents or trailing spaces, it fails with [ErrIDConflict].
func (s *UserService) GetByExternalID(ctx context.Context, externalID string, opts ...Option) (*User, error) {
	if externalID == "" {
		return nil, validate.Errorf("the external user id is empty")
	}
	return s.client.ids.UserByExternalID(ctx, externalID, opts...)
}

// GetByEmail returns the user who has exactly this email address, apart from upper and lower case, or [ErrNotFound].
// Use it instead of the Email filter of List, which also matches every longer address that contains the text.
func (s *UserService) GetByEmail(ctx context.Context, email string, opts ...Option) (*UserDetail, error) {
	if strings.TrimSpace(email) == "" {
		return nil, validate.Errorf("the email address is empty")
	}
	return s.client.ids.UserByEmail(ctx, email, opts)
}

// Create makes a user. After [ErrOutcomeUnknown], GetByExternalID tells whether the user was made.
//
// On a production server a known email address fails with [ErrAlreadyExists]. Other servers update the user
// who has that address. If that user has a different external id, the error is both ErrAlreadyExists and [ErrIDConflict].
//
// A known ExternalUserID with a new address returns the existing user. v1.8.0 also changes
// their address, and newer servers do not. To change an address on any server, use ChangeEmail.
func (s *UserService) Create(ctx context.Context, req CreateUserRequest, opts ...Option) (*User, error) {
	err := s.client.ids.CheckUser(ctx, identity.Names{ExternalID: req.ExternalUserID, Email: req.Email}, opts)
	if errors.Is(err, identity.ErrAddressTaken) {
		return nil, fmt.Errorf("%w (the address %w)", err, ErrAlreadyExists) // as a production server says
	}
	if err != nil {
		return nil, err
	}
	res, err := s.client.API.UserNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.User, "user")
}

// Edit changes the fields that are set, and merges Metadata. It finds the user by UserID or else Email.
// ExternalUserID does not select the user, but replaces their external id.
//
// Repeating it is harmless. It is not atomic: the external id and the gateway are
// written even if a later check fails. Another user's card as PaymentMethodID gives [ErrNotFound].
func (s *UserService) Edit(ctx context.Context, req EditUserRequest, opts ...Option) (*UserDetail, error) {
	if err := s.checkEdit(ctx, req, opts); err != nil {
		return nil, err
	}
	res, err := s.client.API.UserUpdate(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.User, "user")
}

// checkEdit refuses an edit of the wrong user, and one that gives the user another's id or card.
func (s *UserService) checkEdit(ctx context.Context, req EditUserRequest, opts []Option) error {
	names := identity.Names{ID: req.UserID, Email: req.Email}
	if err := s.client.ids.CheckNewID(ctx, names, optional.Value(req.ExternalUserID), opts); err != nil {
		return err
	}
	gatewayID, cardID := optional.Value(req.GatewayID), optional.Value(req.PaymentMethodID)
	if gatewayID <= 0 || cardID == "" {
		return s.client.ids.CheckUser(ctx, names, opts)
	}
	userID, err := s.client.ids.FindUser(ctx, names, opts)
	if userID == 0 {
		return err
	}
	return s.client.PaymentMethods.checkOwner(ctx, userID, gatewayID, cardID, opts)
}

// ChangeEmail changes a user's email address, which Edit cannot do.
func (s *UserService) ChangeEmail(ctx context.Context, req ChangeEmailRequest, opts ...Option) error {
	if err := s.client.ids.CheckUser(ctx, identity.Names{ID: req.UserID, ExternalID: req.ExternalUserID}, opts); err != nil {
		return err
	}
	_, err := s.client.API.UserChangeEmail(ctx, req, opts...)
	return err
}

// Suspend stops a user from buying, and cancels their subscriptions at once. A repeat fails.
func (s *UserService) Suspend(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.UserSuspendUser(ctx, gen.UserSuspendUserRequest{UserID: id}, opts...)
	return err
}

// Resume lets a suspended user buy again. Their subscriptions stay cancelled.
func (s *UserService) Resume(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.UserResumeUser(ctx, gen.UserResumeUserRequest{UserID: id}, opts...)
	return err
}

// ListNotes returns one page of your team's notes on a user. Its Total is [NoTotal].
func (s *UserService) ListNotes(ctx context.Context, params ListUserNotesParams, opts ...Option) (*Page[UserNote], error) {
	return newPage(s.notes(params).OnePage(ctx, opts))
}

// AllNotes yields every note on a user once. The server drops notes whose author is gone, and if a whole
// page is dropped, the iteration ends early.
func (s *UserService) AllNotes(ctx context.Context, params ListUserNotesParams, opts ...Option) iter.Seq2[UserNote, error] {
	return s.notes(params).All(ctx, s.client.transport, opts)
}

func (s *UserService) notes(p ListUserNotesParams) paging.List[ListUserNotesParams, UserNote, int64] {
	return paging.List[ListUserNotesParams, UserNote, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v UserNote) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUserNotesParams, page, count int64, opts []Option) ([]UserNote, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.UserAdminNoteList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.NoteLists, NoTotal, nil
		},
	}
}
