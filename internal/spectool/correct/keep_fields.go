package correct

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// serves reports whether a field of type have can carry all that one of type want can.
func (c *corrector) serves(have, want string) bool {
	return have == want || have == "*"+want || want == "*"+have && c.record.IsStruct(have)
}

// overlaps reports whether a field of type have goes on working for a program, now that upstream gives want:
// one of the two is the other with some of it left open as any value, or a number has lost its fraction.
// An integer that gains one does not count, since an amount would silently read as 0.
func (c *corrector) overlaps(have, want string) bool {
	have, want = strings.TrimPrefix(have, "*"), strings.TrimPrefix(want, "*")
	for _, prefix := range []string{listPrefix, mapPrefix} {
		if strings.HasPrefix(have, prefix) && strings.HasPrefix(want, prefix) {
			return c.overlaps(have[len(prefix):], want[len(prefix):])
		}
	}
	return have == want || have == "any" || want == "any" || have == "float64" && want == "int64" || have == mapPrefix+"any" && c.api.IsStruct(want)
}

// fieldsFor returns the Go fields of one JSON key, and the form that the corrected spec shows.
// Released fields stay as they are, and a form that none of them serves gets a new one, its twin.
// given is the overlay's name for the field.
func (c *corrector) fieldsFor(s *structure, key, given string, forms []form, required bool) ([]*GoField, form) {
	var fields []*GoField
	var omit *GoField
	for _, was := range s.was[key] {
		if field := (&GoField{Name: was.Name, Type: was.Type, role: was.Role}); was.Role == released.Omit {
			omit = field
		} else {
			fields = append(fields, field)
		}
	}
	isReleased := func(name string) bool {
		return slices.ContainsFunc(c.record.Fields(s.name), func(f released.Field) bool { return f.Name == name })
	}
	taken := func(name string) bool {
		return isReleased(name) || slices.ContainsFunc(fields, func(f *GoField) bool { return f.Name == name })
	}
	newField := func(name, goType string) *GoField {
		name = nextFree(name, taken)
		c.claim(s.names, name, s.name+"."+key, c.overlay.settleField(s.name, key, name+"V2"))
		if c.record.Comparable(s.name) && !c.record.Comparable(goType) && !c.isEnum(goType) {
			goType = "*" + goType
			c.keep("%s.%s is a pointer, so that %[1]s stays comparable", s.name, name)
		}
		return &GoField{Name: name, Type: goType}
	}
	serving := func(f form) int {
		return slices.IndexFunc(fields, func(field *GoField) bool { return c.serves(field.Type, f.goType) })
	}

	// The newest form goes first: one that no field serves, or else that of the youngest field.
	age := func(f form) int { return (serving(f) + len(fields) + 1) % (len(fields) + 1) }
	slices.SortStableFunc(forms, func(a, b form) int { return cmp.Compare(age(b), age(a)) })
	var current *GoField
	for _, f := range forms {
		var field *GoField
		switch i := serving(f); {
		case fields == nil:
			field = newField(cmp.Or(given, goName(key)), f.goType)
		case given != "" && !taken(given):
			field = newField(given, f.goType)
		case i >= 0:
			current = cmp.Or(current, fields[i])
			continue
		default:
			first := fields[0]
			value := slices.IndexFunc(fields, func(field *GoField) bool { return f.goType == "*"+field.Type })
			switch {
			case value >= 0 && fields[value].role == released.Always && zeroCounts(f):
				if omit == nil {
					omit = newField("Omit"+fields[value].Name, "bool")
				}
				current = cmp.Or(current, fields[value])
				continue
			case value >= 0:
				field = newField(fields[value].Name+"Ptr", f.goType)
			case s.was[key] == nil || slices.ContainsFunc(fields, func(field *GoField) bool { return c.overlaps(field.Type, f.goType) }):
				field = newField(first.Name, f.goType)
			default:
				c.fail(fmt.Errorf("%s.%s was released as %s, and is now %s. A second field can take the new type, and %[2]s is then filled only by servers that send the old; %[5]s",
					s.name, first.Name, first.Type, f.goType, c.overlay.settleField(s.name, key, nextFree(first.Name, taken))))
				current = cmp.Or(current, first)
				continue
			}
		}
		fields, current = append(fields, field), cmp.Or(current, field)
	}

	always := required || omit != nil || current.role == released.Always
	for _, field := range fields {
		if field.role = ""; field == current && always {
			field.role = released.Always
		}
	}
	if omit != nil {
		omit.role = released.Omit
		fields = append(fields, omit)
	}
	if len(fields) > 1 {
		c.tagTwins(s, key, fields, current)
	}
	return fields, forms[0]
}

func (c *corrector) isEnum(goType string) bool {
	return c.api.Types[goType] != nil && !c.api.IsStruct(goType)
}

// zeroCounts reports whether a program can rely on the zero of a required field being sent, as for product 0.
// The server takes an empty string or list for a missing one.
func zeroCounts(f form) bool { return isScalar(f.value.Value) && !f.value.Value.Type.Is("string") }

// tagTwins gives the fields that share a key their comments, and the tags that package twin reads.
func (c *corrector) tagTwins(s *structure, key string, fields []*GoField, current *GoField) {
	described := current
	for _, field := range fields {
		tag := key
		value := slices.IndexFunc(fields, func(other *GoField) bool { return field.Type == "*"+other.Type && other.role != released.Omit })
		switch {
		case field.role == released.Omit:
			field.Doc = fmt.Sprintf("leaves %s out of the request, which otherwise has it even if it is zero.", current.Name)
		case value >= 0:
			tag += ",send"
			field.Doc = fmt.Sprintf("is %s as a pointer, which can send a zero value. Set only one of the two.", fields[value].Name)
			if field == current {
				described = fields[value]
			}
		case field != current:
			field.Doc = fmt.Sprintf("is %s in the form of another build. It is filled only if the server sends that form. Set only one of the two.", current.Name)
		}
		if field.role != "" {
			tag += "," + field.role
		} else if field != current {
			tag += ",former"
		}
		field.Tags = map[string]string{"json": "-", "twin": tag}
		if field != fields[0] {
			c.keep("%s.%s stays %s, beside %s %s", s.name, fields[0].Name, fields[0].Type, field.Name, field.Type)
		}
	}
	described.Doc = ""
}
