package unibeetest_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func (s *shop) cardPage() string {
	return must(s.client.API.PaymentMethodNew(s.t.Context(), gen.PaymentMethodNewRequest{UserID: s.user, GatewayID: unibeetest.CardGatewayID})).URL
}

// saveCard returns the new card's id.
func (s *shop) saveCard(card unibeetest.Card) string {
	require.NoError(s.t, s.PayLink(s.cardPage(), card))
	return must(s.client.API.UserGet(s.t.Context(), gen.UserGetRequest{UserID: s.user})).User.PaymentMethod
}

// signUp sends the request as it is, without the wrapper's checks.
func (s *shop) signUp(req unibee.CreateSubscriptionRequest) (*unibee.CreatedSubscription, error) {
	req.UserID, req.GatewayID, req.PlanID = s.user, new(int64(unibeetest.CardGatewayID)), s.plan(unibee.CreatePlanRequest{Amount: 1000})
	created, err := s.client.API.SubscriptionCreateSubmit(s.t.Context(), req)
	s.sub = must(s.client.API.SubscriptionList(s.t.Context(), gen.SubscriptionListRequest{})).Subscriptions[0].Subscription.SubscriptionID
	return created, err
}

func TestALinkWaitsForACustomerWhoseCardIsNotScripted(t *testing.T) {
	inShop(t, func(s *shop) {
		s.saveCard(unibeetest.CardSucceeds)
		link := must(s.signUp(unibee.CreateSubscriptionRequest{})).Link
		require.ErrorContains(s.t, s.Authenticate(link), "use PayLink")
		require.ErrorContains(s.t, s.PayLink(link, unibeetest.CardDeclines), "declined")
		assert.Equal(s.t, unibee.SubscriptionPending, s.detail().Subscription.Status)

		require.NoError(s.t, s.PayLink(link, unibeetest.CardNeedsAuthentication))
		assert.Equal(s.t, unibee.SubscriptionActive, s.detail().Subscription.Status)
		require.ErrorContains(s.t, s.PayLink(link, unibeetest.CardSucceeds), "Payment Already Success")
	})
}

func TestALinkThatCannotBeUsedSaysWhy(t *testing.T) {
	inShop(t, func(s *shop) {
		used := s.cardPage()
		require.NoError(s.t, s.PayLink(used, unibeetest.CardSucceeds))
		first := must(s.signUp(unibee.CreateSubscriptionRequest{})).Link
		invoice := s.detail().LatestInvoice.Link
		require.NoError(s.t, s.OpenLink(invoice))
		wire := must(s.client.API.PaymentNew(s.t.Context(), gen.PaymentNewRequest{UserID: s.user, GatewayID: unibeetest.GatewayID, TotalAmount: 100, Currency: "USD"}))

		for link, want := range map[string]string{
			"": "no such link", used: "has been used", invoice + "x": "no such link", first: "Payment Cancelled", wire.Link: "use Invoices.MarkPaid",
		} {
			require.ErrorContains(s.t, s.PayLink(link, unibeetest.CardSucceeds), want, link)
		}
		s.Advance(3*day + time.Minute)
		require.ErrorContains(s.t, s.OpenLink(wire.Link), "Payment Expired")
		require.ErrorContains(s.t, s.OpenLink(invoice), "Invoice Cancelled")
	})
}

func TestAnErrorAfterTheChargeLeavesThePeriodPaid(t *testing.T) {
	inShop(t, func(s *shop) {
		card := s.saveCard(unibeetest.CardSucceeds)
		s.Advance(day)
		s.Inject("/merchant/subscription/create_submit", unibeetest.ErrorAfterCharge)
		s.Inject("/merchant/subscription/renew", unibeetest.ErrorAfterCharge, unibeetest.ErrorAfterCharge)

		_, err := s.signUp(unibee.CreateSubscriptionRequest{PaymentMethodID: card, Metadata: map[string]any{"order": "1"}})
		require.ErrorContains(s.t, err, "invoice not paid (code 51")
		assert.Equal(s.t, unibee.SubscriptionActive, s.detail().Subscription.Status)
		assert.Equal(s.t, []string{"Jan 2 00:00:00 subscription.created"}, s.heard("subscription."))
		timeline := must(s.client.API.SubscriptionTimelineList(s.t.Context(), unibee.ListSubscriptionTimelineParams{UserID: s.user}))
		assert.Equal(s.t, unibee.PeriodPending, timeline.SubscriptionTimeLines[0].Status)

		s.Advance(day)
		renew := unibee.RenewSubscriptionRequest{SubscriptionID: s.sub, Metadata: map[string]any{"renewal": "2"}}
		_, err = s.client.API.SubscriptionRenew(s.t.Context(), renew)
		require.ErrorContains(s.t, err, "code 68")
		assert.Equal(s.t, s.Now().Unix(), s.detail().Subscription.CurrentPeriodStart)
		assert.Equal(s.t, map[string]any{"order": "1", "renewal": "2"}, s.detail().Subscription.Metadata)
		assert.Equal(s.t, renew.Metadata, s.detail().LatestInvoice.Metadata)

		s.SetCard(s.user, unibeetest.CardDeclines)
		assert.False(s.t, must(s.client.API.SubscriptionRenew(s.t.Context(), renew)).Paid, "with no charge there is no error")
	})
}

func TestAScriptedCardAnswersToAnInventedID(t *testing.T) {
	for _, scripted := range []bool{true, false} {
		inShop(t, func(s *shop) {
			if s.saveCard(unibeetest.CardSucceeds); scripted {
				s.SetCard(s.user, unibeetest.CardSucceeds)
			}
			assert.Equal(s.t, scripted, must(s.signUp(unibee.CreateSubscriptionRequest{PaymentMethodID: "pm_mine"})).Paid)
		})
	}
}

func TestASubscriptionOnTrustOutlivesItsDeadlineUntilTheRenewalIsDue(t *testing.T) {
	inShop(t, func(s *shop) {
		must(s.signUp(unibee.CreateSubscriptionRequest{}))
		deadline := s.Now().Add(day).Unix()
		must(s.client.API.SubscriptionActiveTemporarily(s.t.Context(), gen.SubscriptionActiveTemporarilyRequest{SubscriptionID: s.sub, ExpireTime: deadline}))
		s.Advance(27 * day)
		assert.Equal(s.t, unibee.SubscriptionActive, s.detail().Subscription.Status)
		assert.Equal(s.t, deadline, s.detail().Subscription.CurrentPeriodPaid)
		s.Advance(6 * day)
		assert.Equal(s.t, unibee.SubscriptionFailed, s.detail().Subscription.Status)
	})
}

func TestAFirstScriptedCardPaysTheLinkThatTheCustomerAlreadyHas(t *testing.T) {
	inShop(t, func(s *shop) {
		link := must(s.signUp(unibee.CreateSubscriptionRequest{})).Link
		s.SetCard(s.user, unibeetest.CardSucceeds)
		require.ErrorContains(s.t, s.OpenLink(link), "Payment Already Success")
	})
}
