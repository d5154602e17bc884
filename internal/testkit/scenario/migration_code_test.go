package scenario

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
)

// These are the functions of migrating.md, catalog.md and tax.md, letter for letter.

type oldSubscription struct {
	ID, CustomerID, Email, PlanKey string
	Seats, TaxRate                 int64
	Start, End                     time.Time
	InTrial                        bool
	StripeCustomer, StripeCard     string
}

func importAll(ctx context.Context, client *unibee.Client, rows []oldSubscription, planIDs map[string]int64, gatewayID int64) (failed map[string]error) {
	failed = map[string]error{}
	for i, row := range rows {
		detail, err := client.Subscriptions.Import(ctx, unibee.ImportSubscriptionRequest{
			ExternalSubscriptionID: row.ID, ExternalUserID: row.CustomerID, Email: row.Email,
			PlanID: planIDs[row.PlanKey], Quantity: row.Seats, TaxPercentage: row.TaxRate,
			PeriodStart: row.Start.Unix(), PeriodEnd: row.End.Unix(), InTrial: row.InTrial,
			GatewayID: gatewayID, GatewayUserID: row.StripeCustomer, PaymentMethodID: row.StripeCard,
		})
		if err != nil {
			failed[row.ID] = err
			log.Printf("%d/%d: %q failed: %v", i+1, len(rows), row.ID, err)
			continue
		}
		log.Printf("%d/%d: %q is %s", i+1, len(rows), row.ID, detail.Subscription.SubscriptionID)
	}
	return failed
}

func moveToPresentPrice(ctx context.Context, client *unibee.Client, key string, exceptUsers map[int64]bool) error {
	present, err := client.Plans.GetByExternalID(ctx, key)
	if err != nil {
		return err
	}
	presentAddons := map[string]int64{}
	for _, addon := range present.Addons {
		presentAddons[catalog.KeyOf(&addon)] = addon.ID
	}
	var failures []error
	for row, err := range client.Subscriptions.All(ctx, unibee.ListSubscriptionsParams{Status: []unibee.SubscriptionStatus{unibee.SubscriptionActive}}) {
		if err != nil {
			return err
		}
		sub := row.Subscription
		onOlderVersion := catalog.KeyOf(row.Plan) == key && sub.PlanID != present.Plan.ID
		if !onOlderVersion || exceptUsers[sub.UserID] || sub.CancelAtPeriodEnd == unibee.Yes {
			continue
		}
		detail, err := client.Subscriptions.Get(ctx, sub.SubscriptionID) // a list does not show a scheduled change
		if err != nil {
			return err
		}
		if detail.UnfinishedSubscriptionPendingUpdate != nil {
			continue
		}
		edit := unibee.EditSubscriptionRequest{SubscriptionID: sub.SubscriptionID, PlanID: &present.Plan.ID, When: unibee.ChangeNextPeriod}
		for _, held := range row.Addons {
			id := cmp.Or(presentAddons[catalog.KeyOf(held.AddonPlan)], held.AddonPlan.ID)
			edit.Addons = append(edit.Addons, unibee.AddonQuantity{AddonPlanID: id, Quantity: held.Quantity})
		}
		if _, err := client.Subscriptions.Edit(ctx, edit); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", sub.SubscriptionID, err))
		}
	}
	return errors.Join(failures...)
}

func exportMonth(ctx context.Context, client *unibee.Client, year int, month time.Month, write func(kind, id, currency string, amount int64)) error {
	first := time.Date(year, month, 1, 0, 0, 0, 0, time.UTC)
	from, to := first.Unix(), first.AddDate(0, 1, 0).Unix()-1 // both ends are included
	for invoice, err := range client.Invoices.All(ctx, unibee.ListInvoicesParams{CreateTimeStart: from, CreateTimeEnd: to}) {
		if err != nil {
			return err
		}
		write("invoice "+invoice.Status.String(), invoice.InvoiceID, invoice.Currency, invoice.TotalAmount)
	}
	for entry, err := range client.Payments.AllTimeline(ctx, unibee.ListPaymentTimelineParams{CreateTimeStart: from, CreateTimeEnd: to}) {
		switch {
		case err != nil:
			return err
		case entry.Status != unibee.TimelineSucceeded: // no money has moved
		case entry.TimelineType == unibee.TimelineRefund:
			write("refund", entry.RefundID, entry.Currency, -entry.TotalAmount)
		default:
			write("payment", entry.PaymentID, entry.Currency, entry.TotalAmount)
		}
	}
	return nil
}
