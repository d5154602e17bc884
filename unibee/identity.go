package unibee

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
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

// buyer returns the names in an order. A whole user hides the bare fields from the server, so a copy of
// it is given the external id that it lacks.
func buyer(id int64, user **NewUser, externalID, email string) who {
	if *user == nil {
		return who{id, externalID, email}
	}
	if (*user).ExternalUserID == "" && externalID != "" {
		named := **user
		named.ExternalUserID, *user = externalID, &named
	}
	return who{id, (*user).ExternalUserID, (*user).Email}
}

// checkUser refuses names that the server would take for another user's.
func (s *service) checkUser(ctx context.Context, w who, opts []Option) error {
	if !s.exactIDs(opts) {
		return nil
	}
	_, err := s.findUser(ctx, w, opts)
	return err
}

// checkBuyer is checkUser for an order, in which the server ignores an external id that comes without an address.
func (s *service) checkBuyer(ctx context.Context, id *int64, w who, opts []Option) (err error) {
	if w.email != "" {
		return s.checkUser(ctx, w, opts)
	}
	*id, err = s.findUser(ctx, w, opts)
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
	for _, text := range slices.Compact([]string{email, spelledOut(email)}) {
		search := ListUsersParams{Email: strings.ReplaceAll(text, `\`, "_"), DeleteInclude: true}
		for user, err := range (*UserService)(s).All(ctx, search, aside(opts)...) {
			if err != nil {
				return nil, err
			}
			if slices.EqualFunc([]rune(spelledOut(user.Email)), []rune(spelledOut(email)), mayBeSameLetter) {
				return &user, nil
			}
		}
	}
	return nil, nil
}

// spelledOut undoes what the server ignores when it compares two texts, but not when it searches for one.
func spelledOut(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Mn, unicode.Cf) { // accents that stand alone, and what is invisible
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "ß", "ss"))
}

// mayBeSameLetter leaves letters beyond ASCII to the search that found them.
func mayBeSameLetter(a, b rune) bool {
	return unicode.ToLower(a) == unicode.ToLower(b) || max(a, b) > unicode.MaxASCII && min(a, b) != '_'
}
