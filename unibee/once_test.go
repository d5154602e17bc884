package unibee_test

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

const changePath, addonPath = "/merchant/subscription/update_submit", "/merchant/subscription/new_onetime_addon_payment"

var orderKey = unibee.WithIdempotencyKey("order-17")

// subscribed signs the till's user up, and returns the subscription's id and that of a one-time add-on for it.
func (s *till) subscribed(t *testing.T) (id string, addonID int64) {
	t.Helper()
	ctx := t.Context()
	addon, err := s.client.Plans.Create(ctx, unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Currency: "USD", Type: unibee.PlanOnetime})
	require.NoError(t, err)
	require.NoError(t, s.client.Plans.Activate(ctx, addon.ID))
	require.NoError(t, errOf(s.client.Plans.Edit(ctx, unibee.EditPlanRequest{PlanID: s.order.PlanID, OnetimeAddonIDs: []int64{addon.ID}})))
	created, err := s.client.Subscriptions.Create(ctx, s.order)
	require.NoError(t, err)
	return created.Subscription.SubscriptionID, addon.ID
}

func (s *till) lastMetadata(t *testing.T, path string) map[string]any {
	t.Helper()
	var body struct {
		Metadata map[string]any `json:"metadata"`
	}
	requests := s.sent(path)
	require.NoError(t, requests[len(requests)-1].Decode(&body))
	return body.Metadata
}

// Users' servers hold these marks, and their processes share these locks, across releases.
func TestTheStoredFormsOfKeysAndLocksStay(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		ctx := t.Context()
		var locks []string
		record := unibee.WithLock(func(_ context.Context, name string) (func(), error) {
			locks = append(locks, name)
			return func() {}, nil
		})
		s.Stub(submitPath, func(unibeetest.Request) (any, error) {
			return nil, &unibee.APIError{Code: 51, Message: "plan not found"}
		})
		order := unibee.CreateSubscriptionRequest{Email: " A@example.com", PlanID: 7, Quantity: 2, ConfirmTotalAmount: 5, Metadata: map[string]any{"b": 1, "a": "<"}}

		require.Error(t, errOf(s.client.Subscriptions.Create(ctx, order, orderKey, record, unibee.WithField("new", true))))

		// The digests are of `order-17` and `create {"metadata":{"a":"<","b":1},"new":true,"planId":7,"quantity":2}`.
		assert.Regexp(t, `^key1\.72a90ea3da8b5dd01bde2f27314e02e2\.6cfe09df3563f7a48a1a349211247aac\.946684800\.[A-Z2-7]{10}$`, s.lastMetadata(t, submitPath)["unibee-go/call"])
		assert.Equal(t, []string{"unibee-go/email/08168cd80dfd534ab0f10af10f1303fe", fmt.Sprint("unibee-go/user/", s.order.UserID)}, locks)
	})
	atTill(t, "of an edit", func(t *testing.T, s *till) {
		ctx := t.Context()
		id, _ := s.subscribed(t)
		edit := func(seats int64, opts ...unibee.Option) map[string]any {
			s.Advance(24 * time.Hour)
			require.NoError(t, errOf(s.client.Subscriptions.Edit(ctx, unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: &seats, Addons: []unibee.AddonQuantity{}}, opts...)))
			return s.lastMetadata(t, changePath)
		}
		sum := sha256.Sum256([]byte(`edit {"Addons":[],"Quantity":2,"SubscriptionID":"` + id + `"}`))
		assert.Contains(t, edit(2, orderKey)["unibee-go/call"], fmt.Sprintf(".%x.", sum[:16]))
		assert.Greater(t, edit(3)["unibee-go/edit.date.v1"], float64(s.Now().Unix()))
		edit(1)
		assert.Equal(t, "void", edit(3)["unibee-go/edit.v1"])
		require.NoError(t, s.client.Subscriptions.CancelAtPeriodEnd(ctx, id))
		assert.Equal(t, "cancel-at-period-end", edit(4)["unibee-go/edit.v1"])
	})
}

