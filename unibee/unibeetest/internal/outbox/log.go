package outbox

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strconv"

	"github.com/unibeego/unibee-go/unibee"
)

// entry is an attempt in the log. Its id is its place there, from 1.
type entry struct {
	unibee.WebhookLog
	header http.Header
}

// logged is what the log keeps of an answer. Of anything but a 200 it keeps only an error, in JSON.
func logged(status int, answer string, err error) string {
	if err != nil {
		text, _ := json.Marshal(err) // empty if it has no such form
		return string(text)
	}
	if status != http.StatusOK {
		return strconv.Quote(fmt.Sprintf("%d %s %s", status, http.StatusText(status), answer))
	}
	return answer
}

func (o *Outbox) record(header http.Header, attempt unibee.WebhookLog) {
	o.mu.Lock()
	defer o.mu.Unlock()
	attempt.ID = int64(len(o.log) + 1)
	o.log = append(o.log, entry{attempt, header})
}

// Log returns the attempts at an endpoint, newest first.
func (o *Outbox) Log(endpointID int64) (found []*unibee.WebhookLog) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, e := range slices.Backward(o.log) {
		if e.EndpointID == endpointID {
			found = append(found, &e.WebhookLog)
		}
	}
	return found
}

// Resender returns the function that sends a logged attempt again, or nil if there is no such attempt.
// As on the server, that goes once and unsigned to the address of the time, and is not logged.
func (o *Outbox) Resender(id, at int64) func() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if id < 1 || id > int64(len(o.log)) {
		return nil
	}
	e := o.log[id-1]
	header := e.header.Clone()
	header.Del("X-Signature")
	header.Del("X-Signature-Algorithm")
	header.Set("Datetime", datetime(at))
	return func() { _, _, _ = o.post(e.URL, header, []byte(e.Body)) } // the server ignores the answer
}
