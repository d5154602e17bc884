package scenario

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func TestAnOrderIsNotBilledAsIfOneOfItsFieldsWereNotSet(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	customer := tg.cardholder(t, "ann")
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000, Currency: "USD"})
	order := customer.order(plan, customer.add(t, succeeds))
	quote, err := tg.API.SubscriptionCreatePreview(ctx, gen.SubscriptionCreatePreviewRequest{UserID: customer.ID, PlanID: plan.ID, GatewayID: order.GatewayID, Currency: new("EUR")})
	ignoresCurrency := err == nil && quote.Currency == "USD" // otherwise it refuses, since the plan has no price in EUR

	inEuros, inParts := order, order
	inEuros.Currency, inParts.SplitPayment = new("EUR"), new(true)
	_, err = tg.Subscriptions.Create(ctx, inEuros)
	require.Error(t, err)
	assert.Equal(t, ignoresCurrency, errors.Is(err, errors.ErrUnsupported), err)
	_, err = tg.Subscriptions.Create(ctx, inParts)
	require.ErrorIs(t, err, errors.ErrUnsupported)
	assert.Empty(t, collect(t, tg.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{UserID: customer.ID})))

	order.Currency, order.SplitPayment = new("USD"), new(false)
	created := ok(tg.Subscriptions.Create(ctx, order))(t)
	_, err = tg.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: created.Subscription.SubscriptionID, CountryCode: "PT"})
	require.ErrorIs(t, err, errors.ErrUnsupported)

	eventually(t, "the payment", func() bool { return len(customer.paid(t)) > 0 })
	payments := customer.paid(t)
	require.Len(t, payments, 1)
	assert.Equal(t, "USD", strings.ToUpper(payments[0].Currency))
	assert.Equal(t, int64(1000), payments[0].TotalAmount)
	t.Log("the server ignores Currency:", ignoresCurrency)
}
