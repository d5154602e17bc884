package whop_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"

	"github.com/unibeego/unibee-go/whop"
)

func ExamplePlanService_All() {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, `{"data":[{"id":"plan_1","currency":"usd","renewal_price":10.43}],"page_info":{"has_next_page":false}}`)
	}))
	defer server.Close()
	client, err := whop.NewClient("my-key", whop.WithBaseURL(server.URL))
	if err != nil {
		fmt.Println(err)
		return
	}

	for plan, err := range client.Plans.All(context.Background(), whop.ListPlansParams{AccountID: "biz_1"}) {
		if err != nil {
			fmt.Println(err)
			break
		}
		fmt.Println(plan.ID, plan.RenewalPrice, plan.Currency)
	}
	// Output: plan_1 10.43 usd
}
