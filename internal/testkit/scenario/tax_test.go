package scenario

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func taxedAt(rate int64) func(*unibee.CreateSubscriptionRequest) {
	return func(order *unibee.CreateSubscriptionRequest) { order.TaxPercentage = &rate }
}

func TestARenewalIsTaxedAtTheRateOfTheUsersLastSignUp(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		rate    *int64
		renewal int64
	}{"no rate": {nil, 2000}, "the same rate": {new(int64(1900)), 2380}, "another rate": {new(int64(700)), 2140}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg := newTarget(t)
			m := tg.team(t, unibee.CreatePlanRequest{}, taxedAt(1900))
			unpaid := m.order(tg.quarterlyPlanOfNewProduct(t, 1000), "")
			unpaid.TaxPercentage = tt.rate

			require.False(t, ok(tg.Subscriptions.Create(t.Context(), unpaid))(t).Paid)

			assert.EqualValues(t, 1900, m.get(t).Subscription.TaxPercentage)
			assert.Equal(t, tt.renewal, m.renew(t))
		})
	}
}

func TestAnUpgradeChangesTheTaxRate(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	m := tg.team(t, unibee.CreatePlanRequest{}, taxedAt(1900))
	change := unibee.ChangeSubscriptionRequest{SubscriptionID: m.id, NewPlanID: m.plan.ID, Quantity: 2, TaxPercentage: new(int64(700))}
	require.Error(t, errOf(tg.Subscriptions.Change(ctx, change)), "the rate alone is no change")

	change.Quantity = 3
	require.True(t, ok(tg.Subscriptions.Change(ctx, change))(t).Paid)

	settle()
	assert.EqualValues(t, 3210, m.renew(t))
}

func TestTheMonthsExportHasItsInvoicesPaymentsAndRefunds(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	buyer := tg.cardholder(t, "ann")
	order := buyer.order(tg.quarterlyPlanOfNewProduct(t, 1000), buyer.add(t, succeeds))
	taxedAt(2000)(&order)
	ok(tg.Subscriptions.Create(ctx, order))(t)
	settle()
	payment := buyer.paid(t)[0]
	refund := ok(tg.Invoices.Refund(ctx, unibee.RefundInvoiceRequest{InvoiceID: payment.InvoiceID, RefundNo: "1", RefundAmount: 300, Reason: "goodwill"}))(t)
	eventually(t, "the refund", func() bool {
		return ok(tg.Refunds.Get(ctx, refund.RefundID))(t).Refund.Status == unibee.RefundSucceeded
	})
	settle()
	creditNote := ok(tg.Refunds.Get(ctx, refund.RefundID))(t).Refund.InvoiceID
	export := func(at time.Time) (lines []string) {
		require.NoError(t, exportMonth(ctx, tg.Client, at.Year(), at.Month(), func(kind, id, currency string, amount int64) {
			if id == payment.InvoiceID || id == payment.PaymentID || id == refund.RefundID || id == creditNote {
				lines = append(lines, fmt.Sprint(kind, " ", amount, " ", currency))
			}
		}))
		return lines
	}

	now := time.Unix(payment.CreateTime, 0).UTC()
	assert.ElementsMatch(t, []string{"invoice paid 1200 USD", "invoice paid -300 USD", "payment 1200 USD", "refund -300 USD"}, export(now))
	assert.Empty(t, export(now.AddDate(0, 0, -now.Day())))
}

func TestTheRecipesForMigrationAndTaxAreTheManuals(t *testing.T) {
	var manual strings.Builder
	for _, page := range []string{"migrating", "catalog", "tax"} {
		manual.Write(ok(os.ReadFile("../../../docs/" + page + ".md"))(t))
	}
	recipes := regexp.MustCompile(`(?ms)^(func|type) .*?^}`).FindAllString(string(ok(os.ReadFile("migration_code_test.go"))(t)), -1)

	require.NotEmpty(t, recipes)
	for _, recipe := range recipes {
		assert.Contains(t, manual.String(), recipe)
	}
}
