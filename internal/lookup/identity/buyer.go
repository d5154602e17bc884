package identity

import (
	"cmp"
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Buyer is the fields by which a purchase names its user. The guard rewrites UserID and User where the
// server would ignore the external id, so the request must take those two back.
type Buyer struct {
	UserID            int64
	User              *gen.NewUser
	ExternalID, Email string
}

// FindBuyer is FindUser for a purchase.
func (g Guard) FindBuyer(ctx context.Context, b *Buyer, opts []transport.Option) (id int64, err error) {
	id, err = g.FindUser(ctx, b.mend(), opts)
	if b.lacksAddress() {
		b.UserID = id
	}
	return id, err
}

// CheckBuyer is CheckUser for a purchase.
func (g Guard) CheckBuyer(ctx context.Context, b *Buyer, opts []transport.Option) error {
	if b.lacksAddress() {
		_, err := g.FindBuyer(ctx, b, opts)
		return err
	}
	return g.CheckUser(ctx, b.mend(), opts)
}

// lacksAddress reports whether the server needs the user's own id: it reads an external id only beside an address.
func (b *Buyer) lacksAddress() bool { return b.User == nil && b.Email == "" }

// mend puts the external id into a copy of User, which hides the bare fields from the server.
// It returns the names that the server will go by.
func (b *Buyer) mend() Names {
	if b.User == nil {
		return Names{ID: b.UserID, ExternalID: b.ExternalID, Email: b.Email}
	}
	user := *b.User
	user.ExternalUserID = cmp.Or(user.ExternalUserID, b.ExternalID)
	b.User = &user
	return Names{ID: b.UserID, ExternalID: user.ExternalUserID, Email: user.Email}
}
