// Quickstart creates, edits, activates and lists plans, and handles one error.
//
// It runs against an in-process fake. With UNIBEE_API_KEY set it uses UNIBEE_BASE_URL,
// by default UniBee's sandbox, and leaves five plans there.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	key, url := os.Getenv("UNIBEE_API_KEY"), cmp.Or(os.Getenv("UNIBEE_BASE_URL"), unibee.SandboxURL)
	if key == "" {
		fmt.Println("UNIBEE_API_KEY is not set, so this runs against unibeetest.")
		server := unibeetest.NewServer()
		defer server.Close()
		key, url = unibeetest.APIKey, server.URL
	}
	client, err := unibee.NewClient(key, unibee.WithBaseURL(url))
	if err != nil {
		return err
	}

	// Create. Amounts are in minor units: 900 is $9.00.
	var ids []int64
	for i, name := range []string{"Basic", "Growth", "Pro", "Scale", "Team"} {
		plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
			PlanName: name, Amount: 900 + 1000*int64(i), Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		})
		if err != nil {
			return err
		}
		ids = append(ids, plan.ID)
	}
	fmt.Println("Created", len(ids), "plans.")

	// Edit. A nil field keeps its present value.
	pro, err := client.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: ids[2], Description: new("For growing teams")})
	if err != nil {
		return err
	}
	if err := client.Plans.Activate(ctx, pro.ID); err != nil {
		return err
	}
	fmt.Printf("Edited and activated %s: %s.\n", pro.PlanName, pro.Description)

	// List. All fetches each page when the loop reaches it.
	fmt.Println("Plans, fetched two to a page:")
	params := unibee.ListPlansParams{PlanIDs: ids, SortField: "plan_name", SortType: unibee.Ascending, Count: 2}
	for detail, err := range client.Plans.All(ctx, params) {
		if err != nil {
			return err
		}
		plan := detail.Plan
		price, err := unibee.FormatAmount(plan.Amount, plan.Currency)
		if err != nil {
			return err
		}
		fmt.Printf("  %-6s %5s %s a %s, %s\n", plan.PlanName, price, plan.Currency, plan.IntervalUnit, plan.Status)
	}

	// Handle an error.
	_, err = client.Plans.GetByExternalID(ctx, "no-such-plan")
	if !errors.Is(err, unibee.ErrNotFound) {
		return errors.Join(errors.New("expected ErrNotFound"), err)
	}
	fmt.Println("Handled ErrNotFound:", err)
	return nil
}
