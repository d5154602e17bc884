package correct

import (
	"cmp"
	"fmt"
	"net/http"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// goMethod is a method as the client's template reads it.
type goMethod struct {
	Name    string `json:"name"`
	Doc     string `json:"doc"`
	Request string `json:"request,omitempty"`
	Result  string `json:"result"`
}

func (c *corrector) endpoint(path string, item *openapi3.PathItem) {
	note := c.overlay.Endpoints[path]
	c.used["endpoints: "+path] = true
	r := c.routeOf(path, item, note)
	c.api.Routes[path] = released.Route{Verb: r.verb, Write: r.write}
	verb, request := r.verb, r.request
	current, former := c.methodsOf(path, note.Name, len(request.Properties) > 0)

	op := &openapi3.Operation{
		OperationID: current.Name,
		Summary:     methodDoc(note, verb+" "+path, request),
		Extensions:  map[string]any{"x-go-write": r.write, "x-go-result": current.Result},
	}
	if len(item.Operations()) > 1 {
		op.Extensions["x-get-and-post"] = true
	}
	c.request(op, current, r)
	c.reply(op, current, spec.ReplySchema(item.GetOperation(verb)).Value)
	c.api.Methods[current.Name] = current

	var others []goMethod
	for _, m := range former {
		c.api.Methods[m.Name] = m
		doc := fmt.Sprintf("is [Client.%s] with the request and the result of an earlier release.", current.Name)
		if m.Request == "" && current.Request != "" {
			doc = fmt.Sprintf("%s [Client.%s] is the same call with parameters.", methodDoc(note, verb+" "+path, new(openapi3.Schema)), current.Name)
		}
		others = append(others, goMethod{Name: m.Name, Doc: wrap(doc, len(m.Name)) + c.methodDeprecation(path), Request: m.Request, Result: m.Result})
		c.keep("%s stays beside %s", m.Name, current.Name)
		if m.Request != "" && verb == http.MethodGet {
			c.tagQuery(c.releasedType(m.Request).Value, r)
		}
	}
	if len(others) > 0 {
		op.Extensions["x-go-former"] = others
	}
	c.out.AddOperation(path, verb, op)
}

// methodDoc puts the overlay's words first, so that a warning in them is the first thing read.
func methodDoc(note endpointNote, call string, request *openapi3.Schema) string {
	doc := fmt.Sprintf("calls %s. %s", call, note.Doc)
	if note.Does != "" && note.Does != unknown {
		doc = fmt.Sprintf("%s %s It calls %s.", note.Does, note.Doc, call)
	}
	if note.Portal {
		doc += " It needs a portal token, which a member gets by signing in; an API key does not work."
	}
	if isPaged(request) {
		doc += " It gets one page; unibee.Pager walks them all."
	}
	return doc
}

func (c *corrector) request(op *openapi3.Operation, m released.Method, r route) {
	owner, verb, from := "the request of "+m.Path, r.verb, r.request
	switch {
	case !spec.HasNamedFields(from):
		c.fail(fmt.Errorf("%s is not an object with named fields", owner))
		return
	case m.Request == "":
		if verb == http.MethodPost {
			spec.SetBody(op, openapi3.NewObjectSchema().NewRef())
		}
		return
	}

	op.Extensions["x-go-request"] = m.Request
	src := source{owner: owner, schema: from}
	request := c.object(m.Request, fmt.Sprintf("is the request of [Client.%s].", m.Name), src, true)
	if flags := nilIsFalse(request.Value); flags != nil {
		op.Extensions["x-go-nil-is-false"] = flags
	}
	if verb == http.MethodPost {
		spec.SetBody(op, request)
		return
	}
	// The struct stays a component, so that it is generated like every other; its tags name the parameters.
	c.tagQuery(request.Value, r)
	if request.Value.Extensions[sharesKeyMark] == true {
		op.Extensions[sharesKeyMark] = true
	}
	addParameters(op, request.Value)
}

// nilIsFalse names the flags of a request that its method sets to false if they are nil.
func nilIsFalse(request *openapi3.Schema) (names []string) {
	for _, key := range sortedKeys(request.Properties) {
		for _, field := range goFieldsOf(request.Properties[key].Value) {
			if field.nilIsFalse {
				names = append(names, field.Name)
			}
		}
	}
	return names
}

func (c *corrector) reply(op *openapi3.Operation, m released.Method, from *openapi3.Schema) {
	owner, doc := "the result of "+m.Path, fmt.Sprintf("is the result of [Client.%s].", m.Name)
	data := spec.Unwrap(cmp.Or(from.Properties["data"], openapi3.NewObjectSchema().NewRef()))
	was, settle := c.record.Types[m.Result], c.settleMethod(m.Path, m.Name)

	if data.Ref != anyValue && spec.HasNamedFields(data.Value) {
		c.object(m.Result, doc, source{owner: owner, schema: data.Value}, false)
	} else {
		at := place{owner: owner, inline: m.Result + "Item", settle: settle}
		if was != nil {
			at.held = []string{was.Underlying}
		}
		c.named(m.Result, doc, c.value(data, at))
	}
	if now := c.api.Types[m.Result]; was != nil && was.Underlying != now.Underlying {
		c.fail(fmt.Errorf("%s was released as %s, and is now %s. A second method can return that; %s", owner, was.Underlying, now.Underlying, settle))
	}

	envelope := openapi3.NewObjectSchema().WithRequired([]string{"code"})
	envelope.Properties["code"] = scalar(openapi3.TypeInteger).NewRef()
	for key, field := range from.Properties {
		if isScalar(field.Value) {
			envelope.Properties[key] = scalar(field.Value.Type.Slice()[0]).NewRef()
		}
	}
	envelope.Properties["data"] = describable(c.ref(m.Result)).WithNullable().NewRef()
	spec.SetReply(op, envelope.NewRef())
}

// named declares a type that is no struct.
func (c *corrector) named(name, doc string, value *openapi3.SchemaRef) {
	if schema, fresh := c.declare(name); fresh {
		c.api.Types[name].Underlying = goTypeOf(value)
		*schema = *describable(value)
		schema.Description = doc
	}
}
