// Package recordings holds traffic measured on a self-hosted UniBee v1.8.0, with made-up data.
// Tests hold the spec, the client and unibeetest to it.
package recordings

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"net/http"
	"strings"
)

// APIKey is the key that the recorded deliveries carry.
const APIKey = "example-api-key"

var (
	//go:embed calls.jsonl
	calls []byte
	//go:embed webhooks.jsonl
	webhooks []byte

	// PlanPage is the reply to a list of 100 plans.
	//
	//go:embed plan-list-100.json
	PlanPage []byte
)

// Call is a request and its reply.
type Call struct {
	Name, Method, URL string
	// Auth is "wrong" or "none" if the request did not have the right key.
	Auth    string
	Request json.RawMessage
	Status  int
	// Response is an envelope, or a JSON string that holds a body of another kind.
	Response json.RawMessage
}

// Path is the URL without its query.
func (c Call) Path() string {
	path, _, _ := strings.Cut(c.URL, "?")
	return path
}

// Body is the reply as it was sent.
func (c Call) Body() []byte {
	var text string
	if json.Unmarshal(c.Response, &text) == nil {
		return []byte(text)
	}
	return c.Response
}

// Delivery is a webhook as it was received.
type Delivery struct {
	Headers map[string]string
	Body    string
}

// Header returns the delivery's headers.
func (d Delivery) Header() http.Header {
	header := http.Header{}
	for name, value := range d.Headers {
		header.Set(name, value)
	}
	return header
}

// Calls returns the calls in the order in which they were made, on an empty account.
func Calls() []Call { return lines[Call](calls) }

// Deliveries returns one delivery of each event that those calls caused.
func Deliveries() []Delivery { return lines[Delivery](webhooks) }

func lines[T any](data []byte) []T {
	var all []T
	for line := range bytes.Lines(data) {
		var one T
		if err := json.Unmarshal(line, &one); err != nil {
			panic("recordings: " + err.Error())
		}
		all = append(all, one)
	}
	return all
}
