package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// UserService manages your customers.
type UserService service

// List returns one page of users, the newest first. If the server ignores GatewayIDs or SearchKey, it
// fails with [errors.ErrUnsupported].
func (s *UserService) List(ctx context.Context, params ListUsersParams, opts ...Option) (*Page[UserDetail], error) {
	return onePage(ctx, s.listing(params), opts)
}

// All yields every matching user once; see [Pager]. It applies GatewayIDs on any server.
func (s *UserService) All(ctx context.Context, params ListUsersParams, opts ...Option) iter.Seq2[UserDetail, error] {
	return s.listing(params).All(ctx, opts)
}

func (s *UserService) listing(p ListUsersParams) listing.Of[ListUsersParams, UserDetail, int64] {
	return listing.Of[ListUsersParams, UserDetail, int64]{
		Transport: s.transport, Params: p, Filters: userFilters(p),
		Key: func(v UserDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUsersParams, opts ...Option) ([]UserDetail, int64, error) {
			res, err := s.api.UserList(ctx, p, opts...)
			return deref(res).UserAccounts, deref(res).Total, err
		},
		Prepare: func(ctx context.Context, p *ListUsersParams, opts []Option) error {
			return (*service)(s).filterByUser(ctx, &p.UserID, &p.ExternalUserID, opts)
		},
	}
}

// Get returns a user.
func (s *UserService) Get(ctx context.Context, id int64, opts ...Option) (*UserDetail, error) {
	res, err := s.api.UserGet(ctx, gen.UserGetRequest{UserID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.User, "user")
}

// GetByExternalID returns the user with your own id. A look-alike is [ErrIDConflict].
func (s *UserService) GetByExternalID(ctx context.Context, externalID string, opts ...Option) (*User, error) {
	if externalID == "" {
		return nil, errEmpty("external user id")
	}
	res, err := s.api.SubscriptionUserSubscriptionDetail(ctx, gen.SubscriptionUserSubscriptionDetailRequest{ExternalUserID: externalID}, opts...)
	if err == nil {
		err = (*service)(s).sameID("external user id", externalID, deref(res.User).ExternalUserID, opts)
	}
	if err != nil {
		return nil, err
	}
	return found(res.User, "user")
}

// Create makes a user. After [ErrOutcomeUnknown], GetByExternalID tells whether the user was made.
//
// On a production server a known email address fails with [ErrAlreadyExists]. On others it updates that
// user, unless they have another external id, which is both that error and [ErrIDConflict].
//
// A known ExternalUserID with a new address gives the user who has it; v1.8.0 also changes
// their address, and newer servers do not. To be sure of that, use ChangeEmail.
func (s *UserService) Create(ctx context.Context, req CreateUserRequest, opts ...Option) (*User, error) {
	if err := (*service)(s).checkUser(ctx, who{0, req.ExternalUserID, req.Email}, opts); errors.Is(err, errAddressTaken) {
		return nil, fmt.Errorf("%w (the address %w)", err, ErrAlreadyExists) // as a production server says
	} else if err != nil {
		return nil, err
	}
	res, err := s.api.UserNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.User, "user")
}

// Edit changes the fields that are set, and merges Metadata. It finds the user by UserID or else Email;
// ExternalUserID is a new value. Repeating it is harmless. It is not atomic: the external id and the gateway
// are written even if a later check fails. Another user's card as PaymentMethodID gives [ErrNotFound].
func (s *UserService) Edit(ctx context.Context, req EditUserRequest, opts ...Option) (*UserDetail, error) {
	if err := s.checkNewID(ctx, req, opts); err != nil {
		return nil, err
	}
	if err := (*service)(s).checkUser(ctx, who{id: req.UserID, email: req.Email}, opts); err != nil {
		return nil, err
	}
	if err := (*PaymentMethodService)(s).checkOwner(ctx, req, opts); err != nil {
		return nil, err
	}
	res, err := s.api.UserUpdate(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.User, "user")
}

// checkNewID lets a user take a look-alike of their own external id, but not of another's.
func (s *UserService) checkNewID(ctx context.Context, req EditUserRequest, opts []Option) error {
	id := *deref(req.ExternalUserID)
	if id == "" || !(*service)(s).exactIDs(opts) {
		return nil
	}
	holder, err := ifAny(s.GetByExternalID(ctx, id, append(aside(opts), WithLooseIDs())...))
	if holder == nil || holder.ID == req.UserID || req.UserID == 0 && strings.EqualFold(holder.Email, req.Email) {
		return err
	}
	return (*service)(s).sameID("external user id", id, holder.ExternalUserID, opts)
}

// ChangeEmail changes a user's email address, which Edit cannot do.
func (s *UserService) ChangeEmail(ctx context.Context, req ChangeEmailRequest, opts ...Option) error {
	if err := (*service)(s).checkUser(ctx, who{id: req.UserID, externalID: req.ExternalUserID}, opts); err != nil {
		return err
	}
	_, err := s.api.UserChangeEmail(ctx, req, opts...)
	return err
}

// Suspend stops a user from buying, and cancels their subscriptions at once. A repeat fails.
func (s *UserService) Suspend(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.api.UserSuspendUser(ctx, gen.UserSuspendUserRequest{UserID: id}, opts...)
	return err
}

// Resume lets a suspended user buy again. Their subscriptions stay cancelled.
func (s *UserService) Resume(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.api.UserResumeUser(ctx, gen.UserResumeUserRequest{UserID: id}, opts...)
	return err
}

// ListNotes returns one page of your team's notes on a user. Its Total is [NoTotal].
func (s *UserService) ListNotes(ctx context.Context, params ListUserNotesParams, opts ...Option) (*Page[UserNote], error) {
	return onePage(ctx, s.notes(params), opts)
}

// AllNotes yields every note on a user once. The server drops notes whose author is gone, and a page
// of only those ends the walk early.
func (s *UserService) AllNotes(ctx context.Context, params ListUserNotesParams, opts ...Option) iter.Seq2[UserNote, error] {
	return s.notes(params).All(ctx, opts)
}

func (s *UserService) notes(p ListUserNotesParams) listing.Of[ListUserNotesParams, UserNote, int64] {
	return listing.Of[ListUserNotesParams, UserNote, int64]{
		Transport: s.transport, Params: p,
		Key: func(v UserNote) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUserNotesParams, opts ...Option) ([]UserNote, int64, error) {
			res, err := s.api.UserAdminNoteList(ctx, p, opts...)
			return deref(res).NoteLists, NoTotal, err
		},
	}
}
