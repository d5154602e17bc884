package unibee_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

const submitPath, renewPath = "/merchant/subscription/create_submit", "/merchant/subscription/renew"

// till is a fake with a plan, and a user who has saved a good card.
type till struct {
	*unibeetest.Server
	client *unibee.Client
	order  unibee.CreateSubscriptionRequest
}

func atTill(t *testing.T, name string, test func(*testing.T, *till)) {
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) {
			server, ctx := fake(t, unibeetest.InMemory()), t.Context()
			client := server.Client()
			plan, err := client.Plans.Create(ctx, proPlan)
			require.NoError(t, err)
			require.NoError(t, client.Plans.Activate(ctx, plan.ID))
			user, err := client.Users.Create(ctx, unibee.CreateUserRequest{Email: "a@example.com", ExternalUserID: "a1"})
			require.NoError(t, err)
			server.SetCard(user.ID, unibeetest.CardSucceeds)
			cards, err := client.PaymentMethods.List(ctx, user.ID, unibeetest.CardGatewayID)
			require.NoError(t, err)
			test(t, &till{server, client, unibee.CreateSubscriptionRequest{
				UserID: user.ID, PlanID: plan.ID, GatewayID: new(int64(unibeetest.CardGatewayID)), PaymentMethodID: cards[0].ID,
			}})
		})
	})
}

func (s *till) sent(path string) (requests []unibeetest.Request) {
	for _, req := range s.Requests() {
		if req.Path == path {
			requests = append(requests, req)
		}
	}
	return requests
}

func (s *till) answer(path string, data func() string) {
	s.Stub(path, func(unibeetest.Request) (any, error) { return json.RawMessage(data()), nil })
}

func TestAChargeIsFoundWhateverBecameOfItsReply(t *testing.T) {
	for _, fault := range []unibeetest.Fault{unibeetest.ErrorAfterCharge, unibeetest.DropReply, unibeetest.CutReply, unibeetest.Stall, unibeetest.GatewayTimeout} {
		atTill(t, fmt.Sprint(fault), func(t *testing.T, s *till) {
			s.Inject(submitPath, fault)
			s.Inject(renewPath, fault)
			s.order.UserID, s.order.ExternalUserID = 0, "a1"

			created, err := s.client.Subscriptions.Create(t.Context(), s.order)
			require.NoError(t, err)
			renewed, err := s.client.Subscriptions.Renew(t.Context(), unibee.RenewSubscriptionRequest{UserID: created.User.ID})
			require.NoError(t, err)

			assert.True(t, created.Paid && renewed.Paid)
			assert.Equal(t, created.InvoiceID, created.Subscription.LatestInvoiceID)
			assert.NotEqual(t, created.PaymentID, renewed.PaymentID)
			assert.Len(t, s.sent(submitPath), 1)
			assert.Len(t, s.sent(renewPath), 1)
			assert.Contains(t, created.Subscription.Metadata, "unibee-go/call", "users see this key, so it stays")
		})
	}
}

func TestAChargeThatIsNotProvablyTheCallsOwnStaysUnknown(t *testing.T) {
	atTill(t, "another call's", func(t *testing.T, s *till) {
		created, err := s.client.Subscriptions.Create(t.Context(), s.order)
		require.NoError(t, err)
		renewal := unibee.RenewSubscriptionRequest{SubscriptionID: created.Subscription.SubscriptionID}
		require.NoError(t, errOf(s.client.Subscriptions.Renew(t.Context(), renewal)))
		s.Stub(renewPath, func(unibeetest.Request) (any, error) { return nil, &unibee.APIError{Code: 68, Message: "Server Error"} })

		require.ErrorIs(t, errOf(s.client.Subscriptions.Renew(t.Context(), renewal)), unibee.ErrOutcomeUnknown)
	})
	atTill(t, "unreadable", func(t *testing.T, s *till) {
		s.Inject(submitPath, unibeetest.ErrorAfterCharge)
		s.Inject("/merchant/invoice/list", unibeetest.BadGateway)

		_, err := s.client.Subscriptions.Create(t.Context(), s.order, once)

		require.ErrorContains(t, err, "invoice not paid")
		assert.Equal(t, []error{unibee.ErrOutcomeUnknown}, matching(err))
	})
	atTill(t, "declined", func(t *testing.T, s *till) {
		s.SetCard(s.order.UserID, unibeetest.CardDeclines)
		s.Inject(submitPath, unibeetest.DropReply)

		require.ErrorIs(t, errOf(s.client.Subscriptions.Create(t.Context(), s.order)), unibee.ErrOutcomeUnknown)
		assert.Len(t, s.sent("/merchant/invoice/list"), 1)
	})
}

