package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
)

const (
	// ownField tells a call's own request from its look-ups: only that one gets the field of WithField.
	ownField = "own-request"
	// markPrefix starts the keys that the wrapper adds to Metadata. Their values differ from call to call.
	markPrefix = "unibee-go/"
)

// stub is a server for one call. It answers look-ups, and keeps and refuses the call's own request.
type stub struct {
	method string // such as Plans.List

	mu  sync.Mutex
	own string
}

func (s *stub) ownRequest() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.own
}

func (s *stub) RoundTrip(req *http.Request) (*http.Response, error) {
	text, isOwn, err := describe(req)
	if err != nil {
		return nil, err
	}
	if !isOwn {
		if data := cmp.Or(ownLookups[s.method][req.URL.Path], lookups[req.Method+" "+req.URL.Path], lookups[req.URL.Path]); data != "" {
			return reply(http.StatusOK, `{"code":0,"data":`+data+`}`), nil
		}
		if triesFilter := req.URL.Query().Get("count") == "1"; triesFilter { // which a later update can give any list
			return reply(http.StatusOK, `{"code":0,"data":`+noItems+`}`), nil
		}
		return reply(http.StatusNotFound, "Not Found"), nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.own == "" {
		s.own = text
	}
	return reply(http.StatusForbidden, "Forbidden"), nil
}

func reply(status int, body string) *http.Response {
	return &http.Response{StatusCode: status, Body: io.NopCloser(strings.NewReader(body))}
}

// describe writes a request on one line, with its keys in order and without ownField.
func describe(req *http.Request) (text string, isOwn bool, err error) {
	query := req.URL.Query()
	isOwn = query.Has(ownField) || req.URL.Path == pdfPath
	text = strings.TrimSuffix(req.Method+" "+req.URL.Path+"?"+pairs(query), "?")
	if req.Body == nil {
		return text, isOwn, nil
	}
	describeBody := describeJSON
	if media, params, _ := mime.ParseMediaType(req.Header.Get("Content-Type")); media == "multipart/form-data" {
		describeBody = func(body io.Reader) (string, bool, error) {
			return describeForm(multipart.NewReader(body, params["boundary"]))
		}
	}
	body, isOwn, err := describeBody(req.Body)
	return text + " " + body, isOwn, errors.Join(err, req.Body.Close())
}

func pairs(values url.Values) string {
	delete(values, ownField)
	return strings.ReplaceAll(values.Encode(), "%5B%5D", "[]")
}

func describeJSON(body io.Reader) (text string, isOwn bool, err error) {
	var object map[string]any
	decoder := json.NewDecoder(body)
	decoder.UseNumber()
	if err := decoder.Decode(&object); err != nil {
		return "", false, err
	}
	_, isOwn = object[ownField]
	delete(object, ownField)
	if metadata, ok := object["metadata"].(map[string]any); ok && len(metadata) > 0 {
		maps.DeleteFunc(metadata, func(key string, _ any) bool { return strings.HasPrefix(key, markPrefix) })
		if len(metadata) == 0 {
			delete(object, "metadata")
		}
	}
	data, err := json.Marshal(object)
	return string(data), isOwn, err
}

func describeForm(parts *multipart.Reader) (text string, isOwn bool, err error) {
	values := url.Values{}
	for {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			isOwn = values.Has(ownField)
			return "multipart " + pairs(values), isOwn, nil
		}
		if err != nil {
			return "", false, err
		}
		var content bytes.Buffer
		if _, err := content.ReadFrom(part); err != nil {
			return "", false, err
		}
		values[part.FormName()] = slices.Concat(values[part.FormName()], strings.Fields(part.FileName()), []string{content.String()})
	}
}
