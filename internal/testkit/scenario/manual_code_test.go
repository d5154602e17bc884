package scenario

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// These are the manual's functions, letter for letter. The scenarios run them.

func newOrder(ctx context.Context, client *unibee.Client, userID, planID, gatewayID int64) (unibee.CreateSubscriptionRequest, error) {
	order := unibee.CreateSubscriptionRequest{UserID: userID, PlanID: planID, GatewayID: &gatewayID}
	user, err := client.Users.Get(ctx, userID)
	if err == nil && user.GatewayID == gatewayID {
		order.PaymentMethodID = user.PaymentMethod // empty if they have no card yet
	}
	return order, err
}

func subscribe(ctx context.Context, client *unibee.Client, orderID string, order unibee.CreateSubscriptionRequest) (payAt string, err error) {
	created, err := client.Subscriptions.Create(ctx, order, unibee.WithIdempotencyKey(orderID))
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

type offer struct {
	PlanID                   int64
	Product, Name, Price     string
	Every                    int64 // with Unit, the billing period, such as every 3 months
	Unit                     unibee.IntervalUnit
	TrialDays                int64
	Features, Limits, Addons []string
}

func pricingPage(ctx context.Context, client *unibee.Client) (offers []offer, err error) {
	published := unibee.ListPlansParams{Type: []unibee.PlanType{unibee.PlanMain}, Status: []unibee.PlanStatus{unibee.PlanActive}, PublishStatus: unibee.PlanPublished}
	for detail, err := range client.Plans.All(ctx, published) {
		if err != nil {
			return nil, err
		}
		plan := detail.Plan
		price, err := unibee.FormatAmount(plan.Amount, plan.Currency)
		if err != nil {
			return nil, err
		}
		o := offer{PlanID: plan.ID, Product: detail.Product.ProductName, Name: plan.PlanName, Price: price + " " + plan.Currency}
		o.Every, o.Unit = plan.IntervalCount, plan.IntervalUnit
		o.TrialDays, o.Features = plan.TrialDurationTime/(24*60*60), unibee.Features(plan)
		for _, limit := range detail.MetricPlanLimits {
			o.Limits = append(o.Limits, fmt.Sprint(limit.MetricLimit, " ", limit.Metric.MetricName))
		}
		for _, addon := range unibee.OnSale(detail.Addons) {
			o.Addons = append(o.Addons, addon.PlanName)
		}
		offers = append(offers, o)
	}
	days := map[unibee.IntervalUnit]int64{unibee.Day: 1, unibee.Week: 7, unibee.Month: 30, unibee.Year: 365}
	slices.SortFunc(offers, func(a, b offer) int {
		return cmp.Or(cmp.Compare(a.Product, b.Product), cmp.Compare(a.Name, b.Name), cmp.Compare(a.Every*days[a.Unit], b.Every*days[b.Unit]))
	})
	return offers, nil
}

func setSeats(ctx context.Context, client *unibee.Client, customer string, productID, seats int64, requestID string, agree func(total int64) bool) (payAt string, err error) {
	current, err := client.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{ExternalUserID: customer, ProductID: productID})
	if err != nil {
		return "", err
	}
	edit := unibee.EditSubscriptionRequest{SubscriptionID: current.Subscription.SubscriptionID, Quantity: &seats}
	edit.Confirm, err = client.Subscriptions.PreviewEdit(ctx, edit)
	if err != nil || !agree(edit.Confirm.TotalAmount) {
		return "", err
	}
	changed, err := client.Subscriptions.Edit(ctx, edit, unibee.WithIdempotencyKey(requestID))
	if err != nil || changed.Paid {
		return "", err
	}
	return changed.Link, nil
}

func giveFreeDays(ctx context.Context, client *unibee.Client, subscriptionID string, days int64) error {
	_, err := client.API.SubscriptionAddNewTrialStart(ctx, gen.SubscriptionAddNewTrialStartRequest{
		SubscriptionID: subscriptionID, AppendTrialEndHour: days * 24,
	})
	return err
}

func wasSubscribed(ctx context.Context, client *unibee.Client, userID int64) (bool, error) {
	for detail, err := range client.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{UserID: userID}) {
		if err != nil || detail.Subscription.FirstPaidTime > 0 { // which a trial sets too
			return err == nil, err
		}
	}
	return false, nil
}

func syncStatus(ctx context.Context, client *unibee.Client, event *webhook.Event, store func(id string, status unibee.SubscriptionStatus)) error {
	if event.Subscription == nil {
		return event.PayloadErr
	}
	id := event.Subscription.Subscription.SubscriptionID
	// Hold your own lock on id from here on, such as its row with SELECT ... FOR UPDATE.
	now, err := client.Subscriptions.Get(ctx, id)
	if err != nil {
		return err
	}
	store(id, now.Subscription.Status)
	return nil
}
