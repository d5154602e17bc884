package scenario

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

const (
	steps     = 30
	testClock = "/system/subscription/test_clock_walk"
)

// sequence is one customer's seeded story. It chooses each step by the fake's state.
type sequence struct {
	t          *testing.T
	rand       *rand.Rand
	tag        string
	january    bool
	byCard     bool  // instead of by wire transfer
	fake, live *side // live may be nil
	began      int64
	history    []string
	periodLost bool            // the live server failed while it entered a period in the timeline
	discounts  json.RawMessage // as last compared
	granted    int64           // promo credits
}

func newSequence(t *testing.T, seed uint64, tag string, january, byCard bool, fake, live *side) *sequence {
	return &sequence{t: t, rand: rand.New(rand.NewPCG(seed, 0)), tag: tag, january: january, byCard: byCard, fake: fake, live: live, began: time.Now().Unix()}
}

func (q *sequence) email() string { return "random-" + q.tag + "@example.com" }

func pick[T any](q *sequence, choices ...T) T { return choices[q.rand.IntN(len(choices))] }

func (q *sequence) oneIn(n int) bool { return q.rand.IntN(n) == 0 }

func (q *sequence) sides() []*side {
	return slices.DeleteFunc([]*side{q.fake, q.live}, func(s *side) bool { return s == nil })
}

// call sends a request to both sides, and lets note take ids from each reply before they are compared.
func (q *sequence) call(method, path string, req request, note func(*side, map[string]string)) {
	q.history = append(q.history, path+" "+string(ok(json.Marshal(req(q.fake)))(q.t)))
	replies := map[*side]json.RawMessage{}
	if q.live != nil && q.byCard && (path == "subscription/renew" || path == testClock || path == "subscription/create_submit" && req(q.fake)["paymentMethodId"] != nil) {
		replies[q.live] = q.race(path, req)
	}
	for _, s := range q.sides() {
		if _, asked := replies[s]; !asked {
			replies[s] = q.ask(s, method, path, req)
		}
		if note != nil {
			note(s, recordings.Leaves(replies[s]))
		}
	}
	if q.live != nil {
		q.requireNone("the reply", q.compare(replies[q.fake], replies[q.live]))
	}
}

func (q *sequence) post(path string, req request) { q.call(http.MethodPost, path, req, nil) }

func (q *sequence) create(name, path, idPath string, req request) {
	q.call(http.MethodPost, path, req, func(s *side, reply map[string]string) {
		id, err := strconv.ParseInt(reply[idPath], 10, 64)
		require.NoError(q.t, err, reply)
		s.ids[name] = id
	})
}

func fixed(p params) request { return func(*side) params { return maps.Clone(p) } }

// and adds to a request.
func (r request) and(more request) request {
	return func(s *side) params {
		p := r(s)
		maps.Copy(p, more(s))
		return p
	}
}

var mainPlans = []string{"plan:a", "plan:a", "plan:b", "plan:b", "plan:c", "plan:other"}

