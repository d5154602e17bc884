package account

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// Card is how a card behaves.
type Card int

// The behaviours, which unibeetest describes.
const (
	CardSucceeds Card = iota + 1
	CardDeclines
	CardNeedsAuthentication
)

// savedCard is a card at the gateway, which still knows it after it has been removed.
type savedCard struct {
	id, last4 string
	behaves   Card
	owner     *user // nil once it is removed
}

// wallet is what the gateway has of a user.
type wallet struct {
	cards     []*savedCard // newest first
	preferred string       // the last default, which outlives a change of gateway
	// scripted is what Server.SetCard last said, or 0.
	scripted Card
}

// cardsListed is how many cards the server asks the gateway for.
const cardsListed = 10

func (a *Account) saveCard(u *user, behaves Card) *savedCard {
	last4 := map[Card]string{CardSucceeds: "4242", CardDeclines: "0341", CardNeedsAuthentication: "3184"}[behaves]
	c := &savedCard{id: a.nextName("pm_"), last4: last4, behaves: behaves, owner: u}
	a.cards[c.id], u.cards, a.cardUsed = c, slices.Insert(u.cards, 0, c), true
	return c
}

// ownCard returns nil unless the user has that card.
func (u *user) ownCard(id string) *savedCard {
	return find(u.cards, func(c *savedCard) bool { return c.id == id })
}

// anyCard is the gateway's choice when the server names none, or nil.
func (u *user) anyCard() *savedCard {
	if len(u.cards) == 0 {
		return nil
	}
	return cmp.Or(u.ownCard(u.preferred), u.cards[0])
}

// SetCards scripts all of a user's cards, and gives them one if they have none.
func (a *Account) SetCards(userID int64, behaves Card) error {
	u := a.userByID[userID]
	if u == nil {
		return fmt.Errorf("there is no user %d", userID)
	}
	if u.scripted = behaves; len(u.cards) == 0 {
		a.saveCard(u, behaves)
	}
	for _, c := range u.cards {
		c.behaves = behaves
	}
	for _, s := range u.subscriptions { // so that the link which the customer already has stays good
		if s.latest.gatewayID == CardGatewayID && s.latest.cardID == "" {
			s.latest.cardID = u.anyCard().id
		}
	}
	a.setDefault(u, CardGatewayID, u.anyCard().id)
	for _, s := range u.subscriptions {
		if s.Status == unibee.SubscriptionPending {
			a.checkOut(s.latest)
		}
	}
	return nil
}

// chooseDefault takes any card that the gateway knows, be it another user's or removed.
func (a *Account) chooseDefault(u *user, gatewayID int64, cardID string) error {
	if gatewayID == CardGatewayID && cardID != "" && a.cards[cardID] == nil {
		return refuse("paymentMethod not found")
	}
	a.setDefault(u, gatewayID, cardID)
	return nil
}

// setDefault changes a user's way to pay. Their subscriptions and open invoices move to it, which cancels an open payment.
func (a *Account) setDefault(u *user, gatewayID int64, cardID string) {
	if u.GatewayID == gatewayID && u.PaymentMethod == cardID {
		return
	}
	if u.GatewayID, u.PaymentMethod = gatewayID, ""; gatewayID == CardGatewayID {
		u.preferred = cmp.Or(cardID, u.preferred)
		u.PaymentMethod = u.preferred
	}
	for _, s := range u.subscriptions {
		if !s.ended() || s.SubscriptionID == u.SubscriptionID {
			s.GatewayID, s.DefaultPaymentMethodID = gatewayID, u.PaymentMethod
		}
		if i := s.latest; !s.ended() && i.open() && (i.gatewayID != gatewayID || i.cardID != u.PaymentMethod) {
			a.detachPayment(i)
			i.gatewayID, i.cardID = gatewayID, u.PaymentMethod
			a.stir(s)
		}
	}
	if s := a.subscriptionByID[u.SubscriptionID]; s != nil {
		a.announceUsage(s, "UpdateUserGateway")
	}
	a.announceUser(webhook.UserUpdated, u)
}

func (a *Account) changeGateway(req gen.UserChangeGatewayRequest) error {
	u := a.userByID[req.UserID]
	err := cmp.Or(unless(req.UserID > 0, "userId is nil"), unless(u != nil, "UpdateUserDefaultGatewayPaymentMethod user not found"), a.useGateway(req.GatewayID))
	if err != nil {
		return err
	}
	return a.chooseDefault(u, req.GatewayID, req.PaymentMethodID)
}

// clearDefaultCard does not stop charges, since the gateway then chooses a card.
func (a *Account) clearDefaultCard(req gen.UserClearAutoChargeMethodRequest) error {
	if u := a.userByID[req.UserID]; u != nil && u.PaymentMethod != "" {
		u.PaymentMethod = ""
		for _, s := range u.subscriptions {
			if slices.Contains(inForce, s.Status) {
				s.DefaultPaymentMethodID = ""
			}
		}
	}
	return nil
}

func (c *savedCard) show() *gen.PaymentMethod {
	if c == nil {
		return nil
	}
	return &gen.PaymentMethod{ID: c.id, Type: "card", Data: map[string]any{
		"brand": "visa", "last4": c.last4, "expMonth": 12, "expYear": 2034, "country": "US", "fingerprint": "example", "description": "",
		"checks": map[string]string{"address_line1_check": "", "address_postal_code_check": "", "cvc_check": "pass"},
	}}
}

func (a *Account) addCard(req gen.PaymentMethodNewRequest) (*gen.PaymentMethodNewResult, error) {
	u := a.userByID[req.UserID]
	err := cmp.Or(
		a.useGateway(req.GatewayID),
		unless(req.GatewayID == CardGatewayID, "Server Error; not support"),
		unless(req.UserID > 0, "Server Error; userId is nil"),
		unless(u != nil, "Server Error; user not found"),
	)
	if err != nil {
		return nil, err
	}
	return &gen.PaymentMethodNewResult{URL: a.cardPage(page{user: u, subscription: a.subscriptionByID[req.SubscriptionID]})}, nil
}

func (a *Account) listCards(req gen.PaymentMethodListRequest) (*gen.PaymentMethodListResult, error) {
	var result gen.PaymentMethodListResult
	u := a.userByID[req.UserID]
	if req.GatewayID != CardGatewayID || u == nil {
		return &result, unless(req.GatewayID <= 0 || a.gateway(req.GatewayID) != nil, "gateway not found")
	}
	result.MethodList, _ = pageOf(u.cards, 0, cardsListed, func(c *savedCard) *gen.PaymentMethod {
		shown := c.show()
		shown.IsDefault = c.id == u.PaymentMethod
		return shown
	})
	return &result, nil
}

// getCard does not ask whose card it is, and never marks the default.
func (a *Account) getCard(req gen.PaymentMethodGetRequest) (*gen.PaymentMethodGetResult, error) {
	var result gen.PaymentMethodGetResult
	if req.GatewayID == CardGatewayID {
		result.Method = a.cards[req.PaymentMethodID].show()
	}
	return &result, a.useGateway(req.GatewayID)
}

// deleteCard does not ask whose card it is, and leaves its id wherever it was the default.
func (a *Account) deleteCard(req gen.PaymentMethodDeleteRequest) error {
	c := a.cards[req.PaymentMethodID]
	if err := a.useGateway(req.GatewayID); err != nil {
		return err
	}
	if req.GatewayID != CardGatewayID || optional.Value(c).owner == nil {
		return masked(codeGateway)
	}
	c.owner.cards, c.owner = slices.DeleteFunc(c.owner.cards, func(own *savedCard) bool { return own == c }), nil
	return nil
}
