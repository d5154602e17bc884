package scenario

import (
	"context"
	"errors"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestTheFunctionsThatAreRunHereAreTheManuals(t *testing.T) {
	var manual strings.Builder
	for _, page := range []string{"plans", "cards", "billing", "seats", "webhooks"} {
		manual.Write(ok(os.ReadFile("../../../docs/" + page + ".md"))(t))
	}
	functions := regexp.MustCompile(`(?ms)^(func|type) .*?^}`).FindAllString(string(ok(os.ReadFile("manual_code_test.go"))(t)), -1)

	require.NotEmpty(t, functions)
	for _, function := range functions {
		assert.Contains(t, manual.String(), function)
	}
}

func TestAReceiverCatchesUpOnWhatItMissed(t *testing.T) {
	t.Parallel()
	tg, ctx, start := newTarget(t), t.Context(), time.Now().Add(-time.Minute)
	if !tg.onThisMachine(t) {
		t.Skip("only a server on this machine can reach the receiver")
	}
	var mu sync.Mutex
	var handled []string
	down := "missed" + tg.tag + "@example.com"
	receiver := httptest.NewServer(ok(webhook.NewHandler(tg.key, func(_ context.Context, event *webhook.Event) error {
		mu.Lock()
		defer mu.Unlock()
		if event.User.Email == down {
			return errors.New("down")
		}
		if name, ours := strings.CutSuffix(event.User.Email, tg.tag+"@example.com"); ours {
			handled = append(handled, name)
		}
		return nil
	}))(t))
	defer receiver.Close()
	require.NoError(t, tg.WebhookEndpoints.Create(ctx, unibee.CreateWebhookEndpointRequest{URL: receiver.URL, Events: []webhook.EventType{webhook.UserCreated}}))
	endpoints := ok(tg.WebhookEndpoints.List(ctx))(t)
	id := endpoints[slices.IndexFunc(endpoints, func(e unibee.WebhookEndpoint) bool { return e.URL == receiver.URL })].ID
	defer func() { assert.NoError(t, tg.WebhookEndpoints.Delete(ctx, id)) }()
	for _, name := range []string{"heard", "missed"} {
		user := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: name + tg.tag + "@example.com"}))(t)
		eventually(t, "an attempt", func() bool {
			attempts := collect(t, tg.WebhookEndpoints.AllLogs(ctx, unibee.ListWebhookLogsParams{EndpointID: id}))
			return slices.ContainsFunc(attempts, func(a unibee.WebhookLog) bool { return strings.Contains(a.Body, user.Email) })
		})
	}
	if tg.fake != nil {
		require.ErrorContains(t, tg.fake.WaitForWebhooks(), "never acknowledged")
	}
	mu.Lock()
	down = ""
	mu.Unlock()

	require.NoError(t, catchUp(ctx, tg.Client, id, start))

	mu.Lock()
	defer mu.Unlock()
	assert.Equal(t, []string{"heard", "missed"}, handled)
}

