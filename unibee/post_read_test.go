package unibee

import (
	"io"
	"net/http"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
)

func TestAReadSentAsAPostIsRetriedAsARead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var got []string
		server := memnet.Serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			body, _ := io.ReadAll(r.Body)
			got = append(got, r.Method+" "+r.RequestURI+" "+string(body))
			w.WriteHeader(http.StatusBadGateway)
		}))
		defer server.Close()
		client, err := NewClient("key", WithBaseURL(memnet.URL), WithHTTPClient(server.Client))
		require.NoError(t, err)

		_, err = client.Plans.List(t.Context(), ListPlansParams{ProductIDs: []int64{0, 7}, PlanTagFilter: &PlanTagFilter{TagIDs: []int64{3}}})

		require.ErrorContains(t, err, "HTTP 502")
		require.NotErrorIs(t, err, ErrOutcomeUnknown)
		const want = `POST /merchant/plan/list {"planTagFilter":{"tagIds":[3]},"productIds":[0,7]}`
		assert.Equal(t, []string{want, want, want}, got)
	})
}
