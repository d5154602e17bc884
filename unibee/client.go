package unibee

import (
	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/transport"
)

// The base URLs of the hosted service, for [WithBaseURL].
const (
	ProductionURL = "https://api.unibee.dev"
	SandboxURL    = "https://api-sandbox.unibee.top"
)

// Client calls one UniBee account. It is safe for concurrent use. Clients share one pool of connections, so it is cheap
// to have a client for each of many accounts.
type Client struct {
	Plans            *PlanService            // what you sell
	Products         *ProductService         // groups of plans
	Users            *UserService            // your customers
	Subscriptions    *SubscriptionService    // users' subscriptions to plans
	Invoices         *InvoiceService         // bills and credit notes
	Payments         *PaymentService         // money collected
	PaymentMethods   *PaymentMethodService   // saved cards
	Refunds          *RefundService          // money paid back
	Discounts        *DiscountService        // discount codes
	Metrics          *MetricService          // kinds of usage
	Usage            *UsageService           // usage events and totals
	Credits          *CreditService          // users' credit
	Gateways         *GatewayService         // payment providers
	Sessions         *SessionService         // links to checkout and the customer portal
	WebhookEndpoints *WebhookEndpointService // the URLs that receive events
	Files            *FileService            // uploads, such as a plan's image

	// API has a generated method for every endpoint, with the same options, retries and errors.
	API *gen.Client

	transport *transport.Client
	ids       identity.Guard // is this the right user or plan?
	orders    order.Guard    // has this been charged already?
}

// NewClient returns a client for the account with the given API key, from which surrounding
// white space is trimmed. It talks to [ProductionURL] unless given [WithBaseURL].
func NewClient(apiKey string, opts ...Option) (*Client, error) {
	t, err := transport.New(transport.Service{Name: "unibee", BaseURL: ProductionURL, Decode: decodeEnvelope, Secrets: secretFields}, apiKey, opts)
	if err != nil {
		return nil, err
	}
	api := gen.NewClient(t)
	c := &Client{
		API:       api,
		transport: t,
		ids:       identity.Guard{API: api, Transport: t},
		orders:    order.Guard{API: api, Transport: t},
	}
	c.Plans = &PlanService{client: c}
	c.Products = &ProductService{c}
	c.Users = &UserService{c}
	c.Subscriptions = &SubscriptionService{c}
	c.Invoices = &InvoiceService{c}
	c.Payments = &PaymentService{c}
	c.PaymentMethods = &PaymentMethodService{c}
	c.Refunds = &RefundService{c}
	c.Discounts = &DiscountService{c}
	c.Metrics = &MetricService{c}
	c.Usage = &UsageService{c}
	c.Credits = &CreditService{c}
	c.Gateways = &GatewayService{c}
	c.Sessions = &SessionService{c}
	c.WebhookEndpoints = &WebhookEndpointService{c}
	c.Files = &FileService{c}
	return c, nil
}

// BaseURL returns the server that the client calls, with no final slash.
func (c *Client) BaseURL() string { return c.transport.BaseURL() }

// Fingerprint returns a hash of the client's server and API key, which does not reveal the key. Use it to keep the
// caches of different accounts apart. Its form will not change.
func (c *Client) Fingerprint() string { return c.transport.Fingerprint("/merchant/get") }
