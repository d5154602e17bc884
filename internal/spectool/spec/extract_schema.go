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

// maxCopies bounds what hoisted schemas that repeat each other can expand to. UniBee's spec makes about 9,000.
const maxCopies = 200_000

func (d *Document) copySchema(from *openapi3.SchemaRef, where string) (*openapi3.SchemaRef, error) {
	if from == nil || from.Value == nil {
		return nil, fmt.Errorf("%s has no schema: the document is incomplete or truncated", where)
	}
	if from.Ref == "" && len(from.Value.AllOf) == 1 && len(from.Value.Properties) == 0 {
		return d.copySchema(from.Value.AllOf[0], where)
	}
	if other := orNull(from.Value); from.Ref == "" && other != nil {
		copied, err := d.copySchema(other, where)
		if err == nil && copied.Ref == "" {
			copied.Value.Nullable = true
			d.prose[copied.Value] = cmp.Or(from.Value.Description, d.prose[copied.Value])
		}
		return copied, err
	}
	if from.Ref == "" {
		copied, err := d.copyInline(from.Value, where)
		return &openapi3.SchemaRef{Value: copied}, err
	}

	name, _ := strings.CutPrefix(from.Ref, SchemaPrefix)
	if hoisted.MatchString(name) {
		d.depth++
		defer func() { d.depth-- }()
		if d.depth > MaxDepth || d.copies > maxCopies {
			return nil, fmt.Errorf("the schema %q has a generated name, but contains itself or is too large to put back inline", name)
		}
		copied, err := d.copyInline(from.Value, where)
		return &openapi3.SchemaRef{Value: copied}, err
	}
	if !plainName.MatchString(name) {
		return nil, fmt.Errorf("%s: $ref %q does not name a schema under components, in letters, digits and . _ -", where, from.Ref)
	}
	if d.Components.Schemas[name] == nil {
		target := new(openapi3.Schema) // registered first, for schemas that contain themselves
		d.Components.Schemas[name] = target.NewRef()
		copied, err := d.copyInline(from.Value, name)
		if err != nil {
			return nil, err
		}
		*target = *copied
		target.Extensions = d.stamp(from.Value.Extensions)
	}
	return openapi3.NewSchemaRef(from.Ref, d.Components.Schemas[name].Value), nil
}

// orNull returns X if s says "X or null" by anyOf or oneOf, as OpenAPI 3.1 does, and otherwise nil.
func orNull(s *openapi3.Schema) *openapi3.SchemaRef {
	choices := slices.Concat(s.AnyOf, s.OneOf)
	null := slices.IndexFunc(choices, func(c *openapi3.SchemaRef) bool {
		return c != nil && c.Value != nil && c.Value.Type.Is(openapi3.TypeNull)
	})
	if len(choices) != 2 || null < 0 || len(s.Properties) > 0 {
		return nil
	}
	return choices[1-null]
}

// withNullable rewrites OpenAPI 3.1's type: [X, "null"] in the way of 3.0.
func withNullable(s *openapi3.Schema) *openapi3.Schema {
	types := s.Type.Slice()
	null := slices.Index(types, openapi3.TypeNull)
	if len(types) != 2 || null < 0 {
		return s
	}
	rewritten := *s
	rewritten.Type, rewritten.Nullable = &openapi3.Types{types[1-null]}, true
	return &rewritten
}

func (d *Document) copyInline(from *openapi3.Schema, where string) (*openapi3.Schema, error) {
	d.copies++
	from = withNullable(from)
	if err := checkShape(from); err != nil {
		return nil, fmt.Errorf("%s %w", where, err)
	}
	s := &openapi3.Schema{
		Type: from.Type, Nullable: from.Nullable, Deprecated: from.Deprecated,
		Format:  strings.ReplaceAll(strings.TrimSpace(from.Format), "uint64", "int64"), // as the server does for /api.sdk.generator.json
		Default: defaultOf(from), Enum: from.Enum, Required: slices.Clone(from.Required),
		Min: from.Min, Max: from.Max, MinLength: from.MinLength, MaxLength: from.MaxLength, Pattern: from.Pattern,
		MinItems: from.MinItems, MaxItems: from.MaxItems,
		Properties: openapi3.Schemas{},
	}
	if from.Type.Is("file") { // upstream's word, which OpenAPI 3 lacks
		s.Type, s.Format = &openapi3.Types{openapi3.TypeString}, "binary"
	}
	d.prose[s] = from.Description

	var err error
	for _, name := range slices.Sorted(maps.Keys(from.Properties)) {
		if !plainName.MatchString(name) {
			return nil, fmt.Errorf("%s: the field name %q is not made of letters, digits and . _ -", where, name)
		}
		if s.Properties[name], err = d.copySchema(from.Properties[name], where+"."+name); err != nil {
			return nil, err
		}
	}
	if from.Type.Is(openapi3.TypeArray) {
		if s.Items, err = d.copySchema(from.Items, where+"[]"); err != nil {
			return nil, err
		}
	}
	if values := from.AdditionalProperties.Schema; values != nil {
		s.AdditionalProperties.Schema, err = d.copySchema(values, where+"{}")
	}
	return s, err
}

// defaultOf reads a number or a boolean that is written as text, so that "0" counts as no default, as 0 does.
func defaultOf(s *openapi3.Schema) any {
	var value any
	if text, ok := s.Default.(string); ok && !s.Type.Is(openapi3.TypeString) && json.Unmarshal([]byte(text), &value) == nil {
		return value
	}
	return s.Default
}

func checkShape(s *openapi3.Schema) error {
	known := []string{"array", "boolean", "file", "integer", "number", "object", "string"}
	switch types := s.Type.Slice(); {
	case len(s.OneOf)+len(s.AnyOf)+len(s.AllOf) > 0 || s.Not != nil || len(types) > 1:
		return errors.New("combines schemas (oneOf, anyOf, allOf, not or a list of types), which the generator does not support")
	case len(types) == 0 && (s.Format != "" || s.Description != "" || s.Properties != nil || s.Items != nil):
		return errors.New("has no type: the document is incomplete or truncated")
	case len(types) == 1 && !slices.Contains(known, types[0]):
		return fmt.Errorf("has the unknown type %q: the document is invalid or truncated", types[0])
	}
	return nil
}
