// Whop lists an account's plans on Whop.
//
// It reads two made-up pages from a local server. With WHOP_API_KEY and WHOP_ACCOUNT_ID set it
// uses WHOP_BASE_URL, by default Whop's sandbox.
package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"

	"github.com/unibeego/unibee-go/whop"
)

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	key, account, url := os.Getenv("WHOP_API_KEY"), os.Getenv("WHOP_ACCOUNT_ID"), cmp.Or(os.Getenv("WHOP_BASE_URL"), whop.SandboxURL)
	if key == "" {
		fmt.Println("WHOP_API_KEY is not set, so these plans are made up.")
		server := httptest.NewServer(http.HandlerFunc(madeUpPlans))
		defer server.Close()
		key, account, url = "example-key", "biz_1", server.URL
	}
	client, err := whop.NewClient(key, whop.WithBaseURL(url))
	if err != nil {
		return err
	}

	for plan, err := range client.Plans.All(ctx, whop.ListPlansParams{AccountID: account}) {
		if err != nil {
			return err
		}
		if plan.BillingPeriod == nil {
			fmt.Printf("%s: %s %s once\n", plan.ID, plan.InitialPrice, plan.Currency)
		} else {
			fmt.Printf("%s: %s %s every %d days\n", plan.ID, plan.RenewalPrice, plan.Currency, *plan.BillingPeriod)
		}
	}
	return nil
}

func madeUpPlans(w http.ResponseWriter, r *http.Request) {
	pages := map[string]string{
		"": `{"data":[{"id":"plan_1","currency":"usd","initial_price":0,"renewal_price":10.43,"billing_period":30}],
			"page_info":{"end_cursor":"next","has_next_page":true}}`,
		"next": `{"data":[{"id":"plan_2","currency":"usd","initial_price":199.99,"renewal_price":0,"billing_period":null}],
			"page_info":{"end_cursor":null,"has_next_page":false}}`,
	}
	_, _ = io.WriteString(w, pages[r.FormValue("after")])
}
