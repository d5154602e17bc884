package bench

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func BenchmarkListPlansFrom40MillisecondsAway(b *testing.B) {
	distant := unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		time.Sleep(40 * time.Millisecond)
		return http.DefaultTransport.RoundTrip(req)
	})})
	for build, opts := range map[string][]unibeetest.Option{"v1.8.0": nil, "January": {unibeetest.January2026()}} {
		server := unibeetest.NewServer(opts...)
		b.Cleanup(server.Close)
		plansInThreeProducts(b, server.Client())
		warm := server.Client(distant)
		for name, c := range map[string]struct {
			client func() *unibee.Client
			target float64
		}{
			"warm": {func() *unibee.Client { return warm }, 1.2},
			"cold": {func() *unibee.Client { return server.Client(distant) }, 2.2},
		} {
			b.Run(build+"/"+name, func(b *testing.B) {
				ours, plain := compare(b, 21, 1, func() {
					page, err := c.client().Plans.List(b.Context(), unibee.ListPlansParams{})
					require.NoError(b, err)
					require.Len(b, page.Items, 12)
				}, func() {
					_, err := warm.API.PlanList(b.Context(), gen.PlanListRequest{})
					require.NoError(b, err)
				})
				atMost(b, float64(ours)/float64(plain), c.target, "x-one-request")
			})
		}
	}
}

func plansInThreeProducts(b *testing.B, client *unibee.Client) {
	b.Helper()
	products := []int64{0}
	for _, name := range []string{"Cloud", "Mail"} {
		product, err := client.Products.Create(b.Context(), unibee.CreateProductRequest{ProductName: name})
		require.NoError(b, err)
		products = append(products, product.ID)
	}
	for i := range 12 {
		_, err := client.Plans.Create(b.Context(), unibee.CreatePlanRequest{PlanName: "Pro", Amount: 900, Currency: "USD", IntervalUnit: unibee.Month, ProductID: products[i%3]})
		require.NoError(b, err)
	}
}
