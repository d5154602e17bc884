package unibee_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"net/http"
	"net/http/httputil"
	"net/url"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func planCounts(t *testing.T, client *unibee.Client) map[string]int {
	t.Helper()
	plans, err := collect(client.Plans.All(t.Context(), unibee.ListPlansParams{Count: 1000}))
	require.NoError(t, err)
	counts := map[string]int{}
	for _, detail := range plans {
		counts[detail.Plan.PlanName]++
	}
	return counts
}

func named(name string) unibee.CreatePlanRequest {
	req := proPlan // with no external id, so that the server would take a repeat
	req.PlanName = name
	return req
}

// It goes through real sockets on loopback, with real waits.
func TestConcurrentCreatesAllPassARateLimitOnce(t *testing.T) {
	t.Parallel()
	server := fake(t, unibeetest.WithRateLimit(50))
	client, want := server.Client(), map[string]int{}

	var calls sync.WaitGroup
	for i := range 300 {
		name := fmt.Sprint("plan ", i)
		want[name] = 1
		calls.Go(func() { assert.NoError(t, errOf(client.Plans.Create(t.Context(), named(name)))) })
	}
	calls.Wait()

	assert.Greater(t, len(server.Requests()), 300, "the limit was met")
	assert.Equal(t, want, planCounts(t, client))
}

func TestMixedCallsSurviveOneFaultInTen(t *testing.T) {
	t.Parallel()
	inBubble(t, "HTTP1", func(t *testing.T) {
		server := fake(t, unibeetest.InMemory())
		runMixedCalls(t, server, server.Client())
	})
	inBubble(t, "HTTP2", func(t *testing.T) {
		server := fake(t, unibeetest.InMemory())
		runMixedCalls(t, server, behindHTTP2Proxy(t, server))
	})
}

// behindHTTP2Proxy returns a client whose proxy resets the stream with PROTOCOL_ERROR when the
// server's connection breaks. That is the reset after which net/http would resend.
func behindHTTP2Proxy(t *testing.T, server *unibeetest.Server) *unibee.Client {
	t.Helper()
	target, err := url.Parse(server.URL)
	require.NoError(t, err)
	var upstream http.RoundTripper
	server.Client(func(config *transport.Config) error { // only its own clients know the way to the fake
		upstream = config.HTTPClient().Transport
		return nil
	})
	proxy := memnet.ServeHTTP2(&httputil.ReverseProxy{
		Rewrite:      func(r *httputil.ProxyRequest) { r.SetURL(target) },
		Transport:    upstream,
		ErrorHandler: func(http.ResponseWriter, *http.Request, error) { panic(http.ErrAbortHandler) },
		ErrorLog:     log.New(io.Discard, "", 0),
	}, memnet.ProtocolError)
	t.Cleanup(proxy.Close)
	return server.Client(unibee.WithBaseURL(memnet.SecureURL), unibee.WithHTTPClient(proxy.Client))
}

func runMixedCalls(t *testing.T, server *unibeetest.Server, client *unibee.Client) {
	t.Helper()
	const calls, workers = 10_000, 128
	user := subscriber(t, client, calls)

	random := rand.New(rand.NewPCG(2026, 12))
	kinds := []unibeetest.Fault{
		unibeetest.DropRequest, unibeetest.BadGateway, unibeetest.DropReply, unibeetest.CutReply, unibeetest.Stall, unibeetest.GatewayTimeout,
	}
	for _, path := range []string{"/merchant/plan/new", "/merchant/metric/event/new", "/merchant/user/get"} {
		for range calls {
			fault := unibeetest.NoFault
			if random.IntN(10) == 0 {
				fault = kinds[random.IntN(len(kinds))]
			}
			server.Inject(path, fault)
		}
	}

	record := func(i int, opts ...unibee.Option) error {
		return client.Usage.Record(t.Context(), unibee.RecordUsageRequest{MetricCode: "seats", UserID: user.ID, ExternalEventID: fmt.Sprint(i)}, opts...)
	}
	errs, timeout := make([]error, calls), unibee.WithTimeout(2*time.Second)
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() {
			for i := worker; i < calls; i += workers {
				switch i % 3 {
				case 0:
					errs[i] = errOf(client.Plans.Create(t.Context(), named(fmt.Sprint(i)), timeout))
				case 1:
					errs[i] = record(i, timeout)
				case 2:
					var got *unibee.UserDetail
					if got, errs[i] = client.Users.Get(t.Context(), user.ID, timeout); errs[i] == nil {
						assert.Equal(t, user.Email, got.Email)
					}
				}
			}
		})
	}
	running.Wait()

	plans := planCounts(t, client)
	var failed [3]int
	var appliedUnseen, events int
	for i, err := range errs {
		if err != nil {
			failed[i%3]++
			require.Equal(t, i%3 != 2, errors.Is(err, unibee.ErrOutcomeUnknown), "every lost write is marked, and no read: %v", err)
		}
		switch made := plans[fmt.Sprint(i)]; {
		case i%3 == 0 && err == nil:
			require.Equal(t, 1, made, "a success is applied once")
		case i%3 == 0:
			require.LessOrEqual(t, made, 1, "nothing is applied twice")
			appliedUnseen += made
		case i%3 == 1:
			events++
			for tries := 0; errors.Is(err, unibee.ErrOutcomeUnknown) && tries < 10; tries++ {
				err = record(i, timeout) // as the docs advise
			}
		}
	}
	usage, err := client.Usage.Get(t.Context(), unibee.UserUsageParams{UserID: user.ID})
	require.NoError(t, err)
	assert.Equal(t, int64(events), usage.LimitStats[0].CurrentUsedValue, "every event is counted once")
	assert.Greater(t, appliedUnseen, 100, "the faults struck")
	assert.Less(t, failed[1]+failed[2], 100, "reads and usage events are retried")
	t.Logf("%d requests; creates with an unknown outcome: %d, of which applied: %d; usage events left unknown: %d; reads failed: %d",
		len(server.Requests()), failed[0], appliedUnseen, failed[1], failed[2])
}
