// Command nextbuild uses what the made-up build of next_build_test.go adds, on a fake of v1.8.0, which lacks it.
package main

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func main() {
	ctx, server := context.Background(), unibeetest.NewServer()
	defer server.Close()
	client := server.Client()

	written, err := json.Marshal(unibee.Plan{})
	fmt.Println(string(written), err)

	plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 1000, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1})
	if err != nil {
		panic(err)
	}
	_, err = client.Plans.List(ctx, unibee.ListPlansParams{Flavour: "mint"})
	fmt.Println(err)
	_, err = client.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{PlanID: plan.ID, Email: "ann@example.com", ChargeAtDawn: new(false)})
	fmt.Println(err)
}
