package scenario

import (
	"context"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// eventually waits for what a real server does in the background.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	pause := 5 * time.Millisecond
	for deadline := time.Now().Add(time.Minute); !done(); pause = min(2*pause, time.Second) {
		require.True(t, time.Now().Before(deadline), "waited a minute for %s", what)
		time.Sleep(pause)
	}
}

// wireSetup keeps parallel scenarios from each setting up a gateway on a new account.
var wireSetup sync.Mutex

func (tg *target) wireGateway(t *testing.T) int64 {
	t.Helper()
	wireSetup.Lock()
	defer wireSetup.Unlock()
	for _, gateway := range ok(tg.Gateways.List(t.Context()))(t) {
		if gateway.GatewayType == unibee.GatewayWireTransfer {
			return gateway.GatewayID
		}
	}
	return ok(tg.API.GatewayWireTransferSetup(t.Context(), gen.GatewayWireTransferSetupRequest{
		Currency: "USD", MinimumAmount: 1,
		Bank: &unibee.GatewayBank{AccountHolder: "Example Co", Address: "1 Example Street", BIC: "EXAMPLE1", IBAN: "XX00EXAMPLE"},
	}))(t).Gateway.GatewayID
}

func (tg *target) user(t *testing.T) *unibee.User {
	t.Helper()
	return ok(tg.Users.Create(t.Context(), unibee.CreateUserRequest{Email: tg.tag + "@example.com", ExternalUserID: "user-" + tg.tag}))(t)
}

func (tg *target) onThisMachine(t *testing.T) bool {
	t.Helper()
	host := ok(url.Parse(tg.url))(t).Hostname()
	addr, _ := netip.ParseAddr(host)
	return host == "localhost" || addr.IsLoopback()
}

// listen registers a webhook endpoint, and returns a function that waits for an event that matches.
func (tg *target) listen(t *testing.T) func(webhook.EventType, func(*webhook.Event) bool) {
	t.Helper()
	if !tg.onThisMachine(t) {
		t.Log("webhooks are not checked: only a server on this machine can reach the receiver")
		return func(webhook.EventType, func(*webhook.Event) bool) {}
	}

	var mu sync.Mutex
	var events []*webhook.Event
	receiver := httptest.NewServer(ok(webhook.NewHandler(tg.key, func(_ context.Context, event *webhook.Event) error {
		mu.Lock()
		defer mu.Unlock()
		events = append(events, event)
		return nil
	}))(t))
	endpoint := unibee.CreateWebhookEndpointRequest{URL: receiver.URL + "/" + tg.tag, Events: ok(tg.WebhookEndpoints.EventTypes(t.Context()))(t)}
	require.NoError(t, tg.WebhookEndpoints.Create(t.Context(), endpoint))
	require.ErrorIs(t, tg.WebhookEndpoints.Create(t.Context(), endpoint), unibee.ErrAlreadyExists)
	t.Cleanup(func() {
		defer receiver.Close()
		for _, e := range ok(tg.WebhookEndpoints.List(context.Background()))(t) {
			if e.URL == endpoint.URL {
				require.NoError(t, tg.WebhookEndpoints.Delete(context.Background(), e.ID))
			}
		}
	})

	return func(kind webhook.EventType, match func(*webhook.Event) bool) {
		t.Helper()
		eventually(t, string(kind), func() bool {
			mu.Lock()
			defer mu.Unlock()
			return slices.ContainsFunc(events, func(event *webhook.Event) bool {
				require.NoError(t, event.PayloadErr)
				assert.WithinDuration(t, time.Now(), event.SentAt, time.Hour, "the +08:00 is not believed")
				return event.Type == kind && match(event)
			})
		})
	}
}

