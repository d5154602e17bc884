package contract

import (
	"encoding/json"
	"net/url"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// ReadQuery turns a query into the JSON object that the server makes of it. Only `key[]` builds a list.
// Of a repeated bare key the last value counts, and in a list of numbers one that does not parse is 0.
func ReadQuery(request *openapi3.Schema, query url.Values) map[string]any {
	object := map[string]any{}
	for key, values := range query {
		name, isList := strings.CutSuffix(key, "[]")
		if !isList {
			values = values[len(values)-1:]
		}
		schema := openapi3.NewSchema()
		if field := request.Properties[name]; field != nil {
			schema = field.Value
		}
		if !isList && schema.Items == nil {
			object[name] = typed(schema, values[0])
			continue
		}
		list := make([]any, len(values))
		for i, text := range values {
			list[i] = text
			if schema.Items != nil {
				list[i] = typed(schema.Items.Value, text)
				if _, unparsed := list[i].(string); unparsed && !isList && schema.Items.Value.Type.Is(openapi3.TypeInteger) {
					list[i] = json.Number("0")
				}
			}
		}
		object[name] = list
	}
	return object
}

// typed leaves text that is not of the schema's type as it is, for Check to report.
func typed(schema *openapi3.Schema, text string) any {
	switch {
	case schema.Type.Is(openapi3.TypeInteger), schema.Type.Is(openapi3.TypeNumber):
		if value, err := Decode([]byte(text)); err == nil {
			if number, ok := value.(json.Number); ok {
				return number
			}
		}
	case schema.Type.Is(openapi3.TypeBoolean):
		if value, err := strconv.ParseBool(text); err == nil {
			return value
		}
	}
	return text
}
