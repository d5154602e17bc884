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

// lister gets one page.
type lister[P, T any] func(context.Context, P, ...Option) (*Page[T], error)

// filter is a field of the params P that some servers ignore without a word.
type filter[P, T any] struct {
	name string
	set  bool         // by the caller
	none func(*P)     // gives the field a value that nothing matches
	keep func(T) bool // applies the caller's value; nil if only the server can
}

// filters are those of one call.
type filters[P, T any] []filter[P, T]

func passes[P, T any](fs filters[P, T], item T) bool {
	for _, f := range fs {
		if f.set && f.keep != nil && !f.keep(item) {
			return false
		}
	}
	return true
}

// checkedList returns a page only if the server has applied the filters, or if they make no difference.
func checkedList[P, T any](ctx context.Context, fs filters[P, T], list lister[P, T], params P, opts []Option) (*Page[T], error) {
	page, err := list(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	whole := page.Total <= int64(len(page.Items))
	for _, f := range fs {
		if !f.set {
			continue
		}
		harmless := whole
		for _, item := range page.Items {
			harmless = harmless && f.keep != nil && f.keep(item)
		}
		if harmless {
			continue
		}
		if err := obeyed(ctx, f, list, params, opts); err != nil {
			return nil, err
		}
	}
	return page, nil
}

// obeyed tries the filter on the server, which has no other way of telling what build it is.
func obeyed[P, T any](ctx context.Context, f filter[P, T], list lister[P, T], params P, opts []Option) error {
	f.none(&params)
	number, count := paging(&params)
	*number, *count = 0, 1
	page, err := list(ctx, params, aside(opts)...)
	if apiErr, ok := errors.AsType[*APIError](err); ok && apiErr.Code == codeRefused && !apiErr.throttled() {
		return nil // a server that objects to the value has read the field
	}
	switch {
	case err != nil || len(page.Items) == 0:
		return err
	case f.keep != nil:
		return fmt.Errorf("unibee: %w: this server ignores the filter %s; use All, which applies it", errors.ErrUnsupported, f.name)
	}
	return fmt.Errorf("unibee: %w: this server ignores the filter %s", errors.ErrUnsupported, f.name)
}

// sift applies the filters to a walk, and fails it if one is beyond both the client and the server.
func sift[P, T any](ctx context.Context, fs filters[P, T], list lister[P, T], params P, opts []Option, items iter.Seq2[T, error]) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for _, f := range fs {
			if !f.set || f.keep != nil {
				continue
			}
			if err := obeyed(ctx, f, list, params, opts); err != nil {
				var zero T
				yield(zero, err)
				return
			}
		}
		items(func(item T, err error) bool { return err == nil && !passes(fs, item) || yield(item, err) })
	}
}

// afresh prepares a walk each time that a loop starts.
func afresh[T any](prepare func() (iter.Seq2[T, error], error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		items, err := prepare()
		if err != nil {
			var zero T
			yield(zero, err)
			return
		}
		items(yield)
	}
}

func where[T any](items iter.Seq2[T, error], keep func(T) bool) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		items(func(item T, err error) bool { return err == nil && !keep(item) || yield(item, err) })
	}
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
	user, err := (*UserService)(s).GetByExternalID(ctx, **externalID, aside(opts)...)
	switch {
	case errors.Is(err, ErrNotFound), err == nil && *userID != 0 && *userID != user.ID:
		*userID = noID
	case err != nil:
		return unlessAbsent(err)
	default:
		*userID = user.ID
	}
	*externalID = nil
	return nil
}
