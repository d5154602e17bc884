package unibee

import (
	"fmt"
	"reflect"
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

// nonEmpty is written for a call whose result is itself the object.
func nonEmpty[T any](result *T, err error) (*T, error) {
	if err == nil && reflect.ValueOf(result).Elem().IsZero() {
		return written[T](nil, "result")
	}
	return result, err
}

// errEmpty refuses a lookup without an id, where the server's answer would hide the cause.
func errEmpty(what string) error { return fmt.Errorf("unibee: the %s is empty", what) }