func TestCreateWaitsForTheServerToRecordTheCharge(t *testing.T) {
	for delay, paid := range map[time.Duration]bool{3 * time.Second: true, time.Minute: false} {
		atTill(t, delay.String(), func(t *testing.T, s *till) {
			s.Inject(submitPath, unibeetest.ErrorAfterCharge)
			start := time.Now()
			s.Stub("/merchant/invoice/list", func(unibeetest.Request) (any, error) {
				var req unibee.CreateSubscriptionRequest
				err := s.sent(submitPath)[0].Decode(&req)
				invoice := unibee.InvoiceDetail{Metadata: req.Metadata, Status: unibee.InvoiceProcessing, Subscription: &unibee.Subscription{Status: unibee.SubscriptionPending}}
				if time.Since(start) > delay {
					invoice.Status = unibee.InvoicePaid
				}
				if time.Since(start) > 2*delay {
					invoice.Subscription.Status = unibee.SubscriptionActive
				}
				return gen.InvoiceListResult{Invoices: []unibee.InvoiceDetail{invoice}, Total: 1}, err
			})

			created, err := s.client.Subscriptions.Create(t.Context(), s.order)

			require.Equal(t, !paid, errors.Is(err, unibee.ErrOutcomeUnknown))
			assert.True(t, !paid || created.Subscription.Status == unibee.SubscriptionActive)
			assert.Less(t, time.Since(start), 15*time.Second)
		})
	}
}

func TestNoSecondChargeFollowsASignUpInFlight(t *testing.T) {
	const open, granted = `"status":10`, `,"authorizeStatus":1`
	for name, tt := range map[string]struct {
		row, payment string
		age, lasts   time.Duration
		sent         bool
	}{
		"at the gateway":        {`"status":0,"defaultPaymentMethodId":"c"`, "", time.Minute, time.Hour, false},
		"broken off, no card":   {`"status":0`, "", time.Second, time.Hour, true},
		"soon over":             {`"status":0,"defaultPaymentMethodId":"c"`, "", time.Minute, 5 * time.Second, true},
		"stuck":                 {`"status":0,"defaultPaymentMethodId":"c"`, "", 11 * time.Minute, time.Hour, true},
		"another product's":     {`"status":0,"defaultPaymentMethodId":"c","productId":9`, "", time.Minute, time.Hour, true},
		"paid, not yet active":  {`"status":1`, `"status":20`, time.Minute, time.Hour, false},
		"no answer yet":         {`"status":1,"defaultPaymentMethodId":"c"`, open + granted, time.Minute, time.Hour, false},
		"no answer, long since": {`"status":1,"defaultPaymentMethodId":"c"`, open + granted, 3 * time.Minute, time.Hour, true},
		"declined":              {`"status":1,"defaultPaymentMethodId":"c"`, open + granted + `,"lastError":"no funds"`, 0, time.Hour, true},
		"needs 3-D Secure":      {`"status":1,"defaultPaymentMethodId":"c"`, open, 0, time.Hour, true},
		"waits at a link":       {`"status":1`, open + granted, 0, time.Hour, true},
	} {
		atTill(t, name, func(t *testing.T, s *till) {
			start := time.Now()
			s.answer("/merchant/payment/detail", func() string { return `{"paymentDetail":{"payment":{` + tt.payment + `}}}` })
			s.answer("/merchant/subscription/list", func() string {
				if time.Since(start) > tt.lasts {
					return `{"total":0}`
				}
				return fmt.Sprintf(`{"total":1,"subscriptions":[{"latestInvoice":{"paymentId":"p"},"subscription":{%s,"createTime":%d}}]}`, tt.row, start.Add(-tt.age).Unix())
			})

			_, err := s.client.Subscriptions.Create(t.Context(), s.order)

			assert.Equal(t, tt.sent, len(s.sent(submitPath)) == 1, err)
			assert.Equal(t, !tt.sent, errors.Is(err, unibee.ErrInProgress) && errors.Is(err, unibee.ErrOutcomeUnknown))
		})
	}
	atTill(t, "cannot be checked", func(t *testing.T, s *till) {
		s.Inject("/merchant/subscription/list", unibeetest.BadGateway)

		require.ErrorContains(t, errOf(s.client.Subscriptions.Create(t.Context(), s.order, once)), "HTTP 502")
		assert.Empty(t, s.sent(submitPath))
	})
	atTill(t, "in this process", func(t *testing.T, s *till) {
		s.Inject(submitPath, unibeetest.Stall)
		first := make(chan error)
		go func() { first <- errOf(s.client.Subscriptions.Create(t.Context(), s.order)) }()
		synctest.Wait()
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()

		require.ErrorIs(t, errOf(s.client.Subscriptions.Create(ctx, s.order)), unibee.ErrInProgress)
		require.NoError(t, <-first)
		assert.Len(t, s.sent(submitPath), 1)
	})
}

