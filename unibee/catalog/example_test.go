package catalog_test

import (
	"context"
	"fmt"
	"log"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func ExampleApply() {
	server := unibeetest.NewServer() // stands in for your account
	defer server.Close()
	ctx, client := context.Background(), server.Client()

	want := catalog.Catalog{
		Products: []catalog.Product{{Name: "Cloud"}},
		Metrics:  []catalog.Metric{{Code: "exports", AggregationType: unibee.AggregateCount}},
		Plans: []catalog.Plan{{
			Key: "pro", Product: "Cloud", Name: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month,
			Features: []string{"sso"}, Limits: map[string]int64{"exports": 100}, Published: true,
		}},
	}
	for range 2 { // the second deploy finds nothing to do
		result, err := catalog.Apply(ctx, client, want)
		if err != nil {
			log.Print(err)
			return
		}
		fmt.Println(result.Changes)
	}
	// Output:
	// + product Cloud
	// + metric exports
	// + plan pro: 29.00 USD every 1 month
	// no changes
}

func ExampleDiff() {
	server := unibeetest.NewServer() // stands in for your account
	defer server.Close()
	ctx, client := context.Background(), server.Client()
	pro := catalog.Plan{Key: "pro", Name: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month}
	if _, err := catalog.Apply(ctx, client, catalog.Catalog{Plans: []catalog.Plan{pro}}); err != nil {
		log.Print(err)
		return
	}

	pro.Amount = 3900
	changes, err := catalog.Diff(ctx, client, catalog.Catalog{Plans: []catalog.Plan{pro}})
	if err != nil {
		log.Print(err)
		return
	}
	fmt.Println(changes)
	// Output: ~ plan pro: amount 29.00 -> 39.00 USD (new version; subscribers keep the old)
}

func ExampleKeyOf() {
	older := &unibee.Plan{ID: 123, ExternalPlanID: "pro@123"} // as in the Access of a subscriber from before a change of price
	fmt.Println(catalog.KeyOf(older))
	// Output: pro
}
