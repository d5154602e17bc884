package scenario

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// importing returns a target whose server can import, or skips the test.
func importing(t *testing.T) *target {
	t.Helper()
	tg := newTarget(t)
	if !tg.canImport(t) {
		t.Skip("this server cannot import")
	}
	return tg
}

func (tg *target) canImport(t *testing.T) bool {
	t.Helper()
	return strings.Contains(fmt.Sprint(ok(tg.API.WebhookEventList(t.Context()))(t).EventList), "subscription.import")
}

// oldCustomer is halfway through a period of 30 days.
func (tg *target) oldCustomer(t *testing.T, name string, plan *unibee.Plan) unibee.ImportSubscriptionRequest {
	t.Helper()
	now := time.Now().Unix()
	return unibee.ImportSubscriptionRequest{
		ExternalSubscriptionID: "old-" + name + tg.tag, ExternalUserID: name + tg.tag, Email: name + "-" + tg.tag + "@example.com",
		PlanID: plan.ID, GatewayID: tg.wireGateway(t), PeriodStart: now - 15*day, PeriodEnd: now + 15*day,
	}
}

func (tg *target) imported(t *testing.T, holder *cardholder, req unibee.ImportSubscriptionRequest) *team {
	t.Helper()
	req.GatewayID = holder.gateway
	sub := ok(tg.Subscriptions.Import(t.Context(), req))(t).Subscription
	settle()
	return &team{cardholder: holder, id: sub.SubscriptionID, start: sub.CurrentPeriodStart, end: sub.CurrentPeriodEnd}
}

func TestAnImportedSubscriptionIsLikeAnyOtherAndARepeatChangesNothing(t *testing.T) {
	t.Parallel()
	tg, ctx := importing(t), t.Context()
	metric, plan := tg.pricedMetric(t, unibee.AggregateSum)
	holder := tg.cardholder(t, "ann")
	holder.add(t, succeeds)
	req := tg.oldCustomer(t, "ann", plan)
	req.Quantity, req.TaxPercentage, req.GatewayID = 2, 2000, holder.gateway

	m := tg.imported(t, holder, req)

	assert.Zero(t, m.charged(t))
	assert.True(t, tg.access(t, holder.User).Active)
	assert.Equal(t, m.id, ok(tg.Users.Get(ctx, holder.ID))(t).SubscriptionID)
	assert.InDelta(t, 600, m.edit(t, m.seats(3)).TotalAmount, 3, "half a period of one seat, and 20% tax")
	assert.EqualValues(t, 3, ok(tg.Subscriptions.Import(ctx, req))(t).Subscription.Quantity)
	require.NoError(t, tg.Usage.Record(ctx, unibee.RecordUsageRequest{UserID: holder.ID, MetricCode: metric.Code, ExternalEventID: tg.tag, AggregationValue: new(int64(5))}))
	settle()
	assert.EqualValues(t, 4200, m.renew(t), "three seats, five calls, and 20% tax")
	assert.Equal(t, req.PeriodEnd, m.get(t).Subscription.CurrentPeriodStart)

	require.NoError(t, tg.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: m.id}))
	req.PeriodStart, req.PeriodEnd = req.PeriodStart-30*day, req.PeriodStart // a row whose period has ended meanwhile
	assert.Equal(t, unibee.SubscriptionCancelled, ok(tg.Subscriptions.Import(ctx, req))(t).Subscription.Status)
	assert.False(t, tg.access(t, holder.User).Active)
}

func TestAnImportedTrialIsFollowedByOneWholePeriod(t *testing.T) {
	t.Parallel()
	tg := importing(t)
	// The plan's own trial must neither start again nor get in the way of setting the tax rate.
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000, TrialDurationTime: 14 * day, TrialDemand: unibee.TrialNeedsPaymentMethod})
	holder := tg.cardholder(t, "bob")
	holder.add(t, succeeds)
	end := time.Now().UTC().AddDate(0, 0, 5)
	for end.Day() > 28 {
		end = end.AddDate(0, 0, 1)
	}
	req := tg.oldCustomer(t, "bob", plan)
	req.InTrial, req.PeriodStart, req.PeriodEnd, req.TaxPercentage = true, end.Unix()-14*day, end.Unix(), 700

	m := tg.imported(t, holder, req)

	assert.EqualValues(t, 1070, m.renew(t))
	sub := m.get(t).Subscription
	assert.Equal(t, []int64{end.Unix(), end.AddDate(0, 1, 0).Unix()}, []int64{sub.CurrentPeriodStart, sub.CurrentPeriodEnd})
	assert.Equal(t, fmt.Sprint(end.Unix()), sub.Metadata["unibee-go/import.trial.v1"], "a stored format")
}

