package unibee_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// planInNewProduct makes a product with one plan.
func planInNewProduct(t *testing.T, client *unibee.Client) *unibee.Plan {
	t.Helper()
	product, err := client.Products.Create(t.Context(), unibee.CreateProductRequest{ProductName: "Cloud"})
	require.NoError(t, err)
	req := proPlan
	req.ProductID = product.ID
	plan, err := client.Plans.Create(t.Context(), req)
	require.NoError(t, err)
	return plan
}

func TestCoveringAllProductsCostsAWalkNothingAfterItsFirstPage(t *testing.T) {
	for name, tt := range map[string]struct {
		build                     []unibeetest.Option
		first, warm, afterProduct int // extra requests
	}{
		"v1.8.0":  {nil, 1, 0, 0},
		"January": {[]unibeetest.Option{unibeetest.January2026()}, 2, 2, 3},
	} {
		server := fake(t, tt.build...)
		client := server.Client()
		extra := func(params unibee.ListPlansParams, want int) int {
			before := len(server.Requests())
			params.Count = 1
			plans, err := collect(client.Plans.All(t.Context(), params, unibee.WithPrefetch(3)))
			require.NoError(t, err, name)
			require.Len(t, plans, want, name)
			return len(server.Requests()) - before - want
		}
		var product int64
		for range 6 {
			product = planInNewProduct(t, server.Client()).ProductID
		}

		assert.Equal(t, tt.first, extra(unibee.ListPlansParams{}, 6), name)
		assert.Equal(t, tt.warm, extra(unibee.ListPlansParams{}, 6), name)
		planInNewProduct(t, server.Client())
		assert.Equal(t, tt.afterProduct, extra(unibee.ListPlansParams{}, 7), name)
		assert.Zero(t, extra(unibee.ListPlansParams{ProductIDs: []int64{product}}, 1), name)
	}
}

func TestWhatOneServerTaughtTheClientIsNotAppliedToAnother(t *testing.T) {
	january, old, ctx := fake(t, unibeetest.January2026()), fake(t), t.Context()
	client := january.Client()
	planInNewProduct(t, client)
	orphan := planInNewProduct(t, old.Client())
	require.NoError(t, errors.Join(old.Client().Plans.Archive(ctx, orphan.ID), old.Client().Products.Delete(ctx, orphan.ProductID)))

	for _, url := range []string{january.URL, old.URL} {
		page, err := client.Plans.List(ctx, unibee.ListPlansParams{}, unibee.WithBaseURL(url))
		require.NoError(t, err)
		assert.Len(t, page.Items, 1)
	}
}

func TestPlansAreNotListedShortWhenProductsCannotBe(t *testing.T) {
	for want, reply := range map[string]func(unibeetest.Request) (any, error){
		"no permission": func(unibeetest.Request) (any, error) {
			return nil, &unibee.APIError{Code: 51, Message: "no permission"}
		},
		"no products": func(unibeetest.Request) (any, error) { return json.RawMessage(`{"products":null,"total":0}`), nil },
		"could not be read completely": func(unibeetest.Request) (any, error) {
			return json.RawMessage(`{"products":[{"id":0}],"total":2}`), nil
		},
	} {
		server := fake(t, unibeetest.January2026())
		planInNewProduct(t, server.Client())
		server.Stub("/merchant/product/list", reply)

		require.ErrorContains(t, errOf(server.Client().Plans.List(t.Context(), unibee.ListPlansParams{})), want)
		require.ErrorContains(t, errOf(collect(server.Client().Plans.All(t.Context(), unibee.ListPlansParams{}))), want)
	}
}

func TestProductsAreReadWholeFromAServerThatCapsItsPages(t *testing.T) {
	server := fake(t, unibeetest.January2026())
	for range 7 {
		planInNewProduct(t, server.Client())
	}
	capped := through(func(req *http.Request) (*http.Response, error) {
		if query := req.URL.Query(); req.URL.Path == "/merchant/product/list" {
			query.Set("count", "2")
			req.URL.RawQuery = query.Encode()
		}
		req.Close = true
		return http.DefaultTransport.RoundTrip(req)
	})

	page, err := server.Client(capped).Plans.List(t.Context(), unibee.ListPlansParams{})

	require.NoError(t, err)
	assert.Len(t, page.Items, 7)
}

func TestATestDoubleThatKnowsOnlyTheListOfPlansKeepsWorking(t *testing.T) {
	page := memnet.Answer(http.StatusOK, `{"code":0,"data":{"total":2,"plans":[{"plan":{"id":1}},{"plan":{"id":2}}]}}`)
	onePath := http.NewServeMux()
	onePath.Handle("GET /merchant/plan/list", page)

	for _, double := range []http.HandlerFunc{onePath.ServeHTTP, page} {
		plans, err := collect(serve(t, double).Plans.All(t.Context(), unibee.ListPlansParams{}))
		require.NoError(t, err)
		assert.Len(t, plans, 2)
	}
}

func TestListLeavesIntervalFiltersToAServerThatObeysThem(t *testing.T) {
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		reply := emptyList
		if r.FormValue("intervalUnits[]") == "year" {
			reply = `{"code":0,"data":{"total":5,"plans":[{"plan":{"id":1,"intervalUnit":"year"}}]}}`
		}
		memnet.Answer(http.StatusOK, reply)(w, r)
	})

	page, err := client.Plans.List(t.Context(), unibee.ListPlansParams{IntervalUnits: []unibee.IntervalUnit{unibee.Year}, Count: 1})

	require.NoError(t, err)
	assert.Equal(t, int64(5), page.Total)
}

func TestABadBillingIntervalIsRefusedBeforeAnyRequest(t *testing.T) {
	server := fake(t)
	for _, bad := range []string{"P", "1M", "month", "PT1H", "P1.5M", "P-1M", "P1D1Y", "P1M\n", "P99999999999999999999Y"} {
		params := unibee.ListPlansParams{BillingIntervalMin: bad}
		require.ErrorContains(t, errOf(server.Client().Plans.List(t.Context(), params)), "BillingIntervalMin", bad)
		require.ErrorContains(t, errOf(collect(server.Client().Plans.All(t.Context(), params))), "BillingIntervalMin", bad)
	}
	assert.Empty(t, server.Requests())
}
