package scenario

import (
	"bytes"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	hour = 60 * 60
	day  = 24 * hour
)

// moveClock sets one subscription's test clock.
func (tg *target) moveClock(t *testing.T, id string, to int64) {
	t.Helper()
	require.NoError(t, tg.Do(t.Context(), http.MethodPost, "/system/subscription/test_clock_walk", map[string]any{"subscriptionId": id, "newTestClock": to}, nil))
}

// settle lets a real server finish its background work on a payment, which would undo a change made meanwhile.
func settle() {
	if *live {
		time.Sleep(5 * time.Second)
	}
}

func TestAccessThroughASubscriptionsLife(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, product := tg.seatMetric(t), tg.product(t)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, ProductID: product, MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 10}},
	})
	access := func() *unibee.Access {
		return ok(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: "user-" + tg.tag, ProductID: product}))(t)
	}
	denied := func(status unibee.SubscriptionStatus) {
		t.Helper()
		got := access()
		assert.Equal(t, &unibee.Access{Subscription: got.Subscription}, got)
		assert.Equal(t, status, got.Subscription.Status)
		assert.Zero(t, got.Remaining(metric.Code))
	}

	assert.Equal(t, &unibee.Access{}, access(), "an unknown user")
	user := tg.user(t)
	assert.Equal(t, &unibee.Access{}, access(), "one who never subscribed")
	require.NotErrorIs(t, errOf(tg.Subscriptions.OpenInvoice(ctx, "no-such-id")), unibee.ErrNoOpenInvoice)

	id := ok(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: plan.ID, UserID: user.ID, GatewayID: new(tg.wireGateway(t))}))(t).Subscription.SubscriptionID
	denied(unibee.SubscriptionPending)

	end := tg.payOpenInvoice(t, id).PeriodEnd
	settle()
	got := access()
	assert.True(t, got.Active && !got.Overdue)
	assert.Equal(t, time.Unix(end, 0), got.Until)
	assert.Equal(t, plan.ID, got.Plan.ID)
	assert.Equal(t, int64(10), got.Remaining(metric.Code))
	assert.Equal(t, unibee.Unlimited, got.Remaining("other"))
	require.ErrorIs(t, errOf(tg.Subscriptions.OpenInvoice(ctx, id)), unibee.ErrNoOpenInvoice)
	stranger := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: "other-" + user.Email, ExternalUserID: "other-" + tg.tag}))(t)
	mixed := unibee.UserUsageParams{ExternalUserID: stranger.ExternalUserID, Email: &user.Email, ProductID: product}
	assert.False(t, ok(tg.Subscriptions.Access(ctx, mixed))(t).Active, "the external id comes before the address")

	tg.moveClock(t, id, end-2*day)
	end = tg.payOpenInvoice(t, id).PeriodEnd
	settle()
	got = access()
	assert.True(t, got.Active && !got.Overdue, "paid early, so the period lies ahead")
	assert.Equal(t, time.Unix(end, 0), got.Until)

	tg.moveClock(t, id, end-2*day)
	tg.moveClock(t, id, end+hour)
	got = access()
	assert.True(t, got.Active && got.Overdue)
	assert.Equal(t, time.Unix(end, 0), got.Until)
	assert.Equal(t, end, ok(tg.Subscriptions.OpenInvoice(ctx, id))(t).PeriodStart)

	tg.moveClock(t, id, end+day+hour)
	denied(unibee.SubscriptionExpired)
	require.ErrorIs(t, errOf(tg.Subscriptions.OpenInvoice(ctx, id)), unibee.ErrNoOpenInvoice)
}

