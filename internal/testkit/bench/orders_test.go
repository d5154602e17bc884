package bench

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

var (
	builds = map[string][]unibeetest.Option{"v1.8.0": nil, "January2026": {unibeetest.January2026()}}
	calls  = []string{"Create", "Renew", "Change", "Edit", "BuyAddon"}
)

// requestsOf returns the paths that a call with a key requests, for a customer who has so many invoices, on a client that is warm.
func requestsOf(tb testing.TB, call string, invoices int, build []unibeetest.Option) (paths []string) {
	tb.Helper()
	server := unibeetest.NewServer(append(build, unibeetest.InMemory())...)
	defer server.Close()
	ctx, client := tb.Context(), server.Client()
	subs := client.Subscriptions
	activate := func(req unibee.CreatePlanRequest) int64 {
		plan, err := client.Plans.Create(ctx, req)
		require.NoError(tb, err)
		require.NoError(tb, client.Plans.Activate(ctx, plan.ID))
		return plan.ID
	}
	addonID := activate(unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Currency: "USD", Type: unibee.PlanOnetime})
	planID := activate(unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000, Currency: "USD", IntervalUnit: unibee.Month, OnetimeAddonIDs: []int64{addonID}})
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "a@example.com"})
	require.NoError(tb, err)
	server.SetCard(user.ID, unibeetest.CardSucceeds)
	cards, err := client.PaymentMethods.List(ctx, user.ID, unibeetest.CardGatewayID)
	require.NoError(tb, err)
	signUp := unibee.CreateSubscriptionRequest{UserID: user.ID, PlanID: planID, GatewayID: new(int64(unibeetest.CardGatewayID)), PaymentMethodID: cards[0].ID}
	created, err := subs.Create(ctx, signUp, unibee.WithIdempotencyKey("warm-up"))
	require.NoError(tb, err)
	id := created.Subscription.SubscriptionID
	for range invoices - 1 {
		require.NoError(tb, sent(ctx, subs.Renew, unibee.RenewSubscriptionRequest{SubscriptionID: id}))
	}
	if call == "Create" {
		require.NoError(tb, subs.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: id}))
	}

	before, key := len(server.Requests()), unibee.WithIdempotencyKey("order")
	switch call {
	case "Create":
		err = sent(ctx, subs.Create, signUp, key)
	case "Renew":
		err = sent(ctx, subs.Renew, unibee.RenewSubscriptionRequest{SubscriptionID: id}, key)
	case "Change":
		err = sent(ctx, subs.Change, unibee.ChangeSubscriptionRequest{SubscriptionID: id, NewPlanID: planID, Quantity: 2}, key)
	case "Edit":
		err = sent(ctx, subs.Edit, unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: new(int64(2))}, key)
	default:
		err = sent(ctx, subs.BuyAddon, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addonID, Quantity: 1}, key)
	}
	require.NoError(tb, err)
	for _, req := range server.Requests()[before:] {
		paths = append(paths, req.Path)
	}
	return paths
}

func sent[Req, Res any](ctx context.Context, method func(context.Context, Req, ...unibee.Option) (Res, error), req Req, opts ...unibee.Option) error {
	_, err := method(ctx, req, opts...)
	return err
}

func TestAnOrderOfANewCustomerTakesAtMostEightRequests(t *testing.T) {
	for name, build := range builds {
		for _, call := range calls {
			paths := requestsOf(t, call, 1, build)

			assert.LessOrEqual(t, len(paths), 8, "%s on %s: %v", call, name, paths)
			if paths[0] == "/merchant/subscription/detail" { // which names the user, before the lock
				paths = paths[1:]
			}
			assert.Len(t, slices.Compact(slices.Sorted(slices.Values(paths))), len(paths), "%s on %s reads a record twice: %v", call, name, paths)
			assert.Equal(t, name == "v1.8.0", slices.Contains(paths, "/merchant/subscription/onetime_addon_list"), "only v1.8.0 has it")
		}
	}
}

func BenchmarkRequestsOfAnOrder(b *testing.B) {
	for _, call := range calls {
		b.Run(call, func(b *testing.B) {
			for b.Loop() {
				for name, build := range builds {
					for _, invoices := range []int{1, 200} {
						b.ReportMetric(float64(len(requestsOf(b, call, invoices, build))), fmt.Sprintf("requests/%s/%d-invoices", name, invoices))
					}
				}
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}
