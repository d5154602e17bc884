package contract_test

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
)

// disagreements lists every way in which the client differs from doc, each led by its endpoint.
func disagreements(ctx context.Context, doc *openapi3.T) []string {
	var all []string
	for path := range methods() {
		if doc.Paths.Value(path) == nil {
			all = append(all, path+": the client calls it, but the spec lacks it")
		}
	}
	for path := range doc.Paths.Map() {
		if n := len(methods()[path]); n != 1+len(kept().methods[path]) {
			all = append(all, fmt.Sprintf("%s: %d methods call it", path, n))
			continue
		}
		m := methods()[path][0]
		faults := checkReply(ctx, doc, path, m)
		for _, set := range []filling{nothing, onlyRequired, everything} {
			faults = append(faults, checkRequest(ctx, doc, m, set)...)
		}
		for _, fault := range faults {
			all = append(all, path+": "+fault)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// checkRequest looks at what really goes on the wire.
func checkRequest(ctx context.Context, doc *openapi3.T, m method, set filling) (faults []string) {
	w := &wire{status: http.StatusNotFound}
	_, _ = m.call(ctx, w, set) // the reply is of no interest
	req := w.request
	item := doc.Paths.Value(req.URL.Path)
	op := item.GetOperation(req.Method)
	if op == nil {
		return []string{"the spec does not have " + req.Method}
	}

	req.Body = io.NopCloser(bytes.NewReader(w.body))
	err := openapi3filter.ValidateRequest(ctx, &openapi3filter.RequestValidationInput{
		Request: req,
		Route:   &routers.Route{Spec: doc, Path: req.URL.Path, PathItem: item, Method: req.Method, Operation: op},
		// With nothing set a required string is sent empty, which OpenAPI does not allow in a query.
		Options: &openapi3filter.Options{AuthenticationFunc: checkBearer, SkipSettingDefaults: true, ExcludeRequestQueryParams: set == nothing},
	})
	if err != nil {
		faults = append(faults, "the request is invalid: "+strings.SplitN(err.Error(), "\n", 2)[0])
	}

	var schema *openapi3.Schema
	var sent any
	if body := bodyOf(op); body != nil {
		schema = body.Value
		sent, _ = contract.Decode(w.body)
	} else {
		schema = openapi3.NewObjectSchema()
		for _, param := range op.Parameters {
			name := strings.TrimSuffix(param.Value.Name, "[]")
			schema.Properties[name] = plain(param.Value.Schema).NewRef()
			if param.Value.Required {
				schema.Required = append(schema.Required, name)
			}
		}
		sent = contract.ReadQuery(schema, req.URL.Query())
	}
	if set == everything {
		return append(faults, compare(schema, sent, "request", nil)...)
	}
	object, _ := sent.(map[string]any)
	maps.DeleteFunc(object, func(key string, _ any) bool {
		return (kept().always[key] || kept().unsent[key]) && !slices.Contains(schema.Required, key)
	})
	required := slices.DeleteFunc(slices.Clone(schema.Required), func(key string) bool {
		return schema.Properties[key] != nil && schema.Properties[key].Value.ReadOnly
	})
	if got, want := slices.Sorted(maps.Keys(object)), slices.Sorted(slices.Values(required)); !slices.Equal(got, want) {
		faults = append(faults, fmt.Sprintf("a minimal request sends %v, but the required fields are %v", got, want))
	}
	return faults
}

func checkBearer(_ context.Context, input *openapi3filter.AuthenticationInput) error {
	if got := input.RequestValidationInput.Request.Header.Get("Authorization"); got != "Bearer contract-key" {
		return fmt.Errorf("the Authorization header is %q", got)
	}
	return nil
}

// compare demands that a filled request has just the schema's fields, with their values unharmed.
func compare(schema *openapi3.Schema, sent any, path string, within []*openapi3.Schema) (faults []string) {
	switch sent := sent.(type) {
	case map[string]any:
		if len(schema.Properties) > 0 && slices.Contains(within, schema) {
			return nil // fill leaves it empty
		}
		for name, field := range fieldsOf(schema) {
			isSent := sent[name] != nil || sent[strings.ToUpper(name[:1])+name[1:]] != nil // a released key keeps its capital
			if !isSent && !field.Value.ReadOnly {
				faults = append(faults, path+"."+name+" cannot be sent")
			}
		}
		for name, value := range sent {
			if field := schema.Properties[name]; field != nil {
				faults = append(faults, compare(plain(field), value, path+"."+name, append(within, schema))...)
			} else if schema.AdditionalProperties.Schema == nil && !kept().fields[name] {
				faults = append(faults, path+"."+name+" is sent, but is not in the spec")
			}
		}
		return faults
	case []any:
		if schema.Items != nil && len(sent) == listLength {
			return compare(plain(schema.Items), sent[0], path+"[]", within)
		}
	default:
		if fmt.Sprint(sent) == fmt.Sprint(sample(schema, nil)) {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s is sent as %v, but is of type %v", path, sent, schema.Type.Slice())}
}

// sample makes a value with every field of a schema set. within guards against types that contain themselves.
func sample(s *openapi3.Schema, within []*openapi3.Schema) any {
	if slices.Contains(within, s) {
		return nil
	}
	within = append(within, s)
	switch {
	case s.Type.Is("integer"):
		return int64(bigInteger)
	case s.Type.Is("number"):
		return fineNumber
	case s.Type.Is("boolean"):
		return true
	case s.Type.Is("array"):
		return []any{sample(plain(s.Items), within)}
	case s.Type.Is("object"):
		object := map[string]any{}
		for name, field := range fieldsOf(s) {
			object[name] = sample(plain(field), within)
		}
		if values := s.AdditionalProperties.Schema; values != nil {
			object["key"] = sample(plain(values), within)
		}
		return object
	}
	return awkwardText
}

func checkReply(ctx context.Context, doc *openapi3.T, path string, m method) (faults []string) {
	for _, op := range doc.Paths.Value(path).Operations() {
		schema := cmp.Or(replyOf(op).Value.Properties["data"], openapi3.NewObjectSchema().NewRef())
		data, err := json.Marshal(sample(plain(schema), nil))
		if err != nil {
			return []string{err.Error()}
		}
		faults = append(faults, losses(ctx, m, data)...)
	}
	return faults
}

// losses decodes data through the client, writes the result with encoding/json, and lists what has changed.
func losses(ctx context.Context, m method, data []byte) (faults []string) {
	result, err := m.call(ctx, &wire{status: http.StatusOK, reply: fmt.Appendf(nil, `{"code":0,"data":%s}`, data)}, nothing)
	if err != nil {
		return []string{err.Error()}
	}
	again, err := json.Marshal(result)
	if err != nil {
		return []string{err.Error()}
	}
	got := recordings.Leaves(again)
	for path, want := range recordings.Leaves(data) {
		if got[path] != want {
			faults = append(faults, fmt.Sprintf("reply%s was %s, and comes out as %q", path, want, got[path]))
		}
	}
	return faults
}
