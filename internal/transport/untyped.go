package transport

import (
	"context"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

var methods = []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete}

// DoUntyped is Do for an endpoint that has no generated method. The request and the result are the
// caller's own types, under the rules of encoding/json; either may be nil. The path may have a query.
// Anything but a GET is a write. Service.Decode is given a *jsontext.Value to fill.
func (c *Client) DoUntyped(ctx context.Context, call Call, result any, opts []Option) error {
	var query string
	call.Path, query, _ = strings.Cut(call.Path, "?")
	call.Method = strings.ToUpper(call.Method)
	call.Write = call.Write || call.Method != http.MethodGet
	if err := checkUntyped(call, query, result); err != nil {
		return fmt.Errorf("%s: Do: %w", c.service.Name, err)
	}
	return c.run(ctx, call, func(x *exchange) error {
		x.decode = func(reply *Reply, raw any) Outcome {
			outcome := c.service.Decode(reply, raw)
			if data := *raw.(*jsontext.Value); outcome.Err == nil && result != nil && len(data) > 0 {
				if err := stdjson.Unmarshal(data, result); err != nil {
					failed := reply.Undecodable(err)
					failed.RequestID = outcome.RequestID
					return failed
				}
			}
			return outcome
		}
		return x.encodeUntyped(query)
	}, new(jsontext.Value), opts)
}

func checkUntyped(call Call, query string, result any) error {
	target := reflect.ValueOf(result)
	_, pathErr := url.PathUnescape(call.Path)
	_, queryErr := url.ParseQuery(query)
	switch {
	case !slices.Contains(methods, call.Method):
		return fmt.Errorf("the method %q is none of %s", call.Method, strings.Join(methods, ", "))
	case !strings.HasPrefix(call.Path, "/"):
		return errors.New("the path must start with a slash, and leave out the base URL")
	case pathErr != nil || queryErr != nil || strings.ContainsFunc(call.Path+query, func(r rune) bool { return r == '#' || notVisibleASCII(r) }):
		return errors.New("the path or its query is not escaped properly")
	case result != nil && (target.Kind() != reflect.Pointer || target.IsNil()):
		return fmt.Errorf("the result must be nil or point to a value, and is a %T", result)
	}
	return nil
}

func (x *exchange) encodeUntyped(query string) error {
	params := x.call.Request
	if values, ok := params.(url.Values); ok {
		query, params = strings.Trim(query+"&"+values.Encode(), "&"), nil
	}
	object, err := stdjson.Marshal(params)
	if err != nil {
		return err
	}
	none := string(object) == "null"
	if none {
		object = []byte("{}")
	}
	if x.call.Method != http.MethodGet {
		x.setURL(query)
		if none && x.call.Method == http.MethodDelete && len(x.config.fields) == 0 {
			return nil
		}
		return x.setBody(object)
	}
	members, err := membersOf(object)
	if err != nil {
		return err
	}
	var fields []field
	for _, name := range slices.Sorted(maps.Keys(members)) {
		fields = append(fields, field{name, members[name]})
	}
	return x.setQuery(query, append(fields, x.config.fields...))
}
