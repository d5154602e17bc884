package correct

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// Symbol is what an endpoint or a field is in package gen.
type Symbol struct {
	// Names are of the form Client.PlanCopy or Plan.Amount. There are several where a released one stays beside a newer.
	Names []string
	// Enum is the overlay's enum that the field has, if any.
	Enum string
}

// Symbol finds a place of upstream's spec. It has no names if the client leaves the field out.
func (r *Result) Symbol(at spec.Place) (s Symbol) {
	for _, name := range sortedKeys(r.API.Methods) {
		m := r.API.Methods[name]
		switch {
		case m.Path != at.Path:
		case len(at.Keys) == 0:
			s.Names = append(s.Names, "Client."+name)
		case at.InResult:
			r.findField(&s, m.Result, at.Keys)
		default:
			r.findField(&s, m.Request, at.Keys)
		}
	}
	return s
}

func (r *Result) findField(s *Symbol, parent string, keys []string) {
	if t := r.API.Types[parent]; t != nil && !r.API.IsStruct(parent) { // a result that is a list
		parent = elementOf(t.Underlying)
	}
	for _, field := range r.API.Fields(parent) {
		element, name := elementOf(field.Type), parent+"."+field.Name
		switch {
		case lowered(field.Key) != lowered(keys[0]):
		case len(keys) > 1:
			r.findField(s, element, keys[1:])
		case !slices.Contains(s.Names, name):
			s.Names = append(s.Names, name)
			if r.API.Types[element] != nil && !r.API.IsStruct(element) {
				s.Enum = cmp.Or(s.Enum, element)
			}
		}
	}
}

// WithoutConstant returns those of the values for which an enum has no constant.
func (r *Result) WithoutConstant(enum string, values []string) []string {
	values = slices.Clone(values)
	for _, constant := range r.API.Constants {
		if constant.Type == enum {
			values = slices.DeleteFunc(values, func(value string) bool { return value == strings.Trim(constant.Value, `"`) })
		}
	}
	return values
}
