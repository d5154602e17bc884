package correct

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// canCarry reports whether a field of type have can carry all that one of type want can.
func (c *corrector) canCarry(have, want string) bool {
	structByValue := want == "*"+have && c.record.IsStruct(have)
	return have == want || have == "*"+want || structByValue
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
	eitherIsOpen := have == "any" || want == "any"
	lostFraction := have == "float64" && want == "int64"
	gainedFields := have == mapPrefix+"any" && c.api.IsStruct(want)
	return have == want || eitherIsOpen || lostFraction || gainedFields
}

// keyFields collects the Go fields of one JSON key.
type keyFields struct {
	*corrector
	parent *structure
	key    string
	given  string     // the overlay's name for the field
	fields []*GoField // those that hold a value, the oldest first
	omit   *GoField   // the switch that leaves the key out, if there is one
}

// fieldsFor returns the Go fields of one JSON key, and the form that the corrected spec shows.
// Released fields stay as they are, and a form that none of them can carry gets a new one beside them.
func (c *corrector) fieldsFor(s *structure, key, given string, forms []form, always bool) ([]*GoField, form) {
	k := &keyFields{corrector: c, parent: s, key: key, given: given}
	for _, was := range s.was[key] {
		field := &GoField{Name: was.Name, Type: was.Type, role: was.Role}
		if was.Role == released.Omit {
			k.omit = field
		} else {
			k.fields = append(k.fields, field)
		}
	}

	slices.SortStableFunc(forms, func(a, b form) int { return cmp.Compare(k.novelty(b), k.novelty(a)) })
	current := k.fieldFor(forms[0])
	for _, f := range forms[1:] {
		k.fieldFor(f)
	}

	always = always || k.omit != nil || current.role == released.Always
	for _, field := range k.fields {
		field.role = ""
	}
	if always {
		current.role = released.Always
	}
	fields := k.fields
	if k.omit != nil {
		k.omit.role = released.Omit
		fields = append(fields, k.omit)
	}
	if len(fields) > 1 {
		c.tagSharedKey(s, key, fields, current)
	}
	return fields, forms[0]
}

// carrier returns the index of the field that can carry f, or -1.
func (k *keyFields) carrier(f form) int {
	return slices.IndexFunc(k.fields, func(field *GoField) bool { return k.canCarry(field.Type, f.goType) })
}

// novelty is highest for a form that no field carries, and next for that of the youngest field.
func (k *keyFields) novelty(f form) int {
	if i := k.carrier(f); i >= 0 {
		return i
	}
	return len(k.fields)
}

// fieldFor returns the field that carries f, which it adds if need be.
func (k *keyFields) fieldFor(f form) *GoField {
	if k.fields == nil {
		return k.add(cmp.Or(k.given, goName(k.key)), f.goType)
	}
	if k.given != "" && !k.isTaken(k.given) {
		return k.add(k.given, f.goType)
	}
	if i := k.carrier(f); i >= 0 {
		return k.fields[i]
	}

	if i := slices.IndexFunc(k.fields, func(field *GoField) bool { return f.goType == "*"+field.Type }); i >= 0 {
		return k.becomePointer(k.fields[i], f)
	}
	first := k.fields[0]
	stillWorks := slices.ContainsFunc(k.fields, func(field *GoField) bool { return k.overlaps(field.Type, f.goType) })
	if stillWorks || k.parent.was[k.key] == nil {
		return k.add(first.Name, f.goType)
	}
	k.fail(fmt.Errorf("%s.%s was released as %s, and is now %s. A second field can take the new type, and %[2]s is then filled only by servers that send the old; %[5]s",
		k.parent.name, first.Name, first.Type, f.goType, k.overlay.settleField(k.parent.name, k.key, nextFree(first.Name, k.isTaken))))
	return first
}

// becomePointer gives a released value the one thing that it lacks of a pointer: a way to be left out, or to send zero.
func (k *keyFields) becomePointer(value *GoField, f form) *GoField {
	if value.role != released.Always || !zeroCounts(f) {
		return k.add(value.Name+"Ptr", f.goType)
	}
	if k.omit == nil {
		k.omit = k.newField("Omit"+value.Name, "bool")
	}
	return value
}

func (k *keyFields) add(name, goType string) *GoField {
	field := k.newField(name, goType)
	k.fields = append(k.fields, field)
	return field
}

func (k *keyFields) newField(name, goType string) *GoField {
	parent := k.parent.name
	name = nextFree(name, k.isTaken)
	k.claim(k.parent.names, name, parent+"."+k.key, k.overlay.settleField(parent, k.key, name+"V2"))
	if k.record.Comparable(parent) && !k.record.Comparable(goType) && !k.isEnum(goType) {
		goType = "*" + goType
		k.keep("%s.%s is a pointer, so that %[1]s stays comparable", parent, name)
	}
	return &GoField{Name: name, Type: goType}
}

func (k *keyFields) isTaken(name string) bool {
	isReleased := slices.ContainsFunc(k.record.Fields(k.parent.name), func(f released.Field) bool { return f.Name == name })
	return isReleased || slices.ContainsFunc(k.fields, func(f *GoField) bool { return f.Name == name })
}

func (c *corrector) isEnum(goType string) bool {
	return c.api.Types[goType] != nil && !c.api.IsStruct(goType)
}

// zeroCounts reports whether a program can rely on the zero of a required field being sent, as for product 0.
// The server takes an empty string or list for a missing one.
func zeroCounts(f form) bool { return isScalar(f.value.Value) && !f.value.Value.Type.Is("string") }

// tagSharedKey gives the fields that share a key their comments, and the tags that package samekey reads.
func (c *corrector) tagSharedKey(s *structure, key string, fields []*GoField, current *GoField) {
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
		if !s.sent && field == fields[0] { // no field of a reply is left out when it is zero
			tag += "," + released.Always
		}
		if field.role != "" {
			tag += "," + field.role
		} else if field != current {
			tag += ",former"
		}
		field.Tags = map[string]string{"json": "-", "samekey": tag}
		if field != fields[0] {
			c.keep("%s.%s stays %s, beside %s %s", s.name, fields[0].Name, fields[0].Type, field.Name, field.Type)
		}
	}
	described.Doc = ""
}
