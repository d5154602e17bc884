package transport

import (
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAGetBecomesAPostOnlyIfAQueryCannotCarryIt(t *testing.T) {
	type params struct {
		Page   int64           `json:"page,omitzero"   query:"page"`
		Filter map[string]bool `json:"filter,omitzero" query:"-"`
	}
	plain, nested := params{Page: 2}, params{Page: 2, Filter: map[string]bool{"a": true}}
	for name, tt := range map[string]struct {
		params    params
		orPost    bool
		ids       int
		want, err string
	}{
		"scalars":                     {params: plain, orPost: true, ids: maxQueryIDs, want: "GET /list?page=2 "},
		"a nested value":              {params: nested, orPost: true, want: `POST /list {"page":2,"filter":{"a":true}}`},
		"many ids":                    {params: plain, orPost: true, ids: maxQueryIDs + 1, want: `POST /list {"page":2}`},
		"many ids, and no POST":       {params: plain, ids: maxQueryIDs + 1, want: "GET /list?page=2 "},
		"a nested value, and no POST": {params: nested, err: "a query cannot carry Filter"},
	} {
		t.Run(name, func(t *testing.T) {
			var got string
			server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
				body, _ := io.ReadAll(r.Body)
				got = r.Method + " " + r.RequestURI + " " + string(body)
			}))
			defer server.Close()
			client, err := New(Service{BaseURL: server.URL, Decode: func(*Reply, any) Outcome { return Outcome{} }}, "key", nil)
			require.NoError(t, err)

			err = client.Do(t.Context(), Call{Method: http.MethodGet, Path: "/list", OrPost: tt.orPost, Request: &tt.params}, new(struct{}), ForIDs(nil, tt.ids))

			if tt.err == "" {
				require.NoError(t, err)
			} else {
				require.ErrorContains(t, err, tt.err)
			}
			assert.Equal(t, tt.want, got)
		})
	}
}
