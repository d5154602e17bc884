package unibeetest

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// Request is a request that a [Server] received.
type Request struct {
	// Method and Path name the endpoint.
	Method, Path string
	// Header has the request's headers.
	Header http.Header
	// Query is the query as it was sent. The key of a list ends in brackets.
	Query url.Values
	// Body is empty for a GET.
	Body []byte
}

// Decode reads the query or the body into the endpoint's request type, such as *unibee.ListPlansParams.
func (r Request) Decode(into any) error {
	fields, err := r.fields()
	if err != nil {
		return err
	}
	return account.Recode(fields, into)
}

// fields reads a request as the server does: the body on top of the query, and null as absent.
func (r Request) fields() (map[string]any, error) {
	schema := openapi3.NewObjectSchema()
	if endpoint := contract.Lookup(r.Path); endpoint != nil {
		schema = endpoint.Request
	}
	fields := contract.ReadQuery(schema, r.Query)
	if len(r.Body) > 0 {
		value, _ := contract.Decode(r.Body)
		body, ok := value.(map[string]any)
		if !ok {
			return nil, &unibee.APIError{Code: codeRefused, Message: "unibeetest: the body is not a JSON object"}
		}
		maps.Copy(fields, body)
	}
	maps.DeleteFunc(fields, func(_ string, value any) bool { return value == nil })
	return fields, nil
}

// validate applies the server's own check of required fields, and then the spec.
func validate(endpoint *contract.Endpoint, fields map[string]any) error {
	for _, name := range endpoint.Request.Required {
		if isBlank(fields[name]) {
			return &unibee.APIError{Message: "The " + strings.ToUpper(name[:1]) + name[1:] + " field is required"}
		}
	}
	if problems := contract.Check(endpoint.Request, fields); len(problems) > 0 {
		return fmt.Errorf("unibeetest: the request does not match the spec: %v", problems)
	}
	return nil
}

// isBlank is the server's idea of a missing value. 0 and false are not missing.
func isBlank(value any) bool {
	switch value := value.(type) {
	case []any:
		return len(value) == 0
	case map[string]any:
		return len(value) == 0
	}
	return value == nil || value == ""
}

// dropUnknown removes the fields that the imitated build has never heard of.
func (s *Server) dropUnknown(schema *openapi3.Schema, value any) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			if schema.Items != nil {
				s.dropUnknown(schema.Items.Value, item)
			}
		}
	case map[string]any:
		for name, field := range schema.Properties {
			if s.dropUnknown(field.Value, value[name]); !contract.FieldIn(field, s.build.Name) {
				delete(value, name)
			}
		}
	}
}

// headTooLong reports whether the request line and the headers pass the server's limit, which is
// 10 KiB and the 4 KiB that net/http adds to any limit.
func headTooLong(r *http.Request) bool {
	size := len(r.Method) + len(r.RequestURI) + len(r.Proto) + len("  \r\nHost: \r\n\r\n") + len(r.Host)
	for name, values := range r.Header {
		for _, value := range values {
			size += len(name) + len(value) + len(": \r\n")
		}
	}
	return size > 14<<10
}
