package spec

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// Place is an endpoint, or a field in its request or its result. Builds give one schema different names,
// so the way to a field identifies it better than the name of its schema does.
type Place struct {
	Path     string
	InResult bool
	// Keys are the JSON keys that lead to the field. An endpoint has none.
	Keys []string
}

func (p Place) String() string {
	if len(p.Keys) == 0 {
		return p.Path
	}
	side := " request."
	if p.InResult {
		side = " reply.data."
	}
	return p.Path + side + strings.Join(p.Keys, ".")
}

func (p Place) field(key string) Place {
	p.Keys = append(slices.Clip(p.Keys), key)
	return p
}

// requestAndResult returns the fields of an endpoint's request and of the data in its reply, whichever HTTP method has them.
func requestAndResult(item *openapi3.PathItem) (request, result *openapi3.Schema) {
	request, result = openapi3.NewObjectSchema(), openapi3.NewObjectSchema()
	for _, op := range []*openapi3.Operation{item.Get, item.Post} {
		if op == nil {
			continue
		}
		from := Request(op)
		maps.Copy(request.Properties, from.Properties)
		request.Required = append(request.Required, from.Required...)
		if data := ReplySchema(op).Value.Properties["data"]; data != nil {
			maps.Copy(result.Properties, Element(data).Value.Properties)
		}
	}
	return request, result
}

// objectKey is the key of an object in an outline: the name of its schema, or else the field that holds it.
func objectKey(object *openapi3.SchemaRef, field string) string {
	return cmp.Or(strings.TrimPrefix(object.Ref, SchemaPrefix), field)
}

// eachField visits every field once, at the first place that has it. Its id is the key of its object, a dot and its name.
func (d *Document) eachField(visit func(id string, at Place, field *openapi3.Schema)) {
	seen := map[string]bool{}
	var walk func(key string, at Place, object *openapi3.Schema)
	walk = func(key string, at Place, object *openapi3.Schema) {
		if seen[key] {
			return
		}
		seen[key] = true
		for _, name := range slices.Sorted(maps.Keys(object.Properties)) {
			field, id := object.Properties[name], key+"."+name
			visit(id, at.field(name), field.Value)
			walk(objectKey(Element(field), id), at.field(name), Element(field).Value)
		}
	}
	for _, path := range slices.Sorted(maps.Keys(d.Paths.Map())) {
		request, result := requestAndResult(d.Paths.Value(path))
		walk(RequestKey(path), Place{Path: path}, request)
		walk(ResultKey(path), Place{Path: path, InResult: true}, result)
	}
}

// deprecated returns the deprecated endpoints and fields, by their paths and ids.
func (d *Document) deprecated() map[string]Place {
	places := map[string]Place{}
	for path, item := range d.Paths.Map() {
		if IsDeprecated(item) {
			places[path] = Place{Path: path}
		}
	}
	d.eachField(func(id string, at Place, field *openapi3.Schema) {
		if field.Deprecated {
			places[id] = at
		}
	})
	return places
}

// IsDeprecated reports whether upstream has deprecated any form of an endpoint.
func IsDeprecated(item *openapi3.PathItem) bool {
	return (item.Get != nil && item.Get.Deprecated) || (item.Post != nil && item.Post.Deprecated)
}

func addedPlaces(before, after map[string]Place) (added []Place) {
	for _, id := range slices.Sorted(maps.Keys(after)) {
		if _, had := before[id]; !had {
			added = append(added, after[id])
		}
	}
	return added
}
