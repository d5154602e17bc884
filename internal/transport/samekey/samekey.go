// Package samekey is the JSON codec of a generated struct in which several fields share one key.
// A released field keeps its Go type when upstream changes, and a second field beside it takes the new one.
//
// The fields of such a key are tagged `json:"-" samekey:"key,option"`, with these options:
//
//	always  the field is sent, though zero, if none is set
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

	"github.com/unibeego/unibee-go/internal/transport"
)

type member struct {
	value   reflect.Value
	options []string
}

func (m member) is(option string) bool { return slices.Contains(m.options, option) }

func membersByKey(pointer any) map[string][]member {
	keys := map[string][]member{}
	for field, value := range reflect.ValueOf(pointer).Elem().Fields() {
		if tag := strings.Split(field.Tag.Get("samekey"), ","); tag[0] != "" {
			keys[tag[0]] = append(keys[tag[0]], member{value, tag[1:]})
		}
	}
	return keys
}

// Marshal encodes the struct behind pointer, whose type must have no JSON methods.
// Of the fields that share a key, the first that is set is sent.
func Marshal(pointer any) ([]byte, error) {
	data, err := transport.Marshal(pointer)
	if err != nil {
		return nil, err
	}
	var object map[string]jsontext.Value
	if err := transport.Unmarshal(data, &object); err != nil {
		return nil, err
	}
	for key, members := range membersByKey(pointer) {
		if omitted(members) {
			continue
		}
		sent := slices.IndexFunc(members, func(m member) bool { return !m.value.IsZero() })
		if sent < 0 {
			sent = slices.IndexFunc(members, func(m member) bool { return m.is("always") })
		}
		if sent < 0 {
			continue
		}
		if object[key], err = transport.Marshal(members[sent].value.Interface()); err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
	}
	return transport.Marshal(object)
}

// Query returns a pointer to a copy of the struct behind pointer, less the fields whose key is to be left out.
// The transport makes a query of every field that has a tag for it.
func Query(pointer any) any {
	keys := membersByKey(pointer)
	var fields []reflect.StructField
	var values []reflect.Value
	for field, value := range reflect.ValueOf(pointer).Elem().Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("samekey"), ","); !omitted(keys[key]) {
			fields, values = append(fields, field), append(values, value)
		}
	}
	query := reflect.New(reflect.StructOf(fields))
	for i, value := range values {
		query.Elem().Field(i).Set(value)
	}
	return query.Interface()
}

func omitted(members []member) bool {
	return slices.ContainsFunc(members, func(m member) bool { return m.is("omit") && m.value.Bool() })
}

// Unmarshal decodes into the struct behind pointer, whose type must have no JSON methods.
// A value goes into every field of its key that can hold it, and it is an error if none can.
func Unmarshal(data []byte, pointer any) error {
	var object map[string]jsontext.Value
	if err := transport.Unmarshal(data, &object); err != nil {
		return err
	}
	for key, members := range membersByKey(pointer) {
		if err := decode(lookup(object, key), members); err != nil {
			return fmt.Errorf("%s: %w", key, err)
		}
	}
	return transport.Unmarshal(data, pointer)
}

// lookup also tries the capitalised key, which some builds send.
func lookup(object map[string]jsontext.Value, key string) jsontext.Value {
	if raw, ok := object[key]; ok {
		return raw
	}
	return object[strings.ToUpper(key[:1])+key[1:]]
}

func decode(raw jsontext.Value, members []member) (err error) {
	held := raw == nil
	for _, m := range members {
		if raw == nil || m.is("send") || m.is("omit") {
			continue
		}
		value := reflect.New(m.value.Type())
		if err = transport.Unmarshal(raw, value.Interface()); err == nil {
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
