package correct

import (
	"cmp"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const (
	// unknown is the description of a method or field about which nothing is known beyond its name.
	unknown = "unknown"
	// notInKey lists the named builds that lack an operation, or that have an object without this property.
	notInKey = "x-not-in"
	// requiredInKey lists the named builds that require a property of a request, if one of them differs from the newest spec in that.
	requiredInKey = "x-required-in"
	// deprecatedKey marks a property that upstream has deprecated. For the keyword, oapi-codegen would write a comment of its own.
	deprecatedKey = "x-go-deprecated"
)

func (c *corrector) undescribed() []string {
	var missing []string
	for _, path := range sortedKeys(c.out.Paths.Map()) {
		if c.overlay.Endpoints[path].Does == "" {
			missing = append(missing, "endpoints: "+path)
		}
	}
	for _, name := range sortedKeys(c.out.Components.Schemas) {
		if _, listed := c.overlay.Types[name]; !listed && c.api.Aliases[name] == "" && !c.index.sent[name] {
			continue
		}
		schema := c.out.Components.Schemas[name].Value
		if schema.Description == "" {
			missing = append(missing, "types: "+name)
		}
		for _, key := range sortedKeys(schema.Properties) {
			if schema.Properties[key].Value.Description == "" {
				missing = append(missing, "types: "+name+"."+key)
			}
		}
	}
	return missing
}

// finishComments adds which builds have each method and field, where some do not, and breaks the lines.
func (c *corrector) finishComments() {
	in := presence{}
	for path, item := range c.out.Paths.Map() {
		for _, op := range item.Operations() {
			c.finishMethod(path, op, in)
		}
	}
	for name, schema := range c.out.Components.Schemas {
		schema.Value.Description = wrap(known(schema.Value.Description), len(name))
		for key, property := range schema.Value.Properties {
			field := property.Value
			field.Description = known(field.Description)
			if field.ReadOnly && c.index.sent[name] {
				field.Description = cmp.Or(field.Description, "is read-only.") + " Only the server sets it, and it is never sent."
			}
			s := c.availability(func(build spec.Build) support {
				if !in.has(build.Name, schema.Value) {
					return notApplicable
				}
				return presentIf(in.has(build.Name, field))
			})
			if len(s.lacks) > 0 {
				field.Extensions[notInKey] = s.lacks
				field.Description = s.onField(field.Description, c.index.sent[name])
				if c.notes[field].IfIgnored == refuse {
					field.Description += " If that would change the bill, the services of package unibee fail with errors.ErrUnsupported instead."
				}
			}
			demand, allow := c.buildNames(func(build string) (bool, bool) { return in[inBuild{build, field}], in.has(build, schema.Value) })
			required := slices.Contains(schema.Value.Required, key)
			someAreLaxer := required && allow != nil
			someAreStricter := !required && demand != nil && c.index.sent[name]
			if someAreLaxer || someAreStricter {
				field.Extensions[requiredInKey] = append([]string{}, demand...)
			}
			finishField(field)
		}
	}
}

// finishField breaks the lines of a property's comments, and adds the paragraph by which tools know a deprecated field.
func finishField(field *openapi3.Schema) {
	finish := func(doc, name string) string {
		if field.Extensions[deprecatedKey] == true {
			return wrap(cmp.Or(doc, "is no longer recommended."), len(name)) + deprecation("UniBee has deprecated this field.")
		}
		return wrap(doc, len(name))
	}
	description := field.Description
	for _, f := range goFieldsOf(field) {
		if f.Doc == "" {
			field.Description = finish(description, f.Name)
		} else {
			f.Doc = finish(f.Doc, f.Name)
		}
	}
}

func deprecation(text string) string { return "\n\n" + wrap("Deprecated: "+text, 0) }

// methodDeprecation is the last paragraph of the comments of an endpoint's methods, or nothing.
func (c *corrector) methodDeprecation(path string) string {
	if advice := c.overlay.Endpoints[path].Deprecated; advice != "" || spec.IsDeprecated(c.doc.Paths.Value(path)) {
		return deprecation("UniBee has deprecated this endpoint. " + advice)
	}
	return ""
}

func known(doc string) string {
	if doc == unknown {
		return ""
	}
	return doc
}

func (c *corrector) finishMethod(path string, op *openapi3.Operation, in presence) {
	m, schemas := c.api.Methods[op.OperationID], c.out.Components.Schemas
	for _, build := range c.doc.Builds {
		in.mark(build, spec.RequestKey(path), schemas[m.Request], map[visit]bool{})
		in.mark(build, spec.ResultKey(path), schemas[m.Result], map[visit]bool{})
	}
	s := c.availability(func(build spec.Build) support {
		if serves, known := build.Serves(path); known {
			return presentIf(serves)
		}
		return unknownIfPresent
	})
	if len(s.lacks) > 0 {
		op.Extensions[notInKey] = s.lacks
		op.Summary = s.onMethod(op.Summary)
	}
	op.Summary = wrap(op.Summary, len(m.Name)) + c.methodDeprecation(path)
}

// buildNames sorts the builds that could have a thing by whether they do.
func (c *corrector) buildNames(test func(build string) (has, could bool)) (has, lacks []string) {
	for _, build := range c.doc.Builds {
		if does, could := test(build.Name); does {
			has = append(has, build.Name)
		} else if could {
			lacks = append(lacks, build.Name)
		}
	}
	return has, lacks
}

// presence holds the corrected objects and properties that each build has, and whether it requires them.
type presence map[inBuild]bool

func (p presence) has(build string, schema *openapi3.Schema) bool {
	_, has := p[inBuild{build, schema}]
	return has
}

type inBuild struct {
	build  string
	schema *openapi3.Schema
}

type visit struct {
	key    string
	schema *openapi3.Schema
}

// mark walks a corrected schema beside a build's outline. It goes by place and not by name, which differs between builds.
func (p presence) mark(build spec.Build, key string, ref *openapi3.SchemaRef, seen map[visit]bool) {
	fields, found := build.Fields(key)
	if ref == nil || !found {
		return
	}
	object := spec.Element(ref).Value
	if seen[visit{key, object}] {
		return
	}
	seen[visit{key, object}], p[inBuild{build.Name, object}] = true, false
	for _, field := range fields {
		spellings := []string{field.Name, lowered(field.Name)}
		if i := slices.IndexFunc(spellings, func(s string) bool { return object.Properties[s] != nil }); i >= 0 {
			property := object.Properties[spellings[i]]
			p[inBuild{build.Name, property.Value}] = field.Required || p[inBuild{build.Name, property.Value}]
			p.mark(build, field.Holds, property, seen)
		}
	}
}
