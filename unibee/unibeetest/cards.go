package unibeetest

import (
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// CardGatewayID is a card gateway that takes any currency. It is listed once it has been used. See [Server.SetCard].
const CardGatewayID = 53

// Card is how a customer's card behaves.
type Card int

// The behaviours.
const (
	// CardSucceeds pays. Renewals are charged two hours before the period ends, and upgrades at once.
	// Where the server answers with a payment link, the customer follows it just after the reply.
	CardSucceeds Card = iota + 1
	// CardDeclines fails every charge, and leaves links unpaid. A renewal is tried again every 12 hours.
	CardDeclines
)

// SetCard gives a user a card, or changes how it behaves. It panics if there is no such user.
//
// The card becomes the user's default way to pay, so their subscriptions and open renewal invoices move
// to [CardGatewayID], and Invoices.MarkPaid refuses them. Pass that id to Subscriptions.Create.
//
// Cards are modelled on the server's source. Unlike the rest, they are not held to a recording.
func (s *Server) SetCard(userID int64, card Card) {
	if card != CardSucceeds && card != CardDeclines {
		panic(fmt.Sprintf("unibeetest: SetCard: %d is neither CardSucceeds nor CardDeclines", card))
	}
	s.update(func(a *account) {
		u := a.userByID[userID]
		if u == nil {
			panic(fmt.Sprintf("unibeetest: SetCard: there is no user %d", userID))
		}
		u.card, a.cardUsed = card, true
		a.setGateway(u, CardGatewayID)
		for _, sub := range u.subscriptions {
			if sub.Status == unibee.SubscriptionPending {
				a.checkOut(sub.latest)
			}
		}
	})
}

// attempt tries to get a new payment paid. A wire transfer waits to be marked.
func (a *account) attempt(p *payment) {
	switch card := p.invoice.user.card; {
	case p.GatewayID != CardGatewayID:
	case p.manual:
		a.checkOut(p.invoice)
	case card == CardSucceeds:
		p.Automatic, p.AutoCharge = unibee.Yes, true
		a.succeed(p)
	case card == CardDeclines:
		p.CancelTime, p.FailureReason = a.now(), "card declined"
		a.setPaymentStatus(p, unibee.PaymentFailed, webhook.PaymentFailed)
		a.cancelUpdate(p.invoice.update)
		if p.purchase != nil {
			a.setPurchaseStatus(p.purchase, unibee.AddonPurchaseExpired, webhook.AddonPurchaseExpired)
		}
	}
}

// checkOut has a customer whose card works follow an invoice's link.
func (a *account) checkOut(i *invoice) {
	a.afterwards(func() {
		switch {
		case i.gatewayID != CardGatewayID || i.user.card != CardSucceeds || !i.open() || i.TotalAmount < 0:
		case i.TotalAmount == 0:
			if a.payNothing(i); i.subscription != nil { // a trial that waited for a card
				a.startFirstPeriod(i.subscription, i)
			}
		case i.payment != nil && i.payment.Status == unibee.PaymentCreated:
			a.succeed(i.payment)
		default:
			a.collect(i, charging{source: "InvoiceLink", manual: true})
		}
	})
}
