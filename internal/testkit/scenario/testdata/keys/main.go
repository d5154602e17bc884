// Command keys makes one call with an idempotency key, which is the method's name. A test builds it from an earlier release.
//
//	keys <base URL> <API key> <method of Subscriptions> <request as JSON>
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"

	"github.com/unibeego/unibee-go/unibee"
)

func main() {
	client, err := unibee.NewClient(os.Args[2], unibee.WithBaseURL(os.Args[1]))
	if err != nil {
		log.Fatal(err)
	}
	s := client.Subscriptions
	calls := map[string]func() error{
		"Create": with(s.Create), "Renew": with(s.Renew), "Change": with(s.Change), "Edit": with(s.Edit), "BuyAddon": with(s.BuyAddon),
	}
	if err := calls[os.Args[3]](); err != nil {
		log.Fatal(err)
	}
}

func with[Req, Res any](method func(context.Context, Req, ...unibee.Option) (Res, error)) func() error {
	return func() error {
		var req Req
		if err := json.Unmarshal([]byte(os.Args[4]), &req); err != nil {
			return err
		}
		_, err := method(context.Background(), req, unibee.WithIdempotencyKey(os.Args[3]))
		return err
	}
}
