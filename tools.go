//go:build tools

package sdk

// This import keeps the generator's version in go.mod.
import _ "github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen"
