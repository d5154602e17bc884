// Webhook receives UniBee's events at /unibee, and acts on each once.
//
//	UNIBEE_API_KEY=... go run ./examples/webhook -addr localhost:8080
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"net/http"
	"os"
	"sync"
	"time"

	"github.com/unibeego/unibee-go/unibee/webhook"
)

func main() {
	addr := flag.String("addr", "localhost:8080", "where to listen")
	flag.Parse()

	handler, err := webhook.NewHandler(os.Getenv("UNIBEE_API_KEY"), once(handle), webhook.WithLogger(slog.Default()))
	if err != nil {
		log.Fatal(err, " (set UNIBEE_API_KEY)")
	}
	http.Handle("/unibee", handler)
	log.Printf("Listening at http://%s/unibee", *addr)
	log.Fatal((&http.Server{Addr: *addr, ReadTimeout: 30 * time.Second}).ListenAndServe())
}

func handle(_ context.Context, event *webhook.Event) error {
	switch {
	case event.PayloadErr != nil:
		log.Print(event.PayloadErr)
		return event.PayloadErr // so that UniBee sends it again
	case event.Type == webhook.InvoicePaid:
		fmt.Printf("Invoice %q is paid.\n", event.Invoice.InvoiceID)
	case event.Type == webhook.UserCreated:
		fmt.Printf("User %q signed up.\n", event.User.ExternalUserID)
	}
	return nil
}

type eventFunc = func(context.Context, *webhook.Event) error

// once skips the events that fn has already handled. It keeps their ids in memory, so it forgets them when the program
// ends; a real service stores the id in the same database transaction as the event's effect.
func once(fn eventFunc) eventFunc {
	var mu sync.Mutex
	done := map[string]bool{}
	return func(ctx context.Context, event *webhook.Event) error {
		mu.Lock()
		defer mu.Unlock()
		if done[event.ID] {
			return nil
		}
		err := fn(ctx, event)
		done[event.ID] = err == nil
		return err
	}
}
