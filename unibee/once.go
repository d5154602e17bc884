package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/internal/order"
)

// WithIdempotencyKey makes a call of Subscriptions.Create, Renew, Change, Edit or BuyAddon happen once. A repeat with
// the same key, from any process and at any later time, charges nothing and returns the first call's result as it
// stands now. Use an id of your own for the order, and give processes that may send it at the same moment a [WithLock].
// Any other method fails with [ErrInvalid], as does the same key with another request for the same user.
//
// After a decline, a repeat returns the same unpaid result and does not try the card again: send the customer to its
// Link, or use a new key. While the gateway has not answered the first call, a repeat gives [ErrInProgress].
// A call that was refused, or that changed nothing, has not used its key.
//
// A digest of the key is kept in the request's Metadata, whose own content must then be at most 1,000 bytes of JSON.
// The call reads the user's invoices, purchases and changes first, which takes three to five requests.
func WithIdempotencyKey(key string) Option { return order.Key(key) }

// WithExactTotal makes Subscriptions.Create and Change hold a ConfirmTotalAmount of 0 to a preview that they take just
// before the order, and fail with [ErrQuoteChanged] if there is something to pay. To the server, 0 means "do not check".
// Pass it whenever you confirm a preview's total.
func WithExactTotal() Option { return order.ExactTotal }

// WithLock makes calls of Subscriptions.Create, Renew, Change, Edit and BuyAddon for one customer take turns across
// processes, and likewise those of Sessions.Create for one address. Without it they take turns within the process.
// Package redislock has one.
//
// The function blocks until it holds the name, or ctx ends. If it fails, nothing is sent. The lock must be freed
// if its holder dies, and must outlast ctx: release can be called a few seconds after a cancelled call has returned.
func WithLock(lock func(ctx context.Context, name string) (release func(), err error)) Option {
	return order.Lock(lock)
}