func TestAnImportThatWouldBillWronglyIsRefused(t *testing.T) {
	t.Parallel()
	tg, ctx := importing(t), t.Context()
	plan, draft := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000}), tg.plan(t, unibee.CreatePlanRequest{PlanName: "Draft", Amount: 1})
	elsewhere := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Other", Amount: 1000, ProductID: tg.product(t)})
	known, card := tg.oldCustomer(t, "known", plan), tg.cardholder(t, "card").gateway
	first := ok(tg.Subscriptions.Import(ctx, known))(t).Subscription
	type request = unibee.ImportSubscriptionRequest
	asKnown := func(r *request) { r.ExternalUserID, r.Email = known.ExternalUserID, known.Email }
	for name, tt := range map[string]struct {
		edit func(*request)
		want error
	}{
		"milliseconds":       {func(r *request) { r.PeriodEnd *= 1000 }, unibee.ErrInvalid},
		"an ended period":    {func(r *request) { r.PeriodEnd = r.PeriodStart + day }, unibee.ErrInvalid},
		"a future period":    {func(r *request) { r.PeriodStart = r.PeriodEnd - day }, unibee.ErrInvalid},
		"no external id":     {func(r *request) { r.ExternalSubscriptionID = "" }, unibee.ErrInvalid},
		"long metadata":      {func(r *request) { r.Metadata = map[string]any{"k": strings.Repeat("<", 400)} }, unibee.ErrInvalid},
		"a draft":            {func(r *request) { r.PlanID = draft.ID }, unibee.ErrInvalid},
		"an unknown plan":    {func(r *request) { r.PlanID = 1 << 40 }, unibee.ErrNotFound},
		"a discount":         {func(r *request) { r.Discount = &unibee.InlineDiscount{DiscountAmount: new(int64(1))} }, errors.ErrUnsupported},
		"a card by transfer": {func(r *request) { r.GatewayUserID = "cus_1" }, errors.ErrUnsupported},
		"another's address":  {func(r *request) { r.Email = known.Email }, unibee.ErrIDConflict},
		"a look-alike id":    {func(r *request) { asKnown(r); r.ExternalSubscriptionID = strings.ToUpper(known.ExternalSubscriptionID) }, unibee.ErrIDConflict},
		"the same product":   {asKnown, unibee.ErrAlreadyExists},
		"a second tax rate":  {func(r *request) { asKnown(r); r.PlanID, r.TaxPercentage = elsewhere.ID, 700 }, unibee.ErrInvalid},
		"a second gateway":   {func(r *request) { asKnown(r); r.PlanID, r.GatewayID = elsewhere.ID, card }, unibee.ErrInvalid},
	} {
		req := tg.oldCustomer(t, "new", plan)
		tt.edit(&req)

		require.ErrorIs(t, errOf(tg.Subscriptions.Import(ctx, req)), tt.want, name)

		require.ErrorIs(t, errOf(tg.Users.GetByExternalID(ctx, "new"+tg.tag)), unibee.ErrNotFound, name)
	}
	assert.Len(t, collect(t, tg.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{UserID: first.UserID})), 1)

	stolen := tg.oldCustomer(t, "new", plan)
	stolen.ExternalSubscriptionID = known.ExternalSubscriptionID
	assert.ErrorIs(t, errOf(tg.Subscriptions.Import(ctx, stolen)), unibee.ErrIDConflict)
}

func TestAServerThatCannotImportMakesNoUserButTakesATrialEnd(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	if tg.canImport(t) {
		t.Skip("this server can import")
	}
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000})
	req := tg.oldCustomer(t, "ann", plan)

	require.ErrorIs(t, errOf(tg.Subscriptions.Import(ctx, req)), errors.ErrUnsupported)
	require.ErrorIs(t, errOf(tg.Users.GetByEmail(ctx, req.Email)), unibee.ErrNotFound)

	m := tg.team(t, unibee.CreatePlanRequest{}, func(order *unibee.CreateSubscriptionRequest) {
		order.TrialEnd, order.TaxPercentage = time.Now().Unix()+45*day, new(int64(2000))
	})
	assert.Zero(t, m.charged(t))
	assert.EqualValues(t, 2400, m.renew(t))
}

func TestConcurrentImportsOfOneCustomerMakeOneSubscription(t *testing.T) {
	t.Parallel()
	tg, ctx := importing(t), t.Context()
	req := tg.oldCustomer(t, "ann", tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000}))
	req.TaxPercentage = 2000
	var all sync.WaitGroup
	for range 6 {
		all.Go(func() { assert.NoError(t, errOf(tg.Subscriptions.Import(ctx, req))) })
	}
	all.Wait()

	assert.ElementsMatch(t, []string{"active " + req.ExternalSubscriptionID, "cancelled for " + req.ExternalSubscriptionID}, history(t, tg.Client, req.Email))
}

