package scenario

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func TestACustomerUpgradesRenewsAndThenLapsesOnTheTestClock(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)
	basic, pro := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Basic", Amount: 1000}), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 3000})
	id := ok(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: basic.ID, UserID: user.ID, GatewayID: new(tg.wireGateway(t)), TaxPercentage: new(int64(2000)),
	}))(t).Subscription.SubscriptionID
	current := func() *unibee.Subscription { return ok(tg.Subscriptions.Get(ctx, id))(t).Subscription }
	tg.payOpenInvoice(t, id)
	settle()
	first := current()

	halfway := (first.CurrentPeriodStart + first.CurrentPeriodEnd) / 2
	tg.moveClock(t, id, halfway)
	assert.Equal(t, halfway, current().TestClock)
	changed := ok(tg.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{SubscriptionID: id, NewPlanID: pro.ID, Quantity: 1}))(t)
	require.False(t, changed.Paid)
	tg.payOpenInvoice(t, id)

	tg.moveClock(t, id, first.CurrentPeriodEnd-3*day-1)
	require.Equal(t, changed.SubscriptionPendingUpdate.InvoiceID, current().LatestInvoiceID, "a second too soon for the renewal")
	tg.moveClock(t, id, first.CurrentPeriodEnd-3*day)
	assert.Equal(t, first.CurrentPeriodEnd, tg.payOpenInvoice(t, id).PeriodStart)

	end := current().CurrentPeriodEnd
	tg.moveClock(t, id, end+day)
	assert.Equal(t, unibee.SubscriptionActive, current().Status, "overdue")
	tg.moveClock(t, id, end+day+1)
	assert.Equal(t, unibee.SubscriptionExpired, current().Status)

	var invoices []string
	for _, invoice := range collect(t, tg.Invoices.All(ctx, unibee.ListInvoicesParams{UserID: user.ID})) {
		invoices = append(invoices, fmt.Sprint(invoice.InvoiceName, " ", invoice.TotalAmount, " paid: ", invoice.Status == unibee.InvoicePaid))
	}
	assert.ElementsMatch(t, []string{
		"SubscriptionCreate 1200 paid: true", "SubscriptionUpdate 1200 paid: true",
		"SubscriptionCycle 3600 paid: true", "SubscriptionCycle 3600 paid: false",
	}, invoices)
}
