package transport

import (
	"fmt"
	"net/http"
	"reflect"
	"slices"
)

// maxQueryIDs keeps a query far from the length at which the server answers HTTP 431.
const maxQueryIDs = 100

// ForIDs returns the options for a list that is filtered by n ids. If they are too many for a query,
// the call goes by POST, provided that the server has that form.
func ForIDs(opts []Option, n int) []Option {
	if n <= maxQueryIDs {
		return opts
	}
	return append(slices.Clip(opts), func(c *Config) error {
		c.longQuery = true
		return nil
	})
}

// chooseMethod turns a GET into a POST if a query cannot carry its request.
func (x *exchange) chooseMethod() error {
	if x.call.Method != http.MethodGet {
		return nil
	}
	field := setBodyField(x.call.Request)
	if field != "" && !x.call.OrPost {
		return fmt.Errorf("a query cannot carry %s", field)
	}
	if x.call.OrPost && (field != "" || x.config.longQuery) {
		x.call.Method = http.MethodPost
	}
	return nil
}

// setBodyField names a field of the struct behind request that is set, and that only a body can carry.
func setBodyField(request any) string {
	if request == nil {
		return ""
	}
	value := reflect.ValueOf(request).Elem()
	for i, tag := range queryTags(value.Type()) {
		if tag == bodyOnly && !value.Field(i).IsZero() {
			return value.Type().Field(i).Name
		}
	}
	return ""
}