func TestOnlyTheCallsThatCanHonourAKeyTakeOne(t *testing.T) {
	var sent int
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		sent++
		memnet.Answer(http.StatusBadRequest, `{"code":51,"message":"no such luck"}`)(w, r)
	})
	var takers []string
	eachMethodWith(t, client, "", []unibee.Option{orderKey}, func(name string, results []reflect.Value) {
		if results[0].Kind() == reflect.Func {
			for _, err := range results[0].Seq2() {
				results = []reflect.Value{err}
			}
		}
		if sent > 0 {
			takers = append(takers, name)
		} else if !strings.Contains(fmt.Sprint(errIn(results)), "WithIdempotencyKey is only for") {
			assert.Error(t, errIn(results), "%s has another objection first", name)
		}
		sent = 0
	})

	assert.ElementsMatch(t, []string{"Subscriptions.Create", "Subscriptions.Renew", "Subscriptions.Change", "Subscriptions.Edit", "Subscriptions.BuyAddon"}, takers)
	require.ErrorIs(t, errOf(client.API.SubscriptionRenew(t.Context(), gen.SubscriptionRenewRequest{}, orderKey)), unibee.ErrInvalid)
	require.ErrorIs(t, errOf(unibee.NewClient(testKey, orderKey)), unibee.ErrInvalid)
	require.ErrorContains(t, errOf(unibee.NewClient(testKey, unibee.WithLock(nil))), "is nil")
}

func TestAKeyThatCouldBeLostOrCannotBeCheckedSendsNothing(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		create := func(order unibee.CreateSubscriptionRequest, opts ...unibee.Option) error {
			return errOf(s.client.Subscriptions.Create(t.Context(), order, opts...))
		}
		long := s.order
		long.Metadata = map[string]any{"note": strings.Repeat("x", 1000)}

		require.ErrorIs(t, create(s.order, unibee.WithIdempotencyKey("")), unibee.ErrInvalid)
		require.ErrorIs(t, create(long, orderKey), unibee.ErrInvalid)
		require.ErrorIs(t, create(s.order, orderKey, unibee.WithField("metadata", map[string]int{})), unibee.ErrInvalid)
		for _, path := range []string{"/merchant/invoice/list", "/merchant/subscription/timeline_list", "/merchant/subscription/onetime_addon_list"} {
			s.Inject(path, unibeetest.BadGateway)
			require.ErrorContains(t, create(s.order, orderKey, once), "could not be checked")
		}
		assert.Empty(t, s.sent(submitPath))
	})
}

func TestAKeyIsFoundAmongManyInvoicesAndHiddenOnes(t *testing.T) {
	atTill(t, "many", func(t *testing.T, s *till) {
		ctx := t.Context()
		id, addonID := s.subscribed(t)
		renewal := unibee.RenewSubscriptionRequest{SubscriptionID: id}
		first, err := s.client.Subscriptions.Renew(ctx, renewal, orderKey)
		require.NoError(t, err)
		for range 120 {
			require.NoError(t, errOf(s.client.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addonID, Quantity: 1})))
		}

		again, err := s.client.Subscriptions.Renew(ctx, renewal, orderKey)

		require.NoError(t, err)
		assert.Equal(t, first.Subscription.LatestInvoiceID, again.InvoiceID)
		assert.Len(t, s.sent(renewPath), 1)
		_, err = s.client.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addonID, Quantity: 1}, orderKey)
		require.ErrorIs(t, err, unibee.ErrInvalid, "the key is the renewal's")
	})
	atTill(t, "hidden", func(t *testing.T, s *till) {
		s.order.TrialEnd = s.Now().Add(24 * time.Hour).Unix()
		first, err := s.client.Subscriptions.Create(t.Context(), s.order, orderKey)
		require.NoError(t, err)
		s.answer("/merchant/invoice/list", func() string { return `{"total":0}` })

		again, err := s.client.Subscriptions.Create(t.Context(), s.order, orderKey)

		require.NoError(t, err)
		assert.Equal(t, first.Subscription.SubscriptionID, again.Subscription.SubscriptionID)
	})
}

