package unibeetest

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
)

// Envelope codes.
const (
	codeUncoded        = 50
	codeRefused        = 51
	codeNoFile         = 54
	codeNotImplemented = 58
	codeUnauthorized   = 61
	codePanic          = 68
	codeGateway        = 70
)

const rateLimitMessage = "Reached max api qps limitation, please upgrade your plan"

func refuse(format string, args ...any) error {
	return &unibee.APIError{Code: codeRefused, Message: fmt.Sprintf(format, args...)}
}

// masked is a failure whose text the server hides. The message is filled in with the request id.
func masked(code int64) error { return &unibee.APIError{Code: code} }

// errCrashed is a nil dereference in the server.
var errCrashed = masked(codePanic)

func notImitated(what string) error {
	return &unibee.APIError{Code: codeNotImplemented, Message: "unibeetest does not imitate " + what + "; use Server.Stub"}
}

var errNoRoute = errors.New("no such route")

type reply struct {
	status      int
	contentType string
	body        []byte
}

var notFound = reply{http.StatusNotFound, plainText, []byte("Not Found")}

const plainText = "text/plain; charset=utf-8"

func (s *Server) serve(w http.ResponseWriter, r *http.Request) {
	if headTooLong(r) {
		http.Error(w, "431 Request Header Fields Too Large", http.StatusRequestHeaderFieldsTooLarge)
		return
	}
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return // the client has gone
	}
	req := Request{Method: r.Method, Path: r.URL.Path, Header: r.Header, Query: r.URL.Query(), Body: body}

	s.mu.Lock()
	s.requests = append(s.requests, req)
	requestID := fmt.Sprintf("req%012d", len(s.requests))
	fault, stub := s.nextFault(req.Path), s.stubs[req.Path]
	s.mu.Unlock()

	if fault.strikesBefore(w) {
		return
	}
	if file, ok := s.download(req); ok {
		s.send(w, r, fault, file)
		return
	}
	data, err := s.handle(req, stub, fault)
	s.send(w, r, fault, wrap(requestID, data, err))
}

// handle returns the data of the reply, already encoded: the account must not change under an encoder.
func (s *Server) handle(req Request, stub func(Request) (any, error), fault Fault) (json.RawMessage, error) {
	limited := fault == RateLimit
	if req.Path == testClockPath && req.Method == http.MethodPost { // it needs no key
		fields, err := req.fields()
		if err != nil {
			return nil, err
		}
		return s.run(action((*account).walkTestClock), fields, fault)
	}
	if req.Path == uploadPath && req.Method == http.MethodPost {
		if err := s.admit(req, limited); err != nil {
			return nil, err
		}
		return s.run(route{run: func(a *account, _ map[string]any) (any, error) { return a.upload(req) }}, nil, fault)
	}
	endpoint := contract.Lookup(req.Path)
	routed := endpoint != nil && (req.Method == endpoint.Method ||
		endpoint.GetAndPost && (req.Method == http.MethodGet || req.Method == http.MethodPost))
	if !routed || stub == nil && !endpoint.In(s.build()) {
		return nil, errNoRoute
	}
	if err := s.admit(req, limited); err != nil {
		return nil, err
	}
	fields, err := req.fields()
	if err == nil {
		err = validate(endpoint, fields)
	}
	if err != nil {
		return nil, err
	}

	if stub != nil {
		return runStub(stub, req, endpoint)
	}
	route, ok := routes[req.Path]
	if !ok {
		return nil, notImitated(req.Path)
	}
	s.dropUnknown(endpoint.Request, fields)
	for _, name := range route.lacks {
		if fields[name] != nil {
			return nil, notImitated(fmt.Sprintf("the field %s of %s", name, req.Path))
		}
	}
	return s.run(route, fields, fault)
}

func (s *Server) run(r route, fields map[string]any, fault Fault) (data json.RawMessage, err error) {
	s.update(func(a *account) {
		a.requests++
		a.fault = fault
		data, err = encode(r.run(a, fields))
		a.fault = NoFault
	})
	return data, err
}

func (s *Server) admit(req Request, limited bool) error {
	switch req.Header.Get("Authorization") {
	case "Bearer " + APIKey:
	case "", "Bearer":
		return &unibee.APIError{StatusCode: http.StatusOK, Code: codeUnauthorized, Message: "invalid token"}
	default:
		return &unibee.APIError{StatusCode: http.StatusUnauthorized, Code: codeUnauthorized, Message: "invalid token"}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if count, ok := s.limiter.take(); limited || !ok {
		return refuse("%s, current qps:%d", rateLimitMessage, count)
	}
	return nil
}

func encode(data any, err error) (json.RawMessage, error) {
	if err != nil || data == nil {
		return nil, err
	}
	return json.Marshal(data)
}

func wrap(requestID string, data json.RawMessage, err error) reply {
	if errors.Is(err, errNoRoute) {
		return notFound
	}
	envelope := struct {
		Code      int64           `json:"code"`
		Message   string          `json:"message"`
		Data      json.RawMessage `json:"data"`
		Redirect  string          `json:"redirect"`
		RequestID string          `json:"requestId"`
	}{Data: data, RequestID: requestID}
	if data == nil {
		envelope.Data = json.RawMessage("{}")
	}

	status := http.StatusOK
	if err != nil {
		refusal, ok := errors.AsType[*unibee.APIError](err)
		if !ok {
			refusal = &unibee.APIError{Message: err.Error()}
		}
		status = cmp.Or(refusal.StatusCode, http.StatusBadRequest)
		envelope.Code = cmp.Or(refusal.Code, codeRefused)
		envelope.Message = cmp.Or(refusal.Message, fmt.Sprintf("Server Error-%s-%d", requestID, envelope.Code))
		if envelope.Code == codeUnauthorized && status == http.StatusOK { // taken for a portal user who is signed out
			envelope.Data, envelope.Redirect, envelope.RequestID = nil, "/login", ""
		}
	}
	body, _ := json.Marshal(envelope) // data came from the same encoder
	return reply{status, "application/json", body}
}
