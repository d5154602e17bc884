package correct

import (
	"bytes"
	"fmt"
	"go/format"
)

// Writes writes the source of package unibee's list of the GETs that change something.
func (r *Result) Writes() ([]byte, error) {
	out := bytes.NewBufferString(wrapperHeader)
	out.WriteString("// getsThatWrite are the endpoints that are GETs and still must not be repeated.\nvar getsThatWrite = []string{\n")
	for _, path := range sortedKeys(r.Spec.Paths.Map()) {
		item := r.Spec.Paths.Value(path)
		for _, op := range item.Operations() {
			if op.Extensions["x-go-write"] == true && (item.Get != nil || op.Extensions["x-get-and-post"] == true) {
				fmt.Fprintf(out, "%q,\n", path)
			}
		}
	}
	out.WriteString("}\n")
	return format.Source(out.Bytes())
}
