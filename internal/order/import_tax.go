package order

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// No endpoint sets a user's tax rate, but a sign-up stores its rate on the user. So an import makes a tax carrier:
// a sign-up that costs nothing, and that is cancelled at once. An unpaid one would email the customer a bill.

// taxCarrierKey is a stored format: the key in a tax carrier's Metadata.
const taxCarrierKey = "unibee-go/import.tax.v1"

// silentCancelReason is the one reason for which the server sends the customer no email about a cancellation.
const silentCancelReason = "CancelledByAnotherCreation"

func isTaxCarrier(sub *gen.Subscription) bool { return sub.Metadata[taxCarrierKey] != nil }

func (m *importer) setTaxRate(ctx context.Context) error {
	settings, err := m.Records.Settings(ctx)
	if err != nil {
		return err
	}
	if settings.HostedFields { // by the servers' source, the hosted service always has a VAT gateway
		return m.errRateIsComputed()
	}
	if m.plan.Status != gen.PlanActive {
		return validate.Errorf("a TaxPercentage can be imported only to an active plan; activate plan %d, and leave it unpublished", m.plan.ID)
	}

	// With no PaymentMethodID, the server charges no card whatever the total.
	carrier, err := m.Records.API.SubscriptionCreateSubmit(ctx, gen.SubscriptionCreateSubmitRequest{
		UserID: m.userID, PlanID: m.plan.ID, GatewayID: &m.req.GatewayID, TaxPercentage: &m.req.TaxPercentage,
		Discount: &gen.InlineDiscount{DiscountPercentage: new(int64(10000))}, Metadata: map[string]any{taxCarrierKey: m.req.ExternalSubscriptionID},
	}, m.Records.Options...)
	if err != nil {
		m.delivery.unanswered = errors.Is(err, transport.ErrUnanswered)
		return fmt.Errorf("%w (while setting the user's tax rate; repeat the import)", err)
	}
	if carrier.Subscription == nil {
		return fmt.Errorf("unibee: the server reported success but returned no subscription; %w", transport.ErrOutcomeUnknown)
	}

	// In the background, the server makes a new subscription the user's main one. That must not happen after the import.
	id := carrier.Subscription.SubscriptionID
	var user *gen.UserDetail
	m.Records.Until(ctx, func() bool {
		user, err = m.Records.User(ctx, m.userID)
		return err != nil || !carrier.Paid || user.SubscriptionID == id
	})
	if err := cmp.Or(m.cancelTaxCarrier(ctx, id), err); err != nil {
		return err
	}
	if user.TaxPercentage != m.req.TaxPercentage {
		return m.errRateIsComputed()
	}
	return nil
}

func (m *importer) errRateIsComputed() error {
	return fmt.Errorf("unibee: %w: this account takes tax rates from a VAT gateway; set CountryCode, and leave TaxPercentage out", errors.ErrUnsupported)
}

// cancelTaxCarrier goes ahead even if the caller has left, because a carrier that stays active would renew at the full price.
func (m *importer) cancelTaxCarrier(ctx context.Context, id string) error {
	cancel := gen.SubscriptionCancelRequest{SubscriptionID: id, Reason: silentCancelReason}
	_, err := m.Records.API.SubscriptionCancel(context.WithoutCancel(ctx), cancel, m.Records.Options...)
	m.Records.Forget()
	if err != nil {
		return fmt.Errorf("%w (subscription %s only served to set the user's tax rate, and must be cancelled; repeat the import)", err, id)
	}
	return nil
}
