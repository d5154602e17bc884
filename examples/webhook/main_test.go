package main

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func Example() {
	receive := once(handle)
	event := &webhook.Event{ID: "ev1", Type: webhook.InvoicePaid, Invoice: &unibee.InvoiceDetail{InvoiceID: "in1"}}

	fmt.Println(receive(context.Background(), &webhook.Event{ID: "ev1", PayloadErr: context.Canceled}))
	fmt.Println(receive(context.Background(), event))
	fmt.Println(receive(context.Background(), event))
	// Output:
	// context canceled
	// Invoice "in1" is paid.
	// <nil>
	// <nil>
}
