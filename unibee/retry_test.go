package unibee_test

import (
	"context"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// Times in this file are those of a synctest bubble: exact, and no wait is real.

var lostReplies = map[string]unibeetest.Fault{
	"dropped request": unibeetest.DropRequest, "bad gateway": unibeetest.BadGateway, "dropped reply": unibeetest.DropReply,
	"cut reply": unibeetest.CutReply, "stall": unibeetest.Stall, "gateway timeout": unibeetest.GatewayTimeout,
}

func inBubble(t *testing.T, name string, test func(*testing.T)) {
	t.Helper()
	t.Run(name, func(t *testing.T) { synctest.Test(t, test) })
}

func TestReadsAreRetriedTwice(t *testing.T) {
	for name, fault := range lostReplies {
		inBubble(t, name, func(t *testing.T) {
			server := fake(t, unibeetest.InMemory())
			server.Inject("", fault, fault)
			require.NoError(t, errOf(server.Client().Gateways.List(t.Context())))

			server = fake(t, unibeetest.InMemory())
			server.Inject("", fault, fault, fault)
			_, err := server.Client().Gateways.List(t.Context())
			require.Error(t, err)
			require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
			assert.Len(t, server.Requests(), 3)
		})
	}
}

func TestAWriteThatMayHaveArrivedIsNeverResent(t *testing.T) {
	for name, fault := range lostReplies {
		inBubble(t, name, func(t *testing.T) {
			server := fake(t, unibeetest.InMemory())
			client := server.Client()
			// On a connection that has been used, net/http would resend the last two by itself.
			for _, write := range []func() error{
				func() error { return errOf(client.Plans.Create(t.Context(), proPlan)) },
				func() error {
					return errOf(client.Plans.Create(t.Context(), proPlan, unibee.WithHeader("Idempotency-Key", "1")))
				},
				func() error { return errOf(client.API.IntegrationQuickbooksDisconnection(t.Context())) },
			} {
				require.NoError(t, errOf(client.Gateways.List(t.Context())))
				before := len(server.Requests())
				server.Inject("", fault)

				require.ErrorIs(t, write(), unibee.ErrOutcomeUnknown)
				assert.Len(t, server.Requests(), before+1)
			}
		})
	}
}

func TestWithNoRetriesNotEvenNetHTTPRepeatsARead(t *testing.T) {
	server := fake(t)
	client := server.Client(once)
	server.Inject("", unibeetest.NoFault, unibeetest.DropReply)

	require.NoError(t, errOf(client.Gateways.List(t.Context())))
	require.Error(t, errOf(client.Gateways.List(t.Context())))
	assert.Len(t, server.Requests(), 2)
}

func TestTheResponseOfALostUsageEventIsNotThatOfItsLookup(t *testing.T) {
	server := fake(t)
	user := subscriber(t, server.Client(), 1)
	server.Inject("/merchant/metric/event/new", unibeetest.DropReply)
	var resp unibee.Response

	err := server.Client(once).Usage.Record(t.Context(),
		unibee.RecordUsageRequest{MetricCode: "seats", ExternalUserID: user.ExternalUserID, ExternalEventID: "e-1"}, unibee.WithResponse(&resp))

	require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
	assert.Zero(t, resp)
}

func TestWhichStatusesAreRetried(t *testing.T) {
	for status, reads := range map[int]int64{400: 1, 401: 1, 404: 1, 408: 3, 409: 1, 429: 3, 500: 3, 503: 3} {
		inBubble(t, http.StatusText(status), func(t *testing.T) {
			var calls atomic.Int64
			client := serve(t, func(w http.ResponseWriter, _ *http.Request) {
				calls.Add(1)
				w.WriteHeader(status)
			})

			require.Error(t, errOf(client.Plans.Get(t.Context(), 1)))
			assert.Equal(t, reads, calls.Swap(0))
			require.Error(t, client.Plans.Activate(t.Context(), 1))
			assert.Equal(t, int64(1), calls.Load())
		})
	}
}

func TestARetryDoesNotInheritFromACutReply(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		bodies := []string{`{"code":0,"data":{"plan":{"plan":{"id":1,"description":"stale"},"addons":[`, `{"code":0,"data":{"plan":{"plan":{"id":2}}}}`}
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			memnet.Answer(http.StatusOK, bodies[0])(w, r)
			bodies = bodies[1:]
		})

		detail, err := client.Plans.Get(t.Context(), 2)

		require.NoError(t, err)
		assert.Equal(t, &unibee.PlanDetail{Plan: &unibee.Plan{ID: 2}}, detail)
	})
}

