package scenario

import (
	"context"
	"crypto/rand"
	"flag"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

var (
	sequences = flag.Uint64("sequences", 4, "how many random sequences to run on each server")
	firstSeed = flag.Uint64("seed", 1, "the seed of the first random sequence")
)

// promoSetup is for an account that has none. Each thousand seeds have settings of their own.
func promoSetup(seed uint64) gen.CreditNewConfigRequest {
	n := int64(seed / 1000)
	return gen.CreditNewConfigRequest{
		Type: int64(unibee.CreditPromo), Name: "Promo", Currency: "USD", ExchangeRate: []int64{100, 29, 250}[n%3], RechargeEnable: new(int64(1)),
		PayoutEnable: new(int64(1)), Recurring: 1 - n/4%2, DiscountCodeExclusive: n % 2, PreviewDefaultUsed: new(n / 2 % 2),
	}
}

func fakeSide(t *testing.T, january, byCard bool, promo gen.CreditNewConfigRequest, opts ...unibeetest.Option) *side {
	t.Helper()
	if january {
		opts = append(opts, unibeetest.January2026())
	}
	server := unibeetest.NewServer(opts...)
	t.Cleanup(server.Close)
	ok(server.Client().API.CreditNewConfig(t.Context(), promo))(t)
	gateway := map[bool]int64{false: unibeetest.GatewayID, true: unibeetest.CardGatewayID}[byCard]
	return &side{client: server.Client(), server: server, ids: map[string]int64{"gateway": gateway}}
}

func sequenceName(seed uint64, byCard bool) string {
	return fmt.Sprint(map[bool]string{false: "wire", true: "card"}[byCard], " seed ", seed)
}

func TestRandomSequencesKeepTheFakesBooksStraight(t *testing.T) {
	for n := range 2 * *sequences {
		seed, byCard, january := *firstSeed+n/2*1001, n%2 == 1, len(buildOptions) > 0
		t.Run(sequenceName(seed, byCard), func(t *testing.T) {
			q := newSequence(t, seed, "tag", january, byCard, fakeSide(t, january, byCard, promoSetup(seed)), nil)
			q.run(func() {
				var credits int64
				for _, i := range q.invoices() {
					assert.Equal(t, i.TotalAmountExcludingTax+i.TaxAmount, i.TotalAmount, q.history)
					assert.Equal(t, i.RefundID != "", i.TotalAmount < 0, q.history)
					refunded := i.Payment != nil && i.Payment.RefundAmount == i.TotalAmount
					if i.PromoCreditTransaction != nil && i.PromoCreditTransaction.DeltaAmount < 0 && !refunded && i.Status <= unibee.InvoicePaid {
						credits -= i.PromoCreditTransaction.DeltaAmount
					}
				}
				accounts := ok(q.fake.client.API.CreditAccountList(t.Context(), gen.CreditAccountListRequest{}))(t).CreditAccounts
				assert.LessOrEqual(t, accounts[0].Amount+credits, q.granted, "credit came from nowhere: %v", q.history)
				assert.GreaterOrEqual(t, accounts[0].Amount, int64(0), q.history)
			})
		})
	}
}

// TestRandomSequencesGoTheSameOnTheFakeAndALiveServer compares every reply, the customer's
// state after each step, and at the end their history and the set of events.
func TestRandomSequencesGoTheSameOnTheFakeAndALiveServer(t *testing.T) {
	if !*live {
		t.Skip("needs a live server")
	}
	client := ok(unibee.NewClient(os.Getenv("UNIBEE_API_KEY"), unibee.WithBaseURL(os.Getenv("UNIBEE_BASE_URL")), unibee.WithTimeout(3*time.Minute)))(t)
	gateways := map[bool]int64{false: (&target{Client: client}).wireGateway(t), true: liveCardGateway(t, client)}
	types := ok(client.API.WebhookEventList(t.Context()))(t).EventList
	january := slices.Contains(types, webhook.UserSubscriptionUpdated)

	promo := promoSetup(*firstSeed)
	if c := ok(client.API.CreditGetPromoConfig(t.Context(), gen.CreditGetPromoConfigRequest{Currency: "USD"}))(t).CreditConfig; c != nil {
		promo.ExchangeRate, promo.Recurring, promo.DiscountCodeExclusive = c.ExchangeRate, c.Recurring, c.DiscountCodeExclusive
		promo.PayoutEnable, promo.PreviewDefaultUsed = &c.PayoutEnable, &c.PreviewDefaultUsed
	} else {
		ok(client.API.CreditNewConfig(t.Context(), promo))(t)
	}
	liveEvents := listenByEmail(t, client, types)

	for n := range 2 * *sequences {
		seed, byCard := *firstSeed+n/2, n%2 == 1
		t.Run(sequenceName(seed, byCard), func(t *testing.T) {
			if gateways[byCard] == 0 {
				t.Skip("needs a card gateway and " + customerVariable)
			}
			t.Parallel()
			fakeEvents := &eventSets{byEmail: map[string]map[string]bool{}}
			fake := fakeSide(t, january, byCard, promo, unibeetest.WithWebhookHandler(fakeEvents))
			q := newSequence(t, seed, strings.ToLower(rand.Text()[:10]), january, byCard, fake, &side{client: client, ids: map[string]int64{"gateway": gateways[byCard]}})
			q.run(q.compareState)
			q.compareHistory()
			if liveEvents != nil {
				q.converge("events", func() []string {
					return differences(fakeEvents.of(q.email()), liveEvents.of(q.email()))
				})
			}
			t.Log(len(q.history), "calls")
		})
	}
}

// eventSets receives webhooks, and keeps which events each customer has had.
type eventSets struct {
	mu      sync.Mutex
	byEmail map[string]map[string]bool
}

var customerEmail = regexp.MustCompile(`random-\w+@example\.com`)

func (e *eventSets) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body) // a short one names nobody
	email := string(customerEmail.Find(body))
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.byEmail[email] == nil {
		e.byEmail[email] = map[string]bool{}
	}
	e.byEmail[email][r.Header.Get("EventType")] = true
	_, _ = io.WriteString(w, webhook.Ack)
}

