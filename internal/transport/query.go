package transport

import (
	"reflect"
	"strings"
	"time"

	"github.com/oapi-codegen/runtime"
)

// encodeQuery writes the fields of the struct behind request that have a `query:"name"` tag.
// Zero values are left out unless the tag ends in ",required"; a pointer to zero is sent.
func encodeQuery(request any) (string, error) {
	if request == nil {
		return "", nil
	}
	var pairs []string
	value := reflect.ValueOf(request).Elem()
	for i := range value.NumField() {
		field := value.Field(i)
		name, required := strings.CutSuffix(value.Type().Field(i).Tag.Get("query"), ",required")
		emptyList := field.Kind() == reflect.Slice && field.Len() == 0
		if name == "" || emptyList || field.IsZero() && !required {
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
