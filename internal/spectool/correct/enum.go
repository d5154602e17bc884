package correct

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

type enumNote struct {
	Doc string
	// Values maps a constant's name to its wire value and, optionally, its description.
	Values map[string][]string
}

// constant is one value of an enum, as the type template reads it.
type constant struct {
	Name    string `json:"name"`
	Literal string `json:"literal"`
	Label   string `json:"label"`
	Doc     string `json:"doc"`

	number int64
}

// constants returns the enum's values in order, and the JSON type that they share.
func (e enumNote) constants() (values []constant, jsonType string) {
	jsonType = openapi3.TypeString
	names := sortedKeys(e.Values)
	prefix := sharedWords(names)
	for _, name := range names {
		entry := slices.Concat(e.Values[name], []string{"", ""})
		c := constant{Name: name, Literal: strconv.Quote(entry[0]), Doc: wrap(entry[1], len(name))}
		if number, err := strconv.ParseInt(entry[0], 10, 64); err == nil {
			jsonType, c.number, c.Literal = openapi3.TypeInteger, number, entry[0]
			c.Label = strings.ToLower(strings.Join(word.FindAllString(name, -1)[prefix:], " "))
		}
		values = append(values, c)
	}
	slices.SortStableFunc(values, func(a, b constant) int { return cmp.Compare(a.number, b.number) })
	return values, jsonType
}

// sharedWords counts the leading words that all names have in common, leaving each at least one.
func sharedWords(names []string) int {
	for n := 0; len(names) > 0; n++ {
		first := word.FindAllString(names[0], -1)
		for _, name := range names {
			if words := word.FindAllString(name, -1); len(words) <= n+1 || words[n] != first[n] {
				return n
			}
		}
	}
	return 0
}

// enum declares the named enum and returns a reference to it, or nil if it is not of jsonType.
// The values go in an extension, not in `enum`, because values unknown to us are valid too.
func (c *corrector) enum(name, jsonType string) *openapi3.SchemaRef {
	note, ok := c.overlay.Enums[name]
	if !ok {
		c.fail(fmt.Errorf("the overlay uses the enum %s without defining it", name))
		return nil
	}
	values, enumType := note.constants()
	if enumType != jsonType {
		return nil
	}
	c.used["enums: "+name] = true
	c.claim(c.owners, name, "the enum "+name, "rename the enum")
	if schema, fresh := c.declare(name); fresh {
		*schema = *scalar(jsonType)
		schema.Description = wrap(note.Doc, len(name))
		schema.Extensions = map[string]any{"x-go-enum": true, "x-go-constants": values}
		c.api.Types[name].Underlying = goTypes[jsonType]
		for _, value := range values {
			c.claim(c.owners, value.Name, "a value of the enum "+name, "rename the value")
			c.api.Constants[value.Name] = released.Constant{Type: name, Value: value.Literal}
		}
	}
	return c.ref(name)
}
