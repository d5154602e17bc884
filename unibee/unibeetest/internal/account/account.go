// Package account is the simulated UniBee account behind unibeetest: its records, its endpoints and its background job.
// It knows nothing of HTTP and takes no lock. What differs between builds it reads from package build.
package account

import (
	"fmt"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/build"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/outbox"
)

// The gateways that an account starts with.
const (
	WireGatewayID = 52
	CardGatewayID = 53
)

const (
	merchantID   = 1003
	merchantName = "Example"
)

// Account is the server's state. Every list is in order of creation.
type Account struct {
	url    string
	build  *build.Build
	outbox *outbox.Outbox
	lastID map[string]int64

	advanced        time.Duration
	instant         int64
	ticks, requests int64
	alarms          alarms
	mishap          Mishap // of the call that is being handled
	resending       func() // likewise
	gatewayNews     []func()
	followUps       []func()
	events          []event
	lastLines       []unibee.InvoiceLine

	plans          []*plan
	products       []*product // the first is the default product
	metrics        []*metric
	rates          []gen.MerchantMultiCurrencyConfig
	users          []*user
	discounts      []*discount
	subscriptions  []*subscription
	timeline       []*unibee.SubscriptionTimelineEntry
	invoices       []*invoice
	payments       []*payment
	refunds        []*refund
	usage          []*usageEvent
	creditConfigs  []*gen.CreditConfig
	creditAccounts []*unibee.CreditAccount
	transactions   []*unibee.CreditTransaction
	endpoints      []*unibee.WebhookEndpoint
	wire, card     unibee.Gateway
	cardUsed       bool
	cards          map[string]*savedCard
	cardPages      map[string]page // by link
	files          map[string][]byte

	// Keys that users choose are folded.
	planByID                      map[int64]*plan
	userByID                      map[int64]*user
	userByEmail, userByExternalID map[string]*user
	discountByKey                 map[string]*discount
	subscriptionByID              map[string]*subscription
	updates                       map[string]*pendingUpdate
	externalPayments, counted     map[string]bool // the keys by which payments and usage events are de-duplicated
}

// New returns an empty account, whose links begin with url.
func New(url string, b *build.Build, out *outbox.Outbox) *Account {
	return &Account{
		url: url, build: b, outbox: out, alarms: alarms{due: map[int64][]func(){}},
		// Ids of different kinds differ, so that a test which mixes them up fails.
		lastID: map[string]int64{
			"plan": 242, "limit": 15714, "user": 2235428122, "discount": 15771, "subscription": 973,
			"invoice": 2463, "metric": 15696, "usage": 15696, "endpoint": 22181, "purchase": 400, "credit": 500,
		},
		products: []*product{{Product: unibee.Product{
			ProductName: "Default", Description: "System Default Product", Status: unibee.ProductActive, CreateTime: time.Now().Unix(),
		}}},
		wire: unibee.Gateway{
			GatewayID: WireGatewayID, GatewayType: unibee.GatewayWireTransfer, GatewayName: "wire_transfer",
			Name: "Wire Transfer", DisplayName: "Wire Transfer", Currency: "USD", MinimumAmount: 1, IsSetupFinished: true, IsDefault: b.MarksDefaultGateway,
		},
		card: unibee.Gateway{
			GatewayID: CardGatewayID, GatewayType: unibee.GatewayCard, GatewayName: "stripe",
			Name: "Stripe", DisplayName: "Bank Cards", AutoChargeEnabled: true, IsSetupFinished: true,
		},
		cards: map[string]*savedCard{}, cardPages: map[string]page{},
		files: map[string][]byte{}, planByID: map[int64]*plan{}, discountByKey: map[string]*discount{},
		userByID: map[int64]*user{}, userByEmail: map[string]*user{}, userByExternalID: map[string]*user{},
		subscriptionByID: map[string]*subscription{}, updates: map[string]*pendingUpdate{},
		externalPayments: map[string]bool{}, counted: map[string]bool{},
	}
}

// SetNextID gives the next record of a kind, such as "plan", the id that it had in a recording.
func (a *Account) SetNextID(kind string, id int64) { a.lastID[kind] = max(id-1, 0) }

func (a *Account) nextID(kind string) int64 {
	a.lastID[kind]++
	return a.lastID[kind]
}

// nextName makes a text id, such as sub00000001.
func (a *Account) nextName(prefix string) string {
	return fmt.Sprintf("%s%08d", prefix, a.nextID(prefix))
}

func supported(currency string) bool {
	_, err := unibee.FormatAmount(0, currency)
	return err == nil && !strings.EqualFold(currency, "KRW") // the server can format it, but does not sell in it
}

// scaleOf is the number of minor units in a major one.
func scaleOf(currency string) int64 {
	one, _ := unibee.ParseAmount("1", currency) // 0 for an unknown currency
	return max(one, 1)
}