func TestBillingFromSignUpToCancellation(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	await := tg.listen(t)
	gateway, metric := tg.wireGateway(t), tg.seatMetric(t)
	addon := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Storage", Amount: 500, Type: unibee.PlanAddon})
	plan := tg.activePlan(t, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, AddonIDs: []int64{addon.ID}, MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 10}},
	})
	discount := ok(tg.Discounts.Create(ctx, unibee.CreateDiscountRequest{
		Code: "TEN" + tg.tag, BillingType: unibee.DiscountOnetime, DiscountType: unibee.DiscountPercentage,
		DiscountPercentage: 1000, StartTime: time.Now().Add(-time.Hour).Unix(), EndTime: time.Now().Add(time.Hour).Unix(),
	}))(t)
	assert.Equal(t, discount.Code, discount.Name)
	require.NoError(t, tg.Discounts.Activate(ctx, discount.ID))

	// Sign up.
	user := tg.user(t)
	await(webhook.UserCreated, func(e *webhook.Event) bool { return e.User.ID == user.ID })
	assert.Equal(t, user.ID, ok(tg.Users.GetByExternalID(ctx, user.ExternalUserID))(t).ID)
	_, err := tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{UserID: user.ID})
	require.ErrorIs(t, err, unibee.ErrNotFound)

	// Subscribe.
	addons := []unibee.AddonQuantity{{AddonPlanID: addon.ID, Quantity: 2}}
	preview := ok(tg.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{
		PlanID: plan.ID, UserID: user.ID, GatewayID: &gateway, AddonParams: addons, DiscountCode: discount.Code, TaxPercentage: new(int64(0)),
	}))(t)
	assert.Equal(t, int64(3510), preview.TotalAmount)
	order := unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, UserID: user.ID, GatewayID: &gateway, AddonParams: addons, DiscountCode: discount.Code, TaxPercentage: new(int64(0)),
		ConfirmTotalAmount: preview.TotalAmount,
	}
	created := ok(tg.Subscriptions.Create(ctx, order))(t)
	id := created.Subscription.SubscriptionID
	assert.False(t, created.Paid)
	assert.NotEmpty(t, created.Link)
	now := func() *unibee.SubscriptionDetail { return ok(tg.Subscriptions.Get(ctx, id))(t) }
	isOurs := func(e *webhook.Event) bool { return e.Subscription.Subscription.SubscriptionID == id }
	assert.Equal(t, unibee.SubscriptionPending, now().Subscription.Status)

	// Pay.
	invoiceID := now().LatestInvoice.InvoiceID
	require.NoError(t, tg.Invoices.MarkPaid(ctx, unibee.MarkInvoicePaidRequest{InvoiceID: invoiceID, TransferNumber: "T-" + tg.tag}))
	await(webhook.InvoicePaid, func(e *webhook.Event) bool { return e.Invoice.InvoiceID == invoiceID && e.Invoice.TotalAmount == 3510 })
	await(webhook.SubscriptionActivated, isOurs)
	eventually(t, "activation", func() bool { return now().Subscription.Status == unibee.SubscriptionActive })
	invoice := ok(tg.Invoices.Get(ctx, invoiceID))(t)
	assert.Equal(t, unibee.InvoicePaid, invoice.Status)
	assert.Equal(t, unibee.PaymentSucceeded, ok(tg.Payments.Get(ctx, invoice.PaymentID))(t).Payment.Status)
	assert.Len(t, collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID})), 1)
	assert.Len(t, collect(t, tg.Payments.All(ctx, unibee.ListPaymentsParams{UserID: user.ID})), 1)
	assert.Len(t, collect(t, tg.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{UserID: user.ID})), 1)
	unsold := unibee.ListSubscriptionsParams{UserID: user.ID, ProductIDs: []int64{1 << 40}}
	assert.Len(t, ok(tg.API.SubscriptionList(ctx, unsold))(t).Subscriptions, 1, "the server's filter by product passes everything")
	assert.Empty(t, ok(tg.Subscriptions.List(ctx, unsold))(t).Items)
	assert.Empty(t, collect(t, tg.Subscriptions.All(ctx, unsold)))
	order.DiscountCode, order.ConfirmTotalAmount = "", 0
	_, err = tg.Subscriptions.Create(ctx, order)
	require.ErrorIs(t, err, unibee.ErrAlreadyExists)

	// Use.
	use := func(eventID string, n int64) error {
		return tg.Usage.Record(ctx, unibee.RecordUsageRequest{
			MetricCode: metric.Code, ExternalUserID: user.ExternalUserID, ExternalEventID: eventID, AggregationValue: &n,
		})
	}
	require.NoError(t, use("first", 3))
	require.ErrorIs(t, use("first", 3), unibee.ErrAlreadyExists)
	require.ErrorIs(t, use("second", 8), unibee.ErrUsageLimit)
	require.NoError(t, use("second", 7))
	usage := ok(tg.Usage.Get(ctx, unibee.UserUsageParams{UserID: user.ID}))(t)
	require.Len(t, usage.LimitStats, 1)
	assert.Equal(t, int64(10), usage.LimitStats[0].CurrentUsedValue)
	assert.Len(t, collect(t, tg.Usage.All(ctx, unibee.ListUsageParams{UserIDs: []int64{user.ID}, MetricIDs: []int64{metric.ID}, Count: 1})), 2)

	// Refund a part.
	refund := unibee.CreateRefundRequest{PaymentID: invoice.PaymentID, ExternalRefundID: "r-" + tg.tag, RefundAmount: 100, Currency: "USD"}
	refundID := ok(tg.Refunds.Create(ctx, refund))(t).RefundID
	await(webhook.RefundCreated, func(e *webhook.Event) bool { return e.Refund.Refund.RefundID == refundID })
	_, err = tg.Refunds.Create(ctx, refund)
	require.ErrorIs(t, err, unibee.ErrAlreadyExists)
	assert.Equal(t, int64(100), ok(tg.Refunds.Get(ctx, refundID))(t).Refund.RefundAmount)
	assert.Len(t, ok(tg.Refunds.List(ctx, unibee.ListRefundsParams{PaymentID: invoice.PaymentID}))(t), 1)

	// Leave.
	require.NoError(t, tg.Subscriptions.CancelAtPeriodEnd(ctx, id))
	assert.Equal(t, unibee.Yes, now().Subscription.CancelAtPeriodEnd)
	await(webhook.SubscriptionCancelAtPeriodEnd, isOurs)
	require.NoError(t, tg.Subscriptions.Resume(ctx, id))
	assert.Equal(t, unibee.No, now().Subscription.CancelAtPeriodEnd)
	for range 2 {
		require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))
	}
	await(webhook.SubscriptionCancelled, isOurs)
	last := ok(tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{ExternalUserID: user.ExternalUserID}))(t)
	assert.Equal(t, unibee.SubscriptionCancelled, last.Subscription.Status)
}

