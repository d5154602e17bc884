package correct

import (
	"bytes"
	"fmt"
	"go/format"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"
)

// secretKeys returns, by path, the JSON keys at any depth of the request that the overlay marks as secret.
func (c *corrector) secretKeys() map[string][]string {
	byPath := map[string][]string{}
	for path := range c.out.Paths.Map() {
		objects := map[*openapi3.Schema]bool{}
		for _, request := range c.requestsOf(path) {
			walk(request, objects)
		}
		for object := range objects {
			for key, field := range object.Properties {
				if secret := c.notes[field.Value].Secret; secret != nil && *secret && !slices.Contains(byPath[path], key) {
					byPath[path] = append(byPath[path], key)
				}
			}
		}
		slices.Sort(byPath[path])
	}
	return byPath
}

// Secrets writes the source of package unibee's table of the request fields that hold secrets.
func (r *Result) Secrets() ([]byte, error) {
	out := bytes.NewBufferString(wrapperHeader)
	out.WriteString("// secretFields are, by endpoint, the request fields whose values must not appear in an error or a log.\nvar secretFields = map[string][]string{\n")
	for _, path := range sortedKeys(r.secrets) {
		fmt.Fprintf(out, "%q: {", path)
		for _, key := range r.secrets[path] {
			fmt.Fprintf(out, "%q,", key)
		}
		out.WriteString("},\n")
	}
	out.WriteString("}\n")
	return format.Source(out.Bytes())
}
