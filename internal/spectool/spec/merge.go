package spec

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// Changes is what a merge did, one line an entry.
type Changes struct {
	Endpoints []string // added, with upstream's description
	Fields    []string // added, with upstream's description
	Changed   []string // types and requiredness taken from the input
	Defaults  []string // request fields whose keyword "default" has come, changed or gone
	Described []string // request fields whose description speaks of a default and is new or changed, with that description
	Kept      []string // differences that were not taken, because the input is older
	Missing   []string // what the input lacks, if it is a whole spec
	Outdated  []string // the versions of inputs that were left out, because later builds have replaced them

	Lost       []Place  // what the newest whole spec before the input had, and the input lacks
	Deprecated []Place  // by the input, and not before
	Values     []Values // lists of a field's values that are new or changed
}

// Merge adds what from has and d lacks, and removes nothing. Where the two differ the newer
// build wins, and from wins a tie. Afterwards from must not be used.
func (d *Document) Merge(from *Document, changes *Changes) {
	if d.supersedes(from) {
		changes.Outdated = append(changes.Outdated, from.Info.Version)
		return
	}
	m := merger{from: from, changes: changes, whole: d.CouldBeWhole(from), isSmaller: d.isLargerThan(from), carried: map[fieldKey]bool{}}
	defaultsBefore, deprecatedBefore := d.statedDefaults(), d.deprecated()
	if m.whole {
		changes.Lost = append(changes.Lost, d.noteNewest(from)...)
	}
	changes.Values = append(changes.Values, d.noteValues(from)...)
	changes.Described = append(changes.Described, d.noteDescribedDefaults(from)...)
	d.addBuilds(from.Builds)
	if d.Info.Version == "" || compareBuilds(from.Info.Version, d.Info.Version) > 0 {
		d.Info.Version = from.Info.Version
	}

	for _, path := range slices.Sorted(maps.Keys(d.Paths.Map())) {
		if from.Paths.Value(path) == nil {
			m.missing(path)
		}
	}
	for _, path := range slices.Sorted(maps.Keys(from.Paths.Map())) {
		ops := from.Paths.Value(path).Operations()
		for _, method := range slices.Sorted(maps.Keys(ops)) {
			op, where := ops[method], method+" "+path
			if item := d.Paths.Value(path); item != nil && item.GetOperation(method) != nil {
				m.operation(item.GetOperation(method), op, where)
				continue
			}
			d.AddOperation(path, method, op)
			changes.Endpoints = append(changes.Endpoints, withDescription(where, from.summaries[op]))
			m.allAdded(QuerySchema(op).NewRef(), where+" query")
			m.allAdded(RequestSchema(op), where+" request")
			m.allAdded(ReplySchema(op).Value.Properties["data"], where+" reply.data")
		}
	}

	var fresh []string
	for _, name := range slices.Sorted(maps.Keys(from.Components.Schemas)) {
		theirs := from.Components.Schemas[name]
		if ours := d.Components.Schemas[name]; ours != nil {
			m.decideWinner(ours.Value.Extensions, theirs.Value.Extensions)
			extensions := ours.Value.Extensions
			m.schema(ours, theirs, name)
			ours.Value.Extensions = extensions
		} else {
			d.Components.Schemas[name] = theirs
			fresh = append(fresh, name)
		}
	}
	m.carryOver(d)
	d.dropUnusedSchemas()
	changes.Defaults = append(changes.Defaults, changedDefaults(defaultsBefore, d.statedDefaults())...)
	changes.Deprecated = append(changes.Deprecated, addedPlaces(deprecatedBefore, d.deprecated())...)
	for _, name := range fresh {
		m.allAdded(d.Components.Schemas[name], name)
	}
}

// CouldBeWhole reports whether from is large enough to be a whole spec of the API in d, and not a docs page.
func (d *Document) CouldBeWhole(from *Document) bool { return from.Paths.Len()*2 > d.Paths.Len() }

type merger struct {
	from      *Document
	changes   *Changes
	whole     bool              // from is a whole spec, not a docs page
	wins      bool              // from is at least as new as the item being merged
	isSmaller bool              // from loses a tie between builds that have no time
	carried   map[fieldKey]bool // fields that were there before, in another schema
	moves     []move
}

// decideWinner decides who wins in the item with these extensions, and advances its build.
func (m *merger) decideWinner(ours, theirs map[string]any) {
	order := compareBuilds(buildOf(theirs), buildOf(ours))
	winsTie := !m.isSmaller || buildTime.MatchString(buildOf(theirs))
	m.wins = order > 0 || (order == 0 && winsTie)
	if order > 0 {
		ours[buildKey] = theirs[buildKey]
	}
}

