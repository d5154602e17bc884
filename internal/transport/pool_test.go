package transport

import (
	"errors"
	"net/http"
	"runtime/debug"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
)

func TestASilentHTTP2ConnectionIsReplaced(t *testing.T) {
	for name, call := range map[string]Call{"read": {Method: "GET", Path: "/"}, "write": {Method: "POST", Path: "/", Write: true}} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				var arrivals atomic.Int64
				server := memnet.ServeHTTP2(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
					if arrivals.Add(1) == 2 {
						panic(http.ErrAbortHandler)
					}
				}), memnet.Silence)
				defer server.Close()
				pool, route := newPool(), server.Client.Transport.(*http.Transport)
				pool.Proxy, pool.DialContext, pool.TLSClientConfig = nil, route.DialContext, route.TLSClientConfig
				service := Service{BaseURL: memnet.SecureURL, Decode: func(*Reply, any) Outcome { return Outcome{} }}
				client, err := New(service, "key", []Option{HTTPClient(&http.Client{Transport: pool})})
				require.NoError(t, err)
				do := func() error { return client.Do(t.Context(), call, new(int), nil) }
				require.NoError(t, do())
				start := time.Now()

				err = do()

				assert.Equal(t, call.Write, errors.Is(err, ErrOutcomeUnknown))
				assert.Equal(t, call.Write, err != nil, "a read is retried")
				require.NoError(t, do())
				assert.InDelta(t, 25, time.Since(start).Seconds(), 0.5)
			})
		})
	}
}

func TestTheVersionComesFromTheBuildInfo(t *testing.T) {
	const path = "github.com/unibeego/unibee-go"
	app := debug.Module{Path: "example.com/app", Version: "v9.0.0"}
	for _, tt := range []struct {
		info *debug.BuildInfo
		want string
	}{
		{nil, "devel"},
		{&debug.BuildInfo{Main: app}, "devel"},
		{&debug.BuildInfo{Main: debug.Module{Path: path, Version: "(devel)"}}, "devel"},
		{&debug.BuildInfo{Main: debug.Module{Path: path, Version: "v1.1.0"}}, "v1.1.0"},
		{&debug.BuildInfo{Main: app, Deps: []*debug.Module{&app, {Path: path, Version: "v1.2.3"}}}, "v1.2.3"},
		{&debug.BuildInfo{Main: app, Deps: []*debug.Module{{Path: path, Version: "v1.2.3", Replace: &debug.Module{Version: "v1.2.4"}}}}, "v1.2.4"},
		{&debug.BuildInfo{Main: app, Deps: []*debug.Module{{Path: path, Version: "v1.2.3", Replace: &debug.Module{Path: "../sdk"}}}}, "devel"},
	} {
		assert.Equal(t, tt.want, moduleVersion(tt.info))
	}
}
