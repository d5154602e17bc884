package lookup

import (
	"sync/atomic"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Listing is [Options] for the read of a list. It sets listed once a reply has the list's member, even as null.
// That tells an empty list from a fixture that is meant for another request.
func Listing(opts []transport.Option, member string, listed *atomic.Bool) []transport.Option {
	return append(Options(opts), transport.Inspect(func(body []byte) {
		var reply struct {
			Data map[string]jsontext.Value `json:"data"`
		}
		if transport.Unmarshal(body, &reply) == nil && reply.Data[member] != nil {
			listed.Store(true)
		}
	}))
}
