package correct

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// source is an upstream object that feeds a struct its fields.
type source struct {
	owner    string // its name, or words for it
	upstream string // its name, if it has one
	schema   *openapi3.Schema
}

// sourceIndex is what is known of each struct. A released field keeps its struct whatever upstream puts
// in its place, so one struct can have several sources, and has the fields of them all.
type sourceIndex struct {
	sources map[string]map[string]source // by struct, then by owner
	sent    map[string]bool
	grew    bool
}

func (f *sourceIndex) add(name string, from source, sent bool) {
	if sent && !f.sent[name] {
		f.sent[name], f.grew = true, true
	}
	if from.schema != nil && !f.has(name, from) {
		if f.sources[name] == nil {
			f.sources[name] = map[string]source{}
		}
		f.sources[name][from.owner], f.grew = from, true
	}
}

func (f *sourceIndex) has(name string, from source) bool {
	return f.sources[name][from.owner].schema != nil
}

func (f *sourceIndex) of(name string) (sources []source) {
	for _, owner := range sortedKeys(f.sources[name]) {
		sources = append(sources, f.sources[name][owner])
	}
	return sources
}

func (c *corrector) keep(format string, args ...any) {
	c.kept = append(c.kept, fmt.Sprintf(format, args...))
}

// schemaNameOf picks the schema that a struct stands for: the recorded one while that still feeds it.
func (c *corrector) schemaNameOf(name string) (upstream string) {
	was := c.record.Types[name]
	for _, from := range slices.Backward(c.index.of(name)) {
		if was != nil && from.upstream == was.Source {
			return was.Source
		}
		upstream = cmp.Or(from.upstream, upstream)
	}
	return upstream
}

// structName names the Go type of an upstream object at a place.
func (c *corrector) structName(from source, at place) string {
	for _, goType := range at.held {
		name := strings.TrimPrefix(goType, "*")
		if was := c.record.Types[name]; was != nil && was.Source != from.upstream && was.Underlying == released.Struct {
			c.keep("%s also stands for %s", name, from.owner)
		}
		if c.record.IsStruct(name) || c.api.IsStruct(name) {
			return name
		}
	}
	if from.upstream == "" {
		return c.newTypeName(at.inline, from.owner, at.settle)
	}

	given := c.overlay.Names[from.upstream]
	name := cmp.Or(given, typeName(from.upstream))
	if c.record.IsStruct(name) && (given != "" || c.standsFor(name, from) || c.index.has(name, from)) {
		return name
	}
	for _, other := range sortedKeys(c.record.Types) {
		if c.standsFor(other, from) {
			return other
		}
	}
	qualified := qualifiedName(from.upstream)
	if c.isReleased(name) && qualified != name {
		name = qualified
	}
	if qualified == name {
		qualified += "V2"
	}
	return c.newTypeName(name, from.owner, c.overlay.settle("names", from.upstream, qualified))
}

// standsFor reports whether a released struct is from's own: it was made of it, or of a schema that from has replaced everywhere.
func (c *corrector) standsFor(name string, from source) bool {
	was := c.record.Types[name].Source
	isGone := was != "" && c.doc.Components.Schemas[was] == nil
	return was == from.upstream || (isGone && c.index.has(name, from))
}

func (c *corrector) isReleased(name string) bool {
	_, isConstant := c.record.Constants[name]
	return isConstant || c.record.Types[name] != nil
}

func (c *corrector) newTypeName(name, owner, settle string) string {
	name = nextFree(name, c.isReleased)
	c.claim(c.owners, name, owner, settle)
	return name
}

// nextFree returns name or, if that is taken, the first of nameV2, nameV3 and so on that is not.
func nextFree(name string, taken func(string) bool) string {
	free := name
	for n := 2; taken(free); n++ {
		free = fmt.Sprintf("%sV%d", name, n)
	}
	return free
}

func (c *corrector) isReleasedMethod(name string) bool { return c.record.Methods[name].Name != "" }

func (c *corrector) settleMethod(path, name string) string {
	taken := func(other string) bool { return other == name || c.isReleasedMethod(other) }
	return c.overlay.settle("endpoints", path, "{name: "+nextFree(name, taken)+"}")
}

// methodsOf returns the method that follows the spec of a path, and the released ones that stay beside it.
// given is the overlay's name for it.
func (c *corrector) methodsOf(path, given string, takesRequest bool) (current released.Method, former []released.Method) {
	for _, m := range c.record.Methods {
		if m.Path == path {
			former = append(former, m)
		}
	}
	slices.SortFunc(former, func(a, b released.Method) int { return cmp.Compare(a.Name, b.Name) })
	find := func(name string) int {
		return slices.IndexFunc(former, func(m released.Method) bool { return m.Name == name })
	}
	name := cmp.Or(given, methodName(path))
	if given == "" && find(name) < 0 && former != nil {
		name = former[0].Name
	}

	settle := c.settleMethod(path, name)
	current = released.Method{Name: name, Path: path}
	i := find(name)
	if i >= 0 && takesRequest && former[i].Request == "" { // a released signature cannot gain an argument
		current.Name, current.Result = name+"With", former[i].Result
		i = find(current.Name)
	}
	if i >= 0 {
		current = former[i]
		return current, slices.Delete(former, i, i+1)
	}

	current.Name = nextFree(current.Name, c.isReleasedMethod)
	c.claim(c.methods, current.Name, path, settle)
	if current.Result == "" {
		name = current.Name
		current.Result = c.newTypeName(name+"Result", "the result of "+path, settle)
	}
	if takesRequest {
		current.Request = c.newTypeName(name+"Request", "the request of "+path, settle)
	}
	return current, former
}

// releasedType declares a released type, from the record alone if nothing in the spec leads to it any more.
func (c *corrector) releasedType(name string) *openapi3.SchemaRef {
	const doc = "is from an earlier release."
	was := c.record.Types[name]
	if note, isEnum := c.overlay.Enums[name]; isEnum {
		_, jsonType := note.constants()
		return c.enum(name, jsonType)
	}
	if was.Underlying == released.Struct {
		isRequest := false
		for _, m := range c.record.Methods {
			isRequest = isRequest || m.Request == name
		}
		return c.object(name, doc, source{}, isRequest)
	}
	if c.out.Components.Schemas[name] == nil {
		c.named(name, doc, c.valueOf(was.Underlying))
	}
	return c.ref(name)
}

// valueOf is the reverse of goTypeOf, for a type in the record.
func (c *corrector) valueOf(goType string) *openapi3.SchemaRef {
	goType = strings.TrimPrefix(goType, "*")
	if items, ok := strings.CutPrefix(goType, listPrefix); ok {
		return listOf(c.valueOf(items))
	}
	if values, ok := strings.CutPrefix(goType, mapPrefix); ok {
		return mapOf(c.valueOf(values))
	}
	for jsonType, name := range goTypes {
		if name == goType {
			return scalar(jsonType).NewRef()
		}
	}
	if c.record.Types[goType] != nil {
		return c.releasedType(goType)
	}
	return withGoType(&openapi3.Schema{Nullable: true}, "any")
}
