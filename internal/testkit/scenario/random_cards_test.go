package scenario

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// race is for a call that may or may not fail after it has charged a card. It asks the live server first,
// and has the fake's call go the same way. A move of the clock is just repeated.
func (q *sequence) race(path string, req request) json.RawMessage {
	live := q.ask(q.live, http.MethodPost, path, req)
	switch reply := recordings.Leaves(live); {
	case reply[".message"] != "invoice not paid" && reply[".code"] != "68":
	case path == testClock:
		settle()
		q.periodLost = true
		return q.ask(q.live, http.MethodPost, path, req)
	default:
		q.fake.server.Inject("/merchant/"+path, unibeetest.ErrorAfterCharge)
	}
	return live
}

// newestSubscription stands in for the reply to a sign-up that failed after its charge.
func (q *sequence) newestSubscription(s *side) map[string]string {
	list := ok(s.client.API.SubscriptionList(q.t.Context(), gen.SubscriptionListRequest{UserID: s.ids["user"]}))(q.t)
	require.NotEmpty(q.t, list.Subscriptions, q.history)
	return recordings.Leaves(ok(json.Marshal(list.Subscriptions[0]))(q.t))
}

// skipIfAnnounced is for the rare sign-up that fails after its charge and is announced all the same, which the fake's never is.
func (q *sequence) skipIfAnnounced() {
	if q.live == nil || q.subscription().CurrentPeriodPaid != 1 || q.newestSubscription(q.fake)[".user.subscriptionId"] != "" {
		return
	}
	if settle(); q.newestSubscription(q.live)[".user.subscriptionId"] != "" {
		q.t.Skip("the live server announced a sign-up that failed after its charge")
	}
}

func atGateway(s *side) params { return params{"userId": s.ids["user"], "gatewayId": s.ids["gateway"]} }

func (q *sequence) visit(what string, link func(*side) string, kind cardKind) {
	q.history = append(q.history, fmt.Sprintf("the customer at %s: %s", what, kind))
	for _, s := range q.sides() {
		actAsCustomer(q.t, s.server, link(s), kind)
	}
	if q.live != nil {
		settle()
	}
}

func (q *sequence) saveCard() {
	pages := map[*side]string{}
	q.call(http.MethodPost, "payment/method_new", atGateway, func(s *side, reply map[string]string) { pages[s] = reply[".url"] })
	q.visit("a page that saves a card", func(s *side) string { return pages[s] }, pick(q, succeeds, declines, declines, authenticates))
	if q.live != nil {
		q.compareRead("payment/method_list", atGateway)
	}
}

func (q *sequence) cardsOf(s *side) []gen.PaymentMethod {
	return ok(s.client.API.PaymentMethodList(q.t.Context(), gen.PaymentMethodListRequest{UserID: s.ids["user"], GatewayID: s.ids["gateway"]}))(q.t).MethodList
}

// cardPays reports whether the customer's default card, or without one any card of theirs, would pay.
func (q *sequence) cardPays() bool {
	cards := q.cardsOf(q.fake)
	if n := slices.IndexFunc(cards, func(c gen.PaymentMethod) bool { return c.IsDefault }); n >= 0 {
		cards = cards[n : n+1]
	}
	return slices.ContainsFunc(cards, func(c gen.PaymentMethod) bool { return bytes.Contains(ok(json.Marshal(c.Data))(q.t), []byte(`"4242"`)) })
}

// namedCard chooses one of the customer's cards, of which there must be some.
func (q *sequence) namedCard() request {
	n := q.rand.IntN(len(q.cardsOf(q.fake)))
	return func(s *side) params { return params{"paymentMethodId": q.cardsOf(s)[n].ID} }
}

func (q *sequence) manageCards() {
	switch path := pick(q, "payment/method_delete", "payment/method_delete", "user/change_gateway", "user/change_gateway", ""); {
	case path == "":
		q.post("user/clear_auto_charge_method", byUser)
	case len(q.cardsOf(q.fake)) > 0:
		q.post(path, q.namedCard().and(atGateway))
	}
}

// payLink goes to the last open invoice, by its own link or by its payment's.
func (q *sequence) payLink() {
	for n, invoice := range slices.Backward(q.invoices()) {
		if invoice.Status != unibee.InvoiceProcessing || invoice.RefundID != "" {
			continue
		}
		kind := pick(q, succeeds, succeeds, succeeds, authenticates, declines, noCard)
		if invoice.Payment == nil || q.oneIn(3) {
			q.visit("an invoice's link", func(s *side) string { return q.invoicesOf(s)[n].Link }, kind)
			return
		}
		if charge := invoice.Payment; charge.AuthorizeStatus == unibee.AuthorizationWaiting && charge.Metadata["manualPayment"] == false {
			kind = pick(q, kind, savedCard, savedCard)
		}
		if kind == declines && invoice.Payment.Metadata["manualPayment"] != true {
			kind = noCard // at the page of a failed charge, the server learns of a decline only minutes later
		}
		q.visit("a payment's link", func(s *side) string { return q.invoicesOf(s)[n].Payment.Link }, kind)
		return
	}
}