func (m *merger) operation(ours, theirs *openapi3.Operation, where string) {
	m.decideWinner(ours.Extensions, theirs.Extensions)
	ours.Deprecated = ours.Deprecated || theirs.Deprecated

	query := QuerySchema(ours).NewRef()
	m.schema(query, QuerySchema(theirs).NewRef(), where+" query")
	setQuery(ours, query.Value)

	if body := RequestSchema(theirs); body != nil {
		if RequestSchema(ours) == nil {
			SetBody(ours, body)
			m.allAdded(body, where+" request")
		} else {
			m.schema(RequestSchema(ours), body, where+" request")
		}
	}
	m.schema(ReplySchema(ours), ReplySchema(theirs), where+" reply")
}

// schema merges theirs into ours. Named schemas are compared by name here, and merged on their own.
func (m *merger) schema(ours, theirs *openapi3.SchemaRef, where string) {
	if before, after := signature(ours), signature(theirs); before != after {
		m.differs(where, before, after)
		loser := &openapi3.SchemaRef{Ref: theirs.Ref, Value: theirs.Value}
		if m.wins {
			*ours, *loser = *loser, *ours
		}
		m.moves = append(m.moves, move{loser, ours})
		return
	}
	if Unwrap(ours).Ref != "" {
		if m.wins {
			*ours = *theirs // which may have become readOnly
		}
		return
	}

	old, input := ours.Value, theirs.Value
	for _, name := range slices.Sorted(maps.Keys(old.Properties)) {
		if input.Properties[name] == nil {
			m.missing(where + "." + name)
			if m.wins && slices.Contains(old.Required, name) { // a build cannot require what it lacks
				m.differs(where+"."+name, requiredness[true], requiredness[false])
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(input.Properties)) {
		field, required := input.Properties[name], slices.Contains(input.Required, name)
		if old.Properties[name] == nil {
			old.Properties[name] = field
			m.added(field, where+"."+name, required && m.wins)
			continue
		}
		if was := slices.Contains(old.Required, name); was != required {
			m.differs(where+"."+name, requiredness[was], requiredness[required])
		}
		m.schema(old.Properties[name], field, where+"."+name)
	}
	if old.Items != nil {
		m.schema(old.Items, input.Items, where+"[]")
	}
	if values := old.AdditionalProperties.Schema; values != nil {
		m.schema(values, input.AdditionalProperties.Schema, where+"{}")
	}
	if m.wins {
		merged := *input
		merged.Properties, merged.Items, merged.AdditionalProperties = old.Properties, old.Items, old.AdditionalProperties
		merged.Deprecated = old.Deprecated || input.Deprecated
		*old = merged
	}
}

var requiredness = map[bool]string{true: "required", false: "optional"}

func (m *merger) differs(where, before, after string) {
	if m.wins {
		m.changes.Changed = append(m.changes.Changed, fmt.Sprintf("%s: %s -> %s", where, before, after))
	} else {
		m.changes.Kept = append(m.changes.Kept, fmt.Sprintf("%s: %s, not %s", where, before, after))
	}
}

func (m *merger) missing(where string) {
	if m.whole {
		m.changes.Missing = append(m.changes.Missing, where)
	}
}

func (m *merger) added(field *openapi3.SchemaRef, where string, required bool) {
	kind := signature(field)
	if required {
		kind += ", required"
	}
	m.changes.Fields = append(m.changes.Fields, withDescription(where+" ("+kind+")", m.from.descriptions[field.Value]))
}

func (m *merger) allAdded(object *openapi3.SchemaRef, where string) {
	if object == nil || object.Ref != "" {
		return
	}
	for _, name := range slices.Sorted(maps.Keys(object.Value.Properties)) {
		if !m.carried[fieldKey{object.Value, name}] {
			m.added(object.Value.Properties[name], where+"."+name, slices.Contains(object.Value.Required, name))
		}
	}
}

func withDescription(line, description string) string {
	if description = strings.Join(strings.Fields(description), " "); description != "" {
		return fmt.Sprintf("%s: %q", line, description)
	}
	return line
}

// signature is a type as far as it matters to a client: integer widths and Go package names do not.
func signature(ref *openapi3.SchemaRef) string {
	if ref = Unwrap(ref); ref.Ref != "" {
		return strings.TrimPrefix(ref.Ref, SchemaPrefix)
	}
	s, pointer := ref.Value, ""
	if strings.HasPrefix(s.Format, "*") {
		pointer = "*"
	}
	switch {
	case s.Items != nil:
		return pointer + "[]" + signature(s.Items)
	case s.AdditionalProperties.Schema != nil:
		return pointer + "map of " + signature(s.AdditionalProperties.Schema)
	case len(s.Type.Slice()) == 0:
		return "any"
	}
	return pointer + s.Type.Slice()[0]
}