func TestAWriteThatNeverConnectedIsRetriedAndNotUnknown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var dials atomic.Int64
		unreachable := &http.Transport{DialContext: func(context.Context, string, string) (net.Conn, error) {
			dials.Add(1)
			return nil, errors.New("no route")
		}}

		_, err := serve(t, nil, unibee.WithHTTPClient(&http.Client{Transport: unreachable})).Plans.Create(t.Context(), proPlan)

		require.EqualError(t, err, "unibee: POST /merchant/plan/new: no route")
		assert.Equal(t, int64(3), dials.Load())
	})
}

func TestABadCertificateIsNotRetried(t *testing.T) {
	var conns atomic.Int64
	server := httptest.NewUnstartedServer(nil)
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.Config.ConnContext = func(ctx context.Context, _ net.Conn) context.Context {
		conns.Add(1)
		return ctx
	}
	server.StartTLS()
	defer server.Close()
	client, err := unibee.NewClient(testKey, unibee.WithBaseURL(server.URL))
	require.NoError(t, err)

	err = client.Plans.Activate(t.Context(), 1)

	require.ErrorContains(t, err, "certificate")
	require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
	assert.Equal(t, int64(1), conns.Load())
}

func TestBackoffGrowsWithJitterUpToACeiling(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var arrivals []time.Time
		client := serve(t, func(w http.ResponseWriter, _ *http.Request) {
			arrivals = append(arrivals, time.Now())
			w.WriteHeader(http.StatusServiceUnavailable)
		}, unibee.WithMaxRetries(70))

		require.Error(t, errOf(client.Plans.Get(t.Context(), 1)))

		require.Len(t, arrivals, 71)
		gaps, ceiling := map[time.Duration]bool{}, 500*time.Millisecond
		for i := 1; i < len(arrivals); i, ceiling = i+1, min(2*ceiling, 8*time.Second) {
			gap := arrivals[i].Sub(arrivals[i-1])
			gaps[gap] = true
			assert.True(t, gap >= ceiling/2 && gap <= ceiling, "retry %d came after %v", i, gap)
		}
		assert.Greater(t, len(gaps), 60)
	})
}

func TestRetryAfterIsObeyed(t *testing.T) {
	for header, want := range map[string]time.Duration{
		"7":                             7 * time.Second,
		"Sat, 01 Jan 2000 00:00:20 GMT": 20 * time.Second, // a bubble starts at that midnight
		"3600":                          0,                // too long to wait, so the call fails at once
		"99999999999999999999":          0,
	} {
		inBubble(t, header, func(t *testing.T) {
			start := time.Now()
			client := serve(t, func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Retry-After", header)
				w.WriteHeader(http.StatusTooManyRequests)
			}, unibee.WithMaxRetries(1))

			require.ErrorIs(t, errOf(client.Plans.Get(t.Context(), 1)), unibee.ErrRateLimited)
			assert.Equal(t, want, time.Since(start))
		})
	}
}

func TestTheRateLimitIsWaitedOutForThirtySeconds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server := fake(t, unibeetest.InMemory())
		refusals := func(n int) { server.Inject("", slices.Repeat([]unibeetest.Fault{unibeetest.RateLimit}, n)...) }

		refusals(15)
		require.NoError(t, errOf(server.Client().Plans.Create(t.Context(), proPlan)), "even a write, and far past the retry count")

		refusals(100)
		start := time.Now()
		assert.Equal(t, []error{unibee.ErrRateLimited}, matching(errOf(server.Client(once).Plans.Create(t.Context(), proPlan))))
		assert.Zero(t, time.Since(start))
		assert.Equal(t, []error{unibee.ErrRateLimited}, matching(errOf(server.Client().Plans.Create(t.Context(), proPlan))))
		assert.InDelta(t, 29.25, time.Since(start).Seconds(), 0.75)
	})
}