func TestARepeatedRefundReadsAsDoneOnlyIfTheGatewayHasIt(t *testing.T) {
	for fault, want := range map[unibeetest.Fault][]error{
		unibeetest.NoFault:       {unibee.ErrAlreadyExists},
		unibeetest.RefundRefused: {unibee.ErrOutcomeUnknown},
		unibeetest.RefundFails:   nil,
	} {
		for _, path := range []string{"/merchant/invoice/refund", "/merchant/payment/refund/new"} {
			atTill(t, fmt.Sprint(fault, path), func(t *testing.T, s *till) {
				ctx, stuck := t.Context(), fault == unibeetest.RefundRefused
				created, err := s.client.Subscriptions.Create(ctx, s.order)
				require.NoError(t, err)
				invoice, err := s.client.Invoices.Get(ctx, created.Subscription.LatestInvoiceID)
				require.NoError(t, err)
				refund := func(id string, amount int64) error {
					if path == "/merchant/invoice/refund" {
						return errOf(s.client.Invoices.Refund(ctx, unibee.RefundInvoiceRequest{InvoiceID: invoice.InvoiceID, RefundNo: id, RefundAmount: amount, Reason: "r"}, once))
					}
					return errOf(s.client.Refunds.Create(ctx, unibee.CreateRefundRequest{PaymentID: invoice.PaymentID, ExternalRefundID: id, RefundAmount: amount, Currency: "USD"}, once))
				}
				s.Inject(path, fault)
				assert.Equal(t, stuck, errors.Is(refund("r1", 1000), unibee.ErrRefundUnconfirmed))
				timeline, err := collect(s.client.Payments.AllTimeline(ctx, unibee.ListPaymentTimelineParams{}))
				require.NoError(t, err)
				assert.Equal(t, stuck, len(timeline) == 1, "a stuck refund is not in the timeline")
				s.Advance(time.Hour)

				err = refund("R1", 1000)

				require.ErrorAs(t, err, new(*unibee.APIError))
				assert.Equal(t, want, matching(err), err)
				assert.Equal(t, stuck, errors.Is(err, unibee.ErrRefundUnconfirmed))
				s.Inject("/merchant/payment/refund/list", unibeetest.BadGateway)
				assert.Equal(t, []error{unibee.ErrOutcomeUnknown}, matching(refund("r1", 1000)), "when it cannot be checked")
				assert.Equal(t, stuck, errors.Is(refund("r2", 2900), unibee.ErrRefundUnconfirmed), "when too little is left")
			})
		}
	}
}

func TestAnExpiredCardIsTheLastResortAsTheDefault(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		s.answer("/merchant/payment/method_list", func() string {
			return `{"methodList":[{"id":"gone","isDefault":true},{"id":"old","data":{"expMonth":12,"expYear":1999}},{"id":"good","data":{"expMonth":1,"expYear":2000}}]}`
		})
		s.answer("/merchant/user/change_gateway", func() string { return `{}` })
		s.answer("/merchant/payment/method_delete", func() string { return `{}` })

		require.NoError(t, s.client.PaymentMethods.Delete(t.Context(), s.order.UserID, unibeetest.CardGatewayID, "gone"))

		assert.Contains(t, string(s.sent("/merchant/user/change_gateway")[0].Body), `"good"`)
	})
}

func TestAKnownCustomerCostsOneLookup(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		before := len(s.Requests())

		require.NoError(t, errOf(s.client.Sessions.Create(t.Context(), unibee.CreateSessionRequest{ExternalUserID: "a1", Email: "new@example.com"})))

		assert.Len(t, s.Requests(), before+2)
	})
}

func TestAChargeThatFirstReadsAsADeclineIsReturnedAsPaid(t *testing.T) {
	for name, tt := range map[string]struct {
		card, lastError string
		paid            bool
	}{"the gateway failed after charging": {"c", "", true}, "declined": {"c", "no funds", false}, "no card": {"", "", false}} {
		atTill(t, name, func(t *testing.T, s *till) {
			start := time.Now()
			s.answer(renewPath, func() string { return `{"paid":false,"link":"here"}` })
			s.Stub("/merchant/invoice/list", func(unibeetest.Request) (any, error) {
				var req unibee.RenewSubscriptionRequest
				err := s.sent(renewPath)[0].Decode(&req)
				invoice := unibee.InvoiceDetail{
					Metadata: req.Metadata, Status: unibee.InvoiceProcessing, Gateway: &unibee.Gateway{GatewayType: unibee.GatewayCard},
					UserAccount: &unibee.User{PaymentMethod: tt.card}, Subscription: &unibee.Subscription{Status: unibee.SubscriptionActive},
					Payment: &unibee.Payment{Status: unibee.PaymentCreated, AuthorizeStatus: unibee.AuthorizationGranted, LastError: tt.lastError},
				}
				if time.Since(start) > 2*time.Second {
					invoice.Status = unibee.InvoicePaid
				}
				return gen.InvoiceListResult{Invoices: []unibee.InvoiceDetail{invoice}, Total: 1}, err
			})

			renewed, err := s.client.Subscriptions.Renew(t.Context(), unibee.RenewSubscriptionRequest{UserID: s.order.UserID})

			require.NoError(t, err)
			assert.Equal(t, tt.paid, renewed.Paid)
			assert.Equal(t, !tt.paid, renewed.Link == "here")
		})
	}
}
