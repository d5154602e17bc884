package contract

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/server/apispec"
)

// Problem is one way in which a JSON value differs from its schema.
type Problem struct {
	// Field is the path to the value, such as data.plans[].plan.amount.
	Field string
	// Detail says what is wrong with it.
	Detail string
	// Unknown is set if the only fault is that the schema lacks the field.
	Unknown bool
}

func (p Problem) String() string { return cmp.Or(p.Field, "the body") + ": " + p.Detail }

// Check validates a value from Decode. Unlike OpenAPI it also reports fields that the schema lacks:
// the server ignores them in a request, and the client drops them from a reply.
func Check(schema *openapi3.Schema, value any) []Problem {
	problems := append(invalid(schema.VisitJSON(value, openapi3.MultiErrors())), unknown(schema, value, "")...)
	slices.SortFunc(problems, func(a, b Problem) int { return cmp.Compare(a.String(), b.String()) })
	return slices.Compact(problems)
}

func invalid(err error) []Problem {
	switch err := err.(type) { //nolint:errorlint // a MultiError must be taken apart, not searched
	case nil:
		return nil
	case openapi3.MultiError:
		var problems []Problem
		for _, each := range err {
			problems = append(problems, invalid(each)...)
		}
		return problems
	case *openapi3.SchemaError:
		if err.SchemaField == "type" && apispec.HadType(err.Schema, typeOf(err.Value)) {
			return nil
		}
		var field strings.Builder
		for _, key := range err.JSONPointer() {
			if _, notIndex := strconv.Atoi(key); notIndex != nil {
				field.WriteString("." + key)
			} else {
				field.WriteString("[]")
			}
		}
		return []Problem{{Field: strings.TrimPrefix(field.String(), "."), Detail: err.Reason}}
	}
	return []Problem{{Detail: err.Error()}}
}

// typeOf takes the value of a SchemaError, in which the validator has turned a json.Number into a float64.
func typeOf(value any) string {
	if number, ok := value.(float64); ok {
		value = json.Number(strconv.FormatFloat(number, 'f', -1, 64))
	}
	return apispec.TypeOf(value)
}

func unknown(schema *openapi3.Schema, value any, path string) []Problem {
	var problems []Problem
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			if schema.Items != nil {
				problems = append(problems, unknown(schema.Items.Value, item, path+"[]")...)
			}
		}
	case map[string]any:
		for key, item := range value {
			field := strings.TrimPrefix(path+"."+key, ".")
			if known := cmp.Or(schema.Properties[key], schema.AdditionalProperties.Schema); known != nil {
				problems = append(problems, unknown(known.Value, item, field)...)
			} else if schema.Type.Is(openapi3.TypeObject) {
				problems = append(problems, Problem{Field: field, Detail: "the spec has no such field", Unknown: true})
			}
		}
	}
	return problems
}
