// Package whop reads plans from Whop, in the same style as package unibee.
//
// It follows Whop's documented contract at [APIVersion], and has not been tested against a live account.
package whop

import (
	"context"

	gen "github.com/unibeego/unibee-go/gen/whop"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Whop's servers, for [WithBaseURL].
const (
	ProductionURL = "https://api.whop.com/api/v1"
	SandboxURL    = "https://sandbox-api.whop.com/api/v1"
)

// APIVersion is the version that the types describe. It is sent with every request, because without it Whop answers in
// the format of version 2025-01-01.
const APIVersion = "2026-06-09"

// Client calls Whop. It is safe for concurrent use.
type Client struct {
	// Plans lists plans.
	Plans *PlanService

	transport *transport.Client
}

// NewClient returns a client that sends the given API key or token, from which surrounding
// white space is trimmed. It talks to [ProductionURL] unless given [WithBaseURL].
func NewClient(apiKey string, opts ...Option) (*Client, error) {
	service := transport.Service{Name: "whop", BaseURL: ProductionURL, Decode: decodeReply}
	t, err := transport.New(service, apiKey, unwrap(append([]Option{WithAPIVersion(APIVersion), WithHeader("Accept", "application/json")}, opts...)))
	if err != nil {
		return nil, err
	}
	return &Client{Plans: &PlanService{api: gen.NewClient(t)}, transport: t}, nil
}

// Do calls any path below the base URL, such as "/products", with the client's key, version, retries and errors.
//
// Do sends params as the query of a GET, and as the body of any other request; a url.Values is always sent as the
// query. It decodes the whole reply into result. Both follow the rules of encoding/json, and either may be nil. Any
// method other than GET counts as a write: it is never sent twice, and can fail with [ErrOutcomeUnknown].
func (c *Client) Do(ctx context.Context, method, path string, params, result any, opts ...Option) error {
	return c.transport.DoUntyped(ctx, transport.Call{Method: method, Path: path, Request: params}, result, unwrap(opts))
}
