package order

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// A renewal takes its gateway, card and tax rate from the user, not from the subscription. The server's import
// leaves those out, so the steps in this file set them first.

// findUser takes the lock of the request's user, or of their address if the server does not know them.
func (m *importer) findUser(ctx context.Context) error {
	if err := m.lock.takeAddress(ctx, m.req.Email); err != nil {
		return err
	}
	return m.lockCustomer(ctx, Customer{user: func(ctx context.Context, _ *Call) (int64, error) {
		return m.ids.FindUser(ctx, identity.Names{ExternalID: m.req.ExternalUserID, Email: m.req.Email}, m.Records.Options)
	}})
}

func (m *importer) createUser(ctx context.Context) error {
	if m.req.Email == "" {
		return fmt.Errorf("unibee: user %w, and a new one needs an Email", refusal.ErrNotFound)
	}
	return m.lockCustomer(ctx, Customer{user: func(ctx context.Context, _ *Call) (int64, error) {
		res, err := m.Records.API.UserNew(ctx, gen.UserNewRequest{Email: m.req.Email, ExternalUserID: m.req.ExternalUserID}, m.Records.Options...)
		if err != nil {
			return 0, err
		}
		if res.User == nil {
			return 0, fmt.Errorf("unibee: the server reported success but returned no user; %w", transport.ErrOutcomeUnknown)
		}
		return res.User.ID, nil
	}})
}

func (m *importer) subscriptions(ctx context.Context) ([]gen.SubscriptionDetail, error) {
	if m.userID == 0 {
		return nil, nil
	}
	return m.Records.Subscriptions(ctx, m.userID)
}

// prepareUser gives the user the request's gateway, card and tax rate. It returns the rate at which they will be billed.
func (m *importer) prepareUser(ctx context.Context) (taxRate int64, err error) {
	user, err := m.Records.User(ctx, m.userID)
	if err != nil {
		return 0, err
	}
	taxRate = cmp.Or(m.req.TaxPercentage, user.TaxPercentage)
	if err := m.checkOtherSubscriptions(ctx, user, taxRate); err != nil {
		return 0, err
	}
	if user.GatewayID != m.req.GatewayID || m.hasCard() {
		if err := m.setPaymentMethod(ctx, user); err != nil {
			return 0, err
		}
	}
	if user.TaxPercentage != taxRate {
		err = m.setTaxRate(ctx)
	}
	return taxRate, err
}

// checkOtherSubscriptions refuses an import that would double one of the user's subscriptions, or change how one renews.
func (m *importer) checkOtherSubscriptions(ctx context.Context, user *gen.UserDetail, taxRate int64) error {
	subscriptions, err := m.subscriptions(ctx)
	if err != nil {
		return err
	}
	if len(subscriptions) == 0 && user.SubscriptionID != "" { // which is how the server reports a database error
		return fmt.Errorf("unibee: %w: user %d has a subscription that the server does not list, so nothing was imported", paging.ErrIncomplete, user.ID)
	}
	for _, row := range subscriptions {
		switch sub := row.Subscription; {
		case hasEnded(sub) || sub.ExternalSubscriptionID == m.req.ExternalSubscriptionID:
		case sub.ProductID == m.plan.ProductID:
			return fmt.Errorf("unibee: user %d's subscription to this product %w; cancel %s first", user.ID, refusal.ErrAlreadyExists, sub.SubscriptionID)
		case user.TaxPercentage != taxRate:
			return validate.Errorf("TaxPercentage is %d, but a user has one rate, and their subscription %s renews at %d", taxRate, sub.SubscriptionID, user.TaxPercentage)
		case user.GatewayID != 0 && user.GatewayID != m.req.GatewayID:
			return validate.Errorf("GatewayID is %d, but a user has one gateway, and their subscription %s renews through %d", m.req.GatewayID, sub.SubscriptionID, user.GatewayID)
		}
	}
	return nil
}

func (m *importer) hasCard() bool { return m.req.GatewayUserID != "" || m.req.PaymentMethodID != "" }

// setPaymentMethod links the user to the gateway's customer, and chooses the card.
func (m *importer) setPaymentMethod(ctx context.Context, user *gen.UserDetail) error {
	if user.GatewayID == m.req.GatewayID && user.PaymentMethod != "" { // a wrong card must not replace a good one
		if err := m.checkCard(ctx); err != nil {
			return err
		}
	}
	_, err := m.Records.API.UserChangeGateway(ctx, gen.UserChangeGatewayRequest{
		UserID: m.userID, GatewayID: m.req.GatewayID, GatewayUserID: m.req.GatewayUserID, PaymentMethodID: m.req.PaymentMethodID,
	}, m.Records.Options...)
	if err != nil {
		return err
	}
	return m.checkCard(ctx)
}

// checkCard looks for the request's card among the user's own. The server accepts any customer's card, and the renewal then fails.
func (m *importer) checkCard(ctx context.Context) error {
	if m.req.PaymentMethodID == "" {
		return nil
	}
	cards, err := m.Records.API.PaymentMethodList(ctx, gen.PaymentMethodListRequest{UserID: m.userID, GatewayID: m.req.GatewayID}, m.Records.Options...)
	if err != nil || slices.ContainsFunc(cards.MethodList, func(card gen.PaymentMethod) bool { return card.ID == m.req.PaymentMethodID }) {
		return err
	}
	return fmt.Errorf("unibee: card %.64q %w among the %d that the gateway lists for user %d", m.req.PaymentMethodID, refusal.ErrNotFound, len(cards.MethodList), m.userID)
}
