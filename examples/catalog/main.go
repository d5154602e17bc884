// Catalog is a deploy step: it prints how an account differs from the plans below, and with -apply changes the account
// to match.
//
// It runs against an in-process fake that has last year's prices. With UNIBEE_API_KEY set it uses
// UNIBEE_BASE_URL, by default UniBee's sandbox.
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"log"
	"os"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func plans() catalog.Catalog {
	return catalog.Catalog{
		Products: []catalog.Product{{Name: "Cloud"}},
		Metrics:  []catalog.Metric{{Code: "exports", Name: "Exports", AggregationType: unibee.AggregateCount}},
		Plans: []catalog.Plan{{
			Key: "pro", Product: "Cloud", Name: "Pro", Amount: 3900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
			Features: []string{"sso"}, Addons: []string{"storage"}, Limits: map[string]int64{"exports": 100}, Published: true,
		}, {
			Key: "storage", Product: "Cloud", Name: "Storage", Type: unibee.PlanAddon,
			Amount: 500, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		}},
	}
}

func main() {
	apply := flag.Bool("apply", false, "make the changes")
	flag.Parse()
	if err := run(context.Background(), *apply); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, apply bool) error {
	key, url := os.Getenv("UNIBEE_API_KEY"), cmp.Or(os.Getenv("UNIBEE_BASE_URL"), unibee.SandboxURL)
	if key == "" {
		fmt.Println("UNIBEE_API_KEY is not set, so this runs against unibeetest.")
		server := unibeetest.NewServer()
		defer server.Close()
		key, url = unibeetest.APIKey, server.URL

		lastYear := plans()
		lastYear.Plans = lastYear.Plans[:1]
		lastYear.Plans[0].Amount, lastYear.Plans[0].Addons = 2900, nil
		if _, err := catalog.Apply(ctx, server.Client(), lastYear); err != nil {
			return err
		}
	}
	client, err := unibee.NewClient(key, unibee.WithBaseURL(url))
	if err != nil {
		return err
	}

	changes, err := catalog.Diff(ctx, client, plans())
	if err != nil {
		return err
	}
	fmt.Println(changes)
	if len(changes) == 0 {
		return nil
	}
	if !apply {
		fmt.Println("Nothing was changed. Run with -apply.")
		return nil
	}
	result, err := catalog.Apply(ctx, client, plans())
	if err != nil {
		return err
	}
	// A program subscribes customers to result.PlanIDs["pro"], or finds that plan with Plans.GetByExternalID.
	fmt.Printf("Made %d changes; %d plans are on sale.\n", len(result.Changes), len(result.PlanIDs))
	return nil
}
