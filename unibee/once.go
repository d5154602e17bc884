package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// WithIdempotencyKey makes a call of Subscriptions.Create, Renew, Change, Edit or BuyAddon charge only once. A repeat with
// the same key, from any process and at any later time, charges nothing and returns the first call's result as it
// stands now. Use your own id for the order as the key. If two processes may send an order at the same moment, also give
// them a [WithLock]. Any other method fails with [ErrInvalid], and so does a key that the same user has used for another request.
//
// After a decline, a repeat returns the same unpaid result and does not try the card again: send the customer to its
// Link, or use a new key. Once that order has lapsed, a repeat gives [ErrOrderEnded]. While the payment gateway has not
// answered the first call, a repeat gives [ErrInProgress]. A call that was refused, or that changed nothing, has not used its key.
//
// A digest of the key is stored in the request's Metadata. Your own metadata must then take at most 1,000 characters
// of JSON, where each <, > and & counts as six. The call first looks for the key among the user's invoices, purchases
// and changes, and sends nothing if it cannot read them. docs/idempotency.md has the limits.
func WithIdempotencyKey(key string) Option { return order.Key(key) }

// WithExactTotal makes a ConfirmTotalAmount of 0 mean "this must be free" in Subscriptions.Create and Change. To the
// server, 0 means "do not check". The call takes a preview just before the order, and fails with [ErrQuoteChanged] if
// there is something to pay. Pass this option whenever you confirm a preview's total.
func WithExactTotal() Option { return order.ExactTotal }

// WithLock makes calls of Subscriptions.Create, Renew, Change, Edit and BuyAddon for one customer take turns across
// processes, and likewise the calls of Sessions.Create for one email address. Without it they take turns only within
// the process. Package redislock has a lock for Redis.
//
// The function must block until it holds the name, or until ctx ends. If it fails, nothing is sent. The lock must be
// freed if its holder dies, and it must outlast ctx: a request that got no answer can still reach the server, so
// release is then called up to 15 seconds after the call has returned, from another goroutine.
func WithLock(lock func(ctx context.Context, name string) (release func(), err error)) Option {
	return order.Lock(lock)
}
