package account

import (
	"encoding/json"
	"fmt"
	"strings"
)

// Call is a request that has passed the checks of the key and the spec.
type Call struct {
	Path   string
	Fields map[string]any
	Mishap Mishap
	// ContentType and Body are for an upload.
	ContentType string
	Body        []byte
}

// Mishap is something that goes wrong at the card gateway, or in the server after it.
type Mishap int

// The mishaps, which unibeetest describes as faults.
const (
	ErrorAfterCharge Mishap = iota + 1
	RefundRefused
	RefundFails
)

// Answer is what comes of a call.
type Answer struct {
	// Data is already encoded, because the account must not change under an encoder.
	Data json.RawMessage
	Err  error
	// Deliver, if set, sends a webhook before the reply. Its receiver may call the server, so hold no lock.
	Deliver func()
}

// Imitates reports whether Handle knows an endpoint.
func Imitates(path string) bool { return routes[path].run != nil }

// Handle answers a call.
func (a *Account) Handle(call Call) Answer {
	a.requests++
	a.mishap = call.Mishap
	defer func() { a.mishap, a.resending = 0, nil }()
	data, err := Encode(a.route(call))
	return Answer{unsigned(data), err, a.resending}
}

func (a *Account) route(call Call) (any, error) {
	if call.Path == UploadPath {
		return a.upload(call)
	}
	if !Imitates(call.Path) {
		return nil, notImitated(call.Path)
	}
	for _, name := range routes[call.Path].lacks {
		if call.Fields[name] != nil {
			return nil, notImitated(fmt.Sprintf("the field %s of %s", name, call.Path))
		}
	}
	return routes[call.Path].run(a, call.Fields)
}

// Encode is the data of a reply, or nil if there is none.
func Encode(data any, err error) (json.RawMessage, error) {
	if err != nil || data == nil {
		return nil, err
	}
	return json.Marshal(data)
}

// route is an endpoint that the server imitates.
type route struct {
	run func(a *Account, fields map[string]any) (any, error)
	// lacks are fields that the real server obeys and run does not. They are refused instead of ignored.
	lacks []string
}

func with[Req, Res any](handler func(*Account, Req) (Res, error)) route {
	return route{run: func(a *Account, fields map[string]any) (any, error) {
		var req Req
		if err := Recode(fields, &req); err != nil {
			return nil, refuse("unibeetest: the request does not match the spec: %v", err)
		}
		return handler(a, req)
	}}
}

// action is with for an endpoint that returns no data.
func action[Req any](handler func(*Account, Req) error) route {
	return with(func(a *Account, req Req) (struct{}, error) { return struct{}{}, handler(a, req) })
}

func (r route) but(lacks string) route {
	r.lacks = strings.Fields(lacks)
	return r
}
