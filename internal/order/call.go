package order

import (
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Guard is what the calls of one client share.
type Guard struct {
	API       *gen.Client
	Transport *transport.Client
}

// Call is the state of one Run, which the functions of its Spec are given.
type Call struct {
	// Records reads on the call's behalf.
	Records lookup.Reader
	// Target is the subscription that the request names, as it is under the lock. It is nil for a sign-up, and
	// if there is no such subscription, which the request itself is left to report.
	Target *gen.SubscriptionDetailResult

	options []transport.Option // of the caller's own request
	config  *transport.Config
	ids     identity.Guard
	record  record
	mark    mark

	userID          int64
	anySubscription bool   // see Customer
	openInvoiceID   string // see mayGet

	lock     heldLock
	delivery delivery
}

func (g Guard) newCall(kind trace, request any, opts []transport.Option) (c *Call, err error) {
	c = &Call{record: kind.record, ids: identity.Guard(g)}
	c.options = append(slices.Clip(opts), allowKey, transport.Linger(func(request *transport.Lingering) { c.delivery.lingering = request }))
	c.Records = lookup.For(g.API, c.options)
	if c.config, err = g.Transport.Config(c.options); err != nil {
		return nil, err
	}
	c.lock.config = c.config
	c.mark, err = newMark(kind.name, request, c.config)
	return c, err
}

// HasKey reports whether the caller gave an idempotency key.
func (c *Call) HasKey() bool { return c.mark.key != "" }

// keyRecords is the reader for what decides whether the key has been used. With a key, it excuses no failure.
func (c *Call) keyRecords() lookup.Reader {
	if c.HasKey() {
		return c.Records.Required()
	}
	return c.Records
}
