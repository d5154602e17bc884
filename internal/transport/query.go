package transport

import (
	"reflect"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/oapi-codegen/runtime"
)

// bodyOnly is the query tag of a field that a query cannot carry.
const bodyOnly = "-"

// encodeQuery writes the fields of the struct behind request that have a `query:"name"` tag.
// Zero values are left out unless the tag ends in ",required"; a pointer to zero is sent.
// An empty list never is, since the server would read it as [0].
func encodeQuery(request any) (string, error) {
	if request == nil {
		return "", nil
	}
	pairs := make([]string, 0, 8)
	value := reflect.ValueOf(request).Elem()
	tags := queryTags(value.Type())
	for i := range tags {
		field := value.Field(i)
		name, required := strings.CutSuffix(tags[i], ",required")
		list := reflect.Indirect(field)
		emptyList := list.Kind() == reflect.Slice && list.Len() == 0
		unset := field.IsZero() && !required
		if name == "" || name == bodyOnly || emptyList || unset {
			continue
		}
		if field.Kind() == reflect.Int64 { // ids and paging, which need no escaping
			pairs = append(pairs, name+"="+strconv.FormatInt(field.Int(), 10))
			continue
		}
		param := field.Interface()
		if t, ok := param.(time.Time); ok {
			param = t.UTC() // a zone offset with seconds has no RFC 3339 form
		}
		pair, err := runtime.StyleParamWithOptions("form", true, name, param,
			runtime.StyleParamOptions{ParamLocation: runtime.ParamLocationQuery})
		if err != nil {
			return "", err
		}
		pairs = append(pairs, pair)
	}
	return strings.Join(pairs, "&"), nil
}

var tagsByType sync.Map

func queryTags(request reflect.Type) []string {
	if tags, ok := tagsByType.Load(request); ok {
		return tags.([]string)
	}
	var tags []string
	for field := range request.Fields() {
		tags = append(tags, field.Tag.Get("query"))
	}
	tagsByType.Store(request, tags)
	return tags
}