func TestARepeatTriesAgainOnlyIfTheGatewayNeverHadTheFirst(t *testing.T) {
	const open = `"status":2,"payment":{"status":10,"authorizeStatus":1`
	const card = `,"bizType":3,"gateway":{"gatewayType":1},"userAccount":{"paymentMethod":"pm"}`
	for name, tt := range map[string]struct {
		invoice string
		age     time.Duration
		want    string
	}{
		"no payment yet":         {`"status":2`, 0, "sent"},
		"at the gateway":         {open + `}`, 9 * time.Minute, "in progress"},
		"never answered":         {open + `}`, 11 * time.Minute, "sent"},
		"the gateway failed":     {open + `},"subscription":{"cancelReason":"Create First Payment Error"}`, 0, "sent"},
		"taken up":               {open + `,"gatewayPaymentId":"pi"}`, time.Hour, "unpaid"},
		"closed unpaid":          {`"status":5,"payment":{"status":40,"link":"l"}`, time.Hour, "ended"},
		"charging the card":      {open + `,"gatewayPaymentId":"pi"}` + card, time.Minute, "in progress"},
		"never heard of again":   {open + `,"gatewayPaymentId":"pi"}` + card, 2 * time.Minute, "unpaid"},
		"waiting at its link":    {open + `,"gatewayPaymentId":"pi","metadata":{"manualPayment":true}}` + card, 0, "unpaid"},
		"charged, not yet noted": {`"status":2,"payment":{"status":20}`, time.Second, "in progress"},
		"paid":                   {`"status":3`, time.Hour, "paid"},
	} {
		atTill(t, name, func(t *testing.T, s *till) {
			s.Stub(submitPath, func(unibeetest.Request) (any, error) {
				return nil, &unibee.APIError{Code: 51, Message: "plan not found"}
			})
			s.answer("/merchant/invoice/cancel", func() string { return `{}` })
			require.Error(t, errOf(s.client.Subscriptions.Create(t.Context(), s.order, orderKey)))
			mark, err := json.Marshal(s.lastMetadata(t, submitPath))
			require.NoError(t, err)
			s.answer("/merchant/invoice/list", func() string {
				return fmt.Sprintf(`{"total":1,"invoices":[{"invoiceId":"1","metadata":%s,%s}]}`, mark, tt.invoice)
			})
			time.Sleep(tt.age)

			res, err := s.client.Subscriptions.Create(t.Context(), s.order, orderKey)

			got := map[string]bool{
				"sent": len(s.sent(submitPath)) == 2, "in progress": errors.Is(err, unibee.ErrInProgress), "ended": errors.Is(err, unibee.ErrOrderEnded),
				"paid": err == nil && res.Paid, "unpaid": err == nil && !res.Paid && res.Link == "",
			}
			for outcome, happened := range got {
				assert.Equal(t, outcome == tt.want, happened, "%s: %v", outcome, err)
			}
			assert.Equal(t, got["sent"], len(s.sent("/merchant/invoice/cancel")) == 1)
		})
	}
}

func TestChangesAndAddonsFindAChargeWhateverBecameOfTheReply(t *testing.T) {
	for _, fault := range []unibeetest.Fault{unibeetest.DropReply, unibeetest.CutReply, unibeetest.Stall, unibeetest.GatewayTimeout} {
		atTill(t, fmt.Sprint(fault), func(t *testing.T, s *till) {
			ctx := t.Context()
			id, addonID := s.subscribed(t)
			s.Inject(changePath, fault, fault, fault)
			s.Inject(addonPath, fault)

			changed, err := s.client.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{UserID: s.order.UserID, NewPlanID: s.order.PlanID, Quantity: 2})
			require.NoError(t, err)
			require.NoError(t, s.client.Subscriptions.CancelAtPeriodEnd(ctx, id))
			edited, err := s.client.Subscriptions.Edit(ctx, unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: new(int64(3))})
			require.NoError(t, err)
			lowered, err := s.client.Subscriptions.Edit(ctx, unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: new(int64(1))})
			require.NoError(t, err)
			bought, err := s.client.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addonID, Quantity: 1})
			require.NoError(t, err)

			for seats, res := range map[int64]*unibee.ChangedSubscription{2: changed, 3: edited, 1: lowered} {
				assert.True(t, res.Paid)
				assert.Equal(t, seats, res.SubscriptionPendingUpdate.UpdateQuantity)
			}
			assert.Equal(t, []any{true, int64(700)}, []any{bought.Paid, bought.Invoice.TotalAmount})
			assert.Len(t, s.sent(changePath), 3)
			assert.Len(t, s.sent(addonPath), 1)
			detail, err := s.client.Subscriptions.Get(ctx, id)
			require.NoError(t, err)
			assert.Equal(t, unibee.Yes, detail.Subscription.CancelAtPeriodEnd)
		})
	}
}

