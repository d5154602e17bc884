// Package released reads and writes api/released.txt, the record of the generated Go API that
// users may depend on. Package correct keeps what it lists.
package released

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Struct is the Underlying of a type with fields.
const Struct = "struct"

// API is the exported part of package gen, and its aliases in package unibee.
type API struct {
	// Commit is the release, for `make compat`.
	Commit    string
	Methods   map[string]Method
	Routes    map[string]Route // by path
	Types     map[string]*Type
	Constants map[string]Constant
	// Aliases maps a type in gen to its name in package unibee.
	Aliases map[string]string
}

// Method is a method of gen.Client. Request is empty if it takes none.
type Method struct{ Name, Path, Request, Result string }

// Route is how the methods of a path call it. A write is never retried.
type Route struct {
	Verb  string
	Write bool
}

// Type is a named type. Source is the upstream schema that it stands for, if that has a name.
type Type struct {
	Underlying, Source string
	Fields             []Field
}

// Field is a field of a struct. Several can share a JSON key, and then the oldest comes first.
type Field struct {
	Name, Type, Key string
	// Role is empty, Always, Omit or Never.
	Role string
}

// The roles of a field.
const (
	Always = "always" // it is sent even if it is zero
	Omit   = "omit"   // it is a switch that leaves its key out
	Never  = "never"  // only the server sets it, and it is not sent
)

// Constant is a value of an enum. Value is Go source.
type Constant struct{ Type, Value string }

// New returns an API with nothing in it.
func New() *API {
	return &API{
		Methods: map[string]Method{}, Routes: map[string]Route{}, Types: map[string]*Type{},
		Constants: map[string]Constant{}, Aliases: map[string]string{},
	}
}

// IsStruct reports whether name is a struct type.
func (a *API) IsStruct(name string) bool {
	return a.Types[name] != nil && a.Types[name].Underlying == Struct
}

// Fields returns the fields of a type, or nil if there is no such type.
func (a *API) Fields(name string) []Field {
	if t := a.Types[name]; t != nil {
		return t.Fields
	}
	return nil
}

// Comparable reports whether a Go type is known to work with == and as a map key.
func (a *API) Comparable(goType string) bool { return a.comparable(goType, nil) }

func (a *API) comparable(goType string, within []string) bool {
	switch t := a.Types[goType]; {
	case t == nil:
		return strings.HasPrefix(goType, "*") || slices.Contains(basicTypes, goType)
	case slices.Contains(within, goType):
		return false
	case t.Underlying != Struct:
		return a.comparable(t.Underlying, append(within, goType))
	default:
		return !slices.ContainsFunc(t.Fields, func(f Field) bool { return !a.comparable(f.Type, append(within, goType)) })
	}
}

var basicTypes = []string{"any", "bool", "float64", "int64", "string"}

// Check returns an error for each thing in a that a program could use and next lacks.
func (a *API) Check(next *API) error {
	var errs []error
	lost := func(format string, args ...any) { errs = append(errs, fmt.Errorf("the released "+format, args...)) }
	for _, name := range sortedKeys(a.Methods) {
		if next.Methods[name] != a.Methods[name] {
			lost("method %s, which calls %s, would be gone or changed", name, a.Methods[name].Path)
		}
	}
	for _, name := range sortedKeys(a.Types) {
		if now := next.Types[name]; now == nil || now.Underlying != a.Types[name].Underlying {
			lost("type %s would be gone or changed", name)
			continue
		}
		if a.Comparable(name) && !next.Comparable(name) {
			lost("type %s would no longer be comparable", name)
		}
		for _, was := range a.Fields(name) {
			if !slices.ContainsFunc(next.Fields(name), func(f Field) bool { return f.Name == was.Name && f.Type == was.Type }) {
				lost("field %s.%s, of type %s, would be gone or changed", name, was.Name, was.Type)
			}
		}
	}
	for _, name := range sortedKeys(a.Constants) {
		if was := a.Constants[name]; next.Constants[name] != was {
			lost("constant %s, a %s of %s, would be gone or changed", name, was.Type, was.Value)
		}
	}
	for _, name := range sortedKeys(a.Aliases) {
		if next.Aliases[name] != a.Aliases[name] {
			lost("alias unibee.%s, of %s, would be gone", a.Aliases[name], name)
		}
	}
	return errors.Join(errs...)
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
