package spec

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// hoisted matches the names that OpenAPI Generator makes up when it moves an inline schema to the
// components, as in the spec of UniBee's own client: _merchant_plan_list_get_200_response_data.
var hoisted = regexp.MustCompile(`^_|_\d{3}_response|^inline_(object|response)|(?i:get|post)_request(_|$)`)

// maxCopies bounds what schemas that repeat each other can expand to. UniBee's spec makes about 12,000.
const maxCopies = 1_000_000

var errNoSchema = errors.New("has no schema: the document is incomplete or truncated")

// componentName returns the name under which a $ref's schema is kept, or false if it is put inline.
func componentName(ref string) (string, bool) {
	name, isComponent := strings.CutPrefix(ref, SchemaPrefix)
	return name, isComponent && plainName.MatchString(name) && !hoisted.MatchString(name)
}

func (d *Document) copySchema(from *openapi3.SchemaRef, where string) (*openapi3.SchemaRef, error) {
	if from == nil || from.Value == nil {
		return nil, fmt.Errorf("%s %w", where, errNoSchema)
	}
	if ref := reference(from); ref != nil {
		if name, ok := componentName(ref.Ref); ok {
			return d.copyComponent(name, ref.Value)
		}
	}
	copied, err := d.copyInline(from.Value, where)
	return &openapi3.SchemaRef{Value: copied}, err
}

// copyComponent copies a named schema once, and returns a reference to the copy.
func (d *Document) copyComponent(name string, from *openapi3.Schema) (*openapi3.SchemaRef, error) {
	if d.Components.Schemas[name] == nil {
		target := new(openapi3.Schema) // registered first, for schemas that contain themselves
		d.Components.Schemas[name] = target.NewRef()
		outerDepth := d.depth
		d.depth = 0
		copied, err := d.copyInline(from, name)
		d.depth = outerDepth
		if err != nil {
			return nil, err
		}
		*target = *copied
		target.Extensions = d.buildTag(from.Extensions)
		if bottom := Element(target.NewRef()); bottom.Value.Items != nil || isMap(bottom.Value) {
			return nil, unsupportedError(name + " is a list or map of itself")
		}
	}
	return openapi3.NewSchemaRef(SchemaPrefix+name, d.Components.Schemas[name].Value), nil
}

func (d *Document) copyInline(from *openapi3.Schema, where string) (*openapi3.Schema, error) {
	d.copies++
	d.depth++
	defer func() { d.depth-- }()
	if d.copies > maxCopies {
		return nil, fmt.Errorf("the input's schemas expand to more than %d", maxCopies)
	}
	if d.depth > MaxDepth {
		return nil, unsupportedError(fmt.Sprintf("%.80s… contains itself, and has no name by which to refer to it", where))
	}
	from, err := flatten(from, 0)
	if err == nil {
		err = checkType(from)
	}
	if err != nil {
		return nil, fmt.Errorf("%s %w", where, err)
	}
	s := &openapi3.Schema{
		Type: from.Type, Nullable: from.Nullable, Deprecated: from.Deprecated, ReadOnly: from.ReadOnly,
		Format:  strings.ReplaceAll(strings.TrimSpace(from.Format), "uint64", "int64"), // as the server does for /api.sdk.generator.json
		Default: defaultOf(from), Enum: from.Enum, Required: slices.Clone(from.Required),
		Min: from.Min, Max: from.Max, MinLength: from.MinLength, MaxLength: from.MaxLength, Pattern: from.Pattern,
		MinItems: from.MinItems, MaxItems: from.MaxItems,
		Properties: openapi3.Schemas{},
	}
	if from.Type.Is("file") { // upstream's word, which OpenAPI 3 lacks
		s.Type, s.Format = &openapi3.Types{openapi3.TypeString}, "binary"
	}
	d.descriptions[s] = from.Description

	if from.Type.Is(openapi3.TypeArray) {
		s.Items, err = d.copySchema(cmp.Or(from.Items, openapi3.NewSchema().NewRef()), where+"[]")
	}
	if from.Type.Is(openapi3.TypeObject) {
		err = d.copyMembers(s, from, where)
	}
	return s, err
}

func (d *Document) copyMembers(s, from *openapi3.Schema, where string) (err error) {
	for _, name := range slices.Sorted(maps.Keys(from.Properties)) {
		if !plainName.MatchString(name) {
			return unsupportedError(fmt.Sprintf("%s has the field name %q, which is not made of letters, digits and . _ -", where, name))
		}
		if s.Properties[name], err = d.copyField(from.Properties[name], where+"."+name); err != nil {
			return err
		}
	}
	if values := from.AdditionalProperties.Schema; values != nil {
		s.AdditionalProperties.Schema, err = d.copySchema(values, where+"{}")
	}
	return err
}

// copyField is copySchema, but keeps the allOf by which OpenAPI marks a reference as readOnly or deprecated.
func (d *Document) copyField(from *openapi3.SchemaRef, where string) (*openapi3.SchemaRef, error) {
	copied, err := d.copySchema(from, where)
	if err != nil || copied.Ref == "" || from.Ref != "" {
		return copied, err
	}
	if flat, err := flatten(from.Value, 0); err == nil && (flat.ReadOnly || flat.Deprecated) {
		return (&openapi3.Schema{AllOf: openapi3.SchemaRefs{copied}, ReadOnly: flat.ReadOnly, Deprecated: flat.Deprecated}).NewRef(), nil
	}
	return copied, nil
}

// defaultOf reads a number or a boolean that is written as text, so that "0" counts as no default, as 0 does.
func defaultOf(s *openapi3.Schema) any {
	var value any
	if text, ok := s.Default.(string); ok && !s.Type.Is(openapi3.TypeString) && json.Unmarshal([]byte(text), &value) == nil {
		return value
	}
	return s.Default
}

// checkType takes a flat schema. One with no type is any value.
func checkType(s *openapi3.Schema) error {
	known := []string{"array", "boolean", "file", "integer", "number", "object", "string"}
	if s.Type != nil && !slices.ContainsFunc(known, s.Type.Is) {
		return fmt.Errorf("has the unknown type %q: the document is invalid or truncated", s.Type.Slice()[0])
	}
	return nil
}