// history describes a customer's subscriptions. It pins the mark of the one that only sets the tax rate, which is a stored format.
func history(t *testing.T, client *unibee.Client, email string) (lines []string) {
	t.Helper()
	user := ok(client.Users.GetByEmail(t.Context(), email))(t)
	for _, row := range collect(t, client.Subscriptions.All(t.Context(), unibee.ListSubscriptionsParams{UserID: user.ID})) {
		line := fmt.Sprint(row.Subscription.Status, " ", row.Subscription.ExternalSubscriptionID)
		if id, marked := row.Subscription.Metadata["unibee-go/import.tax.v1"]; marked {
			line += fmt.Sprint("for ", id)
		}
		lines = append(lines, line)
	}
	return lines
}

// dieAfter is a log that ends the caller's goroutine once it has made a number of requests.
type dieAfter struct{ requests int }

func (d *dieAfter) Write(line []byte) (int, error) {
	if d.requests--; d.requests == 0 {
		runtime.Goexit()
	}
	return len(line), nil
}

func TestTheRecipeFinishesAnImportThatWasCutAtAnyRequest(t *testing.T) {
	if *live || !newTarget(t).canImport(t) {
		t.Skip("this needs the fake of a build that can import")
	}
	date := func(month time.Month, day int) time.Time { return time.Date(2000, month, day, 9, 0, 0, 0, time.UTC) }
	rows := []oldSubscription{
		{ID: "old-1", CustomerID: "u-1", Email: "a@example.com", PlanKey: "quarterly", Seats: 3, TaxRate: 2000, Start: date(-1, 30), End: date(2, 29), StripeCustomer: "cus_1", StripeCard: "pm_1"},
		{ID: "old-2", CustomerID: "u-2", Email: "b@example.com", PlanKey: "misspelt", Start: date(-1, 30), End: date(2, 29)},
	}
	cuts := 0
	for died := true; died; cuts++ {
		synctest.Test(t, func(t *testing.T) { // whose clock starts on 1 January 2000
			server := unibeetest.NewServer(unibeetest.January2026(), unibeetest.InMemory())
			defer server.Close()
			tg := &target{Client: server.Client(), fake: server}
			plans := map[string]int64{"quarterly": tg.quarterlyPlanOfNewProduct(t, 1000).ID}
			dying := server.Client(unibee.WithLogger(slog.New(slog.NewTextHandler(&dieAfter{cuts + 1}, &slog.HandlerOptions{Level: slog.LevelDebug}))))
			var first sync.WaitGroup
			first.Go(func() { died = len(importAll(t.Context(), dying, rows[:1], plans, unibeetest.CardGatewayID)) > 0 })
			first.Wait()

			failed := importAll(t.Context(), tg.Client, rows, plans, unibeetest.CardGatewayID)

			require.Len(t, failed, 1, "cut at %d", cuts+1)
			require.ErrorIs(t, failed["old-2"], unibee.ErrInvalid)
			require.ElementsMatch(t, []string{"active old-1", "cancelled for old-1"}, history(t, tg.Client, "a@example.com"), "cut at %d", cuts+1)
			server.Advance(time.Until(date(6, 1)))
			var bills []string
			for _, detail := range collect(t, tg.Payments.All(t.Context(), unibee.ListPaymentsParams{})) {
				bills = append(bills, fmt.Sprint(detail.Payment.TotalAmount, " ", detail.Payment.Status, " until ", time.Unix(detail.Invoice.PeriodEnd, 0).UTC().Format(time.DateOnly)))
			}
			require.Equal(t, []string{"3600 succeeded until 2000-08-30", "3600 succeeded until 2000-05-30"}, bills, "cut at %d", cuts+1)
		})
	}
	assert.Greater(t, cuts, 15)
}

// quarterlyPlanOfNewProduct makes an active plan.
func (tg *target) quarterlyPlanOfNewProduct(t *testing.T, amount int64) *unibee.Plan {
	t.Helper()
	plan := ok(tg.Plans.Create(t.Context(), unibee.CreatePlanRequest{
		PlanName: "Quarterly " + tg.tag, Amount: amount, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 3, ProductID: tg.product(t),
	}))(t)
	require.NoError(t, tg.Plans.Activate(t.Context(), plan.ID))
	return plan
}

func TestGetByEmailFindsThatAddressAndNoOther(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	domain := "@" + tg.tag + ".example.com"
	ann := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: "ann" + domain}))(t)
	for _, name := range []string{"joann", "jobob"} {
		ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: name + domain}))(t)
	}

	for _, name := range []string{"ann", " ANN"} {
		assert.Equal(t, ann.ID, ok(tg.Users.GetByEmail(ctx, name+domain))(t).ID, name)
	}
	for _, name := range []string{"bob", "a_n", "%", "ánn"} {
		require.ErrorIs(t, errOf(tg.Users.GetByEmail(ctx, name+domain)), unibee.ErrNotFound, name)
	}
	assert.ErrorIs(t, errOf(tg.Users.GetByEmail(ctx, " ")), unibee.ErrInvalid)
}