func (q *sequence) setUp() {
	q.create("user", "user/new", ".user.id", fixed(params{"email": q.email()}))
	q.awaitCreditAccount()
	for _, kind := range []unibee.MetricType{unibee.MetricLimited, unibee.MetricMetered, unibee.MetricRecurring} {
		q.create(fmt.Sprint("metric:", int(kind)), "metric/new", ".merchantMetric.id", fixed(params{
			"code": fmt.Sprint(q.tag, int(kind)), "metricName": "Use", "type": kind, "aggregationType": pick(q, 1, 4, 5, 5), "aggregationProperty": "n",
		}))
	}
	unit := pick(q, "month", "month", "month", "week", "day")
	plan := func(name string, p params, more request) {
		p["planName"], p["currency"], p["intervalCount"] = name, "USD", 1
		q.create(name, "plan/new", ".plan.id", fixed(p).and(more))
		q.post("plan/activate", func(s *side) params { return params{"planId": s.ids[name]} })
	}
	limited := func() request {
		limit := 5 + q.rand.IntN(30)
		return func(s *side) params {
			return params{"metricLimits": []params{{"metricId": s.ids["metric:1"], "metricLimit": limit}}}
		}
	}
	plan("plan:addon", params{"type": 2, "intervalUnit": unit, "amount": q.rand.IntN(900)}, limited())
	plan("plan:once", params{"type": 3, "amount": 1 + q.rand.IntN(900)}, fixed(params{}))
	for _, name := range slices.Compact(slices.Clone(mainPlans)) {
		p := params{"intervalUnit": unit, "amount": pick(q, 0, 1999, 1999, q.rand.IntN(9000), q.rand.IntN(9000), q.rand.IntN(9000), q.rand.IntN(9000))}
		if name == "plan:other" {
			p["intervalUnit"] = pick(q, "year", "week")
		}
		if q.oneIn(6) {
			// Longer than the renewal's lead, or the background job would race the first move of the clock.
			days := pick(q, 4, 7, 40)
			if p["intervalUnit"] == "year" {
				days += 15
			}
			p["trialDurationTime"], p["trialAmount"], p["cancelAtTrialEnd"] = days*day, pick(q, 0, 0, 199), pick(q, 0, 0, 1)
			if q.byCard && q.oneIn(2) {
				p["trialDemand"] = unibee.TrialNeedsPaymentMethod
			}
		}
		price, free := q.rand.IntN(40), q.rand.IntN(10)
		plan(name, p, limited().and(func(s *side) params {
			return params{
				"onetimeAddonIds":     []int64{s.ids["plan:once"]},
				"metricMeteredCharge": []params{{"metricId": s.ids["metric:2"], "standardAmount": price, "standardStartValue": free}},
				"metricRecurringCharge": []params{{"metricId": s.ids["metric:3"], "chargeType": 1, "graduatedAmounts": []params{
					{"endValue": 1 + free, "perAmount": price}, {"startValue": 1 + free, "endValue": -1, "perAmount": 3, "flatAmount": 50},
				}}},
			}
		}))
	}
	for _, code := range []string{"x", "y"} {
		p := params{
			"code": q.tag + code, "name": code, "billingType": pick(q, 1, 2, 2), "cycleLimit": pick(q, 0, 1, 2), "quantity": pick(q, 0, 0, 1, 2),
			"startTime": 1, "endTime": q.began + pick[int64](q, 20, 900, 900)*day, "discountType": 1, "discountPercentage": pick(q, 10000, 1500, 1+q.rand.IntN(9999)),
			"advance": q.oneIn(4), "userLimit": 1, "userScope": pick(q, 0, 1, 2), "upgradeOnly": q.oneIn(4),
		}
		if code == "y" {
			p["discountType"], p["discountPercentage"], p["discountAmount"], p["currency"] = 2, 0, 1+q.rand.IntN(2500), "USD"
		}
		q.create(code, "discount/new", ".discount.id", fixed(p))
		q.post("discount/activate", func(s *side) params { return params{"id": s.ids[code]} })
	}
	q.grantCredit()
}

// awaitCreditAccount lets the live server's background work open a new user's account. A call that raced it would open a second.
func (q *sequence) awaitCreditAccount() {
	for tries := 0; q.live != nil && tries < 30; tries++ {
		if ok(q.live.client.API.CreditAccountList(q.t.Context(), gen.CreditAccountListRequest{UserID: q.live.ids["user"]}))(q.t).Total > 0 {
			return
		}
		time.Sleep(time.Second)
	}
}

func (q *sequence) grantCredit() {
	amount := 1 + q.rand.Int64N(30)
	q.granted += amount
	q.post("credit/promo_credit_increment", func(s *side) params { return params{"userId": s.ids["user"], "currency": "USD", "amount": amount} })
}

// offer is a random choice of discount code and promo credit.
func (q *sequence) offer() request {
	p := params{}
	if q.oneIn(3) {
		p["discountCode"] = q.tag + pick(q, "x", "y")
	}
	if q.oneIn(3) {
		if p["applyPromoCredit"] = true; q.oneIn(2) {
			p["applyPromoCreditAmount"] = q.rand.IntN(20)
		}
	}
	return fixed(p)
}

func (q *sequence) tax() request {
	return fixed(pick(q, params{}, params{}, params{"taxPercentage": 1900}, params{"taxPercentage": q.rand.IntN(3000)}))
}

func (q *sequence) basket(key string) request {
	plan, quantity, addons := pick(q, mainPlans...), pick(q, 1, 1, 2, 3), pick(q, 0, 0, 1, 3)
	return func(s *side) params {
		p := params{key: s.ids[plan], "quantity": quantity}
		if addons > 0 && plan != "plan:other" {
			p["addonParams"] = []params{{"addonPlanId": s.ids["plan:addon"], "quantity": addons}}
		}
		return p
	}
}

