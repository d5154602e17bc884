package unibee_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// must keeps the examples short.
func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// withPlans starts a fake that has the given plans, with their names as their external ids.
func withPlans(names ...string) *unibeetest.Server {
	server := unibeetest.NewServer()
	for _, name := range names {
		must(server.Client().Plans.Create(context.Background(), unibee.CreatePlanRequest{
			PlanName: name, ExternalPlanID: name, Description: "A plan", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		}))
	}
	return server
}

func ExampleNewClient() {
	server := unibeetest.NewServer()
	defer server.Close()

	client := must(unibee.NewClient(unibeetest.APIKey, unibee.WithBaseURL(server.URL), unibee.WithTimeout(10*time.Second)))

	fmt.Println(must(client.Products.Get(context.Background(), 0)).ProductName)
	// Output: Default
}

func ExamplePlanService_Create() {
	server := unibeetest.NewServer()
	defer server.Close()
	client, ctx := server.Client(), context.Background()

	plan := must(client.Plans.Create(ctx, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
	}))

	fmt.Println(plan.PlanName, plan.Status)
	// Output: Pro editing
}

func ExamplePlanService_Edit() {
	server := withPlans("Pro")
	defer server.Close()
	client, ctx := server.Client(), context.Background()

	plan := must(client.Plans.Edit(ctx, unibee.EditPlanRequest{
		PlanID:      must(client.Plans.GetByExternalID(ctx, "Pro")).Plan.ID,
		Amount:      new(int64(3900)), // replaces
		Description: new(""),          // clears; PlanName is nil, and is kept
	}))

	fmt.Printf("%s %d %q\n", plan.PlanName, plan.Amount, plan.Description)
	// Output: Pro 3900 ""
}

func ExamplePlanService_List() {
	server := withPlans("Basic", "Pro", "Team")
	defer server.Close()

	page := must(server.Client().Plans.List(context.Background(), unibee.ListPlansParams{Page: 0, Count: 2}))

	fmt.Println(len(page.Items), "of", page.Total)
	// Output: 2 of 3
}

func ExamplePlanService_All() {
	server := withPlans("Basic", "Pro", "Team")
	defer server.Close()

	params := unibee.ListPlansParams{SortField: "plan_name", SortType: unibee.Ascending}
	for detail, err := range server.Client().Plans.All(context.Background(), params, unibee.WithPrefetch(4)) {
		if err != nil {
			fmt.Println(err)
			break
		}
		fmt.Println(detail.Plan.PlanName)
	}
	// Output:
	// Basic
	// Pro
	// Team
}

func ExampleSubscriptionService_Create() {
	server := withPlans("Pro")
	defer server.Close()
	client, ctx := server.Client(), context.Background()
	plan := must(client.Plans.GetByExternalID(ctx, "Pro")).Plan
	fmt.Println(client.Plans.Activate(ctx, plan.ID))

	created := must(client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, Email: "customer@example.com", ExternalUserID: "user-1", GatewayID: new(int64(unibeetest.GatewayID)),
	}))

	fmt.Println(created.Subscription.Status, created.Paid) // not paid: send the customer to created.Link
	// Output:
	// <nil>
	// pending false
}

func ExampleAPIError() {
	server := unibeetest.NewServer()
	defer server.Close()

	_, err := server.Client().Plans.Get(context.Background(), 42)

	if refusal, ok := errors.AsType[*unibee.APIError](err); ok {
		fmt.Println(refusal.Code, refusal.Message, errors.Is(err, unibee.ErrNotFound))
	}
	// Output: 51 plan not found true
}

// A write whose reply is lost is not resent. Its external id tells whether it was applied.
func Example_outcomeUnknown() {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Inject("/merchant/plan/new", unibeetest.DropReply)
	client, ctx := server.Client(), context.Background()

	_, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
		ExternalPlanID: "setup", PlanName: "Setup", Amount: 9900, Currency: "USD", Type: unibee.PlanOnetime,
	})

	if errors.Is(err, unibee.ErrOutcomeUnknown) {
		fmt.Println(must(client.Plans.GetByExternalID(ctx, "setup")).Plan.PlanName, "was made")
	}
	// Output: Setup was made
}

func ExampleWithResponse() {
	server := unibeetest.NewServer()
	defer server.Close()

	var resp unibee.Response
	must(server.Client().Products.List(context.Background(), unibee.ListProductsParams{}, unibee.WithResponse(&resp)))

	fmt.Println(resp.StatusCode, resp.RequestID)
	// Output: 200 req000000000001
}

// A Pager walks any paged endpoint of Client.API.
func ExamplePager() {
	server := unibeetest.NewServer()
	defer server.Close()
	server.Stub("/merchant/member/list", func(unibeetest.Request) (any, error) {
		return gen.MemberListResult{MerchantMembers: []gen.MerchantMemberDetail{{ID: 1, Email: "owner@example.com"}}, Total: 1}, nil
	})
	client := server.Client()

	members := unibee.Pager[gen.MerchantMemberDetail, int64]{
		Key: func(member gen.MerchantMemberDetail) int64 { return member.ID },
		Fetch: func(ctx context.Context, page, count int64) (*unibee.Page[gen.MerchantMemberDetail], error) {
			res, err := client.API.MemberList(ctx, gen.MemberListRequest{Page: page, Count: count})
			if err != nil {
				return nil, err
			}
			return &unibee.Page[gen.MerchantMemberDetail]{Items: res.MerchantMembers, Total: res.Total}, nil
		},
	}
	for member, err := range members.All(context.Background()) {
		fmt.Println(member.Email, err)
	}
	// Output: owner@example.com <nil>
}

func ExampleFormatAmount() {
	fmt.Println(must(unibee.FormatAmount(2900, "USD")), must(unibee.FormatAmount(2900, "JPY")))
	// Output: 29.00 2900
}

func ExampleParseAmount() {
	fmt.Println(unibee.ParseAmount("29.5", "EUR"))
	// Output: 2950 <nil>
}

func ExampleSubscriptionService_Access() {
	server := withPlans("Pro")
	defer server.Close()
	client, ctx := server.Client(), context.Background()
	plan := must(client.Plans.GetByExternalID(ctx, "Pro")).Plan
	must(0, client.Plans.Activate(ctx, plan.ID))
	show := func(when string) {
		access := must(client.Subscriptions.Access(ctx, unibee.UserUsageParams{ExternalUserID: "user-1", ProductID: plan.ProductID}))
		fmt.Printf("%s: active %v, overdue %v\n", when, access.Active, access.Overdue)
	}

	show("unknown")
	created := must(client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, Email: "customer@example.com", ExternalUserID: "user-1", GatewayID: new(int64(unibeetest.GatewayID)),
	}))
	show("invoiced")
	invoice := must(client.Subscriptions.OpenInvoice(ctx, created.Subscription.SubscriptionID))
	must(0, client.Invoices.MarkPaid(ctx, unibee.MarkInvoicePaidRequest{InvoiceID: invoice.InvoiceID, TransferNumber: "transfer-1"}))
	show("paid")
	server.Advance(time.Until(time.Unix(invoice.PeriodEnd, 0)) + time.Hour)
	show("renewal missed")
	// Output:
	// unknown: active false, overdue false
	// invoiced: active false, overdue false
	// paid: active true, overdue false
	// renewal missed: active true, overdue true
}

func ExampleSafeID() {
	fmt.Println(unibee.SafeID("job-42"), unibee.SafeID("aB3"), unibee.SafeID("Ab3"))
	// Output: job-42 a~423 ~41b3
}
