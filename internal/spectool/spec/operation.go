package spec

import (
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

// ReplySchema returns the schema of an operation's JSON reply, envelope included, or nil.
func ReplySchema(op *openapi3.Operation) *openapi3.SchemaRef {
	reply := op.Responses.Value("200")
	if reply == nil || reply.Value == nil {
		return nil
	}
	return jsonSchema(reply.Value.Content)
}

func jsonSchema(content openapi3.Content) *openapi3.SchemaRef {
	if media := content["application/json"]; media != nil {
		return media.Schema
	}
	return nil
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

// Element returns what is at the bottom of any lists, maps and described references.
func Element(ref *openapi3.SchemaRef) *openapi3.SchemaRef {
	for range MaxDepth { // a list can be one of itself
		switch s := ref.Value; {
		case s.Items != nil:
			ref = s.Items
		case len(s.AllOf) == 1:
			ref = s.AllOf[0]
		case s.AdditionalProperties.Schema != nil && len(s.Properties) == 0:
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
