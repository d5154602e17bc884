package account

import (
	"errors"

	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// declineReason is the gateway's text for a card that is declined.
const declineReason = "Your card has insufficient funds."

var errDeclined = errors.New("the card was declined")

// attempt tries to get a new payment paid. A wire transfer waits to be marked.
func (a *Account) attempt(p *payment) {
	if p.GatewayID != CardGatewayID {
		return
	}
	if !p.manual {
		p.GatewayPaymentID = a.nextName("pi_")
		a.charge(p)
		return
	}
	p.GatewayPaymentID = "" // the gateway has none until a card is entered
	if a.build.RepliesNameInvoice {
		p.Action = map[string]any{"stripeSessionId": a.nextName("cs_"), "stripeClientSecret": "", "stripeAPIKey": ""}
	}
	a.checkOut(p.invoice)
}

// cardFor is the card that a charge of an invoice goes to, or nil if the one that it names is not the user's.
// For a user with a scripted card, an id that the gateway never gave out stands for that card.
func (a *Account) cardFor(i *invoice) *savedCard {
	invented := i.user.scripted != 0 && a.cards[i.cardID] == nil
	if i.cardID == "" || invented {
		return i.user.anyCard()
	}
	return i.user.ownCard(i.cardID)
}

// charge asks a saved card while the customer is away. Unless it pays, everything stays open.
func (a *Account) charge(p *payment) {
	switch optional.Value(a.cardFor(p.invoice)).behaves {
	case CardSucceeds:
		p.Automatic, p.AutoCharge = unibee.Yes, true
		a.succeed(p)
	case CardDeclines:
		a.hearOf(p, func() { p.LastError, p.AuthorizeReason = declineReason, declineReason })
	case CardNeedsAuthentication:
		a.hearOf(p, func() { a.needAuthorization(p) })
	default: // with no card to ask, the gateway gives no reason
	}
}

// hearOf puts off what the gateway says about a charge. By then the same step of the job may have cancelled it.
func (a *Account) hearOf(p *payment, note func()) {
	a.gatewayNews = append(a.gatewayNews, func() {
		if p.Status == unibee.PaymentCreated {
			note()
		}
	})
}

func (a *Account) needAuthorization(p *payment) {
	p.AuthorizeStatus, p.Action = unibee.AuthorizationWaiting, nil
	a.setPaymentStatus(p, unibee.PaymentCreated, webhook.PaymentNeedsAuthorization)
}

// declineAtPage tells the server only on a checkout page. On the page of a failed charge it just learns the reason.
func (a *Account) declineAtPage(p *payment) error {
	if p.LastError, p.AuthorizeReason = declineReason, declineReason; p.manual {
		p.AuthorizeComment = declineReason
		a.needAuthorization(p)
	}
	return errDeclined
}

// payAtPage pays with the customer present, and makes the card their default.
func (a *Account) payAtPage(p *payment, c *savedCard) {
	if p.AutoCharge = true; p.GatewayPaymentID == "" {
		p.GatewayPaymentID = a.nextName("pi_")
	}
	a.succeed(p)
	p.PaymentAmount = askedOf(p)
	a.setDefault(p.invoice.user, CardGatewayID, c.id)
}

// askedOf is what the gateway takes: the sum of the invoice's lines, which lack the promo credit unless the build shows
// it as a discount. A checkout page cannot have a line of 0 or less, so there it is then the total.
func askedOf(p *payment) (sum int64) {
	for _, line := range p.invoice.Lines {
		if sum += line.Amount; line.Amount <= 0 && p.manual {
			return p.TotalAmount
		}
	}
	return sum
}

// checkOut has a customer whose scripted card works follow an invoice's link.
func (a *Account) checkOut(i *invoice) {
	if i.Metadata["unibee-go/edit.v1"] == "void" { // Subscriptions.Edit gives that link to nobody
		return
	}
	a.afterwards(func() {
		c := i.user.anyCard()
		if i.gatewayID != CardGatewayID || i.user.scripted != CardSucceeds || c == nil || !i.open() || i.TotalAmount < 0 {
			return
		}
		switch {
		case i.TotalAmount == 0:
			a.startTrial(i)
		case i.payment != nil && i.payment.Status == unibee.PaymentCreated:
			a.payAtPage(i.payment, c)
		default:
			a.collect(i, charging{source: invoiceLinkSource, manual: true})
		}
	})
}

// startTrial settles an invoice of 0 that waited for a card.
func (a *Account) startTrial(i *invoice) {
	if a.payNothing(i); i.subscription != nil {
		a.startFirstPeriod(i.subscription, i)
	}
}

// failsAfterCharge reports whether the request is to fail although it has charged a card for the invoice.
func (a *Account) failsAfterCharge(i *invoice) bool {
	return a.mishap == ErrorAfterCharge && optional.Value(i.payment).Automatic == unibee.Yes
}
