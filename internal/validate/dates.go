package validate

import (
	"reflect"
	"strings"
)

// DateFilters checks the params of any list. Their date filters are the fields whose names end in TimeStart or TimeEnd.
// The server takes a time in milliseconds for one in the far future, and answers with an empty or an unfiltered list.
func DateFilters(params any) error {
	var f Faults
	if value := reflect.ValueOf(params); value.Kind() == reflect.Struct {
		for i := range value.NumField() { // Fields would allocate on every call of a list
			field, filter := value.Type().Field(i), value.Field(i)
			isDate := strings.HasSuffix(field.Name, "TimeStart") || strings.HasSuffix(field.Name, "TimeEnd")
			if filter = reflect.Indirect(filter); isDate && filter.CanInt() {
				f.notMilliseconds(field.Name, filter.Int())
			}
		}
	}
	return f.Err()
}

func (f *Faults) notMilliseconds(field string, unix int64) {
	if unix > year10000 {
		f.addf("%s is %d, which is after the year 9999; write Unix seconds, as time.Time.Unix gives them", field, unix)
	}
}
