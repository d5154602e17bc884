// Package sdk only holds the module's go:generate steps. Import the unibee package instead.
package sdk

//go:generate go run ./internal/spectool generate
//go:generate go run github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen -config oapi-codegen.yaml -package whop -o gen/whop/whop.gen.go api/whop.yaml
