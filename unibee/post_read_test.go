package unibee

import (
	"io"
	"net/http"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/transport"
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
		call := transport.Call{Method: "POST", Path: "/merchant/plan/list", Request: &gen.PlanListRequest{ProductIDs: []int64{0, 7}, Count: 100}}

		err = client.transport.Do(t.Context(), call, new(gen.PlanListResult), nil)

		require.ErrorContains(t, err, "HTTP 502")
		require.NotErrorIs(t, err, ErrOutcomeUnknown)
		const want = `POST /merchant/plan/list {"count":100,"productIds":[0,7]}`
		assert.Equal(t, []string{want, want, want}, got)
	})
}
