package scenario

import (
	"context"
	"encoding/json"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// These are the manual's functions, letter for letter. The scenarios run them.

func subscribe(ctx context.Context, client *unibee.Client, userID, planID, gatewayID int64) (payAt string, err error) {
	user, err := client.Users.Get(ctx, userID)
	if err != nil {
		return "", err
	}
	order := unibee.CreateSubscriptionRequest{UserID: userID, PlanID: planID, GatewayID: &gatewayID}
	if user.GatewayID == gatewayID {
		order.PaymentMethodID = user.PaymentMethod // empty if they have no card yet
	}
	created, err := client.Subscriptions.Create(ctx, order)
	if err != nil || created.Paid {
		return "", err
	}
	return created.Link, nil
}

func whyUnpaid(invoice *unibee.InvoiceDetail) string {
	switch payment := invoice.Payment; {
	case payment == nil || payment.Status != unibee.PaymentCreated:
		return "" // no charge is open
	case payment.LastError != "":
		return "Your card was declined: " + payment.LastError
	case payment.AuthorizeStatus == unibee.AuthorizationWaiting:
		return "Your bank asks you to confirm the payment."
	}
	return "" // the gateway has not answered yet
}

func chase(ctx context.Context, client *unibee.Client, remind func(userID int64, why, payAt string)) error {
	open := unibee.ListInvoicesParams{Status: []unibee.InvoiceStatus{unibee.InvoiceProcessing}}
	for invoice, err := range client.Invoices.All(ctx, open) {
		if err != nil {
			return err
		}
		if why := whyUnpaid(&invoice); why != "" && invoice.InvoiceName == "SubscriptionCycle" {
			remind(invoice.UserID, why, invoice.Link)
		}
	}
	return nil
}

func billLastUsage(ctx context.Context, client *unibee.Client, sub *unibee.Subscription) (payAt string, err error) {
	usage, err := client.Usage.Get(ctx, unibee.UserUsageParams{UserID: sub.UserID, ProductID: sub.ProductID})
	if err != nil {
		return "", err
	}
	bill := unibee.CreateInvoiceRequest{Name: "Last usage", UserID: sub.UserID, GatewayID: sub.GatewayID, Currency: sub.Currency, TaxPercentage: sub.TaxPercentage}
	for _, stat := range usage.MeteredChargeStats {
		if stat.TotalChargeAmount > 0 {
			bill.Lines = append(bill.Lines, unibee.NewInvoiceLine{Name: stat.Metric.MetricName, Quantity: 1, UnitAmountExcludingTax: stat.TotalChargeAmount})
		}
	}
	if len(bill.Lines) == 0 {
		return "", nil
	}
	draft, err := client.Invoices.Create(ctx, bill)
	if err != nil {
		return "", err
	}
	issued, err := client.Invoices.Finish(ctx, unibee.FinishInvoiceRequest{InvoiceID: draft.InvoiceID})
	if err != nil {
		return "", err
	}
	return issued.Link, nil
}

func catchUp(ctx context.Context, client *unibee.Client, endpointID int64, since time.Time) error {
	seen := map[string]bool{}
	for attempt, err := range client.WebhookEndpoints.AllLogs(ctx, unibee.ListWebhookLogsParams{EndpointID: endpointID}) {
		if err != nil || attempt.CreateTime < since.Unix() { // the newest come first
			return err
		}
		var event struct{ EventID string }
		if err := json.Unmarshal([]byte(attempt.Body), &event); err != nil {
			return err
		}
		if !seen[event.EventID] && attempt.Response != webhook.Ack {
			if err := client.WebhookEndpoints.Resend(ctx, attempt.ID); err != nil {
				return err
			}
		}
		seen[event.EventID] = true
	}
	return nil
}
