package correct

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const (
	// anyValue is upstream's schema for Go's interface{}, which it publishes as an object.
	anyValue = spec.SchemaPrefix + "interface"

	listPrefix, mapPrefix = "[]", "map[string]"
)

var goTypes = map[string]string{
	openapi3.TypeBoolean: "bool", openapi3.TypeInteger: "int64", openapi3.TypeNumber: "float64", openapi3.TypeString: "string",
}

func isScalar(s *openapi3.Schema) bool {
	return len(s.Type.Slice()) == 1 && !s.Type.Is(openapi3.TypeObject) && !s.Type.Is(openapi3.TypeArray)
}

func isFile(s *openapi3.Schema) bool { return s.Format == "binary" }

// scalar ignores upstream's formats, which are Go type names: every number gets 64 bits.
func scalar(jsonType string) *openapi3.Schema {
	formats := map[string]string{openapi3.TypeInteger: "int64", openapi3.TypeNumber: "double"}
	return &openapi3.Schema{Type: &openapi3.Types{jsonType}, Format: formats[jsonType]}
}

// itemsOf returns the element of a list. Upstream publishes a pointer to a list as a list of lists.
func itemsOf(list *openapi3.Schema) *openapi3.SchemaRef {
	items := list.Items
	if items != nil && items.Value.Items != nil && strings.HasPrefix(list.Format, "*[]") &&
		(!strings.HasPrefix(list.Format, "*[][]") || items.Value.Format == list.Format[1:]) {
		return items.Value.Items
	}
	return items
}

// describable returns a schema that can take a description, which a bare $ref cannot.
func describable(ref *openapi3.SchemaRef) *openapi3.Schema {
	if ref.Ref != "" {
		return &openapi3.Schema{AllOf: openapi3.SchemaRefs{ref}}
	}
	return ref.Value
}

func withGoType(s *openapi3.Schema, name string) *openapi3.SchemaRef {
	s.Extensions = map[string]any{"x-go-type": name}
	return s.NewRef()
}

// place is where a value stands.
type place struct {
	owner  string   // upstream's words for it, in errors
	inline string   // the name that an object without one gets
	settle string   // the overlay line that would give it another
	enum   string   // the enum of its scalars
	sent   bool     // some request carries it
	held   []string // the Go types that it already has, whose structs an object here joins
}

// inside returns the place of the elements of a list or map, whose Go type starts with prefix.
func (p place) inside(prefix string) place {
	outer := p.held
	p.held = nil
	for _, goType := range outer {
		if element, ok := strings.CutPrefix(strings.TrimPrefix(goType, "*"), prefix); ok {
			p.held = append(p.held, element)
		}
	}
	return p
}

// value corrects any schema.
func (c *corrector) value(ref *openapi3.SchemaRef, at place) *openapi3.SchemaRef {
	from := ref.Value
	switch {
	case ref.Ref == anyValue || len(from.Type.Slice()) == 0:
		return withGoType(&openapi3.Schema{Nullable: true}, "any")

	case isScalar(from):
		jsonType := from.Type.Slice()[0]
		if at.enum != "" {
			if named := c.enum(at.enum, jsonType); named != nil {
				return named
			}
		}
		return scalar(jsonType).NewRef()

	case len(from.Properties) > 0:
		upstream := strings.TrimPrefix(ref.Ref, spec.SchemaPrefix)
		c.used["names: "+upstream] = true
		src := source{owner: cmp.Or(upstream, at.owner), upstream: upstream, schema: from}
		return c.object(c.structName(src, at), "", src, at.sent || c.sent[from])

	case c.inlining[from]:
		c.fail(fmt.Errorf("%s is a list or map of itself", at.owner))
		return withGoType(openapi3.NewSchema(), "any")
	}

	c.inlining[from] = true
	defer delete(c.inlining, from)
	if items := itemsOf(from); items != nil {
		return listOf(c.value(items, at.inside(listPrefix)))
	}
	at.enum = ""
	return mapOf(c.value(cmp.Or(from.AdditionalProperties.Schema, openapi3.NewSchema().NewRef()), at.inside(mapPrefix)))
}

func listOf(items *openapi3.SchemaRef) *openapi3.SchemaRef {
	list := openapi3.NewArraySchema()
	list.Items = items
	if items.Value.Nullable { // any value, which oapi-codegen would put behind a pointer
		return withGoType(list, "[]any")
	}
	return list.NewRef()
}

func mapOf(values *openapi3.SchemaRef) *openapi3.SchemaRef {
	object := &openapi3.Schema{Type: &openapi3.Types{openapi3.TypeObject}}
	object.AdditionalProperties.Schema = values
	if values.Value.Nullable {
		return withGoType(object, "map[string]any")
	}
	return object.NewRef()
}

// goTypeOf is the Go type that oapi-codegen makes of a corrected value.
func goTypeOf(ref *openapi3.SchemaRef) string {
	switch s := ref.Value; {
	case ref.Ref != "":
		return strings.TrimPrefix(ref.Ref, spec.SchemaPrefix)
	case s.Items != nil:
		return listPrefix + goTypeOf(s.Items)
	case s.AdditionalProperties.Schema != nil:
		return mapPrefix + goTypeOf(s.AdditionalProperties.Schema)
	case isScalar(s):
		return goTypes[s.Type.Slice()[0]]
	}
	return "any"
}
