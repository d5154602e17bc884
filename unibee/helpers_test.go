package unibee_test

import (
	"flag"
	"iter"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "2026") // the command line can still override these
	_ = flag.Set("rapid.nofailfile", "true")
	// A fuzzing run starts a signal loop of its own.
	goleak.VerifyTestMain(m, goleak.IgnoreAnyFunction("os/signal.NotifyContext.func1"))
}

const (
	testKey   = "sk-0123456789-secret"
	emptyList = `{"code":0,"data":{"plans":null,"total":0},"requestId":"req1"}`
)

// oneProduct makes a list of plans a single request.
var oneProduct = unibee.ListPlansParams{ProductIDs: []int64{0}}

var proPlan = unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1}

// serve returns a client that reaches handler through real HTTP, over pipes.
func serve(t testing.TB, handler http.HandlerFunc, opts ...unibee.Option) *unibee.Client {
	t.Helper()
	server := memnet.Serve(handler)
	t.Cleanup(server.Close)
	client, err := unibee.NewClient(testKey, append([]unibee.Option{unibee.WithBaseURL(memnet.URL), unibee.WithHTTPClient(server.Client)}, opts...)...)
	require.NoError(t, err)
	return client
}

func fake(t testing.TB, opts ...unibeetest.Option) *unibeetest.Server {
	t.Helper()
	server := unibeetest.NewServer(opts...)
	t.Cleanup(server.Close)
	return server
}

func through(f memnet.RoundTripper) unibee.Option {
	return unibee.WithHTTPClient(&http.Client{Transport: f})
}

func collect[T any](seq iter.Seq2[T, error]) (items []T, err error) {
	for item, err := range seq {
		if err != nil {
			return items, err
		}
		items = append(items, item)
	}
	return items, nil
}

func errOf[T any](_ T, err error) error { return err }

// subscriber makes a user with an active subscription whose plan allows limit units of the metric "seats".
func subscriber(t testing.TB, client *unibee.Client, limit int64) *unibee.User {
	t.Helper()
	ctx := t.Context()
	metric, err := client.Metrics.Create(ctx, unibee.CreateMetricRequest{Code: "seats", MetricName: "Seats", AggregationType: unibee.AggregateCount})
	require.NoError(t, err)
	free := proPlan
	free.Amount, free.MetricLimits = 0, []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: limit}}
	plan, err := client.Plans.Create(ctx, free)
	require.NoError(t, err)
	require.NoError(t, client.Plans.Activate(ctx, plan.ID))
	created, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, Email: "a@example.com", ExternalUserID: "u-1", GatewayID: new(int64(unibeetest.GatewayID)),
	})
	require.NoError(t, err)
	return created.User
}