func TestTheContextEndsACall(t *testing.T) {
	for name, tt := range map[string]struct {
		fault   unibeetest.Fault
		unknown bool
	}{"in backoff": {unibeetest.RateLimit, false}, "in flight": {unibeetest.Stall, true}} {
		inBubble(t, name, func(t *testing.T) {
			server, start := fake(t, unibeetest.InMemory()), time.Now()
			server.Inject("", tt.fault)
			ctx, cancel := context.WithCancel(t.Context())
			time.AfterFunc(100*time.Millisecond, cancel)

			_, err := server.Client().Plans.Create(ctx, proPlan)

			require.ErrorIs(t, err, context.Canceled)
			assert.Equal(t, tt.unknown, errors.Is(err, unibee.ErrOutcomeUnknown))
			assert.Equal(t, 100*time.Millisecond, time.Since(start))

			_, err = server.Client().Plans.Create(ctx, proPlan)
			require.ErrorIs(t, err, context.Canceled)
			require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown, "it was over before the call")
			assert.Len(t, server.Requests(), 1)
		})
	}
}

func TestAWaitThatCannotEndInTimeFailsAtOnce(t *testing.T) {
	for retryAfter, tt := range map[string]struct {
		left     time.Duration
		cause    string
		deadline bool
	}{
		"50":   {20 * time.Second, "not retried: a wait of 50s would outlast the context", true},
		"":     {100 * time.Millisecond, "would outlast the context", true}, // the client's own backoff
		"3600": {2 * time.Hour, "not retried: the server asks for a wait of 1h0m0s", false},
	} {
		inBubble(t, retryAfter, func(t *testing.T) {
			client, start := serve(t, func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Retry-After", retryAfter)
				w.WriteHeader(http.StatusTooManyRequests)
			}), time.Now()
			ctx, cancel := context.WithTimeout(t.Context(), tt.left)
			defer cancel()

			_, err := client.Plans.Get(ctx, 1)

			require.ErrorIs(t, err, unibee.ErrRateLimited)
			require.ErrorContains(t, err, tt.cause)
			assert.Equal(t, tt.deadline, errors.Is(err, context.DeadlineExceeded))
			assert.Zero(t, time.Since(start))
		})
	}
}

func TestWithRateLimitSpacesRequests(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, start := fake(t, unibeetest.InMemory()).Client(unibee.WithRateLimit(4)), time.Now()
		for range 9 {
			require.NoError(t, errOf(client.Gateways.List(t.Context(), unibee.WithRateLimit(1000))))
		}
		assert.Equal(t, 2*time.Second, time.Since(start), "a call cannot lift its client's limit")

		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		assert.ErrorIs(t, errOf(client.Gateways.List(ctx)), context.DeadlineExceeded)
	})
}

func TestUsageIsResentAndCountedOnce(t *testing.T) {
	const path = "/merchant/metric/event/new"
	run := func(name string, limit int64, faults []unibeetest.Fault, want []error, used int64) {
		inBubble(t, name, func(t *testing.T) {
			server := fake(t, unibeetest.InMemory())
			client := server.Client()
			user := subscriber(t, client, limit)
			server.Inject(path, faults...)

			err := client.Usage.Record(t.Context(), unibee.RecordUsageRequest{MetricCode: "seats", UserID: user.ID, ExternalEventID: "e-1"})

			assert.Equal(t, want, matching(err))
			assert.Equal(t, want == nil, err == nil, "%v", err)
			usage, err := client.Usage.Get(t.Context(), unibee.UserUsageParams{UserID: user.ID})
			require.NoError(t, err)
			assert.Equal(t, used, usage.LimitStats[0].CurrentUsedValue)
		})
	}
	for name, fault := range lostReplies {
		run(name, 10, []unibeetest.Fault{fault, unibeetest.RateLimit, fault}, nil, 1)
	}
	lost := unibeetest.DropReply
	run("the resend meets the limit that the first filled", 1, []unibeetest.Fault{lost}, []error{unibee.ErrUsageLimit, unibee.ErrOutcomeUnknown}, 1)
	run("every reply is lost", 10, []unibeetest.Fault{lost, lost, lost}, []error{unibee.ErrOutcomeUnknown}, 1)
}
