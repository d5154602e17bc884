package unibeetest

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"reflect"
	"slices"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/callback"
)

// Stub answers requests for path with fn, whether or not the server imitates that endpoint. A nil fn removes the stub.
// Stub panics if path is not an endpoint of the API spec.
//
// The result of fn becomes the "data" member of the reply. Return the endpoint's result type from package gen, such as
// gen.PlanListResult, or a map or json.RawMessage for anything else. A struct with a field that the endpoint's result
// lacks is refused.
//
// An error from fn becomes a refusal by the server. If it is one of package unibee's sentinel errors, such as
// [unibee.ErrNotFound], the client's error matches that sentinel. Return a [*unibee.APIError] to choose the status,
// code and message.
func (s *Server) Stub(path string, fn func(Request) (data any, err error)) {
	mustKnow(path)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stubs[path] = fn
}

// mustKnow keeps a mistyped path from making a test that tests nothing.
func mustKnow(path string) {
	if contract.Lookup(path) == nil {
		panic(fmt.Sprintf("unibeetest: %q is not the path of an endpoint, such as /merchant/plan/new", path))
	}
}

// refusals has what the server says for each sentinel.
var refusals = []struct {
	sentinel error
	refusal  unibee.APIError
}{
	{unibee.ErrOutcomeUnknown, unibee.APIError{StatusCode: http.StatusInternalServerError, Code: codeUncoded}},
	{unibee.ErrNotFound, unibee.APIError{Message: "not found"}},
	{unibee.ErrAlreadyExists, unibee.APIError{Message: "already exist"}},
	{unibee.ErrUsageLimit, unibee.APIError{Message: "metric limit reached"}},
	{unibee.ErrRateLimited, unibee.APIError{Message: rateLimitMessage}},
	{unibee.ErrUnauthorized, unibee.APIError{StatusCode: http.StatusUnauthorized, Code: codeUnauthorized, Message: "invalid token"}},
}

func runStub(stub func(Request) (any, error), req Request, endpoint *contract.Endpoint) (json.RawMessage, error) {
	var result any
	var err error
	if exited := callback.Run(func() { result, err = stub(req) }); exited != nil {
		return nil, fmt.Errorf("unibeetest: the stub for %s did not return: %w", req.Path, exited)
	}
	if _, explicit := errors.AsType[*unibee.APIError](err); !explicit {
		for _, known := range refusals {
			if errors.Is(err, known.sentinel) {
				return nil, &known.refusal
			}
		}
	}
	data, err := account.Encode(result, err)
	var fields map[string]json.RawMessage
	if reflect.Indirect(reflect.ValueOf(result)).Kind() == reflect.Struct && json.Unmarshal(data, &fields) == nil {
		for _, name := range slices.Sorted(maps.Keys(fields)) {
			if endpoint.Reply.Properties["data"].Value.Properties[name] == nil {
				return nil, fmt.Errorf("unibeetest: the stub returned a %T, but the result of %s has no field %s", result, req.Path, name)
			}
		}
	}
	return data, err
}
