package spec

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// unsupportedError says why an endpoint cannot be generated, though it is valid OpenAPI. The update goes on without it.
type unsupportedError string

func (e unsupportedError) Error() string { return string(e) }

func checkSupported(method, path string, op *openapi3.Operation) error {
	cannotBeSent := func(p *openapi3.ParameterRef) bool {
		inQuery := p.Value.In == openapi3.ParameterInQuery && method == http.MethodGet
		return !inQuery && p.Value.In != openapi3.ParameterInHeader
	}
	isEncoded := func(p *openapi3.ParameterRef) bool {
		return p.Value.In == openapi3.ParameterInQuery && len(p.Value.Content) > 0
	}
	hasContent := func(reply *openapi3.Response) bool { return len(reply.Content) > 0 }
	switch {
	case method != http.MethodGet && method != http.MethodPost:
		return unsupportedError("only GET and POST are supported")
	case !plainPath.MatchString(path):
		return unsupportedError("the path has a parameter or an unusual character")
	case slices.ContainsFunc(op.Parameters, cannotBeSent):
		return unsupportedError("it has parameters outside a GET query")
	case slices.ContainsFunc(op.Parameters, isEncoded):
		return unsupportedError("it has a parameter with a media type")
	case op.RequestBody != nil && method == http.MethodGet:
		return unsupportedError("it is a GET with a body")
	case op.RequestBody != nil && RequestSchema(op) == nil:
		return unsupportedError("its request is not JSON")
	case op.Responses.Len() == 0:
		return errors.New("it has no responses: the document is incomplete or truncated")
	case ReplySchema(op) == nil && slices.ContainsFunc(successes(op), hasContent):
		return unsupportedError("its reply is not JSON")
	}
	for _, param := range op.Parameters {
		if err := checkEncoding(param.Value); err != nil {
			return err
		}
	}
	return checkNulls(RequestSchema(op), "request", map[*openapi3.Schema]bool{})
}

// checkEncoding refuses a parameter that the transport would not send as the spec asks.
func checkEncoding(p *openapi3.Parameter) error {
	if p.In == openapi3.ParameterInHeader {
		if p.Required && !isStandardHeader(p.Name) {
			return unsupportedError("it requires the header " + p.Name)
		}
		return nil
	}
	if p.Style != "" && p.Style != openapi3.SerializationForm {
		return unsupportedError(fmt.Sprintf("its parameter %s has the style %s", p.Name, p.Style))
	}
	if p.Explode == nil || *p.Explode || p.Schema == nil || p.Schema.Value == nil {
		return nil
	}
	if flat, err := flatten(p.Schema.Value, 0); err == nil && flat.Type.Is(openapi3.TypeArray) {
		return unsupportedError(fmt.Sprintf("its parameter %s is a list with explode: false", p.Name))
	}
	return nil
}

// isStandardHeader reports whether OpenAPI says to ignore a parameter for this header, which the transport sees to.
func isStandardHeader(name string) bool {
	return hasWord("accept authorization content-type", strings.ToLower(name))
}

// checkNulls refuses a request with a required field that can be null, since the Go field of a required one is no pointer.
func checkNulls(ref *openapi3.SchemaRef, where string, seen map[*openapi3.Schema]bool) error {
	if ref == nil || ref.Value == nil || seen[ref.Value] {
		return nil
	}
	seen[ref.Value] = true
	s, err := flatten(ref.Value, 0)
	if err != nil {
		return nil //nolint:nilerr // copying the schema reports it, with its name
	}
	for _, name := range slices.Sorted(maps.Keys(s.Properties)) {
		field := s.Properties[name]
		if field != nil && field.Value != nil && slices.Contains(s.Required, name) {
			if flat, err := flatten(field.Value, 0); err == nil && flat.Nullable && flat.Type != nil && !flat.ReadOnly {
				return unsupportedError(fmt.Sprintf("%s.%s is required and can be null, which its Go field could not send", where, name))
			}
		}
		if err := checkNulls(field, where+"."+name, seen); err != nil {
			return err
		}
	}
	if err := checkNulls(s.Items, where+"[]", seen); err != nil {
		return err
	}
	return checkNulls(s.AdditionalProperties.Schema, where+"{}", seen)
}
