package paging

import (
	"errors"
	"fmt"
	"slices"
)

// Filter is a field of the params P that some servers ignore without a word, or get wrong.
type Filter[P, T any] struct {
	Name string
	// Set is whether the caller has used the field.
	Set bool
	// Keep applies the caller's value. It is nil if only the server can.
	Keep func(T) bool
	// MatchNothing gives the field a value that nothing matches, to try the server. If it is nil, the server is not tried.
	MatchNothing func(*P)
}

// Filters are those of one call.
type Filters[P, T any] []Filter[P, T]

// Reject reports whether a filter that the client can apply leaves the item out.
func (fs Filters[P, T]) Reject(item T) bool {
	return slices.ContainsFunc(fs, func(f Filter[P, T]) bool { return f.Set && f.Keep != nil && !f.Keep(item) })
}

// changesNothing reports whether a page is the whole list and passes the filter, whatever the server did with it.
func (f Filter[P, T]) changesNothing(items []T, total int64) bool {
	fails := func(item T) bool { return f.Keep == nil || !f.Keep(item) }
	return total <= int64(len(items)) && !slices.ContainsFunc(items, fails)
}

// IgnoredError says that the server ignores a filter.
func IgnoredError(name string, allAppliesIt bool) error {
	if allAppliesIt {
		return fmt.Errorf("unibee: %w: this server ignores the filter %s; use All, which applies it", errors.ErrUnsupported, name)
	}
	return fmt.Errorf("unibee: %w: this server ignores the filter %s", errors.ErrUnsupported, name)
}
