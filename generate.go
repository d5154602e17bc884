// Package sdk only holds the module's go:generate steps. Import the unibee package instead.
package sdk

//go:generate go run ./internal/spectool correct
//go:generate go run github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen -config oapi-codegen.yaml -package gen -o gen/unibee.gen.go internal/testkit/contract/unibee.gen.json
//go:generate go run github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen -config oapi-codegen.yaml -package whop -o gen/whop/whop.gen.go api/whop.yaml
