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
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
)

// Envelope codes.
const (
	codeUncoded      = 50
	codeRefused      = 51
	codeUnauthorized = 61
)

const rateLimitMessage = "Reached max api qps limitation, please upgrade your plan"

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
	if req.Path == account.TestClockPath && req.Method == http.MethodPost { // it needs no key
		fields, err := req.fields()
		if err != nil {
			return nil, err
		}
		return s.run(account.Call{Path: req.Path, Fields: fields})
	}
	if req.Path == account.UploadPath && req.Method == http.MethodPost {
		if err := s.admit(req, limited); err != nil {
			return nil, err
		}
		return s.run(account.Call{Path: req.Path, ContentType: req.Header.Get("Content-Type"), Body: req.Body})
	}
	endpoint := contract.Lookup(req.Path)
	if endpoint == nil {
		return nil, errNoRoute
	}
	otherForm := endpoint.GetAndPost && (req.Method == http.MethodGet || req.Method == http.MethodPost)
	routed := req.Method == endpoint.Method || otherForm
	served := stub != nil || endpoint.In(s.build.Name)
	if !routed || !served {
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
	s.dropUnknown(endpoint.Request, fields)
	return s.run(account.Call{Path: req.Path, Fields: fields, Mishap: mishaps[fault]})
}

func (s *Server) run(call account.Call) (json.RawMessage, error) {
	var answer account.Answer
	s.update(func(a *account.Account) { answer = a.Handle(call) })
	if answer.Deliver != nil {
		answer.Deliver()
	}
	return answer.Data, answer.Err
}

// download serves the links that need no key: uploaded files, and invoices as PDF.
func (s *Server) download(req Request) (_ reply, isLink bool) {
	if req.Method != http.MethodGet || !account.IsDownload(req.Path) {
		return reply{}, false
	}
	var file *account.File
	if s.update(func(a *account.Account) { file = a.Download(req.Path, req.Query) }); file == nil {
		return notFound, true
	}
	return reply{http.StatusOK, file.ContentType, file.Content}, true
}

func (s *Server) admit(req Request, limited bool) error {
	token := req.Header.Get("Authorization")
	if token == "" || token == "Bearer" {
		return &unibee.APIError{StatusCode: http.StatusOK, Code: codeUnauthorized, Message: "invalid token"}
	}
	if token != "Bearer "+APIKey {
		return &unibee.APIError{StatusCode: http.StatusUnauthorized, Code: codeUnauthorized, Message: "invalid token"}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if count, ok := s.limiter.take(); limited || !ok {
		return fmt.Errorf("%s, current qps:%d", rateLimitMessage, count)
	}
	return nil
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
