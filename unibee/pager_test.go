package unibee_test

import (
	"context"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestAPagerWalksFromItsPageWithTheCallersFetch(t *testing.T) {
	rows := []int{0, 1, 2, 3, 4}
	pager := unibee.Pager[int, int]{Page: 1, Count: 2, Prefetch: 2, Key: func(id int) int { return id }}
	require.ErrorContains(t, errOf(collect(pager.All(t.Context()))), "needs both Fetch and Key")

	pager.Fetch = func(_ context.Context, page, count int64) (*unibee.Page[int], error) {
		return &unibee.Page[int]{Items: rows[min(page*count, 5):min((page+1)*count, 5)], Total: 5}, nil
	}
	got, err := collect(pager.All(t.Context()))

	require.NoError(t, err)
	assert.Equal(t, rows[2:], got)
}

func TestPrefetchKeepsOrderAndTheRateLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server := fake(t, unibeetest.InMemory())
		var want []int64
		for range 21 {
			plan, err := server.Client().Plans.Create(t.Context(), proPlan)
			require.NoError(t, err)
			want = append(want, plan.ID)
		}
		start := time.Now()

		var got []int64
		for detail, err := range server.Client(unibee.WithRateLimit(10)).Plans.All(t.Context(), unibee.ListPlansParams{ProductIDs: []int64{0}, Count: 1}, unibee.WithPrefetch(8)) {
			require.NoError(t, err)
			got = append(got, detail.Plan.ID)
		}

		assert.Equal(t, want, got)
		assert.Equal(t, 2*time.Second, time.Since(start))
	})
}

func TestAllStartsWhereListWould(t *testing.T) {
	var counts []string
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/merchant/product/list" {
			counts = append(counts, r.URL.RawQuery)
		}
		memnet.Answer(http.StatusOK, emptyList)(w, r)
	})

	require.NoError(t, errOf(collect(client.Plans.All(t.Context(), unibee.ListPlansParams{Page: 2}))))
	require.NoError(t, errOf(collect(client.Users.All(t.Context(), unibee.ListUsersParams{Page: 2}))))
	require.NoError(t, errOf(collect(client.Users.All(t.Context(), unibee.ListUsersParams{Page: -1}))))

	assert.Equal(t, []string{"count=100&page=2", "count=20&page=2", "count=100"}, counts)
}
