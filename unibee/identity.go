package unibee

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/collation"
)

// errAddressTaken is the conflict that is about an address.
var errAddressTaken = fmt.Errorf("%w", ErrIDConflict)

// who is the names that a request has for a user. The first that is set counts.
type who struct {
	id         int64
	externalID string
	email      string
}

// first drops all names but the one that counts.
func (w who) first() who {
	switch {
	case w.id != 0:
		return who{id: w.id}
	case w.externalID != "":
		return who{externalID: w.externalID}
	}
	return w
}

// order is the fields by which a purchase names its user.
type order struct {
	userID            *int64
	user              **NewUser // nil if the request has no such field
	externalID, email string
}

// findBuyer is findUser for an order, which it mends where the server would ignore the external id.
// With loose ids, it looks the user up only if need is set.
func (s *service) findBuyer(ctx context.Context, o order, need bool, opts []Option) (id int64, err error) {
	w := who{*o.userID, o.externalID, o.email}
	if user := *deref(o.user); user != nil { // which hides the bare fields from the server
		named := *user
		named.ExternalUserID = cmp.Or(user.ExternalUserID, o.externalID)
		*o.user, w.externalID, w.email = &named, named.ExternalUserID, named.Email
	} else if o.email == "" {
		*o.userID, err = s.findUser(ctx, w, opts)
		return *o.userID, err
	}
	if !need && !s.exactIDs(opts) {
		return 0, nil
	}
	return s.findUser(ctx, w, opts)
}

// checkUser refuses names that the server would take for another user's.
func (s *service) checkUser(ctx context.Context, w who, opts []Option) error {
	if !s.exactIDs(opts) {
		return nil
	}
	_, err := s.findUser(ctx, w, opts)
	return err
}

// findUser returns the id of the user that the server would act for, or 0 if it has none.
// Like the server, it goes on to the address if the external id is new.
func (s *service) findUser(ctx context.Context, w who, opts []Option) (int64, error) {
	if w.id != 0 {
		return w.id, nil
	}
	if w.externalID != "" {
		user, err := ifAny((*UserService)(s).GetByExternalID(ctx, w.externalID, aside(opts)...))
		if user != nil || err != nil {
			return deref(user).ID, err
		}
	}
	holder, err := ifAny(s.holderOf(ctx, w.email, opts))
	switch {
	case holder == nil || !s.exactIDs(opts):
	case !strings.EqualFold(holder.Email, strings.TrimSpace(w.email)):
		return 0, fmt.Errorf("unibee: %w: the server takes the email address for a different one, that of user %d", errAddressTaken, holder.ID)
	case w.externalID != "" && holder.ExternalUserID != "" && holder.ExternalUserID != w.externalID:
		return 0, fmt.Errorf("unibee: %w: the external id %q is new, but the email address is that of user %d, whose id is %q; if they have moved, use Users.ChangeEmail",
			errAddressTaken, w.externalID, holder.ID, holder.ExternalUserID)
	}
	return deref(holder).ID, err
}

// holderOf returns the user whose address the server takes for the given one, or nil. No endpoint asks
// just that, so it searches for the text, which also finds the longer addresses that contain it.
func (s *service) holderOf(ctx context.Context, email string, opts []Option) (*UserDetail, error) {
	if email = strings.TrimSpace(email); email == "" {
		return nil, nil
	}
	for _, text := range collation.Searches(email) {
		search := ListUsersParams{Email: text, DeleteInclude: true}
		for user, err := range (*UserService)(s).All(ctx, search, aside(opts)...) {
			if err != nil {
				return nil, err
			}
			if collation.IsWhole(user.Email, email) {
				return &user, nil
			}
		}
	}
	return nil, nil
}
