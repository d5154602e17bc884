package lookup

import (
	"sync/atomic"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Listing returns the options for the read of a list. Afterwards, listed reports whether the last reply had the list's member,
// even as null. That tells an empty list from a fixture that is meant for another request.
func Listing(opts []transport.Option, member string) (_ []transport.Option, listed func() bool) {
	var last atomic.Pointer[[]byte] // pages can arrive together
	return append(transport.Lookup(opts), transport.Inspect(func(body []byte) { last.Store(&body) })), func() bool {
		var reply struct {
			Data map[string]jsontext.Value `json:"data"`
		}
		body := last.Load()
		return body != nil && transport.Unmarshal(*body, &reply) == nil && reply.Data[member] != nil
	}
}
