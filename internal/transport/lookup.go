package transport

import (
	"context"
	"slices"
)

// Lookup returns a call's options for a request that the wrapper makes on the way to the one that the caller
// asked for. It undoes the options that concern only the caller's own request, such as WithField.
func Lookup(opts []Option) []Option { return append(slices.Clip(opts), forLookup) }

func forLookup(c *Config) error {
	if !c.lookup { // else the options since then are the lookup's own
		c.lookup, c.capture, c.fields, c.linger = true, nil, nil, nil
	}
	return nil
}

type lookupKey struct{}

// IsLookup reports whether ctx is that of a request that was made with [Lookup].
func IsLookup(ctx context.Context) bool { return ctx.Value(lookupKey{}) != nil }
