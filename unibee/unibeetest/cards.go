package unibeetest

import (
	"fmt"

	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// CardGatewayID is the id of a card gateway that takes any currency. Gateways.List includes it once it has been used.
// See [Server.SetCard].
const CardGatewayID = account.CardGatewayID

// Card is how a customer's card behaves.
type Card int

// The behaviours.
const (
	// CardSucceeds pays every charge. Renewals are charged two hours before the period ends, and upgrades at once.
	CardSucceeds = Card(account.CardSucceeds)
	// CardDeclines is declined every time. The payment stays open with the reason in its LastError, and
	// payment.failure is not sent. A renewal is tried again every 12 hours.
	CardDeclines = Card(account.CardDeclines)
	// CardNeedsAuthentication asks for 3-D Secure. A charge stays open until [Server.Authenticate], and the event
	// payment.authorised.need is sent. At a payment link the customer is present to authenticate, so the card pays.
	CardNeedsAuthentication = Card(account.CardNeedsAuthentication)
)

func (c Card) mustBeKnown(method string) {
	if c < CardSucceeds || c > CardNeedsAuthentication {
		panic(fmt.Sprintf("unibeetest: %s: %d is neither CardSucceeds nor CardDeclines", method, c))
	}
}

// SetCard gives a user a card, or changes how all their cards behave. It panics if there is no such user.
//
// The card becomes the user's default way to pay, so their subscriptions and open renewal invoices move to
// [CardGatewayID], and Invoices.MarkPaid refuses them. Pass CardGatewayID as the GatewayID of Subscriptions.Create.
//
// With [CardSucceeds] the customer also pays every checkout link, just after the reply that contains the link. A real
// server is different: there a link stays unpaid until a person pays it. To test the wait, give the user their cards
// with [Server.PayLink] instead.
func (s *Server) SetCard(userID int64, card Card) {
	card.mustBeKnown("SetCard")
	s.update(func(a *account.Account) {
		if err := a.SetCards(userID, account.Card(card)); err != nil {
			panic("unibeetest: SetCard: " + err.Error())
		}
	})
}

// PayLink acts as a customer who opens a link and enters a new card there. The link can be that of a payment, of an
// invoice, or of a page that only saves a card, such as the link from PaymentMethods.AddURL or from a trial that
// requires a card.
//
// A card that pays is saved and becomes the user's default. At a page that only saves a card, that happens even to a
// card that would be declined. The error is what the customer was told, such as that the card was declined or the
// payment cancelled.
func (s *Server) PayLink(link string, card Card) error {
	card.mustBeKnown("PayLink")
	return s.visit(link, func(a *account.Account) error { return a.PayLink(link, account.Card(card)) })
}

// Authenticate acts as a customer who opens the link of a charge that did not go through, and confirms it with the
// saved card. That passes 3-D Secure, but a card that declines is declined again.
func (s *Server) Authenticate(link string) error {
	return s.visit(link, func(a *account.Account) error { return a.Authenticate(link) })
}

// OpenLink acts as a customer who opens a link and leaves. As on the real server, each opening of an invoice's link
// cancels its open payment and makes a new one.
func (s *Server) OpenLink(link string) error {
	return s.visit(link, func(a *account.Account) error { return a.OpenLink(link) })
}

func (s *Server) visit(link string, act func(*account.Account) error) (err error) {
	s.update(func(a *account.Account) { err = act(a) })
	if err != nil {
		return fmt.Errorf("unibeetest: at %q: %w", link, err)
	}
	return nil
}