// begin makes a call that starts a period, which the two servers can do in different seconds.
func (q *sequence) begin(path string, req request) {
	_, absolute := req(q.fake)["trialEnd"]
	if absolute && q.live != nil {
		time.Sleep(time.Until(time.Now().Truncate(time.Second).Add(time.Second)))
	}
	var first int64
	q.call(http.MethodPost, path, req, func(s *side, reply map[string]string) {
		if reply[".message"] == "invoice not paid" { // it was
			reply = q.newestSubscription(s)
		}
		if s.cardPage = ""; q.byCard && reply[".link"] != "" && reply[".paid"] == "" && reply[".subscription.amount"] == "" {
			s.cardPage = reply[".link"]
		}
		start, _ := strconv.ParseInt(reply[".subscription.currentPeriodStart"]+reply[".invoice.periodStart"], 10, 64) // 0 in a refusal
		first = cmp.Or(first, start)
		if s.subscription, s.lag = reply[".subscription.subscriptionId"], start-first; absolute && start != 0 && s.lag != 0 {
			q.t.Skip("the two servers began a trial with a fixed end in different seconds")
		}
	})
}

func (q *sequence) subscribe() {
	q.t.Cleanup(func() { // the server's background job would go on visiting it
		if q.live != nil && q.live.subscription != "" {
			require.NoError(q.t, q.live.client.Do(context.WithoutCancel(q.t.Context()), http.MethodPost, "/merchant/subscription/cancel", bySubscription(q.live), nil))
		}
	})
	for q.fake.subscription == "" {
		order := q.basket("planId").and(q.offer()).and(q.tax()).and(func(s *side) params { return params{"userId": s.ids["user"], "gatewayId": s.ids["gateway"]} })
		if q.oneIn(10) {
			order = order.and(fixed(params{"trialEnd": q.began + pick[int64](q, 5, 45)*day}))
		}
		q.begin("subscription/create_preview", order)
		if q.byCard && q.oneIn(3) {
			q.saveCard()
			order = order.and(q.namedCard())
		}
		q.begin("subscription/create_submit", order.and(fixed(params{"startIncomplete": q.oneIn(12)})))
	}
	q.skipIfAnnounced()
	if q.fake.cardPage != "" {
		q.visit("the trial's page", func(s *side) string { return s.cardPage }, pick(q, succeeds, succeeds, declines))
	}
}

func (q *sequence) walkTo(clock int64) {
	q.post(testClock, func(s *side) params {
		return params{"subscriptionId": s.subscription, "newTestClock": clock + s.lag}
	})
}

func (q *sequence) subscription() *unibee.Subscription {
	return ok(q.fake.client.API.SubscriptionDetail(q.t.Context(), gen.SubscriptionDetailRequest{SubscriptionID: q.fake.subscription}))(q.t).Subscription
}

// walk favours the moments around the period's end.
func (q *sequence) walk() {
	s := q.subscription()
	now, end := max(s.TestClock, q.began+2*hour), s.CurrentPeriodEnd
	moments := slices.DeleteFunc([]int64{
		now + 1 + q.rand.Int64N(max(end-now, day)), s.DunningTime - 1, s.DunningTime, end - 2*hour, end - hour, end - 20*60,
		end, end + 1, end + 11*60, end + 13*hour, end + day, end + day + 1, end + 5*day,
	}, func(moment int64) bool { return moment <= now })
	clock := pick(q, moments[:min(len(moments), pick(q, 1, 5, 5, 13))]...)
	// The test clock outruns a charge that succeeds after the period's end, and invoices that period twice.
	if renews := s.Status == unibee.SubscriptionActive && s.CancelAtPeriodEnd == unibee.No; renews && clock >= end && q.byCard && q.cardPays() {
		if clock = end - hour; clock <= now {
			q.payLink()
			return
		}
	}
	q.walkTo(clock)
}

func (q *sequence) invoicesOf(s *side) []unibee.InvoiceDetail {
	all := ok(s.client.API.InvoiceList(q.t.Context(), gen.InvoiceListRequest{UserID: s.ids["user"], Count: 100}))(q.t).Invoices
	slices.SortFunc(all, func(a, b unibee.InvoiceDetail) int { return cmp.Compare(a.ID, b.ID) })
	return all
}

