package lookup

import (
	"context"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// Reader reads the server's records for one call, and remembers each until it is told to forget.
// Callers share what it returns, and must not change it. A Reader is not safe for concurrent use.
type Reader struct {
	API *gen.Client
	// Options are those of the call, fit for a request that is made on the way.
	Options []transport.Option

	read map[string]any // by a name such as "plan 7"
}

// For returns the reader for a call with the given options.
func For(api *gen.Client, opts []transport.Option) Reader {
	return Reader{API: api, Options: transport.Lookup(opts), read: map[string]any{}}
}

// Required returns the reader in a form that excuses no failure. The two share their memory.
func (r Reader) Required() Reader {
	r.Options = append(slices.Clip(r.Options), transport.Required)
	return r
}

// Forget makes the reader ask the server again. Call it after waiting for a lock, and after a write.
func (r Reader) Forget() { clear(r.read) }

// Until is [wait.Until] for a condition that depends on the server: every try after the first reads afresh.
func (r Reader) Until(ctx context.Context, done func() bool) bool {
	return wait.Until(ctx, func() bool {
		if done() {
			return true
		}
		r.Forget()
		return false
	})
}

// once returns what the reader remembers under the name, or else reads it.
func once[T any](r Reader, name string, read func() (T, error)) (T, error) {
	if known, ok := r.read[name].(T); ok {
		return known, nil
	}
	fresh, err := read()
	if err == nil {
		r.read[name] = fresh
	}
	return fresh, err
}

// pages returns every item of a list, from a function that reads one page.
func pages[T any, K comparable](ctx context.Context, key func(T) K, fetch func(ctx context.Context, page, count int64) (*paging.Page[T], error)) (items []T, err error) {
	err = paging.Walk[T, K]{Key: key, Fetch: fetch}.Run(ctx, func(item T) bool {
		items = append(items, item)
		return true
	})
	return items, unlessExcused(err)
}
