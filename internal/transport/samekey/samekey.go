// Package samekey is the JSON codec of a generated struct in which several fields share one key.
// A released field keeps its Go type when upstream changes, and a second field beside it takes the new one.
//
// The fields of such a key are tagged `json:"-" samekey:"key,option"`, with these options:
//
//	always  the field is written, though zero, if none is set
//	send    the field is never filled by decoding, so that it cannot outlive an edit of the other
//	omit    the field is a bool that leaves the key out
//	former  the field has a type that the newest spec no longer gives; it changes nothing here
package samekey

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

type member struct {
	value   reflect.Value
	options []string
}

func (m member) is(option string) bool { return slices.Contains(m.options, option) }

func membersByKey(object reflect.Value) map[string][]member {
	keys := map[string][]member{}
	for field, value := range object.Fields() {
		if tag := strings.Split(field.Tag.Get("samekey"), ","); tag[0] != "" {
			keys[tag[0]] = append(keys[tag[0]], member{value, tag[1:]})
		}
	}
	return keys
}

// Has reports whether t is a struct in which fields share a key.
func Has(t reflect.Type) bool {
	if t.Kind() == reflect.Struct {
		for field := range t.Fields() {
			if field.Tag.Get("samekey") != "" {
				return true
			}
		}
	}
	return false
}

// OneFieldPerKey returns a copy of a struct that has no methods, and one field for each key: the first that is set.
// So any JSON encoder writes it by its own rules, just as it wrote the struct before that gained a second field.
func OneFieldPerKey(object any) any {
	from := reflect.Indirect(reflect.ValueOf(object))
	keys := membersByKey(from)
	var fields []reflect.StructField
	var values []reflect.Value
	for field, value := range from.Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("samekey"), ","); key != "" {
			if value = chosen(keys[key]); !value.IsValid() {
				continue
			}
			delete(keys, key)
			field.Type, field.Tag = value.Type(), reflect.StructTag(fmt.Sprintf("json:%q", key))
		}
		fields, values = append(fields, field), append(values, value)
	}
	return structOf(fields, values)
}

// chosen returns the value to write for a key, which is invalid if the key is left out.
func chosen(members []member) reflect.Value {
	i := slices.IndexFunc(members, func(m member) bool { return !m.value.IsZero() })
	if i < 0 {
		i = slices.IndexFunc(members, func(m member) bool { return m.is("always") })
	}
	if i < 0 || omitted(members) {
		return reflect.Value{}
	}
	return members[i].value
}

// structOf returns a pointer to a new struct.
func structOf(fields []reflect.StructField, values []reflect.Value) any {
	object := reflect.New(reflect.StructOf(fields))
	for i, value := range values {
		object.Elem().Field(i).Set(value)
	}
	return object.Interface()
}

// Query returns a pointer to a copy of the struct behind pointer, less the fields whose key is to be left out.
// The transport makes a query of every field that has a tag for it.
func Query(pointer any) any {
	keys := membersByKey(reflect.ValueOf(pointer).Elem())
	var fields []reflect.StructField
	var values []reflect.Value
	for field, value := range reflect.ValueOf(pointer).Elem().Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("samekey"), ","); !omitted(keys[key]) {
			fields, values = append(fields, field), append(values, value)
		}
	}
	return structOf(fields, values)
}

func omitted(members []member) bool {
	return slices.ContainsFunc(members, func(m member) bool { return m.is("omit") && m.value.Bool() })
}

// Unmarshal decodes into the struct behind pointer, whose type must have no JSON methods, by way of unmarshal.
// A value goes into every field of its key that can hold it, and it is an error if none can.
func Unmarshal(data []byte, pointer any, unmarshal func([]byte, any) error) error {
	var object map[string]jsontext.Value
	if err := unmarshal(data, &object); err != nil {
		return err
	}
	for key, members := range membersByKey(reflect.ValueOf(pointer).Elem()) {
		if err := decode(lookup(object, key), members, unmarshal); err != nil {
			return fmt.Errorf("%s: %w", key, err)
		}
	}
	return unmarshal(data, pointer)
}

// lookup also tries the capitalised key, which some builds send.
func lookup(object map[string]jsontext.Value, key string) jsontext.Value {
	if raw, ok := object[key]; ok {
		return raw
	}
	return object[strings.ToUpper(key[:1])+key[1:]]
}

func decode(raw jsontext.Value, members []member, unmarshal func([]byte, any) error) (err error) {
	held := raw == nil
	for _, m := range members {
		if raw == nil || m.is("send") || m.is("omit") {
			continue
		}
		value := reflect.New(m.value.Type())
		if err = unmarshal(raw, value.Interface()); err == nil {
			m.value.Set(value.Elem())
			held = true
		} else {
			m.value.SetZero()
		}
	}
	if held {
		return nil
	}
	return err
}
