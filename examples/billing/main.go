// Billing takes one customer from sign-up to cancellation, against an in-process fake.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	handler, err := webhook.NewHandler(unibeetest.APIKey, onEvent)
	if err != nil {
		return err
	}
	server := unibeetest.NewServer(unibeetest.WithWebhookHandler(handler))
	defer server.Close()
	client := server.Client()

	plan, err := createPlan(ctx, client)
	if err != nil {
		return err
	}
	subscription, err := subscribeAndPay(ctx, client, plan)
	if err != nil {
		return err
	}
	if err := server.WaitForWebhooks(); err != nil {
		return err
	}
	if err := export(ctx, client, subscription.UserID); err != nil {
		return err
	}
	if err := client.Subscriptions.Cancel(ctx, unibee.CancelSubscriptionRequest{SubscriptionID: subscription.SubscriptionID}); err != nil {
		return err
	}
	return server.WaitForWebhooks()
}

// createPlan makes a plan that allows two exports a month.
func createPlan(ctx context.Context, client *unibee.Client) (*unibee.Plan, error) {
	metric, err := client.Metrics.Create(ctx, unibee.CreateMetricRequest{Code: "exports", MetricName: "Exports", AggregationType: unibee.AggregateCount})
	if err != nil {
		return nil, err
	}
	plan, err := client.Plans.Create(ctx, unibee.CreatePlanRequest{
		PlanName: "Pro", Amount: 2900, Currency: "USD", IntervalUnit: unibee.Month, IntervalCount: 1,
		MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 2}},
	})
	if err != nil {
		return nil, err
	}
	return plan, client.Plans.Activate(ctx, plan.ID)
}

func subscribeAndPay(ctx context.Context, client *unibee.Client, plan *unibee.Plan) (*unibee.Subscription, error) {
	user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "customer@example.com", ExternalUserID: "user-1"})
	if err != nil {
		return nil, err
	}
	created, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{
		PlanID: plan.ID, UserID: user.ID, GatewayID: new(int64(unibeetest.GatewayID)),
	})
	if err != nil {
		return nil, err
	}
	fmt.Println("Subscribed; the subscription is", created.Subscription.Status)

	// With a card, the customer would pay at created.Link. This gateway takes bank transfers.
	invoice, err := client.Subscriptions.OpenInvoice(ctx, created.Subscription.SubscriptionID)
	if err != nil {
		return nil, err
	}
	paid := unibee.MarkInvoicePaidRequest{InvoiceID: invoice.InvoiceID, TransferNumber: "transfer-1"}
	return created.Subscription, client.Invoices.MarkPaid(ctx, paid)
}

// export records usage until the plan's limit refuses it.
func export(ctx context.Context, client *unibee.Client, userID int64) error {
	access, err := client.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: userID})
	if err != nil {
		return err
	}
	fmt.Println("Exports left:", access.Remaining("exports"))

	for _, id := range []string{"export-a", "export-A", "export-b"} {
		// Without SafeID the server would treat export-A as a duplicate of export-a.
		switch err := client.Usage.Record(ctx, unibee.RecordUsageRequest{MetricCode: "exports", UserID: userID, ExternalEventID: unibee.SafeID(id)}); {
		case err == nil:
			fmt.Println("Counted", id)
		case errors.Is(err, unibee.ErrUsageLimit) && !errors.Is(err, unibee.ErrOutcomeUnknown):
			fmt.Println("Over the limit:", id)
		default:
			return err
		}
	}
	return nil
}

func onEvent(_ context.Context, event *webhook.Event) error {
	if event.PayloadErr != nil {
		return event.PayloadErr
	}
	switch event.Type {
	case webhook.SubscriptionActivated: // with saved cards, use InvoicePaid instead; see docs/cards.md
		fmt.Println("Webhook: grant access to", event.Subscription.User.ExternalUserID)
	case webhook.SubscriptionCancelled:
		fmt.Println("Webhook: withdraw access from", event.Subscription.User.ExternalUserID)
	}
	return nil
}
