package contract_test

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// wire is an in-memory transport that keeps what was sent and gives a fixed answer.
type wire struct {
	status int // 0 loses the reply
	reply  []byte

	attempts int
	request  *http.Request
	body     []byte
}

func (w *wire) RoundTrip(req *http.Request) (resp *http.Response, err error) {
	w.attempts++
	w.request = req
	if req.Body != nil {
		if w.body, err = io.ReadAll(req.Body); err != nil {
			return nil, err
		}
	}
	if w.status == 0 {
		return nil, io.ErrUnexpectedEOF
	}
	return &http.Response{StatusCode: w.status, Body: io.NopCloser(bytes.NewReader(w.reply))}, nil
}

// method is a generated method, found by reflection so that no list of them is kept by hand.
type method struct{ reflect.Method }

// filling is how much of a request is set.
type filling int

const (
	nothing filling = iota
	onlyRequired
	everything // but for what would turn a GET into a POST
	beyondQuery
)

func (set filling) includes(field reflect.StructField) bool {
	shared := field.Tag.Get("samekey")
	required := !strings.Contains(field.Tag.Get("json"), ",omitzero")
	if shared != "" {
		required = strings.HasSuffix(shared, ",always")
	}
	switch {
	case field.Tag.Get("query") == "-":
		return set == beyondQuery
	case strings.HasSuffix(shared, ",former"):
		return false
	case strings.HasSuffix(shared, ",omit"):
		return set < everything
	case set == nothing: // a field that was released as a pointer can have become required
		return required && field.Type.Kind() == reflect.Pointer
	}
	return required || set >= everything
}

func (m method) call(ctx context.Context, w *wire, set filling) (any, error) {
	client, err := unibee.NewClient("contract-key", unibee.WithBaseURL("http://contract.invalid"), unibee.WithHTTPClient(&http.Client{Transport: w}))
	if err != nil {
		return nil, err
	}
	args := []reflect.Value{reflect.ValueOf(client.API), reflect.ValueOf(ctx)}
	if m.Type.NumIn() == 4 {
		request := reflect.New(m.Type.In(2)).Elem()
		for field, value := range request.Fields() {
			if set.includes(field) {
				fill(value, nil)
			}
		}
		args = append(args, request)
	}
	results := m.Func.Call(args)
	err, _ = reflect.TypeAssert[error](results[1])
	return results[0].Interface(), err
}

// methods maps each path to the methods that are seen to call it. One that is only kept from an
// earlier release comes after the one that follows the spec.
var methods = sync.OnceValue(func() map[string][]method {
	byPath := map[string][]method{}
	for m := range reflect.TypeFor[*gen.Client]().Methods() {
		w := &wire{status: http.StatusNotFound}
		_, _ = method{m}.call(context.Background(), w, nothing) // only the path is of interest
		path := w.request.URL.Path
		if slices.Contains(kept().methods[path], m.Name) {
			byPath[path] = append(byPath[path], method{m})
		} else {
			byPath[path] = slices.Insert(byPath[path], 0, method{m})
		}
	}
	return byPath
})

// Values that a 32-bit type, a float64 or careless escaping would change.
const (
	bigInteger  = 1<<53 + 1
	fineNumber  = 0.1234567890123
	awkwardText = `a&b=c +%/"é<`
	listLength  = 2
)

// fill sets everything in a request, but leaves a struct empty within one of its own type.
func fill(v reflect.Value, within []reflect.Type) {
	switch v.Kind() {
	case reflect.Struct:
		if slices.Contains(within, v.Type()) {
			return
		}
		for field, value := range v.Fields() {
			if everything.includes(field) {
				fill(value, append(within, v.Type()))
			}
		}
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), within)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), listLength, listLength))
		for i := range listLength {
			fill(v.Index(i), within)
		}
	case reflect.Map:
		item := reflect.New(v.Type().Elem()).Elem()
		fill(item, within)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf("key"), item)
	case reflect.Interface:
		v.Set(reflect.ValueOf(awkwardText))
	case reflect.String:
		v.SetString(awkwardText)
	case reflect.Int64:
		v.SetInt(bigInteger)
	case reflect.Float64:
		v.SetFloat(fineNumber)
	case reflect.Bool:
		v.SetBool(true)
	default: // any other kind, such as int32, is a fault
		panic("a request has a field of type " + v.Type().String())
	}
}
