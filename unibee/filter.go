package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
)

// Values for a filter that nothing matches.
const (
	noID   int64 = math.MaxInt64
	noText       = "nothing-matches-7f3a9c1e"
)

// filter is a field of the params P that some servers ignore without a word, or get wrong.
type filter[P, T any] struct {
	name string
	set  bool         // by the caller
	keep func(T) bool // applies the caller's value; nil if only the server can
	none func(*P)     // gives the field a value that nothing matches, to try the server; nil if it is not to be tried

	omit    func(*P)                                  // if set, keeps the field out of a walk's requests
	forPage func(context.Context, *P, []Option) error // if set, mends or refuses the field before one page is fetched
}

// filters are those of one call.
type filters[P, T any] []filter[P, T]

func (fs filters[P, T]) inUse() iter.Seq[filter[P, T]] {
	return func(yield func(filter[P, T]) bool) {
		for _, f := range fs {
			if f.set && !yield(f) {
				return
			}
		}
	}
}

func (fs filters[P, T]) reject(item T) bool {
	return slices.ContainsFunc(fs, func(f filter[P, T]) bool { return f.set && f.keep != nil && !f.keep(item) })
}

// changesNothing reports whether the page is the whole list and passes the filter, whatever the server did with it.
func (f filter[P, T]) changesNothing(page *Page[T]) bool {
	fails := func(item T) bool { return f.keep == nil || !f.keep(item) }
	return page.Total <= int64(len(page.Items)) && !slices.ContainsFunc(page.Items, fails)
}

// ignored judges the answer to a request that nothing should match.
func ignored(name string, allApplies bool, matches int, err error) error {
	if apiErr, ok := errors.AsType[*APIError](err); ok && apiErr.Code == codeRefused && !apiErr.throttled() {
		return nil // a server that objects to the value has read the field
	}
	switch {
	case err != nil || matches == 0:
		return err
	case allApplies:
		return fmt.Errorf("unibee: %w: this server ignores the filter %s; use All, which applies it", errors.ErrUnsupported, name)
	}
	return fmt.Errorf("unibee: %w: this server ignores the filter %s", errors.ErrUnsupported, name)
}

// among is a filter by a list of values, which keeps everything if there are none.
func among[V comparable](values []V, v V) bool { return len(values) == 0 || slices.Contains(values, v) }

// mentions is a search for part of a text, in any case.
func mentions(key string, texts ...string) bool {
	key = strings.ToLower(key)
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ToLower(text), key) })
}

// filterByUser replaces the filter by external user id, which v1.8.0 ignores, with the one by UserID.
func (s *service) filterByUser(ctx context.Context, userID *int64, externalID **string, opts []Option) error {
	if *deref(*externalID) == "" {
		return nil
	}
	user, err := optional((*UserService)(s).GetByExternalID(ctx, **externalID, aside(opts)...))
	switch {
	case errors.Is(err, ErrNotFound), user != nil && *userID != 0 && *userID != user.ID:
		*userID = noID
	case user == nil:
		return err
	default:
		*userID = user.ID
	}
	*externalID = nil
	return nil
}
