package unibee_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// These are about what net/http would resend by itself, beneath the client's own retries.

const anySuccess = `{"code":0,"data":{"url":"https://files.invalid/a.png"}}`

var writes = map[string]func(context.Context, *unibee.Client) error{
	"POST": func(ctx context.Context, c *unibee.Client) error { return c.Plans.Activate(ctx, 1) },
	"POST with an idempotency key": func(ctx context.Context, c *unibee.Client) error {
		return c.Plans.Activate(ctx, 1, unibee.WithHeader("X-Idempotency-Key", "1"))
	},
	"upload": func(ctx context.Context, c *unibee.Client) error {
		return errOf(c.Files.Upload(ctx, "a.png", strings.NewReader("image")))
	},
	"no body: GET": func(ctx context.Context, c *unibee.Client) error {
		return errOf(c.API.IntegrationQuickbooksDisconnection(ctx))
	},
	"no body: DELETE": func(ctx context.Context, c *unibee.Client) error {
		return c.Do(ctx, "DELETE", "/merchant/thing", nil, nil)
	},
}

// aborter takes each request whole, and aborts as many as it is told to.
type aborter struct {
	aborts, arrivals atomic.Int64
	earlyHints       bool
}

func (a *aborter) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if _, err := io.Copy(io.Discard, r.Body); err != nil {
		return
	}
	a.arrivals.Add(1)
	if a.aborts.Add(-1) >= 0 {
		if a.earlyHints {
			w.WriteHeader(http.StatusEarlyHints)
		}
		panic(http.ErrAbortHandler)
	}
	memnet.Answer(http.StatusOK, anySuccess)(w, r)
}

// next lets n requests be aborted, and counts from 0.
func (a *aborter) next(n int64) {
	a.aborts.Store(n)
	a.arrivals.Store(0)
}

func serveHTTP2(t *testing.T, handler http.Handler, abort memnet.Abort) *unibee.Client {
	t.Helper()
	server := memnet.ServeHTTP2(handler, abort)
	t.Cleanup(server.Close)
	client, err := unibee.NewClient(testKey, unibee.WithBaseURL(memnet.SecureURL), unibee.WithHTTPClient(server.Client))
	require.NoError(t, err)
	return client
}

func TestOverHTTP2AWriteIsResentOnlyIfItWasNotProcessed(t *testing.T) {
	for abortName, tt := range map[string]struct {
		abort                   memnet.Abort
		earlyHints, unprocessed bool
	}{
		"PROTOCOL_ERROR":           {abort: memnet.ProtocolError},
		"PROTOCOL_ERROR after 103": {abort: memnet.ProtocolError, earlyHints: true},
		"INTERNAL_ERROR":           {abort: memnet.InternalError},
		"silence":                  {abort: memnet.Silence},
		"REFUSED_STREAM":           {abort: memnet.RefusedStream, unprocessed: true},
		"GOAWAY":                   {abort: memnet.GoAway, unprocessed: true},
	} {
		for name, write := range writes {
			for _, warm := range []bool{false, true} {
				inBubble(t, fmt.Sprint(abortName, "/", name, "/warm=", warm), func(t *testing.T) {
					server := &aborter{earlyHints: tt.earlyHints}
					client := serveHTTP2(t, server, tt.abort)
					if warm {
						require.NoError(t, write(t.Context(), client))
					}
					server.next(1)

					err := write(t.Context(), client)

					synctest.Wait()
					// Without a body net/http does not give the cause, so there is no proof.
					if tt.unprocessed && !strings.HasPrefix(name, "no body") {
						require.NoError(t, err)
						assert.Equal(t, int64(2), server.arrivals.Load())
					} else {
						require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
						require.NotErrorIs(t, err, context.Canceled)
						assert.Equal(t, int64(1), server.arrivals.Load())
					}
				})
			}
		}
	}
}

func TestAWriteThatIsAlwaysRefusedIsNotUnknown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server := new(aborter)
		server.next(100)

		err := serveHTTP2(t, server, memnet.RefusedStream).Plans.Activate(t.Context(), 1)

		require.ErrorContains(t, err, "REFUSED_STREAM")
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
		assert.Equal(t, int64(12), server.arrivals.Load(), "four times in each of three attempts")
	})
}

func TestOverHTTP2AReadIsRepeatedUnlessRetriesAreOff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server := new(aborter)
		client := serveHTTP2(t, server, memnet.ProtocolError)

		server.next(1)
		require.NoError(t, errOf(client.Gateways.List(t.Context())))

		server.next(1)
		require.ErrorContains(t, errOf(client.Gateways.List(t.Context(), once)), "the stream was reset")
		synctest.Wait()
		assert.Equal(t, int64(1), server.arrivals.Load())
	})
}

// viaWrapper changes each request before base gets it, as middleware does.
func viaWrapper(base http.RoundTripper, change func(*http.Request)) unibee.Option {
	return through(func(req *http.Request) (*http.Response, error) {
		req = req.Clone(req.Context())
		change(req)
		return base.RoundTrip(req)
	})
}

