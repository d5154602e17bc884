package spec

import (
	"cmp"
	"maps"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"
)

// flatten returns s as one schema with at most one type, and no allOf, anyOf or oneOf. The parts of an
// allOf are merged. "X or null" is a nullable X, and any other choice of types is any value.
func flatten(s *openapi3.Schema, depth int) (*openapi3.Schema, error) {
	if depth > MaxDepth {
		return nil, unsupportedError("is made of itself")
	}
	flat := *s
	flat.AllOf, flat.AnyOf, flat.OneOf = nil, nil, nil
	flat.Properties = maps.Clone(s.Properties)
	flat.Type, flat.Nullable = ownType(s), s.Nullable || allowsNull(s)

	parts := partsOf(s)
	hasShape := slices.ContainsFunc(parts, givesShape)
	for _, part := range parts {
		if part == nil || part.Value == nil {
			return nil, errNoSchema
		}
		other, err := flatten(part.Value, depth+1)
		if err != nil {
			return nil, err
		}
		if hasShape && !givesShape(part) { // as when an envelope's open "data" is narrowed to a list
			other.Type = nil
		}
		if err := include(&flat, other); err != nil {
			return nil, err
		}
	}
	for _, part := range append(slices.Clip(parts), s.NewRef()) {
		if choices := choicesOf(part.Value); len(choices) > 1 && len(flat.Properties) > 0 && slices.ContainsFunc(choices, hasOtherFieldsThan(&flat)) {
			return nil, unsupportedError("has a oneOf or anyOf beside its properties, and a struct would lose the fields of the choices")
		}
	}
	return &flat, nil
}

// hasOtherFieldsThan tests whether a choice may have a field that the object lacks.
func hasOtherFieldsThan(object *openapi3.Schema) func(*openapi3.SchemaRef) bool {
	return func(choice *openapi3.SchemaRef) bool {
		if choice == nil || choice.Value == nil {
			return false
		}
		for name := range choice.Value.Properties {
			if object.Properties[name] == nil {
				return true
			}
		}
		return len(choice.Value.AllOf)+len(choicesOf(choice.Value)) > 0
	}
}

// choicesOf returns the anyOf and oneOf of s, without null.
func choicesOf(s *openapi3.Schema) openapi3.SchemaRefs {
	return slices.DeleteFunc(slices.Concat(s.AnyOf, s.OneOf), isNull)
}

// include adds to s all that part says, and s does not.
func include(s, part *openapi3.Schema) error {
	if s.Type != nil && part.Type != nil && !s.Type.Is(part.Type.Slice()[0]) {
		return unsupportedError("has parts of different types")
	}
	for name, field := range part.Properties {
		if s.Properties == nil {
			s.Properties = openapi3.Schemas{}
		}
		s.Properties[name] = both(s.Properties[name], field)
	}
	s.Required = slices.Compact(slices.Sorted(slices.Values(slices.Concat(s.Required, part.Required))))
	s.Items = both(s.Items, part.Items)
	s.AdditionalProperties.Schema = both(s.AdditionalProperties.Schema, part.AdditionalProperties.Schema)
	s.Type, s.Format, s.Description = cmp.Or(s.Type, part.Type), cmp.Or(s.Format, part.Format), cmp.Or(s.Description, part.Description)
	s.Nullable, s.ReadOnly, s.Deprecated = s.Nullable || part.Nullable, s.ReadOnly || part.ReadOnly, s.Deprecated || part.Deprecated
	s.Min, s.Max, s.Pattern = cmp.Or(s.Min, part.Min), cmp.Or(s.Max, part.Max), cmp.Or(s.Pattern, part.Pattern)
	s.MinLength, s.MaxLength = max(s.MinLength, part.MinLength), cmp.Or(s.MaxLength, part.MaxLength)
	s.MinItems, s.MaxItems = max(s.MinItems, part.MinItems), cmp.Or(s.MaxItems, part.MaxItems)
	if s.Default == nil {
		s.Default = part.Default
	}
	if s.Enum == nil {
		s.Enum = part.Enum
	}
	return nil
}

// both returns a schema that says what a and b do. Either may be nil.
func both(a, b *openapi3.SchemaRef) *openapi3.SchemaRef {
	if a == nil || b == nil || a.Value == b.Value {
		return cmp.Or(a, b)
	}
	return (&openapi3.Schema{AllOf: openapi3.SchemaRefs{a, b}}).NewRef()
}

// partsOf returns the schemas that a value of s is sure to match: those of its allOf, and its only choice besides null.
func partsOf(s *openapi3.Schema) openapi3.SchemaRefs {
	if choices := choicesOf(s); len(choices) == 1 {
		return slices.Concat(s.AllOf, choices)
	}
	return s.AllOf
}

func isNull(ref *openapi3.SchemaRef) bool {
	return ref != nil && ref.Value != nil && ref.Value.Type.Is(openapi3.TypeNull)
}

func allowsNull(s *openapi3.Schema) bool {
	return s.Type.Includes(openapi3.TypeNull) || slices.ContainsFunc(slices.Concat(s.AnyOf, s.OneOf), isNull)
}

// ownType returns the one type that s names or implies, or nil.
func ownType(s *openapi3.Schema) *openapi3.Types {
	types := slices.DeleteFunc(slices.Clone(s.Type.Slice()), func(name string) bool { return name == openapi3.TypeNull })
	switch {
	case len(types) == 1:
		return &openapi3.Types{types[0]}
	case len(types) > 1:
		return nil
	case len(s.Properties) > 0 || s.AdditionalProperties.Schema != nil:
		return &openapi3.Types{openapi3.TypeObject}
	case s.Items != nil:
		return &openapi3.Types{openapi3.TypeArray}
	}
	return nil
}

// givesShape reports whether a schema says more of a value than that it is an object, or what it is for.
func givesShape(ref *openapi3.SchemaRef) bool {
	if ref == nil || ref.Value == nil {
		return false
	}
	s := ref.Value
	isOpen := ownType(s) == nil || ownType(s).Is(openapi3.TypeObject)
	return !isOpen || addsMembers(s) || len(partsOf(s)) > 0
}

func addsMembers(s *openapi3.Schema) bool {
	choices := choicesOf(s)
	choosesFields := len(choices) > 1 && slices.ContainsFunc(choices, hasOtherFieldsThan(new(openapi3.Schema)))
	return choosesFields || len(s.Properties) > 0 || len(s.Required) > 0 || s.Items != nil || s.AdditionalProperties.Schema != nil
}

// reference returns the $ref that from is, or that it only wraps to describe it or allow null. Otherwise it is nil.
func reference(from *openapi3.SchemaRef) *openapi3.SchemaRef {
	for from != nil && from.Value != nil {
		if from.Ref != "" {
			return from
		}
		parts := partsOf(from.Value)
		if len(parts) > 1 {
			parts = slices.DeleteFunc(slices.Clone(parts), func(part *openapi3.SchemaRef) bool { return !givesShape(part) })
		}
		if len(parts) != 1 || addsMembers(from.Value) {
			return nil
		}
		from = parts[0]
	}
	return nil
}
