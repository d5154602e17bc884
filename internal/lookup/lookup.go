// Package lookup is for the reads that a method makes on the way to the request that its caller asked for.
//
// A user's test double may know nothing of such a read: it answers 404, or gives every request the same
// fixture. The method then goes on without what it would have learnt.
package lookup

import (
	"errors"

	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// IfServed passes on the result of a read, but gives zero and no error if the endpoint answers HTTP 404.
func IfServed[T any](result T, err error) (T, error) {
	if errors.Is(err, refusal.ErrNotServed) {
		return result, nil
	}
	return result, err
}

// IfFound is IfServed that also gives zero if the object does not exist. The call's own request then reports that.
func IfFound[T any](result T, err error) (T, error) {
	if errors.Is(err, refusal.ErrNotFound) {
		return result, nil
	}
	return IfServed(result, err)
}
