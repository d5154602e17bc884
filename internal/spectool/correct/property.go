package correct

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// noteFor combines the overlay's notes on a field. A recurring field is renamed everywhere, but
// described and typed only in the types that the overlay lists, where its meaning has been checked.
func (c *corrector) noteFor(s *structure, key string) fieldNote {
	c.used["fields: "+key] = true
	recurring := c.overlay.Fields[key]
	typeNote, listed := c.overlay.Types[s.name]
	if !listed {
		return fieldNote{Name: recurring.Name, Always: recurring.Always, Secret: recurring.Secret, IfIgnored: recurring.IfIgnored}
	}
	// Listing a type, to describe it, must not retype what was released without the enum.
	if was := s.was[key]; was != nil && !slices.ContainsFunc(was, func(f released.Field) bool { return elementOf(f.Type) == recurring.Enum }) {
		recurring.Enum = ""
	}
	note := typeNote.Fields[key].over(recurring)
	if note.Enum == "none" { // declines the enum of a recurring field
		note.Enum = ""
	}
	return note
}

// sending is when a request carries a field whose value is zero, or any value.
type sending struct {
	requiredUpstream bool // the server requires it wherever a request has its struct
	required         bool // the same, unless a released request left it out, and must not start to send a zero
	always           bool // it is required, or the overlay wants no default of the server's to decide
	nilIsFalse       bool // the overlay wants that of a flag that was released as a pointer
	never            bool // only the server sets it
}

func (c *corrector) sendingOf(s *structure, key string, note fieldNote) (rule sending) {
	wasReleasedAs := func(role string) bool {
		return slices.ContainsFunc(s.was[key], func(f released.Field) bool { return f.Role == role })
	}
	readOnly := s.inEverySource(func(object *openapi3.Schema) bool {
		return object.Properties[key] == nil || object.Properties[key].Value.ReadOnly
	})
	rule.never = wasReleasedAs(released.Never) || (readOnly && s.was[key] == nil)
	if rule.never || !s.sent {
		return rule
	}

	rule.requiredUpstream = s.inEverySource(func(object *openapi3.Schema) bool { return slices.Contains(object.Required, key) })
	rule.required = rule.requiredUpstream && (wasReleasedAs(released.Always) || !c.record.IsStruct(s.name))
	if rule.requiredUpstream && !rule.required {
		c.keep("%s still leaves out %s if it is zero, though the server now requires it", s.name, key)
	}
	if readOnly && s.inEverySource(func(object *openapi3.Schema) bool { return object.Properties[key] != nil }) {
		c.keep("%s still sends %s, though the spec now calls it readOnly", s.name, key)
	}
	wasPointerFlag := slices.ContainsFunc(s.was[key], func(f released.Field) bool { return f.Type == "*bool" })
	rule.nilIsFalse = note.Always && wasPointerFlag
	rule.always = rule.required || (note.Always && !wasPointerFlag)
	return rule
}

func (s *structure) inEverySource(holds func(object *openapi3.Schema) bool) bool {
	return len(s.sources) > 0 && !slices.ContainsFunc(s.sources, func(from source) bool { return !holds(from.schema) })
}

// form is a field as one upstream schema has it.
type form struct {
	value    *openapi3.SchemaRef
	goType   string
	nullable bool
}