func (e *eventSets) of(email string) map[string]string {
	e.mu.Lock()
	defer e.mu.Unlock()
	set := map[string]string{}
	for event := range maps.Keys(e.byEmail[email]) {
		set[event] = "sent"
	}
	return set
}

// listenByEmail returns nil unless the server is on this machine.
func listenByEmail(t *testing.T, client *unibee.Client, types []webhook.EventType) *eventSets {
	t.Helper()
	if url := os.Getenv("UNIBEE_BASE_URL"); !strings.Contains(url, "//127.0.0.1") && !strings.Contains(url, "//localhost") {
		return nil
	}
	events := &eventSets{byEmail: map[string]map[string]bool{}}
	receiver := httptest.NewServer(events)
	ok(client.API.WebhookNewEndpoint(t.Context(), unibee.CreateWebhookEndpointRequest{URL: receiver.URL, Events: types}))(t)
	endpoints := ok(client.API.WebhookEndpointList(t.Context()))(t).EndpointList
	id := endpoints[slices.IndexFunc(endpoints, func(e unibee.WebhookEndpoint) bool { return e.URL == receiver.URL })].ID
	t.Cleanup(func() {
		defer receiver.Close()
		require.NoError(t, client.WebhookEndpoints.Delete(context.WithoutCancel(t.Context()), id))
	})
	return events
}

// converge gives the live server's background work time to arrive where the fake is at once.
func (q *sequence) converge(what string, compare func() []string) {
	q.t.Helper()
	found := compare()
	for pause := time.Second / 2; len(found) > 0 && pause < 6*time.Second; pause += time.Second / 2 {
		time.Sleep(pause)
		found = compare()
	}
	q.requireNone(what, found)
}

func (q *sequence) requireNone(what string, found []string) {
	q.t.Helper()
	if len(found) > 0 {
		q.t.Fatalf("%s: %s\nafter:\n%s", what, strings.Join(found, "; "), strings.Join(q.history, "\n"))
	}
}
