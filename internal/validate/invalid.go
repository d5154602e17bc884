package validate

import "errors"

// ErrInvalid marks a request that can never be right. Package unibee exports and describes it.
var ErrInvalid = errors.New("invalid request")
