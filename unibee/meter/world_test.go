package meter_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const (
	readPath   = "/merchant/metric/user/metric"
	recordPath = "/merchant/metric/event/new"
	eventsPath = "/merchant/metric/event_list"
	month      = 31 * 24 * time.Hour
)

var errCut = errors.New("the line is cut")

// world is a fake account. Its plans limit "calls" to 100 (Basic) or 1,000 (Pro), and charge a cent for each of "tokens".
type world struct {
	t          *testing.T
	store      meter.Store
	server     *unibeetest.Server
	client     *unibee.Client
	product    int64
	basic, pro int64
	metrics    map[string]int64
	// These are only on Redis.
	emptyStore func()
	snapshot   func() (restore func())

	mu       sync.Mutex
	events   []*webhook.Event
	refusals []meter.Refusal
}

func newWorld(t *testing.T, store meter.Store, opts ...unibeetest.Option) *world {
	w := &world{t: t, store: store, metrics: map[string]int64{}}
	handler := ok(webhook.NewHandler(unibeetest.APIKey, func(_ context.Context, event *webhook.Event) error {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.events = append(w.events, event)
		return nil
	}))(t)
	w.server = unibeetest.NewServer(append(opts, unibeetest.InMemory(), unibeetest.WithWebhookHandler(handler))...)
	t.Cleanup(w.server.Close)
	w.client = w.server.Client()
	w.metric("calls", unibee.MetricLimited, unibee.AggregateSum)
	w.metric("tokens", unibee.MetricMetered, unibee.AggregateSum)
	w.basic, w.pro = w.plan(1000, 100), w.plan(3000, 1000)
	return w
}

func ok[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		require.NoError(t, err)
		return value
	}
}

func (w *world) metric(code string, kind unibee.MetricType, aggregation unibee.AggregationType) {
	w.metrics[code] = ok(w.client.Metrics.Create(w.t.Context(), unibee.CreateMetricRequest{
		Code: code, MetricName: code, Type: kind, AggregationType: aggregation, AggregationProperty: "n",
	}))(w.t).ID
}

func (w *world) plan(amount, calls int64) int64 {
	plan := ok(w.client.Plans.Create(w.t.Context(), unibee.CreatePlanRequest{
		PlanName: "Plan", Amount: amount, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1, ProductID: w.product,
		MetricLimits:        []unibee.PlanLimit{{MetricID: w.metrics["calls"], MetricLimit: calls}},
		MetricMeteredCharge: []unibee.PlanCharge{{MetricID: w.metrics["tokens"], StandardAmount: 1}},
	}))(w.t)
	require.NoError(w.t, w.client.Plans.Activate(w.t.Context(), plan.ID))
	return plan.ID
}

// customer signs someone up for Basic, by card.
func (w *world) customer(id string) *unibee.Subscription {
	user := ok(w.client.Users.Create(w.t.Context(), unibee.CreateUserRequest{Email: strings.ReplaceAll(unibee.SafeID(id), "~", "-") + "@example.com", ExternalUserID: id}))(w.t)
	w.server.SetCard(user.ID, unibeetest.CardSucceeds)
	return w.subscribe(user.ID)
}

// crowd signs up customers with the ids "0", "1" and so on.
func (w *world) crowd(n int) (subs []*unibee.Subscription) {
	for i := range n {
		subs = append(subs, w.customer(fmt.Sprint(i)))
	}
	return subs
}

func (w *world) subscribe(userID int64) *unibee.Subscription {
	return ok(w.client.Subscriptions.Create(w.t.Context(), unibee.CreateSubscriptionRequest{
		UserID: userID, PlanID: w.basic, GatewayID: new(int64(unibeetest.CardGatewayID)),
	}))(w.t).Subscription
}

func (w *world) cancel(sub *unibee.Subscription) {
	require.NoError(w.t, w.client.Subscriptions.Cancel(w.t.Context(), unibee.CancelSubscriptionRequest{SubscriptionID: sub.SubscriptionID}))
}

func (w *world) upgrade(sub *unibee.Subscription) {
	w.server.Advance(time.Hour)
	ok(w.client.Subscriptions.Change(w.t.Context(), unibee.ChangeSubscriptionRequest{SubscriptionID: sub.SubscriptionID, NewPlanID: w.pro, Quantity: 1}))(w.t)
}

func (w *world) record(userID int64, code, eventID string, amount int64) error {
	return w.client.Usage.Record(w.t.Context(), unibee.RecordUsageRequest{UserID: userID, MetricCode: code, ExternalEventID: eventID, AggregationValue: &amount})
}

// counted adds up a customer's events on the server, of all periods.
func (w *world) counted(sub *unibee.Subscription, code string) (sum int64) {
	for event, err := range w.client.Usage.All(w.t.Context(), unibee.ListUsageParams{UserIDs: []int64{sub.UserID}, MetricIDs: []int64{w.metrics[code]}}) {
		require.NoError(w.t, err)
		sum += event.AggregationPropertyInt
	}
	return sum
}

// countedByUser is counted for everyone at once.
func (w *world) countedByUser(code string) map[int64]int64 {
	sums := map[int64]int64{}
	for event, err := range w.client.Usage.All(w.t.Context(), unibee.ListUsageParams{MetricIDs: []int64{w.metrics[code]}}) {
		require.NoError(w.t, err)
		sums[event.UserID] += event.AggregationPropertyInt
	}
	return sums
}

func (w *world) requests(path string) []unibeetest.Request {
	return slices.DeleteFunc(w.server.Requests(), func(r unibeetest.Request) bool { return r.Path != path })
}

