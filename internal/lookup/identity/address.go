package identity

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// holderOf returns the user whose address the server takes for the given one, or nil.
//
// No endpoint tells just that. A search tells who, but goes letter by letter, so it misses a stored address
// with ß, a ligature or an invisible character. The server's own comparison tells only whether there is one.
func (g Guard) holderOf(ctx context.Context, email string, opts ...transport.Option) (*gen.UserDetail, error) {
	if email = strings.TrimSpace(email); email == "" {
		return nil, nil
	}
	search := addressSearch{api: g.API, opts: opts, email: email}
	holder, err := search.find(ctx)
	if holder != nil || err != nil || !g.ChecksIDs(opts) {
		return holder, err
	}
	held, err := g.isHeld(ctx, email, opts)
	if !held {
		return nil, err
	}
	holder, err = search.find(ctx) // they may have signed up just now
	if holder != nil || err != nil {
		return holder, err
	}
	return nil, fmt.Errorf("unibee: %w: the server takes the email address for that of a user who spells it differently", ErrAddressTaken)
}

// isHeld reports whether the server finds a user by the address. A build that says so of any address is not believed.
func (g Guard) isHeld(ctx context.Context, email string, opts []transport.Option) (bool, error) {
	found, err := g.findsUser(ctx, email, opts)
	if !found {
		return false, err
	}
	findsAnyone, err := g.findsUser(ctx, rand.Text()+"@example.invalid", opts)
	return !findsAnyone && err == nil, err
}

// findsUser asks for the page that changes a plan of a product that does not exist. That changes nothing and is
// always refused, but in one way for a user whom the server knows, and in another for a stranger.
func (g Guard) findsUser(ctx context.Context, email string, opts []transport.Option) (bool, error) {
	req := gen.SessionUserSubUpdateURLRequest{Email: email, ProductID: math.MaxInt32}
	_, err := lookup.Read(ctx, g.API.SessionUserSubUpdateURL, req, append(slices.Clip(opts), transport.Harmless))
	if errors.Is(err, refusal.ErrNothingToChange) {
		return true, nil
	}
	if errors.Is(err, refusal.ErrRejected) {
		return false, nil
	}
	return false, err
}
