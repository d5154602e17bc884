package correct

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// bodyOnly is the query tag of a field that makes the transport send the request by POST.
const bodyOnly = "-"

// route is how the methods of one path reach the server.
type route struct {
	verb    string
	write   bool
	request *openapi3.Schema
	// notInQuery holds the keys that only the POST form of a GET takes.
	notInQuery map[string]bool
}

// routeOf keeps the HTTP method of a released endpoint, and keeps a released write from being retried.
func (c *corrector) routeOf(path string, item *openapi3.PathItem, note endpointNote) route {
	r := route{verb: firstVerb(item), write: item.Get == nil, notInQuery: map[string]bool{}}
	if was := c.record.Routes[path]; item.Operations()[was.Verb] != nil {
		r.verb, r.write = was.Verb, r.write || was.Write
	}
	if note.Read || note.Write {
		r.write = note.Write
	}
	if note.Method != "" {
		if item.Operations()[note.Method] == nil {
			c.fail(fmt.Errorf("the overlay has %s called by %s, which the spec does not offer", path, note.Method))
		} else {
			r.verb = note.Method
		}
	}

	r.request = spec.Request(item.GetOperation(r.verb))
	if r.verb != http.MethodGet || item.Post == nil {
		return r
	}
	for key, field := range spec.Request(item.Post).Properties {
		if r.request.Properties[key] == nil && !isFile(field.Value) {
			r.request.Properties[key], r.notInQuery[key] = field, true // the schema of a query is a copy
		}
	}
	return r
}

// firstVerb picks GET, unless a query cannot carry all that the POST form takes.
func firstVerb(item *openapi3.PathItem) string {
	if item.Get == nil {
		return http.MethodPost
	}
	if item.Post == nil {
		return http.MethodGet
	}
	query := spec.Request(item.Get)
	for name, field := range spec.Request(item.Post).Properties {
		if query.Properties[name] == nil && !isFile(field.Value) {
			return http.MethodPost
		}
	}
	if slices.ContainsFunc(slices.Collect(maps.Values(query.Properties)), spec.IsNested) {
		return http.MethodPost
	}
	return http.MethodGet
}

func queryKey(key string, isList bool) string {
	if isList {
		return key + "[]" // of a repeated bare key the server keeps only the last value
	}
	return key
}

// tagQuery names the parameter that each field of a GET's request becomes.
func (c *corrector) tagQuery(request *openapi3.Schema, r route) {
	for key, property := range request.Properties {
		for _, field := range goFieldsOf(property.Value) {
			if field.role == released.Omit {
				continue
			}
			if r.notInQuery[key] || !c.fitsQuery(field.Type) {
				field.Tags["query"] = bodyOnly
				continue
			}
			field.Tags["query"] = queryKey(key, strings.Contains(field.Type, listPrefix))
			if field.role == released.Always && field.Type[0] != '*' {
				field.Tags["query"] += ",required"
			}
		}
	}
}

// fitsQuery reports whether a Go type is a scalar or a list of them.
func (c *corrector) fitsQuery(goType string) bool {
	element := strings.TrimPrefix(strings.TrimPrefix(goType, "*"), listPrefix)
	return c.isEnum(element) || slices.Contains(slices.Collect(maps.Values(goTypes)), element)
}

// addParameters lists on op the fields of request that its query carries.
func addParameters(op *openapi3.Operation, request *openapi3.Schema) {
	for _, key := range sortedKeys(request.Properties) {
		field := request.Properties[key].Value
		if slices.ContainsFunc(goFieldsOf(field), func(f *GoField) bool { return f.Tags["query"] == bodyOnly }) {
			field.Extensions["x-by-post"] = true
			continue
		}
		param := openapi3.NewQueryParameter(queryKey(key, field.Items != nil)).WithRequired(slices.Contains(request.Required, key))
		param.Schema = (&openapi3.Schema{Type: field.Type, Format: field.Format, Items: field.Items, AllOf: field.AllOf}).NewRef()
		op.AddParameter(param)
	}
}
