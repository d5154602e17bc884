package unibeetest

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
)

// Request is a request that a [Server] received.
type Request struct {
	// Method and Path name the endpoint.
	Method, Path string
	// Header has the request's headers.
	Header http.Header
	// Query is as it was sent, with brackets on the keys of lists.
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
	return recode(fields, into)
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
			return nil, refuse("unibeetest: the body is not a JSON object")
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
			return refuse("The %s field is required", strings.ToUpper(name[:1])+name[1:])
		}
	}
	if problems := contract.Check(endpoint.Request, fields); len(problems) > 0 {
		return refuse("unibeetest: the request does not match the spec: %v", problems)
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

func recode(from, into any) error {
	data, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// convert copies the fields that two of UniBee's near-identical types share.
func convert[To any](from any) *To {
	to := new(To)
	if err := recode(from, to); err != nil {
		panic(fmt.Sprintf("unibeetest: converting %T to %T: %v", from, to, err))
	}
	return to
}

// patch copies onto a record the fields that a request has set.
func patch[T any](record *T, request any) {
	merged := *convert[map[string]json.RawMessage](record)
	maps.Copy(merged, *convert[map[string]json.RawMessage](request))
	*record = *convert[T](merged)
}
