package correct

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// GoField is a field of a generated struct. A property lists its own under FieldsKey.
// It has several only where a released field could not follow upstream.
type GoField struct {
	Name string            `json:"name"`
	Type string            `json:"type"`
	Tags map[string]string `json:"tags"`
	// Doc is empty for the field that takes the property's description.
	Doc string `json:"doc,omitempty"`

	role       string
	nilIsFalse bool
}

// FieldsKey is the extension in which a property lists its Go fields.
const FieldsKey = "x-go-fields"

// twinsKey marks a struct in which several fields share a key, and a GET that takes one.
const twinsKey = "x-go-twins"

func goFieldsOf(property *openapi3.Schema) []*GoField {
	fields, _ := property.Extensions[FieldsKey].([]*GoField)
	return fields
}

// object declares the struct called name, and has from feed it. If sent, it follows the rules for requests.
func (c *corrector) object(name, doc string, from source, sent bool) *openapi3.SchemaRef {
	c.feeds.add(name, from, sent)
	schema, fresh := c.declare(name)
	if !fresh {
		return c.ref(name)
	}
	c.used["types: "+name] = true
	*schema = *openapi3.NewObjectSchema()
	schema.Description = cmp.Or(c.overlay.Types[name].Doc, doc)
	c.api.Types[name].Underlying, c.api.Types[name].Source = released.Struct, c.upstreamOf(name)

	sources := c.feeds.of(name)
	all := openapi3.NewObjectSchema()
	for _, from := range slices.Backward(sources) {
		for key, field := range from.schema.Properties {
			if !isFile(field.Value) { // a JSON body cannot carry an upload
				all.Properties[key] = field
			}
		}
	}
	s := &structure{name: name, sources: sources, schema: schema, sent: c.feeds.sent[name], names: map[string]string{}, was: map[string][]released.Field{}}
	also := map[string]string{} // the other spelling of a key
	for _, field := range c.record.Fields(name) {
		key, lower := field.Key, lowered(field.Key)
		if c.tookOver(name, all, key) {
			if s.sent { // a request keeps its spelling, and the server reads both
				also[key] = lower
			} else {
				key = lower
			}
		}
		s.was[key] = append(s.was[key], field)
	}
	for _, lower := range also {
		delete(all.Properties, lower)
	}
	for key := range s.was {
		if all.Properties[key] == nil {
			all.Properties[key] = openapi3.NewSchema().NewRef()
		}
	}
	for _, key := range sortedKeys(all.Properties) {
		if !respelled(all, key) || s.was[key] != nil {
			other := strings.ToUpper(key[:1]) + key[1:]
			if !respelled(all, other) || s.was[other] != nil {
				other = ""
			}
			c.property(s, key, cmp.Or(also[key], other))
		}
	}
	if len(schema.Properties) == 0 {
		schema.Extensions = map[string]any{"x-go-type": "struct{}"}
	}
	return c.ref(name)
}

// tookOver reports whether the lower-case spelling of a released key now stands for it.
func (c *corrector) tookOver(name string, object *openapi3.Schema, key string) bool {
	lower := lowered(key)
	if object.Properties[lower] == nil || slices.ContainsFunc(c.record.Fields(name), func(f released.Field) bool { return f.Key == lower }) {
		return false
	}
	return respelled(object, key) || object.Properties[key] == nil
}

// structure is a struct that is being filled in.
type structure struct {
	name    string
	sources []source
	schema  *openapi3.Schema
	sent    bool
	names   map[string]string           // the owners of its new Go field names
	was     map[string][]released.Field // its released fields, by JSON key
}

func lowered(key string) string { return strings.ToLower(key[:1]) + key[1:] }

// respelled reports whether key is the capitalised spelling of another field. Builds of the server
// differ in that where a JSON tag was added later, and one Go field reads both spellings.
func respelled(object *openapi3.Schema, key string) bool {
	lower := lowered(key)
	field, other := object.Properties[key], object.Properties[lower]
	return lower != key && field != nil && other != nil && isScalar(field.Value) && field.Value.Type.Is(strings.Join(other.Value.Type.Slice(), ""))
}

