// Package contract checks JSON against the corrected UniBee spec, for unibeetest, the live tests and the contract tests.
package contract

import "github.com/unibeego/unibee-go/internal/server/apispec"

// The builds that the vendored spec names.
const (
	V180    = apispec.V180
	January = apispec.January
	Hosted  = apispec.Hosted
)

// Endpoint is the contract of one path.
type Endpoint = apispec.Endpoint

// The look-ups of package apispec, so that a check needs one import.
var (
	Lookup  = apispec.Lookup
	Paths   = apispec.Paths
	Schema  = apispec.Schema
	FieldIn = apispec.FieldIn
	Decode  = apispec.Decode
)