func TestARepeatFinishesAnEditThatBrokeOff(t *testing.T) {
	for pause, want := range map[time.Duration]unibee.Flag{time.Minute: unibee.Yes, 2 * time.Hour: unibee.No} {
		atTill(t, pause.String(), func(t *testing.T, s *till) {
			ctx := t.Context()
			id, _ := s.subscribed(t)
			require.NoError(t, s.client.Subscriptions.CancelAtPeriodEnd(ctx, id))
			edit := unibee.EditSubscriptionRequest{SubscriptionID: id, Quantity: new(int64(3))}
			s.Inject("/merchant/subscription/cancel_at_period_end", unibeetest.BadGateway)
			require.ErrorContains(t, errOf(s.client.Subscriptions.Edit(ctx, edit, orderKey, once)), "call CancelAtPeriodEnd")
			time.Sleep(pause)

			require.NoError(t, errOf(s.client.Subscriptions.Edit(ctx, edit, orderKey)))

			detail, err := s.client.Subscriptions.Get(ctx, id)
			require.NoError(t, err)
			assert.Equal(t, want, detail.Subscription.CancelAtPeriodEnd)
			assert.Len(t, s.sent(changePath), 1)
		})
	}
}

func TestACancelledCallReturnsAtOnceAndLetsItsRequestEnd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var events []string
		note := func(what string, at time.Duration) { events = append(events, fmt.Sprint(what, " at ", at)) }
		start, notes := time.Now(), make(chan string, 3)
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path != submitPath {
				http.NotFound(w, r)
				return
			}
			_, _ = io.Copy(io.Discard, r.Body) // only then does a server notice a hang-up
			select {
			case <-r.Context().Done():
				notes <- "hung up"
			case <-time.After(20 * time.Second):
				notes <- "answered"
			}
			memnet.Answer(http.StatusOK, `{"code":0,"data":{"paid":true,"subscription":{}}}`)(w, r)
		}, unibee.WithLock(func(context.Context, string) (func(), error) { return func() { notes <- "unlocked" }, nil }))
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		var reply unibee.Response

		_, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: 1, PlanID: 1}, unibee.WithResponse(&reply))

		note("returned", time.Since(start))
		for range 2 {
			note(<-notes, time.Since(start))
		}
		synctest.Wait()
		assert.Equal(t, []string{"returned at 1s", "unlocked at 16s", "answered at 20s"}, events)
		require.ErrorIs(t, err, context.DeadlineExceeded)
		require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
		assert.Zero(t, reply)
	})
}

// poseAsHosted gives the fake the setting by which the client knows the hosted service.
func (s *till) poseAsHosted() {
	s.answer("/merchant/subscription/config", func() string { return `{"config":{"upgradeResetBillingCycle":false}}` })
}

// The hosted service cannot be run, so these are stubs of what its docs say.
func TestWhatOnlyTheHostedServiceHasIsSentOnlyThere(t *testing.T) {
	for _, hosted := range []bool{false, true} {
		atTill(t, fmt.Sprint(hosted), func(t *testing.T, s *till) {
			ctx := t.Context()
			id, addonID := s.subscribed(t)
			if hosted {
				s.poseAsHosted()
			}
			s.answer(addonPath, func() string { return `{"link":"l"}` })
			s.answer(renewPath, func() string { return `{"paid":true}` })
			unsupported := func(err error) bool { return errors.Is(err, errors.ErrUnsupported) }

			assert.Equal(t, !hosted, unsupported(errOf(s.client.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: addonID, ManualPayment: true}))))
			assert.Equal(t, !hosted, unsupported(errOf(s.client.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: id, RenewMode: "next_period"}))))
			assert.Equal(t, hosted, len(s.sent(addonPath)) == 1 && len(s.sent(renewPath)) == 1)
			s.Advance(29 * 24 * time.Hour) // the renewal's invoice is open
			assert.Equal(t, hosted, unsupported(errOf(s.client.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: id}, orderKey))))
		})
	}
}

func TestRenewFindsTheChargeOfAnInvoiceThatWasAlreadyOpen(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		id, _ := s.subscribed(t)
		s.Advance(29 * 24 * time.Hour)
		open, err := s.client.Subscriptions.OpenInvoice(t.Context(), id)
		require.NoError(t, err)
		s.Stub(renewPath, func(unibeetest.Request) (any, error) { return nil, &unibee.APIError{Code: 68, Message: "Server Error"} })
		s.answer("/merchant/invoice/list", func() string {
			return `{"total":1,"invoices":[{"invoiceId":"` + open.InvoiceID + `","status":3,"subscription":{"status":2}}]}`
		})

		renewed, err := s.client.Subscriptions.Renew(t.Context(), unibee.RenewSubscriptionRequest{SubscriptionID: id})

		require.NoError(t, err)
		assert.Equal(t, []any{true, open.InvoiceID}, []any{renewed.Paid, renewed.InvoiceID})
	})
}

