// Package apispec looks up endpoints and schemas in the corrected UniBee spec, which package gen/openapi embeds.
package apispec

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/gen/openapi"
)

// The builds that the vendored spec names.
const (
	V180    = "v1.8.0"
	January = "January 2026"
	Hosted  = "hosted"
)

// The extensions that list the builds which lack an operation or a property, and those which require a property where builds differ.
const notInKey, requiredInKey = "x-not-in", "x-required-in"

// Endpoint is the contract of one path.
type Endpoint struct {
	// GoName is the method of gen.Client that calls it.
	GoName string
	// Method is the one that the client uses.
	Method string
	// GetAndPost is set if the server takes the other method too.
	GetAndPost bool
	// Write is set if a call changes something.
	Write bool
	// Request is the body, or the query as an object whose keys have no brackets.
	Request *openapi3.Schema
	// Reply is the envelope with its data.
	Reply *openapi3.Schema

	notIn any
}

// In reports whether the named build has the endpoint.
func (e *Endpoint) In(build string) bool { return !listed(e.notIn, build) }

// FieldIn reports whether the named build has a property of an object, given that it has the object.
func FieldIn(property *openapi3.SchemaRef, build string) bool {
	return !listed(property.Value.Extensions[notInKey], build)
}

func listed(builds any, build string) bool {
	names, _ := builds.([]any)
	return slices.Contains(names, any(build))
}

// index parses only the parts of the spec that are asked for. Loading all of it would
// add seconds to each of a user's test binaries under the race detector.
type index struct {
	Paths      map[string]json.RawMessage
	Components struct{ Schemas map[string]json.RawMessage }

	mu        sync.Mutex
	endpoints map[string]*Endpoint
	schemas   map[string]*openapi3.Schema
}

var loadIndex = sync.OnceValue(func() *index {
	ix := &index{endpoints: map[string]*Endpoint{}, schemas: map[string]*openapi3.Schema{}}
	mustUnmarshal(openapi.JSON, ix)
	return ix
})

func mustUnmarshal(data []byte, out any) {
	if err := json.Unmarshal(data, out); err != nil {
		panic(fmt.Sprintf("apispec: the embedded spec is damaged; run go generate: %v", err))
	}
}

// Lookup returns the contract of a path, or nil if the spec lacks it. The result is read-only.
func Lookup(path string) *Endpoint {
	ix := loadIndex()
	ix.mu.Lock()
	defer ix.mu.Unlock()
	if ix.endpoints[path] != nil || ix.Paths[path] == nil {
		return ix.endpoints[path]
	}

	var item openapi3.PathItem
	mustUnmarshal(ix.Paths[path], &item)
	for method, op := range item.Operations() {
		endpoint := &Endpoint{GoName: op.OperationID, Method: method, GetAndPost: op.Extensions["x-get-and-post"] == true, Request: openapi3.NewObjectSchema()}
		endpoint.Write, endpoint.notIn = op.Extensions["x-go-write"] == true, op.Extensions[notInKey]
		if name, ok := op.Extensions["x-go-request"].(string); ok {
			endpoint.Request = ix.schema(name)
		}
		reply := op.Responses.Value("200").Value.Content.Get("application/json").Schema
		ix.resolve(reply)
		endpoint.Reply = reply.Value
		ix.endpoints[path] = endpoint
	}
	return ix.endpoints[path]
}

// Paths lists every endpoint, in order.
func Paths() []string { return slices.Sorted(maps.Keys(loadIndex().Paths)) }

// Schema returns the schema of a type in package gen, or nil if it has no such type. The result is read-only.
func Schema(name string) *openapi3.Schema {
	ix := loadIndex()
	ix.mu.Lock()
	defer ix.mu.Unlock()
	if ix.Components.Schemas[name] == nil {
		return nil
	}
	return ix.schema(name)
}

func (ix *index) schema(name string) *openapi3.Schema {
	if ix.schemas[name] == nil {
		schema := new(openapi3.Schema)
		mustUnmarshal(ix.Components.Schemas[name], schema)
		ix.schemas[name] = schema
		ix.resolve(schema.NewRef())
	}
	return ix.schemas[name]
}

// resolve follows references, and unwraps those that only an allOf could give a description.
func (ix *index) resolve(ref *openapi3.SchemaRef) {
	if ref == nil {
		return
	}
	if ref.Ref != "" {
		ref.Value = ix.schema(ref.Ref[strings.LastIndexByte(ref.Ref, '/')+1:])
		return
	}
	s := ref.Value
	if len(s.AllOf) == 1 {
		ix.resolve(s.AllOf[0])
		target := *s.AllOf[0].Value
		target.Nullable, target.Extensions = target.Nullable || s.Nullable, s.Extensions
		*s = target
		return
	}
	ix.resolve(s.Items)
	ix.resolve(s.AdditionalProperties.Schema)
	spellings := openapi3.Schemas{}
	for _, field := range s.Properties {
		if field.Value != nil {
			if other, ok := field.Value.Extensions["x-also-spelled"].(string); ok {
				spellings[other] = field
			}
		}
		ix.resolve(field)
	}
	maps.Copy(s.Properties, spellings)
	// The schemas are held to the traffic of two servers, so they require what both do, whatever a later build says.
	var required []string
	for _, key := range slices.Sorted(maps.Keys(s.Properties)) {
		isRequired := slices.Contains(s.Required, key)
		if builds, differs := s.Properties[key].Value.Extensions[requiredInKey]; differs {
			isRequired = listed(builds, V180) && listed(builds, January)
		}
		if isRequired {
			required = append(required, key)
		}
	}
	s.Required = required
}

// Decode reads JSON with numbers kept exact.
func Decode(data []byte) (any, error) {
	if !json.Valid(data) {
		return nil, errors.New("it is not valid JSON")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var value any
	err := decoder.Decode(&value)
	return value, err
}
