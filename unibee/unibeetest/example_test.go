package unibeetest_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func ExampleNewServer() {
	server := unibeetest.NewServer()
	defer server.Close()

	_, err := server.Client().Plans.Create(context.Background(), unibee.CreatePlanRequest{Currency: "USD"})

	fmt.Println(err)
	// Output: unibee: POST /merchant/plan/new: The PlanName field is required (code 51, request req000000000001)
}

func ExampleServer_Stub() {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Stub("/merchant/subscription/renew", func(r unibeetest.Request) (any, error) {
		var req unibee.RenewSubscriptionRequest
		err := r.Decode(&req)
		return unibee.RenewedSubscription{Paid: true, Subscription: &unibee.Subscription{SubscriptionID: req.SubscriptionID}}, err
	})

	renewed, err := server.Client().Subscriptions.Renew(context.Background(), unibee.RenewSubscriptionRequest{SubscriptionID: "sub1"})

	fmt.Println(renewed.Subscription.SubscriptionID, renewed.Paid, err)
	// Output: sub1 true <nil>
}

func ExampleServer_Inject() {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Inject("/merchant/user/new", unibeetest.GatewayTimeout)

	_, err := server.Client().Users.Create(context.Background(), unibee.CreateUserRequest{Email: "customer@example.com"})

	fmt.Println(errors.Is(err, unibee.ErrOutcomeUnknown))
	// Output: true
}