func TestAccessInATrialAndAfterCancelling(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)
	id := tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Trial", Amount: 2900, TrialDurationTime: 7 * day}))
	access := func() *unibee.Access {
		return ok(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: user.ID}))(t)
	}
	settle()

	got := access()
	assert.True(t, got.Active && !got.Overdue)
	assert.WithinDuration(t, time.Now().Add(7*24*time.Hour), got.Until, time.Hour)

	require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, id))
	assert.True(t, access().Active)
	tg.moveClock(t, id, got.Until.Unix()+1)
	assert.False(t, access().Active)
	assert.Equal(t, unibee.SubscriptionCancelled, access().Subscription.Status)
}

func TestRemainingIsWhatRecordThenAccepts(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	var limits []unibee.PlanLimit
	var metrics []*unibee.Metric
	for _, kind := range []unibee.AggregationType{unibee.AggregateCount, unibee.AggregateCountUnique, unibee.AggregateLatest, unibee.AggregateMax, unibee.AggregateSum} {
		metric := ok(tg.Metrics.Create(ctx, unibee.CreateMetricRequest{Code: kind.String() + tg.tag, MetricName: "M", AggregationType: kind, AggregationProperty: "n"}))(t)
		metrics, limits = append(metrics, metric), append(limits, unibee.PlanLimit{MetricID: metric.ID, MetricLimit: 3})
	}
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "More", Amount: 500, Type: unibee.PlanAddon, MetricLimits: limits})
	user := tg.user(t)
	tg.subscribe(t, user, tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, AddonIDs: []int64{addon.ID}, MetricLimits: limits}),
		unibee.AddonQuantity{AddonPlanID: addon.ID, Quantity: 2})
	settle()

	for _, metric := range metrics {
		id := ""
		record := func(n int64) error {
			id += "e"
			return tg.Usage.Record(ctx, unibee.RecordUsageRequest{
				MetricCode: metric.Code, UserID: user.ID, ExternalEventID: id, AggregationValue: &n, AggregationUniqueID: &id,
			})
		}
		require.NoError(t, record(2))
		access := ok(tg.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: user.ID}))(t)
		require.Len(t, access.Addons, 1)
		left := access.Remaining(strings.ToUpper(metric.Code))
		require.True(t, 3 < left && left <= 9, "%s: %d", metric.Code, left)

		if metric.AggregationType <= unibee.AggregateCountUnique {
			for range left {
				require.NoError(t, record(1), metric.Code)
			}
			require.ErrorIs(t, record(1), unibee.ErrUsageLimit, metric.Code)
		} else {
			require.ErrorIs(t, record(left+1), unibee.ErrUsageLimit, metric.Code)
			require.NoError(t, record(left), metric.Code)
		}
	}
}

func TestTheInvoiceForAChangeIsFoundAndDownloaded(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	id := tg.subscribe(t, tg.user(t), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Basic", Amount: 900}))
	pro := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
	settle()

	change := ok(tg.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{SubscriptionID: id, NewPlanID: pro.ID, Quantity: 1}))(t)

	invoice := ok(tg.Subscriptions.OpenInvoice(ctx, id))(t)
	assert.Equal(t, change.SubscriptionPendingUpdate.InvoiceID, invoice.InvoiceID)
	assert.NotEmpty(t, invoice.Link)
	var pdf bytes.Buffer
	require.NoError(t, tg.Invoices.DownloadPDF(ctx, invoice.InvoiceID, &pdf))
	assert.True(t, strings.HasPrefix(pdf.String(), "%PDF-"))
}

func TestAnUploadedFileCanBeAPlansImage(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	image := "\x89PNG\r\n\x1a\n" + tg.tag

	url := ok(tg.Files.Upload(ctx, "pro.png", strings.NewReader(image)))(t)

	plan := tg.plan(t, unibee.CreatePlanRequest{PlanName: "Pro", ImageURL: url})
	resp, err := http.DefaultClient.Do(ok(http.NewRequestWithContext(ctx, http.MethodGet, plan.ImageURL, nil))(t))
	require.NoError(t, err)
	defer func() { assert.NoError(t, resp.Body.Close()) }()
	assert.Equal(t, image, string(ok(io.ReadAll(resp.Body))(t)))
}
