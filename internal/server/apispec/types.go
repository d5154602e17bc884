package apispec

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// HadType reports whether a property has a Go field for a JSON type, although the newest spec gives it another.
// Older servers still send the type that was released, and the client still reads it.
func HadType(property *openapi3.Schema, jsonType string) bool {
	fields, _ := property.Extensions["x-go-fields"].([]any)
	return len(fields) > 1 && slices.ContainsFunc(fields, func(field any) bool {
		described, _ := field.(map[string]any)
		goType, _ := described["type"].(string)
		tags, _ := described["tags"].(map[string]any)
		options, _ := tags["samekey"].(string)
		return strings.HasSuffix(options, ",former") && holds(strings.TrimPrefix(goType, "*"), jsonType)
	})
}

func holds(goType, jsonType string) bool {
	switch {
	case goType == "any":
		return true
	case goType == "float64":
		return jsonType == openapi3.TypeNumber || jsonType == openapi3.TypeInteger
	case strings.HasPrefix(goType, "[]"):
		return jsonType == openapi3.TypeArray
	case strings.HasPrefix(goType, "map["):
		return jsonType == openapi3.TypeObject
	}
	if named := Schema(goType); named != nil {
		return named.Type.Is(jsonType)
	}
	return jsonType == map[string]string{"bool": openapi3.TypeBoolean, "int64": openapi3.TypeInteger, "string": openapi3.TypeString}[goType]
}

// TypeOf returns the JSON type of a value from [Decode].
func TypeOf(value any) string {
	switch value := value.(type) {
	case map[string]any:
		return openapi3.TypeObject
	case []any:
		return openapi3.TypeArray
	case string:
		return openapi3.TypeString
	case bool:
		return openapi3.TypeBoolean
	case json.Number:
		if _, err := value.Int64(); err == nil {
			return openapi3.TypeInteger
		}
		return openapi3.TypeNumber
	}
	return openapi3.TypeNull
}
