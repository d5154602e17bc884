package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/order/edit"
)

// EditSubscriptionRequest says what [SubscriptionService.Edit] is to change. A field that is nil stays as it is.
type EditSubscriptionRequest struct {
	// SubscriptionID is required.
	SubscriptionID string
	// PlanID is an active plan of the same product, with a price in the subscription's currency.
	PlanID *int64
	// Quantity is the number of seats, at least 1.
	Quantity *int64
	// Addons replaces the recurring add-ons. An empty list that is not nil removes them.
	Addons []AddonQuantity
	// DiscountCode replaces the discount code, and "" removes it. The server can do either only with an upgrade.
	// Naming the subscription's own code accepts that an upgrade grants it again: its fixed amount, or its count of periods.
	DiscountCode *string

	// When says when the edit applies. By default, an upgrade applies now, and a downgrade with the renewal.
	// An edit that lowers the price of a period is a downgrade, even if it moves to a dearer plan.
	When ChangeTiming
	// ApplyPromoCredit says whether promo credit pays first. Nil follows the account's default.
	ApplyPromoCredit *bool
	// ManualPayment returns a Link to pay at, and charges no saved card.
	ManualPayment bool
	// ReturnURL and CancelURL are where the payment page sends the customer.
	ReturnURL, CancelURL string
	// Metadata is added to the subscription's when the edit applies.
	Metadata map[string]any

	// Confirm is the result of PreviewEdit for this same edit. Edit then charges exactly its TotalAmount, 0 included, or
	// fails with [ErrQuoteChanged]. Only TotalAmount, Currency and ProrationDate are read.
	Confirm *ChangePreview

	// ForfeitTime allows an edit that takes time from the customer, which is otherwise refused. An edit that applies now
	// drops any free days after the end of the period, and a switch to a shorter interval can end the period sooner.
	ForfeitTime bool
}

// PreviewEdit returns what Edit would charge now and at the next renewal, and refuses what Edit would refuse.
// It changes nothing, but like PreviewChange it is treated as a write when the client decides whether to retry.
func (s *SubscriptionService) PreviewEdit(ctx context.Context, req EditSubscriptionRequest, opts ...Option) (*ChangePreview, error) {
	req.Confirm = nil
	order, err := edit.Editor{Records: lookup.For(s.client.API, opts), PreviewOptions: opts}.Prepare(ctx, edit.Request(req))
	if err != nil {
		return nil, err
	}
	return order.Quote, nil
}

// Edit changes a subscription's plan, seats, add-ons or discount code, and keeps everything else, including
// CancelAtPeriodEnd. If the server would give something away, or take time or a discount from the customer,
// Edit changes nothing and returns [ErrInvalid] with a message that says what to do instead.
//
// An upgrade charges the default card the prorated difference for the rest of the period, and is free in a free trial.
// A switch of interval starts a new period, with credit for the rest of the old one. So does every upgrade in an account
// of the hosted service that has upgradeResetBillingCycle on, which is the default there. A declined card is not an
// error: unless the result is Paid, send the customer to its Link.
//
// A downgrade charges nothing, returns Paid, and applies with the renewal. An edit back to the present state undoes it.
// If there is nothing to charge or to schedule, the result has only Paid.
//
// Edit takes [WithIdempotencyKey], and like Create it returns a charge as paid even if the server's reply was an error.
// With a key, withdrawing an unpaid upgrade makes and cancels one more invoice, which stores the key.
// docs/seats.md has the prices and the refusals. Not tested against the hosted service.
func (s *SubscriptionService) Edit(ctx context.Context, req EditSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return order.Run(ctx, s.client.orders, edit.Spec(edit.Request(req), withResult(s.client.API.SubscriptionUpdateSubmit)), opts)
}
