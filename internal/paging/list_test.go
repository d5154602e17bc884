package paging_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// params asks for the numbers below a bound.
type params struct{ below int }

// server lists the numbers 0 to 5.
type server struct {
	ignoresFilter, rejectsProbe bool
	requests                    int
}

func (s *server) fetch(_ context.Context, p params, page, count int64, _ []transport.Option) ([]int, int64, error) {
	s.requests++
	if s.rejectsProbe && p.below < 0 {
		return nil, 0, refusal.ErrRejected
	}
	rows := slices.DeleteFunc([]int{0, 1, 2, 3, 4, 5}, func(n int) bool { return n >= p.below && !s.ignoresFilter })
	total := int64(len(rows))
	return rows[min(page*count, total):min((page+1)*count, total)], total, nil
}

func (s *server) list(below int, count int64, clientCanApply bool) paging.List[params, int, int] {
	filter := paging.Filter[params, int]{Name: "Below", Set: true, MatchNothing: func(p *params) { p.below = -1 }}
	if clientCanApply {
		filter.Keep = func(n int) bool { return n < below }
	}
	return paging.List[params, int, int]{
		Params: params{below}, Count: count, Fetch: s.fetch, Key: func(n int) int { return n },
		Filters: paging.Filters[params, int]{filter},
	}
}

func TestAPageIsFilteredOrTheFilterIsNamed(t *testing.T) {
	for name, tt := range map[string]struct {
		server   server
		below    int
		count    int64
		want     []int
		requests int
	}{
		"the page is the whole list":   {server{}, 3, 10, []int{0, 1, 2}, 1},
		"there are more pages":         {server{}, 3, 2, []int{0, 1}, 2},
		"the server rejects the probe": {server{rejectsProbe: true}, 3, 2, []int{0, 1}, 2},
		"ignored, to no effect":        {server{ignoresFilter: true}, 9, 10, []int{0, 1, 2, 3, 4, 5}, 1},
		"ignored":                      {server{ignoresFilter: true}, 3, 2, nil, 2},
	} {
		items, _, err := tt.server.list(tt.below, tt.count, true).OnePage(t.Context(), nil)

		assert.Equal(t, tt.want, items, name)
		assert.Equal(t, tt.requests, tt.server.requests, name)
		if tt.want == nil {
			require.ErrorIs(t, err, errors.ErrUnsupported)
			require.ErrorContains(t, err, "the filter Below; use All")
		} else {
			require.NoError(t, err, name)
		}
	}
}

func TestAWalkAppliesWhatTheServerIgnoresIfItCan(t *testing.T) {
	client, err := transport.New(transport.Service{}, "key", nil)
	require.NoError(t, err)
	for name, tt := range map[string]struct {
		ignored, clientCanApply bool
		want                    []int
	}{
		"the server applies it": {false, false, []int{0, 1, 2}},
		"the client applies it": {true, true, []int{0, 1, 2}},
		"neither can":           {true, false, nil},
	} {
		var got []int
		list := (&server{ignoresFilter: tt.ignored}).list(3, 2, tt.clientCanApply)

		err := list.Walk(t.Context(), client, nil, func(n int) bool { got = append(got, n); return true })

		assert.Equal(t, tt.want, got, name)
		assert.Equal(t, tt.want == nil, errors.Is(err, errors.ErrUnsupported), name)
	}
}