func TestMiddlewareDoesNotBringReplaysBack(t *testing.T) {
	for changeName, change := range map[string]func(*http.Request){
		"nothing":            func(*http.Request) {},
		"an idempotency key": func(req *http.Request) { req.Header.Set("Idempotency-Key", "1") },
		"a body that rewinds": func(req *http.Request) {
			if req.Body != nil {
				body, _ := io.ReadAll(req.Body)
				req.GetBody = func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(string(body))), nil }
				req.Body, _ = req.GetBody()
				req.Header.Set("Idempotency-Key", "1")
			}
		},
	} {
		for name, write := range writes {
			for _, url := range []string{memnet.URL, memnet.SecureURL} {
				inBubble(t, changeName+"/"+name+"/"+url[:5], func(t *testing.T) {
					handler := new(aborter)
					var server *memnet.Server
					if url == memnet.URL {
						server = memnet.Serve(handler)
					} else {
						server = memnet.ServeHTTP2(handler, memnet.ProtocolError)
					}
					defer server.Close()
					client := serve(t, nil, unibee.WithBaseURL(url), viaWrapper(server.Client.Transport, change))
					require.NoError(t, write(t.Context(), client))
					handler.next(1)

					require.ErrorIs(t, write(t.Context(), client), unibee.ErrOutcomeUnknown)

					synctest.Wait()
					assert.Equal(t, int64(1), handler.arrivals.Load())
				})
			}
		}
	}
}

func TestAnIdempotencyKeyCausesNoReplayWhereProgressIsHidden(t *testing.T) {
	handler, write := new(aborter), writes["POST with an idempotency key"]
	server := memnet.Serve(handler)
	defer server.Close()
	client := serve(t, nil, viaWrapper(server.Client.Transport, func(req *http.Request) { *req = *req.WithContext(t.Context()) }))
	require.NoError(t, write(t.Context(), client))
	handler.next(1)

	require.ErrorIs(t, write(t.Context(), client), unibee.ErrOutcomeUnknown)
	assert.Equal(t, int64(1), handler.arrivals.Load())
}

func TestMiddlewareMayMakeARequestOfItsOwnFirst(t *testing.T) {
	handler := new(aborter)
	server := memnet.Serve(handler)
	defer server.Close()
	client := serve(t, nil, viaWrapper(server.Client.Transport, func(req *http.Request) {
		token, _ := http.NewRequestWithContext(req.Context(), http.MethodGet, memnet.URL+"/token", nil)
		resp, err := server.Client.Do(token)
		require.NoError(t, err)
		require.NoError(t, resp.Body.Close())
	}))

	require.NoError(t, client.Plans.Activate(t.Context(), 1))
	assert.Equal(t, int64(2), handler.arrivals.Load())
}

// breakable is a connection whose next write fails, having written nothing, once broken is set.
type breakable struct {
	net.Conn
	broken *atomic.Bool
}

func (c breakable) Write(p []byte) (int, error) {
	if c.broken.Swap(false) {
		return 0, errors.New("broken pipe")
	}
	return c.Conn.Write(p)
}

func TestOverHTTP1AWriteOfWhichNoByteLeftIsResent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		handler, broken := new(aborter), new(atomic.Bool)
		server := memnet.Serve(handler)
		defer server.Close()
		transport := server.Client.Transport.(*http.Transport)
		dial := transport.DialContext
		transport.DialContext = func(ctx context.Context, network, addr string) (net.Conn, error) {
			conn, err := dial(ctx, network, addr)
			return breakable{conn, broken}, err
		}
		client := serve(t, nil, unibee.WithHTTPClient(server.Client))
		require.NoError(t, client.Plans.Activate(t.Context(), 1))
		time.Sleep(time.Second)
		broken.Store(true)

		require.NoError(t, client.Plans.Activate(t.Context(), 1))

		assert.False(t, broken.Load())
		assert.Equal(t, int64(2), handler.arrivals.Load())
	})
}

func TestOverHTTP2AGETHasNoBodyAndRedirectsAreFollowed(t *testing.T) {
	var got []string
	client := serveHTTP2(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		got = append(got, fmt.Sprintf("%s %s %d %s", r.Proto, r.Method, r.ContentLength, body))
		if r.URL.Path != "/moved" {
			http.Redirect(w, r, "/moved", http.StatusTemporaryRedirect)
			return
		}
		memnet.Answer(http.StatusOK, anySuccess)(w, r)
	}), memnet.InternalError)

	require.NoError(t, errOf(client.Gateways.List(t.Context(), once)))
	require.NoError(t, errOf(client.API.IntegrationQuickbooksDisconnection(t.Context())))
	require.NoError(t, client.Plans.Activate(t.Context(), 1))

	const get, post = "HTTP/2.0 GET 0 ", `HTTP/2.0 POST 12 {"planId":1}`
	assert.Equal(t, []string{get, get, get, get, post, post}, got)
}
