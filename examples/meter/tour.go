package main

import (
	"context"
	"fmt"
	"net/http"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

var plans = catalog.Catalog{
	Metrics: []catalog.Metric{{Code: "api_calls", AggregationType: unibee.AggregateSum, AggregationProperty: "calls"}},
	Plans: []catalog.Plan{{
		Key: "pro", Name: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		Limits: map[string]int64{"api_calls": 2},
	}},
}

// tour plays a customer who calls the API, subscribes, and uses up their plan.
func tour(ctx context.Context, server *unibeetest.Server, m *meter.Meter, url string) error {
	client := server.Client()
	applied, err := catalog.Apply(ctx, client, plans)
	if err != nil {
		return err
	}
	if err := client.WebhookEndpoints.Create(ctx, unibee.CreateWebhookEndpointRequest{
		URL: url + "/webhook", Events: []unibee.EventType{webhook.InvoicePaid, webhook.SubscriptionActivated, webhook.SubscriptionUpdated, webhook.SubscriptionCancelled},
	}); err != nil {
		return err
	}
	if err := call(ctx, url, "user-1"); err != nil {
		return err
	}
	for _, customer := range []string{"user-1", "user-2"} {
		if err := subscribe(ctx, server, customer, applied.PlanIDs["pro"]); err != nil {
			return err
		}
	}
	fmt.Println("user-1 subscribes to two calls a month")
	for range 3 {
		if err := call(ctx, url, "user-1"); err != nil {
			return err
		}
	}

	if err := m.Flush(ctx); err != nil {
		return err
	}
	for event, err := range client.Usage.All(ctx, unibee.ListUsageParams{}) {
		if err != nil {
			return err
		}
		fmt.Println("UniBee has one event, of", event.AggregationPropertyInt, "calls")
	}
	return nil
}

func subscribe(ctx context.Context, server *unibeetest.Server, customer string, planID int64) error {
	client := server.Client()
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: customer + "@example.com", ExternalUserID: customer})
	if err != nil {
		return err
	}
	server.SetCard(user.ID, unibeetest.CardSucceeds)
	if _, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		UserID: user.ID, PlanID: planID, GatewayID: new(int64(unibeetest.CardGatewayID)),
	}); err != nil {
		return err
	}
	return server.WaitForWebhooks()
}

func call(ctx context.Context, url, customer string) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, url+"/greeting", nil)
	if err != nil {
		return err
	}
	req.Header.Set("X-Customer", customer)
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return err
	}
	fmt.Println(customer, "gets", resp.Status)
	return resp.Body.Close()
}
