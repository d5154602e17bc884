// Package recordings holds traffic measured on two self-hosted UniBee servers, v1.8.0 and the build
// of January 2026, with made-up data. Tests hold the spec, the client and unibeetest to it.
//
// Both ran on MariaDB 10.11 in lenient SQL mode. The account on the January 2026 build also had two card gateways, a
// VAT rate, a member and an email template that were put straight into its database.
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
	//go:embed calls-2026-01.jsonl
	januaryCalls []byte
	//go:embed webhooks-2026-01.jsonl
	januaryWebhooks []byte
	//go:embed lifecycle.jsonl
	lifecycle []byte

	// PlanPage is the reply to a list of 100 plans.
	//
	//go:embed plan-list-100.json
	PlanPage []byte
)

// Call is a request and its reply.
type Call struct {
	Name, Method, URL string
	// Auth is "valid" for the API key, "member" for a portal token, or else "wrong" or "none".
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

// Calls returns the calls to v1.8.0 in the order in which they were made, on an empty account.
func Calls() []Call { return lines[Call](calls) }

// Deliveries returns one delivery of each event that those calls caused.
func Deliveries() []Delivery { return lines[Delivery](webhooks) }

// JanuaryCalls is Calls for the January 2026 server.
func JanuaryCalls() []Call { return lines[Call](januaryCalls) }

// JanuaryDeliveries is Deliveries for the January 2026 server.
func JanuaryDeliveries() []Delivery { return lines[Delivery](januaryWebhooks) }

// Step is a call in a subscription's story, with the events that arrived before the next call.
type Step struct {
	Call
	// At is the wall clock, in Unix seconds.
	At     float64
	Events []string
}

// Story is the part of the step's name before the colon. The first story, "setup", serves all the others.
func (s Step) Story() string {
	story, _, _ := strings.Cut(s.Name, ":")
	return story
}

// Lifecycle returns stories of subscriptions on one v1.8.0 account, driven by its test clock.
func Lifecycle() []Step {
	var steps []Step
	for _, line := range lines[struct {
		Step
		Event string
	}](lifecycle) {
		if line.Event == "" {
			steps = append(steps, line.Step)
			continue
		}
		last := &steps[len(steps)-1]
		last.Events = append(last.Events, line.Event)
	}
	return steps
}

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
