package correct

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const (
	extraTags = "x-oapi-codegen-extra-tags"
	// anyValue is upstream's schema for Go's interface{}, which it publishes as an object.
	anyValue = spec.SchemaPrefix + "interface"
)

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

func goType(s *openapi3.Schema, name string) *openapi3.SchemaRef {
	s.Extensions = map[string]any{"x-go-type": name}
	return s.NewRef()
}

// value corrects any schema. An inline object in it becomes the type inlineName, owned by where.
func (c *corrector) value(ref *openapi3.SchemaRef, inlineName, where, enum string, sent bool) *openapi3.SchemaRef {
	from := ref.Value
	switch {
	case ref.Ref == anyValue || len(from.Type.Slice()) == 0:
		return goType(&openapi3.Schema{Nullable: true}, "any")

	case isScalar(from):
		jsonType := from.Type.Slice()[0]
		if enum != "" {
			if named := c.enum(enum, jsonType); named != nil {
				return named
			}
		}
		return scalar(jsonType).NewRef()

	case len(from.Properties) > 0 && ref.Ref != "":
		upstream := strings.TrimPrefix(ref.Ref, spec.SchemaPrefix)
		c.used["names: "+upstream] = true
		return c.object(cmp.Or(c.overlay.Names[upstream], typeName(upstream)), upstream, "", from, c.sent[from])

	case len(from.Properties) > 0:
		return c.object(inlineName, where, "", from, sent)

	case c.inlining[from]:
		c.fail(fmt.Errorf("%s is a list or map of itself", where))
		return openapi3.NewSchema().NewRef()
	}

	c.inlining[from] = true
	defer delete(c.inlining, from)
	if items := itemsOf(from); items != nil {
		list := openapi3.NewArraySchema()
		list.Items = c.value(items, inlineName, where, enum, sent)
		if list.Items.Value.Nullable { // any value, which oapi-codegen would put behind a pointer
			return goType(list, "[]any")
		}
		return list.NewRef()
	}
	object := &openapi3.Schema{Type: &openapi3.Types{openapi3.TypeObject}}
	values := cmp.Or(from.AdditionalProperties.Schema, openapi3.NewSchema().NewRef())
	object.AdditionalProperties.Schema = c.value(values, inlineName, where, "", sent)
	if object.AdditionalProperties.Schema.Value.Nullable {
		return goType(object, "map[string]any")
	}
	return object.NewRef()
}

// object declares the struct called name. If sent, it follows the rules for requests.
func (c *corrector) object(name, owner, doc string, from *openapi3.Schema, sent bool) *openapi3.SchemaRef {
	schema, fresh := c.declare(name, owner)
	if !fresh {
		return c.ref(name)
	}
	note := c.overlay.Types[name]
	c.used["types: "+name] = true
	*schema = *openapi3.NewObjectSchema()
	schema.Description = wrap(cmp.Or(note.Doc, doc), len(name))

	fields := map[string]string{}
	for _, key := range sortedKeys(from.Properties) {
		if isFile(from.Properties[key].Value) || respelled(from, key) {
			continue // a JSON body cannot carry an upload
		}
		required := sent && slices.Contains(from.Required, key)
		field, fieldName := c.field(name, owner, from, key, sent, required)
		c.claim(fields, fieldName, owner+"."+key)
		schema.Properties[key] = field.NewRef()
		if required {
			schema.Required = append(schema.Required, key)
		}
	}
	if len(schema.Properties) == 0 {
		schema.Extensions = map[string]any{"x-go-type": "struct{}"}
	}
	return c.ref(name)
}

// respelled reports whether key is the capitalised spelling of another field. Builds of the server
// differ in that where a JSON tag was added later, and one Go field reads both spellings.
func respelled(object *openapi3.Schema, key string) bool {
	lower := strings.ToLower(key[:1]) + key[1:]
	field, other := object.Properties[key], object.Properties[lower]
	return lower != key && field != nil && other != nil && isScalar(field.Value) && field.Value.Type.Is(strings.Join(other.Value.Type.Slice(), ""))
}

// noteFor combines the overlay's notes on a field. A recurring field is renamed everywhere, but
// described and typed only in the types that the overlay lists, where its meaning has been checked.
func (c *corrector) noteFor(parent, key string) fieldNote {
	c.used["fields: "+key], c.used["newer: "+parent+"."+key] = true, true
	recurring := c.overlay.Fields[key]
	typeNote, listed := c.overlay.Types[parent]
	if !listed {
		return fieldNote{Name: recurring.Name}
	}
	note := typeNote.Fields[key].over(recurring)
	if note.Enum == "none" { // declines the enum of a recurring field
		note.Enum = ""
	}
	if slices.Contains(c.overlay.Newer[parent], key) && note.Doc != "" {
		note.Doc += " Not in v1.8.0."
	}
	return note
}

func (c *corrector) field(parent, owner string, object *openapi3.Schema, key string, sent, required bool) (*openapi3.Schema, string) {
	from, note := object.Properties[key], c.noteFor(parent, key)
	name := cmp.Or(note.Name, goName(key))
	value := c.value(from, parent+name, owner+"."+key, note.Enum, sent)

	element := cmp.Or(value.Value.Items, value)
	isEnum := note.Enum != "" && element.Ref == spec.SchemaPrefix+note.Enum
	c.used["types: "+parent+"."+key] = isEnum || note.Enum == ""

	pointer := value.Ref != "" && !isEnum // a nested object
	if isScalar(from.Value) && sent && !required {
		// A default needs a pointer so that zero can override it, but the zero of an enum means "unset".
		overridable := from.Value.Default != nil && !reflect.ValueOf(from.Value.Default).IsZero() && !isEnum
		pointer = strings.HasPrefix(from.Value.Format, "*") || overridable
		if note.Pointer != nil {
			pointer = *note.Pointer
		}
	}
	pointer = pointer && !required

	tag := key
	if sent && !required {
		tag += ",omitzero"
	}
	field := describable(value)
	field.Description = wrap(note.Doc, len(name))
	field.Nullable = !required && (!isScalar(from.Value) || from.Value.Nullable || strings.HasPrefix(from.Value.Format, "*"))
	if field.Extensions == nil {
		field.Extensions = map[string]any{}
	}
	if capitalised := strings.ToUpper(key[:1]) + key[1:]; respelled(object, capitalised) {
		tag += ",case:ignore"
		field.Extensions["x-also-spelled"] = capitalised
	}
	field.Extensions["x-go-name"] = name
	field.Extensions["x-go-type-skip-optional-pointer"] = !pointer
	field.Extensions[extraTags] = map[string]string{"json": tag}
	return field, name
}
