package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/server/apispec"
)

// difference is a field of a reply that is not as the spec has it. Its text holds nothing from the account.
type difference struct {
	id   fieldID
	kind kind
	text string
}

type kind int

const (
	retyped    kind = iota
	unknown         // to the spec
	overflowed      // an integer beyond int64, which is what the server makes of -1 in an unsigned column
)

// fieldID is the same wherever a field occurs, as that of a plan does in many replies.
type fieldID struct {
	siblings string // the fields that the spec gives its object
	name     string
}

// fieldName tells the name of a field from a key that may be data, such as an address or an id.
var fieldName = regexp.MustCompile(`^[A-Za-z][A-Za-z_]{0,48}[A-Za-z0-9]$`)

// compare is contract.Check for other people's data: it names no key of a map, and quotes no value.
// Null is no difference, since it decodes as zero.
func compare(schema *openapi3.Schema, value any, place string) []difference {
	return compareField(schema, value, place, fieldID{})
}

func compareField(schema *openapi3.Schema, value any, place string, id fieldID) (found []difference) {
	if value == nil || schema.Type == nil {
		return nil
	}
	got, want := apispec.TypeOf(value), schema.Type.Slice()[0]
	if want == openapi3.TypeInteger && beyondInt64(value) {
		return []difference{{id: id, kind: overflowed, text: place}}
	}
	if wholeNumber := got == openapi3.TypeInteger && want == openapi3.TypeNumber; got != want && !wholeNumber {
		if apispec.HadType(schema, got) {
			return nil
		}
		return []difference{{id: id, kind: retyped, text: fmt.Sprintf("%s: %s, where the spec has %s", place, got, want)}}
	}
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			found = append(found, compareField(schema.Items.Value, item, place+"[]", id)...)
		}
	case map[string]any:
		if values := schema.AdditionalProperties.Schema; values != nil {
			for _, key := range slices.Sorted(maps.Keys(value)) {
				found = append(found, compareField(values.Value, value[key], place+".*", id)...)
			}
			return found
		}
		return compareObject(schema, value, place)
	}
	return found
}

func compareObject(schema *openapi3.Schema, object map[string]any, place string) (found []difference) {
	siblings := strings.Join(slices.Sorted(maps.Keys(schema.Properties)), " ")
	for _, key := range slices.Sorted(maps.Keys(object)) {
		field, name := schema.Properties[key], key
		if field == nil && !fieldName.MatchString(key) {
			name = "*"
		}
		id, at := fieldID{siblings, name}, strings.TrimPrefix(place+"."+name, ".")
		if field == nil {
			found = append(found, difference{id: id, kind: unknown, text: at + ": " + apispec.TypeOf(object[key])})
		} else {
			found = append(found, compareField(field.Value, object[key], at, id)...)
		}
	}
	return found
}

func beyondInt64(value any) bool {
	number, _ := value.(json.Number)
	n, err := strconv.ParseUint(string(number), 10, 64)
	return err == nil && n > math.MaxInt64
}
