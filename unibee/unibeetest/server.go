// Package unibeetest is a fake UniBee server that runs inside your tests.
//
// A [Server] keeps state and answers as a self-hosted v1.8.0 server does, with the same reply format, error messages,
// paging and quirks. With [January2026] it answers as the January 2026 build does. Either way, it ignores the request
// fields that the real server ignores.
//
// It works out invoices to the cent, and has its own clock: [Server.Advance] takes subscriptions through renewal,
// non-payment and expiry. [Server.SetCard] makes a customer's payments succeed or fail automatically, and
// [Server.PayLink] acts as a customer who pays at a link.
//
// An endpoint, filter or option that it does not imitate gives an error that says so. Use [Server.Stub] to supply the
// answer yourself. docs/testing.md lists what is not imitated.
//
// It is stricter than the real server in one way: a request that does not match the spec is
// refused, where the real one would ignore the unknown field or convert the wrong type.
package unibeetest

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"time"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/build"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/outbox"
)

const (
	// APIKey is the only key that a Server accepts, and the one that its webhooks carry.
	APIKey = "unibeetest-api-key"
	// GatewayID is the wire-transfer gateway that a Server starts with. It takes USD;
	// for another currency call Client.API.GatewayWireTransferSetup.
	GatewayID = account.WireGatewayID
)

// Server is one fake UniBee account. It is safe for concurrent use.
type Server struct {
	// URL is the base URL, on loopback unless the server is InMemory.
	URL string

	inMemory bool
	build    *build.Build
	http     *http.Client
	shutDown func()
	closing  chan struct{}
	closed   sync.Once
	outbox   *outbox.Outbox

	advancing chan struct{} // held by Advance

	mu       sync.Mutex
	timer    *time.Timer
	account  *account.Account
	stubs    map[string]func(Request) (any, error)
	faults   map[string][]Fault
	limiter  limiter
	requests []Request
}

// Option configures [NewServer].
type Option func(*Server)

// InMemory uses no socket, so that the server works inside a testing/synctest bubble, where
// retries and timeouts take no time. Only clients from [Server.Client] can reach it.
func InMemory() Option { return func(s *Server) { s.inMemory = true } }

// January2026 makes the server behave as UniBee's build of January 2026 instead of v1.8.0.
// That build is the nearest thing to the hosted service that can be run. It signs its webhooks.
func January2026() Option {
	return func(s *Server) { s.build = &build.January }
}

// WithRateLimit makes the server refuse more than perSecond requests in a second, as the real server does.
func WithRateLimit(perSecond int) Option { return func(s *Server) { s.limiter.perSecond = perSecond } }

// NewServer starts a server with an empty account. Call Close when you are done.
func NewServer(opts ...Option) *Server {
	s := &Server{
		closing:   make(chan struct{}),
		advancing: make(chan struct{}, 1),
		outbox:    outbox.New(APIKey),
		build:     &build.V180,
		stubs:     map[string]func(Request) (any, error){},
		faults:    map[string][]Fault{},
	}
	for _, opt := range opts {
		opt(s)
	}
	if s.inMemory {
		server := memnet.Serve(http.HandlerFunc(s.serve))
		s.URL, s.http, s.shutDown = memnet.URL, server.Client, server.Close
	} else {
		server := httptest.NewServer(http.HandlerFunc(s.serve))
		s.URL, s.shutDown = server.URL, server.Close
	}
	s.outbox.Signed = s.outbox.Signed || s.build.SignsWebhooks
	s.account = account.New(s.URL, s.build, s.outbox)
	return s
}

// Client returns a client for the server. It panics if an option has a bad value.
func (s *Server) Client(opts ...unibee.Option) *unibee.Client {
	own := []unibee.Option{unibee.WithBaseURL(s.URL)}
	if s.http != nil {
		own = append(own, unibee.WithHTTPClient(s.http))
	}
	client, err := unibee.NewClient(APIKey, append(own, opts...)...)
	if err != nil {
		panic(err)
	}
	return client
}

// Close stops the server, and drops the webhooks that it has not yet delivered.
func (s *Server) Close() {
	s.closed.Do(func() {
		s.mu.Lock()
		close(s.closing)
		if s.timer != nil {
			s.timer.Stop()
		}
		s.mu.Unlock()
		s.outbox.Close()
		s.shutDown()
	})
}

// Requests returns what the server has received, oldest first, refused and dropped requests included.
func (s *Server) Requests() []Request {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.requests)
}
