package identity

import (
	"context"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/collation"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
)

// holderOf returns the user whose address the server takes for the given one, or nil. No endpoint asks
// just that, so it searches for the text, which also finds the longer addresses that contain it.
func (g Guard) holderOf(ctx context.Context, email string, opts []transport.Option) (holder *gen.UserDetail, err error) {
	if email = strings.TrimSpace(email); email == "" {
		return nil, nil
	}
	for _, text := range collation.Searches(email) {
		search := paging.Walk[gen.UserDetail, int64]{
			Key: func(user gen.UserDetail) int64 { return user.ID },
			Fetch: func(ctx context.Context, page, count int64) (*paging.Page[gen.UserDetail], error) {
				res, err := g.API.UserList(ctx, gen.UserListRequest{Email: text, DeleteInclude: true, Page: page, Count: count}, lookup.Options(opts)...)
				if err != nil {
					return nil, err
				}
				return &paging.Page[gen.UserDetail]{Items: res.UserAccounts, Total: res.Total}, nil
			},
		}
		err = search.Run(ctx, func(user gen.UserDetail) bool {
			if collation.IsWhole(user.Email, email) {
				holder = &user
			}
			return holder == nil
		})
		if holder != nil || err != nil {
			break
		}
	}
	return holder, err
}