func TestThePricingPageShowsWhatCanBeBought(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	product, metric := tg.product(t), tg.seatMetric(t)
	storage := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Storage", Amount: 500, Type: unibee.PlanAddon, ProductID: product})
	retired := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Fax", Amount: 500, Type: unibee.PlanAddon, ProductID: product})
	monthly := tg.activePlan(t, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, ProductID: product, TrialDurationTime: 14 * day, AddonIDs: []int64{storage.ID, retired.ID},
		MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 5}}, Metadata: map[string]any{unibee.FeaturesKey: "exports,sso"},
	})
	yearly := ok(tg.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: monthly.PlanName, Amount: 29000, Currency: "USD", IntervalUnit: unibee.Year, ProductID: product}))(t)
	quarterly := ok(tg.Plans.Create(ctx, unibee.CreatePlanRequest{
		PlanName: monthly.PlanName, Amount: 7900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 3, ProductID: product,
	}))(t)
	basic := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Basic", Amount: 900}) // of the default product
	tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Hidden", Amount: 100, ProductID: product})
	require.NoError(t, errors.Join(
		tg.Plans.Activate(ctx, quarterly.ID), tg.Plans.Publish(ctx, quarterly.ID),
		tg.Plans.Activate(ctx, yearly.ID), tg.Plans.Publish(ctx, monthly.ID), tg.Plans.Publish(ctx, yearly.ID), tg.Plans.Publish(ctx, basic.ID), tg.Plans.Archive(ctx, retired.ID),
	))

	offers := slices.DeleteFunc(ok(pricingPage(ctx, tg.Client))(t), func(o offer) bool { return !strings.HasSuffix(o.Name, tg.tag) })

	assert.Equal(t, []offer{
		{
			PlanID: monthly.ID, Product: "Cloud " + tg.tag, Name: monthly.PlanName, Price: "29.00 USD", Every: 1, Unit: unibee.Month, TrialDays: 14,
			Features: []string{"exports", "sso"}, Limits: []string{"5 Seats"}, Addons: []string{storage.PlanName},
		},
		{PlanID: quarterly.ID, Product: "Cloud " + tg.tag, Name: monthly.PlanName, Price: "79.00 USD", Every: 3, Unit: unibee.Month},
		{PlanID: yearly.ID, Product: "Cloud " + tg.tag, Name: monthly.PlanName, Price: "290.00 USD", Every: 1, Unit: unibee.Year},
		{PlanID: basic.ID, Product: ok(tg.Products.Get(ctx, 0))(t).ProductName, Name: basic.PlanName, Price: "9.00 USD", Every: 1, Unit: unibee.Month},
	}, offers)
}

func TestTheSeatServiceChargesWhatWasAgreedOnce(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) { order.PlanID = tg.quarterlyPlan(t, 0).ID })
	customer, product := m.ExternalUserID, m.get(t).Plan.ProductID
	m.goTo(t, 0.5)
	before, agreed := m.charged(t), int64(0)

	assert.Empty(t, ok(setSeats(ctx, tg.Client, customer, product, 9, "order-0", func(int64) bool { return false }))(t))
	assert.Empty(t, ok(setSeats(ctx, tg.Client, customer, product, 6, "order-1", func(total int64) bool { agreed = total; return true }))(t))
	assert.Empty(t, ok(setSeats(ctx, tg.Client, customer, product, 6, "order-1", func(int64) bool { return true }))(t))

	settle()
	assert.InDelta(t, 2000, agreed, 2, "half a quarter of four seats")
	assert.Equal(t, agreed, m.charged(t)-before)
	assert.EqualValues(t, 6, m.get(t).Subscription.Quantity)
}

func TestTheServerGivesASecondTrialUnlessYouLook(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user, plan := tg.user(t), tg.quarterlyPlan(t, 14*day)
	order := unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: plan.ID, GatewayID: new(tg.wireGateway(t))}
	assert.False(t, ok(wasSubscribed(ctx, tg.Client, user.ID))(t))

	first := ok(tg.Subscriptions.Create(ctx, order))(t)
	settle()
	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: first.Subscription.SubscriptionID}))

	assert.True(t, ok(wasSubscribed(ctx, tg.Client, user.ID))(t))
	second := ok(tg.Subscriptions.Create(ctx, order))(t)
	assert.True(t, second.Paid)
	assert.Zero(t, second.Subscription.Amount)
}

func TestAStatusThatIsSyncedIsRightInAnyOrderOfEvents(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	id := tg.subscribe(t, tg.user(t), tg.quarterlyPlan(t, 0))
	settle()
	active := ok(tg.Subscriptions.Get(ctx, id))(t)
	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))
	stored := map[string]unibee.SubscriptionStatus{}
	handler := ok(webhook.NewHandler(tg.key, func(ctx context.Context, event *webhook.Event) error {
		return syncStatus(ctx, tg.Client, event, func(id string, status unibee.SubscriptionStatus) { stored[id] = status })
	}))(t)

	handler.ServeHTTP(httptest.NewRecorder(), ok(webhook.NewRequest(ctx, "/", tg.key, webhook.SubscriptionActivated, active))(t))

	require.Equal(t, unibee.SubscriptionActive, active.Subscription.Status)
	assert.Equal(t, map[string]unibee.SubscriptionStatus{id: unibee.SubscriptionCancelled}, stored)
}
