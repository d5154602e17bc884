package main

import (
	"fmt"
	"hash/crc32"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/spectool/released"
)

var genPackage = reflect.TypeFor[gen.Client]().PkgPath()

// sampler makes the arguments of one call. A value depends only on its field's name, so that a new
// field changes no other, and two fields that swap places are noticed.
type sampler struct {
	api     *released.API
	method  string
	filling filling
}

func (s sampler) argument(t reflect.Type, position int) reflect.Value {
	switch t {
	case reflect.TypeFor[io.Reader]():
		return reflect.ValueOf(strings.NewReader("content"))
	case reflect.TypeFor[io.Writer]():
		return reflect.ValueOf(io.Discard)
	}
	value := reflect.New(t).Elem()
	if t.Kind() != reflect.Struct || s.filling != zero {
		s.fill(value, fmt.Sprint("Arg", position), nil)
	}
	return value
}

// fill sets v, which is or is in the field of this name. within holds the structs around it.
func (s sampler) fill(v reflect.Value, name string, within []reflect.Type) {
	if sample := reflect.ValueOf(s.sample(name)); sample.IsValid() && sample.Kind() == v.Kind() {
		v.Set(sample.Convert(v.Type()))
		return
	}
	switch v.Kind() {
	case reflect.Struct:
		if slices.Contains(within, v.Type()) {
			return
		}
		for field, value := range v.Fields() {
			if s.sets(v.Type(), field, len(within) == 0) {
				s.fill(value, field.Name, append(within, v.Type()))
			}
		}
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		s.fill(v.Elem(), name, within)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		s.fill(v.Index(0), name, within)
	case reflect.Map:
		item := reflect.New(v.Type().Elem()).Elem()
		s.fill(item, name, within)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf("key").Convert(v.Type().Key()), item)
	case reflect.Interface:
		v.Set(reflect.ValueOf(strings.ToLower(name)))
	case reflect.String:
		v.SetString(strings.ToLower(name))
	case reflect.Int, reflect.Int64:
		v.SetInt(numberFor(v.Type(), name))
	case reflect.Float64:
		v.SetFloat(float64(numberFor(v.Type(), name)) + 0.5)
	case reflect.Bool:
		v.SetBool(true)
	default:
		panic(fmt.Sprintf("%s has the field %s, for whose type %s there is no sample", s.method, name, v.Type()))
	}
}

func (s sampler) sample(field string) any {
	if value, ok := samples[s.method+"."+field]; ok {
		return value
	}
	return samples[field]
}

func numberFor(t reflect.Type, name string) int64 {
	if isEnum := t.PkgPath() == genPackage; isEnum {
		return 1
	}
	return 2 + int64(crc32.ChecksumIEEE([]byte(name))%98)
}

// sets reports whether a field of parent gets a value. outermost is true for the request itself.
func (s sampler) sets(parent reflect.Type, field reflect.StructField, outermost bool) bool {
	if !field.IsExported() || (outermost && slices.Contains(leftOut[s.method], field.Name)) {
		return false
	}
	if needsPost := field.Tag.Get("query") == "-"; needsPost && s.filling != nested {
		return false
	}
	if parent.PkgPath() != genPackage {
		return true
	}
	return slices.ContainsFunc(s.api.Fields(parent.Name()), func(f released.Field) bool { return f.Name == field.Name && f.Role != released.Omit })
}
