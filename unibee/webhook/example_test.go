package webhook_test

import (
	"context"
	"fmt"
	"log"
	"net/http"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func ExampleNewHandler() {
	handler, err := webhook.NewHandler(unibeetest.APIKey, func(_ context.Context, event *webhook.Event) error {
		if event.Type == webhook.UserCreated && event.PayloadErr == nil {
			fmt.Println("Welcome,", event.User.Email)
		}
		return event.PayloadErr
	})
	if err != nil {
		log.Fatal(err)
	}

	// In production, pass it to http.Handle. Here a fake UniBee delivers to it.
	server := unibeetest.NewServer(unibeetest.WithWebhookHandler(handler))
	defer server.Close()
	_, err = server.Client().Users.Create(context.Background(), unibee.CreateUserRequest{Email: "customer@example.com"})
	fmt.Println(err, server.WaitForWebhooks())
	// Output:
	// Welcome, customer@example.com
	// <nil> <nil>
}

func ExampleParse() {
	body := []byte(`{"eventId":"ev1","eventType":"invoice.paid","totalAmount":2900}`)
	header := http.Header{}
	header.Set("Authorization", "Bearer my-key")
	header.Set("X-Signature", webhook.Sign("my-key", body))

	event, err := webhook.Parse("my-key", header, body, webhook.RequireSignature())
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(event.ID, event.Type, event.Invoice.TotalAmount) // then answer 200 with webhook.Ack
	// Output: ev1 invoice.paid 2900
}
