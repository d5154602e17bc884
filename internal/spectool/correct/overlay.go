package correct

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Overlay is api/overlay: the single facts that no general rule can supply.
// docs/regenerating.md describes the format.
type Overlay struct {
	Names     map[string]string
	Endpoints map[string]endpointNote
	Enums     map[string]enumNote
	Fields    map[string]fieldNote
	Types     map[string]typeNote

	files map[string]string // the first file of each entry
}

type endpointNote struct {
	Name string
	// Does opens the method's comment, after its name. Doc is further sentences.
	Does, Doc   string
	Read, Write bool
	// Method is GET or POST, where the server has both and the client is not to choose.
	Method string
	// Portal is set if the endpoint refuses an API key.
	Portal bool
	// Order is set on the calls that charge for a subscription or an add-on, and on their previews.
	Order bool
	// Deprecated says what to use instead. It marks the endpoint as deprecated even if the spec does not.
	Deprecated string
}

type typeNote struct {
	Alias, Doc string
	Fields     map[string]fieldNote
}

type fieldNote struct {
	Name, Enum, Doc string
	Pointer         *bool
	// Always has a request carry the field even if it is zero, so that no default of the server's decides.
	// A flag that was released as a pointer is sent as false if it is nil.
	Always bool
	// Secret keeps the value that a request gives the field out of errors and logs.
	Secret *bool
	// IfIgnored says what the wrapper does on a server that lacks the field: refuse, harmless or handled.
	IfIgnored string `yaml:"ifIgnored"`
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
		Name:      cmp.Or(n.Name, recurring.Name),
		Enum:      cmp.Or(n.Enum, recurring.Enum),
		Doc:       cmp.Or(n.Doc, recurring.Doc),
		Pointer:   cmp.Or(n.Pointer, recurring.Pointer),
		Always:    n.Always || recurring.Always,
		Secret:    cmp.Or(n.Secret, recurring.Secret),
		IfIgnored: cmp.Or(n.IfIgnored, recurring.IfIgnored),
	}
}

// ReadOverlay joins the YAML files of a folder, several of which can add to one entry.
// It refuses keys that it does not know, and a value given twice.
func ReadOverlay(folder fs.FS) (*Overlay, error) {
	entries, err := fs.ReadDir(folder, ".")
	if err != nil {
		return nil, fmt.Errorf("reading the overlay: %w", err)
	}
	all := &Overlay{files: map[string]string{}}
	var errs []error
	for _, entry := range entries {
		name := entry.Name()
		isYAML := path.Ext(name) == ".yaml" || path.Ext(name) == ".yml"
		if !isYAML || strings.HasPrefix(name, ".") {
			continue
		}
		one, err := readOverlayFile(folder, name)
		if err != nil {
			return nil, fmt.Errorf("reading the overlay's %s: %w", name, err)
		}
		errs = append(errs,
			join(&all.Names, one.Names, "names", name, all.files),
			join(&all.Endpoints, one.Endpoints, "endpoints", name, all.files),
			join(&all.Enums, one.Enums, "enums", name, all.files),
			join(&all.Fields, one.Fields, "fields", name, all.files),
			join(&all.Types, one.Types, "types", name, all.files),
		)
	}
	return all, errors.Join(errs...)
}

func readOverlayFile(folder fs.FS, name string) (*Overlay, error) {
	data, err := fs.ReadFile(folder, name)
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	var overlay Overlay
	if err := decoder.Decode(&overlay); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if err := decoder.Decode(new(any)); !errors.Is(err, io.EOF) {
		return nil, errors.New("it holds more than one YAML document")
	}
	return &overlay, nil
}

// join adds one file's section to that of the whole overlay. files says where each entry is from.
func join[V any](all *map[string]V, one map[string]V, section, file string, files map[string]string) error {
	if *all == nil {
		*all = map[string]V{}
	}
	var errs []error
	for _, key := range sortedKeys(one) {
		entry := section + ": " + key
		joined := (*all)[key]
		for _, twice := range addTo(reflect.ValueOf(&joined).Elem(), reflect.ValueOf(one[key]), entry) {
			errs = append(errs, fmt.Errorf("the overlay has %s twice, in %s and in %s", twice, files[entry], file))
		}
		(*all)[key], files[entry] = joined, cmp.Or(files[entry], file)
	}
	return errors.Join(errs...)
}

// addTo sets in a note, or a part of one, what is set in more. It returns the names of the values that both have.
func addTo(note, more reflect.Value, name string) (twice []string) {
	switch {
	case more.IsZero():
	case note.IsZero():
		note.Set(more)
	case note.Kind() == reflect.Struct:
		for field, value := range more.Fields() {
			twice = append(twice, addTo(note.FieldByIndex(field.Index), value, name+"."+lowered(field.Name))...)
		}
	case note.Kind() == reflect.Map:
		for key, value := range more.Seq2() {
			item := reflect.New(value.Type()).Elem()
			if known := note.MapIndex(key); known.IsValid() {
				item.Set(known)
			}
			twice = append(twice, addTo(item, value, name+"."+key.String())...)
			note.SetMapIndex(key, item)
		}
	default:
		return []string{name}
	}
	return twice
}

// File returns the path of the first file that has an entry, such as "enums: PlanStatus".
func (o *Overlay) File(entry string) string { return "api/overlay/" + o.files[entry] }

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
	add("enums: ", sortedKeys(o.Enums))
	add("fields: ", sortedKeys(o.Fields))
	add("types: ", sortedKeys(o.Types))
	for _, name := range sortedKeys(o.Types) {
		add("types: "+name+".", sortedKeys(o.Types[name].Fields))
	}
	return all
}

// settle says which line would end an error. The line works as it is in a file of its own.
func (o *Overlay) settle(section, key, value string) string {
	where := "save this line as a new .yaml file in api/overlay"
	if entry := section + ": " + key; o.files[entry] != "" {
		where += fmt.Sprintf(", or merge it into the entry for %s in %s", key, o.File(entry))
	}
	return fmt.Sprintf("to settle it, %s:\n    %s: {%s: %s}", where, section, key, value)
}

func (o *Overlay) settleField(parent, key, name string) string {
	return o.settle("types", parent, fmt.Sprintf("{fields: {%s: {name: %s}}}", key, name))
}

// SettleAlias says which line gives a type another name in package unibee.
func (o *Overlay) SettleAlias(name string) string {
	return o.settle("types", name, "{alias: "+name+"Info}")
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
