package unibee

import (
	"context"
	"fmt"
	"reflect"

	"github.com/unibeego/unibee-go/internal/lookup"
)

// found turns the server's way of saying "no such thing", a success with a null object, into an error.
func found[T any](object *T, what string) (*T, error) {
	if object == nil {
		return nil, fmt.Errorf("unibee: %s %w", what, ErrNotFound)
	}
	return object, nil
}

// written keeps a write that succeeded without returning its object from looking like a nil success.
func written[T any](object *T, what string) (*T, error) {
	if object == nil {
		return nil, fmt.Errorf("unibee: the server reported success but returned no %s; %w", what, ErrOutcomeUnknown)
	}
	return object, nil
}

// nonEmpty fails if a write succeeded but its reply holds no object.
func nonEmpty[T any](result *T, err error) (*T, error) {
	if err == nil && reflect.ValueOf(result).Elem().IsZero() {
		return written[T](nil, "result")
	}
	return result, err
}

// withResult returns a write that passes its reply through nonEmpty.
func withResult[Req, Res any](write lookup.Method[Req, *Res]) lookup.Method[Req, *Res] {
	return func(ctx context.Context, req Req, opts ...Option) (*Res, error) {
		return nonEmpty(write(ctx, req, opts...))
	}
}