// noteFor combines the overlay's notes on a field. A recurring field is renamed everywhere, but
// described and typed only in the types that the overlay lists, where its meaning has been checked.
func (c *corrector) noteFor(s *structure, key string) fieldNote {
	c.used["fields: "+key] = true
	recurring := c.overlay.Fields[key]
	typeNote, listed := c.overlay.Types[s.name]
	if !listed {
		return fieldNote{Name: recurring.Name, Always: recurring.Always}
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

// demands reports whether the server requires the key wherever a request carries s.
func (s *structure) demands(key string) bool {
	optional := func(from source) bool { return !slices.Contains(from.schema.Required, key) }
	return s.sent && len(s.sources) > 0 && !slices.ContainsFunc(s.sources, optional)
}

// requiredIn is demands, unless a released request left the key out: it must not start to send a zero.
func (c *corrector) requiredIn(s *structure, key string) bool {
	if !s.demands(key) {
		return false
	}
	wasAlways := slices.ContainsFunc(s.was[key], func(f released.Field) bool { return f.Role == released.Always })
	if wasAlways || !c.record.IsStruct(s.name) {
		return true
	}
	c.keep("%s still leaves out %s if it is zero, though the server now requires it", s.name, key)
	return false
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
	name := cmp.Or(note.Name, goName(key))
	required, demanded := c.requiredIn(s, key), s.demands(key)
	wasPointerFlag := slices.ContainsFunc(s.was[key], func(f released.Field) bool { return f.Type == "*bool" })
	nilIsFalse := s.sent && note.Always && wasPointerFlag
	always := required || (s.sent && note.Always && !nilIsFalse)

	at := place{inline: s.name + name, settle: c.overlay.settleField(s.name, key, name+"V2"), enum: note.Enum, sent: s.sent}
	for _, was := range s.was[key] {
		at.held = append(at.held, was.Type)
	}
	var forms []form
	for _, from := range s.sources {
		if field := from.schema.Properties[key]; field != nil {
			at.owner = from.owner + "." + key
			forms = append(forms, c.formOf(field, at, note, always))
			at.held = append(at.held, forms[len(forms)-1].goType)
		}
	}
	if forms == nil { // only the record still has it
		goType := s.was[key][0].Type
		forms = []form{{value: c.valueOf(goType), goType: goType, nullable: true}}
		c.keep("%s.%s stays, though the spec has no such field", s.name, s.was[key][0].Name)
	}
	c.used["types: "+s.name+"."+key] = note.Enum == "" || elementOf(forms[0].goType) == note.Enum

	fields, current := c.fieldsFor(s, key, note.Name, forms, always)
	property := describable(current.value)
	property.Description, property.Nullable = note.Doc, current.nullable
	if property.Extensions == nil {
		property.Extensions = map[string]any{}
	}
	property.Extensions[FieldsKey] = fields
	if len(forms) < len(s.sources) || len(at.held) == len(s.was[key]) {
		property.Extensions["x-go-kept"] = true // some place that uses the struct has no such field
	}
	sentIfZero := nilIsFalse || slices.ContainsFunc(fields, func(f *GoField) bool { return f.role == released.Always })
	if sentIfZero && !required {
		property.Extensions["x-go-always"] = true
	}
	fields[0].nilIsFalse = nilIsFalse
	if demanded && !required {
		property.Extensions["x-go-not-always"] = true
	}
	if also != "" {
		property.Extensions["x-also-spelled"] = also
	}
	if len(fields) > 1 {
		s.schema.Extensions = map[string]any{twinsKey: true}
	} else {
		tag := key
		if s.sent && fields[0].role != released.Always {
			tag += ",omitzero"
		}
		if also != "" || len(s.was[key]) > 0 && s.was[key][0].Key != key {
			tag += ",case:ignore"
		}
		fields[0].Tags = map[string]string{"json": tag}
	}

	s.schema.Properties[key] = property.NewRef()
	if required {
		s.schema.Required = append(s.schema.Required, key)
	}
	for _, f := range fields {
		c.api.Types[s.name].Fields = append(c.api.Fields(s.name), released.Field{Name: f.Name, Type: f.Type, Key: key, Role: f.role})
	}
}

func (c *corrector) formOf(from *openapi3.SchemaRef, at place, note fieldNote, required bool) form {
	value := c.value(from, at)
	isEnum := note.Enum != "" && elementOf(goTypeOf(value)) == note.Enum
	starred := strings.HasPrefix(from.Value.Format, "*")

	pointer := value.Ref != "" && !isEnum // a nested object
	if isScalar(from.Value) && at.sent && !required {
		// A default needs a pointer so that zero can override it, but the zero of an enum means "unset".
		pointer = starred || from.Value.Default != nil && !reflect.ValueOf(from.Value.Default).IsZero() && !isEnum
		if note.Pointer != nil {
			pointer = *note.Pointer
		}
	}
	f := form{value: value, goType: goTypeOf(value), nullable: !required && (!isScalar(from.Value) || from.Value.Nullable || starred)}
	if pointer && !required {
		f.goType = "*" + f.goType
	}
	return f
}

// elementOf strips pointers, lists and maps from a Go type.
func elementOf(goType string) string { return goType[strings.LastIndexAny(goType, "*]")+1:] }
