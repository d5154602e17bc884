package contract_test

import (
	"flag"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen/openapi"
)

var corrected = sync.OnceValues(func() (*openapi3.T, error) {
	return openapi3.NewLoader().LoadFromData(append([]byte("--- "), openapi.JSON...)) // the marker makes it three times faster
})

var published = sync.OnceValues(loadPublished)

var publishedFile = flag.String("published", "../../../api/openapi.yaml", "the vendored spec")

// leftovers is what the client has only because an earlier release had it.
type leftovers struct {
	methods map[string][]string // by path
	fields  map[string]bool     // by JSON key
	always  map[string]bool     // optional fields that are sent though zero, by JSON key
	unsent  map[string]bool     // fields that became required, and are still left out if zero, by JSON key
}

var kept = sync.OnceValue(func() leftovers {
	doc, err := corrected()
	if err != nil {
		panic(err)
	}
	found := leftovers{map[string][]string{}, map[string]bool{}, map[string]bool{}, map[string]bool{}}
	for path, item := range doc.Paths.Map() {
		for _, op := range item.Operations() {
			former, _ := op.Extensions["x-go-former"].([]any)
			for _, m := range former {
				found.methods[path] = append(found.methods[path], m.(map[string]any)["name"].(string))
			}
		}
	}
	for _, schema := range doc.Components.Schemas {
		for key, field := range schema.Value.Properties {
			found.fields[key] = found.fields[key] || field.Value.Extensions["x-go-kept"] == true
			found.unsent[key] = found.unsent[key] || field.Value.Extensions["x-go-not-always"] == true
			sentIfZero := field.Value.Extensions["x-go-always"] == true && len(field.Value.Extensions["x-go-fields"].([]any)) == 1
			found.always[key] = found.always[key] || sentIfZero
		}
	}
	return found
})

// bothSpecs runs a test against the spec that the client is generated from, and against the
// published one, which the generator's rules have never touched.
func bothSpecs(t *testing.T, test func(*testing.T, *openapi3.T)) {
	t.Helper()
	for name, load := range map[string]func() (*openapi3.T, error){"corrected": corrected, "published": published} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			doc, err := load()
			require.NoError(t, err)
			test(t, doc)
		})
	}
}

// loadPublished reads api/openapi.yaml, makes the allowances that docs/upstream.md lists, and drops limits
// on values. It shares no code with the generator, so a wrong rule there shows up as a difference.
func loadPublished() (*openapi3.T, error) {
	doc, err := openapi3.NewLoader().LoadFromFile(*publishedFile)
	if err != nil {
		return nil, err
	}
	// "interface" is any JSON value.
	*doc.Components.Schemas["interface"].Value = openapi3.Schema{Nullable: true}

	seen, whole := map[*openapi3.Schema]bool{}, map[*openapi3.Schema]bool{}
	var allow func(ref *openapi3.SchemaRef)
	allow = func(ref *openapi3.SchemaRef) {
		if ref == nil || seen[ref.Value] {
			return
		}
		s := ref.Value
		seen[s] = true
		// A pointer to a list is a flat list.
		if strings.HasPrefix(s.Format, "*[]") && s.Items.Value.Items != nil {
			s.Items = s.Items.Value.Items
		}
		// Lists, objects and pointers can be null.
		s.Nullable = s.Nullable || s.Type.Is("array") || s.Type.Is("object") || strings.HasPrefix(s.Format, "*")
		// Formats are Go type names, and every number has 64 bits.
		s.Format = ""
		// Limits on values are for the server to enforce: the client sends what it is given.
		s.Enum, s.Min, s.Max, s.Pattern = nil, nil, nil, ""
		s.MinLength, s.MaxLength, s.MinItems, s.MaxItems = 0, nil, 0, nil
		// An object with no listed fields can have any, unless it is a whole request or result.
		if s.Type.Is("object") && len(s.Properties) == 0 && s.AdditionalProperties.Schema == nil && !whole[s] {
			s.AdditionalProperties.Schema = doc.Components.Schemas["interface"]
		}
		// A released request does not start to send a zero.
		s.Required = slices.DeleteFunc(s.Required, func(key string) bool { return kept().unsent[key] })
		// A schema with no type takes any value.
		s.Nullable = s.Nullable || len(s.Type.Slice()) == 0
		for _, part := range s.AllOf {
			allow(part)
		}
		for name, field := range s.Properties {
			if field.Value.Format == "binary" { // an upload cannot go in JSON
				delete(s.Properties, name)
			}
			allow(field)
		}
		allow(s.Items)
		allow(s.AdditionalProperties.Schema)
	}

	for _, item := range doc.Paths.Map() {
		for _, op := range item.Operations() {
			op.Parameters = slices.DeleteFunc(op.Parameters, isNested) // such a value goes by POST
			for _, param := range op.Parameters {
				param.Value.Required = param.Value.Required && !kept().unsent[param.Value.Name]
				if param.Value.Schema.Value.Items != nil { // a list in a query needs brackets
					param.Value.Name += "[]"
				}
				allow(param.Value.Schema)
			}
			for _, ref := range []*openapi3.SchemaRef{bodyOf(op), replyOf(op), replyOf(op).Value.Properties["data"]} {
				if ref != nil {
					whole[ref.Value] = true
				}
			}
			allow(bodyOf(op))
			allow(replyOf(op))
		}
	}
	return doc, nil
}

func isNested(param *openapi3.ParameterRef) bool {
	s := param.Value.Schema.Value
	for s.Items != nil {
		s = s.Items.Value
	}
	return s.Type.Is("object") || len(s.Type.Slice()) == 0
}

func bodyOf(op *openapi3.Operation) *openapi3.SchemaRef {
	if op.RequestBody == nil {
		return nil
	}
	return op.RequestBody.Value.Content["application/json"].Schema
}

func replyOf(op *openapi3.Operation) *openapi3.SchemaRef {
	return op.Responses.Value("200").Value.Content["application/json"].Schema
}

// plain sees through the allOf by which the corrected spec describes a reference.
func plain(ref *openapi3.SchemaRef) *openapi3.Schema {
	if len(ref.Value.AllOf) == 1 {
		return plain(ref.Value.AllOf[0])
	}
	return ref.Value
}

// fieldsOf leaves out the capitalised spelling of a field that an object has in both.
func fieldsOf(s *openapi3.Schema) openapi3.Schemas {
	fields := openapi3.Schemas{}
	for name, field := range s.Properties {
		if lower := strings.ToLower(name[:1]) + name[1:]; lower == name || s.Properties[lower] == nil {
			fields[name] = field
		}
	}
	return fields
}