func TestBuyAddonChargesOnlyTheUserWhomItNames(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		id, addonID := s.subscribed(t)
		require.NoError(t, errOf(s.client.Users.Create(t.Context(), unibee.CreateUserRequest{Email: "b@example.com", ExternalUserID: "b1"})))
		for _, tt := range []struct {
			req  unibee.BuyAddonRequest
			want error
		}{
			{unibee.BuyAddonRequest{ExternalUserID: "A1"}, unibee.ErrIDConflict},
			{unibee.BuyAddonRequest{ExternalUserID: "new", Email: "a@example.com"}, unibee.ErrIDConflict},
			{unibee.BuyAddonRequest{ExternalUserID: "b1", SubscriptionID: id}, unibee.ErrIDConflict},
			{unibee.BuyAddonRequest{Email: "nobody@example.com"}, unibee.ErrNotFound},
			{unibee.BuyAddonRequest{Email: "a@example.com"}, nil},
		} {
			tt.req.AddonID, tt.req.Quantity = addonID, 1
			require.ErrorIs(t, errOf(s.client.Subscriptions.BuyAddon(t.Context(), tt.req)), tt.want, tt.req)
		}
		assert.Len(t, s.sent(addonPath), 1)
	})
}

func TestAnEditThatCanNeverBeRightNamesItsField(t *testing.T) {
	client := serve(t, http.NotFound)
	twice := slices.Repeat([]unibee.AddonQuantity{{AddonPlanID: 3, Quantity: 1}}, 2)
	for text, req := range map[string]unibee.EditSubscriptionRequest{
		"PlanID is 0": {PlanID: new(int64(0))}, "Quantity is -1": {Quantity: new(int64(-1))}, "When is 3": {When: 3},
		"Quantity of 0": {Addons: []unibee.AddonQuantity{{AddonPlanID: 3}}}, "twice": {Addons: twice},
	} {
		req.SubscriptionID = "sub1"
		err := errOf(client.Subscriptions.Edit(t.Context(), req))
		require.ErrorIs(t, err, unibee.ErrInvalid)
		require.ErrorContains(t, err, text)
	}
}

func TestAnAccountWithNoPortalHasNoLinkToSignIn(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		req := unibee.CreateSessionRequest{ExternalUserID: "a1", Email: "a@example.com"}
		url, err := s.client.Sessions.SignInURL(t.Context(), req)
		require.NoError(t, err)
		assert.Contains(t, url, "session=")
		s.answer("/merchant/session/new_session", func() string { return `{"url":"","clientSession":"s"}` })

		require.ErrorContains(t, errOf(s.client.Sessions.SignInURL(t.Context(), req)), "no Host")
	})
}

// Older servers would start and charge at once, and give the code to everyone.
func TestAStartTimeAndACodesUsersAreSentOnlyToTheHostedService(t *testing.T) {
	for _, hosted := range []bool{false, true} {
		atTill(t, fmt.Sprint(hosted), func(t *testing.T, s *till) {
			ctx, tomorrow, users := t.Context(), time.Now().Add(24*time.Hour).Unix(), []int64{s.order.UserID}
			if hosted {
				s.poseAsHosted()
			}
			s.order.SubscriptionStartTime = tomorrow

			for path, err := range map[string]error{
				"/merchant/subscription/create_preview": errOf(s.client.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{
					UserID: s.order.UserID, PlanID: s.order.PlanID, SubscriptionStartTime: tomorrow,
				})),
				submitPath: errOf(s.client.Subscriptions.Create(ctx, s.order)),
				"/merchant/discount/new": errOf(s.client.Discounts.Create(ctx, unibee.CreateDiscountRequest{
					Code: "VIP", BillingType: unibee.DiscountOnetime, DiscountType: unibee.DiscountPercentage,
					DiscountPercentage: 5000, StartTime: time.Now().Unix(), EndTime: tomorrow, UserIDs: users,
				})),
				"/merchant/discount/edit": errOf(s.client.Discounts.Edit(ctx, unibee.EditDiscountRequest{ID: 1, UserIDs: users})),
			} {
				assert.Equal(t, !hosted, errors.Is(err, errors.ErrUnsupported), "%s: %v", path, err)
				assert.Equal(t, hosted, len(s.sent(path)) > 0, path)
			}
		})
	}
}