func (w *world) refused() []meter.Refusal {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.refusals)
}

func (w *world) takeEvents() []*webhook.Event {
	if err := w.server.WaitForWebhooks(); err != nil {
		w.t.Error(err)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	events := w.events
	w.events = nil
	return events
}

// observe passes a process the latest events twice, the second time backwards.
func (w *world) observe(p *process) {
	events := w.takeEvents()
	for range 2 {
		for _, event := range events {
			require.NoError(w.t, p.Observe(w.t.Context(), event))
		}
		slices.Reverse(events)
	}
}

// process is a meter whose lines to UniBee and to the store can be tapped.
type process struct {
	*meter.Meter
	t     *testing.T
	wire  atomic.Pointer[wire]
	store atomic.Pointer[storeHook]
}

// wire stands between a meter and UniBee, and sends the request or does not.
type wire func(req *http.Request, send sendFunc) (*http.Response, error)

type sendFunc func(*http.Request) (*http.Response, error)

func (f sendFunc) RoundTrip(req *http.Request) (*http.Response, error) { return f(req) }

func (w *world) start(opts ...meter.Option) *process { return w.startWith(nil, opts...) }

func (w *world) startWith(tap wire, opts ...meter.Option) *process {
	p := &process{t: w.t}
	p.tap(tap)
	client := w.server.Client(func(c *transport.Config) error {
		next := c.HTTPClient().Transport
		return unibee.WithHTTPClient(&http.Client{Transport: sendFunc(func(req *http.Request) (*http.Response, error) {
			if tap := *p.wire.Load(); tap != nil {
				return tap(req, next.RoundTrip)
			}
			return next.RoundTrip(req)
		})})(c)
	})
	own := []meter.Option{meter.WithProduct(w.product), meter.WithLogger(slog.New(slog.DiscardHandler)), meter.WithRefusalHandler(func(_ context.Context, r meter.Refusal) {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.refusals = append(w.refusals, r)
	})}
	if w.store != nil {
		own = append(own, meter.WithStore(hooked{w.store, func(ctx context.Context, method string, call func(context.Context) error) error {
			if hook := p.store.Load(); hook != nil {
				return (*hook)(ctx, method, call)
			}
			return call(ctx)
		}}))
	}
	p.Meter = ok(meter.New(client, append(own, opts...)...))(w.t)
	w.t.Cleanup(func() { _ = p.Stop(w.t.Context()) })
	return p
}

func (p *process) tap(tap wire)            { p.wire.Store(&tap) }
func (p *process) tapStore(hook storeHook) { p.store.Store(&hook) }

func down(*http.Request, sendFunc) (*http.Response, error) { return nil, errCut }

// only applies a tap to the requests for one path.
func only(path string, tap wire) wire {
	return func(req *http.Request, send sendFunc) (*http.Response, error) {
		if req.URL.Path == path {
			return tap(req, send)
		}
		return send(req)
	}
}

// slow delays a request before it reaches the server, and then its reply.
func slow(before, after time.Duration) wire {
	return func(req *http.Request, send sendFunc) (*http.Response, error) {
		wait := func(d time.Duration) {
			select {
			case <-time.After(d):
			case <-req.Context().Done():
			}
		}
		wait(before)
		defer wait(after)
		return send(req)
	}
}

// kill is a crash: from now on the process reaches nothing.
func (p *process) kill() {
	p.tap(down)
	p.tapStore(func(context.Context, string, func(context.Context) error) error { return errCut })
}

func (p *process) use(customer, code string, amount int64) error {
	return p.Use(p.t.Context(), customer, code, amount)
}

func (p *process) mustUse(customer, code string, amount int64) {
	p.t.Helper()
	require.NoError(p.t, p.use(customer, code, amount))
}

// useEach has each of a crowd use an amount.
func (p *process) useEach(n int, code string, amount int64) {
	p.t.Helper()
	for i := range n {
		p.mustUse(fmt.Sprint(i), code, amount)
	}
}

func (p *process) flush() {
	p.t.Helper()
	require.NoError(p.t, p.Flush(p.t.Context()))
}

// hasLeft checks that Access shows just so many calls, and that Use refuses one more.
func (p *process) hasLeft(customer string, calls int64) {
	p.t.Helper()
	assert.Equal(p.t, calls, ok(p.Access(p.t.Context(), customer))(p.t).Remaining("calls"))
	require.ErrorIs(p.t, p.use(customer, "calls", calls+1), unibee.ErrUsageLimit)
}

// failure checks that an error is not a "no".
func failure(t *testing.T, err error) {
	t.Helper()
	require.Error(t, err)
	require.NotErrorIs(t, err, unibee.ErrNoSubscription)
	require.NotErrorIs(t, err, unibee.ErrUsageLimit)
}

// anyKey has a client reach the fake whatever its key.
func (w *world) anyKey() unibee.Option {
	var next http.RoundTripper
	w.server.Client(func(c *transport.Config) error { next = c.HTTPClient().Transport; return nil })
	return unibee.WithHTTPClient(&http.Client{Transport: sendFunc(func(req *http.Request) (*http.Response, error) {
		req = req.Clone(req.Context())
		req.Header.Set("Authorization", "Bearer "+unibeetest.APIKey)
		return next.RoundTrip(req)
	})})
}

func chain(outer, inner wire) wire {
	return func(req *http.Request, send sendFunc) (*http.Response, error) {
		return outer(req, func(req *http.Request) (*http.Response, error) { return inner(req, send) })
	}
}
