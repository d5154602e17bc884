package transport

import (
	stdjson "encoding/json"
	"errors"
	"net/http"
	"reflect"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/transport/samekey"
)

// bodyOptions leave free-form values, such as metadata, to encoding/json: callers know its rules,
// and json/v2 has others for json.Number, time.Duration, nil slices and omitempty.
var bodyOptions = json.JoinOptions(
	json.Deterministic(true),
	json.WithMarshalers(json.JoinMarshalers(
		json.MarshalFunc(func(value *any) ([]byte, error) { return stdjson.Marshal(*value) }),
		json.MarshalToFunc(marshalSharedKeys),
	)),
)

// marshalSharedKeys passes over the MarshalJSON of a generated struct, which follows the rules of encoding/json.
func marshalSharedKeys(out *jsontext.Encoder, value stdjson.Marshaler) error {
	if !samekey.Has(reflect.Indirect(reflect.ValueOf(value)).Type()) {
		return errors.ErrUnsupported // which has json/v2 encode the value as usual
	}
	return json.MarshalEncode(out, samekey.OneFieldPerKey(value))
}

// encode turns the request of a generated method into a query or a body.
func (x *exchange) encode() error {
	x.call.Request = withoutReadOnly(x.call.Request)
	if err := x.chooseMethod(); err != nil {
		return err
	}
	if x.call.Method == http.MethodGet {
		query, err := encodeQuery(x.call.Request)
		if err != nil {
			return err
		}
		return x.setQuery(query, x.config.fields)
	}
	x.setURL("")
	if x.call.Request == nil {
		return x.setBody([]byte("{}"))
	}
	body, err := json.Marshal(x.call.Request, bodyOptions)
	if err != nil {
		return err
	}
	return x.setBody(body)
}

func (x *exchange) setURL(query string) {
	x.url = strings.TrimSuffix(x.config.baseURL+x.call.Path+"?"+query, "?")
}

// setQuery sets the URL, with fields in place of the query's parameters of the same names.
func (x *exchange) setQuery(query string, fields []field) (err error) {
	for _, f := range fields {
		if query, err = f.intoQuery(query); err != nil {
			return err
		}
	}
	x.setURL(query)
	return nil
}

// setBody sets a JSON body, with the call's extra fields in place of its members of the same names.
func (x *exchange) setBody(body []byte) (err error) {
	x.body, x.contentType = body, "application/json"
	if len(x.config.fields) == 0 {
		return nil
	}
	members, err := membersOf(body)
	if err != nil {
		return err
	}
	for _, f := range x.config.fields {
		members[f.name] = f.value
	}
	x.body, err = json.Marshal(members, bodyOptions)
	return err
}

func membersOf(object jsontext.Value) (map[string]jsontext.Value, error) {
	if object.Kind() != '{' {
		return nil, errors.New("the parameters are not a JSON object")
	}
	members := map[string]jsontext.Value{}
	return members, json.Unmarshal(object, &members)
}
