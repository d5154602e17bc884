package paging_test

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
)

type newerParams struct {
	Old  int64
	Name *string `notin:"v1.8.0"`
	IDs  []int64 `notin:"v1.8.0"`
	Min  int64   `notin:"v1.8.0"`
	Max  int64   `notin:"v1.8.0"`
	Even *bool   `notin:"v1.8.0"`
}

func (p newerParams) rejects(n int64) bool {
	return (p.Name != nil && *p.Name != strconv.FormatInt(n, 10)) || (len(p.IDs) > 0 && !slices.Contains(p.IDs, n)) ||
		n < p.Min || (p.Max != 0 && n > p.Max) || (p.Even != nil && *p.Even != (n%2 == 0))
}

func TestAFilterThatNobodyHasWrittenWorksOrIsNamedInAnError(t *testing.T) {
	client, err := transport.New(transport.Service{}, "key", nil)
	require.NoError(t, err)
	for _, tt := range []struct {
		filter string
		params newerParams
		want   []int64
	}{
		{"", newerParams{Old: 1, IDs: []int64{}}, []int64{2, 3, 4}},
		{"Name", newerParams{Name: new("3")}, []int64{3}},
		{"IDs", newerParams{IDs: []int64{2, 4}}, []int64{2, 4}},
		{"Min", newerParams{Min: 3}, []int64{3, 4}},
		{"Max", newerParams{Max: 3}, []int64{2, 3}},
		{"Even", newerParams{Even: new(false)}, []int64{3}},
	} {
		for _, serverHasIt := range []bool{true, false} {
			requests := 0
			list := paging.List[newerParams, int64, int64]{Params: tt.params, Key: func(n int64) int64 { return n }}
			list.Fetch = func(_ context.Context, p newerParams, _, _ int64, _ []transport.Option) ([]int64, int64, error) {
				requests++
				items := slices.DeleteFunc([]int64{2, 3, 4}, func(n int64) bool { return serverHasIt && p.rejects(n) })
				return items, int64(len(items)), nil
			}

			page, _, pageErr := list.OnePage(t.Context(), nil)
			if tt.filter == "" {
				assert.Equal(t, 1, requests)
			}
			var all []int64
			allErr := list.Walk(t.Context(), client, nil, func(n int64) bool { all = append(all, n); return true })

			if serverHasIt || tt.filter == "" {
				require.NoError(t, errors.Join(pageErr, allErr), tt.filter)
				assert.Equal(t, [][]int64{tt.want, tt.want}, [][]int64{page, all}, tt.filter)
				continue
			}
			for _, err := range []error{pageErr, allErr} {
				require.ErrorIs(t, err, errors.ErrUnsupported, tt.filter)
				require.ErrorContains(t, err, "the filter "+tt.filter)
			}
		}
	}
}
