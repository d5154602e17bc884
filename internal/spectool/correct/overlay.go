package correct

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"

	"go.yaml.in/yaml/v3"
)

// Overlay is api/overlay.yaml: the single facts that no general rule can supply.
// docs/regenerating.md describes the format.
type Overlay struct {
	Names     map[string]string
	Endpoints map[string]endpointNote
	Untried   []string
	Newer     map[string][]string
	Enums     map[string]enumNote
	Fields    map[string]fieldNote
	Types     map[string]typeNote
}

type endpointNote struct {
	Name, Doc   string
	Read, Write bool
}

type typeNote struct {
	Alias, Doc string
	Fields     map[string]fieldNote
}

type fieldNote struct {
	Name, Enum, Doc string
	Pointer         *bool
}

// UnmarshalYAML takes a bare string as the description.
func (n *fieldNote) UnmarshalYAML(unmarshal func(any) error) error {
	if unmarshal(&n.Doc) == nil {
		return nil
	}
	type plain fieldNote
	return unmarshal((*plain)(n))
}

// over fills what n leaves open from the note on a recurring field.
func (n fieldNote) over(recurring fieldNote) fieldNote {
	return fieldNote{
		Name:    cmp.Or(n.Name, recurring.Name),
		Enum:    cmp.Or(n.Enum, recurring.Enum),
		Doc:     cmp.Or(n.Doc, recurring.Doc),
		Pointer: cmp.Or(n.Pointer, recurring.Pointer),
	}
}

// ParseOverlay reads an overlay, refusing keys that it does not know.
func ParseOverlay(data []byte) (*Overlay, error) {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	var overlay Overlay
	if err := decoder.Decode(&overlay); err != nil {
		return nil, fmt.Errorf("reading the overlay: %w", err)
	}
	return &overlay, nil
}

// entries lists every entry in the form that corrector.used takes.
func (o *Overlay) entries() []string {
	var all []string
	add := func(section string, keys []string) {
		for _, key := range keys {
			all = append(all, section+key)
		}
	}
	add("names: ", sortedKeys(o.Names))
	add("endpoints: ", sortedKeys(o.Endpoints))
	add("untried: ", o.Untried)
	add("enums: ", sortedKeys(o.Enums))
	add("fields: ", sortedKeys(o.Fields))
	add("types: ", sortedKeys(o.Types))
	for _, name := range sortedKeys(o.Types) {
		add("types: "+name+".", sortedKeys(o.Types[name].Fields))
	}
	for _, name := range sortedKeys(o.Newer) {
		add("newer: "+name+".", o.Newer[name])
	}
	return all
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
