package edit_test

import (
	"cmp"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

const (
	day         = 24 * time.Hour
	previewPath = "/merchant/subscription/update_preview"
	submitPath  = "/merchant/subscription/update_submit"
)

// shop is a fake server with one customer, whose card works. It is 1 January, so a month has 31 days.
type shop struct {
	*unibeetest.Server
	*unibee.Client
	t    *testing.T
	user int64
	id   string        // of the subscription
	key  unibee.Option // for the next edits
}

func inShop(t *testing.T, test func(*shop)) {
	synctest.Test(t, func(t *testing.T) {
		server := unibeetest.NewServer(unibeetest.InMemory())
		defer server.Close()
		s := &shop{Server: server, Client: server.Client(), t: t}
		s.user = must(s.Users.Create(t.Context(), unibee.CreateUserRequest{Email: "a@example.com"})).ID
		s.SetCard(s.user, unibeetest.CardSucceeds)
		test(s)
	})
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// plan is monthly and in USD, unless the request says otherwise.
func (s *shop) plan(req unibee.CreatePlanRequest) *int64 {
	req.PlanName, req.Currency, req.IntervalUnit, req.IntervalCount = "Plan", cmp.Or(req.Currency, "USD"), cmp.Or(req.IntervalUnit, unibee.Month), 1
	id := must(s.Plans.Create(s.t.Context(), req)).ID
	require.NoError(s.t, s.Plans.Activate(s.t.Context(), id))
	return &id
}

func (s *shop) addon(amount int64) []unibee.AddonQuantity {
	return []unibee.AddonQuantity{{AddonPlanID: *s.plan(unibee.CreatePlanRequest{Amount: amount, Type: unibee.PlanAddon}), Quantity: 1}}
}

// subscribe signs up 2 seats, at 1000 unless the request names a plan.
func (s *shop) subscribe(req unibee.CreateSubscriptionRequest) {
	req.UserID, req.GatewayID, req.Quantity = s.user, new(int64(unibeetest.CardGatewayID)), 2
	if req.PlanID == 0 {
		req.PlanID = *s.plan(unibee.CreatePlanRequest{Amount: 1000})
	}
	s.id = must(s.Subscriptions.Create(s.t.Context(), req)).Subscription.SubscriptionID
	synctest.Wait()
}

func (s *shop) paid() { s.subscribe(unibee.CreateSubscriptionRequest{}) }

func (s *shop) inTrial() {
	s.subscribe(unibee.CreateSubscriptionRequest{PlanID: *s.plan(unibee.CreatePlanRequest{Amount: 1000, TrialDurationTime: 14 * 86400})})
}

// code makes the discount OFF. It recurs and takes off 20%, unless the request says otherwise.
func (s *shop) code(req unibee.CreateDiscountRequest) string {
	req.Code, req.Name, req.BillingType = "OFF", "Off", cmp.Or(req.BillingType, unibee.DiscountRecurring)
	req.StartTime, req.EndTime, req.DiscountType, req.Currency = 1, s.Now().Add(400*day).Unix(), unibee.DiscountFixed, "USD"
	if req.DiscountAmount == 0 {
		req.DiscountType, req.DiscountPercentage, req.Currency = unibee.DiscountPercentage, 2000, ""
	}
	require.NoError(s.t, s.Discounts.Activate(s.t.Context(), must(s.Discounts.Create(s.t.Context(), req)).ID))
	return req.Code
}

func (s *shop) withCode(req unibee.CreateDiscountRequest) {
	s.subscribe(unibee.CreateSubscriptionRequest{DiscountCode: s.code(req)})
}

func (s *shop) promoCredit() {
	must(s.API.CreditNewConfig(s.t.Context(), gen.CreditNewConfigRequest{Type: int64(unibee.CreditPromo), Currency: "USD", ExchangeRate: 100, PayoutEnable: new(int64(1)), RechargeEnable: new(int64(0)), PreviewDefaultUsed: new(int64(0))}))
	must(s.Credits.AddPromo(s.t.Context(), unibee.AddPromoCreditRequest{UserID: s.user, Currency: "USD", Amount: 1}))
}

// edit is a request with the subscription's id left out.
type edit = unibee.EditSubscriptionRequest

func seats(n int64) edit { return edit{Quantity: &n} }

func (s *shop) edit(req edit) error {
	req.SubscriptionID = s.id
	_, err := s.Subscriptions.Edit(s.t.Context(), req, s.key)
	return err
}

func (s *shop) mustEdit(req edit) { require.NoError(s.t, s.edit(req)) }

func (s *shop) sub() *unibee.Subscription {
	return must(s.Subscriptions.Get(s.t.Context(), s.id)).Subscription
}

func (s *shop) answer(path string, data any) {
	s.Stub(path, func(unibeetest.Request) (any, error) { return data, nil })
}

func (s *shop) setting(name string) {
	s.answer("/merchant/subscription/config", map[string]any{"config": map[string]any{name: true}})
}

// quoteSeats has the server give its present quote for a number of seats from now on, after a change to it.
func (s *shop) quoteSeats(n int64, change func(*unibee.ChangePreview)) {
	quote := must(s.API.SubscriptionUpdatePreview(s.t.Context(), unibee.PreviewChangeRequest{SubscriptionID: s.id, NewPlanID: s.sub().PlanID, Quantity: n}))
	change(quote)
	s.answer(previewPath, quote)
}
