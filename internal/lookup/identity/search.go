package identity

import (
	"context"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport"
)

const pageSize = 100

// addressSearch looks for one address in the list of users. The list's filter also gives every longer address
// that contains the text, and for "a@gmail.com" those are thousands.
type addressSearch struct {
	api   *gen.Client
	opts  []transport.Option
	email string
}

func (s addressSearch) find(ctx context.Context) (*gen.UserDetail, error) {
	for _, text := range collation.Searches(s.email) {
		first, err := s.api.UserList(ctx, gen.UserListRequest{Email: text, DeleteInclude: true, Count: pageSize}, s.opts...)
		if err != nil {
			return nil, err
		}
		holder := s.holderIn(first.UserAccounts)
		if holder == nil && first.Total > pageSize {
			holder, err = s.findAmongMany(ctx, text, first.Total)
		}
		if holder != nil || err != nil {
			return holder, err
		}
	}
	return nil, nil
}

// findAmongMany compares two sorted lists: of the addresses that contain the text, and of those with something
// before it. They first differ at the address that starts with the text, and bisection finds that page.
func (s addressSearch) findAmongMany(ctx context.Context, text string, total int64) (*gen.UserDetail, error) {
	longer, err := s.sorted(ctx, "_"+text, 0, 1)
	if err != nil || longer.Total >= total {
		return nil, err
	}
	low, high := int64(0), longer.Total/pageSize
	for low < high {
		middle := (low + high) / 2
		same, err := s.sameUserAt(ctx, text, (middle+1)*pageSize-1)
		if err != nil {
			return nil, err
		}
		if same {
			low = middle + 1
		} else {
			high = middle
		}
	}
	page, err := s.sorted(ctx, text, low, pageSize)
	if err != nil {
		return nil, err
	}
	return s.holderIn(page.UserAccounts), nil
}

func (s addressSearch) sameUserAt(ctx context.Context, text string, position int64) (bool, error) {
	all, err := s.sorted(ctx, text, position, 1)
	if err != nil {
		return false, err
	}
	longer, err := s.sorted(ctx, "_"+text, position, 1)
	if err != nil {
		return false, err
	}
	return slices.EqualFunc(all.UserAccounts, longer.UserAccounts, func(a, b gen.UserDetail) bool { return a.ID == b.ID }), nil
}

func (s addressSearch) sorted(ctx context.Context, text string, page, count int64) (*gen.UserListResult, error) {
	return s.api.UserList(ctx, gen.UserListRequest{
		Email: text, DeleteInclude: true, SortField: "email", SortType: gen.Ascending, Page: page, Count: count,
	}, s.opts...)
}

func (s addressSearch) holderIn(users []gen.UserDetail) *gen.UserDetail {
	for i, user := range users {
		if collation.IsWhole(user.Email, s.email) {
			return &users[i]
		}
	}
	return nil
}
