// Package order keeps a card from being charged twice, and a charge from being reported as a failure.
//
// UniBee has no idempotency key, records a charge in the background, and often answers with an error before that
// is done. So a call holds its customer's lock, puts a mark into the request's Metadata, and looks for that mark.
package order

import (
	"context"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Guard starts the calls of one client.
type Guard struct {
	API       *gen.Client
	Transport *transport.Client
}

// Kind is the method that makes a call. It is stored, as part of a request's digest.
type Kind string

// The methods that can charge.
const (
	Create   Kind = "create"
	Renew    Kind = "renew"
	Change   Kind = "change"
	Edit     Kind = "edit"
	BuyAddon Kind = "addon"
)

// Call is one use of a method that may charge a customer. It must be ended.
type Call struct {
	// Options replace the caller's.
	Options []transport.Option
	// Records reads on the call's behalf.
	Records lookup.Reader

	kind       Kind
	mark       mark
	exactTotal bool

	userID         int64
	subscriptionID string
	openInvoiceID  string // see mayGet

	lock      transport.LockFunc
	release   func()          // of the lock that is held, if any
	lingering <-chan struct{} // closed when a request that outlasts the caller has ended
}

// NewCall prepares a call. It sends nothing.
func (g Guard) NewCall(kind Kind, request any, metadata map[string]any, opts []transport.Option) (*Call, error) {
	c := &Call{kind: kind}
	c.Options = append(slices.Clip(opts), allowKey, transport.Linger(func(ended <-chan struct{}) { c.lingering = ended }))
	c.Records = lookup.For(g.API, c.Options)
	config, err := g.Transport.Config(c.Options)
	if err != nil {
		return nil, err
	}
	c.lock, c.exactTotal = lockOf(config), config.ExactTotal
	c.mark, err = newMark(kind, request, metadata, config)
	return c, err
}

// HasKey reports whether the caller gave an idempotency key.
func (c *Call) HasKey() bool { return c.mark.key != "" }

// Begin takes the user's lock, and returns what became of an earlier call with the same key, or nil.
// With an error there is no earlier call. A userID of 0 is someone whom the server does not know yet.
func (c *Call) Begin(ctx context.Context, userID int64) (earlier *Attempt, err error) {
	if userID == 0 {
		return nil, nil
	}
	if err := c.lockUser(ctx, userID); err != nil {
		return nil, err
	}
	return c.awaitEarlier(ctx)
}

// Mark returns a copy of the request's metadata with the call's mark in it. Call it just before sending.
// If the call has no key and cannot charge, nobody will look for a mark, and the metadata stays as it is.
func (c *Call) Mark(metadata map[string]any, mayCharge bool) map[string]any {
	canBeSought := mayCharge && c.userID != 0
	if !c.HasKey() && !canBeSought {
		return metadata
	}
	c.mark.stamp()
	marked := map[string]any{}
	maps.Copy(marked, metadata)
	marked[markKey] = c.mark.text
	return marked
}
