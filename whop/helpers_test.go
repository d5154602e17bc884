package whop_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/whop"
)

const testKey = "whop-0123456789-secret"

var account = whop.ListPlansParams{AccountID: "biz_1"}

// serve returns a client that reaches handler through real HTTP, over pipes.
func serve(t *testing.T, handler http.HandlerFunc, opts ...whop.Option) *whop.Client {
	t.Helper()
	server := memnet.Serve(handler)
	t.Cleanup(server.Close)
	client, err := whop.NewClient(testKey, append([]whop.Option{whop.WithBaseURL(memnet.URL), whop.WithHTTPClient(server.Client)}, opts...)...)
	require.NoError(t, err)
	return client
}

func lastPage(plans string) string {
	return `{"data":[` + plans + `],"page_info":{"start_cursor":null,"end_cursor":null,"has_next_page":false,"has_previous_page":false}}`
}