// property adds the field with this JSON key to s. also is another spelling of the key, if there is one.
func (c *corrector) property(s *structure, key, also string) {
	note := c.noteFor(s, key)
	if err := checkIfIgnored(s.name+"."+key, note.IfIgnored); err != nil {
		c.fail(err)
	}
	rule := c.sendingOf(s, key, note)
	forms := c.formsOf(s, key, note, rule.always)
	inEverySource := len(forms) > 0 && len(forms) == len(s.sources)
	if forms == nil { // only the record still has it
		goType := s.was[key][0].Type
		forms = []form{{value: c.valueOf(goType), goType: goType, nullable: true}}
		c.keep("%s.%s stays, though the spec has no such field", s.name, s.was[key][0].Name)
	}
	c.used["types: "+s.name+"."+key] = note.Enum == "" || elementOf(forms[0].goType) == note.Enum

	fields, current := c.fieldsFor(s, key, note.Name, forms, rule.always)
	if len(fields) > 1 {
		s.schema.Extensions = map[string]any{sharesKeyMark: true}
	} else {
		fields[0].Tags = map[string]string{"json": s.jsonTag(key, also, fields[0])}
	}
	fields[0].nilIsFalse = rule.nilIsFalse
	for _, f := range fields {
		if rule.never {
			f.role, f.Tags["send"] = released.Never, "never"
		}
		c.api.Types[s.name].Fields = append(c.api.Fields(s.name), released.Field{Name: f.Name, Type: f.Type, Key: key, Role: f.role})
	}

	property := describable(current.value)
	property.Description, property.Nullable, property.ReadOnly = note.Doc, current.nullable, rule.never
	if property.Extensions == nil {
		property.Extensions = map[string]any{}
	}
	property.Extensions[FieldsKey] = fields
	c.notes[property] = note
	if slices.ContainsFunc(s.sources, func(from source) bool { return isDeprecated(from.schema.Properties[key]) }) {
		property.Extensions[deprecatedKey] = true
	}
	if note.IfIgnored != "" {
		property.Extensions["x-if-ignored"] = note.IfIgnored // for the contract tests
	}
	if also != "" {
		property.Extensions["x-also-spelled"] = also
	}
	// The contract tests read from these where the client departs from the published spec on purpose.
	sentIfZero := rule.nilIsFalse || slices.ContainsFunc(fields, func(f *GoField) bool { return f.role == released.Always })
	for extension, applies := range map[string]bool{
		"x-go-kept":       !inEverySource,
		"x-go-always":     sentIfZero && !rule.required,
		"x-go-not-always": rule.requiredUpstream && !rule.required,
	} {
		if applies {
			property.Extensions[extension] = true
		}
	}
	s.schema.Properties[key] = property.NewRef()
	if rule.required {
		s.schema.Required = append(s.schema.Required, key)
	}
}

func isDeprecated(field *openapi3.SchemaRef) bool { return field != nil && field.Value.Deprecated }

// jsonTag is the tag of a field that has its key to itself.
func (s *structure) jsonTag(key, also string, field *GoField) string {
	tag := key
	if s.sent && field.role != released.Always {
		tag += ",omitzero"
	}
	if wasSpelledOtherwise := s.was[key] != nil && s.was[key][0].Key != key; also != "" || wasSpelledOtherwise {
		tag += ",case:ignore"
	}
	return tag
}

// formsOf returns the form of a field in each source of s that has it.
func (c *corrector) formsOf(s *structure, key string, note fieldNote, always bool) (forms []form) {
	name := cmp.Or(note.Name, goName(key))
	at := place{inline: s.name + name, settle: c.overlay.settleField(s.name, key, name+"V2"), enum: note.Enum, sent: s.sent}
	for _, was := range s.was[key] {
		at.held = append(at.held, was.Type)
	}
	for _, from := range s.sources {
		if field := from.schema.Properties[key]; field != nil {
			at.owner = from.owner + "." + key
			f := c.formOf(spec.Unwrap(field), at, note, always)
			forms, at.held = append(forms, f), append(at.held, f.goType)
		}
	}
	return forms
}

func (c *corrector) formOf(from *openapi3.SchemaRef, at place, note fieldNote, always bool) form {
	value := c.value(from, at)
	isEnum := note.Enum != "" && elementOf(goTypeOf(value)) == note.Enum
	upstreamPointer := strings.HasPrefix(from.Value.Format, "*")

	pointer := value.Ref != "" && !isEnum // a nested object
	if isScalar(from.Value) && at.sent && !always {
		// A default needs a pointer so that zero can override it, but the zero of an enum means "unset".
		hasDefault := from.Value.Default != nil && !reflect.ValueOf(from.Value.Default).IsZero()
		pointer = upstreamPointer || (hasDefault && !isEnum)
		if note.Pointer != nil {
			pointer = *note.Pointer
		}
	}
	canBeNull := !isScalar(from.Value) || from.Value.Nullable || upstreamPointer
	f := form{value: value, goType: goTypeOf(value), nullable: canBeNull && !always}
	if pointer && !always {
		f.goType = "*" + f.goType
	}
	return f
}

// elementOf strips pointers, lists and maps from a Go type.
func elementOf(goType string) string { return goType[strings.LastIndexAny(goType, "*]")+1:] }
