package unibeetest_test

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// A customer upgrades, misses a renewal and loses access, as your webhook handler sees it.
func ExampleServer_Advance() {
	check := func(err error) { // t.Fatal, in a test
		if err != nil {
			panic(err)
		}
	}

	// The code under test keeps track of which plan each customer may use.
	access := map[string]string{}
	handler, err := webhook.NewHandler(unibeetest.APIKey, func(_ context.Context, event *webhook.Event) error {
		switch detail := event.Subscription; event.Type {
		case webhook.SubscriptionActivated, webhook.SubscriptionUpdated:
			access[detail.User.Email] = detail.Plan.PlanName
		case webhook.SubscriptionExpired, webhook.SubscriptionCancelled:
			delete(access, detail.User.Email)
		default:
		}
		return nil
	})
	check(err)

	server := unibeetest.NewServer(unibeetest.WithWebhookHandler(handler))
	defer server.Close()
	ctx, client := context.Background(), server.Client()
	weekly := func(name string, amount int64) int64 {
		plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
			PlanName: name, Amount: amount, Currency: "USD", IntervalUnit: unibee.Week, IntervalCount: 1,
		})
		check(err)
		check(client.Plans.Activate(ctx, plan.ID))
		return plan.ID
	}
	basic, pro := weekly("Basic", 700), weekly("Pro", 2100)
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "customer@example.com"})
	check(err)
	report := func(when string) {
		check(server.WaitForWebhooks())
		fmt.Printf("%s: %q\n", when, access[user.Email])
	}

	server.SetCard(user.ID, unibeetest.CardSucceeds)
	created, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		UserID: user.ID, PlanID: basic, GatewayID: new(int64(unibeetest.CardGatewayID)),
	})
	check(err)
	report("signed up")

	server.Advance(3 * 24 * time.Hour)
	changed, err := client.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{
		SubscriptionID: created.Subscription.SubscriptionID, NewPlanID: pro, Quantity: 1,
	})
	check(err)
	report(fmt.Sprint("upgraded on day 3 for ", changed.SubscriptionPendingUpdate.ProrationAmount))

	server.Advance(5 * 24 * time.Hour)
	report("renewed")

	server.SetCard(user.ID, unibeetest.CardDeclines)
	server.Advance(6*24*time.Hour + time.Hour)
	report("an hour overdue")
	server.Advance(24 * time.Hour)
	report("a day later")

	// Output:
	// signed up: "Basic"
	// upgraded on day 3 for 800: "Pro"
	// renewed: "Pro"
	// an hour overdue: "Pro"
	// a day later: ""
}
