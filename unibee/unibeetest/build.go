package unibeetest

import (
	"net/http"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
)

// January2026 makes the server behave as UniBee's build of January 2026 instead of v1.8.0.
// That build is the nearest thing to the hosted service that can be run. It signs its webhooks.
func January2026() Option {
	return func(s *Server) { s.january, s.outbox.signed = true, true }
}

// build is the name by which the spec says what the imitated server has.
func (s *Server) build() string {
	if s.january {
		return contract.January
	}
	return contract.V180
}

// dropUnknown removes the fields that the imitated build has never heard of.
func (s *Server) dropUnknown(schema *openapi3.Schema, value any) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			if schema.Items != nil {
				s.dropUnknown(schema.Items.Value, item)
			}
		}
	case map[string]any:
		for name, field := range schema.Properties {
			if s.dropUnknown(field.Value, value[name]); !contract.FieldIn(field, s.build()) {
				delete(value, name)
			}
		}
	}
}

// byBuild chooses between what v1.8.0 and January do.
func byBuild[T any](a *account, v180, january T) T {
	if a.january {
		return january
	}
	return v180
}

// headTooLong reports whether the request line and the headers pass the server's limit, which is
// 10 KiB and the 4 KiB that net/http adds to any limit.
func headTooLong(r *http.Request) bool {
	size := len(r.Method) + len(r.RequestURI) + len(r.Proto) + len("  \r\nHost: \r\n\r\n") + len(r.Host)
	for name, values := range r.Header {
		for _, value := range values {
			size += len(name) + len(value) + len(": \r\n")
		}
	}
	return size > 14<<10
}
