package correct

import (
	"cmp"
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

// sharesKeyMark marks a struct in which several fields share a key, and a GET that takes one.
const sharesKeyMark = "x-go-same-key"

func goFieldsOf(property *openapi3.Schema) []*GoField {
	fields, _ := property.Extensions[FieldsKey].([]*GoField)
	return fields
}

// object declares the struct called name, and has from feed it. If sent, it follows the rules for requests.
func (c *corrector) object(name, doc string, from source, sent bool) *openapi3.SchemaRef {
	c.index.add(name, from, sent)
	schema, fresh := c.declare(name)
	if !fresh {
		return c.ref(name)
	}
	c.used["types: "+name] = true
	*schema = *openapi3.NewObjectSchema()
	schema.Description = cmp.Or(c.overlay.Types[name].Doc, doc)
	c.api.Types[name].Underlying, c.api.Types[name].Source = released.Struct, c.schemaNameOf(name)

	sources := c.index.of(name)
	all := openapi3.NewObjectSchema()
	for _, from := range slices.Backward(sources) {
		for key, field := range from.schema.Properties {
			if !isFile(field.Value) { // a JSON body cannot carry an upload
				all.Properties[key] = field
			}
		}
	}
	s := &structure{name: name, sources: sources, schema: schema, sent: c.index.sent[name], names: map[string]string{}, was: map[string][]released.Field{}}
	also := map[string]string{} // the other spelling of a key
	for _, field := range c.record.Fields(name) {
		key, lower := field.Key, lowered(field.Key)
		if c.isNowLowerCase(name, all, key) {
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

// isNowLowerCase reports whether the lower-case spelling of a released key now stands for it.
func (c *corrector) isNowLowerCase(name string, object *openapi3.Schema, key string) bool {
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
