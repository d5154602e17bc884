package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/order/edit"
)

// EditSubscriptionRequest says what [SubscriptionService.Edit] is to change. What is nil stays as it is.
type EditSubscriptionRequest struct {
	// SubscriptionID is required.
	SubscriptionID string
	// PlanID is an active plan of the same product, with a price in the subscription's currency.
	PlanID *int64
	// Quantity is the number of seats, at least 1.
	Quantity *int64
	// Addons replaces the recurring add-ons. An empty list that is not nil removes them.
	Addons []AddonQuantity
	// DiscountCode replaces the code, and "" removes it. The server can do either only with an upgrade.
	DiscountCode *string

	// When is by default now for an upgrade, and the next period for a downgrade.
	When ChangeTiming
	// ApplyPromoCredit says whether promo credit pays first. Nil follows the account's default.
	ApplyPromoCredit *bool
	// ManualPayment gives a Link to pay at, and charges no saved card.
	ManualPayment bool
	// ReturnURL and CancelURL are where that page sends the customer.
	ReturnURL, CancelURL string
	// Metadata is added to the subscription's when the edit applies.
	Metadata map[string]any

	// Confirm is the result of PreviewEdit for this same edit. Edit then charges exactly its TotalAmount, 0 included, or
	// fails with [ErrQuoteChanged]. Only TotalAmount, Currency and ProrationDate are read.
	Confirm *ChangePreview
}

// PreviewEdit works out what Edit would bill, and refuses what Edit would refuse. Like PreviewChange, it counts as a write.
func (s *SubscriptionService) PreviewEdit(ctx context.Context, req EditSubscriptionRequest, opts ...Option) (*ChangePreview, error) {
	req.Confirm = nil
	order, err := edit.Editor{Records: lookup.For(s.client.API, opts), PreviewOptions: opts}.Prepare(ctx, edit.Request(req))
	if err != nil {
		return nil, err
	}
	return order.Quote, nil
}

// Edit changes a subscription's plan, seats, add-ons or discount code, and keeps the rest, CancelAtPeriodEnd included.
// What it cannot do right it refuses with [ErrInvalid], and a message that says what to do instead.
//
// An upgrade charges the default card for the rest of the period, and a decline is no error: unless the result is Paid,
// send the customer to its Link. In a trial it costs nothing. A downgrade answers Paid, and applies with the renewal;
// an edit back to the present state undoes it. If there is nothing to charge or to schedule, the result has only Paid.
//
// It finds a charge that the reply hides, as Create does, and takes [WithIdempotencyKey].
// docs/seats.md has the limits. It was run on v1.8.0 and January, but not on the hosted service.
func (s *SubscriptionService) Edit(ctx context.Context, req EditSubscriptionRequest, opts ...Option) (*ChangedSubscription, error) {
	return order.Run(ctx, s.client.orders, edit.Spec(edit.Request(req), withResult(s.client.API.SubscriptionUpdateSubmit)), opts)
}
