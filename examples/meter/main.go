// Meter is an HTTP API that sells its calls: it answers 402 without a subscription, and 429 over the limit.
// It runs against an in-process fake, makes a few calls to itself, and ends. With -listen it goes on serving.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/signal"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

var listen = flag.Bool("listen", false, "go on serving until interrupted")

func main() {
	flag.Parse()
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) (err error) {
	server := unibeetest.NewServer()
	defer server.Close()
	client := server.Client()

	m, err := meter.New(client)
	if err != nil {
		return err
	}
	defer func() { // without this, the last seconds of usage are lost
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Minute)
		defer cancel()
		err = errors.Join(err, m.Close(ctx))
	}()

	events, err := webhook.NewHandler(unibeetest.APIKey, m.Observe)
	if err != nil {
		return err
	}
	mux := http.NewServeMux()
	mux.Handle("POST /webhook", events)
	mux.Handle("GET /greeting", metered(m, "api_calls", http.HandlerFunc(greet)))
	api := httptest.NewServer(mux)
	defer api.Close()

	if err := tour(ctx, server, m, api.URL); err != nil || !*listen {
		return err
	}
	fmt.Printf("Try: curl -i -H 'X-Customer: user-2' %s/greeting\n", api.URL)
	interrupted, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	<-interrupted.Done()
	return nil
}

// metered counts each request as one unit of a metric, or turns it away.
func metered(m *meter.Meter, metricCode string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		customer := r.Header.Get("X-Customer") // a real API takes this from its own authentication
		if customer == "" {
			http.Error(w, "Say who you are in X-Customer.", http.StatusUnauthorized)
			return
		}
		switch err := m.Use(r.Context(), customer, metricCode, 1); {
		case err == nil:
			next.ServeHTTP(w, r)
		case errors.Is(err, unibee.ErrNoSubscription):
			http.Error(w, "Please subscribe.", http.StatusPaymentRequired)
		case errors.Is(err, unibee.ErrUsageLimit):
			http.Error(w, "Your plan's calls are used up.", http.StatusTooManyRequests)
		default:
			log.Print(err)
			http.Error(w, "Please try again.", http.StatusServiceUnavailable)
		}
	})
}

func greet(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "Hello.") }
