package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// ImportSubscriptionRequest describes a subscription that is running in another billing system.
type ImportSubscriptionRequest struct {
	// ExternalSubscriptionID is the subscription's id in the old system, by which a repeat finds it. It is required,
	// and must be unique across all accounts of the server.
	ExternalSubscriptionID string
	// ExternalUserID and Email find the user, or describe a new one. A new user needs an Email.
	ExternalUserID, Email string
	// PlanID is a main plan that has the customer's price. It is required.
	PlanID int64
	// Quantity is the number of seats, 1 by default.
	Quantity int64
	// GatewayID is the gateway that collects the renewals. It is required, and becomes the user's default.
	GatewayID int64

	// PeriodStart and PeriodEnd are the period that is running now, in Unix seconds. UniBee first bills at PeriodEnd.
	PeriodStart, PeriodEnd int64
	// InTrial says that this period is a free trial. UniBee cannot import a trial as such, so the subscription
	// shows an ordinary period that ends at PeriodEnd, with a start that is moved back to make it a whole interval.
	InTrial bool

	// TaxPercentage is the tax rate of the renewals, in hundredths of a percent: 2000 is 20%. A user has one rate
	// for all subscriptions, and 0 keeps that rate, which for a new user is no tax. Leave it out if the account
	// has a VAT gateway.
	TaxPercentage int64
	// CountryCode is the user's country, such as PT, from which a VAT gateway works out the tax rate.
	CountryCode string

	// GatewayUserID is Stripe's id for the customer, such as cus_123, in the Stripe account that the gateway uses.
	// Without it, a user who has saved no card in UniBee has to pay the first renewal at its invoice's link.
	GatewayUserID string
	// PaymentMethodID is that customer's card, such as pm_123, to which renewals are charged.
	PaymentMethodID string

	// Discount reduces the renewals. Only the hosted service takes it, and it was not tested there.
	// Other servers give [errors.ErrUnsupported].
	Discount *InlineDiscount
	// Metadata holds your own values.
	Metadata map[string]any
}

// Import takes over a subscription that another system has billed until now, and makes its user if they are new.
// It charges nothing: the subscription is active at once, and renews at PeriodEnd for one whole interval.
//
// A repeat with the same user and ExternalSubscriptionID changes nothing, and returns the subscription as it is now,
// even if it has been changed or cancelled. So after a crash or any error, it is safe to call Import again. Two processes
// that import the same customer at the same moment need to share a [WithLock].
//
// The server stores a user's tax rate only during a sign-up. To set a TaxPercentage, Import therefore makes a second
// subscription that costs nothing, and cancels it at once. It stays in the user's history, and its webhooks are sent.
// If Import is interrupted, call it again, because that subscription may still be active.
//
// It fails with [ErrInvalid] for a time in milliseconds or a period that is not running, with [ErrIDConflict] if the
// address or an id belongs to someone else, and with [ErrAlreadyExists] if the user has another subscription to the
// product. A v1.8.0 server cannot import, and gives [errors.ErrUnsupported] before a user is made.
// Not tested against the hosted service. docs/migrating.md has a whole migration.
func (s *SubscriptionService) Import(ctx context.Context, req ImportSubscriptionRequest, opts ...Option) (*SubscriptionDetail, error) {
	return order.Import(ctx, s.client.orders, order.ImportRequest(req), opts)
}
