package bench

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// aYearOfBilling times signing customers up over HTTP, and then 12 monthly renewals by card, with nobody listening to webhooks.
func aYearOfBilling(b *testing.B, customers int) (signUp, year time.Duration) {
	b.Helper()
	server := unibeetest.NewServer(unibeetest.InMemory())
	defer server.Close()
	ctx, client := b.Context(), server.Client(unibee.WithLooseIDs()) // the check of a new address searches all users
	plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1})
	require.NoError(b, err)
	require.NoError(b, client.Plans.Activate(ctx, plan.ID))

	runtime.GC()
	start := time.Now()
	for n := range customers {
		user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: fmt.Sprintf("user%d@example.com", n)})
		require.NoError(b, err)
		server.SetCard(user.ID, unibeetest.CardSucceeds)
		_, err = client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: plan.ID, GatewayID: new(int64(unibeetest.CardGatewayID))})
		require.NoError(b, err)
	}
	signUp = time.Since(start)
	server.Advance(370 * 24 * time.Hour)
	year = time.Since(start) - signUp

	paid, err := client.API.InvoiceList(ctx, unibee.ListInvoicesParams{Status: []unibee.InvoiceStatus{unibee.InvoicePaid}, Count: 1})
	require.NoError(b, err)
	require.EqualValues(b, 13*customers, paid.Total)
	return signUp, year
}

// The two sides take turns, with ten small runs for one large, so that a busy machine slows both.
func BenchmarkAYearOfBillingOnTheFake(b *testing.B) {
	var small, inAdvance, ratio []float64
	for b.Loop() {
		for range 3 {
			var signUps, years time.Duration
			for range 10 {
				signUp, year := aYearOfBilling(b, 1000)
				signUps, years = signUps+signUp, years+year
			}
			signUp, year := aYearOfBilling(b, 10_000)
			each := (signUps + years).Seconds() / 10
			small, inAdvance, ratio = append(small, each), append(inAdvance, years.Seconds()/10), append(ratio, (signUp+year).Seconds()/each)
		}
	}
	median := func(all []float64) float64 { return slices.Sorted(slices.Values(all))[len(all)/2] }
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(inAdvance), "s-in-Advance")
	b.ReportMetric(median(small), "s-for-1000")
	atMost(b, median(ratio), 25, "x-for-10000") // linear is 10, and quadratic 100
}
