package listing

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Filter is a field of the params P that some servers ignore without a word, or get wrong.
type Filter[P, T any] struct {
	Name string
	Set  bool         // by the caller
	Keep func(T) bool // applies the caller's value; nil if only the server can
	None func(*P)     // gives the field a value that nothing matches, to try the server; nil if it is not to be tried

	Omit    func(*P)                                            // if set, keeps the field out of a walk's requests
	ForPage func(context.Context, *P, []transport.Option) error // if set, mends or refuses the field before one page is fetched
}

// Filters are those of one call.
type Filters[P, T any] []Filter[P, T]

func (fs Filters[P, T]) inUse() iter.Seq[Filter[P, T]] {
	return func(yield func(Filter[P, T]) bool) {
		for _, f := range fs {
			if f.Set && !yield(f) {
				return
			}
		}
	}
}

// Reject reports whether a filter that the client can apply leaves the item out.
func (fs Filters[P, T]) Reject(item T) bool {
	return slices.ContainsFunc(fs, func(f Filter[P, T]) bool { return f.Set && f.Keep != nil && !f.Keep(item) })
}

// changesNothing reports whether the page is the whole list and passes the filter, whatever the server did with it.
func (f Filter[P, T]) changesNothing(page *paging.Page[T]) bool {
	fails := func(item T) bool { return f.Keep == nil || !f.Keep(item) }
	return page.Total <= int64(len(page.Items)) && !slices.ContainsFunc(page.Items, fails)
}

// Ignored judges the answer to a request that nothing should match.
func Ignored(name string, allApplies, matched bool, err error) error {
	if errors.Is(err, refusal.ErrObjection) {
		return nil // a server that objects to the value has read the field
	}
	switch {
	case err != nil || !matched:
		return err
	case allApplies:
		return fmt.Errorf("unibee: %w: this server ignores the filter %s; use All, which applies it", errors.ErrUnsupported, name)
	}
	return fmt.Errorf("unibee: %w: this server ignores the filter %s", errors.ErrUnsupported, name)
}
