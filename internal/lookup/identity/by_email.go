package identity

import (
	"context"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// UserByEmail returns the user who has the address, apart from case and surrounding white space.
func (g Guard) UserByEmail(ctx context.Context, email string, opts []transport.Option) (*gen.UserDetail, error) {
	email = strings.TrimSpace(email)
	holder, err := addressSearch{api: g.API, opts: opts, email: email}.find(ctx)
	if err != nil {
		return nil, err
	}
	if holder == nil || !strings.EqualFold(holder.Email, email) {
		return nil, fmt.Errorf("unibee: user %w", refusal.ErrNotFound)
	}
	return holder, nil
}
