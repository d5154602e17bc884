package account

import (
	"cmp"

	"github.com/unibeego/unibee-go/gen"
)

// linkCustomer is changeGateway for a request that may also name a customer whom the card gateway already has.
// The fake's gateway has any customer that is named, with one card that pays. The card's id is the request's, if it has one.
func (a *Account) linkCustomer(req gen.UserChangeGatewayRequest) error {
	u := a.userByID[req.UserID]
	if req.GatewayUserID == "" || req.GatewayID != CardGatewayID || u == nil {
		return a.changeGateway(req)
	}
	id := cmp.Or(req.PaymentMethodID, "pm_of_"+req.GatewayUserID)
	if len(u.cards) > 0 && u.ownCard(id) == nil {
		return refuse("another gateway user exist")
	}
	if a.cards[id] == nil {
		c := a.saveCard(u, CardSucceeds)
		delete(a.cards, c.id)
		c.id, a.cards[id] = id, c
	}
	return a.changeGateway(req)
}
