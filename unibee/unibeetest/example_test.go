package unibeetest_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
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
	server.Stub("/merchant/invoice/send_email", func(r unibeetest.Request) (any, error) {
		var req gen.InvoiceSendEmailRequest
		err := r.Decode(&req)
		fmt.Println("emailing", req.InvoiceID)
		return nil, err
	})

	fmt.Println(server.Client().Invoices.SendEmail(context.Background(), "8001"))
	// Output:
	// emailing 8001
	// <nil>
}

func ExampleServer_Inject() {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Inject("/merchant/user/new", unibeetest.GatewayTimeout)

	_, err := server.Client().Users.Create(context.Background(), unibee.CreateUserRequest{Email: "customer@example.com"})

	fmt.Println(errors.Is(err, unibee.ErrOutcomeUnknown))
	// Output: true
}
