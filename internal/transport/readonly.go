package transport

import (
	"reflect"
	"sync"
)

// withoutReadOnly returns request, or a copy in which the fields tagged `send:"never"` are zero, at every depth.
// Only the server sets those, and one struct can be in a reply and then go back in a request.
func withoutReadOnly(request any) any {
	if request == nil {
		return nil
	}
	return clearReadOnly(reflect.ValueOf(request)).Interface()
}

func isReadOnly(field reflect.StructField) bool { return field.Tag.Get("send") == "never" }

func clearReadOnly(v reflect.Value) reflect.Value {
	if !hasReadOnly(v.Type()) || v.IsZero() {
		return v
	}
	cleared := reflect.New(v.Type()).Elem()
	switch v.Kind() {
	case reflect.Pointer:
		cleared.Set(reflect.New(v.Type().Elem()))
		cleared.Elem().Set(clearReadOnly(v.Elem()))
	case reflect.Slice:
		cleared.Set(reflect.MakeSlice(v.Type(), v.Len(), v.Len()))
		for i := range v.Len() {
			cleared.Index(i).Set(clearReadOnly(v.Index(i)))
		}
	case reflect.Map:
		cleared.Set(reflect.MakeMap(v.Type()))
		for key, item := range v.Seq2() {
			cleared.SetMapIndex(key, clearReadOnly(item))
		}
	default: // a generated struct
		for field, value := range v.Fields() {
			if !isReadOnly(field) {
				cleared.FieldByIndex(field.Index).Set(clearReadOnly(value))
			}
		}
	}
	return cleared
}

var readOnlyByType sync.Map

func hasReadOnly(t reflect.Type) bool {
	has, known := readOnlyByType.Load(t)
	if !known {
		has = reachesReadOnly(t, map[reflect.Type]bool{})
		readOnlyByType.Store(t, has)
	}
	return has.(bool)
}

func reachesReadOnly(t reflect.Type, seen map[reflect.Type]bool) bool {
	if seen[t] {
		return false
	}
	seen[t] = true
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		return reachesReadOnly(t.Elem(), seen)
	case reflect.Struct:
		for field := range t.Fields() {
			if isReadOnly(field) || reachesReadOnly(field.Type, seen) {
				return true
			}
		}
		return false
	default:
		return false
	}
}
