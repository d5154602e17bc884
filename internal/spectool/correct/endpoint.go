package correct

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// requestOf returns an operation's query or body as one schema.
func requestOf(op *openapi3.Operation) *openapi3.Schema {
	if body := spec.RequestSchema(op); body != nil {
		return body.Value
	}
	return spec.QuerySchema(op)
}

// fitsQuery reports whether a request has only scalars and lists of them.
func fitsQuery(request *openapi3.Schema) bool {
	for _, field := range request.Properties {
		value := field.Value
		if items := itemsOf(value); items != nil {
			value = items.Value
		}
		if !isScalar(value) {
			return false
		}
	}
	return true
}

// chooseMethod picks GET, unless a query cannot carry all that the POST form takes.
func chooseMethod(item *openapi3.PathItem) string {
	if item.Get == nil {
		return http.MethodPost
	}
	if item.Post == nil {
		return http.MethodGet
	}
	query := requestOf(item.Get)
	for name, field := range requestOf(item.Post).Properties {
		if query.Properties[name] == nil && !isFile(field.Value) {
			return http.MethodPost
		}
	}
	if !fitsQuery(query) {
		return http.MethodPost
	}
	return http.MethodGet
}

func (c *corrector) endpoint(path string, item *openapi3.PathItem) {
	note := c.overlay.Endpoints[path]
	c.used["endpoints: "+path], c.used["untried: "+path] = true, true
	name := cmp.Or(note.Name, methodName(path))
	if !c.claim(c.methods, name, path) {
		return
	}
	method := chooseMethod(item)
	from := item.GetOperation(method)
	write := note.Write || item.Get == nil && !note.Read

	doc := methodDoc(note, method+" "+path, requestOf(from))
	if slices.Contains(c.overlay.Untried, path) {
		doc += " A v1.8.0 server lacks this endpoint, and it has not been tried on a newer one."
	}
	op := &openapi3.Operation{
		OperationID: name,
		Summary:     wrap(doc, len(name)),
		Extensions:  map[string]any{"x-go-write": write, "x-go-result": name + "Result"},
	}
	if len(item.Operations()) > 1 {
		op.Extensions["x-get-and-post"] = true
	}
	c.request(op, method, path, requestOf(from))
	c.reply(op, path, spec.ReplySchema(from).Value)
	c.out.AddOperation(path, method, op)
}

// methodDoc puts the overlay's words first, so that a warning in them is the first thing read.
func methodDoc(note endpointNote, call string, request *openapi3.Schema) string {
	doc := fmt.Sprintf("calls %s. %s", call, note.Doc)
	if note.Does != "" {
		doc = fmt.Sprintf("%s %s It calls %s.", note.Does, note.Doc, call)
	}
	if note.Portal {
		doc += " It needs a portal token, which a member gets by signing in; an API key does not work."
	}
	if request.Properties["page"] != nil && request.Properties["count"] != nil {
		doc += " It gets one page; unibee.Pager walks them all."
	}
	return doc
}

func (c *corrector) request(op *openapi3.Operation, method, path string, from *openapi3.Schema) {
	name, owner := op.OperationID+"Request", "the request of "+path
	switch {
	case !from.Type.Is(openapi3.TypeObject) || from.AdditionalProperties.Schema != nil:
		c.fail(fmt.Errorf("%s is not an object with named fields", owner))
		return
	case method == http.MethodGet && !fitsQuery(from):
		c.fail(fmt.Errorf("%s has a nested value, which a query cannot carry", owner))
		return
	case len(from.Properties) == 0:
		if method == http.MethodPost {
			spec.SetBody(op, openapi3.NewObjectSchema().NewRef())
		}
		return
	}

	op.Extensions["x-go-request"] = name
	request := c.object(name, owner, fmt.Sprintf("is the request of [Client.%s].", op.OperationID), from, true)
	if method == http.MethodPost {
		spec.SetBody(op, request)
		return
	}
	// The struct stays a component, so that it is generated like every other; its tags name the parameters.
	for _, key := range sortedKeys(request.Value.Properties) {
		field := request.Value.Properties[key].Value
		param := openapi3.NewQueryParameter(key).WithRequired(slices.Contains(request.Value.Required, key))
		if field.Items != nil {
			param.Name += "[]" // of a repeated bare key the server keeps only the last value
		}
		tag := param.Name
		if param.Required {
			tag += ",required"
		}
		if tags, ok := field.Extensions[extraTags].(map[string]string); ok {
			tags["query"] = tag
		}
		param.Schema = (&openapi3.Schema{Type: field.Type, Format: field.Format, Items: field.Items, AllOf: field.AllOf}).NewRef()
		op.AddParameter(param)
	}
}

func (c *corrector) reply(op *openapi3.Operation, path string, from *openapi3.Schema) {
	name, owner := op.OperationID+"Result", "the result of "+path
	doc := fmt.Sprintf("is the result of [Client.%s].", op.OperationID)
	data := cmp.Or(from.Properties["data"], openapi3.NewObjectSchema().NewRef())

	var result *openapi3.SchemaRef
	if data.Ref != anyValue && data.Value.Type.Is(openapi3.TypeObject) && data.Value.AdditionalProperties.Schema == nil {
		result = c.object(name, owner, doc, data.Value, false)
	} else {
		schema, _ := c.declare(name, owner)
		*schema = *describable(c.value(data, name+"Item", owner, "", false))
		schema.Description = doc
		result = c.ref(name)
	}

	envelope := openapi3.NewObjectSchema().WithRequired([]string{"code"})
	envelope.Properties["code"] = scalar(openapi3.TypeInteger).NewRef()
	for key, field := range from.Properties {
		if isScalar(field.Value) {
			envelope.Properties[key] = scalar(field.Value.Type.Slice()[0]).NewRef()
		}
	}
	envelope.Properties["data"] = describable(result).WithNullable().NewRef()
	spec.SetReply(op, envelope.NewRef())
}
