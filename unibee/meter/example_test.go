package meter_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// exampleServer returns a fake on which user-1 has a plan with 100 tokens a month and the feature "sso".
func exampleServer() *unibeetest.Server {
	server, _ := serverWithPlan("", 1)
	return server
}

// serverWithPlan is exampleServer for a plan with the given product and number of months.
func serverWithPlan(product string, months int64) (server *unibeetest.Server, productID int64) {
	server = unibeetest.NewServer(unibeetest.InMemory())
	ctx, client := context.Background(), server.Client()
	var products []catalog.Product
	if product != "" {
		products = append(products, catalog.Product{Name: product})
	}
	applied, err := catalog.Apply(ctx, client, catalog.Catalog{
		Products: products,
		Metrics:  []catalog.Metric{{Code: "tokens", AggregationType: unibee.AggregateSum, AggregationProperty: "n"}},
		Plans: []catalog.Plan{{
			Key: "pro", Name: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: months, Product: product,
			Limits: map[string]int64{"tokens": 100}, Features: []string{"sso"},
		}},
	})
	check(err)
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "ada@example.com", ExternalUserID: "user-1"})
	check(err)
	server.SetCard(user.ID, unibeetest.CardSucceeds)
	_, err = client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		UserID: user.ID, PlanID: applied.PlanIDs["pro"], GatewayID: new(int64(unibeetest.CardGatewayID)),
	})
	check(err)
	return server, applied.ProductIDs[product]
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func ExampleMeter_Use() {
	server := exampleServer()
	defer server.Close()
	ctx := context.Background()
	m, err := meter.New(server.Client())
	check(err)

	for _, customer := range []string{"user-1", "user-1", "stranger"} {
		switch err := m.Use(ctx, customer, "tokens", 60); {
		case err == nil:
			fmt.Println(customer, "may go on")
		case errors.Is(err, unibee.ErrUsageLimit):
			fmt.Println(customer, "has too little left")
		case errors.Is(err, unibee.ErrNoSubscription):
			fmt.Println(customer, "must subscribe")
		default:
			fmt.Println("a failure, and not a no:", err)
		}
	}
	check(m.Close(ctx)) // which sends the usage
	// Output:
	// user-1 may go on
	// user-1 has too little left
	// stranger must subscribe
}

func ExampleMeter_Access() {
	server := exampleServer()
	defer server.Close()
	ctx := context.Background()
	m, err := meter.New(server.Client())
	check(err)

	check(m.Use(ctx, "user-1", "tokens", 30))
	access, err := m.Access(ctx, "user-1")
	check(err)
	fmt.Println(access.Plan.PlanName, access.Remaining("tokens"))
	check(m.Close(ctx))
	// Output: Pro 70
}

func ExampleMeter_Has() {
	server := exampleServer()
	defer server.Close()
	ctx := context.Background()
	m, err := meter.New(server.Client())
	check(err)

	for _, customer := range []string{"user-1", "stranger"} {
		sso, err := m.Has(ctx, customer, "sso")
		check(err)
		fmt.Println(customer, sso)
	}
	check(m.Close(ctx))
	// Output:
	// user-1 true
	// stranger false
}

func ExampleMeter_Stats() {
	server := exampleServer()
	defer server.Close()
	ctx := context.Background()
	m, err := meter.New(server.Client())
	check(err)

	check(m.Use(ctx, "user-1", "tokens", 30))
	stats, err := m.Stats(ctx)
	check(err)
	fmt.Println(stats.Waiting, "waiting; late:", stats.Oldest > time.Minute)
	check(m.Close(ctx))
	// Output: 1 waiting; late: false
}