func TestFreeTrialIsActiveAtOnceAndReplacesAnUnpaidSubscription(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	const week = 7 * 24 * 60 * 60
	gateway, user := tg.wireGateway(t), tg.user(t)
	subscribe := func(req unibee.CreatePlanRequest) *unibee.CreatedSubscription {
		return ok(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: tg.activePlan(t, req).ID, UserID: user.ID, GatewayID: &gateway}))(t)
	}

	unpaid := subscribe(unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
	trial := subscribe(unibee.CreatePlanRequest{PlanName: "Trial", Amount: 2900, TrialDurationTime: week})

	assert.True(t, trial.Paid)
	assert.Equal(t, unibee.SubscriptionCancelled, ok(tg.Subscriptions.Get(ctx, unpaid.Subscription.SubscriptionID))(t).Subscription.Status)
	got := ok(tg.Subscriptions.Get(ctx, trial.Subscription.SubscriptionID))(t).Subscription
	assert.Equal(t, unibee.SubscriptionActive, got.Status)
	assert.Equal(t, int64(week), got.CurrentPeriodEnd-got.CurrentPeriodStart)
}

func TestUsageByExternalUserIDAloneNeedsTheWrapper(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	req := unibee.RecordUsageRequest{MetricCode: tg.seatMetric(t).Code, ExternalUserID: tg.user(t).ExternalUserID, ExternalEventID: "e"}

	_, err := tg.API.MetricEventNew(ctx, req)
	t.Log("the bare endpoint answers:", err)
	require.Error(t, err)

	assert.ErrorIs(t, tg.Usage.Record(ctx, req), unibee.ErrNoSubscription, "the user was found")
}

// payOpenInvoice pays what a subscription owes, and waits until that has taken effect.
func (tg *target) payOpenInvoice(t *testing.T, id string) *unibee.InvoiceDetail {
	t.Helper()
	invoice := ok(tg.Subscriptions.OpenInvoice(t.Context(), id))(t)
	require.NoError(t, tg.Invoices.MarkPaid(t.Context(), unibee.MarkInvoicePaidRequest{InvoiceID: invoice.InvoiceID, TransferNumber: invoice.InvoiceID}))
	eventually(t, "the payment to take effect", func() bool {
		sub := ok(tg.Subscriptions.Get(t.Context(), id))(t).Subscription
		return sub.Status == unibee.SubscriptionActive && sub.CurrentPeriodStart == invoice.PeriodStart
	})
	return invoice
}

// subscribe returns the id of a new subscription that has been paid for.
func (tg *target) subscribe(t *testing.T, user *unibee.User, plan *unibee.Plan, addons ...unibee.AddonQuantity) string {
	t.Helper()
	created := ok(tg.Subscriptions.Create(t.Context(), unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, UserID: user.ID, GatewayID: new(tg.wireGateway(t)), AddonParams: addons,
	}))(t)
	if !created.Paid {
		tg.payOpenInvoice(t, created.Subscription.SubscriptionID)
	}
	return created.Subscription.SubscriptionID
}
