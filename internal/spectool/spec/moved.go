package spec

import (
	"maps"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"
)

// move is a place where two builds have different schemas, and the merge took that of the winner.
type move struct{ loser, winner *openapi3.SchemaRef }

// fieldKey names a field of an object.
type fieldKey struct {
	object *openapi3.Schema
	field  string
}

// carryOver gives each winner the fields that only its loser had, since the older server still
// uses them there. It is how a schema that is renamed, or replaced by a richer one, loses nothing.
func (m *merger) carryOver(d *Document) {
	done := map[[2]*openapi3.Schema]bool{}
	for len(m.moves) > 0 {
		loser, winner := d.element(m.moves[0].loser), d.element(m.moves[0].winner)
		m.moves = m.moves[1:]
		pair := [2]*openapi3.Schema{loser, winner}
		if loser == winner || done[pair] || len(winner.Properties) == 0 {
			continue
		}
		done[pair] = true
		for _, name := range slices.Sorted(maps.Keys(loser.Properties)) {
			m.carried[fieldKey{winner, name}] = true
			if field := loser.Properties[name]; winner.Properties[name] == nil {
				winner.Properties[name] = field
			} else {
				m.moves = append(m.moves, move{field, winner.Properties[name]})
			}
		}
	}
}

// element is Element by the merged schemas, where ref may still point into the input.
func (d *Document) element(ref *openapi3.SchemaRef) *openapi3.Schema {
	d.link(ref, map[*openapi3.Schema]bool{})
	return Element(ref).Value
}

// link points every $ref under ref at d's own schema, and adds what it passes to seen.
func (d *Document) link(ref *openapi3.SchemaRef, seen map[*openapi3.Schema]bool) {
	if ref == nil {
		return
	}
	if ref = Unwrap(ref); ref.Ref != "" {
		ref.Value = d.Components.Schemas[ref.Ref[len(SchemaPrefix):]].Value
	}
	if seen[ref.Value] {
		return
	}
	seen[ref.Value] = true
	d.link(ref.Value.Items, seen)
	d.link(ref.Value.AdditionalProperties.Schema, seen)
	for _, field := range ref.Value.Properties {
		d.link(field, seen)
	}
}

// dropUnusedSchemas drops the schemas that no endpoint uses any more.
func (d *Document) dropUnusedSchemas() {
	used := map[*openapi3.Schema]bool{}
	for _, item := range d.Paths.Map() {
		for _, op := range item.Operations() {
			for _, ref := range []*openapi3.SchemaRef{QuerySchema(op).NewRef(), RequestSchema(op), ReplySchema(op)} {
				d.link(ref, used)
			}
		}
	}
	maps.DeleteFunc(d.Components.Schemas, func(_ string, ref *openapi3.SchemaRef) bool { return !used[ref.Value] })
}