func (q *sequence) invoices() []unibee.InvoiceDetail { return q.invoicesOf(q.fake) }

// onInvoice acts on the last invoice that is in the state, if there is one.
func (q *sequence) onInvoice(status unibee.InvoiceStatus, creditNote bool, path string, with func(total int64) params) {
	for n, invoice := range slices.Backward(q.invoices()) {
		if invoice.Status == status && (invoice.RefundID != "") == creditNote {
			q.post(path, fixed(with(invoice.TotalAmount)).and(func(s *side) params { return params{"invoiceId": q.invoicesOf(s)[n].InvoiceID} }))
			return
		}
	}
}

func (q *sequence) pay() {
	if q.byCard {
		q.payLink()
		return
	}
	q.onInvoice(unibee.InvoiceProcessing, false, "invoice/mark_wire_transfer_success", func(int64) params { return params{"transferNumber": "T"} })
}

func (q *sequence) change() {
	if q.live != nil {
		settle()
	}
	order := q.basket("newPlanId").and(bySubscription).and(q.offer()).and(fixed(params{"effectImmediate": pick(q, 0, 0, 0, 1, 2)}))
	q.post("subscription/update_preview", order)
	q.post("subscription/update_submit", order.and(q.tax()))
}

func (q *sequence) use() {
	p := params{"metricCode": fmt.Sprint(q.tag, pick(q, 1, 2, 3)), "externalEventId": fmt.Sprint("e", q.rand.IntN(12))}
	path := pick(q, "new", "new", "new", "new", "new", "delete")
	if path == "new" {
		p["metricProperties"] = params{"n": 1 + q.rand.IntN(25)}
	}
	q.post("metric/event/"+path, fixed(p).and(byUser))
}

func (q *sequence) buyAddon() {
	more := pick(q, params{}, params{}, params{"discountAmount": 100}, params{"discountPercentage": 3333}, params{"discountCode": q.tag + "x"})
	more["quantity"] = pick(q, 1, 2)
	q.post("subscription/new_onetime_addon_payment", fixed(more).and(bySubscription).and(q.tax()).and(func(s *side) params { return params{"addonId": s.ids["plan:once"]} }))
}

func (q *sequence) refund() {
	q.onInvoice(unibee.InvoicePaid, false, "invoice/refund", func(total int64) params {
		return params{"refundAmount": pick(q, max(total, 1), 1+q.rand.Int64N(total+1)), "refundNo": fmt.Sprint(q.rand.IntN(5)), "reason": "r"}
	})
}

// run calls check after each step that made a call.
func (q *sequence) run(check func()) {
	q.setUp()
	q.subscribe()
	q.walkTo(q.began + 2*hour) // from here on the background job leaves it alone
	check()
	none := func(int64) params { return params{} }
	often := []func(){q.walk, q.walk, q.walk, q.pay, q.pay, q.pay, q.change, q.use}
	seldom := []func(){
		q.buyAddon, q.refund, q.refund, q.grantCredit,
		func() { q.post("subscription/renew", q.offer().and(q.tax()).and(bySubscription)) },
		func() { q.call(http.MethodGet, "subscription/preview_subscription_next_invoice", bySubscription, nil) },
		func() { q.onInvoice(unibee.InvoiceProcessing, true, "invoice/mark_refund_success", none) },
		func() { q.onInvoice(unibee.InvoiceProcessing, q.oneIn(4), "invoice/cancel", none) },
		func() {
			q.post("subscription/"+pick(q, "cancel", "cancel_at_period_end", "cancel_at_period_end", "cancel_last_cancel_at_period_end"), bySubscription)
		},
	}
	if q.byCard {
		often, seldom = append(often, q.saveCard), append(seldom, q.manageCards, q.manageCards)
	}
	step := pick(q, q.pay, q.pay, q.pay, q.pay, q.pay, q.walk)
	for range steps {
		before := len(q.history)
		if step(); len(q.history) > before {
			if q.live != nil && q.subscription().DunningTime < q.began+hour {
				q.t.Skip("a renewal is due by the wall clock, so the server's background job races the test clock")
			}
			check()
		}
		step = pick(q, pick(q, often, often, often, seldom)...)
	}
}
