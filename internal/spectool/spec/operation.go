package spec

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// RequestSchema returns the schema of an operation's JSON body, or nil.
func RequestSchema(op *openapi3.Operation) *openapi3.SchemaRef {
	if op.RequestBody == nil || op.RequestBody.Value == nil {
		return nil
	}
	return jsonSchema(op.RequestBody.Value.Content)
}

// ReplySchema returns the schema of an operation's JSON reply on success, envelope included, or nil.
func ReplySchema(op *openapi3.Operation) *openapi3.SchemaRef {
	for _, reply := range successes(op) {
		if schema := jsonSchema(reply.Content); schema != nil {
			return schema
		}
	}
	return nil
}

// successes returns the replies under 200, 201 and so on, and then 2XX. Without any, "default" stands for success.
func successes(op *openapi3.Operation) (replies []*openapi3.Response) {
	byCode := op.Responses.Map()
	for _, code := range slices.Sorted(maps.Keys(byCode)) {
		isSuccess := strings.HasPrefix(code, "2") || (code == "default" && replies == nil)
		if reply := byCode[code]; isSuccess && reply != nil && reply.Value != nil {
			replies = append(replies, reply.Value)
		}
	}
	return replies
}

// jsonSchema picks application/json, with any parameters, before the other media types that are or allow JSON.
func jsonSchema(content openapi3.Content) (schema *openapi3.SchemaRef) {
	for _, name := range slices.Sorted(maps.Keys(content)) {
		media := content[name]
		if media == nil {
			continue
		}
		mediaType, _, _ := strings.Cut(strings.ToLower(name), ";")
		mediaType = strings.TrimSpace(mediaType)
		found := cmp.Or(media.Schema, openapi3.NewSchema().NewRef())
		if mediaType == "application/json" {
			return found
		}
		if strings.HasSuffix(mediaType, "+json") || slices.Contains([]string{"text/json", "application/*", "*/*"}, mediaType) {
			schema = cmp.Or(schema, found)
		}
	}
	return schema
}

// QuerySchema returns an operation's parameters as the properties of one object.
func QuerySchema(op *openapi3.Operation) *openapi3.Schema {
	query := openapi3.NewObjectSchema()
	for _, param := range op.Parameters {
		if param.Value.In != openapi3.ParameterInQuery {
			continue
		}
		query.Properties[param.Value.Name] = param.Value.Schema
		if param.Value.Required {
			query.Required = append(query.Required, param.Value.Name)
		}
	}
	return query
}

func setQuery(op *openapi3.Operation, query *openapi3.Schema) {
	op.Parameters = nil
	for _, name := range slices.Sorted(maps.Keys(query.Properties)) {
		param := openapi3.NewQueryParameter(name).WithRequired(slices.Contains(query.Required, name))
		param.Schema = query.Properties[name]
		op.AddParameter(param)
	}
}

// SetBody gives an operation a required JSON body.
func SetBody(op *openapi3.Operation, body *openapi3.SchemaRef) {
	op.RequestBody = &openapi3.RequestBodyRef{Value: openapi3.NewRequestBody().WithRequired(true).WithJSONSchemaRef(body)}
}

// SetReply gives an operation its JSON reply.
func SetReply(op *openapi3.Operation, reply *openapi3.SchemaRef) {
	op.Responses = openapi3.NewResponses(openapi3.WithName("200", openapi3.NewResponse().WithDescription("").WithJSONSchemaRef(reply)))
}

// Request returns an operation's query or body as one schema.
func Request(op *openapi3.Operation) *openapi3.Schema {
	if body := RequestSchema(op); body != nil {
		return body.Value
	}
	return QuerySchema(op)
}

func isMap(s *openapi3.Schema) bool {
	return s.AdditionalProperties.Schema != nil && len(s.Properties) == 0
}

// HasNamedFields reports whether s is an object and not a map, so that it can become a struct.
func HasNamedFields(s *openapi3.Schema) bool { return s.Type.Is(openapi3.TypeObject) && !isMap(s) }

// Unwrap returns the reference inside an allOf that only marks or describes it, and any other schema as it is.
func Unwrap(ref *openapi3.SchemaRef) *openapi3.SchemaRef {
	if ref.Ref == "" && len(ref.Value.AllOf) == 1 {
		return ref.Value.AllOf[0]
	}
	return ref
}

// Element returns what is at the bottom of any lists, maps and described references.
func Element(ref *openapi3.SchemaRef) *openapi3.SchemaRef {
	for range MaxDepth { // a list can be one of itself
		switch s := ref.Value; {
		case s.Items != nil:
			ref = s.Items
		case len(s.AllOf) == 1:
			ref = s.AllOf[0]
		case isMap(s):
			ref = s.AdditionalProperties.Schema
		default:
			return ref
		}
	}
	return ref
}

// IsNested reports whether a value is more than a scalar or a list of them, so that a query cannot carry it.
func IsNested(ref *openapi3.SchemaRef) bool {
	s := ref.Value
	if s.Items != nil {
		isPointer := strings.HasPrefix(s.Format, "*[]") && !strings.HasPrefix(s.Format, "*[][]")
		if s = s.Items.Value; isPointer && s.Items != nil { // upstream publishes it as a list of lists
			s = s.Items.Value
		}
	}
	return len(s.Type.Slice()) != 1 || s.Type.Is(openapi3.TypeObject) || s.Type.Is(openapi3.TypeArray)
}
