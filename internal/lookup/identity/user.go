package identity

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Names are what a request calls its user. The first that is set counts.
type Names struct {
	ID         int64
	ExternalID string
	Email      string
}

// First drops all names but the one that counts.
func (n Names) First() Names {
	switch {
	case n.ID != 0:
		return Names{ID: n.ID}
	case n.ExternalID != "":
		return Names{ExternalID: n.ExternalID}
	}
	return n
}

// CheckUser refuses names that the server would take for another user's.
func (g Guard) CheckUser(ctx context.Context, names Names, opts []transport.Option) error {
	if !g.ChecksIDs(opts) {
		return nil
	}
	_, err := g.FindUser(ctx, names, opts)
	return err
}

// FindUser returns the id of the user that the server would act for, or 0 if it has none.
// Like the server, it goes on to the address if the external id is new.
func (g Guard) FindUser(ctx context.Context, names Names, opts []transport.Option) (int64, error) {
	if names.ID != 0 {
		return names.ID, nil
	}
	if names.ExternalID != "" {
		user, err := lookup.Find(ctx, g.UserByExternalID, names.ExternalID, opts)
		if err != nil {
			return 0, err
		}
		if user != nil {
			return user.ID, nil
		}
	}
	holder, err := lookup.Find(ctx, g.holderOf, names.Email, opts)
	if holder == nil {
		return 0, err
	}
	if g.ChecksIDs(opts) {
		if err := checkHolder(holder, names); err != nil {
			return 0, err
		}
	}
	return holder.ID, nil
}

// checkHolder refuses a user whom the server finds by address, but who is not the one named.
func checkHolder(holder *gen.UserDetail, names Names) error {
	if !strings.EqualFold(holder.Email, strings.TrimSpace(names.Email)) {
		return fmt.Errorf("unibee: %w: the server takes the email address for a different one, that of user %d", ErrAddressTaken, holder.ID)
	}
	if names.ExternalID != "" && holder.ExternalUserID != "" && holder.ExternalUserID != names.ExternalID {
		return fmt.Errorf("unibee: %w: the external id %q is new, but the email address is that of user %d, whose id is %q; if they have moved, use Users.ChangeEmail",
			ErrAddressTaken, names.ExternalID, holder.ID, holder.ExternalUserID)
	}
	return nil
}

// UserByExternalID returns the user who has the id. A look-alike is [ErrConflict].
func (g Guard) UserByExternalID(ctx context.Context, externalID string, opts ...transport.Option) (*gen.User, error) {
	res, err := g.API.SubscriptionUserSubscriptionDetail(ctx, gen.SubscriptionUserSubscriptionDetailRequest{ExternalUserID: externalID}, opts...)
	if err != nil {
		return nil, err
	}
	if res.User == nil {
		return nil, fmt.Errorf("unibee: user %w", refusal.ErrNotFound)
	}
	if err := g.CheckSame("external user id", externalID, res.User.ExternalUserID, opts); err != nil {
		return nil, err
	}
	return res.User, nil
}

// CheckNewID lets a user take a look-alike of their own external id, but not of another user's.
func (g Guard) CheckNewID(ctx context.Context, user Names, newID string, opts []transport.Option) error {
	if newID == "" || !g.ChecksIDs(opts) {
		return nil
	}
	holder, err := lookup.Find(ctx, g.UserByExternalID, newID, append(slices.Clip(opts), Disable))
	if holder == nil {
		return err
	}
	sameAddress := user.ID == 0 && strings.EqualFold(holder.Email, user.Email)
	if holder.ID == user.ID || sameAddress {
		return nil
	}
	return g.CheckSame("external user id", newID, holder.ExternalUserID, opts)
}

// Disable is the option that turns the checks off.
func Disable(c *transport.Config) error {
	c.LooseIDs = true
	return nil
}
