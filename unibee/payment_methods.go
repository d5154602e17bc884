package unibee

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// PaymentMethodService manages the cards that a user has saved at a gateway.
type PaymentMethodService struct{ client *Client }

// Card is a saved card.
type Card struct {
	// ID identifies the card. Pass it as a request's PaymentMethodID.
	ID string
	// Brand is the gateway's name for the card's brand, such as "visa".
	Brand string
	// Last4 is the last four digits of its number.
	Last4 string
	// ExpMonth is the last month in which it is valid.
	ExpMonth time.Month
	// ExpYear is that month's year, such as 2034.
	ExpYear int
	// Country is where it was issued, as two letters.
	Country string
	// IsDefault marks the card that renewals, upgrades and add-ons are charged to.
	IsDefault bool
}

// AddURL returns a link to the gateway's page for saving a card. Nothing is charged there, and the card becomes the
// user's default. According to the servers' source code, PayPal saves a payment method only for a subscription, so with
// a PayPal gateway a request without a SubscriptionID gives [ErrInvalid].
func (s *PaymentMethodService) AddURL(ctx context.Context, req AddPaymentMethodRequest, opts ...Option) (string, error) {
	if req.SubscriptionID == "" {
		refusal := validate.Errorf("SubscriptionID is empty, and PayPal saves a payment method only for a subscription")
		if err := s.ifPayPal(ctx, req.GatewayID, refusal, opts); err != nil {
			return "", err
		}
	}
	res, err := s.client.API.PaymentMethodNew(ctx, req, opts...)
	if err != nil {
		return "", err
	}
	return link(res.URL)
}

// List returns the user's cards at a gateway, the newest first. The server gives at most ten.
//
// While the gateway is down, the list is empty and there is no error. So a single empty list does not prove that the
// user has no cards. According to the servers' source code, PayPal's payment methods cannot be listed, so with a PayPal
// gateway List, SetDefault and Delete give [errors.ErrUnsupported].
func (s *PaymentMethodService) List(ctx context.Context, userID, gatewayID int64, opts ...Option) ([]Card, error) {
	if gatewayID <= 0 { // to which the server answers with an empty list
		return nil, validate.Errorf("the gateway id is empty")
	}
	res, err := s.client.API.PaymentMethodList(ctx, gen.PaymentMethodListRequest{UserID: userID, GatewayID: gatewayID}, opts...)
	if err != nil {
		return nil, err
	}
	if len(res.MethodList) == 0 {
		refusal := fmt.Errorf("unibee: the server cannot list or delete the payment methods of PayPal: %w", errors.ErrUnsupported)
		return nil, s.ifPayPal(ctx, gatewayID, refusal, opts)
	}
	var cards []Card
	for _, method := range res.MethodList {
		card := Card{ID: method.ID, IsDefault: method.IsDefault}
		card.Brand, _ = method.Data["brand"].(string)
		card.Last4, _ = method.Data["last4"].(string)
		card.Country, _ = method.Data["country"].(string)
		month, _ := method.Data["expMonth"].(float64)
		year, _ := method.Data["expYear"].(float64)
		card.ExpMonth, card.ExpYear = time.Month(month), int(year)
		cards = append(cards, card)
	}
	return cards, nil
}

// ifPayPal returns the refusal if the gateway is PayPal.
func (s *PaymentMethodService) ifPayPal(ctx context.Context, gatewayID int64, refusal error, opts []Option) error {
	gateway, err := lookup.Find(ctx, s.client.Gateways.Get, gatewayID, opts)
	if gateway != nil && gateway.GatewayType == GatewayPaypal {
		return refusal
	}
	return err
}

// SetDefault chooses the card, and with it the gateway, for the user's future charges. If a renewal is overdue, the
// server then tries to charge it to this card. A card that is not in the user's List gives [ErrNotFound].
func (s *PaymentMethodService) SetDefault(ctx context.Context, userID, gatewayID int64, cardID string, opts ...Option) error {
	if _, _, err := s.find(ctx, userID, gatewayID, cardID, opts); err != nil {
		return err
	}
	return s.choose(ctx, userID, gatewayID, cardID, opts)
}

// Delete removes a card. If it is the default, Delete first makes the user's newest other card the default, choosing an
// expired card only if no other is valid. A card that is not in the user's List gives [ErrNotFound], so repeating a
// Delete does too.
func (s *PaymentMethodService) Delete(ctx context.Context, userID, gatewayID int64, cardID string, opts ...Option) error {
	card, others, err := s.find(ctx, userID, gatewayID, cardID, opts)
	if err != nil {
		return err
	}
	if card.IsDefault { // the server would keep its id, and go on trying it
		if err := s.replaceDefault(ctx, userID, gatewayID, others, transport.Lookup(opts)); err != nil {
			return err
		}
	}
	_, err = s.client.API.PaymentMethodDelete(ctx, gen.PaymentMethodDeleteRequest{UserID: userID, GatewayID: gatewayID, PaymentMethodID: cardID}, opts...)
	return err
}

func (s *PaymentMethodService) replaceDefault(ctx context.Context, userID, gatewayID int64, others []Card, opts []Option) error {
	if len(others) == 0 {
		_, err := s.client.API.UserClearAutoChargeMethod(ctx, gen.UserClearAutoChargeMethodRequest{UserID: userID}, opts...)
		return err
	}
	best := max(slices.IndexFunc(others, Card.valid), 0)
	return s.choose(ctx, userID, gatewayID, others[best].ID, opts)
}

func (c Card) valid() bool {
	return time.Now().Before(time.Date(c.ExpYear, c.ExpMonth+1, 1, 0, 0, 0, 0, time.UTC))
}

func (s *PaymentMethodService) choose(ctx context.Context, userID, gatewayID int64, cardID string, opts []Option) error {
	_, err := s.client.API.UserChangeGateway(ctx, gen.UserChangeGatewayRequest{UserID: userID, GatewayID: gatewayID, PaymentMethodID: cardID}, opts...)
	return err
}

// find looks for a card among the user's, because the server acts on anyone's.
func (s *PaymentMethodService) find(ctx context.Context, userID, gatewayID int64, cardID string, opts []Option) (card Card, others []Card, err error) {
	cards, err := s.List(ctx, userID, gatewayID, transport.Lookup(opts)...)
	if err != nil {
		return Card{}, nil, err
	}
	i := slices.IndexFunc(cards, func(c Card) bool { return c.ID == cardID })
	if i < 0 {
		return Card{}, nil, fmt.Errorf("unibee: card %.64q %w among the %d that the gateway lists for user %d", cardID, ErrNotFound, len(cards), userID)
	}
	card = cards[i]
	return card, slices.Delete(cards, i, i+1), nil
}

// checkOwner refuses a card that the gateway has, but for someone else. Of any other id, the server is the judge.
func (s *PaymentMethodService) checkOwner(ctx context.Context, userID, gatewayID int64, cardID string, opts []Option) error {
	req := gen.PaymentMethodGetRequest{UserID: userID, GatewayID: gatewayID, PaymentMethodID: cardID}
	res, err := lookup.Find(ctx, s.client.API.PaymentMethodGet, req, opts)
	if res == nil || res.Method == nil || res.Method.ID != cardID {
		return err
	}
	_, _, err = s.find(ctx, userID, gatewayID, cardID, opts)
	return err
}
